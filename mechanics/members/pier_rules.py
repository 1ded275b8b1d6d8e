"""Which of a pier's fields go together, and whether its steel fits in its concrete."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from mechanics.errors import Problem
from mechanics.members.pier import Pier
from mechanics.members.pier_values import STAND_INS, PierValues, resolve
from mechanics.members.presence import Presence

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
        ("rectangular", "hollow_rectangular"), ("corner_bar_diameter_mm", "bars_per_side_between")
    ),
    **dict.fromkeys(("circular", "hollow_circular"), ("hoop_type",)),
    "oval": (),
}
HOOP_FIELDS = ("hoop_diameter_mm", "hoop_spacing_mm", "fyt_mpa")


def combination_problems(given: Mapping[str, Any]) -> Iterator[Problem]:
    fields, shape = Presence(Pier, given, STAND_INS), given.get("shape")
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
    if any(map(fields.has, ("seismic_weight_kn", "spectrum", "zone_factor"))):
        yield from fields.needs(["seismic_weight_kn", "spectrum"], "a weight goes with a spectrum")
    yield from fields.not_both(("ductility_demand", "seismic_weight_kn"))


def value_problems(pier: Pier) -> Iterator[Problem]:
    """Values that are each in range but impossible together."""
    values = resolve(pier)
    if 0 < values.cover < 1:
        yield pier.problem("cover_mm", "Too thin: is it in metres rather than mm?", "0, or 1 to 500 mm")
    if values.fu < values.fy:
        yield pier.problem("fu_mpa", "Below the yield strength.", f"at least {values.fy:g} MPa")
    if values.hoops and values.hoops.spacing < values.hoops.diameter:
        allowed = f"at least the hoop diameter, {values.hoops.diameter:g} mm"
        yield pier.problem("hoop_spacing_mm", "The hoops would overlap.", allowed)
    if (pier.ductility_demand or pier.seismic_weight_kn) and (
        pier.shear_span_mm or values.height
    ) < values.height / 2:
        allowed = f"at least {values.height / 2:g} mm: give the span of the end with the larger moment"
        yield pier.problem("shear_span_mm", "The other end would yield first, under less force.", allowed)
    if (pier.cutoff_height_mm or 0) >= values.height:
        yield pier.problem("cutoff_height_mm", "Not below the top.", f"less than {values.height:g} mm")
    yield from _fit_problems(pier, values)


def _fit_problems(pier: Pier, values: PierValues) -> Iterator[Problem]:
    bar, corner = values.bar_diameter, values.corner_bar_diameter
    least = min(values.width, values.depth)
    spare = least - 2 * values.bar_inset - 3 * max(bar, corner)
    if spare < 0:
        thickest = values.cover + spare / 2
        allowed = f"at most {thickest:.4g} mm" if thickest >= 0 else "smaller bars or a larger section"
        message = f"The cover, hoops and bars do not fit in a section of {least:g} mm."
        yield pier.problem("cover_mm", message, allowed)
        return

    rows = (values.bar_rows - 1) * values.row_spacing
    if (wall := values.wall) and 2 * wall >= least:
        yield pier.problem("wall_mm", "The walls meet.", f"less than {least / 2:g} mm")
        return
    if wall and (thinnest := values.bar_inset + max(bar, corner) * values.bar_rows) > wall:
        yield pier.problem(
            "wall_mm", "The cover, hoops and bars do not fit in the wall.", f"at least {thinnest:g} mm"
        )
        return
    deepest = wall - values.bar_inset - max(bar, corner) if wall else spare / 2
    if values.bar_rows > 1 and not (max(bar, corner) <= values.row_spacing and rows <= deepest):
        allowed = f"{max(bar, corner):g} to {deepest / (values.bar_rows - 1):.4g} mm"
        yield Problem("The rows do not fit in the section.", "row_spacing_mm", values.row_spacing, allowed)
        return

    width, depth = (side - 2 * (values.bar_inset + rows) for side in (values.width, values.depth))
    if values.shape.endswith("rectangular"):
        room = {
            "bars_per_end_face": 2 + (width - 2 * corner) / bar,
            "bars_per_side_between": (depth - 2 * corner) / bar,
        }
    else:
        room = {
            "bar_count": math.pi / math.asin(bar / (min(width, depth) - bar)) + 2 * abs(width - depth) / bar
        }
    for field, most in room.items():
        if getattr(values, field) > most:
            allowed = f"at most {math.floor(most)} bars of {bar:g} mm"
            yield pier.problem(field, "The bars do not fit in the section.", allowed)

    if values.hoops:
        legs = {
            "hoop_legs": (values.hoops.legs, width),
            "hoop_legs_across": (values.hoops.legs_across, depth),
        }
        for field, (number, inside) in legs.items():
            most = 2 + inside / values.hoops.diameter
            if number > most:
                yield pier.problem(field, "The legs do not fit in the section.", f"at most {int(most)}")
