"""Workbooks that were misread, or could not be read, and the mappings by which any can be."""

import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from mechanics import InvalidInput, assess
from projects.files import mapping, member_file
from projects.files.mapping import ColumnMap
from projects.files.questions import Question
from projects.models import Pier
from tests.assessments.test_japanese import english_in
from tests.installation import ROOT
from tests.projects.test_layouts import HEAD, NO_UNIT, P1, P2, table
from tests.projects.test_sample_workbooks import left_in_english
from tests.projects.test_spreadsheets import as_csv, as_xlsx

FOLDER = ROOT / "tests" / "data" / "offices"
CHINESE = ["纵筋等级=bar_grade", "箍筋等级=hoop_grade", "混凝土=fc_mpa"], ["fc_mpa:C30=24", "fc_mpa:C40=32"]
OFFICES = {
    "office-chinese.xlsx": CHINESE,
    "office-floors.xlsx": (["階=building"], []),
    "office-italian.xlsx": (["N=axial_load_kn", "Staffe=hoop_size:cm"], []),
    "office-ledger.xlsx": ([], []),
    "office-road.xlsx": ([], []),
    "office-us.xlsx": ([], []),
}
QUOTED = re.compile(r"(?<![a-z])'.+?'(?![a-z])")
US_SIZES = ["Top bar size=top_bar_size:#", "Bottom bar size=bottom_bar_size:#"]
# The mappings, what the last member then has, and a part of its warning.
READ = {
    "cell-comment.xlsx": ([], {"hoop_size": "D22"}, "'Survey: hoops are D13@300, not as drawn'"),
    "computed-header.csv": (["Computed lap length=lap_length_mm"], {"lap_length_mm": 500}, None),
    "ditto-marks.xlsx": ([], {"name": "P6", "hoop_size": "D16", "hoop_spacing_mm": 150}, None),
    "footnote-mark.xlsx": ([], {"deck_load_kn": 2200}, "footnote's mark"),
    "formula-zero-rows.xlsx": ([], {"name": "P1"}, "rows of zeros: row 3 (0), 4 (0)"),
    "hidden-column.xlsx": ([], {"hoop_legs": 6}, "'Hoop legs' is hidden"),
    "mapped-cube.xlsx": (["Rck=fc_mpa"], {"fc_mpa": 24.9}, "cube's strength"),
    "mapped-dan.xlsx": (["N=deck_load_kn"], {"deck_load_kn": 220}, None),
    "mapped-per-bearing.xlsx": (["Deck load=deck_load_kn:4 kN"], {"deck_load_kn": 2200}, "multiplied by 4"),
    "name-in-number-format.xlsx": ([], {"name": "P2"}, None),
    "one-steel-grade.xlsx": ([], {"hoop_grade": "SD345"}, "One steel is given, SD345"),
    "same-name-two-floors.xlsx": (["Floor=building"], {"name": "T1", "building": "2F"}, None),
    "spacing-50-cm.xlsx": (["Stirrups=stirrup_size:cm"], {"stirrup_spacing_mm": 500}, "in cm, as mapped"),
    "struck-cell.xlsx": ([], {"hoop_legs": None}, "'6' is struck out"),
    "struck-digit.xlsx": ([], {"hoop_legs": 2}, "'4' is struck out"),
    "struck-row.xlsx": ([], {"name": "P1 rev.B"}, "Struck out, and so passed over: row 2 (P1)"),
    "text-thousands.xlsx": ([], {"deck_load_kn": 2200}, None),
    "us-bar-number-inches.xlsx": (US_SIZES, {"top_bar_size": "#10"}, "US bar numbers"),
    "us-bar-number.xlsx": (US_SIZES, {"bottom_bar_size": "#10"}, "US bar numbers"),
    "us-bar-spacing-cm.xlsx": (["Hoops=hoop_size:cm"], {"hoop_spacing_mm": 200}, "in cm, as mapped"),
}
ASKED = {
    "computed-header.csv": "looks like a defect",
    "mapped-per-bearing.xlsx": "The header says '/bearing'",
    "office-side-by-side.xlsx": "column N: Two tables stand side by side",
    "same-name-two-floors.xlsx": "'Floor=building'",
    "spacing-50-cm.xlsx": "may be in cm or in mm",
    "us-bar-number-inches.xlsx": "may be bar numbers or mm",
    "us-bar-number.xlsx": "may be bar numbers or mm",
    "us-bar-spacing-cm.xlsx": "is it in cm?",
}


def read(source, rules=(), value_rules=(), **remembered):
    """From a sample's name, or from rows."""
    content = (FOLDER / source).read_bytes() if isinstance(source, str) else as_xlsx(Sheet1=source)
    column_map = ColumnMap(mapping.parse(rules), asked_values=mapping.parse_values(value_rules), **remembered)
    return member_file.read(content, source if isinstance(source, str) else "b.xlsx", column_map=column_map)


def refused(source, *rules, **remembered):
    with pytest.raises(InvalidInput) as refusal:
        read(source, *rules, **remembered)
    return refusal.value


def warnings_of(file):
    return " ".join(file.members[-1].get("import_warnings", ()))


def assert_translated(text):
    assert left_in_english(text) - english_in(" ".join(QUOTED.findall(text))) <= {"tons"}, text


def test_every_sample_is_listed():
    assert {path.name for path in FOLDER.iterdir()} == {*OFFICES, *READ, *ASKED, "office-values.json"}


@pytest.mark.parametrize("name", OFFICES)
def test_an_offices_workbook_is_read_by_mappings_alone(name):
    expected = json.loads((FOLDER / "office-values.json").read_bytes())[name]
    file = read(name, *OFFICES[name])
    for member, right in zip(file.complete(), expected, strict=True):
        member["name"] = member["name"].translate(str.maketrans("Ｐ１２３", "P123"))
        right = {"building" if field == "floor" else field: value for field, value in right.items()}
        for field, value in right.items():
            assert member[field] == (value if isinstance(value, str) else pytest.approx(value, rel=2e-4))
        assert assess(member, verdict_only=True)["verdict"] != "error"
    for notice in file.notices:
        assert_translated(notice.text)


@pytest.mark.parametrize("name", READ)
def test_a_sample_is_read_rightly(name):
    rules, expected, warning = READ[name]
    file = read(name, rules)
    assert {field: file.members[-1].get(field) for field in expected} == expected
    assert warning is None or warning in warnings_of(file)
    for notice in file.notices:
        assert_translated(notice.text)


@pytest.mark.parametrize("name", ASKED)
def test_a_sample_with_two_readings_is_asked_about(name):
    assert ASKED[name] in str(refused(name))


@pytest.mark.parametrize("name", ["computed-header.csv", "spacing-50-cm.xlsx", "us-bar-number.xlsx"])
def test_the_member_that_passed_by_a_misreading_fails(name):
    [member] = read(name, READ[name][0]).complete()
    assert assess(member, verdict_only=True)["verdict"] == "fail"


IN_CM = {"かぶり(mm)": None, "かぶり(cm)": 7}
BEAM = {"Mark": "G1", "b/h (cm)": "30/60", "Effective depth (cm)": 56, "Bottom bars": "4Ø20"}
BEAM |= {"Links": "Ø8/20cm", "Grade": "B500B", "f'c (MPa)": 25}
IN_METRES = {
    "b/h (cm)": None,
    "b/h (m)": "0.3/0.6",
    "Effective depth (cm)": None,
    "Effective depth (m)": 0.56,
}
LONG = "Reaction of the superstructure under permanent actions, as the design office worked it out in 1972"


def beam(changes):
    row = {header: cell for header, cell in (BEAM | changes).items() if cell is not None}
    return [list(row), list(row.values())]


QUESTIONS = [
    *((name, [], {}) for name in ASKED if name not in ("computed-header.csv", "office-side-by-side.xlsx")),
    (table(NO_UNIT | {"σck(N/mm2)": None, "σck(kgf/cm2)": 240}), [], {}),
    (table(NO_UNIT | {"σck(N/mm2)": None, "f'c (psi)": 3500}), [], {}),
    (table(IN_CM | {"高さ(m)": None, "高さ": 750}), [], {}),
    (table(IN_CM | {"帯鉄筋": "D16@60"}), [], {}),
    (table(IN_CM | {"主鉄筋": "D32@12.5"}), [], {}),
    (table({"帯鉄筋": "Ø8", "Hoop spacing": 20}), [], {}),
    (table({"帯鉄筋": 'Ø3/8"@20'}), [], {}),
    (table({"帯鉄筋": 'Ø3/8"@0.20'}), [], {}),
    (table({"かぶり(mm)": None, "cover (in)": 2, "主鉄筋": 1.27, "bar_count": 24}), [], {}),
    (table({"主鉄筋": 11, "bar_count": 24, "主鉄筋材質": 60}), [], {}),
    (table({"hoop_leg": 4}), [], {}),
    (table({"Height (m)": 7.5}), [], {}),
    ([[*HEAD, "高さ(m)"], [*P1, 9]], [], {}),
    (table({"死荷重反力(kN)": None, "Nd (kN)": 4900}), [], {"Nd": "deck_load_kn:tf"}),
    (table({"死荷重反力(kN)": None, "Nd (×10 kN)": 490}), ["Nd=deck_load_kn"], {}),
    (table({"死荷重反力(kN)": None, "Nd in tons": 490}), ["Nd in tons=deck_load_kn"], {}),
    (table({"死荷重反力(kN)": None, "1支承当り反力(tf)": 120}), ["1支承当り反力=deck_load_kn"], {}),
    (
        table(IN_CM | {"死荷重反力(kN)": None, LONG: 490, "Note": "x", "Wu (tf)": 490, "地盤": "I"}),
        [f"{LONG}=deck_load_kn"],
        {},
    ),
    (beam({"Links": "Ø8/50"}), [], {}),
    (beam({"Links": None, "Links (mm)": "Ø8/50"}), [], {}),
    ([["Misure in cm"], *beam(IN_METRES | {"Links": "Ø8@50"})], [], {}),
    (beam(IN_METRES | {"Links": "Ø8@50"}), [], {}),
    ([["All dimensions in cm"], *beam({"Links": "Ø8/50"})], [], {"Links": "auto:mm"}),
    *(([[title], HEAD, P1], [], {}) for title in ("Values per bearing", "1支承当たり")),
    ([HEAD, P1, ["Loads are in kN per bearing"]], [], {}),
    ([["Strengths: Rck"], *table({"σck(N/mm2)": None, "Concrete (MPa)": 30})], [], {}),
    *(
        (table({"死荷重反力(kN)": None, header: 490}), [f"{header}=deck_load_kn"], {})
        for header in ("Nd, one bearing (kN)", "Nd (kN/beam)", "Nd (kN, each)", "Nd (Mp)")
    ),
    *(
        (table({"死荷重反力(kN)": None, header: 490}), [], {"Nd": "deck_load_kn:4 kN"})
        for header in ("Nd (tf/pier)", "Nd (tf, SLS)", "Nd (Mp)", "Nd (total)")
    ),
    (beam({"Links": "Ø8", "Link spacing": 20}), [], {}),
    (beam({"b/h (cm)": None, "b/h": "30/60"}), [], {}),
]


@pytest.mark.parametrize(("source", "rules", "remembered"), QUESTIONS)
def test_the_mappings_that_a_refusal_advises_work_when_followed(source, rules, remembered):
    questions = [
        one for one in refused(source, rules, remembered=remembered).problems if isinstance(one, Question)
    ]
    advice = [re.findall(r"(?:as in|with|meant:|/) '([^']+=[^']+)'", one.message) for one in questions]
    assert advice and all(advice)
    for question in questions:
        assert "=" not in question.on_page
        assert_translated(question.message)
        assert_translated(question.on_page)
    first = [options[0] for options in advice]
    assert read(source, [*rules, *first], remembered=remembered).members
    for place, options in enumerate(advice):
        for option in options[1:]:
            assert read(source, [*rules, *first[:place], option, *first[place + 1 :]], remembered=remembered)


@pytest.mark.parametrize(
    ("rows", "rules", "expected"),
    [
        (beam({}), [], {"width_mm": 300, "depth_mm": 600, "stirrup_grade": "B500"}),
        (beam({"Links": "□-D10@200"}), [], {"stirrup_size": "D10", "stirrup_legs": 2}),
        (beam({"Links": "Ø8/12,5"}), ["Links=auto:cm"], {"stirrup_spacing_mm": 125}),
        (beam({"Links": "Ø8/150"}), [], {"stirrup_spacing_mm": 150}),
        (beam({"Links": 'Ø3/8"@20cm'}), [], {"stirrup_size": "#3", "stirrup_spacing_mm": 200}),
        (beam({"Links": '⅜" @ 0.20m'}), [], {"stirrup_size": "#3", "stirrup_spacing_mm": 200}),
        (beam({"Bottom bars": '4Ø3/4"'}), [], {"bottom_bar_size": "#6", "bottom_bar_count": 4}),
        (beam({"Bottom bars": '3 Ø 1"'}), [], {"bottom_bar_size": "#8", "bottom_bar_count": 3}),
        (beam({"Bottom bars": '2Ø1 3/8"'}), [], {"bottom_bar_size": "#11", "bottom_bar_count": 2}),
        (beam({"Bottom bars": '4-5/8"Ø'}), [], {"bottom_bar_size": "#5", "bottom_bar_count": 4}),
        (table({"帯鉄筋": '#5 @ 3½"'}), [], {"hoop_spacing_mm": 88.9}),
        (table({"主鉄筋材質": None, "主鉄筋材質(kgf/mm2)": 40}), [], {"fy_mpa": 392.266}),
        (table({"主鉄筋": None, "Bar size (#)": 11, "bar_count": 24}), [], {"bar_size": "#11"}),
        (table({"σck(N/mm2)": None, "fcu (MPa)": 30}), [], {"fc_mpa": 24}),
        (table({"σck(N/mm2)": None, "Rck": "C25/30"}), [], {"fc_mpa": 25}),
        (table({"Rck (MPa)": 30}), [], {"fc_mpa": 24, "tags": {"Rck (MPa)": "30"}}),
        (table({"かぶり(mm)": None, "Слой, см": 7}), ["Слой=cover_mm"], {"cover_mm": 70}),
        (table({"Test date": "1990", "test_peak_kn": 1}), [], {"tags": {"Test date": "1990"}}),
        (
            [[*HEAD[:5], "Ø", "n", HEAD[6], "Ø", "e", *HEAD[8:]], [*P1[:5], 32, 48, P1[6], 16, 300, *P1[8:]]],
            ["Ø=bar_size", "n=bar_count", "Ø (I)=hoop_size", "e=hoop_spacing_mm"],
            {"bar_diameter_mm": 32, "hoop_diameter_mm": 16},
        ),
    ],
)
def test_what_is_read(rows, rules, expected):
    [member] = read(rows, rules).members
    assert {field: member.get(field) for field in expected} == expected


@pytest.mark.parametrize(
    "changes",
    [
        {"帯鉄筋材質": None},  # the one grade is the main bars'
        {"帯鉄筋材質": None, "主鉄筋材質": None, "鉄筋材質": "SD345", "帯鉄筋": "φ13@300"},
    ],
)
def test_hoops_are_not_given_a_steel_that_is_not_theirs(changes):
    assert "fyt_mpa: Missing" in str(refused(table(changes)))


def test_a_deck_of_2_kn_is_asked_about_even_where_the_sheet_has_decimal_commas():
    assert "Ambiguous" in str(refused(table({"高さ(m)": "7,5", "死荷重反力(kN)": "2,200"})))


@pytest.mark.parametrize(
    "rows",
    [
        table({"死荷重反力(kN)": None, "Nd (kN)": 4900}),
        table({"死荷重反力(kN)": None, "Nd, kN": 4900}),
        [["(単位: mm, kN)"], *table({"死荷重反力(kN)": None, "Nd": 4900})],
        [[*HEAD[:-1], "Nd"], [None] * 10 + ["kN"], P1],
    ],
)
def test_a_remembered_unit_stops_at_a_sheet_that_says_another_and_a_mapped_one_says_so(rows):
    assert "remembers this column in tf, but this sheet says kN" in str(
        refused(rows, remembered={"Nd": "deck_load_kn:tf"})
    )
    assert "The sheet itself says kN" in warnings_of(read(rows, ["Nd=deck_load_kn:tf"]))


def test_a_mapping_that_overrules_a_header_says_so():
    rows = table({"死荷重反力(kN)": None, "Nd (max)": 4900, "Lap length (mm)": 900, "Zone factor": 0.7})
    said = warnings_of(read(rows, ["Nd=deck_load_kn", "Lap length=cutoff_height_mm", "Zone factor=tag"]))
    for words in ("'max' is not understood", "'Lap length (mm)' is read as: ", "'Zone factor' looks like"):
        assert words in said


def test_any_text_can_be_given_its_meaning():
    head = [*HEAD, "Kind", "Ground class"]
    first = [
        "P1",
        "Kreis",
        2000,
        "7～8",
        70,
        "48 Stück Ø32",
        "St III",
        "Bü 16 e=30",
        "St I",
        "B300",
        4900,
        "Pfeiler",
        "Fels",
    ]
    second = ["P2", *["wie oben"] * 2, *first[3:]]
    error = refused([head, first, second])
    asked = {(one.field, words) for one in error.columns for words in one.texts}
    assert {words for _, words in asked} == {cell for cell in first[1:] + second[1:] if isinstance(cell, str)}
    values = [
        "shape:kreis=circular",
        "height_mm:7～8=8000",
        "bar_size:48 Stück Ø32=48-Ø32",
        "fy_mpa:St III=420",
    ]
    values += ["hoop_size:Bü 16 e=30=Ø16@300", "hoop_grade:St I=BSt220", "fc_mpa:B300=240 kgf/cm2"]
    values += [
        "kind:Pfeiler=pier",
        "spectrum:Fels=jra_ground1",
        "shape:wie oben=〃",
        "diameter_mm:wie oben=〃",
    ]
    file = read([head, first, second], [], values)
    expected = {"shape": "circular", "diameter_mm": 2000, "height_mm": 8000, "bar_count": 48, "fy_mpa": 420}
    expected |= {
        "hoop_spacing_mm": 300,
        "hoop_grade": "BSt220",
        "fc_mpa": 23.53596,
        "spectrum": "jra_ground1",
    }
    assert [{field: one[field] for field in expected} for one in file.members] == [expected] * 2
    assert "'7～8' is read as '8000', as mapped." in warnings_of(file)


def test_a_value_that_is_mapped_wrongly_or_in_vain_is_reported():
    assert "'Kreis' is read as 'round-ish', as mapped. Not one of the choices" in str(
        refused(table({"形状": "Kreis"}), [], ["shape:Kreis=round-ish"])
    )
    assert (
        "No cell has the text that is mapped in 'shape:Kreis'"
        in read([HEAD, P1], [], ["shape:Kreis=oval"]).warnings[0]
    )
    for rule in ("shape", "shape=circular", "shap:Kreis=circular"):
        assert refused([HEAD, P1], [], [rule]).problems[0].field == "map_value"


def test_the_command_maps_values(installation):
    rules, values = CHINESE
    flags = [*(f"--map={rule}" for rule in rules), *(f"--map-value={rule}" for rule in values)]
    asked = installation.run("assess", FOLDER / "office-chinese.xlsx", *flags[:3])
    assert (asked.returncode, "'fc_mpa:C30=VALUE'" in asked.stderr, "--map-value" in asked.stderr) == (
        2,
        True,
        True,
    )
    done = installation.run("assess", FOLDER / "office-chinese.xlsx", "--json", *flags)
    assert [one["inputs"]["fc_mpa"] for one in json.loads(done.stdout)["members"]] == [24, 24, 32]


def send(person, project, rows, **rules):
    file = SimpleUploadedFile("m.csv", as_csv(rows))
    return person.send("post", f"projects/{project.id}/imports/", {"file": file, **rules}, format="multipart")


def test_a_project_remembers_what_texts_mean_and_stops_at_another_unit(owner):
    project = owner.project()
    first = table({"形状": "Kreis", "死荷重反力(kN)": None, "Nd": 500})
    assert (
        send(owner, project, first, map="Nd=deck_load_kn:tf", map_value="shape:Kreis=circular").status_code
        == 201
    )
    assert owner.get(f"projects/{project.id}/").json()["value_mapping"] == {"shape:Kreis": "circular"}
    assert send(owner, project, first).json()["unchanged"] == 1

    later = table({"形状": "Kreis", "死荷重反力(kN)": None, "Nd (kN)": 4000})
    assert "'Nd (kN)=deck_load_kn:kN'" in send(owner, project, later).json()["detail"]
    assert send(owner, project, later, map="Nd (kN)=deck_load_kn:kN").status_code == 201
    for rows, load in ((first, 4903.325), (later, 4000)):
        assert send(owner, project, rows).status_code == 201
        assert Pier.objects.get().deck_load_kn == load

    assert send(owner, project, [HEAD, P2], map_value="shape:Kreis=auto").status_code == 201
    assert send(owner, project, first).status_code == 400
    assert (
        owner.send("patch", f"projects/{project.id}/", {"value_mapping": {"shape": "x"}}).status_code == 400
    )


@pytest.mark.parametrize(
    ("header", "figure", "advice"),
    [("Nd ×10³ (kN)", 4.9, "1000 kN"), ("Nd (10³ kN)", 4.9, "1000 kN"), ("Nd (万N)", 490, "10000 N")],
)
def test_a_power_of_ten_in_a_header_is_not_lost(header, figure, advice):
    rows = table({"死荷重反力(kN)": None, header: figure})
    assert f"=deck_load_kn:{advice}'" in str(refused(rows, [f"{header}=deck_load_kn"]))
    assert read(rows, [f"{header}=deck_load_kn:{advice}"]).members[0]["deck_load_kn"] == 4900


def test_a_mapped_text_is_not_misread_in_its_turn():
    assert "may be in cm or in mm" in str(refused(beam({"Links": "wide"}), [], ["stirrup_size:wide=Ø8/50"]))
    file = read(table({"死荷重反力(kN)": "?"}), ["死荷重反力=auto:4 kN"], ["deck_load_kn:?=4900"])
    assert (file.members[0]["deck_load_kn"], "which is not multiplied" in warnings_of(file)) == (4900, True)


def test_what_a_title_says_can_be_mapped_and_keeps_its_footnote_apart():
    rows = table({"σck(N/mm2)": None})
    assert [one.texts for one in refused([["Concrete: C30"], *rows]).columns if one.texts] == [{"C30": None}]
    file = read([["Concrete: C30"], *rows], [], ["fc_mpa:C30=24"])
    assert (file.members[0]["fc_mpa"], "No cell has" in " ".join(file.warnings)) == (24, False)
    assert read([["fc: 12¹"], *rows]).members[0]["fc_mpa"] == 12


def test_a_deck_of_2_kn_is_asked_about_in_a_csv():
    with pytest.raises(InvalidInput, match="Ambiguous"):
        member_file.read(as_csv(table({"死荷重反力(kN)": "2.500"})), "m.csv")
