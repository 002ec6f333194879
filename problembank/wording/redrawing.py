"""Drawing a figure once for all the variants that agree in the givens which it reads."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping
from functools import wraps
from typing import TypeVar

from problembank.steps.trace import Given, Step, Trace

_Item = TypeVar("_Item", Given, Step)
_MOST_KEPT = 32


class _Watched(Mapping[str, _Item]):
    def __init__(self, items: Mapping[str, _Item]) -> None:
        self._items: Mapping[str, _Item] = items
        self.read: dict[str, _Item | None] = {}
        """What was looked up; None for a name that is not there."""
        self.is_listed = False

    def __getitem__(self, name: str) -> _Item:
        self.read[name] = self._items.get(name)
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        self.is_listed = True
        return iter(self._items)

    def __len__(self) -> int:
        self.is_listed = True
        return len(self._items)


def drawn_once(draw: Callable[[Trace, str], str]) -> Callable[[Trace, str], str]:
    """A figure that reads a step, or goes through all the givens, is drawn every time."""
    kept: dict[str, deque[tuple[Mapping[str, Given | None], list[str], str]]]
    kept = defaultdict(lambda: deque(maxlen=_MOST_KEPT))

    @wraps(draw)
    def remembering(trace: Trace, lang: str) -> str:
        for read, no_steps, svg in list(kept[lang]):
            is_alike = all(trace.given.get(name) == item for name, item in read.items())
            if is_alike and trace.steps.keys().isdisjoint(no_steps):
                return svg
        given, steps = _Watched(trace.given), _Watched(trace.steps)
        svg = draw(Trace(given, steps), lang)
        if not (given.is_listed or steps.is_listed or any(steps.read.values())):
            kept[lang].appendleft((given.read, list(steps.read), svg))
        return svg

    return remembering
