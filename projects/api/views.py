from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django_filters import rest_framework as filters
from rest_framework import viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer, UUIDField, ValidationError

from projects import tags
from projects.access import lock_projects
from projects.api.access import InProjectViewSet, VisibleFilter
from projects.api.serializers import BeamSerializer, BuildingSerializer, PierSerializer, ProjectSerializer
from projects.models import Beam, Building, Named, Pier, Project


class NameFilters(filters.FilterSet):
    name = filters.CharFilter()


class BuildingFilters(NameFilters):
    project = VisibleFilter(Project, "project")


class TagFilters(NameFilters):
    tag = filters.CharFilter(method="tagged", help_text="NAME=VALUE. Repeat it to ask for several at once.")

    def tagged(self, rows: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return tags.having(rows, filter(None, self.data.getlist(name)))


class MemberFilters(TagFilters):
    project = VisibleFilter(Project, "building__project")
    building = VisibleFilter(Building, "building")


class PierFilters(MemberFilters):
    shape = filters.CharFilter()


class NamedViewSet(InProjectViewSet, viewsets.ModelViewSet[Any]):
    # A change is checked and made with its project locked, so that it is laid over the last one.

    parent: type[Project | Building] | None = None

    def create(self, request: Request, *others: Any, **named: Any) -> Response:
        destination = self._destination()
        with transaction.atomic():
            lock_projects(destination)
            return super().create(request, *others, **named)

    def update(self, request: Request, *others: Any, **named: Any) -> Response:
        row, destination = self.get_object(), self._destination()
        with transaction.atomic():
            row.locked(destination)
            return super().update(request, *others, **named)

    @transaction.atomic
    def perform_destroy(self, instance: Named) -> None:
        instance.locked().delete()

    def _destination(self) -> UUID | None:
        """The project that the body puts the row in. The serializer refuses one that will not do."""
        body: Any = self.request.data
        if self.parent is None:
            return None
        try:
            key = UUIDField().to_internal_value(str(body.get(str(self.parent._meta.model_name))))
        except ValidationError:
            return None
        parent = self.parent.objects.visible_to(self.request.user).filter(pk=key).first()
        return parent.project_key() if parent else None


class ProjectViewSet(NamedViewSet):
    """The projects that you have a role in. Whoever creates one owns it."""

    queryset = Project.objects.all()
    serializer_class = ProjectSerializer
    filterset_class = NameFilters

    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        serializer.save().give_to(self.request.user)


class BuildingViewSet(NamedViewSet):
    """A building is any structure in a project, a viaduct too."""

    queryset = Building.objects.all()
    parent = Project
    serializer_class = BuildingSerializer
    filterset_class = BuildingFilters


class PierViewSet(NamedViewSet):
    """Piers, as given. Changing one changes no assessment that was already submitted."""

    queryset = Pier.objects.all()
    parent = Building
    serializer_class = PierSerializer
    filterset_class = PierFilters


class BeamViewSet(NamedViewSet):
    """Beams, as given, with any retrofit that is to be checked."""

    queryset = Beam.objects.all()
    parent = Building
    serializer_class = BeamSerializer
    filterset_class = MemberFilters
