"""JSON, the screens, the workbook and the PDF say the same of one run, and its hash covers all of it."""

import io
import json
import re
from types import SimpleNamespace

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader, PdfWriter

from assessments.jobs import batches, reports
from assessments.models import Assessment, Batch, Report, Signature
from assessments.report import volumes, words
from mechanics import assess
from mechanics.retrofit.quantities import BRIDGE_ITEMS, ITEMS
from projects.files import writer
from tests.assessments.test_japanese import KEPT, english_in, words_of
from tests.members import beam, circle
from tests.motions import noise, two_columns
from tests.projects.test_importing import upload
from tests.reading import pdf_pages, pdf_text

PRICES = {item: 1000.0 + 111 * number for number, item in enumerate(ITEMS)} | {
    "sheet_m2": 9e4,
    "currency": "JPY",
}
IDENTIFIER = re.compile(r"[0-9a-f-]{36,}|jra_\w+")
WEAK = circle(hoop_spacing_mm=300, seismic_weight_kn=2500, spectrum="jra_ground2")


def run(owner, work, project, with_reports=True, **options):
    key = owner.create("assessments/", {"project": project.id, **options})
    work(with_reports=with_reports)
    return SimpleNamespace(id=key, route=f"assessments/{key}/", page=f"/admin/assessments/assessment/{key}/")


def sheets(person, route):
    book = openpyxl.load_workbook(io.BytesIO(person.get(route).getvalue()))
    tables = {sheet.title: list(sheet.values) for sheet in book}
    return {
        title: [dict(zip(head, row, strict=True)) for row in rows] for title, (head, *rows) in tables.items()
    }


def screen(person, address, **query):
    return " ".join(words_of(person.browser.get(address, query).text).split())


def test_every_verdict_quantity_and_cost_is_the_same_wherever_it_is_shown(owner, work):
    project = owner.project()
    upload(owner, project.id, writer.EXAMPLE.read_bytes(), name="demo.json")
    job = run(owner, work, project, prices=PRICES, detail="brief")
    results = owner.get(job.route + "results/", rank_by="spectrum_factor").json()["results"]
    choices = [
        next((o for o in r["retrofit_options"] if o["kind"] == r["retrofit_choice"]), None) for r in results
    ]
    chosen = [(result, option) for result, option in zip(results, choices, strict=True) if option]
    assert {(result["kind"], option["kind"]) for result, option in chosen} >= {
        ("pier", "concrete_jacket"),
        ("beam", "carbon_sheet"),
    }
    cost = sum(option["cost"] for _, option in chosen)
    amounts = {item: sum(option["quantities"][item] for _, option in chosen) for item in ITEMS}

    book, pdf = (
        sheets(owner, job.route + "results.xlsx"),
        pdf_text(owner.get(job.route + "report.pdf").getvalue()),
    )
    titles = {item: f"{name} ({unit})" for item, (name, unit) in ITEMS.items()}
    own_titles = titles | {"sheet_m2": "Area of sheet (m²)", "bolts": "Bolts"}
    for result, option, row in zip(results, choices, book["Results"], strict=True):
        assert (row["Name"], row["Run hash"]) == (result["name"], result["run_hash"])
        assert row["Verdict"] in (words.label(result["verdict"]), words.label("ductile"))
        assert row["Cost"] == (option and option["cost"])
        assert {item: row[title] or 0 for item, title in own_titles.items()} == (
            option["quantities"] if option else dict.fromkeys(ITEMS, 0)
        )
        assert bool(row["Plies"]) == (result["retrofit_choice"] == "carbon_sheet")
        page = screen(owner, f"/admin/assessments/result/{result['id']}/change/")
        assert row["Verdict"] in page
        if option and result["kind"] == "pier":
            for figure in map(words.figure, filter(None, [option["cost"], *option["quantities"].values()])):
                assert (figure in page, figure in pdf) == (True, True)
    for item, title in titles.items():
        assert sum(row[title] for row in book["Structures"]) == pytest.approx(amounts[item])
        assert sum(row[title] for row in book["Options"] if row["Choice"]) == pytest.approx(amounts[item])
    for name, item in (("Carbon sheet", "sheet_m2"), ("Concrete", "concrete_m3")):
        listed = [row["Quantity"] for row in book["Materials"] if row["Item"] == name]
        assert sum(listed) == pytest.approx(amounts[item], rel=1e-4)
    assert {row["Item"]: row["Value"] for row in book["Run"]}["Cost"] == pytest.approx(cost)

    assert f"Total {len(chosen)} " in pdf
    assert words.figure(cost) in pdf
    assert words.figure(cost) in screen(owner, f"/admin/projects/project/{project.id}/change/")
    for text in (pdf, screen(owner, job.page + "change/")):
        assert "Unit price: Carbon sheet (m²) 90,000 JPY" in text
    assert "leave out the members that are not priced: beams" not in pdf


def test_the_records_and_their_scales_are_stated(owner, work):
    project = owner.project(WEAK)
    sent = {"file": SimpleUploadedFile("wave.txt", two_columns()), "motion_unit": "gal", "scale": 0.5}
    owner.send("post", f"projects/{project.id}/motions/", sent, format="multipart")
    [record] = owner.get(f"projects/{project.id}/motions/").json()["results"]
    job = run(owner, work, project, motions=[record["id"]], scale=1.5, detail="brief")
    shown = owner.get(job.route).json()
    assert (shown["scale"], shown["motions"][0]["scale"]) == (1.5, 0.5)
    peak = words.figure(1.5 * record["pga_cm_s2"])
    for text in (
        pdf_text(owner.get(job.route + "report.pdf").getvalue()),
        screen(owner, job.page + "change/"),
    ):
        assert (
            f"wave.txt: peak as used {peak} cm/s², scaled on upload by 0.5 Scale on the records 1.5" in text
        )


def test_a_japanese_workbook_has_no_english(owner, work):
    project = owner.project(WEAK | {"name": "1"}, beam(name="2", gravity_shear_kn=240), name="橋")
    owner.send("patch", f"buildings/{project.building}/", {"name": "高架"})
    job = run(
        owner,
        work,
        project,
        False,
        prices=PRICES | dict.fromkeys(BRIDGE_ITEMS, 1),
        language="ja",
        history=True,
    )
    for route in (job.route + "results.xlsx", f"projects/{project.id}/members.xlsx?language=ja"):
        content = owner.api.get(f"/api/v1/{route}").getvalue()
        for sheet in openpyxl.load_workbook(io.BytesIO(content)):
            heads, *rows = sheet.values
            assert [title for title in (sheet.title, *heads) if re.search("[A-Za-z][a-z]{3}", title)] == []
            texts = [cell for row in rows for cell in row if isinstance(cell, str)]
            assert [text for text in texts if english_in(text, KEPT) and not IDENTIFIER.fullmatch(text)] == []


def test_the_run_hash_changes_with_all_that_a_result_depends_on():
    first, second = noise(1), noise(2)
    runs = [
        {},
        {"deciding_method": "jra"},
        {"prices": PRICES},
        {"prices": PRICES | {"bolts": 1}},
        {"history": True},
        {"history": True, "damping": 0.02},
        {"motions": [first, second]},
        {"motions": [first, second.scaled(1.01)]},
        {"motions": [first, second], "fragility": True},
    ]
    results = [assess(beam(), **options) for options in runs]
    assert len({result["run_hash"] for result in results}) == len(runs)
    assert len({result["input_hash"] for result in results}) == 1
    assert assess(beam(), motions=[second, first])["run_hash"] == results[6]["run_hash"]


def test_the_run_hash_is_signed_and_is_the_commands_too(owner, work, installation):
    project = owner.project(beam())
    jobs = [run(owner, work, project, detail="brief", **options) for options in ({}, {"prices": PRICES})]
    plain, priced = (owner.send("post", job.route + "sign/", {"stage": "prepared"}).json() for job in jobs)
    assert plain["signatures"][0]["input_hash"] == priced["signatures"][0]["input_hash"]
    assert plain["run_hash"] == plain["signatures"][0]["run_hash"] != priced["signatures"][0]["run_hash"]
    downloads = [owner.get(job.route + "report.pdf") for job in jobs]
    assert len({download.filename for download in downloads}) == 2
    assert priced["run_hash"] in pdf_pages(downloads[1].getvalue())[1]

    (installation.folder / "m.json").write_text(json.dumps({"members": [beam(building="Span")]}))
    (installation.folder / "p.json").write_text(json.dumps(PRICES))
    installation.run("assess", "m.json", "--prices", "p.json", "--pdf", "r.pdf", "--detail", "brief")
    assert priced["run_hash"] in pdf_pages((installation.folder / "r.pdf").read_bytes())[1]

    Signature.objects.update(run_hash="")  # as 0.2.0 stored it
    old = pdf_pages(owner.get(jobs[1].route + "report.pdf").getvalue())[1]
    assert f"The hash of the input that is signed for: {priced['signatures'][0]['input_hash']}" in old


def test_a_signed_volume_has_the_hashes_of_the_whole_run(owner, work):
    project, count = owner.project(), 2 * volumes.SHEETS_IN_VOLUME + 11
    members = [beam(name=f"G{number}") for number in range(count + 10)]
    upload(owner, project.id, json.dumps({"members": members}).encode(), name="m.json")
    job = run(owner, work, project, False, detail="brief")
    [signature] = owner.send("post", job.route + "sign/", {"stage": "prepared"}).json()["signatures"]
    assert owner.get(job.route + "report.pdf", volume=4).status_code == 202
    reports.run(Report.objects.get(volume=4).pk)
    cover, sign_off, *_ = pdf_pages(owner.get(job.route + "report.pdf", volume=4).getvalue())
    for hashed in (signature["input_hash"], signature["run_hash"]):
        assert (hashed[:12] in cover, hashed in sign_off) == (True, True)


@pytest.mark.parametrize("length", [70, 170, 200])
def test_a_cover_of_long_names_stays_whole_on_one_page(owner, work, length):
    long = ("東日本高速道路株式会社" * 20)[:length]
    cover = dict.fromkeys(("name", "client", "firm", "revision"), long) | {
        "document_number": f"{long[5:]}D-417"
    }
    job = run(owner, work, owner.project(beam(), name=long), detail="brief", language="ja", **cover)
    owner.user.first_name = owner.user.last_name = long[:150]
    owner.user.save()
    hashed = owner.send("post", job.route + "sign/", {"stage": "prepared"}).json()["run_hash"]
    first, second, third, *_ = (
        page.replace(" ", "") for page in pdf_pages(owner.get(job.route + "report.pdf").getvalue())
    )
    for text in ("D-417", hashed[:12], "構造技術者"):
        assert text in first
    assert (hashed in second, "仮定" in second, "目次" in third) == (True, True, True)


def test_a_stored_report_whose_cover_ran_over_is_signed_on_its_sign_off_page(owner, work):
    job = run(owner, work, owner.project(beam()), detail="brief")
    stored = Report.objects.get()
    older = PdfWriter(clone_from=stored.file)
    older.insert_page(PdfReader(stored.file).pages[0], 1)
    older.write(pdf := io.BytesIO())
    stored.file.save("older.pdf", pdf, save=False)
    Report.objects.update(file=stored.file.name, size=len(pdf.getvalue()))
    owner.send("post", job.route + "sign/", {"stage": "prepared"})
    first, second, third, *_ = pdf_pages(owner.get(job.route + "report.pdf").getvalue())
    assert (second == first, "Prepared by owner" in third) == (True, True)


def test_a_cancelled_run_counts_for_nothing(owner, work):
    project = owner.project(*(WEAK | {"name": f"P{number}"} for number in range(3)))
    first = run(owner, work, project, prices=PRICES, detail="brief")
    home = f"/admin/projects/project/{project.id}/change/"
    before = screen(owner, home)
    cancelled = owner.create("assessments/", {"project": project.id, "deciding_method": "jra"})
    batches.run(Batch.objects.filter(assessment=cancelled).first().pk)
    assert owner.send("post", f"assessments/{cancelled}/cancel/").json()["progress"]["done"] == 1
    assert screen(owner, home) == before
    assert "No run covers" not in before
    assert str(first.id) in owner.browser.get("/admin/assessments/result/").text
    assert len(owner.browser.get("/admin/assessments/result/").context["cl"].result_list) == 3

    compared = screen(owner, first.page + "compare/", **{"with": cancelled})
    assert ("Removed" in compared, "did not reach them: 2" in compared) == (False, True)
    assert not any(owner.get(f"assessments/{cancelled}/changes/").json().values())

    last = run(owner, work, project, prices=PRICES | {"concrete_m3": 5000}, detail="brief")
    assert [str(one.pk) for one in owner.browser.get(last.page + "change/").context["others"]] == [
        first.id,
        cancelled,
    ]
    compared = screen(owner, last.page + "compare/", **{"with": first.id})
    assert "Unit price: Concrete (m³) 1,000 JPY 5,000 JPY" in compared
    for job in (first, last):
        costs = [
            one["retrofit_options"][0]["cost"] for one in owner.get(job.route + "results/").json()["results"]
        ]
        assert (f"{words.figure(sum(costs))} JPY" in compared, words.figure(costs[0]) in compared) == (
            True,
            True,
        )


@pytest.mark.parametrize("of_some", [False, True])
def test_a_member_that_is_moved_in_is_named_among_a_runs_changes(owner, work, of_some):
    other = owner.project(beam(name="Moved"), name="Other")
    project = owner.project(beam(), beam(name="G2"))
    job = run(owner, work, project, **({"members": project.members[:1]} if of_some else {}), detail="brief")
    owner.send("patch", f"beams/{other.members[0]}/", {"building": project.building})
    owner.send("delete", f"beams/{project.members[0]}/")
    changes = owner.get(job.route + "changes/").json()
    assert changes == {"changed": [], "removed": project.members[:1], "added": other.members}
    assert f"Removed : Span / {beam()['name']} Added : Span / Moved" in screen(owner, job.page + "change/")


def test_a_project_lists_its_new_members_in_order_and_leads_to_the_rest(owner):
    project = owner.project()
    members = [beam(name=f"G{number}") for number in range(52)]
    upload(owner, project.id, json.dumps({"members": members}).encode(), name="m.json")
    page = owner.browser.get(f"/admin/projects/project/{project.id}/change/").text
    assert re.findall(r">(G\d+)</a>", page) == [f"G{number}" for number in range(50)]
    links = {text: address for address, text in re.findall(r'<a href="([^"]+)">([^<]+)</a>', page)}
    assert owner.browser.get(links["All beams"]).context["cl"].result_count == 52
    form = owner.browser.get(links["Add a pier"]).context["adminform"].form
    assert str(form.initial["building"]) in links["Add a pier"]


def test_an_owner_can_delete_a_run_from_its_page(owner, work):
    job = run(owner, work, owner.project(beam()), False)
    assert job.page + "delete/" in owner.browser.get(job.page + "change/").text
    owner.browser.post(job.page + "delete/", {"post": "yes"})
    assert not Assessment.objects.exists()
