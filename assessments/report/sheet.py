"""What a member's sheet shows, in the PDF and in the dashboard alike."""

import math
from typing import Any

from assessments.ranking import analysed_in
from assessments.report import (
    beam_drawing,
    beam_plots,
    pier_drawing,
    pier_elevation,
    pier_plots,
    retrofits,
    sentences,
    words,
)
from mechanics.members import KINDS
from mechanics.members.fields import Spec
from mechanics.retrofit.quantities import ITEMS

IN_THE_HEADING = ("name", "kind", "building", "notes", "tags")
INPUT_COLUMNS = 3


def context(result: dict[str, Any]) -> dict[str, Any]:
    table = result["inputs"].get("spectrum")
    found = {"result": result, "inputs": _inputs(result), "spectrum_table": isinstance(table, list) and table}
    found["not_checked"] = [
        (name, sentences.said(result, f"not_checked.{name}")) for name in result["not_checked"]
    ]
    if "section" not in result:  # the calculation broke off
        return found
    return found | (_pier(result) if result["kind"] == "pier" else _beam(result))


def _pier(result: dict[str, Any]) -> dict[str, Any]:
    wrapped = "retrofit_options" not in result and bool(result["retrofit"]["plies"])
    cases = result.get("cases", [])
    return _retrofit(result) | {
        "drawing": pier_drawing.section(result["section"], wrapped=wrapped),
        "elevation": pier_elevation.elevation(result),
        "turned": any(case["governs"] and case["direction"] == "across" for case in cases),
        "cases": [result | case for case in cases],
        "best_estimate": words.best_estimate(result),
        "first_plot": pier_plots.envelope(result),
        "spectrum_plot": pier_plots.spectrum(result),
        "jacket_plot": wrapped and pier_plots.before_and_after(result),
    }


def options(result: dict[str, Any]) -> dict[str, Any]:
    """The table of retrofit options."""
    options = retrofits.options(result)
    return {
        "options": options,
        "quantities": [
            (name, unit, amounts)
            for item, (name, unit) in ITEMS.items()
            if any(amounts := [(option["quantities"] or {}).get(item) or None for option in options])
        ],
        "has_costs": any(option["cost"] is not None for option in options),
    }


def _retrofit(result: dict[str, Any]) -> dict[str, Any]:
    found, curves = options(result), result["curves"].get("retrofit")
    if not curves:
        return found
    [shown] = (option for option in found["options"] if option["kind"] == curves["kind"])
    found |= {"option": shown, "retrofit_plot": pier_plots.with_retrofit(result, shown)}
    found["retrofit_history"] = analysed_in(result, "history", shown["kind"])
    found["retrofit_fragility"] = analysed_in(result, "fragility", shown["kind"])
    if drawn := result["section"]["retrofit"]:
        found["retrofit_section"] = pier_drawing.section(result["section"], drawn)
        found["bar_count"] = len(drawn["bars_mm"]) if drawn["hoop_mm"] else 0
        found["anchor_count"] = round(sum(anchored for *_, anchored in drawn["bars_mm"]))
        specs = KINDS["pier"].specs()
        found["retrofit_sizes"] = [
            (specs[name], _shown(specs[name], round(value, 3) if isinstance(value, float) else value))
            for name, value in shown["fields"].items()
            if value or name != "jacket_tie_spacing_mm"  # 0 stands for no ties
        ]
    return found


def _beam(result: dict[str, Any]) -> dict[str, Any]:
    return {
        "drawing": beam_drawing.section(result),
        "first_plot": next(filter(None, beam_plots.all_of(result)), ""),
        "option": retrofits.choice(result),
        "elevation": beam_drawing.elevation(result),
    }


def _shown(spec: Spec, value: Any) -> Any:
    if spec.label == "Spectrum":
        return words.spectrum(value if isinstance(value, str) else "table")
    return words.label(value) if spec.choices else value


def _inputs(result: dict[str, Any]) -> list[list[dict[str, Any]]]:
    """In columns of equal length."""
    values = result["inputs"] | result["defaults"]
    rows = [
        {"spec": spec, "value": _shown(spec, values[field]), "assumed": field in result["defaults"]}
        for field, spec in KINDS[result["kind"]].specs().items()
        if field in values and field not in IN_THE_HEADING
    ]
    length = math.ceil(len(rows) / INPUT_COLUMNS)
    return [rows[column * length : (column + 1) * length] for column in range(INPUT_COLUMNS)]
