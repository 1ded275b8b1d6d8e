"""Turns each row of a block into fields, noting every fault and warning on the way."""

import contextlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from mechanics.errors import InvalidInput, Problem, quotable
from mechanics.members import KINDS
from mechanics.members.spectra import SITE, inherit
from mechanics.phrase import Phrase, phrase_of
from projects.files import (
    asides,
    cells,
    dittos,
    drawn,
    headers,
    layout,
    mapping,
    numbers,
    overflow,
    questions,
    vocabulary,
)
from projects.files.cells import TEXT_FIELDS, Column
from projects.files.columns import Columns, Reading
from projects.files.dittos import Dittos
from projects.files.entry import Entry
from projects.files.headers import SPECS
from projects.files.layout import Row
from projects.files.notation import BARS, SIZE_OF, NeedsUnit, NotUnderstood
from projects.files.table import Aside, Cell, Unreadable, as_text, is_empty

MOST_TEXTS = 200  # of one column, that are offered for mapping
TELLING = {"pier": ("shape", "height_mm"), "beam": ("effective_depth_mm",)}
IN_EACH_ROW = "The number of main bars is read as that of each row, and there are {rows:g} rows."


class Contradiction(ValueError):
    """Two cells of a row give one field."""


class BlockReader:
    def __init__(self, columns: Columns, structure: str | None) -> None:
        """`structure` is the sheet's name, if that is taken for one."""
        self.columns, self.block, self.table, self.structure = (
            columns,
            columns.block,
            columns.table,
            structure,
        )
        # By column and cause: the first such fault, and each cell that has it.
        self._in_common: dict[tuple[int, str], tuple[ValueError, str, list[tuple[Entry, Cell]]]] = {}
        self.of_titles: dict[str, Reading] = {}
        self._kinds: Counter[str] = Counter()
        self._by_index = {i: c for taken in columns.of_kind.values() for i, c in taken.items()}
        self._layouts: dict[str | None, tuple[dict[int, Column], dict[str, int]]] = {}
        self._indexes = {
            kind: {c.name: i for i, c in taken.items()} for kind, taken in columns.of_kind.items()
        }
        self._sheet_kind = "building" if layout.lists_buildings(self.table) else None
        self._sheet_kind = self._sheet_kind or cells.choice(self.table.name, tuple(KINDS))
        self._mark = numbers.decimal_mark(self._proved_marks(), self.table.decimal_mark)
        self._first: dict[str, Any] = {}  # the last pier or beam that named its structure

    def entries(self, repeats: Dittos) -> Iterator[Entry]:
        titles, rows = self.block.head.titles, self.table.rows
        named = max(i for i, title in enumerate(titles) if title) + 1
        lines = (rows[row.number] for row in self.block.rows)
        pads = any(is_empty(line[-1]) for line in lines if len(line) == len(titles))
        for typed in self.block.rows:
            marks = [
                i for i, cell in typed.cells.items() if isinstance(cell, str) and self._is_ditto(i, cell)
            ]
            row, row_asides = repeats.resolved(typed, marks, self._indexes["pier"].get("building"))
            entry, fault = self._entry(row, row_asides), None
            if not self.table.is_sheet and max(row.cells, default=0) >= named:
                fault = Phrase(
                    "row_length", "The row has more cells than the header. Is a separator inside a value?"
                )
            elif pads and len(rows[row.number]) < named:
                fault = Phrase(
                    "row_length", "The row has fewer cells than the header. Is the file cut short?"
                )
            if fault:
                entry.problems, entry.unread = [entry.placed(Problem(fault))], {None}
            yield entry
        for index, reading in self.columns.readings.items():
            reading.kind = self._kinds.most_common(1)[0][0] if self._kinds else self._likely_kind()
            if column := self.columns.of_kind[reading.kind].get(index):
                reading.field = column.name

    def problems(self) -> Iterator[Problem]:
        """Once the entries are read: one for all the cells of a column that have the same fault."""
        for (index, _), (error, name, found) in self._in_common.items():
            texts = list(dict.fromkeys(f"'{quotable(as_text(cell))}'" for _, cell in found))
            listed = ", ".join(texts if len(texts) <= 5 else [*texts[:4], "…", texts[-1]])
            (entry, cell), reading = found[0], self.columns.readings[index]
            reading.has_fault = True
            title = quotable(reading.header)
            unread = Phrase(
                "not_understood",
                "The column '{header}' has cells that are not understood: {texts}.",
                header=title,
                texts=listed,
            )
            cause = unread.then(phrase_of(error))
            if isinstance(error, NeedsUnit):
                question = self.columns.unit_question(index, error, cause)
            else:
                question = questions.what_is_meant(cause, name, as_text(cell).strip())
            yield entry.placed(replace(question, field=name), index)

    def _is_ditto(self, index: int, cell: Cell) -> bool:
        column = self._by_index.get(index)
        if column and column.meanings and (meaning := column.meaning(cell, self._mark)):
            if not dittos.is_one(meaning.value):
                return False
            self.columns.readings[index].texts[as_text(cell).strip()] = meaning.value
            return True
        if not dittos.is_one(cell) or (column and column.name in ("notes", "import_warnings")):
            return False
        if column and column.name not in TEXT_FIELDS:
            return True
        is_a_structure = column is not None and column.name == "building"
        if self.columns.is_as_exported:  # there, a name or a tag may be anything
            return is_a_structure and cell in vocabulary.DITTO
        return is_a_structure or cell in vocabulary.DITTO

    def _likely_kind(self) -> str:
        return "beam" if self.columns.gives("effective_depth_mm") else "pier"

    def _proved_marks(self) -> Iterator[str]:
        """A cell proves a mark if it has one reading. Failing that, one plausible reading will do."""
        found = [
            (column, *numbers.readings(text))
            for index, column in self._by_index.items()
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
        if (index := self._indexes["pier"].get("kind", -1)) in row:
            try:
                kind: str | None = self._by_index[index].read(row[index], self._mark).fields.get("kind")
            except ValueError:
                kind = None
            return kind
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

    def _entry(self, row: Row, row_asides: dict[int, Aside]) -> Entry:
        kind = self._kind(row.cells)
        columns, usual = self._layout(kind)
        entry = Entry({}, row.number + 1, self.table, usual, is_building=kind == "building")
        self._kinds.update([kind] if kind in KINDS else [])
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
        for index, aside in row_asides.items():
            reading = self.columns.readings.get(index)
            entry.warnings += asides.of_member(aside, reading.header if reading else "", index in columns)
        self._add_other_columns(entry, row.cells)
        if not entry.is_building:
            entry.fields["kind"] = kind
            self._complete(entry, row)
        return entry

    def _add(self, entry: Entry, column: Column, index: int, cell: Cell) -> None:
        if column.meanings and (meaning := column.meaning(cell, self._mark)):
            self.columns.readings[index].texts[as_text(cell).strip()] = meaning.value
        fields, warning = column.read(cell, self._mark)
        for name, value in fields.items():
            if entry.fields.setdefault(name, value) != value:
                other = self.columns.readings[entry.column(name) or 0].column
                raise Contradiction(
                    Phrase(
                        "contradiction", "Column {column} gives another {field}.", column=other, field=name
                    )
                )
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
        entry.unread.add(cells.family(name))
        words, texts = as_text(cell).strip(), self.columns.readings[index].texts
        has_no_text = isinstance(cell, Unreadable) and not cell.is_a_date
        may_be_mapped = not (has_no_text or isinstance(fault, Contradiction | NeedsUnit))
        if may_be_mapped and len(texts) < MOST_TEXTS:
            texts.setdefault(words, None)
        if isinstance(fault, NotUnderstood | NeedsUnit):
            self._in_common.setdefault((index, str(fault)), (fault, name, []))[2].append((entry, cell))
            return
        problem = (
            questions.what_is_meant(phrase_of(fault), name, words)
            if may_be_mapped
            else Problem(phrase_of(fault))
        )
        given = cell if isinstance(cell, str) else None
        allowed = " or ".join(KINDS) if name == "kind" else mapping.FIELDS[name].allowed
        problem = replace(problem, field=name, given=given, allowed=allowed if may_be_mapped else None)
        entry.problems.append(entry.placed(problem, index))

    def _add_other_columns(self, entry: Entry, row: dict[int, Cell]) -> None:
        tags = {name: as_text(row[index]) for index, name in self.columns.tags.items() if index in row}
        for index, what in self.columns.overflows.items():
            text = as_text(row.get(index, ""))
            if what == overflow.MORE_WARNINGS and text:
                entry.fields["import_warnings"] = f"{entry.fields.get('import_warnings', '')}\n{text}"
            elif text:
                try:
                    tags |= overflow.tags_in(text)
                except ValueError as error:
                    entry.problems.append(entry.placed(Problem(phrase_of(error), "tags", text), index))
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
            if fields["kind"] in KINDS and self._has_one_steel(entry, row):
                entry.warnings += drawn.with_one_steel(fields)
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
            column, words = self.columns.of_fact(header, kind), as_text(cell).strip()
            meaning = column.meaning(cell, self._mark)
            if meaning:
                self._of_title(title, name, kind).texts[words] = meaning.value
            try:
                fields, warning = column.read(cell, self._mark)
            except ValueError as error:
                self._of_title(title, name, kind).texts.setdefault(words, None)
                entry.unread.add(name)
                question = questions.what_is_meant(phrase_of(error), name, words)
                raise InvalidInput([replace(question, field=name, given=words)]) from None
            entry.fields.update(fields)
            if name != "building":
                said = f"'{quotable(title)}: {quotable(as_text(cell))}' is taken from a title or note."
                entry.warnings += filter(None, [said, warning])

    def _of_title(self, title: str, name: str, kind: str) -> Reading:
        """So that what a title says can be mapped as a cell's text is."""
        return self.of_titles.setdefault(
            title, Reading(self.table.name, "", title, title, [], name, kind=kind)
        )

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

    def _has_one_steel(self, entry: Entry, row: Row) -> bool:
        """Whether the sheet names one steel, without saying that it is the main bars' alone."""
        if not set(entry.columns).isdisjoint(("fyt_mpa", *cells.GRADES["fyt_mpa"])):
            return False
        indexes = [entry.columns[name] for name in ("bar_grade", "fy_mpa") if name in entry.columns]
        for title in [self.columns.readings[index].header for index in indexes] or row.facts:
            is_foreign = indexes and headers.parse(title) is None
            is_general = vocabulary.key(headers.split(title)[0]) in vocabulary.OF_ALL_STEEL
            if is_foreign or (is_general and title != "fy_mpa"):
                return True
        return False

    def _of_rows(self, entry: Entry) -> Iterator[str]:
        """Offices differ on whether a number of bars is that of one row or of all."""
        rows, index = entry.fields.get("bar_rows"), entry.column("bar_count")
        if isinstance(rows, int | float) and rows > 1 and index is not None and "bar_count" in entry.fields:
            is_as_documented = headers.is_own_name(self.columns.readings[index].header, "bar_count")
            if not is_as_documented or str(entry.fields.get("shape")).endswith("rectangular"):
                yield IN_EACH_ROW.format(rows=rows)
