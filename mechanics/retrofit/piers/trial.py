"""A candidate, assessed in every direction and under every motion as a pier as built is."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record
from mechanics.piers import cases
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.cases import ShearAlone
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import bend
from mechanics.piers.verdict import Case
from mechanics.retrofit.piers.candidate import Candidate, Direction

OVERSTRENGTH = 1.2
ABOVE_ANCHORS = 1.5  # the least yield ratio of the section where a steel jacket's anchors end


@dataclass(frozen=True)
class Bare:
    """The pier as built in one direction, with a case for each motion."""

    cases: list[Case]

    @property
    def column(self) -> Column:
        return self.cases[0].pushover.column

    @property
    def name(self) -> str:
        return self.cases[0].direction

    @cached_property
    def stated(self) -> Column:
        return replace(self.column, bare_hardening=self.cases[0].pushover.curve.hardening)

    @cached_property
    def strong(self) -> Column:
        pier = self.column.pier
        fy = max(OVERSTRENGTH * pier.least_fy, pier.fy)
        column = replace(self.column, pier=replace(pier, fy=fy, least_fy=fy, fu=pier.fu * fy / pier.fy))
        return replace(column, bare_hardening=bend(column, QUIET).hardening)

    def assess(self, column: Column, record: Record) -> list[Case]:
        return cases.assess(column, [case.motion for case in self.cases], self.method, record, compared=False)

    def shear_alone(self, column: Column) -> ShearAlone:
        return cases.shear_alone(column, [case.motion for case in self.cases], self.method)

    @property
    def method(self) -> str:
        return self.cases[0].pushover.span.deciding_method


def by_direction(every: Iterable[Case]) -> list[Bare]:
    grouped: dict[str, list[Case]] = {}
    for case in every:
        grouped.setdefault(case.direction, []).append(case)
    return [Bare(group) for group in grouped.values()]


def distinct(bare: list[Bare]) -> list[Bare]:
    """A round or square pier is mostly the same both ways, and then one direction can steer a search."""
    first, last = bare[0], bare[-1]
    is_alike = first.column.section == last.column.section and all(
        one.checks == other.checks for one, other in zip(first.cases, last.cases, strict=True)
    )
    return bare[:1] if is_alike else bare


@dataclass(frozen=True)
class Trial:
    """Each analysis is made when it is first needed, so that one which fails spares the rest."""

    candidate: Candidate
    bare: list[Bare]
    first: str = ""  # the direction that is likeliest to fail
    _cases: dict[int, list[Case]] = field(default_factory=dict, init=False)
    _strong: dict[int, ShearAlone] = field(default_factory=dict, init=False)

    def _stated(self, index: int) -> list[Case]:
        if index not in self._cases:
            one = self.bare[index]
            self._cases[index] = one.assess(self.candidate.strengthen(one.stated, QUIET), QUIET)
        return self._cases[index]

    def _stronger(self, index: int) -> ShearAlone:
        if index not in self._strong:
            one = self.bare[index]
            self._strong[index] = one.shear_alone(self.candidate.strengthen(one.strong, QUIET, OVERSTRENGTH))
        return self._strong[index]

    def in_every(self, bare: list[Bare]) -> "Trial":
        """The same candidate in further directions, with what has been analysed so far."""
        trial = Trial(self.candidate, bare)
        trial._cases.update(self._cases)
        trial._strong.update(self._strong)
        return trial

    @property
    def cases(self) -> list[list[Case]]:
        return [self._stated(index) for index in range(len(self.bare))]

    @property
    def strong(self) -> list[ShearAlone]:
        return [self._stronger(index) for index in range(len(self.bare))]

    @cached_property
    def own_checks(self) -> list[Check]:
        return [check for one in self.bare for check in self.candidate.checks(one.column, QUIET)]

    @cached_property
    def stated_checks(self) -> list[Check]:
        return [check for index in range(len(self.bare)) for check in self._stated_checks(index)]

    def _stated_checks(self, index: int) -> Iterator[Check]:
        for bare, case in zip(self.bare[index].cases, self._stated(index), strict=True):
            yield from checks_of(case) + self.candidate.checks_after(bare, case, QUIET)

    def _strong_checks(self, index: int) -> Iterator[Check]:
        strong = self._stronger(index)
        yield Check("stronger_bars", 1, strong.shear.failure.margin, "", strict=True)
        yield from _cutoff_checks([strong])

    @cached_property
    def old_bars_strong(self) -> list[ShearAlone]:
        """A cut-off is worst off where only the bars that stop there are stronger."""
        if not (self.candidate.adds_bars and self.bare[0].cases[0].capacity.cutoff):
            return []
        return [one.shear_alone(self.candidate.strengthen(one.strong, QUIET)) for one in self.bare]

    def _in_turn(self) -> Iterator[Check]:
        order = sorted(range(len(self.bare)), key=lambda index: self.bare[index].name != self.first)
        yield from self.own_checks
        for index in order:
            yield from self._stated_checks(index)
        for index in order:
            yield from self._strong_checks(index)
        yield from _cutoff_checks(self.old_bars_strong)

    @cached_property
    def holds(self) -> bool:
        return all(check.holds for check in self._in_turn())

    @cached_property
    def checks(self) -> list[Check]:
        """The weakest of each name. Stronger bars are tried only where the stated ones hold."""
        named: dict[str, list[Check]] = {}
        stated = self.stated_checks + self.own_checks
        for check in (*stated, *(self._in_turn() if all(one.holds for one in stated) else ())):
            named.setdefault(check.name, []).append(check)
        return [weakest(alike) for alike in named.values()]

    @property
    def meets_demand(self) -> bool:
        return all(case.demand and case.passes for found in self.cases for case in found)

    @cached_property
    def _worst_first(self) -> list[tuple[int, Case, Case]]:
        worst = []
        for index, (one, found) in enumerate(zip(self.bare, self.cases, strict=True)):
            bare, case = min(zip(one.cases, found, strict=True), key=lambda pair: _rank(pair[1]))
            worst.append((index, bare, case))
        return sorted(worst, key=lambda direction: _rank(direction[2]))

    @property  # if kept, it would refer back to the trial, and such cycles are slow to collect
    def directions(self) -> list[Direction]:
        """Each with its worse motion, and the worst first."""
        return [Direction(bare, case, partial(self._stronger, i)) for i, bare, case in self._worst_first]

    @property
    def ratio(self) -> float:
        """Sizes are chosen to just hold, so their checks set it only where something falls short."""
        return weakest(self.directions[0].case.checks if self.holds else self.checks).ratio


def base_shear(case: Case) -> float:
    """Where flexure governs, the footing must take what sound bars can give: corrosion is no relief."""
    return case.pushover.envelope.peak_force if case.capacity.mode == "flexure" else case.capacity.peak_force


def base_moment(case: Case) -> float:
    return base_shear(case) * case.pushover.span.length


def checks_of(case: Case) -> list[Check]:
    """A retrofit must make the failure flexural, meet any demand, and not overload the footing."""
    checks = case.flexure_first + (case.demand.checks if case.demand else [])
    if (cutoff := case.capacity.cutoff) and cutoff.above_anchors is not None:
        checks.append(Check("above_anchors", ABOVE_ANCHORS, cutoff.above_anchors, ""))
    if limit := case.pushover.pier.fields.footing_moment_knm:
        checks.append(Check("footing_moment", base_moment(case), limit * 1e6, "N·mm"))
    return checks


def _rank(case: Case) -> tuple[bool, float]:
    check = weakest(checks_of(case))
    return check.holds, case.rank[1] if check.holds else check.ratio


def _cutoff_checks(strong: list[ShearAlone]) -> Iterator[Check]:
    return (Check("cutoff_stronger_bars", LEAST_RATIO, one.cutoff.ratio, "") for one in strong if one.cutoff)
