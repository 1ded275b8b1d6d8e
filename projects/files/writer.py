"""Writes workbooks, in which text such as =1+1 stays text."""

import io
import json
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from mechanics.earthquakes.presets import JRA, PRESETS
from mechanics.errors import allowing
from mechanics.members import spectra
from mechanics.members.fields import Spec
from projects import language
from projects.files import headers, overflow
from projects.files.headers import SPECS
from projects.files.table import MOST_CELLS

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "demo.json"
SHEETS = {"pier": "Piers", "beam": "Beams", "building": "Buildings"}
LAST_ROW, MOST_TAG_COLUMNS = 50_001, 16_000
# What the reader takes back: its columns and cells, less room for the fields and the overflow.
MOST_TITLED_TAGS, OTHER_COLUMNS, LONGEST_TITLED_TAG = 300, 150, 150
LONGEST_CELL = 32_767  # Excel's
MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Fields = dict[str, Any]


class Book:
    def __init__(self, is_exact: bool = False) -> None:
        """A number is saved to 16 figures. In an exact book, one that needs 17 goes as text."""
        self._is_exact = is_exact
        self._content = io.BytesIO()
        self._book = Workbook(self._content, {"constant_memory": True})
        self._head = self._book.add_format(
            {"bold": True, "bg_color": "#dcebf5", "text_wrap": True, "valign": "top"}
        )
        self.text = self._book.add_format({"num_format": "@"})

    def sheet(self, name: str, heads: Sequence[Sequence[str]], rows: Iterable[Sequence[Any]]) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.set_column(0, len(heads[0]) - 1, 16)
        sheet.freeze_panes(len(heads), 1)
        for index, head in enumerate(heads):
            for column, title in enumerate(head):
                sheet.write_string(index, column, title, self._head)
        for index, row in enumerate(rows, start=len(heads)):
            for column, value in enumerate(row):
                if isinstance(value, int | float) and not (
                    self._is_exact and float(f"{value:.16G}") != value
                ):
                    sheet.write_number(index, column, value)
                elif value not in (None, ""):
                    text = str(value)
                    if len(text) > LONGEST_CELL:
                        text = text[: LONGEST_CELL - 1] + "…"
                    sheet.write_string(index, column, text, self.text)
        return sheet

    def close(self) -> bytes:
        self._book.close()
        return self._content.getvalue()


def members(rows: dict[str, Iterable[Fields]], code: str) -> bytes:
    """A sheet for each kind of member and one for the buildings, in a form that the reader takes back."""
    book, listed = Book(is_exact=True), {kind: list(rows[kind]) for kind in SHEETS}
    room = MOST_CELLS // (len(listed["pier"]) + len(listed["beam"]) + 4) - OTHER_COLUMNS
    for kind in SHEETS:
        _add_sheet(book, kind, listed[kind], code, min(room, MOST_TITLED_TAGS))
    return book.close()


def template(code: str) -> bytes:
    """Empty sheets, and the example on one that the reader passes over."""
    book, example = Book(), json.loads(EXAMPLE.read_bytes())["members"]
    for kind in SHEETS:
        _add_sheet(book, kind, [], code)
    specs = SPECS["beam"] | SPECS["pier"]
    used = {name: specs[name] for member in example for name in member}
    cells = ([_cell(member.get(name), name, spec, code) for name, spec in used.items()] for member in example)
    book.sheet(language.translate("Example (not imported)", code), _heads(used, code), cells)
    return book.close()


def tag_titles(names: Iterable[str], code: str) -> list[str]:
    return [f"{language.translate('Tag', code)}: {name}" for name in names]


def _heads(specs: dict[str, Spec], code: str) -> list[list[str]]:
    return [headers.titles(specs, code), [spec.unit for spec in specs.values()]]


def _tag_columns(rows: list[Fields], most: int) -> list[str]:
    """The tags that get a column of their own: the commonest, in the order in which they come."""
    uses = Counter(name for row in rows for name in row.get("tags", ()) if len(name) <= LONGEST_TITLED_TAG)
    commonest = {name for name, _ in uses.most_common(most)}
    return [name for name in uses if name in commonest]


def _overflow(rows: list[list[str]], title: str) -> tuple[list[str], list[list[str]]]:
    """The titles of as many columns as the longest row needs, and each row filled out to that."""
    width = max(map(len, rows), default=0)
    return [f"{title}_{n + 1}" for n in range(width)], [row + [""] * (width - len(row)) for row in rows]


def _add_sheet(book: Book, kind: str, rows: list[Fields], code: str, most_tags: int = 0) -> None:
    specs = {field: spec for field, spec in SPECS[kind].items() if field not in headers.NOT_IN_TURN}
    warnings = [overflow.in_cells(row.get("import_warnings") or ()) for row in rows]
    if any(warnings):
        specs["import_warnings"] = SPECS[kind]["import_warnings"]
    tags = dict.fromkeys(_tag_columns(rows, most_tags))
    other_tags = [
        overflow.in_cells(
            overflow.tag_line(*tag) for tag in row.get("tags", {}).items() if tag[0] not in tags
        )
        for row in rows
    ]
    warning_titles, more_warnings = _overflow([cells[1:] for cells in warnings], overflow.MORE_WARNINGS)
    other_titles, more_tags = _overflow(other_tags, overflow.MORE_TAGS)

    def cells(number: int) -> list[Any]:
        row: Fields = rows[number] | {"import_warnings": "".join(warnings[number][:1])}
        own = [_cell(row.get(field), field, spec, code) for field, spec in specs.items()]
        return (
            own + more_warnings[number] + [row.get("tags", {}).get(name) for name in tags] + more_tags[number]
        )

    titles, units = _heads(specs, code)
    titles += [*warning_titles, *tag_titles(tags, code), *other_titles]
    sheet = book.sheet(language.translate(SHEETS[kind], code), [titles, units], map(cells, range(len(rows))))
    for column, (field, spec) in enumerate(specs.items()):
        if not spec.bounds:
            sheet.set_column(column, column, 20, book.text)  # or Excel turns 1-2 into a date
        sheet.data_validation(2, column, LAST_ROW, column, _help(field, spec, code))


def _cell(value: Any, field: str, spec: Spec, code: str) -> Any:
    if isinstance(value, bool):
        return language.translate("Yes" if value else "No", code)
    if value and field == "spectrum":
        return spectra.as_text(value)
    return (
        language.translate(language.label(value), code) if value and spec.choices and code != "en" else value
    )


def _help(field: str, spec: Spec, code: str) -> dict[str, Any]:
    """The drop-down list, and the note that shows when a cell is chosen."""
    allowed = "" if spec.choices else language.translate(allowing(spec.allowed), code)
    note = f"{language.translate(spec.hint, code)} {allowed}".strip()
    shown = {"input_title": language.translate(spec.label, code)[:32], "input_message": note[:255]}
    choices = [
        _cell(choice, field, spec, code) for choice in ((True, False) if spec.is_flag else spec.choices)
    ]
    if field == "spectrum":  # Excel's list is too short for the single types too, which can still be typed
        return shown | {
            "validate": "list",
            "source": [name for name in PRESETS if name not in JRA],
            "show_error": False,
        }
    return shown | ({"validate": "list", "source": choices} if choices else {"validate": "any"})
