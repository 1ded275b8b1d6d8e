"""The demand on a pier, by whichever way its fields ask for it."""

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.equations import Record
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import histories, spectral, springs
from mechanics.piers.demand.checks import Demand, at_ductility


def demand_on(
    capacity: Capacity, motion: DesignSpectrum | None, record: Record, scale: float = 1.0
) -> Demand | None:
    """`scale` is a factor on the spectrum. None where no earthquake is given."""
    pier = capacity.pushover.pier
    record.begin("Earthquake demand")
    if motion and pier.seismic_weight:
        earthquake = spectral.shake(capacity, motion, pier.seismic_weight, scale, record)
        by_histories = pier.is_judged_by_histories and histories.under_matched_motions(
            capacity, earthquake, record
        )
        return by_histories or at_ductility(capacity, earthquake, earthquake.ductility, record)
    if pier.fields.ductility_demand:
        springs.rigid(record)
        return at_ductility(capacity, None, pier.fields.ductility_demand, record)
    return None
