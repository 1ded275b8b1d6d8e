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


class Context:
    """What a block says of units, beyond the column in hand."""

    def __init__(self, notes: list[list[str]], in_headers: list[str]) -> None:
        """`notes` has the nearest first."""
        self._noted = [[unit for text in texts for unit in margins.units_in(text)] for texts in notes]
        everywhere = [*in_headers, *(unit for noted in self._noted for unit in noted)]
        self._not_si = [unit for unit in everywhere if units.is_not_si(unit)]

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
        if len(noted) == 1:
            [(size, unit)] = noted.items()
            return (
                unit,
                "" if size == 1 else f"The column '{title}' is read in {unit}, as a title or note says.",
            )
        others = [*self._not_si, *(unit for unit in shown if unit and units.is_not_si(unit))]
        if own in FORCES and (others or noted):
            raise ValueError(
                f"The column has no unit, and the sheet also uses {(others or list(noted.values()))[0]}. "
                f"Write the unit in its header, or map it, as in '{title}={field}:{own}'."
            )
        is_plain = field in STRENGTHS or field in SIZE_OF or field == "section" or own == "rad"
        return "", "" if is_plain else f"The column '{title}' has no unit, so it is read in {own}."

    def _for(self, own: str) -> dict[float, str]:
        """By size, the units of this kind in the nearest notes that have any."""
        for noted in self._noted if own not in ("%", "rad") else ():
            if suited := [unit for unit in noted if units.plain(unit) in units.SIZES[own]]:
                return {units.size(unit, own): unit for unit in suited}
        return {}
