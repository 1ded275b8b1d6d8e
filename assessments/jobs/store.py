"""The stored reports. The database names a file only once all of it is written."""

import contextlib
import logging
import uuid

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from assessments.jobs import broker
from assessments.models import Assessment, Report, Status

logger = logging.getLogger(__name__)


class Unavailable(Exception):
    """The store does not answer."""


def keep(report: Report, pdf: bytes) -> bool:
    """False if the report was taken over or deleted meanwhile. Each attempt has a file of its own."""
    folder = f"projects/{report.assessment.project_id}/assessments/{report.assessment_id}"
    name = default_storage.save(f"{folder}/report-{report.lease}.pdf", ContentFile(pdf))
    if not report.update_if_held(status=Status.SUCCEEDED, file=name, size=len(pdf)):
        default_storage.delete(name)
        return False
    with contextlib.suppress(Exception):  # what failed attempts left is never served, and only takes room
        for file in default_storage.listdir(folder)[1]:
            if file.startswith("report-") and f"{folder}/{file}" != name:
                default_storage.delete(f"{folder}/{file}")
    return True


def ready(job: Assessment) -> Report | None:
    """The job's report if its file is whole. One that is lost or cut short is made again from the results."""
    report = job.main_report
    if report is None or report.status != Status.SUCCEEDED:
        return None
    if is_whole(report):
        return report
    logger.error("job %s: the stored report is lost or cut short; queued again", job.pk)
    job.reports.filter(pk=report.pk, status=Status.SUCCEEDED, file=report.file.name).queue_again()
    broker.publish(broker.REPORTS, job.reports.all())
    job.refresh_from_db()
    return None


def is_whole(report: Report) -> bool:
    try:
        return default_storage.size(str(report.file.name)) == report.size
    except FileNotFoundError:
        return False
    except Exception as error:  # each kind of store has errors of its own
        logger.exception("job %s: the report store does not answer", report.assessment_id)
        raise Unavailable("The report store does not answer. Try again later.") from error


def is_writable() -> bool:
    try:
        default_storage.delete(default_storage.save(f"probe-{uuid.uuid4()}", ContentFile(b"probe")))
    except Exception as error:
        logger.warning("The report store cannot be written to: %s", error)
        return False
    return True
