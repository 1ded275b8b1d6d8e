"""Reads XLSX. calamine gives the values. Failed formulas, hidden rows and each cell's look are found here."""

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
from projects.files.table import (
    Aside,
    Asides,
    Cell,
    Merge,
    Table,
    Unreadable,
    add_aside,
    check_extent,
    check_text,
)
from projects.files.workbooks import lettering, xlsx_looks
from projects.files.workbooks.lettering import Run
from projects.files.workbooks.xlsx_looks import Looks, Runs, Style, local_name

Place = tuple[int, int]

FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["']([A-Z]{1,3})(\d{1,10})["'][^<>]*(?<!/)>""")
ANY_FILLED_CELL = re.compile(rb"<(?:\w+:)?c(?:\s[^<>]*)?(?<!/)>")
SHARED_TEXT = re.compile(rb"""\st=["']s["'][^<>]*>\s*<(?:\w+:)?v[^<>]*>\s*0*(\d{1,9})""")
NOT_PLAIN = re.compile(  # a formula, an error, rich text, or a row or column that is out of sight
    rb"""<(?:\w+:)?(?:f[ >/]|rPr)|\s(?:t=["']e|hidden=["'](?:1|true)|(?:width|ht)=["']0(?:\.\d+)?)["']"""
)
NO_ZEROS = re.compile(rb"""\sshowZeros=["'](?:0|false)["']""")
RULE = re.compile(rb"""\sdxfId=["'](\d+)["']""")
ADDRESS = re.compile(r"([A-Za-z]{1,3})(\d{1,10})")


@dataclass
class _Marks:
    """What calamine does not tell of a sheet."""

    faults: dict[Place, Unreadable] = field(default_factory=dict)
    styles: dict[Place, Style] = field(default_factory=dict)
    runs: dict[Place, Runs] = field(default_factory=dict)
    comments: dict[Place, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    text_boxes: list[str] = field(default_factory=list)
    hides_zeros: bool = False
    strikes_by_rule: bool = False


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
    for (row, column), fault in marks.faults.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = fault
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    return Table(
        name,
        rows,
        is_sheet=True,
        merges=[Merge(*first, *last) for first, last in merged],
        hidden_rows=frozenset(marks.hidden_rows),
        hidden_columns=frozenset(marks.hidden_columns),
        asides=_dress(rows, marks),
        text_boxes=marks.text_boxes,
        strikes_by_rule=marks.strikes_by_rule,
    )


def _dress(rows: list[list[Cell]], marks: _Marks) -> Asides:
    """Changes each cell to what a person sees of it."""
    asides: Asides = {}
    places = {*marks.styles, *marks.runs, *marks.comments}
    if marks.hides_zeros:
        places |= {(r, c) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell == 0}
    for row, column in sorted(places):
        aside = Aside()
        if row < len(rows) and column < len(rows[row]):
            held, (number_format, font) = rows[row][column], marks.styles.get((row, column), Style())
            runs = [Run(text, own or font) for text, own in marks.runs.get((row, column), ())]
            shown = number_format.shown(held) if number_format else held
            rows[row][column], aside = lettering.seen(shown, font, runs)
            if (number_format and number_format.masks(held)) or (marks.hides_zeros and held == 0):
                aside = aside._replace(is_masked=True)
        add_aside(asides, row, column, aside._replace(comment=marks.comments.get((row, column), "")))
    return asides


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
    looks = xlsx_looks.of_book(archive)
    cells = characters = 0
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
        xml, name = archive.read(targets[link]), sheet.attrib["name"]
        rows, columns = _extent(xml)
        cells += rows * columns
        check_extent(rows, cells, name)
        if looks.long_texts:
            uses = Counter(found[1] for found in SHARED_TEXT.finditer(xml))
            characters += sum(looks.long_texts.get(int(index), 0) * times for index, times in uses.items())
            check_text(characters, name)
        is_plain = not (looks.styles or looks.rich_texts or NOT_PLAIN.search(xml))
        marks = _Marks() if is_plain else _walk(xml, looks, never_calculated)
        for address, comment in xlsx_looks.comments(archive, targets[link]).items():
            if place := _place(address):
                marks.comments[place] = comment
        marks.text_boxes = list(xlsx_looks.text_boxes(archive, targets[link]))
        marks.hides_zeros = NO_ZEROS.search(xml) is not None
        marks.strikes_by_rule = any(rule.decode() in looks.striking_rules for rule in RULE.findall(xml))
        yield name, marks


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
        tag = local_name(element)
        if event == "start":
            if tag == "row":
                row, column = int(element.get("r", row + 2)) - 1, -1
        elif tag == "c":
            place = _place(element.get("r", "")) or (row, column + 1)
            column = place[1]
            yield place, element
        elif tag in ("row", "col"):
            yield (row, column), element
            element.clear()


def _walk(xml: bytes, looks: Looks, never_calculated: bool) -> _Marks:
    marks = _Marks()
    for at, element in _elements(xml):
        size = element.get("width") or element.get("ht")
        is_hidden = element.get("hidden") in ("1", "true") or (size is not None and float(size) < 1)
        if element.tag.endswith("row"):
            marks.hidden_rows.update(at[:1] if is_hidden else ())
        elif element.tag.endswith("col"):
            first, last = int(element.attrib["min"]), min(int(element.attrib["max"]), 16_384)
            marks.hidden_columns.update(range(max(first, 1) - 1, last) if is_hidden else ())
        elif len(element):
            if fault := _fault(element, never_calculated):
                marks.faults[at] = fault
            if (style := element.get("s")) in looks.styles:
                marks.styles[at] = looks.styles[style]
            if runs := _runs(element, looks):
                marks.runs[at] = runs
    return marks


def _runs(cell: ElementTree.Element, looks: Looks) -> Runs:
    if cell.get("t") == "s" and looks.rich_texts:
        return looks.rich_texts.get(int(cell.findtext("{*}v") or -1), [])
    inline = cell.find("{*}is") if cell.get("t") == "inlineStr" else None
    return [] if inline is None else xlsx_looks.runs_of(inline)


def _fault(cell: ElementTree.Element, never_calculated: bool) -> Unreadable | None:
    value, kind = cell.findtext("{*}v"), cell.get("t")
    if kind == "e":
        return table.failed_formula(value or "")
    if cell.find("{*}f") is None or (value == "" and kind == "str"):
        return None
    return table.NOT_SAVED if not value or (never_calculated and value == "0") else None


def _place(address: str) -> Place | None:
    found = ADDRESS.fullmatch(address)
    return (int(found[2]) - 1, _index(found[1].upper())) if found else None


def _index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters))) - 1
