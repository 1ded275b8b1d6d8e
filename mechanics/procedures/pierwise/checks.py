"""The checks on a pier: at the ductility that its earthquake asks for, or of its ductility alone."""

from mechanics.check import Check
from mechanics.equations import Record, equation
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.demand import base_shear
from mechanics.piers.demand.demand import Demand
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.piers.verdict import LEAST_DUCTILITY
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ALLOWABLE, DEMAND

JRA = DEMAND.cite()


@equation("delta_d", "mm", "Required displacement", STATICS)
def required_displacement(mu_d: float, delta_e: float) -> float:
    return mu_d * delta_e


@equation("delta", "mm", "Displacement of the deck, at which P-delta is checked", DEMAND.assume())
def deck_displacement(mu_d: float, lam: float, delta_e: float) -> float:
    return (mu_d + (lam - 1) * min(mu_d, 1)) * delta_e


@equation("delta_r", "mm", "Residual displacement", JRA)
def residual_displacement(mu_d: float, delta_e: float) -> float:
    return 0.6 * max(mu_d - 1, 0) * delta_e


@equation("delta_ra", "mm", "Allowable residual displacement", JRA)
def residual_limit(H: float) -> float:
    return H / 100


# Corrosion must not lower this, as it would by letting the pier yield sooner.
@equation("V_d", "N", "Force that the earthquake asks for", STATICS)
def required_force(mu_d: float, V_y: float, V_y0: float) -> float:
    return min(mu_d * V_y, V_y0)


@equation("V_d", "N", "Force that the earthquake asks for", STATICS)
def force_at_ductility(mu_d: float, V_y0: float) -> float:
    return min(mu_d, 1) * V_y0


@equation("V_min", "N", "Minimum lateral strength", JRA)
def least_strength(k_0: float, c_z: float, W: float) -> float:
    return k_0 * c_z * W


@equation("V_P", "N", "Force lost to P-delta at twice the yield displacement", ALLOWABLE.assume())
def loss_when_ductile(P: float, delta_e: float, H: float) -> float:
    return 2 * P * delta_e / H


def at_ductility(
    capacity: Capacity, earthquake: SpectralDemand | None, mu_d: float, record: Record
) -> Demand:
    pier, (V_y, delta_e, *_) = capacity.pushover.pier, capacity.resistance
    lam = earthquake.flexibility.ratio if earthquake else 1.0
    delta_d = record(required_displacement, mu_d, delta_e)
    checks = [Check("displacement", delta_d, capacity.allowable, "mm")]
    V_pk = record.value("V_pk", capacity.peak_force, "N", "Largest force before failure", STATICS)
    if capacity.mode == "shear" or capacity.allowable < delta_e:
        # The curved envelope reaches a displacement under less force than the idealised one does.
        V_y0 = record.value(
            "V_y0",
            V_y / capacity.resistance.left_by_corrosion,
            "N",
            "Yield force before any corrosion",
            STATICS,
        )
        V_d = (
            record(required_force, mu_d, V_y, V_y0) if earthquake else record(force_at_ductility, mu_d, V_y0)
        )
        checks.append(Check("force", V_d, V_pk, "N"))
    if earthquake and earthquake.spectrum.least_coefficient:
        k_0 = record.value(
            "k_0", earthquake.spectrum.least_coefficient, "", "Minimum seismic coefficient", JRA
        )
        V_min = record(least_strength, k_0, earthquake.zone_factor, earthquake.weight)
        checks.append(Check("least_strength", V_min, min(V_y, V_pk), "N"))
    delta_r = record(residual_displacement, mu_d, delta_e)
    if pier.fields.performance == "repairable":
        delta_ra = record(residual_limit, pier.height)
        if delta_r > 0:
            checks.append(Check("residual_displacement", delta_r, delta_ra, "mm"))
    delta = record(deck_displacement, mu_d, lam, delta_e)
    V_P = record(p_delta_loss, pier.axial_load, delta, pier.height)
    if V_P > 0:
        record.assume("At the required displacement P-delta may take at most half of the yield force.")
        checks.append(Check("p_delta", V_P, V_y / 2, "N"))
    at_base = base_shear.check(capacity, earthquake, mu_d, record) if earthquake else None
    if at_base:
        checks.append(at_base.check)
    return Demand(earthquake, at_base, mu_d, delta_d, delta, delta_r, V_P / V_y, checks)


def ductile(capacity: Capacity, demand: Demand | None, record: Record) -> list[Check]:
    """That flexure comes first. With no demand they decide the verdict, and so ask for more."""
    pier, resists = capacity.pushover.pier, capacity.resistance
    checks = [Check("shear_margin", 1, capacity.shear.failure.margin, "", strict=True)]
    if capacity.cutoff:
        checks.append(Check("cutoff", LEAST_RATIO, capacity.cutoff.ratio, ""))
    if demand and capacity.mode == "flexure" and capacity.ductility < 1:
        checks.append(Check("ductility", 1, capacity.ductility, ""))
    if not demand and (capacity.mode == "flexure" or capacity.ended_early):
        checks.append(Check("ductility", LEAST_DUCTILITY, capacity.ductility, ""))
        if pier.axial_load > 0:
            V_P = record(loss_when_ductile, pier.axial_load, resists.displacement, pier.height)
            checks.append(Check("p_delta", V_P, resists.force / 2, "N"))
    return checks
