"""The shear at a pier's base, with the column's own inertia.

Half of the column's weight at the top gives its moment at the base, but too little of its shear.
"""

import math
from typing import NamedTuple

from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.piers.pushover.envelope import Envelope
from mechanics.registry.method import STATICS
from mechanics.registry.piers import OWN_INERTIA
from mechanics.sections.moment_curvature import SOLVED

ASSUMED = OWN_INERTIA.assume()
SHORTEST_PERIOD = 0.001  # s


@equation("T_o", "s", "Period of the column on its foundation, with no deck", ASSUMED)
def own_period(W_P: float, lam_f: float, delta_e: float, V_y: float) -> float:
    return 2 * pi * sqrt(0.2 * W_P * lam_f * delta_e / (9806.65 * V_y))


@equation("k_1", "", "Further share of the column that swings with the deck", ASSUMED)
def share_with_deck(lam_f: float, lam: float, k_top: float) -> float:
    return (0.5 - (0.5 - k_top) / lam_f**3) * lam_f / lam


@equation("k_2", "", "Share of the column that swings by itself under the bearings", ASSUMED)
def share_under_bearings(lam_f: float, lam: float, k_top: float) -> float:
    return (1 - (0.3 - k_top) / lam_f**3) * sqrt(1 - lam_f / lam)


@equation("V_1", "N", "Inertia of the column that adds to the deck's", ASSUMED)
def inertia_with_deck(k_1: float, W_P: float, c_z: float, S_o: float) -> float:
    return k_1 * W_P * c_z * S_o / 980.665


@equation("V_2", "N", "Inertia of the column in its own modes", ASSUMED)
def inertia_in_own_modes(W_P: float, c_z: float, S_max: float, k_2: float, S_o: float) -> float:
    return W_P * c_z * max(0.5 * S_max, k_2 * S_o) / 980.665


@equation("delta_v", "mm", "Displacement up to which shear must hold", ASSUMED)
def checked_displacement(mu_d: float, delta_e: float) -> float:
    return mu_d * delta_e if mu_d <= 1 else (1 + 1.5 * (mu_d - 1)) * delta_e


@equation("V_0", "N", "Force at the top, as far as the pier can carry it", STATICS)
def force_at_top(k_W: float, V_el: float, mu_d: float, V_y: float, V_top: float) -> float:
    return min(k_W * max(V_el, mu_d * V_y), V_top)


@equation("V_b", "N", "Base shear, with the column's own inertia", ASSUMED)
def combined(V_0: float, V_1: float, V_2: float) -> float:
    return sqrt((V_0 + V_1) ** 2 + V_2**2)


class OwnInertia(NamedTuple):
    with_deck: float = 0.0
    in_own_modes: float = 0.0

    def added_to(self, force_at_top: float) -> float:
        return combined(force_at_top, self.with_deck, self.in_own_modes)


class BaseShear(NamedTuple):
    inertia: OwnInertia
    elastic: float  # if the pier did not yield
    asked: float  # at the top, before the pier's strength limits it
    displacement: float  # up to which shear must hold
    ductility: float  # of the envelope there
    check: Check

    def with_stronger_bars(self, envelope: Envelope, shear: ShearCheck) -> Check:
        mu, V_top = envelope.up_to(self.displacement)
        return Check("base_shear", self.inertia.added_to(min(self.asked, V_top)), shear.in_web(mu), "N")


def check(capacity: Capacity, earthquake: SpectralDemand, mu_d: float, record: Record) -> BaseShear:
    envelope, (V_y, delta_e, *_) = capacity.pushover.envelope, capacity.resistance
    inertia = _own_inertia(capacity, earthquake, record)
    delta_v = record(checked_displacement, mu_d, delta_e)
    failure = capacity.shear.failure
    if failure.mode != "flexure" and envelope.deformation.net(failure.point) < delta_v:
        delta_v = envelope.deformation.net(failure.point)
        record.value("delta_v", delta_v, "mm", "Displacement at which it fails in shear anyway", SOLVED)
    mu, V_top = envelope.up_to(delta_v)
    record.value("V_top", V_top, "N", "Largest force up to there, and at least that at yield", SOLVED)
    V_el = record.value("V_el", earthquake.elastic_force, "N", "Force if the pier stayed elastic", SOLVED)
    k_W = (capacity.pushover.pier.seismic_weight or 0.0) / earthquake.weight
    record.value("k_W", k_W, "", "Share of the seismic weight that has half of the column", STATICS)
    V_b = record(combined, record(force_at_top, k_W, V_el, mu_d, V_y, V_top), *inertia)
    V_ub = record.value("V_ub", capacity.shear.in_web(mu), "N", "Least shear strength up to there", SOLVED)
    asked = force_at_top(k_W, V_el, mu_d, V_y, math.inf)
    elastic = max(V_el, inertia.added_to(k_W * V_el))
    return BaseShear(inertia, elastic, asked, delta_v, mu, Check("base_shear", V_b, V_ub, "N"))


def _own_inertia(capacity: Capacity, earthquake: SpectralDemand, record: Record) -> OwnInertia:
    column, spectrum, c_z = capacity.pushover.column, earthquake.spectrum, earthquake.zone_factor
    pier, (V_y, delta_e, *_), lam = column.pier, capacity.resistance, earthquake.flexibility.ratio

    def highest_from(period: float) -> float:
        return spectrum.acceleration(spectrum.strongest_between(period, math.inf), QUIET)

    W_P = record.restate("W_P", pier.own_weight, "N", "Own weight")
    lam_f = record.value(
        "lam_f", earthquake.flexibility.on_foundation, "", "Flexibility ratio without the bearings", STATICS
    )
    T_o = record(own_period, W_P, lam_f, delta_e, V_y)
    S_o = record.value("S_o", highest_from(T_o), "cm/s²", "Highest acceleration from that period on", SOLVED)
    S_max = record.value("S_max", highest_from(SHORTEST_PERIOD), "cm/s²", "Peak of the spectrum", SOLVED)
    k_top = 0.2 if column.shear_span < pier.height else 0.0
    record.value("k_top", k_top, "", "Added share of the column where its top is held from turning", ASSUMED)
    k_1 = record(share_with_deck, lam_f, lam, k_top)
    k_2 = record(share_under_bearings, lam_f, lam, k_top)
    V_1 = record(inertia_with_deck, k_1, W_P, c_z, S_o)
    return OwnInertia(V_1, record(inertia_in_own_modes, W_P, c_z, S_max, k_2, S_o))
