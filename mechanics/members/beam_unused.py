"""The fields of a beam that were given, and that its other fields leave with nothing to do."""

from collections.abc import Iterator

from mechanics.members.beam import Beam
from mechanics.members.beam_values import BeamValues

OF_SEISMIC = (
    "gravity_shear_kn",
    "hinge_rotation",
    "slab_bar_area_mm2",
    "slab_fy_mpa",
    "bar_side_distance_mm",
    "bar_surface",
)
OF_SHEAR = (
    "bearing_length_mm",
    "flexural_capacity_knm",
    "tension_face",
    "direct_support",
    "bar_modulus_mpa",
    "stirrup_modulus_mpa",
)
OF_STIRRUPS = tuple(field for field in Beam.model_fields if field.startswith(("stirrup_", "fyt_")))


def idle_fields(given: Beam, beam: BeamValues) -> Iterator[str]:
    """Those that the beam as built has no use for, whether they were given or not."""
    fields = beam.fields
    if not fields.clear_span_mm:
        yield from OF_SEISMIC
        if given.stirrup_area_mm2:
            yield "stirrup_legs"
    elif not fields.slab_bar_area_mm2:
        yield "slab_fy_mpa"
    if not fields.shear_span_mm:
        yield from OF_SHEAR
    if not fields.stirrup_spacing_mm:
        yield from OF_STIRRUPS
    if fields.stirrup_bend_strength_mpa or not fields.stirrup_strength_mpa:
        yield from ("stirrup_strength_mpa", "stirrup_bend_ratio")
    if not (beam.bottom.inner or beam.top.inner) or not (fields.clear_span_mm or beam.top.outer):
        yield "row_spacing_mm"
    if not (fields.flange_width_mm or fields.clear_span_mm):
        yield "slab_thickness_mm"

    bends_in_shear = fields.shear_span_mm and (fields.shear_demand_kn is not None or beam.axial_load)
    if not bends_in_shear:
        yield "flexural_capacity_knm"
    if not (fields.gravity_shear_kn and fields.clear_span_mm) and not bends_in_shear and beam.axial_load >= 0:
        yield "flange_width_mm"
    is_computed = bends_in_shear and beam.steel_bars and not fields.flexural_capacity_knm
    shares_tension = beam.steel_bars and beam.axial_load < 0 and fields.shear_demand_kn is not None
    earns_credit = beam.steel_bars and beam.axial_load > 0 and fields.flexural_capacity_knm
    if not (fields.clear_span_mm or is_computed or shares_tension):
        yield from ("fy_mpa", "bar_grade")
        if not beam.axial_load:
            yield from ("flange_width_mm", "slab_thickness_mm")
        if not (beam.axial_load or beam.stirrups):
            yield "depth_mm"
        places_top = fields.tension_face == "top" and beam.bottom.inner and beam.top.outer
        if not (earns_credit or places_top):
            other_face = "bottom_" if fields.tension_face == "top" else "top_"
            yield from (field for field in Beam.model_fields if field.startswith(other_face))
            yield from [] if fields.tension_face == "top" else ["row_spacing_mm"]
