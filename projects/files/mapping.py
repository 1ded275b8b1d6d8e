"""The user's own word on how to read a column, HEADER=FIELD[:UNIT], and a text, FIELD:TEXT=VALUE."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mechanics import causes
from mechanics.errors import MOST_OF_A_KIND, InvalidInput, Problem, quotable
from mechanics.members.fields import LONGEST_NOTE, text
from mechanics.members.parsing import unknown_field
from mechanics.phrase import phrase_of
from projects.files import cells, headers, units
from projects.files.cells import Meaning
from projects.files.headers import READABLE
from projects.files.vocabulary import key

TAG, IGNORE, AUTOMATIC = "tag", "", "auto"
FORM = "HEADER=FIELD, HEADER=FIELD:UNIT, HEADER=tag, or HEADER= to pass the column over"
VALUE_FORM = "FIELD:TEXT=VALUE, as in shape:Circolare=circular"
FIELDS = {name: spec for specs in READABLE.values() for name, spec in specs.items()}
MOST_RULES = 1000
MULTIPLE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?)\s*[*×]?\s*(.*)", re.S)  # as in 4 kN

Rules = Mapping[str, str]


class Rule(NamedTuple):
    field: str
    unit: str
    times: float | None = None  # what each number is multiplied by
    is_remembered: bool = False
    was_for: str = ""  # the shorter header that it was remembered for, where this one adds more than a unit

    @classmethod
    def of(cls, target: str, is_remembered: bool = False) -> "Rule":
        name, _, unit = map(str.strip, target.partition(":"))
        multiple = MULTIPLE.fullmatch(unit)
        if multiple:
            return cls(name, multiple[2], float(multiple[1]), is_remembered)
        return cls(name, unit, None, is_remembered)


@dataclass(frozen=True)
class ColumnMap:
    """FIELD[:UNIT] by header, and VALUE by FIELD:TEXT.

    A header that is `asked` for must be in the file, unless the rules `are_carried` from file to file.
    """

    asked: Rules = field(default_factory=dict)
    remembered: Rules = field(default_factory=dict)
    asked_values: Rules = field(default_factory=dict)
    remembered_values: Rules = field(default_factory=dict)
    are_carried: bool = False

    def rule(self, *names: str) -> Rule | None:
        """For the first of a column's names that has one. A header may be named without its unit."""
        exact = [key(form) for name in names for form in (quotable(name), name)]
        for rules, is_remembered in zip(self._by_key, (False, True), strict=True):
            for name in (*exact, key(headers.split(names[-1])[0])):
                if name in rules:
                    was_for_another = self.are_carried and name not in exact
                    target = rules[name]
                    if target == AUTOMATIC:
                        return None
                    rule = Rule.of(target, is_remembered or was_for_another)
                    is_doubtful = rule.is_remembered and name not in exact and _has_a_remark(names[-1])
                    return rule._replace(was_for=headers.split(names[-1])[0]) if is_doubtful else rule
        return None

    @cached_property
    def _by_key(self) -> list[dict[str, str]]:
        return [
            {key(words): target for words, target in reversed(list(rules.items()))}
            for rules in (self.asked, self.remembered)
        ]

    def meanings(self, name: str) -> dict[str, Meaning]:
        """What texts mean in the column of this field, by `cells.text_key`."""
        return self._meanings.get(cells.family(name), {})

    @cached_property
    def _meanings(self) -> dict[str, dict[str, Meaning]]:
        found: dict[str, dict[str, Meaning]] = {}
        for rules, is_remembered in ((self.remembered_values, True), (self.asked_values, False)):
            for subject, value in rules.items():
                family, words = _subject_key(subject)
                if value == AUTOMATIC:
                    found.get(family, {}).pop(words, None)
                else:
                    meaning = Meaning(subject.partition(":")[0].strip(), value, is_remembered)
                    found.setdefault(family, {})[words] = meaning
        return found

    def unmatched_headers(self, found: Iterable[str]) -> list[str]:
        forms = (form for header in found for form in (header, quotable(header), headers.split(header)[0]))
        names = set(map(key, forms))
        return [words for words in self.asked if key(words) not in names]

    def unmatched_values(self, found: Iterable[tuple[str, str]]) -> list[str]:
        """`found` has each field with a text that was read by a mapping."""
        used = {_subject_key(f"{name}:{form}") for name, words in found for form in (words, quotable(words))}
        asked = (subject for subject, value in self.asked_values.items() if value != AUTOMATIC)
        return [subject for subject in asked if _subject_key(subject) not in used]

    def to_remember(self, found: Collection[str]) -> dict[str, str]:
        """`found` are the file's headers."""
        unmatched = self.unmatched_headers(found)
        asked = {words: target for words, target in self.asked.items() if words not in unmatched}
        for header in filter(_has_a_remark, found):  # so that it is known again in full
            if target := self._by_key[0].get(key(headers.split(header)[0])):
                asked.setdefault(header, target)
        replaced = {key(form) for words in asked for form in (words, quotable(words))}
        kept = {
            words: target
            for words, target in self.remembered.items()
            if replaced.isdisjoint((key(words), key(headers.split(words)[0])))
        }
        return _latest(kept | asked)

    def values_to_remember(self, found: Iterable[tuple[str, str]]) -> dict[str, str]:
        unmatched = self.unmatched_values(found)
        asked = {subject: value for subject, value in self.asked_values.items() if subject not in unmatched}
        replaced = set(map(_subject_key, asked))
        kept = {
            one: value for one, value in self.remembered_values.items() if _subject_key(one) not in replaced
        }
        return _latest(kept | asked)


def _has_a_remark(header: str) -> bool:
    """Such as (total). A column's letter is none."""
    added = headers.split(header)[1]
    return added is not None and not units.is_unit(added) and not re.fullmatch("[A-Z]{1,2}", added)


def _latest(rules: dict[str, str]) -> dict[str, str]:
    return dict([(name, target) for name, target in rules.items() if target != AUTOMATIC][-MOST_RULES:])


def _subject_key(subject: str) -> tuple[str, str]:
    name, _, words = subject.partition(":")
    return cells.family(name.strip()), cells.text_key(words)


def parse(rules: Iterable[str]) -> dict[str, str]:
    """Raises InvalidInput."""
    return checked(_pairs(rules, "map", FORM))


def parse_values(rules: Iterable[str]) -> dict[str, str]:
    """Raises InvalidInput."""
    return checked_values(_pairs(rules, "map_value", VALUE_FORM))


def checked(rules: object, name: str = "map") -> dict[str, str]:
    """Raises InvalidInput."""
    return _checked(rules, name, FORM, _check_column)


def checked_values(rules: object, name: str = "map_value") -> dict[str, str]:
    """A value is checked where it is used, so that its fault has a place. Raises InvalidInput."""
    return _checked(rules, name, VALUE_FORM, _check_value)


def _pairs(rules: Iterable[str], name: str, form: str) -> dict[str, str]:
    pairs = [rule.rpartition("=") for rule in rules]
    if wrong := [target for _, sign, target in pairs if not sign]:
        raise InvalidInput(Problem(causes.NOT_A_MAPPING, name, rule, form) for rule in wrong)
    return {subject.strip(): target.strip() for subject, _, target in pairs}


def _checked(rules: object, name: str, form: str, check: Callable[[str, str], None]) -> dict[str, str]:
    if not isinstance(rules, dict) or len(rules) > MOST_RULES:
        raise InvalidInput([Problem(causes.NOT_A_MAPPING, name, rules, form)])
    problems, words = [], text("", LONGEST_NOTE)
    for subject, target in rules.items():
        try:
            if not words.check(subject):
                raise ValueError(causes.NOT_A_MAPPING)
            check(subject, words.check(target))
        except ValueError as error:
            problems.append(Problem(phrase_of(error), name, f"{subject}={target}", form))
            if len(problems) == MOST_OF_A_KIND:
                break
    if problems:
        raise InvalidInput(problems)
    return rules


def _check_column(header: str, target: str) -> None:
    rule = Rule.of(target)
    if rule.field in FIELDS:
        cells.unit_size(rule.unit, rule.field, FIELDS)
    elif rule.field not in (TAG, IGNORE, AUTOMATIC):
        raise ValueError(unknown_field(rule.field, None, FIELDS).message)
    if rule.times == 0:
        raise ValueError(causes.OUT_OF_RANGE)


def _check_value(subject: str, value: str) -> None:
    name, _, words = map(str.strip, subject.partition(":"))
    if not words:
        raise ValueError(causes.NOT_A_MAPPING)
    if name not in FIELDS:
        raise ValueError(unknown_field(name, None, FIELDS).message)
