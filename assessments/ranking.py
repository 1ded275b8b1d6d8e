"""How results are ranked and named, for the report, the API, the dashboard and the terminal."""

import sys
from typing import Any

# A member with no answer comes first: nothing is known to be safe about it.
ORDER = ("error", "fail", "pass", "no_demand")
STANDINGS = ("error", "fail", "ductile", "pass", "no_demand")


def rank(result: dict[str, Any]) -> tuple[int, float]:
    ratio = result["capacity_to_demand"]
    return ORDER.index(result["verdict"]), sys.float_info.max if ratio is None else ratio


def probability_of_failure(result: dict[str, Any]) -> float | None:
    return float(result["fragility"]["probability_of_failure"]) if "fragility" in result else None


def rank_by_probability(result: dict[str, Any]) -> tuple[int, float]:
    """The likeliest to fail first. Those with no fragility follow in their usual order."""
    if (probability := probability_of_failure(result)) is not None:
        return -1, -probability
    return rank(result)


RANKINGS = {"verdict": rank, "probability": rank_by_probability}


def has_no_earthquake(result: dict[str, Any]) -> bool:
    """Results stored by 0.1.0 have no `basis`, so the inputs say it."""
    return result["kind"] == "pier" and not {"spectrum", "ductility_demand"} & result["inputs"].keys()


def standing(result: dict[str, Any]) -> str:
    """The verdict as it is shown. A pier that met no earthquake is never shown as a plain pass."""
    return "ductile" if result["verdict"] == "pass" and has_no_earthquake(result) else str(result["verdict"])
