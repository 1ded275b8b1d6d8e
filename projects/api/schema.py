"""What the OpenAPI schema says beyond what it can read off the serializers."""

from typing import Any, get_args

from drf_spectacular.openapi import AutoSchema
from rest_framework import serializers

from mechanics.members import KINDS


class ProblemSerializer(serializers.Serializer[Any]):
    message = serializers.CharField()
    code = serializers.CharField(help_text="The kind of fault. Act on this, and not on the text")
    member = serializers.CharField(allow_null=True)
    row = serializers.IntegerField(allow_null=True)
    sheet = serializers.CharField(allow_null=True)
    column = serializers.CharField(allow_null=True)
    field = serializers.CharField(allow_null=True, allow_blank=True)
    given = serializers.JSONField(allow_null=True)
    allowed = serializers.CharField(allow_null=True)


class ErrorSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return {"detail": serializers.CharField(), "errors": ProblemSerializer(many=True)}


class SchemaWithErrors(AutoSchema):
    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        schema = super()._map_basic_serializer(serializer, direction)  # type: ignore[no-untyped-call]
        if direction == "response" and getattr(serializer, "answers_with_every_field", False):
            schema["required"] = sorted(schema["properties"])
        return schema

    def _get_response_bodies(self, direction: Any = "response") -> Any:
        describe: Any = self._get_response_for_code
        error = describe(ErrorSerializer, "4XX", ["application/json"], direction)
        return super()._get_response_bodies(direction) | {
            "4XX": error | {"description": "Refused, with the cause."}
        }


def member_fields(kind: str) -> dict[str, "serializers.Field[Any, Any, Any, Any]"]:
    """A member's fields as the schema shows them. They describe; `mechanics.members` checks."""
    fields: dict[str, serializers.Field[Any, Any, Any, Any]] = {}
    for name, spec in KINDS[kind].specs().items():
        declared = KINDS[kind].model_fields[name]
        options: dict[str, Any] = {
            "required": declared.is_required(),
            "allow_null": not declared.is_required(),
            "help_text": f"{spec.label}: {spec.allowed}. {spec.hint}".strip(),
        }
        if spec.bounds:
            whole = int in (declared.annotation, *get_args(declared.annotation))
            low, high = spec.bounds
            field_type: Any = serializers.IntegerField if whole else serializers.FloatField
            fields[name] = field_type(min_value=low, max_value=high, **options)
        elif spec.is_flag:
            fields[name] = serializers.BooleanField(**options)
        elif spec.choices:
            fields[name] = serializers.ChoiceField(spec.choices, **options)
        elif name == "tags":
            fields[name] = serializers.DictField(child=serializers.CharField(), **options)
        elif name == "import_warnings":
            fields[name] = serializers.ListField(child=serializers.CharField(), **options)
        elif name == "spectrum":
            fields[name] = serializers.JSONField(**options)
        else:
            fields[name] = serializers.CharField(**options)
    return fields
