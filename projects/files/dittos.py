"""Cells that say "the same as above"."""

from mechanics.phrase import Phrase
from projects.files import vocabulary
from projects.files.layout import Row
from projects.files.table import Aside, Cell, Table, Unreadable, as_text

UPWARDS, LEFTWARDS = ("同上", "↑", "same as above", "상동"), ("同左", "←")
NOT_THE_LAST = Phrase(
    "unclear_ditto", "It points at another field, and not at the member before. Write the value itself."
)
NOTHING_ABOVE = Phrase(
    "unclear_ditto",
    "It repeats the cell above, which has no value. Write the value itself, or leave it empty.",
)
UNCLEAR = Phrase(
    "unclear_ditto", "It repeats the cell above, which is struck out or hidden. Write the value itself."
)


def is_one(cell: Cell) -> bool:
    """By any of the marks."""
    if not isinstance(cell, str) or len(cell) > 20:
        return False
    return cell.strip() in vocabulary.DITTO or cell.strip().casefold() in vocabulary.OTHER_DITTOS


class Dittos:
    """Follows the members under one header downwards, and on under each repeat of it."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._above: Row | None = None
        self._asides_above: dict[int, Aside] = {}
        self._ever_filled: set[int] = set()
        self._last_structure: Cell = ""

    def resolved(self, row: Row, marks: list[int], structure: int | None) -> tuple[Row, dict[int, Aside]]:
        """The row with its `marks` replaced, and its asides. A comment on a cell goes with its value.

        `structure` is the column in which an empty cell repeats the one above.
        """
        cells, asides = dict(row.cells), dict(self._table.asides.get(row.number, {}))
        above = self._above.cells if self._above else {}
        for index in marks:
            if doubt := self._doubt(row, index):
                cells[index] = Unreadable(doubt, as_text(cells[index]))
            elif index in above:
                cells[index] = above[index]
            else:
                del cells[index]
            if index not in asides and index in self._asides_above:
                asides[index] = Aside(comment=self._asides_above[index].comment)
        if structure is not None and structure in cells:
            self._last_structure = cells[structure]
        elif structure is not None and self._skips_another(row, structure, self._last_structure):
            cells[structure] = Unreadable(UNCLEAR)
        self._above, self._asides_above = row._replace(cells=cells), asides
        self._ever_filled.update(cells)
        return self._above, asides

    def _doubt(self, row: Row, index: int) -> Phrase | None:
        above, mark = self._above.cells if self._above else {}, as_text(row.cells[index]).strip().casefold()
        if mark in (UPWARDS if self._table.is_turned else LEFTWARDS):
            return NOT_THE_LAST
        is_struck = index not in above and self._asides_above.get(index, Aside()).struck
        if is_struck or self._skips_another(row, index, above.get(index, "")):
            return UNCLEAR
        is_lost = index not in above and (self._above is None or index in self._ever_filled)
        return NOTHING_ABOVE if is_lost else None

    def _skips_another(self, row: Row, index: int, value: Cell) -> bool:
        """Whether a struck or hidden row between this member and the last has another value there."""
        for number in row.passed_over:
            cell = self._table.as_typed(number).get(index)
            if cell is not None and not is_one(cell) and as_text(cell).strip() != as_text(value).strip():
                return True
        return False
