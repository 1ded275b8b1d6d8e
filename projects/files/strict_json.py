"""JSON in which nothing is dropped or guessed. NaN is let through, so that its field can be named."""

import json
from collections import Counter
from typing import Any

from mechanics.errors import InvalidInput, Problem, first_few
from mechanics.phrase import Phrase

DEEPEST = 20
MOST_VALUES, MOST_CONTAINERS = 4_000_000, 2_000_000


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        name = found["name"] if isinstance(found.get("name"), str) else None
        repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
        raise InvalidInput(
            first_few(
                Problem(Phrase("given_twice", "Given twice."), key, allowed="each field once", member=name)
                for key in repeated
            )
        )
    return found


def _check_depth(document: Any) -> None:
    level: list[Any] = [[document]]
    for _ in range(DEEPEST + 1):
        values = (v for part in level for v in (part.values() if isinstance(part, dict) else part))
        level = [value for value in values if isinstance(value, dict | list)]
    if level:
        raise RecursionError


def parse(content: bytes) -> Any:
    if content.count(b"{") + content.count(b"[") > MOST_CONTAINERS or content.count(b",") > MOST_VALUES:
        raise InvalidInput(
            [
                Problem(
                    Phrase(
                        "too_large",
                        "JSON may hold {values:,} values at most, in {containers:,} objects and lists.",
                        values=MOST_VALUES,
                        containers=MOST_CONTAINERS,
                    )
                )
            ]
        )
    try:
        document = json.loads(content, object_pairs_hook=_object)
        _check_depth(document)
        return document
    except InvalidInput:
        raise
    except json.JSONDecodeError as error:
        message = Phrase(
            "not_json",
            "Not valid JSON at line {line}, column {column}: {cause}.",
            line=error.lineno,
            column=error.colno,
            cause=error.msg,
        )
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        message = Phrase(
            "encoding", "Line {line} is not UTF-8 or UTF-16 text. Save the JSON as UTF-8.", line=line
        )
    except RecursionError:
        message = Phrase(
            "too_large", "The JSON is nested too deeply: {levels} levels at most.", levels=DEEPEST
        )
    except ValueError:
        message = Phrase("too_large", "The JSON holds a number with too many digits.")
    raise InvalidInput([Problem(message)])
