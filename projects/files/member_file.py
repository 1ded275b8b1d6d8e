"""A file of members: all of them, or every fault in it."""

from typing import Any

from mechanics.errors import InvalidInput, Problem
from mechanics.members import parse_member
from mechanics.members.fields import LONGEST_NAME, text
from mechanics.members.parsing import unknown_field
from projects.files import strict_json

FORM = '{"name": "...", "members": [{...}]}, with at least one member'
PROJECT_NAME = text("Name", LONGEST_NAME)


def read(content: bytes, default_name: str) -> tuple[str, list[dict[str, Any]]]:
    """The project's name and its members. Raises InvalidInput."""
    document = strict_json.parse(content)
    if not (isinstance(document, dict) and isinstance(document.get("members"), list) and document["members"]):
        raise InvalidInput([Problem("No list of members was found.", "members", allowed=FORM)])
    keys = ("name", "members")
    problems = [unknown_field(key, value, keys) for key, value in document.items() if key not in keys]
    name = document.get("name") or default_name
    try:
        name = PROJECT_NAME.check(name)
    except ValueError as error:
        problems.append(Problem(str(error), "name", name, PROJECT_NAME.allowed))

    members: list[dict[str, Any]] = []
    first_rows: dict[tuple[str | None, str], int] = {}
    for row, data in enumerate(document["members"], start=1):
        try:
            member = parse_member(data, row)
        except InvalidInput as error:
            problems += error.problems
            continue
        members.append(member.given())
        if (first := first_rows.setdefault((member.building, member.name), row)) != row:
            message, allowed = (
                f"Member {first} has the same name and building.",
                "each name once in a building",
            )
            problems.append(Problem(message, "name", member.name, allowed, member.name, row))
    if problems:
        raise InvalidInput(problems)
    return name, members
