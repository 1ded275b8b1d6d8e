"""Results stored by 0.1.0. They have no `messages`, so their Japanese is found from their English.

ja.json is model-written, and holds the wording of that release. It is part of the stored format.
"""

import json
from functools import cache
from pathlib import Path
from typing import Any

from projects.catalogue import Catalogue


def is_old(result: dict[str, Any]) -> bool:
    return "messages" not in result


@cache
def _japanese() -> Catalogue:
    return Catalogue(json.loads(Path(__file__).with_name("ja.json").read_bytes()))


def translate(text: str, language: str) -> str:
    return _japanese().translate(text) if language == "ja" else text


def text_at(result: dict[str, Any], place: str) -> str:
    """`place` is a path of keys, such as retrofit.reason."""
    found: Any = result
    for key in place.split("."):
        found = (found or {}).get(key)
    return found or ""
