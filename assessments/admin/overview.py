"""The dashboard's first page."""

from collections import Counter
from typing import Any

from django.http import HttpRequest

from assessments.jobs import broker
from assessments.models import Assessment, Status

RECENT = 12


def obstacle() -> str | None:
    """Why waiting work will go on waiting, if there is a reason."""
    if not broker.is_up():
        return "The broker does not answer. Work is kept, and starts once it is back."
    if absent := [queue for queue, alive in broker.workers_alive().items() if not alive]:
        return f"No worker is running for {' or '.join(absent)}. Work is kept, and starts once one is."
    return None


def add_to_context(request: HttpRequest, context: dict[str, Any]) -> dict[str, Any]:
    jobs = Assessment.objects.visible_to(request.user)
    tally = Counter(jobs.exclude(status=Status.SUCCEEDED).values_list("status", flat=True))
    return context | {
        "tally": [(status, tally[status]) for status in (Status.QUEUED, Status.RUNNING, Status.FAILED)],
        "oldest": jobs.filter(status=Status.QUEUED).last(),
        "obstacle": obstacle(),
        "jobs": jobs.prefetch_related("reports")[:RECENT],
    }
