"""Which of a member's retrofits a reader is shown. Results stored by 0.1.0 have only `retrofit`."""

from typing import Any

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
