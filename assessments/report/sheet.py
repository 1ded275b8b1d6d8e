"""What a member's sheet shows, in the PDF and in the dashboard alike."""

from itertools import groupby
from typing import Any

from assessments.report import (
    beam_drawing,
    beam_plots,
    pier_drawing,
    pier_elevation,
    pier_plots,
    remedies,
    sentences,
    shaking_plots,
    words,
)
from mechanics.members import KINDS
from mechanics.retrofit.quantities import ITEMS

IN_THE_HEADING = ("name", "kind", "building", "notes", "tags")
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
    wrapped = "retrofit_options" not in result and bool(result["retrofit"]["plies"])
    return (
        _retrofit(result)
        | _shaking(result)
        | {
            "drawing": pier_drawing.section(result["section"], wrapped=wrapped),
            "sheet_is_drawn": wrapped,
            "turned": any(
                case["governs"] and case["direction"] == "across" for case in result.get("cases", [])
            ),
            "cases": [result | case for case in result.get("cases", [])],
            "jacket_plot": wrapped and pier_plots.before_and_after(result),
            "curvature_plot": pier_plots.moment_curvature(result),
            "first_plot": pier_plots.envelope(result),
            "points": [(key, result["flexure"][key]) for key in ("first_yield", "nominal", "ultimate")],
        }
    )


def _shaking(result: dict[str, Any]) -> dict[str, Any]:
    if "history" not in result:
        return {}
    history, fragility, curves = result["history"], result.get("fragility"), result["curves"]["history"]
    stages = [_stage("As built", history, fragility, curves["as_built"])]
    if history["retrofit"]:
        later = fragility["retrofit"] if fragility else None
        stages.append(_stage("With the retrofit", history["retrofit"], later, curves["retrofit"]))
    return {
        "stages": stages,
        "spectra_plot": shaking_plots.spectra(curves, history["period_s"]),
        "fragility_plot": shaking_plots.fragility(fragility) if fragility else "",
    }


def _stage(name: str, history: dict[str, Any], fragility: object, trace: dict[str, Any]) -> dict[str, Any]:
    return {
        "name": name,
        "history": history,
        "fragility": fragility,
        "worst": trace["name"],
        "history_plot": shaking_plots.history(name, trace, history),
        "loop_plot": shaking_plots.loop(name, trace),
    }


def _retrofit(result: dict[str, Any]) -> dict[str, Any]:
    options, curves = remedies.options(result), result["curves"].get("retrofit")
    if not curves:
        return {}
    [shown] = (option for option in options if option["kind"] == curves["kind"])
    found: dict[str, Any] = {
        "options": options,
        "option": shown,
        "other_options": [option for option in options if option is not shown],
        "quantities": [
            (name, unit, amounts)
            for item, (name, unit) in ITEMS.items()
            if any(amounts := [(option["quantities"] or {}).get(item) or None for option in options])
        ],
        "has_costs": any(option["cost"] is not None for option in options),
        "retrofit_plot": pier_plots.with_retrofit(result, shown),
    }
    if drawn := result["section"]["retrofit"]:
        found["retrofit_section"] = pier_drawing.section(result["section"], drawn)
        found["retrofit_elevation"] = pier_elevation.elevation(result)
        found["bar_count"] = len(drawn["bars_mm"]) if drawn["hoop_mm"] else 0
        found["anchor_count"] = round(sum(anchored for *_, anchored in drawn["bars_mm"]))
        specs = KINDS["pier"].specs()
        found["retrofit_sizes"] = [
            (specs[name], words.label(value) if specs[name].choices else value)
            for name, value in shown["fields"].items()
        ]
    return found


def _beam(result: dict[str, Any]) -> dict[str, Any]:
    first, *plots = [plot for plot in beam_plots.all_of(result) if plot] or [""]
    return {
        "drawing": beam_drawing.section(result),
        "sheet_is_drawn": result["retrofit"]["plies"],
        "first_plot": first,
        "option": remedies.choice(result),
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
