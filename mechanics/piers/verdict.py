"""Whether a column passes in one direction under one motion, by the method that decides, and why."""

from dataclasses import dataclass

from mechanics.check import Check, weakest
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.equations import Record, equation
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.demand.asked import demand_on
from mechanics.piers.demand.checks import Demand
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import ALLOWABLE

LEAST_DUCTILITY = 2.0  # of a pier that passes with no earthquake


@equation("V_P", "N", "Force lost to P-delta at twice the yield displacement", ALLOWABLE.assume())
def loss_when_ductile(P: float, delta_e: float, H: float) -> float:
    return 2 * P * delta_e / H


@dataclass(frozen=True)
class Case:
    capacity: Capacity
    motion: DesignSpectrum | None
    demand: Demand | None
    flexure_first: list[Check]

    @property
    def pushover(self) -> Pushover:
        return self.capacity.pushover

    @property
    def direction(self) -> str:
        return self.pushover.pier.direction

    @property
    def checks(self) -> list[Check]:
        """With a demand, a pier passes if it meets it. With none, if it is ductile."""
        return self.demand.checks if self.demand else self.flexure_first

    @property
    def passes(self) -> bool:
        return weakest(self.checks).holds

    @property
    def rank(self) -> tuple[bool, float]:
        """The lowest governs."""
        return self.passes, weakest(self.checks).ratio

    def reasons(self) -> list[Message]:
        capacity, check = self.capacity, weakest(self.checks)
        sound = {"mode": capacity.shear.failure.mode, "limit": capacity.shear.limit}
        if capacity.ended_early:
            failure = [say.ENDS_EARLY(limit=capacity.limit), say.FAILURE_IF_SOUND(**sound)]
        elif self.demand and self.passes:
            failure = [say.FAILURE_BEYOND_DEMAND(**sound)]
        else:
            failure = [say.FAILURE(**sound)]
        shortfall = say.CHECK_SHORT(check=check.name, shortfall=check.shortfall())
        if self.demand and self.passes:
            return [
                say.MEETS_DEMAND(required_mm=self.demand.displacement, allowed_mm=capacity.allowable),
                *failure,
            ]
        if self.demand:
            return [say.MISSES_DEMAND(), shortfall, *failure]
        if self.passes:
            return [*failure, say.NO_EARTHQUAKE()]
        return [*failure, shortfall] if capacity.mode == "flexure" else failure


def judge(capacity: Capacity, motion: DesignSpectrum | None, record: Record) -> Case:
    pier, resists = capacity.pushover.pier, capacity.resistance
    asked = demand_on(capacity, motion, record)
    flexure_first = [Check("shear_margin", 1, capacity.shear.failure.margin, "", strict=True)]
    if capacity.cutoff:
        flexure_first.append(Check("cutoff", LEAST_RATIO, capacity.cutoff.ratio, ""))
    if asked and capacity.mode == "flexure" and capacity.ductility < 1:
        flexure_first.append(Check("ductility", 1, capacity.ductility, ""))
    if not asked and (capacity.mode == "flexure" or capacity.ended_early):
        flexure_first.append(Check("ductility", LEAST_DUCTILITY, capacity.ductility, ""))
        if pier.axial_load > 0:
            V_P = record(loss_when_ductile, pier.axial_load, resists.displacement, pier.height)
            flexure_first.append(Check("p_delta", V_P, resists.force / 2, "N"))
    return Case(capacity, motion, asked, flexure_first)
