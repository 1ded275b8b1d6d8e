"""The fields of a site, which a pier may take from its building."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from mechanics.earthquakes.presets import BOTH_TYPES, JRA, PRESETS, ZONES, Spectrum, has_zones, needed_with
from mechanics.errors import Problem
from mechanics.members.fields import Spec, choice, number
from mechanics.phrase import Phrase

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
            raise ValueError(Phrase("unknown_spectrum", "Neither a preset nor a table.")) from None
    pairs = isinstance(value, list | tuple) and all(
        isinstance(p, list | tuple) and len(p) == 2 for p in value
    )
    if not (pairs and 2 <= len(value) <= MOST_POINTS):
        raise ValueError(
            Phrase(
                "bad_table", "A table needs 2 to {most} pairs of period and acceleration.", most=MOST_POINTS
            )
        )
    accelerations = [acceleration for _, acceleration in value]
    if all(isinstance(acceleration, int | float) and acceleration < 50 for acceleration in accelerations):
        raise ValueError(
            Phrase("out_of_range", "The accelerations are very low: are they in g or m/s² rather than cm/s²?")
        )
    table = [[PERIOD.check(period), ACCELERATION.check(acceleration)] for period, acceleration in value]
    if any(after[0] <= before[0] for before, after in pairwise(table)):
        raise ValueError(Phrase("bad_table", "The periods must rise."))
    return table


SPECTRUM = Spec(
    "Spectrum",
    f"{', '.join([*BOTH_TYPES, *JRA])}, ec8_type1_a … ec8_type2_e, asce, or pairs of period in s and "
    "acceleration in cm/s²",
    _check,
    hint="A preset such as jra_ground2, ec8_type1_c or asce, or pairs of s and cm/s²: 0.1 700; 0.5 1750; 3 "
    "380.",
)
SITE = {
    "spectrum": SPECTRUM,
    "zone": choice("Zone", *ZONES, hint="Of a JRA spectrum: it gives each type of motion its own factor."),
    "zone_factor": number("Zone factor", "c_z", "", 0.1, 3, "Scales the spectrum; 1 if left empty."),
    "ground_acceleration_g": number(
        "Ground acceleration", "a_g", "g", 0.01, 1.5, "Of a Eurocode spectrum, on rock."
    ),
    "sds_g": number("Short-period acceleration", "S_DS", "g", 0.02, 4, "Of the ASCE spectrum."),
    "sd1_g": number("One-second acceleration", "S_D1", "g", 0.01, 4, "Of the ASCE spectrum."),
    "performance": choice(
        "Performance",
        "repairable",
        "no_collapse",
        hint="Repairable if left empty, which limits the residual displacement.",
    ),
    "demand_method": choice(
        "Demand method",
        "static",
        "time_history",
        hint="Static if left empty. With time_history, motions matched to the spectrum decide.",
    ),
}
WEIGHTS = ("seismic_weight_kn", "deck_weight_kn", "deck_weight_across_kn")
ZONE_FIELDS = ("zone", "zone_factor")


def site_problems(site: Mapping[str, Any]) -> Iterator[Problem]:
    """For a building. It may leave the size of its spectrum to its piers."""
    if all(site.get(field) not in (None, "") for field in ZONE_FIELDS):
        yield Problem(
            Phrase("given_together", "Given together with zone."),
            "zone_factor",
            site["zone_factor"],
            "either zone or zone_factor",
        )


def site_warnings(site: Mapping[str, Any]) -> list[str]:
    """What a building's spectrum lacks, and each of its piers must therefore give."""
    lacking = [field for field in needed_with(site.get("spectrum")) if site.get(field) in (None, "")]
    if not lacking:
        return []
    labels = ", ".join(SITE[field].label for field in lacking)
    return [f"The spectrum lacks: {labels}. A pier that does not give its own cannot be assessed."]


def inherit(member: dict[str, Any], building: Mapping[str, Any]) -> dict[str, Any]:
    """A pier takes from its building what its own demand needs and lacks."""
    own = {field for field, value in member.items() if value not in (None, "")}
    site = {field: value for field, value in building.items() if value not in (None, "")}
    spectrum = member["spectrum"] if "spectrum" in own else site.get("spectrum")
    if "ductility_demand" in own:
        wanted = ["performance"]
    elif own & {*WEIGHTS} or ("deck_load_kn" in own and spectrum):
        wanted = ["spectrum", "performance", "demand_method", *needed_with(spectrum)]
        # A factor that was meant for one code's spectrum must not scale another's.
        other_code = (
            needed_with(spectrum)
            and site.get("spectrum")
            and needed_with(site["spectrum"]) != needed_with(spectrum)
        )
        if not (own & {*ZONE_FIELDS} or other_code):
            wanted += ZONE_FIELDS if has_zones(spectrum) else ["zone_factor"]
    else:
        return member
    return member | {field: site[field] for field in wanted if field in site and field not in own}
