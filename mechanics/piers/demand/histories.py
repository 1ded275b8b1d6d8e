"""A pier's response to the motions that are matched to its spectrum, and the peak that stands for them."""

from mechanics.earthquakes import matching
from mechanics.earthquakes.dynamics import USUAL_DAMPING
from mechanics.earthquakes.oscillator import Response
from mechanics.equations import Record
from mechanics.messages import time_history as say
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import model
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.registry.piers import HISTORY

ENOUGH_FOR_A_MEAN = 7
DECIDING_PERIODS = (0.05, 4.0)  # s, within which the motions match at the period and as it lengthens
SOLVED = HISTORY.cite("solved", "derived")


def matched_response(capacity: Capacity, earthquake: SpectralDemand, record: Record) -> Response | None:
    """None where the period is beyond those that the motions are matched to."""
    oscillator = model.oscillator(capacity, earthquake.weight, earthquake.flexibility.ratio, USUAL_DAMPING)
    if not DECIDING_PERIODS[0] <= oscillator.period <= DECIDING_PERIODS[1]:
        record.warn(say.STATIC_RULE_DECIDES(period_s=oscillator.period))
        return None
    matched = matching.matched(earthquake.spectrum)
    return oscillator.respond(matched.suite, earthquake.scale * matched.scale)


def peak_displacement(response: Response, record: Record) -> float:
    """The mean peak of seven motions or more, and otherwise the greatest."""
    peaks = response.peaks
    if len(peaks) >= ENOUGH_FOR_A_MEAN:
        delta_h, title = float(peaks.mean()), "Mean of the motions' peak displacements"
    else:
        delta_h, title = float(peaks.max()), "Greatest of the motions' peak displacements"
    record.value("delta_h", delta_h, "mm", title, SOLVED)
    return delta_h
