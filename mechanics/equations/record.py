"""The record of one member's calculation: its steps, warnings and assumptions."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVarTuple, cast

import numpy as np
from numpy.typing import NDArray

from mechanics.equations.formula import Formula, printed
from mechanics.equations.wording import IN_RETROFIT
from mechanics.errors import CannotAnalyse
from mechanics.messages import Message, analysis
from mechanics.phrase import Phrase
from mechanics.registry.method import STATICS, Source

Arguments = TypeVarTuple("Arguments")
_BLANK: dict[str, Any] = dict.fromkeys(
    (
        "group",
        "title",
        "symbol",
        "formula",
        "numbers",
        "value",
        "unit",
        "condition",
        "limits",
        "method",
        "source",
        "evidence",
        "balance",
        "code",
        "title_code",
        "values",
    )
)


class _Heading(NamedTuple):
    text: str
    code: str
    values: dict[str, Any] | None


class _Operands(dict[float, str]):
    """Numbers as they are put into a formula. Most are used many times, and formatting is slow."""

    def __missing__(self, number: float) -> str:
        text = self[number] = f"({printed(number)})" if number < 0 else printed(number)
        return text


class Record:
    """Calling it with an equation and its arguments gives the value and writes the step down."""

    writes = True

    def __init__(self) -> None:
        self.steps: list[dict[str, Any]] = []
        self.warnings: list[Message] = []
        self.assumptions: list[str] = []
        self.is_in_retrofit = False  # which the headings that follow then say
        self._heading = _Heading("", "", None)
        self._operands = _Operands()
        self._last: dict[str, float] = {}  # the value that each symbol stands for

    @property
    def unwritten(self) -> "Record":
        """For a part of a calculation whose steps are left out, or shown elsewhere."""
        return QUIET

    def __call__(self, function: Callable[[*Arguments], float], *arguments: *Arguments) -> float:
        formula: Formula = function.__dict__["formula"]
        value = self.value(formula.symbol, function(*arguments), formula.unit, formula.title, formula.source)
        step = self.steps[-1]
        step["formula"], step["numbers"], step["condition"], step["limits"] = formula.printing(
            self._operands, *arguments
        )
        return value

    def value(self, symbol: str, value: float, unit: str, title: str, source: Source, **values: Any) -> float:
        """Write down a quantity that has no closed formula, such as a solved point of a curve.

        `values` are those of a title from `titles`.
        """
        title_code = None
        if isinstance(title, Phrase):
            title_code = title.code
            title = str(title.filled(**values))
        if not math.isfinite(value):
            raise CannotAnalyse(analysis.NOT_FINITE(title=title))
        text = printed(value)
        if value >= 0:
            self._operands[value] = text
        step = _BLANK.copy()  # twice as quick as a literal
        step["group"], step["title"], step["symbol"] = self._heading.text, title, symbol
        step["code"], step["title_code"] = f"{self._heading.code}.{symbol}", title_code
        step["values"] = (self._heading.values or {}) | values if values else self._heading.values
        step["value"], step["unit"], step["limits"] = float(text), unit, []
        step["method"], step["source"], step["evidence"] = source
        self.steps.append(step)
        self._last[symbol] = value
        return value

    def take_as_given(self, values: dict[str, float]) -> None:
        """Symbols that the sheet shows among the inputs."""
        self._last |= values

    def restate(self, symbol: str, value: float, unit: str, title: str) -> float:
        """Write a quantity down, unless its symbol already stands for it."""
        if self._last.get(symbol) != value:
            self.value(symbol, value, unit, title, STATICS)
        return value

    def extend(self, other: "Record") -> None:
        self.steps += other.steps
        for message in other.warnings:
            self.warn(message)
        for text in other.assumptions:
            self.assume(text)

    def begin(self, heading: Phrase, **values: Any) -> None:
        """`heading` is one of `headings`."""
        text, code = heading.filled(**values), heading.code
        if self.is_in_retrofit:
            text, code = IN_RETROFIT.filled(heading=text), f"{IN_RETROFIT.code}.{code}"
        self._heading = _Heading(str(text), code, values or None)

    def warn(self, message: Message) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def assume(self, text: str) -> None:
        if text not in self.assumptions:
            self.assumptions.append(text)


class Listener(Record):
    """Runs the same code and keeps only the warnings."""

    writes = False
    __call__ = cast(Any, operator.call)  # a built-in binds no self, and costs no Python frame

    def value(self, symbol: str, value: float, unit: str, title: str, source: Source, **values: Any) -> float:
        return value

    def restate(self, symbol: str, value: float, unit: str, title: str) -> float:
        return value

    def begin(self, heading: Phrase, **values: Any) -> None:
        pass

    def assume(self, text: str) -> None:
        pass


class _Quiet(Listener):
    """Keeps nothing, for a search."""

    @property
    def unwritten(self) -> Record:
        return self

    def take_as_given(self, values: dict[str, float]) -> None:
        pass

    def warn(self, message: Message) -> None:
        pass


class _Elementwise(_Quiet):
    def __call__(self, function: Callable[[*Arguments], float], *arguments: *Arguments) -> float:
        return function.__dict__["formula"].elementwise(*arguments)


QUIET: Record = _Quiet()
AT_ONCE: Any = _Elementwise()  # takes arrays where an equation takes numbers


def at_each(calculation: Callable[[Any, Record], Any], values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Run a calculation on many values at once. It may branch on them only inside its equations."""
    found = calculation(values, AT_ONCE)
    return found if np.ndim(found) else np.full_like(values, found)
