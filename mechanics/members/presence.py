"""Rules about which fields are given. They need no valid values, so they run on any input."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from mechanics import causes
from mechanics.errors import Problem
from mechanics.members.declaration import Fields, NamedBy
from mechanics.phrase import Phrase


@dataclass(frozen=True)
class Presence:
    kind: type[Fields]
    given: Mapping[str, Any]

    @property
    def stand_ins(self) -> dict[str, NamedBy]:
        return self.kind.stand_ins()

    def has(self, field: str) -> bool:
        return field in self.given or (field in self.stand_ins and self.stand_ins[field].field in self.given)

    def needs(self, fields: Iterable[str], why: str = "") -> Iterator[Problem]:
        for field in fields:
            if not self.has(field):
                name = f", or give {self.stand_ins[field].field}" if field in self.stand_ins else ""
                message = Phrase("missing", "Missing: {why:t}.", why=why) if why else causes.MISSING
                yield Problem(message, field, allowed=self.kind.specs()[field].allowed + name)

    def together(self, fields: tuple[str, ...], why: str) -> Iterator[Problem]:
        if any(map(self.has, fields)):
            yield from self.needs(fields, why)

    def refuses(self, fields: Iterable[str], what: str) -> Iterator[Problem]:
        for field in fields:
            if field in self.given:
                yield Problem(
                    Phrase("does_not_apply", "Does not apply to {what:t}.", what=what),
                    field,
                    self.given[field],
                    "leave it empty",
                )

    def not_both(self, *pairs: tuple[str, str]) -> Iterator[Problem]:
        """Each pair, and each number with the name that may stand for it."""
        for field, other in (*pairs, *((field, by.field) for field, by in self.stand_ins.items())):
            if field in self.given and other in self.given:
                yield Problem(
                    Phrase("given_together", "Given together with {other}.", other=field),
                    other,
                    self.given[other],
                    f"either {field} or {other}",
                )
