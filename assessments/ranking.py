"""How results are ranked and named, for the report, the API, the dashboard and the terminal."""

import math
import sys
from collections.abc import Callable
from typing import Any

# A member with no answer comes first: nothing is known to be safe about it.
ORDER = ("error", "fail", "pass", "no_demand")
STANDINGS = ("error", "fail", "ductile", "pass", "no_demand")
NO_FRAGILITY = "No result here has a fragility analysis, so none is ranked by probability of failure."

Rank = tuple[float, ...]  # the lowest is the worst


def rank(result: dict[str, Any]) -> tuple[int, float]:
    ratio = result["capacity_to_demand"]
    return ORDER.index(result["verdict"]), sys.float_info.max if ratio is None else ratio


def rank_by_spectrum_factor(result: dict[str, Any]) -> Rank:
    """Within each verdict, those with no such factor follow, by their ratio."""
    (tier, ratio), factor = rank(result), result.get("spectrum_factor")
    return tier, math.inf if factor is None else factor, ratio


def probability_of_failure(result: dict[str, Any]) -> float | None:
    return float(result["fragility"]["probability_of_failure"]) if "fragility" in result else None


def rank_by_probability(result: dict[str, Any]) -> Rank:
    """The likeliest to fail first. Those with no fragility follow, by their verdict and ratio."""
    if (probability := probability_of_failure(result)) is not None:
        return -1, -probability
    return rank(result)


RANKINGS: dict[str, Callable[[dict[str, Any]], Rank]] = {
    "verdict": rank,
    "probability": rank_by_probability,
    "spectrum_factor": rank_by_spectrum_factor,
}


def has_no_earthquake(result: dict[str, Any]) -> bool:
    """Results stored by 0.1.0 have no `basis`, so the inputs say it."""
    return result["kind"] == "pier" and not {"spectrum", "ductility_demand"} & result["inputs"].keys()


def standing(result: dict[str, Any]) -> str:
    """The verdict as it is shown. A pier that met no earthquake is never shown as a plain pass."""
    return "ductile" if result["verdict"] == "pass" and has_no_earthquake(result) else str(result["verdict"])


def shaken_in(result: dict[str, Any], analysis: str, kind: str | None) -> dict[str, Any] | None:
    """The `history` or the `fragility` of the pier in that kind of retrofit, if it was shaken in it."""
    found = result.get(analysis) or {}
    in_retrofit: dict[str, Any] | None = found.get(
        "retrofit" if kind == result.get("retrofit_choice") else "given_retrofit"
    )
    return in_retrofit if in_retrofit and in_retrofit.get("kind", kind) == kind else None


def standing_in(result: dict[str, Any], retrofit: dict[str, Any]) -> str:
    """A retrofit's verdict as it is shown. One that fails its time histories is never a plain pass."""
    history = shaken_in(result, "history", retrofit.get("kind"))
    if retrofit["verdict"] == "pass" and history and history["verdict"] == "fail":
        return "fails_history"
    return standing(result | {"verdict": retrofit["verdict"] or "fail"})
