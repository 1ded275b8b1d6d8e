"""Reads OpenDocument. calamine leaves out its merged cells, hidden rows, formats and text with no type."""

import zipfile
from bisect import bisect_right
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from mechanics.phrase import Phrase
from projects.files import table
from projects.files.table import Aside, Asides, Cell, Merge, Table, check_extent, check_text, refusal
from projects.files.workbooks import lettering, ods_looks
from projects.files.workbooks.formats import Format
from projects.files.workbooks.lettering import PLAIN
from projects.files.workbooks.ods_looks import DRAW, OFFICE, STYLE, TABLE, TEXT, Styles

ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
MOST_COLUMNS, MOST_ASIDES = 16_384, 1_000_000


@dataclass
class _Sheet:
    name: str = ""
    rows: list[list[Cell]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    column_styles: list[tuple[int, str]] = field(default_factory=list)  # each with its first column
    asides: Asides = field(default_factory=dict)
    text_boxes: list[str] = field(default_factory=list)
    next_row: int = 0
    next_column: int = 0
    width: int = 0

    def style_of(self, column: int) -> str:
        at = bisect_right(self.column_styles, column, key=lambda one: one[0])
        return self.column_styles[at - 1][1] if at else ""


@dataclass
class _Used:
    """By all the sheets so far. One row or cell of the file may stand for a million."""

    cells: int = 0
    characters: int = 0
    asides: int = 0


def read(archive: zipfile.ZipFile) -> tuple[list[Table], list[str]]:
    tables, hidden = [], []
    sheet, styles, used = _Sheet(), _named_styles(archive), _Used()
    with archive.open("content.xml") as content:
        for event, element in ElementTree.iterparse(content, ("start", "end")):
            if event == "start":
                if element.tag == f"{TABLE}table":
                    sheet = _Sheet(element.get(f"{TABLE}name", ""))
            elif element.tag == f"{STYLE}style":
                styles.add(element)
            elif element.tag in (f"{DRAW}text-box", f"{DRAW}custom-shape"):
                sheet.text_boxes.append(styles.text(element))
            elif element.tag == f"{TABLE}table-column":
                _add_columns(sheet, element)
            elif element.tag == f"{TABLE}table-row":
                _add_row(sheet, element, styles, used)
                element.clear()
            elif element.tag == f"{TABLE}table":
                if element.get(f"{TABLE}style-name", "") in styles.hiding:
                    hidden.append(sheet.name)
                else:
                    tables.append(_table(sheet, styles))
                used.cells += len(sheet.rows) * sheet.width
                element.clear()
    return tables, hidden


def _named_styles(archive: zipfile.ZipFile) -> Styles:
    styles = Styles()
    if "styles.xml" in archive.namelist():
        document = ElementTree.fromstring(archive.read("styles.xml"))
        for style in document.iterfind(f"{OFFICE}styles/{STYLE}style"):
            styles.add(style)
    return styles


def _table(sheet: _Sheet, styles: Styles) -> Table:
    return Table(
        sheet.name,
        [row + [""] * (sheet.width - len(row)) for row in sheet.rows],
        is_sheet=True,
        merges=sheet.merges,
        hidden_rows=frozenset(sheet.hidden_rows),
        hidden_columns=frozenset(sheet.hidden_columns),
        asides=sheet.asides,
        text_boxes=sheet.text_boxes,
        strikes_by_rule=styles.strike_by_rule(),
    )


def _times(element: Element, what: str) -> int:
    return max(int(element.get(f"{TABLE}number-{what}", "1")), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility", "visible") != "visible"


def _add_columns(sheet: _Sheet, element: Element) -> None:
    end = min(sheet.next_column + _times(element, "columns-repeated"), MOST_COLUMNS)
    sheet.hidden_columns.update(range(sheet.next_column, end) if _is_hidden(element) else ())
    sheet.column_styles.append((sheet.next_column, element.get(f"{TABLE}default-cell-style-name", "")))
    sheet.next_column = end


def _add_row(sheet: _Sheet, element: Element, styles: Styles, used: _Used) -> None:
    """Empty cells, which repeat to the sheet's end, take no room."""
    row: list[Cell] = []
    asides: dict[int, Aside] = {}
    top, left, times = sheet.next_row, 0, _times(element, "rows-repeated")
    sheet.next_row += times
    for cell in element:
        repeats = _times(cell, "columns-repeated")
        if cell.tag == f"{TABLE}table-cell":
            own_style = cell.get(f"{TABLE}style-name") or element.get(f"{TABLE}default-cell-style-name")
            by_style: dict[str, tuple[Cell, Aside]] = {}
            for column in range(left, left + repeats):
                style = own_style or sheet.style_of(column)
                if style not in by_style:
                    by_style[style] = _seen(cell, styles, style)
                value, aside = by_style[style]
                if (value, aside) == ("", Aside()):
                    break
                sheet.width = max(sheet.width, column + 1)
                check_extent(sheet.next_row, used.cells + sheet.next_row * sheet.width, sheet.name)
                row += [""] * (column - len(row)) + [value]
                if aside != Aside():
                    asides[column] = aside
            down, across = _times(cell, "rows-spanned"), _times(cell, "columns-spanned")
            if down * across > 1 and len(row) > left:
                sheet.merges.append(Merge(top, left, top + down - 1, left + across - 1))
        left += repeats
    if not row:
        return
    used.characters += times * sum(len(cell) for cell in row if isinstance(cell, str))
    used.asides += times * len(asides)
    check_text(used.characters, sheet.name)
    if used.asides > MOST_ASIDES:
        raise refusal(
            Phrase(
                "too_large", "More than {count:,} cells are struck out or have comments.", count=MOST_ASIDES
            ),
            sheet.name,
        )
    sheet.rows += [[]] * (top - len(sheet.rows)) + [row] * times
    sheet.hidden_rows.update(range(top, sheet.next_row) if _is_hidden(element) else ())
    sheet.asides |= {number: dict(asides) for number in range(top, sheet.next_row) if asides}


def _seen(cell: Element, styles: Styles, style: str) -> tuple[Cell, Aside]:
    font, paragraphs = styles.font(style, PLAIN), cell.findall(f"{TEXT}p")
    runs = styles.runs(paragraphs, font)
    shown = "".join(run.text for run in runs)
    held = _held(cell, shown)
    number_format = Format()
    if cell.get(f"{OFFICE}value-type") == "percentage":
        number_format = Format("", "%", 100)
    elif isinstance(held, float) and paragraphs and shown != f"{held:.15g}":
        number_format = ods_looks.format_of(shown, held)
    value, aside = lettering.seen(number_format.shown(held), font, runs if isinstance(held, str) else ())
    comment = " ".join(map(styles.text, cell.iterfind(f"{OFFICE}annotation")))
    return value, aside._replace(comment=comment, is_masked=number_format.masks(held))


def _held(cell: Element, shown: str) -> Cell:
    kind, is_formula = cell.get(f"{OFFICE}value-type"), f"{TABLE}formula" in cell.attrib
    if cell.get(ERROR) == "error" or (is_formula and shown.startswith(("#", "Err:")) and kind != "string"):
        return table.failed_formula(shown)
    if kind in ("float", "currency", "percentage"):
        return float(cell.attrib[f"{OFFICE}value"])
    if kind in ("date", "time"):
        return table.date(cell.get(f"{OFFICE}date-value", shown))
    if kind == "boolean":
        return cell.attrib[f"{OFFICE}boolean-value"].upper()
    return table.NOT_SAVED if is_formula and kind is None and cell.find(f"{TEXT}p") is None else shown
