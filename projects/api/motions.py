"""The routes of a project's recorded ground motions."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from mechanics.earthquakes.records import COMPONENTS, FORMATS, UNITS
from projects import motions
from projects.access import Role
from projects.api.access import InProjectViewSet, require
from projects.api.serializers import Strict
from projects.models import Motion, Project


class MotionSerializer(serializers.ModelSerializer[Motion]):
    class Meta:
        model = Motion
        fields = read_only_fields = (
            "id",
            "project",
            "name",
            "step_s",
            "sample_count",
            "pga_cm_s2",
            "scale",
            "created_at",
        )


class MotionsAddedSerializer(serializers.Serializer[Any]):
    results = MotionSerializer(many=True)


class MotionUploadSerializer(Strict):
    file = serializers.ListField(child=serializers.FileField(), help_text=f"one or more files: {FORMATS}")
    motion_unit = serializers.CharField(required=False, help_text=f"if a file names none: {', '.join(UNITS)}")
    component = serializers.CharField(
        required=False, help_text=f"if a file has both: {' or '.join(COMPONENTS)}"
    )
    scale = serializers.FloatField(required=False, help_text="a factor on the accelerations")


class MotionViewSet(
    InProjectViewSet, mixins.ListModelMixin, mixins.RetrieveModelMixin, mixins.DestroyModelMixin
):
    """A project's recorded motions. Deleting one changes no assessment that was already submitted."""

    queryset = Motion.objects.defer("samples")
    serializer_class = MotionSerializer
    parser_classes = (MultiPartParser,)
    filter_backends = ()

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().filter(project=self._project())

    @extend_schema(request=MotionUploadSerializer, responses={201: MotionsAddedSerializer})
    def create(self, request: Request, project_id: Any) -> Response:
        """Add records from their files, all or none. One replaces another of its name."""
        project = self._project()
        require(project, request.user, Role.EDITOR)
        asked = MotionUploadSerializer(data=request.data)
        asked.is_valid(raise_exception=True)
        rows = motions.add(project, asked.validated_data.pop("file"), **asked.validated_data)
        return Response(MotionsAddedSerializer({"results": rows}).data, status=201)

    def _project(self) -> Project:
        return get_object_or_404(Project.objects.visible_to(self.request.user), pk=self.kwargs["project_id"])
