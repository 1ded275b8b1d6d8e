"""An oval of two half circles and two straight sides, lying either way round to the load."""

import math
from functools import lru_cache

from mechanics.equations import Record, equation, titles
from mechanics.equations.functions import pi, sqrt
from mechanics.members.pier_values import Hoops, PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, JSCE, SECTION
from mechanics.sections.section import (
    Bar,
    Confinement,
    Outline,
    Section,
    Web,
    hoop_areas,
    ring_steel,
    rows_of,
    spread,
    tension_half,
)

Place = tuple[float, float, float]


@equation("D_o", "mm", "Diameter of the round ends", STATICS)
def end_diameter(b: float, h: float) -> float:
    return b if b <= h else h


@equation("l_o", "mm", "Length of the straight sides", STATICS)
def straight_length(b: float, h: float, D_o: float) -> float:
    return b + h - 2 * D_o


@equation("A_g", "mm²", "Gross area", STATICS)
def gross_area(D_o: float, l_o: float) -> float:
    return pi * D_o**2 / 4 + D_o * l_o


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def inertia(b: float, h: float, D_o: float, l_o: float) -> float:
    return (
        pi * D_o**4 / 64 + l_o * D_o**3 / 12
        if h <= b
        else pi * D_o**4 / 64 + l_o * D_o**3 / 6 + pi * D_o**2 * l_o**2 / 16 + D_o * l_o**3 / 12
    )


@equation("A_q", "mm²", "Shear area", STATICS)
def shear_area(A_g: float, D_o: float, l_o: float) -> float:
    return 0.9 * (A_g - D_o * l_o) + 5 * D_o * l_o / 6


@equation("b_w", "mm", "Width of the rectangle of equal area and proportions", JSCE.assume())
def web_width(A_g: float, b: float, h: float) -> float:
    return sqrt(A_g * b / h)


@equation("d", "mm", "Effective depth of that rectangle", JSCE.assume())
def effective_depth(A_g: float, b_w: float, y_s: float) -> float:
    return A_g / (2 * b_w) + y_s


@equation("D_c", "mm", "Diameter of the core's ends, to the hoop's centre line", STATICS)
def core_diameter(D_o: float, c_0: float, d_h: float) -> float:
    return D_o - 2 * c_0 - d_h


@equation("A_c", "mm²", "Area of the core", STATICS)
def core_area(D_c: float, l_o: float) -> float:
    return pi * D_c**2 / 4 + D_c * l_o


@equation("rho_s", "", "Volume ratio of the hoop and the ties across it", SECTION.cite())
def volume_ratio(A_h: float, D_c: float, l_o: float, m_o: float, A_c: float, s: float) -> float:
    return A_h * (pi * D_c + 2 * l_o + (m_o - 1) * D_c) / (A_c * s)


@equation("k_e", "", "Effectiveness of the confinement", SECTION.assume())
def effectiveness(l_o: float, m_o: float, A_c: float, s: float, d_h: float, D_c: float, A_st: float) -> float:
    return max(1 - l_o**2 / (3 * m_o * A_c), 0) * max(1 - (s - d_h) / (2 * D_c), 0) ** 2 / (1 - A_st / A_c)


@equation("rho_w", "", "Web ratio of the hoops", ENVELOPE.assume())
def web_ratio(A_v: float, b: float, s: float) -> float:
    return pi * A_v / (4 * b * s)


@equation("A_w", "mm²", "Area of the cracked web", ENVELOPE.assume())
def web_area(b: float, h: float) -> float:
    return 0.64 * b * h


def build(pier: PierValues, record: Record) -> Section:
    b, h = pier.width, pier.depth
    D_o = record(end_diameter, b, h)
    l_o = record(straight_length, b, h, D_o)
    A_g = record(gross_area, D_o, l_o)
    I_g, A_q = record(inertia, b, h, D_o, l_o), record(shear_area, A_g, D_o, l_o)
    n_q, _ = rows_of(pier, record)
    A_st = record(ring_steel, n_q, pier.bar_count, pier.bar_diameter)

    radius, bars, tension = D_o / 2 - pier.bar_inset - pier.bar_diameter / 2, [], []
    for offset, share in pier.rows:
        for x, y, facing in places(pier.bar_count, radius - offset, l_o, h > b):
            bars.append(Bar(x, y, pier.bar_diameter, share))
            if facing > math.sqrt(0.5) - 1e-9:
                tension.append(bars[-1])
    record.assume(
        "The bars are evenly spaced, with one in the middle of the tension side. For shear the oval is a "
        "rectangle of equal area, whose tension steel is the bars that face within 45° of that side."
    )
    A_s = record.value(
        "A_s",
        sum(bar.area for bar in tension),
        "mm²",
        titles.TENSION_BARS,
        STATICS,
        count=len(tension),
    )
    centroid = -sum(bar.y * bar.area for bar in tension) / A_s
    y_s = record.value("y_s", centroid, "mm", "Centroid of the tension bars, from the centre", STATICS)
    b_w = record(web_width, A_g, b, h)
    web = Web(b_w, record(effective_depth, A_g, b_w, y_s), A_s, tension_half(bars))

    D_c = record(core_diameter, D_o, pier.cover, pier.hoop_diameter)
    core = Outline(b - D_o + D_c, h - D_o + D_c, round=True)
    legs, legs_across = (int(pier.hoops.legs), int(pier.hoops.legs_across)) if pier.hoops else (2, 2)
    return Section(
        outline=Outline(b, h, round=True),
        core=core,
        void=None,
        bars=tuple(bars),
        tie_positions=(tuple(spread(legs, core.width / 2)), tuple(spread(legs_across, core.depth / 2))),
        gross_area=A_g,
        inertia=I_g,
        shear_area=A_q,
        steel_area=A_st,
        web=web,
        confinement=_confinement(pier, pier.hoops, D_c, l_o, A_st, record) if pier.hoops else Confinement(),
    )


@lru_cache(256)
def places(count: int, radius: float, straight: float, along_load: bool) -> tuple[Place, ...]:
    """Evenly round an oval. A search asks for the same ones again and again."""
    return tuple(_place(i / count, radius, straight, along_load) for i in range(count))


def _place(share: float, radius: float, straight: float, along_load: bool) -> Place:
    """x and y at a share of the way round from the tension side, and how squarely it faces that side."""
    quarter = math.pi * radius / 2 + straight / 2
    turn, walked = divmod(4 * share, 1)
    way = quarter * (1 - walked if turn % 2 else walked)  # mirrored into the first quarter
    if along_load:
        angle = min(way / radius, math.pi / 2)
        x, y = radius * math.sin(angle), straight / 2 + radius * math.cos(angle) - (way - angle * radius)
    else:
        angle = max(way - straight / 2, 0) / radius
        x, y = min(way, straight / 2) + radius * math.sin(angle), radius * math.cos(angle)
    side = 1 if turn in (0, 3) else -1
    return x * (1 if turn < 2 else -1), -y * side, math.cos(angle) * side


def _confinement(
    pier: PierValues, hoops: Hoops, D_c: float, l_o: float, A_st: float, record: Record
) -> Confinement:
    b, h, s = pier.width, pier.depth, hoops.spacing
    A_h, A_v = hoop_areas(hoops, record)
    A_c = record(core_area, D_c, l_o)
    ties = hoops.legs_across if h > b else hoops.legs
    m_o = record.value(
        "m_o", int(ties) - 1, "", "Bays between the ties across the straight sides", SECTION.assume()
    )
    return Confinement(
        area_along_load=A_v,
        volume_ratio=record(volume_ratio, A_h, D_c, l_o, m_o, A_c, s),
        effectiveness=record(effectiveness, l_o, m_o, A_c, s, hoops.diameter, D_c, A_st),
        web_ratio=record(web_ratio, A_v, b, s),
        web_area=record(web_area, b, h),
    )
