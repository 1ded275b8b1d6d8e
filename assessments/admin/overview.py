"""The dashboard's first page."""

import uuid
from collections import Counter, defaultdict
from typing import Any

from django.db.models import Count
from django.http import HttpRequest

from assessments.jobs import broker
from assessments.models import UNFINISHED, Assessment, Batch, Status
from assessments.ranking import DISPLAYED_VERDICTS
from projects.models import Project

RECENT, CHARTED = 12, 15


def obstacle() -> str | None:
    """Why waiting work will go on waiting, if there is a reason."""
    if not broker.is_up():
        return "The broker does not answer. Work is kept, and starts once it is back."
    if absent := [queue for queue, alive in broker.workers_alive().items() if not alive]:
        return f"No worker is running for {', '.join(absent)}. Work is kept, and starts once one is."
    return None


def why_waiting(job: Assessment) -> str | None:
    if not job.is_busy:
        return None
    busy = Batch.objects.filter(status__in=UNFINISHED).exclude(assessment=job).exists()
    return obstacle() or (
        "The workers are busy with other jobs. This one starts in its turn."
        if busy and job.status == Status.QUEUED
        else None
    )


def by_building(job: Assessment) -> list[tuple[str, list[tuple[str, int, float]]]]:
    """The structures with most failures: each verdict, its count and its bar's length in %."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for building, verdict, count in (
        job.results.order_by().values_list("building", "standing").annotate(Count("pk"))
    ):
        counts[building][verdict] = count
    worst = sorted(counts, key=lambda name: (-counts[name]["error"] - counts[name]["fail"], name))[:CHARTED]
    most = max((counts[name].total() for name in worst), default=1)
    return [
        (name, [(v, n, 100 * n / most) for v in DISPLAYED_VERDICTS if (n := counts[name][v])])
        for name in worst
    ]


def add_to_context(request: HttpRequest, context: dict[str, Any]) -> dict[str, Any]:
    jobs = Assessment.objects.visible_to(request.user)
    tally = Counter(jobs.exclude(status=Status.SUCCEEDED).values_list("status", flat=True))
    return context | {
        "tally": [(status, tally[status]) for status in (Status.QUEUED, Status.RUNNING, Status.FAILED)],
        "projects": Project.objects.visible_to(request.user)[:RECENT],
        "form_key": uuid.uuid4(),
        "oldest": jobs.filter(status=Status.QUEUED).last(),
        "obstacle": obstacle(),
        "jobs": jobs.prefetch_related("reports")[:RECENT],
    }
