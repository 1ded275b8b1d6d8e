"""A table's columns, from the declarations of the fields that it stores."""

from collections.abc import Mapping
from typing import Any

from django.db import models

from mechanics.members.declaration import Declaration

LONGEST_WORD = 40  # of a choice, a size or a grade


def add_columns(model: type[models.Model], fields: Mapping[str, Declaration]) -> None:
    """But for those that the model has of its own."""
    own = {column.name for column in model._meta.local_fields}
    for name, field in fields.items():
        if name not in own:
            model.add_to_class(name, _column(field))


def _column(field: Declaration) -> "models.Field[Any, Any]":
    types = set(field.types) - {type(None)}
    if types == {str}:
        return models.CharField(max_length=LONGEST_WORD, blank=True)
    if types == {float}:
        return models.FloatField(null=True, blank=True)
    if types == {int}:
        return models.IntegerField(null=True, blank=True)
    if types == {bool}:
        return models.BooleanField(null=True, blank=True)
    return models.JSONField(null=True, blank=True)
