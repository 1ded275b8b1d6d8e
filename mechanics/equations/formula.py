"""Derives an equation's printed form from its own source, so that the two cannot disagree.

An equation is a function whose body is one `return`. It uses only its arguments, numbers, `min`,
`max` and the names in `functions`. In `min` and `max` the first operand is the expression and the
others are its limits. A conditional at the top of the expression is printed as the branch taken.
"""

import ast
import copy
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from mechanics.equations import functions
from mechanics.registry.method import Source

F = TypeVar("F", bound=Callable[..., float])

# A step's formula, its numbers, its condition, and the limits that applied.
Printing = tuple[str, str, str | None, list[str]]

KNOWN = {name: getattr(functions, name) for name in functions.__all__} | {"min": min, "max": max}
ELEMENTWISE = functions.ELEMENTWISE | {"min": np.minimum, "max": np.maximum, "where": np.where}
OPPOSITE: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
}


def printed(value: float) -> str:
    return f"{value + 0.0:.5g}"  # adding zero turns -0 into 0


@dataclass(frozen=True)
class Formula:
    """What is derived from the source is compiled on first use: a run needs few of the equations."""

    symbol: str
    unit: str
    title: str
    source: Source
    names: list[str]
    expression: ast.expr

    @cached_property
    def printing(self) -> Callable[..., Printing]:
        """Takes a mapping from numbers to their text, and then the arguments."""
        *cases, last = _cases(self.expression, [])
        source = "".join(
            f"{self._printing(body, tests)} if {_condition(tests)} else " for body, tests in cases
        )
        return self._compiled(source + self._printing(*last), KNOWN | {"_applied": _applied}, "_text")

    @cached_property
    def elementwise(self) -> Callable[..., Any]:
        return self._compiled(ast.unparse(_Elementwise().visit(copy.deepcopy(self.expression))), ELEMENTWISE)

    def _compiled(self, source: str, known: dict[str, Any], *first: str) -> Any:
        return eval(f"lambda {', '.join([*first, *self.names])}: {source}", dict(known))

    def _printing(self, body: ast.expr, tests: list[ast.expr]) -> str:
        """The source of one branch's Printing."""
        text, limits = ast.unparse(body), []
        for node in ast.walk(body):
            match node:
                case ast.Call(func=ast.Name(id="min" | "max" as name)):
                    texts = tuple(map(ast.unparse, node.args))
                    limits.append(f"*_applied({name}, ({', '.join(texts)},), {texts!r})")
        numbers = re.sub(
            r"\b[A-Za-z]\w*", lambda word: f"{{_text[{word[0]}]}}" if word[0] in self.names else word[0], text
        )
        return f"({text!r}, f{numbers!r}, {_condition(tests) or None!r}, [{', '.join(limits)}])"


def equation(symbol: str, unit: str, title: str, source: Source) -> Callable[[F], F]:
    """Attach the printed form to a function, which stays an ordinary function."""

    def attach(function: F) -> F:
        names = list(function.__code__.co_varnames[: function.__code__.co_argcount])
        function.__dict__["formula"] = Formula(
            symbol, unit, title, source, names, _expression(function, names)
        )
        return function

    return attach


@lru_cache(1)
def _definitions(file: str) -> dict[int, ast.FunctionDef]:
    """A module's functions by their first line. To find each through `inspect` would slow every start."""
    tree = ast.parse(Path(file).read_bytes())
    found = (node for node in tree.body if isinstance(node, ast.FunctionDef))
    return {min([node.lineno, *(line.lineno for line in node.decorator_list)]): node for node in found}


def _expression(function: Callable[..., float], names: list[str]) -> ast.expr:
    code = function.__code__
    match _definitions(code.co_filename).get(code.co_firstlineno):
        case ast.FunctionDef(body=[ast.Return(value=ast.expr() as expression)]):
            used = {node.id for node in ast.walk(expression) if isinstance(node, ast.Name)}
            if hidden := used - {*names, *KNOWN}:
                raise TypeError(f"{function.__name__} uses {sorted(hidden)}, which cannot be printed")
            return expression
    raise TypeError(f"{function.__name__} must be a module's function whose body is one return statement")


def _cases(node: ast.expr, failed: list[ast.expr]) -> Iterator[tuple[ast.expr, list[ast.expr]]]:
    """Each branch with its conditions. Tests come in rising order, so the last failed one says enough."""
    match node:
        case ast.IfExp(test=ast.Compare(ops=[operator]) as test):
            yield node.body, [*failed, test]
            opposite = ast.Compare(test.left, [OPPOSITE[type(operator)]()], test.comparators)
            yield from _cases(node.orelse, [opposite])
        case _:
            yield node, failed


def _condition(tests: list[ast.expr]) -> str:
    return " and ".join(map(ast.unparse, tests))


def _applied(
    choose: Callable[..., float], values: tuple[float, ...], texts: tuple[str, ...]
) -> tuple[str, ...]:
    winner = values.index(choose(values))
    return (texts[winner],) if winner else ()


class _Elementwise(ast.NodeTransformer):
    def visit_IfExp(self, node: ast.IfExp) -> ast.Call:
        return ast.Call(ast.Name("where"), [self.visit(x) for x in (node.test, node.body, node.orelse)], [])

    def visit_Call(self, node: ast.Call) -> ast.Call:
        """NumPy's minimum and maximum take two operands, and would write over a third."""
        first, *others = map(self.visit, node.args)
        calls = reduce(lambda left, right: ast.Call(node.func, [left, right], []), others, first)
        return calls if others else ast.Call(node.func, [first], [])
