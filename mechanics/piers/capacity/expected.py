"""The displacement at which a pier is expected to fail. It bounds the allowable one."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.piers.capacity.fitted import FITTED
from mechanics.piers.capacity.poor_hoops import wider_in_hinge
from mechanics.piers.pushover.envelope import axial_ratio
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.method import Source
from mechanics.registry.piers import BEST
from mechanics.sections.moment_curvature import SOLVED

FIT = BEST.cite()


@equation(
    "delta_em", "mm", "Displacement at shear failure", Source(BEST.name, "Elwood and Moehle", "second-hand")
)
def shear_displacement(
    rho_w: float, V_fl: float, b_w: float, d: float, f_c: float, n: float, H: float
) -> float:
    return max(0.03 + 4 * rho_w - V_fl / (40 * b_w * d * sqrt(f_c)) - max(n, 0) / 40, 0.01) * H


@equation("delta_best", "mm", "Expected displacement capacity", FIT)
def displacement(k_d: float, delta_fl: float, delta_em: float) -> float:
    return k_d * sqrt(delta_fl * delta_em)


def expected_displacement(pushover: Pushover, delta_fl: float, record: Record) -> float:
    """`delta_fl` is where it would fail if shear held, with its defects."""
    pier, section, envelope = pushover.pier, pushover.span.section, pushover.envelope
    V_fl = record.value("V_fl", envelope.peak_force, "N", "Peak force if shear held", SOLVED)
    rho_w = section.confinement.web_ratio * (1 - pier.defects.hoop_loss / 100)
    if pier.hoops and pier.defects.upper_spacing and wider_in_hinge(pushover):
        rho_w *= pier.hoops.spacing / pier.defects.upper_spacing
    rho_w += pushover.column.other_web_ratio
    record.restate("rho_w", rho_w, "", "Web ratio of all shear reinforcement")
    n, web = axial_ratio(pier.axial_load, section.gross_area, pier.fc), section.web
    delta_em = record(
        shear_displacement, rho_w, V_fl, web.width, web.effective_depth, pier.fc, n, pier.height
    )
    record.value("delta_fl", delta_fl, "mm", "Flexural ultimate displacement", SOLVED)
    k_d = record.value("k_d", FITTED.displacement_factor, "", "Fitted coefficient", FIT)
    return record(displacement, k_d, delta_fl, delta_em)
