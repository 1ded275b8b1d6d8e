"""Scores results against laboratory tests. A test is a member's `test_*` fields, paired with its result."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from mechanics.piers.capacity.best_estimate import MODES

Pair = tuple[Mapping[str, Any], Mapping[str, Any]]
Point = tuple[float, float]  # predicted, then tested


def of_ratios(points: Iterable[Point]) -> dict[str, Any] | None:
    """Test over predicted. A prediction of zero has no ratio, and is counted apart."""
    points = list(points)
    ratios = [tested / predicted for predicted, tested in points if predicted > 0]
    if not ratios:
        return None
    mean = statistics.mean(ratios)
    return {
        "count": len(ratios),
        "zero_predictions": len(points) - len(ratios),
        "mean": mean,
        "median": statistics.median(ratios),
        "cov": statistics.stdev(ratios) / mean if len(ratios) > 1 else None,
        "overrated": sum(ratio < 1 for ratio in ratios) / len(ratios),
        "points": points,
    }


def of_modes(calls: Iterable[tuple[str, str, str]]) -> dict[str, Any] | None:
    """From each member's name, its mode in the test, and the mode that it was called."""
    calls = list(calls)
    found = Counter((tested, called) for _, tested, called in calls)
    if not calls:
        return None
    return {
        "count": len(calls),
        "right": sum(found[mode, mode] for mode in MODES) / len(calls),
        "confusion": {tested: {called: found[tested, called] for called in MODES} for tested in MODES},
        "not_flexural": sum(tested != "flexure" for _, tested, _ in calls),
        "unsafe_misses": [name for name, tested, called in calls if called == "flexure" != tested],
    }


def score(pairs: Iterable[Pair]) -> dict[str, Any]:
    pairs = list(pairs)
    return {
        "members": len(pairs),
        "errors": {result["name"]: result["reason"] for _, result in pairs if result["verdict"] == "error"},
        "piers": _piers([pair for pair in pairs if pair[1]["kind"] == "pier" and pair[1]["methods"]]),
        "beams": _beams([pair for pair in pairs if pair[1]["kind"] == "beam"]),
    }


def _points(pairs: Iterable[Pair], measured: str, predicted: str) -> dict[str, Any] | None:
    return of_ratios((found[predicted], test[measured]) for test, found in pairs if measured in test)


def _piers(pairs: list[Pair]) -> dict[str, Any] | None:
    if not pairs:
        return None
    methods = {}
    for name in [*pairs[0][1]["methods"], "best_estimate"]:
        found = [(test, result["methods"].get(name) or result[name]) for test, result in pairs]
        named = zip(found, (result["name"] for _, result in pairs), strict=True)
        methods[name] = {
            "modes": of_modes(
                (member, test["test_failure_mode"], called["failure_mode"])
                for (test, called), member in named
                if "test_failure_mode" in test
            ),
            "peak_force": _points(found, "test_peak_kn", "peak_force_kn"),
            "ultimate_displacement": _points(
                found, "test_ultimate_displacement_mm", "ultimate_displacement_mm"
            ),
        }
    flexural = [pair for pair in pairs if pair[0].get("test_failure_mode") == "flexure"]
    return {
        "methods": methods,
        "yield_displacement": _points(pairs, "test_yield_displacement_mm", "yield_displacement_mm"),
        "allowable_displacement": _points(
            pairs, "test_ultimate_displacement_mm", "allowable_displacement_mm"
        ),
        "allowable_displacement_in_flexure": _points(
            flexural, "test_ultimate_displacement_mm", "allowable_displacement_mm"
        ),
    }


def _beams(pairs: list[Pair]) -> dict[str, Any] | None:
    """A beam that failed in flexure says only that its shear strength was higher, and is left out."""
    in_shear = [p for p in pairs if "test_peak_kn" in p[0] and p[0].get("test_failure_mode") != "flexure"]
    found = defaultdict(list)
    for test, result in in_shear:
        for name, method in result["methods"].items():
            found[name].append((test, method))
    methods = {}
    for name, scored in found.items():
        designed = [pair for pair in scored if pair[1]["design_strength_kn"] is not None]
        methods[name] = {
            "shear_strength": _points(scored, "test_peak_kn", "shear_strength_kn"),
            "design_strength": _points(designed, "test_peak_kn", "design_strength_kn"),
            "unsafe_misses": [
                result["name"]
                for test, result in in_shear
                if (result["methods"].get(name, {}).get("design_strength_kn") or 0) > test["test_peak_kn"]
            ],
        }
    return {"methods": methods, "left_out": len(pairs) - len(in_shear)} if pairs else None
