"""The one order of results, worst first, for the report, the API, the dashboard and the terminal."""

from collections.abc import Iterable
from typing import Any

# A member with no answer comes first: nothing is known to be safe about it.
ORDER = ("error", "shear", "flexure_shear", "flexure")


def rank(result: dict[str, Any]) -> tuple[int, float]:
    return ORDER.index(result["failure_mode"] or "error"), result["shear_margin"] or 0.0


def worst_first(results: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    return sorted(results, key=rank)
