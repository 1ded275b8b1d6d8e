"""Kowalsky and Priestley's degrading shear strength. Its concrete share also marks diagonal cracking."""

from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import cot, sqrt
from mechanics.registry.piers import KOWALSKY
from mechanics.sections.section import Section
from mechanics.shear.span import ShearSpan, Strength, no_hoops

SOURCE = KOWALSKY.cite()
CORNERS = (2.0, 8.0)


@equation("k_A", "", "Aspect factor", SOURCE)
def aspect_factor(a: float, h: float) -> float:
    return min(max(3 - a / h, 1), 1.5)


@equation("k_B", "", "Steel factor", SOURCE)
def steel_factor(A_st: float, A_g: float) -> float:
    return min(0.5 + 20 * A_st / A_g, 1)


@equation("V_cr", "N", "Concrete share before cycling, at which the web cracks", SOURCE)
def concrete_share(k_A: float, k_B: float, f_c: float, A_e: float) -> float:
    return k_A * k_B * 0.29 * sqrt(f_c) * 0.8 * A_e


@equation("V_s", "N", "Hoop share", SOURCE)
def hoop_share(k_h: float, A_v: float, f_yt: float, h: float, c: float, c_h: float, s: float) -> float:
    return k_h * A_v * f_yt * max(h - c - c_h, 0) * cot(30) / s


@equation("V_p", "N", "Share of the axial load", SOURCE)
def axial_share(P: float, h: float, c: float, a: float) -> float:
    return P * (h - c) / (2 * a) if P > 0 else 0


@equation("V_uk", "N", "Degraded shear strength", SOURCE)
def degraded_strength(V_cr: float, mu: float, V_s: float, V_p: float) -> float:
    return V_cr * min(max(0.37 - 0.04 * mu, 0.05), 0.29) / 0.29 + V_s + V_p


def cracking_force(a: float, section: Section, f_c: float, record: Record) -> float:
    k_A = record(aspect_factor, a, section.outline.depth)
    k_B = record(steel_factor, section.steel_area, section.gross_area)
    return record(concrete_share, k_A, k_B, f_c, section.web_gross_area)


def strength(span: ShearSpan, record: Record) -> Strength:
    section, c = span.section, span.neutral_axis
    h = section.outline.depth
    V_cr = cracking_force(span.length, section, span.fc, record)
    if hoops := span.stirrups:
        V_s = record(
            hoop_share, section.hoop_factor, hoops.area, hoops.fyt, h, c, section.hoop_inset, hoops.spacing
        )
    else:
        V_s = no_hoops(record)
    V_p = record(axial_share, span.axial_load, h, c, span.length)

    def degraded(mu: float, record: Record) -> float:
        return record(degraded_strength, V_cr, mu, V_s, V_p)

    return Strength({"concrete": V_cr, "hoops": V_s, "axial": V_p}, degraded(0, QUIET), degraded)
