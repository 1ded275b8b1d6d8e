"""How far its earthquake pushes a pier."""

import math
from dataclasses import dataclass

from mechanics.check import Check
from mechanics.earthquakes.motion import Motion
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.piers import springs
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

JRA = DEMAND.cite()


@equation("W_T", "N", "Weight that sets the period", DEMAND.cite(evidence="unconfirmed"))
def swaying_weight(W_U: float, W_P: float) -> float:
    return W_U + 0.3 * W_P


@equation("T", "s", "Period", STATICS)
def period(W_T: float, lam: float, delta_e: float, V_y: float) -> float:
    return 2 * pi * sqrt(W_T * lam * delta_e / (9806.65 * V_y))


@equation("T", "s", "The same, of the stiffened pier", DEMAND.assume())
def stiffened_period(T: float, lam: float, k_t: float) -> float:
    return T * sqrt((lam - 1 + 1 / k_t) / lam)


@equation(
    "W", "N", "Seismic weight, with all of a pier that fails in shear", DEMAND.cite(evidence="unconfirmed")
)
def whole_weight(W_U: float, W_P: float) -> float:
    return W_U + W_P


@equation("R", "", "Elastic force over the yield force", STATICS)
def strength_ratio(c_z: float, S_0: float, W: float, V_y: float) -> float:
    return c_z * S_0 * W / (980.665 * V_y)


# The springs stay elastic, so all of the system's plastic displacement is the pier's.
@equation("mu_d", "", "Ductility demand", STATICS)
def ductility_demand(mu_s: float, lam: float) -> float:
    return mu_s if mu_s <= 1 else 1 + lam * (mu_s - 1)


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


@equation("V_min", "N", "Least strength", JRA)
def least_strength(k_0: float, c_z: float, W: float) -> float:
    return k_0 * c_z * W


@dataclass(frozen=True)
class Shaking:
    """What a spectrum makes of a pier."""

    period: float
    acceleration: float  # with the zone factor
    weight: float
    flexibility: float  # of the pier on its springs, over its own
    ductility: float


@dataclass(frozen=True)
class Demand:
    shaking: Shaking | None  # None where the ductility was given
    ductility: float
    displacement: float
    deck_displacement: float
    residual: float
    p_delta_share: float
    checks: list[Check]


def check(capacity: Capacity, motion: Motion | None, record: Record) -> Demand | None:
    pier = capacity.pushover.pier
    record.begin("Earthquake demand")
    if motion and pier.seismic_weight:
        shaking = _shake(capacity, motion, pier.seismic_weight, record)
        mu_d, lam = shaking.ductility, shaking.flexibility
    elif pier.fields.ductility_demand:
        shaking, mu_d, lam = None, pier.fields.ductility_demand, springs.rigid(record)
    else:
        return None
    return at_ductility(capacity, motion, shaking, mu_d, lam, record)


def at_ductility(
    capacity: Capacity,
    motion: Motion | None,
    shaking: Shaking | None,
    mu_d: float,
    lam: float,
    record: Record,
) -> Demand:
    pier, (V_y, delta_e, *_) = capacity.pushover.pier, capacity.resistance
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
        V_d = record(required_force, mu_d, V_y, V_y0) if shaking else record(force_at_ductility, mu_d, V_y0)
        checks.append(Check("force", V_d, V_pk, "N"))
    if motion and shaking and motion.least_coefficient:
        k_0 = record.value("k_0", motion.least_coefficient, "", "Least seismic coefficient", JRA)
        V_min = record(least_strength, k_0, motion.zone_factor, shaking.weight)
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
    return Demand(shaking, mu_d, delta_d, delta, delta_r, V_P / V_y, checks)


def _shake(capacity: Capacity, motion: Motion, W: float, record: Record) -> Shaking:
    pier, (V_y, delta_e, *_) = capacity.pushover.pier, capacity.resistance
    lam = springs.flexibility(capacity.pushover.column, V_y, delta_e, record)
    if pier.deck_weight is None:
        W_T = record.value("W_T", W, "N", "Weight that sets the period", STATICS)
    else:
        W_T = record(swaying_weight, pier.deck_weight, pier.own_weight)
    T = record(period, W_T, lam, delta_e, V_y)
    if (k_t := capacity.pushover.column.stiffening) != 1:
        T = record(stiffened_period, T, lam, k_t)
    if capacity.mode == "shear" and pier.deck_weight is not None:
        W = record(whole_weight, pier.deck_weight, pier.own_weight)
    c_z = record.restate("c_z", motion.zone_factor, "", "Zone factor")
    if pier.springs.sway and pier.springs.rotation:  # or else the base is still taken as rigid
        T_s = _reached_by_yielding(motion, T, W / V_y)
        record.value(
            "T_s", T_s, "s", "Period of the highest acceleration that yielding reaches", DEMAND.assume()
        )
    else:
        T_s = motion.strongest_between(T, math.inf)
        record.value(
            "T_s",
            T_s,
            "s",
            "Period of the highest acceleration from T on, as no base is rigid",
            DEMAND.assume(),
        )
    S_0 = motion.acceleration(T_s, record)
    mu_s = motion.ductility(record(strength_ratio, c_z, S_0, W, V_y), T, record)
    return Shaking(T, c_z * S_0, W, lam, record(ductility_demand, mu_s, lam))


def _reached_by_yielding(motion: Motion, T: float, weight_ratio: float) -> float:
    """Yielding lengthens the period by the root of the ductility, which may take it up the spectrum."""
    T_s = T
    for _ in range(100):
        R = strength_ratio(motion.zone_factor, motion.acceleration(T_s, QUIET), weight_ratio, 1)
        T_s, before = motion.strongest_between(T, T * math.sqrt(max(motion.ductility(R, T, QUIET), 1))), T_s
        if T_s - before < 1e-9:
            break
    return T_s
