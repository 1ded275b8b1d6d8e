"""Records and time histories through the service, the dashboard, the report and the command."""

import io
import json
from dataclasses import replace

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation
from pytest import approx

from assessments.jobs import batches, submission
from assessments.models import Assessment, Batch
from assessments.report import sentences
from mechanics import InvalidInput, assess, read_motion
from projects import language
from projects.models import Membership
from tests.assessments.test_japanese import assert_japanese, english_in
from tests.mechanics import test_record_cases as cases
from tests.mechanics import test_record_wording as wording
from tests.mechanics.test_shaking import DUCTILE, RECORDS, SQUAT
from tests.members import beam
from tests.motions import FORMULA, PGA, jma, peer, two_columns
from tests.reading import pdf_text

HOSTILE = "<b>=1+1.AT2"


def upload(person, project, files, **options):
    body = {"file": [SimpleUploadedFile(name, content) for name, content in files.items()], **options}
    return person.send("post", f"projects/{project.id}/motions/", body, format="multipart")


def test_records_are_uploaded_all_or_none_and_only_by_an_editor(owner, stranger):
    project, files = owner.project(), {"a.AT2": peer(), "b.txt": two_columns(), "c.csv": jma()}
    route = f"projects/{project.id}/motions/"
    refused = upload(owner, project, files)
    assert (refused.status_code, [error["member"] for error in refused.json()["errors"]]) == (
        400,
        ["b.txt", "c.csv"],
    )
    assert owner.get(route).json()["count"] == 0

    for _ in range(2):
        added = upload(owner, project, files, motion_unit="gal", component="NS").json()["results"]
    assert [one["pga_cm_s2"] for one in owner.get(route).json()["results"]] == approx([PGA] * 3, rel=1e-4)
    one = f"{route}{added[0]['id']}/"
    others = stranger.get(route), upload(stranger, project, files), stranger.send("delete", one)
    assert [response.status_code for response in others] == [404] * 3
    Membership.objects.create(project_id=project.id, user=stranger.user, role="viewer")
    viewers = stranger.get(route), upload(stranger, project, files), stranger.send("delete", one)
    assert [response.status_code for response in viewers] == [200, 403, 403]
    assert owner.send("delete", one).status_code == 204


def test_a_job_keeps_its_motions_and_ranks_by_probability(owner, stranger, work):
    project = owner.project(
        DUCTILE | {"name": "Ductile"}, SQUAT | {"name": "Squat"}, beam(clear_span_mm=1000)
    )
    [motion] = upload(owner, project, {HOSTILE: peer()}).json()["results"]
    asked = {
        "project": project.id,
        "motions": [motion["id"]],
        "scale": 1.5,
        "fragility": True,
        "damping": 0.03,
    }
    job = owner.create("assessments/", asked)
    owner.send("delete", f"projects/{project.id}/motions/{motion['id']}/")
    work(with_reports=True)

    assert [one["pga_cm_s2"] for one in owner.get(f"assessments/{job}/").json()["motions"]] == approx(
        [1.5 * PGA], rel=1e-4
    )
    ranked = owner.get(f"assessments/{job}/results/", rank_by="probability").json()["results"]
    assert [result["name"] for result in ranked] == ["Squat", "Ductile", "G1"]
    direct = assess(SQUAT, motions=[read_motion(peer(), HOSTILE).scaled(1.5)], fragility=True, damping=0.03)
    assert (ranked[0]["history"], ranked[0]["fragility"]) == (direct["history"], direct["fragility"])

    text = pdf_text(owner.get(f"assessments/{job}/report.pdf").getvalue())
    assert [
        part
        for part in (HOSTILE, "Probability of failure", "Design spectrum", "shake-table")
        if part not in text
    ] == []
    page = owner.browser.get(f"/admin/assessments/result/{ranked[0]['id']}/change/").text
    assert all(
        f'aria-label="{plot}"' in page
        for plot in ("Spectra of the motions", "Time history", "Hysteresis loop", "Fragility")
    )
    assert HOSTILE not in page + owner.browser.get(f"/admin/assessments/assessment/{job}/change/").text
    listed = owner.browser.get("/admin/assessments/result/", {"o": 6}).text
    assert listed.index(">Squat<") < listed.index(">Ductile<") < listed.index(">G1<")
    head, *rows = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))[
        "Results"
    ].values
    assert ranked[0]["fragility"]["probability_of_failure"] in [
        row[head.index("Probability of failure")] for row in rows
    ]

    theirs = stranger.project(DUCTILE)
    [mine] = upload(owner, project, {"a": peer()}).json()["results"]
    for options in ({"motions": [mine["id"]]}, {"fragility": True}, {"scale": 2}):
        refused = stranger.send("post", "assessments/", {"project": theirs.id} | options)
        assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, "motions")


def test_heavy_work_comes_in_small_batches_and_can_be_cancelled_and_finished(owner, work, monkeypatch):
    monkeypatch.setattr(submission, "SAMPLES_LIKE_A_MEMBER", 500)
    project = owner.project(*(DUCTILE | {"name": f"P{i}"} for i in range(24)))
    [motion] = upload(owner, project, {"a": peer()}).json()["results"]
    job = owner.create("assessments/", {"project": project.id, "motions": [motion["id"]], "fragility": True})
    assert Batch.objects.count() == 12
    batches.run(Batch.objects.order_by("pk")[0].pk)
    assert owner.send("post", f"assessments/{job}/cancel/").json()["progress"] == {"done": 2, "total": 24}
    owner.send("post", f"assessments/{job}/retry/")
    work()
    assert (
        len(
            {
                result["fragility"]["probability_of_failure"]
                for result in owner.get(f"assessments/{job}/results/").json()["results"]
            }
        )
        == 1
    )


def test_a_check_takes_the_options_and_a_motion_as_numbers(owner):
    motion = {"name": "a", "step_s": 0.01, "acceleration_cm_s2": FORMULA.tolist()}
    found = owner.send("post", "checks/", DUCTILE | {"motions": [motion], "damping": 0.02}).json()
    assert found["history"] == assess(DUCTILE, motions=[motion], damping=0.02)["history"]
    assert len(owner.send("post", "checks/", DUCTILE | {"history": True}).json()["history"]["motions"]) == 7
    assert owner.send("post", "checks/", DUCTILE | {"verdict_only": True}).json()["steps"] == []


def test_the_dashboard_uploads_records_and_assesses_with_them(owner):
    project = owner.project(DUCTILE)
    form = {"project": project.id, "deciding_method": "jsce", "language": "en", "motions": "fragility"}
    assert "has no records" in owner.browser.post("/admin/assessments/assessment/add/", form).text
    for unit, said in (("", "names no unit"), ("gal", "Records saved: 1.")):
        sent = {
            "project": project.id,
            "motion_unit": unit,
            "file": SimpleUploadedFile("a.txt", two_columns()),
        }
        assert said in owner.browser.post("/admin/projects/motion/add/", sent, follow=True).text
    owner.browser.post("/admin/assessments/assessment/add/", form | {"damping": "0.02"})
    job = Assessment.objects.get()
    assert (job.history, job.fragility, job.damping, job.motions.get().name) == (True, True, 0.02, "a.txt")


def test_a_shaken_piers_sheet_has_no_english_left():
    assert_japanese(SQUAT, history=True)
    assert_japanese(SQUAT, motions=[replace(record, name="波") for record in RECORDS[:2]], fragility=True)


def test_the_command_reads_a_folder_and_ranks_by_probability(installation):
    (installation.folder / "records").mkdir()
    (installation.folder / "records" / "a.AT2").write_bytes(peer())
    (installation.folder / "records" / "b.txt").write_bytes(two_columns())
    (installation.folder / "piers.json").write_text(json.dumps({"members": [DUCTILE, SQUAT]}))
    refused = installation.run("assess", "piers.json", "--motion", "records")
    assert (refused.returncode, "b.txt" in refused.stderr, "--motion-unit" in refused.stderr) == (
        2,
        True,
        True,
    )
    assert installation.run("assess", "piers.json", "--fragility").returncode == 2
    flags = "--motion", "records", "--motion-unit", "gal", "--fragility", "--rank-by", "probability"
    table = installation.run("assess", "piers.json", *flags).stdout
    assert table.index("of failure") < table.index("P1") < table.index("C1")
    [first, _] = json.loads(installation.run("assess", "piers.json", "--history", "--json").stdout)["members"]
    assert first["history"]["mean_peak_displacement_mm"] == approx(
        assess(DUCTILE, history=True)["history"]["mean_peak_displacement_mm"], rel=1e-3
    )


def case_files(names):
    return {name: (cases.FOLDER / name).read_bytes() for name in names}


def test_the_service_reads_and_refuses_the_same_files_as_the_library(owner):
    project = owner.project()
    added = upload(owner, project, case_files(cases.READ), motion_unit="g").json()["results"]
    assert [one["pga_cm_s2"] for one in added] == approx([600] * len(cases.READ), rel=1e-4)
    errors = upload(owner, project, case_files(cases.REFUSED)).json()["errors"]
    assert [
        error["member"] for error in errors if cases.REFUSED[error["member"]] in error["message"]
    ] == list(cases.REFUSED)


def test_the_dashboard_reads_and_refuses_the_same_files_as_the_library(owner):
    project = owner.project()

    def page_after(names):
        files = [SimpleUploadedFile(*file) for file in case_files(names).items()]
        sent = {"project": project.id, "motion_unit": "g", "file": files}
        return owner.browser.post("/admin/projects/motion/add/", sent, follow=True).text

    for name, cause in cases.REFUSED.items():
        assert cause in page_after([name])
    page_after(cases.READ)
    saved = owner.get(f"projects/{project.id}/motions/").json()["results"]
    assert [one["pga_cm_s2"] for one in saved] == approx([600] * len(cases.READ), rel=1e-4)


def test_the_command_reads_and_refuses_the_same_files_as_the_library(installation):
    def run(names):
        flags = [part for name in names for part in ("--motion", cases.FOLDER / name)]
        return installation.run("assess", cases.FOLDER / "pier.json", *flags, "--motion-unit", "g", "--json")

    [pier] = json.loads(run(cases.READ).stdout)["members"]
    assert [one["pga_cm_s2"] for one in pier["history"]["motions"]] == approx(
        [600] * len(cases.READ), rel=1e-3
    )
    assert "mean_of_copies" in {message["code"] for message in pier["messages"]}
    refused = run(cases.REFUSED)
    assert (refused.returncode, "--motion-unit" in refused.stderr) == (2, False)
    assert [cause for cause in cases.REFUSED.values() if cause not in refused.stderr] == []


def test_the_refusals_of_records_are_translated():
    refused = [(content, {"unit": "gal", "component": "NS"}) for content, _ in wording.REFUSED]
    refused += [
        (b"", {}),
        (wording.table("Kobe (gal)"), {"unit": "g"}),
        (wording.table("Time,Acc (mg)"), {"scale": 0.001}),
        (wording.table("Time,NS,EW", 1, 1), {}),
    ]
    left = set()
    for content, options in refused:
        with pytest.raises(InvalidInput) as refusal:
            read_motion(content, "a", **options)
        problem = refusal.value.problems[0]
        for text in (problem.message, f"Allowed: {problem.allowed}."):
            left |= english_in(language.translate(text, "ja"))
    assert left <= {"gal"}


def test_a_caution_keeps_the_names_of_the_records_as_they_are():
    samples = RECORDS[0].samples + 200
    samples[250] = 5000
    flawed = replace(RECORDS[0], name="jsce", samples=samples)
    result = assess(DUCTILE, motions=[flawed, flawed], fragility=True)
    for code in ("en", "ja"):
        with translation.override(code):
            assert sum("jsce" in remark.text for remark in sentences.remarks(result)) == 3
