"""The forces at which a beam yields, and fails in shear, in bond or by parting from its slab.

After Hagio, Katsumata and Kimura. Each strength is a truss plus the arch that the truss leaves room for.
"""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.beams import bending, bond
from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import sqrt
from mechanics.errors import NotApplicable, lacking
from mechanics.members.bars import JIS_GRADES
from mechanics.members.beam_values import BeamValues
from mechanics.messages import beams as say
from mechanics.registry.beams import AIJ_SHEAR, HAGIO
from mechanics.registry.method import STATICS
from mechanics.shear.beam_span import stirrup_ratio, warn_outside
from mechanics.shear.jsce import misses

NEEDED = ("depth_mm", "gravity_shear_kn", "top_bar_area_mm2", "fy_mpa")
STRENGTHS = ("shear", "bond", "separation")
AIJ = AIJ_SHEAR.cite()
LEAST_WEB_RATIO = 0.05  # %: with less, nothing holds a hinge together


@equation("sigma_y", "MPa", "Yield strength of a bar known by its grade", HAGIO.cite("section 3.2"))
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
def hogging_moment(A_t: float, sigma_y: float, A_sl: float, f_sl: float, d_up: float) -> float:
    return 0.9 * (A_t * sigma_y + A_sl * f_sl) * d_up


@equation("Q_mu", "N", "Shear when both ends yield", HAGIO.cite("eq. 2"))
def yield_shear(M_dn: float, M_up: float, L: float, Q_0: float) -> float:
    return (M_dn + M_up) / L + Q_0


# Compression adds at most P D/2 to the moment at each end. Leaving it out would understate the shear.
@equation("Q_mu", "N", "The same, raised by the axial compression", HAGIO.assume())
def compressed_shear(Q_mu: float, P: float, D: float, L: float) -> float:
    return Q_mu + P * D / L


@equation("j_t", "mm", "Distance between the top and bottom bars", AIJ)
def bar_distance(d: float, d_up: float, D: float) -> float:
    return d + d_up - D


# The product peaks at 68 MPa, and beyond it stronger concrete would count for less.
@equation("f_e", "MPa", "Effective strength of the concrete (ν fc)", AIJ)
def effective_strength(f_c: float, R_p: float) -> float:
    return (0.7 - min(f_c, 68) / 196.1) * max(1 - 15 * R_p, 0.25) * min(f_c, 68)


@equation("k_arch", "", "Slope of the arch (tan θ)", AIJ)
def arch_slope(L: float, D: float) -> float:
    return sqrt((L / D) ** 2 + 1) - L / D


@equation("Q_a", "N", "Arch, if it had all of the concrete", HAGIO.cite("eq. 7"))
def whole_arch(f_e: float, b_w: float, D: float, k_arch: float) -> float:
    return f_e * b_w * D * k_arch / 2


@equation("T_0", "N", "Tension that cracks the web through, or yields the main bars", HAGIO.assume())
def cracking_tension(f_c: float, b_w: float, D: float, T_y: float) -> float:
    return min(0.33 * sqrt(f_c) * b_w * D, T_y)


@equation("Q_a", "N", "Arch, as the axial tension leaves it", HAGIO.assume())
def pulled_arch(Q_a: float, P: float, T_0: float) -> float:
    return Q_a * max(1 + P / T_0, 0)


@equation("x_s", "MPa", "Stress that the stirrups put across the web", AIJ)
def stirrup_stress(p_w: float, sigma_wy: float, f_c: float) -> float:
    return p_w * min(sigma_wy, 25 * f_c)


@equation("x_w", "MPa", "Stress that all its reinforcement puts across the web", AIJ)
def web_stress(x_s: float, x_d: float, f_e: float) -> float:
    return min(x_s + x_d, f_e / 2)


@equation("c_max", "", "Flattest strut allowed (cot φ)", AIJ)
def flattest_strut(R_p: float) -> float:
    return max(2 - 50 * R_p, 1)


@equation("c", "", "Strut (cot φ)", AIJ)
def strut(c_max: float, j_t: float, D: float, k_arch: float, f_e: float, x_w: float) -> float:
    return c_max if x_w <= 0 else min(c_max, j_t / (D * k_arch), sqrt(f_e / x_w - 1))


@equation("Q_su", "N", "Shear strength", AIJ)
def shear_strength(b_w: float, j_t: float, x_w: float, c: float, f_e: float, Q_a: float) -> float:
    return b_w * j_t * x_w * c + max(1 - (1 + c**2) * x_w / f_e, 0) * Q_a


@equation("x_c", "MPa", "Stress from a closed wrap that the concrete has room for", AIJ_SHEAR.assume())
def wrap_stress(x_o: float, f_e: float, x_s: float) -> float:
    return min(x_o, max(f_e / 2 - x_s, 0))


@equation("x_w", "MPa", "Stress from the stirrups that the concrete has room for", AIJ)
def inner_stress(x_s: float, f_e: float) -> float:
    return min(x_s, f_e / 2)


@equation("c", "", "Strut of the stirrups, beside the wrap's at 45° (cot φ)", AIJ_SHEAR.assume())
def inner_strut(
    c_max: float, j_t: float, D: float, k_arch: float, f_e: float, x_c: float, x_w: float
) -> float:
    return c_max if x_w <= 0 else min(c_max, j_t / (D * k_arch), sqrt(max((f_e - 2 * x_c) / x_w - 1, 1)))


@equation("Q_su", "N", "Shear strength", AIJ_SHEAR.assume())
def wrapped_strength(
    b_w: float, j_t: float, x_w: float, c: float, x_c: float, f_e: float, Q_a: float
) -> float:
    return b_w * j_t * (x_w * c + x_c) + max(1 - ((1 + c**2) * x_w + 2 * x_c) / f_e, 0) * Q_a


@equation("Q_sd", "N", "Shear strength with side anchoring, at the paper's sheet stress", AIJ)
def strength_by_paper(b_w: float, j_t: float, x_w: float, c: float, f_e: float, Q_a: float) -> float:
    return b_w * j_t * x_w * c + max(1 - (1 + c**2) * x_w / f_e, 0) * Q_a


# The paper found side anchoring the weaker, and only closed wraps could be scored against tests.
@equation("Q_su", "N", "Shear strength with side anchoring, at most that of a closed wrap", HAGIO.assume())
def side_anchored_strength(Q_sd: float, Q_su0: float, Q_sc: float) -> float:
    return min(max(Q_sd, Q_su0), Q_sc)


@equation("tau_sp", "MPa", "Shear stress that parts the beam from its slab", HAGIO.cite("eq. 6"))
def separation_stress(p_w: float, sigma_wy: float, f_e: float) -> float:
    return min(2.781 * sqrt(p_w * sigma_wy), f_e / 2)


@equation("Q_sp", "N", "Separation strength", HAGIO.cite("eq. 7"))
def separation_strength(b_w: float, j_t: float, tau_sp: float, f_e: float, Q_a: float) -> float:
    return b_w * j_t * tau_sp + (1 - 2 * tau_sp / f_e) * Q_a


class OuterStirrups(NamedTuple):
    """Reinforcement on the web's faces, which acts as two more legs."""

    stress: float  # that it puts across the web as a closed wrap
    steel_ratio: float  # of steel stirrups that are as stiff
    side_stress: float | None = None  # that the paper gives it, if it stops under the slab

    @property
    def closed(self) -> bool:
        return self.side_stress is None


@dataclass(frozen=True)
class SeismicBeam:
    """All that the strengths need."""

    truss: bond.Truss
    D: float
    R_p: float
    k_arch: float
    sigma_wy: float
    x_s: float
    outer: OuterStirrups | None = None

    @property
    def Q_mu(self) -> float:
        return self.truss.Q_mu


def prepare(beam: BeamValues, record: Record) -> SeismicBeam:
    field, stirrups = beam.fields.given(), beam.stirrups
    if not beam.all_steel:
        raise NotApplicable(say.FOR_YIELDING_STEEL())
    if missing := [name for name in (*NEEDED, *(["fyt_mpa"] if stirrups else [])) if name not in field]:
        raise lacking(*missing)
    b_w, d, f_c, P = beam.width, beam.effective_depth, beam.fc, beam.axial_load
    D, L, R_p, Q_0 = (
        beam.depth,
        field["clear_span_mm"],
        field["hinge_rotation"],
        field["gravity_shear_kn"] * 1e3,
    )
    warn_outside(AIJ_SHEAR.name, {"fc": (f_c, 13.5, 60)}, record, decides=True)
    if bending.is_a_column(beam):
        raise NotApplicable(say.ASSESS_AS_PIER())

    if "bar_grade" in field:
        sigma_y = record(graded_bar, field["fy_mpa"])
    else:
        sigma_y = record.value("sigma_y", field["fy_mpa"], "MPa", "Yield strength of the bars", STATICS)
    f_sl = field.get("slab_fy_mpa") or record.value(
        "f_sl", sigma_y, "MPa", "Slab bars: as the main bars", HAGIO.assume()
    )
    d_up = record.value("d_up", beam.depth_to("top"), "mm", "Effective depth of the top bars", STATICS)
    M_dn = record(sagging_moment, beam.bottom.area, sigma_y, d)
    M_up = record(hogging_moment, beam.top.area, sigma_y, field["slab_bar_area_mm2"], f_sl, d_up)
    Q_mu = record(yield_shear, M_dn, M_up, L, Q_0)
    if P > 0:
        Q_mu = record(compressed_shear, Q_mu, P, D, L)

    j_t = record(bar_distance, d, d_up, D)
    f_e, k_arch = record(effective_strength, f_c, R_p), record(arch_slope, L, D)
    Q_a = record(whole_arch, f_e, b_w, D, k_arch)
    if P < 0:
        record.warn(say.IN_TENSION())
        steel = (beam.bottom.area + beam.top.area) * beam.steel_left * beam.strength_left
        T_y = record.value("T_y", steel * field["fy_mpa"], "N", "Tension that yields all main bars", STATICS)
        Q_a = record(pulled_arch, Q_a, P, record(cracking_tension, f_c, b_w, D, T_y))

    p_w, sigma_wy = _stirrups(beam, record)
    truss = bond.Truss(beam, j_t, f_e, Q_a, p_w, L, Q_0, Q_mu, sigma_y)
    return SeismicBeam(truss, D, R_p, k_arch, sigma_wy, record(stirrup_stress, p_w, sigma_wy, f_c))


def strengths(beam: SeismicBeam, record: Record) -> dict[str, float]:
    """The strength against each failure that can happen."""
    truss, outer = beam.truss, beam.outer
    if outer is None:
        found = {"shear": _with_stirrups(beam, record)}
    elif outer.side_stress is None:
        found = {"shear": _in_closed_wrap(beam, outer.stress, record)}
    else:
        found = {
            "shear": _side_anchored(beam, outer.stress, outer.side_stress, record),
            "separation": _separation(beam, record),
        }
    p_e = record.restate("p_e", outer.steel_ratio if outer else 0.0, "", "Ratio of outer reinforcement")
    return found | {"bond": bond.strength(truss, p_e, record)}


def checks(beam: SeismicBeam, record: Record) -> list[Check]:
    """Each strength must exceed the shear at which both ends yield."""
    found = [
        Check(name, beam.Q_mu, force, "N", strict=True) for name, force in strengths(beam, record).items()
    ]
    if has_no_stirrups(beam):
        closed = beam.outer.steel_ratio if beam.outer and beam.outer.closed else 0.0
        found.append(Check("web_ratio", LEAST_WEB_RATIO, 100 * (beam.truss.p_w + closed), "%"))
    return found


def has_no_stirrups(beam: SeismicBeam) -> bool:
    return 100 * beam.truss.p_w < LEAST_WEB_RATIO


def _stirrups(beam: BeamValues, record: Record) -> tuple[float, float]:
    """Their ratio and their strength."""
    stirrups = beam.stirrups
    if stirrups is None:
        p_w = record.value("p_w", 0.0, "", "Stirrup ratio: there are no stirrups", STATICS)
    elif misses(stirrups.spacing, beam.effective_depth, record):
        p_w = record.value("p_w", 0.0, "", "Stirrup ratio: they are too far apart to count", HAGIO.assume())
    else:
        p_w = record(stirrup_ratio, stirrups.area, beam.width, stirrups.spacing)
    f_yt = (stirrups.fyt or 0.0) if stirrups else 0.0
    grade = JIS_GRADES.get(beam.fields.stirrup_grade or "")  # the margin is known of Japanese bars alone
    if stirrups and grade and not grade.is_plain:
        return p_w, record(graded_stirrup, f_yt)
    return p_w, record.value("sigma_wy", f_yt, "MPa", "Yield strength of the stirrups", STATICS)


def _with_stirrups(beam: SeismicBeam, record: Record) -> float:
    truss = beam.truss
    x_w = record(inner_stress, beam.x_s, truss.f_e)
    c = record(strut, record(flattest_strut, beam.R_p), truss.j_t, beam.D, beam.k_arch, truss.f_e, x_w)
    return record(shear_strength, truss.beam.width, truss.j_t, x_w, c, truss.f_e, truss.Q_a)


def _in_closed_wrap(beam: SeismicBeam, x_o: float, record: Record) -> float:
    """Two trusses share the concrete: the wrap's at 45°, and the stirrups' as flat as there is room for."""
    truss, f_e = beam.truss, beam.truss.f_e
    x_c, x_w = record(wrap_stress, x_o, f_e, beam.x_s), record(inner_stress, beam.x_s, f_e)
    c = record(inner_strut, record(flattest_strut, beam.R_p), truss.j_t, beam.D, beam.k_arch, f_e, x_c, x_w)
    return record(wrapped_strength, truss.beam.width, truss.j_t, x_w, c, x_c, f_e, truss.Q_a)


def _side_anchored(beam: SeismicBeam, x_o: float, x_d: float, record: Record) -> float:
    """The lower of the paper's strength and that of the same reinforcement as a closed wrap."""
    truss = beam.truss
    record.assume(
        "Sheet that is anchored to the sides counts for no more than a closed wrap of the same sheet, as "
        "the paper found it the weaker."
    )
    as_closed_wrap = _in_closed_wrap(beam, x_o, record)
    Q_sc = record.value("Q_sc", as_closed_wrap, "N", "Shear strength as a closed wrap", AIJ_SHEAR.assume())

    x_w = record(web_stress, beam.x_s, x_d, truss.f_e)
    c_max = record.value("c_max", 1.0, "", "Flattest strut allowed with side anchoring", HAGIO.assume())
    c = record(strut, c_max, truss.j_t, beam.D, beam.k_arch, truss.f_e, x_w)
    Q_sd = record(strength_by_paper, truss.beam.width, truss.j_t, x_w, c, truss.f_e, truss.Q_a)
    Q_su0 = record.value("Q_su0", _with_stirrups(beam, QUIET), "N", "Shear strength as built", AIJ)
    return record(side_anchored_strength, Q_sd, Q_su0, Q_sc)


def _separation(beam: SeismicBeam, record: Record) -> float:
    truss = beam.truss
    tau_sp = record(separation_stress, truss.p_w, beam.sigma_wy, truss.f_e)
    return record(separation_strength, truss.beam.width, truss.j_t, tau_sp, truss.f_e, truss.Q_a)
