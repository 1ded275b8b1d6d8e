"""Who may see and change what. Every query that reaches a user starts at `visible_to`.

Whatever changes a project's contents locks the project first. So its changes come one after another, the
audit trail has them in that order, and no two of them can wait for each other.
"""

import uuid
from typing import Any, ClassVar, Self, TypeVar

from django.apps import apps
from django.contrib.auth.models import AnonymousUser, User
from django.db import models
from django.http import Http404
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


def lock_projects(*keys: uuid.UUID | None) -> None:
    """Until the transaction ends, and always in one order. A worker may still store a job's results."""
    projects: Any = apps.get_model("projects", "Project")._default_manager
    list(projects.select_for_update(no_key=True).filter(pk__in=keys).order_by("pk").values_list("pk"))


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

    def locked(self, destination: uuid.UUID | None = None) -> Self:
        """As `locked_if_there`, but not found if it has since been deleted."""
        row = self.locked_if_there(destination)
        if row is None:
            raise Http404
        return row

    def locked_if_there(self, destination: uuid.UUID | None = None) -> Self | None:
        """The row as it is now. It is held with its project, and with any that it is to move to."""
        row = type(self).objects.filter(pk=self.pk).order_by("pk")
        its_project = row.values_list(self.project_path, flat=True)
        held, project = None, its_project.first()
        while project not in (held, None):  # twice, if it moved while its project was waited for
            lock_projects(project, destination)
            held, project = project, its_project.first()
        return row.select_for_update(no_key=True).first()
