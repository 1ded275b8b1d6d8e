"""The demand by time histories: the static checks again, with the displacement that motions give."""

from mechanics.check import Check
from mechanics.earthquakes import matching
from mechanics.earthquakes.dynamics import USUAL_DAMPING
from mechanics.earthquakes.oscillator import Response
from mechanics.equations import Record, equation
from mechanics.messages import time_history as say
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import model
from mechanics.piers.demand.checks import Demand, at_ductility
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.registry.method import STATICS
from mechanics.registry.piers import HISTORY

ENOUGH_FOR_A_MEAN = 7
DECIDING_PERIODS = (0.05, 4.0)  # s, within which the motions match at the period and as it lengthens
SOLVED = HISTORY.cite("solved", "derived")


@equation("mu_d", "", "Ductility demand", STATICS)
def ductility_demand(delta_h: float, delta_e: float) -> float:
    return delta_h / delta_e


@equation("mu_d", "", "Ductility demand, with a margin as the time histories decide", HISTORY.assume())
def deciding_ductility(delta_h: float, delta_e: float) -> float:
    return 1.1 * delta_h / delta_e


def under_matched_motions(capacity: Capacity, earthquake: SpectralDemand, record: Record) -> Demand | None:
    """None where the period is beyond those that the motions are matched to."""
    oscillator = model.oscillator(capacity, earthquake.weight, earthquake.flexibility.ratio, USUAL_DAMPING)
    if not DECIDING_PERIODS[0] <= oscillator.period <= DECIDING_PERIODS[1]:
        record.warn(say.STATIC_RULE_DECIDES(period_s=oscillator.period))
        return None
    matched = matching.matched(earthquake.motion)
    response = oscillator.respond(matched.suite, earthquake.scale * matched.scale)
    return at_response(capacity, earthquake, response, record)


def at_response(capacity: Capacity, earthquake: SpectralDemand, response: Response, record: Record) -> Demand:
    """It takes the mean peak of seven motions or more, and otherwise the greatest."""
    peaks = response.peaks
    if len(peaks) >= ENOUGH_FOR_A_MEAN:
        delta_h, title = float(peaks.mean()), "Mean of the motions' peak displacements"
    else:
        delta_h, title = float(peaks.max()), "Greatest of the motions' peak displacements"
    record.value("delta_h", delta_h, "mm", title, SOLVED)
    rule = deciding_ductility if capacity.pushover.pier.is_judged_by_histories else ductility_demand
    demand = at_ductility(
        capacity, earthquake, record(rule, delta_h, capacity.resistance.displacement), record
    )
    if response.overturned:  # no mean makes up for that
        demand.checks.append(Check("stays_upright", len(peaks), len(peaks) - response.overturned, ""))
    return demand
