"""Text as a person sees it: what is struck out is gone, and a raised digit is no part of a number."""

from collections.abc import Iterable
from typing import NamedTuple

from projects.files.table import Aside, Cell, as_text

RAISED = str.maketrans("0123456789０１２３４５６７８９", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2)
LOWERED = str.maketrans("0123456789０１２３４５６７８９", "₀₁₂₃₄₅₆₇₈₉" * 2)
BEFORE_A_CORRECTION = " \n\u3000→⇒"


class Font(NamedTuple):
    is_struck: bool = False
    is_raised: bool = False
    is_lowered: bool = False


PLAIN = Font()


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    font: Font


def seen(cell: Cell, font: Font, runs: Iterable[Run] = ()) -> tuple[Cell, Aside]:
    """The cell without what is struck out. `font` is the whole cell's, where it has no runs."""
    runs = list(runs)
    if not runs:
        return ("", Aside(struck=as_text(cell).strip())) if font.is_struck else (cell, Aside())
    if all(run.font == PLAIN for run in runs):
        return cell, Aside()
    kept = struck = ""
    for run in runs:
        if run.font.is_struck:
            struck += run.text
        elif run.font.is_raised and len(runs) > 1:
            kept += run.text.translate(RAISED)
        elif run.font.is_lowered and kept[-1:].isdigit():
            kept += run.text.translate(LOWERED)
        else:
            kept += run.text
    return kept.strip(BEFORE_A_CORRECTION) if struck else kept, Aside(struck=struck.strip())
