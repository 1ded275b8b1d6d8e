"""The fields of a pier that were given, and that its other fields leave with nothing to do."""

from collections.abc import Iterator

from mechanics.earthquakes.presets import has_zones, needed_with
from mechanics.members.pier import Pier
from mechanics.members.pier_defaults import ACROSS

OF_HOOPS = (
    "hoop_legs",
    "hoop_legs_across",
    "hoop_type",
    "hoop_closure",
    "hoop_loss_percent",
    "upper_hoop_spacing_mm",
    "upper_hoop_height_mm",
)
OF_SPRINGS = (
    "base_sway_kn_per_m",
    "base_rotation_knm_per_rad",
    "footing_depth_mm",
    "bearing_stiffness_kn_per_m",
)
OF_SPECTRA = ("ground_acceleration_g", "sds_g", "sd1_g")


def unused_fields(given: Pier, filled: Pier) -> list[str]:
    """`filled` is the same pier with its defaults."""
    idle = set(_idle(filled))
    return [field for field in given.given() if field in idle]


def _idle(pier: Pier) -> Iterator[str]:
    if pier.hoop_spacing_mm is None:
        yield from OF_HOOPS
    if pier.bar_rows == 1:
        yield from ("row_spacing_mm", "inner_row_fraction")
    if not pier.bars_per_side_between:
        yield from ("side_bar_diameter_mm", "side_bar_size")
    if not (pier.lap_length_mm or pier.cutoff_height_mm):
        yield "bar_surface"
    if not pier.cutoff_height_mm:
        yield from ("axial_plies", "axial_ply_mm", "jacket_cutoff_zone_from_mm", "jacket_cutoff_zone_to_mm")
    if pier.shape not in ("rectangular", "oval") or pier.jacket_form == "elliptical":
        yield "jacket_tie_spacing_mm"
    if pier.shear_span_mm:
        yield "fixity"
    if pier.directions == "one":
        yield from ACROSS.values()
        if pier.shape == "oval" and (pier.width_mm or 0) >= (pier.depth_mm or 0):
            yield "hoop_legs_across"  # only ties through the thickness confine an oval
    if not pier.spectrum:
        yield from ("demand_method", *OF_SPRINGS, *(ACROSS[field] for field in OF_SPRINGS))
    if not (pier.spectrum or pier.ductility_demand):
        yield "performance"
    if not has_zones(pier.spectrum):
        yield "zone"
    yield from (field for field in OF_SPECTRA if field not in needed_with(pier.spectrum))
    if not pier.base_rotation_across_knm_per_rad:
        yield "footing_depth_across_mm"
    if not pier.base_rotation_knm_per_rad and not (
        pier.directions == "both" and pier.base_rotation_across_knm_per_rad
    ):
        yield "footing_depth_mm"
