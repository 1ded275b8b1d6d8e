"""The result's declaration as serializers, from which the OpenAPI schema is made. They only describe."""

from collections.abc import Iterable
from functools import cache
from typing import Any, Literal, TypeAlias, get_args, get_origin

from rest_framework import serializers

from mechanics.results.layout import Result
from mechanics.results.layout.keys import Key, keys_of
from mechanics.results.layout.result import ADDED_LATER

Field: TypeAlias = "serializers.Field[Any, Any, Any, Any]"
SIMPLE: dict[Any, Any] = {
    str: serializers.CharField,
    float: serializers.FloatField,
    int: serializers.IntegerField,
    bool: serializers.BooleanField,
}


def result_fields(without: Iterable[str] = ()) -> dict[str, Field]:
    return {key.name: _described(key) for key in keys_of(Result) if key.name not in without}


def _described(key: Key) -> Any:
    required = key.required and key.name not in ADDED_LATER
    return _field(key.type, required=required, allow_null=key.nullable, help_text=key.meaning or None)


def _field(declared: Any, **options: Any) -> Any:
    origin, arguments = get_origin(declared), get_args(declared)
    if origin is Literal:
        return serializers.ChoiceField(arguments, **options)
    if origin is list:
        return serializers.ListField(child=_field(arguments[0]), **options)
    if origin is dict and arguments[1] is Any:
        return serializers.DictField(**options)
    if origin is dict:
        return serializers.DictField(child=_field(arguments[1]), **options)
    return (SIMPLE.get(declared) or serializer_of(declared))(**options)


@cache
def serializer_of(part: Any) -> type:
    def get_fields(self: object) -> dict[str, Field]:
        return {key.name: _described(key) for key in keys_of(part)}

    return type(part.__name__, (serializers.Serializer,), {"get_fields": get_fields, "__doc__": part.__doc__})
