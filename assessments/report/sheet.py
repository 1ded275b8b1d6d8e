"""What a member's sheet shows, in the PDF and in the dashboard alike."""

from itertools import groupby
from typing import Any

from assessments.report import beam_drawing, beam_plots, pier_drawing, pier_plots, sentences, words
from mechanics.members import KINDS

IN_THE_HEADING = ("name", "kind", "building", "notes")
LARGER_UNITS = {"N": ("kN", 1e3), "N·mm": ("kN·m", 1e6), "1/mm": ("1/m", 1e-3), "N/mm": ("kN/mm", 1e3)}


def context(result: dict[str, Any]) -> dict[str, Any]:
    found = {"result": result, "inputs": _inputs(result), "groups": _groups(result["steps"])}
    found["not_checked"] = [
        (name, sentences.said(result, f"not_checked.{name}")) for name in result["not_checked"]
    ]
    if "section" not in result:  # the calculation broke off
        return found
    return found | (_pier(result) if result["kind"] == "pier" else _beam(result))


def _pier(result: dict[str, Any]) -> dict[str, Any]:
    return {
        "drawing": pier_drawing.section(result["section"], bool(result["retrofit"]["plies"])),
        "turned": any(case["governs"] and case["direction"] == "across" for case in result.get("cases", [])),
        "cases": [result | case for case in result.get("cases", [])],
        "jacket_plot": pier_plots.before_and_after(result),
        "curvature_plot": pier_plots.moment_curvature(result),
        "first_plot": pier_plots.envelope(result),
        "points": [(key, result["flexure"][key]) for key in ("first_yield", "nominal", "ultimate")],
    }


def _beam(result: dict[str, Any]) -> dict[str, Any]:
    first, *plots = [plot for plot in beam_plots.all_of(result) if plot] or [""]
    return {
        "drawing": beam_drawing.section(result),
        "first_plot": first,
        "elevation": beam_drawing.elevation(result),
        "plot_rows": [[*plots, ""][i : i + 2] for i in range(0, len(plots), 2)],
        "method_rows": [
            (
                name,
                method,
                {
                    key[:-3]: value
                    for key, value in method.items()
                    if key.endswith("_kn") and "strength" not in key
                },
            )
            for name, method in result["methods"].items()
        ],
    }


def _inputs(result: dict[str, Any]) -> list[dict[str, Any]]:
    values, rows = result["inputs"] | result["defaults"], []
    for field, spec in KINDS[result["kind"]].specs().items():
        if field in values and field not in IN_THE_HEADING:
            value = values[field]
            shown = words.label(value) if spec.choices else value
            rows.append({"spec": spec, "value": shown, "assumed": field in result["defaults"]})
    return rows


def _groups(steps: list[dict[str, Any]]) -> list[tuple[str, list[dict[str, Any]]]]:
    def shown(step: dict[str, Any]) -> dict[str, Any]:
        unit, size = LARGER_UNITS.get(step["unit"], ("", 1))
        return step | {"larger_unit": unit, "in_larger_unit": step["value"] / size}

    return [(title, [*map(shown, group)]) for title, group in groupby(steps, key=lambda step: step["group"])]
