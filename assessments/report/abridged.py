"""On paper, a member's tags and import warnings are kept to about a page. They may run to a hundred."""

from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from mechanics.messages.analysis import IMPORT_WARNING
from mechanics.results.layout import Result

MOST_OF_TAGS, MOST_OF_WARNINGS = 2500, 5000  # characters


class Abridged(NamedTuple):
    result: Result
    tags_left_off: int
    warnings_left_off: int


def abridge(result: Result) -> Abridged:
    tags = list(result["tags"].items())
    shown_tags = _how_many_fit((name + text for name, text in tags), MOST_OF_TAGS)
    if shown_tags < len(tags):
        result = {**result, "tags": dict(tags[:shown_tags])}

    warnings = [message for message in result["messages"] if message["code"] == IMPORT_WARNING.code]
    shown_warnings = _how_many_fit((warning["text"] for warning in warnings), MOST_OF_WARNINGS)
    left_off = warnings[shown_warnings:]
    if left_off:
        result = {
            **result,
            "messages": [message for message in result["messages"] if message not in left_off],
        }
    return Abridged(result, len(tags) - shown_tags, len(left_off))


def _how_many_fit(texts: Iterable[str], room: int) -> int:
    return sum(length <= room for length in accumulate(map(len, texts)))
