"""Making a job's report and storing it under its project."""

import logging

from django.db import transaction
from django.utils import timezone

from assessments.jobs import lease, store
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
        with lease.kept(report):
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
    logger.info("job %s: report %s", job.pk, "stored" if store.keep(report, pdf) else "no longer wanted")
