"""Who may see and change what. Every query that reaches a user starts at `visible_to`."""

import uuid
from typing import Any, ClassVar, Self, TypeVar

from django.apps import apps
from django.contrib.auth.models import AnonymousUser, User
from django.db import models
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy as _

SIGNED = "A signed assessment cannot be deleted. Withdraw its signatures first."
CHANGED_FIRST = "Another request changed the same data first. Read it again, then repeat this one."

Visitor = User | AnonymousUser
Row = TypeVar("Row", bound="InProject", covariant=True)


class Role(models.TextChoices):
    VIEWER = "viewer", _("Viewer: reads members, results and reports")
    EDITOR = "editor", _("Editor: also changes members and runs assessments")
    OWNER = "owner", _("Owner: also shares, renames and deletes the project")

    def and_above(self) -> list["Role"]:
        return list(Role)[list(Role).index(self) :]


class InProjectQuerySet(models.QuerySet[Row]):
    def visible_to(self, user: Visitor, role: Role = Role.VIEWER) -> Self:
        """The rows of the projects in which the user has at least that role."""
        if user.is_superuser:
            return self.all()
        held: Any = apps.get_model("projects", "Membership")._default_manager
        projects = held.filter(user_id=user.pk, role__in=role.and_above()).values("project_id")
        return self.filter(**{f"{self.model.project_path}__in": projects})


class InProject(models.Model):
    """A row that belongs to one project."""

    project_path: ClassVar[str]
    role_to_change: ClassVar[Role] = Role.EDITOR

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)

    objects = InProjectQuerySet.as_manager()

    class Meta:
        abstract = True

    def allows(self, user: Visitor, role: Role | None = None) -> bool:
        """Whether the user has the role here; by default, the one that it takes to change this row."""
        return type(self).objects.visible_to(user, role or self.role_to_change).filter(pk=self.pk).exists()

    def locked(self) -> Self:
        """The row as it is now, held until the transaction ends. Not found if it has since been deleted."""
        return get_object_or_404(type(self).objects.select_for_update(), pk=self.pk)
