"""What a result says, in the language of the page or report that is being made."""

from typing import Any, NamedTuple

from assessments import old_results
from mechanics.messages import LEVELS, Message, joined
from mechanics.messages.analysis import IMPORT_WARNING
from projects.wording import current, t

Result = dict[str, Any]


class Remark(NamedTuple):
    level: str
    text: str


def _in_words(messages: list[dict[str, Any]]) -> str:
    if current() == "en":
        return " ".join(message["text"] for message in messages)
    return joined(map(_translatable, messages), current())


def _translatable(message: dict[str, Any]) -> Message:
    """An import's warning is stored as an English sentence, which the catalogue translates."""
    if message["code"] == IMPORT_WARNING.code:
        return IMPORT_WARNING(text=t(message["values"]["text"]))
    return Message(message["code"], message["values"])


def said(result: Result, about: str) -> str:
    """The reason at a place in the result, such as retrofit.reason."""
    if old_results.is_old(result):
        return old_results.translate(old_results.text_at(result, about), current())
    return _in_words([message for message in result["messages"] if message["about"] == about])


def remarks(result: Result) -> list[Remark]:
    """Its warnings, the gravest first."""
    if old_results.is_old(result):
        return [Remark("caution", old_results.translate(text, current())) for text in result["warnings"]]
    warnings = [message for message in result["messages"] if message["about"] == "warnings"]
    warnings.sort(key=lambda message: LEVELS.index(message["level"]))
    return [Remark(message["level"], _in_words([message])) for message in warnings]


def alerts(result: Result) -> list[Remark]:
    """The warnings that ask for attention. Notes do not."""
    return [remark for remark in remarks(result) if remark.level != "note"]


def of_working(text: str, result: Result) -> str:
    """An assumption, or a step's title or source."""
    return old_results.translate(text, current()) if old_results.is_old(result) else t(text)
