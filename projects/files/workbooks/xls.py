"""Reads the workbooks of Excel 97 to 2003, with xlrd, which unlike calamine tells how cells look."""

import io
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from mechanics.errors import InvalidInput
from mechanics.phrase import Phrase
from projects.files import table
from projects.files.table import Aside, Asides, Cell, Merge, Table, add_aside, check_extent, refusal
from projects.files.workbooks import formats, lettering
from projects.files.workbooks.lettering import Font, Run

A_POINT, A_CHARACTER = 20, 256  # in the units of heights and of widths


class _Container(CompDoc):
    def _get_stream(
        self, mem: Any, base: int, links: list[int], sector_size: int, start: int, *more: Any, **named: Any
    ) -> Any:
        """xlrd would follow a chain of sectors that loops for ever."""
        sector = start
        for _ in range(len(links) + 1):
            if sector < 0:
                return super()._get_stream(mem, base, links, sector_size, start, *more, **named)
            sector = links[sector]
        raise ValueError("The chain of sectors has no end.")


def _workbook_stream(content: bytes) -> bytes:
    container = _Container(content, logfile=io.StringIO())
    stream: bytes = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    if not stream:
        raise ValueError("It holds no workbook.")
    return stream


def read(content: bytes) -> tuple[list[Table], list[str]]:
    tables, hidden, cells = [], [], 0
    try:
        book = xlrd.open_workbook(
            file_contents=_workbook_stream(content),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            cells += sheet.nrows * sheet.ncols
            check_extent(sheet.nrows, cells, sheet.name)
            if sheet.visibility:
                hidden.append(sheet.name)
            else:
                tables.append(_table(book, sheet))
            book.unload_sheet(index)
    except InvalidInput:
        raise
    except Exception:  # xlrd meets damage with errors of every kind
        raise refusal(
            Phrase(
                "broken_file", "The workbook is damaged, or locked with a password. Save it as a plain .xlsx."
            )
        ) from None
    return tables, hidden


def _table(book: Any, sheet: Any) -> Table:
    codes = {key: formats.parse(one.format_str or "") for key, one in book.format_map.items()}
    fonts = [
        Font(bool(font.struck_out), font.escapement == 1, font.escapement == 2) for font in book.font_list
    ]
    rows: list[list[Cell]] = [[""] * sheet.ncols for _ in range(sheet.nrows)]
    asides: Asides = {}
    for row, cells in enumerate(sheet.get_rows()):
        for column, cell in enumerate(cells):
            held, style = _held(cell, book), book.xf_list[cell.xf_index]
            number_format, font = codes.get(style.format_key), fonts[style.font_index]
            starts = [(at, fonts[index]) for at, index in sheet.rich_text_runlist_map.get((row, column), ())]
            shown = number_format.shown(held) if number_format else held
            rows[row][column], aside = lettering.seen(shown, font, _runs(cell.value, font, starts))
            if (number_format and number_format.masks(held)) or (held == 0 and not sheet.show_zero_values):
                aside = aside._replace(is_masked=True)
            add_aside(asides, row, column, aside)
    for (row, column), note in sheet.cell_note_map.items():
        add_aside(asides, row, column, asides.get(row, {}).get(column, Aside())._replace(comment=note.text))
    return Table(
        sheet.name,
        rows,
        is_sheet=True,
        merges=[Merge(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells],
        hidden_rows=frozenset(
            index for index, row in sheet.rowinfo_map.items() if row.hidden or row.height < A_POINT
        ),
        hidden_columns=frozenset(
            index
            for index, column in sheet.colinfo_map.items()
            if column.hidden or column.width < A_CHARACTER
        ),
        asides=asides,
    )


def _held(cell: Any, book: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return float(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return table.date(str(xlrd.xldate_as_datetime(cell.value, book.datemode).date()))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return table.failed_formula(xlrd.error_text_from_code[cell.value])
    return str(bool(cell.value)).upper() if cell.ctype == xlrd.XL_CELL_BOOLEAN else str(cell.value)


def _runs(text: str, font: Font, starts: list[tuple[int, Font]]) -> list[Run]:
    """`starts` has where each font begins, in UTF-16 units. Before the first, the font is the cell's."""
    if not starts:
        return []
    encoded, starts = text.encode("utf-16-le", "replace"), [(0, font), *starts]
    ends = [at for at, _ in starts[1:]] + [len(encoded)]
    return [
        Run(encoded[2 * start : 2 * end].decode("utf-16-le", "replace"), own)
        for (start, own), end in zip(starts, ends, strict=True)
        if start < end
    ]
