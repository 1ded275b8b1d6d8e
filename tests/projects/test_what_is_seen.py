"""What a person sees in a sheet is what is read, or a warning says otherwise."""

import io

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from mechanics import InvalidInput
from projects.files import member_file
from tests.installation import ROOT
from tests.projects.test_layouts import HEAD, P1, P2, table
from tests.projects.test_sample_workbooks import left_in_english
from tests.projects.test_spreadsheets import as_xlsx

PLAIN = {"kind": "pier", "shape": "circular", "diameter_mm": 1800, "height_mm": 8000, "cover_mm": 70}
PLAIN |= {"bar_size": "D32", "bar_count": 36, "bar_grade": "SD345", "fc_mpa": 27, "deck_load_kn": 2200}
PLAIN |= {"hoop_size": "D16", "hoop_spacing_mm": 150, "hoop_grade": "SD345"}
COMMENT = "In the column 'Hoops', a comment is not read: 'Survey: D13@300, not as drawn'."
# How each member differs from the plain one, and what its own warning says.
LOOKS = {
    "P1": ({"hoop_legs": 2}, "'Hoop legs', '4' is struck out"),
    "P2": ({}, "'Hoop legs', '6' is struck out"),
    "P4": ({}, "The raised ¹ in '2200¹'"),
    "P5": ({}, COMMENT),
    "P6": ({}, COMMENT),  # by a ditto mark
    "P7": ({}, None),  # its name, bars and hoops are numbers in formats
    "008": ({"height_mm": 8040}, "'Deck load (kN)', a number that its format does not show"),  # as 2.2
    "P9": ({"hoop_legs": 3}, "'Hoop legs', a number that its format does not show"),
    "P10": ({"bar_loss_percent": 0}, "'Bar loss (%)', a number that its format does not show"),
    "P11": ({}, "'D22@100' is struck out"),
    "P12": ({"lap_length_mm": 900}, "'Lap length (mm)' is hidden"),
    "P13": ({}, None),  # its grade is text in a format
}


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_each_kind_of_workbook_is_read_as_it_looks(ending):
    file = member_file.read((ROOT / f"tests/data/looks/looks.{ending}").read_bytes(), f"looks.{ending}")
    of_sheet = {
        "Struck out, and so passed over: row 4 (P3).",
        "In the cell E1, a comment is not read: 'To the hoops'.",
        *([] if ending == "xls" else ["A text box is not read: 'P2 has lost its cover'."]),
    }
    assert [member["name"] for member in file.members] == list(LOOKS)
    for member in file.members:
        (changes, said), warnings = LOOKS[member.pop("name")], set(member.pop("import_warnings"))
        assert member == PLAIN | changes
        assert of_sheet <= warnings
        assert any(said in text for text in warnings) if said else warnings == of_sheet
    quoted = {"not", "drawn", "the", "hoops", "has", "lost", "its", "cover", "legs", "load", "loss", "length"}
    assert [notice.text for notice in file.notices if left_in_english(notice.text) - quoted] == []


def dressed(rows, dress):
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(Sheet1=rows)))
    dress(book.active)
    book.save(content := io.BytesIO())
    return member_file.read(content.getvalue(), "book.xlsx")


def strike(*ranges):
    def dress(sheet):
        for cells in ranges:
            for cell in (cell for row in sheet[cells] for cell in row):
                cell.font = Font(strike=True)

    return dress


def hide_row_3(sheet):
    sheet.row_dimensions[3].hidden = True


WIDE = [*P2[:7], "D13@450", *P2[8:]]
DITTO = ["P3", *P1[1:7], "〃", *P1[8:]]


@pytest.mark.parametrize("dress", [strike("A3:K3"), strike("H3:H3"), hide_row_3])
def test_a_ditto_mark_under_a_value_that_is_gone_is_refused(dress):
    with pytest.raises(InvalidInput, match=r"row 4, column H, 'P3', hoop_size: It repeats the cell above"):
        dressed([HEAD, P1, WIDE, DITTO], dress)


def test_but_not_where_both_readings_agree():
    assert dressed([HEAD, P1, P2, DITTO], strike("A3:K3")).members[1]["hoop_spacing_mm"] == 300


def test_a_bridge_named_in_a_struck_row_does_not_hand_its_piers_to_the_bridge_before():
    rows = [[*HEAD, "橋梁名", "地盤種別"], [*P1, "A橋", "I"], [*P1, "B橋", "III"], P2]
    with pytest.raises(InvalidInput, match="row 4, column L, 'P2', building: It repeats"):
        dressed(rows, strike("A3:K3"))


def test_a_needed_cell_that_is_struck_out_is_named_as_that():
    with pytest.raises(InvalidInput, match=r"cover_mm: Missing\. Its cell is struck out"):
        dressed([HEAD, P1], strike("E2:E2"))


def test_a_struck_cell_is_found_where_members_stand_in_columns():
    rows = list(zip([*HEAD, "Hoop legs"], [*P1, 6], [*P2, 4], strict=True))
    first, second = dressed(rows, strike("B12:B12")).members
    assert ("hoop_legs" in first, second["hoop_legs"]) == (False, 4)
    assert first["import_warnings"] == ["In the column 'Hoop legs', '6' is struck out, and so left out."]


@pytest.mark.parametrize("hiding", [{"hidden": True}, {"width": 0.001}])
def test_of_two_columns_for_one_field_the_one_in_sight_is_read(hiding):
    def dress(sheet):
        vars(sheet.column_dimensions["H"]).update(hiding)

    [member] = dressed([[*HEAD, "帯鉄筋"], [*P1, "D13@450"]], dress).members
    assert member["hoop_spacing_mm"] == 450
    assert member["import_warnings"] == ["The column '帯鉄筋' is hidden, and so passed over."]


def test_striking_by_a_conditional_format_gets_a_warning():
    def dress(sheet):
        sheet.conditional_formatting.add("A2:K2", FormulaRule(["TRUE"], font=Font(strike=True)))

    assert "conditional format may strike" in dressed([HEAD, P1], dress).warnings[0]


def test_a_zero_that_the_sheet_does_not_show_gets_a_warning():
    def dress(sheet):
        sheet.sheet_view.showZeros = False

    rows = table({"上部工重量(kN)": 0, "地盤種別": "I"})
    assert any("its format does not show" in text for text in dressed(rows, dress).warnings)


@pytest.mark.parametrize(
    ("changes", "field", "expected"),
    [
        ({"死荷重反力(kN)": "4900¹"}, "deck_load_kn", 4900),
        ({"死荷重反力(kN)": "4900※²"}, "deck_load_kn", 4900),
        ({"帯鉄筋": "D16@30cm¹"}, "hoop_spacing_mm", 300),
        ({"帯鉄筋": "D16@150³"}, "hoop_spacing_mm", 150),
        ({"σck(N/mm2)": "24 N/mm²"}, "fc_mpa", 24),
        ({"高さ(m)": None, "高さ(m)²": 7}, "height_mm", 7000),
        *(({"死荷重反力(kN)": cell}, None, None) for cell in ("10³", "4.9×10³", "49²00", "¹4900", "490₁")),
        ({"帯鉄筋": "D16¹@150"}, None, None),
    ],
)
def test_a_raised_digit_is_no_digit(changes, field, expected):
    if field:
        assert dressed(table(changes), strike()).members[0][field] == expected
    else:
        with pytest.raises(InvalidInput, match="A raised or lowered digit"):
            dressed(table(changes), strike())


def test_a_ditto_mark_reaches_over_a_repeated_header_and_is_never_dropped():
    head, cut = [*HEAD, "段落し位置(m)"], [*P1, 3]
    file = dressed([head, cut, ["Sheet 2 of 2"], head, [*P2, "〃"]], strike())
    assert [member["cutoff_height_mm"] for member in file.members] == [3000, 3000]
    for rows in ([head, [*P1, "〃"]], [head, cut, P2, ["P3", *P1[1:], "〃"]]):
        with pytest.raises(InvalidInput, match="which has no value"):
            dressed(rows, strike())
    with pytest.raises(InvalidInput, match="points at another field"):
        dressed(list(zip(HEAD, P1, [*P2[:8], "同上", *P2[9:]], strict=True)), strike())


@pytest.mark.parametrize(
    ("header", "value", "code", "field", "expected"),
    [
        ("直径(mm)", 2000, '0" ×"', "diameter_mm", 2000),
        ("直径(mm)", 2000, "(#,##0)", "diameter_mm", 2000),
        ("主鉄筋", 32, '"-D"0', "bar_size", "D32"),
        ("死荷重反力", 500, '[=0]"-";0" tf"', "deck_load_kn", 4903.325),
        ("死荷重反力", 500, "#,##0 [$tf]", "deck_load_kn", 4903.325),
        ("死荷重反力(kN)", 500, '"W="0"tf"', None, "format shows tf"),
    ],
)
def test_a_format_may_decorate_a_number(header, value, code, field, expected):
    rows = table({"死荷重反力(kN)": None if "反力" in header else 4900, "bar_count": 48} | {header: value})

    def dress(sheet):
        sheet.cell(2, rows[0].index(header) + 1).number_format = code

    if field:
        assert dressed(rows, dress).members[0][field] == expected
    else:
        with pytest.raises(InvalidInput, match=expected):
            dressed(rows, dress)


def test_an_old_workbook_whose_sectors_loop_is_refused():
    with pytest.raises(InvalidInput, match="damaged"):
        member_file.read((ROOT / "tests/data/uploads/looping.xls").read_bytes(), "looping.xls")
