"""Unconfined and confined concrete (Mander)."""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.errors import CannotAnalyse
from mechanics.messages import analysis as say
from mechanics.registry.piers import SECTION

MANDER = SECTION.cite()
HOOP_STRAIN = 0.1


@equation("E_c", "MPa", "Modulus of the concrete", MANDER)
def modulus(f_c: float) -> float:
    return 5000 * sqrt(f_c)


# The second term keeps the curve's exponent finite for strong concrete.
@equation("eps_0", "", "Strain at the unconfined peak", MANDER)
def unconfined_peak_strain(f_c: float, E_c: float) -> float:
    return max(0.002, 1.15 * f_c / E_c)


@equation("f_l", "MPa", "Effective confining stress", MANDER)
def confining_stress(k_e: float, rho_s: float, f_yt: float) -> float:
    return 0.5 * k_e * rho_s * f_yt


@equation("f_cc", "MPa", "Confined strength", MANDER)
def confined_strength(f_c: float, f_l: float) -> float:
    return f_c * (2.254 * sqrt(1 + 7.94 * f_l / f_c) - 2 * f_l / f_c - 1.254)


@equation("eps_cc", "", "Strain at the confined peak", MANDER)
def confined_peak_strain(eps_0: float, f_cc: float, f_c: float) -> float:
    return eps_0 * (1 + 5 * (f_cc / f_c - 1))


@equation("r", "", "Exponent of the core's stress-strain curve", MANDER)
def curve_exponent(E_c: float, f_cc: float, eps_cc: float) -> float:
    return E_c / (E_c - f_cc / eps_cc)


# Priestley's form has no k_e. Without it, hoops that confine little are credited in full.
@equation("eps_cu", "", "Ultimate strain of the core", SECTION.cite("with kₑ added"))
def ultimate_strain(k_e: float, rho_s: float, f_yt: float, eps_su: float, f_cc: float) -> float:
    return 0.004 + 1.4 * k_e * rho_s * f_yt * eps_su / f_cc


class Curve(NamedTuple):
    """Mander's curve; or with a slope, the parabola and rising line of concrete in a carbon jacket."""

    strength: float
    peak_strain: float
    exponent: float
    spalls: bool
    slope: float = 0.0


@dataclass(frozen=True)
class Concrete:
    modulus: float
    cover: Curve
    core: Curve
    ultimate_strain: float
    wrapped: bool = False  # confined from outside, so that the whole section is core


def confine(
    f_c: float, k_e: float, rho_s: float, f_yt: float, record: Record, eps_su: float = HOOP_STRAIN
) -> Concrete:
    record.restate("eps_su", eps_su, "", "Strain at which the hoops break")
    E_c = record(modulus, f_c)
    eps_0 = record(unconfined_peak_strain, f_c, E_c)
    f_l = record(confining_stress, k_e, rho_s, f_yt)
    if f_l > f_c:
        raise CannotAnalyse(say.CONFINEMENT_IMPOSSIBLE(stress_mpa=f_l))
    if f_l > 0.3 * f_c:
        record.warn(say.CONFINEMENT_HIGH(share=f_l / f_c))
    f_cc = record(confined_strength, f_c, f_l)
    eps_cc = record(confined_peak_strain, eps_0, f_cc, f_c)
    return Concrete(
        modulus=E_c,
        cover=Curve(f_c, eps_0, curve_exponent(E_c, f_c, eps_0), spalls=True),
        core=Curve(f_cc, eps_cc, record(curve_exponent, E_c, f_cc, eps_cc), spalls=False),
        ultimate_strain=record(ultimate_strain, k_e, rho_s, f_yt, eps_su, f_cc),
    )
