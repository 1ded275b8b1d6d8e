"""Reads the workbooks of Excel 97 to 2003, with xlrd, which unlike calamine tells formats and hidden rows."""

import io
from typing import Any

import xlrd

from mechanics.errors import InvalidInput
from projects.files import table
from projects.files.table import Cell, Merge, Table, check_extent, refusal
from projects.files.workbooks import formats


def read(content: bytes) -> tuple[list[Table], list[str]]:
    tables, hidden, cells = [], [], 0
    try:
        book = xlrd.open_workbook(
            file_contents=content,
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
            "The workbook is damaged, or locked with a password. Save it as a plain .xlsx."
        ) from None
    return tables, hidden


def _table(book: Any, sheet: Any) -> Table:
    codes = {key: formats.parse(one.format_str or "") for key, one in book.format_map.items()}
    shown = [codes.get(style.format_key) for style in book.xf_list]

    def value(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            found = shown[cell.xf_index]
            return found.shown(cell.value) if found else float(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE:
            return table.date(str(xlrd.xldate_as_datetime(cell.value, book.datemode).date()))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return table.failed_formula(xlrd.error_text_from_code[cell.value])
        return str(bool(cell.value)).upper() if cell.ctype == xlrd.XL_CELL_BOOLEAN else str(cell.value)

    rows = [[*map(value, row), *[""] * (sheet.ncols - len(row))] for row in sheet.get_rows()]
    return Table(
        sheet.name,
        rows,
        is_sheet=True,
        merges=[Merge(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells],
        hidden_rows=frozenset(index for index, row in sheet.rowinfo_map.items() if row.hidden),
        hidden_columns=frozenset(index for index, column in sheet.colinfo_map.items() if column.hidden),
    )
