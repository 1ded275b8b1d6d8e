"""What every reader makes of a member's result, whichever release stored it."""

import math
import sys
from typing import Any, NamedTuple

Result = dict[str, Any]

# A member with no answer comes first: nothing is known to be safe about it.
WORST_FIRST = ("error", "fail", "pass", "no_demand")
SHEET_AMOUNTS = {"sheet_m2": "sheet_area_m2", "plate_kg": "plate_mass_kg", "bolts": "bolt_count"}


def rank(result: Result) -> tuple[int, float]:
    ratio = result["capacity_to_demand"]
    return WORST_FIRST.index(result["verdict"]), sys.float_info.max if ratio is None else ratio


def rank_by_spectrum_factor(result: Result) -> tuple[float, ...]:
    """Within each verdict, those with no such factor follow, by their ratio."""
    (tier, ratio), factor = rank(result), result.get("spectrum_factor")
    return tier, math.inf if factor is None else factor, ratio


def has_no_earthquake(result: Result) -> bool:
    """Results stored by 0.1.0 have no `basis`, so the inputs say it."""
    return result["kind"] == "pier" and not {"spectrum", "ductility_demand"} & result["inputs"].keys()


def unchecked(result: Result) -> list[str]:
    """What a pier's verdict leaves out. 0.1.0 checked one direction, and one type of motion."""
    if "unchecked" in result or result["kind"] != "pier" or result["verdict"] == "error":
        return list(result.get("unchecked", []))
    one_type = str(result["inputs"].get("spectrum")).startswith("jra_type")
    return ["other_direction", "other_motion"] if one_type else ["other_direction"]


class Chosen(NamedTuple):
    """The retrofit that is to be built. Every table of it is made from this."""

    option: Result | None  # None in a result of 0.1.0
    sheet: Result | None  # the result's `retrofit`, where the choice is carbon sheet
    amounts: dict[str, float]
    cost: float | None


def chosen(result: Result) -> Chosen | None:
    sheet = result["retrofit"]
    if "retrofit_options" not in result:
        if not (sheet and sheet["plies"] and sheet["verdict"] == "pass"):
            return None
        return Chosen(None, sheet, {item: sheet.get(key) or 0 for item, key in SHEET_AMOUNTS.items()}, None)
    for option in result["retrofit_options"]:
        if option["kind"] == result["retrofit_choice"]:
            is_of_sheet = option["kind"] == "carbon_sheet"
            return Chosen(option, sheet if is_of_sheet else None, option["quantities"], option["cost"])
    return None
