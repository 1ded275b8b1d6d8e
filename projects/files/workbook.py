"""Reads XLSX. The library gives a failed or uncalculated formula as an empty cell, so it is found here."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from projects.files.table import Cell, Table, Unreadable, check_extent, refusal

LARGEST_UNPACKED = 200 * 2**20

FILLED_CELL = re.compile(rb'<(?:\w+:)?c\b[^>]*?\br="([A-Z]{1,3})(\d{1,10})"[^>]*(?<!/)>')
NOT_SAVED = Unreadable(
    "A formula with no saved value. Open the workbook, let it calculate, and save it again."
)


def read(content: bytes) -> tuple[list[Table], list[str]]:
    """The visible sheets, and the names of the hidden ones."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
                raise refusal(f"The workbook unpacks to more than {LARGEST_UNPACKED // 2**20} MB.")
            faults = dict(_faults(archive))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
        return [_table(book, name, faults[name]) for name in shown], [
            s.name for s in sheets if s.name not in shown
        ]
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        ElementTree.ParseError,
        CalamineError,
        NotImplementedError,
    ):
        raise refusal("The file is not an XLSX workbook, or is damaged.") from None


def _table(book: CalamineWorkbook, name: str, faults: dict[tuple[int, int], Unreadable]) -> Table:
    sheet = book.get_sheet_by_name(name)
    rows = [[_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    for (row, column), fault in faults.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = fault
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    for (top, left), (bottom, _) in (
        sheet.merged_cell_ranges or ()
    ):  # a cell merged downwards holds for each row
        for below in rows[top + 1 : bottom + 1] if left < width else ():
            below[left] = rows[top][left]
    return Table(name, rows)


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return float(value)
    return (
        value
        if isinstance(value, str)
        else Unreadable(f"A date or time ({value}). Format the cell as text, and type it again.")
    )


def _faults(archive: zipfile.ZipFile) -> Iterator[tuple[str, dict[tuple[int, int], Unreadable]]]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]).lstrip("/") for link in links}
    # Programs that cannot calculate save 0 for every formula, and ask for a calculation on opening.
    never_calculated = any(c.get("fullCalcOnLoad") in ("1", "true") for c in book.iterfind("{*}calcPr"))
    cells = 0
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
        xml, name = archive.read(targets[link]), sheet.attrib["name"]
        rows, columns = _extent(xml)
        cells += rows * columns
        check_extent(rows, cells, name)
        suspect = re.search(rb'<(\w+:)?f[ >/]|t="e"', xml)
        yield name, dict(_faulty_cells(xml, never_calculated)) if suspect else {}


def _extent(xml: bytes) -> tuple[int, int]:
    rows, letters = 1, {b"A"}
    for found in FILLED_CELL.finditer(xml):
        rows = max(rows, int(found[2]))
        letters.add(found[1])
    return rows, max(_index(column.decode()) for column in letters) + 1


def _faulty_cells(xml: bytes, never_calculated: bool) -> Iterator[tuple[tuple[int, int], Unreadable]]:
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}c") and (place := re.fullmatch(r"([A-Z]+)(\d+)", element.get("r", ""))):
            value, at = element.findtext("{*}v"), (int(place[2]) - 1, _index(place[1]))
            empty_text = value == "" and element.get("t") == "str"
            if element.get("t") == "e":
                yield at, Unreadable(f"The cell shows the error {value}.")
            elif (
                element.find("{*}f") is not None
                and not empty_text
                and (not value or (never_calculated and value == "0"))
            ):
                yield at, NOT_SAVED
        elif element.tag.endswith("}row"):
            element.clear()


def _index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters))) - 1
