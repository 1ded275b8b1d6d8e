"""The example, saved again in the ways that people save it, and then with the faults that people make."""

import csv
import io
import zipfile
from datetime import date

import openpyxl
import pytest
import xlsxwriter

from mechanics import InvalidInput
from projects import language
from projects.files import member_file, writer
from projects.files.headers import SPECS
from tests.members import rectangle

EXAMPLES = writer.EXAMPLE.parent
HEAD, *BODY = csv.reader((EXAMPLES / "demo.csv").read_text("utf-8").splitlines())
CLEAN = member_file.read(writer.EXAMPLE.read_bytes(), "demo.json").complete()
WIDE = str.maketrans("0123456789.-", "０１２３４５６７８９．－")
SPEC = SPECS["beam"] | SPECS["pier"]


def as_csv(rows, delimiter=",", encoding="utf-8", ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def numbers_as(spell):
    return [
        [spell(float(c)) if c and SPEC[f].bounds else c for f, c in zip(HEAD, row, strict=True)]
        for row in BODY
    ]


def english(number):
    return f"{number:,g}"


def german(number):
    return english(number).translate(str.maketrans(",.", ".,"))


def choices_as(spell):
    return [
        [spell(c) if c and SPEC[f].choices else c for f, c in zip(HEAD, row, strict=True)] for row in BODY
    ]


def japanese(text):
    return language.translate(text, "ja")


UNITS = [SPEC[field].unit for field in HEAD]
BY_KIND = {kind: [member for member in CLEAN if member["kind"] == kind] for kind in writer.SHEETS}
FORMS = {
    "as it is": (EXAMPLES / "demo.csv").read_bytes(),
    "the workbook": (EXAMPLES / "demo.xlsx").read_bytes(),
    "a Japanese export": writer.members(BY_KIND, "ja"),
    **{code: as_csv([HEAD, *BODY], encoding=code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "cp932")},
    "tabs in UTF-16": as_csv([HEAD, *BODY], "\t", "utf-16"),
    "old Mac line ends": as_csv([HEAD, *BODY], ending="\r"),
    "a declared separator": b"sep=;\r\n" + as_csv([HEAD, *BODY], ";"),
    "thousands": as_csv([HEAD, *numbers_as(english)]),
    "decimal commas and dotted thousands": as_csv([HEAD, *numbers_as(german)], ";"),
    "quoted decimal commas": as_csv([HEAD, *numbers_as(german)]),
    "spaced thousands": as_csv([HEAD, *numbers_as(lambda n: german(n).replace(".", "\xa0"))], ";"),
    "full-width digits": as_csv([HEAD, *numbers_as(lambda n: f"{n:g}".translate(WIDE))], encoding="cp932"),
    "titles, units and empty rows": as_csv(
        [["Survey, 1972"], [], HEAD, UNITS, BODY[0], [""] * 9, *BODY[1:], []]
    ),
    "a header repeated, and a footnote": as_csv([HEAD, *BODY[:3], HEAD, *BODY[3:], ["From the drawings."]]),
    "case and spacing": as_csv(
        [[f" {f.replace('_', ' ').title()} " for f in HEAD], *choices_as(lambda c: f" {c.upper()} ")]
    ),
    "dashes for nothing": as_csv(
        [HEAD, *([c or ("" if f == "notes" else "-") for f, c in zip(HEAD, r, strict=True)] for r in BODY)]
    ),
    "Japanese": as_csv(
        [
            [
                f"{japanese(SPEC[f].label)}（{SPEC[f].unit.replace('²', '2').replace('·', '・')}）"
                for f in HEAD
            ],
            *choices_as(lambda c: japanese(language.label(c))),
        ],
        encoding="cp932",
    ),
    "numbers as text in a workbook": as_xlsx(Cover=[["Survey"]], Data=[["Title"], HEAD, UNITS, *BODY]),
    "a sheet for each kind": as_xlsx(
        **{
            sheet: [[f for f in HEAD if f != "kind"], *(r[:1] + r[2:] for r in BODY if r[1] == kind)]
            for sheet, kind in (("橋脚", "pier"), ("Beams", "beam"))
        }
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_example_reads_the_same_however_it_is_saved(form):
    members = member_file.read(FORMS[form], "members").complete()
    warnings = {text for member in members for text in member.pop("import_warnings", ())}
    assert members == CLEAN
    assert len(warnings) == ("footnote" in form)


def one(changes, **options):
    """The usual rectangle as a row. None takes a column out."""
    row = {key: value for key, value in (rectangle() | changes).items() if value is not None}
    return as_csv([row, row.values()], **options)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"fc_mpa": None, "fc (kgf/cm2)": 240}, {"fc_mpa": 23.53596}),
        ({"fc_mpa": None, "コンクリート強度［ｋｇｆ／㎠］": 240}, {"fc_mpa": 23.53596}),
        ({"axial_load_kn": None, "axial load [tf]": 100}, {"axial_load_kn": 980.665}),
        ({"height_mm": None, "height (m)": 7.5}, {"height_mm": 7500}),
        ({"height_mm": None, "height_m": 7.5}, {"height_mm": 7500}),
        ({"height_mm": "7.5 m"}, {"height_mm": 7500}),
        ({"axial_load_kn": "▲200"}, {"axial_load_kn": -200}),
        ({"axial_load_kn": "1.5E+03"}, {"axial_load_kn": 1500}),
        ({"cutoff_height_mm": 3000, "cutoff_fraction": "50%"}, {"cutoff_fraction": 0.5}),
        ({"bar_diameter_mm": "Ｄ２２", "fy_mpa": "SD30"}, {"bar_size": "D22", "bar_grade": "SD30"}),
        ({"hoop_diameter_mm": "9Φ", "fyt_mpa": "sd295a"}, {"hoop_size": "9φ", "hoop_grade": "SD295"}),
        (
            {"hoop_diameter_mm": None, "hoop_spacing_mm": None, "帯鉄筋": "4-D13 @ 200"},
            {"hoop_size": "D13", "hoop_spacing_mm": 200, "hoop_legs": 4},
        ),
        ({"bar_diameter_mm": None, "bar_size": 25}, {"bar_diameter_mm": 25}),
        (
            {"name": "007", "notes": '=1+1, "quoted"\nand more'},
            {"name": "007", "notes": '=1+1, "quoted"\nand more'},
        ),
        ({"hoop_legs": "4本"}, {"hoop_legs": 4}),
        ({"notes": "Cracked", "Remarks": "Checked"}, {"notes": "Cracked"}),
        ({"kind": None}, {"kind": "pier"}),
    ],
)
def test_a_header_or_a_cell_may_be_written_as_on_a_drawing(cells, expected):
    [member] = member_file.read(one(cells), "members.csv").members
    assert {key: member[key] for key in expected} == expected


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Träger Süd", "cp1252"),
        ("Café", "cp1252"),
        ("St Mary’s", "cp1252"),
        ("髙架①", "cp932"),
        ("橋", "cp932"),
    ],
)
def test_a_name_in_a_code_page_is_read_as_it_was_meant(name, encoding):
    assert member_file.read(one({"name": name}, encoding=encoding), "m.csv").members[0]["name"] == name


def refusal(content, name="members.csv"):
    with pytest.raises(InvalidInput) as refused:
        member_file.read(content, name)
    return str(refused.value)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (one({"fc_mpa": 240}), "members.csv, row 2, column O, 'P1', fc_mpa: Out of range: is it in kgf/cm²"),
        (one({"fc_mpa": "10²"}), "may be a power"),
        *(
            (one({"axial_load_kn": cell}), "Text where a number is needed")
            for cell in ("350-", "350 −", "350ー", "(350)", "350*", "350本", "350 kN-", "300-350")
        ),
        (one({"fc_mpa": "2,4,0"}), "Text where a number is needed"),
        (one({"axial_load_kn": "1,500"}, delimiter=";"), "column P, 'P1', axial_load_kn: Ambiguous"),
        (one({"hoop_leg": 4}), "row 1, column Q: Not a known field: did you mean hoop_legs?"),
        (one({"height_mm": None, "hieght (m)": 5}), "did you mean height_mm?"),
        (one({"Height (m)": 5}), "Column F holds the same field"),
        (one({"fc_mpa": None, "fc (kN)": 24}), "The unit kN does not suit"),
        (one({"hoop_diameter_mm": "D13@200"}), "gives another hoop_spacing_mm"),
        (one({"name": "Опора"}, encoding="cp1251"), "Line 2 is not UTF-8"),
        (one({"name": "橋脚です"}) + b"\xff", "is not UTF-8"),
        (one({}).replace(b",27,", b",27,5,"), "more cells than the header"),
        (one({}).replace(b"P1", b'"P1'), "stray quotation mark"),
        (as_csv([HEAD, BODY[0], BODY[1][:-9]]), "row 3, 'P2': The row has fewer cells"),
        (as_csv([HEAD, BODY[0], BODY[0]]), "Row 2 of members.csv has the same name"),
        (
            as_csv([HEAD, ["m" if field == "height_mm" else "" for field in HEAD], *BODY]),
            "row of units, m, disagree",
        ),
        (as_csv([HEAD]), "no members under its header"),
        (b"", "No header was found"),
        (b"PK\x03\x04 and no more", "not an XLSX workbook"),
        (b"\xd0\xcf\x11\xe0", "damaged, or locked with a password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_ambiguous_or_implausible_is_refused_with_its_place_and_cause(content, said):
    assert said in refusal(content)


def test_all_faults_come_at_once_and_a_faulty_header_is_not_repeated_for_each_row():
    rows = [rectangle(fc_mpa="x"), rectangle(name="P2", cover_mm=900)]
    head = ["hieght_mm" if field == "height_mm" else field for field in rows[0]]
    assert len(refusal(as_csv([head, *(row.values() for row in rows)])).splitlines()) == 3


@pytest.mark.parametrize(
    ("cell", "said"), [("=1+1", "no saved value"), ("#DIV/0!", "#DIV/0!"), (date(2026, 1, 2), "A date")]
)
def test_an_optional_cell_with_no_usable_value_is_not_taken_as_empty(cell, said):
    row = rectangle(hoop_legs=cell)
    text = refusal(as_xlsx(Piers=[list(row), list(row.values())]), "book.xlsx")
    assert text.startswith("Piers, row 2, column Q, 'P1', hoop_legs")
    assert said in text


def with_formula(value):
    content, row = io.BytesIO(), rectangle()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, row)
        sheet.write_row(1, 0, row.values())
        sheet.write_formula("P2", "=3*500", None, value)
    return content.getvalue()


def test_a_formula_counts_by_its_saved_value_but_not_by_a_placeholder_zero():
    assert member_file.read(with_formula(1500), "book.xlsx").members == [rectangle()]
    assert "no saved value" in refusal(with_formula(0), "book.xlsx")


def test_merged_cells_and_ditto_marks_repeat_the_cell_above_and_a_hidden_sheet_is_passed_over():
    rows = [rectangle(name=f"P{i}", building=building) for i, building in enumerate(["East", None, "〃"])]
    book = openpyxl.load_workbook(
        io.BytesIO(as_xlsx(Piers=[list(rows[0]), *(list(r.values()) for r in rows)], Old=[HEAD, *BODY]))
    )
    book["Piers"].merge_cells("Q2:Q3")
    book["Old"].sheet_state = "hidden"
    book.save(content := io.BytesIO())
    file = member_file.read(content.getvalue(), "book.xlsx")
    assert [member["building"] for member in file.members] == ["East"] * 3
    assert file.warnings == ["book.xlsx: The sheet 'Old' is hidden, and so passed over."]


def test_a_column_that_is_no_field_or_has_no_unit_gets_a_warning():
    file = member_file.read(one({"surveyor": "K", "axial_load_kn": None, "軸力": 1500}), "m.csv")
    warning = "The column '軸力' has no unit, so it is read in kN."
    assert file.members == [rectangle(tags={"surveyor": "K"}, import_warnings=[warning])]
    assert file.warnings == [f"m.csv (P1): {warning}", "m.csv: Not fields, and so kept as tags: 'surveyor'."]


def test_a_workbook_that_would_fill_the_memory_is_refused():
    book = openpyxl.Workbook()
    book.active["XFD1000000"] = book.active["A1"] = 1
    book.save(sparse := io.BytesIO())
    assert "spread over" in refusal(sparse.getvalue())
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(201 * 2**20))
    assert "unpacks to more" in refusal(packed.getvalue())
