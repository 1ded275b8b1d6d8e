"""Recovers work that a dead worker or a lost message left behind. Any number may run at once."""

import logging
import threading
import time
from datetime import timedelta
from typing import Any

from django.db import close_old_connections, transaction
from django.db.models import QuerySet
from django.utils import timezone

from assessments.jobs import batches, broker, reports
from assessments.models import MOST_ATTEMPTS, Batch, Report, Status

logger = logging.getLogger("assessments.sweeper")

SWEEP_SECONDS = 2
# Where the broker holds fewer messages than were sent, it is not known which are lost, unless it has none.
LOST_IF_IDLE = timedelta(seconds=5)
LOST_IF_BUSY = timedelta(minutes=10)
MOST_REPORT_DEATHS = 10  # a report takes long enough to be hit by several unrelated restarts


def start() -> None:
    """In a thread, so that a database that hangs never keeps the supervisor from its other duties."""
    swept = threading.Event()

    def keep_sweeping() -> None:
        while True:
            try:
                close_old_connections()
                sweep()
            except Exception:
                logger.exception("The sweep failed, and will be tried again.")
            swept.set()
            time.sleep(SWEEP_SECONDS)

    threading.Thread(target=keep_sweeping, daemon=True).start()
    swept.wait(timeout=10)


def _update_each(rows: QuerySet[Any], **changes: Any) -> None:
    """Row by row, so that no lock is held while another is waited for."""
    for key in rows.values_list("pk", flat=True):
        rows.filter(pk=key).update(**changes)


def sweep() -> None:
    now = timezone.now()
    for batch in Batch.objects.abandoned().filter(attempts__gte=MOST_ATTEMPTS):
        batches.give_up(batch)
    for report in Report.objects.abandoned().filter(attempts__gte=MOST_REPORT_DEATHS):
        reports.give_up(report, "its worker died each time")

    is_emptied = broker.has_lost_its_data()
    for queue, most in ((broker.CALCULATIONS, MOST_ATTEMPTS), (broker.REPORTS, MOST_REPORT_DEATHS)):
        work: Any = broker.WORK[queue].objects
        stalled = work.abandoned().filter(attempts__lt=most)
        for job in set(stalled.values_list("assessment_id", flat=True)):
            logger.warning("job %s: a worker's lease ran out; queued again", job)
        _update_each(stalled, status=Status.QUEUED, lease=None, published_at=None)
        sent = work.filter(status=Status.QUEUED, published_at__isnull=False)
        if is_emptied:
            _update_each(sent, published_at=None)
        elif (waiting := broker.length(queue)) is not None and waiting < sent.count():
            lost = now - (LOST_IF_BUSY if waiting else LOST_IF_IDLE)
            _update_each(sent.filter(published_at__lt=lost), published_at=None)

    if broker.is_up():
        unsent = Batch.objects.filter(status=Status.QUEUED, published_at=None)
        for job in unsent.values_list("assessment_id", flat=True).distinct():
            batches.feed(job)
        broker.publish(broker.REPORTS, Report.objects.filter(published_at=None))
    with transaction.atomic():  # which takes SQLite's lock, so that a file left locked fails the health check
        pass
    broker.note_alive([broker.SWEEPER])
