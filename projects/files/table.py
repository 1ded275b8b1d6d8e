"""A sheet of cells, whatever file it came from."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from mechanics.errors import InvalidInput, Problem

MOST_MEMBERS = 50_000
MOST_CELLS = 10_000_000  # in the rectangle round a sheet's values, all of which is held in memory
MOST_ROWS = 500_000


class Unreadable(NamedTuple):
    """A cell that holds something, but no value that can be trusted."""

    cause: str


Cell = str | float | Unreadable


@dataclass(frozen=True)
class Table:
    name: str
    rows: list[list[Cell]]
    decimal_mark: str | None = None  # where the file's own form settles it


@cache
def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def refusal(message: str, sheet: str | None = None, row: int | None = None) -> InvalidInput:
    return InvalidInput([Problem(message, sheet=sheet, row=row)])


def check_extent(rows: int, cells: int, sheet: str) -> None:
    if cells > MOST_CELLS:
        raise refusal(f"The sheet's values spread over more than {MOST_CELLS:,} cells.", sheet)
    if rows > MOST_ROWS:
        raise refusal(f"The sheet's values spread over more than {MOST_ROWS:,} rows.", sheet)
