"""Settles how each column of a block is read: as a field in some unit, as a tag, or not at all."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from dataclasses import field as dataclass_field
from itertools import islice

from mechanics.errors import InvalidInput, Problem, quotable
from mechanics.members import KINDS
from mechanics.phrase import Phrase, phrase_of
from projects.files import (
    cells,
    column_units,
    headers,
    layout,
    mapping,
    notation,
    overflow,
    questions,
    units,
    vocabulary,
)
from projects.files.cells import TEXT_FIELDS, Column
from projects.files.column_units import Given, Noted
from projects.files.headers import READABLE, SPECS, Header
from projects.files.layout import Block
from projects.files.mapping import ColumnMap, Rule
from projects.files.multipliers import NeedsNumber
from projects.files.notation import NeedsUnit
from projects.files.table import Cell, as_text, refusal

SHAPES = SPECS["pier"]["shape"].choices
BECOME_TAGS = ("name", "building", "notes")  # where an earlier column gives them
OF_A_CAP = re.compile(r"梁 ?(?:幅|高|せい|成|断面)|beam (?:width|depth|size)", re.I)  # in a table of piers
SAMPLES = 3
TWINS_OF_TWO_TABLES = 4


@dataclass
class Reading:
    """How one column is read, as the user is shown it."""

    sheet: str
    column: str
    header: str
    name: str  # what a mapping calls it: its header, with its letter where an earlier column has the same
    samples: list[str]
    field: str = mapping.TAG  # or IGNORE
    unit: str = ""
    kind: str = "pier"  # of most of its rows
    rule: Rule | None = None
    is_understood: bool = True
    has_fault: bool = False
    needs_unit: bool = False
    needs_number: bool = False  # a multiplier, which it may have already
    texts: dict[str, str | None] = dataclass_field(
        default_factory=dict
    )  # None if not understood, or as mapped


def names_in(readings: Iterable[Reading]) -> list[str]:
    return [name for one in readings for name in (one.name, one.header)]


def mapped_texts_in(readings: Iterable[Reading]) -> list[tuple[str, str]]:
    """Each with its field."""
    return [(one.field, words) for one in readings for words, value in one.texts.items() if value is not None]


class Columns:
    def __init__(self, block: Block, column_map: ColumnMap, notes: list[Noted]) -> None:
        """`notes` are the titles and notes beyond the block that may give units, the nearest first."""
        self.block, self.table, self._map = block, block.table, column_map
        self.is_as_exported = headers.is_as_exported(block.head.titles)
        self.of_kind: dict[str, dict[int, Column]] = {kind: {} for kind in SPECS}
        self.tags: dict[int, str] = {}
        self.of_tests: dict[int, str] = {}
        self.overflows: dict[int, str] = {}
        self.problems: list[Problem] = []
        self.warnings: dict[int, list[str]] = {}
        self._taken: dict[tuple[str, str], int] = {}  # the column of each kind's field, even a faulty one
        self._twins: list[int] = []
        self._used = set().union(*(row.cells for row in block.rows))
        titled = {index for index, title in enumerate(block.head.titles) if title}
        if len(self._used | titled) > headers.MOST_COLUMNS:
            raise refusal(
                Phrase("too_large", "The sheet has more than {count} columns.", count=headers.MOST_COLUMNS),
                self.table.name,
            )
        self.readings: dict[int, Reading] = {}
        for index in sorted(self._used | titled):
            self.readings[index] = self._begun(index)
        found = self._headers()
        beside = [self.readings[i].header for i in titled - self._used if found[i] is None]
        self._units = self._context(found, [Noted.of(block.notes + beside), *notes])
        for index, header in sorted(found.items(), key=lambda item: self._precedence(*item)):
            if header is None or not self._take(index, header):
                self._no_field(index)
        self._refuse_two_tables()

    def values(self, index: int) -> Iterator[Cell]:
        return (row.cells[index] for row in self.block.rows if index in row.cells)

    def gives(self, field: str) -> bool:
        return any(column.name == field for taken in self.of_kind.values() for column in taken.values())

    def of_fact(self, header: Header, kind: str) -> Column:
        """For a field that a title or a note gives for all the members."""
        name = header.fields[kind]
        return Column(
            name, READABLE[kind], header.unit or "", 1.0, self._units.habits, self._map.meanings(name)
        )

    def unit_question(self, index: int, error: NeedsUnit, cause: Phrase) -> Problem:
        reading = self.readings[index]
        reading.needs_unit = reading.has_fault = True
        return questions.which_unit(cause, reading.name, self._as_mapped(index), error.likely)

    def _as_mapped(self, index: int) -> str:
        """What a mapping must call the column's field. "Links" may be a pier's hoops or a beam's stirrups."""
        fields = {name for (_, name), taken in self._taken.items() if taken == index}
        return fields.pop() if len(fields) == 1 else mapping.AUTOMATIC

    def _begun(self, index: int) -> Reading:
        row, letters = self.table.place(None, index)
        titles, place = self.block.head.titles, letters or str(row)
        title = (titles[index] if index < len(titles) else "")[: headers.LONGEST_HEADER] or f"({place})"
        is_repeated = any(one.header == title for one in self.readings.values())
        name = f"{title} ({place})" if is_repeated else title
        texts = dict.fromkeys(quotable(as_text(cell)) for cell in islice(self.values(index), 20))
        rule = self._map.rule(name, title)
        if rule and rule.is_remembered and self.is_as_exported and headers.is_of_the_export(title):
            rule = None
        return Reading(self.table.name, place, title, name, list(texts)[:SAMPLES], rule=rule)

    def _headers(self) -> dict[int, Header | None]:
        found = {index: self._header(index) for index in self.readings}
        if not any(header and header.fields.get("beam") == "effective_depth_mm" for header in found.values()):
            found |= {
                i: None
                for i in found
                if OF_A_CAP.match(self.readings[i].header) and not self.readings[i].rule
            }
        return found | self._lone_column_height(found)

    def _context(self, found: dict[int, Header | None], notes: list[Noted]) -> column_units.Context:
        stated = [header.unit for header in found.values() if header and header.unit]
        mapped = [one.rule.unit for one in self.readings.values() if one.rule and one.rule.unit]
        texts: set[str] = set()
        grades: set[str] = set()
        for index, header in found.items():
            names = set(header.fields.values()) if header else set()
            if names and names.isdisjoint(TEXT_FIELDS):
                values = set(self.values(index))
                texts |= {cell[:100] for cell in values if isinstance(cell, str)}
                grades |= set() if names.isdisjoint(cells.STRENGTHS) else set(map(as_text, values))
        return column_units.Context(notes, stated + mapped + self.block.head.units, texts, grades)

    def _precedence(self, index: int, header: Header | None) -> tuple[bool, ...]:
        is_hidden, is_loose = index in self.table.hidden_columns, bool(header and header.is_loose)
        return header is None, self.readings[index].rule is None, is_loose, is_hidden

    def _header(self, index: int) -> Header | None:
        title, rule = self.readings[index].header, self.readings[index].rule
        header = headers.parse(title)
        if rule and rule.field != mapping.AUTOMATIC:
            fields = headers.by_kind(rule.field)
            return Header(fields, headers.split(title)[1]) if fields else None
        if header and header.is_loose and header.fields.get("pier") == "kind":
            return self._by_values(index)
        if header and header.fields.get("pier") == "footing_thickness_mm" and header.unit is None:
            return None  # footings are often given in metres, in a sheet that is otherwise in mm
        if header and header.fields.get("pier") == "section":
            return self._by_values(index) or header
        return header

    def _lone_column_height(self, found: dict[int, Header | None]) -> dict[int, Header]:
        """A column's height is the height to the soffit only beside a column that names the pier's height."""
        unmapped = {i: header for i, header in found.items() if header and not self.readings[i].rule}
        has_height = any(header.fields.get("pier") == "height_mm" for header in unmapped.values())
        is_mapped = any(one.rule and one.rule.field == "height_mm" for one in self.readings.values())
        return {
            index: header._replace(fields=headers.by_kind("height_mm"))
            for index, header in unmapped.items()
            if header.fields.get("pier") == "column_height_mm"
            and not has_height
            and not (is_mapped and self.readings[index].header == "column_height_mm")
            and "column" in self.readings[index].header.casefold()
        }

    def _by_values(self, index: int) -> Header | None:
        texts = list(dict.fromkeys(as_text(cell).strip() for cell in self.values(index)))[:50]
        for field, choices in (("kind", tuple(KINDS)), ("shape", SHAPES)):
            meanings = self._map.meanings(field)
            if any(
                cells.choice(text, choices) in choices or cells.text_key(text) in meanings for text in texts
            ):
                return Header(headers.by_kind(field), None, is_loose=True)
        return None

    def _warn(self, index: int, text: str) -> None:
        if text not in self.warnings.setdefault(index, []):
            self.warnings[index].append(text)

    def _fault(
        self, index: int, problem: Problem, field: str | None = None, allowed: str | None = None
    ) -> None:
        row, column = self.table.place(self.block.head.top, index)
        reading = self.readings[index]
        reading.has_fault = True
        self.problems.append(
            replace(
                problem,
                field=field,
                given=reading.header,
                allowed=allowed,
                row=row,
                sheet=reading.sheet,
                column=column,
            )
        )

    def _take(self, index: int, header: Header) -> bool:
        """False where it is no field after all."""
        reading, is_for_buildings = self.readings[index], layout.lists_buildings(self.table)
        fields = {
            kind: name for kind, name in header.fields.items() if (kind == "building") == is_for_buildings
        }
        if not fields:
            return False
        name, title = next(iter(fields.values())), quotable(reading.header)
        twin = next((self._taken[one] for one in fields.items() if one in self._taken), None)
        if twin is not None:
            return self._take_twin(index, header, name, twin)
        reading.field = name
        self._taken |= dict.fromkeys(fields.items(), index)
        for kind, field in fields.items():
            if not self._add_column(index, kind, field, header):
                break
        own_meaning = headers.parse(reading.header)
        is_overruled = own_meaning and not own_meaning.is_loose and name not in own_meaning.fields.values()
        if (header.is_loose or is_overruled) and mapping.FIELDS[name].bounds:
            self._warn(index, f"The column '{title}' is read as: {mapping.FIELDS[name].label}.")
        if index in self.table.hidden_columns and name not in ("notes", "import_warnings"):
            self._warn(index, f"The column '{title}' is hidden, and is read all the same.")
        return True

    def _take_twin(self, index: int, header: Header, name: str, twin: int) -> bool:
        """The column `twin` has the same field already."""
        reading, first = self.readings[index], self.readings[twin]
        if index in self.table.hidden_columns and twin not in self.table.hidden_columns:
            reading.field = mapping.IGNORE
            self._warn(index, f"The column '{quotable(reading.header)}' is hidden, and so passed over.")
            return True
        if not reading.rule and (header.is_loose or name in BECOME_TAGS or first.rule):
            return False
        reading.field = name
        self._twins.append(index)
        self._fault(
            index,
            questions.which_column(
                Phrase("same_field", "Column {column} holds the same field.", column=first.column),
                reading.name,
            ),
            name,
        )
        return True

    def _add_column(self, index: int, kind: str, field: str, header: Header) -> bool:
        """False where its unit is in doubt."""
        reading, specs, meanings = self.readings[index], READABLE[kind], self._map.meanings(field)
        below = self.block.head.units[index] if index < len(self.block.head.units) else ""
        own = cells.own_unit(field, specs)
        values = set(self.values(index)) if own else set()
        unmapped = (
            {cell for cell in values if cells.text_key(as_text(cell)) not in meanings} if meanings else values
        )
        given = Given(reading.header, field, specs, reading.rule, header.unit, below, unmapped)
        try:
            unit, times, warnings = self._units.settle(given)
        except NeedsUnit as error:
            self._fault(index, self.unit_question(index, error, phrase_of(error)), field)
        except NeedsNumber as error:
            reading.needs_number = True
            reading.unit = self._units.likely_unit(given)
            self._fault(
                index,
                questions.how_many(phrase_of(error), reading.name, field, reading.unit, error.example),
                field,
            )
        except ValueError as error:
            self._fault(index, Problem(phrase_of(error)), field, ", ".join(units.usual(own)) or None)
        else:
            habits, is_mapped = self._units.habits, bool(reading.rule and reading.rule.unit)
            reading.needs_number = times != 1
            self.of_kind[kind][index] = Column(
                field, specs, unit, times, habits, meanings, self.is_as_exported, is_mapped
            )
            reading.unit = unit or specs[field].unit
            for warning in warnings:
                self._warn(index, warning)
            return True
        return False

    def _refuse_two_tables(self) -> None:
        if len(self._twins) < TWINS_OF_TWO_TABLES:
            return
        repeated = [index for index, one in self.readings.items() if one.name != one.header]
        second = min(repeated + self._twins)
        row, column = self.table.place(self.block.head.top, second)
        message = Phrase(
            "two_tables",
            "Two tables stand side by side, and the second begins here. Put it below the first, or "
            "on a sheet of its own.",
        )
        raise InvalidInput([Problem(message, sheet=self.table.name, row=row, column=column)])

    def _no_field(self, index: int) -> None:
        reading = self.readings[index]
        title, rule, tagged = reading.header, reading.rule, headers.TAG.fullmatch(reading.header)
        if of_a_test := headers.of_a_test(title):
            self.of_tests[index] = reading.field = of_a_test
            return
        if more := overflow.TITLE.fullmatch(title):
            self.overflows[index] = more[1]
            return
        weight = self._weight(index) if index in self._used and not tagged else None
        if rule and rule.field == mapping.IGNORE:
            reading.field = mapping.IGNORE
        else:
            name = tagged[1] if tagged else title
            self.tags[index] = f"{name} ({reading.column})" if name in self.tags.values() else name
        if rule and rule.field != mapping.AUTOMATIC:
            if weight := weight or self._own_meaning(title):
                self._warn(
                    index, f"The column '{quotable(title)}' looks like {weight}, and is not used, as mapped."
                )
        elif index in self._used and not tagged:
            self._unknown(index, weight)

    @staticmethod
    def _own_meaning(title: str) -> str | None:
        header = headers.parse(title)
        is_a_field = header and not header.is_loose and set(header.fields.values()).isdisjoint(TEXT_FIELDS)
        return "a field" if is_a_field else None

    def _unknown(self, index: int, weight: str | None) -> None:
        reading = self.readings[index]
        reading.is_understood = False
        if meant := headers.meant(reading.header):
            cause = Phrase("unknown_field", "Not a known field: did you mean {likely}?", likely=meant)
            self._fault(index, questions.which_field(cause, reading.name, meant), allowed=meant)
        elif weight:
            cause = Phrase(
                "unknown_column", "The column is not understood, and looks like {what:t}.", what=weight
            )
            self._fault(index, questions.which_field(cause, reading.name))

    def _weight(self, index: int) -> str | None:
        """What it looks like, if the result could turn on it."""
        reading = self.readings[index]
        words, unit = headers.split(reading.header)
        below = self.block.head.units[index : index + 1]
        if what := vocabulary.weight_of(words):
            return what
        if unit and not units.is_unit(unit) and (what := self._own_meaning(words)):
            return what
        shown = [
            unit or "",
            *below,
            *(column_units.of_cell(cell) or "" for cell in islice(self.values(index), 20)),
        ]
        if any(units.plain(one) in units.SIZES["kN"] for one in shown):
            return "a load"
        for text in map(notation.tidy, {cell for cell in self.values(index) if isinstance(cell, str)}):
            if text in ("t", "tf", "kN", "kip", "kips"):
                return "a load"
            if re.search("hollow|中空", text, re.I):
                return "a hollow section"
            if re.fullmatch(r"(\d+-)?([DT#φØ]\d\d?|\d\d?φ)(@|ctc)\d.*", text):
                return "hoops or bars"
            if re.fullmatch(r"I{1,3}種(地盤)?|[123]種地盤", text):
                return "the ground or the earthquake"
        is_span = re.search(r"span|スパン|支間", words.casefold()) and self.gives("effective_depth_mm")
        return "a beam's span" if is_span and not self.gives("clear_span_mm") else None
