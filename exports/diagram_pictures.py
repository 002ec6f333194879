"""A marked problem's diagrams, for the documents that tell a student of their mistakes."""

from collections.abc import Sequence

from problembank.base.i18n import tr
from problembank.wording import Picture
from problembank.wording.drawn.plot import plot
from problembank.wording.drawn.sketch import Sketch

from .documents.model import Paragraph


def with_legend(
    sketches: Sequence[Sketch], lang: str, across: int = 2
) -> list[Paragraph | Picture]:
    if not sketches:
        return []
    legend = tr("diagrams.legend_both" if sketches[0].right else "diagrams.legend_own", lang)
    return [Paragraph(legend, small=True, leads=True), plot(sketches, lang, across)]
