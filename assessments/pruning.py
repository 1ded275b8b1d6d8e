"""Finds the jobs and the stored files that are no longer needed."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from django.core.files.storage import default_storage
from django.db.models import Exists, Max, OuterRef, ProtectedError
from django.utils import timezone

from assessments import latest
from assessments.jobs import store
from assessments.models import UNFINISHED, Assessment, Report, Status
from projects.audit import Event
from projects.models import Project

OWN_FILE = re.compile(r"projects/[\w-]{36}/assessments/[\w-]{36}/[\w-]+\.pdf|probe(-[\w-]{36})?")
BEING_WRITTEN = timedelta(hours=1)  # a file is stored before the database names it


def old_jobs(days: float) -> list[Assessment]:
    """Those that are finished and unsigned, are followed by another, and have no member's newest result."""
    later = Assessment.objects.filter(
        project=OuterRef("project"), created_at__gt=OuterRef("created_at"), status=Status.SUCCEEDED
    )
    old = Assessment.objects.filter(created_at__lt=timezone.now() - timedelta(days), signatures=None)
    jobs = old.filter(Exists(later)).exclude(status__in=UNFINISHED).exclude(reports__status__in=UNFINISHED)
    shown = {
        result.job
        for project in Project.objects.filter(pk__in=jobs.values("project"))
        for result in latest.results(project, latest.member_ids(project)).values()
    }
    return [job for job in jobs if job.pk not in shown]


def delete(job: Assessment) -> bool:
    """False if it has been signed meanwhile."""
    try:
        job.delete()
    except ProtectedError:
        return False
    return True


def orphaned_files(delete: bool) -> Iterator[str]:
    """Only files that are named as Pierwise names them, for a bucket may hold others."""
    settled = min(timezone.now() - BEING_WRITTEN, _last_use())
    named = set(Report.objects.values_list("file", flat=True))
    with store.reaching():
        for name in _files(""):
            if (
                OWN_FILE.fullmatch(name)
                and name not in named
                and default_storage.get_modified_time(name) < settled
            ):
                if delete:
                    default_storage.delete(name)
                yield name


def _last_use() -> datetime:
    """A file from after it may belong to another database, of which this one is an old copy."""
    times = (
        Assessment.objects.aggregate(last=Max("created_at"))["last"],
        Event.objects.exclude(way="command").aggregate(last=Max("at"))["last"],
    )
    return max(filter(None, times), default=datetime.min.replace(tzinfo=UTC))


def _files(folder: str) -> Iterator[str]:
    with suppress(FileNotFoundError):
        folders, files = default_storage.listdir(folder)
        yield from (folder + name for name in files)
        for name in folders:
            yield from _files(f"{folder}{name}/")
