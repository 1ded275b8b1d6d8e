"""A project's page: its members' latest verdicts, the totals of their retrofit, and the next step."""

from collections import Counter
from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django import template
from django.core.cache import cache

from assessments import latest
from assessments.models import Assessment, Result, Status, in_brief
from assessments.ranking import DISPLAYED_VERDICTS
from assessments.report import quantities
from mechanics.results import layout
from mechanics.results.hashes import input_hash
from projects.models import MEMBER_MODELS, Project

SHOWN = 50

register = template.Library()


@register.inclusion_tag("admin/project_home.html")
def project_home(project: Project, may_edit: bool) -> dict[str, Any]:
    members = latest.member_ids(project)
    results = latest.results(project, members)
    runs = project.assessments.filter(pk__in={result.job for result in results.values()})
    changed = {key for run in runs for key in latest.changed_since(run) if results[key].job == run.pk}
    waiting = members - results.keys()

    # A verdict that no longer describes its member is not counted.
    current = {key: result for key, result in results.items() if key not in changed}
    counts = Counter(result.standing for result in current.values())
    order = [*sorted(changed, key=results.__getitem__), *sorted(current, key=results.__getitem__)]
    last = project.assessments.exclude(status=Status.CANCELLED).first()
    return {
        "project": project,
        "may_edit": may_edit,
        "job": last,
        "building": project.buildings.order_by("created_at").last(),
        "step": _next_step(last, bool(members), bool(changed or waiting) or len(runs) > 1),
        "total": len(members),
        "counts": [(standing, counts[standing]) for standing in DISPLAYED_VERDICTS if counts[standing]],
        "changed": len(changed),
        "waiting": len(waiting),
        "rows": _rows([*order, *_first_of(project, waiting)][:SHOWN], results, changed),
        "totals": _totals(sorted(result.key for result in current.values())),
    }


def _next_step(last: Assessment | None, has_members: bool, is_behind: bool) -> str:
    if not has_members:
        return "upload"
    if last and last.is_busy:
        return "wait"
    if last is None or is_behind or last.done < last.total or latest.since(last).removed:
        return "assess"
    return ("prepare", "check", "download")[last.signatures.count()]


def _first_of(project: Project, waiting: set[UUID]) -> list[UUID]:
    """By structure, and within one as they were entered."""
    if not waiting:
        return []
    rows = [
        row
        for model in MEMBER_MODELS
        for row in model.objects.filter(building__project=project).values_list(
            "building__name", "created_at", "pk"
        )
    ]
    return [key for _, _, key in sorted(rows) if key in waiting][:SHOWN]


def _rows(shown: list[UUID], results: dict[UUID, latest.Latest], changed: set[UUID]) -> list[dict[str, Any]]:
    stored = Result.objects.defer("packed").in_bulk([results[key].key for key in shown if key in results])
    members = {
        member.pk: member
        for model in MEMBER_MODELS
        for member in model.objects.filter(pk__in=shown).select_related("building")
    }
    return [
        {
            "member": members[key],
            "stored": key in results and stored.get(results[key].key),
            "changed": key in changed,
        }
        for key in shown
        if key in members
    ]


def _totals(results: list[UUID]) -> quantities.Totals | None:
    """Kept for a while: results never change, and reading thousands of them takes seconds."""

    def summaries() -> Iterator[layout.Result]:
        for start in range(0, len(results), latest.AT_A_TIME):
            some = results[start : start + latest.AT_A_TIME]
            yield from in_brief(Result.objects.filter(pk__in=some))

    name = f"totals:{input_hash([key.hex for key in results])}"
    return cache.get_or_set(name, lambda: quantities.Totals(summaries()), timeout=3600)
