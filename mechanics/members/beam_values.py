"""A beam in N, mm and MPa, with its names looked up and its defaults filled in."""

import math
from dataclasses import dataclass
from typing import Any

from mechanics.members import bars
from mechanics.members.beam import Beam

STAND_INS: bars.StandIns = {
    "bottom_bar_diameter_mm": ("bottom_bar_size", bars.diameter_of),
    "top_bar_diameter_mm": ("top_bar_size", bars.diameter_of),
    "fy_mpa": ("bar_grade", bars.strength_of),
    "fyt_mpa": ("stirrup_grade", bars.strength_of),
}
STEEL_MODULUS = 200_000.0  # MPa


def _area(number: float, diameter: float) -> float:
    return round(number * math.pi * diameter**2 / 4, 2)


def defaults(beam: Beam) -> dict[str, Any]:
    """The value used for each field that matters to this beam and was left out."""
    given = beam.given()
    usual: dict[str, Any] = bars.looked_up(given, STAND_INS) | {"bar_material": "steel", "axial_load_kn": 0.0}
    known = usual | given
    for face in ("bottom", "top"):
        if f"{face}_bar_count" in known:
            usual[f"{face}_bar_area_mm2"] = _area(
                known[f"{face}_bar_count"], known[f"{face}_bar_diameter_mm"]
            )
    if known["bar_material"] == "steel":
        usual["bar_modulus_mpa"] = STEEL_MODULUS
    if beam.stirrup_spacing_mm:
        usual |= {"stirrup_material": "steel", "stirrup_legs": 2}
        if beam.stirrup_size:
            usual["stirrup_area_mm2"] = _area(beam.stirrup_legs or 2, bars.diameter_of(beam.stirrup_size))
        if beam.stirrup_material in (None, "steel"):
            usual["stirrup_modulus_mpa"] = STEEL_MODULUS
        elif beam.stirrup_strength_mpa and not beam.stirrup_bend_strength_mpa:
            usual["stirrup_bend_ratio"] = 3.0
    if beam.shear_span_mm:
        usual["bearing_length_mm"] = 0.0
    if beam.clear_span_mm:
        usual |= {"hinge_rotation": 0.0, "slab_bar_area_mm2": 0.0}
        if beam.depth_mm and beam.bottom_bar_count:
            usual["bar_side_distance_mm"] = round(beam.depth_mm - beam.effective_depth_mm, 6)
    if beam.cfrp_plies is not None:
        usual["cfrp_ply_mm"] = bars.PLIES_MM[0]
    if beam.bolt_size:
        usual |= {"plate_yield_mpa": 235.0, "bolt_yield_mpa": 240.0}
    return {field: value for field, value in usual.items() if field not in given}


@dataclass(frozen=True)
class BeamStirrups:
    area: float
    legs: int
    spacing: float
    modulus: float
    steel: bool
    fyt: float | None
    straight_strength: float | None
    bend_strength: float | None
    bend_ratio: float


@dataclass(frozen=True)
class BeamValues:
    """What every beam has. `fields` has the rest, with the defaults filled in and in the user's units."""

    fields: Beam
    width: float
    effective_depth: float
    fc: float
    bar_area: float
    bar_modulus: float
    steel_bars: bool
    stirrups: BeamStirrups | None
    axial_load: float


def resolve(beam: Beam) -> BeamValues:
    fields = beam.model_copy(update=defaults(beam))
    field, stirrups = fields.given(), None
    if fields.stirrup_spacing_mm:
        stirrups = BeamStirrups(
            area=field["stirrup_area_mm2"],
            legs=field["stirrup_legs"],
            spacing=fields.stirrup_spacing_mm,
            modulus=field["stirrup_modulus_mpa"],
            steel=fields.stirrup_material == "steel",
            fyt=fields.fyt_mpa,
            straight_strength=fields.stirrup_strength_mpa,
            bend_strength=fields.stirrup_bend_strength_mpa,
            bend_ratio=field.get("stirrup_bend_ratio", 0.0),
        )
    return BeamValues(
        fields=fields,
        width=beam.width_mm,
        effective_depth=beam.effective_depth_mm,
        fc=beam.fc_mpa,
        bar_area=field["bottom_bar_area_mm2"],
        bar_modulus=field["bar_modulus_mpa"],
        steel_bars=fields.bar_material == "steel",
        stirrups=stirrups,
        axial_load=field["axial_load_kn"] * 1000,
    )
