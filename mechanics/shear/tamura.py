"""The loss of shear strength under axial tension (Tamura, Shigematsu, Hara and Maruyama).

M_0 is negative in tension. Each factor is floored on its own: two negative ones would multiply to a
positive one.
"""

from mechanics.equations import Record, equation
from mechanics.registry import TAMURA


@equation("beta_an", "", "Tension factor for the shear span", TAMURA.cite("eqs. 11, 12"))
def span_factor(M_0: float, M_n: float, a: float, d: float) -> float:
    return max(1 + 2 * M_0 / M_n * (3 - a / d), 0) if a / d <= 3 else 1


@equation("beta_pn", "", "Tension factor for the steel ratio", TAMURA.cite("eqs. 13, 14"))
def steel_factor(M_0: float, M_n: float, p_t: float) -> float:
    return max(1 + 2 * M_0 / M_n * (2.5 - 100 * p_t), 0) if p_t < 0.015 else max(1 + 2 * M_0 / M_n, 0)


def tension_factors(
    M_0: float, M_n: float, a: float, d: float, p_t: float, record: Record
) -> tuple[float, float]:
    if not 1.75 <= a / d <= 6:
        record.warn(
            f"The shear span is {a / d:.2f} effective depths, outside the 1.75 to 6 for which "
            "Tamura's tension factors were fitted."
        )
    return record(span_factor, M_0, M_n, a, d), record(steel_factor, M_0, M_n, p_t)
