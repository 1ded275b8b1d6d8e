"""Sets a step's plain-text formula as HTML, with subscripts, powers and only the brackets it needs."""

import ast
from functools import lru_cache

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from mechanics.equations.formula import printed

GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "eps": "ε",
    "zeta": "ζ",
    "theta": "θ",
    "kappa": "κ",
    "eta": "η",
    "lam": "λ",
    "mu": "μ",
    "psi": "ψ",
    "nu": "ν",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
}
COMPARISONS = {ast.Lt: "&lt;", ast.LtE: "≤", ast.Gt: "&gt;", ast.GtE: "≥"}
NO_BREAK = "\N{NO-BREAK SPACE}"
LONGEST_UNBROKEN = 32  # characters; a longer bracket may wrap
SUM, PRODUCT, POWER, ATOM = range(4)  # how tightly each binds


@lru_cache(1024)
def symbol(name: str) -> SafeString:
    letter, _, index = escape(name).partition("_")
    return mark_safe(f"<i>{GREEK.get(letter, letter)}</i>" + (f"<sub>{index}</sub>" if index else ""))


def number(value: float) -> SafeString:
    return mark_safe(_number(value)[0])


@lru_cache(1024)
def expression(text: str, times: str = "·") -> SafeString:
    return mark_safe(_set(ast.parse(text, mode="eval").body, times)[0])


def _number(value: float) -> tuple[str, int]:
    rounded = float(printed(value))
    if rounded and not 1e-4 <= abs(rounded) < 1e7:
        digits, exponent = f"{rounded:.4e}".split("e")
        text = f"{float(digits):g}×10<sup>{int(exponent)}</sup>"
        return text.replace("-", "−"), PRODUCT
    return f"{rounded:.10g}".replace("-", "−"), ATOM


def _set(node: ast.expr, times: str) -> tuple[str, int]:
    def part(operand: ast.expr, least: int = SUM) -> str:
        html, binding = _set(operand, times)
        return html if binding >= least and not isinstance(operand, ast.UnaryOp) else bracketed(html, operand)

    def bracketed(html: str, inside: ast.expr) -> str:
        short = len(ast.unparse(inside)) <= LONGEST_UNBROKEN
        return f"({html.replace(' ', NO_BREAK) if short else html})"

    match node:
        case ast.Constant(value=int() | float() as value):
            return _number(value)
        case ast.Name(id=name):
            return symbol(name), ATOM
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"−{part(operand, PRODUCT)}", SUM
        case ast.BinOp(left, ast.Add(), right):
            return f"{part(left)} + {part(right)}", SUM
        case ast.BinOp(left, ast.Sub(), right):
            return f"{part(left)} − {part(right, PRODUCT)}", SUM
        case ast.BinOp(ast.BinOp(op=ast.Div()) as left, ast.Mult(), right):
            return f"({part(left)}) {times} {part(right, PRODUCT)}", PRODUCT  # a/b·c would be ambiguous
        case ast.BinOp(left, ast.Mult(), right):
            return f"{part(left, PRODUCT)} {times} {part(right, PRODUCT)}", PRODUCT
        case ast.BinOp(left, ast.Div(), right):
            return f"{part(left, PRODUCT)} / {part(right, POWER)}", PRODUCT
        case ast.BinOp(left, ast.Pow(), right):
            exponent = "".join(_set(right, times)[0].split())
            return f"{part(left, ATOM)}<sup>{exponent}</sup>", POWER
        case ast.Call(func=ast.Name(id="sqrt"), args=[operand]):
            return f"√{bracketed(part(operand), operand)}", POWER
        case ast.Call(func=ast.Name(id=name), args=operands):
            return name + bracketed(", ".join(_set(operand, times)[0] for operand in operands), node), POWER
        case ast.Compare(left, [operator], [right]):
            return f"{part(left)} {COMPARISONS[type(operator)]} {part(right)}", SUM
        case ast.BoolOp(op=ast.And(), values=tests):
            return ", ".join(map(part, tests)), SUM
    raise ValueError(f"cannot typeset {ast.unparse(node)}")
