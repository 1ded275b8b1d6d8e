"""Turns plain data into a member, or into the list of all that is wrong with it."""

import difflib
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from mechanics import causes
from mechanics.errors import InvalidInput, Problem, first_few
from mechanics.members import beam_rules, pier_rules
from mechanics.members.beam import Beam
from mechanics.members.declaration import Fields
from mechanics.members.pier import Pier
from mechanics.phrase import Phrase, phrase_of

Member = Pier | Beam
KINDS: dict[str, type[Member]] = {"pier": Pier, "beam": Beam}
RULES = {"pier": pier_rules, "beam": beam_rules}
PASSED_OVER = ("test_", "printed_", "computed_")


def parse_member(data: object) -> Member:
    """Null and blank text count as left out."""
    if not isinstance(data, Mapping):
        raise InvalidInput(
            [Problem(Phrase("not_a_member", "Not a member."), given=data, allowed="an object of fields")]
        )
    given = {
        str(field): value
        for field, value in data.items()
        if not _is_blank(value) and not str(field).startswith(PASSED_OVER)
    }
    try:
        return _parse(given)
    except InvalidInput as error:
        name = given["name"] if isinstance(given.get("name"), str) else None
        raise InvalidInput(replace(problem, member=name) for problem in error.problems) from None


def unknown_field(field: str, value: object, known: Collection[str]) -> Problem:
    near = difflib.get_close_matches(field[:100].lower(), known, n=1, cutoff=0.7)
    near = near or [name for name in known if name.startswith(f"{field.lower()}_")][:1]
    message = (
        Phrase("unknown_field", "Not a known field: did you mean {likely}?", likely=near[0])
        if near
        else Phrase("unknown_field", "Not a known field.")
    )
    return Problem(message, field, value, near[0] if near else ", ".join(known))


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _parse(given: dict[str, Any]) -> Member:
    name = given.get("kind")
    if not (isinstance(name, str) and name in KINDS):
        message = causes.MISSING if name is None else causes.UNKNOWN_KIND
        raise InvalidInput([Problem(message, "kind", name, " or ".join(KINDS))])
    kind, fields = KINDS[name], KINDS[name].model_fields
    problems = first_few(
        _foreign(field, value, name) for field, value in given.items() if field not in fields
    )
    problems += RULES[name].combination_problems(given)
    try:
        member = kind.model_validate({field: value for field, value in given.items() if field in fields})
    except ValidationError as error:
        raise InvalidInput([*(_problem(kind, details) for details in error.errors()), *problems]) from None
    if problems := problems or list(RULES[name].value_problems(member)):
        raise InvalidInput(problems)
    return member


def _foreign(field: str, value: object, name: str) -> Problem:
    if any(field in kind.model_fields for kind in KINDS.values()):
        return Problem(
            Phrase("does_not_apply", "Does not apply to a {kind:t}.", kind=name),
            field,
            value,
            "leave it empty",
        )
    return unknown_field(field, value, KINDS[name].model_fields)


def _problem(kind: type[Fields], details: ErrorDetails) -> Problem:
    field = str(details["loc"][0])
    allowed = kind.specs()[field].allowed
    if details["type"] == "missing":
        return Problem(causes.MISSING, field, allowed=allowed)
    error = details.get("ctx", {}).get("error", ValueError(details["msg"]))
    return Problem(phrase_of(error), field, details["input"], allowed)
