"""What an earthquake asks of a pier, with the checks that a procedure makes of it."""

from dataclasses import dataclass

from mechanics.check import Check
from mechanics.piers.demand.base_shear import BaseShear
from mechanics.piers.demand.spectral import SpectralDemand


@dataclass(frozen=True)
class Demand:
    earthquake: SpectralDemand | None  # None where the ductility was given
    base_shear: BaseShear | None  # likewise
    ductility: float
    displacement: float
    deck_displacement: float
    residual: float
    p_delta_share: float
    checks: list[Check]
