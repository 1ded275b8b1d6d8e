"""Whether a pier passes, as built or in a jacket, by the method that decides."""

from dataclasses import dataclass

from mechanics.check import Check, weakest
from mechanics.equations import Record
from mechanics.piers import demand
from mechanics.piers.cutoff import LEAST_RATIO, Cutoff
from mechanics.piers.demand import Demand
from mechanics.piers.envelope import p_delta_loss
from mechanics.piers.response import Response
from mechanics.piers.shear_check import ShearCheck


@dataclass(frozen=True)
class Outcome:
    response: Response
    shear: ShearCheck
    p_delta_loss: float
    allowable_displacement: float
    demand: Demand | None
    flexure_first: list[Check]

    @property
    def checks(self) -> list[Check]:
        """With a demand, a pier passes if it meets it. With none, if it fails in flexure."""
        return self.demand.checks if self.demand else self.flexure_first

    @property
    def passes(self) -> bool:
        return weakest(self.checks).holds


def judge(
    response: Response, shear: ShearCheck, cutoff: Cutoff | None, record: Record, prefix: str = ""
) -> Outcome:
    pier, failure = response.pier, shear.failure
    shear.write_down(record, prefix)
    V_P = record(p_delta_loss, pier.axial_load, failure.point.displacement, pier.height)
    delta_u, ductility = failure.capacity(record)
    delta_a = demand.allowable(response, delta_u, record)
    record.begin(f"{prefix}Earthquake demand")
    flexure_first = [Check("shear_margin", 1, failure.margin, "", strict=True)]
    if failure.mode == "flexure" and ductility < 1:
        flexure_first.append(Check("ductility", 1, ductility, ""))
    if cutoff:
        flexure_first.append(Check("cutoff", LEAST_RATIO, cutoff.ratio, ""))
    return Outcome(
        response, shear, V_P, delta_a, demand.check(response, failure, delta_a, record), flexure_first
    )
