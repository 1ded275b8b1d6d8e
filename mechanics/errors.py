"""The ways in which there is no answer: refused input, a failed analysis, a method that does not apply."""

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from mechanics.messages import Message, analysis, joined
from mechanics.phrase import Phrase

LONGEST_QUOTE = 80
MOST_OF_A_KIND = 25


def quotable(value: object) -> Any:
    """A user's value in a short form that any JSON writer and terminal accepts."""
    if value is None or (isinstance(value, int) and abs(value) < 10**18):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else json.dumps(value)
    if isinstance(value, int):
        return "a number of more than 18 digits"
    if not isinstance(value, str):
        return "an object" if isinstance(value, dict) else f"a {type(value).__name__}"
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in value[:LONGEST_QUOTE])
    return text + "…" if len(value) > LONGEST_QUOTE else text


@dataclass(frozen=True)
class Problem:
    """One fault in the input: where it is, what was given and what is allowed."""

    message: Phrase
    field: str | None = None
    given: Any = None
    allowed: str | None = None
    member: str | None = None
    row: int | None = None  # of a sheet; or without one, the place in a list of members, from 1
    sheet: str | None = None
    column: str | None = None

    @property
    def code(self) -> str:
        """The kind of fault. Act on this, and not on the text."""
        return self.message.code

    def as_dict(self) -> dict[str, Any]:
        return {
            "message": str(self.message),
            "code": self.code,
            "field": quotable(self.field),
            "given": quotable(self.given),
            "allowed": self.allowed,
            "member": quotable(self.member),
            "row": self.row,
            "sheet": quotable(self.sheet),
            "column": self.column,
        }

    def sentences(self) -> list[Phrase]:
        """The fault without its place, for showing beside the field."""
        sentences = [self.message]
        if self.given is not None:
            given = repr(quotable(self.given)).removesuffix(".0")
            sentences.append(Phrase("given", "Given: {value}.", value=given))
        if self.allowed:
            sentences.append(allowing(self.allowed))
        return sentences

    def __str__(self) -> str:
        place = [
            quotable(self.sheet),
            f"{'row' if self.sheet else 'member'} {self.row}" if self.row else None,
            self.column and f"column {self.column}",
            self.member and f"'{quotable(self.member)}'",
            quotable(self.field),
        ]
        return ": ".join(filter(None, [", ".join(filter(None, place)), " ".join(self.sentences())]))


def allowing(values: str) -> Phrase:
    return Phrase("allowed", "Allowed: {values:t}.", values=values)


def first_few(problems: Iterable[Problem]) -> list[Problem]:
    """For faults of which there can be any number, such as unknown keys. The others are never worked out."""
    found = list(islice(problems, MOST_OF_A_KIND + 1))
    if len(found) > MOST_OF_A_KIND:
        found[-1] = Problem(
            Phrase("checking_stopped", "Checking stopped after {count} faults.", count=MOST_OF_A_KIND)
        )
    return found


class InvalidInput(ValueError):
    """The input was refused. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class CannotAnalyse(ArithmeticError):
    """A valid member has no answer. Its reasons become those of an `error` verdict."""

    def __init__(self, *reasons: Message) -> None:
        super().__init__(*reasons)
        self.reasons = list(reasons)

    def __str__(self) -> str:
        return joined(self.reasons)


class NotApplicable(Exception):
    """One method or check does not cover this member, or lacks a field. The others go on."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


def lacking(*fields: str | Message) -> NotApplicable:
    return NotApplicable(analysis.NEEDS_FIELDS(fields=fields))
