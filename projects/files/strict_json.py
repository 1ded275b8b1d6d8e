"""JSON in which nothing is dropped or guessed. NaN is let through, so that its field can be named."""

import json
from collections import Counter
from typing import Any

from mechanics.errors import InvalidInput, Problem, first_few

DEEPEST = 20
MOST_VALUES, MOST_CONTAINERS = 4_000_000, 2_000_000


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        name = found["name"] if isinstance(found.get("name"), str) else None
        repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
        raise InvalidInput(
            first_few(
                Problem("Given twice.", key, allowed="each field once", member=name) for key in repeated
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
                    f"JSON may hold {MOST_VALUES:,} values at most, in {MOST_CONTAINERS:,} objects and lists."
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
        message = f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}."
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        message = f"Line {line} is not UTF-8 or UTF-16 text. Save the JSON as UTF-8."
    except RecursionError:
        message = f"The JSON is nested too deeply: {DEEPEST} levels at most."
    except ValueError:
        message = "The JSON holds a number with too many digits."
    raise InvalidInput([Problem(message)])
