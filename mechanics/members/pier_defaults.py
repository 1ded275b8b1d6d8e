"""What is taken for a pier's fields where they are left out."""

from typing import Any

from mechanics.earthquakes.presets import has_zones
from mechanics.members import bars
from mechanics.members.pier import Pier

STAND_INS: bars.StandIns = {
    "bar_diameter_mm": ("bar_size", bars.diameter_of),
    "side_bar_diameter_mm": ("side_bar_size", bars.diameter_of),
    "fy_mpa": ("bar_grade", bars.strength_of),
    "hoop_diameter_mm": ("hoop_size", bars.diameter_of),
    "fyt_mpa": ("hoop_grade", bars.strength_of),
}
# A field of the direction along the depth, and its form for the other.
ACROSS = {
    "height_mm": "height_across_mm",
    "fixity": "fixity_across",
    "deck_weight_kn": "deck_weight_across_kn",
    "base_sway_kn_per_m": "base_sway_across_kn_per_m",
    "base_rotation_knm_per_rad": "base_rotation_across_knm_per_rad",
    "footing_depth_mm": "footing_depth_across_mm",
    "bearing_stiffness_kn_per_m": "bearing_stiffness_across_kn_per_m",
    "footing_moment_knm": "footing_moment_across_knm",
}


def defaults(pier: Pier) -> dict[str, Any]:
    """The value used for each field that matters to this pier and was left out."""
    given = pier.given()
    found = bars.looked_up(given, STAND_INS)
    known = found | given
    found |= _of_steel(pier, known) | _of_loading(pier)
    if pier.cfrp_plies is not None:
        found["cfrp_ply_mm"] = bars.PLIES_MM[0]
    if pier.axial_plies:
        found["axial_ply_mm"] = pier.cfrp_ply_mm or bars.PLIES_MM[0]
    if (found | given)["directions"] == "both":
        alike = ACROSS.keys() - {"deck_weight_kn"}  # bearings that slide one way hold the deck the other
        found |= {ACROSS[field]: value for field, value in (found | given).items() if field in alike}
    return {field: value for field, value in found.items() if field not in given}


def has_plain_bars(pier: Pier) -> bool:
    """As far as the names of its bars' sizes and grade say so."""
    return bars.surface_of((pier.bar_size, pier.side_bar_size), pier.bar_grade, pier.fy_mpa) == "plain"


def _of_steel(pier: Pier, known: dict[str, Any]) -> dict[str, Any]:
    d_b, rows = known["bar_diameter_mm"], pier.bar_rows or 1
    real_strength = known["fy_mpa"] + (bars.ABOVE_GRADE if pier.bar_grade else 0)
    usual: dict[str, Any] = {"fu_mpa": round(1.35 * real_strength, 6), "bar_rows": 1}
    if pier.shape.endswith("rectangular"):
        usual |= {"corner_bar_diameter_mm": d_b, "bars_per_side_between": 0}
    if rows > 1 and pier.wall_mm:  # the last row lies at the inner face
        inset = pier.cover_mm + known.get("hoop_diameter_mm", 0)
        usual["row_spacing_mm"] = round((pier.wall_mm - 2 * inset - d_b) / (rows - 1), 6)
    elif rows > 1:
        usual["row_spacing_mm"] = round(2.5 * d_b, 6)
    if pier.lap_length_mm or pier.cutoff_height_mm:
        usual["bar_surface"] = "plain" if has_plain_bars(pier) else "deformed"
    if pier.hoop_spacing_mm is not None:
        usual |= {"hoop_legs": 2.0, "hoop_legs_across": 2.0, "hoop_closure": "anchored"}
        if pier.shape.endswith("circular"):
            usual |= {"hoop_type": "hoops", "hoop_legs_across": pier.hoop_legs or 2.0}
    return usual


def _of_loading(pier: Pier) -> dict[str, Any]:
    usual: dict[str, Any] = {"directions": "one" if pier.deck_load_kn is None else "both"}
    if pier.shear_span_mm is None:
        usual["fixity"] = "cantilever"
    if pier.spectrum or pier.ductility_demand:
        usual["performance"] = "repairable"
    if pier.spectrum:
        usual["demand_method"] = "static"
    if pier.spectrum and not (pier.zone and has_zones(pier.spectrum)):
        usual["zone_factor"] = 1.0
    if pier.spectrum and pier.deck_load_kn is not None and pier.seismic_weight_kn is None:
        usual["deck_weight_kn"] = abs(pier.deck_load_kn)
        if (pier.directions or usual["directions"]) == "both":
            usual["deck_weight_across_kn"] = abs(pier.deck_load_kn)
    return usual
