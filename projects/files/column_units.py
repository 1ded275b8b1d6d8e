"""A column's unit: from its mapping, its header, the row of units, or a title or note, in that order."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.errors import quotable
from mechanics.members import bars
from mechanics.members.fields import Spec
from mechanics.phrase import Phrase
from projects.files import cells, margins, multipliers, notation, numbers, units, vocabulary
from projects.files.cells import STRENGTHS
from projects.files.mapping import Rule
from projects.files.notation import SIZE_OF, NeedsUnit
from projects.files.table import Cell, Measured, as_text
from projects.files.units import BAR_NUMBER, Habits

FORCES = ("kN", "kN·m", "kN/m", "kN·m/rad")
INCHES = ("in", "inch", "inches")
ALIKE = ("mm", "cm", *INCHES)  # lengths that a field's range may not tell apart
CENTIMETRES = re.compile(r"(?<![a-z/])cm(?![a-z2²^])|centim[eè]t|厘米", re.I)
US_GRADES = [name for name in bars.GRADES_BY_NAME if name.startswith("Grade") and int(name[6:]) <= 100]
THINNEST, SIDE = 100.0, re.compile(r"\d{1,6}(?:\.\d+)?")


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
    qualifying: list[str]  # those that speak of a load per bearing, or of cubes
    mention_cm: bool

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Noted":
        unique = dict.fromkeys(text[:1000] for text in texts)
        stated = dict.fromkeys(unit for text in unique for unit in margins.units_in(text))
        hints = dict.fromkeys(hint for text in unique for hint in margins.hints_in(text))
        qualifying = [
            one for one in unique if vocabulary.PER_PART.search(one) or vocabulary.OF_CUBES.search(one)
        ]
        return cls(list(stated), list(hints), qualifying, any(map(CENTIMETRES.search, unique)))


class Context:
    """What a block says of units, beyond the column in hand."""

    def __init__(
        self, notes: list[Noted], of_columns: list[str], texts: Iterable[str], grades: Iterable[str]
    ) -> None:
        """`notes` has the nearest first, and `texts` are the cells of its fields, such as `grades`."""
        self._notes = notes
        self._elsewhere = [*of_columns, *(unit for noted in notes for unit in noted.stated)]
        mentioned = ["cm"] if any(noted.mention_cm for noted in notes) else []
        self.habits = Habits.of(self._elsewhere + mentioned, texts)
        self._has_us_grades = any(f"Grade {grade.strip()}" in US_GRADES for grade in grades)

    def settle(self, given: Given) -> Settled:
        """Raises ValueError."""
        (stated, remark), rule = _stated(given), given.rule
        if rule and rule.was_for and (rule.unit or rule.times is not None):
            cause = Phrase(
                "units_disagree",
                "The project remembers a unit for '{header}', but this header says more.",
                header=quotable(rule.was_for),
            )
            raise NeedsUnit(cause, stated[:1] or [rule.unit or given.own])
        times, warning = 1.0, ""
        if given.specs[given.field].bounds:
            notes = [text for noted in self._notes for text in noted.qualifying]
            header = f"{given.title} {given.below}"
            times, warning = multipliers.of(header, remark, given.field, given.own, rule, notes)
        elif rule and rule.times is not None:
            raise ValueError(Phrase("cannot_multiply", "Only a column of plain numbers can be multiplied."))
        if rule and rule.unit:
            unit, doubt = self._mapped(given, rule, stated)
        elif given.own and not stated and units.is_like_a_unit(remark):
            raise NeedsUnit(
                Phrase("unknown_unit", "The header's unit, {unit}, is not known.", unit=quotable(remark)),
                units.usual(given.own)[:2],
            )
        else:
            unit, doubt = self._from_the_sheet(given, stated)
        unread = f"In the header '{quotable(given.title)}', '{quotable(remark)}' is not understood."
        is_unread = remark and given.own and not (rule and (rule.times or (rule.unit and not stated)))
        return Settled(unit, times, [text for text in (warning, unread if is_unread else "", doubt) if text])

    def likely_unit(self, given: Given) -> str:
        stated = [unit for unit in _stated(given)[0] if units.plain(unit) in units.SIZES[given.own]]
        mapped = given.rule and given.rule.unit
        return mapped or next(iter(stated or self._for(given).values()), given.own)

    def _mapped(self, given: Given, rule: Rule, stated: list[str]) -> tuple[str, str]:
        unit, title = rule.unit, quotable(given.title)
        size, read = given.size(unit), f"The column '{title}' is read in {unit}, as mapped."
        if unit == BAR_NUMBER:
            read = f"The column '{title}' is read as US bar numbers, as mapped."
        if not stated and given.own in FORCES:
            stated = list(self._for(given).values())
        elif not stated and units.plain(unit) in ALIKE:
            noted = next((noted.stated for noted in self._notes if noted.stated), [])
            stated = [one for one in noted if units.plain(one) in ALIKE]
        suited = [one for one in stated if units.plain(one) in units.SIZES[given.own]]
        if not stated or unit in stated or (unit != BAR_NUMBER and size in map(given.size, suited)):
            return unit, read
        if rule.is_remembered:
            cause = Phrase(
                "units_disagree",
                "The project remembers this column in {remembered}, but this sheet says {stated}.",
                remembered=unit,
                stated=stated[0],
            )
            raise NeedsUnit(cause, [*suited[:1], unit])
        return unit, f"{read} The sheet itself says {stated[0]}."

    def _from_the_sheet(self, given: Given, stated: list[str]) -> tuple[str, str]:
        title, field, own = quotable(given.title), given.field, given.own
        if len(set(map(given.size, stated))) > 1:
            raise ValueError(
                Phrase(
                    "units_disagree",
                    "The header and the row of units, {unit}, disagree.",
                    unit=given.below.strip(),
                )
            )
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
            cause = Phrase(
                "no_unit", "The column has no unit, and the sheet also uses {unit}.", unit=rivals[0]
            )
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
            cause = Phrase(
                "ambiguous_bar_size",
                "The sizes are bare numbers, beside US bars, grades or units: they may be bar numbers or mm.",
            )
            raise NeedsUnit(cause, [BAR_NUMBER, "mm"] if all(are_numbers) else ["mm"])
        if inches := [unit for unit in self._elsewhere if units.plain(unit) in (*INCHES, "ft")]:
            cause = Phrase(
                "no_unit", "The column has no unit, and the sheet also uses {unit}.", unit=inches[0]
            )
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


def _stated(given: Given) -> tuple[list[str], str]:
    """The units in the header and in the row of units, and what a mapped header has in place of one."""
    in_header = given.own if given.in_header == "" else given.in_header
    named = [unit.strip("()[] ") for unit in (in_header, given.below) if unit]
    remarks = [one for one in named if not (units.is_unit(one) or one == BAR_NUMBER)]
    remark = remarks[0] if remarks else ""
    if not (given.rule or units.within(remark, given.own)):
        remark = ""  # then it is a unit that does not suit
    stated = [units.within(one, given.own) if one == remark else one for one in named]
    return [unit for unit in stated if units.plain(unit) not in units.NO_UNIT], remark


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
