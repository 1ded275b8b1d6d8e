"""The forces at which a beam yields, and fails in shear, in bond or by parting from its slab.

After Hagio, Katsumata and Kimura. Each strength is a truss plus the arch that the truss leaves room for.
"""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.check import Check
from mechanics.equations import Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.errors import NotApplicable, lacking
from mechanics.members import bars
from mechanics.members.beam_values import BeamValues
from mechanics.messages import beams as say
from mechanics.registry.beams import AIJ_BOND, AIJ_SHEAR, HAGIO
from mechanics.registry.method import STATICS
from mechanics.shear.beam_span import stirrup_ratio, warn_outside
from mechanics.shear.jsce import misses

NEEDED = ("depth_mm", "gravity_shear_kn", "top_bar_area_mm2", "fy_mpa")
STRENGTHS = ("shear", "bond", "separation")
AIJ = AIJ_SHEAR.cite()


@equation("sigma_y", "MPa", "Yield strength of a deformed bar known by its grade", HAGIO.cite("section 3.2"))
def graded_bar(f_y: float) -> float:
    return f_y + 49


@equation(
    "sigma_wy", "MPa", "Yield strength of a deformed stirrup known by its grade", HAGIO.cite("section 3.2")
)
def graded_stirrup(f_yt: float) -> float:
    return f_yt + 49


@equation("M_dn", "N·mm", "Moment that yields the bottom bars", HAGIO.cite("eq. 2"))
def sagging_moment(A_s: float, sigma_y: float, d: float) -> float:
    return 0.9 * A_s * sigma_y * d


@equation("M_up", "N·mm", "Moment that yields the top and slab bars", HAGIO.cite("eq. 2"))
def hogging_moment(A_t: float, sigma_y: float, A_sl: float, f_sl: float, d: float) -> float:
    return 0.9 * (A_t * sigma_y + A_sl * f_sl) * d


@equation("Q_mu", "N", "Shear when both ends yield", HAGIO.cite("eq. 2"))
def yield_shear(M_dn: float, M_up: float, L: float, Q_0: float) -> float:
    return (M_dn + M_up) / L + Q_0


# Compression adds at most P D/2 to the moment at each end. Leaving it out would understate the shear.
@equation("Q_mu", "N", "The same, raised by the axial compression", HAGIO.assume())
def compressed_shear(Q_mu: float, P: float, D: float, L: float) -> float:
    return Q_mu + P * D / L


@equation("j_t", "mm", "Distance between the top and bottom bars", AIJ)
def bar_distance(d: float, D: float) -> float:
    return 2 * d - D


@equation("f_e", "MPa", "Effective strength of the concrete (ν fc)", AIJ)
def effective_strength(f_c: float, R_p: float) -> float:
    return (0.7 - f_c / 196.1) * max(1 - 15 * R_p, 0.25) * f_c


@equation("k_arch", "", "Slope of the arch (tan θ)", AIJ)
def arch_slope(L: float, D: float) -> float:
    return sqrt((L / D) ** 2 + 1) - L / D


@equation("Q_a", "N", "Arch, if it had all of the concrete", HAGIO.cite("eq. 7"))
def whole_arch(f_e: float, b_w: float, D: float, k_arch: float) -> float:
    return f_e * b_w * D * k_arch / 2


@equation("x_s", "MPa", "Stress that the stirrups put across the web", AIJ)
def stirrup_stress(p_w: float, sigma_wy: float, f_c: float) -> float:
    return p_w * min(sigma_wy, 25 * f_c)


@equation("x_w", "MPa", "Stress that all its reinforcement puts across the web", AIJ)
def web_stress(x_s: float, x_o: float, f_e: float) -> float:
    return min(x_s + x_o, f_e / 2)


@equation("c_max", "", "Flattest strut allowed (cot φ)", AIJ)
def flattest_strut(R_p: float) -> float:
    return max(2 - 50 * R_p, 1)


@equation("c", "", "Strut (cot φ)", AIJ)
def strut(c_max: float, j_t: float, D: float, k_arch: float, f_e: float, x_w: float) -> float:
    return c_max if x_w <= 0 else min(c_max, j_t / (D * k_arch), sqrt(f_e / x_w - 1))


@equation("Q_su", "N", "Shear strength", AIJ)
def shear_strength(b_w: float, j_t: float, x_w: float, c: float, f_e: float, Q_a: float) -> float:
    return b_w * j_t * x_w * c + max(1 - (1 + c**2) * x_w / f_e, 0) * Q_a


@equation("Q_su", "N", "Shear strength, taken no lower than as built", HAGIO.assume())
def no_weaker(Q_su: float, Q_su0: float) -> float:
    return max(Q_su, Q_su0)


@equation("tau_sp", "MPa", "Shear stress that parts the beam from its slab", HAGIO.cite("eq. 6"))
def separation_stress(p_w: float, sigma_wy: float, f_e: float) -> float:
    return min(2.781 * sqrt(p_w * sigma_wy), f_e / 2)


@equation("Q_sp", "N", "Separation strength", HAGIO.cite("eq. 7"))
def separation_strength(b_w: float, j_t: float, tau_sp: float, f_e: float, Q_a: float) -> float:
    return b_w * j_t * tau_sp + (1 - 2 * tau_sp / f_e) * Q_a


@equation("U", "mm", "Sum of the bottom bars' perimeters", STATICS)
def perimeter(n_b: float, d_b: float) -> float:
    return n_b * pi * d_b


@equation("b_si", "", "Length of a split through the row, in bar diameters", AIJ_BOND.cite())
def side_split(b_w: float, n_b: float, d_b: float) -> float:
    return (b_w - n_b * d_b) / (n_b * d_b)


@equation("b_ci", "", "Length of a split at the corner, in bar diameters", AIJ_BOND.cite())
def corner_split(c_s: float, D: float, d: float, d_b: float) -> float:
    return (sqrt(2) * (c_s + D - d) - d_b) / d_b


@equation("k_st", "MPa", "Bond added by the web's reinforcement", AIJ_BOND.cite())
def confined_bond(
    b_si: float, b_ci: float, n_x: float, n_b: float, p_w: float, p_e: float, b_w: float, d_b: float
) -> float:
    return (
        (b_si + 1) * ((54 + 45 * min(n_x / n_b, 1)) * p_w + (54 + 45 * min(2 / n_b, 1)) * p_e)
        if b_ci >= b_si
        else 140 * (p_w / n_x + p_e / 2) * b_w / d_b
    )


@equation("tau_bu", "MPa", "Bond strength", AIJ_BOND.cite())
def bond_stress(b_si: float, b_ci: float, f_c: float, k_st: float, f_e: float, b_w: float, U: float) -> float:
    return min((0.085 * min(b_si, b_ci) + 0.1) * sqrt(f_c) + k_st, f_e * b_w / (2 * U))


@equation("Q_bu", "N", "Shear at bond failure", HAGIO.cite("eq. 10"))
def bond_strength(tau_bu: float, j_t: float, U: float, b_w: float, f_e: float, Q_a: float) -> float:
    return tau_bu * j_t * U + (1 - 2 * tau_bu * U / (b_w * f_e)) * Q_a


class OuterStirrups(NamedTuple):
    """Reinforcement on the web's faces, which acts as two more legs."""

    stress: float  # that it puts across the web
    steel_ratio: float  # of steel stirrups that are as stiff
    closed: bool  # or else it stops under the slab
    shear_without: float  # the beam's strength before it was added


class Splitting(NamedTuple):
    bar_count: int
    bar_diameter: float
    perimeter: float
    side: float
    corner: float


@dataclass(frozen=True)
class SeismicBeam:
    """All that the strengths need."""

    values: BeamValues
    D: float
    L: float
    R_p: float
    Q_mu: float
    j_t: float
    f_e: float
    k_arch: float
    Q_a: float
    p_w: float
    sigma_wy: float
    x_s: float
    splitting: Splitting | NotApplicable
    outer: OuterStirrups | None = None


def prepare(beam: BeamValues, record: Record) -> SeismicBeam:
    field, stirrups = beam.fields.given(), beam.stirrups
    if not beam.steel_bars or (stirrups and not stirrups.steel):
        raise NotApplicable(say.FOR_YIELDING_STEEL())
    if missing := [name for name in (*NEEDED, *(["fyt_mpa"] if stirrups else [])) if name not in field]:
        raise lacking(*missing)
    b_w, d, f_c, P = beam.width, beam.effective_depth, beam.fc, beam.axial_load
    D, L, R_p = field["depth_mm"], field["clear_span_mm"], field["hinge_rotation"]
    warn_outside(AIJ_SHEAR.name, {"fc": (f_c, 13.5, 60)}, record, decides=True)
    if 0.4 * b_w * D * f_c < P:
        raise NotApplicable(say.ASSESS_AS_PIER())

    if _is_deformed(field.get("bar_grade")):
        sigma_y = record(graded_bar, field["fy_mpa"])
    else:
        sigma_y = record.value("sigma_y", field["fy_mpa"], "MPa", "Yield strength of the bars", STATICS)
    f_sl = field.get("slab_fy_mpa") or record.value(
        "f_sl", sigma_y, "MPa", "Slab bars: as the main bars", HAGIO.assume()
    )
    M_dn = record(sagging_moment, beam.bar_area, sigma_y, d)
    M_up = record(hogging_moment, field["top_bar_area_mm2"], sigma_y, field["slab_bar_area_mm2"], f_sl, d)
    Q_mu = record(yield_shear, M_dn, M_up, L, field["gravity_shear_kn"] * 1000)
    if P > 0:
        Q_mu = record(compressed_shear, Q_mu, P, D, L)

    j_t, f_e, k_arch = (
        record(bar_distance, d, D),
        record(effective_strength, f_c, R_p),
        record(arch_slope, L, D),
    )
    if P < 0:
        record.warn(say.IN_TENSION())
        Q_a = record.value("Q_a", 0.0, "N", "Arch: none is counted under axial tension", HAGIO.assume())
    else:
        Q_a = record(whole_arch, f_e, b_w, D, k_arch)

    if stirrups is None:
        p_w = record.value("p_w", 0.0, "", "Stirrup ratio: there are no stirrups", STATICS)
        record.value("n_x", 2, "", "Legs: the two sides of a sheet", STATICS)
    elif misses(stirrups.spacing, d, record):
        p_w = record.value("p_w", 0.0, "", "Stirrup ratio: they are too far apart to count", HAGIO.assume())
    else:
        p_w = record(stirrup_ratio, stirrups.area, b_w, stirrups.spacing)
    if stirrups and _is_deformed(field.get("stirrup_grade")):
        sigma_wy = record(graded_stirrup, field["fyt_mpa"])
    else:
        f_yt = field["fyt_mpa"] if stirrups else 0.0
        sigma_wy = record.value("sigma_wy", f_yt, "MPa", "Yield strength of the stirrups", STATICS)
    x_s = record(stirrup_stress, p_w, sigma_wy, f_c)
    return SeismicBeam(
        beam, D, L, R_p, Q_mu, j_t, f_e, k_arch, Q_a, p_w, sigma_wy, x_s, _splitting(beam, D, record)
    )


def strengths(beam: SeismicBeam, record: Record) -> dict[str, float]:
    """The strength against each failure that can happen and can be calculated."""
    b_w, f_e, outer = beam.values.width, beam.f_e, beam.outer
    if outer:
        x_o, p_e = outer.stress, outer.steel_ratio
    else:
        x_o = record.value("x_o", 0.0, "MPa", "Stress from outer reinforcement: there is none", STATICS)
        p_e = record.value("p_e", 0.0, "", "Ratio of outer reinforcement: there is none", STATICS)
    x_w = record(web_stress, beam.x_s, x_o, f_e)
    if outer and not outer.closed:
        c_max = record.value("c_max", 1.0, "", "Flattest strut allowed with side anchoring", HAGIO.assume())
    else:
        c_max = record(flattest_strut, beam.R_p)
    c = record(strut, c_max, beam.j_t, beam.D, beam.k_arch, f_e, x_w)
    found = {"shear": record(shear_strength, b_w, beam.j_t, x_w, c, f_e, beam.Q_a)}
    if outer and not outer.closed:
        record.value("Q_su0", outer.shear_without, "N", "Shear strength as built", AIJ)
        found["shear"] = record(no_weaker, found["shear"], outer.shear_without)
        tau_sp = record(separation_stress, beam.p_w, beam.sigma_wy, f_e)
        found["separation"] = record(separation_strength, b_w, beam.j_t, tau_sp, f_e, beam.Q_a)
    if isinstance(beam.splitting, Splitting):
        n_b, d_b, U, b_si, b_ci = beam.splitting
        n_x = beam.values.stirrups.legs if beam.values.stirrups else 2
        k_st = record(confined_bond, b_si, b_ci, n_x, n_b, beam.p_w, p_e, b_w, d_b)
        tau_bu = record(bond_stress, b_si, b_ci, beam.values.fc, k_st, f_e, b_w, U)
        found["bond"] = record(bond_strength, tau_bu, beam.j_t, U, b_w, f_e, beam.Q_a)
    return found


def checks(beam: SeismicBeam, record: Record) -> list[Check]:
    """Each strength must exceed the shear at which both ends yield."""
    return [
        Check(name, beam.Q_mu, force, "N", strict=True) for name, force in strengths(beam, record).items()
    ]


def _is_deformed(grade: str | None) -> bool:
    return grade is not None and grade.upper().startswith("SD")


def _splitting(beam: BeamValues, D: float, record: Record) -> Splitting | NotApplicable:
    fields = beam.fields
    n_b, d_b, c_s = fields.bottom_bar_count, fields.bottom_bar_diameter_mm, fields.bar_side_distance_mm
    if not (n_b and d_b and c_s):
        return lacking("bottom_bar_count", "bottom_bar_diameter_mm")
    plain_grade = fields.bar_grade and not _is_deformed(fields.bar_grade)
    if plain_grade or (fields.bottom_bar_size and bars.is_round(fields.bottom_bar_size)):
        return NotApplicable(say.FOR_DEFORMED_BARS())
    b_si, b_ci = (
        record(side_split, beam.width, n_b, d_b),
        record(corner_split, c_s, D, beam.effective_depth, d_b),
    )
    return Splitting(n_b, d_b, record(perimeter, n_b, d_b), b_si, b_ci)
