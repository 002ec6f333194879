"""What a Moodle question and the reader of its responses agree on."""

import json
import re
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from typing import NamedTuple

from problembank.bank.problem import GUIDE, Problem, Task
from problembank.base.errors import InputError
from problembank.marks.keys import boxes

INFINITY = "1e99"
"""What students type for an infinite value, as a numerical box takes nothing but numbers."""

UPLOAD_LIMIT = 2_000_000
"""The bytes that a site takes in one file unless its administrator allows more."""

_CODE = re.compile(r"\[([^\[\]|]+) \| ([^\[\]|]+) \| ([0-9a-f]{4})((?: \| \w+(?: [\w-]+)?)*)\]")
_SEARCHED = 4000


class Code(NamedTuple):
    """The first line of a question. Moodle repeats it in the download's `Question N` column."""

    problem: str
    variant: str
    edition: str
    """A digest of the boxes' names, as a download knows a box by its number alone."""
    quiz: str = ""
    """The variant of the ready quiz; empty for a question of the question bank."""
    is_short: bool = False
    numbers: str = ""
    """The personal numbers, packed: a draw may give the question to anybody, so it carries them."""

    @classmethod
    def of(cls, task: Task, quiz: str = "") -> "Code":
        names = " ".join(step.name for step in boxes(task.trace))
        edition, is_short = f"{zlib.crc32(names.encode()) >> 16:04x}", task.short is not None
        return cls(task.problem.id, task.variant, edition, quiz, is_short, _packed(task))

    @classmethod
    def find(cls, text: str) -> "Code | None":
        found = _CODE.search(" ".join(text[:_SEARCHED].split()))
        if found is None:
            return None
        more = dict(part.partition(" ")[::2] for part in found[4].split(" | "))
        quiz, numbers = more.get("quiz", ""), more.get("own", "")
        return cls(found[1], found[2], found[3], quiz, "short" in more, numbers)

    def __str__(self) -> str:
        more = self.quiz and f"quiz {self.quiz}", "short" * self.is_short
        parts = *self[:3], *more, self.numbers and f"own {self.numbers}"
        return f"[{' | '.join(filter(None, parts))}]"

    def task_of(self, problem: Problem) -> Task:
        """Return the full task on the question's data."""
        if not self.numbers:
            return problem.task(self.variant)
        data = dict(problem.freeze(self.variant))
        try:
            for name, value in json.loads(zlib.decompress(urlsafe_b64decode(f"{self.numbers}=="))):
                data[name] = {**data[name], "value": value, GUIDE: data[name]["value"]}
        except (ValueError, TypeError, KeyError, zlib.error):
            raise InputError("moodle.edited", problem=self.problem) from None
        return problem.task(self.variant, data)


def _packed(task: Task) -> str:
    """Stored in zlib's frame for its checksum, and uncompressed, which every zlib does alike."""
    if not task.personal:
        return ""
    own = [(name, task.frozen[name]["value"]) for name in sorted(task.personal)]
    text = json.dumps(own, separators=(",", ":")).encode()
    return urlsafe_b64encode(zlib.compress(text, 0)).decode().rstrip("=")
