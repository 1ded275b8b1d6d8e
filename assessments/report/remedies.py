"""Which of a member's retrofits a reader is shown. Results stored by 0.1.0 have only `retrofit`."""

from typing import Any, NamedTuple

Result = dict[str, Any]


def options(result: Result) -> list[Result]:
    """The options that were tried, in their order. `about` is where their reason is."""
    return [
        option | {"about": f"retrofit_options.{option['kind']}"}
        for option in result.get("retrofit_options", [])
        if option["checks"] or option["status"] == "not_possible"
    ]


def choice(result: Result) -> Result | None:
    return next((option for option in options(result) if option["kind"] == result["retrofit_choice"]), None)


class Chosen(NamedTuple):
    """The retrofit that is to be built. Every table of it is made from this."""

    option: Result | None  # None in a result of 0.1.0
    sheet: Result | None  # the result's `retrofit`, where the choice is carbon sheet
    amounts: dict[str, float]
    cost: float | None


def chosen(result: Result) -> Chosen | None:
    option, sheet = choice(result), result["retrofit"]
    if option:
        is_of_sheet = result["kind"] == "beam" or option["kind"] == "carbon_sheet"
        return Chosen(option, sheet if is_of_sheet else None, option["quantities"], option["cost"])
    if "retrofit_options" not in result and sheet and sheet["plies"] and sheet["verdict"] == "pass":
        stored = {"sheet_m2": "sheet_area_m2", "plate_kg": "plate_mass_kg", "bolts": "bolt_count"}
        return Chosen(None, sheet, {item: sheet.get(key) or 0 for item, key in stored.items()}, None)
    return None


def to_show(result: Result) -> list[Result]:
    """The user's own, whether it holds or not, and the choice. With neither, the one that comes nearest."""
    if tried := options(result):
        shown = [o for o in tried if o["status"] == "checked" or o["kind"] == result["retrofit_choice"]]
        return sorted(shown, key=lambda option: option["status"] != "checked") or tried[:1]
    retrofit = result["retrofit"]
    if not retrofit or retrofit["status"] == "not_needed" or result["verdict"] == "error":
        return []
    return [retrofit | {"about": "retrofit.reason"}]


def overstrength_moment(option: Result) -> float | None:
    """The larger of its directions'. Results stored before 0.3.0 have none."""
    return max(filter(None, (at.get("overstrength_moment_knm") for at in option["at_base"])), default=None)


def drawn_kind(result: Result) -> str | None:
    """The one retrofit that a pier's sheet describes."""
    return (result["curves"].get("retrofit") or {}).get("kind")
