"""The stored reports. The database names a file only once all of it is written."""

import contextlib
import logging
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from django.core.files.base import ContentFile
from django.core.files.storage import FileSystemStorage, default_storage

from assessments.jobs import broker, lease, turns
from assessments.models import Assessment, Report, Status
from projects import outages

logger = logging.getLogger(__name__)


class Unavailable(Exception):
    """A file cannot be had just now. The message says why."""


@contextlib.contextmanager
def reaching() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # each kind of store has errors of its own
        logger.warning("The report store does not answer: %s", error)
        cause = outages.cause(error) or "The report store does not answer. Try again later."
        raise Unavailable(cause) from error


def keep(report: Report, pdf: bytes) -> bool:
    """False if the report was taken over or deleted meanwhile. Each attempt has a file of its own."""
    folder = f"projects/{report.assessment.project_id}/assessments/{report.assessment_id}"
    stem = f"volume-{report.volume}-" if report.volume else "report-"
    with reaching():
        name = default_storage.save(f"{folder}/{stem}{report.lease}.pdf", ContentFile(pdf))
    if not lease.patiently(lambda: _name_file(report, name, len(pdf))):
        default_storage.delete(name)
        return False
    with contextlib.suppress(Exception):  # what failed attempts left is never served, and only takes room
        for file in default_storage.listdir(folder)[1]:
            if file.startswith(stem) and f"{folder}/{file}" != name:
                default_storage.delete(f"{folder}/{file}")
    return True


def _name_file(report: Report, name: str, size: int) -> bool:
    """Safe to repeat after a try whose answer was lost."""
    report.update_if_held(status=Status.SUCCEEDED, file=name, size=size)
    return Report.objects.filter(pk=report.pk, file=name).exists()


def ready(job: Assessment, volume: int = 0) -> Report | None:
    """The report or volume, if its file is whole. Asking starts a volume, and mends a lost or cut file."""
    if job.done < job.total:
        return None
    report, is_new = job.reports.get_or_create(volume=volume)
    if report.status == Status.SUCCEEDED and is_whole(report):
        return report
    failed = bool(volume) and report.status == Status.FAILED
    if failed or report.status == Status.SUCCEEDED:
        logger.error("job %s: %s failed, or its file is lost or cut short; queued again", job.pk, report)
        job.reports.filter(pk=report.pk, status=report.status, lease=report.lease).queue_again()
    elif not is_new:
        return None
    turns.feed(broker.REPORTS, job.submitted_by_id)
    job.refresh_from_db()
    if failed:
        raise Unavailable("The volume could not be made or stored. It is being tried again.")
    return None


def opened(report: Report) -> IO[bytes]:
    """Its file, with nothing left to fetch, so that a store that fails does so here."""
    with reaching():
        file: IO[bytes] = default_storage.open(str(report.file.name))
        size = file.seek(0, os.SEEK_END)  # a bucket's file is fetched when it is first used
        if size != report.size:
            file.close()
            raise OSError(f"{report.file.name} has {size} bytes of {report.size}")
        file.seek(0)
    return file


def is_whole(report: Report) -> bool:
    with reaching():
        try:
            return default_storage.size(str(report.file.name)) == report.size
        except FileNotFoundError:
            if not isinstance(default_storage, FileSystemStorage):
                default_storage.listdir("")  # a missing bucket must not pass for a missing file
            return False


def is_writable() -> bool:
    """On a disk the probe never has a name. In a bucket it always has the same one."""
    try:
        if isinstance(default_storage, FileSystemStorage):
            Path(default_storage.location).mkdir(mode=0o700, exist_ok=True)
            with tempfile.TemporaryFile(dir=default_storage.location, buffering=0) as probe:
                probe.write(b"probe")
        else:
            default_storage.delete(default_storage.save("probe", ContentFile(b"probe")))
    except Exception as error:
        logger.warning("The report store cannot be written to: %s", error)
        return False
    return True
