"""A pier's options and their prices, on every way in and out."""

import io
import json
from datetime import date
from xml.etree import ElementTree

import openpyxl
import pytest
from pytest import approx

from assessments.models import Assessment
from assessments.report import document, quantities, sheet, words
from mechanics import InvalidInput, assess
from projects.files import member_file, prices, writer
from tests.members import rectangle
from tests.reading import pdf_text

EXAMPLE = {one["name"]: one for one in member_file.read(writer.EXAMPLE.read_bytes(), "demo.json").complete()}
ITEMS = ("concrete_m3", "bars_kg", "formwork_m2", "drilling_m", "plate_kg", "grout_m3")
PRICES = dict.fromkeys(ITEMS, 2.0) | {"sheet_m2": 5000.0, "currency": "=<b>"}


def test_the_example_shows_each_kind_and_a_pier_that_nothing_cures():
    assert [
        words.retrofit(assess(EXAMPLE[name])).split(",")[0] for name in ("P1", "P2", "P3", "P4", "P5")
    ] == [
        "Carbon sheet",
        "Steel jacket",
        "Concrete jacket",
        "Not possible",
        "Not needed",
    ]


def test_a_retrofit_of_the_users_that_fails_is_shown_before_the_choice():
    result = assess(EXAMPLE["P3"] | {"cfrp_plies": 1})
    assert words.retrofit(result) == "Carbon sheet, 1 × 0.111 mm (given): Fail; Concrete jacket, 500 mm"
    assert "Carbon sheet" not in {item for item, *_ in quantities.Totals([result]).materials}


def test_a_jobs_prices_reach_its_results_and_its_workbook(owner, work):
    job = owner.create("assessments/", {"project": owner.project(rectangle()).id, "prices": PRICES})
    work()
    assert owner.get(f"assessments/{job}/").json()["prices"] == PRICES
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    first = result["retrofit_options"][0]
    assert first["kind"] == result["retrofit_choice"] != "carbon_sheet"
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
    for title in ("Results", "Options", "Structures"):
        head, row, *_ = book[title].values
        assert dict(zip(head, row, strict=True))["Cost"] == approx(first["cost"])
    assert [cell.data_type for cell in book["Results"][2] if cell.value == "=<b>"] == ["s"]


def test_a_check_takes_prices_and_a_bad_one_is_named(owner):
    assert (
        owner.send("post", "checks/", rectangle() | {"prices": PRICES}).json()["retrofit_options"][0]["cost"]
        > 0
    )
    for route, body in (
        ("checks/", rectangle()),
        ("assessments/", {"project": owner.project(rectangle()).id}),
    ):
        refused = owner.send("post", route, body | {"prices": {"bars_kg": -1}})
        assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, "bars_kg")


def test_the_assess_page_takes_prices(owner):
    form = {"project": owner.project(rectangle()).id, "deciding_method": "jsce", "language": "en"}
    owner.browser.post("/admin/assessments/assessment/add/", form | {"bars_kg": "2.5", "currency": "EUR"})
    assert Assessment.objects.get().prices == {"bars_kg": 2.5, "currency": "EUR"}


def test_the_command_takes_a_file_of_prices(installation):
    (installation.folder / "piers.json").write_text(json.dumps({"members": [rectangle()]}))
    (installation.folder / "prices.json").write_text(json.dumps(PRICES), encoding="utf-8-sig")
    outcome = installation.run("assess", "piers.json", "--json", "--prices", "prices.json")
    assert json.loads(outcome.stdout)["members"][0]["retrofit_options"][0]["cost"] > 0


@pytest.mark.parametrize("content", [b"", b"{}", b"null", b"[1]", b"bars_kg,2", b'{"currency": "EUR"}'])
def test_a_file_with_no_prices_is_refused(content):
    with pytest.raises(InvalidInput):
        prices.read(content)


def test_the_report_totals_by_structure_and_shows_what_stops_an_option():
    results = [assess(EXAMPLE[name], prices=PRICES) for name in ("P2", "P3", "P4")]
    total = sum(result["retrofit_options"][0]["cost"] for result in results[:2])
    [(_, viaduct)] = quantities.Totals(results).structures
    assert (viaduct.retrofitted, viaduct.without_retrofit, viaduct.cost) == (2, 1, approx(total))
    heading = document.Heading("Viaduct", None, date(2026, 1, 2))
    assert words.figure(total) in pdf_text(document.summary(heading, results))
    text = pdf_text(document.sheet(heading, results[2]))
    assert all(part in text for part in ("Not possible Footing", "Footing moment (kN·m)"))
    assert "tests of jacketed columns" in pdf_text(document.sheet(heading, results[1]))


def test_the_drawings_show_every_new_bar_and_the_depth_of_the_anchors():
    result = assess(EXAMPLE["P3"])
    context, drawn = sheet.context(result), result["section"]["retrofit"]
    circles = ElementTree.fromstring(context["retrofit_section"].strip()).findall("{*}circle")
    assert sum(circle.get("fill") == "#b3261e" for circle in circles) == context["anchor_count"] > 0
    assert len(circles) == len(result["section"]["bars_mm"]) + context["bar_count"]
    assert f"−{drawn['anchor_depth_mm']:.0f} End of the anchors" in context["elevation"]
