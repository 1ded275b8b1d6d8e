"""Derives an equation's printed form from its own source, so that the two cannot disagree.

An equation is a function whose body is one `return`. It uses only its arguments, numbers, `min`,
`max` and the names in `functions`. In `min` and `max` the first operand is the expression and the
others are its limits. A conditional at the top of the expression is printed as the branch taken.
"""

import ast
import inspect
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from mechanics.equations import functions
from mechanics.registry.method import Source

F = TypeVar("F", bound=Callable[..., float])

FIGURES = 5
KNOWN = {name: getattr(functions, name) for name in functions.__all__} | {"min": min, "max": max}
OPPOSITE: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
}


def printed(value: float) -> str:
    return f"{value + 0.0:.{FIGURES}g}"  # adding zero turns -0 into 0


@dataclass(frozen=True)
class Limit:
    """One `min` or `max` of a formula."""

    choose: Callable[[Sequence[float]], float]
    operands: Callable[..., Sequence[float]]
    texts: tuple[str, ...]

    def applied(self, arguments: Sequence[float]) -> str | None:
        values = self.operands(*arguments)
        winner = values.index(self.choose(values))
        return self.texts[winner] if winner else None


@dataclass(frozen=True)
class Branch:
    text: str
    template: str
    condition: str | None
    holds: Callable[..., bool]
    limits: tuple[Limit, ...]

    def numbers(self, arguments: Sequence[float]) -> str:
        return self.template.format(*[f"({printed(x)})" if x < 0 else printed(x) for x in arguments])

    def limits_applied(self, arguments: Sequence[float]) -> list[str]:
        return [text for limit in self.limits if (text := limit.applied(arguments))]


@dataclass(frozen=True)
class Formula:
    symbol: str
    unit: str
    title: str
    source: Source
    branches: tuple[Branch, ...]

    def branch(self, arguments: Sequence[float]) -> Branch:
        return next(b for b in self.branches if b.condition is None or b.holds(*arguments))


def equation(symbol: str, unit: str, title: str, source: Source) -> Callable[[F], F]:
    """Attach the printed form to a function, which stays an ordinary function."""

    def attach(function: F) -> F:
        names = list(inspect.signature(function).parameters)
        expression = _expression(function, names)
        branches = tuple(_branch(body, tests, names) for body, tests in _cases(expression, []))
        function.__dict__["formula"] = Formula(symbol, unit, title, source, branches)
        return function

    return attach


def _expression(function: Callable[..., float], names: list[str]) -> ast.expr:
    match ast.parse(inspect.cleandoc("\n" + inspect.getsource(function))).body:
        case [ast.FunctionDef(body=[ast.Return(value=ast.expr() as expression)])]:
            used = {node.id for node in ast.walk(expression) if isinstance(node, ast.Name)}
            if hidden := used - {*names, *KNOWN}:
                raise TypeError(f"{function.__name__} uses {sorted(hidden)}, which cannot be printed")
            return expression
    raise TypeError(f"the body of {function.__name__} must be one return statement")


def _cases(node: ast.expr, failed: list[ast.expr]) -> Iterator[tuple[ast.expr, list[ast.expr]]]:
    """Each branch with its conditions. Tests come in rising order, so the last failed one says enough."""
    match node:
        case ast.IfExp(test=ast.Compare(ops=[operator]) as test):
            yield node.body, [*failed, test]
            opposite = ast.Compare(test.left, [OPPOSITE[type(operator)]()], test.comparators)
            yield from _cases(node.orelse, [opposite])
        case _:
            yield node, failed


def _branch(body: ast.expr, tests: list[ast.expr], names: list[str]) -> Branch:
    def compiled(source: str) -> Any:
        return eval(f"lambda {', '.join(names)}: {source}", dict(KNOWN))

    def placeholder(word: re.Match[str]) -> str:
        return f"{{{names.index(word[0])}}}" if word[0] in names else word[0]

    limits = []
    for node in ast.walk(body):
        match node:
            case ast.Call(func=ast.Name(id="min" | "max" as name)):
                texts = tuple(map(ast.unparse, node.args))
                limits.append(Limit(KNOWN[name], compiled(f"({', '.join(texts)},)"), texts))
    text = ast.unparse(body)
    condition = " and ".join(map(ast.unparse, tests)) or None
    template = re.sub(r"\b[A-Za-z]\w*", placeholder, text)
    return Branch(text, template, condition, compiled(condition or "True"), tuple(limits))
