"""A pier's section, to scale, as SVG."""

import math
from typing import Any

from django.template.loader import render_to_string

ROOM = 190  # for the longer side, in the drawing's own units
THINNEST = 0.45


def section(shape: dict[str, Any], jacketed: bool) -> str:
    (width, depth), is_round = shape["outline_mm"], shape["round"]
    scale = ROOM / max(width, depth)

    def box(sides: list[float]) -> dict[str, float]:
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

    outline, core = box(shape["outline_mm"]), box(shape["core_mm"])

    def reach(at: float, across: float, along: float) -> float:
        """Half the length of a leg at this place, which a round end shortens."""
        radius = core["radius"]
        into_curve = max(abs(at) - across + radius, 0) if radius else 0
        return along - radius + math.sqrt(radius**2 - into_curve**2)

    ties = [
        (x, -(half := reach(x, core["right"], core["bottom"])), x, half)
        for x in (x * scale for x in shape["ties_along_mm"])
    ]
    ties += [
        (-(half := reach(y, core["bottom"], core["right"])), y, half, y)
        for y in (y * scale for y in shape["ties_across_mm"])
    ]
    half_height, is_circle = max(outline["bottom"], 30), is_round and width == depth
    context = {
        "outline": outline,
        "core": core,
        "void": shape["void_mm"] and box(shape["void_mm"]),
        "jacketed": jacketed,
        "hoop": shape["hoop_diameter_mm"] and round(max(shape["hoop_diameter_mm"] * scale, THINNEST), 2),
        "ties": [[round(value, 2) for value in tie] for tie in ties],
        "bars": [
            (round(x * scale, 2), round(-y * scale, 2), round(max(diameter * scale / 2, THINNEST), 2))
            for x, y, diameter in shape["bars_mm"]
        ],
        "width_label": f"{'Ø ' if is_circle else ''}{width:g}",
        "depth_label": "" if is_circle else f"{depth:g}",
        "view": f"-130 {-half_height - 8:g} 260 {2 * half_height + 36:g}",
    }
    return render_to_string("charts/pier_section.svg", context)
