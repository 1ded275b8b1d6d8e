"""Results that earlier releases stored. Those of 0.1.0 have no codes, so their English finds their Japanese.

ja.json is model-written, and holds the wording of that release. It is part of the stored format.
"""

import json
from functools import cache
from pathlib import Path

from mechanics.results.layout import Result
from projects.catalogue import Catalogue

UNCODED = "uncoded"  # in place of the code of a message or a heading that was stored without one


def is_old(result: Result) -> bool:
    return any(message["code"] == UNCODED for message in result["messages"])


@cache
def _japanese() -> Catalogue:
    return Catalogue(json.loads(Path(__file__).with_name("ja.json").read_bytes()))


def translate(text: str, language: str) -> str:
    return _japanese().translate(text) if language == "ja" else text
