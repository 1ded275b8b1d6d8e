"""Making a job's report and storing it under its project."""

import logging
from collections.abc import Iterator
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from assessments import runs
from assessments.jobs import broker, lease, store, turns
from assessments.models import MOST_ATTEMPTS, Assessment, Report, Status, in_brief
from assessments.report import document
from assessments.report.heading import PARTICULARS, Heading
from mechanics.results.layout import Result

logger = logging.getLogger(__name__)

MOST_STORING_ATTEMPTS = 6


def heading(job: Assessment) -> Heading:
    own = {field: getattr(job, field) for field in ("language", "detail", "name", "left_out", *PARTICULARS)}
    own |= {"basis": runs.basis(job), "hashes": runs.sealed(job)}
    return Heading(job.project_name, str(job.pk), timezone.localdate(job.created_at), **own)


def run(key: int) -> None:
    report = lease.claim(Report.objects.select_related("assessment"), key)
    if report is None:
        return
    with lease.kept(report):
        turns.feed(broker.REPORTS, report.assessment.submitted_by_id)
        try:
            pdf = lease.patiently(lambda: _make(report))
            kept = store.keep(report, pdf)
        except Exception as error:
            logger.exception("job %s: the report failed", report.assessment_id)
            lease.patiently(partial(_try_later_or_give_up, report, error))
        else:
            logger.info("job %s: report %s", report.assessment_id, "stored" if kept else "no longer wanted")


def _try_later_or_give_up(report: Report, error: Exception) -> None:
    is_the_store = isinstance(error, store.Unavailable)
    if report.attempts < (MOST_STORING_ATTEMPTS if is_the_store else MOST_ATTEMPTS):
        report.update_if_held(status=Status.QUEUED, published_at=None, due_at=timezone.now() + _wait(report))
    else:
        cause = error.__cause__ if is_the_store else error
        give_up(report, getattr(cause, "strerror", None) or type(cause).__name__)


def _wait(report: Report) -> timedelta:
    """With the usual lease, 5 s and then three times as long each time: ten minutes in all."""
    return timedelta(seconds=settings.LEASE_SECONDS / 6 * 3 ** (report.attempts - 1))


@transaction.atomic
def give_up(report: Report, cause: str) -> None:
    job = Assessment.objects.select_for_update().filter(pk=report.assessment_id).first()
    if job and report.update_if_held(status=Status.FAILED) and not report.volume:
        job.status = Status.FAILED
        job.error = (
            f"The report could not be made or stored ({cause}). The results are complete; retry the job."
        )
        job.save()


def _make(report: Report) -> bytes:
    def whole(run: slice) -> list[Result]:
        return [row.in_full() for row in job.results.all()[run]]

    def note(done: int) -> None:
        lease.patiently(lambda: report.update_if_held(sheets_done=done))
        broker.note_progress(broker.REPORTS)

    def summaries() -> Iterator[Result]:
        for summary in in_brief(job.results.all()):
            broker.note_progress(broker.REPORTS)
            yield summary

    job = report.assessment
    broker.note_progress(broker.REPORTS)
    if report.volume:
        return document.volume(heading(job), report.volume, job.total, whole, note)
    if job.volumes:
        return document.summary(heading(job), summaries())
    return document.report(heading(job), whole(slice(None)), note)
