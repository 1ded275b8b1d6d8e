"""Recovers work that a dead worker or a lost message left behind. Any number may run at once."""

import logging
import threading
import time
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.db import close_old_connections, transaction
from django.db.models import QuerySet
from django.utils import timezone

from assessments.jobs import batches, broker, lease, reports, turns
from assessments.models import MOST_ATTEMPTS, Batch, Report, Status

logger = logging.getLogger("assessments.sweeper")

SWEEP_SECONDS = 2
# Where the broker holds fewer messages than were sent, it is not known which are lost, unless it has none.
LOST_IF_IDLE = timedelta(seconds=5)
LOST_IF_BUSY = timedelta(minutes=10)
MOST_REPORT_DEATHS = 10  # a report takes long enough to be hit by several unrelated restarts


class Watch:
    """Since when this sweeper has seen the database work without a break."""

    def __init__(self) -> None:
        self.since = self._last_answer = timezone.now()
        self.is_broken = False

    def look(self) -> datetime:
        """Waits for the database, and returns the time of its answer."""
        with transaction.atomic():  # takes SQLite's lock, so that a file left locked fails the health check
            Batch.objects.exists()
        now = timezone.now()
        usual_gap = timedelta(seconds=SWEEP_SECONDS + max(settings.LEASE_SECONDS / 2, 1))
        if self.is_broken or now - self._last_answer > usual_gap:
            self.since = now
        self._last_answer, self.is_broken = now, False
        return now


def start() -> None:
    """In a thread, so that a database that hangs never keeps the supervisor from its other duties."""
    swept = threading.Event()

    def keep_sweeping() -> None:
        watch = Watch()
        while True:
            try:
                close_old_connections()
                sweep(watch)
            except Exception:
                watch.is_broken = True
                logger.exception("The sweep failed, and will be tried again.")
            swept.set()
            time.sleep(SWEEP_SECONDS)

    threading.Thread(target=keep_sweeping, daemon=True).start()
    swept.wait(timeout=10)


def _update_each(rows: QuerySet[Any], **changes: Any) -> None:
    """Row by row, so that no lock is held while another is waited for."""
    for key in rows.values_list("pk", flat=True):
        rows.filter(pk=key).update(**changes)


def sweep(watch: Watch) -> None:
    now = watch.look()
    _recover_leases(now, watch.since)
    _forget_lost_messages(now)
    if broker.is_up():
        for queue in broker.WORK:
            turns.feed_everyone(queue)
    broker.note_alive([broker.SWEEPER])


def _recover_leases(now: datetime, watched_since: datetime) -> None:
    """Work is blamed for its worker's silence only if the database was seen to work all through the lease."""
    first_watched_end = watched_since + timedelta(seconds=settings.LEASE_SECONDS)
    lost_batches = Batch.objects.abandoned().filter(lease_ends_at__lt=now)
    lost_reports = Report.objects.abandoned().filter(lease_ends_at__lt=now)
    for lost in (lost_batches, lost_reports):
        _queue_again(lost.filter(lease_ends_at__lt=first_watched_end), attempts=lease.ONE_ATTEMPT_FEWER)

    for batch in lost_batches.filter(attempts__gte=MOST_ATTEMPTS):
        batches.give_up(batch)
    for report in lost_reports.filter(attempts__gte=MOST_REPORT_DEATHS):
        reports.give_up(report, "its worker died each time")
    _queue_again(lost_batches.filter(attempts__lt=MOST_ATTEMPTS))
    _queue_again(lost_reports.filter(attempts__lt=MOST_REPORT_DEATHS))


def _queue_again(stalled: QuerySet[Any], **changes: Any) -> None:
    for job in set(stalled.values_list("assessment_id", flat=True)):
        logger.warning("job %s: a worker's lease ran out; queued again", job)
    _update_each(stalled, status=Status.QUEUED, lease=None, published_at=None, **changes)


def _forget_lost_messages(now: datetime) -> None:
    is_emptied = broker.has_lost_its_data()
    for queue, model in broker.WORK.items():
        sent = model.objects.filter(status=Status.QUEUED, published_at__isnull=False)
        waiting = broker.length(queue)
        if is_emptied:
            _update_each(sent, published_at=None)
        elif waiting is not None and waiting < sent.count():
            lost = now - (LOST_IF_BUSY if waiting else LOST_IF_IDLE)
            _update_each(sent.filter(published_at__lt=lost), published_at=None)
