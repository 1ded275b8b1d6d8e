"""Scores results against laboratory tests. A test is a member's `test_*` fields, paired with its result."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from mechanics.piers.capacity.best_estimate import MODES

Pair = tuple[Mapping[str, Any], Mapping[str, Any]]
Point = tuple[float, float]  # predicted, then tested
LOSSES = ("bar_loss_percent", "stirrup_loss_percent")
DESIGN_OVER_BREAKING = 1961 / 3400  # of the usual carbon sheet


def as_tested(member: Mapping[str, Any], test: Mapping[str, Any]) -> dict[str, Any]:
    """The member as it stood in the laboratory: on bearings, with its measured corrosion and its wrap."""
    if member["kind"] == "pier":
        return {**member, "cfrp_plies": 0}
    found = {field: test[f"test_{field}"] for field in LOSSES if test.get(f"test_{field}")}
    if "test_sheet_mm" in test and "shear_span_mm" in member:
        found |= {
            "anchorage": "closed",
            "cfrp_plies": 1,
            "cfrp_ply_mm": test["test_sheet_mm"],
            "cfrp_modulus_mpa": test.get("test_sheet_modulus_mpa"),
            "clear_span_mm": 2 * member["shear_span_mm"],
            "gravity_shear_kn": 0,
            "hinge_rotation": 0,  # it formed no hinge, and the default would flatter the score
        }
        found |= {} if "top_bar_count" in member else {"top_bar_area_mm2": 0}
        if isinstance(breaks_at := test.get("test_sheet_strength_mpa"), int | float):
            found["cfrp_strength_mpa"] = DESIGN_OVER_BREAKING * breaks_at
    return {"direct_support": True, **found, **member}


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
    wrapped = [pair for pair in in_shear if _is_wrapped(pair[1])]
    as_built = [pair for pair in in_shear if not _is_wrapped(pair[1])]
    found = defaultdict(list)
    for test, result in as_built:
        for name, method in result["methods"].items():
            found[name].append((test, method | {"name": result["name"]}))
        if deciding := result["methods"].get(result.get("deciding_method")):
            found["deciding"].append((test, deciding | {"name": result["name"]}))
    methods = {}
    for name, scored in found.items():
        designed = [pair for pair in scored if pair[1]["design_strength_kn"] is not None]
        methods[name] = {
            "shear_strength": _points(scored, "test_peak_kn", "shear_strength_kn"),
            "design_strength": _points(designed, "test_peak_kn", "design_strength_kn"),
            "unsafe_misses": [
                method["name"]
                for test, method in designed
                if method["design_strength_kn"] > test["test_peak_kn"]
            ],
        }
    if not pairs:
        return None
    carbon = [pair for pair in wrapped if pair[0].get("test_fibre", "cfrp") == "cfrp"]
    return {
        "methods": methods,
        "wrapped": {"carbon": _wraps(carbon), "any_fibre": _wraps(wrapped)},
        "left_out": len(pairs) - len(in_shear),
    }


def _is_wrapped(result: Mapping[str, Any]) -> bool:
    return bool(
        result["retrofit"] and result["retrofit"]["plies"] and result["retrofit"]["status"] == "checked"
    )


def _wraps(pairs: list[Pair]) -> dict[str, Any]:
    """By the seismic check's strength, and by the design value that meets a shear demand."""
    sheets = [(test, result["retrofit"]) for test, result in pairs]
    return {
        name: _points([pair for pair in sheets if pair[1][key] is not None], "test_peak_kn", key)
        for name, key in (("seismic", "qsu_kn"), ("design_strength", "design_strength_kn"))
    }
