"""A pier and its retrofit from the side, to scale, as SVG. The load runs across the page."""

from collections import Counter
from typing import Any

from django.template.loader import render_to_string

from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.layout.common import DrawnRetrofit, RetrofitZone
from mechanics.retrofit.piers.steel_jacket import DEVELOPMENT

TALLEST, WIDEST = 150, 90  # in the drawing's own units
LINE = 10  # of a label
LEAST_FOOTING = 600  # mm of it that are drawn


def elevation(result: Result) -> str:
    retrofit, inputs = result["section"].get("retrofit") or reading.as_built(result), result["inputs"]
    whole, footing = retrofit["column_height_mm"], max(1.25 * retrofit["anchor_depth_mm"], LEAST_FOOTING)
    above = footing if retrofit["ends"] > 1 else 0
    scale: float = min(TALLEST / (whole + footing + above), WIDEST / retrofit["outline_mm"][1])

    def size(length: float) -> float:
        return round(length * scale, 2)

    def bands(low: float, high: float) -> list[tuple[float, float]]:
        """The top and the length of a band, at each end that is treated."""
        found = [(-size(high), size(high - low))]
        return found + [(-size(whole - low), size(high - low))] * (retrofit["ends"] - 1)

    def places(anchored: bool) -> list[float]:
        """Of the bars that are seen, with those that would merge left out."""
        return sorted(
            {round(size(y) / 2.5) * 2.5 for _, y, _, flag in retrofit["bars_mm"] if flag == anchored}
        )

    is_concrete = retrofit["hoop_mm"] is not None
    height, gap = retrofit["height_mm"], retrofit["gap_mm"]
    covered = bands(gap, height) if height else []
    if height == whole:
        covered = [(-size(whole - gap * (retrofit["ends"] - 1)), size(whole - gap * retrofit["ends"]))]
    half = size(retrofit["outline_mm"][1] / 2)
    reach = max([half, *places(True)])
    labels = _spread([(-size(level), text, level) for level, text in _levels(retrofit, inputs)])
    context = {
        "pier": size(result["section"]["outline_mm"][1] / 2),
        "half": half,
        "reach": reach + 8,
        "top": -size(whole),
        "footing": size(footing),
        "is_fixed": above > 0,
        "covered": covered,
        "full_size": [
            (-size(zone["to_mm"]), size(zone["to_mm"] - zone["from_mm"])) for zone in _full_size(retrofit)
        ],
        "axial": bands(*retrofit["axial_sheet_mm"]) if retrofit["axial_sheet_mm"] else [],
        "anchors": places(True),
        "anchor_bands": bands(-retrofit["anchor_depth_mm"], whole if is_concrete else DEVELOPMENT),
        "bars": places(False) if is_concrete else [],
        "tie_levels": [-size(level) for level in _tie_levels(retrofit)],
        "ties_run_across_page": bool(retrofit["ties_along_mm"]),
        "tie_ends": [size(y) for y in retrofit["ties_across_mm"]],
        "cutoff": -size(inputs.get("cutoff_height_mm", 0)),
        "lap": -size(inputs.get("lap_length_mm", 0)),
        "height_label": f"{whole:.0f}",
        "labels": labels,
    }
    top = -size(whole + above) - 12
    bottom = max([size(footing), *(label["y"] for label in labels)]) + 8
    context["view"] = f"{-reach - 30:g} {top:g} {max(2 * reach + 150, 200):g} {bottom - top:g}"
    return render_to_string("charts/pier_elevation.svg", context)


def _full_size(retrofit: DrawnRetrofit) -> list[RetrofitZone]:
    """The hinge and cut-off zones, where a lighter size covers the rest."""
    zones = retrofit.get("zones", []) if retrofit["height_mm"] == retrofit["column_height_mm"] else []
    return [zone for zone in zones if zone["zone"] in ("hinge", "cutoff")]


def _tie_levels(retrofit: DrawnRetrofit) -> list[float]:
    pitch, height = retrofit["tie_pitch_mm"], retrofit["tie_height_mm"]
    levels = [(row + 0.5) * pitch for row in range(int(height // pitch))] if height else []
    if retrofit["ends"] > 1 and height < retrofit["column_height_mm"]:
        levels += [retrofit["column_height_mm"] - level for level in levels]
    return levels


def _changes_of_size(retrofit: DrawnRetrofit) -> list[float]:
    ends = Counter(end for zone in _full_size(retrofit) for end in (zone["from_mm"], zone["to_mm"]))
    return [level for level, count in ends.items() if count == 1 and 0 < level < retrofit["height_mm"]]


def _levels(retrofit: DrawnRetrofit, inputs: dict[str, Any]) -> list[tuple[float, str]]:
    lowest, highest = retrofit["axial_sheet_mm"] or (0, 0)
    levels = [
        (retrofit["height_mm"], "Top of the jacket"),
        (retrofit["tie_height_mm"], "Top of the ties"),
        (highest, "Axial sheet ends"),
        (inputs.get("cutoff_height_mm"), "Bar cut-off"),
        (inputs.get("upper_hoop_height_mm"), "Wider hoops begin"),
        (inputs.get("lap_length_mm"), "Top of the lap"),
        (lowest, "Axial sheet starts"),
        (retrofit["gap_mm"], "Foot of the plates"),
        (-retrofit["anchor_depth_mm"], "End of the anchors"),
    ]
    levels += [(level, "Size changes") for level in _changes_of_size(retrofit)]
    return sorted(((level, text) for level, text in levels if level), key=lambda pair: -pair[0])


def _spread(labels: list[tuple[float, str, float]]) -> list[dict[str, Any]]:
    """From the top down, each moved clear of the one above it."""
    placed: list[dict[str, Any]] = []
    for at, text, level in labels:
        y = max(at, placed[-1]["y"] + LINE) if placed else at
        placed.append({"at": at, "y": round(y, 2), "text": text, "level": f"{level:+.0f}".replace("-", "−")})
    return placed
