"""A member's fields, as its sheet lists them."""

import math
from typing import Any

from assessments.report import words
from mechanics.members import KINDS
from mechanics.members.fields import Spec
from mechanics.results.layout import Result

IN_THE_HEADING = ("name", "kind", "building", "notes", "tags")
COLUMNS = 3


def shown(field: str, spec: Spec, value: Any) -> Any:
    if field == "spectrum":
        return words.spectrum(value if isinstance(value, str) else "table")
    return words.label(value) if spec.choices else value


def in_columns(result: Result) -> list[list[dict[str, Any]]]:
    """Of equal length."""
    values = result["inputs"] | result["defaults"]
    rows = [
        {"spec": spec, "value": shown(field, spec, values[field]), "assumed": field in result["defaults"]}
        for field, spec in KINDS[result["kind"]].specs().items()
        if field in values and field not in IN_THE_HEADING
    ]
    length = math.ceil(len(rows) / COLUMNS)
    return [rows[column * length : (column + 1) * length] for column in range(COLUMNS)]
