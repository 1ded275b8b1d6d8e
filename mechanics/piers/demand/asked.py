"""The demand on a pier, by whichever way its fields ask for it."""

from mechanics.earthquakes.motion import Motion
from mechanics.equations import Record
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import histories, spectral, springs
from mechanics.piers.demand.checks import Demand, at_ductility


def demand_on(capacity: Capacity, motion: Motion | None, record: Record, scale: float = 1.0) -> Demand | None:
    """`scale` is a factor on the spectrum. None where no earthquake is given."""
    pier = capacity.pushover.pier
    record.begin("Earthquake demand")
    if motion and pier.seismic_weight:
        shaking = spectral.shake(capacity, motion, pier.seismic_weight, scale, record)
        shaken = pier.is_judged_by_histories and histories.under_matched_motions(capacity, shaking, record)
        return shaken or at_ductility(capacity, shaking, shaking.ductility, record)
    if pier.fields.ductility_demand:
        springs.rigid(record)
        return at_ductility(capacity, None, pier.fields.ductility_demand, record)
    return None
