"""Which of a beam's fields go together, and whether they describe a beam that can exist."""

from collections.abc import Iterator, Mapping
from typing import Any

from mechanics import causes
from mechanics.errors import Problem
from mechanics.members.beam import MATERIALS, Beam
from mechanics.members.beam_traits import FACES
from mechanics.members.beam_values import BeamValues, resolve
from mechanics.members.presence import Presence
from mechanics.phrase import Phrase

FRP = MATERIALS[1:]
OF_FRP_STIRRUPS = ("stirrup_strength_mpa", "stirrup_bend_strength_mpa", "stirrup_bend_ratio")
OF_STEEL_STIRRUPS = ("fyt_mpa", "stirrup_grade", "stirrup_loss_percent")
OF_SHEET = ("anchorage", "cfrp_plies", "cfrp_ply_mm", "cfrp_modulus_mpa", "cfrp_strength_mpa")
FIXING = ("plate_thickness_mm", "plate_height_mm", "bolt_size", "bolt_pitch_mm")
USUAL_SIDE_DISTANCE = 60.0  # mm: bars that fit so are not refused for lying further from the bottom face
OF_FIXING = (*FIXING, "plate_yield_mpa", "bolt_yield_mpa", "embedment_mm")


def combination_problems(given: Mapping[str, Any]) -> Iterator[Problem]:
    fields = Presence(Beam, given)
    yield from fields.not_both(
        ("bottom_bar_area_mm2", "bottom_bar_count"),
        ("top_bar_area_mm2", "top_bar_count"),
        ("stirrup_area_mm2", "stirrup_size"),
    )
    for face in FACES:
        yield from _row_problems(fields, face)
    if not (fields.has("bottom_bar_count") or fields.has("bottom_bar_diameter_mm")):
        yield from fields.needs(["bottom_bar_area_mm2"], "give it, or bottom_bar_count with a diameter")
    if fields.has("flange_width_mm"):
        yield from fields.needs(["slab_thickness_mm", "depth_mm"], "a T needs it")
    if given.get("bar_material") in FRP:
        yield from fields.needs(["bar_modulus_mpa"], "FRP has no usual modulus")
        yield from fields.refuses(["fy_mpa", "bar_grade"], "FRP bars, which do not yield")
        yield from fields.refuses(["bar_loss_percent"], "FRP bars, which do not rust")
    if given.get("tension_face") == "top" and not fields.has("top_bar_count"):
        yield from fields.needs(["top_bar_area_mm2"], "the top is in tension")
    yield from _stirrup_problems(fields)
    yield from _retrofit_problems(fields)


def _row_problems(fields: Presence, face: str) -> Iterator[Problem]:
    for group in ("bar", "other_bar"):
        yield from fields.together(
            (f"{face}_{group}_count", f"{face}_{group}_diameter_mm"), "a count goes with a diameter"
        )
    if fields.has(f"{face}_inner_bar_diameter_mm"):
        yield from fields.needs([f"{face}_inner_bar_count"], "a count goes with a diameter")
    if fields.has(f"{face}_other_bar_count") or fields.has(f"{face}_inner_bar_count"):
        yield from fields.needs([f"{face}_bar_count"], "further bars go with those of the outer row")


def _stirrup_problems(fields: Presence) -> Iterator[Problem]:
    if not any(map(fields.has, ("stirrup_area_mm2", "stirrup_size", "stirrup_spacing_mm"))):
        return
    amount = [] if fields.has("stirrup_size") else ["stirrup_area_mm2"]
    yield from fields.needs([*amount, "stirrup_spacing_mm"], "stirrups need an area or a size, and a spacing")
    if fields.given.get("stirrup_material") in FRP:
        yield from fields.needs(["stirrup_modulus_mpa"], "FRP has no usual modulus")
        yield from fields.refuses(OF_STEEL_STIRRUPS, "FRP stirrups, which do not yield")
    else:
        yield from fields.refuses(OF_FRP_STIRRUPS, "steel stirrups (see stirrup_material)")


def _retrofit_problems(fields: Presence) -> Iterator[Problem]:
    anchorage, has_fixing = fields.given.get("anchorage"), any(map(fields.has, OF_FIXING))
    if (has_fixing or any(map(fields.has, OF_SHEET))) and not fields.has("shear_span_mm"):
        yield from fields.needs(["clear_span_mm"], "a retrofit needs it, or shear_span_mm")
    if anchorage == "closed":
        yield from fields.refuses(OF_FIXING, "a closed wrap")
    elif has_fixing:
        embedment = ["embedment_mm"] if anchorage == "side_anchor" else []
        needed = ["anchorage", "cfrp_plies", "cfrp_ply_mm", *FIXING, *embedment]
        yield from fields.needs(needed, "a plate and its bolts are checked only as a whole")
        if anchorage == "side_through":
            yield from fields.refuses(["embedment_mm"], "through-bolts")


def value_problems(given: Beam) -> Iterator[Problem]:
    values = resolve(given)
    yield from _size_problems(given, values)
    yield from _bar_problems(given, values)


def _size_problems(given: Beam, values: BeamValues) -> Iterator[Problem]:
    beam, b, d = values.fields, values.width, values.effective_depth
    if (depth := beam.depth_mm) and not depth / 2 < d < depth:
        allowed = f"between {depth / 2:g} and {depth:g} mm"
        yield given.problem(
            "effective_depth_mm", Phrase("inconsistent", "Not in the lower half of the section."), allowed
        )
    if beam.slab_thickness_mm and beam.slab_thickness_mm >= d:
        yield given.problem(
            "slab_thickness_mm", Phrase("inconsistent", "As deep as the beam."), f"less than {d:g} mm"
        )
    if beam.flange_width_mm and beam.flange_width_mm < b:
        yield given.problem(
            "flange_width_mm", Phrase("inconsistent", "Narrower than the web."), f"at least {b:g} mm"
        )
    if beam.shear_span_mm and (beam.bearing_length_mm or 0) > beam.shear_span_mm:
        yield given.problem(
            "bearing_length_mm",
            Phrase("inconsistent", "Longer than the shear span."),
            f"at most {beam.shear_span_mm:g} mm",
        )
    if (stirrups := values.stirrups) and stirrups.area > 0.25 * b * stirrups.spacing:
        yield given.problem(
            "stirrup_spacing_mm",
            Phrase("does_not_fit", "The stirrups do not fit."),
            f"at least {4 * stirrups.area / b:.0f} mm",
        )
    if (straight := beam.stirrup_strength_mpa) and (beam.stirrup_bend_strength_mpa or 0) > straight:
        yield given.problem(
            "stirrup_bend_strength_mpa",
            Phrase("inconsistent", "Above the straight strength."),
            f"at most {straight:g} MPa",
        )


def _bar_problems(given: Beam, values: BeamValues) -> Iterator[Problem]:
    beam, b, d = values.fields, values.width, values.effective_depth
    for part in ("bar", "stirrup"):
        modulus = getattr(beam, f"{part}_modulus_mpa")
        if getattr(beam, f"{part}_material") == "steel" and modulus and not 170_000 <= modulus <= 230_000:
            allowed = f"170,000 to 230,000 MPa, or name the FRP in {part}_material"
            yield given.problem(
                f"{part}_modulus_mpa", Phrase("inconsistent", "Not the modulus of steel."), allowed
            )

    if beam.tension_face == "top" and not values.top.area:
        yield given.problem(
            "top_bar_area_mm2",
            Phrase("inconsistent", "The top is in tension, and has no bars."),
            "more than 0",
        )
    if values.bottom.outer:
        yield from _fit_problems(given, values)
    rows = [
        group.diameter for at in (values.bottom, values.top) if at.inner for group in (*at.outer, at.inner)
    ]
    if rows and not max(rows) <= (beam.row_spacing_mm or 0) <= d / 2:
        allowed = f"{max(rows):g} to {d / 2:g} mm"
        yield Problem(causes.ROWS_DO_NOT_FIT, "row_spacing_mm", beam.row_spacing_mm, allowed)
    for face, area in (("bottom", values.bar_area), ("top", beam.top_bar_area_mm2 or 0)):
        if area > 0.2 * b * d:
            field = f"{face}_bar_count" if f"{face}_bar_count" in given.given() else f"{face}_bar_area_mm2"
            yield given.problem(field, causes.BARS_DO_NOT_FIT, f"at most {0.2 * b * d:,.0f} mm² in all")


def _fit_problems(given: Beam, values: BeamValues) -> Iterator[Problem]:
    """Of the bottom bars. Top bars are often spread into the slab."""
    bottom, b, side = values.bottom, values.width, given.bar_side_distance_mm
    largest = bottom.outer[0].diameter
    if given.depth_mm and given.effective_depth_mm < given.depth_mm and values.outer_row < largest / 2:
        allowed = f"at most {given.depth_mm - bottom.inset - largest / 2:g} mm"
        yield given.problem("effective_depth_mm", causes.BARS_STAND_OUT, allowed)
    if side and not largest / 2 <= side <= b / 2:
        allowed = f"{largest / 2:g} to {b / 2:g} mm"
        yield given.problem("bar_side_distance_mm", causes.BARS_STAND_OUT, allowed)
        return

    side = side or (min(values.outer_row, USUAL_SIDE_DISTANCE) if given.depth_mm else 0)
    room = b - 2 * max(side - largest / 2, 0)
    rows = {"bottom_bar_count": (bottom.count, bottom.breadth)}
    if bottom.inner:
        rows["bottom_inner_bar_count"] = (bottom.inner.number, bottom.inner.number * bottom.inner.diameter)
    for field, (number, breadth) in rows.items():
        if breadth > (room if number > 1 else b):
            allowed = f"at most {max(int(room * number / breadth), 0)} bars of {breadth / number:.3g} mm"
            yield given.problem(field, Phrase("bars_do_not_fit", "The bars do not fit in one row."), allowed)
