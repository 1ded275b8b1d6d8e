"""A solid circle with one ring of bars, one of them at the extreme tension fibre."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import cos, pi, sin, sqrt
from mechanics.members.pier_values import Hoops, PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, JSCE, SECTION
from mechanics.sections.section import Bar, Confinement, Outline, Section, Web, hoop_areas, spread


@equation("A_g", "mm²", "Gross area", STATICS)
def gross_area(h: float) -> float:
    return pi * h**2 / 4


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def inertia(h: float) -> float:
    return pi * h**4 / 64


@equation("A_q", "mm²", "Shear area", STATICS)
def shear_area(A_g: float) -> float:
    return 0.9 * A_g


@equation("A_st", "mm²", "Area of all main bars", STATICS)
def steel_area(n_b: float, d_b: float) -> float:
    return n_b * pi * d_b**2 / 4


@equation("r_b", "mm", "Radius to the bars' centres", STATICS)
def bar_radius(h: float, c_0: float, d_h: float, d_b: float) -> float:
    return h / 2 - c_0 - d_h - d_b / 2


@equation("b_w", "mm", "Side of the square of equal area", JSCE.cite())
def web_width(A_g: float) -> float:
    return sqrt(A_g)


@equation("A_s", "mm²", "Area of the bars in the tension quadrant", JSCE.cite())
def tension_steel(n_t: float, d_b: float) -> float:
    return n_t * pi * d_b**2 / 4


# The second term is the centroid of n_t bars at 360/n_b degrees from each other.
@equation("d", "mm", "Effective depth of that square, to those bars' centroid", JSCE.cite())
def effective_depth(b_w: float, r_b: float, n_t: float, n_b: float) -> float:
    return b_w / 2 + r_b * sin(180 * n_t / n_b) / (n_t * sin(180 / n_b))


@equation("h_c", "mm", "Core diameter, to the hoop's centre line", STATICS)
def core_diameter(h: float, c_0: float, d_h: float) -> float:
    return h - 2 * c_0 - d_h


@equation("rho_s", "", "Volume ratio of the hoops", SECTION.cite())
def volume_ratio(A_h: float, h_c: float, s: float) -> float:
    return 4 * A_h / (h_c * s)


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
    h, c_0, d_h, d_b, n_b = pier.depth, pier.cover, pier.hoop_diameter, pier.bar_diameter, pier.bar_count
    A_g = record(gross_area, h)
    I_g = record(inertia, h)
    A_q = record(shear_area, A_g)
    A_st = record(steel_area, n_b, d_b)
    r_b = record(bar_radius, h, c_0, d_h, d_b)
    b_w = record(web_width, A_g)
    n_t = record.value("n_t", 2 * (n_b // 8) + 1, "", "Bars within 45° of the tension fibre", STATICS)
    web = Web(b_w, record(effective_depth, b_w, r_b, n_t, n_b), record(tension_steel, n_t, d_b))
    record.assume(
        "One bar lies at the extreme tension fibre. For shear the circle is a square of equal area."
    )
    h_c = record(core_diameter, h, c_0, d_h)
    return Section(
        outline=Outline(h, h, round=True),
        core=Outline(h_c, h_c, round=True),
        bars=tuple(Bar(r_b * sin(360 * i / n_b), -r_b * cos(360 * i / n_b), d_b) for i in range(n_b)),
        tie_positions=(tuple(spread(int(pier.hoops.legs), r_b)) if pier.hoops else (), ()),
        gross_area=A_g,
        inertia=I_g,
        shear_area=A_q,
        steel_area=A_st,
        web=web,
        confinement=_confinement(pier.hoops, h, h_c, A_st, record) if pier.hoops else Confinement(),
    )


def _confinement(hoops: Hoops, h: float, h_c: float, A_st: float, record: Record) -> Confinement:
    A_h, A_v = hoop_areas(hoops, record)
    if hoops.legs > 2 or hoops.legs_across > 2:
        record.assume("Only the ring confines the core. Inner legs along the load add to the shear strength.")
    rho_s = record(volume_ratio, A_h, h_c, hoops.spacing)
    effectiveness = spiral_effectiveness if hoops.spiral else hoop_effectiveness
    return Confinement(
        area_along_load=A_v,
        volume_ratio=rho_s,
        effectiveness=record(effectiveness, hoops.spacing, hoops.diameter, h_c, A_st),
        web_ratio=record(web_ratio, rho_s),
        web_area=record(web_area, h),
    )
