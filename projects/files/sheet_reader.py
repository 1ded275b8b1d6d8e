"""Finds a sheet's header and turns each row under it into fields, noting every fault on the way."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from mechanics.errors import Problem
from mechanics.members import KINDS
from projects.files import cells, headers, numbers, units
from projects.files.cells import Column
from projects.files.headers import SPECS
from projects.files.table import Cell, Table, column_letters

DITTO = {"〃", "同上", "″"}
BUILDING_SHEETS = ("buildings", "構造物")


@dataclass(slots=True)
class Entry:
    """One member or building as it stands in a file."""

    fields: Any
    row: int
    sheet: str | None = None
    columns: dict[str, str] = field(default_factory=dict)  # each field's letters; shared by a sheet's rows
    problems: list[Problem] = field(default_factory=list)
    is_building: bool = False
    moved: dict[str, str] = field(default_factory=dict)  # fields that this row gives in another column

    def column(self, name: str) -> str | None:
        return self.moved.get(name) or self.columns.get(name)

    def placed(self, problem: Problem) -> Problem:
        name = self.fields.get("name") if isinstance(self.fields, dict) else None
        column = problem.column or self.column(problem.field or "")
        return replace(
            problem,
            sheet=self.sheet,
            row=self.row,
            column=column,
            member=name if isinstance(name, str) else None,
        )


def _is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def _filled(row: list[Cell]) -> dict[int, Cell]:
    return {i: cell for i, cell in enumerate(row) if cell != "" and not _is_empty(cell)}


def header_row(table: Table) -> int | None:
    least = 1 if headers.key(table.name) in BUILDING_SHEETS else 3
    counts = [headers.count_known(row) for row in table.rows[: headers.MOST_TITLE_ROWS]]
    return next((i for i, count in enumerate(counts) if count >= least and 2 * count > max(counts)), None)


class SheetReader:
    def __init__(self, table: Table, top: int) -> None:
        self.table, self.top, self.titles = table, top, table.rows[top]
        self.problems: list[Problem] = []
        self.warnings: list[str] = []
        self.columns: dict[str, dict[int, Column]] = {kind: {} for kind in SPECS}
        self.passed_over: dict[int, str] = {}
        self.body = [(i, row) for i, row in enumerate(table.rows) if i > top and not all(map(_is_empty, row))]
        self.body = [(i, row) for i, row in self.body if row != self.titles]
        self._read_headers(self._take_units_row())
        self._layouts: dict[str | None, tuple[dict[int, Column], dict[str, str]]] = {}

    def entries(self) -> Iterator[Entry]:
        mark = numbers.decimal_mark(self._proved_marks(), self.table.decimal_mark)
        pads = any(_is_empty(row[-1]) for _, row in self.body if len(row) == len(self.titles))
        notes = self._notes_columns()
        named = max(i for i, title in enumerate(self.titles) if not _is_empty(title)) + 1
        above: list[Cell] = []
        for index, row in self.body:
            filled = _filled(row)
            if len(filled) == 1 and not self._lists_buildings:
                self.warnings.append(
                    f"{self.table.name}, row {index + 1}: passed over, as it has only one cell."
                )
                continue
            if not DITTO.isdisjoint(row):
                repeats = {i for i, cell in enumerate(row[: len(above)]) if cell in DITTO} - notes
                row = [above[i] if i in repeats else cell for i, cell in enumerate(row)]
                filled = _filled(row)
            above = row
            entry = self._entry(index + 1, filled, mark)
            if not all(map(_is_empty, row[named:])):
                entry.problems = [
                    Problem("The row has more cells than the header. Is a separator inside a value?")
                ]
            elif pads and len(row) < named:
                entry.problems = [Problem("The row has fewer cells than the header. Is the file cut short?")]
            yield entry

    @cached_property
    def _lists_buildings(self) -> bool:
        return headers.key(self.table.name) in BUILDING_SHEETS

    def _notes_columns(self) -> set[int]:
        return {i for columns in self.columns.values() for i, c in columns.items() if c.field == "notes"}

    def _fault(self, index: int, message: str, field: str | None = None, allowed: str | None = None) -> None:
        place = {"sheet": self.table.name, "row": self.top + 1, "column": column_letters(index)}
        self.problems.append(replace(Problem(message, field, self.titles[index], allowed), **place))  # type: ignore[arg-type]

    def _take_units_row(self) -> list[str]:
        first = self.body[0][1] if self.body else []
        texts = [cell if isinstance(cell, str) else "?" for cell in first]
        if texts and headers.key(texts[0]) in ("unit", "units", "単位"):
            texts[0] = ""
        named = [text for text in texts if units.plain(text) not in units.NO_UNIT]
        if named and 2 * sum(map(units.is_unit, named)) > len(named):
            del self.body[0]
            return texts
        return []

    def _read_headers(self, below: list[str]) -> None:
        for index, title in enumerate(self.titles):
            header, letters = headers.parse(title), column_letters(index)
            if header is None:
                self._unknown(index, title)
                continue
            if "notes" in header.fields.values() and self._notes_columns():
                self.warnings.append(
                    f"{self.table.name}, column {letters}: passed over, as an earlier column holds the notes."
                )
                continue
            second = (
                below[index] if index < len(below) and units.plain(below[index]) not in units.NO_UNIT else ""
            )
            for kind, name in header.fields.items():
                spec, taken = SPECS[kind][name], self.columns[kind]
                own = SPECS[kind][cells.BARS[name][0]].unit if name in cells.BARS else spec.unit
                try:
                    sizes = {units.size(unit, own) for unit in (header.unit, second) if unit}
                    if len(sizes) > 1 or (header.unit == "" and sizes - {1}):
                        raise ValueError(f"The header and the row of units, {second.strip()}, disagree.")
                    if twin := next((i + 1 for i, column in taken.items() if column.field == name), None):
                        raise ValueError(f"Column {column_letters(twin - 1)} holds the same field.")
                except ValueError as error:
                    self._fault(index, str(error), name, ", ".join(units.SIZES[own]) if own else None)
                    break
                taken[index] = Column(name, SPECS[kind], header.unit or second)
            if header.unit is None and not second and spec.unit:
                self.warnings.append(
                    f"{self.table.name}, column {letters}: no unit is given, so it is read in {spec.unit}."
                )

    def _unknown(self, index: int, title: Cell) -> None:
        filled = any(index < len(row) and not _is_empty(row[index]) for _, row in self.body)
        if isinstance(title, str) and headers.is_passed_over(title):
            self.passed_over[index] = "_".join(title.lower().replace("-", " ").split())
        elif isinstance(title, str) and (meant := headers.meant(title)):
            self._fault(index, f"Not a known field: did you mean {meant}?", allowed=meant)
        elif filled:
            what = "it has no header" if _is_empty(title) else f"'{title}' is not a known field"
            self.warnings.append(
                f"{self.table.name}, column {column_letters(index)}: passed over, as {what}."
            )

    def _proved_marks(self) -> Iterator[str]:
        """A cell proves a mark if it has one reading. Failing that, one plausible reading will do."""
        columns = {i: c for kind in SPECS for i, c in self.columns[kind].items() if c.specs[c.field].bounds}
        texts = {(i, row[i]) for _, row in self.body for i in columns if i < len(row)}
        found = [(columns[i], *numbers.readings(text)) for i, text in texts if isinstance(text, str)]
        proved = [mark for _, values, _ in found if len(values) == 1 for mark in values]
        yield from proved
        for column, values, unit in () if proved or self.table.decimal_mark else found:
            with contextlib.suppress(ValueError):
                if len(set(values.values())) == 2 and len(plausible := column.plausible(values, unit)) == 1:
                    yield from plausible

    def _kind(self, row: dict[int, Cell]) -> Any:
        if self._lists_buildings:
            return "building"
        filled = {
            kind: {c.field: row[i] for i, c in self.columns[kind].items() if i in row} for kind in KINDS
        }
        if "kind" in filled["pier"]:
            return cells.choice(str(filled["pier"]["kind"]).strip(), tuple(KINDS))
        telling = [
            kind for kind, name in (("pier", "shape"), ("beam", "effective_depth_mm")) if name in filled[kind]
        ]
        named = cells.choice(self.table.name, tuple(KINDS))
        return named if named in KINDS else telling[0] if len(telling) == 1 else None

    def _layout(self, kind: str | None) -> tuple[dict[int, Column], dict[str, str]]:
        """The columns that a row of this kind is read by, and the letters of each field."""
        if kind not in SPECS:
            kind = None
        if kind not in self._layouts:
            own = self.columns.get(kind or "", {})
            columns = own if kind == "building" else self.columns["beam"] | self.columns["pier"] | own
            self._layouts[kind] = columns, {c.field: column_letters(i) for i, c in reversed(columns.items())}
        return self._layouts[kind]

    def _entry(self, number: int, row: dict[int, Cell], mark: str | None) -> Entry:
        """`row` has the cells that are not empty."""
        kind = self._kind(row)
        columns, usual = self._layout(kind)
        entry = Entry({}, number, self.table.name, usual, is_building=kind == "building")
        for index, column in columns.items():
            if (cell := row.get(index)) is None:
                continue
            letters = column_letters(index)
            try:
                for name, value in column.fields(cell, mark).items():
                    if entry.fields.setdefault(name, value) != value:
                        raise ValueError(f"Column {entry.column(name)} gives another {name}.")
                    if entry.column(name) != letters:
                        entry.moved[name] = letters
            except ValueError as error:
                entry.problems.append(
                    Problem(str(error), column.field, cell if isinstance(cell, str) else None, column=letters)
                )
        for index, name in self.passed_over.items():
            if (cell := row.get(index)) is not None:
                values = numbers.readings(cell) if isinstance(cell, str) else ({}, "")
                single = values[0].get(mark or ".", next(iter(values[0].values()), None))
                entry.fields[name] = cell if single is None or values[1] else single
                entry.moved[name] = column_letters(index)
        if not entry.is_building:
            entry.fields["kind"] = kind
        return entry
