"""Who has access to a project, and what they did there."""

from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from mechanics import causes
from mechanics.errors import InvalidInput, Problem
from projects.access import Role
from projects.api.access import InProjectViewSet
from projects.api.errors import Conflict
from projects.api.serializers import Strict, Text
from projects.audit import ACTIONS, Event
from projects.models import Project

USER = OpenApiParameter("user", required=True, description="The login.")


class AccessSerializer(Strict):
    user = Text(150)
    role = serializers.ChoiceField(Role.values, help_text=", ".join(Role.values))


class AccessViewSet(InProjectViewSet):
    queryset = Project.objects.all()
    serializer_class = AccessSerializer
    filter_backends = ()

    def list(self, request: Request, pk: Any) -> Response:
        """Who has a role in the project."""
        held = self.get_object().memberships.order_by("pk").values_list("user__username", "role")
        rows = self.paginate_queryset(held) or []
        return self.get_paginated_response([{"user": user, "role": role} for user, role in rows])

    @extend_schema(responses={200: AccessSerializer, 201: AccessSerializer})
    @transaction.atomic
    def create(self, request: Request, pk: Any) -> Response:
        """Give a user a role, or change the one that they have. It takes an owner."""
        project, asked = self.get_object().locked(), AccessSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        name, role = asked.validated_data["user"], asked.validated_data["role"]
        if (user := User.objects.filter(username=name, is_active=True).first()) is None:
            raise InvalidInput([Problem(causes.UNKNOWN_USER, "user", name)])
        _, is_new = project.memberships.update_or_create(user=user, defaults={"role": role})
        _keep_an_owner(project)
        return Response({"user": name, "role": role}, status=201 if is_new else 200)

    @extend_schema(parameters=[USER], responses={204: None})
    @transaction.atomic
    def destroy(self, request: Request, pk: Any) -> Response:
        """Take a user's role away. It takes an owner."""
        project, name = self.get_object().locked(), request.query_params.get("user", "")
        if not (name and name.isprintable()):
            raise InvalidInput([Problem(causes.MISSING, "user", allowed="a login")])
        get_object_or_404(project.memberships, user__username=name).delete()
        _keep_an_owner(project)
        return Response(status=204)


def _keep_an_owner(project: Project) -> None:
    if not project.memberships.filter(role=Role.OWNER).exists():
        raise Conflict("A project needs an owner.")


class EventSerializer(serializers.ModelSerializer[Event]):
    project = serializers.UUIDField(source="project_id")
    changes = serializers.DictField(help_text="For each field, a list of its old value and its new one.")

    class Meta:
        model = Event
        fields = read_only_fields = (
            "id",
            "project",
            "at",
            "user",
            "way",
            "action",
            "kind",
            "subject",
            "name",
            "changes",
        )


class EventFilters(filters.FilterSet):
    member = filters.UUIDFilter("subject", help_text="The id of a member, or of any other subject.")
    kind = filters.CharFilter(help_text="project, building, pier, beam, motion or assessment")
    user = filters.CharFilter()
    action = filters.ChoiceFilter(choices=[(action, action) for action in ACTIONS])


class HistoryView(generics.ListAPIView[Event]):
    """The audit trail, newest first. That of a deleted project is for superusers."""

    queryset = Event.objects.none()
    serializer_class = EventSerializer
    filterset_class = EventFilters

    def get_queryset(self) -> QuerySet[Event]:
        events = Event.objects.filter(project_id=self.kwargs["pk"])
        if not (self.request.user.is_superuser and events.exists()):
            get_object_or_404(Project.objects.visible_to(self.request.user), pk=self.kwargs["pk"])
        return events


class WholeHistoryView(HistoryView):
    """The audit trail of all your projects. A superuser also gets those that are deleted."""

    def get_queryset(self) -> QuerySet[Event]:
        if self.request.user.is_superuser:
            return Event.objects.all()
        return Event.objects.filter(project_id__in=Project.objects.visible_to(self.request.user))
