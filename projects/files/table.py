"""A sheet of cells, whatever file it came from."""

from dataclasses import dataclass, field, replace
from functools import cache
from itertools import zip_longest
from typing import NamedTuple, Self

from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase

MOST_MEMBERS = 50_000
TOO_MANY = Phrase("too_many_members", "A project holds {count:,} members at most.", count=MOST_MEMBERS)
MOST_CELLS = 10_000_000  # in the rectangle round a sheet's values, all of which is held in memory
MOST_ROWS = 500_000
MOST_TEXT = 100 * 2**20  # characters in all cells, of which a workbook may store each text only once


class Unreadable(NamedTuple):
    """A cell that holds something, but no value that can be trusted."""

    cause: Phrase
    shown: str = ""
    is_a_date: bool = False


class Measured(NamedTuple):
    """A number whose format shows a unit."""

    value: float
    unit: str


Cell = str | float | Measured | Unreadable


class Aside(NamedTuple):
    """What a person sees of a cell that its value does not tell."""

    struck: str = ""  # the text that is struck out, and so is not in the value
    comment: str = ""
    is_masked: bool = False  # its format does not show its number


Asides = dict[int, dict[int, Aside]]  # by row and column


class Merge(NamedTuple):
    """From 0, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Table:
    name: str
    rows: list[list[Cell]]
    decimal_mark: str | None = None  # where the file's own form settles it
    is_sheet: bool = False  # of a workbook
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    is_turned: bool = False
    asides: Asides = field(default_factory=dict)
    text_boxes: list[str] = field(default_factory=list)
    strikes_by_rule: bool = False  # a conditional format may strike cells out

    def turned(self) -> Self:
        """With its columns as rows."""
        check_extent(0, len(self.rows) * max(map(len, self.rows)), self.name)
        asides: Asides = {}
        for row, by_column in self.asides.items():
            for column, aside in by_column.items():
                asides.setdefault(column, {})[row] = aside
        return replace(
            self,
            rows=[list(column) for column in zip_longest(*self.rows, fillvalue="")],
            merges=[Merge(left, top, right, bottom) for top, left, bottom, right in self.merges],
            hidden_rows=self.hidden_columns,
            hidden_columns=self.hidden_rows,
            is_turned=True,
            asides=asides,
        )

    def struck_cells(self, row: int) -> dict[int, Cell]:
        """Those that are struck out whole, with what they held."""
        cells = self.rows[row]
        asides = self.asides.get(row, {}).items()
        return {i: aside.struck for i, aside in asides if aside.struck and is_empty(cells[i])}

    def as_typed(self, row: int) -> dict[int, Cell]:
        """The filled cells, with those that are struck out."""
        return dict(sorted((filled(self.rows[row]) | self.struck_cells(row)).items()))

    def place(self, row: int | None, index: int | None) -> tuple[int | None, str | None]:
        """The row's number and the column's letters, as the user sees them."""
        if self.is_turned:
            row, index = index, row
        return None if row is None else row + 1, None if index is None else column_letters(index)


def as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Measured):
        return f"{cell.value:.15g} {cell.unit}"
    return cell.shown if isinstance(cell, Unreadable) else f"{cell:.15g}"


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def filled(row: list[Cell]) -> dict[int, Cell]:
    return {i: cell for i, cell in enumerate(row) if cell != "" and not is_empty(cell)}


def date(shown: str) -> Unreadable:
    return Unreadable(
        Phrase(
            "date_in_cell",
            "A date or time ({shown}). Format the cell as text, and type it again.",
            shown=shown,
        ),
        shown,
        True,
    )


def failed_formula(shown: str) -> Unreadable:
    return Unreadable(Phrase("failed_formula", "The cell shows the error {shown}.", shown=shown), shown)


NOT_SAVED = Unreadable(
    Phrase(
        "unsaved_formula",
        "A formula with no saved value. Open the workbook, let it calculate, and save it again.",
    )
)


@cache
def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def refusal(message: Phrase, sheet: str | None = None, row: int | None = None) -> InvalidInput:
    return InvalidInput([Problem(message, sheet=sheet, row=row)])


def check_extent(rows: int, cells: int, sheet: str) -> None:
    if cells > MOST_CELLS:
        raise refusal(
            Phrase(
                "too_large", "The sheet's values spread over more than {count:,} cells.", count=MOST_CELLS
            ),
            sheet,
        )
    if rows > MOST_ROWS:
        raise refusal(
            Phrase("too_large", "The sheet's values spread over more than {count:,} rows.", count=MOST_ROWS),
            sheet,
        )


def check_text(characters: int, sheet: str) -> None:
    if characters > MOST_TEXT:
        raise refusal(
            Phrase(
                "too_large",
                "The workbook's cells hold more than {megabytes} MB of text.",
                megabytes=MOST_TEXT // 2**20,
            ),
            sheet,
        )


def add_aside(asides: Asides, row: int, column: int, aside: Aside) -> None:
    if aside != Aside():
        asides.setdefault(row, {})[column] = aside
