"""Where a pier that has failed in shear drops its load (Elwood and Moehle). It decides nothing."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import tan
from mechanics.registry.method import STATICS
from mechanics.registry.piers import COLLAPSE
from mechanics.shear.span import ShearSpan


@equation("r_a", "", "Drift at which the axial load is lost", COLLAPSE.cite())
def drift(P: float, s: float, A_v: float, f_yt: float, h_c: float) -> float:
    return 0.04 * (1 + tan(65) ** 2) / (tan(65) + max(P, 0) * s / (A_v * f_yt * h_c * tan(65)))


@equation("delta_ax", "mm", "Displacement there, and no less than at shear failure", COLLAPSE.assume())
def displacement(r_a: float, H: float, delta_u: float) -> float:
    return max(min(r_a, 0.08) * H, delta_u)


def estimate(span: ShearSpan, upper_spacing: float | None, H: float, delta_u: float, record: Record) -> float:
    """Hoops that cannot be counted on are left out of `span`."""
    if hoops := span.stirrups:
        s = record.restate("s", upper_spacing or hoops.spacing, "mm", "Hoop spacing")
        h_c = record.restate("h_c", span.section.core.depth, "mm", "Core depth, to the hoop's centre line")
        r_a = record(drift, span.axial_load, s, hoops.area, hoops.fyt, h_c)
    else:
        r_a = record.value("r_a", 0.0, "", "No closed hoops hold the crack", STATICS)
    return record(displacement, r_a, H, record.restate("delta_u", delta_u, "mm", "Ultimate displacement"))
