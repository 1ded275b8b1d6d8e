"""A structure's verdict and totals, from its members' results. They are read one at a time, and not kept."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, cast

from mechanics.members import KINDS
from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.layout.structure import StructureResult
from mechanics.retrofit.quantities import ITEMS


@dataclass
class Tally:
    name: str | None = None
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(reading.WORST_FIRST, 0))
    retrofitted: int = 0
    without_retrofit: int = 0
    amounts: dict[str, float] = field(default_factory=lambda: dict.fromkeys(ITEMS, 0.0))
    cost: float | None = None
    unpriced: int = 0
    currency: str | None = None
    spectrum_factor: float | None = None
    unchecked: set[str] = field(default_factory=set)
    worst: Result | None = None

    def add(self, result: Result) -> None:
        self.counts[result["verdict"]] += 1
        self.unchecked.update(_unchecked(result))
        if self.worst is None or _worst_first(result) < _worst_first(self.worst):
            kept = ("name", "kind", "verdict", "capacity_to_demand", "spectrum_factor")
            self.worst = cast(Result, {key: result.get(key) for key in kept})
        factors = [one for one in (self.spectrum_factor, result["spectrum_factor"]) if one is not None]
        self.spectrum_factor = min(factors, default=None)
        self._add_retrofit(result)

    def _add_retrofit(self, result: Result) -> None:
        chosen = reading.chosen(result)
        if chosen is None:
            self.without_retrofit += result["verdict"] in ("fail", "error")
            return
        self.retrofitted += 1
        for item, amount in chosen.amounts.items():
            self.amounts[item] += amount
        if chosen.cost is None:
            self.unpriced += 1
        else:
            self.cost, self.currency = (self.cost or 0) + chosen.cost, result["currency"]

    def result(self) -> StructureResult:
        assert self.worst, "a structure has a member"
        verdict: Any = self.worst["verdict"]
        if verdict not in ("fail", "error"):
            verdict = "incomplete" if self.unchecked else "pass"
        return {
            "name": self.name,
            "verdict": verdict,
            "governing": cast(
                Any, {key: self.worst.get(key) for key in ("name", "kind", "capacity_to_demand")}
            ),
            "spectrum_factor": self.spectrum_factor,
            "unchecked": sorted(self.unchecked),
            "counts": self.counts,
            "retrofitted": self.retrofitted,
            "without_retrofit": self.without_retrofit,
            "quantities": cast(Any, {item: round(amount, 6) for item, amount in self.amounts.items()}),
            "cost": None if self.cost is None else round(self.cost, 2),
            "unpriced": self.unpriced,
            "currency": self.currency,
        }


def _worst_first(result: Result) -> tuple[Any, ...]:
    """Names settle a tie, so that the order of the members makes no difference."""
    return *reading.rank_by_spectrum_factor(result), result["kind"], result["name"]


def _unchecked(result: Result) -> list[str]:
    parts = [*KINDS[result["kind"]].parts_beside, *reading.unchecked(result)]
    if reading.has_no_earthquake(result):
        parts.append("earthquake")
    if result["verdict"] == "no_demand":
        parts.append("demand")
    return parts


def tallies(results: Iterable[Result]) -> dict[str | None, Tally]:
    """By the structure's name."""
    found: dict[str | None, Tally] = {}
    for result in results:
        if result["building"] not in found:
            found[result["building"]] = Tally(result["building"])
        found[result["building"]].add(result)
    return found


def worst_first(results: Iterable[Result], is_partial: bool = False) -> list[StructureResult]:
    """`is_partial` where the results may be of only some of a structure's members."""
    found = list(tallies(results).values())
    for tally in found:
        tally.unchecked.update(["members"] if is_partial else [])
    found.sort(key=lambda tally: (_worst_first(cast(Result, tally.worst)), tally.name or ""))
    return [tally.result() for tally in found]
