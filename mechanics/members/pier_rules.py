"""Which of a pier's fields go together, and whether its steel fits in its concrete."""

import math
from collections.abc import Collection, Iterator

from mechanics.errors import Problem
from mechanics.members.pier import Pier
from mechanics.members.pier_values import STAND_INS, PierValues, resolve

NEEDED = {
    "rectangular": ("width_mm", "depth_mm", "bars_per_end_face"),
    "circular": ("diameter_mm", "bar_count"),
}
OPTIONAL = {
    "rectangular": ("corner_bar_diameter_mm", "bars_per_side_between"),
    "circular": ("hoop_type",),
}
HOOP_FIELDS = ("hoop_diameter_mm", "hoop_spacing_mm", "fyt_mpa")


def combination_problems(shape: object, given: Collection[str]) -> Iterator[Problem]:
    """Fields that are missing or out of place. It needs only their names, so it runs on any input."""

    def missing(field: str, why: str) -> Problem:
        name = f", or give {STAND_INS[field][0]}" if field in STAND_INS else ""
        return Problem(f"Missing{why}.", field, allowed=Pier.specs()[field].allowed + name)

    def has(field: str) -> bool:
        return field in given or (field in STAND_INS and STAND_INS[field][0] in given)

    if isinstance(shape, str) and shape in NEEDED:
        yield from (missing(f, f": a {shape} pier needs it") for f in NEEDED[shape] if f not in given)
        own = NEEDED[shape] + OPTIONAL[shape]
        for field in dict.fromkeys(f for other in NEEDED for f in NEEDED[other] + OPTIONAL[other]):
            if field in given and field not in own:
                yield Problem(f"Does not apply to a {shape} pier.", field, allowed="leave it empty")
    yield from (missing(field, "") for field in ("bar_diameter_mm", "fy_mpa") if not has(field))
    if any(map(has, HOOP_FIELDS)):
        why = ": hoops need a diameter, a spacing and a strength"
        yield from (missing(field, why) for field in HOOP_FIELDS if not has(field))
    for field, (name, _) in STAND_INS.items():
        if field in given and name in given:
            yield Problem(f"Given together with {field}.", name, allowed=f"either {field} or {name}")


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

    width, depth = values.width - 2 * values.bar_inset, values.depth - 2 * values.bar_inset
    if values.shape == "circular":
        room = {"bar_count": math.pi / math.asin(bar / (depth - bar))}
    else:
        room = {
            "bars_per_end_face": 2 + (width - 2 * corner) / bar,
            "bars_per_side_between": (depth - 2 * corner) / bar,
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
