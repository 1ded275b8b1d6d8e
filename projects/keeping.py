"""What an import leaves alone of a stored member, and what it removes."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from mechanics.errors import InvalidInput, Problem
from mechanics.members import KINDS
from mechanics.phrase import Phrase
from projects.models import Building, Member

OF_THE_SHEET = ("cfrp_modulus_mpa", "cfrp_strength_mpa")  # a file may give these, and no design
NO_LONGER_FITS = Phrase(
    "saved_retrofit_misfits",
    "The saved retrofit no longer fits this member. Clear it, or import without keeping it.",
)

Fields = dict[str, Any]


def kept(row: Member | Building, in_file: Collection[str]) -> Fields:
    """Its notes and its retrofit, unless the file has a column for them. `in_file` are its fields."""
    retrofit = KINDS[row.kind].retrofit_fields() if isinstance(row, Member) else ()
    has_a_design = any(name in in_file and name not in OF_THE_SHEET for name in retrofit)
    names = ("notes",) if has_a_design else ("notes", *retrofit)
    values = {name: getattr(row, name) for name in names if name not in in_file}
    return {name: value for name, value in values.items() if value not in (None, "")}


def misfits(model: type[Member], member: Fields, building: Building) -> list[Problem]:
    """Of a member that was valid before it was given its saved retrofit."""
    try:
        model.checked(member, building)
    except InvalidInput as error:
        return [replace(one, message=NO_LONGER_FITS.then(one.message)) for one in error.problems]
    return []


def removed(changed: dict[str, tuple[Any, Any]]) -> Fields:
    """Each field that had a value and has none now, with that value. Of the tags, those that are gone."""
    gone = {name: old for name, (old, new) in changed.items() if new in (None, "")}
    gone.pop("import_warnings", None)
    if "tags" in changed:
        old, new = (tags or {} for tags in changed["tags"])
        gone["tags"] = {name: text for name, text in old.items() if name not in new}
    return {name: value for name, value in gone.items() if value not in (None, "", {})}
