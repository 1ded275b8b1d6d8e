from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field, inline_serializer
from rest_framework import serializers
from rest_framework.reverse import reverse

from assessments.api.result_schema import result_fields
from assessments.models import VERDICTS, Assessment, Report, Result, Signature, UsedMotion
from assessments.packing import BULKY
from assessments.report.heading import COVER_TEXTS, DETAILS, STAGES
from mechanics import methods
from mechanics.earthquakes.dynamics import MOST_DAMPING, USUAL_DAMPING
from mechanics.members import KINDS
from mechanics.members.fields import LONGEST_NAME
from mechanics.options import PIER_METHODS
from mechanics.retrofit.quantities import ITEMS, parse_prices
from projects.api.schema import member_fields
from projects.api.serializers import Parent, Strict
from projects.language import LANGUAGES
from projects.models import Project


def _ids(what: str) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.UUIDField(), required=False, allow_empty=False, help_text=f"a list of ids of {what}"
    )


@extend_schema_field(
    inline_serializer(
        "Prices",
        {item: serializers.FloatField(required=False, min_value=0) for item in ITEMS}
        | {"currency": serializers.CharField(required=False)},
    )
)
class Prices(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        prices = parse_prices(data)
        return prices and prices.given()


def _shaking() -> dict[str, Any]:
    damping = f"a ratio from 0 to {MOST_DAMPING}, by default {USUAL_DAMPING}"
    return {
        "history": serializers.BooleanField(
            required=False, help_text="true to run time histories with matched motions"
        ),
        "fragility": serializers.BooleanField(
            required=False, help_text="true to scale the `motions` to each state"
        ),
        "damping": serializers.FloatField(
            required=False, min_value=0, max_value=MOST_DAMPING, help_text=damping
        ),
    }


class SubmissionSerializer(Strict):
    """With neither `members` nor `buildings`, the whole project is assessed."""

    project = Parent(Project, help_text="the id of a project")
    members = _ids("members")
    buildings = _ids("buildings")
    deciding_method = serializers.ChoiceField(PIER_METHODS, default="jsce", help_text=", ".join(PIER_METHODS))
    language = serializers.ChoiceField(list(LANGUAGES), default="en", help_text=" or ".join(LANGUAGES))
    detail = serializers.ChoiceField(DETAILS, required=False, help_text="brief, full (the default) or all")
    prices = Prices(required=False, allow_null=True, help_text="unit prices, by which retrofits are ranked")
    motions = _ids("the project's motions, for time histories")
    scale = serializers.FloatField(
        required=False, min_value=0.001, max_value=1000, help_text="a factor on the `motions`"
    )

    def get_fields(self) -> dict[str, Any]:
        texts = {
            name: serializers.CharField(
                required=False, allow_blank=True, max_length=LONGEST_NAME, help_text=spec.allowed
            )
            for name, spec in COVER_TEXTS.items()
        }
        return super().get_fields() | _shaking() | texts


class StageSerializer(Strict):
    stage = serializers.ChoiceField(list(STAGES), help_text=" or ".join(STAGES))


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    class Meta:
        model = Signature
        fields = read_only_fields = ("stage", "name", "signed_at", "input_hash", "run_hash")


class SinceSerializer(serializers.Serializer[Any]):
    """The ids of the members that differ from the job's."""

    changed = serializers.ListField(child=serializers.UUIDField())
    removed = serializers.ListField(child=serializers.UUIDField())
    added = serializers.ListField(child=serializers.UUIDField())


class UsedMotionSerializer(serializers.ModelSerializer[UsedMotion]):
    class Meta:
        model = UsedMotion
        fields = read_only_fields = ("name", "step_s", "sample_count", "pga_cm_s2", "scale")


class GivenMotionSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    step_s = serializers.FloatField()
    acceleration_cm_s2 = serializers.ListField(child=serializers.FloatField())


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
    prices = Prices(allow_null=True, read_only=True)
    motions = UsedMotionSerializer(many=True, read_only=True)
    report = ReportSerializer(source="main_report", allow_null=True)
    signatures = SignatureSerializer(many=True, read_only=True)

    class Meta:
        model = Assessment
        fields = read_only_fields = (
            "id",
            "project",
            "deciding_method",
            "language",
            "detail",
            *COVER_TEXTS,
            "prices",
            "history",
            "fragility",
            "damping",
            "scale",
            "motions",
            "status",
            "error",
            "progress",
            "counts",
            "ductile",
            "report",
            "volumes",
            "run_hash",
            "signatures",
            "created_at",
            "started_at",
            "finished_at",
        )


class FindingsSerializer(serializers.Serializer[Any]):
    """A member's result."""

    left_out: tuple[str, ...] = ()

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | result_fields(without=self.left_out)


class ResultSerializer(FindingsSerializer):
    """A stored result, without its steps, curves, section and assumptions."""

    left_out: tuple[str, ...] = BULKY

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

    left_out = ()

    def findings(self, result: Result) -> dict[str, Any]:
        return result.whole()


def _check_options() -> dict[str, Any]:
    return _shaking() | {
        "prices": Prices(required=False),
        "motions": GivenMotionSerializer(many=True, required=False),
        "verdict_only": serializers.BooleanField(required=False),
    }


AnyMember = PolymorphicProxySerializer(
    "Member",
    {
        kind: inline_serializer(f"{kind.title()}Check", member_fields(kind) | _check_options())
        for kind in KINDS
    },
    resource_type_field_name="kind",
)
Methods = inline_serializer("Method", {key: serializers.CharField() for key in methods()[0]}, many=True)
