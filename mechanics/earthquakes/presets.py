"""Response spectra: a preset by name, or the user's table of period (s) against acceleration (cm/s²)."""

from typing import NamedTuple

Spectrum = str | list[list[float]]


class Preset(NamedTuple):
    """Rises as rising × T^rising_power to the plateau, then falls as falling / T^falling_power."""

    plateau_from: float
    plateau_to: float
    rising: float
    rising_power: float
    plateau: float
    falling: float
    falling_power: float


# The Japan Road Association's Level 2 motions of 2012, at 5 % damping (unconfirmed).
PRESETS = {
    "jra_type1_ground1": Preset(0.16, 0.6, 2579, 1 / 3, 1400, 840, 1),
    "jra_type1_ground2": Preset(0.22, 0.9, 2153, 1 / 3, 1300, 1170, 1),
    "jra_type1_ground3": Preset(0.34, 1.4, 1719, 1 / 3, 1200, 1680, 1),
    "jra_type2_ground1": Preset(0.3, 0.7, 4463, 2 / 3, 2000, 1104, 5 / 3),
    "jra_type2_ground2": Preset(0.4, 1.2, 3224, 2 / 3, 1750, 2371, 5 / 3),
    "jra_type2_ground3": Preset(0.5, 1.5, 2381, 2 / 3, 1500, 2948, 5 / 3),
}
