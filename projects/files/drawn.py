"""Turns what a drawing gives of a pier into its fields, and says each time what was taken for granted."""

import math
from collections.abc import Collection, Iterator
from typing import Any

from mechanics.errors import InvalidInput, Problem
from mechanics.members import KINDS, bars
from mechanics.phrase import Phrase, phrase_of
from projects.files.headers import DRAWN

Fields = dict[str, Any]

MILD_STEEL = 300.0  # MPa: plain bars are seldom stronger


def complete(pier: Fields, columns: Collection[str]) -> Iterator[str]:
    """Changes the fields in place, and yields the warnings. `columns` are the fields that have one.

    What is not valid is left as it is, for the member's rules to refuse. Raises InvalidInput.
    """
    pitch, ties = pier.pop("bar_pitch_mm", None), pier.pop("cross_ties", None)
    if "shape" not in columns and "wall_mm" not in pier and ("diameter_mm" in pier) != ("width_mm" in pier):
        pier["shape"] = "circular" if "diameter_mm" in pier else "rectangular"
        yield f"No column gives the shape, so it is taken as solid and {pier['shape']}."
    is_rectangle = str(pier.get("shape")).endswith("rectangular")
    if pitch is not None:
        yield from _by_pitch(pier, _checked_pitch(pitch), is_rectangle)
    if is_rectangle and "bar_count" in pier:
        yield from _by_total(pier)
    if ties:
        yield _with_ties(pier, *ties)
    if "cutoff_height_mm" in pier and "cutoff_fraction" not in columns:
        rows = _number(pier, "bar_rows") or 1
        pier["cutoff_fraction"] = share = round(max(0.5, 1 - 1 / rows), 2)
        yield (
            f"No column says how many bars end at the cut-off, so {100 * share:.0f} % are taken to. "
            "If more do, the pier is weaker there."
        )


def _number(pier: Fields, name: str) -> float | None:
    value = pier.get(name)
    return value if isinstance(value, int | float) and 0 <= value < 1e6 else None


def _diameter(pier: Fields, which: str) -> float | None:
    size = pier.get(f"{which}_size")
    return bars.diameter_of(size) if size else _number(pier, f"{which}_diameter_mm")


def _checked_pitch(pitch: object) -> float:
    spec = DRAWN["pier"]["bar_pitch_mm"]
    try:
        return float(spec.check(pitch))
    except ValueError as error:
        raise InvalidInput([Problem(phrase_of(error), "bar_pitch_mm", pitch, spec.allowed)]) from None


def _between_centres(pier: Fields) -> tuple[float, float] | None:
    """The width and the depth over the centres of the outer bars."""
    width, depth = (_number(pier, "diameter_mm") or _number(pier, side) for side in ("width_mm", "depth_mm"))
    cover, bar = _number(pier, "cover_mm"), _diameter(pier, "bar")
    if not (width and depth and bar) or cover is None:
        return None
    inset = 2 * (cover + (_diameter(pier, "hoop") or 0)) + bar
    return (width - inset, depth - inset) if min(width, depth) > inset else None


def _has_other_side_bars(pier: Fields) -> bool:
    return "side_bar_size" in pier or "side_bar_diameter_mm" in pier


def _by_pitch(pier: Fields, pitch: float, is_rectangle: bool) -> Iterator[str]:
    if "bar_count" in pier or "bars_per_end_face" in pier or not (sides := _between_centres(pier)):
        return
    width, depth = sides
    if not is_rectangle:
        pier["bar_count"] = number = int((math.pi * min(sides) + 2 * abs(width - depth)) / pitch + 1e-9)
        yield f"The main bars at {pitch:g} mm are placed as {number} round the section."
        return
    pier["bars_per_end_face"] = max(int(width / pitch + 1e-9) + 1, 2)
    if not _has_other_side_bars(pier):
        pier.setdefault("bars_per_side_between", max(int(depth / pitch + 1e-9) - 1, 0))
    yield _placed(f"The main bars at {pitch:g} mm", pier)


def _by_total(pier: Fields) -> Iterator[str]:
    total, sides = _number(pier, "bar_count"), _between_centres(pier)
    if not (total and sides):
        return
    end, side = _number(pier, "bars_per_end_face"), _number(pier, "bars_per_side_between")
    were_placed = end is not None and side is not None
    if end is None:
        gaps = round(total / 2 * sides[0] / sum(sides)) if side is None else total / 2 - side - 1
        end = min(max(gaps + 1, 2), total / 2)
    side = total / 2 - end if side is None else side
    if total % 2 or side < 0 or 2 * (end + side) != total or (_has_other_side_bars(pier) and not were_placed):
        allowed = "twice the sum of bars_per_end_face and bars_per_side_between"
        raise InvalidInput(
            [
                Problem(
                    Phrase("cannot_place_bars", "These bars cannot be placed round a rectangle."),
                    "bar_count",
                    total,
                    allowed,
                )
            ]
        )
    del pier["bar_count"]
    pier |= {"bars_per_end_face": end, "bars_per_side_between": side}
    if not were_placed:
        yield _placed(f"The {total:g} main bars", pier)


def _placed(which: str, pier: Fields) -> str:
    end, side = pier["bars_per_end_face"], _number(pier, "bars_per_side_between") or 0
    return f"{which} are placed as {end:g} on each end face and {side:g} between them on each side."


def _with_ties(pier: Fields, number: int, diameter: float, spacing: float | None) -> str:
    """Cross-ties run through the thinner side. Each counts by its area, and by how often it comes."""
    width, depth = _number(pier, "width_mm"), _number(pier, "depth_mm")
    hoop, hoop_spacing = _diameter(pier, "hoop"), _number(pier, "hoop_spacing_mm")
    legs = "hoop_legs" if (width or 0) > (depth or 0) else "hoop_legs_across"
    if not (width and depth and hoop and hoop_spacing) or width == depth or legs in pier or "wall_mm" in pier:
        message = Phrase(
            "ambiguous_ties",
            "Which way these cross-ties run is not known. Count them in hoop_legs and hoop_legs_across.",
        )
        raise InvalidInput([Problem(message, "cross_ties")])
    share = min((diameter / hoop) ** 2 * hoop_spacing / (spacing or hoop_spacing), 1)
    pier[legs] = round(2 + number * share, 2)
    return (
        f"The {number} cross-ties are taken to run through the thinner side, every "
        f"{spacing or hoop_spacing:g} mm, which makes {pier[legs]:g} legs that way."
    )


def with_one_steel(member: Fields) -> Iterator[str]:
    """Gives the hoops or stirrups the main bars' steel. Round ones beside deformed bars are of a weaker."""
    links = KINDS[member["kind"]].links
    has_own = (
        "fyt_mpa" in member
        or f"{links}_grade" in member
        or member.get("stirrup_material", "steel") != "steel"
    )
    if has_own or f"{links}_spacing_mm" not in member:
        return
    grade, strength = member.get("bar_grade"), _number(member, "fy_mpa")
    if (grade and grade not in bars.GRADES_BY_NAME) or not (grade or strength):
        return
    size = member.get(f"{links}_size")
    is_deformed = not bars.GRADES_BY_NAME[grade].is_plain if grade else (strength or 0) > MILD_STEEL
    if size and is_deformed and bars.surface_of([size], grade, strength) == "plain":
        return
    member |= {f"{links}_grade": grade} if grade else {"fyt_mpa": strength}
    steel = grade or f"{strength:.0f} MPa"
    yield (
        f"One steel is given, {steel}, so the hoops or stirrups are taken to be of it too. "
        "They were often of a weaker grade."
    )
