"""Finds a header, which may stand in up to three tiers, and gives each column one title."""

import re
from typing import NamedTuple

from projects.files import headers, margins, units, vocabulary
from projects.files.mapping import ColumnMap
from projects.files.table import Cell, Table, as_text, filled, is_empty
from projects.files.vocabulary import key

MOST_TIERS = 3
NUMBER = re.compile(r"\s*[-+]?[\d.,]+\s*")


class Head(NamedTuple):
    top: int
    end: int  # the first row below it
    titles: list[str]
    units: list[str]  # from a row of their own


def is_wordy(row: list[Cell]) -> bool:
    return not any(not isinstance(cell, str) or NUMBER.fullmatch(cell) for cell in row)


def score(row: list[Cell], column_map: ColumnMap) -> int:
    """How many of its cells are headers."""
    texts = {cell for cell in row[: headers.MOST_COLUMNS] if isinstance(cell, str) and cell}
    return sum(
        headers.is_header_word(cell) or (len(cell) < headers.LONGEST_HEADER and bool(column_map.rule(cell)))
        for cell in texts
    )


def first_header(table: Table, column_map: ColumnMap, least: int) -> int | None:
    rows = table.rows[: headers.MOST_TITLE_ROWS]
    scores = [0 if margins.pairs(row) else score(row, column_map) for row in rows]
    return next((i for i, count in enumerate(scores) if count >= least and 2 * count > max(scores)), None)


def likely_header(table: Table) -> int | None:
    """By its look alone: the first row of words that is about as full as any."""
    rows = table.rows[: headers.MOST_TITLE_ROWS]
    least = max(3, max((len(filled(row)) for row in rows), default=0) / 2)
    return next((i for i, row in enumerate(rows[:-1]) if is_wordy(row) and len(filled(row)) >= least), None)


def is_header(row: list[Cell], column_map: ColumnMap) -> bool:
    """For a row among the members."""
    if not is_wordy(row) or margins.pairs(row):
        return False
    return score(row, column_map) >= max(3, len(filled(row)) / 2)


def head_at(table: Table, row: int, highest: int) -> Head:
    """The header of which this row is a tier. It reaches no higher than `highest`."""
    top, end = row, row + 1
    while top > highest and end - top < MOST_TIERS and _is_upper_tier(table, top - 1):
        top -= 1
    while end < len(table.rows) and end - top < MOST_TIERS and _is_lower_tier(table, end):
        end += 1
    titles = _titles(table, top, end)
    below = next((i for i in range(end, len(table.rows)) if filled(table.rows[i])), None)
    if below is not None and (named := _units(table, below)):
        return Head(top, below + 1, titles, named)
    return Head(top, end, titles, [])


def _own_cells(table: Table, row: int) -> dict[int, Cell]:
    """Without those that are merged down from the row above."""
    merged = {merge.left for merge in table.merges if merge.top < row <= merge.bottom}
    return {index: cell for index, cell in filled(table.rows[row]).items() if index not in merged}


def _is_upper_tier(table: Table, row: int) -> bool:
    cells = table.rows[row]
    if not is_wordy(cells) or margins.pairs(cells):
        return False
    starting = [merge for merge in table.merges if merge.top == row and merge.left in filled(cells)]
    if any(merge.bottom > row for merge in starting):
        return True
    texts = {i: cell for i, cell in filled(cells).items() if not margins.units_in(as_text(cell))}
    if list(texts) in ([], [0]):  # a title
        return False
    return any(map(headers.is_header_word, texts.values())) or len(starting) > 1 or len(texts) > 2


def _is_lower_tier(table: Table, row: int) -> bool:
    cells = _own_cells(table, row)
    if not cells or not is_wordy(table.rows[row]) or _units(table, row) or margins.pairs(table.rows[row]):
        return False
    is_merged_into = len(cells) < len(filled(table.rows[row]))
    return is_merged_into or 2 * headers.count_known(list(cells.values())) >= max(len(cells), 3)


def _units(table: Table, row: int) -> list[str]:
    texts = {i: cell if isinstance(cell, str) else "?" for i, cell in _own_cells(table, row).items()}
    named = {
        i: text
        for i, text in texts.items()
        if units.plain(text) not in units.NO_UNIT and key(text) not in ("unit", "units", "単位")
    }
    if 2 * sum(map(units.is_unit, named.values())) > len(named):
        return [named.get(i, "") for i in range(len(table.rows[row]))]
    return []


def _titles(table: Table, top: int, end: int) -> list[str]:
    tiers = [[" ".join(as_text(cell).split()) for cell in row] for row in table.rows[top:end]]
    width = max(map(len, tiers))
    tiers = [tier + [""] * (width - len(tier)) for tier in tiers]
    if len(tiers) == 1:
        return tiers[0]
    merges = [merge for merge in table.merges if top <= merge.top < end - 1 and merge.left < width]
    for merge in merges:
        tier = tiers[merge.top - top]
        for index in range(merge.left, min(merge.right + 1, width)):
            tier[index] = tier[merge.left]
    titles: list[str] = []
    reaching: list[str] = []  # the upper tiers of the column to the left
    for column in zip(*tiers, strict=True):
        *upper, lowest = column
        first = next((i for i, words in enumerate(upper) if words), len(upper))
        spread = [*reaching[:first], *column[first:]]  # with no merged cells, a label stands at its left end
        reaching = spread[:-1] if lowest and not merges else []
        is_spread = lowest and (headers.parse(_title(spread)) or _is_of_another_part(spread))
        titles.append(_title(spread if is_spread else list(column)))
    return titles


def _is_of_another_part(tiers: list[str]) -> bool:
    return any(key(words) in vocabulary.PARTS for words in tiers[:-1])


def _title(tiers: list[str]) -> str:
    """An upper tier that only groups its columns is left out, but its unit holds for them."""
    parts = [words for words in dict.fromkeys(tiers) if not is_empty(words)]
    if len(parts) < 2:
        return "".join(parts)
    upper = [headers.split(words) for words in parts[:-1]]
    names = [
        words if units.is_unit(unit or "") else whole
        for (words, unit), whole in zip(upper, parts, strict=False)
    ]
    shared = [unit for _, unit in upper if unit and units.is_unit(unit)]
    last = f"({parts[-1].strip('()[]（）')})" if units.plain(parts[-1]) in units.ALL else parts[-1]
    if shared and not headers.split(last)[1]:
        last += f" ({shared[-1]})"
    groups = [words for words in names if key(words) in vocabulary.GROUPS]
    titles = [
        " ".join([*(words for words in names if words not in groups[:dropped]), last])
        for dropped in range(len(groups) + 1)
    ]
    return next(filter(headers.parse, titles), titles[0])
