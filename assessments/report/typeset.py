"""Sets a step's formula as mathematics: MathML for the screen, and Typst's for paper."""

import ast
from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import Protocol

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from mechanics.equations.formula import printed

NAMES = "alpha beta gamma delta eps zeta theta kappa eta lam mu psi nu pi rho sigma tau phi"
GREEK = dict(zip(NAMES.split(), "αβγδεζθκηλμψνπρστφ", strict=True))
COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}
TIMES_TEN = "⨯"  # within a number, where no line may break
SUM, PRODUCT, FRACTION, POWER, ATOM = range(5)  # how tightly each binds


class Notation(Hashable, Protocol):
    def symbol(self, letter: str, index: str) -> str: ...
    def digits(self, text: str) -> str: ...
    def word(self, text: str) -> str: ...
    def sign(self, text: str) -> str: ...
    def row(self, parts: Sequence[str]) -> str: ...
    def brackets(self, inside: str) -> str: ...
    def fraction(self, above: str, below: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def root(self, inside: str) -> str: ...


class MathML:
    def symbol(self, letter: str, index: str) -> str:
        base = f"<mi>{escape(letter)}</mi>"
        return f"<msub>{base}<mtext>{escape(index)}</mtext></msub>" if index else base

    def digits(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def word(self, text: str) -> str:
        return f"<mi>{escape(text)}</mi>"

    def sign(self, text: str) -> str:
        return '<mo lspace="0" rspace="0">×</mo>' if text == TIMES_TEN else f"<mo>{escape(text)}</mo>"

    def row(self, parts: Sequence[str]) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def brackets(self, inside: str) -> str:
        return f"<mrow><mo>(</mo>{inside}<mo>)</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inside: str) -> str:
        return f"<msqrt>{inside}</msqrt>"


class Typst:
    """What it writes is run as code, so only letters and digits go into it from outside."""

    def symbol(self, letter: str, index: str) -> str:
        base = letter if len(letter) == 1 and letter.isalpha() else f"italic({self.word(letter)})"
        return f"{base}_{self.word(index)}" if index else base

    def digits(self, text: str) -> str:
        return text

    def word(self, text: str) -> str:
        return f'"{"".join(filter(str.isalnum, text))}"'

    def sign(self, text: str) -> str:
        return {"·": "dot", "−": "-", ",": "\\,", TIMES_TEN: 'class("normal", times)'}.get(text, text)

    def row(self, parts: Sequence[str]) -> str:
        return " ".join(parts)

    def brackets(self, inside: str) -> str:
        return f"({inside})"

    def fraction(self, above: str, below: str) -> str:
        parts = (f"display({part})" if "frac(" in part else part for part in (above, below))  # not shrunk
        return f"frac({', '.join(parts)})"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^({exponent})"

    def root(self, inside: str) -> str:
        return f"sqrt({inside})"


MATHML, TYPST = MathML(), Typst()


def symbol(name: str) -> SafeString:
    """As HTML, for a table of inputs."""
    letter, _, index = escape(name).partition("_")
    return mark_safe(f"<i>{GREEK.get(letter, letter)}</i>" + (f"<sub>{index}</sub>" if index else ""))


@lru_cache(4096)
def expression(text: str, notation: Notation, times: str = "·") -> str:
    """`text` is a Python expression. Only the brackets that it needs are set."""
    return _Setter(notation, times).set(ast.parse(text, mode="eval").body)[0]


class _Setter:
    def __init__(self, notation: Notation, times: str) -> None:
        self.write, self.times = notation, times

    def part(self, node: ast.expr, least: int = SUM) -> str:
        text, binding = self.set(node)
        return text if binding >= least and not isinstance(node, ast.UnaryOp) else self.write.brackets(text)

    def joined(self, left: str, sign: str, right: str) -> str:
        return self.write.row([left, self.write.sign(sign), right])

    def number(self, value: float) -> tuple[str, int]:
        rounded, write = float(printed(value)), self.write
        if not rounded or 1e-4 <= rounded < 1e7:
            return write.digits(f"{rounded:.10g}"), ATOM
        digits, exponent = f"{rounded:.4e}".split("e")
        size = write.digits(str(abs(int(exponent))))
        power = write.power(write.digits("10"), write.row([write.sign("−"), size]) if rounded < 1 else size)
        return self.joined(write.digits(f"{float(digits):g}"), TIMES_TEN, power), PRODUCT

    def set(self, node: ast.expr) -> tuple[str, int]:
        write, part = self.write, self.part
        match node:
            case ast.Constant(value=int() | float() as value):
                return self.number(value)
            case ast.Name(id=name):
                letter, _, index = name.partition("_")
                return write.symbol(GREEK.get(letter, letter), index), ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return write.row([write.sign("−"), part(operand, PRODUCT)]), SUM
            case ast.BinOp():
                return self.arithmetic(node)
            case ast.Call(func=ast.Name(id="sqrt"), args=[operand]):
                return write.root(self.set(operand)[0]), POWER
            case ast.Call(func=ast.Name(id=name), args=operands):
                return write.row([write.word(name), write.brackets(self.listed(operands))]), POWER
            case ast.Compare(left, [operator], [right]):
                return self.joined(self.set(left)[0], COMPARISONS[type(operator)], self.set(right)[0]), SUM
            case ast.BoolOp(op=ast.And(), values=tests):
                return self.listed(tests), SUM
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def arithmetic(self, node: ast.BinOp) -> tuple[str, int]:
        write, part, left, right = self.write, self.part, node.left, node.right
        match node.op:
            case ast.Add():
                return self.joined(self.set(left)[0], "+", part(right)), SUM
            case ast.Sub():
                return self.joined(self.set(left)[0], "−", part(right, PRODUCT)), SUM
            case ast.Mult():
                return self.joined(part(left, PRODUCT), self.times, part(right, PRODUCT)), PRODUCT
            case ast.Div():
                return write.fraction(self.set(left)[0], self.set(right)[0]), FRACTION
            case ast.Pow():
                return write.power(part(left, ATOM), self.exponent(right)), POWER
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def exponent(self, node: ast.expr) -> str:
        """A third stays on one line, where it can be read."""
        match node:
            case ast.BinOp(ast.Constant() as left, ast.Div(), ast.Constant() as right):
                return self.joined(self.part(left, ATOM), "∕", self.part(right, ATOM))
        return self.set(node)[0]

    def listed(self, nodes: Sequence[ast.expr]) -> str:
        parts = [piece for node in nodes for piece in (self.write.sign(","), self.set(node)[0])]
        return self.write.row(parts[1:])
