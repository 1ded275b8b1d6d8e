import io
import re

import openpyxl
from django.utils.html import escape

from assessments.jobs import broker
from tests.members import beam, circle, rectangle
from tests.reading import pdf_text


def page(owner, job, part="change", **query):
    return owner.browser.get(f"/admin/assessments/assessment/{job}/{part}/", query)


def test_results_export_worst_first_and_names_stay_text(owner, work):
    job = owner.submit(owner.project(rectangle(name="=1+1", height_mm=9000), beam(name="<b>")))
    assert owner.get(f"assessments/{job}/results.xlsx").status_code == 202
    work()
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
    assert [(cell.value, cell.data_type) for cell in book["Results"]["A"][1:]] == [
        ("<b>", "s"),
        ("=1+1", "s"),
    ]
    assert (
        book["Results"]["F2"].value
        == owner.get(f"assessments/{job}/results/").json()["results"][0]["capacity_to_demand"]
    )
    assert book["Materials"]["A2"].value == "Carbon sheet"
    assert f">{escape('<b>')}</a>" in page(owner, job).content.decode()


def test_a_job_in_japanese_gives_its_sheets_and_workbook_in_japanese(owner, work):
    job = owner.create("assessments/", {"project": owner.project(rectangle()).id, "language": "ja"})
    work()
    text = pdf_text(
        owner.api.get(owner.get(f"assessments/{job}/results/").json()["results"][0]["sheet_url"]).getvalue()
    )
    assert all(term in text for term in ("曲げせん断破壊", "曲げ破壊", "塑性率", "帯鉄筋"))
    book = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
    assert book["結果"]["E2"].value == "曲げせん断破壊"


def test_the_chart_counts_each_buildings_verdicts(owner, work):
    job = owner.submit(owner.project(rectangle(), circle(), rectangle(name="Tall", height_mm=9000)))
    work()
    [(building, parts)] = page(owner, job).context["buildings"]
    assert (building, [part[:2] for part in parts]) == ("Span", [("fail", 2), ("ductile", 1)])
    listed = owner.browser.get(
        "/admin/assessments/result/", {"assessment__id__exact": job, "building": "Span", "verdict": "pass"}
    )
    assert [row.name for row in listed.context["cl"].result_list] == ["Tall"]


def test_a_comparison_shows_which_members_changed_and_how(owner, work):
    project = owner.project(rectangle(), circle(), beam())
    first = owner.submit(project)
    owner.send("patch", f"piers/{project.members[0]}/", {"height_mm": 9000})
    owner.send("delete", f"piers/{project.members[1]}/")
    owner.create("piers/", rectangle(name="New", building=project.building))
    second = owner.submit(project)
    work()
    rows = page(owner, first, "compare", **{"with": second}).context["rows"]
    assert [(row.member["name"], row.change) for row in rows] == [
        ("New", "added"),
        ("P1", "changed"),
        ("C1", "removed"),
    ]
    assert (rows[1].fields, rows[1].before["verdict"], rows[1].after["verdict"]) == (
        {"height_mm": (5000, 9000)},
        "fail",
        "pass",
    )
    assert page(owner, first, "compare", **{"with": owner.submit(owner.project(circle()))}).status_code == 404


def test_a_queued_job_says_what_it_waits_for(owner, monkeypatch):
    project = owner.project(rectangle())
    owner.submit(project)
    job = owner.submit(project)
    monkeypatch.setattr(broker, "is_up", lambda: True)
    assert "No worker is running for calculations, reports" in page(owner, job).content.decode()
    monkeypatch.setattr(broker, "workers_alive", lambda: {"calculations": True})
    assert "busy with other jobs" in page(owner, job).content.decode()
    assert dict(owner.browser.get("/admin/").context["tally"])["queued"] == 2


def test_a_pier_with_no_earthquake_is_never_shown_as_a_plain_pass(owner, work):
    job = owner.submit(owner.project(rectangle(height_mm=9000)))
    work(with_reports=True)
    answer = owner.get(f"assessments/{job}/").json()
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    assert (answer["counts"]["pass"], answer["ductile"], result["verdict"], result["basis"]) == (
        1,
        1,
        "pass",
        "failure_mode",
    )
    pages = ["", "assessments/assessment/", f"assessments/assessment/{job}/change/", "assessments/result/"]
    for route in [*pages, f"assessments/result/{result['id']}/change/"]:
        html = owner.browser.get(f"/admin/{route}").text
        assert "Ductile, earthquake not checked" in html
        assert not re.search(r'class="(badge|verdict) pass">(<b>)?Pass', html), route
    text = pdf_text(b"".join(owner.get(f"assessments/{job}/report.pdf").streaming_content))
    assert "Ductile, earthquake not checked" in text
    of_the_member = r"(?<!Demand Capacity )Capacity / demand"  # a table of checks has that column too
    assert not re.search(rf"\bPass\b|\bPASS\b|{of_the_member}", text)
