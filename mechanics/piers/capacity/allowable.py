"""How far a pier may safely be pushed."""

from mechanics.equations import Record, equation
from mechanics.piers.capacity.fitted import FITTED
from mechanics.piers.capacity.resistance import Resistance
from mechanics.piers.pushover.envelope import axial_ratio
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import ALLOWABLE, DEMAND

FIT = ALLOWABLE.cite()
FOR_AXIAL_LOAD = "Added for axial load; nothing for a solid circle"


@equation("alpha", "", "Safety factor on the plastic displacement", FIT)
def safety_factor(k_n: float, n: float) -> float:
    return 1.5 + k_n * max(n, 0)


@equation("delta_a", "mm", "Allowable displacement", DEMAND.cite())
def allowable_displacement(delta_x: float, delta_e: float, alpha: float) -> float:
    return delta_x if delta_x <= delta_e else delta_e + (delta_x - delta_e) / alpha


@equation("alpha_x", "", "Safety factor on the expected plastic displacement", FIT)
def expected_factor(k_x: float, n: float) -> float:
    return 1.5 + k_x * max(n, 0)


@equation("delta_a", "mm", "The same, within a share of what is expected", FIT)
def within_expected(delta_a: float, delta_e: float, delta_best: float, alpha_x: float) -> float:
    return min(delta_a, delta_e + max(delta_best - delta_e, 0) / alpha_x)


@equation("delta_a", "mm", "The same, while P-delta leaves half of the yield force", ALLOWABLE.assume())
def while_stable(delta_a: float, V_y: float, H: float, P: float) -> float:
    return min(delta_a, V_y * H / (2 * P))


def allowable(
    pushover: Pushover, resistance: Resistance, delta_x: float, delta_best: float, record: Record
) -> float:
    """`delta_x` is where the pier fails, and `delta_best` where it is expected to."""
    pier, section, delta_e = pushover.pier, pushover.span.section, resistance.displacement
    n, unlike_disc = axial_ratio(pier.axial_load, section.gross_area, pier.fc), 1 - section.likeness_to_disc
    k_n = record.value("k_n", unlike_disc * FITTED.axial_safety, "", FOR_AXIAL_LOAD, FIT)
    delta_a = record(allowable_displacement, delta_x, delta_e, record(safety_factor, k_n, n))
    k_x = record.value("k_x", unlike_disc * FITTED.expected_safety, "", FOR_AXIAL_LOAD, FIT)
    delta_a = record(within_expected, delta_a, delta_e, delta_best, record(expected_factor, k_x, n))
    if pier.axial_load > 0:
        delta_a = record(while_stable, delta_a, resistance.force, pier.height, pier.axial_load)
    return delta_a
