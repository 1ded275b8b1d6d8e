"""What follows a member's sheet: its assumptions, its steps, and what was worked out beside them."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from assessments.report import (
    balance,
    beam_plots,
    blocks,
    comparisons,
    pier_plots,
    remedies,
    sentences,
    shaking,
    steps,
    words,
)
from assessments.report.blocks import Block
from assessments.report.typeset import Notation
from projects.wording import t

HOW_TO_READ = (
    "Formulas work in N, mm, MPa and degrees, to five significant figures. A line that holds in kN or kN·m "
    "as it stands is given in them. Compression is positive. A symbol stands for the value that it was last "
    "given, and a source holds until another is named."
)


def of(result: dict[str, Any], detail: str, notation: Notation, with_histories: bool = True) -> list[Block]:
    """Empty where the calculation broke off at once."""
    found = []
    if result["assumptions"]:
        said = (sentences.of_working(text, result) for text in result["assumptions"])
        found += [blocks.heading(t("Assumptions")), blocks.numbered(said)]
    if result["steps"]:
        found += [blocks.heading(t("Steps")), blocks.paragraph(t(HOW_TO_READ), quiet=True)]
        found += _steps(result, detail, notation)
    if "section" in result:
        found += _of_pier(result, with_histories) if result["kind"] == "pier" else _of_beam(result)
    return found


def _steps(result: dict[str, Any], detail: str, notation: Notation) -> Iterator[Block]:
    for title, group in groupby(steps.as_set(result, detail, notation), key=lambda step: step["group"]):
        yield blocks.heading(sentences.of_working(title, result), 3)
        run, source = [], None
        for step in group:
            solved = step.pop("balance")
            run.append(step | {"source": ""} if step["source"] == source else step)
            source = step["source"]
            if solved:
                yield {"kind": "steps", "steps": run}
                yield blocks.pair(blocks.drawing(balance.drawing(solved)), balance.forces(solved))
                run = []
        if run:
            yield {"kind": "steps", "steps": run}


def _of_pier(result: dict[str, Any], with_histories: bool) -> Iterator[Block]:
    points = [result["flexure"][key] for key in ("first_yield", "nominal", "ultimate")]
    figures = {
        "Curvature (1/m)": "curvature_per_m",
        "Moment (kN·m)": "moment_knm",
        "Force (kN)": "force_kn",
        "Displacement (mm)": "displacement_mm",
    }
    rows = [[t(name), *(words.figure(point[key]) for point in points)] for name, key in figures.items()]
    yield blocks.heading(t("Moment-curvature"))
    yield blocks.pair(
        blocks.drawing(pier_plots.moment_curvature(result)),
        blocks.table(["", "First yield", "Nominal", "Ultimate"], rows),
    )
    shown = remedies.drawn_kind(result)
    for option in remedies.options(result):
        if option["kind"] != shown:
            yield blocks.heading(f"{words.label(option['kind'])}: {words.label(option['status'])}")
            checks = blocks.checks(option["checks"]) if option["checks"] else None
            yield blocks.pair(blocks.paragraph(sentences.said(result, option["about"])), checks)
    if with_histories:
        yield from shaking.of(result)
    yield from comparisons.of_pier(result)


def _of_beam(result: dict[str, Any]) -> Iterator[Block]:
    yield from comparisons.of_beam(result)
    _, *plots = [blocks.drawing(plot) for plot in beam_plots.all_of(result) if plot] or [blocks.paragraph("")]
    for index in range(0, len(plots), 2):
        yield blocks.pair(plots[index], next(iter(plots[index + 1 :]), None))
