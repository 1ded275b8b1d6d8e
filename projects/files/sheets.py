"""Reads the members from all the sheets of a file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from mechanics.errors import Problem
from projects.files import delimited, headers, layout, margins, vocabulary, workbooks
from projects.files.block_reader import BlockReader
from projects.files.columns import Columns, Reading
from projects.files.entry import Entry
from projects.files.layout import Sheet
from projects.files.mapping import ColumnMap
from projects.files.notices import Notices
from projects.files.table import as_text, filled, refusal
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
    tables = [table for table in tables if key(table.name) not in vocabulary.EXAMPLE_SHEETS]
    sheets = [layout.read(table, column_map) for table in tables]
    if not any(sheet.blocks for sheet in sheets):
        sheets = [layout.read(table, column_map, by_look=True) for table in tables]
    if not any(sheet.blocks for sheet in sheets):
        raise refusal("No header was found. A row must name the fields, such as name, shape and height_mm.")

    of_file = [f"The sheet '{title}' is hidden, and so passed over." for title in hidden]
    for text in of_file:
        found.notices.add(name, text)
    covers = [sheet.table for sheet in sheets if not sheet.blocks and any(map(filled, sheet.table.rows))]
    for table in covers:
        found.notices.add(table.name, "Passed over, as no row names the fields.")
    on_covers = [
        as_text(cell)
        for table in covers
        for row in table.rows[: headers.MOST_TITLE_ROWS]
        for cell in filled(row).values()
        if isinstance(cell, str) and re.search("単位|unit", cell, re.I)
    ]
    structures = _structures(sheets)
    for sheet in sheets:
        notes = [
            [text for block in sheet.blocks for text in block.notes if margins.units_in(text)],
            on_covers,
        ]
        for text in sheet.warnings:
            found.notices.add(sheet.table.name, text)
        for block in sheet.blocks:
            columns = Columns(block, column_map, notes)
            found.columns += columns.readings.values()
            found.problems += columns.problems
            reader = BlockReader(columns, structures.get(sheet.table.name))
            for entry in reader.entries():
                for text in entry.warnings:
                    found.notices.add(sheet.table.name, text, entry.fields.get("name"))
                entry.warnings += sheet.warnings + of_file
                yield entry
            found.problems += reader.problems()
            if kept := [f"'{one.header}'" for one in columns.readings.values() if not one.is_understood]:
                found.notices.add(sheet.table.name, f"Not fields, and so kept as tags: {', '.join(kept)}.")
    found.problems += column_map.unmatched(reading.header for reading in found.columns)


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
