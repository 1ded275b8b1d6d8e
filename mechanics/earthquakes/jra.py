"""The Japan Road Association's seismic coefficient khc0, which goes with equal energy."""

from dataclasses import dataclass

from mechanics.earthquakes.design_spectrum import ACCELERATION, DesignSpectrum, Duration
from mechanics.earthquakes.presets import JRA, JRA_RESPONSE
from mechanics.equations import Record, equation, titles
from mechanics.registry.piers import DEMAND

SOURCE = DEMAND.cite()


@equation("k_hc0", "", "Seismic coefficient", SOURCE)
def on_slope(k_1: float, T_s: float, q: float) -> float:
    return k_1 * T_s**q


@equation(*ACCELERATION, DEMAND.cite(evidence="unconfirmed"))
def as_acceleration(k_hc0: float, k_min: float, c_z: float) -> float:
    return 980.665 * max(k_hc0, k_min / c_z)


@dataclass(frozen=True)
class JraMotion(DesignSpectrum):
    @property
    def is_long_lasting(self) -> bool:
        return self.name.startswith("jra_type1")

    @property
    def least_coefficient(self) -> float:
        return 0.4

    @property
    def duration(self) -> Duration:
        return Duration(15, 60, 120) if self.is_long_lasting else Duration(2, 8, 30)

    @property
    def corners(self) -> tuple[float, ...]:
        return (JRA[self.name].plateau_to,)

    def response(self, period: float) -> float:
        curve = JRA_RESPONSE[self.name]
        rising, falling = (
            curve.rising * period**curve.rising_power,
            curve.falling / period**curve.falling_power,
        )
        return self.zone_factor * min(rising, curve.plateau, falling)

    def strongest_between(self, shortest: float, longest: float) -> float:
        return min(max(shortest, JRA[self.name].plateau_from), longest)

    def acceleration(self, T_s: float, record: Record) -> float:
        curve = JRA[self.name]
        if curve.plateau_from <= T_s <= curve.plateau_to:
            k_hc0 = record.value("k_hc0", curve.plateau, "", titles.PLATEAU, SOURCE, spectrum=self.name)
        else:
            rising = T_s < curve.plateau_from
            k_1, q = (curve.rising, curve.rising_power) if rising else (curve.falling, -curve.falling_power)
            branch = "rising" if rising else "falling"
            record.value("k_1", k_1, "", titles.BRANCH_SCALE, SOURCE, branch=branch, spectrum=self.name)
            k_hc0 = record(
                on_slope, k_1, T_s, record.value("q", q, "", "Exponent of the spectrum's branch", SOURCE)
            )
        k_min = record.value(
            "k_min",
            curve.floor,
            "",
            "Minimum seismic coefficient, with the zone factor",
            DEMAND.cite(evidence="unconfirmed"),
        )
        return record(as_acceleration, k_hc0, k_min, self.zone_factor)
