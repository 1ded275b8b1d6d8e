"""The routes by which members come and go as spreadsheets."""

from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import permissions, serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from mechanics import causes
from mechanics.errors import InvalidInput, Problem
from projects import downloads, importing
from projects.access import Role
from projects.api.access import InProjectViewSet, require
from projects.files import mapping
from projects.files.writer import MEDIA_TYPE
from projects.language import LANGUAGES
from projects.models import Project

XLSX = {(200, MEDIA_TYPE): OpenApiTypes.BINARY}
LANGUAGE = OpenApiParameter("language", enum=list(LANGUAGES), description="en by default.")
DRY_RUN = OpenApiParameter(
    "dry_run", enum=["false", "true"], description="Check and report, but store nothing."
)
KEEP = OpenApiParameter(
    "keep",
    enum=["false", "true"],
    description="Leave saved retrofits and notes alone, where the file has no columns for them.",
)


def option(request: Request, parameter: OpenApiParameter) -> str:
    """A query parameter with a list of choices, the first of which is its default."""
    choices: list[str] = list(parameter.enum or ())
    in_form = request.POST.get(parameter.name, choices[0]) if parameter is KEEP else choices[0]
    if (value := request.query_params.get(parameter.name, in_form).lower()) not in choices:
        raise InvalidInput([Problem(causes.NOT_A_CHOICE, parameter.name, value, " or ".join(choices))])
    return value


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    map = serializers.ListField(
        child=serializers.CharField(), required=False, help_text=f"{mapping.FORM}. The project remembers it."
    )
    map_value = serializers.ListField(
        child=serializers.CharField(),
        required=False,
        help_text=f"{mapping.VALUE_FORM}. The project remembers it.",
    )


class ColumnSerializer(serializers.Serializer[Any]):
    sheet = serializers.CharField()
    column = serializers.CharField()
    header = serializers.CharField()
    samples = serializers.ListField(child=serializers.CharField())
    field = serializers.CharField(help_text="Or `tag`, or empty where it is passed over.")
    unit = serializers.CharField()


class ChangeSerializer(serializers.Serializer[Any]):
    action = serializers.CharField()
    kind = serializers.CharField()
    building = serializers.CharField()
    name = serializers.CharField()
    changed = serializers.ListField(source="fields", child=serializers.CharField())
    as_read = serializers.DictField(required=False, help_text="In a dry run, the fields as they were read.")


class RemovalSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    building = serializers.CharField()
    name = serializers.CharField()
    values = serializers.DictField(source="removed", help_text="Each field that is emptied, as it was.")


class ImportSerializer(serializers.Serializer[Any]):
    dry_run = serializers.BooleanField()
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    warnings = serializers.ListField(child=serializers.CharField())
    columns = ColumnSerializer(many=True)
    rows = ChangeSerializer(many=True)
    removed = RemovalSerializer(many=True)


class SpreadsheetViewSet(InProjectViewSet):
    queryset = Project.objects.all()
    parser_classes = (MultiPartParser,)
    permission_classes = (permissions.IsAuthenticated,)  # importing takes an editor, not the project's owner

    @extend_schema(
        request=UploadSerializer,
        responses={200: ImportSerializer, 201: ImportSerializer},
        parameters=[DRY_RUN, KEEP],
    )
    def imports(self, request: Request, pk: Any) -> Response:
        """Add or replace members from a file, matched on building and name. All rows or none."""
        project, dry_run = self.get_object(), option(request, DRY_RUN) == "true"
        require(project, request.user, Role.EDITOR)
        rules = [*request.query_params.getlist("map"), *request.POST.getlist("map")]
        value_rules = [*request.query_params.getlist("map_value"), *request.POST.getlist("map_value")]
        keep = option(request, KEEP) == "true"
        done = importing.run(project, request.FILES.get("file"), dry_run, rules, value_rules, keep=keep)
        rows = [change._asdict() for change in done.changes]
        for row in () if dry_run else rows:
            del row["as_read"]
        read = {"warnings": done.file.warnings, "columns": done.file.columns, "rows": rows}
        answer = {"dry_run": dry_run, **done.counts(), **read}
        answer["removed"] = [change for change in done.changes if change.removed]
        return Response(ImportSerializer(answer).data, status=200 if dry_run else 201)

    @extend_schema(responses=XLSX, parameters=[LANGUAGE])
    def export(self, request: Request, pk: Any) -> FileResponse:
        """The project's buildings and members, in a workbook that can be imported again."""
        return downloads.members(self.get_object(), option(request, LANGUAGE))


class TemplateView(APIView):
    @extend_schema(responses=XLSX, parameters=[LANGUAGE])
    def get(self, request: Request) -> FileResponse:
        """A workbook to fill in, with units, drop-down lists and a sheet of examples that is not imported."""
        return downloads.template(option(request, LANGUAGE))
