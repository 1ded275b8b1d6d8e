"""Whether a column passes, by the method that decides, and why."""

from dataclasses import dataclass

from mechanics.check import Check, weakest
from mechanics.equations import Record
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers import demand
from mechanics.piers.capacity import shear
from mechanics.piers.capacity.allowable import allowable
from mechanics.piers.capacity.cutoff import LEAST_RATIO, Cutoff
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.demand import Demand
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.piers.pushover.push import Pushover


@dataclass(frozen=True)
class Judgement:
    pushover: Pushover
    cutoff: Cutoff | None
    shear: ShearCheck
    p_delta_loss: float
    allowable_displacement: float
    demand: Demand | None
    flexure_first: list[Check]

    @property
    def method(self) -> str:
        return self.pushover.span.deciding_method

    @property
    def checks(self) -> list[Check]:
        """With a demand, a pier passes if it meets it. With none, if it fails in flexure."""
        return self.demand.checks if self.demand else self.flexure_first

    @property
    def passes(self) -> bool:
        return weakest(self.checks).holds

    def reasons(self) -> list[Message]:
        mode, limit = self.shear.failure.mode, self.shear.limit
        failure = say.FAILURE(mode=mode, limit=limit)
        if self.demand is None:
            return [failure, say.BEFORE_YIELD()] if mode == "flexure" and not self.passes else [failure]
        if self.passes:
            met = say.MEETS_DEMAND(
                required_mm=self.demand.displacement, allowed_mm=self.allowable_displacement
            )
            return [met, say.FAILURE_BEYOND_DEMAND(mode=mode, limit=limit)]
        check = weakest(self.checks)
        return [say.MISSES_DEMAND(), say.CHECK_SHORT(check=check.name, shortfall=check.shortfall()), failure]


def judge(pushover: Pushover, cutoff: Cutoff | None, record: Record, prefix: str = "") -> Judgement:
    pier, method = pushover.pier, pushover.span.deciding_method
    record.begin(f"{prefix}Shear strength ({method})")
    checked = shear.check(pushover, method, cutoff, record)
    checked.write_down(record, prefix)
    failure = checked.failure
    V_P = record(p_delta_loss, pier.axial_load, failure.point.displacement, pier.height)
    delta_u, ductility = failure.capacity(record)
    delta_a = allowable(pushover, delta_u, record)

    record.begin(f"{prefix}Earthquake demand")
    flexure_first = [Check("shear_margin", 1, failure.margin, "", strict=True)]
    if failure.mode == "flexure" and ductility < 1:
        flexure_first.append(Check("ductility", 1, ductility, ""))
    if cutoff:
        flexure_first.append(Check("cutoff", LEAST_RATIO, cutoff.ratio, ""))
    asked = demand.check(pushover, failure, delta_a, record)
    return Judgement(pushover, cutoff, checked, V_P, delta_a, asked, flexure_first)
