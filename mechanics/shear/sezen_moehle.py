"""The degrading shear strength of Sezen and Moehle."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.registry.piers import SEZEN
from mechanics.shear.span import ShearSpan, Strength, no_hoops

SOURCE = SEZEN.cite()
CORNERS = (2.0, 6.0)


@equation("d_v", "mm", "Depth for shear, of a round section", SOURCE)
def round_depth(h: float) -> float:
    return 0.8 * h


@equation("d_v", "mm", "Depth for shear", SOURCE)
def plain_depth(d: float) -> float:
    return d


@equation("V_c", "N", "Concrete share, with the axial load", SOURCE)
def concrete_share(f_c: float, a: float, d_v: float, P: float, A_g: float, A_e: float) -> float:
    return (
        0.5 * sqrt(f_c) * sqrt(1 + max(P, 0) / (0.5 * sqrt(f_c) * A_g)) * 0.8 * A_e / min(max(a / d_v, 2), 4)
    )


@equation("V_s", "N", "Hoop share", SOURCE)
def hoop_share(A_v: float, f_yt: float, d_v: float, s: float) -> float:
    return A_v * f_yt * d_v / s


@equation("V_uk", "N", "Degraded shear strength", SOURCE)
def degraded_strength(mu: float, V_c: float, V_s: float) -> float:
    return min(max(1 - 0.075 * (mu - 2), 0.7), 1) * (V_c + V_s)


def depth(span: ShearSpan, record: Record) -> float:
    outline = span.section.outline
    return (
        record(round_depth, outline.depth)
        if outline.round
        else record(plain_depth, span.section.web.effective_depth)
    )


def strength(span: ShearSpan, record: Record) -> Strength:
    section, d_v, hoops = span.section, depth(span, record), span.stirrups
    V_c = record(
        concrete_share, span.fc, span.length, d_v, span.axial_load, section.gross_area, section.web_gross_area
    )
    V_s = record(hoop_share, hoops.area, hoops.fyt, d_v, hoops.spacing) if hoops else no_hoops(record)
    return Strength(
        {"concrete": V_c, "hoops": V_s}, V_c + V_s, lambda mu, record: record(degraded_strength, mu, V_c, V_s)
    )
