"""One design earthquake: a spectrum at 5 % damping, and the rule that turns it into a ductility."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.equations import QUIET, Record, equation
from mechanics.registry.piers import DEMAND

ACCELERATION = ("S_0", "cm/s²", "Spectral acceleration")
DUCTILITY = ("mu_s", "")


@equation(*DUCTILITY, "Ductility of the whole system, by equal energy", DEMAND.cite())
def equal_energy(R: float) -> float:
    return R if R <= 1 else (R**2 + 1) / 2


# Equal energy asks too little of a period that is well below the plateau's end.
@equation(*DUCTILITY, "Ductility of the whole system, no less than a short period asks", DEMAND.assume())
def short_period_floor(mu_s: float, R: float, T_C: float, T: float) -> float:
    return mu_s if R <= 1 else max(mu_s, 1 + (R - 1) * T_C / T)


class Duration(NamedTuple):
    """Of the motions that are matched to a spectrum, in s from their start. These are assumptions."""

    rising: float
    strong: float
    end: float


@dataclass(frozen=True)
class DesignSpectrum(ABC):
    name: str
    zone_factor: float

    @property
    def is_long_lasting(self) -> bool:
        """The many cycles of a plate-boundary earthquake, which is assumed unless it is known otherwise."""
        return True

    @property
    def least_coefficient(self) -> float | None:
        """The share of its weight that a structure must hold, before the zone factor."""
        return None

    @property
    def duration(self) -> Duration:
        return Duration(2, 12, 35)

    @property
    @abstractmethod
    def corners(self) -> tuple[float, ...]:
        """The periods from which the demand falls more steeply."""

    @property
    def plateau_end(self) -> float:
        return self.corners[0]

    def covers(self, period: float) -> bool:
        return True

    def response(self, period: float) -> float:
        """The elastic spectrum that a dynamic analysis uses, in cm/s² and with the zone factor."""
        return self.zone_factor * self.acceleration(period, QUIET)

    @abstractmethod
    def acceleration(self, T_s: float, record: Record) -> float:
        """In cm/s², before the zone factor."""

    @abstractmethod
    def strongest_between(self, shortest: float, longest: float) -> float:
        """The period in that range at which the acceleration is highest."""

    def ductility(self, R: float, T: float, record: Record) -> float:
        """`R` is the elastic force over the yield force."""
        mu_s = record(equal_energy, R)
        T_C = record.value("T_C", self.plateau_end, "s", "End of the plateau", DEMAND.cite())
        return record(short_period_floor, mu_s, R, T_C, T)
