"""A member's tags as text, which keeps their order and is searched alike in every database."""

import json
from collections.abc import Iterable
from typing import Any, TypeVar

from django.db import models
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan

from mechanics.errors import InvalidInput, Problem
from mechanics.members.fields import CONTROL_CHARACTERS
from mechanics.phrase import Phrase

AnyModel = TypeVar("AnyModel", bound=models.Model)


def _as_text(tags: object) -> str:
    return json.dumps(tags, ensure_ascii=False, indent=0)  # a line for each


class TagsField(models.Field[Any, Any]):
    empty_strings_allowed = False

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *_: object) -> Any:
        return None if value is None else json.loads(value)

    def to_python(self, value: Any) -> Any:
        return json.loads(value) if isinstance(value, str) else value

    def get_prep_value(self, value: Any) -> str | None:
        return _as_text(value) if value else None

    def value_to_string(self, obj: models.Model) -> Any:
        return self.value_from_object(obj)


def having(rows: models.QuerySet[AnyModel], wanted: Iterable[str]) -> models.QuerySet[AnyModel]:
    """Those with every one of these tags, each as NAME=VALUE. Raises InvalidInput."""
    for tag in wanted:
        name, sign, text = tag.partition("=")
        if not sign or CONTROL_CHARACTERS.search(tag):
            raise InvalidInput([Problem(Phrase("not_a_tag", "Not a tag."), "tag", tag, "NAME=VALUE")])
        line = f"\n{_as_text(name.strip())}: {_as_text(text.strip())}"
        rows = rows.filter(GreaterThan(StrIndex("tags", models.Value(line)), 0))
    return rows
