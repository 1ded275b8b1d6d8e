"""A solid or hollow circle with rings of bars, one bar of each at the extreme tension fibre."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import cos, pi, sin, sqrt
from mechanics.members.pier_values import Hoops, PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, JSCE, SECTION
from mechanics.sections.section import (
    Bar,
    Confinement,
    Outline,
    Section,
    Web,
    cracked_web,
    hoop_areas,
    less_the_void,
    ring_steel,
    rows_of,
    spread,
    tension_half,
)


@equation("A_g", "mm²", "Gross area", STATICS)
def gross_area(h: float) -> float:
    return pi * h**2 / 4


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def inertia(h: float) -> float:
    return pi * h**4 / 64


@equation("A_q", "mm²", "Shear area", STATICS)
def shear_area(A_g: float) -> float:
    return 0.9 * A_g


@equation("h_i", "mm", "Diameter of the void", STATICS)
def void_diameter(h: float, t_w: float) -> float:
    return h - 2 * t_w


@equation("A_g", "mm²", "Gross area", STATICS)
def hollow_area(h: float, h_i: float) -> float:
    return pi * (h**2 - h_i**2) / 4


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def hollow_inertia(h: float, h_i: float) -> float:
    return pi * (h**4 - h_i**4) / 64


@equation("A_q", "mm²", "Shear area", STATICS)
def hollow_shear_area(A_g: float, h: float, h_i: float) -> float:
    return A_g * (0.9 - 0.4 * h_i / h)


@equation("b_w", "mm", "Both webs of the square box of equal area", JSCE.cite(evidence="unconfirmed"))
def hollow_web_width(h: float, h_i: float) -> float:
    return sqrt(pi) * (h - h_i) / 2


@equation("r_b", "mm", "Mean radius to the bars' centres", STATICS)
def bar_radius(h: float, c_0: float, d_h: float, d_b: float, e_r: float) -> float:
    return h / 2 - c_0 - d_h - d_b / 2 - e_r


@equation("b_w", "mm", "Side of the square of equal area", JSCE.cite())
def web_width(A_g: float) -> float:
    return sqrt(A_g)


@equation("A_s", "mm²", "Area of the bars in the tension quadrant", JSCE.cite())
def tension_steel(n_q: float, n_t: float, d_b: float) -> float:
    return n_q * n_t * pi * d_b**2 / 4


# The second term is the centroid of n_t bars at 360/n_b degrees from each other.
@equation("d", "mm", "Effective depth of that square, to those bars' centroid", JSCE.cite())
def effective_depth(h: float, r_b: float, n_t: float, n_b: float) -> float:
    return sqrt(pi) * h / 4 + r_b * sin(180 * n_t / n_b) / (n_t * sin(180 / n_b))


@equation("h_c", "mm", "Core diameter, to the hoop's centre line", STATICS)
def core_diameter(h: float, c_0: float, d_h: float) -> float:
    return h - 2 * c_0 - d_h


@equation("rho_s", "", "Volume ratio of the hoops", SECTION.cite())
def volume_ratio(n_x: float, n_y: float, A_h: float, h_c: float, s: float) -> float:
    return 2 * min(n_x, n_y) * A_h / (h_c * s)


@equation("k_e", "", "Effectiveness of the confinement, for hoops", SECTION.cite())
def hoop_effectiveness(s: float, d_h: float, h_c: float, A_st: float) -> float:
    return max(1 - (s - d_h) / (2 * h_c), 0) ** 2 / (1 - 4 * A_st / (pi * h_c**2))


@equation("k_e", "", "Effectiveness of the confinement, for a spiral", SECTION.cite())
def spiral_effectiveness(s: float, d_h: float, h_c: float, A_st: float) -> float:
    return max(1 - (s - d_h) / (2 * h_c), 0) / (1 - 4 * A_st / (pi * h_c**2))


@equation("rho_w", "", "Web ratio of the hoops", ENVELOPE.cite())
def web_ratio(rho_s: float) -> float:
    return 0.39 * rho_s


@equation("A_w", "mm²", "Area of the cracked web", ENVELOPE.cite())
def web_area(h: float) -> float:
    return (0.8 * h) ** 2


def build(pier: PierValues, record: Record) -> Section:
    h, c_0, d_h, d_b = pier.depth, pier.cover, pier.hoop_diameter, pier.bar_diameter
    n_b = pier.bar_count
    if pier.wall:
        h_i = record(void_diameter, h, pier.wall)
        A_g, I_g = record(hollow_area, h, h_i), record(hollow_inertia, h, h_i)
        A_q, b_w = record(hollow_shear_area, A_g, h, h_i), record(hollow_web_width, h, h_i)
    else:
        A_g, I_g = record(gross_area, h), record(inertia, h)
        A_q, b_w = record(shear_area, A_g), record(web_width, A_g)
    n_q, e_r = rows_of(pier, record)
    A_st = record(ring_steel, n_q, n_b, d_b)
    r_b = record(bar_radius, h, c_0, d_h, d_b, e_r)
    n_t = record.value(
        "n_t", 2 * (n_b // 8) + 1, "", "Bars of a row within 45° of the tension fibre", STATICS
    )
    radius = h / 2 - pier.bar_inset - d_b / 2
    bars = tuple(
        Bar((radius - offset) * sin(360 * i / n_b), (offset - radius) * cos(360 * i / n_b), d_b, share)
        for offset, share in pier.rows
        for i in range(n_b)
    )
    d = record(effective_depth, h, r_b, n_t, n_b)
    web = Web(b_w, d, record(tension_steel, n_q, n_t, d_b), tension_half(bars))
    record.assume(
        "One bar lies at the extreme tension fibre. For shear the circle is a square of equal area."
    )
    h_c = record(core_diameter, h, c_0, d_h)
    legs = int(pier.hoops.legs) if pier.hoops and not pier.wall else 2
    return Section(
        outline=Outline(h, h, round=True),
        core=Outline(h_c, h_c, round=True),
        void=Outline(h_i, h_i, round=True) if pier.wall else None,
        bars=bars,
        tie_positions=(tuple(spread(legs, radius)), ()),
        gross_area=A_g,
        inertia=I_g,
        shear_area=A_q,
        steel_area=A_st,
        web=web,
        confinement=_confinement(pier, pier.hoops, h_c, A_st, web, record) if pier.hoops else Confinement(),
    )


def _confinement(
    pier: PierValues, hoops: Hoops, h_c: float, A_st: float, web: Web, record: Record
) -> Confinement:
    A_h, A_v = hoop_areas(hoops, record)
    rho_s = record(volume_ratio, hoops.legs, hoops.legs_across, A_h, h_c, hoops.spacing)
    if hoops.legs != hoops.legs_across:
        record.assume("Legs confine the core only as far as there are as many in both directions.")
    k_e = record(
        spiral_effectiveness if hoops.spiral else hoop_effectiveness, hoops.spacing, hoops.diameter, h_c, A_st
    )
    if pier.wall:
        return Confinement(
            A_v, rho_s, less_the_void(k_e, pier, record), *cracked_web(A_v, web, hoops.spacing, record)
        )
    return Confinement(A_v, rho_s, k_e, record(web_ratio, rho_s), record(web_area, pier.depth))
