"""Starting, cancelling and retrying a job."""

import logging
import math
from collections.abc import Collection
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.utils import timezone

from assessments.jobs import broker, turns
from assessments.models import UNFINISHED, Assessment, Batch, Status, UsedMotion
from assessments.report.heading import COVER_TEXTS
from mechanics import causes
from mechanics.earthquakes import dynamics
from mechanics.errors import InvalidInput, Problem, first_few
from mechanics.phrase import Phrase, phrase_of
from mechanics.results.hashes import input_hash
from projects.access import Visitor
from projects.models import MEMBER_MODELS, Project

logger = logging.getLogger(__name__)

LARGEST_BATCH = 25  # members that are not shaken by records
SAMPLES_LIKE_A_MEMBER = 1_000_000  # of records, which take as long to run as a pier's retrofits do to find
FRAGILITY_RUNS = 10  # what it costs, in runs of its records


class KeyReused(Exception):
    """The idempotency key was first sent with another request."""


class TooMany(Exception):
    def __init__(self, wait: float) -> None:
        super().__init__(f"A user may submit {settings.SUBMISSIONS_PER_MINUTE} assessments a minute.")
        self.wait = wait


class WrongState(Exception):
    """The job's status does not allow what was asked."""


def submit(
    project: Project,
    user: Visitor,
    key: str = "",
    members: Collection[UUID] = (),
    buildings: Collection[UUID] = (),
    **options: Any,
) -> Assessment:
    """Copy the chosen members, or all of them, into a new job. The same key gives the same job."""
    if "motions" in options:
        options["motions"] = sorted({str(key) for key in options["motions"]})
    request = input_hash([str(project.pk), sorted(map(str, members)), sorted(map(str, buildings)), options])
    earlier = Assessment.objects.filter(submitted_by_id=user.pk, idempotency_key=key).exclude(
        idempotency_key=""
    )
    if not earlier.exists():
        try:
            with transaction.atomic():
                project = project.locked()  # so that no import is half in the job
                _keep_pace(user, key)
                fields = {"submitted_by_id": user.pk, "idempotency_key": key, "request_hash": request}
                options.setdefault("scale", 1.0)
                records = _records(project, options.pop("motions", ()), options["scale"])
                chosen = _snapshot(project, set(members), set(buildings))
                return _create(project, chosen, records, fields | options)
        except IntegrityError:
            if not earlier.exists():
                raise
    job = earlier.get()
    if job.request_hash != request:
        raise KeyReused
    return job


def _keep_pace(user: Visitor, key: str) -> None:
    """The user's row is locked, so that submissions made at once are counted too."""
    User.objects.select_for_update(no_key=True).filter(pk__in=[user.pk]).first()
    since = timezone.now() - timedelta(minutes=1)
    recent = Assessment.objects.filter(submitted_by_id=user.pk, created_at__gt=since)
    if key:
        recent = recent.exclude(idempotency_key=key)
    if oldest := recent[settings.SUBMISSIONS_PER_MINUTE - 1 :].first():
        raise TooMany((oldest.created_at - since).total_seconds())


def _snapshot(project: Project, members: set[UUID], buildings: set[UUID]) -> list[dict[str, Any]]:
    rows = [
        (row.created_at, row.pk, row.complete())
        for model in MEMBER_MODELS
        for row in model.objects.filter(building__project=project).select_related("building").iterator(500)
        if not (members or buildings) or row.pk in members or row.building_id in buildings
    ]
    strangers = {
        "members": members - {key for _, key, _ in rows},
        "buildings": buildings - set(project.buildings.values_list("pk", flat=True)),
    }
    problems = first_few(
        Problem(causes.NOT_IN_PROJECT, field, str(key), f"ids of this project's {field}")
        for field, keys in strangers.items()
        for key in sorted(keys)
    )
    if problems or not rows:
        raise InvalidInput(
            problems
            or [Problem(Phrase("no_members", "There are no members to assess. Add some first."), "project")]
        )
    rows.sort(key=lambda row: row[0])
    return [
        {"position": i, "id": str(key), "fields": fields, "tag_order": list(fields.get("tags", ()))}
        for i, (_, key, fields) in enumerate(rows)
    ]


def _records(project: Project, keys: Collection[str], scale: float) -> list[UsedMotion]:
    rows = {str(row.pk): row for row in project.motions.filter(pk__in=keys)}
    if strangers := sorted(set(keys) - set(rows)):
        allowed = "ids of this project's motions"
        raise InvalidInput(
            first_few(Problem(causes.NOT_IN_PROJECT, "motions", key, allowed) for key in strangers)
        )
    if scale != 1 and not rows:
        raise InvalidInput(
            [Problem(Phrase("missing", "Missing: a scale is for recorded motions."), "motions")]
        )
    return [
        UsedMotion(scale=row.scale, **UsedMotion.columns(row.motion().scaled(scale))) for row in rows.values()
    ]


def _create(
    project: Project, members: list[dict[str, Any]], records: list[UsedMotion], fields: dict[str, Any]
) -> Assessment:
    job = Assessment(project=project, project_name=project.name, total=len(members), **fields)
    job.left_out = max(project.member_count() - job.total, 0)
    _check_cover(job)
    dynamics.check_options(job.history, bool(records), job.fragility, job.damping)
    job.history |= bool(records)
    job.save()
    for record in records:
        record.assessment = job
    UsedMotion.objects.bulk_create(records)

    # A batch is sized by its work, so that progress shows and a cancelled job soon stops.
    samples = sum(one.sample_count for one in records) * (FRAGILITY_RUNS if job.fragility else 1)
    size = math.ceil(min(len(members) / 8, LARGEST_BATCH / (1 + samples / SAMPLES_LIKE_A_MEMBER)))
    parts = [members[start : start + size] for start in range(0, len(members), size)]
    Batch.objects.bulk_create((Batch(assessment=job, members=part) for part in parts), batch_size=20)
    turns.feed(broker.CALCULATIONS, job.submitted_by_id)
    logger.info("job %s: accepted, with %s members", job.pk, job.total)
    return job


def _check_cover(job: Assessment) -> None:
    for field, spec in COVER_TEXTS.items():
        try:
            setattr(job, field, spec.check(getattr(job, field)))
        except ValueError as error:
            raise InvalidInput(
                [Problem(phrase_of(error), field, getattr(job, field), spec.allowed)]
            ) from None


@transaction.atomic
def cancel(job: Assessment) -> None:
    """Results that are already stored are kept."""
    unfinished = Assessment.objects.filter(pk=job.pk, status__in=UNFINISHED)
    if not unfinished.update(status=Status.CANCELLED, finished_at=timezone.now()):
        raise WrongState("Only a queued or running job can be cancelled.")
    job.batches.filter(status__in=UNFINISHED).update(status=Status.CANCELLED)
    logger.info("job %s: cancelled", job.pk)


@transaction.atomic
def retry(job: Assessment) -> None:
    """Do what a cancelled or failed job left undone, with the members as they were submitted."""
    job = job.locked()
    stopped = (Status.CANCELLED, Status.FAILED)
    if job.status not in stopped:
        raise WrongState("Only a cancelled or failed job can be retried.")
    job.status, job.finished_at = (
        (Status.QUEUED, None) if job.done < job.total else (Status.SUCCEEDED, job.finished_at)
    )
    job.error = ""
    job.save()
    job.batches.filter(status__in=stopped).queue_again()
    job.reports.filter(status__in=stopped).queue_again()
    for queue in broker.WORK:
        turns.feed(queue, job.submitted_by_id)
    logger.info("job %s: retried", job.pk)
