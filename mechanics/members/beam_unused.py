"""The fields of a beam that were given, and that its other fields leave with nothing to do."""

from collections.abc import Iterator

from mechanics.members.beam import Beam
from mechanics.members.beam_values import BeamValues


def idle_fields(given: Beam, beam: BeamValues) -> Iterator[str]:
    """Those that the beam as built has no use for, whether they were given or not.

    Most say so in their declarations. Those here depend on which of the checks meet.
    """
    fields = beam.fields
    yield from fields.declared_idle()
    if given.stirrup_area_mm2 and not fields.clear_span_mm:
        yield "stirrup_legs"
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
    if not (fields.clear_span_mm or is_computed or shares_tension):
        yield from _of_bending(beam)


def _of_bending(beam: BeamValues) -> Iterator[str]:
    """Of a beam whose flexural strength is never worked out."""
    fields = beam.fields
    yield from ("fy_mpa", "bar_grade")
    if not beam.axial_load:
        yield from ("flange_width_mm", "slab_thickness_mm")
    if not (beam.axial_load or beam.stirrups):
        yield "depth_mm"
    earns_credit = beam.steel_bars and beam.axial_load > 0 and fields.flexural_capacity_knm
    places_top = fields.tension_face == "top" and beam.bottom.inner and beam.top.outer
    if earns_credit or places_top:
        return
    if fields.tension_face == "top":
        yield from (field for field in Beam.model_fields if field.startswith("bottom_"))
    else:
        yield from (field for field in Beam.model_fields if field.startswith("top_"))
        yield "row_spacing_mm"
