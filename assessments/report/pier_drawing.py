"""A pier's section, to scale, as SVG."""

import math
from typing import Any

from django.template.loader import render_to_string

from mechanics.results.layout.common import DrawnRetrofit, DrawnSection
from mechanics.retrofit.piers.kinds import KINDS

ROOM = 190  # for the longer side, in the drawing's own units
THINNEST = 0.45


def box(sides: list[float], scale: float, is_round: bool) -> dict[str, float]:
    x, y = (round(side * scale / 2, 2) for side in sides)
    return {
        "left": -x,
        "top": -y,
        "right": x,
        "bottom": y,
        "width": 2 * x,
        "height": 2 * y,
        "radius": min(x, y) * is_round,
    }


def legs(core: dict[str, float], along: list[float], across: list[float], scale: float) -> list[list[float]]:
    """The ends of each leg or tie that crosses the core."""

    def reach(at: float, across: float, along: float) -> float:
        """Half the length of a leg at this place, which a round end shortens."""
        radius = core["radius"]
        into_curve = max(abs(at) - across + radius, 0) if radius else 0
        return along - radius + math.sqrt(radius**2 - into_curve**2)

    ties = [
        (x, -(half := reach(x, core["right"], core["bottom"])), x, half) for x in (x * scale for x in along)
    ]
    ties += [
        (-(half := reach(y, core["bottom"], core["right"])), y, half, y) for y in (y * scale for y in across)
    ]
    return [[round(value, 2) for value in tie] for tie in ties]


def dot(x: float, y: float, diameter: float, scale: float) -> tuple[float, float, float]:
    return round(x * scale, 2), round(-y * scale, 2), round(max(diameter * scale / 2, THINNEST), 2)


def section(shape: DrawnSection, retrofit: DrawnRetrofit | None = None) -> str:
    """As built, or inside a `retrofit`."""
    (width, depth), is_round = (retrofit or shape)["outline_mm"], shape["round"]
    scale = ROOM / max(width, depth)
    outline, core = box([width, depth], scale, is_round), box(shape["core_mm"], scale, is_round)
    half_height, is_circle = max(outline["bottom"], 30), is_round and width == depth
    bars = retrofit["bars_mm"] if retrofit else []  # a steel jacket's anchors stand outside it
    margin = math.ceil(scale * max([0, *(max(abs(x) - width / 2, abs(y) - depth / 2) for x, y, *_ in bars)]))
    half_height += margin
    context = {
        "outline": outline,
        "pier": box(shape["outline_mm"], scale, is_round),
        "core": core,
        "void": shape["void_mm"] and box(shape["void_mm"], scale, is_round),
        "wrapped": retrofit and KINDS[retrofit["kind"]].is_a_wrap,
        "jacket": retrofit and _jacket(retrofit, outline, scale, is_round),
        "hoop": shape["hoop_diameter_mm"] and round(max(shape["hoop_diameter_mm"] * scale, THINNEST), 2),
        "ties": legs(core, shape["ties_along_mm"], shape["ties_across_mm"], scale),
        "bars": [dot(x, y, diameter, scale) for x, y, diameter in shape["bars_mm"]],
        "width_label": f"{'Ø ' if is_circle else ''}{width:.0f}",
        "depth_label": "" if is_circle else f"{depth:.0f}",
        "margin": margin,
        "view": f"{-130 - margin} {-half_height - 8:g} {260 + 2 * margin} {2 * half_height + 36:g}",
    }
    return render_to_string("charts/pier_section.svg", context)


def _jacket(
    retrofit: DrawnRetrofit, outline: dict[str, float], scale: float, is_round: bool
) -> dict[str, Any]:
    hoop = box(retrofit["hoop_mm"], scale, is_round) if retrofit["hoop_mm"] else None
    is_concrete = bool(hoop)
    return {
        "kind": retrofit["kind"],
        "elliptical": retrofit["elliptical"],
        "hoop": hoop,
        "ties": legs(hoop or outline, retrofit["ties_along_mm"], retrofit["ties_across_mm"], scale),
        "bars": [
            (*dot(x, y, diameter, scale), anchored)
            for x, y, diameter, anchored in retrofit["bars_mm"]
            if anchored or is_concrete
        ],
    }
