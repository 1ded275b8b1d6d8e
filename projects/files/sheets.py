"""Reads the members from all the sheets of a file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from mechanics.errors import Problem, quotable
from mechanics.phrase import Phrase
from projects.files import delimited, headers, layout, margins, vocabulary, workbooks
from projects.files.block_reader import BlockReader
from projects.files.column_units import Noted
from projects.files.columns import Columns, Reading, mapped_texts_in, names_in
from projects.files.dittos import Dittos
from projects.files.entry import Entry
from projects.files.layout import Sheet
from projects.files.mapping import ColumnMap
from projects.files.notices import Notices
from projects.files.table import MOST_MEMBERS, TOO_MANY, Table, filled, refusal
from projects.files.vocabulary import key


@dataclass
class Findings:
    """What is learnt of a file, beside its entries."""

    problems: list[Problem] = field(default_factory=list)
    notices: Notices = field(default_factory=Notices)
    columns: list[Reading] = field(default_factory=list)


def entries(content: bytes, name: str, column_map: ColumnMap, found: Findings) -> Iterator[Entry]:
    if workbooks.is_one(content, name):
        tables, hidden = workbooks.read(content)
    else:
        tables, hidden = [delimited.read(content, name)], []
    sheets = _sheets(tables, column_map)
    of_file = [f"The sheet '{title}' is hidden, and so passed over." for title in hidden]
    for text in of_file:
        found.notices.add(name, text)
    on_covers, structures = _read_covers(sheets, found), _structures(sheets)
    for sheet in sheets:
        for entry in _entries_of(sheet, column_map, on_covers, structures.get(sheet.table.name), found):
            entry.warnings += sheet.warnings + of_file
            yield entry
    if not column_map.are_carried:
        for words in column_map.unmatched_headers(names_in(found.columns)):
            found.problems.append(
                Problem(Phrase("unknown_header", "No column has this header."), "map", words)
            )
        for subject in column_map.unmatched_values(mapped_texts_in(found.columns)):
            found.notices.add(name, f"No cell has the text that is mapped in '{quotable(subject)}'.")


def _sheets(tables: list[Table], column_map: ColumnMap) -> list[Sheet]:
    tables = [table for table in tables if key(table.name) not in vocabulary.EXAMPLE_SHEETS]
    sheets = [layout.read(table, column_map) for table in tables]
    if not any(sheet.blocks for sheet in sheets):
        sheets = [layout.read(table, column_map, by_look=True) for table in tables]
    if not any(sheet.blocks for sheet in sheets):
        raise refusal(
            Phrase(
                "no_header",
                "No header was found. A row must name the fields, such as name, shape and height_mm.",
            )
        )
    with_members = (sheet for sheet in sheets if not layout.lists_buildings(sheet.table))
    if sum(len(block.rows) for sheet in with_members for block in sheet.blocks) > MOST_MEMBERS:
        raise refusal(TOO_MANY)  # before any cell is read
    return sheets


def _read_covers(sheets: list[Sheet], found: Findings) -> Noted:
    """What the sheets with no members say of units."""
    covers = [sheet.table for sheet in sheets if not sheet.blocks and any(map(filled, sheet.table.rows))]
    for table in covers:
        found.notices.add(table.name, "Passed over, as no row names the fields.")
        found.problems += islice(_figures_in(table), 1)
    texts = (margins.text_of(row) for table in covers for row in table.rows[: headers.MOST_TITLE_ROWS])
    return Noted.of(text for text in texts if re.search("単位|unit", text, re.I))


def _entries_of(
    sheet: Sheet, column_map: ColumnMap, on_covers: Noted, structure: str | None, found: Findings
) -> Iterator[Entry]:
    name = sheet.table.name
    notes = [Noted.of([name, *(text for block in sheet.blocks for text in block.notes)]), on_covers]
    found.problems += sheet.problems
    for text in sheet.warnings:
        found.notices.add(name, text)
    repeats: dict[tuple[str, ...], Dittos] = {}
    for block in sheet.blocks:
        columns = Columns(block, column_map, notes)
        found.columns += columns.readings.values()
        found.problems += columns.problems
        reader = BlockReader(columns, structure)
        for entry in reader.entries(repeats.setdefault(tuple(block.head.titles), Dittos(sheet.table))):
            for text in entry.warnings:
                found.notices.add(name, text, entry.fields.get("name"))
            yield entry
        found.problems += reader.problems()
        found.columns += reader.of_titles.values()
        if kept := [f"'{one.header}'" for one in columns.readings.values() if not one.is_understood]:
            found.notices.add(name, f"Not fields, and so kept as tags: {', '.join(kept)}.")


def _figures_in(table: Table) -> Iterator[Problem]:
    """On a sheet with no members, such as one of design conditions or of weights by pier."""
    for number, row in enumerate(table.rows[: headers.MOST_COLUMNS]):
        known = [str(cell) for cell in row[: headers.MOST_COLUMNS] if headers.parse(cell)]
        if margins.states_a_figure(margins.text_of(row)) or (
            len(known) > 1 and any(map(vocabulary.weight_of, known))
        ):
            message = Phrase(
                "stray_figure",
                "This sheet has no members, but gives figures that their results may turn on. Put them "
                "in the members' columns, or hide the sheet.",
            )
            yield Problem(message, given=margins.text_of(row), sheet=table.name, row=number + 1)


def _structures(sheets: list[Sheet]) -> dict[str, str]:
    """The structure that each sheet's name stands for. One sheet alone must be named as a structure is."""
    names = [
        sheet.table.name
        for sheet in sheets
        if sheet.blocks and sheet.table.is_sheet and not layout.lists_buildings(sheet.table)
    ]
    telling = [name for name in names if key(name).rstrip("0123456789") not in vocabulary.GENERAL_SHEETS]
    named = {name: margins.structure_in(name) or (name if len(telling) > 1 else "") for name in telling}
    return {name: structure for name, structure in named.items() if structure}
