"""The truss theory of Yoshikawa and Kobayashi: three members, and four variants of the shear strength."""

from dataclasses import dataclass

from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import cos, cot, sin, tan
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TRUSS
from mechanics.shear import jsce
from mechanics.shear.degradation import remaining_share
from mechanics.shear.span import ShearSpan

CLASSICAL_ANGLE = 45.0
CORNERS = (1.0, 4.0)


@equation("jd", "mm", "Lever arm", TRUSS.assume())
def lever_arm(d: float) -> float:
    return d / 1.15


@equation("a_l", "mm", "Moment shift", TRUSS.cite("eq. 3.1"))
def moment_shift(jd: float, theta: float) -> float:
    return jd * cot(theta) / 2


# The paper's eq. 3.5 prints a product. Its Table 3.1 has this quotient, which follows from eq. 3.1.
@equation("V_l", "N", "Force that yields the main bars", TRUSS.cite("Table 3.1"))
def bar_capacity(A_s: float, f_y: float, a: float, jd: float, theta: float) -> float:
    return A_s * f_y / (a / jd + cot(theta) / 2)


@equation("V_ws", "N", "Force that yields the hoops", TRUSS.cite("eq. 3.6"))
def hoop_capacity(A_v: float, f_yt: float, jd: float, theta: float, s: float) -> float:
    return A_v * f_yt * jd * cot(theta) / s


@equation("f_st", "MPa", "Strut strength, set to give the jsce crushing force at 45°", TRUSS.assume())
def strut_strength(f_wc: float) -> float:
    return 2.3 * f_wc


@equation("V_st", "N", "Force that crushes the strut", TRUSS.cite("eq. 3.7"))
def strut_capacity(f_st: float, b_w: float, jd: float, theta: float) -> float:
    return f_st * b_w * jd * sin(theta) * cos(theta)


@equation("sigma_ws", "MPa", "Hoop stress when the main bars yield", TRUSS.cite("eq. 5.1"))
def hoop_stress(V_l: float, s: float, theta: float, A_v: float, jd: float) -> float:
    return V_l * s * tan(theta) / (A_v * jd)


@equation("V_sy", "N", "Force in the hoops at that stress (the paper's Vs*)", TRUSS.cite("eq. 5.3"))
def hoop_force(A_v: float, sigma_ws: float, f_yt: float, jd: float, theta: float, s: float) -> float:
    return A_v * min(sigma_ws, f_yt) * jd * cot(theta) / s


@equation("theta", "°", "Angle of the rotating strut", TRUSS.assume())
def rotated_angle(mu: float) -> float:
    return 45 if mu <= 1 else 45 - 15 * (mu - 1) / 3 if mu <= 4 else 30


@dataclass(frozen=True)
class Truss:
    span: ShearSpan
    lever_arm: float
    strut_strength: float
    moment_shift: float
    capacities: dict[str, float]  # of main_bars, hoops and strut, at 45°
    hoop_stress: float | None
    hoop_force: float | None


@dataclass(frozen=True)
class Variant:
    """One of the four cases of the paper's Fig. 4.1."""

    truss: Truss
    concrete: float
    degrading: bool
    rotating: bool

    def at(self, mu: float, record: Record = QUIET) -> float:
        truss = self.truss
        V_ws, V_st = truss.capacities["hoops"], truss.capacities["strut"]
        if self.rotating:
            theta = record(rotated_angle, mu)
            V_ws, V_st = _web_capacities(truss.span, truss.lever_arm, truss.strut_strength, theta, record)
        zeta = record(remaining_share, mu) if self.degrading else 1
        return record(jsce.degraded_strength, V_ws, zeta, self.concrete, V_st)


def solve(span: ShearSpan, f_y: float, record: Record) -> Truss:
    theta = record.value("theta", CLASSICAL_ANGLE, "°", "Angle of the strut", TRUSS.cite("section 4"))
    jd = record(lever_arm, span.section.web.effective_depth)
    a_l = record(moment_shift, jd, theta)
    V_l = record(bar_capacity, span.section.web.tension_steel, f_y, span.length, jd, theta)
    f_st = record(strut_strength, jsce.crushing_stress(span.fc))
    V_ws, V_st = _web_capacities(span, jd, f_st, theta, record)
    sigma_ws = V_sy = None
    if hoops := span.stirrups:
        sigma_ws = record(hoop_stress, V_l, hoops.spacing, theta, hoops.area, jd)
        V_sy = record(hoop_force, hoops.area, sigma_ws, hoops.fyt, jd, theta, hoops.spacing)
    return Truss(span, jd, f_st, a_l, {"main_bars": V_l, "hoops": V_ws, "strut": V_st}, sigma_ws, V_sy)


def variants(truss: Truss, concrete: float, record: Record) -> list[Variant]:
    """The four variants. The steps show the truss once its strut has rotated in full."""
    mu = record.value("mu", CORNERS[-1], "", "Ductility from which the strut rotates no more", TRUSS.assume())
    _web_capacities(truss.span, truss.lever_arm, truss.strut_strength, record(rotated_angle, mu), record)
    return [
        Variant(truss, concrete, degrading, rotating)
        for rotating in (False, True)
        for degrading in (False, True)
    ]


def _web_capacities(
    span: ShearSpan, jd: float, f_st: float, theta: float, record: Record
) -> tuple[float, float]:
    if hoops := span.stirrups:
        V_ws = record(hoop_capacity, hoops.area, hoops.fyt, jd, theta, hoops.spacing)
    else:
        V_ws = record.value("V_ws", 0.0, "N", "Force that yields the hoops: there are none", STATICS)
    return V_ws, record(strut_capacity, f_st, span.section.web.width, jd, theta)
