"""What a member carries along that no calculation uses: its tags, and the warnings of its import."""

from collections.abc import Mapping

from mechanics import causes
from mechanics.members.fields import LONGEST_NOTE, Spec, text
from mechanics.phrase import Phrase

MOST_TAGS, MOST_WARNINGS = 200, 200
TAG_NAME, WORDS = text("", 220), text("", LONGEST_NOTE)


def _tags(value: object) -> dict[str, str] | None:
    if not isinstance(value, Mapping):
        raise ValueError(Phrase("not_tags", "Not names with values."))
    if len(value) > MOST_TAGS:
        raise ValueError(causes.TOO_MANY)
    tags = {}
    for name, given in value.items():
        is_number = isinstance(given, int | float) and not isinstance(given, bool) and abs(given) < 1e18
        words = "" if given is None else WORDS.check(str(given) if is_number else given)
        if not (name := " ".join(TAG_NAME.check(name).split())):
            raise ValueError(Phrase("unnamed_tag", "A tag needs a name."))
        if words:
            tags[name] = words
    return tags or None


def _warnings(value: object) -> list[str] | None:
    lines = value.split("\n") if isinstance(value, str) else value
    if not isinstance(lines, list | tuple):
        raise ValueError(causes.NOT_TEXT)
    if len(lines) > MOST_WARNINGS:
        raise ValueError(causes.TOO_MANY)
    return list(dict.fromkeys(filter(None, map(WORDS.check, lines)))) or None


TAGS = Spec(
    "Tags",
    f"up to {MOST_TAGS} names, each with its text",
    _tags,
    hint="Your own, such as the route and the year.",
)
IMPORT_WARNINGS = Spec(
    "Warnings of the import",
    f"up to {MOST_WARNINGS} sentences",
    _warnings,
    hint="They go into the report. Delete each once you have settled it.",
)
