"""How a message is declared, and how its sentence is made from its values."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from string import Formatter
from typing import Any, Literal, NamedTuple, get_args

from mechanics.messages.words import WORDS, word

Level = Literal["critical", "caution", "note"]
LEVELS: tuple[Level, ...] = get_args(Level)
BETWEEN_SENTENCES = {"en": " ", "ja": ""}


class Message(NamedTuple):
    """A value is a number, a key, a name, a phrase (itself a Message), or a list of those."""

    code: str
    values: Mapping[str, Any]

    @property
    def level(self) -> Level:
        return TEMPLATES[self.code].level

    def plain_values(self) -> dict[str, Any]:
        return {name: _plain(value) for name, value in self.values.items()}

    def text(self, language: str = "en") -> str:
        """Made from the values as they are stored, so that a stored message reads the same."""
        return _sentence(self.code, self.plain_values(), language)


@dataclass(frozen=True)
class Template:
    """In `{name:spec}` the spec is a number's usual format, a table of `words`, or a list's separator."""

    code: str
    level: Level
    sentences: dict[str, str]  # by language
    defaults: dict[str, Any] = field(default_factory=dict)

    def where_absent(self, **defaults: Any) -> "Template":
        """For values that a message may lack, as all do that were stored before the value was added.

        A template in place of a value is a phrase that is made from the message's own values.
        """
        TEMPLATES[self.code] = replace(self, defaults=defaults)
        return TEMPLATES[self.code]

    def __call__(self, **values: object) -> Message:
        return Message(self.code, values)


TEMPLATES: dict[str, Template] = {}


def _declare(level: Level, code: str, en: str, ja: str) -> Template:
    if code in TEMPLATES:
        raise ValueError(f"the code {code} is declared twice")
    TEMPLATES[code] = Template(code, level, {"en": en, "ja": ja})
    return TEMPLATES[code]


def critical(code: str, en: str, ja: str) -> Template:
    """There is no verdict, or it may well be wrong. Settle this before relying on the result."""
    return _declare("critical", code, en, ja)


def caution(code: str, en: str, ja: str) -> Template:
    """Something about this member that could change a decision."""
    return _declare("caution", code, en, ja)


def note(code: str, en: str, ja: str) -> Template:
    """It explains the result, or holds for most members of its kind."""
    return _declare("note", code, en, ja)


def phrase(code: str, en: str, ja: str) -> Template:
    """A part of a sentence, which is only ever the value of a message."""
    return _declare("note", code, en, ja)


def joined(messages: Iterable[Message], language: str = "en") -> str:
    return BETWEEN_SENTENCES[language].join(message.text(language) for message in messages)


def _plain(value: Any) -> Any:
    if isinstance(value, Message):
        return {"code": value.code, "values": value.plain_values()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    # More figures than a result has elsewhere, so that a sentence is not rounded twice.
    return float(f"{value:.10g}") if isinstance(value, float) else value


def _sentence(code: str, values: Mapping[str, Any], language: str) -> str:
    parts, values = [], dict(values)
    for absent, default in TEMPLATES[code].defaults.items():
        is_phrase = isinstance(default, Template)
        values.setdefault(absent, {"code": default.code, "values": dict(values)} if is_phrase else default)
    for fixed, name, spec, _ in Formatter().parse(TEMPLATES[code].sentences[language]):
        parts += [fixed, _part(values[name], spec or "", language)] if name else [fixed]
    return "".join(parts)


def _part(value: Any, spec: str, language: str) -> str:
    if isinstance(value, dict):
        return _sentence(value["code"], value["values"], language)
    if isinstance(value, list):
        return spec.join(_part(item, "", language) for item in value)
    if spec in WORDS:
        return word(spec, value, language)
    if spec == "figure":
        return f"{value:,.{0 if value >= 100 else 2}f}"
    if spec == "unit":
        return f" {value}" if value else ""
    return format(value, spec)
