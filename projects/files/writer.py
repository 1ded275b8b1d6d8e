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
LAST_ROW = 50_001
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
    for kind, title in SHEETS.items():
        specs = {field: spec for field, spec in SPECS[kind].items() if field != "kind"}
        heads = [
            field if code == "en" else language.translate(spec.label, code) for field, spec in specs.items()
        ]
        units = [spec.unit for spec in specs.values()]
        cells = (
            [_cell(row.get(field), field, spec, code) for field, spec in specs.items()] for row in rows[kind]
        )
        sheet = book.sheet(language.translate(title, code), [heads, units], cells)
        for column, (field, spec) in enumerate(specs.items()):
            if not spec.bounds:
                sheet.set_column(column, column, 20, book.text)  # or Excel turns 1-2 into a date
            sheet.data_validation(2, column, LAST_ROW, column, _help(field, spec, code))
    return book.close()


def template(code: str) -> bytes:
    example = json.loads(EXAMPLE.read_bytes())
    rows = {kind: [member for member in example["members"] if member["kind"] == kind] for kind in SHEETS}
    return members({**rows, "building": example["buildings"]}, code)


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
