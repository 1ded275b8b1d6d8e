"""Whether a column passes in one direction under one spectrum, by the rules that it is handed, and why."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.check import Check, weakest
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.oscillator import Response
from mechanics.equations import Record
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand.demand import Demand
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.piers.pushover.push import Pushover

LEAST_DUCTILITY = 2.0  # of a pier that passes with no earthquake


@dataclass(frozen=True)
class Procedure:
    """What turns a capacity into a verdict. Each is declared in `procedures/`."""

    name: str
    # Under a spectrum times a factor. None where no earthquake is given
    demand_on: Callable[[Capacity, DesignSpectrum | None, Record, float], Demand | None]
    # Where time histories give the displacement
    at_response: Callable[[Capacity, SpectralDemand, Response, Record], Demand]
    # That flexure comes first
    ductile_checks: Callable[[Capacity, Demand | None, Record], list[Check]]


class Rules(NamedTuple):
    """What a pier is judged by, as built and retrofitted alike."""

    procedure: Procedure
    shear_method: str


@dataclass(frozen=True)
class Case:
    rules: Rules
    capacity: Capacity
    spectrum: DesignSpectrum | None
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


def judge(capacity: Capacity, spectrum: DesignSpectrum | None, rules: Rules, record: Record) -> Case:
    demand = rules.procedure.demand_on(capacity, spectrum, record, 1.0)
    flexure_first = rules.procedure.ductile_checks(capacity, demand, record)
    return Case(rules, capacity, spectrum, demand, flexure_first)
