"""A retrofit is shown with its own figures, and never as a plain pass where its time histories fail."""

import io

import openpyxl
from django.template.loader import render_to_string

from assessments.report import sheet, words
from mechanics import assess
from tests.assessments.test_japanese import assert_japanese, words_of
from tests.mechanics.test_retrofit_options import old, option
from tests.members import case, codes
from tests.reading import pdf_text

FLAGGED = "Fails its time histories"
PIER = old("round-3")
UNDAMPED = {"history": True, "damping": 0.0}


def test_a_design_that_fails_its_time_histories_is_a_plain_pass_only_in_json(owner, work):
    project = owner.project(PIER)
    job = owner.create("assessments/", {"project": project.id, "detail": "brief", **UNDAMPED})
    work(with_reports=True)
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    assert (result["retrofit_options"][0]["verdict"], codes(result)["history_fails"]) == ("pass", "critical")
    assert words.in_retrofit(result) == ("fails_history", result["history"]["retrofit"]["capacity_to_demand"])

    pages = f"assessments/assessment/{job}/change/", f"assessments/result/{result['id']}/change/"
    for page in (*pages, "assessments/result/", f"projects/project/{project.id}/change/"):
        assert FLAGGED in owner.browser.get(f"/admin/{page}").text, page
    report = pdf_text(owner.get(f"assessments/{job}/report.pdf").getvalue())
    assert report.count(FLAGGED) >= 3  # the list, what to do, and the sheet's options
    assert FLAGGED.upper() in report  # the sheet's heading
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
    for title, column in (("Results", "Verdict with the retrofit"), ("Options", "Verdict")):
        head, first, *_ = book[title].values
        assert first[head.index(column)] == FLAGGED


def test_so_is_the_users_own_and_that_of_a_result_with_no_kind_in_its_history():
    result = assess(PIER | option(PIER, "concrete_jacket")["fields"], **UNDAMPED)
    assert words.retrofit(result).endswith(f"(given): {FLAGGED}")
    del result["history"]["retrofit"]["kind"]  # as 0.2.0 stored it
    assert words.in_retrofit(result)[0] == "fails_history"


def test_a_sheet_that_draws_the_users_wrap_shows_that_wraps_history():
    result = assess(case("own-and-chosen")[0], history=True)
    page = " ".join(words_of(render_to_string("report/pier.html", sheet.context(result))).split())
    own, chosen = (result["history"][key] for key in ("given_retrofit", "retrofit"))
    peak, ratio = words.figure(own["mean_peak_displacement_mm"]), words.ratio(own["capacity_to_demand"])
    assert f"Carbon sheet {peak} {ratio} Fail" in page
    assert f"{words.ratio(chosen['capacity_to_demand'])} Pass" not in page
    assert "What was checked: Carbon sheet" in page


def test_zones_details_and_deciding_histories_read_in_japanese():
    for pier in (
        *case("unbuildable"),
        *case("wall"),
        case("lap-zone")[0],
        case("portal")[0],
        *case("deep-anchors"),
    ):
        assert_japanese(pier | {"name": "P"})
    assert_japanese(case("own-and-chosen")[0] | {"name": "P", "demand_method": "time_history"})
    assert_japanese(case("heavier-deck")[1] | {"name": "P", "column_height_mm": 14_000})
    assert_japanese(PIER | {"name": "P"}, **UNDAMPED)


def test_a_structure_gives_its_piers_their_demand_method(owner, work):
    project = owner.project(PIER | {"cfrp_plies": 0})
    [building] = owner.get("buildings/").json()["results"]
    assert (
        owner.send("patch", f"buildings/{building['id']}/", {"demand_method": "time_history"}).status_code
        == 200
    )
    job = owner.create("assessments/", {"project": project.id, "detail": "brief"})
    work()
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    assert result["inputs"]["demand_method"] == "time_history"
    assert result["capacity_to_demand"] == result["history"]["capacity_to_demand"]
