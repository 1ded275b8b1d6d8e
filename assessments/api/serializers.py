from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field, inline_serializer
from rest_framework import serializers
from rest_framework.reverse import reverse

from assessments.models import VERDICTS, Assessment, Report, Result
from mechanics import methods
from mechanics.assessment import PIER_METHODS
from mechanics.members import KINDS
from projects.api.schema import member_fields
from projects.api.serializers import Parent, Strict
from projects.language import LANGUAGES
from projects.models import Project


def _ids(what: str) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.UUIDField(), required=False, allow_empty=False, help_text=f"a list of ids of {what}"
    )


class SubmissionSerializer(Strict):
    """With neither `members` nor `buildings`, the whole project is assessed."""

    project = Parent(Project, help_text="the id of a project")
    members = _ids("members")
    buildings = _ids("buildings")
    deciding_method = serializers.ChoiceField(PIER_METHODS, default="jsce", help_text=", ".join(PIER_METHODS))
    language = serializers.ChoiceField(list(LANGUAGES), default="en", help_text=" or ".join(LANGUAGES))


class ProgressSerializer(serializers.Serializer[Assessment]):
    done = serializers.IntegerField()
    total = serializers.IntegerField()


class ReportSerializer(serializers.ModelSerializer[Report]):
    url = serializers.SerializerMethodField()

    class Meta:
        model = Report
        fields = read_only_fields = ("status", "sheets_done", "url")

    def get_url(self, report: Report) -> str:
        return reverse("assessment-report", [report.assessment_id], request=self.context["request"])


@extend_schema_field(
    inline_serializer("Counts", {verdict: serializers.IntegerField() for verdict in VERDICTS})
)
class Counts(serializers.JSONField):
    pass


class AssessmentSerializer(serializers.ModelSerializer[Assessment]):
    progress = ProgressSerializer(source="*")
    counts = Counts()
    report = ReportSerializer(source="main_report", allow_null=True)

    class Meta:
        model = Assessment
        fields = read_only_fields = (
            "id",
            "project",
            "deciding_method",
            "language",
            "status",
            "error",
            "progress",
            "counts",
            "report",
            "volumes",
            "created_at",
            "started_at",
            "finished_at",
        )


class FindingsSerializer(serializers.Serializer[Any]):
    """A member's result. These are its main keys; docs/results.md has them all."""

    name = serializers.CharField()
    building = serializers.CharField(allow_null=True)
    kind = serializers.CharField()
    verdict = serializers.ChoiceField(VERDICTS)
    reason = serializers.CharField()
    warnings = serializers.ListField(child=serializers.CharField())
    failure_mode = serializers.CharField(allow_null=True)
    capacity_to_demand = serializers.FloatField(allow_null=True)
    retrofit = serializers.DictField(allow_null=True)
    seismic = serializers.DictField(allow_null=True, required=False)
    not_checked = serializers.DictField(child=serializers.CharField())
    governing_limit = serializers.CharField(allow_null=True, required=False)
    shear_margin = serializers.FloatField(allow_null=True, required=False)
    peak_force_kn = serializers.FloatField(allow_null=True, required=False)
    yield_displacement_mm = serializers.FloatField(allow_null=True, required=False)
    ultimate_displacement_mm = serializers.FloatField(allow_null=True, required=False)
    allowable_displacement_mm = serializers.FloatField(allow_null=True, required=False)
    best_estimate = serializers.DictField(allow_null=True, required=False)
    ductility = serializers.FloatField(allow_null=True, required=False)
    methods = serializers.DictField(child=serializers.DictField())
    inputs = serializers.DictField()
    defaults = serializers.DictField()
    input_hash = serializers.CharField()
    version = serializers.CharField()


class ResultSerializer(FindingsSerializer):
    """A stored result, without its steps, curves, section and assumptions."""

    id = serializers.UUIDField()
    member = serializers.UUIDField()
    url = serializers.URLField()
    sheet_url = serializers.URLField()

    def findings(self, result: Result) -> dict[str, Any]:
        return dict(result.summary)

    def to_representation(self, instance: Result) -> dict[str, Any]:
        url = reverse("result-detail", [instance.assessment_id, instance.pk], request=self.context["request"])
        place = {"id": instance.pk, "member": instance.member_id, "url": url, "sheet_url": f"{url}sheet.pdf"}
        return place | self.findings(instance)


class WholeResultSerializer(ResultSerializer):
    """A stored result with all its keys."""

    steps = serializers.ListField(child=serializers.DictField())
    assumptions = serializers.ListField(child=serializers.CharField())

    def findings(self, result: Result) -> dict[str, Any]:
        return result.whole()


AnyMember = PolymorphicProxySerializer(
    "Member",
    {kind: inline_serializer(f"{kind.title()}Check", member_fields(kind)) for kind in KINDS},
    resource_type_field_name="kind",
)
Methods = inline_serializer("Method", {key: serializers.CharField() for key in methods()[0]}, many=True)
