"""A beam's section and elevation, to scale, with its sheet, plates and bolts. Both are drawn in mm."""

import math
from typing import Any

from django.template.loader import render_to_string

from assessments.report.retrofits import carbon_sheet_of
from mechanics.results.layout import Result

WIDEST_FLANGE = 2.6  # web widths; more is cut off, to leave the web legible
PLATE_BELOW_SLAB = 10


def _common(result: Result) -> dict[str, Any]:
    beam, retrofit = result["inputs"] | result["defaults"], carbon_sheet_of(result)
    depth, slab = result["section"]["depth_mm"], beam.get("slab_thickness_mm", 0)
    plate_top = slab + PLATE_BELOW_SLAB
    return {
        "beam": beam,
        "retrofit": retrofit,
        "depth": depth,
        "slab": slab,
        "plate_top": plate_top,
        "sheet_top": 0 if retrofit["anchorage"] == "closed" else plate_top,
        "bolt_y": plate_top + (retrofit["plate_height_mm"] or 0) / 2,
        "bolt_diameter": retrofit["bolt_size"] and int(retrofit["bolt_size"][1:]),
    }


def section(result: Result) -> str:
    context, shape = _common(result), result["section"]
    beam, depth = context["beam"], context["depth"]
    half, flange = beam["width_mm"] / 2, beam.get("flange_width_mm", beam["width_mm"]) / 2
    shown = min(flange, WIDEST_FLANGE * half)
    unit = max(2 * shown, depth) / 190  # of text and lines, so that they look as in the other drawings
    margin = max([diameter / 2 for *_, diameter in shape["bars_mm"]], default=8) + 4
    outer_row = min([depth - beam["effective_depth_mm"], *(y for _, y, _ in shape["bars_mm"])])
    context |= {
        "half": half,
        "flange": shown,
        "flange_is_cut": shown < flange,
        "unit": unit,
        "bars": [(x, depth - y, diameter / 2) for x, y, diameter in shape["bars_mm"]],
        "strips": [(width / 2, depth - y, thickness) for y, width, thickness in shape["strips_mm"]],
        "stirrup": (shape["reach_mm"] + margin, outer_row - margin, depth - outer_row + margin),
        "anchor_end": half - (carbon_sheet_of(result)["embedment_mm"] or half),
        "view": f"{-130 * unit:.1f} {-16 * unit:.1f} {260 * unit:.1f} {depth + 44 * unit:.1f}",
        "depth_in_units": depth / unit,
        "half_in_units": half / unit,
        "flange_in_units": shown / unit,
    }
    return render_to_string("charts/beam_section.svg", context)


def elevation(result: Result) -> str:
    sheet = carbon_sheet_of(result)
    if not sheet["plies"]:
        return ""
    context = _common(result)
    span = sheet.get("length_mm") or context["beam"]["clear_span_mm"]
    pitch = sheet["bolt_pitch_mm"] or 0
    count = math.ceil(round(span / pitch, 9)) if pitch else 0
    depth = context["depth"]
    unit = max(span / 560, depth / 150)
    context |= {
        "span": span,
        "unit": unit,
        "bolts": [round((span - (count - 1) * pitch) / 2 + i * pitch, 1) for i in range(count)],
        "view": f"{span / 2 - 340 * unit:.1f} {-22 * unit:.1f} {680 * unit:.1f} {depth + 56 * unit:.1f}",
        "depth_in_units": depth / unit,
        "span_in_units": span / unit,
        "middle_in_units": span / unit / 2,
    }
    return render_to_string("charts/beam_elevation.svg", context)
