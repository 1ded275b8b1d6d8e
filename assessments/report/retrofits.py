"""Which of a member's retrofits a reader is shown."""

from typing import Any

from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.layout.retrofits import Retrofit, RetrofitOption
from mechanics.retrofit.quantities import ITEMS


class Shown(RetrofitOption):
    about: str  # where its reason is


def options(result: Result) -> list[Shown]:
    """The options that were tried, in their order."""
    return [
        {**option, "about": f"retrofit_options.{option['kind']}"}
        for option in result["retrofit_options"]
        if option["checks"] or option["status"] == "not_possible"
    ]


def table(result: Result) -> dict[str, Any]:
    """What `options.html` sets side by side."""
    tried = options(result)
    quantities = []
    for item, (name, unit) in ITEMS.items():
        amounts = [reading.amounts_of(option).get(item) or None for option in tried]
        if any(amounts):
            quantities.append((name, unit, amounts))
    return {
        "options": tried,
        "quantities": quantities,
        "has_base_moments": any(option["base_moment_knm"] is not None for option in tried),
        "has_costs": any(option["cost"] is not None for option in tried),
    }


def choice(result: Result) -> Shown | None:
    return next((option for option in options(result) if option["kind"] == result["retrofit_choice"]), None)


def to_show(result: Result) -> list[Shown]:
    """The user's own, whether it holds or not, and the choice. With neither, the one that comes nearest."""
    if tried := options(result):
        shown = [o for o in tried if o["status"] == "checked" or o["kind"] == result["retrofit_choice"]]
        return sorted(shown, key=lambda option: option["status"] != "checked") or tried[:1]
    sheet = result["retrofit"]
    if not sheet or sheet["status"] == "not_needed" or result["verdict"] == "error":
        return []
    return [{**reading.as_option(sheet), "about": "retrofit.reason"}]


def carbon_sheet_of(result: Result) -> Retrofit:
    assert result["retrofit"], "a member whose calculation was finished has one, if only to say not_needed"
    return result["retrofit"]


def overstrength_moment(option: RetrofitOption) -> float | None:
    """The larger of its directions'. None where it was not worked out."""
    return max(filter(None, (at.get("overstrength_moment_knm") for at in option["at_base"])), default=None)


def drawn_kind(result: Result) -> str | None:
    """The one retrofit that a pier's sheet describes."""
    curves = result["curves"].get("retrofit")
    return curves["kind"] if curves else None
