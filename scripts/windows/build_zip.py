"""Build the portable ZIP: `python scripts/windows/build_zip.py python-3.N.N-embed-amd64.zip`."""

import argparse
import importlib.util
import shutil
import subprocess
import sys
import tomllib
import zipfile
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import audit

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
VERSIONS = HERE / "versions.txt"
"""The releases that were tried. They are kept wherever `pyproject.toml` allows them."""
CPP_RUNTIME = "msvc-runtime"
LEFT_OUT = (
    "bin",
    "Scripts",
    "**/__pycache__",
    ".lock",
    "*.whl",
    "*.dist-info/direct_url.json",
    "*.dist-info/uv_*.json",
    "msvc_runtime.*.pyd",
    "cv2/data/*.xml",
    "cv2/opencv_videoio_ffmpeg*",
    "numpy/_core/include",
    "onnxruntime/quantization",
    "onnxruntime/tools",
    "onnxruntime/transformers",
    "rapidocr/inference_engine",  # Only its model is used.
    "rapidocr/models/*_det_*",
    *(f"{package}/**/tests" for package in ("numpy", "pandas", "scipy", "shapely")),
    *(f"**/*.{kind}" for kind in ("a", "lib", "pxd", "pyi")),
)
"""What no command uses. Explorer unpacks slowly, and fails on a long path."""


def uv(*words: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "uv", "--quiet", *words], check=True, cwd=ROOT)


def for_windows(version: str) -> list[str]:
    """Return the options that make uv judge wheels and markers as 64-bit Windows would."""
    platform = ["--python-platform", "x86_64-pc-windows-msvc", "--python-version", version]
    return [*platform, "--only-binary", ":all:", "--python", sys.executable]


def resolve(pins: Path, extra: str, version: str, options: Sequence[str] = ()) -> None:
    """Write the releases that the project needs with an extra."""
    shutil.copyfile(VERSIONS, pins)
    runtime = pins.with_suffix(".in")
    runtime.write_text(CPP_RUNTIME, "utf-8")
    wanted = ["pyproject.toml", runtime, "--extra", extra, *for_windows(version), *options]
    uv("pip", "compile", *wanted, "--no-header", "--no-annotate", "--output-file", pins)


def install(folder: Path, version: str, *wanted: str | Path) -> None:
    copied = ["--link-mode", "copy", "--no-deps"]
    uv("pip", "install", "--target", folder, *copied, *for_windows(version), *wanted)


def unpack_python(file: Path, program: Path) -> str:
    """Unpack the embeddable build, let it see `lib` and nothing else, and return its version."""
    try:
        with zipfile.ZipFile(file) as archive:
            archive.extractall(program)
    except (OSError, zipfile.BadZipFile) as error:
        raise SystemExit(f"{file}: {error}") from error
    paths = next(program.glob("python3*._pth"), None)
    if paths is None or not audit.is_for_x64(program / "python.exe"):
        raise SystemExit(f"{file}: this is not the embeddable Python for 64-bit Windows (amd64)")
    paths.write_text(f"{paths.stem}.zip\n.\nlib\n", "utf-8", newline="\r\n")
    return f"3.{paths.stem.removeprefix('python3')}"


def add_cpp_runtime(program: Path) -> None:
    """Move the C++ runtime beside python.exe, where every library finds it.

    Python's own `vcruntime` files are replaced: they may be older than `msvcp` needs.
    """
    for file in (program / "lib" / "Scripts").glob("*.dll"):
        (program / "lib" / file.name).unlink(missing_ok=True)
        if file.name.startswith(("concrt", "msvcp", "vcomp", "vcruntime")):
            file.replace(program / file.name)


def prune(lib: Path) -> None:
    for pattern in LEFT_OUT:
        for path in list(lib.glob(pattern)):
            shutil.rmtree(path) if path.is_dir() else path.unlink()


def compiler(program: Path) -> list[str]:
    """Return the command of a Python whose bytecode the embeddable one loads."""
    with zipfile.ZipFile(next(program.glob("python3*.zip"))) as library:
        if library.read("os.pyc").startswith(importlib.util.MAGIC_NUMBER):
            return [sys.executable, "-I"]
    if sys.platform == "win32":
        return [str(program / "python.exe")]
    if not shutil.which("wine"):
        raise SystemExit("bytecode needs Wine, or a Python of the embeddable one's version")
    return ["wine", str(program / "python.exe")]


def add_own_files(folder: Path) -> None:
    """Notepad knows UTF-8 by its mark, and cmd would stumble over one."""
    texts = {file.name: file.read_text("utf-8") for file in (HERE / "zip").iterdir()}
    texts["LICENSES.txt"] += audit.licences(folder / "program")
    for name, text in texts.items():
        encoding = "utf-8-sig" if name.endswith(".txt") else "utf-8"
        (folder / name).write_text(text, encoding, newline="\r\n")


def pack(folder: Path, file: Path, python: list[str]) -> None:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for path in folder.rglob("*") if path.is_file()):
            archive.write(path, path.relative_to(folder))
    done = subprocess.run([*python, HERE / "add_bytecode.py", file], input=b"", capture_output=True)
    if done.returncode:
        raise SystemExit(done.stderr.decode(errors="replace") or "the bytecode was not compiled")


def build(
    embeddable: Path, output: Path, wheels: Path | None = None, upgrade: bool = False
) -> Path:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    target = output / f"{project['name']}-{project['version']}-windows.zip"
    source = ["--no-index", "--find-links", str(wheels.resolve())] if wheels else []
    with TemporaryDirectory() as scratch:
        folder = Path(scratch, "zip")
        program = folder / "program"
        version, pins = unpack_python(embeddable, program), program / VERSIONS.name
        python = compiler(program)
        resolve(Path(scratch, pins.name), "scan", version, source + ["--upgrade"] * upgrade)
        shutil.copyfile(Path(scratch, pins.name), pins)
        # By way of the source archive, so that nothing comes from an old `build` folder.
        uv("build", "--python", sys.executable, "--out-dir", scratch, *source)
        install(program / "lib", version, "-r", pins, *Path(scratch).glob("*.whl"), *source)
        add_cpp_runtime(program)
        prune(program / "lib")
        add_own_files(folder)
        if faults := audit.faults(folder):
            raise SystemExit("\n".join(faults))
        pack(folder, Path(scratch, target.name), python)
        output.mkdir(parents=True, exist_ok=True)
        shutil.move(Path(scratch, target.name), target)
        if upgrade:
            shutil.copyfile(pins, VERSIONS)
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the portable ZIP for Windows.")
    parser.add_argument("embeddable", type=Path, help="python.org's embeddable package (64-bit)")
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "dist", metavar="DIR")
    parser.add_argument("--wheels", type=Path, metavar="DIR", help="take all wheels from here")
    parser.add_argument("--upgrade", action="store_true", help="renew versions.txt")
    try:
        print(build(**vars(parser.parse_args())))
    except subprocess.CalledProcessError as error:
        raise SystemExit(error.returncode) from error  # uv has said why.


if __name__ == "__main__":
    main()
