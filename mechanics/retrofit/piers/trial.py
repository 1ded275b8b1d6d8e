"""A candidate, assessed in every direction and under every spectrum as a pier as built is."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property

from mechanics.check import Check, weakest
from mechanics.check_kinds import CheckKind
from mechanics.equations import QUIET, Record
from mechanics.piers import cases
from mechanics.piers.cases import ShearAlone
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import bend
from mechanics.piers.verdict import Case, Rules
from mechanics.retrofit.piers import zoning
from mechanics.retrofit.piers.candidate import Candidate, Fields, Takeoff
from mechanics.retrofit.piers.detailing import Detail
from mechanics.retrofit.piers.direction import DirectionResult, base_moment, cutoff_at_overstrength
from mechanics.retrofit.piers.zones import Zones

OVERSTRENGTH = 1.2


@dataclass(frozen=True)
class AsBuilt:
    """The pier as built in one direction, with a case for each spectrum. Its rules are a candidate's test."""

    cases: list[Case]

    @property
    def column(self) -> Column:
        return self.cases[0].pushover.column

    @property
    def name(self) -> str:
        return self.cases[0].direction

    @cached_property
    def at_stated_strength(self) -> Column:
        return replace(self.column, as_built_hardening=self.cases[0].pushover.curve.hardening)

    @cached_property
    def at_overstrength(self) -> Column:
        pier = self.column.pier
        fy = max(OVERSTRENGTH * pier.least_fy, pier.fy)
        column = replace(self.column, pier=replace(pier, fy=fy, least_fy=fy, fu=pier.fu * fy / pier.fy))
        return replace(column, as_built_hardening=bend(column, QUIET).hardening)

    def assess(self, column: Column, record: Record) -> list[Case]:
        return cases.assess(
            column, [case.spectrum for case in self.cases], self.rules, record, compared=False
        )

    def shear_alone(self, column: Column) -> ShearAlone:
        return cases.shear_alone(column, [case.spectrum for case in self.cases], self.rules.shear_method)

    def retrofitted(self, candidate: Candidate) -> DirectionResult:
        @cache
        def at_overstrength() -> ShearAlone:
            return self.shear_alone(candidate.strengthen(self.at_overstrength, QUIET, OVERSTRENGTH))

        return DirectionResult(
            self.cases,
            self.assess(candidate.strengthen(self.at_stated_strength, QUIET), QUIET),
            at_overstrength,
        )

    @property
    def rules(self) -> Rules:
        return self.cases[0].rules


def grouped_by_direction(every: Iterable[Case]) -> list[AsBuilt]:
    grouped: dict[str, list[Case]] = {}
    for case in every:
        grouped.setdefault(case.direction, []).append(case)
    return [AsBuilt(group) for group in grouped.values()]


def distinct(as_built: list[AsBuilt]) -> list[AsBuilt]:
    """A round or square pier is mostly the same both ways, and then one direction can steer a search."""
    first, last = as_built[0], as_built[-1]
    is_alike = (
        first.column.section == last.column.section
        and first.column.pier.footing_moment == last.column.pier.footing_moment
        and all(one.checks == other.checks for one, other in zip(first.cases, last.cases, strict=True))
    )
    return as_built[:1] if is_alike else as_built


@dataclass(frozen=True)
class Trial:
    """Each analysis is made when it is first needed, so that one which fails spares the rest."""

    candidate: Candidate
    as_built: list[AsBuilt]
    first: str = ""  # the direction that is likeliest to fail
    minds_footing: bool = True
    fixed_zones: Zones | None = None  # of a retrofit that is checked again
    _analysed: dict[str, DirectionResult] = field(default_factory=dict, init=False)

    def _direction(self, as_built: AsBuilt) -> DirectionResult:
        if as_built.name not in self._analysed:
            self._analysed[as_built.name] = as_built.retrofitted(self.candidate)
        return self._analysed[as_built.name]

    def in_every(self, as_built: list[AsBuilt]) -> "Trial":
        """The same candidate in further directions, with what has been analysed so far."""
        trial = Trial(self.candidate, as_built)
        trial._analysed.update(self._analysed)
        return trial

    @property
    def by_direction(self) -> list[DirectionResult]:
        """In the order of `as_built`."""
        return [self._direction(one) for one in self.as_built]

    @cached_property
    def directions(self) -> list[DirectionResult]:
        """The worst first."""
        return sorted(self.by_direction, key=lambda direction: direction.rank)

    @property
    def cases(self) -> list[Case]:
        return [case for direction in self.by_direction for case in direction.every_case]

    @cached_property
    def zones(self) -> Zones:
        return self.fixed_zones or zoning.zones_of(self.candidate, self.by_direction)

    @cached_property
    def takeoff(self) -> Takeoff:
        return self.candidate.takeoff(self.by_direction, self.zones, QUIET)

    @property
    def fields(self) -> Fields:
        """The member fields that describe it in full."""
        return self.candidate.fields() | self.zones.fields(self.candidate.upper_field)

    @property
    def details(self) -> list[Detail]:
        return self._details_in_section + self._details_over_height

    @cached_property
    def _details_in_section(self) -> list[Detail]:
        return [detail for one in self.as_built for detail in self.candidate.details(one.column)]

    @property
    def _details_over_height(self) -> list[Detail]:
        return self.candidate.details_of_takeoff(self.as_built[0].column, self.takeoff)

    @cached_property
    def own_checks(self) -> list[Check]:
        """Those that need no analysis."""
        checks = [check for one in self.as_built for check in self.candidate.checks(one.column, QUIET)]
        checks += [check for one in self.as_built for check in _covers_hinge(one)]
        return checks + [detail.check(self.candidate.waived) for detail in self._details_in_section]

    @cached_property
    def stated_checks(self) -> list[Check]:
        return [check for direction in self.by_direction for check in self._stated_checks(direction)]

    def _stated_checks(self, direction: DirectionResult) -> Iterator[Check]:
        yield from direction.stated_checks()
        for as_built, case in zip(direction.every_as_built, direction.every_case, strict=True):
            yield from self.candidate.checks_after(as_built, case, QUIET)

    @cached_property
    def old_bars_at_overstrength(self) -> dict[str, ShearAlone]:
        """By direction. A cut-off is worst off where only the bars that stop there are stronger."""
        if not (self.candidate.adds_bars and self.as_built[0].cases[0].capacity.cutoff):
            return {}
        return {
            one.name: one.shear_alone(self.candidate.strengthen(one.at_overstrength, QUIET))
            for one in self.as_built
            if not self._direction(one).may_be_brittle
        }

    def _footing_checks(self) -> list[Check]:
        return [check for one in self.by_direction if self.minds_footing for check in one.footing_checks()]

    def _in_turn(self) -> Iterator[Check]:
        order = sorted(self.as_built, key=lambda one: one.name != self.first)
        yield from self.own_checks
        for one in order:
            yield from self._stated_checks(self._direction(one))
        for one in order:
            yield from self._direction(one).overstrength_checks()
        yield from self._footing_checks()
        for at_overstrength in self.old_bars_at_overstrength.values():
            yield from cutoff_at_overstrength(at_overstrength)
        yield from zoning.checks(self.candidate, self.by_direction, self.zones)
        yield from (detail.check(self.candidate.waived) for detail in self._details_over_height)

    @cached_property
    def holds(self) -> bool:
        return all(check.holds for check in self._in_turn())

    @cached_property
    def checks(self) -> list[Check]:
        """The weakest of each name. Where one fails at the stated strengths, only the footing's are added."""
        stated = self.stated_checks + self.own_checks
        all_hold = all(check.holds for check in stated)
        further = list(self._in_turn()) if all_hold else self._footing_checks()
        named: dict[str, list[Check]] = {}
        for check in stated + further:
            named.setdefault(check.name, []).append(check)
        return [weakest(alike) for alike in named.values()]

    @property
    def failed(self) -> set[CheckKind]:
        return {check.kind for check in self.checks if not check.holds}

    @property
    def base_moment(self) -> float:
        """The larger of its directions', at the stated strengths."""
        return max(base_moment(direction.case) for direction in self.by_direction)

    @property
    def meets_demand(self) -> bool:
        return all(case.demand and case.passes for case in self.cases)

    @property
    def ratio(self) -> float:
        """Sizes are chosen to just hold, so their checks set it only where something falls short."""
        return weakest(self.directions[0].case.checks if self.holds else self.checks).ratio


def _covers_hinge(as_built: AsBuilt) -> list[Check]:
    """A jacket ends at the soffit, and is analysed as if all of the hinge were inside it."""
    soffit = as_built.column.pier.fields.column_height_mm
    hinge = as_built.cases[0].pushover.envelope.deformation.hinge_length
    return [Check("covers_hinge", hinge, soffit, "mm")] if soffit else []
