"""Recovers work that a dead worker or a lost message left behind. Any number may run at once."""

import logging
from datetime import timedelta

from django.utils import timezone

from assessments.jobs import batches, broker, reports
from assessments.models import MOST_ATTEMPTS, Batch, Report, Status

logger = logging.getLogger("assessments.sweeper")

# A message that waits in a busy queue looks just like a lost one. An empty queue settles it sooner.
LOST_IF_IDLE = timedelta(seconds=5)
LOST_IF_BUSY = timedelta(minutes=10)
MOST_REPORT_DEATHS = 10  # a report takes long enough to be hit by several unrelated restarts


def sweep() -> None:
    now = timezone.now()
    for batch in Batch.objects.abandoned().filter(attempts__gte=MOST_ATTEMPTS):
        batches.give_up(batch)
    for report in Report.objects.abandoned().filter(attempts__gte=MOST_REPORT_DEATHS):
        reports.give_up(report, "its worker died each time")

    for work, queue, most in (
        (Batch.objects, broker.CALCULATIONS, MOST_ATTEMPTS),
        (Report.objects, broker.REPORTS, MOST_REPORT_DEATHS),
    ):
        stalled = work.abandoned().filter(attempts__lt=most)
        for job in set(stalled.values_list("assessment_id", flat=True)):
            logger.warning("job %s: a worker's lease ran out; queued again", job)
        stalled.update(status=Status.QUEUED, lease=None, published_at=None)
        if (waiting := broker.length(queue)) is not None:
            lost = now - (LOST_IF_BUSY if waiting else LOST_IF_IDLE)
            work.filter(status=Status.QUEUED, published_at__lt=lost).update(published_at=None)

    if broker.is_up():
        unsent = Batch.objects.filter(status=Status.QUEUED, published_at=None)
        for job in unsent.values_list("assessment_id", flat=True).distinct():
            batches.feed(job)
        broker.publish(broker.REPORTS, Report.objects.filter(published_at=None))
    broker.note_alive([broker.SWEEPER])
