"""The static rule: the period of a pier, the acceleration there, and the ductility that follows."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand import springs
from mechanics.piers.demand.springs import Flexibility
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

ASSUMED = DEMAND.assume()


@equation("W_T", "N", "Weight that sets the period", DEMAND.cite(evidence="unconfirmed"))
def swaying_weight(W_U: float, W_P: float) -> float:
    return W_U + 0.3 * W_P


@equation("T", "s", "Period", STATICS)
def period(W_T: float, lam: float, delta_e: float, V_y: float) -> float:
    return 2 * pi * sqrt(W_T * lam * delta_e / (9806.65 * V_y))


@equation("T", "s", "The same, of the stiffened pier", ASSUMED)
def stiffened_period(T: float, lam: float, k_t: float) -> float:
    return T * sqrt((lam - 1 + 1 / k_t) / lam)


@equation(
    "W", "N", "Seismic weight, with all of a pier that fails in shear", DEMAND.cite(evidence="unconfirmed")
)
def whole_weight(W_U: float, W_P: float) -> float:
    return W_U + W_P


@equation("S_0", "cm/s²", "Spectral acceleration, with the relief that the springs earn", ASSUMED)
def relieved(S_0: float, q_f: float, S_r: float) -> float:
    return S_0 - q_f * (S_0 - S_r)


@equation("R", "", "Elastic force over the yield force", STATICS)
def strength_ratio(c_z: float, S_0: float, W: float, V_y: float) -> float:
    return c_z * S_0 * W / (980.665 * V_y)


@equation("mu_s", "", "Ductility of the whole system, no less than under a lighter deck", ASSUMED)
def as_under_lighter_deck(mu_s: float, mu_l: float) -> float:
    return max(mu_s, mu_l)


# The springs stay elastic, so all of the system's plastic displacement is the pier's.
@equation("mu_d", "", "Ductility demand", STATICS)
def ductility_demand(mu_s: float, lam: float) -> float:
    return mu_s if mu_s <= 1 else 1 + lam * (mu_s - 1)


@dataclass(frozen=True)
class SpectralDemand:
    """What a spectrum makes of a pier."""

    spectrum: DesignSpectrum
    scale: float  # on the spectrum: 1, but in the search for the spectrum factor
    period: float
    acceleration: float  # with the zone factor
    weight: float
    flexibility: Flexibility
    elastic_force: float  # if the pier did not yield
    ductility: float

    @property
    def zone_factor(self) -> float:
        return self.scale * self.spectrum.zone_factor


class Periods(NamedTuple):
    calculated: float
    longest: float  # before yield: with all of the column swinging, as it does on a soft foundation


class Sway(NamedTuple):
    """The static rule's answer for one weight of deck."""

    acceleration: float  # with the zone factor
    strength_ratio: float
    ductility: float  # of the whole system


def takes_whole_weight(capacity: Capacity) -> bool:
    return capacity.mode == "shear" and capacity.pushover.pier.deck_weight is not None


def spectral_demand(
    capacity: Capacity, spectrum: DesignSpectrum, W: float, scale: float, record: Record
) -> SpectralDemand:
    """`W` is the seismic weight, with half of the column."""
    pier, (V_y, delta_e, *_) = capacity.pushover.pier, capacity.resistance
    flexibility = springs.flexibility(capacity.pushover.column, V_y, delta_e, record)
    if pier.deck_weight is None:
        W_T = record.value("W_T", W, "N", "Weight that sets the period", STATICS)
    else:
        W_T = record(swaying_weight, pier.deck_weight, pier.own_weight)
    T = record(period, W_T, flexibility.ratio, delta_e, V_y)
    if (k_t := capacity.pushover.column.stiffening) != 1:
        T = record(stiffened_period, T, flexibility.ratio, k_t)
    if takes_whole_weight(capacity):
        W = record(whole_weight, pier.deck_weight or 0.0, pier.own_weight)
    c_z = record.restate("c_z", scale * spectrum.zone_factor, "", "Zone factor")
    W_all = W if takes_whole_weight(capacity) else W + pier.own_weight / 2

    def with_less_deck(less: float, record: Record) -> Sway:
        periods = Periods(T * math.sqrt(1 - less / W_T), T * math.sqrt((W_all - less) / W_T))
        return _sway(spectrum, c_z, periods, W - less, V_y, flexibility.relief, record)

    own = with_less_deck(0.0, record)
    lighter = [
        with_less_deck(less, QUIET) for less in _weights_to_take_off(spectrum, T, W_T, pier.deck_weight)
    ]
    R = max(sway.strength_ratio for sway in (own, *lighter))
    mu_s, mu_l = own.ductility, max(sway.ductility for sway in (own, *lighter))
    if mu_l > mu_s:
        record.value("mu_l", mu_l, "", "Greatest ductility of the system under any lighter deck", ASSUMED)
        mu_s = record(as_under_lighter_deck, mu_s, mu_l)
    mu_d = record(ductility_demand, mu_s, flexibility.ratio)
    return SpectralDemand(spectrum, scale, T, own.acceleration, W, flexibility, R * V_y, mu_d)


def _sway(
    spectrum: DesignSpectrum,
    c_z: float,
    periods: Periods,
    W: float,
    V_y: float,
    relief: float,
    record: Record,
) -> Sway:
    T = periods.calculated
    T_s = spectrum.strongest_between(T, math.inf)
    record.value(
        "T_s", T_s, "s", "Period of the highest acceleration from T on, as no base is rigid", ASSUMED
    )
    S_0 = spectrum.acceleration(T_s, record)
    if relief and T_s > T:
        T_r = _reached_by_yielding(spectrum, c_z, periods, W / V_y)
        record.value("T_r", T_r, "s", "Period of the highest acceleration that yielding reaches", ASSUMED)
        S_r = record.value("S_r", spectrum.acceleration(T_r, QUIET), "cm/s²", "Acceleration there", ASSUMED)
        q_f = record.value("q_f", relief, "", "Share of the relief that the springs earn", ASSUMED)
        S_0 = record(relieved, S_0, q_f, S_r)
    R = record(strength_ratio, c_z, S_0, W, V_y)
    return Sway(c_z * S_0, R, spectrum.ductility(R, T, record))


def _reached_by_yielding(
    spectrum: DesignSpectrum, c_z: float, periods: Periods, weight_ratio: float
) -> float:
    """Yielding lengthens the period by the root of the ductility, which may take it up the spectrum."""
    T = T_s = periods.calculated
    for _ in range(100):
        R = strength_ratio(c_z, spectrum.acceleration(T_s, QUIET), weight_ratio, 1)
        lengthened = periods.longest * math.sqrt(max(spectrum.ductility(R, T, QUIET), 1))
        T_s, before = spectrum.strongest_between(T, lengthened), T_s
        if T_s - before < 1e-9:
            break
    return T_s


def _weights_to_take_off(spectrum: DesignSpectrum, T: float, W_T: float, W_U: float | None) -> list[float]:
    """Those that leave no deck at all, or bring the period to a corner of the spectrum.

    Less of the column sets the period than the force. So where the spectrum falls steeply, a lighter deck
    can ask for more, and it asks for most at one of these.
    """
    to_corners = [W_T * (1 - (corner / T) ** 2) for corner in spectrum.corners if corner < T]
    if not (to_corners and W_U):
        return []
    return [W_U, *(weight for weight in to_corners if weight < W_U)]
