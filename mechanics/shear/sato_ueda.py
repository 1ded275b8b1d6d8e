"""The Sato-Ueda formula in its four parts, and Kato and Sato's correction of two of them."""

from typing import NamedTuple

from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import exp, sin, sqrt
from mechanics.errors import NotApplicable
from mechanics.members.beam_values import BeamStirrups
from mechanics.messages import shear as say
from mechanics.registry.beams import KATO_SATO, SATO_UEDA
from mechanics.shear import stirrup_strength
from mechanics.shear.beam_span import BeamSpan, Capacity, warn_outside
from mechanics.shear.zhao_maruyama import bend_strength, concrete_modulus

RECOVERED = SATO_UEDA.cite("recovered", "unconfirmed")


@equation("n_e", "", "Bar ratio times the modular ratio", RECOVERED)
def modular_ratio(S_t: float, E_m: float) -> float:
    return S_t / E_m


@equation("x_e", "mm", "Depth of the compression zone", RECOVERED)
def zone_depth(d: float, n_e: float, a: float, S_w: float) -> float:
    return d * (sqrt(n_e**2 + 2 * n_e) - n_e) * (1 - exp(-a / d)) / (1 + 3.2 ** (-0.12 * S_w**0.4))


@equation("eps_web", "", "Mean stirrup strain", SATO_UEDA.cite("eq. 6"))
def web_strain(f_c: float, a: float, d: float, S_t: float, S_w: float) -> float:
    return 0.0053 * sqrt(f_c) * exp(-1000 / S_t - 0.05 * sqrt(S_w)) / (sqrt(a / d) + 1)


@equation("tau_str", "MPa", "Shear stress on the crack", SATO_UEDA.cite("eq. 9"))
def crack_stress(f_c: float, a: float, d: float) -> float:
    return 1.28 * f_c ** (1 / 3) / (sqrt(a / d) + 1)


@equation("V_cpz", "N", "Share of the compression zone", RECOVERED)
def compression_share(b_w: float, x_e: float, f_c: float, a: float, d: float) -> float:
    return b_w * x_e * 0.65 * f_c * (a / d) / (1 + (a / d) ** 2)


@equation("V_web", "N", "Share of the stirrups", SATO_UEDA.cite("eq. 5"))
def web_share(b_w: float, D: float, x_e: float, S_w: float, eps_web: float) -> float:
    return b_w * (D - x_e) * S_w * eps_web


@equation("V_str", "N", "Share of the crack", SATO_UEDA.cite("eq. 8"))
def crack_share(b_w: float, D: float, x_e: float, tau_str: float) -> float:
    return b_w * (D - x_e) * tau_str


@equation("V_com", "N", "Force on the horizontal zone", RECOVERED)
def horizontal_share(b_w: float, d: float, D: float, x_e: float, f_c: float) -> float:
    return b_w * (d / D) * x_e * 0.64 * f_c * sin(32) ** 2


@equation("V_u", "N", "Shear strength", SATO_UEDA.cite("eq. 4"))
def total(V_cpz: float, V_web: float, V_str: float, V_com: float) -> float:
    return max(V_cpz + V_web + V_str - V_com, 0)


@equation("tau_str", "MPa", "Corrected shear stress on the crack", KATO_SATO.cite("eq. 12"))
def corrected_stress(tau_str: float, S_w: float, eps_web: float) -> float:
    return tau_str - (exp(0.9) - 1) * S_w * eps_web


# Eq. 7 puts the "+ 1" under the root. Eq. 10 shows that only the factor was meant to change.
@equation("eps_web", "", "Corrected stirrup strain", KATO_SATO.cite("eq. 10"))
def corrected_strain(eps_web: float) -> float:
    return exp(0.9) * eps_web


class _Terms(NamedTuple):
    stirrups: BeamStirrups
    x_e: float
    eps_web: float
    tau_str: float
    V_cpz: float
    V_com: float


def by_sato_ueda(span: BeamSpan, record: Record) -> Capacity:
    return _capacity(span, _terms(span, record), SATO_UEDA.name, record)


def by_kato_sato(span: BeamSpan, record: Record) -> Capacity:
    """Its steps follow on from those of `by_sato_ueda`."""
    terms, S_w = _terms(span, QUIET), span.stirrup_stiffness
    if corrected_stress(terms.tau_str, S_w, terms.eps_web) <= 0:
        raise NotApplicable(say.STIRRUPS_TOO_STIFF())
    tau_str = record(corrected_stress, terms.tau_str, S_w, terms.eps_web)
    terms = terms._replace(tau_str=tau_str, eps_web=record(corrected_strain, terms.eps_web))
    return _capacity(span, terms, KATO_SATO.name, record)


def _terms(span: BeamSpan, record: Record) -> _Terms:
    span.refuse_tension()
    if (stirrups := span.stirrups()) is None:
        raise NotApplicable(say.NEEDS_STIRRUPS())
    D, a, b_w, d, f_c = span.depth(), span.length, span.beam.width, span.beam.effective_depth, span.beam.fc
    warn_outside(SATO_UEDA.name, {"fc": (f_c, 26, 45), "a/d": (a / d, 1.19, 4)}, record)
    n_e = record(modular_ratio, span.bar_stiffness, record(concrete_modulus, f_c))
    x_e = record(zone_depth, d, n_e, a, span.stirrup_stiffness)
    return _Terms(
        stirrups,
        x_e,
        eps_web=record(web_strain, f_c, a, d, span.bar_stiffness, span.stirrup_stiffness),
        tau_str=record(crack_stress, f_c, a, d),
        V_cpz=record(compression_share, b_w, x_e, f_c, a, d),
        V_com=record(horizontal_share, b_w, d, D, x_e, f_c),
    )


def _capacity(span: BeamSpan, terms: _Terms, method: str, record: Record) -> Capacity:
    b_w, D = span.beam.width, span.depth()
    V_web = record(web_share, b_w, D, terms.x_e, span.stirrup_stiffness, terms.eps_web)
    V_str = record(crack_share, b_w, D, terms.x_e, terms.tau_str)
    strength = stirrup_strength.limit(terms.stirrups, bend_strength, QUIET)
    if strength and terms.eps_web * terms.stirrups.modulus > strength:
        record.warn(say.STIRRUPS_OVERSTRAINED(method=method))
    parts = {
        "compression_zone": terms.V_cpz,
        "stirrups": V_web,
        "crack": V_str,
        "horizontal_zone": terms.V_com,
    }
    V_u = record(total, terms.V_cpz, V_web, V_str, terms.V_com)
    return Capacity(V_u, parts, {"stirrup_strain": terms.eps_web})
