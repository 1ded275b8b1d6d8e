"""Which of a pier's fields go together, and whether its steel fits in its concrete."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from mechanics import causes
from mechanics.earthquakes.presets import needed_with
from mechanics.errors import Problem
from mechanics.members import jacket_rules
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues, resolve
from mechanics.members.presence import Presence
from mechanics.members.spectra import WEIGHTS
from mechanics.phrase import Phrase

RECTANGLE, CIRCLE = ("width_mm", "depth_mm", "bars_per_end_face"), ("diameter_mm", "bar_count")
NEEDED = {
    "rectangular": RECTANGLE,
    "circular": CIRCLE,
    "oval": ("width_mm", "depth_mm", "bar_count"),
    "hollow_rectangular": (*RECTANGLE, "wall_mm"),
    "hollow_circular": (*CIRCLE, "wall_mm"),
}
OPTIONAL: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(
        ("rectangular", "hollow_rectangular"),
        ("corner_bar_diameter_mm", "bars_per_side_between", "side_bar_diameter_mm", "side_bar_size"),
    ),
    **dict.fromkeys(("circular", "hollow_circular"), ("hoop_type",)),
    "oval": (),
}
HOOP_FIELDS = ("hoop_diameter_mm", "hoop_spacing_mm", "fyt_mpa")


def combination_problems(given: Mapping[str, Any]) -> Iterator[Problem]:
    fields, shape = Presence(Pier, given), given.get("shape")
    if isinstance(shape, str) and shape in NEEDED:
        yield from fields.needs(NEEDED[shape], f"the shape {shape} needs it")
        of_any_shape = dict.fromkeys(field for other in NEEDED for field in NEEDED[other] + OPTIONAL[other])
        foreign = [field for field in of_any_shape if field not in NEEDED[shape] + OPTIONAL[shape]]
        yield from fields.refuses(foreign, f"the shape {shape}")
    yield from fields.needs(["bar_diameter_mm", "fy_mpa"])
    yield from fields.together(HOOP_FIELDS, "hoops need a diameter, a spacing and a strength")
    yield from fields.together(
        ("cutoff_height_mm", "cutoff_fraction"), "a cut-off needs a height and a share"
    )
    if fields.has("row_spacing_mm"):
        yield from fields.needs(["bar_rows"], "a row spacing needs it")
    yield from fields.together(
        ("upper_hoop_spacing_mm", "upper_hoop_height_mm"), "upper hoops need a spacing and a height"
    )
    yield from _load_problems(fields)
    yield from jacket_rules.combination_problems(fields)


def _load_problems(fields: Presence) -> Iterator[Problem]:
    if not fields.has("deck_load_kn"):
        yield from fields.needs(["axial_load_kn"], "give it, or deck_load_kn")
    if any(map(fields.has, (*WEIGHTS, "spectrum", "zone_factor", "zone"))):
        weight = [] if fields.has("deck_load_kn") or fields.has("deck_weight_kn") else ["seismic_weight_kn"]
        yield from fields.needs([*weight, "spectrum"], "a weight goes with a spectrum")
    yield from fields.needs(needed_with(fields.given.get("spectrum")), "this spectrum needs it")
    yield from fields.not_both(
        ("deck_load_kn", "axial_load_kn"),
        ("ductility_demand", "seismic_weight_kn" if fields.has("seismic_weight_kn") else "spectrum"),
        ("seismic_weight_kn", "deck_weight_kn"),
        ("seismic_weight_kn", "deck_weight_across_kn"),
        ("zone", "zone_factor"),
    )


def value_problems(pier: Pier) -> Iterator[Problem]:
    """Values that are each in range but impossible together."""
    values = resolve(pier)
    if 0 < values.cover < 1:
        yield pier.problem("cover_mm", causes.TOO_THIN, "0, or 1 to 500 mm")
    if pier.fu_mpa and pier.fu_mpa < values.least_fy:
        yield pier.problem(
            "fu_mpa", Phrase("inconsistent", "Below the yield strength."), f"at least {values.least_fy:g} MPa"
        )
    if values.hoops and values.hoops.spacing < values.hoops.diameter:
        allowed = f"at least the hoop diameter, {values.hoops.diameter:g} mm"
        yield pier.problem("hoop_spacing_mm", Phrase("does_not_fit", "The hoops would overlap."), allowed)
    if values.hoops and (pier.upper_hoop_spacing_mm or math.inf) < values.hoops.spacing:
        allowed = f"at least {values.hoops.spacing:g} mm"
        yield pier.problem(
            "upper_hoop_spacing_mm", Phrase("inconsistent", "Closer than the hoops at the base."), allowed
        )
    for field in ("footing_depth_mm", "footing_depth_across_mm"):
        if 0 < (getattr(pier, field) or 0) < 50:
            yield pier.problem(field, causes.TOO_THIN, "at least 50 mm")
    yield from _height_problems(pier, values)
    yield from _fit_problems(pier, values)
    yield from jacket_rules.value_problems(pier)


def _height_problems(pier: Pier, values: PierValues) -> Iterator[Problem]:
    shortest = min(100, min(values.width, values.depth) / 2)  # only a laboratory's column is under 100 mm
    for field in ("height_mm", "height_across_mm", "column_height_mm"):
        if (getattr(pier, field) or math.inf) < shortest:
            yield pier.problem(
                field,
                Phrase("out_of_range", "Out of range: is it in metres rather than mm?"),
                f"at least {shortest:g} mm",
            )
    if (pier.ductility_demand or pier.spectrum) and (pier.shear_span_mm or math.inf) < values.height / 2:
        allowed = f"at least {values.height / 2:g} mm: give the span of the end with the larger moment"
        yield pier.problem(
            "shear_span_mm",
            Phrase("inconsistent", "The other end would yield first, under less force."),
            allowed,
        )
    top = min(pier.height_mm, pier.height_across_mm or math.inf)
    if (pier.column_height_mm or 0) > top:
        yield pier.problem(
            "column_height_mm", Phrase("inconsistent", "Above the lateral load."), f"at most {top:g} mm"
        )
    top = min(top, pier.column_height_mm or math.inf)
    for field in ("cutoff_height_mm", "upper_hoop_height_mm", "lap_length_mm"):
        if (getattr(pier, field) or 0) >= top:
            yield pier.problem(field, Phrase("inconsistent", "Not below the top."), f"less than {top:g} mm")


def _fit_problems(pier: Pier, values: PierValues) -> Iterator[Problem]:
    bar, corner, side_bar = values.bar_diameter, values.corner_bar_diameter, values.side_bar_diameter
    largest = max(bar, corner, side_bar)
    least = min(values.width, values.depth)
    spare = least - 2 * values.bar_inset - 3 * largest
    if spare < 0:
        thickest = values.cover + spare / 2
        allowed = f"at most {thickest:.4g} mm" if thickest >= 0 else "smaller bars or a larger section"
        message = Phrase(
            "does_not_fit",
            "The cover, hoops and bars do not fit in a section of {side_mm:g} mm.",
            side_mm=least,
        )
        yield pier.problem("cover_mm", message, allowed)
        return

    rows = (values.bar_rows - 1) * values.row_spacing
    if (wall := values.wall) and 2 * wall >= least:
        yield pier.problem(
            "wall_mm", Phrase("does_not_fit", "The walls meet."), f"less than {least / 2:g} mm"
        )
        return
    if wall and (thinnest := values.bar_inset + largest * values.bar_rows) > wall:
        yield pier.problem("wall_mm", causes.WALL_TOO_THIN, f"at least {thinnest:g} mm")
        return
    deepest = wall - values.bar_inset - largest if wall else spare / 2
    if values.bar_rows > 1 and not (largest <= values.row_spacing and rows <= deepest):
        allowed = f"{largest:g} to {deepest / (values.bar_rows - 1):.4g} mm"
        yield Problem(causes.ROWS_DO_NOT_FIT, "row_spacing_mm", values.row_spacing, allowed)
        return

    width, depth = (side - 2 * (values.bar_inset + rows) for side in (values.width, values.depth))
    yield from _count_problems(pier, values, width, depth)


def _count_problems(pier: Pier, values: PierValues, width: float, depth: float) -> Iterator[Problem]:
    """`width` and `depth` are those over the innermost row of bars."""
    bar, corner, side_bar = values.bar_diameter, values.corner_bar_diameter, values.side_bar_diameter
    if values.shape.endswith("rectangular"):
        room = {
            "bars_per_end_face": 2 + (width - 2 * corner) / bar,
            "bars_per_side_between": (depth - 2 * corner) / side_bar,
        }
    else:
        room = {
            "bar_count": math.pi / math.asin(bar / (min(width, depth) - bar)) + 2 * abs(width - depth) / bar
        }
    for field, most in room.items():
        if getattr(values, field) > most:
            size = side_bar if field == "bars_per_side_between" else bar
            allowed = f"at most {math.floor(most)} bars of {size:g} mm"
            yield pier.problem(field, causes.BARS_DO_NOT_FIT, allowed)

    if values.hoops:
        legs = {
            "hoop_legs": (values.hoops.legs, width),
            "hoop_legs_across": (values.hoops.legs_across, depth),
        }
        for field, (number, inside) in legs.items():
            if getattr(pier, field) is None:
                continue
            most = 2 + inside / values.hoops.diameter
            if number > most:
                yield pier.problem(
                    field,
                    Phrase("does_not_fit", "The legs do not fit in the section."),
                    f"at most {int(most)}",
                )
