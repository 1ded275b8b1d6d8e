"""How keys and numbers are put to a reader."""

import math
from typing import Any

from assessments.ranking import has_no_earthquake, standing
from mechanics.messages.words import word
from projects import language
from projects.wording import current, t

NOTHING = "–"
REVIEW = "These results need the review of a qualified structural engineer before anyone relies on them."


def label(key: str | None) -> str:
    return t(language.label(key)) if key else NOTHING


def mode(key: str | None) -> str:
    """Japanese names a failure differently from the force of the same name."""
    if not key:
        return NOTHING
    named = t(f"failure: {key}")
    return label(key) if named.startswith("failure: ") else named


def full_name(result: dict[str, Any]) -> str:
    return " / ".join(filter(None, [result["building"], result["name"]]))


def spectrum(name: str | None) -> str:
    return word("spectrum", name, current()) if name else NOTHING


def unchecked(result: dict[str, Any]) -> list[str]:
    """What a pier's verdict leaves out. 0.1.0 checked one direction, and one type of motion."""
    if "unchecked" in result or result["kind"] != "pier" or result["verdict"] == "error":
        return list(result.get("unchecked", []))
    one_type = str(result["inputs"].get("spectrum")).startswith("jra_type")
    return ["other_direction", "other_motion"] if one_type else ["other_direction"]


def capacity_to_demand(result: dict[str, Any]) -> str:
    return NOTHING if has_no_earthquake(result) else ratio(result["capacity_to_demand"])


def retrofit(result: dict[str, Any]) -> str:
    """In a few words, for a table."""
    found = result["retrofit"]
    if not found or not found["plies"]:
        return label(found["status"] if found else None)
    sheet = f"{found['plies']} × {found['ply_mm']:g} mm"
    what = (
        f"{sheet}, {label(found['anchorage']).lower()}" if found.get("anchorage") else t(f"Jacket, {sheet}")
    )
    after = standing(result | {"verdict": found["verdict"]})
    return what if found["status"] == "designed" else f"{what} ({t('given')}): {label(after)}"


def ratio(value: float | None) -> str:
    """Rounded down, so that a ratio just short of 1 never reads as 1.00."""
    return NOTHING if value is None else f"{math.floor(round(value * 100, 6)) / 100:.2f}"


def chance(probability: float) -> str:
    """Never as certain."""
    return "< 1 %" if probability < 0.01 else "> 99 %" if probability > 0.99 else f"{100 * probability:.0f} %"


def figure(value: float | None) -> str:
    """Three significant figures, or the whole number if it has more."""
    if value is None:
        return NOTHING
    decimals = max(2 - math.floor(math.log10(abs(value))), 0) if value else 0
    return f"{value:,.{decimals}f}".replace("-", "−")
