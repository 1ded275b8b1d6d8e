"""Other ways of writing a table than the samples', and the misreadings that each invites."""

import io
import json
import zipfile

import openpyxl
import pytest
import xlwt

from mechanics import InvalidInput, assess
from mechanics.members import bars
from projects.files import headers, member_file, writer
from tests.installation import ROOT
from tests.members import beam, circle
from tests.projects.test_sample_workbooks import left_in_english
from tests.projects.test_spreadsheets import as_csv, as_xlsx

PIER = {
    "橋脚名": "P1",
    "形状": "円形",
    "直径(mm)": 2000,
    "高さ(m)": 7.5,
    "かぶり(mm)": 70,
    "主鉄筋": "48-D32",
}
PIER |= {
    "主鉄筋材質": "SD295",
    "帯鉄筋": "D16@300",
    "帯鉄筋材質": "SD295",
    "σck(N/mm2)": 24,
    "死荷重反力(kN)": 4900,
}
HEAD, P1 = list(PIER), list(PIER.values())
P2 = ["P2", *P1[1:]]
NO_UNIT = {"死荷重反力(kN)": None, "死荷重反力": 500}


def table(changes):
    row = {header: cell for header, cell in (PIER | changes).items() if cell is not None}
    return [list(row), list(row.values())]


def read(rows, **others):
    file = member_file.read(as_xlsx(Sheet1=rows, **others), "book.xlsx")
    return file.members


def refusal(rows, **others):
    with pytest.raises(InvalidInput) as refused:
        read(rows, **others)
    quoted = {"asce", "loss", "tons", "fcu", "spacing", "spectrum"}
    assert left_in_english(refused.value.problems[0].message) <= quoted
    return str(refused.value)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"帯鉄筋": None, "Hoops (cm)": "Ø12/50"}, {"hoop_size": "Ø12", "hoop_spacing_mm": 500}),
        ({"帯鉄筋": "No. 4 at 12"}, {"hoop_size": "#4", "hoop_spacing_mm": 304.8}),
        ({"帯鉄筋": '#5 @ 3 1/2"'}, {"hoop_spacing_mm": 88.9}),
        ({"帯鉄筋": "15M@300", "帯鉄筋材質": "400W"}, {"hoop_size": "15M", "hoop_grade": "400W"}),
        *(({"主鉄筋": words}, {"bar_count": 24, "bar_size": "#11"}) for words in ("(24) #11", "24 No. 11")),
        ({"主鉄筋": "D32-48EA", "主鉄筋材質": "SD400"}, {"bar_count": 48, "bar_grade": "SD400"}),
        ({"主鉄筋": "48HA32", "主鉄筋材質": 460}, {"bar_size": "H32", "fy_mpa": 460}),
        ({"主鉄筋": "D32@125 1.5段"}, {"bar_count": 45, "bar_rows": 2, "inner_row_fraction": 0.5}),
        ({"高さ(m)": "25'-6\""}, {"height_mm": 7772.4}),
        ({"σck(N/mm2)": "C25/30"}, {"fc_mpa": 25}),
        ({"死荷重反力(kN)": None, "軸力 N": 5200}, {"axial_load_kn": 5200}),
        ({"Wu": 12_000, "地盤種別": "Ⅲ種"}, {"deck_weight_kn": 12_000, "spectrum": "jra_ground3"}),
        ({"No.": 7, "梁高(mm)": 2500}, {"name": "P1", "tags": {"No.": "7", "梁高(mm)": "2500"}}),
    ],
)
def test_what_is_read(changes, expected):
    [member] = read(table(changes))
    assert {field: member[field] for field in expected} == expected
    assert [text for text in member.get("import_warnings", ()) if left_in_english(text)] == []


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        *(
            (table({header: 9}), "not understood, and looks like")
            for header in ("Wd", "内径(mm)", "Section loss (%)", "帯鉄筋(上部)")
        ),
        *(
            (table({"その他": cell}), "not understood, and looks like")
            for cell in ("D16@150", "II種", "530 tf", "中空")
        ),
        (table({"帯鉄筋": "#10@150"}), "For the soft-metric #10"),
        (table({"帯鉄筋": "φ6/30"}), "is it in cm?"),
        (table({"帯鉄筋": "Ø8", "Hoop spacing": 20}), "is it in cm?"),
        (table({"帯鉄筋": "12T16@150"}), "Write one size and one spacing"),
        (table({"σck(N/mm2)": "fcu=30"}), "a cube's strength"),
        (table({"直径(mm)": "R=1000"}), "Text where a number is needed"),
        (table({"地盤種別": "C"}), "Eurocode's or ASCE's"),
        (
            table({"かぶり(mm)": None, "cover (in)": 2, "主鉄筋": 11, "bar_count": 24}),
            "may be bar numbers or mm",
        ),
        (table(NO_UNIT | {"σck(N/mm2)": None, "σck(kgf/cm2)": 240}), "also uses kgf/cm2"),
        *(
            ([[title], *table(NO_UNIT)], "The column has no unit")
            for title in ("All loads in tons", "諸元（tf表示）", "重力単位系", "(kN, tf)")
        ),
        ([["橋梁名", "川端橋", "上部工重量(kN)", 12_000], HEAD, P1], "This note gives a figure"),
        ([["川端橋 橋脚諸元 上部工重量 12000kN"], HEAD, P1], "This note gives a figure"),
        ([HEAD, P1, P2, ["※P2のみI種地盤"]], "This note gives a figure"),
        ([HEAD, P1, [*[None] * 7, "D16@450"]], "This note gives a figure"),
        ([HEAD, P1, [*[None] * 10, 9000]], "A figure stands alone"),
        ([["フーチング  σck=30"], *table({"σck(N/mm2)": None})], "fc_mpa: Missing"),
    ],
)
def test_what_would_be_misread_is_refused(rows, said):
    assert said in refusal(rows)


def test_weights_on_a_sheet_of_their_own_are_not_dropped():
    assert "has no members, but" in refusal([HEAD, P1], 重量=[["橋脚名", "上部工重量(kN)"], ["P1", 12_000]])
    assert "has no members, but" in refusal([HEAD, P1], 条件=[["地盤種別", "II種"]])


def test_a_refusal_leads_with_the_columns_and_names_each_missing_field_once():
    head = [{"高さ(m)": "Höhe", "かぶり(mm)": "Deckung"}.get(title, title) for title in HEAD]
    first, *missing = refusal([head, *([f"P{i}", *P1[1:]] for i in range(40))]).splitlines()
    assert "these columns were not understood: 'Höhe', 'Deckung'" in first
    assert [line.split(", ")[3].split(":")[0] for line in missing] == ["height_mm", "cover_mm"]


I, III = "jra_ground1", "jra_ground3"  # noqa: E741


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            [["A橋"], HEAD, P1, ["地盤種別：I種"], [], ["B橋"], HEAD, P1, ["地盤種別：III種"]],
            [("A橋", I), ("B橋", III)],
        ),
        (
            [HEAD, ["A橋"], P1, ["地盤種別：I種"], ["B橋"], P1, ["地盤種別：III種"]],
            [("A橋", I), ("B橋", III)],
        ),
        (
            [["A橋"], ["地盤種別：I種"], HEAD, P1, [], ["B橋"], ["III種地盤"], HEAD, P1],
            [("A橋", I), ("B橋", III)],
        ),
        (
            [["Mill Bridge"], ["Ground class: I"], HEAD, P1, [], ["Elm Creek"], HEAD, P1],
            [("Mill Bridge", I), ("Elm Creek", None)],
        ),
        ([["A橋 (地盤種別 III)"], HEAD, P1], [("A橋", III)]),
        ([["橋梁名", "A橋", "地盤種別", "I種"], HEAD, P1, P2, [*[None] * 10, 9800]], [("A橋", I)] * 2),
        ([[*HEAD, "橋梁名", "地盤種別"], [*P1, "A橋", "III"], P2], [("A橋", III)] * 2),
    ],
)
def test_each_pier_gets_its_own_structure_and_ground(rows, expected):
    assert [(member["building"], member.get("spectrum")) for member in read(rows)] == expected


def test_a_total_of_bars_in_several_rows_is_queried():
    changes = {"形状": "矩形", "直径(mm)": None, "断面": "3000x2000", "主鉄筋": "96-D32", "段数": 2}
    assert any("that of each row" in text for text in read(table(changes))[0]["import_warnings"])


def test_three_tiers_keep_the_footing_apart_from_the_column():
    rows = [
        ["橋脚名", "柱", "", "", "", "", "", "", "", "フーチング", "", "材料", "荷重"],
        [
            "",
            "断面寸法(m)",
            "",
            "高さ(m)",
            "かぶり(mm)",
            "主鉄筋",
            "",
            "帯鉄筋",
            "",
            "幅(m)",
            "高さ(m)",
            "σck",
            "軸力(tf)",
        ],
        ["", "直角方向", "橋軸方向", "", "", "配筋", "材質", "配筋", "材質", "", "", "", ""],
        ["P1", 3, 2, 8, 70, "D32@125", "SD30", "D16@300", "SD30", 9, 2.5, 21, 530],
    ]
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(Sheet1=rows)))
    for cells in ("A1:A3", "B1:I1", "J1:K1", "B2:C2", "D2:D3", "E2:E3", "F2:G2", "H2:I2"):
        book.active.merge_cells(cells)
    book.save(content := io.BytesIO())
    [member] = member_file.read(content.getvalue(), "book.xlsx").members
    assert [member[field] for field in ("width_mm", "depth_mm", "height_mm", "bars_per_end_face")] == [
        3000,
        2000,
        8000,
        23,
    ]
    assert member["tags"] == {"フーチング 幅(m)": "9", "フーチング 高さ(m)": "2.5"}


def test_a_fault_among_members_in_columns_is_placed_as_the_user_sees_it():
    rows = list(zip(HEAD, P1, [*P2[:4], 900, *P2[5:]], strict=True))
    with pytest.raises(InvalidInput, match="row 5, column C, 'P2', cover_mm"):
        member_file.read(
            as_csv(rows, ";", "utf-16").replace("7.5".encode("utf-16-le"), "7,5".encode("utf-16-le")), "m.csv"
        )


def test_a_beam_schedule():
    head = [
        "Beam",
        "Size (mm)",
        "Effective depth (mm)",
        "Top bars",
        "Bottom bars",
        "Links",
        "Grade",
        "Link grade",
        "Concrete",
    ]
    [member] = read(
        [head, ["G1", "350x700", 640, "3-D25", "4/2-D25", "R10-200", "B500B", "Grade 250", "C25/30"]]
    )
    assert (member["kind"], member["top_bar_count"], member["bottom_inner_bar_count"]) == ("beam", 3, 2)
    assert (member["depth_mm"], member["stirrup_size"], member["stirrup_spacing_mm"]) == (700, "R10", 200)


@pytest.mark.parametrize(
    ("header", "value", "code", "field", "expected"),
    [
        ("死荷重反力", 500, '#,##0"tf/基"', "deck_load_kn", 4903.325),
        ("死荷重反力", 500, r"0\ \t\f_);[Red]\-0", "deck_load_kn", 4903.325),
        ("死荷重反力", 4_900_000, '#,##0," kN"', "deck_load_kn", 4900),
        ("死荷重反力", 500, '0" tons"', None, "tons does not suit"),
        ("死荷重反力(kN)", 500, '0" tf"', None, "format shows tf, but the column is in kN"),
        ("bar_loss_percent", 0.1, "0%", "bar_loss_percent", 10),
    ],
)
def test_a_number_format_counts(header, value, code, field, expected):
    rows = table({"死荷重反力(kN)": None if "反力" in header else 4900} | {header: value})
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(Sheet1=rows)))
    book.active.cell(2, rows[0].index(header) + 1).number_format = code
    book.save(content := io.BytesIO())
    if field:
        assert member_file.read(content.getvalue(), "book.xlsx").members[0][field] == expected
    else:
        with pytest.raises(InvalidInput, match=expected):
            member_file.read(content.getvalue(), "book.xlsx")


def as_xls(head, row):
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet1")
    for number, cells in enumerate([head, row, ["Old", *row[1:]]]):
        for index, cell in enumerate(cells):
            sheet.write(
                number, index, cell, xlwt.easyxf(num_format_str='0" tf"' if cell == 500 else "General")
            )
    sheet.row(2).hidden = True
    book.save(content := io.BytesIO())
    return content.getvalue()


def as_ods(head, row):
    def line(cells, marks=""):
        typed = (
            f"<t:table-cell><x:p>{cell}</x:p>"
            if isinstance(cell, str)
            else f'<t:table-cell o:value-type="float" o:value="{cell}">'
            f"<x:p>{cell}{' tf' * (cell == 500)}</x:p>"
            for cell in cells
        )
        rest = '<t:table-cell t:number-columns-repeated="16000"/>'
        return f"<t:table-row {marks}>{'</t:table-cell>'.join([*typed, rest])}</t:table-row>"

    rows = (
        line(head)
        + line(row)
        + line(["Old", *row[1:]], 't:visibility="collapse"')
        + line([], 't:number-rows-repeated="1048000"')
    )
    spaces = (
        f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"'
        for k, v in (("o", "office"), ("t", "table"), ("x", "text"))
    )
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml", f'<o:body {" ".join(spaces)}><t:table t:name="Sheet1">{rows}</t:table></o:body>'
        )
    return content.getvalue()


@pytest.mark.parametrize("saved", [as_xls, as_ods])
def test_older_and_open_workbooks_keep_their_formats_and_hidden_rows(saved):
    [member] = member_file.read(saved(*table(NO_UNIT)), "book").members
    assert member["deck_load_kn"] == 4903.325
    assert member["import_warnings"] == ["Hidden, and so passed over: row 3 (Old)."]


def test_the_table_in_the_manual_is_read():
    page = (writer.EXAMPLE.parents[1] / "docs" / "spreadsheets.md").read_text("utf-8")
    head, _, *rows = [line.split("|")[1:-1] for line in page.splitlines() if line.startswith("|")][:4]
    members = member_file.read(as_csv([head, *rows]), "m.csv").complete()
    assert [(one["building"], one["spectrum"], one["tags"]) for one in members] == [
        ("Kawabata", "jra_ground2", {"Route": "R9"})
    ] * 2


@pytest.mark.parametrize(
    ("size", "grade", "diameter", "strength", "surface"),
    [
        ("#8", "ASTM A615 Gr. 60", 25.4, 414, "deformed"),
        ("25M", "400W", 25.2, 400, "deformed"),
        ("ø20", "B500B", 20, 500, "deformed"),
        ("Ø20", "FeB32k", 20, 315, "plain"),
        ("R20", "Grade 250", 20, 250, "plain"),
        ("Φ25", "HRB400E", 25, 400, "deformed"),
        ("φ25", "SD295A", 25, 295, "plain"),
        ("HD22", "SD400", 22.2, 400, "deformed"),
    ],
)
def test_python_takes_the_names_that_a_file_does(size, grade, diameter, strength, surface):
    named = {"bar_diameter_mm": None, "fy_mpa": None, "bar_size": size, "bar_grade": grade}
    used = assess(circle(lap_length_mm=900) | named, verdict_only=True)["defaults"]
    assert (used["bar_diameter_mm"], used["fy_mpa"], used["bar_surface"]) == (diameter, strength, surface)


def test_only_japanese_stirrups_are_counted_above_their_grade():
    def strength(**steel):
        return assess(beam(**{"fyt_mpa": None} | steel), verdict_only=True)["seismic"]["qsu_kn"]

    assert strength(stirrup_grade="SD300") == strength(fyt_mpa=300) < strength(stirrup_grade="SD295")
    assert bars.strength_of("SD30") == 295


def heights(*columns):
    others = {title: cell for title, cell in PIER.items() if "高" not in title}
    row = others | dict(columns)
    [pier] = read([list(row), list(row.values())])
    return {
        name: pier[name] for name in ("height_mm", "column_height_mm", "footing_thickness_mm") if name in pier
    }


@pytest.mark.parametrize("title", ["Column height (mm)", "column_height_mm"])
def test_a_columns_height_is_that_to_the_soffit_only_beside_the_piers_height(title):
    assert heights((title, 9000)) == {"height_mm": 9000}
    assert heights((title, 7500), ("Height (m)", 9)) == {"height_mm": 9000, "column_height_mm": 7500}


def test_a_footings_thickness_is_read_only_with_its_unit():
    assert heights(("Height (m)", 9), ("Footing thickness", 1.5)) == {"height_mm": 9000}
    assert heights(("Height (m)", 9), ("Footing thickness (m)", 1.5))["footing_thickness_mm"] == 1500


def test_every_label_of_an_earlier_release_still_heads_its_field():
    earlier = json.loads((ROOT / "tests" / "data" / "labels-0.2.0.json").read_bytes())
    for kind, fields in earlier.items():
        for field, labels in fields.items():
            assert [headers.parse(label).fields[kind] for label in labels] == [field, field]
