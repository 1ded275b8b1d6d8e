"""Workbooks as offices keep them. Each is set against clean.xlsx, which has the same two piers."""

import json

import pytest
from django.utils import translation

from mechanics import InvalidInput, assess
from projects import wording
from projects.files import member_file
from projects.files.mapping import ColumnMap
from tests.assessments.test_japanese import english_in
from tests.installation import ROOT

FOLDER = ROOT / "tests" / "data" / "spreadsheets"
BOTH = {"kind": "pier", "cover_mm": 70, "bar_size": "D32", "bar_grade": "SD295"}
BOTH |= {"hoop_size": "D16", "hoop_spacing_mm": 300, "hoop_grade": "SD295"}
P1 = BOTH | {"name": "P1", "shape": "rectangular", "width_mm": 3000, "depth_mm": 2000, "height_mm": 8000}
P1 |= {"bars_per_end_face": 23, "bars_per_side_between": 13, "fc_mpa": 21, "axial_load_kn": 5200}
P2 = BOTH | {"name": "P2", "shape": "circular", "diameter_mm": 2000, "height_mm": 7500}
P2 |= {"bar_count": 48, "fc_mpa": 24, "axial_load_kn": 4900}
KAWABATA, YAMASHITA = {"building": "川端橋"}, {"building": "山下橋"}
CUT_OFF = {"bar_rows": 2, "cutoff_height_mm": 4000, "cutoff_fraction": 0.5}
IN_TONNES = [P1 | {"axial_load_kn": 530 * 9.80665}, P2 | {"axial_load_kn": 500 * 9.80665}]
BEAM = {"kind": "beam", "width_mm": 350, "depth_mm": 700, "effective_depth_mm": 640, "fc_mpa": 24}
BEAM |= {"shear_span_mm": 2000, "fy_mpa": 345, "bottom_bar_size": "D25", "bottom_bar_count": 4}


def on_deck(pier):
    return pier | {"axial_load_kn": None, "deck_load_kn": pier["axial_load_kn"]}


def of_steel(name, bar, hoop, fy):
    grades = {"bar_grade": None, "hoop_grade": None, "fy_mpa": fy, "fyt_mpa": fy}
    return P2 | grades | {"name": name, "bar_size": bar, "hoop_size": hoop}


# The members, and a part of the warning that must come with them.
READ = {
    **dict.fromkeys(
        (
            "clean.xlsx",
            "bridge-axis-headers.xlsx",
            "hoops-other-header.xlsx",
            "members-in-columns.xlsx",
            "old-excel.xls",
            "libreoffice.ods",
        ),
        ([P1, P2], None),
    ),
    "bridge-as-band-row.xlsx": ([P1 | KAWABATA, P2 | YAMASHITA], None),
    "bridge-on-first-row.xlsx": ([P1 | KAWABATA, P2 | KAWABATA], "taken from a row above"),
    "sheet-per-bridge.xlsx": (
        [P1 | KAWABATA, P2 | KAWABATA, P1 | YAMASHITA | {"height_mm": 6000}, P2 | YAMASHITA],
        None,
    ),
    "sheet-per-bridge-other-names.xlsx": (
        [P1 | KAWABATA, P2 | KAWABATA, P1 | YAMASHITA | {"name": "P3"}, P2 | YAMASHITA | {"name": "P4"}],
        None,
    ),
    "hidden-row.xlsx": ([P1, P2], "Hidden, and so passed over: row 4 (P3(撤去済))"),
    "totals-row.xlsx": ([P1, P2], "as totals: row 4"),
    "two-tier-header.xlsx": ([P2], None),
    "second-header-block.xlsx": ([P1, P2, IN_TONNES[1] | {"name": "P3"}], None),
    "unit-in-title.xlsx": (IN_TONNES, "read in tf, as a title or note says"),
    "unit-in-number-format.xlsx": (IN_TONNES, None),
    "other-japanese-headers.xlsx": ([on_deck(P1), on_deck(P2)], None),
    "plain-english.xlsx": ([on_deck(P2) | {"building": "Kawabata"}], "is read as: Deck load"),
    "cutoff-header.xlsx": ([P1 | CUT_OFF, P2 | CUT_OFF], "so 50 % are taken to"),
    "rows-header.xlsx": ([P1 | CUT_OFF | {"hoop_legs": 5}, P2 | CUT_OFF], "which makes 5 legs"),
    "section-in-one-cell.xlsx": ([P1, P2], "3000 mm wide and 2000 mm deep"),
    "drawing-notation.xlsx": ([P1 | {"bar_rows": 2}, P2], None),
    "main-bars-by-pitch.xlsx": ([P1, P2], "at 125 mm are placed as 23 on each end face and 13"),
    "rectangle-total-bars.xlsx": ([P1, P2], "72 main bars are placed as 23 on each end face and 13"),
    "type-column.xlsx": ([P1 | {"tags": {"種別": "T型橋脚"}}, P2 | {"tags": {"種別": "壁式"}}], None),
    "weight-and-ground.xlsx": (
        [
            P2
            | KAWABATA
            | {"name": "P1", "height_mm": 10_000, "bar_size": "D29", "bar_count": 40, "hoop_spacing_mm": 150}
            | {"axial_load_kn": 5900, "deck_weight_kn": 5200, "spectrum": "jra_ground2", "zone_factor": 1}
        ],
        "spectra for ground II",
    ),
    "short-cp932-name.csv": (
        [
            of_steel("髙P1", "D32", "D16", 345)
            | {"diameter_mm": 1500, "height_mm": 6000, "bar_count": 30}
            | {"hoop_spacing_mm": 150, "fyt_mpa": 295, "axial_load_kn": 2000}
        ],
        None,
    ),
    "other-bar-names.xlsx": (
        [
            of_steel("P2", "T32", "T16", 460),
            of_steel("P3", "#10", "#5", 414),
            of_steel("P4", "D20", "D12", 414),
        ],
        None,
    ),
    "us-bars.csv": (
        [
            P2
            | {"name": "Bent 2", "diameter_mm": 1219.2, "height_mm": 6096, "cover_mm": 50.8, "fc_mpa": 27.579}
            | {"bar_size": "#11", "bar_count": 18, "bar_grade": "Grade 60", "axial_load_kn": 4003.4}
            | {"hoop_size": "#5", "hoop_spacing_mm": 152.4, "hoop_grade": "Grade 60"}
        ],
        None,
    ),
    "us-units.csv": (
        [
            {"name": "Cap", "kind": "beam", "width_mm": 304.8, "effective_depth_mm": 508, "fc_mpa": 27.579}
            | {"bottom_bar_area_mm2": 1290.32, "fy_mpa": 413.685, "shear_span_mm": 1524}
            | {"shear_demand_kn": 88.9644, "flexural_capacity_knm": 244.047}
        ],
        None,
    ),
    "mixed-bars.csv": (
        [
            BEAM
            | {
                "name": "Mixed",
                "bottom_bar_count": 3,
                "bottom_other_bar_count": 2,
                "bottom_other_bar_size": "D22",
            },
            BEAM | {"name": "Two rows", "bottom_inner_bar_count": 2},
            BEAM | {"name": "European", "bottom_bar_size": "Ø20", "fy_mpa": 500},
        ],
        "4 in the outer row and 2 inside it",
    ),
}
REFUSED = {
    "extra-english-columns.xlsx": ("column U", "looks like a load", "'Weight (t)=FIELD'"),
    "two-hoop-zones.xlsx": ("column M", "'帯鉄筋'", "'D16@150(300)', '不明'", "upper_hoop_spacing_mm"),
}


def read(name, **rules):
    return member_file.read((FOLDER / name).read_bytes(), name, column_map=ColumnMap(rules))


def left_in_english(text):
    with translation.override("ja"):
        return english_in(wording.t(text)) - {"tag"}


def test_every_sample_is_listed():
    assert {path.name for path in FOLDER.iterdir()} == {*READ, *REFUSED}


@pytest.mark.parametrize("name", READ)
def test_a_sample_is_read_rightly(name):
    (expected, warning), file = READ[name], read(name)
    warnings = [text for member in file.members for text in member.get("import_warnings", ())]
    assert any(warning in text for text in warnings) if warning else warnings == []
    for member, right in zip(file.complete(), expected, strict=True):
        assert assess(member, verdict_only=True)["verdict"] != "error"
        member.pop("import_warnings", None)
        right = {field: value for field, value in right.items() if value is not None}
        assert member.pop("tags", None) == right.pop("tags", None)
        assert member == {
            field: pytest.approx(value, rel=1e-5) if isinstance(value, float) else value
            for field, value in right.items()
        }
    assert [notice.text for notice in file.notices if left_in_english(notice.text) - {"load"}] == []


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_ambiguous_gets_one_message(name):
    with pytest.raises(InvalidInput) as refused:
        read(name)
    [problem] = refused.value.problems
    assert [words for words in REFUSED[name] if words not in str(problem)] == []
    assert left_in_english(problem.message) == set()


def test_the_pier_whose_weight_and_ground_were_once_dropped_fails():
    [member] = read("weight-and-ground.xlsx").complete()
    result = assess(member)
    assert (result["verdict"], round(result["capacity_to_demand"], 1)) == ("fail", 0.1)
    assert "From the import: The ground class 'II種'" in result["warnings"][0]
    assert result["input_hash"] == assess(member | {"import_warnings": None})["input_hash"]


def test_the_command_maps_a_column_and_picks_members_by_tag(installation):
    file = FOLDER / "extra-english-columns.xlsx"
    refused = installation.run("assess", file)
    assert (refused.returncode, "--map" in refused.stderr) == (2, True)
    done = installation.run(
        "assess", file, "--json", "--map", "Weight=tag", "--map", "Latitude=", "--tag", "Bearing type=Move"
    )
    [result] = json.loads(done.stdout)["members"]
    assert result["tags"] == {
        "Route": "R9",
        "Year": "1972",
        "Span (m)": "30",
        "Weight (t)": "400",
        "Bearing type": "Move",
        "Pier type": "T",
        "Structure No": "1",
    }
    assert "'Weight (t)' looks like a load, and is not used" in result["warnings"][0]
