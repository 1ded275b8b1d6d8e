"""Refusals that a mapping answers. Each advises the mapping, or on the upload page its control."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechanics.errors import Problem, quotable


@dataclass(frozen=True)
class Question(Problem):
    on_page: str = ""  # in place of the message


def _asked(cause: str, by_mapping: str, by_control: str) -> Question:
    return Question(f"{cause} {by_mapping}", on_page=f"{cause} {by_control}")


def which_field(cause: str, header: str, likely: str = "FIELD") -> Question:
    header = quotable(header)
    return _asked(
        cause,
        f"Map it to a field, as in '{header}={likely}', or keep it as a tag with '{header}=tag'.",
        "Choose below what it holds, or keep it as a tag.",
    )


def which_fields(cause: str, header: str) -> Question:
    return _asked(
        cause,
        f"Map each that holds a field, as in '{quotable(header)}=FIELD'.",
        "Choose below the field of each that holds one.",
    )


def which_column(cause: str, header: str) -> Question:
    return _asked(
        cause,
        f"Keep one of them as a tag, as in '{quotable(header)}=tag'.",
        "Choose below to keep one of them as a tag.",
    )


def which_unit(cause: str, header: str, field: str, likely: Sequence[str]) -> Question:
    mappings = " / ".join(f"'{quotable(header)}={field}:{unit}'" for unit in likely)
    return _asked(cause, f"Map it with the unit that is meant: {mappings}.", "Choose its unit below.")


def how_many(cause: str, header: str, field: str, unit: str, example: float) -> Question:
    mapping = f"{quotable(header)}={field}:{example:.10g} {unit}"
    return _asked(
        cause,
        f"Map it with its own multiplier, as in '{mapping}', or with 1 for none.",
        "Give the column's multiplier below, or 1 for none.",
    )


def what_is_meant(cause: str, field: str, words: str) -> Question:
    return _asked(
        cause,
        f"Or map the value, as in '{field}:{quotable(words)}=VALUE'.",
        "Or say below what the text means.",
    )


def which_structure(cause: str, header: str) -> Question:
    header = quotable(header)
    return _asked(
        cause,
        f"The column '{header}' tells them apart: map it with '{header}=building'.",
        f"The column '{header}' tells them apart: choose below to read it as the structure.",
    )
