"""How far its earthquake pushes a pier."""

from dataclasses import dataclass

from mechanics.check import Check
from mechanics.earthquakes import spectra
from mechanics.equations import Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.piers.capacity.failure import Failure
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

JRA = DEMAND.cite()


@equation("V_y", "N", "Force at idealised yield", STATICS)
def yield_force(k_y: float, M_y: float, a: float) -> float:
    return k_y * M_y / a


@equation("T", "s", "Period", STATICS)
def period(W: float, delta_y: float, V_y: float) -> float:
    return 2 * pi * sqrt(W * delta_y / (9806.65 * V_y))


@equation("R", "", "Elastic force over the yield force", STATICS)
def strength_ratio(c_z: float, S_0: float, W: float, V_y: float) -> float:
    return c_z * S_0 * W / (980.665 * V_y)


@equation("mu_d", "", "Ductility demand, by equal energy", JRA)
def ductility_demand(R: float) -> float:
    return R if R <= 1 else (R**2 + 1) / 2


@equation("delta_d", "mm", "Required displacement", STATICS)
def required_displacement(mu_d: float, delta_y: float) -> float:
    return mu_d * delta_y


@equation("delta_r", "mm", "Residual displacement", JRA)
def residual_displacement(mu_d: float, delta_y: float) -> float:
    return 0.6 * (mu_d - 1) * delta_y


@equation("delta_ra", "mm", "Allowable residual displacement", JRA)
def residual_limit(H: float) -> float:
    return H / 100


@equation("V_d", "N", "Force that the earthquake asks for", STATICS)
def required_force(mu_d: float, V_y: float) -> float:
    return min(mu_d, 1) * V_y


@dataclass(frozen=True)
class Demand:
    ductility: float
    displacement: float
    residual: float
    p_delta_share: float
    checks: list[Check]
    period: float | None = None
    acceleration: float | None = None  # with the zone factor


def check(pushover: Pushover, failure: Failure, delta_a: float, record: Record) -> Demand | None:
    pier, fields, envelope = pushover.pier, pushover.pier.fields, pushover.envelope
    if fields.ductility_demand is None and fields.seismic_weight_kn is None:
        return None
    curve, delta_y, T, S_a = envelope.deformation.curve, envelope.yield_displacement, None, None
    V_y = record(yield_force, curve.yield_ratio, curve.first_yield.moment, pushover.span.length)
    if fields.seismic_weight_kn and fields.spectrum and fields.zone_factor:
        W, c_z = fields.seismic_weight_kn * 1000, fields.zone_factor
        T = record(period, W, delta_y, V_y)
        S_0 = spectra.at(fields.spectrum, T, record)
        R = record(strength_ratio, c_z, S_0, W, V_y)
        if R > 1 and (peak := spectra.highest_beyond(fields.spectrum, T)) > S_0:
            S_0 = record.value(
                "S_0", peak, "cm/s²", "Yielding lengthens the period, so the peak is taken", JRA
            )
            R = record(strength_ratio, c_z, S_0, W, V_y)
        mu_d, S_a = record(ductility_demand, R), c_z * S_0
    else:
        mu_d = fields.ductility_demand or 0.0

    delta_d = record(required_displacement, mu_d, delta_y)
    checks, delta_r = [Check("displacement", delta_d, delta_a, "mm")], 0.0
    if (
        delta_a < delta_y
    ):  # the curved envelope reaches the displacement under less force than the idealised one
        record.value("V_pk", failure.peak_force, "N", "Largest force before failure", STATICS)
        checks.append(Check("force", record(required_force, mu_d, V_y), failure.peak_force, "N"))
    if mu_d > 1:
        delta_r = record(residual_displacement, mu_d, delta_y)
        checks.append(Check("residual_displacement", delta_r, record(residual_limit, pier.height), "mm"))
    record.value("delta", delta_d, "mm", "Displacement at which P-delta is checked", STATICS)
    V_P = record(p_delta_loss, pier.axial_load, delta_d, pier.height)
    if V_P > 0:
        record.assume("At the required displacement P-delta may take at most half of the yield force.")
        checks.append(Check("p_delta", V_P, V_y / 2, "N"))
    return Demand(mu_d, delta_d, delta_r, V_P / V_y, checks, T, S_a)
