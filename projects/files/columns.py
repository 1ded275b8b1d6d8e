"""Settles how each column of a block is read: as a field in some unit, as a tag, or not at all."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from mechanics.errors import Problem, quotable
from mechanics.members import KINDS
from projects.files import cells, column_units, headers, layout, mapping, notation, units, vocabulary
from projects.files.cells import Column
from projects.files.column_units import Noted
from projects.files.headers import READABLE, SPECS, Header
from projects.files.layout import Block
from projects.files.mapping import ColumnMap, Rule
from projects.files.table import Cell, as_text, refusal

SHAPES = SPECS["pier"]["shape"].choices
BECOME_TAGS = ("name", "building", "notes")  # where an earlier column gives them
OF_A_CAP = re.compile(r"梁 ?(?:幅|高|せい|成|断面)|beam (?:width|depth|size)", re.I)  # in a table of piers
SAMPLES = 3


@dataclass
class Reading:
    """How one column is read, as the user is shown it."""

    sheet: str
    column: str
    header: str
    samples: list[str]
    field: str = mapping.TAG  # or IGNORE
    unit: str = ""
    rule: Rule | None = None
    is_understood: bool = True
    has_fault: bool = False


class Columns:
    def __init__(self, block: Block, column_map: ColumnMap, notes: list[Noted]) -> None:
        """`notes` are the titles and notes beyond the block that may give units, the nearest first."""
        self.block, self.table = block, block.table
        self.of_kind: dict[str, dict[int, Column]] = {kind: {} for kind in SPECS}
        self.tags: dict[int, str] = {}
        self.of_tests: dict[int, str] = {}
        self.problems: list[Problem] = []
        self.warnings: dict[int, list[str]] = {}
        self._used = set().union(*(row.cells for row in block.rows))
        titled = {index for index, title in enumerate(block.head.titles) if title}
        if len(self._used | titled) > headers.MOST_COLUMNS:
            raise refusal(f"The sheet has more than {headers.MOST_COLUMNS} columns.", self.table.name)
        self.readings = {index: self._begun(index, column_map) for index in sorted(self._used | titled)}
        found = {index: self._header(index) for index in self.readings}
        if not any(header and header.fields.get("beam") == "effective_depth_mm" for header in found.values()):
            found |= {
                i: None
                for i in found
                if OF_A_CAP.match(self.readings[i].header) and not self.readings[i].rule
            }
        found |= self._lone_column_height(found)
        beside = [self.readings[i].header for i in titled - self._used if found[i] is None]
        stated = [header.unit for header in found.values() if header and header.unit]
        self._units = column_units.Context(
            [Noted.of(block.notes + beside), *notes], stated + block.head.units
        )
        for index, header in sorted(found.items(), key=lambda item: self._precedence(*item)):
            if header is None or not self._take(index, header):
                self._no_field(index)

    def values(self, index: int) -> Iterator[Cell]:
        return (row.cells[index] for row in self.block.rows if index in row.cells)

    def gives(self, field: str) -> bool:
        return any(column.name == field for taken in self.of_kind.values() for column in taken.values())

    def _begun(self, index: int, column_map: ColumnMap) -> Reading:
        row, letters = self.table.place(None, index)
        titles, place = self.block.head.titles, letters or str(row)
        title = (titles[index] if index < len(titles) else "")[: headers.LONGEST_HEADER] or f"({place})"
        texts = dict.fromkeys(quotable(as_text(cell)) for cell in islice(self.values(index), 20))
        return Reading(self.table.name, place, title, list(texts)[:SAMPLES], rule=column_map.rule(title))

    def _precedence(self, index: int, header: Header | None) -> tuple[bool, bool, bool]:
        return header is None, self.readings[index].rule is None, bool(header and header.is_loose)

    def _header(self, index: int) -> Header | None:
        title, rule = self.readings[index].header, self.readings[index].rule
        header = headers.parse(title)
        if rule and rule.field != mapping.AUTOMATIC:
            fields, unit = headers.by_kind(rule.field), headers.split(title)[1]
            return Header(fields, unit if unit and units.is_unit(unit) else None) if fields else None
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
        texts = {as_text(cell).strip() for cell in self.values(index)}
        for field, choices in (("kind", tuple(KINDS)), ("shape", SHAPES)):
            if any(cells.choice(text, choices) in choices for text in islice(texts, 50)):
                return Header(headers.by_kind(field), None, is_loose=True)
        return None

    def _warn(self, index: int, text: str) -> None:
        if text not in self.warnings.setdefault(index, []):
            self.warnings[index].append(text)

    def _fault(self, index: int, message: str, field: str | None = None, allowed: str | None = None) -> None:
        row, column = self.table.place(self.block.head.top, index)
        reading = self.readings[index]
        reading.has_fault = True
        self.problems.append(
            Problem(message, field, reading.header, allowed, None, row, reading.sheet, column)
        )

    def _take(self, index: int, header: Header) -> bool:
        """False where it is no field after all."""
        reading, is_for_buildings = self.readings[index], layout.lists_buildings(self.table)
        fields = {
            kind: name for kind, name in header.fields.items() if (kind == "building") == is_for_buildings
        }
        twins = [i for kind, name in fields.items() for i, c in self.of_kind[kind].items() if c.name == name]
        if not fields:
            return False
        name = next(iter(fields.values()))
        gives_way = twins and (header.is_loose or name in BECOME_TAGS or self.readings[twins[0]].rule)
        if gives_way and not reading.rule:
            return False
        reading.field = name
        if twins:
            self._fault(index, f"Column {self.readings[twins[0]].column} holds the same field.", name)
            return True
        below = self.block.head.units[index] if index < len(self.block.head.units) else ""
        for kind, field in fields.items():
            given = column_units.Given(reading.header, reading.rule and reading.rule.unit, header.unit, below)
            own = cells.own_unit(field, READABLE[kind])
            try:
                unit, warning = self._units.settle(given, field, own, self.values(index))
            except ValueError as error:
                self._fault(index, str(error), field, ", ".join(units.usual(own)) or None)
                break
            self.of_kind[kind][index] = Column(field, READABLE[kind], unit)
            reading.unit = unit or READABLE[kind][field].unit
            if warning:
                self._warn(index, warning)
        if header.is_loose and mapping.FIELDS[name].bounds:
            self._warn(
                index, f"The column '{quotable(reading.header)}' is read as: {mapping.FIELDS[name].label}."
            )
        return True

    def _no_field(self, index: int) -> None:
        reading = self.readings[index]
        title, rule, tagged = reading.header, reading.rule, headers.TAG.fullmatch(reading.header)
        if headers.is_passed_over(title):
            self.of_tests[index] = reading.field = "_".join(title.lower().replace("-", " ").split())
            return
        weight = self._weight(index) if index in self._used and not tagged else None
        if rule and rule.field == mapping.IGNORE:
            reading.field = mapping.IGNORE
        else:
            name = tagged[1] if tagged else title
            self.tags[index] = f"{name} ({reading.column})" if name in self.tags.values() else name
        if rule and rule.field != mapping.AUTOMATIC:
            if weight:
                self._warn(
                    index, f"The column '{quotable(title)}' looks like {weight}, and is not used, as mapped."
                )
        elif index in self._used and not tagged:
            self._unknown(index, weight)

    def _unknown(self, index: int, weight: str | None) -> None:
        title = self.readings[index].header
        self.readings[index].is_understood = False
        how = f"Map it to a field, as in '{title}=FIELD', or keep it as a tag with '{title}=tag'."
        if meant := headers.meant(title):
            self._fault(index, f"Not a known field: did you mean {meant}? {how}", allowed=meant)
        elif weight:
            self._fault(index, f"The column is not understood, and looks like {weight}. {how}")

    def _weight(self, index: int) -> str | None:
        """What it looks like, if the result could turn on it."""
        reading = self.readings[index]
        words, unit = headers.split(reading.header)
        below = self.block.head.units[index : index + 1]
        if what := vocabulary.weight_of(words):
            return what
        qualified = headers.parse(words) if unit and not units.is_unit(unit) else None
        if qualified and not qualified.is_loose and set(qualified.fields.values()).isdisjoint(BECOME_TAGS):
            return "a field"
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
