"""Reads OpenDocument. calamine leaves out its merged cells, hidden rows, formats and text with no type."""

import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from projects.files import table
from projects.files.table import Cell, Merge, Table, check_extent, check_text
from projects.files.workbooks import formats
from projects.files.workbooks.formats import Format

OFFICE, TABLE, TEXT, STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
MOST_COLUMNS = 16_384
SHOWN = re.compile(r"([^\d-]{0,4})-?([\d.,]{1,30})([^\d.,].{0,12})?")


@dataclass
class _Sheet:
    rows: list[list[Cell]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    next_row: int = 0
    next_column: int = 0
    width: int = 0


def read(archive: zipfile.ZipFile) -> tuple[list[Table], list[str]]:
    tables, hidden, hiding = [], [], set()
    sheet, name, cells, characters = _Sheet(), "", 0, 0
    with archive.open("content.xml") as content:
        for event, element in ElementTree.iterparse(content, ("start", "end")):
            if event == "start":
                name = element.get(f"{TABLE}name", "") if element.tag == f"{TABLE}table" else name
            elif element.tag == f"{STYLE}style":
                if any(part.get(f"{TABLE}display") == "false" for part in element):
                    hiding.add(element.get(f"{STYLE}name"))
            elif element.tag == f"{TABLE}table-column":
                end = min(sheet.next_column + _times(element, "columns-repeated"), MOST_COLUMNS)
                sheet.hidden_columns.update(range(sheet.next_column, end) if _is_hidden(element) else ())
                sheet.next_column = end
            elif element.tag == f"{TABLE}table-row":
                characters += _add_row(sheet, element, name, cells)
                check_text(characters, name)
                element.clear()
            elif element.tag == f"{TABLE}table":
                if element.get(f"{TABLE}style-name", "") in hiding:
                    hidden.append(name)
                else:
                    tables.append(_table(name, sheet))
                cells, sheet = cells + len(sheet.rows) * sheet.width, _Sheet()
                element.clear()
    return tables, hidden


def _table(name: str, sheet: _Sheet) -> Table:
    rows = [row + [""] * (sheet.width - len(row)) for row in sheet.rows]
    return Table(
        name, rows, None, True, sheet.merges, frozenset(sheet.hidden_rows), frozenset(sheet.hidden_columns)
    )


def _times(element: Element, what: str) -> int:
    return max(int(element.get(f"{TABLE}number-{what}", "1")), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility", "visible") != "visible"


def _add_row(sheet: _Sheet, element: Element, name: str, earlier_cells: int) -> int:
    """Returns the characters that it adds. Empty cells, which repeat to the sheet's end, take no room."""
    row: list[Cell] = []
    top, left, times = sheet.next_row, 0, _times(element, "rows-repeated")
    sheet.next_row += times
    for cell in element:
        repeats = _times(cell, "columns-repeated")
        if cell.tag == f"{TABLE}table-cell" and (value := _value(cell)) != "":
            sheet.width = max(sheet.width, left + repeats)
            check_extent(sheet.next_row, earlier_cells + sheet.next_row * sheet.width, name)
            row += [""] * (left - len(row)) + [value] * repeats
            down, across = _times(cell, "rows-spanned"), _times(cell, "columns-spanned")
            if down * across > 1:
                sheet.merges.append(Merge(top, left, top + down - 1, left + across - 1))
        left += repeats
    if not row:
        return 0
    sheet.rows += [[]] * (top - len(sheet.rows)) + [row] * times
    sheet.hidden_rows.update(range(top, sheet.next_row) if _is_hidden(element) else ())
    return times * sum(len(cell) for cell in row if isinstance(cell, str))


def _value(cell: Element) -> Cell:
    kind, shown = cell.get(f"{OFFICE}value-type"), "\n".join(map(_text, cell.iterfind(f"{TEXT}p")))
    is_formula = f"{TABLE}formula" in cell.attrib
    if cell.get(ERROR) == "error" or (is_formula and shown.startswith(("#", "Err:")) and kind != "string"):
        return table.failed_formula(shown)
    if kind in ("float", "currency", "percentage"):
        value = float(cell.attrib[f"{OFFICE}value"])
        found = Format("", "%", 100) if kind == "percentage" else _format_of(shown, value)
        return found.shown(value) if found else value
    if kind in ("date", "time"):
        return table.date(cell.get(f"{OFFICE}date-value", shown))
    if kind == "boolean":
        return cell.attrib[f"{OFFICE}boolean-value"].upper()
    return table.NOT_SAVED if is_formula and kind is None and cell.find(f"{TEXT}p") is None else shown


def _format_of(shown: str, value: float) -> Format | None:
    """A cell holds its number as it is shown too, so that its format need not be looked up."""
    found = SHOWN.fullmatch(shown)
    if found is None or not (found[1] or found[3]):
        return None
    is_in_thousands = abs(value) >= 1000 and len(re.sub("[.,]", "", found[2])) < len(f"{abs(value):.0f}")
    return formats.of(found[1], found[3] or "", 0.001 if is_in_thousands else 1.0)


def _text(element: Element) -> str:
    parts = [element.text or ""]
    for child in element:
        inside = " " * min(int(child.get(f"{TEXT}c", "1")), 100) if child.tag == f"{TEXT}s" else _text(child)
        is_reading = child.tag == f"{TEXT}ruby-text"
        parts += [
            "\n" if child.tag == f"{TEXT}line-break" else "" if is_reading else inside,
            child.tail or "",
        ]
    return "".join(parts)
