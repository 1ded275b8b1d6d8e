"""A column's unit: from its mapping, its header, the row of units, or a title or note, in that order."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.errors import quotable
from mechanics.members import bars
from mechanics.members.fields import Spec
from projects.files import cells, margins, notation, numbers, units, vocabulary
from projects.files.cells import STRENGTHS
from projects.files.mapping import Rule
from projects.files.notation import SIZE_OF, NeedsUnit
from projects.files.table import Cell, Measured, as_text
from projects.files.units import BAR_NUMBER, Habits

FORCES = ("kN", "kN·m", "kN/m", "kN·m/rad")
INCHES = ("in", "inch", "inches")
US_GRADES = [name for name in bars.GRADES_BY_NAME if name.startswith("Grade") and int(name[6:]) <= 100]
THINNEST, SIDE = 100.0, re.compile(r"\d{1,6}(?:\.\d+)?")
# A cylinder's strength over a cube's. Italian practice has the first, for its Rck.
OF_RCK, OF_A_CUBE = 0.83, 0.8


class NeedsNumber(ValueError):
    """The header is for one of several parts, such as a bearing, and the field is for them all."""


@dataclass(frozen=True)
class Given:
    """All that is said of one column."""

    title: str
    field: str
    specs: dict[str, Spec]
    rule: Rule | None
    in_header: str | None  # "" where the field's own name gives it
    below: str
    cells: set[Cell]

    @property
    def own(self) -> str:
        return cells.own_unit(self.field, self.specs)

    def size(self, unit: str) -> float:
        return cells.unit_size(unit, self.field, self.specs)

    def bare_numbers(self) -> list[float]:
        return [value for value, unit in filter(None, map(_figure, self.cells)) if not unit]


class Settled(NamedTuple):
    unit: str  # "" where nothing gives one
    times: float
    warnings: list[str]


def _figure(cell: Cell) -> tuple[float, str] | None:
    if isinstance(cell, str):
        values, unit = numbers.readings(notation.APPROXIMATELY.sub("", notation.FOOTNOTE.sub("", cell)))
        return (min(values.values()), unit) if values else None
    return cell if isinstance(cell, Measured) else (cell, "") if isinstance(cell, float) else None


def of_cell(cell: Cell) -> str | None:
    """The unit that a cell shows. "" for a bare number, and None for what is no number."""
    figure = _figure(cell)
    return figure[1] if figure else None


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

    def __init__(
        self, notes: list[Noted], of_columns: list[str], texts: Iterable[str], grades: Iterable[str]
    ) -> None:
        """`notes` has the nearest first, and `texts` are the cells of its fields, such as `grades`."""
        self._notes = notes
        self._elsewhere = [*of_columns, *(unit for noted in notes for unit in noted.stated)]
        self.habits = Habits.of(self._elsewhere, texts)
        self._has_us_grades = any(f"Grade {grade.strip()}" in US_GRADES for grade in grades)

    def settle(self, given: Given) -> Settled:
        """Raises ValueError."""
        times, warning = _multiplier(given)
        unit, doubt = self._mapped(given) if given.rule and given.rule.unit else self._unmapped(given)
        return Settled(unit, times, [text for text in (warning, doubt) if text])

    def _mapped(self, given: Given) -> tuple[str, str]:
        assert given.rule
        unit, title = given.rule.unit, quotable(given.title)
        size, read = given.size(unit), f"The column '{title}' is read in {unit}, as mapped."
        if unit == BAR_NUMBER:
            read = f"The column '{title}' is read as US bar numbers, as mapped."
        stated = _stated(given) or (list(self._for(given).values()) if given.own in FORCES else [])
        if not stated or any(_is_as_large(one, size, given) and unit != BAR_NUMBER for one in stated):
            return unit, read
        if given.rule.is_remembered:
            suited = [one for one in stated if units.plain(one) in units.SIZES[given.own]]
            cause = f"The project remembers this column in {unit}, but this sheet says {stated[0]}."
            raise NeedsUnit(cause, [*suited[:1], unit])
        return unit, f"{read} The sheet itself says {stated[0]}."

    def _unmapped(self, given: Given) -> tuple[str, str]:
        title, own, stated = quotable(given.title), given.own, _stated(given)
        remark = ""
        if given.rule and stated and not units.is_unit(stated[0]) and stated[0] != BAR_NUMBER:
            remark = stated.pop(0)  # the mapping named the field, in spite of these words
            if own and units.is_like_a_unit(remark):
                raise NeedsUnit(f"The header's unit, {quotable(remark)}, is not known.", units.usual(own)[:2])
        unit, warning = self._from_the_sheet(given, stated)
        if remark and own:
            warning = f"In the header '{title}', '{quotable(remark)}' is not understood. {warning}".strip()
        return unit, warning

    def _from_the_sheet(self, given: Given, stated: list[str]) -> tuple[str, str]:
        title, field, own = quotable(given.title), given.field, given.own
        if len(set(map(given.size, stated))) > 1:
            raise ValueError(f"The header and the row of units, {given.below.strip()}, disagree.")
        noted = self._for(given)
        if stated:
            if own in FORCES and noted and units.size(stated[0], own) not in noted:
                other = next(iter(noted.values()))
                return stated[0], f"The column '{title}' is read in {stated[0]}, though a note says {other}."
            return stated[0], ""
        shown = set(map(of_cell, given.cells)) if own else set()
        if "" not in shown and field != "section":
            return "", ""
        if cells.holds_bar_sizes(field):
            return "", self._of_bare_sizes(given)
        if rivals := self._rivals(given, noted, [unit for unit in shown if unit]):
            cause = f"The column has no unit, and the sheet also uses {rivals[0]}."
            raise NeedsUnit(cause, _in_range([units.counterpart(rivals[0], own), own], given))
        if len(noted) == 1:
            [(size, unit)] = noted.items()
            return (
                unit,
                "" if size == 1 else f"The column '{title}' is read in {unit}, as a title or note says.",
            )
        is_plain = field in STRENGTHS or field in SIZE_OF or field == "section" or own == "rad"
        return "", "" if is_plain else f"The column '{title}' has no unit, so it is read in {own}."

    def _of_bare_sizes(self, given: Given) -> str:
        """A 10 is 10 mm across in Europe, and 32 mm in the United States. Raises NeedsUnit."""
        values = given.bare_numbers()
        are_numbers = [f"#{value:g}" in bars.NAMED_DIAMETERS_MM for value in values]
        if any(are_numbers) and (self.habits.is_american or self._has_us_grades):
            cause = (
                "The sizes are bare numbers, beside US bars, grades or units: they may be bar numbers or mm."
            )
            raise NeedsUnit(cause, [BAR_NUMBER, "mm"] if all(are_numbers) else ["mm"])
        if inches := [unit for unit in self._elsewhere if units.plain(unit) in (*INCHES, "ft")]:
            cause = f"The column has no unit, and the sheet also uses {inches[0]}."
            raise NeedsUnit(cause, ["in" if max(values) < 3 else "mm"])
        return (
            f"The column '{quotable(given.title)}' has no unit, so it is read in mm."
            if all(are_numbers)
            else ""
        )

    def _rivals(self, given: Given, noted: dict[float, str], in_cells: list[str]) -> list[str]:
        """Units in which the bare numbers might as well be meant, and in which they would look as likely."""
        seen, own = [*self._elsewhere, *in_cells], given.own
        in_title = margins.hints_in(given.title)
        if own in FORCES and len(noted) == 1:
            return [*in_title, *self._notes[0].hints] if 1 in noted else []
        if own in FORCES:
            hints = [hint for notes in self._notes for hint in notes.hints]
            return [*in_title, *filter(units.is_not_si, seen), *hints, *noted.values()]
        if own == "mm" and len(noted) != 1:
            return [unit for unit in seen if units.plain(unit) in ("cm", *INCHES)]
        return []

    def _for(self, given: Given) -> dict[float, str]:
        """By size, the units of this kind in the nearest notes that have any."""
        own = given.own
        if own in ("", "%", "rad") or given.field in SIZE_OF or given.field in STRENGTHS:
            return {}
        for noted in self._notes:
            if suited := [unit for unit in noted.stated if units.plain(unit) in units.SIZES[own]]:
                return {units.size(unit, own): unit for unit in suited}
        return {}


def _stated(given: Given) -> list[str]:
    """By the header and by the row of units."""
    in_header = given.own if given.in_header == "" else given.in_header
    named = (units.without_share(unit).strip("()[] ") for unit in (in_header, given.below) if unit)
    return [unit for unit in named if units.plain(unit) not in units.NO_UNIT]


def _is_as_large(unit: str, size: float, given: Given) -> bool:
    """Words that are no unit contradict none."""
    if units.plain(unit) in units.SIZES[given.own]:
        return units.size(unit, given.own) == size
    return not (units.is_unit(unit) or unit == BAR_NUMBER)


def _multiplier(given: Given) -> tuple[float, str]:
    """What each number is multiplied by, with its warning. Raises NeedsNumber."""
    title, rule = quotable(given.title), given.rule
    if rule and rule.times is not None:
        if not given.specs[given.field].bounds:
            raise ValueError("Only a column of plain numbers can be multiplied.")
        return rule.times, f"The column '{title}' is multiplied by {rule.times:g}, as mapped."
    words = f"{given.title} {given.below}"
    if given.own in FORCES and (share := vocabulary.PER_PART.search(words)):
        raise NeedsNumber(
            f"The header says '{quotable(share[0].strip())}', and the field is the whole member's."
        )
    if given.field == "fc_mpa" and vocabulary.OF_CUBES.search(words):
        share_of_cube = OF_RCK if "rck" in vocabulary.key(words) else OF_A_CUBE
        return share_of_cube, (
            f"The column '{title}' gives a cube's strength. A cylinder's is taken as {share_of_cube:g} of it."
        )
    return 1.0, ""


def _in_range(likely: list[str], given: Given) -> list[str]:
    """Those in which the column's numbers would be accepted; all of them, if none."""
    low, high = given.specs[given.field].bounds or (0, float("inf"))
    values, likely = given.bare_numbers(), list(dict.fromkeys(likely))
    if given.field == "section":
        low, values = (
            THINNEST,
            [float(side) for cell in given.cells for side in SIDE.findall(as_text(cell).replace(",", ""))],
        )
    return [unit for unit in likely if all(low <= one * given.size(unit) <= high for one in values)] or likely
