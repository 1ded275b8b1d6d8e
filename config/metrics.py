"""`/metrics`, for Prometheus. Every figure is read from the database or the broker when it is asked for."""

from collections.abc import Iterator, Mapping
from datetime import timedelta

from django.conf import settings
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from rest_framework.exceptions import AuthenticationFailed

from assessments.jobs import broker
from assessments.models import Assessment, Report, Status
from config import health
from projects.api.tokens import BearerTokens

RECENT = timedelta(hours=1)


def _gauge(name: str, meaning: str, label: str, values: Mapping[str, float]) -> GaugeMetricFamily:
    gauge = GaugeMetricFamily(f"pierwise_{name}", meaning, labels=[label])
    for key, value in values.items():
        gauge.add_metric([key], value)
    return gauge


class Service(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        found = health.run(health.CHECKS)
        yield _gauge("up", "1 where that check of /healthz passes.", "part", found)
        if found["database"]:
            yield from _queues()
            yield from _jobs()


def _queues() -> Iterator[GaugeMetricFamily]:
    now, depths, waits, running = timezone.now(), {}, {}, {}
    for queue, work in broker.WORK.items():
        queued = work.objects.filter(status=Status.QUEUED).aggregate(depth=Count("pk"), oldest=Min("due_at"))
        depths[queue.name] = queued["depth"]
        waits[queue.name] = max((now - (queued["oldest"] or now)).total_seconds(), 0)
        running[queue.name] = work.objects.filter(status=Status.RUNNING).count()
    yield _gauge("queue_depth", "Batches or reports that wait.", "queue", depths)
    yield _gauge("running", "Batches or reports that a worker holds.", "queue", running)
    yield _gauge("oldest_wait_seconds", "Of those that wait.", "queue", waits)


def _jobs() -> Iterator[GaugeMetricFamily]:
    counts = dict(Assessment.objects.order_by().values_list("status").annotate(Count("pk")))
    yield _gauge("jobs", "Stored jobs.", "status", dict.fromkeys(Status.values, 0) | counts)
    recent = Assessment.objects.filter(started_at__gt=timezone.now() - RECENT)
    waits = [(job.started_at - job.created_at).total_seconds() for job in recent if job.started_at]
    summary = {"mean": sum(waits) / max(len(waits), 1), "max": max(waits, default=0)}
    yield _gauge(
        "start_wait_seconds", "From submission, of jobs started in the last hour.", "statistic", summary
    )
    failures = {
        "jobs": counts.get(Status.FAILED, 0),
        "reports": Report.objects.filter(status=Status.FAILED).count(),
        "members": sum(job.counts["error"] for job in recent),
    }
    meaning = "Jobs and reports that stand failed, and members with no answer in the last hour's jobs."
    yield _gauge("failures", meaning, "of", failures)


def _may_read(token: str) -> bool:
    if settings.METRICS_TOKEN and constant_time_compare(token, settings.METRICS_TOKEN):
        return True
    try:
        return bool(token and BearerTokens().authenticate_credentials(token.encode())[0].is_superuser)
    except AuthenticationFailed:
        return False


def view(request: HttpRequest) -> HttpResponse:
    if not _may_read(request.headers.get("Authorization", "").removeprefix("Bearer ")):
        refusal = "Send PIERWISE_METRICS_TOKEN, or a superuser's token, as a bearer token."
        return HttpResponse(refusal, "text/plain", status=401, headers={"WWW-Authenticate": "Bearer"})
    return HttpResponse(generate_latest(Service()), CONTENT_TYPE_LATEST)
