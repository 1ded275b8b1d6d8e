from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django_filters import rest_framework as filters
from rest_framework import viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from projects import tags
from projects.api.access import InProjectViewSet, VisibleFilter
from projects.api.serializers import BeamSerializer, BuildingSerializer, PierSerializer, ProjectSerializer
from projects.models import Beam, Building, Pier, Project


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
    def update(self, request: Request, *others: Any, **named: Any) -> Response:
        row, _ = self.get_object(), request.data  # a body that arrives slowly must hold no lock
        with transaction.atomic():
            row.locked()  # so that a change is laid over the last one, and does not undo it
            return super().update(request, *others, **named)


class ProjectViewSet(NamedViewSet):
    """The projects that you have a role in. Whoever creates one owns it."""

    queryset = Project.objects.all()
    serializer_class = ProjectSerializer
    filterset_class = NameFilters

    @transaction.atomic
    def perform_create(self, serializer: BaseSerializer[Any]) -> None:
        serializer.save().give_to(self.request.user)


class BuildingViewSet(NamedViewSet):
    """A building is any structure in a project, a viaduct too."""

    queryset = Building.objects.all()
    serializer_class = BuildingSerializer
    filterset_class = BuildingFilters


class PierViewSet(NamedViewSet):
    """Piers, as given. Changing one changes no assessment that was already submitted."""

    queryset = Pier.objects.all()
    serializer_class = PierSerializer
    filterset_class = PierFilters


class BeamViewSet(NamedViewSet):
    """Beams, as given, with any retrofit that is to be checked."""

    queryset = Beam.objects.all()
    serializer_class = BeamSerializer
    filterset_class = MemberFilters
