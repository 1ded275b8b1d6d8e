"""Cells that say "the same as above"."""

from collections.abc import Callable

from projects.files import vocabulary
from projects.files.layout import Row
from projects.files.table import Aside, Cell, Table, Unreadable, as_text

UNCLEAR = "It repeats the cell above, which is struck out or hidden. Write the value itself."


def is_one(cell: Cell) -> bool:
    """By any of the marks."""
    if not isinstance(cell, str) or len(cell) > 20:
        return False
    return cell.strip() in vocabulary.DITTO or cell.strip().casefold() in vocabulary.OTHER_DITTOS


class Dittos:
    """Follows a block's members downwards."""

    def __init__(self, table: Table, is_ditto: Callable[[int, Cell], bool], structure: int | None) -> None:
        """`structure` is the column in which an empty cell repeats the one above."""
        self._table, self._is_ditto, self._structure = table, is_ditto, structure
        self._above: Row | None = None
        self._asides_above: dict[int, Aside] = {}
        self._last_structure: Cell = ""

    def resolved(self, row: Row) -> tuple[Row, dict[int, Aside]]:
        """The row with each mark replaced, and its asides. A comment on a cell goes with its value."""
        cells, asides = dict(row.cells), dict(self._table.asides.get(row.number, {}))
        above = self._above.cells if self._above else {}
        for index in [
            i for i, cell in row.cells.items() if isinstance(cell, str) and self._is_ditto(i, cell)
        ]:
            is_struck = index not in above and self._asides_above.get(index, Aside()).struck
            if is_struck or self._skips_another(row, index, above.get(index, "")):
                cells[index] = Unreadable(UNCLEAR, as_text(cells[index]))
            elif index in above:
                cells[index] = above[index]
            else:
                del cells[index]
            if index not in asides and index in self._asides_above:
                asides[index] = Aside(comment=self._asides_above[index].comment)
        if self._structure is not None:
            if self._structure in cells:
                self._last_structure = cells[self._structure]
            elif self._skips_another(row, self._structure, self._last_structure):
                cells[self._structure] = Unreadable(UNCLEAR)
        self._above, self._asides_above = row._replace(cells=cells), asides
        return self._above, asides

    def _skips_another(self, row: Row, index: int, value: Cell) -> bool:
        """Whether a struck or hidden row between this member and the last has another value there."""
        for number in row.passed_over:
            cell = self._table.as_typed(number).get(index)
            if cell is not None and not is_one(cell) and as_text(cell).strip() != as_text(value).strip():
                return True
        return False
