"""English text that keeps its code and its named values, so that another language can word it afresh."""

from collections.abc import Callable
from functools import partial
from string import Formatter
from typing import Any, Self

from mechanics.messages.words import WORDS, word


class Phrase(str):
    """It is a str, and reads as its English. A catalogue finds it by its `template`.

    In `{name:spec}` the spec is a number's usual format, a table of `words`, or `t` for a fixed text that the
    catalogue has. A value that is a Phrase is worded in its turn, and any other text stays as it is.
    """

    code: str
    template: str
    values: dict[str, Any]

    def __new__(cls, code: str, template: str, /, **values: Any) -> Self:
        phrase = super().__new__(cls, fill(template, values, "en", str) if values else template)
        phrase.code, phrase.template, phrase.values = code, template, values
        return phrase

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Phrase, **self.values), (self.code, self.template)

    def filled(self, **values: Any) -> "Phrase":
        return Phrase(self.code, self.template, **values)

    def then(self, more: "Phrase") -> "Phrase":
        """With a further sentence. The code stays."""
        return Phrase(self.code, "{first} {then}", first=self, then=more)


def fill(template: str, values: dict[str, Any], language: str, translate: Callable[[str], str]) -> str:
    parts = []
    for fixed, name, spec, _ in Formatter().parse(template):
        parts.append(fixed)
        if name is None:
            continue
        value = values[name]
        if spec == "t" or isinstance(value, Phrase):
            parts.append(translate(value))
        elif spec in WORDS:
            parts.append(word(spec, value, language))
        else:
            parts.append(format(value, spec or ""))
    return "".join(parts)


def phrase_of(error: Exception) -> Phrase:
    """What a check's ValueError says. A library's has no code of its own."""
    said = error.args[0] if error.args else None
    return said if isinstance(said, Phrase) else Phrase("invalid", str(error))
