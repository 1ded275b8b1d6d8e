"""Making a job's report and storing it under its project."""

import logging

from django.db import transaction
from django.utils import timezone

from assessments.jobs import lease, store
from assessments.models import MOST_ATTEMPTS, SHEETS_IN_VOLUME, Assessment, Report, Status
from assessments.report import document

logger = logging.getLogger(__name__)


def heading(job: Assessment) -> document.Heading:
    return document.Heading(job.project_name, str(job.pk), timezone.localdate(job.created_at), job.language)


def run(key: int) -> None:
    report = Report.objects.claim(key)
    if report is None:
        return
    try:
        with lease.kept(report):
            kept = store.keep(report, _make(report))
        logger.info("job %s: report %s", report.assessment_id, "stored" if kept else "no longer wanted")
    except Exception as error:
        logger.exception("job %s: the report failed", report.assessment_id)
        if report.attempts < MOST_ATTEMPTS:
            report.update_if_held(status=Status.QUEUED, published_at=None)
        else:
            give_up(report, getattr(error, "strerror", None) or type(error).__name__)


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
    job = report.assessment
    if job.volumes and not report.volume:
        results = job.results.values_list("summary", flat=True).iterator(200)
        return document.summary(heading(job), results, SHEETS_IN_VOLUME)
    rows, part = job.results.all(), ""
    if report.volume:
        first = (report.volume - 1) * SHEETS_IN_VOLUME
        rows = rows[first : first + SHEETS_IN_VOLUME]
        part = (
            f"Volume {report.volume} of {job.volumes}. It covers only members {first + 1} to "
            f"{first + len(rows)} of {job.total}, counted from the worst."
        )
    return document.report(
        heading(job),
        [row.whole() for row in rows],
        lambda done: report.update_if_held(sheets_done=done),
        part,
    )
