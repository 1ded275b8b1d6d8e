"""Whose work is done next, on a real broker, with this process as the only worker."""

import base64
import json

import pytest

from assessments.jobs import batches, reports
from assessments.models import Batch, Report
from tests.members import frp_beam
from tests.workers.test_hangs import own_broker, valkey  # noqa: F401

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def served(own_broker, monkeypatch):  # noqa: F811
    """Works a queue off, and gives the job of each message in turn."""
    monkeypatch.setattr(reports, "_make", lambda report: b"%PDF")

    def serve(queue):
        model, run = {"calculations": (Batch, batches.run), "reports": (Report, reports.run)}[queue]
        jobs = []
        while message := own_broker.rpop(queue):
            [key], *_ = json.loads(base64.b64decode(json.loads(message)["body"]))
            jobs.append(str(model.objects.get(pk=key).assessment_id))
            run(key)
        return jobs

    return serve


def test_a_users_many_jobs_and_reports_do_not_keep_another_user_waiting(served, owner, stranger):
    project = owner.project(frp_beam())
    many = [owner.submit(project) for _ in range(12)]
    one = stranger.submit(stranger.project(frp_beam()))
    assert served("calculations") == [*many[:4], one, *many[4:]]
    assert served("reports") == [many[0], one, *many[1:]]


def test_a_small_job_does_not_wait_for_the_same_users_large_one(served, owner):
    large = owner.submit(owner.project(*(frp_beam(name=f"F{i}") for i in range(8))))
    small = owner.submit(owner.project(frp_beam()))
    assert served("calculations") == [*[large] * 4, small, *[large] * 4]


def test_only_the_next_few_batches_of_a_job_wait_in_the_broker(own_broker, owner):  # noqa: F811
    owner.submit(owner.project(*(frp_beam(name=f"F{i}") for i in range(8))))
    waiting = []
    for key in Batch.objects.order_by("pk").values_list("pk", flat=True):
        waiting.append(own_broker.llen("calculations"))
        own_broker.rpop("calculations")
        batches.run(key)
    assert waiting == [4, 4, 4, 4, 4, 3, 2, 1]
