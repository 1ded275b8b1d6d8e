"""Making a job's report and storing it under its project."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import DatabaseError, connection, transaction
from django.utils import timezone

from assessments.models import MOST_ATTEMPTS, Assessment, Report, Status
from assessments.report import document

logger = logging.getLogger(__name__)


def heading(job: Assessment) -> document.Heading:
    return document.Heading(job.project_name, str(job.pk), timezone.localdate(job.created_at), job.language)


def run(key: int) -> None:
    report = Report.objects.claim(key)
    if report is None:
        return
    try:
        with _lease_kept(report):
            _make(report)
    except Exception as error:
        logger.exception("job %s: the report failed", report.assessment_id)
        if report.attempts < MOST_ATTEMPTS:
            report.update_if_held(status=Status.QUEUED, published_at=None)
        else:
            give_up(report, getattr(error, "strerror", None) or type(error).__name__)


@transaction.atomic
def give_up(report: Report, cause: str) -> None:
    job = Assessment.objects.select_for_update().filter(pk=report.assessment_id).first()
    if job and report.update_if_held(status=Status.FAILED):
        job.status = Status.FAILED
        job.error = (
            f"The report could not be made or stored ({cause}). The results are complete; retry the job."
        )
        job.save()


def _make(report: Report) -> None:
    job = report.assessment
    results = [row.whole() for row in job.results.iterator()]
    pdf = document.report(heading(job), results, lambda done: report.update_if_held(sheets_done=done))
    # Each attempt has a file of its own, and only a whole one is ever named in the database.
    name = f"projects/{job.project_id}/assessments/{job.pk}/report-{report.lease}.pdf"
    kept = False
    try:
        name = default_storage.save(name, ContentFile(pdf))
        kept = report.update_if_held(status=Status.SUCCEEDED, file=name)
    finally:
        if not kept and default_storage.exists(name):
            default_storage.delete(name)
    logger.info("job %s: report %s", job.pk, "stored" if kept else "no longer wanted")


@contextmanager
def _lease_kept(report: Report) -> Iterator[None]:
    """A report can take far longer than a lease, which is kept short so that a death is noticed soon."""
    finished = threading.Event()

    def renew() -> None:
        while not finished.wait(settings.LEASE_SECONDS / 4):
            try:
                report.update_if_held()
            except DatabaseError:
                logger.warning("job %s: could not renew the report's lease", report.assessment_id)
            finally:
                connection.close()

    thread = threading.Thread(target=renew, daemon=True)
    thread.start()
    try:
        yield
    finally:
        finished.set()
        thread.join()
