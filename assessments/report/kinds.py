"""The part of a sheet that each kind of member has for itself. Its template is `report/<kind>.html`."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from assessments.report import beam_sheet, pier_sheet
from assessments.report.blocks import Block
from mechanics.results.layout import Result, Step


class KindOfSheet(NamedTuple):
    context: Callable[[Result], dict[str, Any]]
    decides: Callable[[Step, Result], bool]  # a full report shows the steps that do
    after_steps: Callable[[Result, bool], Iterator[Block]]


SHEETS = {
    "pier": KindOfSheet(pier_sheet.context, pier_sheet.decides, pier_sheet.after_steps),
    "beam": KindOfSheet(beam_sheet.context, beam_sheet.decides, beam_sheet.after_steps),
}
