"""The record of one member's calculation: its steps, warnings and assumptions."""

import math
from collections.abc import Callable
from typing import Any, TypeVarTuple, cast

from mechanics.equations.formula import Formula, printed
from mechanics.errors import CannotAnalyse
from mechanics.registry.method import Source

Arguments = TypeVarTuple("Arguments")


class Record:
    """Calling it with an equation and its arguments gives the value and writes the step down."""

    def __init__(self) -> None:
        self.steps: list[dict[str, Any]] = []
        self.warnings: list[str] = []
        self.assumptions: list[str] = []
        self._group = ""

    def __call__(self, function: Callable[[*Arguments], float], *arguments: *Arguments) -> float:
        formula: Formula = function.__dict__["formula"]
        value = self.value(formula.symbol, function(*arguments), formula.unit, formula.title, formula.source)
        numbers = cast(tuple[float, ...], arguments)
        branch = formula.branch(numbers)
        self.steps[-1].update(
            formula=branch.text,
            numbers=branch.numbers(numbers),
            condition=branch.condition,
            limits=branch.limits_applied(numbers),
        )
        return value

    def value(self, symbol: str, value: float, unit: str, title: str, source: Source) -> float:
        """Write down a quantity that has no closed formula, such as a solved point of a curve."""
        if not math.isfinite(value):
            raise CannotAnalyse(f"The step '{title}' has no finite value.")
        self.steps.append(
            {
                "group": self._group,
                "title": title,
                "symbol": symbol,
                "formula": None,
                "numbers": None,
                "value": float(printed(value)),
                "unit": unit,
                "condition": None,
                "limits": [],
                "method": source.method,
                "source": source.citation,
                "evidence": source.evidence,
            }
        )
        return value

    def extend(self, other: "Record") -> None:
        self.steps += other.steps
        for text in other.warnings:
            self.warn(text)
        for text in other.assumptions:
            self.assume(text)

    def begin(self, group: str) -> None:
        self._group = group

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def assume(self, text: str) -> None:
        if text not in self.assumptions:
            self.assumptions.append(text)


class _Quiet(Record):
    """Runs the same code for a search, and keeps nothing."""

    def __call__(self, function: Callable[[*Arguments], float], *arguments: *Arguments) -> float:
        return function(*arguments)

    def value(self, symbol: str, value: float, unit: str, title: str, source: Source) -> float:
        return value

    def begin(self, group: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass

    def assume(self, text: str) -> None:
        pass


QUIET: Record = _Quiet()
