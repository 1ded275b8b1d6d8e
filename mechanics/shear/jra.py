"""The shear strength of the Japan Road Association. It drops in one step, once the pier has yielded."""

import numpy as np

from mechanics.equations import Record, equation, titles
from mechanics.registry.method import STATICS
from mechanics.registry.piers import JRA
from mechanics.shear.beam_span import warn_outside
from mechanics.shear.span import ShearSpan, Strength, no_hoops

SOURCE, RECALLED = JRA.cite(), JRA.cite(evidence="unconfirmed")
CORNERS = (1.0,)

CONCRETE = (21, 24, 27, 30, 40, 50, 60), (0.33, 0.35, 0.36, 0.37, 0.41, 0.44, 0.47)
SIZE = (1000, 3000, 5000, 10_000), (1.0, 0.7, 0.6, 0.5)
STEEL = (0.002, 0.003, 0.005, 0.01), (0.9, 1.0, 1.2, 1.5)


@equation("p_th", "", "Ratio of the bars in the tension half", SOURCE)
def half_ratio(A_th: float, b_w: float, d: float) -> float:
    return A_th / (b_w * d)


@equation("V_c", "N", "Concrete share before cycling", SOURCE)
def concrete_share(c_e: float, c_pt: float, tau_c: float, b_w: float, d: float) -> float:
    return c_e * c_pt * tau_c * b_w * d


@equation("V_s", "N", "Hoop share", SOURCE)
def hoop_share(A_v: float, f_yt: float, d: float, a: float, s: float) -> float:
    return A_v * min(f_yt, 345) * min(d / 1.15, a) / s


@equation("V_uk", "N", "Shear strength (Ps0 before yield, Ps after)", RECALLED)
def degraded_strength(mu: float, V_c: float, V_s: float, c_c: float) -> float:
    return V_c + V_s if mu < 1 else c_c * V_c + V_s


def _read(table: tuple[tuple[float, ...], tuple[float, ...]], x: float, falls_below: bool) -> float:
    """Linear between the entries. Below the first, a value that falls goes on falling with the cube root."""
    shortfall = min(x / table[0][0], 1) ** (1 / 3) if falls_below else 1
    return float(np.interp(x, *table)) * shortfall


def strength(span: ShearSpan, record: Record) -> Strength:
    web, hoops, d = span.section.web, span.stirrups, span.section.web.effective_depth
    A_th = record.value("A_th", web.tension_half, "mm²", "Area of the bars in the tension half", STATICS)
    p_t = record(half_ratio, A_th, web.width, d)
    warn_outside(
        JRA.name,
        {"fc": (span.fc, 21, 60), "pt in %": (100 * p_t, 0.2, 100), "d in m": (d / 1000, 0, 10)},
        record,
        decides=span.deciding_method == JRA.name,
    )
    tau_c = record.value(
        "tau_c", _read(CONCRETE, span.fc, True), "MPa", "Shear stress, from the table for fc", SOURCE
    )
    c_e = record.value("c_e", _read(SIZE, d, False), "", "Size factor, from the table for d", SOURCE)
    c_pt = record.value("c_pt", _read(STEEL, p_t, True), "", "Steel factor, from the table for pt", SOURCE)
    motion = "Type I" if span.is_long_lasting else "Type II"
    c_c = record.value(
        "c_c", 0.6 if span.is_long_lasting else 0.8, "", titles.CYCLING_FACTOR, RECALLED, motion=motion
    )
    V_c = record(concrete_share, c_e, c_pt, tau_c, web.width, d)
    V_s = (
        record(hoop_share, hoops.area, hoops.fyt, d, span.length, hoops.spacing)
        if hoops
        else no_hoops(record)
    )
    return Strength(
        {"concrete": V_c, "hoops": V_s},
        V_c + V_s,
        lambda mu, record: record(degraded_strength, mu, V_c, V_s, c_c),
    )
