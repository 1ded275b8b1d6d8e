"""Cuts a sheet into blocks, each a header with its rows of members, and sorts out the rows that are none."""

import math
import re
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import NamedTuple

from mechanics.errors import InvalidInput, Problem, quotable
from mechanics.phrase import Phrase
from projects.files import asides, headers, margins, numbers, tiers, vocabulary
from projects.files.mapping import ColumnMap
from projects.files.margins import Facts
from projects.files.surroundings import Surroundings
from projects.files.table import Cell, Measured, Table, add_aside, as_text, filled, refusal
from projects.files.tiers import Head
from projects.files.vocabulary import key

MOST_BLOCKS = 2000


class Row(NamedTuple):
    number: int  # from 0
    cells: dict[int, Cell]  # those that are not empty
    facts: Facts
    passed_over: tuple[int, ...] = ()  # the struck and hidden rows just above it


@dataclass
class Block:
    table: Table
    head: Head
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # titles, band rows and footnotes


@dataclass
class Sheet:
    table: Table
    blocks: list[Block] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def lists_buildings(table: Table) -> bool:
    return key(table.name) in vocabulary.BUILDING_SHEETS


def read(table: Table, column_map: ColumnMap, by_look: bool = False) -> Sheet:
    """With no blocks, if it has no header. `by_look` settles for one whose words are not known."""
    if _has_members_in_columns(table, column_map):
        table = table.turned()
    _fill_merged(table)
    least = 1 if lists_buildings(table) else 3
    first = tiers.likely_header(table) if by_look else tiers.first_header(table, column_map, least)
    return Sheet(table) if first is None else _Cutter(table, column_map).cut(first)


def _has_members_in_columns(table: Table, column_map: ColumnMap) -> bool:
    rows = table.rows[: headers.MOST_COLUMNS]
    across = max((tiers.score(row, column_map) for row in rows[: headers.MOST_TITLE_ROWS]), default=0)
    columns = islice(zip_longest(*rows, fillvalue=""), 5)
    return any(tiers.score(list(column), column_map) > max(across, 4) for column in columns)


def _fill_merged(table: Table) -> None:
    """A cell that is merged downwards holds for each row."""
    for top, left, bottom, _ in table.merges:
        if top < len(table.rows) and left < len(table.rows[top]):
            aside = table.asides.get(top, {}).get(left)
            for number, below in enumerate(table.rows[top + 1 : bottom + 1], start=top + 1):
                below[left] = table.rows[top][left]
                if aside:
                    add_aside(table.asides, number, left, aside)


def _figure(cell: Cell) -> float | None:
    if isinstance(cell, str):
        return next(iter(numbers.readings(cell)[0].values()), None) if tiers.NUMBER.fullmatch(cell) else None
    return cell.value if isinstance(cell, Measured) else cell if isinstance(cell, float) else None


def _is_total(cells: dict[int, Cell]) -> bool:
    words = [cell for cell in cells.values() if isinstance(cell, str) and not re.match(r"\s*[\d-]", cell)]
    if not 1 <= len(words) <= 2:
        return False
    return any(key(part) in vocabulary.TOTALS for text in words for part in (text, text.split()[-1]))


def _is_struck(table: Table, number: int) -> bool:
    """A struck row often keeps its running number, its structure or a remark."""
    return number in table.asides and len(table.struck_cells(number)) > 2 * len(filled(table.rows[number]))


def _is_of_zeros(cells: dict[int, Cell]) -> bool:
    """As a template's formulas show in the rows that are not filled in. The first may be a running number."""
    first, *others = cells.values()
    if len(others) < 2 or (_figure(first) is None and as_text(first) != "0"):
        return False
    return all(_figure(cell) == 0 or as_text(cell).strip() in ("0", "-") for cell in others)


class _Cutter:
    def __init__(self, table: Table, column_map: ColumnMap) -> None:
        self.table, self.column_map, self.sheet = table, column_map, Sheet(table)
        self.surroundings = Surroundings(table)
        self.waiting: list[int] = []  # rows that are no members, since the last that was
        self.last_member: int | None = None
        self.hidden: list[int] = []
        self.totals: list[int] = []
        self.struck: list[int] = []
        self.zeros: list[int] = []
        self.passed_over: list[int] = []  # struck and hidden rows, since the last member

    def cut(self, first: int) -> Sheet:
        table, sheet = self.table, self.sheet
        self.waiting = [number for number in range(first) if filled(table.rows[number])]
        end = self._begin_block(first, highest=0)
        for number, row in islice(enumerate(table.rows), end, None):
            cells = filled(row)
            if number >= end and _is_struck(table, number):
                (self.hidden if number in table.hidden_rows else self.struck).append(number)
                self.passed_over.append(number)
            elif number < end or not cells:
                continue
            elif _is_of_zeros(cells):
                self.zeros.append(number)
            elif tiers.is_header(row, self.column_map):
                end = self._begin_block(number, highest=self.waiting[0] if self.waiting else number)
            elif _is_total(cells) or self._is_a_sum(number, cells):
                self.totals.append(number)
            elif self._is_in_the_margin(number, cells):
                self.waiting.append(number)
            elif number in table.hidden_rows:
                self.hidden.append(number)
                self.passed_over.append(number)
            else:
                self._add_member(number, cells)
        sheet.blocks[-1].notes += self._texts(self.waiting)
        self.surroundings.take_footnotes(self.waiting, is_the_end=True)
        sheet.problems += self.surroundings.problems
        for why, rows in (
            ("Hidden, and so passed over", self.hidden),
            ("Struck out, and so passed over", self.struck),
            ("Passed over as rows of zeros", self.zeros),
            ("Passed over as totals", self.totals),
            ("Passed over as titles or notes", self.surroundings.passed_over),
        ):
            sheet.warnings += [f"{why}: {self._listed(rows)}."] if rows else []
        members = (row.number for block in sheet.blocks for row in block.rows)
        sheet.warnings += asides.of_sheet(table, {*members, *self.hidden, *self.struck, *self.zeros})
        return sheet

    def _is_a_sum(self, number: int, cells: dict[int, Cell]) -> bool:
        """A figure that stands alone must be its column's sum, or it may belong to the member above."""
        index, cell = next(iter(cells.items()))
        if len(cells) > 1 or not index or (figure := _figure(cell)) is None:
            return False
        above = (_figure(row.cells.get(index, "")) or 0 for row in self.sheet.blocks[-1].rows)
        if not math.isclose(figure, math.fsum(above), rel_tol=1e-3):
            message = Phrase("stray_figure", "A figure stands alone in its row. Give each member one row.")
            row, column = self.table.place(number, index)
            raise InvalidInput(
                [Problem(message, given=as_text(cell), sheet=self.table.name, row=row, column=column)]
            )
        return True

    def _is_in_the_margin(self, number: int, cells: dict[int, Cell]) -> bool:
        if lists_buildings(self.table):
            return False
        row, below = self.table.rows[number], self.table.rows[number + 1 : number + 2]
        if len(cells) == 1 or margins.pairs(row):
            return True
        return tiers.is_wordy(row) and any(tiers.is_header(one, self.column_map) for one in below)

    def _add_member(self, number: int, cells: dict[int, Cell]) -> None:
        block = self.sheet.blocks[-1]
        if self.waiting:
            self._take_footnotes(number)
            block.notes += self._texts(self.waiting)
            self.surroundings.take_titles(self.waiting, is_first=not block.rows, is_band=True)
        block.rows.append(Row(number, cells, self.surroundings.facts, tuple(self.passed_over)))
        self.waiting, self.passed_over, self.last_member = [], [], number

    def _begin_block(self, number: int, highest: int) -> int:
        blocks, head = self.sheet.blocks, tiers.head_at(self.table, number, highest)
        self.waiting = [row for row in self.waiting if row < head.top]
        self._take_footnotes(head.top)
        self.surroundings.take_titles(self.waiting, is_first=not blocks, is_band=False)
        notes, self.waiting, self.passed_over = self._texts(self.waiting), [], []
        is_repeated = blocks and blocks[-1].head.titles == head.titles
        if is_repeated and not head.units:
            head = head._replace(units=blocks[-1].head.units)
        if notes or not (is_repeated and head.units == blocks[-1].head.units):
            blocks.append(Block(self.table, head, notes=notes))
        if len(blocks) > MOST_BLOCKS:
            raise refusal(
                Phrase("too_large", "The sheet has more than {count:,} headers.", count=MOST_BLOCKS),
                self.table.name,
            )
        return head.end

    def _take_footnotes(self, next_row: int) -> None:
        if self.waiting and self.last_member is not None:
            rows = self.surroundings.footnotes_among(self.waiting, self.last_member, next_row)
            self.sheet.blocks[-1].notes += self._texts(rows)
            self.surroundings.take_footnotes(rows, is_the_end=False)
            self.waiting = self.waiting[len(rows) :]

    def _texts(self, rows: list[int]) -> list[str]:
        return [margins.text_of(self.table.rows[number]) for number in rows]

    def _listed(self, rows: list[int]) -> str:
        named = []
        for number in rows[:5]:
            row, column = self.table.place(number, None)
            cells = self.table.as_typed(number).values()
            texts = [as_text(cell) for cell in cells if _figure(cell) is None]
            first = texts[0] if texts else as_text(next(iter(cells)))
            named.append(f"{row or column} ({quotable(first.strip())})")
        more = f" +{len(rows) - 5}" if len(rows) > 5 else ""
        return f"{'column' if self.table.is_turned else 'row'} {', '.join(named)}{more}"
