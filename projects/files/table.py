"""A sheet of cells, whatever file it came from."""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.errors import InvalidInput, Problem


class Unreadable(NamedTuple):
    """A cell that holds something, but no value that can be trusted."""

    cause: str


Cell = str | float | Unreadable


@dataclass(frozen=True)
class Table:
    name: str
    rows: list[list[Cell]]
    decimal_mark: str | None = None  # where the file's own form settles it


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def refusal(message: str, sheet: str | None = None, row: int | None = None) -> InvalidInput:
    return InvalidInput([Problem(message, sheet=sheet, row=row)])
