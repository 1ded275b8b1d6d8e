"""The shear at which a beam's bottom bars lose their bond: by splitting the concrete, or if plain by slip."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import exp, pi, sqrt
from mechanics.members import bars
from mechanics.members.beam_values import BeamValues
from mechanics.registry.beams import AIJ_BOND, HAGIO
from mechanics.registry.method import STATICS

AIJ, ASSUMED = AIJ_BOND.cite(), AIJ_BOND.assume()
USUAL_DIAMETERS = [d_b for d_b in bars.DEFORMED_DIAMETERS_MM.values() if 15 < d_b < 42]
LEAST_DISTANCE = 50.0  # mm, from a face to the centre of a bar whose place is not known


@equation("U", "mm", "Sum of the bottom bars' perimeters", STATICS)
def perimeter(n_b: float, d_b: float) -> float:
    return n_b * pi * d_b


@equation("b_si", "", "Length of a split through the row, in bar diameters", AIJ)
def side_split(b_w: float, n_b: float, d_b: float) -> float:
    return (b_w - n_b * d_b) / (n_b * d_b)


@equation("b_ci", "", "Length of a split at the corner, in bar diameters", AIJ)
def corner_split(c_s: float, c_b: float, d_c: float) -> float:
    return (sqrt(2) * (c_s + c_b) - d_c) / d_c


@equation("k_b", "", "Share of the concrete's bond that corrosion leaves", ASSUMED)
def bond_left(Q_b: float) -> float:
    return exp(-0.12 * Q_b)


@equation("k_st", "MPa", "Bond added by the web's reinforcement", AIJ)
def confined_row(b_si: float, n_x: float, n_b: float, p_w: float, p_e: float) -> float:
    return (b_si + 1) * ((54 + 45 * min(n_x / n_b, 1)) * p_w + (54 + 45 * min(2 / n_b, 1)) * p_e)


@equation("tau_si", "MPa", "Bond stress that splits the row", AIJ)
def row_stress(k_b: float, b_si: float, f_c: float, k_st: float) -> float:
    return k_b * (0.085 * b_si + 0.1) * sqrt(f_c) + k_st


@equation("tau_ci", "MPa", "Bond stress that splits the corner", AIJ)
def corner_stress(
    k_b: float, b_ci: float, f_c: float, p_w: float, n_x: float, p_e: float, b_w: float, d_c: float
) -> float:
    return k_b * (0.085 * b_ci + 0.1) * sqrt(f_c) + 140 * (p_w / n_x + p_e / 2) * b_w / d_c


# The source takes the shorter split alone, so that less cover can give more bond.
@equation("tau_bu", "MPa", "Bond strength", AIJ_BOND.cite("the lower of both splits"))
def bond_stress(tau_si: float, tau_ci: float, f_e: float, b_w: float, U: float) -> float:
    return min(tau_si, tau_ci, f_e * b_w / (2 * U))


@equation("Q_bu", "N", "Shear at bond failure", HAGIO.cite("eq. 10"))
def bond_strength(tau_bu: float, j_t: float, U: float, b_w: float, f_e: float, Q_a: float) -> float:
    return tau_bu * j_t * U + (1 - 2 * tau_bu * U / (b_w * f_e)) * Q_a


# The lower of two recalled values: the fib Model Code's strength, and the AIJ's short-term allowable stress.
@equation("tau_p", "MPa", "Bond stress at which a plain bar slips", ASSUMED)
def slip_stress(k_b: float, f_c: float, f_e: float, b_w: float, U: float) -> float:
    return min(k_b * min(0.3 * sqrt(f_c), 0.09 * f_c, 2), f_e * b_w / (2 * U))


@equation("Q_p", "N", "Shear that truss and arch carry at that stress", ASSUMED)
def slipping_strength(tau_p: float, j_t: float, U: float, b_w: float, f_e: float, Q_a: float) -> float:
    return tau_p * j_t * U + (1 - 2 * tau_p * U / (b_w * f_e)) * Q_a


# Gravity can draw the sagging hinge into the span, to where the shear is nil.
@equation("L_b", "mm", "Length in which a bar turns from compression to tension", ASSUMED)
def bond_length(L: float, Q_mu: float, Q_0: float, d: float) -> float:
    return max(L - d, 0) if Q_mu >= 2 * Q_0 else max(L * Q_mu / (2 * Q_0) - d, 0)


# Plain bars are taken at no less than the 3000 kgf/cm² that old ones commonly have.
@equation("Q_f", "N", "Shear in proportion to the bond that yields a bar both ways in that length", ASSUMED)
def anchored_strength(Q_mu: float, tau_p: float, L_b: float, sigma_y: float, d_c: float) -> float:
    return Q_mu * 4 * tau_p * L_b / (2 * max(sigma_y, 294) * d_c)


@equation("Q_bu", "N", "Shear at bond failure of plain bars", ASSUMED)
def plain_strength(Q_p: float, Q_f: float, Q_bu: float) -> float:
    return min(max(Q_p, Q_f), Q_bu)


class Row(NamedTuple):
    """The outer row of bottom bars."""

    bars: float
    mean_diameter: float
    corner_diameter: float
    side: float  # from the side face to the corner bar's centre
    below: float


@dataclass(frozen=True)
class Truss:
    """What the seismic check gives the bond of its bars."""

    beam: BeamValues
    j_t: float
    f_e: float
    Q_a: float
    p_w: float
    L: float
    Q_0: float
    Q_mu: float
    sigma_y: float


def strength(truss: Truss, p_e: float, record: Record) -> float:
    """`p_e` is the ratio of any reinforcement on the web's faces."""
    beam = truss.beam
    if beam.bottom.outer:
        row = _given_row(beam)
    else:
        record.assume(
            "The bottom bars are given by their area alone. Their bond is that of the worst size from 16 to "
            "41 mm, with only one row counted."
        )
        row = min(_possible_rows(beam), key=lambda row: _of_row(truss, row, p_e, QUIET))
    if beam.bottom.inner:
        record.assume("The second row of bottom bars adds no bond strength.")
    return _of_row(truss, row, p_e, record)


def _given_row(beam: BeamValues) -> Row:
    bottom, side = beam.bottom, beam.fields.bar_side_distance_mm or 0.0
    return Row(bottom.count, bottom.breadth / bottom.count, bottom.outer[0].diameter, side, beam.outer_row)


def _possible_rows(beam: BeamValues) -> list[Row]:
    """Of each size, as many as the area makes and a row holds at 2.5 diameters apart."""
    below = min(beam.outer_row, LEAST_DISTANCE)
    side, rows = beam.fields.bar_side_distance_mm or below, []
    largest = min(math.sqrt(2 * beam.bottom.area / math.pi), beam.width / 4)  # there are at least two
    for d_b in {min(usual, largest) for usual in USUAL_DIAMETERS}:
        room = max((beam.width - 2 * LEAST_DISTANCE) / (2.5 * d_b) + 1, 2)
        rows.append(Row(min(4 * beam.bottom.area / (math.pi * d_b**2), room), d_b, d_b, side, below))
    return rows


def _of_row(truss: Truss, row: Row, p_e: float, record: Record) -> float:
    beam, f_e, p_w = truss.beam, truss.f_e, truss.p_w
    b_w, f_c, Q_b = beam.width, beam.fc, beam.fields.bar_loss_percent
    n_b = record.restate("n_b", row.bars, "", "Bars in the outer row")
    d_b = record.restate("d_b", row.mean_diameter, "mm", "Mean diameter of the outer row")
    d_c = record.restate("d_c", row.corner_diameter, "mm", "Diameter of the corner bars")
    c_s = record.restate("c_s", row.side, "mm", "Side face to bar centre")
    c_b = record.restate("c_b", row.below, "mm", "Bottom face to bar centre")
    n_x = record.restate("n_x", beam.stirrups.legs if beam.stirrups else 2, "", "Legs across the web")
    k_b = record(bond_left, Q_b) if Q_b else record.restate("k_b", 1.0, "", "Share of the bond: no corrosion")

    U, b_si, b_ci = (
        record(perimeter, n_b, d_b),
        record(side_split, b_w, n_b, d_b),
        record(corner_split, c_s, c_b, d_c),
    )
    tau_si = record(row_stress, k_b, b_si, f_c, record(confined_row, b_si, n_x, n_b, p_w, p_e))
    tau_ci = record(corner_stress, k_b, b_ci, f_c, p_w, n_x, p_e, b_w, d_c)
    tau_bu = record(bond_stress, tau_si, tau_ci, f_e, b_w, U)
    Q_bu = record(bond_strength, tau_bu, truss.j_t, U, b_w, f_e, truss.Q_a)
    if beam.fields.bar_surface != "plain":
        return Q_bu

    tau_p = record(slip_stress, k_b, f_c, f_e, b_w, U)
    Q_p = record(slipping_strength, tau_p, truss.j_t, U, b_w, f_e, truss.Q_a)
    L_b = record(bond_length, truss.L, truss.Q_mu, truss.Q_0, beam.effective_depth)
    Q_f = record(anchored_strength, truss.Q_mu, tau_p, L_b, truss.sigma_y, d_c)
    return record(plain_strength, Q_p, Q_f, Q_bu)
