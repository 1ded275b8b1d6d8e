"""What every reader makes of a member's result."""

import math
import sys
from typing import Any, NamedTuple, cast

from mechanics.results.common import option_without_figures, quantities
from mechanics.results.layout import Crossing, Result, Retrofit, Step
from mechanics.results.layout.common import DrawnRetrofit, EnvelopeTable
from mechanics.results.layout.retrofits import RetrofitOption
from mechanics.retrofit.piers import carbon_sheet
from mechanics.retrofit.quantities import ITEMS

Pair = tuple[float, float]

# A member with no answer comes first: nothing is known to be safe about it.
WORST_FIRST = ("error", "fail", "pass", "no_demand")
SHEET = carbon_sheet.KIND.name  # the option that a result's `retrofit` describes
HEIGHTS = ("height_mm", "height_across_mm", "column_height_mm")


def rank(result: Result) -> tuple[int, float]:
    ratio = result["capacity_to_demand"]
    return WORST_FIRST.index(result["verdict"]), sys.float_info.max if ratio is None else ratio


def rank_by_spectrum_factor(result: Result) -> tuple[float, ...]:
    """Within each verdict, those with no such factor follow, by their ratio."""
    tier, ratio = rank(result)
    factor = result["spectrum_factor"]
    return tier, math.inf if factor is None else factor, ratio


def has_no_earthquake(result: Result) -> bool:
    return result.get("basis") == "failure_mode"


def unchecked(result: Result) -> list[str]:
    """What a pier's verdict leaves out."""
    return result.get("unchecked", [])


def heading_code(step: Step) -> str:
    return step["code"].rpartition(".")[0]


def amounts_of(option: RetrofitOption) -> dict[str, float]:
    return cast(dict[str, float], option["quantities"] or {})


class Chosen(NamedTuple):
    """The retrofit that is to be built. Every table of it is made from this."""

    option: RetrofitOption
    sheet: Retrofit | None  # the result's `retrofit`, where the choice is carbon sheet
    amounts: dict[str, float]
    cost: float | None


def chosen(result: Result) -> Chosen | None:
    for option in result["retrofit_options"]:
        if option["kind"] == result["retrofit_choice"]:
            sheet = result["retrofit"] if option["kind"] == SHEET else None
            return Chosen(option, sheet, amounts_of(option), option["cost"])
    return None


def as_option(sheet: Retrofit) -> RetrofitOption:
    """A result's `retrofit`, in the shape of its options."""
    option = option_without_figures(SHEET, sheet["status"], [], sheet.get("limit"), None)
    demand = sheet.get("demand")
    option["reason"], option["verdict"] = sheet["reason"], sheet["verdict"]
    option["capacity_to_demand"], option["checks"] = sheet["capacity_to_demand"], sheet.get("checks", [])
    option["failure_mode"], option["peak_force_kn"] = sheet.get("failure_mode"), sheet.get("peak_force_kn")
    option["allowable_displacement_mm"] = sheet.get("allowable_displacement_mm")
    option["required_displacement_mm"] = demand["required_displacement_mm"] if demand else None
    if sheet["plies"]:
        fields: dict[str, Any] = {"cfrp_plies": sheet["plies"], "cfrp_ply_mm": sheet["ply_mm"]}
        option["fields"] = fields | ({"anchorage": sheet["anchorage"]} if sheet.get("anchorage") else {})
        amounts = {
            "sheet_m2": sheet["sheet_area_m2"],
            "plate_kg": sheet.get("plate_mass_kg") or 0,
            "bolts": sheet.get("bolt_count") or 0,
        }
        option["quantities"] = quantities(dict.fromkeys(ITEMS, 0.0) | amounts)
    return option


def up_to_failure(curves: EnvelopeTable, crossing: Crossing | None) -> tuple[list[Pair], list[Pair]]:
    """The envelope until the pier fails, and what would follow if shear held."""
    force = list(zip(curves["displacement_mm"], curves["force_kn"], strict=True))
    if not crossing:
        return force, []
    cut = force.index((crossing["displacement_mm"], crossing["force_kn"]))
    return force[: cut + 1], force[cut:]


def as_built(result: Result) -> DrawnRetrofit:
    """A pier's column with nothing on it, to be drawn as a retrofit is."""
    fields = result["defaults"] | result["inputs"]
    return {
        "kind": "",
        "outline_mm": result["section"]["outline_mm"],
        "elliptical": False,
        "hoop_mm": None,
        "bars_mm": [],
        "ties_along_mm": [],
        "ties_across_mm": [],
        "column_height_mm": min(fields[name] for name in HEIGHTS if name in fields),
        "height_mm": 0,
        "ends": 2 if fields.get("fixity") == "fixed_fixed" else 1,
        "gap_mm": 0,
        "anchor_depth_mm": 0,
        "tie_height_mm": 0,
        "tie_pitch_mm": 0,
        "axial_sheet_mm": None,
    }
