"""The access rules of `projects.access`, as the REST routes apply them."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django_filters import UUIDFilter
from rest_framework import exceptions, permissions, viewsets
from rest_framework.request import Request
from rest_framework.views import APIView

from projects.access import InProject, Role, Visitor

NOT_ALLOWED = "Your role in this project does not allow that."


def require(row: InProject, user: Visitor, role: Role | None = None, message: str = NOT_ALLOWED) -> None:
    """By default, the role that it takes to change the row. One that has just been deleted is not found."""
    if not row.allows(user, role):
        get_object_or_404(type(row), pk=row.pk)
        raise exceptions.PermissionDenied(message)


class MayChange(permissions.BasePermission):
    def has_object_permission(self, request: Request, view: APIView, obj: InProject) -> bool:
        if request.method not in permissions.SAFE_METHODS:
            require(obj, request.user)
        return True


class InProjectViewSet(viewsets.GenericViewSet[Any]):
    permission_classes: Any = (permissions.IsAuthenticated, MayChange)
    lookup_value_converter = "uuid"

    def get_queryset(self) -> QuerySet[Any]:
        rows: Any = super().get_queryset()
        return rows.visible_to(self.request.user)  # type: ignore[no-any-return]


class VisibleFilter(UUIDFilter):
    """Filters by a project or building. One that the user cannot see is not found."""

    def __init__(self, target: type[InProject], field_name: str) -> None:
        self.target = target
        super().__init__(field_name=field_name)

    def filter(self, rows: QuerySet[Any], value: Any) -> Any:
        if value:
            get_object_or_404(self.target.objects.visible_to(self.parent.request.user), pk=value)
        return super().filter(rows, value)
