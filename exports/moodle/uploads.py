"""Files that have to fit a site's upload limit."""

from collections.abc import Sequence

from problembank.base.errors import InputError
from problembank.plugins import ExportJob, OutputFile
from problembank.reading.moodle_layout import UPLOAD_LIMIT


def upload_limit(job: ExportJob) -> int:
    return int(job.options.get("max_bytes") or UPLOAD_LIMIT)


def too_large(size: int, limit: int) -> InputError:
    """Return the error for a question or a quiz that is over the limit by itself."""
    shown = f"{size / 1e6 + 0.005:.2f}"
    return InputError("moodle.limit_too_small", size=shown, limit=f"{limit / 1e6:g}")


def named(parts: Sequence[bytes], extension: str) -> list[OutputFile]:
    return [
        OutputFile(f"moodle{f'-{number}' if parts[1:] else ''}.{extension}", part)
        for number, part in enumerate(parts, 1)
    ]
