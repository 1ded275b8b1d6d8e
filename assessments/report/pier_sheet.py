"""What a pier's sheet shows, and what follows its steps."""

from collections.abc import Iterator
from typing import Any

from assessments.ranking import fragility_in, history_in
from assessments.report import (
    blocks,
    comparisons,
    inputs,
    pier_drawing,
    pier_elevation,
    pier_plots,
    retrofits,
    sentences,
    time_history,
    words,
)
from assessments.report.blocks import Block
from mechanics.equations import headings
from mechanics.members.pier import Pier
from mechanics.results.layout import Result, Step
from mechanics.results.reading import heading_code
from mechanics.retrofit.piers.kinds import KINDS
from projects.wording import t

FOR_COMPARISON = (
    headings.COMPARISON,
    headings.CLASSICAL_TRUSS,
    headings.ROTATED_TRUSS,
    headings.BEST_ESTIMATE,
)


def decides(step: Step, result: Result) -> bool:
    return all(heading_code(step) != heading.code for heading in FOR_COMPARISON)


def context(result: Result) -> dict[str, Any]:
    cases = result["cases"]
    return {
        **retrofits.table(result),
        **_in_retrofit(result),
        "drawing": pier_drawing.section(result["section"]),
        "elevation": pier_elevation.elevation(result),
        "turned": any(case["governs"] and case["direction"] == "across" for case in cases),
        "cases": [{**result, **case} for case in cases],
        "best_estimate": words.best_estimate(result),
        "first_plot": pier_plots.envelope(result),
        "spectrum_plot": pier_plots.spectrum(result),
    }


def _in_retrofit(result: Result) -> dict[str, Any]:
    """Of the one retrofit that the sheet describes."""
    curves = result["curves"].get("retrofit")
    if not curves:
        return {}
    [option] = (one for one in retrofits.options(result) if one["kind"] == curves["kind"])
    shown: dict[str, Any] = {
        "option": option,
        "retrofit_plot": pier_plots.with_retrofit(curves, option),
        "retrofit_history": history_in(result, option["kind"]),
        "retrofit_fragility": fragility_in(result, option["kind"]),
    }
    drawn = result["section"]["retrofit"]
    if not drawn:
        return shown
    specs = Pier.specs()
    return shown | {
        "retrofit_section": pier_drawing.section(result["section"], drawn),
        "is_a_wrap": KINDS[drawn["kind"]].is_a_wrap,
        "bar_count": len(drawn["bars_mm"]) if drawn["hoop_mm"] else 0,
        "anchor_count": round(sum(anchored for *_, anchored in drawn["bars_mm"])),
        "retrofit_sizes": [
            (
                specs[name],
                inputs.shown(name, specs[name], round(value, 3) if isinstance(value, float) else value),
            )
            for name, value in (option["fields"] or {}).items()
            if value or name != "jacket_tie_spacing_mm"  # 0 stands for no ties
        ],
    }


def after_steps(result: Result, with_histories: bool) -> Iterator[Block]:
    flexure = result["flexure"]
    points = (flexure["first_yield"], flexure["nominal"], flexure["ultimate"])
    figures = {
        "Curvature (1/m)": [point["curvature_per_m"] for point in points],
        "Moment (kN·m)": [point["moment_knm"] for point in points],
        "Force (kN)": [point["force_kn"] for point in points],
        "Displacement (mm)": [point["displacement_mm"] for point in points],
    }
    rows = [[t(name), *map(words.figure, values)] for name, values in figures.items()]
    yield blocks.heading(t("Moment-curvature"))
    yield blocks.pair(
        blocks.drawing(pier_plots.moment_curvature(result)),
        blocks.table(["", "First yield", "Nominal", "Ultimate"], rows),
    )
    shown = retrofits.drawn_kind(result)
    for option in retrofits.options(result):
        if option["kind"] != shown:
            yield blocks.heading(f"{words.label(option['kind'])}: {words.label(option['status'])}")
            checks = blocks.checks(option["checks"]) if option["checks"] else None
            yield blocks.pair(blocks.paragraph(sentences.said(result, option["about"])), checks)
    if with_histories:
        yield from time_history.of(result)
    yield from comparisons.of_pier(result)
