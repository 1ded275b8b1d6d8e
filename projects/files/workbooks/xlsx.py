"""Reads XLSX. calamine gives the values. Failed formulas, formats and hidden rows are found here."""

import io
import posixpath
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from projects.files import table
from projects.files.table import Cell, Merge, Table, Unreadable, check_extent, check_text
from projects.files.workbooks import formats
from projects.files.workbooks.formats import Format

Place = tuple[int, int]

FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["']([A-Z]{1,3})(\d{1,10})["'][^<>]*(?<!/)>""")
ANY_FILLED_CELL = re.compile(rb"<(?:\w+:)?c(?:\s[^<>]*)?(?<!/)>")
SHARED_TEXT = re.compile(rb"""\st=["']s["'][^<>]*>\s*<(?:\w+:)?v[^<>]*>\s*0*(\d{1,9})""")
HIDDEN = re.compile(rb"""\shidden=["'](?:1|true)["']""")
PERCENT = {"9": "0%", "10": "0.00%"}  # formats that are built in
ORDINARY_TEXT = 20  # characters: ten million cells of this length are within the limit


@dataclass
class _Marks:
    """What calamine does not tell of a sheet."""

    faults: dict[Place, Unreadable] = field(default_factory=dict)
    formats: dict[Place, Format] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def read(archive: zipfile.ZipFile, content: bytes) -> tuple[list[Table], list[str]]:
    marks = dict(_marks(archive))
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    hidden = [sheet.name for sheet in sheets if sheet.name not in shown]
    return [_table(book, name, marks[name]) for name in shown], hidden


def _table(book: CalamineWorkbook, name: str, marks: _Marks) -> Table:
    sheet = book.get_sheet_by_name(name)
    rows = [
        [value if type(value) in (str, float) else _cell(value) for value in row]
        for row in sheet.to_python(skip_empty_area=False)
    ]
    return _marked(name, rows, sheet.merged_cell_ranges or [], marks)  # type: ignore[arg-type]


def _marked(name: str, rows: list[list[Cell]], merged: list[tuple[Place, Place]], marks: _Marks) -> Table:
    for (row, column), found in marks.formats.items():
        if row < len(rows) and column < len(rows[row]) and isinstance(value := rows[row][column], float):
            rows[row][column] = found.shown(value)
    for (row, column), fault in marks.faults.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = fault
    width = max(map(len, rows), default=0)
    return Table(
        name,
        [row + [""] * (width - len(row)) for row in rows],
        is_sheet=True,
        merges=[Merge(*first, *last) for first, last in merged],
        hidden_rows=frozenset(marks.hidden_rows),
        hidden_columns=frozenset(marks.hidden_columns),
    )


def _cell(value: object) -> Cell:
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int) else table.date(str(value))


def _marks(archive: zipfile.ZipFile) -> Iterator[tuple[str, _Marks]]:
    """It also refuses what calamine would need too much memory for."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]).lstrip("/") for link in links}
    # Programs that cannot calculate save 0 for every formula, and ask for a calculation on opening.
    never_calculated = any(c.get("fullCalcOnLoad") in ("1", "true") for c in book.iterfind("{*}calcPr"))
    styles, long_texts = _styles(archive), _long_texts(archive)
    cells = characters = 0
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
        xml, name = archive.read(targets[link]), sheet.attrib["name"]
        rows, columns = _extent(xml)
        cells += rows * columns
        check_extent(rows, cells, name)
        if long_texts:
            uses = Counter(found[1] for found in SHARED_TEXT.finditer(xml))
            characters += sum(long_texts.get(int(index), 0) * times for index, times in uses.items())
            check_text(characters, name)
        is_plain = not (styles or re.search(rb"""<(\w+:)?f[ >/]|t=["']e["']""", xml) or HIDDEN.search(xml))
        yield name, _Marks() if is_plain else _walk(xml, styles, never_calculated)


def _part(archive: zipfile.ZipFile, name: str) -> str | None:
    return next((path for path in archive.namelist() if path.lower() == f"xl/{name}.xml"), None)


def _styles(archive: zipfile.ZipFile) -> dict[str, Format]:
    """By their numbers, the styles whose format says something."""
    if (path := _part(archive, "styles")) is None:
        return {}
    styles = ElementTree.fromstring(archive.read(path))
    own = {one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/*")}
    codes = {number: formats.parse(code) for number, code in (PERCENT | own).items()}
    found = (codes.get(style.get("numFmtId", "")) for style in styles.iterfind("{*}cellXfs/*"))
    return {str(number): one for number, one in enumerate(found) if one}


def _long_texts(archive: zipfile.ZipFile) -> dict[int, int]:
    """By their numbers, the lengths of the shared texts that are longer than is ordinary."""
    if (path := _part(archive, "sharedstrings")) is None:
        return {}
    lengths = []
    with archive.open(path) as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag.rpartition("}")[2] == "si":
                lengths.append(sum(map(len, element.itertext())))
                element.clear()
    return {number: length for number, length in enumerate(lengths) if length > ORDINARY_TEXT}


def _extent(xml: bytes) -> Place:
    addresses = FILLED_CELL.findall(xml)
    if len(addresses) == sum(1 for _ in ANY_FILLED_CELL.finditer(xml)):
        rows, letters = {row for _, row in addresses}, {column for column, _ in addresses}
        return max(map(int, rows), default=1), max((_index(one.decode()) for one in letters), default=0) + 1
    bottom = right = 0
    for (row, column), element in _elements(xml):
        if element.tag.endswith("c") and len(element):
            bottom, right = max(bottom, row), max(right, column)
    return bottom + 1, right + 1


def _elements(xml: bytes) -> Iterator[tuple[Place, ElementTree.Element]]:
    """Each cell, row and column. One with no address follows the one before it."""
    row = column = -1
    for event, element in ElementTree.iterparse(io.BytesIO(xml), ("start", "end")):
        tag = element.tag.rpartition("}")[2]
        if event == "start":
            if tag == "row":
                row, column = int(element.get("r", row + 2)) - 1, -1
        elif tag == "c":
            address = re.fullmatch(r"([A-Za-z]+)(\d+)", element.get("r", ""))
            column = _index(address[1].upper()) if address else column + 1
            yield (int(address[2]) - 1 if address else row, column), element
        elif tag in ("row", "col"):
            yield (row, column), element
            element.clear()


def _walk(xml: bytes, styles: dict[str, Format], never_calculated: bool) -> _Marks:
    marks = _Marks()
    for at, element in _elements(xml):
        is_hidden = element.get("hidden") in ("1", "true")
        if element.tag.endswith("row"):
            marks.hidden_rows.update(at[:1] if is_hidden else ())
        elif element.tag.endswith("col"):
            first, last = int(element.attrib["min"]), min(int(element.attrib["max"]), 16_384)
            marks.hidden_columns.update(range(max(first, 1) - 1, last) if is_hidden else ())
        elif fault := _fault(element, never_calculated):
            marks.faults[at] = fault
        elif (style := element.get("s")) in styles and len(element):
            marks.formats[at] = styles[style]
    return marks


def _fault(cell: ElementTree.Element, never_calculated: bool) -> Unreadable | None:
    if not len(cell):
        return None
    value, kind = cell.findtext("{*}v"), cell.get("t")
    if kind == "e":
        return table.failed_formula(value or "")
    if cell.find("{*}f") is None or (value == "" and kind == "str"):
        return None
    return table.NOT_SAVED if not value or (never_calculated and value == "0") else None


def _index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters))) - 1
