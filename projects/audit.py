"""The audit trail: who changed, deleted, shared or signed what.

A model notes its own saves and deletions. Whatever writes rows in bulk, as an import does, notes them itself.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from typing import Any
from uuid import UUID

from django.db import models
from django.http import HttpRequest
from django.utils import timezone

ACTIONS = ("created", "updated", "deleted", "shared", "signed", "withdrawn")
Changes = dict[str, tuple[Any, Any]]

_request: ContextVar[HttpRequest | None] = ContextVar("request", default=None)
_way: ContextVar[str] = ContextVar("way", default="")


class Event(models.Model):
    """It has no foreign key, so that it outlives its user, its subject and its project."""

    project_id = models.UUIDField(db_index=True)
    at = models.DateTimeField(default=timezone.now)
    user = models.TextField(blank=True, help_text="The login. Empty for a command.")
    way = models.CharField(max_length=10, help_text="dashboard, api, import or command")
    action = models.CharField(max_length=10)
    kind = models.CharField(max_length=20)
    subject = models.UUIDField(db_index=True, help_text="The id of the member, or of whatever else it was.")
    name = models.TextField()
    changes = models.JSONField(default=dict, help_text="For each field, its old value and its new one.")

    class Meta:
        app_label = "projects"
        ordering = ("-id",)

    def __str__(self) -> str:
        return f"{self.name} {self.action}"


@contextmanager
def during(request: HttpRequest) -> Iterator[None]:
    token = _request.set(request)
    try:
        yield
    finally:
        _request.reset(token)


@contextmanager
def importing() -> Iterator[None]:
    token = _way.set("import")
    try:
        yield
    finally:
        _way.reset(token)


def between(old: Mapping[str, Any], new: Mapping[str, Any]) -> Changes:
    return {name: (old.get(name), new.get(name)) for name in {**old, **new} if old.get(name) != new.get(name)}


def event(project: UUID, action: str, subject: models.Model, name: str, changes: Changes) -> Event:
    request = _request.get()
    usual_way = "command" if request is None else "api" if request.path.startswith("/api/") else "dashboard"
    return Event(
        project_id=project,
        user=request.user.get_username() if request else "",
        way=_way.get() or usual_way,
        action=action,
        kind=subject._meta.model_name or "",
        subject=subject.pk,
        name=name,
        changes=changes,
    )


def note(
    project: UUID, action: str, subject: models.Model, name: str, changes: Changes | None = None
) -> None:
    event(project, action, subject, name, changes or {}).save()


def note_all(events: Iterable[Event]) -> None:
    remaining = iter(events)
    while some := list(islice(remaining, 500)):
        Event.objects.bulk_create(some)
