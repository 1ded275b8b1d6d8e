"""Calculating a batch of members, and closing the job with the last one."""

import logging
from functools import lru_cache
from typing import Any
from uuid import UUID

from django.db import DatabaseError, transaction
from django.db.models import Value
from django.db.models.functions import Coalesce
from django.utils import timezone

import mechanics
from assessments.jobs import broker, lease, turns
from assessments.models import MOST_ATTEMPTS, Assessment, Batch, Result, Status, UsedMotion
from mechanics.assessment import error_result
from mechanics.earthquakes.ground import GroundMotion
from mechanics.messages import analysis as say

logger = logging.getLogger(__name__)


def run(key: int) -> None:
    batch = lease.claim(Batch.objects.select_related("assessment"), key)
    if batch is None:
        return
    job = batch.assessment
    try:
        with lease.kept(batch):
            turns.feed(broker.CALCULATIONS, job.submitted_by_id)
            lease.patiently(lambda: _mark_as_running(job))
            records = lease.patiently(lambda: _records_of(job.pk)) if job.history else []
            results = [_assess(batch, _fields_of(member), records) for member in batch.members]
            lease.patiently(lambda: _store(batch, results))
    except DatabaseError:
        logger.exception("job %s: results were not stored, and will be calculated again", job.pk)


def _mark_as_running(job: Assessment) -> None:
    Assessment.objects.filter(pk=job.pk, status=Status.QUEUED).update(
        status=Status.RUNNING, started_at=Coalesce("started_at", Value(timezone.now()))
    )


def give_up(batch: Batch) -> None:
    """A batch whose worker keeps dying is split, so that only the member that kills it is lost."""
    logger.error("job %s: gave up on batch %s", batch.assessment_id, batch.pk)
    if len(batch.members) == 1:
        reason = say.WORKER_STOPPED(attempts=MOST_ATTEMPTS)
        _store(batch, [error_result(_fields_of(batch.members[0]), reason)])
        return
    with transaction.atomic():
        if job := _close(batch):
            Batch.objects.bulk_create(Batch(assessment=job, members=[member]) for member in batch.members)
            turns.feed(broker.CALCULATIONS, job.submitted_by_id)


def _fields_of(member: dict[str, Any]) -> dict[str, Any]:
    """PostgreSQL sorts the keys of a JSON object, so the order of the tags is kept beside them."""
    fields: dict[str, Any] = member["fields"]
    tags = {name: fields["tags"][name] for name in member.get("tag_order", ())}
    return fields | {"tags": tags} if tags else fields


@lru_cache(2)
def _records_of(job: UUID) -> list[GroundMotion]:
    return [row.motion() for row in UsedMotion.objects.filter(assessment_id=job)]


def _assess(batch: Batch, fields: dict[str, Any], records: list[GroundMotion]) -> dict[str, Any]:
    broker.note_progress(broker.CALCULATIONS)
    try:
        job = batch.assessment
        return mechanics.assess(
            fields,
            deciding_method=job.deciding_method,
            prices=job.prices,
            history=job.history,
            motions=records,
            fragility=job.fragility,
            damping=job.damping,
        )
    except mechanics.InvalidInput as error:
        return error_result(fields, say.STORED_MEMBER_INVALID(problems=str(error)))
    except Exception as error:
        logger.exception("job %s: member %r broke the calculation", batch.assessment_id, fields["name"])
        return error_result(fields, say.INTERNAL_ERROR(error=type(error).__name__))


def _close(batch: Batch) -> Assessment | None:
    """Lock the job and close the batch. None if the batch was cancelled or taken over meanwhile."""
    job = Assessment.objects.select_for_update().filter(pk=batch.assessment_id).first()
    return job if batch.update_if_held(status=Status.SUCCEEDED, members=[]) else None


def _store(batch: Batch, results: list[dict[str, Any]]) -> None:
    rows = [
        Result.of(
            result, assessment_id=batch.assessment_id, position=member["position"], member_id=member["id"]
        )
        for member, result in zip(batch.members, results, strict=True)
    ]
    with transaction.atomic():
        if (job := _close(batch)) is None:
            return
        Result.objects.bulk_create(rows)
        for row in rows:
            job.counts[row.verdict] += 1
            job.ductile += row.standing == "ductile"
        if job.done == job.total:
            job.status, job.finished_at = Status.SUCCEEDED, timezone.now()
            job.reports.create()
            turns.feed(broker.REPORTS, job.submitted_by_id)
            logger.info("job %s: all %s members assessed", job.pk, job.total)
        job.save()
