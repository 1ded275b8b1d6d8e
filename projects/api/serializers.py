from dataclasses import replace
from itertools import islice
from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import exceptions, serializers

from mechanics import causes
from mechanics.errors import MOST_OF_A_KIND, InvalidInput, Problem, first_few
from mechanics.members.fields import LONGEST_NAME, LONGEST_NOTE, Spec, text
from mechanics.members.parsing import unknown_field
from mechanics.members.spectra import SITE, site_problems, site_warnings
from mechanics.phrase import Phrase, phrase_of
from projects.access import InProject, Role
from projects.api.access import require
from projects.api.errors import problems_in
from projects.api.schema import member_fields
from projects.files import mapping
from projects.models import Beam, Building, Member, Pier, Project

STAMPS = ("id", "created_at", "updated_at")


@extend_schema_field(OpenApiTypes.UUID)
class Parent(serializers.Field[Any, Any, str, Any]):
    """The id of a project or building to put something in. One that the user cannot see is not found."""

    def __init__(self, model: type[InProject], **options: Any) -> None:
        self.model = model
        super().__init__(**options)

    def to_internal_value(self, data: Any) -> InProject:
        user, key = self.context["request"].user, serializers.UUIDField().to_internal_value(str(data))
        found = self.model.objects.visible_to(user).filter(pk=key).first()
        if found is None:
            raise exceptions.NotFound({str(self.field_name): "Not found."})
        require(found, user, Role.EDITOR, "This takes an editor or an owner of the project.")
        return found

    def get_attribute(self, instance: Any) -> Any:
        return getattr(instance, f"{self.field_name}_id")

    def to_representation(self, value: Any) -> str:
        return str(value)


class Text(serializers.CharField):
    """Text by the same rule as a member's name."""

    def __init__(self, longest: int, **options: Any) -> None:
        self.spec = text("", longest)
        super().__init__(max_length=longest, help_text=self.spec.allowed, **options)

    def to_internal_value(self, data: Any) -> str:
        try:
            return str(self.spec.check(data))
        except ValueError as error:
            raise serializers.ValidationError(str(error), phrase_of(error).code) from None


@extend_schema_field(OpenApiTypes.ANY)
class BySpec(serializers.Field[Any, Any, Any, Any]):
    """An optional value that one of a member's own rules checks."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        super().__init__(required=False, allow_null=True, help_text=spec.allowed)

    def to_internal_value(self, data: Any) -> Any:
        try:
            return self.spec.check(data)
        except ValueError as error:
            raise serializers.ValidationError(str(error), phrase_of(error).code) from None

    def to_representation(self, value: Any) -> Any:
        return None if value == "" else value


class Strict(serializers.Serializer[Any]):
    """Refuses keys that it does not know. Read-only ones are passed over, so that a GET can be PUT back."""

    def to_internal_value(self, data: Any) -> Any:
        problems = first_few(
            unknown_field(key, value, self.fields) for key, value in data.items() if key not in self.fields
        )
        try:
            values = super().to_internal_value(data)
        except serializers.ValidationError as error:
            for problem in islice(problems_in(error.detail), MOST_OF_A_KIND):
                field = str(problem.field)
                problems.append(
                    replace(problem, given=data.get(field), allowed=str(self.fields[field].help_text))
                )
        if problems:
            raise InvalidInput(problems)
        return values


def _refuse_taken_name(serializer: Any, parent: str, values: dict[str, Any]) -> None:
    instance = serializer.instance
    place = {key: values.get(key) or getattr(instance, key) for key in (parent, "name")}
    if serializer.Meta.model.objects.filter(**place).exclude(pk=instance and instance.pk).exists():
        name = place["name"]
        member = name if parent == "building" else None
        raise InvalidInput(
            [Problem(causes.NAME_TAKEN, "name", name, f"each name once in a {parent}", member)]
        )


class ProjectSerializer(Strict, serializers.ModelSerializer[Project]):
    name = Text(LONGEST_NAME)
    notes = Text(LONGEST_NOTE, required=False, allow_blank=True)

    mapping = serializers.JSONField(required=False, help_text="FIELD or FIELD:UNIT, by a column's header")
    value_mapping = serializers.JSONField(required=False, help_text="What a cell means, by FIELD:TEXT")

    class Meta:
        model = Project
        fields = ("name", "notes", "mapping", "value_mapping", *STAMPS)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        mapping.checked(attrs.get("mapping", {}), "mapping")
        mapping.checked_values(attrs.get("value_mapping", {}), "value_mapping")
        return attrs


class BuildingSerializer(Strict, serializers.ModelSerializer[Building]):
    project = Parent(Project, help_text="the id of a project")
    name = Text(LONGEST_NAME)
    notes = Text(LONGEST_NOTE, required=False, allow_blank=True)
    spectrum = BySpec(SITE["spectrum"])
    zone = BySpec(SITE["zone"])
    zone_factor = BySpec(SITE["zone_factor"])
    ground_acceleration_g = BySpec(SITE["ground_acceleration_g"])
    sds_g = BySpec(SITE["sds_g"])
    sd1_g = BySpec(SITE["sd1_g"])
    performance = BySpec(SITE["performance"])
    demand_method = BySpec(SITE["demand_method"])
    warnings = serializers.SerializerMethodField(help_text="What the spectrum leaves each pier to give.")

    class Meta:
        model = Building
        fields = ("project", "name", "notes", *SITE, "warnings", *STAMPS)
        validators: list[Any] = []

    def get_warnings(self, building: Building) -> list[str]:
        return site_warnings(building.site())

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if self.instance and attrs.get("project", self.instance.project) != self.instance.project:
            raise InvalidInput(
                [
                    Problem(
                        Phrase("cannot_move", "A building stays in its project."),
                        "project",
                        str(attrs["project"].pk),
                    )
                ]
            )
        _refuse_taken_name(self, "project", attrs)
        if problems := list(site_problems((self.instance.site() if self.instance else {}) | attrs)):
            raise InvalidInput(problems)
        return attrs | {name: value for name, value in Building.columns(attrs).items() if name in attrs}


class MemberSerializer(serializers.ModelSerializer[Member]):
    answers_with_every_field = True

    class Meta:
        model: type[Member]
        fields = STAMPS
        validators: list[Any] = []

    def get_fields(self) -> dict[str, Any]:
        kind = self.Meta.model.kind
        return (
            super().get_fields()
            | member_fields(kind)
            | {
                "kind": serializers.ChoiceField([kind], required=False),
                "building": Parent(Building, help_text="the id of a building"),
            }
        )

    def to_representation(self, instance: Member) -> dict[str, Any]:
        return {
            key: None if value == "" else value for key, value in super().to_representation(instance).items()
        }

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        model, problems, values = self.Meta.model, [], {}
        kept = (
            self.instance.given() | {"building": self.instance.building_id}
            if self.partial and self.instance
            else {}
        )
        fields = {key: value for key, value in (kept | dict(data)).items() if key not in STAMPS}
        name = str(fields["name"]) if isinstance(fields.get("name"), str) else None
        building = fields.pop("building", None)
        try:
            values["building"] = self.fields["building"].to_internal_value(building)
        except serializers.ValidationError:
            message = causes.MISSING if building is None else Phrase("not_an_id", "Not an id.")
            problems.append(Problem(message, "building", building, "the id of a building", name))
        if fields.get("kind") not in (None, model.kind):
            problems.append(
                Problem(
                    Phrase("wrong_kind", "Not this route's kind."), "kind", fields["kind"], model.kind, name
                )
            )
        try:
            values |= model.checked(fields, values.get("building"))
        except InvalidInput as error:
            problems += error.problems
        if problems:
            raise InvalidInput(problems)
        _refuse_taken_name(self, "building", values)
        (self.instance or model()).check_room_in(values["building"])
        return values


class PierSerializer(MemberSerializer):
    class Meta(MemberSerializer.Meta):
        model = Pier


class BeamSerializer(MemberSerializer):
    class Meta(MemberSerializer.Meta):
        model = Beam
