"""A column's unit: from its mapping, its header, the row of units, or a title or note, in that order."""

from collections.abc import Iterable
from typing import NamedTuple

from mechanics.errors import quotable
from projects.files import margins, numbers, units
from projects.files.cells import STRENGTHS
from projects.files.notation import SIZE_OF
from projects.files.table import Cell, Measured

FORCES = ("kN", "kN·m", "kN/m", "kN·m/rad")


class Given(NamedTuple):
    title: str
    mapped: str | None
    in_header: str | None  # "" where the field's own name gives it
    below: str


def of_cell(cell: Cell) -> str | None:
    """The unit that a cell shows. "" for a bare number, and None for what is no number."""
    if isinstance(cell, str):
        values, unit = numbers.readings(cell)
        return unit if values else None
    return cell.unit if isinstance(cell, Measured) else "" if isinstance(cell, float) else None


class Noted(NamedTuple):
    """What some titles and notes say of units."""

    stated: list[str]
    hints: list[str]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Noted":
        unique = dict.fromkeys(texts)
        stated = dict.fromkeys(unit for text in unique for unit in margins.units_in(text))
        return cls(
            list(stated), list(dict.fromkeys(hint for text in unique for hint in margins.hints_in(text)))
        )


class Context:
    """What a block says of units, beyond the column in hand."""

    def __init__(self, notes: list[Noted], in_headers: list[str]) -> None:
        """`notes` has the nearest first."""
        self._notes = notes
        self._elsewhere = [*in_headers, *(unit for noted in notes for unit in noted.stated)]

    def settle(self, given: Given, field: str, own: str, cells: Iterable[Cell]) -> tuple[str, str]:
        """The unit, or "" where nothing gives one, and any warning. Raises ValueError."""
        title, in_header = quotable(given.title), own if given.in_header == "" else given.in_header
        stated = [
            unit for unit in (in_header, given.below) if unit and units.plain(unit) not in units.NO_UNIT
        ]
        if given.mapped:
            units.size(given.mapped, own)
            return given.mapped, f"The column '{title}' is read in {given.mapped}, as mapped."
        if len({units.size(unit, own) for unit in stated}) > 1:
            raise ValueError(f"The header and the row of units, {given.below.strip()}, disagree.")
        noted = self._for(own) if own and field not in SIZE_OF and field not in STRENGTHS else {}
        if stated:
            if own in FORCES and noted and units.size(stated[0], own) not in noted:
                other = next(iter(noted.values()))
                return stated[0], f"The column '{title}' is read in {stated[0]}, though a note says {other}."
            return stated[0], ""
        shown = {of_cell(cell) for cell in cells} if own else set()
        if "" not in shown and field != "section":
            return "", ""
        if rivals := self._rivals(field, own, noted, [unit for unit in shown if unit]):
            raise ValueError(
                f"The column has no unit, and the sheet also uses {rivals[0]}. "
                f"Write the unit in its header, or map it, as in '{title}={field}:{own}'."
            )
        if len(noted) == 1:
            [(size, unit)] = noted.items()
            return (
                unit,
                "" if size == 1 else f"The column '{title}' is read in {unit}, as a title or note says.",
            )
        is_plain = field in STRENGTHS or field in SIZE_OF or field == "section" or own == "rad"
        return "", "" if is_plain else f"The column '{title}' has no unit, so it is read in {own}."

    def _rivals(self, field: str, own: str, noted: dict[float, str], in_cells: list[str]) -> list[str]:
        """Units in which the bare numbers might as well be meant, and in which they would look as likely."""
        seen = [*self._elsewhere, *in_cells]
        if own in FORCES and len(noted) == 1:
            return self._notes[0].hints if 1 in noted else []
        if own in FORCES:
            hints = [hint for notes in self._notes for hint in notes.hints]
            return [*filter(units.is_not_si, seen), *hints, *noted.values()]
        if own == "mm" and len(noted) != 1:
            lengths = ("in", "inch", "inches", "ft") if field in SIZE_OF else ("cm", "in", "inch", "inches")
            return [unit for unit in seen if units.plain(unit) in lengths]
        return []

    def _for(self, own: str) -> dict[float, str]:
        """By size, the units of this kind in the nearest notes that have any."""
        for noted in self._notes if own not in ("%", "rad") else ():
            if suited := [unit for unit in noted.stated if units.plain(unit) in units.SIZES[own]]:
                return {units.size(unit, own): unit for unit in suited}
        return {}
