"""A formula's tree as LaTeX: in symbols, or with the numbers put in."""

import ast
import re
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from problembank.base.errors import CalculationError
from problembank.base.i18n import pick, tr
from problembank.quantities.tables import Column, Table
from problembank.quantities.values import from_si
from problembank.steps.formulas import Formula
from problembank.steps.formulas.functions import FUNCTIONS, TRIGONOMETRIC, UNIT_NAMES
from problembank.steps.formulas.syntax import callee, names_in, number_of, walk
from problembank.steps.trace import Step, Trace

from .coherent import coherent_powers
from .markup import in_a_sentence, latex_text
from .quantities import as_printed, number_latex, quantity_latex, unit_latex
from .symbols import has_symbol, symbol

_CONDITION, _SUM, _NEGATIVE, _PRODUCT, _FRACTION, _POWER, _ATOM = range(7)
_RELATIONS = {
    ast.Lt: "<",
    ast.LtE: r"\le",
    ast.Gt: ">",
    ast.GtE: r"\ge",
    ast.Eq: "=",
    ast.NotEq: r"\ne",
}
_WORD = re.compile(r"\\text\{[^{}]{3,}\}")
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_CYRILLIC_NAMES = {**_NAMES, "tan": "tg", "atan": "arctg"}


class _Piece(NamedTuple):
    latex: str
    rank: int = _ATOM

    def within(self, rank: int) -> str:
        return self.latex if self.rank >= rank else rf"\left({self.latex}\right)"


class Typesetter:
    """Typesets one of a step's formulas."""

    def __init__(
        self, formula: Formula, step: Step, trace: Trace, lang: str, stated: Collection[str] = ()
    ) -> None:
        """A word among the `stated` givens is referred to, not printed."""
        self._stated = stated
        self._formula, self._step, self._trace, self._lang = formula, step, trace, lang
        self._leaf: Callable[[ast.expr], _Piece] = self._symbol
        self._branches = False
        self._unknowns: tuple[str, ...] = ()
        self._powers: Mapping[str, int] | None = None

    def symbols(self, node: ast.expr | None = None, *, all_branches: bool = False) -> str:
        """Return the formula in letters; of an `if`, by default only the branch taken."""
        self._leaf, self._branches = self._symbol, all_branches
        node = node or self._formula.tree
        items = [self._trace.item(name) for name in self._formula.names]
        if self._stated or _depends_on_data(node) or not all(map(has_symbol, items)):
            return self._piece(node).latex
        known = _typeset_before(self._formula)
        key = node, self._lang, all_branches, *[symbol(item, self._lang) for item in items]
        if key not in known:
            known[key] = self._piece(node).latex
        return known[key]

    def numbers(self, node: ast.expr | None = None, *, unknowns: tuple[str, ...] = ()) -> str:
        """Return the formula with numbers: bare where a coherent system allows, else with units."""
        self._leaf, self._branches, self._unknowns = self._number, False, unknowns
        self._powers = None if node else coherent_powers(self._formula, unknowns)
        return self._piece(node or self._formula.tree).latex

    def column(self, node: ast.expr) -> tuple[Table, Column] | None:
        """Return the table and column that a node reads, if it reads one."""
        if isinstance(node, ast.Name):
            return None
        owner = node.value if isinstance(node, ast.Attribute) else node
        if isinstance(owner, ast.Call):
            table = self._formula.tables.get(callee(owner))
        elif isinstance(owner, ast.Name):
            table = self._trace.item(owner.id).sort.table
        else:
            return None
        name = node.attr if isinstance(node, ast.Attribute) else table and table.value_column
        return (table, table.columns[name]) if table and name else None

    def _symbol(self, node: ast.expr) -> _Piece:
        if found := self.column(node):
            column = found[1]
            if column.is_text and column.label and not column.symbol:
                return _Piece(latex_text(in_a_sentence(pick(column.label, self._lang))))
            return _Piece(symbol(column, self._lang) + self._keys_in_an_equation(node))
        assert isinstance(node, ast.Name)
        item = self._trace.item(node.id)
        if has_symbol(item):
            return _Piece(symbol(item, self._lang))
        if node.id in self._stated:
            return _Piece(latex_text(tr("wording.as_stated", self._lang)))
        if node.id in self._trace.given:
            return self._number(node)
        return _Piece(latex_text(in_a_sentence(pick(item.label, self._lang)) or node.id))

    def _keys_in_an_equation(self, node: ast.expr) -> str:
        """A table is read there as a function, for its keys may hold an unknown."""
        call = node.value if isinstance(node, ast.Attribute) else node
        if self._step.kind != "solve" or not isinstance(call, ast.Call):
            return ""
        keys = r";\ ".join(self._piece(key).latex for key in call.args)
        return rf"\left({keys}\right)"

    def _number(self, node: ast.expr) -> _Piece:
        formula = self._formula
        if self._unknowns and any(name in self._unknowns for name in names_in(node)):
            return self._symbol(node)
        try:
            value = formula.piece(node, self._step.scope)
        except CalculationError:
            return _Piece("?")
        if not isinstance(value, float):
            words = self._trace.item(node.id).words if isinstance(node, ast.Name) else None
            return _Piece(quantity_latex(value, "", self._lang, words))
        if node in formula.scaled:
            return self._amount(float(f"{value:.12g}"), "")
        unit = formula.units[node]
        earlier = self._trace.steps.get(node.id) if isinstance(node, ast.Name) else None
        amount = as_printed(earlier) if earlier else from_si(value, unit)
        assert isinstance(amount, float)
        return self._amount(amount, unit)

    def _amount(self, value: float, unit: str) -> _Piece:
        power = self._powers.get(unit) if self._powers and self._leaf == self._number else None
        return _amount(value, unit, power, self._lang)

    def _piece(self, node: ast.expr) -> _Piece:
        if node in self._formula.units:
            return self._leaf(node)
        match node:
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Constant(value=str() as text):
                return _Piece(quantity_latex(text, "", self._lang, self._words()))
            case ast.Constant():
                return self._amount(number_of(node) or 0.0, "")
            case ast.Name(id="pi" | "inf" as name):
                return _Piece(r"\pi" if name == "pi" else r"\infty")
            case ast.Name(id=name) if name in UNIT_NAMES:
                return self._amount(1.0, name)
            case ast.Call() if callee(node) in FUNCTIONS:
                return self._function(callee(node), [self._piece(a) for a in node.args])
            case ast.UnaryOp(op=op):
                inner = self._piece(node.operand)
                if isinstance(op, ast.Not):
                    return _Piece(self._word("not") + inner.within(_ATOM), _CONDITION)
                return (
                    _Piece("-" + inner.within(_PRODUCT), _NEGATIVE)
                    if isinstance(op, ast.USub)
                    else inner
                )
            case ast.BoolOp(op=op):
                word = self._word("and" if isinstance(op, ast.And) else "or")
                parts = [
                    self._piece(v).within(_SUM if isinstance(v, ast.BoolOp) else 0)
                    for v in node.values
                ]
                return _Piece(word.join(parts), _CONDITION)
            case ast.Compare() if words := self._in_words(node):
                return _Piece(words, _CONDITION)
            case ast.Compare():
                latex = self._piece(node.left).within(_SUM)
                for relation, other in zip(node.ops, node.comparators, strict=True):
                    latex += f" {_RELATIONS[type(relation)]} {self._piece(other).within(_SUM)}"
                return _Piece(latex, _CONDITION)
            case ast.IfExp():
                return self._branch(node)
        return self._leaf(node)

    def _in_words(self, node: ast.Compare) -> str:
        """Return “x is a whole number”, or “series 2”, where an equals sign would not do."""
        left, right = node.left, node.comparators[0]
        if len(node.ops) > 1 or not isinstance(node.ops[0], ast.Eq):
            return ""
        for value, other in ((left, right), (right, left)):
            if list(map(ast.dump, arguments_of(other, "floor", "ceil"))) == [ast.dump(value)]:
                return self._piece(value).latex + self._word("is_whole").removesuffix("\\ ")
        found = self.column(left)
        if found is None or self._leaf != self._symbol:
            return ""
        column, constant = found[1], number_of(right)
        if constant is not None and (word := column.words.get(f"{constant:g}")):
            return latex_text(pick(word, self._lang))
        name, shown = self._piece(left).latex, self._piece(right).latex
        if isinstance(right, ast.Constant) and isinstance(right.value, str):
            shown = quantity_latex(right.value, "", self._lang, column.words)
        if column.is_text:
            return rf"{name}\text{{:}}\ {shown}"
        return rf"{name}\ {shown}" if constant is not None and _WORD.fullmatch(name) else ""

    def _words(self) -> dict[str, Mapping[str, str] | str]:
        items = [self._step, *map(self._trace.item, self._formula.names)]
        return {word: text for item in items for word, text in item.words.items()}

    def _word(self, key: str) -> str:
        return rf"\ \text{{{tr(f'wording.{key}', self._lang)}}}\ "

    def settled(self, node: ast.expr, *, all_branches: bool = True) -> ast.expr:
        """Return the branch of an `if` that the data take, unless the student's answers decide."""
        while isinstance(node, ast.IfExp):
            reads = {n.id for n in walk(node.test) if isinstance(n, ast.Name)}
            if all_branches and reads & self._trace.steps.keys():
                break
            node = node.body if self._formula.piece(node.test, self._step.scope) else node.orelse
        return node

    def _branch(self, node: ast.IfExp) -> _Piece:
        if (taken := self.settled(node, all_branches=self._branches)) is not node:
            return self._piece(taken)
        body, test, other = map(self._piece, (node.body, node.test, node.orelse))
        latex = (
            f"{body.latex},{self._word('if')}{test.latex};{self._word('otherwise')}{other.latex}"
        )
        return _Piece(latex, _CONDITION)

    def _arithmetic(self, node: ast.BinOp) -> _Piece:
        number = number_of(node.left)
        unit = node.right.id if isinstance(node.right, ast.Name) else ""
        if isinstance(node.op, ast.Mult) and unit in UNIT_NAMES:
            if number is not None:
                return self._amount(number, unit)
            if isinstance(node.left, ast.BinOp) and isinstance(node.left.op, ast.Mult):
                amount = ast.BinOp(node.left.right, ast.Mult(), node.right)
                return self._arithmetic(ast.BinOp(node.left.left, ast.Mult(), amount))
        left, right = self._piece(node.left), self._piece(node.right)
        if isinstance(node.op, ast.Add | ast.Sub):
            sign = "+" if isinstance(node.op, ast.Add) else "-"
            return _Piece(f"{left.within(_SUM)} {sign} {right.within(_PRODUCT)}", _SUM)
        if isinstance(node.op, ast.Div):
            return _Piece(rf"\frac{{{left.latex}}}{{{right.latex}}}", _FRACTION)
        if isinstance(node.op, ast.Mult):
            latex = rf"{left.within(_NEGATIVE)} \cdot {right.within(_PRODUCT)}"
            return _Piece(latex, _NEGATIVE if left.rank == _NEGATIVE else _PRODUCT)
        angle = arguments_of(node.left, *TRIGONOMETRIC)
        if angle and number_of(node.right) in (2, 3):
            head, _, tail = left.latex.partition("}")
            return _Piece(f"{head}}}^{{{right.latex}}}{tail}", _POWER)
        return _power(left, node.right, right, self._lang)

    def _function(self, name: str, arguments: list[_Piece]) -> _Piece:
        inner = (", " if self._lang == "en" else r";\ ").join(piece.latex for piece in arguments)
        if name == "hypot":
            name, inner = "sqrt", " + ".join(_raised(piece, "2") for piece in arguments)
        if name in ("sqrt", "cbrt"):
            return _Piece(rf"\sqrt{'[3]' if name == 'cbrt' else ''}{{{inner}}}", _POWER)
        if name in ("min", "max") and self._branches:
            words = latex_text(tr(f"wording.{name}", self._lang, values="").strip())
            values = self._word("and").join(piece.latex for piece in arguments)
            return _Piece(rf"\left({words}\ {values}\right)")
        if name == "abs":
            return _Piece(rf"\left|{inner}\right|")
        if name in ("floor", "ceil"):
            words = latex_text(tr(f"wording.{name}", self._lang))
            return _Piece(rf"\left({inner}\ {words}\right)")
        shown = (_NAMES if self._lang == "en" else _CYRILLIC_NAMES).get(name, name)
        return _Piece(rf"\operatorname{{{shown}}}\left({inner}\right)", _POWER)


@lru_cache(maxsize=2048)
def _amount(value: float, unit: str, power: int | None, lang: str) -> _Piece:
    """With a `power` of ten, the number stands bare, in the coherent system's unit."""
    latex = number_latex(value, lang, power or 0)
    tail = unit_latex(unit, lang) if power is None else ""
    compound = r"\cdot" in latex or tail.startswith("\\ ")
    rank = _NEGATIVE if value < 0 else _PRODUCT if compound else _FRACTION if tail else _ATOM
    return _Piece(latex + tail, rank)


def arguments_of(node: ast.expr, *functions: str) -> list[ast.expr]:
    """Return the arguments if the node is a call of one of these functions."""
    return node.args if isinstance(node, ast.Call) and callee(node) in functions else []


@lru_cache(maxsize=8192)
def _depends_on_data(node: ast.expr) -> bool:
    """Tell whether the letters of a formula can differ between variants."""
    words = (n.value for n in walk(node) if isinstance(n, ast.Constant))
    return any(isinstance(n, ast.IfExp) for n in walk(node)) or any(
        isinstance(w, str) for w in words
    )


@lru_cache(maxsize=8192)
def _typeset_before(_formula: Formula) -> dict[tuple[object, ...], str]:
    return {}


def _raised(base: _Piece, exponent: str) -> str:
    latex = base.within(_ATOM)
    return (
        f"{{{latex}}}^{{{exponent}}}" if "^" in latex or "'" in latex else f"{latex}^{{{exponent}}}"
    )


def _power(base: _Piece, node: ast.expr, exponent: _Piece, lang: str) -> _Piece:
    if isinstance(node, ast.BinOp) and number_of(node) is not None:
        top, bottom = (number_latex(number_of(n) or 0.0, lang) for n in (node.left, node.right))
        if top == "1" and bottom.isdecimal():
            return _Piece(rf"\sqrt{'' if bottom == '2' else f'[{bottom}]'}{{{base.latex}}}", _POWER)
        return _Piece(_raised(base, f"{top}/{bottom}"), _POWER)
    return _Piece(_raised(base, exponent.latex), _POWER)
