"""How far a pier may safely be pushed."""

from mechanics.equations import Record, equation
from mechanics.piers.capacity.fitted import FITTED
from mechanics.piers.pushover.envelope import axial_ratio
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import ALLOWABLE, DEMAND


@equation("alpha", "", "Safety factor on the plastic displacement", ALLOWABLE.cite())
def safety_factor(k_n: float, n: float) -> float:
    return 1.5 + k_n * max(n, 0)


@equation("delta_a", "mm", "Allowable displacement", DEMAND.cite())
def allowable_displacement(delta_u: float, delta_y: float, alpha: float) -> float:
    return delta_u if delta_u <= delta_y else delta_y + (delta_u - delta_y) / alpha


def allowable(pushover: Pushover, delta_u: float, record: Record) -> float:
    pier, section = pushover.pier, pushover.span.section
    if section.is_disc:
        k_n = record.value(
            "k_n", 0.0, "", "Added for axial load: nothing, for a solid circle", ALLOWABLE.cite()
        )
    else:
        k_n = record.value("k_n", FITTED.axial_safety, "", "Added for axial load", ALLOWABLE.cite())
    alpha = record(safety_factor, k_n, axial_ratio(pier.axial_load, section.gross_area, pier.fc))
    return record(allowable_displacement, delta_u, pushover.envelope.yield_displacement, alpha)
