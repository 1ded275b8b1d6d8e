"""What follows a member's sheet: its assumptions, its steps, and what was worked out beside them."""

from collections.abc import Iterator
from itertools import groupby

from assessments.report import (
    balance,
    blocks,
    sentences,
    steps,
)
from assessments.report.blocks import Block
from assessments.report.kinds import SHEETS
from assessments.report.typeset import Notation
from mechanics.results.layout import Result
from projects.wording import t

HOW_TO_READ = (
    "Formulas work in N, mm, MPa and degrees, to five significant figures. A line that holds in kN or kN·m "
    "as it stands is given in them. Compression is positive. A symbol stands for the value that it was last "
    "given, and a source holds until another is named."
)


def of(result: Result, detail: str, notation: Notation, with_histories: bool = True) -> list[Block]:
    """Empty where the calculation broke off at once."""
    found = []
    if result["assumptions"]:
        said = (sentences.of_working(text, result) for text in result["assumptions"])
        found += [blocks.heading(t("Assumptions")), blocks.numbered(said)]
    if result["steps"]:
        found += [blocks.heading(t("Steps")), blocks.paragraph(t(HOW_TO_READ), quiet=True)]
        found += _steps(result, detail, notation)
    if "section" in result:
        found += SHEETS[result["kind"]].after_steps(result, with_histories)
    return found


def _steps(result: Result, detail: str, notation: Notation) -> Iterator[Block]:
    for title, group in groupby(steps.as_set(result, detail, notation), key=lambda step: step["group"]):
        yield blocks.heading(title, 3)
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
