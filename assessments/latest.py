"""How stored results stand to the members as they are now."""

import sys
from collections.abc import Iterator, Mapping
from datetime import timedelta
from itertools import islice
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Q
from django.db.models.functions import Coalesce

from assessments.models import COMPLETE, Assessment, Result
from projects.audit import Event
from projects.models import MEMBER_MODELS, Member, Project

AT_A_TIME, NAMED = 500, 10
COPYING = timedelta(minutes=2)  # a member may be saved while a job is being made from the others


class Latest(NamedTuple):
    """They sort worst first."""

    tier: int
    spectrum_factor: float
    margin: float
    position: int
    key: UUID
    standing: str
    job: UUID


class Since(NamedTuple):
    """The ids of the members that differ from a job's."""

    changed: set[UUID]
    removed: set[UUID]
    added: set[UUID]

    def __bool__(self) -> bool:
        return bool(self.changed or self.removed or self.added)


def member_ids(project: Project, **only: Any) -> set[UUID]:
    rows = (model.objects.filter(building__project=project, **only) for model in MEMBER_MODELS)
    return {key for members in rows for key in members.values_list("pk", flat=True)}


def member_of(result: Result) -> Member | None:
    [model] = (model for model in MEMBER_MODELS if model.kind == result.kind)
    return model.objects.filter(pk=result.member_id, building__project=result.assessment.project_id).first()


def result_of(member: Member) -> Result | None:
    own = Result.objects.filter(member_id=member.pk, assessment__project=member.building.project_id)
    own = own.filter(assessment__status__in=COMPLETE)
    return own.select_related("assessment").order_by("-assessment__created_at").first()


def results(project: Project, members: set[UUID]) -> dict[UUID, Latest]:
    """The newest result of each of these members that has one. Only complete runs count."""
    found: dict[UUID, Latest] = {}
    for job in project.assessments.filter(status__in=COMPLETE):
        factor = Coalesce("spectrum_factor", sys.float_info.max)
        rows = job.results.values_list("member_id", "tier", factor, "margin", "position", "pk", "standing")
        found = {member: Latest._make([*row, job.pk]) for member, *row in rows if member in members} | found
        if len(found) == len(members):
            break
    return found


def differs(member: Member, result: Mapping[str, Any]) -> bool:
    """Whether the member now has other fields than those that the result was calculated from."""
    fields = member.complete()
    fields.pop("import_warnings", None)
    return bool(fields != result["inputs"])


def changed_since(job: Assessment) -> set[UUID]:
    touched = _touched(job)
    changed = set()
    while members := {member.pk: member for member in islice(touched, AT_A_TIME)}:
        rows = job.results.filter(member_id__in=members).values_list("member_id", "summary")
        changed |= {key for key, result in rows if differs(members[key], result)}
    return changed


def _touched(job: Assessment) -> Iterator[Member]:
    start = job.created_at - COPYING
    saved_since = Q(updated_at__gte=start) | Q(building__updated_at__gte=start)
    for model in MEMBER_MODELS:
        members = model.objects.filter(saved_since, building__project=job.project_id)
        yield from members.select_related("building").iterator(AT_A_TIME)


def since(job: Assessment) -> Since:
    submitted = set(job.results.values_list("member_id", flat=True))
    if job.done < job.total:
        waiting = job.batches.values_list("members", flat=True).iterator(20)
        submitted |= {UUID(member["id"]) for members in waiting for member in members}
    now = member_ids(job.project)
    added = now - submitted
    if job.left_out:  # then most of those were there already
        added &= _come_since(job)
    return Since(changed_since(job), submitted - now, added)


def _come_since(job: Assessment) -> set[UUID]:
    """Members that were made since, or were moved in from another project, alone or with their structure."""
    come = Event.objects.filter(project_id=job.project_id, action="created", at__gt=job.created_at).values(
        "subject"
    )
    by_each_way = ({"created_at__gt": job.created_at}, {"pk__in": come}, {"building__in": come})
    return {key for way in by_each_way for key in member_ids(job.project, **way)}


def named(job: Assessment, found: Since) -> list[tuple[str, list[str], int]]:
    """Each way in which members differ, with the first few of them by name, and how many more there are."""
    rows = []
    for change, keys in found._asdict().items():
        first = sorted(keys)[:NAMED]
        names = {
            key: (building, name)
            for key, building, name in job.results.filter(member_id__in=first).values_list(
                "member_id", "building", "name"
            )
        }
        for model in MEMBER_MODELS:
            members = model.objects.filter(pk__in=first, building__project=job.project_id)
            names |= {
                key: (building, name)
                for key, building, name in members.values_list("pk", "building__name", "name")
            }
        if keys:
            rows.append(
                (change, [" / ".join(name) for name in sorted(names.values())], len(keys) - len(names))
            )
    return rows
