"""Main bars that are lapped at the base."""

from mechanics.equations import Record, equation, headings
from mechanics.equations.functions import sqrt
from mechanics.messages import piers as say
from mechanics.piers.capacity import corrosion
from mechanics.piers.capacity.early_end import EarlyEnd
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.method import STATICS, Source
from mechanics.registry.piers import LAP
from mechanics.sections.kernel import STEEL_MODULUS
from mechanics.sections.moment_curvature import SOLVED

NEAR_STEP = 1.1
CIRCOLARE = Source(LAP.name, "Circolare 7/2019", "second-hand")


@equation("c_b", "mm", "Concrete round a lapped bar", LAP.cite(evidence="second-hand"))
def surround(c_0: float, d_h: float, d_b: float, s_b: float) -> float:
    return min(c_0 + d_h + d_b / 2, s_b / 2)


@equation("psi", "", "Factor for the bar's size", LAP.cite(evidence="second-hand"))
def size_factor(d_b: float) -> float:
    return 0.8 if d_b <= 19.1 else 1


# The hoops are given no credit (K_tr = 0), which the source allows.
@equation("l_d", "mm", "Development length", LAP.cite(evidence="second-hand"))
def development_length(f_g: float, psi: float, d_b: float, f_cQ: float, c_b: float) -> float:
    return max(f_g * psi * d_b / (1.1 * sqrt(f_cQ) * min(c_b / d_b, 2.5)), 300)


@equation("l_d", "mm", "The same, doubled for plain bars", LAP.cite())
def for_plain_bars(l_d: float) -> float:
    return 2 * l_d


@equation("f_s", "MPa", "Stress at which the lap slips", LAP.cite())
def slip_stress(l_s: float, l_d: float, f_g: float) -> float:
    return 1.25 * (l_s / l_d) ** (2 / 3) * f_g


# Plain bars take this too. With hooks the source gives them more, but no field says that there are any.
@equation("k_l", "", "Share of the ultimate displacement that the lap leaves", CIRCOLARE)
def ribbed_share(l_s: float, d_b: float) -> float:
    return 0.025 * min(l_s / d_b, 40)


@equation("k_l", "", "The same, without seismic detailing", CIRCOLARE)
def poorly_detailed(k_l: float) -> float:
    return 0.85 * k_l


@equation("delta_l", "mm", "Displacement at which the lap fails", LAP.assume())
def lap_displacement(k_l: float, delta_fl: float, delta_1: float) -> float:
    return max(k_l * delta_fl, delta_1)


def stress_at_slip(column: Column, l_s: float, record: Record) -> float:
    pier, d_b = column.pier, column.pier.bar_diameter
    s_b = record.restate("s_b", column.section.bar_pitch, "mm", "Spacing of the main bars")
    f_g = record.restate("f_g", pier.least_fy, "MPa", "Stated strength of the main bars")
    if pier.defects.bar_loss:
        f_cQ = corrosion.cracked_cover(column, record)
    else:
        f_cQ = record.value("f_cQ", pier.fc, "MPa", "Strength of the cover", STATICS)
    c_b = record(surround, pier.cover, pier.hoop_diameter, d_b, s_b)
    l_d = record(development_length, f_g, record(size_factor, d_b), d_b, f_cQ, c_b)
    if pier.defects.plain_bars:
        l_d = record(for_plain_bars, l_d)
    return record(slip_stress, l_s, l_d, f_g)


def end(pushover: Pushover, delta_fl: float, record: Record) -> EarlyEnd | None:
    """`delta_fl` is the flexural ultimate displacement without the lap."""
    pier, envelope, member = pushover.pier, pushover.envelope, pushover.envelope.deformation
    l_s, hoops = pier.defects.lap, pier.hoops
    if l_s is None:
        return None
    record.begin(headings.LAP_SPLICE)
    record.assume("Every main bar is lapped at the base. The lap does not lower the force that drives shear.")
    f_s = stress_at_slip(pushover.column, l_s, record)
    slip = envelope.at_bar_strain(f_s / STEEL_MODULUS) if f_s < pier.fy else None
    if 1 <= f_s / pier.fy < NEAR_STEP:
        record.warn(say.NEAR_LAP_STEP(stress_mpa=f_s, fy_mpa=pier.fy))
    k_l = record(ribbed_share, l_s, pier.bar_diameter)
    if hoops is None or pier.defects.hoop_closure != "anchored" or hoops.spacing > 6 * pier.bar_diameter:
        k_l = record(poorly_detailed, k_l)
    record.value("delta_fl", delta_fl, "mm", "Flexural ultimate displacement", SOLVED)
    delta_1 = member.net(member.at(pushover.curve.first_yield.curvature))
    delta_l = record(lap_displacement, k_l, delta_fl, delta_1)
    if slip is None or member.net(slip) > delta_l:
        return EarlyEnd(delta_l, envelope.peak_force, "lap_splice")
    record.value("V_l", slip.force, "N", "Force at which the bars reach the lap's stress", SOLVED)
    delta_l = record.value("delta_l", member.net(slip), "mm", "Displacement there", SOLVED)
    return EarlyEnd(delta_l, slip.force, "lap_splice")
