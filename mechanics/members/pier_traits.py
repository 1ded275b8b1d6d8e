"""What a pier's other fields say of one of them: whether it is used, and what is taken in its place.

Each takes the pier with the defaults that are known so far.
"""

from typing import Any

from mechanics.earthquakes import presets
from mechanics.members import bars

TENSILE_OVER_YIELD = 1.35
ROW_SPACING = 2.5  # bar diameters


def is_rectangle(pier: Any) -> bool:
    return bool(pier.shape.endswith("rectangular"))


def has_hoops(pier: Any) -> bool:
    return pier.hoop_spacing_mm is not None


def has_round_hoops(pier: Any) -> bool:
    return has_hoops(pier) and bool(pier.shape.endswith("circular"))


def has_rows(pier: Any) -> bool:
    return bool(pier.bar_rows > 1)


def has_side_bars(pier: Any) -> bool:
    return bool(pier.bars_per_side_between)


def has_cutoff(pier: Any) -> bool:
    return bool(pier.cutoff_height_mm)


def has_bar_ends(pier: Any) -> bool:
    """At a lap or a cut-off, where bond counts."""
    return bool(pier.lap_length_mm or pier.cutoff_height_mm)


def has_plain_bars(pier: Any) -> bool:
    """As far as the names of its bars' sizes and grade say so."""
    return bars.surface_of((pier.bar_size, pier.side_bar_size), pier.bar_grade, pier.fy_mpa) == "plain"


def has_no_shear_span(pier: Any) -> bool:
    return pier.shear_span_mm is None


def has_spectrum(pier: Any) -> bool:
    return bool(pier.spectrum)


def has_demand(pier: Any) -> bool:
    return bool(pier.spectrum or pier.ductility_demand)


def has_zones(pier: Any) -> bool:
    return presets.has_zones(pier.spectrum)


def lacks_zone(pier: Any) -> bool:
    return has_spectrum(pier) and not (pier.zone and has_zones(pier))


def has_eurocode_spectrum(pier: Any) -> bool:
    return "ground_acceleration_g" in presets.needed_with(pier.spectrum)


def has_asce_spectrum(pier: Any) -> bool:
    return "sds_g" in presets.needed_with(pier.spectrum)


def has_both_directions(pier: Any) -> bool:
    return bool(pier.directions == "both")


def weighs_its_deck_load(pier: Any) -> bool:
    return has_spectrum(pier) and pier.deck_load_kn is not None and pier.seismic_weight_kn is None


def weighs_it_transversely(pier: Any) -> bool:
    return weighs_its_deck_load(pier) and has_both_directions(pier)


def rocks(pier: Any) -> bool:
    """In either direction."""
    return bool(pier.base_rotation_knm_per_rad) or (has_both_directions(pier) and rocks_transversely(pier))


def rocks_transversely(pier: Any) -> bool:
    return bool(pier.base_rotation_across_knm_per_rad)


def counts_transverse_legs(pier: Any) -> bool:
    """Only ties through the thickness confine an oval."""
    is_flat_oval = pier.shape == "oval" and (pier.width_mm or 0) >= (pier.depth_mm or 0)
    return has_both_directions(pier) or not is_flat_oval


def may_have_through_ties(pier: Any) -> bool:
    return pier.shape in ("rectangular", "oval") and pier.jacket_form != "elliptical"


def has_wrap(pier: Any) -> bool:
    return pier.cfrp_plies is not None


def has_axial_sheet(pier: Any) -> bool:
    return bool(pier.axial_plies)


def directions(pier: Any) -> str:
    return "one" if pier.deck_load_kn is None else "both"


def main_bar_diameter(pier: Any) -> float:
    return float(pier.bar_diameter_mm)


def row_spacing(pier: Any) -> float:
    if not pier.wall_mm:
        return float(round(ROW_SPACING * pier.bar_diameter_mm, 6))
    inset = pier.cover_mm + (pier.hoop_diameter_mm or 0)  # the last row lies at the inner face
    return float(round((pier.wall_mm - 2 * inset - pier.bar_diameter_mm) / (pier.bar_rows - 1), 6))


def tensile_strength(pier: Any) -> float:
    real_strength = pier.fy_mpa + (bars.ABOVE_GRADE if pier.bar_grade else 0)
    return float(round(TENSILE_OVER_YIELD * real_strength, 6))


def bar_surface(pier: Any) -> str:
    return "plain" if has_plain_bars(pier) else "deformed"


def transverse_legs(pier: Any) -> float:
    """A circle has as many each way."""
    return float(pier.hoop_legs) if has_round_hoops(pier) else 2.0


def deck_weight(pier: Any) -> float:
    return float(abs(pier.deck_load_kn))


def axial_ply(pier: Any) -> float:
    return float(pier.cfrp_ply_mm or bars.PLIES_MM[0])
