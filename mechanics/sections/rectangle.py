"""A solid or hollow rectangle with rows of bars round its edge."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import pi
from mechanics.members.pier_values import Hoops, PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.piers import SECTION
from mechanics.sections.section import (
    Bar,
    Confinement,
    Outline,
    Section,
    Web,
    cracked_web,
    hoop_areas,
    less_the_void,
    rows_of,
    spread,
    tension_half,
)


@equation("A_g", "mm²", "Gross area", STATICS)
def gross_area(b: float, h: float) -> float:
    return b * h


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def inertia(b: float, h: float) -> float:
    return b * h**3 / 12


@equation("A_q", "mm²", "Shear area", STATICS)
def shear_area(A_g: float) -> float:
    return 5 * A_g / 6


@equation("A_g", "mm²", "Gross area", STATICS)
def hollow_area(t_w: float, b: float, h: float) -> float:
    return 2 * t_w * (b + h - 2 * t_w)


@equation("I_g", "mm⁴", "Gross second moment of area", STATICS)
def hollow_inertia(b: float, h: float, t_w: float) -> float:
    return (b * h**3 - (b - 2 * t_w) * (h - 2 * t_w) ** 3) / 12


@equation("A_q", "mm²", "Shear area", STATICS)
def hollow_shear_area(t_w: float, h: float) -> float:
    return 5 * 2 * t_w * h / 6


@equation("b_w", "mm", "Width of both webs", STATICS)
def hollow_web_width(t_w: float) -> float:
    return 2 * t_w


@equation("A_st", "mm²", "Area of all main bars", STATICS)
def steel_area(n_q: float, d_bc: float, n_e: float, d_b: float, n_s: float, d_bs: float) -> float:
    return n_q * pi * (4 * d_bc**2 + 2 * (n_e - 2) * d_b**2 + 2 * n_s * d_bs**2) / 4


@equation("A_s", "mm²", "Area of the bars on the tension face", STATICS)
def tension_steel(n_q: float, d_bc: float, n_e: float, d_b: float) -> float:
    return n_q * pi * (2 * d_bc**2 + (n_e - 2) * d_b**2) / 4


@equation("b_w", "mm", "Web width", STATICS)
def web_width(b: float) -> float:
    return b


@equation("d", "mm", "Effective depth", STATICS)
def effective_depth(h: float, c_0: float, d_h: float, d_b: float, d_bc: float, e_r: float) -> float:
    return h - c_0 - d_h - max(d_b, d_bc) / 2 - e_r


@equation("b_c", "mm", "Core width, to the hoop's centre line", STATICS)
def core_width(b: float, c_0: float, d_h: float) -> float:
    return b - 2 * c_0 - d_h


@equation("h_c", "mm", "Core depth, to the hoop's centre line", STATICS)
def core_depth(h: float, c_0: float, d_h: float) -> float:
    return h - 2 * c_0 - d_h


@equation("rho_s", "", "Volume ratio of the hoops", SECTION.cite())
def volume_ratio(A_h: float, s: float, n_x: float, b_c: float, n_y: float, h_c: float) -> float:
    return A_h * (n_x / b_c + n_y / h_c) / s


@equation("w_e", "mm", "Clear gap between held bars on an end face", STATICS)
def end_gap(b_c: float, d_h: float, d_bc: float, m_e: float, d_b: float) -> float:
    return (b_c - d_h - d_bc) / m_e - d_b


@equation("w_s", "mm", "Clear gap between held bars on a side", STATICS)
def side_gap(h_c: float, d_h: float, d_bc: float, m_s: float, d_bs: float) -> float:
    return (h_c - d_h - d_bc) / m_s - d_bs


@equation("k_p", "", "Confined share of the core in plan", SECTION.cite())
def share_in_plan(m_e: float, w_e: float, m_s: float, w_s: float, b_c: float, h_c: float) -> float:
    return max(1 - 2 * (m_e * w_e**2 + m_s * w_s**2) / (6 * b_c * h_c), 0)


@equation("k_v", "", "Confined share of the core between hoops", SECTION.cite())
def share_between_hoops(s: float, d_h: float, b_c: float, h_c: float) -> float:
    return max(1 - (s - d_h) / (2 * b_c), 0) * max(1 - (s - d_h) / (2 * h_c), 0)


@equation("k_e", "", "Effectiveness of the confinement", SECTION.cite())
def effectiveness(k_p: float, k_v: float, A_st: float, b_c: float, h_c: float) -> float:
    return k_p * k_v / (1 - A_st / (b_c * h_c))


def build(pier: PierValues, record: Record) -> Section:
    b, h, c_0, d_h, t_w = pier.width, pier.depth, pier.cover, pier.hoop_diameter, pier.wall
    d_b, d_bc, n_e = pier.bar_diameter, pier.corner_bar_diameter, pier.bars_per_end_face
    if t_w:
        A_g, I_g = record(hollow_area, t_w, b, h), record(hollow_inertia, b, h, t_w)
        A_q, b_w = record(hollow_shear_area, t_w, h), record(hollow_web_width, t_w)
    else:
        A_g, I_g = record(gross_area, b, h), record(inertia, b, h)
        A_q, b_w = record(shear_area, A_g), record(web_width, b)
    n_q, e_r = rows_of(pier, record)
    d_bs = record.restate("d_bs", pier.side_bar_diameter, "mm", "Side bar diameter")
    A_st = record(steel_area, n_q, d_bc, n_e, d_b, pier.bars_per_side_between, d_bs)
    x, y = (side / 2 - pier.bar_inset - d_bc / 2 for side in (b, h))
    bars = tuple(bar for offset, share in pier.rows for bar in _row(pier, x - offset, y - offset, share))
    d = record(effective_depth, h, c_0, d_h, d_b, d_bc, e_r)
    web = Web(b_w, d, record(tension_steel, n_q, d_bc, n_e, d_b), tension_half(bars))
    record.assume(
        "The jsce formula counts the bars of the tension face alone as tension steel, and no side bars. The "
        "jra formula counts all bars in the tension half."
    )
    core = Outline(record(core_width, b, c_0, d_h), record(core_depth, h, c_0, d_h), round=False)
    legs, legs_across = (
        (int(pier.hoops.legs), int(pier.hoops.legs_across)) if pier.hoops and not t_w else (2, 2)
    )
    return Section(
        outline=Outline(b, h, round=False),
        core=core,
        void=Outline(b - 2 * t_w, h - 2 * t_w, round=False) if t_w else None,
        bars=bars,
        tie_positions=(tuple(spread(legs, x)), tuple(spread(legs_across, y))),
        gross_area=A_g,
        inertia=I_g,
        shear_area=A_q,
        steel_area=A_st,
        web=web,
        confinement=_confinement(pier, pier.hoops, core, A_st, web, record) if pier.hoops else Confinement(),
    )


def _row(pier: PierValues, corner_x: float, corner_y: float, share: float) -> list[Bar]:
    d_b, d_bc, d_bs = pier.bar_diameter, pier.corner_bar_diameter, pier.side_bar_diameter
    face_x, face_y = corner_x + (d_bc - d_bs) / 2, corner_y + (d_bc - d_b) / 2  # every bar touches the hoop
    bars = []
    for sign in (-1, 1):
        bars += [Bar(x, sign * corner_y, d_bc, share) for x in (-corner_x, corner_x)]
        bars += [Bar(x, sign * face_y, d_b, share) for x in spread(pier.bars_per_end_face, corner_x)]
        bars += [Bar(sign * face_x, y, d_bs, share) for y in spread(pier.bars_per_side_between + 2, corner_y)]
    return bars


def _confinement(
    pier: PierValues, hoops: Hoops, core: Outline, A_st: float, web: Web, record: Record
) -> Confinement:
    b_c, h_c, s, d_h = core.width, core.depth, hoops.spacing, hoops.diameter
    d_b, d_bc = pier.bar_diameter, pier.corner_bar_diameter
    A_h, A_v = hoop_areas(hoops, record)
    rho_s = record(volume_ratio, A_h, s, hoops.legs, b_c, hoops.legs_across, h_c)
    record.assume("Each whole hoop leg holds one main bar on each face, and the held bars are evenly spaced.")
    m_e = min(int(hoops.legs), pier.bars_per_end_face) - 1
    m_s = min(int(hoops.legs_across), pier.bars_per_side_between + 2) - 1
    record.value("m_e", m_e, "", "Gaps between held bars on an end face", SECTION.assume())
    record.value("m_s", m_s, "", "Gaps between held bars on a side", SECTION.assume())
    w_e = record(end_gap, b_c, d_h, d_bc, m_e, d_b)
    w_s = record(side_gap, h_c, d_h, d_bc, m_s, pier.side_bar_diameter)
    k_p = record(share_in_plan, m_e, w_e, m_s, w_s, b_c, h_c)
    k_v = record(share_between_hoops, s, d_h, b_c, h_c)
    k_e = less_the_void(record(effectiveness, k_p, k_v, A_st, b_c, h_c), pier, record)
    return Confinement(A_v, rho_s, k_e, *cracked_web(A_v, web, s, record))
