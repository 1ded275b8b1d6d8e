"""A strengthened pier in one direction, and what it must do there."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from mechanics.check import Check, weakest
from mechanics.equations import QUIET
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.cases import ShearAlone
from mechanics.piers.demand.base_shear import BaseShear
from mechanics.piers.verdict import Case
from mechanics.retrofit.piers.ties import WALL_FROM

ABOVE_ANCHORS = 1.5  # the least yield ratio of the section where a steel jacket's anchors end
ELASTIC_MARGIN = 1.2  # on the elastic force, with which a wall need not fail in flexure along its length


@dataclass(frozen=True)
class DirectionResult:
    every_as_built: list[Case]  # as built, under each spectrum
    every_case: list[Case]
    at_overstrength: Callable[[], ShearAlone]  # analysed when it is first asked for

    @property
    def name(self) -> str:
        return self.every_case[0].direction

    @property
    def as_built(self) -> Case:
        """As built, under the spectrum that is worst for the retrofit."""
        return self.every_as_built[self._worst]

    @property
    def case(self) -> Case:
        return self.every_case[self._worst]

    @property
    def rank(self) -> tuple[bool, float]:
        return self._rank_of(self.case)

    @cached_property
    def base_shears(self) -> list[BaseShear]:
        return [case.demand.base_shear for case in self.every_case if case.demand and case.demand.base_shear]

    @cached_property
    def elastic_check(self) -> Check | None:
        """Of a wall that a spectrum loads along its length. A cut-off must not yield under that force."""
        wall, checks = self.every_as_built[0].pushover.pier, []
        if wall.depth < WALL_FROM * wall.width or not self.base_shears:
            return None
        for case, base_shear in zip(self.every_case, self.base_shears, strict=True):
            capacity = case.capacity
            strength = capacity.shear.at(base_shear.ductility, QUIET)
            if capacity.cutoff:
                strength = min(strength, capacity.resistance.share * capacity.cutoff.yield_force)
            checks.append(Check("elastic_shear", ELASTIC_MARGIN * base_shear.elastic, strength, "N"))
        return weakest(checks)

    @property
    def may_be_brittle(self) -> bool:
        check = self.elastic_check
        return check is not None and check.holds

    @property
    def is_brittle(self) -> bool:
        """It holds by its strength alone."""
        if not self.may_be_brittle:
            return False
        stated = [check for case in self.every_case for check in flexure_first(case)]
        return not all(
            check.holds for check in (*stated, *_flexure_first_at_overstrength(self.at_overstrength()))
        )

    @cached_property
    def design_shear(self) -> float:
        """What the column must hold outside its hinges."""
        peak = self.at_overstrength().pushover.envelope.peak_force
        at_overstrength = max([peak, *(one.inertia.added_to(peak) for one in self.base_shears)])
        elastic = self.elastic_check
        return min(elastic.required, at_overstrength) if elastic and elastic.holds else at_overstrength

    @property
    def overstrength_moment(self) -> float:
        pushover = self.at_overstrength().pushover
        return pushover.envelope.peak_force * pushover.span.length

    def stated_checks(self) -> list[Check]:
        return [check for case in self.every_case for check in self._checks_of(case)]

    def overstrength_checks(self) -> Iterator[Check]:
        """With main bars 20 % stronger than stated."""
        if not self.may_be_brittle:
            at_overstrength = self.at_overstrength()
            yield from _flexure_first_at_overstrength(at_overstrength)
            for base_shear in self.base_shears:
                yield base_shear.with_stronger_bars(at_overstrength.pushover.envelope, at_overstrength.shear)

    def footing_checks(self) -> Iterator[Check]:
        limit = self.every_case[0].pushover.pier.footing_moment
        if limit:
            yield Check("footing_moment", self.overstrength_moment, limit, "N·mm")

    def _checks_of(self, case: Case) -> list[Check]:
        elastic = self.elastic_check
        in_shear = [elastic] if elastic and elastic.holds else flexure_first(case)
        return in_shear + (case.demand.checks if case.demand else [])

    def _rank_of(self, case: Case) -> tuple[bool, float]:
        check = weakest(self._checks_of(case))
        return check.holds, case.rank[1] if check.holds else check.ratio

    @cached_property
    def _worst(self) -> int:
        return min(range(len(self.every_case)), key=lambda index: self._rank_of(self.every_case[index]))


def flexure_first(case: Case) -> list[Check]:
    cutoff = case.capacity.cutoff
    if cutoff and cutoff.above_anchors is not None:
        return [*case.flexure_first, Check("above_anchors", ABOVE_ANCHORS, cutoff.above_anchors, "")]
    return case.flexure_first


def cutoff_at_overstrength(at_overstrength: ShearAlone) -> list[Check]:
    return (
        [Check("cutoff_stronger_bars", LEAST_RATIO, at_overstrength.cutoff.ratio, "")]
        if at_overstrength.cutoff
        else []
    )


def _flexure_first_at_overstrength(at_overstrength: ShearAlone) -> list[Check]:
    return [
        Check("stronger_bars", 1, at_overstrength.shear.failure.margin, "", strict=True),
        *cutoff_at_overstrength(at_overstrength),
    ]


def base_shear(case: Case) -> float:
    """Where flexure governs, the footing must take what sound bars can give: corrosion is no relief."""
    return case.pushover.envelope.peak_force if case.capacity.mode == "flexure" else case.capacity.peak_force


def base_moment(case: Case) -> float:
    return base_shear(case) * case.pushover.span.length


def flexural_moment(case: Case) -> float:
    """At the base, if shear held."""
    return case.pushover.envelope.peak_force * case.pushover.span.length
