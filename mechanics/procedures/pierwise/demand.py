"""The demand on a pier, by whichever way its fields ask for it."""

from mechanics.check import Check
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.oscillator import Response
from mechanics.equations import Record, equation, headings
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import histories, spectral, springs
from mechanics.piers.demand.demand import Demand
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.procedures.pierwise.checks import at_ductility
from mechanics.registry.method import STATICS
from mechanics.registry.piers import HISTORY


@equation("mu_d", "", "Ductility demand", STATICS)
def ductility_demand(delta_h: float, delta_e: float) -> float:
    return delta_h / delta_e


@equation("mu_d", "", "Ductility demand, with a margin as the time histories decide", HISTORY.assume())
def deciding_ductility(delta_h: float, delta_e: float) -> float:
    return 1.1 * delta_h / delta_e


def demand_on(
    capacity: Capacity, spectrum: DesignSpectrum | None, record: Record, scale: float
) -> Demand | None:
    """`scale` is a factor on the spectrum. None where no earthquake is given."""
    pier = capacity.pushover.pier
    record.begin(headings.DEMAND)
    if spectrum and pier.seismic_weight:
        earthquake = spectral.spectral_demand(capacity, spectrum, pier.seismic_weight, scale, record)
        if pier.is_judged_by_histories and (
            response := histories.matched_response(capacity, earthquake, record)
        ):
            return at_response(capacity, earthquake, response, record)
        return at_ductility(capacity, earthquake, earthquake.ductility, record)
    if pier.fields.ductility_demand:
        springs.rigid(record)
        return at_ductility(capacity, None, pier.fields.ductility_demand, record)
    return None


def at_response(capacity: Capacity, earthquake: SpectralDemand, response: Response, record: Record) -> Demand:
    """The static checks again, with the displacement that the motions give."""
    delta_h = histories.peak_displacement(response, record)
    rule = deciding_ductility if capacity.pushover.pier.is_judged_by_histories else ductility_demand
    mu_d = record(rule, delta_h, capacity.resistance.displacement)
    demand = at_ductility(capacity, earthquake, mu_d, record)
    if response.overturned:  # no mean makes up for that
        motions = len(response.peaks)
        demand.checks.append(Check("stays_upright", motions, motions - response.overturned, ""))
    return demand
