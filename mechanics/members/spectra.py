"""Response spectra: a preset by name, or the user's table of period (s) against acceleration (cm/s²)."""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from mechanics.members.fields import Spec, number

MOST_POINTS = 500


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

Spectrum = str | list[list[float]]
PERIOD, ACCELERATION = number("", "", "s", 0, 100), number("", "", "", 1, 20_000)


def as_text(spectrum: Spectrum) -> str:
    if isinstance(spectrum, str):
        return spectrum
    return "; ".join(" ".join(repr(float(value)).removesuffix(".0") for value in pair) for pair in spectrum)


def _check(value: Any) -> Spectrum:
    if isinstance(value, str):
        if value.strip() in PRESETS:
            return value.strip()
        try:
            value = [
                [float(word) for word in pair.split()] for pair in re.split(r"[;\n]", value) if pair.strip()
            ]
        except ValueError:
            raise ValueError("Neither a preset nor a table.") from None
    pairs = isinstance(value, list | tuple) and all(
        isinstance(p, list | tuple) and len(p) == 2 for p in value
    )
    if not (pairs and 2 <= len(value) <= MOST_POINTS):
        raise ValueError(f"A table needs 2 to {MOST_POINTS} pairs of period and acceleration.")
    accelerations = [acceleration for _, acceleration in value]
    if all(isinstance(acceleration, int | float) and acceleration < 50 for acceleration in accelerations):
        raise ValueError("The accelerations are very low: are they in g or m/s² rather than cm/s²?")
    table = [[PERIOD.check(period), ACCELERATION.check(acceleration)] for period, acceleration in value]
    if any(after[0] <= before[0] for before, after in pairwise(table)):
        raise ValueError("The periods must rise.")
    return table


SPECTRUM = Spec(
    "Spectrum",
    f"{', '.join(PRESETS)}, or pairs of period in s and acceleration in cm/s²",
    _check,
    hint="A preset such as jra_type2_ground2, or pairs of s and cm/s²: 0.1 700; 0.5 1750; 3 380.",
)
ZONE_FACTOR = number("Zone factor", "c_z", "", 0.1, 3, "Scales the spectrum; 1 if left empty.")
SITE = {"spectrum": SPECTRUM, "zone_factor": ZONE_FACTOR}


def inherit(member: dict[str, Any], building: dict[str, Any]) -> dict[str, Any]:
    """A pier with a seismic weight takes its building's spectrum and zone factor, unless it has its own."""
    if member.get("seismic_weight_kn") in (None, ""):
        return member
    lacks = [field for field in SITE if member.get(field) in (None, "") and building.get(field) is not None]
    return member | {field: building[field] for field in lacks}
