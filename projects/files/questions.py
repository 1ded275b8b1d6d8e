"""Refusals that a mapping answers. Each advises the mapping, or on the upload page its control."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechanics.errors import Problem, quotable
from mechanics.phrase import Phrase


@dataclass(frozen=True, kw_only=True)
class Question(Problem):
    on_page: Phrase  # in place of the message


def _asked(cause: Phrase, by_mapping: Phrase, by_control: Phrase) -> Question:
    return Question(cause.then(by_mapping), on_page=cause.then(by_control))


def which_field(cause: Phrase, header: str, likely: str = "FIELD") -> Question:
    header = quotable(header)
    return _asked(
        cause,
        Phrase(
            "advice",
            "Map it to a field, as in '{header}={likely}', or keep it as a tag with '{header}=tag'.",
            header=header,
            likely=likely,
        ),
        Phrase("advice", "Choose below what it holds, or keep it as a tag."),
    )


def which_fields(cause: Phrase, header: str) -> Question:
    return _asked(
        cause,
        Phrase("advice", "Map each that holds a field, as in '{header}=FIELD'.", header=quotable(header)),
        Phrase("advice", "Choose below the field of each that holds one."),
    )


def which_column(cause: Phrase, header: str) -> Question:
    return _asked(
        cause,
        Phrase("advice", "Keep one of them as a tag, as in '{header}=tag'.", header=quotable(header)),
        Phrase("advice", "Choose below to keep one of them as a tag."),
    )


def which_unit(cause: Phrase, header: str, field: str, likely: Sequence[str]) -> Question:
    mappings = " / ".join(f"'{quotable(header)}={field}:{unit}'" for unit in likely)
    return _asked(
        cause,
        Phrase("advice", "Map it with the unit that is meant: {mappings}.", mappings=mappings),
        Phrase("advice", "Choose its unit below."),
    )


def how_many(cause: Phrase, header: str, field: str, unit: str, example: float) -> Question:
    mapping = f"{quotable(header)}={field}:{example:.10g} {unit}"
    return _asked(
        cause,
        Phrase(
            "advice",
            "Map it with its own multiplier, as in '{mapping}', or with 1 for none.",
            mapping=mapping,
        ),
        Phrase("advice", "Give the column's multiplier below, or 1 for none."),
    )


def what_is_meant(cause: Phrase, field: str, words: str) -> Question:
    return _asked(
        cause,
        Phrase(
            "advice", "Or map the value, as in '{field}:{text}=VALUE'.", field=field, text=quotable(words)
        ),
        Phrase("advice", "Or say below what the text means."),
    )


def which_structure(cause: Phrase, header: str) -> Question:
    header = quotable(header)
    return _asked(
        cause,
        Phrase(
            "advice",
            "The column '{header}' tells them apart: map it with '{header}=building'.",
            header=header,
        ),
        Phrase(
            "advice",
            "The column '{header}' tells them apart: choose below to read it as the structure.",
            header=header,
        ),
    )
