"""What a beam's sheet shows, and what follows its steps."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from assessments.report import beam_drawing, beam_plots, blocks, comparisons, retrofits
from assessments.report.blocks import Block
from mechanics.equations import headings
from mechanics.results.layout import Result, Step
from mechanics.results.reading import heading_code


def decides(step: Step, result: Result) -> bool:
    """Of the shear methods, only the deciding one's design value does."""
    if heading_code(step) == headings.DESIGN_SHEAR_STRENGTH.code:
        return step["values"] == {"method": result.get("deciding_method")}
    return heading_code(step) != headings.SHEAR_STRENGTH.code


def context(result: Result) -> dict[str, Any]:
    return {
        "drawing": beam_drawing.section(result),
        "first_plot": next(filter(None, beam_plots.all_of(result)), ""),
        "option": retrofits.choice(result),
        "elevation": beam_drawing.elevation(result),
    }


def after_steps(result: Result, with_histories: bool) -> Iterator[Block]:
    yield from comparisons.of_beam(result)
    drawn = [blocks.drawing(plot) for plot in beam_plots.all_of(result) if plot]
    plots = drawn[1:]  # the first is on the sheet
    for left, right in zip_longest(plots[::2], plots[1::2]):
        yield blocks.pair(left, right)
