"""Only a little of each user's work waits in the broker, so users take turns, and so do a user's jobs."""

from typing import Any

from django.db import transaction
from django.db.models import F, Max, Min, Q
from django.utils import timezone

from assessments.jobs import broker
from assessments.models import Status

WAITING = {broker.CALCULATIONS: 4, broker.REPORTS: 1}  # messages of one user


def feed(queue: broker.Queue, user: int | None) -> None:
    """Once the transaction has committed, fill the share of whoever submitted. The sweeper repeats it."""
    transaction.on_commit(lambda: _fill_share(queue, user), robust=True)


def feed_everyone(queue: broker.Queue) -> None:
    work: Any = broker.WORK[queue].objects
    users = work.filter(_unsent()).order_by().values_list("assessment__submitted_by", flat=True)
    for user in users.distinct():
        feed(queue, user)


def _unsent() -> Q:
    return Q(status=Status.QUEUED, published_at=None, due_at__lte=timezone.now())


def _fill_share(queue: broker.Queue, user: int | None) -> None:
    work: Any = broker.WORK[queue].objects
    theirs = work.filter(assessment__submitted_by=user).order_by()
    waiting = theirs.filter(status=Status.QUEUED, published_at__isnull=False).count()
    for _ in range(WAITING[queue] - waiting):
        key = _next_of(theirs)
        if key is None or not broker.send(queue, key):
            return


def _next_of(work: Any) -> int | None:
    """The first unsent piece of the job whose last turn is longest ago."""
    jobs = work.filter(assessment__in=work.filter(_unsent()).values("assessment")).values("assessment")
    jobs = jobs.annotate(last_turn=Max("published_at"), first_unsent=Min("pk", filter=_unsent()))
    job = jobs.order_by(F("last_turn").asc(nulls_first=True), "first_unsent").first()
    return job["first_unsent"] if job else None
