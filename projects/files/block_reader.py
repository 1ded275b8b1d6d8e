"""Turns each row of a block into fields, noting every fault and warning on the way."""

import contextlib
from collections.abc import Iterator
from typing import Any

from mechanics.errors import InvalidInput, Problem, quotable
from mechanics.members import KINDS
from mechanics.members.spectra import SITE, inherit
from projects.files import cells, drawn, headers, layout, numbers
from projects.files.cells import Column
from projects.files.columns import Columns
from projects.files.entry import Entry
from projects.files.headers import READABLE, SPECS
from projects.files.layout import Row
from projects.files.notation import BARS, SIZE_OF, NotUnderstood
from projects.files.table import Cell, as_text, is_empty

DITTO = {"〃", "同上", "″"}
TELLING = {"pier": ("shape", "height_mm"), "beam": ("effective_depth_mm",)}
IN_EACH_ROW = "The number of main bars is read as that of each row, and there are {rows:g} rows."


class BlockReader:
    def __init__(self, columns: Columns, structure: str | None) -> None:
        """`structure` is the sheet's name, if that is taken for one."""
        self.columns, self.block, self.table, self.structure = (
            columns,
            columns.block,
            columns.table,
            structure,
        )
        self._not_understood: dict[tuple[int, str], list[tuple[Entry, Cell]]] = {}
        self._layouts: dict[str | None, tuple[dict[int, Column], dict[str, int]]] = {}
        self._indexes = {
            kind: {c.name: i for i, c in taken.items()} for kind, taken in columns.of_kind.items()
        }
        self._sheet_kind = "building" if layout.lists_buildings(self.table) else None
        self._sheet_kind = self._sheet_kind or cells.choice(self.table.name, tuple(KINDS))
        self._mark = numbers.decimal_mark(self._proved_marks(), self.table.decimal_mark)
        self._first: dict[str, Any] = {}  # the last pier or beam that named its structure

    def entries(self) -> Iterator[Entry]:
        titles, rows = self.block.head.titles, self.table.rows
        named = max(i for i, title in enumerate(titles) if title) + 1
        lines = (rows[row.number] for row in self.block.rows)
        pads = any(is_empty(line[-1]) for line in lines if len(line) == len(titles))
        notes = {indexes.get("notes") for indexes in self._indexes.values()}
        above: dict[int, Cell] = {}
        for row in self.block.rows:
            if not DITTO.isdisjoint(row.cells.values()):
                repeated = {
                    i: above.get(i) for i, cell in row.cells.items() if cell in DITTO and i not in notes
                }
                row = row._replace(cells={i: c for i, c in (row.cells | repeated).items() if c is not None})
            above = row.cells
            entry, fault = self._entry(row), ""
            if not self.table.is_sheet and max(row.cells, default=0) >= named:
                fault = "The row has more cells than the header. Is a separator inside a value?"
            elif pads and len(rows[row.number]) < named:
                fault = "The row has fewer cells than the header. Is the file cut short?"
            if fault:
                entry.problems, entry.unread = [entry.placed(Problem(fault))], {None}
            yield entry

    def problems(self) -> Iterator[Problem]:
        """Once the entries are read: one for each column whose notation is not understood."""
        for (index, how), found in self._not_understood.items():
            texts = list(dict.fromkeys(f"'{quotable(as_text(cell))}'" for _, cell in found))
            listed = ", ".join(texts if len(texts) <= 5 else [*texts[:4], "…", texts[-1]])
            reading = self.columns.readings[index]
            reading.has_fault = True
            message = (
                f"The column '{quotable(reading.header)}' has cells that are not understood: {listed}. {how}"
            )
            yield found[0][0].placed(Problem(message, reading.field), index)

    def _proved_marks(self) -> Iterator[str]:
        """A cell proves a mark if it has one reading. Failing that, one plausible reading will do."""
        columns = {i: c for taken in self.columns.of_kind.values() for i, c in taken.items()}
        found = [
            (column, *numbers.readings(text))
            for index, column in columns.items()
            if column.specs[column.name].bounds
            for text in set(self.columns.values(index))
            if isinstance(text, str)
        ]
        proved = [mark for _, values, _ in found if len(values) == 1 for mark in values]
        yield from proved
        for column, values, unit in () if proved or self.table.decimal_mark else found:
            with contextlib.suppress(ValueError):
                if len(set(values.values())) == 2 and len(plausible := column.plausible(values, unit)) == 1:
                    yield from plausible

    def _kind(self, row: dict[int, Cell]) -> str | None:
        if (named := row.get(self._indexes["pier"].get("kind", -1))) is not None:
            return cells.choice(as_text(named).strip(), tuple(KINDS))
        if self._sheet_kind in SPECS:
            return self._sheet_kind
        telling = [k for k, names in TELLING.items() if any(self._indexes[k].get(n) in row for n in names)]
        return telling[0] if len(telling) == 1 else None

    def _layout(self, kind: str | None) -> tuple[dict[int, Column], dict[str, int]]:
        """The columns that a row of this kind is read by, and the column of each field."""
        if kind not in SPECS:
            kind = None
        if kind not in self._layouts:
            of_kind = self.columns.of_kind
            columns = dict(sorted((of_kind["beam"] | of_kind["pier"] | of_kind.get(kind or "", {})).items()))
            self._layouts[kind] = columns, {column.name: i for i, column in reversed(columns.items())}
        return self._layouts[kind]

    def _entry(self, row: Row) -> Entry:
        kind = self._kind(row.cells)
        columns, usual = self._layout(kind)
        entry = Entry({}, row.number + 1, self.table, usual, is_building=kind == "building")
        faults = []
        for index, cell in row.cells.items():
            if (column := columns.get(index)) is not None:
                try:
                    self._add(entry, column, index, cell)
                except ValueError as error:
                    faults.append((index, column.name, cell, error))
        for index, name, cell, fault in faults:
            self._note_fault(entry, index, name, cell, fault)
        for index, warnings in self.columns.warnings.items():
            if index in row.cells:
                entry.warnings += warnings
        self._add_other_columns(entry, row.cells)
        if not entry.is_building:
            entry.fields["kind"] = kind
            self._complete(entry, row)
        return entry

    def _add(self, entry: Entry, column: Column, index: int, cell: Cell) -> None:
        fields, warning = column.read(cell, self._mark)
        for name, value in fields.items():
            if entry.fields.setdefault(name, value) != value:
                other = self.columns.readings[entry.column(name) or 0].column
                raise ValueError(f"Column {other} gives another {name}.")
            if name != column.name:
                entry.moved[name] = index
        if warning:
            entry.warnings.append(warning)

    def _note_fault(self, entry: Entry, index: int, name: str, cell: Cell, fault: ValueError) -> None:
        entry.unread.add(name)
        if name in SIZE_OF:
            entry.unread |= {*filter(None, BARS[SIZE_OF[name]]), "bars_per_end_face", "bottom_bar_area_mm2"}
        elif name == "deck_load_kn":
            entry.unread |= {"axial_load_kn", "seismic_weight_kn"}
        elif name == "section":
            entry.unread |= {"width_mm", "depth_mm", "diameter_mm", "shape"}
        if isinstance(fault, NotUnderstood):
            self._not_understood.setdefault((index, str(fault)), []).append((entry, cell))
        else:
            given = cell if isinstance(cell, str) else None
            entry.problems.append(entry.placed(Problem(str(fault), name, given), index))

    def _add_other_columns(self, entry: Entry, row: dict[int, Cell]) -> None:
        tags = {name: as_text(row[index]) for index, name in self.columns.tags.items() if index in row}
        if tags and entry.is_building:
            entry.warnings.append("A structure has no tags, so they are not kept.")
        elif tags:
            entry.fields["tags"] = tags
        for index, name in self.columns.of_tests.items():
            if (cell := row.get(index)) is not None:
                values, unit = numbers.readings(cell) if isinstance(cell, str) else ({}, "")
                single = values.get(self._mark or ".", next(iter(values.values()), None))
                entry.fields[name] = cell if single is None or unit else single
                entry.moved[name] = index

    def _complete(self, entry: Entry, row: Row) -> None:
        """With what the row takes from the rest of the sheet, and from its own notation."""
        fields = entry.fields
        try:
            if row.facts:
                self._add_facts(entry, row.facts)
            self._add_structure(entry)
            if fields["kind"] == "pier" and not entry.unread:
                entry.warnings += self._of_rows(entry)
                entry.warnings += drawn.complete(fields, entry.columns)
        except InvalidInput as error:
            entry.problems += map(entry.placed, error.problems)
            entry.unread |= {"bar_count", "bars_per_end_face"}
        if fields["kind"] != "beam":  # a beam's rules refuse them
            for name in headers.DRAWN["pier"]:
                fields.pop(name, None)

    def _add_facts(self, entry: Entry, facts: dict[str, Cell]) -> None:
        kind = entry.fields["kind"]
        for title, cell in facts.items():
            header = headers.parse(title)
            if not header or (name := header.fields.get(kind)) is None or name in entry.fields:
                continue
            try:
                fields, warning = Column(name, READABLE[kind], header.unit or "").read(cell, self._mark)
            except ValueError as error:
                raise InvalidInput([Problem(str(error), name, as_text(cell))]) from None
            entry.fields.update(fields)
            if name != "building":
                said = f"'{quotable(title)}: {quotable(as_text(cell))}' is taken from a title or note."
                entry.warnings += filter(None, [said, warning])

    def _add_structure(self, entry: Entry) -> None:
        fields = entry.fields
        if "building" in fields:
            self._first = fields
        elif self._first and "building" in entry.columns:
            site = {name: self._first[name] for name in SITE if name in self._first}
            taken = inherit(fields, site) if fields["kind"] == "pier" else fields
            what = "structure and its site are" if len(taken) > len(fields) else "structure is"
            fields.update(taken, building=self._first["building"])
            entry.warnings.append(f"The {what} taken from a row above.")
        elif self.structure:
            fields["building"] = self.structure

    def _of_rows(self, entry: Entry) -> Iterator[str]:
        """Offices differ on whether a number of bars is that of one row or of all."""
        rows, index = entry.fields.get("bar_rows"), entry.column("bar_count")
        if isinstance(rows, int | float) and rows > 1 and index is not None and "bar_count" in entry.fields:
            is_as_documented = headers.is_own_name(self.columns.readings[index].header, "bar_count")
            if not is_as_documented or str(entry.fields.get("shape")).endswith("rectangular"):
                yield IN_EACH_ROW.format(rows=rows)
