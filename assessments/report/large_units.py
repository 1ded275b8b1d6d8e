"""Shows a step that is worked in N and mm with its forces in kN and its moments in kN·m."""

import ast
from collections.abc import Mapping

from mechanics.equations.formula import printed

LARGER = {"N": ("kN", 3), "N·mm": ("kN·m", 6), "N/mm": ("kN/mm", 3)}  # with the power of ten


def result(value: float, unit: str) -> tuple[str, str]:
    larger, power = LARGER.get(unit, (unit, 0))
    return printed(value / 10**power), larger


def numbers(formula: str, filled: str, unit: str, units: Mapping[str, str]) -> str:
    """`filled` is the formula with its numbers, and `units` has each symbol's.

    Where the line holds in the larger unit as it stands, as a sum of forces does, it is given in that.
    Otherwise a force is written as 4742.1 × 10³, so that its digits are still those of the kN.
    """
    tree, values = ast.parse(formula, mode="eval").body, ast.parse(filled, mode="eval").body
    large = {units.get(node.id, "") for node in ast.walk(tree) if isinstance(node, ast.Name)} & LARGER.keys()
    if not large:
        return filled
    [one, *others] = large
    holds = not others and unit in (one, "") and _degree(tree, one, units) == (unit == one)
    return ast.unparse(_scaled(tree, values, units, holds))


def _degree(node: ast.expr, unit: str, units: Mapping[str, str]) -> int | None:
    """The power of that unit in the expression, or None if its terms do not all have the same."""
    match node:
        case ast.Name(id=name):
            return int(units.get(name) == unit)
        case ast.Constant():
            return 0
        case ast.UnaryOp(operand=operand):
            return _degree(operand, unit, units)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            above, below = _degree(left, unit, units), _degree(right, unit, units)
            if above is None or below is None:
                return None
            return above + below if isinstance(operator, ast.Mult) else above - below
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            terms = [left, right]
        case ast.Call(func=ast.Name(id="min" | "max"), args=terms):
            terms = [term for term in terms if not (isinstance(term, ast.Constant) and term.value == 0)]
        case _:
            inner = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
            return 0 if all(_degree(child, unit, units) == 0 for child in inner) else None
    degrees = {_degree(term, unit, units) for term in terms}
    return degrees.pop() if len(degrees) == 1 else None


def _scaled(node: ast.expr, value: ast.expr, units: Mapping[str, str], holds: bool) -> ast.expr:
    """The two trees are alike, but that one has a number where the other has a symbol."""
    match node, value:
        case ast.Name(), ast.UnaryOp(operand=size):
            return ast.UnaryOp(ast.USub(), _scaled(node, size, units, holds))
        case ast.Name(id=name), ast.Constant(value=int() | float() as number) if units.get(name) in LARGER:
            power = LARGER[units[name]][1]
            digits = printed(number / 10**power)
            return ast.parse(digits if holds or not number else f"{digits} * 10 ** {power}", mode="eval").body
        case ast.BinOp(left, operator, right), ast.BinOp(first, _, second):
            return ast.BinOp(
                _scaled(left, first, units, holds), operator, _scaled(right, second, units, holds)
            )
        case ast.UnaryOp(sign, operand), ast.UnaryOp(_, size):
            return ast.UnaryOp(sign, _scaled(operand, size, units, holds))
        case ast.Call(function, symbols), ast.Call(_, given):
            return ast.Call(
                function, [_scaled(*pair, units, holds) for pair in zip(symbols, given, strict=True)], []
            )
    return value
