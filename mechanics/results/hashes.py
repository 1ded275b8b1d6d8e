"""The hashes by which a result is tied to what it was calculated from."""

import hashlib
import json
from typing import Any

from mechanics.earthquakes.dynamics import Dynamics
from mechanics.retrofit.quantities import Prices


def input_hash(inputs: object) -> str:
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()


def of_options(deciding_method: str, prices: Prices | None, dynamics: Dynamics | None) -> dict[str, Any]:
    """All that a result depends on beside its member. Records count by their samples, in any order."""
    options: dict[str, Any] = {"deciding_method": deciding_method, "prices": prices and prices.given()}
    if dynamics:
        records = sorted(motion.digest for motion in dynamics.records.motions) if dynamics.records else []
        options |= {"records": records, "fragility": dynamics.fragility, "damping": dynamics.damping}
    return options


def run_hash(result: Any, options: dict[str, Any]) -> str:
    return input_hash([result["input_hash"], result["version"], options])
