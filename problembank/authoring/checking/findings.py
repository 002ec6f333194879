"""What a check finds, with the file and line that the author should open."""

from dataclasses import dataclass, replace
from functools import reduce
from typing import Self

from problembank.bank.givens import Part, read_parts
from problembank.bank.problem import Problem
from problembank.bank.problem_file import has_variant_table
from problembank.base.errors import CalculationError, InputError, Notice
from problembank.base.i18n import Message
from problembank.sources import yamlfile
from problembank.steps.program import StepInstruction


@dataclass(frozen=True, slots=True)
class Finding:
    notice: Notice
    is_fault: bool
    kind: object
    """Equal for the same trouble in different variants."""
    variant: str = ""
    """The variant whose data is to blame, if the author is to look at each such variant."""

    @classmethod
    def about(
        cls, problem: Problem, name: str, key: str, /, *, is_fault: bool = True, **params: object
    ) -> Self:
        """Report on a step, a given, or a top-level key of the problem's file."""
        notice = Notice(Message(f"check.{key}", name=name, **params), problem.file)
        for instruction in problem.program:
            if isinstance(instruction, StepInstruction) and instruction.spec.name == name:
                place = instruction.place
                return cls(replace(notice, file=place.file, row=place.line), is_fault, (key, name))
        source = yamlfile.load(problem.file)
        keys = next(
            ([k, name] for k in ("given", "constants") if name in source.get(k, ())), [name]
        )
        return cls(replace(notice, row=yamlfile.line_of(source, keys)), is_fault, (key, name))

    @classmethod
    def of_error(cls, error: InputError, problem: Problem, variant: str = "") -> Self:
        notice = error.at(problem.file).notice
        kind = notice.file, notice.row, notice.message.key
        if not variant or not isinstance(error, CalculationError) or not variant_files(problem):
            return cls(notice, True, kind)
        rows = _rows_of(problem, variant)
        message = Message("check.in_row", variant=variant, rows=rows, cause=notice.message)
        return cls(replace(notice, message=message), True, kind, variant)


def variant_files(problem: Problem) -> list[Part]:
    if not has_variant_table(problem.spec, problem.library):
        return []
    given = next(iter(problem.data.values()))
    declared = [item for item in given if item.name in problem.spec.given]
    return read_parts(problem.spec, declared, problem.library)


def _rows_of(problem: Problem, variant: str) -> Message:
    parts = variant_files(problem)
    if len(parts) == 1 and parts[0].table.letters:
        parts *= len(variant)  # Each digit picks a row of the one table.
    endings = [variant] if len(parts) == 1 else list(variant)
    rows = (
        Message("check.row_of", file=part.path.name, n=line)
        for part, ending in zip(parts, endings, strict=True)
        for own, line in part.table.lines.items()
        if own.endswith(ending)
    )
    return reduce(lambda first, second: Message("check.both", first=first, second=second), rows)
