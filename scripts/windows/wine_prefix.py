"""A Wine prefix that acts as a Russian Windows 10, with Wine 8's gaps filled."""

import os
import subprocess
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pefile

LOCALE, TIME_ZONE = "ru_RU", "Europe/Kyiv"
_OVERRIDES = (
    "mscoree,mshtml,winedbg.exe,winemenubuilder.exe=d",
    "mountmgr.sys,winebus.sys,wineusb.sys=d",  # Not needed, and the first slows every `stat`.
    "_wmi.pyd=d",  # It crashes, and `platform` can do without it.
    "ucrtbase=n,b",
    "concrt140,msvcp140,msvcp140_1,msvcp140_2,vcruntime140,vcruntime140_1=n",  # The ZIP's own.
)
_COMPLEX_PARTS = {
    "crealf": "660f6ec1 c3",  # movd xmm0, ecx
    "cimagf": "48c1e920 660f6ec1 c3",  # shr rcx, 32; movd xmm0, ecx
    "creall": "f20f1001 c3",  # movsd xmm0, [rcx]
    "cimag": "f20f104108 c3",  # movsd xmm0, [rcx + 8]
    "cimagl": "f20f104108 c3",
}
"""Machine code for functions that NumPy calls as it loads, and that Wine 8 has only as stubs."""
_REGISTRY = (
    (
        r"HKCR\http\shell\open\command",
        "/d",
        r"C:\windows\system32\cmd.exe /c echo %1 >>C:\opened.txt",
    ),
    (r"HKCU\Software\Wine\Drivers", "/v", "Graphics", "/d", "null"),
)
"""A browser that only notes its addresses, and console windows that need no screen."""
_WITHOUT_UNIX_SETTINGS = (
    "import os, subprocess, sys; "
    "env = {k: v for k, v in os.environ.items() if not k.startswith(('LANG', 'LC_', 'TZ'))}; "
    "sys.exit(subprocess.call([sys.executable, *sys.argv[1:]], env=env))"
)
_LAST_WORDS_SECONDS = 5
_BUILT_IN = b"Wine builtin DLL"


def _quietly(*command: str | Path) -> None:
    """Wine's services outlive the command, so they must not be given a pipe to hold."""
    nowhere = subprocess.DEVNULL
    subprocess.run(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, check=True, timeout=600)


@contextmanager
def running(folder: Path) -> Iterator[None]:
    """Make `wine` mean this prefix, and end all its processes afterwards."""
    prefix, locales = folder / "prefix", folder / "locales"
    for path in (prefix, locales):
        path.mkdir(parents=True, exist_ok=True)
    _quietly("localedef", "-i", LOCALE, "-f", "UTF-8", locales / f"{LOCALE}.UTF-8")
    os.environ.update(
        WINEPREFIX=str(prefix),
        WINEARCH="win64",
        WINEDEBUG="-all",
        WINEDLLOVERRIDES=";".join(_OVERRIDES),
        LOCPATH=str(locales),
        LC_ALL=f"{LOCALE}.UTF-8",
        TZ=TIME_ZONE,
    )
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "PYTHONPYCACHEPREFIX", "PYTHONDONTWRITEBYTECODE"):
        os.environ.pop(name, None)
    try:
        system = prefix / "drive_c" / "windows" / "system32"
        if not (system / "bcryptprimitives.dll").exists():
            _quietly("wine", "winecfg", "-v", "win10")
            for entry in _REGISTRY:
                _quietly("wine", "reg", "add", *entry, "/f")
            _quietly("wineserver", "--wait")
            _add_complex_parts(system / "ucrtbase.dll")
            _add_random_bytes(system / "bcryptprimitives.dll")
        _quietly("wineserver", "--persistent")
        _quietly("wine", "wineboot")
        yield
    finally:
        subprocess.run(["wineserver", "--kill"], check=False)


def run(python: Path, words: Sequence[str], folder: Path) -> int:
    """Run Python without the variables that only Wine should see, and return its exit code.

    It cannot start with a file for a stream. A child that outlives it may keep the pipe open.
    """
    command, pipe = ["wine", python, "-c", _WITHOUT_UNIX_SETTINGS, *words], subprocess.PIPE
    process = subprocess.Popen(
        command, bufsize=0, cwd=folder, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT
    )

    def relay() -> None:
        while process.stdout and (piece := process.stdout.read(4096)):
            print(piece.decode("cp1251", "replace").replace("\r", ""), end="", flush=True)

    reader = threading.Thread(target=relay, daemon=True)
    reader.start()
    code = process.wait()
    reader.join(_LAST_WORDS_SECONDS)
    return code


def _add_complex_parts(file: Path) -> None:
    """Without its mark, Wine takes the changed file in place of its own."""
    content = bytearray(file.read_bytes().replace(_BUILT_IN, bytes(len(_BUILT_IN)), 1))
    library = pefile.PE(data=bytes(content), fast_load=True)
    library.parse_data_directories([pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_EXPORT"]])
    for symbol in library.DIRECTORY_ENTRY_EXPORT.symbols:
        if code := bytes.fromhex(_COMPLEX_PARTS.get((symbol.name or b"").decode(), "")):
            start = library.get_offset_from_rva(symbol.address)
            content[start : start + len(code)] = code
    file.unlink()
    file.write_bytes(content)


def _add_random_bytes(file: Path) -> None:
    """Libraries written in Rust take their random bytes from this one."""
    exports = file.with_suffix(".def")
    exports.write_text("EXPORTS\nProcessPrng = advapi32.SystemFunction036\n", "utf-8")
    _quietly("x86_64-w64-mingw32-ld", "--shared", "-e", "0", "-o", file, exports)
