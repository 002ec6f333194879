"""Moodle's questions for every variant of a work."""

from problembank import plugins
from problembank.bank.index import Bank
from problembank.bank.work import Work
from problembank.plugins import ExportJob, OutputFile

from ..progress import Progress, unwatched


def every_question(
    bank: Bank, work: Work, lang: str, max_bytes: int, progress: Progress = unwatched
) -> list[OutputFile]:
    """The exporter gets the bank and no tasks, so that solving them is spread over cores too."""
    with progress("services.writing", len(work.problem_ids)) as advance:
        job = ExportJob(work, lang, options={"bank": bank, "max_bytes": max_bytes}, advance=advance)
        return list(plugins.exporter("moodle-xml")(job))
