"""How a member's form is laid out: its groups of fields, which are needed, and which shapes have them."""

from collections.abc import Iterator
from typing import Any

from django import forms

from mechanics.members import KINDS
from mechanics.members.pier_rules import NEEDED, OPTIONAL


def _has_shapes(kind: str) -> bool:
    return "shape" in KINDS[kind].model_fields


def _shapes_with(field: str) -> str:
    return " ".join(shape for shape in NEEDED if field in NEEDED[shape] + OPTIONAL[shape])


def _mark(field: str, kind: str) -> str:
    declared = KINDS[kind].declared()[field]
    is_of_a_shape = _has_shapes(kind) and any(field in needed for needed in NEEDED.values())
    if is_of_a_shape or field == "building" or declared.is_required:
        return "*"
    return "**" if declared.is_one_of_two else ""


def of(form: forms.BaseForm, kind: str) -> Iterator[dict[str, Any]]:
    for group, names in KINDS[kind].grouped().items():
        fields = [form[name] for name in names if name in form.fields]
        is_used = any(field.errors or field.value() not in (None, "") for field in fields)
        yield {
            "title": group.title,
            "is_open": is_used or group.is_always_open,
            "is_retrofit": group.is_retrofit,
            "fields": [
                (field, _mark(field.name, kind), _shapes_with(field.name) if _has_shapes(kind) else "")
                for field in fields
            ],
        }
