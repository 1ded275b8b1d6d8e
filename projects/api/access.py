"""The access rules of `projects.access`, as the REST routes apply them."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django_filters import UUIDFilter
from rest_framework import permissions, viewsets
from rest_framework.request import Request
from rest_framework.views import APIView

from projects.access import InProject


class MayChange(permissions.BasePermission):
    message = "Your role in this project does not allow that."

    def has_object_permission(self, request: Request, view: APIView, obj: InProject) -> bool:
        if request.method in permissions.SAFE_METHODS or obj.allows(request.user):
            return True
        get_object_or_404(type(obj), pk=obj.pk)  # it may have just been deleted
        return False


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
