"""The one order of results, worst first, for the report, the API, the dashboard and the terminal."""

import sys
from typing import Any

# A member with no answer comes first: nothing is known to be safe about it.
ORDER = ("error", "fail", "pass", "no_demand")


def rank(result: dict[str, Any]) -> tuple[int, float]:
    ratio = result["capacity_to_demand"]
    return ORDER.index(result["verdict"]), sys.float_info.max if ratio is None else ratio
