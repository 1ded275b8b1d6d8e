"""Shear strength under axial tension (Tamura, Shigematsu, Hara and Maruyama).

M_0 is negative in tension. Each factor is floored on its own: two negative ones would multiply to a
positive one.
"""

from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.messages import shear as say
from mechanics.registry.piers import TAMURA


@equation("beta_an", "", "Tension factor for the shear span", TAMURA.cite("eqs. 11, 12"))
def span_factor(M_0: float, M_n: float, a: float, d: float) -> float:
    return max(1 + 2 * M_0 / M_n * (3 - a / d), 0) if a / d <= 3 else 1


@equation("beta_pn", "", "Tension factor for the steel ratio", TAMURA.cite("eqs. 13, 14"))
def steel_factor(M_0: float, M_n: float, p_t: float) -> float:
    return max(1 + 2 * M_0 / M_n * (2.5 - 100 * p_t), 0) if p_t < 0.015 else max(1 + 2 * M_0 / M_n, 0)


@equation("beta_a", "", "Span factor", TAMURA.cite("eqs. 9, 10"))
def slenderness_factor(a: float, d: float) -> float:
    return 9.1 / max(a / d, 1.75) - 2 if a / d <= 2.75 else 0.75 + 1.4 * d / a


# The scan has a cube root of the size term. Niwa's formula, which the paper builds on, has the fourth.
@equation("V_t0", "N", "Concrete share with no axial load", TAMURA.cite("eq. 8"))
def unloaded_share(p_t: float, f_c: float, d: float, beta_a: float, b_w: float) -> float:
    return 0.2 * (100 * p_t * f_c) ** (1 / 3) * (1000 / d) ** (1 / 4) * beta_a * b_w * d


@equation("V_t", "N", "Concrete share under the tension", TAMURA.cite("eqs. 11 to 14"))
def loaded_share(V_t0: float, beta_an: float, beta_pn: float) -> float:
    return V_t0 * beta_an * beta_pn


# Eq. 5 as printed rises with tension if M_0 is negative, as it is in eq. 4. It falls if M_0 is a size.
@equation(
    "beta_5", "", "The authors' earlier tension factor", TAMURA.cite("eq. 5, sign changed", "assumption")
)
def earlier_factor(M_0: float, M_n: float) -> float:
    return 0 if M_0 / M_n <= -0.18 else max(1.08 - 0.0143 / (0.18 + M_0 / M_n), 0)


@equation("V_5", "N", "Concrete share by that earlier factor", TAMURA.cite("eq. 5", "assumption"))
def earlier_share(V_t0: float, beta_5: float) -> float:
    return V_t0 * min(beta_5, 1)


class Share(NamedTuple):
    unloaded: float
    loaded: float
    span_factor: float = 1.0
    steel_factor: float = 1.0


def tension_factors(
    M_0: float, M_n: float, a: float, d: float, p_t: float, record: Record
) -> tuple[float, float]:
    _warn_of_span(a, d, record)
    return record(span_factor, M_0, M_n, a, d), record(steel_factor, M_0, M_n, p_t)


def concrete_share(
    moments: tuple[float, float] | None,
    a: float,
    b_w: float,
    d: float,
    p_t: float,
    f_c: float,
    record: Record,
) -> Share:
    _warn_of_span(a, d, record)
    V_t0 = record(unloaded_share, p_t, f_c, d, record(slenderness_factor, a, d), b_w)
    if moments is None:
        return Share(
            V_t0, record.value("V_t", V_t0, "N", "Concrete share: there is no tension", TAMURA.cite())
        )
    beta_an, beta_pn = tension_factors(*moments, a, d, p_t, record)
    return Share(V_t0, record(loaded_share, V_t0, beta_an, beta_pn), beta_an, beta_pn)


def _warn_of_span(a: float, d: float, record: Record) -> None:
    if not 1.75 <= a / d <= 6:
        record.warn(say.TAMURA_SPAN(span_ratio=a / d))
