"""A pier's section, to scale, as SVG."""

import math
from typing import Any

from django.template.loader import render_to_string

ROOM = 190  # for the longer side, in the drawing's own units
THINNEST = 0.45


def section(shape: dict[str, Any]) -> str:
    scale = ROOM / max(shape["width_mm"], shape["depth_mm"])
    is_round = shape["shape"] == "circular"

    def box(width: float, depth: float) -> dict[str, float]:
        x, y = round(width * scale / 2, 2), round(depth * scale / 2, 2)
        return {"left": -x, "top": -y, "right": x, "bottom": y, "width": 2 * x, "height": 2 * y}

    outline, core = (
        box(shape["width_mm"], shape["depth_mm"]),
        box(shape["core_width_mm"], shape["core_depth_mm"]),
    )
    ties = [(core["left"], y * scale, core["right"], y * scale) for y in shape["ties_across_mm"]]
    for x in (x * scale for x in shape["ties_along_mm"]):
        reach = math.sqrt(core["right"] ** 2 - x**2) if is_round else core["bottom"]
        ties.append((x, -reach, x, reach))
    half_height = max(outline["bottom"], 30)
    context = {
        "round": is_round,
        "outline": outline,
        "core": core,
        "hoop": shape["hoop_diameter_mm"] and round(max(shape["hoop_diameter_mm"] * scale, THINNEST), 2),
        "ties": [[round(value, 2) for value in tie] for tie in ties],
        "bars": [
            (round(x * scale, 2), round(-y * scale, 2), round(max(diameter * scale / 2, THINNEST), 2))
            for x, y, diameter in shape["bars_mm"]
        ],
        "width_label": f"{'Ø ' if is_round else ''}{shape['width_mm']:g}",
        "depth_label": f"{shape['depth_mm']:g}",
        "view": f"-130 {-half_height - 8:g} 260 {2 * half_height + 36:g}",
    }
    return render_to_string("charts/pier_section.svg", context)
