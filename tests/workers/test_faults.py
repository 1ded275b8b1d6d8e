"""Faults in a real service. Every accepted job ends with one result for each member and a whole report."""

import contextlib
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest
import redis
from celery import Celery

import mechanics
from config.home import broker_socket
from tests.installation import ROOT, Installation, is_gone, wait_for
from tests.members import rectangle
from tests.reading import pdf_pages
from tests.workers.soak import MEMBERS

QUICK, SLOW = MEMBERS[0], MEMBERS[1] | {"name": "Slow"}


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    traps = {"TRAP": str(folder / "trap"), "PYTHONPATH": f"{ROOT}:{Path(__file__).parent / 'traps'}"}
    with Installation(folder, redis_database=None, PIERWISE_LEASE_SECONDS="2", **traps) as installation:
        installation.trap = folder / "trap"
        yield installation.serve()


@pytest.fixture(autouse=True)
def recovered(service):
    service.trap.unlink(missing_ok=True)
    wait_for(lambda: service.api.get(f"{service.address}/healthz").is_success)


def submit(service, members=(QUICK, SLOW)):
    return service.create("assessments/", {"project": service.project(members)})


def caught_mid_job(service):
    """A job with one result stored and the other being calculated, and the process that calculates it."""
    service.trap.touch()
    job = submit(service)
    holder = psutil.Process(int(wait_for(service.trap.read_text)))
    wait_for(lambda: service.job(job)["progress"]["done"] == 1)
    return job, holder


def broker(service):
    return redis.Redis(unix_socket_path=str(broker_socket(service.home)))


def kill(processes):
    assert processes
    for process in processes:
        with contextlib.suppress(psutil.NoSuchProcess):
            process.kill()
    wait_for(lambda: all(map(is_gone, processes)))


@contextlib.contextmanager
def store_out_of_use(service):
    folder = service.home / "reports"
    folder.rename(service.home / "away")
    folder.write_text("a file where the folder should be")
    try:
        yield
    finally:
        folder.unlink()
        (service.home / "away").rename(folder)


@contextlib.contextmanager
def frozen(*processes):
    for process in processes:
        os.kill(process.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        for process in processes:
            with contextlib.suppress(ProcessLookupError):
                os.kill(process.pid, signal.SIGCONT)


def assert_whole(service, job):
    service.trap.unlink(missing_ok=True)
    pages = pdf_pages(service.report(job))
    assert all(job in page for page in pages) and "Checked by" in pages[1]
    assert all(f"Span / {member['name']}" in " ".join(pages) for member in (QUICK, SLOW))
    assert (service.job(job)["status"], service.job(job)["progress"]["done"]) == ("succeeded", 2)
    expected = [mechanics.assess(member | {"building": "Span"}) for member in (SLOW, QUICK)]
    for stored, result in zip(service.results(job), expected, strict=True):
        assert service.api.get(stored["url"]).json().items() >= result.items()
    assert len(list(service.home.glob(f"reports/projects/*/assessments/{job}/*"))) == 1


def test_a_workers_child_is_killed(service):
    job, holder = caught_mid_job(service)
    kill([holder])
    assert_whole(service, job)
    assert f"job {job}: a worker's lease ran out" in service.log.read_text()


def test_a_whole_worker_is_killed_while_it_calculates_and_another_while_it_reports(service):
    job, _ = caught_mid_job(service)
    kill(service.children("--queues=calculations"))
    service.trap.unlink()
    wait_for(lambda: (service.job(job)["report"] or {}).get("status") == "running")
    kill(service.children("--queues=reports"))
    assert_whole(service, job)


@pytest.mark.parametrize("with_its_children", [True, False])
def test_the_service_is_killed_and_started_again(service, with_its_children):
    job, _ = caught_mid_job(service)
    children = service.children()
    kill([psutil.Process(service.process.pid), *(children if with_its_children else [])])
    service.trap.unlink()
    assert_whole(service.serve(), job)
    wait_for(lambda: all(map(is_gone, children)))


def test_the_broker_is_down_at_submission(service):
    with frozen(service.process):  # so that it cannot start the broker again
        kill(service.children("valkey-server"))
        job = submit(service)
        assert service.job(job)["status"] == "queued"
        assert service.api.get(f"{service.address}/healthz").json()["broker"] is False
    assert_whole(service, job)


def test_the_broker_hangs_at_submission(service):
    with frozen(*service.children("valkey-server")):
        job = submit(service)
    assert_whole(service, job)


def test_the_broker_is_restarted_mid_job(service):
    job, _ = caught_mid_job(service)
    kill(service.children("valkey-server"))
    assert_whole(service, job)


def test_the_broker_is_emptied(service):
    with frozen(*service.children("--queues=calculations")):
        job = submit(service)
        assert broker(service).llen("calculations")
        broker(service).flushall()
    assert_whole(service, job)


def test_every_message_is_delivered_again(service):
    job, _ = caught_mid_job(service)
    with Celery(broker=f"redis+socket://{broker_socket(service.home)}", set_as_current=False) as sender:
        for task, queue in (("run_batch", "calculations"), ("make_report", "reports")):
            for key in [*range(1, 60)] * 2:
                sender.send_task(f"pierwise.{task}", [key], queue=queue)
            wait_for(lambda queue=queue: not broker(service).llen(queue))
            assert_whole(service, job)


def test_a_member_that_always_kills_its_worker_is_an_error_and_the_others_finish(service):
    sound = [rectangle(name=f"P{i}") for i in range(8)]
    job = submit(service, [rectangle(name="Fatal"), *sound])  # it shares its batch with P0
    wait_for(lambda: service.job(job)["status"] == "succeeded")
    fatal, *others = service.results(job)
    assert (fatal["name"], fatal["verdict"]) == ("Fatal", "error")
    assert "The worker stopped" in fatal["reason"]
    assert [(r["name"], r["verdict"]) for r in others] == [(member["name"], "fail") for member in sound]
    service.api.delete(f"projects/{service.job(job)['project']}/")  # spares the next tests its long report
    kill(service.children("--queues=reports"))


def test_work_that_stands_still_fails_the_health_check(service):
    def failing():
        health = service.api.get(f"{service.address}/healthz")
        return health.status_code, {part for part, passes in health.json().items() if not passes}

    def pool():
        return [child for child in service.children("--queues=calculations") if not child.children()]

    wait_for(lambda: len(pool()) == 2)  # one may have just been killed
    with frozen(*pool()):  # the worker itself still answers
        job = submit(service)
        wait_for(lambda: failing() == (503, {"moving"}))
    assert_whole(service, job)
    assert list(service.home.glob("reports/probe*")) == []


def test_a_report_outlasts_an_outage_of_the_store(service):
    with store_out_of_use(service):
        job = submit(service)
        wait_for(lambda: service.log.read_text().count(f"job {job}: the report failed") >= 3)
    assert_whole(service, job)


def test_a_project_is_deleted_while_its_job_runs(service):
    for head_start in (0, 0.1, 0.2, 0.4):
        project = service.project([QUICK | {"name": f"B{i}"} for i in range(16)])
        service.create("assessments/", {"project": project})
        time.sleep(head_start)
        assert service.api.delete(f"projects/{project}/").status_code == 204
    assert "deadlock" not in service.log.read_text()


def test_the_store_cannot_be_written_to_until_it_is_mended(service):
    with store_out_of_use(service):
        job = submit(service)
        assert service.api.get(f"{service.address}/healthz").json()["storage"] is False
        wait_for(lambda: service.job(job)["status"] == "failed")
        assert (
            "could not be made or stored" in service.api.get(f"assessments/{job}/report.pdf").json()["detail"]
        )
    assert service.api.post(f"assessments/{job}/retry/").status_code == 202
    assert_whole(service, job)

    [file] = service.home.glob(f"reports/projects/*/assessments/{job}/*")
    file.write_bytes(file.read_bytes()[:1000])  # as after a power cut
    assert service.api.get(f"assessments/{job}/report.pdf").status_code == 202
    assert_whole(service, job)


@pytest.mark.parametrize("head_start", [0, 0.01, 0.03, 0.5])
def test_cancel_races_with_completion(service, head_start):
    job, _ = caught_mid_job(service)
    service.trap.unlink()
    time.sleep(head_start)
    answer = service.api.post(f"assessments/{job}/cancel/")
    state = service.job(job)
    assert (answer.status_code, state["status"], len(service.results(job)), state["report"] is None) in [
        (200, "cancelled", 1, True),
        (409, "succeeded", 2, False),
    ]
    service.api.post(f"assessments/{job}/retry/")
    assert_whole(service, job)


def test_the_same_idempotency_key_arrives_many_times_at_once(service):
    project = service.project([QUICK, SLOW])

    def send(body):
        return service.api.post("assessments/", json=body, headers={"Idempotency-Key": "once"})

    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(send, [{"project": project}] * 8))
    assert {answer.status_code for answer in answers} == {202}
    [job] = service.api.get("assessments/", params={"project": project}).json()["results"]
    assert {answer.json()["id"] for answer in answers} == {job["id"]}
    assert send({"project": project, "language": "ja"}).status_code == 422
    assert_whole(service, job["id"])


def test_members_are_edited_and_deleted_after_submission(service):
    project = service.project([QUICK, SLOW])
    with frozen(*service.children("--queues=calculations")):
        job = service.create("assessments/", {"project": project})
        [beam] = service.api.get("beams/", params={"project": project}).json()["results"]
        assert service.api.patch(f"beams/{beam['id']}/", json={"name": "Other", "fc_mpa": 20}).is_success
    assert_whole(service, job)
    report = service.report(job)
    assert service.api.delete(f"buildings/{beam['building']}/").is_success
    assert_whole(service, job)
    assert service.report(job) == report
