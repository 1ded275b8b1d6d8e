"""Shear strength by the JSCE formula with Niwa's span factor, without safety factors."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.messages import shear as say
from mechanics.registry.method import Source
from mechanics.registry.piers import JSCE, TRUSS
from mechanics.shear import tamura
from mechanics.shear.beam_span import bar_ratio
from mechanics.shear.degradation import remaining_share
from mechanics.shear.span import ShearSpan, Stirrups, Strength, no_hoops

NIWA = Source(JSCE.name, "Niwa, in Zhao and Maruyama, eq. 2", "paper")


@equation("f_vc", "MPa", "Basic shear strength of the concrete", JSCE.cite())
def basic_strength(f_c: float) -> float:
    return min(0.2 * f_c ** (1 / 3), 0.72)


@equation("beta_d", "", "Size factor", JSCE.cite())
def size_factor(d: float) -> float:
    return min((1000 / d) ** (1 / 4), 1.5)


@equation("beta_p", "", "Steel factor", JSCE.cite())
def steel_factor(p_t: float) -> float:
    return min((100 * p_t) ** (1 / 3), 1.5)


@equation("beta_a", "", "Span factor", NIWA)
def span_factor(d: float, a: float) -> float:
    return 0.75 + 1.4 * d / a


@equation("M_0", "N·mm", "Moment that cancels the axial stress at the face", JSCE.cite())
def decompression_moment(P: float, I_g: float, A_g: float, h: float) -> float:
    return 2 * P * I_g / (A_g * h)


@equation("beta_n", "", "Axial load factor", JSCE.cite())
def axial_factor(M_0: float, M_n: float) -> float:
    return min(1 + 2 * M_0 / M_n, 2) if M_0 >= 0 else max(1 + 4 * M_0 / M_n, 0)


@equation("beta_n", "", "Axial load factor, taken no higher than Tamura's", JSCE.assume())
def lower_axial_factor(beta_n: float, beta_an: float, beta_pn: float) -> float:
    return min(beta_n, beta_an * beta_pn)


@equation("V_c0", "N", "Concrete share before cycling", JSCE.cite())
def concrete_share(
    beta_d: float, beta_p: float, beta_n: float, beta_a: float, f_vc: float, b_w: float, d: float
) -> float:
    return beta_d * beta_p * beta_n * beta_a * f_vc * b_w * d


# The limit is not in the JSCE formula: a crack cannot cross more hoops than the shear span holds.
@equation("z", "mm", "Length over which a crack crosses hoops or stirrups", JSCE.cite("kept within the span"))
def crack_length(d: float, a: float) -> float:
    return min(d / 1.15, a)


@equation("f_ys", "MPa", "Strength of the hoops or stirrups that counts", JSCE.cite(evidence="unconfirmed"))
def counted_strength(f_yt: float, f_c: float) -> float:
    return min(f_yt, 400) if f_c < 60 else min(f_yt, 800)


@equation("V_s", "N", "Share of the hoops or stirrups", JSCE.cite())
def hoop_share(A_v: float, f_ys: float, z: float, s: float) -> float:
    return A_v * f_ys * z / s


@equation("f_wc", "MPa", "Shear stress that crushes the web", JSCE.cite())
def crushing_stress(f_c: float) -> float:
    return min(1.25 * sqrt(f_c), 7.8)


@equation("V_wc", "N", "Force that crushes the web", JSCE.cite())
def crushing_force(f_wc: float, b_w: float, d: float) -> float:
    return f_wc * b_w * d


@equation("V_u0", "N", "Shear strength before cycling", TRUSS.cite("eq. 4.3-a"))
def initial_strength(V_s: float, V_c0: float, V_wc: float) -> float:
    return min(V_s + V_c0, V_wc)


@equation("V_uk", "N", "Degraded shear strength", TRUSS.cite("eq. 4.3-b"))
def degraded_strength(V_s: float, zeta: float, V_c0: float, V_wc: float) -> float:
    return min(V_s + zeta * V_c0, V_wc)


def steel_share(hoops: Stirrups, f_c: float, d: float, a: float, record: Record) -> float:
    f_ys = record(counted_strength, hoops.fyt, f_c)
    if f_ys < hoops.fyt:
        record.warn(say.HOOP_STRENGTH_CAPPED(counted_mpa=f_ys, fyt_mpa=hoops.fyt))
    if misses(hoops.spacing, d, record):
        return no_crossing(record)
    return record(hoop_share, hoops.area, f_ys, record(crack_length, d, a), hoops.spacing)


def strength(span: ShearSpan, record: Record) -> Strength:
    section = span.section
    warn_of_range(span.length, section.web.effective_depth, record)
    a, b_w, d, M_n = span.length, section.web.width, section.web.effective_depth, span.nominal_moment
    f_vc = record(basic_strength, span.fc)
    beta_d = record(size_factor, d)
    p_t = record(bar_ratio, section.web.tension_steel, b_w, d)
    beta_p = record(steel_factor, p_t)
    beta_a = record(span_factor, d, a)
    M_0 = record(
        decompression_moment, span.axial_load, section.inertia, section.gross_area, section.outline.depth
    )
    beta_n = record(axial_factor, M_0, M_n)
    if M_0 < 0:
        beta_n = record(lower_axial_factor, beta_n, *tamura.tension_factors(M_0, M_n, a, d, p_t, record))
    V_c0 = record(concrete_share, beta_d, beta_p, beta_n, beta_a, f_vc, b_w, d)
    V_s = steel_share(span.stirrups, span.fc, d, a, record) if span.stirrups else no_hoops(record)
    V_wc = record(crushing_force, record(crushing_stress, span.fc), b_w, d)

    def degraded(mu: float, record: Record) -> float:
        return record(degraded_strength, V_s, record(remaining_share, mu), V_c0, V_wc)

    parts = {"concrete": V_c0, "hoops": V_s, "crushing": V_wc}
    return Strength(parts, record(initial_strength, V_s, V_c0, V_wc), degraded)


def warn_of_range(a: float, d: float, record: Record) -> None:
    if a < d:
        record.warn(say.SHORT_SPAN(span_ratio=a / d))


def misses(s: float, d: float, record: Record) -> bool:
    """Whether a crack at 45° can pass between two hoops. Short of that, wide spacing gets a warning."""
    if s > d:
        record.warn(say.HOOPS_NOT_COUNTED(spacing_mm=s))
    elif s > d / 2:
        record.warn(say.HOOPS_FAR_APART(spacing_mm=s))
    return s > d


def no_crossing(record: Record) -> float:
    return record.value(
        "V_s", 0.0, "N", "Share of the hoops or stirrups: too far apart to count", JSCE.assume()
    )
