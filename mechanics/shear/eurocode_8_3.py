"""The cyclic shear strength of Eurocode 8, Part 3, without its safety factors."""

from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.registry.piers import EUROCODE
from mechanics.shear.span import ShearSpan, Strength, no_hoops

SOURCE, RECALLED = EUROCODE.cite(), EUROCODE.cite(evidence="unconfirmed")
CORNERS = (1.0, 6.0)


@equation("A_c", "mm²", "Area for shear", SOURCE)
def web_area(b_w: float, d: float) -> float:
    return b_w * d


@equation("A_c", "mm²", "Area for shear: the core", RECALLED)
def core_area(h: float, c_h: float) -> float:
    return pi * (h - 2 * c_h) ** 2 / 4


@equation("z", "mm", "Distance between the chords", SOURCE)
def chord_distance(d: float, h: float) -> float:
    return max(2 * d - h, 0)


@equation("z", "mm", "Depth of the core", RECALLED)
def core_depth(h: float, c_h: float) -> float:
    return h - 2 * c_h


@equation("V_p", "N", "Share of the axial load", SOURCE)
def axial_share(h: float, c: float, a: float, P: float, A_c: float, f_c: float) -> float:
    return (h - c) * min(max(P, 0), 0.55 * A_c * f_c) / (2 * a)


@equation("V_c", "N", "Concrete share", SOURCE)
def concrete_share(A_st: float, A_g: float, a: float, h: float, f_c: float, A_c: float) -> float:
    return 0.16 * max(100 * A_st / A_g, 0.5) * (1 - 0.16 * min(a / h, 5)) * sqrt(f_c) * A_c


@equation("V_s", "N", "Hoop share", SOURCE)
def hoop_share(k_h: float, A_v: float, f_yt: float, z: float, s: float) -> float:
    return k_h * A_v * f_yt * z / s


# The last factor is sin(2 atan(h/2a)).
@equation("V_dc", "N", "Force that crushes the diagonal of a squat rectangle", RECALLED)
def crushing_force(
    P: float, A_c: float, f_c: float, A_st: float, A_g: float, b_w: float, z: float, a: float, h: float
) -> float:
    return (
        4
        / 7
        * (1 + 1.35 * max(P, 0) / (A_c * f_c))
        * (1 + 45 * A_st / A_g)
        * sqrt(min(f_c, 40))
        * b_w
        * z
        * 4
        * a
        * h
        / (4 * a**2 + h**2)
    )


@equation("mu_p", "", "Plastic part of the ductility", SOURCE)
def plastic_ductility(mu: float) -> float:
    return min(max(mu - 1, 0), 5)


@equation("V_uk", "N", "Degraded shear strength", SOURCE)
def degraded_strength(V_p: float, mu_p: float, V_c: float, V_s: float) -> float:
    return V_p + (1 - 0.05 * mu_p) * (V_c + V_s)


@equation("V_uk", "N", "The same, up to crushing of the diagonal", RECALLED)
def squat_strength(V_uk: float, mu_p: float, V_dc: float) -> float:
    return min(V_uk, (1 - 0.02 * mu_p) * V_dc)


def strength(span: ShearSpan, record: Record) -> Strength:
    section, hoops, a, f_c, P = span.section, span.stirrups, span.length, span.fc, span.axial_load
    outline, web, c_h, A_st, A_g = (
        section.outline,
        section.web,
        section.hoop_inset,
        section.steel_area,
        section.gross_area,
    )
    h = outline.depth
    A_c = record(core_area, h, c_h) if section.is_disc else record(web_area, web.width, web.effective_depth)
    z = record(core_depth, h, c_h) if outline.round else record(chord_distance, web.effective_depth, h)
    V_p = record(axial_share, h, span.neutral_axis, a, P, A_c, f_c)
    V_c = record(concrete_share, A_st, A_g, a, h, f_c, A_c)
    V_s = (
        record(hoop_share, section.hoop_factor, hoops.area, hoops.fyt, z, hoops.spacing)
        if hoops
        else no_hoops(record)
    )
    parts = {"concrete": V_c, "hoops": V_s, "axial": V_p}
    if a <= 2 * h and not outline.round:
        parts["crushing"] = record(crushing_force, P, A_c, f_c, A_st, A_g, web.width, z, a, h)

    def degraded(mu: float, record: Record) -> float:
        mu_p = record(plastic_ductility, mu)
        V_uk = record(degraded_strength, V_p, mu_p, V_c, V_s)
        return record(squat_strength, V_uk, mu_p, parts["crushing"]) if "crushing" in parts else V_uk

    return Strength(parts, degraded(0, QUIET), degraded, cap=0.9 * parts.get("crushing", float("inf")))
