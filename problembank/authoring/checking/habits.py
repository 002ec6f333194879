"""Habits of working by hand that give a wrong key here, and that dimensions cannot catch."""

import ast
import math
import re
from collections.abc import Iterator, Sequence

from problembank.bank.problem import Task
from problembank.quantities.values import plain
from problembank.steps.formulas.functions import RESERVED
from problembank.steps.formulas.syntax import callee, names_in, number_of, parse, walk
from problembank.steps.program import StepInstruction
from problembank.steps.spec import StepSpec
from problembank.steps.trace import Trace

from .findings import Finding

_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+")
_PREFIXES = (1e3, 1e6, 1e9, 1e-3, 1e-6, 1e-9)
_FULL_TURN = 2 * math.pi


def in_formulas(tasks: Sequence[Task]) -> Iterator[Finding]:
    """Empirical formulas take bare numbers, and are left alone."""
    problem = tasks[0].problem
    for one in problem.program:
        if not isinstance(one, StepInstruction) or one.place.file != problem.file or one.spec.units:
            continue
        name = one.spec.name
        traces = [task.trace for task in tasks if name in task.trace]
        for source in _sources(one.spec) if traces else ():
            if ", " in source and (comma := _DECIMAL_COMMA.search(source)):
                yield Finding.about(problem, name, "two_arguments", is_fault=False, text=comma[0])
            for node in walk(parse(source)):
                if key := _angle_slip(node, traces):
                    yield Finding.about(problem, name, key, text=ast.unparse(node))
                elif factor := _prefix_factor(node, traces[0]):
                    yield Finding.about(problem, name, "own_factor", is_fault=False, text=factor)


def _sources(spec: StepSpec) -> list[str]:
    texts = [getattr(spec, key, None) for key in ("formula", "lookup", "check", "of", "iterate")]
    sides = [side for equation in getattr(spec, "solve", ()) for side in _EQUALS.split(equation)]
    return [text for text in (*texts, *sides) if isinstance(text, str)]


def _factors(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        return _factors(node.left) + _factors(node.right)
    return _factors(node.operand) if isinstance(node, ast.UnaryOp) else [node]


def _names(node: ast.expr) -> list[str]:
    return [one.id for one in _factors(node) if isinstance(one, ast.Name)]


def _is_degrees(node: ast.expr, trace: Trace) -> bool:
    """Tell an angle, perhaps times plain numbers."""
    names = [name for name in _names(node) if name != "pi"]
    return len(names) == 1 and names[0] in trace and trace.item(names[0]).unit == "deg"


def _angle_slip(node: ast.expr, traces: Sequence[Trace]) -> str | None:
    trace = traces[0]
    match node:
        case ast.BinOp(op=ast.Add() | ast.Sub(), left=left, right=right):
            for angle, other in (left, right), (right, left):
                if _is_degrees(angle, trace) and abs(number_of(other) or 0) > _FULL_TURN:
                    return "bare_degrees"
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            numbers = set(map(number_of, _factors(node)))
            if _is_degrees(node, trace) and numbers & {180, 57.3}:
                return "degrees_twice"
        case ast.Call(args=[ast.Name(id=name)]) if callee(node) in ("sin", "cos", "tan"):
            bare = (t.given[name] for t in traces if name in t.given and not t.given[name].unit)
            if any(abs(float(plain(item.value))) > _FULL_TURN for item in bare):
                return "angle_without_unit"
        case ast.Call(args=arguments) if table := trace.tables.get(callee(node)):
            for key, argument in zip(table.keys, arguments, strict=False):
                if not table.columns[key].unit and _is_degrees(argument, trace):
                    return "key_without_unit"
    return None


def _prefix_factor(node: ast.expr, trace: Trace) -> str | None:
    """Find the 1000 of `1000 * F / A`, but not that of `1000*mm`."""
    if not isinstance(node, ast.BinOp) or not isinstance(node.op, ast.Mult | ast.Div):
        return None
    has_units = any(name in trace and trace.item(name).unit for name in names_in(node))
    if not has_units or (set(_names(node)) - {"pi"}) & set(RESERVED):
        return None
    for factor in _factors(node):
        match factor:
            case ast.BinOp(left=ast.Constant(value=10), op=ast.Pow(), right=power):
                if abs(number_of(power) or 0) in (3, 6, 9):
                    return ast.unparse(factor)
        if number_of(factor) in _PREFIXES:
            return f"{number_of(factor):g}"
    return None
