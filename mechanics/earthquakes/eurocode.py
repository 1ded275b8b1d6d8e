"""The elastic spectrum of Eurocode 8, with equal displacement beyond its plateau."""

from dataclasses import dataclass

from mechanics.earthquakes.design_spectrum import ACCELERATION, DUCTILITY, DesignSpectrum
from mechanics.earthquakes.presets import EUROCODE
from mechanics.equations import Record, equation, titles
from mechanics.registry.piers import EUROCODE_SPECTRUM


@equation(*ACCELERATION, EUROCODE_SPECTRUM.cite(evidence="unconfirmed"))
def elastic(a_g: float, S_g: float, T_s: float, T_B: float, T_C: float, T_D: float) -> float:
    return (
        980.665 * a_g * S_g * (1 + 1.5 * T_s / T_B)
        if T_s < T_B
        else 980.665 * 2.5 * a_g * S_g
        if T_s <= T_C
        else 980.665 * 2.5 * a_g * S_g * T_C / T_s
        if T_s <= T_D
        else 980.665 * 2.5 * a_g * S_g * T_C * T_D / T_s**2
    )


@equation(*DUCTILITY, "Ductility of the whole system, by equal displacement", EUROCODE_SPECTRUM.cite())
def equal_displacement(R: float, T_C: float, T: float) -> float:
    return R if R <= 1 else 1 + (R - 1) * max(T_C / T, 1)


@dataclass(frozen=True)
class EurocodeMotion(DesignSpectrum):
    ground_acceleration: float  # in g, on rock

    @property
    def corners(self) -> tuple[float, ...]:
        return EUROCODE[self.name].T_C, EUROCODE[self.name].T_D

    def strongest_between(self, shortest: float, longest: float) -> float:
        return min(max(shortest, EUROCODE[self.name].T_B), longest)

    def acceleration(self, T_s: float, record: Record) -> float:
        S_g, T_B, T_C, T_D = EUROCODE[self.name]
        source = EUROCODE_SPECTRUM.cite()
        record.value("S_g", S_g, "", titles.SOIL_FACTOR, source, spectrum=self.name)
        record.value("T_B", T_B, "s", "Start of the plateau", source)
        record.value("T_C", T_C, "s", "End of the plateau", source)
        record.value("T_D", T_D, "s", "Start of constant displacement", source)
        return record(elastic, self.ground_acceleration, S_g, T_s, T_B, T_C, T_D)

    def ductility(self, R: float, T: float, record: Record) -> float:
        return record(equal_displacement, R, EUROCODE[self.name].T_C, T)
