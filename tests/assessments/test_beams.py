"""A beam's fields and its retrofit, through the service."""

import io

import openpyxl
import pytest
from pytest import approx

from projects.files import member_file, writer
from projects.models import Beam
from tests.members import beam, case, codes
from tests.reading import pdf_text

AS_IT_STANDS = {
    "tension_face": "top",
    "shear_span_mm": 1000,
    "bottom_inner_bar_count": 2,
    "bar_loss_percent": 5,
}


@pytest.mark.parametrize("answer", [True, False, None])
def test_direct_support_keeps_its_three_states_by_rest_form_and_workbook(owner, answer):
    project = owner.project(beam(direct_support=answer, **AS_IT_STANDS))
    assert owner.get(f"beams/{project.members[0]}/").json()["direct_support"] is answer

    page = f"/admin/projects/beam/{project.members[0]}/change/"
    assert (f'<option value="{answer}" selected' in owner.browser.get(page).text) == (answer is not None)
    form = beam(building=project.building, direct_support="" if answer is None else answer, **AS_IT_STANDS)
    assert owner.browser.post(page, form).status_code == 302
    stored = Beam.objects.get().given()
    assert stored.get("direct_support") is answer

    for language in ("en", "ja"):
        book = writer.members({"pier": [], "beam": [stored], "building": []}, language)
        assert member_file.read(book, "beams.xlsx").members == [stored]


def test_a_stored_beam_that_would_now_be_refused_opens_and_gets_an_error(owner, work):
    project = owner.project(case("bars-overlap", "beams")[0] | {"bottom_bar_count": 4})
    Beam.objects.update(bottom_bar_count=12)
    assert owner.get(f"beams/{project.members[0]}/").json()["bottom_bar_count"] == 12
    assert owner.browser.get(f"/admin/projects/beam/{project.members[0]}/change/").status_code == 200
    job = owner.submit(project)
    work(with_reports=True)
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    assert (result["verdict"], list(codes(result))) == ("error", ["stored_member_invalid"])
    assert "The bars do not fit in one row" in pdf_text(owner.get(f"assessments/{job}/report.pdf").getvalue())


def test_a_beams_quantities_and_cost_reach_the_workbook(owner, work):
    prices = {"sheet_m2": 100, "plate_kg": 2, "drilling_m": 10, "bolts": 5}
    job = owner.create("assessments/", {"project": owner.project(beam()).id, "prices": prices})
    work()
    [option] = owner.get(f"assessments/{job}/results/").json()["results"][0]["retrofit_options"]
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
    for title in ("Options", "Structures"):
        row = dict(zip(*book[title].values, strict=True))
        assert (row["Cost"], row["Bolts (No.)"]) == (approx(option["cost"]), 28)
