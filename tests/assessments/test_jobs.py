"""A job's life, with this process standing in for the workers and with the broker down."""

import threading
from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

import mechanics
from assessments.jobs import batches, reports
from assessments.models import Batch, Report, Result
from tests.members import circle, rectangle
from tests.reading import pdf_text
from workers import sweeper


def state(owner, job):
    return owner.get(f"assessments/{job}/").json()


def results(owner, job, **query):
    return owner.get(f"assessments/{job}/results/", **query).json()["results"]


def sweep():
    """As a sweeper that has seen no outage for an hour."""
    watch = sweeper.Watch()
    watch.since -= timedelta(hours=1)
    sweeper.sweep(watch)


def die_holding(model):
    for key in model.objects.values_list("pk", flat=True):
        model.objects.claim(key)
    model.objects.update(lease_ends_at=timezone.now() - timedelta(seconds=1))


def test_a_job_is_accepted_while_the_broker_is_down_and_the_dashboard_says_why_it_waits(
    owner, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True) as callbacks:
        job = owner.submit(owner.project(rectangle()))
    assert callbacks
    assert (state(owner, job)["status"], Batch.objects.get().published_at) == ("queued", None)
    assert (
        b"The broker does not answer"
        in owner.browser.get(f"/admin/assessments/assessment/{job}/change/").content
    )
    assert owner.browser.get("/healthz").status_code == 503


def test_status_and_progress_follow_the_batches(owner, work):
    job = owner.submit(owner.project(rectangle(), circle()))
    batches.run(Batch.objects.first().pk)
    now = state(owner, job)
    assert (now["status"], now["progress"], now["finished_at"]) == ("running", {"done": 1, "total": 2}, None)
    waiting = owner.get(f"assessments/{job}/report.pdf")
    assert (waiting.status_code, waiting["Retry-After"]) == (202, "2")
    work()
    now = state(owner, job)
    assert (now["status"], now["report"]["status"]) == ("succeeded", "queued")
    assert now["created_at"] <= now["started_at"] <= now["finished_at"]


def test_members_changed_or_deleted_after_submission_change_no_result(owner, work):
    project = owner.project(rectangle(), circle())
    job = owner.submit(project)
    owner.send("patch", f"piers/{project.members[0]}/", {"height_mm": 9000})
    owner.send("delete", f"piers/{project.members[1]}/")
    work()
    expected = [mechanics.assess(member | {"building": "Span"}) for member in (rectangle(), circle())]
    assert [row.whole() for row in Result.objects.order_by("position")] == expected
    assert results(owner, job, name="C1")[0]["member"] == project.members[1]


def test_a_subset_is_assessed_and_an_empty_project_is_refused(owner):
    project = owner.project(rectangle(), circle())
    body = {"project": project.id, "members": project.members[:1]}
    assert owner.send("post", "assessments/", body).json()["progress"]["total"] == 1
    assert (
        "no members" in owner.send("post", "assessments/", {"project": owner.project().id}).json()["detail"]
    )


def test_the_same_idempotency_key_gives_the_same_job(owner):
    def submit(project):
        return owner.send("post", "assessments/", {"project": project.id}, headers={"Idempotency-Key": "k"})

    project = owner.project(rectangle())
    assert submit(project).json()["id"] == submit(project).json()["id"]
    assert submit(owner.project(circle())).status_code == 422


def test_a_message_delivered_twice_stores_one_result(owner, work):
    job = owner.submit(owner.project(rectangle()))
    work()
    work()
    assert (len(results(owner, job)), state(owner, job)["progress"]["done"], Report.objects.count()) == (
        1,
        1,
        1,
    )


def test_a_fault_in_one_calculation_is_that_members_error(owner, work, monkeypatch):
    real = mechanics.assess
    monkeypatch.setattr(
        mechanics, "assess", lambda member, **_: real(member) if member["name"] == "P1" else 1 / 0
    )
    job = owner.submit(owner.project(rectangle(), circle()))
    work()
    assert [(r["name"], r["verdict"]) for r in results(owner, job)] == [("C1", "error"), ("P1", "fail")]
    assert "ZeroDivisionError" in results(owner, job, verdict="error")[0]["reason"]


def test_a_worker_that_lost_its_lease_stores_nothing(owner, work, monkeypatch):
    job, real = owner.submit(owner.project(rectangle())), mechanics.assess

    def stall(member, **_):
        Batch.objects.update(lease_ends_at=timezone.now() - timedelta(seconds=1))
        sweep()
        return real(member)

    with monkeypatch.context() as patch:
        patch.setattr(mechanics, "assess", stall)
        work()
    assert results(owner, job) == []
    work()
    assert len(results(owner, job)) == 1


def test_a_batch_that_keeps_killing_its_worker_is_split_until_one_member_is_to_blame(owner):
    job = owner.submit(owner.project(*(rectangle(name=f"P{i}") for i in range(9))))
    for batch in Batch.objects.order_by("pk")[1:]:
        batches.run(batch.pk)
    for _ in range(3):
        die_holding(Batch)
        sweep()
    batches.run(Batch.objects.latest("pk").pk)
    for _ in range(3):
        die_holding(Batch)
        sweep()
    assert state(owner, job)["counts"] == {"pass": 0, "fail": 8, "no_demand": 0, "error": 1}
    assert results(owner, job)[0]["name"] == "P0"


@pytest.mark.parametrize("model", [Batch, Report])
def test_a_lease_that_ran_out_while_the_service_was_down_uses_up_no_attempt(owner, work, model):
    job = owner.submit(owner.project(rectangle()))
    if model is Report:
        work()
    for _ in range(11):
        die_holding(model)
        sweeper.sweep(sweeper.Watch())
    assert (model.objects.get().status, model.objects.get().attempts) == ("queued", 0)
    assert state(owner, job)["status"] != "failed" and state(owner, job)["counts"]["error"] == 0


def test_a_worker_that_alone_was_cut_off_from_the_database_gives_its_attempt_back(
    owner, work, monkeypatch, settings
):
    owner.submit(owner.project(rectangle()))
    settings.LEASE_SECONDS = 0.1
    real_assess, real_update, was_refused = mechanics.assess, Batch.update_if_held, threading.Event()

    def update_if_held(batch, **changes):
        if changes:
            return real_update(batch, **changes)
        was_refused.set()
        raise OperationalError("too many clients")

    def assess_while_cut_off(member, **_):
        was_refused.wait(60)
        Batch.objects.update(lease_ends_at=timezone.now() - timedelta(seconds=1))
        sweep()
        return real_assess(member)

    monkeypatch.setattr(Batch, "update_if_held", update_if_held)
    monkeypatch.setattr(mechanics, "assess", assess_while_cut_off)
    work()
    assert (Batch.objects.get().status, Batch.objects.get().attempts) == ("queued", 0)


def test_a_report_whose_worker_always_dies_fails_the_job_with_that_reason(owner, work):
    job = owner.submit(owner.project(rectangle()))
    work()
    for _ in range(10):
        assert state(owner, job)["status"] == "succeeded"
        die_holding(Report)
        sweep()
    assert state(owner, job)["status"] == "failed"
    assert "its worker died each time" in state(owner, job)["error"]


def test_a_cancelled_job_keeps_its_results_and_a_retry_finishes_it(owner, work):
    job = owner.submit(owner.project(rectangle(), circle()))
    batches.run(Batch.objects.first().pk)
    assert owner.send("post", f"assessments/{job}/retry/").status_code == 409
    assert owner.send("post", f"assessments/{job}/cancel/").json()["status"] == "cancelled"
    work()
    assert (len(results(owner, job)), owner.get(f"assessments/{job}/report.pdf").status_code) == (1, 409)
    assert owner.send("post", f"assessments/{job}/retry/").status_code == 202
    work()
    assert (state(owner, job)["status"], len(results(owner, job))) == ("succeeded", 2)
    assert owner.send("post", f"assessments/{job}/cancel/").status_code == 409


def test_a_report_that_cannot_be_stored_fails_the_job_until_a_retry(
    owner, work, settings, tmp_path, django_capture_on_commit_callbacks
):
    settings.MEDIA_ROOT = tmp_path / "reports"
    settings.MEDIA_ROOT.write_text("a file where the folder should be")
    project = owner.project(rectangle(axial_load_kn=60_000))
    job = owner.submit(project)
    for _ in range(reports.MOST_STORING_ATTEMPTS):
        assert state(owner, job)["status"] != "failed"
        work(with_reports=True)
    assert state(owner, job)["status"] == "failed"
    assert "could not be made or stored" in owner.get(f"assessments/{job}/report.pdf").json()["detail"]

    settings.MEDIA_ROOT.unlink()
    owner.send("post", f"assessments/{job}/retry/")
    work(with_reports=True)
    download = owner.api.get(f"/api/v1/assessments/{job}/report.pdf", headers={"Accept": "application/pdf"})
    assert "Span / P1" in pdf_text(download.getvalue())
    with django_capture_on_commit_callbacks(execute=True):
        owner.send("delete", f"projects/{project.id}/")
    assert list(tmp_path.rglob("*.pdf")) == []


def test_one_result_has_its_steps_and_its_own_sheet(owner, work):
    job = owner.submit(owner.project(rectangle()))
    work()
    [listed] = results(owner, job)
    assert "steps" not in listed
    assert owner.api.get(listed["url"]).json()["steps"] == mechanics.assess(rectangle())["steps"]
    assert "Span / P1" in pdf_text(owner.api.get(listed["sheet_url"]).getvalue())


@pytest.mark.parametrize("route", ["piers/", "assessments/", "assessments/{job}/results/"])
def test_the_queries_of_a_list_do_not_grow_with_its_rows(owner, work, route):
    def queries(size):
        project = owner.project(*(rectangle(name=f"P{i}") for i in range(size)))
        job = owner.submit(project)
        work()
        with CaptureQueriesContext(connection) as captured:
            assert owner.get(route.format(job=job)).status_code == 200
        return len(captured)

    assert queries(1) == queries(5)


def test_a_job_uses_its_chosen_method_and_each_buildings_spectrum(owner, work):
    project = owner.project()
    shaken = rectangle(building=project.building, seismic_weight_kn=900)
    assert owner.send("post", "piers/", shaken).json()["errors"][0]["field"] == "spectrum"
    site = {"spectrum": "jra_type2_ground1", "zone_factor": 0.85}
    owner.send("patch", f"buildings/{project.building}/", site)
    assert owner.send("post", "piers/", shaken).json()["spectrum"] is None
    owner.create("assessments/", {"project": project.id, "deciding_method": "jra"})
    work()
    assert Result.objects.get().whole() == mechanics.assess(
        shaken | site | {"building": "Span"}, deciding_method="jra"
    )
