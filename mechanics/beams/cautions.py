"""What to know before relying on a beam's verdict, and which of its defaults a pass may rest on."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mechanics.beams.verdict import BeamAnalysis
from mechanics.members.bars import ABOVE_GRADE
from mechanics.members.beam import Beam
from mechanics.members.beam_traits import named_surface
from mechanics.members.beam_values import BeamValues
from mechanics.messages import Message
from mechanics.messages import beams as say
from mechanics.messages.template import Template
from mechanics.shear import deep_beam

THIN_COVER = 30.0  # mm, to a main bar
MEMBER_FACTOR = 1.1  # that a code would put on bending
# The grades of Japan, America, Europe, Britain and China in MPa, and those in kgf/cm² as they convert.
NOMINAL_STRENGTHS = {
    235,
    240,
    250,
    275,
    276,
    280,
    294,
    295,
    300,
    335,
    343,
    345,
    390,
    392,
    400,
    414,
    420,
    460,
    490,
    500,
}


class Doubt(NamedTuple):
    """What a field that was left out or taken at its word may well be, and what to say if that fails."""

    changes: dict[str, Any]
    warning: Template


def of(given: Beam, analysis: BeamAnalysis) -> Iterator[Message]:
    beam, methods = analysis.beam, analysis.shear
    if analysis.seismic:
        yield from _of_seismic(given, analysis)
    if (apart := legs_apart(beam)) and beam.stirrups:
        yield say.LEGS_FAR_APART(legs=beam.stirrups.legs, apart_mm=apart)
    bending, demand = analysis.named("bending"), analysis.named("shear_demand")
    if demand and given.tension_face is None and not beam.top.area:
        yield say.TAKEN_AS_SAGGING()
    if bending and 1 <= bending.ratio < MEMBER_FACTOR:
        yield say.NARROW_IN_BENDING(ratio=bending.ratio)
    if (
        methods
        and demand
        and not demand.holds
        and given.direct_support is None
        and deep_beam.is_short(methods.span)
    ):
        yield say.MAY_BE_DEEP()


def legs_apart(beam: BeamValues) -> float | None:
    """Across the web, where that is more than the effective depth."""
    if beam.stirrups is None:
        return None
    apart = (beam.width - 2 * THIN_COVER) / max(beam.stirrups.legs - 1, 1)
    return apart if apart > beam.effective_depth else None


def doubts(given: Beam, analysis: BeamAnalysis) -> Iterator[Doubt]:
    fields = analysis.beam.fields
    if analysis.seismic:
        if given.fy_mpa and round(given.fy_mpa) in NOMINAL_STRENGTHS:
            yield Doubt({"fy_mpa": given.fy_mpa + ABOVE_GRADE}, say.RESTS_ON_NOMINAL_STRENGTH)
        if fields.bar_surface == "deformed" and not (given.bar_surface or named_surface(given)):
            yield Doubt({"bar_surface": "plain"}, say.RESTS_ON_SURFACE)
        if given.bar_side_distance_mm is None and (outer := analysis.beam.bottom.outer):
            yield Doubt({"bar_side_distance_mm": THIN_COVER + outer[0].diameter / 2}, say.RESTS_ON_SIDE_COVER)
    if analysis.named("shear_demand"):
        computed = {"flexural_capacity_knm": None} if fields.fy_mpa else {}
        if given.tension_face is None and analysis.beam.top.area:
            yield Doubt({"tension_face": "top", **computed}, say.RESTS_ON_TENSION_FACE)
        if given.flexural_capacity_knm and computed:
            yield Doubt(computed, say.RESTS_ON_GIVEN_MOMENT)


def _of_seismic(given: Beam, analysis: BeamAnalysis) -> Iterator[Message]:
    fields, gravity = analysis.beam.fields, analysis.named("gravity")
    if given.slab_bar_area_mm2 is None:
        yield say.NO_SLAB_BARS()
    if not (fields.slab_thickness_mm or fields.slab_bar_area_mm2):
        yield say.TOP_BOND_UNCHECKED()
    if fields.bar_surface == "plain":
        yield say.PLAIN_BOND()
        if not (given.bar_surface or named_surface(given)):
            yield say.TAKEN_AS_PLAIN(fy_mpa=fields.fy_mpa)
    elif named_surface(given) == "plain":
        yield say.NAMED_AS_PLAIN()
    if gravity and 1 <= gravity.ratio < 2:
        yield say.RESTS_ON_EVEN_LOAD(ratio=gravity.ratio)
