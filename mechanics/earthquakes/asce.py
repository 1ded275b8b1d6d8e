"""The design spectrum of ASCE 7, with AASHTO's magnifier on the displacement at short periods.

It falls as 1/T without end. The steeper fall beyond T_L, at 4 s or more, is given no credit.
"""

from dataclasses import dataclass

from mechanics.earthquakes.design_spectrum import ACCELERATION, DUCTILITY, DesignSpectrum
from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.registry.piers import ASCE_SPECTRUM

SOURCE = ASCE_SPECTRUM.cite()


@equation("T_C", "s", "End of the plateau", SOURCE)
def plateau_end(S_D1: float, S_DS: float) -> float:
    return S_D1 / S_DS


@equation(*ACCELERATION, SOURCE)
def design(S_DS: float, S_D1: float, T_s: float, T_C: float) -> float:
    return (
        980.665 * S_DS * (0.4 + 3 * T_s / T_C)
        if T_s < 0.2 * T_C
        else 980.665 * S_DS
        if T_s <= T_C
        else 980.665 * S_D1 / T_s
    )


@equation("k_T", "", "Shortness of the period", SOURCE)
def shortness(T_C: float, T: float) -> float:
    return max(1.25 * T_C / T, 1)


# The root of mu = R ((1 - 1/mu) k_T + 1/mu), which the source finds by iteration.
@equation(*DUCTILITY, "Ductility of the whole system, magnified at a short period", SOURCE)
def magnified(R: float, k_T: float) -> float:
    return R if R <= 1 else (R * k_T + sqrt((R * k_T) ** 2 - 4 * R * (k_T - 1))) / 2


@dataclass(frozen=True)
class AsceMotion(DesignSpectrum):
    short: float  # S_DS, in g
    one_second: float  # S_D1

    @property
    def corners(self) -> tuple[float, ...]:
        return (plateau_end(self.one_second, self.short),)

    def strongest_between(self, shortest: float, longest: float) -> float:
        return min(max(shortest, 0.2 * plateau_end(self.one_second, self.short)), longest)

    def acceleration(self, T_s: float, record: Record) -> float:
        return record(
            design, self.short, self.one_second, T_s, record(plateau_end, self.one_second, self.short)
        )

    def ductility(self, R: float, T: float, record: Record) -> float:
        return record(magnified, R, record(shortness, plateau_end(self.one_second, self.short), T))
