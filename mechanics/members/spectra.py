"""The fields of a site, which a pier may take from its building."""

import re
from itertools import pairwise
from typing import Any

from mechanics.earthquakes.presets import PRESETS, Spectrum
from mechanics.members.fields import Spec, number

MOST_POINTS = 500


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
