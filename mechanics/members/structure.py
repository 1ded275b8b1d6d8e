"""A structure's own fields, and its members with what they inherit from it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from mechanics import causes
from mechanics.errors import InvalidInput, Problem, first_few
from mechanics.members.fields import LONGEST_NAME, LONGEST_NOTE, text
from mechanics.members.parsing import Member, parse_member, unknown_field
from mechanics.members.spectra import SITE, inherit, site_problems
from mechanics.phrase import Phrase, phrase_of

SPECS = {"name": text("Name", LONGEST_NAME), "notes": text("Notes", LONGEST_NOTE), **SITE}
NEEDS_A_NAME = Phrase("unnamed_structure", "Each structure needs a name of its own.")


class Structure(NamedTuple):
    name: str
    members: list[Member]


def checked_fields(given: Mapping[str, Any]) -> tuple[dict[str, Any], list[Problem]]:
    """Those of its own fields that are valid, and the faults of the others."""
    checked: dict[str, Any] = {}

    def problems() -> Iterator[Problem]:
        for field, value in given.items():
            if field not in SPECS:
                yield unknown_field(str(field), value, SPECS)
            elif value not in (None, ""):
                try:
                    checked[field] = SPECS[field].check(value)
                except ValueError as error:
                    yield Problem(phrase_of(error), field, value, SPECS[field].allowed)
        yield from site_problems(checked)

    return checked, first_few(problems())


def parse_structure(given: object) -> Structure:
    """Raises InvalidInput, with each member's place in the list as its `row`."""
    if not (
        isinstance(given, Mapping) and isinstance(given.get("members"), list | tuple) and given["members"]
    ):
        raise InvalidInput([Problem(causes.NO_LIST_OF_MEMBERS, "members", allowed="at least one member")])
    site, problems = checked_fields({field: value for field, value in given.items() if field != "members"})
    if not site.get("name"):
        problems.append(Problem(NEEDS_A_NAME, "name", given.get("name")))
    if problems:
        raise InvalidInput(problems)

    members: dict[tuple[str, str], Member] = {}
    for row, fields in enumerate(given["members"], start=1):
        try:
            member = _member_of(site, fields)
            if members.setdefault((member.kind, member.name), member) is not member:
                raise InvalidInput(
                    [Problem(causes.NAME_TAKEN, "name", member.name, "each name once in a structure")]
                )
        except InvalidInput as error:
            problems += [replace(problem, row=row) for problem in error.problems]
    if problems:
        raise InvalidInput(first_few(problems))
    return Structure(site["name"], list(members.values()))


def _member_of(site: dict[str, Any], fields: object) -> Member:
    if not isinstance(fields, Mapping):
        return parse_member(fields)
    if fields.get("building") not in (None, "", site["name"]):
        raise InvalidInput(
            [
                Problem(
                    Phrase("wrong_structure", "Not this structure."),
                    "building",
                    fields["building"],
                    "leave it empty",
                )
            ]
        )
    return parse_member(inherit(dict(fields), site) | {"building": site["name"]})
