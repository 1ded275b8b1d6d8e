"""JSON in which nothing is dropped or guessed. NaN is let through, so that its field can be named."""

import json
from collections import Counter
from typing import Any

from mechanics.errors import InvalidInput, Problem


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        name = found["name"] if isinstance(found.get("name"), str) else None
        repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
        raise InvalidInput(
            Problem("Given twice.", key, allowed="each field once", member=name) for key in repeated
        )
    return found


def parse(content: bytes) -> Any:
    try:
        return json.loads(content, object_pairs_hook=_object)
    except InvalidInput:
        raise
    except json.JSONDecodeError as error:
        message = f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}."
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        message = f"Line {line} is not UTF-8 or UTF-16 text. Save the JSON as UTF-8."
    except RecursionError:
        message = "The JSON is nested too deeply."
    except ValueError:
        message = "The JSON holds a number with too many digits."
    raise InvalidInput([Problem(message)])
