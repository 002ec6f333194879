"""What a form says of a diagram's boxes. It is the same whatever the diagram is like."""

from collections.abc import Sequence

from problembank.base.i18n import tr
from problembank.steps.diagrams import Diagram, Role, Shape
from problembank.steps.trace import Spot, Step

from ..phrases import sentences
from ..symbols import authored


def _say(key: str, diagram: Diagram, lang: str) -> str:
    return authored(tr(f"diagrams.{key}", lang, symbol=diagram.symbol(lang)))


def title(diagram: Diagram, lang: str) -> str:
    return _say("title", diagram, lang)


def how_to_fill(diagrams: Sequence[Diagram], lang: str) -> str:
    has_peaks = any(diagram.stretches[0].peak for diagram in diagrams)
    return sentences(
        tr("diagrams.how", lang),
        tr("diagrams.with_peaks", lang) * has_peaks,
        *(_say("magnitudes", one, lang) for one in diagrams if not one.is_signed),
    )


def shape_hint(lang: str) -> str:
    shapes = (f"{n} ({tr(f'diagrams.{s}', lang)})" for n, s in enumerate(Shape, 1))
    return tr("diagrams.shape_hint", lang, shapes=", ".join(shapes))


def shapes_offered(step: Step, lang: str) -> list[str]:
    """Return the names to choose from in a shape's box; none for any other step."""
    is_shape = step.spot and step.spot.role is Role.SHAPE
    return [tr(f"diagrams.{shape}", lang) for shape in Shape] if is_shape else []


def box_hint(name: str, spot: Spot, lang: str) -> str:
    if spot.role is Role.SHAPE:
        return shape_hint(lang)
    if spot.role is Role.PEAK:
        return tr("diagrams.peak_hint", lang)
    return how_to_fill([spot.diagram], lang) if name == spot.diagram.ordinates[0] else ""


def to_find(diagrams: Sequence[Diagram], lang: str) -> str:
    """Name diagrams in a list of what to find."""
    symbols = ", ".join(f"${one.symbol(lang)}$" for one in diagrams)
    return authored(
        tr("diagrams.find" if diagrams[1:] else "diagrams.find_one", lang, symbols=symbols)
    )
