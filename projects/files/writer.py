"""Writes workbooks, in which text such as =1+1 stays text."""

import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from mechanics.earthquakes.presets import JRA, PRESETS
from mechanics.members import spectra
from mechanics.members.fields import Spec
from projects import language
from projects.files.headers import SPECS

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "demo.json"
SHEETS = {"pier": "Piers", "beam": "Beams", "building": "Buildings"}
LABELS = ("tags", "import_warnings")
LAST_ROW, MOST_TAG_COLUMNS = 50_001, 16_000
MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Fields = dict[str, Any]


class Book:
    def __init__(self) -> None:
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
                # A number is saved to 16 figures. One that needs 17 goes as text, to come back the same.
                if isinstance(value, int | float) and float(f"{value:.16G}") == value:
                    sheet.write_number(index, column, value)
                elif value not in (None, ""):
                    sheet.write_string(index, column, str(value), self.text)
        return sheet

    def close(self) -> bytes:
        self._book.close()
        return self._content.getvalue()


def members(rows: dict[str, Iterable[Fields]], code: str) -> bytes:
    """A sheet for each kind of member and one for the buildings, in a form that the reader takes back."""
    book = Book()
    for kind in SHEETS:
        _add_sheet(book, kind, list(rows[kind]), code)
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
    titles = [
        field if code == "en" else language.translate(spec.label, code) for field, spec in specs.items()
    ]
    return [titles, [spec.unit for spec in specs.values()]]


def _add_sheet(book: Book, kind: str, rows: list[Fields], code: str) -> None:
    specs = {field: spec for field, spec in SPECS[kind].items() if field not in ("kind", *LABELS)}
    if any(row.get("import_warnings") for row in rows):
        specs["import_warnings"] = SPECS[kind]["import_warnings"]
    tags = list(dict.fromkeys(name for row in rows for name in row.get("tags", ())))[:MOST_TAG_COLUMNS]
    titles, units = _heads(specs, code)
    cells = (
        [_cell(row.get(field), field, spec, code) for field, spec in specs.items()]
        + [row.get("tags", {}).get(name) for name in tags]
        for row in rows
    )
    sheet = book.sheet(
        language.translate(SHEETS[kind], code), [titles + tag_titles(tags, code), units], cells
    )
    for column, (field, spec) in enumerate(specs.items()):
        if not spec.bounds:
            sheet.set_column(column, column, 20, book.text)  # or Excel turns 1-2 into a date
        sheet.data_validation(2, column, LAST_ROW, column, _help(field, spec, code))


def _cell(value: Any, field: str, spec: Spec, code: str) -> Any:
    if isinstance(value, bool):
        return language.translate("Yes" if value else "No", code)
    if value and field == "import_warnings":
        return "\n".join(value)
    if value and field == "spectrum":
        return spectra.as_text(value)
    return (
        language.translate(language.label(value), code) if value and spec.choices and code != "en" else value
    )


def _help(field: str, spec: Spec, code: str) -> dict[str, Any]:
    """The drop-down list, and the note that shows when a cell is chosen."""
    allowed = "" if spec.choices else language.translate(f"Allowed: {spec.allowed}.", code)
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
