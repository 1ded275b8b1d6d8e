"""What a result says, in the language of the page or report that is being made."""

from typing import NamedTuple

from assessments import old_results
from assessments.report.names import in_words
from mechanics.equations.wording import BY_CODE, IN_RETROFIT
from mechanics.messages import LEVELS, Message
from mechanics.messages.analysis import IMPORT_WARNING
from mechanics.messages.template import BETWEEN_SENTENCES
from mechanics.messages.time_history import RECORD_COPIES, RECORD_CUT_SHORT, RECORD_OFFSET, RECORD_SPIKE
from mechanics.results.layout import CodedMessage, Result, Step
from mechanics.results.reading import heading_code
from projects.wording import current, t

WITH_USERS_NAMES = {one.code for one in (RECORD_COPIES, RECORD_CUT_SHORT, RECORD_OFFSET, RECORD_SPIKE)}


class Remark(NamedTuple):
    level: str
    text: str


def _in_words(messages: list[CodedMessage], kind: str) -> str:
    return BETWEEN_SENTENCES[current()].join(sentence(message, kind) for message in messages)


def sentence(message: CodedMessage, kind: str) -> str:
    code, values = message["code"], message["values"]
    if code == old_results.UNCODED:
        return _of_old(message["text"])
    if code == IMPORT_WARNING.code:  # it is stored as an English sentence, which the catalogue translates
        return IMPORT_WARNING(text=t(values["text"])).text(current())
    text = message["text"] if current() == "en" else Message(code, values).text(current())
    return text if code in WITH_USERS_NAMES else in_words(text, kind)


def _of_old(text: str) -> str:
    return in_words(old_results.translate(text, current()))


def said(result: Result, about: str) -> str:
    """The reason at a place in the result, such as retrofit.reason."""
    return _in_words([message for message in result["messages"] if message["about"] == about], result["kind"])


def remarks(result: Result) -> list[Remark]:
    """Its warnings, the gravest first."""
    warnings = [message for message in result["messages"] if message["about"] == "warnings"]
    warnings.sort(key=lambda message: LEVELS.index(message["level"]))
    return [Remark(message["level"], _in_words([message], result["kind"])) for message in warnings]


def alerts(result: Result) -> list[Remark]:
    """The warnings that ask for attention. Notes do not."""
    return [remark for remark in remarks(result) if remark.level != "note"]


def of_working(text: str, result: Result) -> str:
    """An assumption, or a step's title or source."""
    return _of_old(text) if old_results.is_old(result) else in_words(t(text), result["kind"])


def heading(step: Step, result: Result) -> str:
    *outer, code = heading_code(step).split(".")
    if code not in BY_CODE:
        return of_working(step["group"], result)
    phrase = BY_CODE[code].filled(**step["values"] or {})
    return in_words(t(IN_RETROFIT.filled(heading=phrase) if outer else phrase), result["kind"])


def title(step: Step, result: Result) -> str:
    if step["title_code"]:
        return in_words(t(BY_CODE[step["title_code"]].filled(**step["values"] or {})), result["kind"])
    return of_working(step["title"], result)
