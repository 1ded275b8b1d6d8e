"""Cuts a sheet into blocks, each a header with its rows of members, and sorts out the rows that are none."""

import re
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import NamedTuple

from mechanics.errors import quotable
from projects.files import headers, margins, tiers, vocabulary
from projects.files.mapping import ColumnMap
from projects.files.margins import Facts
from projects.files.table import Cell, Table, as_text, filled, refusal
from projects.files.tiers import Head
from projects.files.vocabulary import key

MOST_BLOCKS = 2000
STRUCTURE = "building"  # as a header


class Row(NamedTuple):
    number: int  # from 0
    cells: dict[int, Cell]  # those that are not empty
    facts: Facts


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
            for below in table.rows[top + 1 : bottom + 1]:
                below[left] = table.rows[top][left]


def _is_total(cells: dict[int, Cell]) -> bool:
    words = [cell for cell in cells.values() if isinstance(cell, str) and not re.match(r"\s*[\d-]", cell)]
    if not 1 <= len(words) <= 2:
        return False
    return any(key(part) in vocabulary.TOTALS for text in words for part in (text, text.split()[-1]))


class _Cutter:
    def __init__(self, table: Table, column_map: ColumnMap) -> None:
        self.table, self.column_map, self.sheet = table, column_map, Sheet(table)
        self.facts: Facts = {}
        self.common: Facts = {}  # what was said before any structure was named
        self.waiting: list[int] = []  # rows that are no members, since the last that was
        self.passed_over: dict[str, list[int]] = {}
        self.has_bands = False

    def cut(self, first: int) -> Sheet:
        table = self.table
        self.waiting = [number for number in range(first) if filled(table.rows[number])]
        end = self._begin_block(first, highest=0)
        for number, row in islice(enumerate(table.rows), end, None):
            if number < end or not (cells := filled(row)):
                continue
            if number in table.hidden_rows:
                self.passed_over.setdefault("Hidden, and so passed over", []).append(number)
            elif tiers.is_header(row, self.column_map):
                end = self._begin_block(number, highest=self.waiting[0] if self.waiting else number)
            elif _is_total(cells):
                self.passed_over.setdefault("Passed over as totals", []).append(number)
            elif self._is_in_the_margin(number, cells):
                self.waiting.append(number)
            else:
                self._take_margin(before="member")
                self.sheet.blocks[-1].rows.append(Row(number, cells, self.facts))
        self._take_footnotes()
        for why, numbers in self.passed_over.items():
            self.sheet.warnings.append(f"{why}: {self._listed(numbers)}.")
        return self.sheet

    def _is_in_the_margin(self, number: int, cells: dict[int, Cell]) -> bool:
        if len(cells) > 2 * margins.MOST_PAIRS or lists_buildings(self.table):
            return False
        row, below = self.table.rows[number], self.table.rows[number + 1 : number + 2]
        if len(cells) == 1 or margins.pairs(row):
            return True
        return tiers.is_wordy(row) and any(tiers.is_header(one, self.column_map) for one in below)

    def _begin_block(self, number: int, highest: int) -> int:
        blocks, head = self.sheet.blocks, tiers.head_at(self.table, number, highest)
        self.waiting = [row for row in self.waiting if row < head.top]
        is_repeated = blocks and blocks[-1].head.titles == head.titles
        if is_repeated and not head.units:
            head = head._replace(units=blocks[-1].head.units)
        says_units = any(map(margins.units_in, self._waiting_texts()))
        if not (is_repeated and head.units == blocks[-1].head.units) or says_units:
            blocks.append(Block(self.table, head))
        if len(blocks) > MOST_BLOCKS:
            raise refusal(f"The sheet has more than {MOST_BLOCKS:,} headers.", self.table.name)
        self._take_margin(before="header")
        return head.end

    def _waiting_texts(self) -> list[str]:
        return [" ".join(map(as_text, filled(self.table.rows[number]).values())) for number in self.waiting]

    def _take_margin(self, before: str) -> None:
        """What the waiting rows say holds from here on."""
        if not self.waiting:
            return
        block = self.sheet.blocks[-1]
        found: Facts = {}
        for number, text in zip(self.waiting, self._waiting_texts(), strict=True):
            block.notes.append(text)
            facts = margins.pairs(self.table.rows[number]) or margins.facts_in(text)
            facts = {STRUCTURE if _names_structure(header) else header: v for header, v in facts.items()}
            is_band = before == "member" and number == self.waiting[-1] and (self.has_bands or not block.rows)
            if STRUCTURE not in facts and before != "nothing":
                if name := margins.structure_in(text):
                    facts[STRUCTURE] = name
                elif is_band and margins.may_name_a_structure(text):
                    facts[STRUCTURE] = text.strip()
            self.has_bands |= before == "member" and STRUCTURE in facts
            found |= facts
            if not (facts or margins.units_in(text) or (before == "header" and not _is_weighty(text))):
                self.passed_over.setdefault("Passed over as titles or notes", []).append(number)
        # What was said of one structure is not taken for the next.
        is_next = STRUCTURE in found and STRUCTURE in self.facts
        self.facts = (self.common if is_next else self.facts) | found
        if STRUCTURE not in self.facts:
            self.common = self.facts
        self.waiting = []

    def _take_footnotes(self) -> None:
        """What they say holds for every row that has nothing else."""
        self.facts = {}
        self._take_margin(before="nothing")
        if self.facts:
            for block in self.sheet.blocks:
                block.rows = [row._replace(facts=self.facts | row.facts) for row in block.rows]

    def _listed(self, numbers: list[int]) -> str:
        named = []
        for number in numbers[:5]:
            row, column = self.table.place(number, None)
            first = as_text(next(iter(filled(self.table.rows[number]).values())))
            named.append(f"{row or column} ({quotable(first.strip())})")
        more = f" and {len(numbers) - 5} more" if len(numbers) > 5 else ""
        return f"{'column' if self.table.is_turned else 'row'} {', '.join(named)}{more}"


def _names_structure(header: str) -> bool:
    found = headers.parse(header)
    return found is not None and found.fields.get("pier") == "building"


def _is_weighty(text: str) -> bool:
    return any(pattern.search(text.casefold()) for pattern in vocabulary.WEIGHTY.values())
