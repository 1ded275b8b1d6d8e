"""The what-if page, a project's page and the lists."""

import io

import openpyxl
import pytest
from django.utils.html import strip_tags

from assessments.models import Assessment, Result
from projects.models import Membership, Pier
from tests.members import beam, circle, rectangle

WHAT_IF = "/admin/assessments/result/what-if/pier/"
WEAK = circle(name="P7", hoop_spacing_mm=300, seismic_weight_kn=2500, spectrum="jra_ground2")


def text_of(answer):
    assert answer.status_code == 200
    return " ".join(strip_tags(answer.text.replace("&nbsp;", " ").replace("><", "> <")).split())


def home(person, project):
    return text_of(person.browser.get(f"/admin/projects/project/{project.id}/change/"))


@pytest.fixture
def assessed(owner, work):
    project = owner.project(WEAK)
    project.job = owner.submit(project)
    work(with_reports=True)
    project.typed = WEAK | {"member": project.members[0], "building": project.building}
    return project


def test_a_what_if_stands_beside_the_stored_result_and_stores_nothing(owner, assessed):
    before = Pier.objects.values().get()
    page = text_of(
        owner.browser.post(WHAT_IF, assessed.typed | {"hoop_spacing_mm": 50, "seismic_weight_kn": 300})
    )
    assert "Stored result Fail" in page and "As typed Pass" in page
    assert (Pier.objects.values().get(), Result.objects.count()) == (before, 1)


def test_a_what_if_takes_the_site_and_the_method_that_the_stored_result_had(owner, work):
    pier = {key: value for key, value in WEAK.items() if key != "spectrum"}
    project = owner.project()
    owner.send("patch", f"buildings/{project.building}/", {"spectrum": "jra_ground3"})
    member = owner.create("piers/", pier | {"building": project.building})
    owner.create("assessments/", {"project": project.id, "deciding_method": "sezen_moehle"})
    work()
    answer = owner.browser.post(WHAT_IF, pier | {"member": member, "building": project.building})
    assert answer.context["result"]["checks"] == Result.objects.get().whole()["checks"]


def test_a_viewer_may_try_a_change_and_a_stranger_sees_no_stored_result(stranger, assessed):
    assert "Stored result" not in text_of(stranger.browser.post(WHAT_IF, assessed.typed))
    Membership.objects.create(project_id=assessed.id, user=stranger.user, role="viewer")
    assert "Stored result" in text_of(stranger.browser.post(WHAT_IF, assessed.typed))
    page = stranger.browser.get(f"/admin/projects/pier/{assessed.members[0]}/change/").text
    assert 'name="hoop_spacing_mm" value="300"' in page and "Use this design" not in page


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"fc_mpa": "<b>x</b>"}, "Concrete strength (MPa): Text where a number is needed"),
        ({"spectrum": "table"}, "Spectrum: Neither a preset nor a table"),
        ({"tags": "no colon"}, "Write each tag on a line"),
        ({"name": "a\x00"}, "Null characters"),
    ],
)
def test_a_what_if_that_is_refused_says_why_and_shows_no_verdict(owner, assessed, typed, said):
    answer = owner.browser.post(WHAT_IF, assessed.typed | typed | {"member": "not an id"})
    assert said in text_of(answer).replace(" :", ":")
    assert "As typed" not in answer.text and "<b>x" not in answer.text


def test_a_table_of_ones_own_is_saved_from_beside_the_list_of_spectra(owner, assessed):
    page = f"/admin/projects/pier/{assessed.members[0]}/change/"
    saved = owner.browser.post(
        page, assessed.typed | {"spectrum": "table", "spectrum_table": "0.1 700; 3 380"}
    )
    assert saved.url == f"/admin/projects/project/{assessed.id}/change/"
    assert Pier.objects.get().spectrum == [[0.1, 700], [3, 380]]
    assert "0.1 700; 3 380</textarea>" in owner.browser.get(page).text


def test_a_projects_page_has_the_latest_verdicts_the_totals_and_the_next_step(owner, work):
    project = owner.project()
    assert "Upload your spreadsheet" in home(owner, project)
    first, _ = (owner.create("beams/", beam(name=name, building=project.building)) for name in ("G1", "G2"))
    assert "Run an assessment" in home(owner, project)
    owner.submit(project)
    assert "under way" in home(owner, project)
    work(with_reports=True)
    page = home(owner, project)
    assert "Fail 2" in page and "Carbon sheet 0.111 mm 14.7 m²" in page and "mark the run as prepared" in page

    owner.send("patch", f"beams/{first}/", {"stirrup_spacing_mm": 50})
    page = home(owner, project)
    assert "Fail 1 Changed since 1" in page and "7.35 m²" in page and "Run an assessment" in page
    owner.create("assessments/", {"project": project.id, "members": [first]})
    work()
    assert "Fail 1 Pass 1" in home(owner, project) and "mark the run" not in home(owner, project)


def test_the_list_of_results_shows_the_latest_run_unless_asked(owner, work, assessed):
    later = owner.create("assessments/", {"project": assessed.id, "name": "Second try"})
    work()

    def runs(**query):
        rows = owner.browser.get("/admin/assessments/result/", query).context["cl"].result_list
        return {str(row.assessment_id) for row in rows}

    assert runs() == {later}
    assert runs(assessment__id__exact=assessed.job) == {assessed.job}
    assert runs(runs="all") == runs(member_id=assessed.members[0]) == {assessed.job, later}
    assert "Second try" in owner.browser.get("/admin/assessments/assessment/").text


def test_compare_and_the_workbook_say_that_a_given_jacket_fails(owner, work, assessed):
    owner.send("patch", f"piers/{assessed.members[0]}/", {"cfrp_plies": 1, "cfrp_ply_mm": 0.111})
    later = owner.submit(assessed)
    work()
    page = text_of(
        owner.browser.get(f"/admin/assessments/assessment/{later}/compare/", {"with": assessed.job})
    )
    assert "With the retrofit: Pass" in page and "With the retrofit: Fail" in page
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{later}/results.xlsx").getvalue()))
    row = dict(zip(*book["Results"].values, strict=True))
    assert (row["Verdict with the retrofit"], row["Capacity / demand with the retrofit"] < 1) == (
        "Fail",
        True,
    )


def test_the_next_run_starts_from_the_last_ones_cover(owner):
    project = owner.project(rectangle())
    owner.create("assessments/", {"project": project.id, "client": "Harbour board", "detail": "brief"})
    form = owner.browser.get("/admin/assessments/assessment/add/", {"project": project.id}).context["form"]
    assert (form["client"].value(), form["detail"].value()) == ("Harbour board", "brief")
    refused = owner.send("post", "assessments/", {"project": project.id, "firm": "a\x07"})
    assert (refused.json()["errors"][0]["field"], Assessment.objects.count()) == ("firm", 1)


def test_the_language_switch_outlasts_the_browsers_own(owner):
    owner.browser.post("/admin/language/", {"language": "ja"})
    assert "概要" in owner.browser.get("/admin/", headers={"Accept-Language": "en"}).text


def test_no_screen_says_building(owner, assessed):
    pages = [
        "",
        "projects/building/",
        "projects/pier/",
        "projects/pier/add/",
        "projects/project/",
        "assessments/result/",
    ]
    pages += [f"projects/project/{assessed.id}/{page}/" for page in ("change", "upload", "delete")]
    pages += [f"assessments/assessment/{assessed.job}/change/", "projects/building/add/"]
    assert [
        page for page in pages if "building" in text_of(owner.browser.get(f"/admin/{page}")).lower()
    ] == []


def test_a_stored_result_is_not_shown_for_a_member_that_has_changed(owner, assessed):
    owner.send("patch", f"piers/{assessed.members[0]}/", {"seismic_weight_kn": 9000})
    assert "Stored result The member has changed" in text_of(owner.browser.post(WHAT_IF, assessed.typed))


def test_a_copy_that_is_refused_can_only_be_saved_as_a_copy(owner, assessed):
    page = owner.browser.post(
        f"/admin/projects/pier/{assessed.members[0]}/change/", assessed.typed | {"_saveasnew": ""}
    )
    assert "already exists" in page.text
    assert 'name="_saveasnew"' in page.text and 'name="_save"' not in page.text
