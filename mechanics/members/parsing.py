"""Turns plain data into a member, or into the list of all that is wrong with it."""

import difflib
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from mechanics.errors import InvalidInput, Problem
from mechanics.members.fields import Fields
from mechanics.members.pier import Pier
from mechanics.members.pier_rules import combination_problems, value_problems

Member = Pier
KINDS = {"pier": Pier}
PASSED_OVER = ("test_", "printed_", "computed_")


def parse_member(data: object, row: int | None = None) -> Member:
    """Null and blank text count as left out. `row` is the member's place in its file, from 1."""
    if not isinstance(data, Mapping):
        raise InvalidInput([Problem("Not a member.", given=data, allowed="an object of fields", row=row)])
    given = {
        str(field): value
        for field, value in data.items()
        if not _is_blank(value) and not str(field).startswith(PASSED_OVER)
    }
    try:
        return _parse(given)
    except InvalidInput as error:
        name = given["name"] if isinstance(given.get("name"), str) else None
        raise InvalidInput(replace(problem, member=name, row=row) for problem in error.problems) from None


def unknown_field(field: str, value: object, known: Collection[str]) -> Problem:
    near = difflib.get_close_matches(field.lower(), known, n=1, cutoff=0.7)
    near = near or [name for name in known if name.startswith(f"{field.lower()}_")][:1]
    message = f"Not a known field: did you mean {near[0]}?" if near else "Not a known field."
    return Problem(message, field, value, near[0] if near else ", ".join(known))


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _parse(given: dict[str, Any]) -> Member:
    kind = given.get("kind")
    if kind is not None and kind not in list(KINDS):
        raise InvalidInput([Problem("Not a known kind of member.", "kind", kind, " or ".join(KINDS))])
    known = {field: value for field, value in given.items() if field in Pier.model_fields}
    problems = [unknown_field(f, value, Pier.model_fields) for f, value in given.items() if f not in known]
    problems += combination_problems(given.get("shape"), given)
    try:
        pier = Pier.model_validate(known)
    except ValidationError as error:
        raise InvalidInput([*(_problem(Pier, details) for details in error.errors()), *problems]) from None
    if problems := problems or list(value_problems(pier)):
        raise InvalidInput(problems)
    return pier


def _problem(kind: type[Fields], details: ErrorDetails) -> Problem:
    field = str(details["loc"][0])
    allowed = kind.specs()[field].allowed
    if details["type"] == "missing":
        return Problem("Missing.", field, allowed=allowed)
    return Problem(details["msg"].removeprefix("Value error, "), field, details["input"], allowed)
