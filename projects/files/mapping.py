"""The user's own word on how to read a column: HEADER=FIELD[:UNIT]."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from mechanics.errors import MOST_OF_A_KIND, InvalidInput, Problem
from mechanics.members.fields import text
from mechanics.members.parsing import unknown_field
from projects.files import headers, units
from projects.files.headers import READABLE
from projects.files.vocabulary import key

TAG, IGNORE, AUTOMATIC = "tag", "", "auto"
FORM = "HEADER=FIELD, HEADER=FIELD:UNIT, HEADER=tag, or HEADER= to pass the column over"
FIELDS = {name: spec for specs in READABLE.values() for name, spec in specs.items()}
MOST_RULES = 1000


class Rule(NamedTuple):
    field: str
    unit: str

    @classmethod
    def of(cls, target: str) -> "Rule":
        name, _, unit = target.partition(":")
        return cls(name.strip(), unit.strip())


@dataclass(frozen=True)
class ColumnMap:
    """Each is FIELD[:UNIT] by header. One that is `asked` for must be in the file."""

    asked: Mapping[str, str] = field(default_factory=dict)
    remembered: Mapping[str, str] = field(default_factory=dict)

    def rule(self, header: str) -> Rule | None:
        """A header may be named without its unit."""
        for rules in (self.asked, self.remembered):
            for name in (key(header), key(headers.split(header)[0])):
                for words, target in rules.items():
                    if key(words) == name:
                        return None if target == AUTOMATIC else Rule.of(target)
        return None

    def unmatched(self, found: Iterable[str]) -> list[Problem]:
        names = {key(name) for header in found for name in (header, headers.split(header)[0])}
        return [
            Problem("No column has this header.", "map", words)
            for words in self.asked
            if key(words) not in names
        ]

    def to_remember(self) -> dict[str, str]:
        replaced = {key(words) for words in self.asked}
        kept = {words: target for words, target in self.remembered.items() if key(words) not in replaced}
        rules = [
            (words, target) for words, target in (kept | dict(self.asked)).items() if target != AUTOMATIC
        ]
        return dict(rules[-MOST_RULES:])


def parse(rules: Iterable[str]) -> dict[str, str]:
    """Raises InvalidInput."""
    pairs = [rule.rpartition("=") for rule in rules]
    if wrong := [target for _, sign, target in pairs if not sign]:
        raise InvalidInput(Problem("Not a mapping.", "map", rule, FORM) for rule in wrong)
    return checked({header.strip(): target.strip() for header, _, target in pairs})


def checked(rules: object, name: str = "map") -> dict[str, str]:
    """Raises InvalidInput."""
    if not isinstance(rules, dict) or len(rules) > MOST_RULES:
        raise InvalidInput([Problem("Not a mapping.", name, rules, FORM)])
    problems, words = [], text("", 3 * headers.LONGEST_HEADER)
    for header, target in rules.items():
        try:
            if not words.check(header):
                raise ValueError("Not a mapping.")
            rule = Rule.of(words.check(target))
            if rule.field in FIELDS:
                units.size(rule.unit, FIELDS[rule.field].unit)
            elif rule.field not in (TAG, IGNORE, AUTOMATIC):
                raise ValueError(unknown_field(rule.field, None, FIELDS).message)
        except ValueError as error:
            problems.append(Problem(str(error), name, f"{header}={target}", FORM))
            if len(problems) == MOST_OF_A_KIND:
                break
    if problems:
        raise InvalidInput(problems)
    return rules
