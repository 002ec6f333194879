"""Checking a formula's names and dimensions, once, before any number is put into it."""

import ast
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from problembank.base.errors import ProblemError
from problembank.quantities.tables import Table
from problembank.quantities.units import DIMENSIONLESS, Dimension, resolve
from problembank.quantities.values import Sort
from problembank.sources.yamlfile import nearest

from .functions import FUNCTIONS, TRIGONOMETRIC, UNIT_NAMES
from .syntax import callee, number_of

_BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}
_COMMON_UNITS = ("m", "m**2", "m**3", "m**4", "N", "N*m", "Pa", "W", "N/m", "m/s", "1/s", "s")


class Found(NamedTuple):
    """What a piece of a formula gives."""

    form: Literal["number", "bool", "text", "row", "scheme"] = "number"
    dimension: Dimension | None = DIMENSIONLESS
    """None for zero and infinity, which go with every dimension."""
    table: Table | None = None


def describe(dimension: Dimension) -> str:
    """Name a dimension by its SI unit."""
    common = (unit for unit in _COMMON_UNITS if resolve(unit).dimension == dimension)
    powers = (f"{_BASE_UNITS.get(base, base)}^{power}" for base, power in sorted(dimension))
    return next(common, None) or "·".join(powers).replace("^1·", "·") or "1"


def _product(*factors: tuple[Dimension | None, Fraction]) -> Found:
    powers: dict[str, Fraction] = {}
    for dimension, exponent in factors:
        if dimension is None:
            return Found(dimension=None)
        for base, power in dimension:
            powers[base] = powers.get(base, Fraction(0)) + power * exponent
    return Found(dimension=frozenset((base, power) for base, power in powers.items() if power))


class Checker:
    """Walks one formula, and notes the tables it reads and the unit of each leaf."""

    def __init__(
        self,
        sorts: Mapping[str, Sort],
        find_table: Callable[[str], Table],
        taken_in: Mapping[str, str] | None,
    ) -> None:
        self._sorts, self._find_table, self._taken_in = sorts, find_table, taken_in
        self.tables: dict[str, Table] = {}
        self.units: dict[ast.expr, str] = {}
        """The declared unit of every name, catalogue cell and table reading that is a number."""
        self.scaled: dict[ast.expr, str] = {}
        """In an empirical formula: the unit in which each leaf is taken as a bare number."""
        self._found: dict[ast.expr, Found] = {}

    def check(self, node: ast.expr) -> Found:
        if node not in self._found:
            self._found[node] = self._check(node)
        return self._found[node]

    def _check(self, node: ast.expr) -> Found:
        match node:
            case ast.Constant(value=value):
                if isinstance(value, str):
                    return Found("text")
                return Found(dimension=DIMENSIONLESS if value else None)
            case ast.Name(id=name):
                return self._name(node, name)
            case ast.Attribute(value=ast.Call() as call, attr=column):
                return self._reading(node, call, column)
            case ast.Attribute(value=owner, attr=column):
                return self._cell(node, self.check(owner).table, column)
            case ast.Call() if callee(node) in FUNCTIONS:
                return self._function(node)
            case ast.Call():
                return self._reading(node, node, None)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._conditions([operand])
            case ast.UnaryOp(operand=operand):
                return Found(dimension=self._number(operand))
            case ast.BoolOp(values=values):
                return self._conditions(values)
            case ast.Compare():
                return self._comparison(node)
        assert isinstance(node, ast.IfExp)
        self._conditions([node.test])
        return self._alike(node, [node.body, node.orelse])

    def _name(self, node: ast.expr, name: str) -> Found:
        if name in ("pi", "inf"):
            return Found(dimension=DIMENSIONLESS if name == "pi" else None)
        if name in UNIT_NAMES:
            if self._taken_in is not None and name != "deg":
                raise ProblemError("formula.not_empirical", piece=name)
            return Found(dimension=resolve(name).dimension)
        if name not in self._sorts:
            raise ProblemError("formula.unknown_name", name=name, hint=nearest(name, self._sorts))
        form, unit, table = self._sorts[name]
        return self._leaf(node, unit) if form == "number" else Found(form, table=table)

    def _leaf(self, node: ast.expr, unit: str) -> Found:
        self.units[node] = unit
        dimension = resolve(unit).dimension
        if self._taken_in is None:
            return Found(dimension=dimension)
        name = ast.unparse(node)
        if name in self._taken_in:
            self.scaled[node] = self._taken_in[name]
            self._agree(node, dimension, resolve(self._taken_in[name]).dimension)
        elif dimension:
            raise ProblemError("formula.unit_not_named", name=name)
        return Found()

    def _cell(self, node: ast.expr, table: Table | None, name: str) -> Found:
        if table is None:
            raise ProblemError("formula.not_a_row", piece=ast.unparse(node))
        if name not in table.columns:
            hint = nearest(name, table.columns)
            raise ProblemError("author.unknown_column", name=name, table=table.name, hint=hint)
        self.tables.setdefault(table.name, table)
        column = table.columns[name]
        return Found("text") if column.is_text else self._leaf(node, column.unit)

    def _reading(self, node: ast.expr, call: ast.Call, column: str | None) -> Found:
        table = self._find_table(callee(call))
        if self._taken_in is not None:
            raise ProblemError("formula.not_empirical", piece=ast.unparse(call))
        if len(call.args) != len(table.keys):
            raise ProblemError("formula.arguments", name=table.name, n=", ".join(table.keys))
        for argument, key in zip(call.args, table.keys, strict=True):
            if not table.columns[key].is_text:
                wanted = resolve(table.columns[key].unit).dimension
                self._agree(call, self._number(argument), wanted)
            elif self.check(argument).form not in ("text", "row"):
                raise ProblemError("formula.wrong_form", piece=ast.unparse(argument))
        return self._cell(node, table, column or table.value_column)

    def _function(self, node: ast.Call) -> Found:
        name = callee(node)
        function = FUNCTIONS[name]
        if len(node.args) != 1 if function.arguments else len(node.args) < 2:
            raise ProblemError("formula.arguments", name=name, n=function.arguments or "2+")
        if name in TRIGONOMETRIC and abs(number_of(node.args[0]) or 0) > 3.2:
            raise ProblemError("formula.degrees", piece=ast.unparse(node))
        self._number(node.args[0])
        dimension = self._alike(node, node.args).dimension
        if function.power is None:
            self._agree(node, dimension, DIMENSIONLESS)
            return Found()
        return _product((dimension, function.power))

    def _arithmetic(self, node: ast.BinOp) -> Found:
        left, right = self._number(node.left), self._number(node.right)
        if isinstance(node.op, ast.Add | ast.Sub):
            return Found(dimension=self._agree(node, left, right))
        if isinstance(node.op, ast.Mult | ast.Div):
            sign = Fraction(1 if isinstance(node.op, ast.Mult) else -1)
            return _product((left, Fraction(1)), (right, sign))
        self._agree(node, right, DIMENSIONLESS)
        if not left:
            return Found()
        exponent = number_of(node.right)
        if exponent is None:
            raise ProblemError("formula.exponent", piece=ast.unparse(node))
        return _product((left, Fraction(exponent).limit_denominator(100)))

    def _comparison(self, node: ast.Compare) -> Found:
        pieces = [node.left, *node.comparators]
        forms = {self.check(piece).form for piece in pieces}
        is_equality = all(isinstance(op, ast.Eq | ast.NotEq) for op in node.ops)
        if is_equality and forms == {"scheme", "number"}:
            raise ProblemError("formula.scheme_in_quotes", piece=ast.unparse(node))
        if not (is_equality and forms <= {"text", "row", "scheme"}):
            self._number(node.left)
            self._alike(node, pieces)
        return Found("bool")

    def _conditions(self, nodes: Iterable[ast.expr]) -> Found:
        for node in nodes:
            if self.check(node).form != "bool":
                raise ProblemError("formula.not_a_condition", piece=ast.unparse(node))
        return Found("bool")

    def _number(self, node: ast.expr) -> Dimension | None:
        found = self.check(node)
        if found.form != "number":
            raise ProblemError("formula.wrong_form", piece=ast.unparse(node))
        return found.dimension

    def _alike(self, whole: ast.expr, nodes: Iterable[ast.expr]) -> Found:
        first, *others = map(self.check, nodes)
        for other in others:
            if (other.form, other.table) != (first.form, first.table):
                raise ProblemError("formula.wrong_form", piece=ast.unparse(whole))
            first = first._replace(dimension=self._agree(whole, first.dimension, other.dimension))
        return first

    @staticmethod
    def _agree(node: ast.expr, a: Dimension | None, b: Dimension | None) -> Dimension | None:
        if a is not None and b is not None and a != b:
            piece = ast.unparse(node)
            terms = ast.iter_child_nodes(node) if not isinstance(node, ast.Call) else ()
            is_bare = not (a and b) and any(isinstance(term, ast.Constant) for term in terms)
            key = "formula.bare_number" if is_bare else "formula.mixed"
            raise ProblemError(key, piece=piece, a=describe(a), b=describe(b))
        return b if a is None else a
