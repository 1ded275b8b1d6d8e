"""Loads vocabulary.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

DATA = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
NO_DIFFERENCE = re.compile(r" of |[\s_\-.,:*'’′・の()\[\]【】\u200b\ufeff]")

SAME_WORDS = {"主鉄筋": "主筋", "巻き立て": "巻立て", "要求塑性率": "応答塑性率"}


@lru_cache(4096)
def key(words: str) -> str:
    """Whatever the letter case, width and spacing."""
    found = NO_DIFFERENCE.sub("", unicodedata.normalize("NFKC", words).casefold())
    for word, same in SAME_WORDS.items():
        found = found.replace(word, same)
    return found


def listed(entry: str) -> list[str]:
    return [words.strip() for words in entry.split("|")]


def _keys(entry: str) -> frozenset[str]:
    return frozenset(map(key, listed(entry)))


def headers() -> Iterator[tuple[str, str]]:
    """Each header with its field."""
    for field, entry in (*DATA["fields"].items(), *DATA["earlier"].items()):
        yield from ((words, field) for words in listed(entry))
    for bars in DATA["bars"]:
        for subject in listed(bars["words"]):
            yield subject, bars["size"]
            for aspect, entry in DATA["of_bars"].items():
                for words in listed(entry) if aspect in bars else ():
                    yield subject + words, bars[aspect]
                    yield words + subject, bars[aspect]


LOOSE = {words: field for field, entry in DATA["loose"].items() for words in _keys(entry)}
BY_VALUES = _keys(DATA["by_values"]["words"])
LOWER_TIERS = _keys("|".join([*DATA["of_bars"].values(), DATA["layout"]["sides"]]))
GROUPS, PARTS, TOTALS, GENERAL_SHEETS, BUILDING_SHEETS, EXAMPLE_SHEETS = (
    _keys(DATA["layout"][name]) for name in ("groups", "parts", "totals", "sheets", "buildings", "example")
)
WEIGHTY: dict[str, re.Pattern[str]] = {what: re.compile(pattern) for what, pattern in DATA["weighty"].items()}
DITTO, OTHER_DITTOS = (frozenset(listed(DATA["layout"][name])) for name in ("ditto", "other_dittos"))
PER_PART, OF_CUBES = (re.compile(DATA["qualifiers"][name], re.I) for name in ("per_part", "of_cubes"))
OF_ALL_STEEL = _keys(
    "|".join([DATA["fields"]["bar_grade"], DATA["fields"]["fy_mpa"], DATA["loose"]["bar_grade"]])
)
CHOICES = {choice: listed(entry) for choice, entry in DATA["choices"].items()}


def weight_of(text: str) -> str | None:
    """What the words look like, if a result could turn on it."""
    words = unicodedata.normalize("NFKC", text).casefold().replace("_", " ").strip()
    return next((what for what, pattern in WEIGHTY.items() if pattern.search(words)), None)
