"""Decodes text without guessing. A file that could be read two ways is refused."""

import codecs
import re

from mechanics.phrase import Phrase
from projects.files.table import refusal

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
ADVICE = Phrase("advice", 'Save it as "CSV UTF-8" or as a workbook.')

# What Western text has beyond ASCII. Most Japanese characters, read that way, show something else.
WESTERN = re.compile(r"(?:[\x00-\x7f]|[À-ÿ\xa0°±²³µ·§ªº«»¡¿£€–—‘’“”…œ](?![^\x00-\x7f]{3}))*")
# How a rare kanji, such as 髙 or 濱, looks in Windows-1252. No Western word begins so.
NO_WESTERN_WORD = re.compile(r"(?<![A-Za-zÀ-ÿ])[à-ü](?:[^\x00-\x7f](?![a-z\xa0])|[@-_])")
APOSTROPHE_OR_QUOTES = re.compile(r"(?<=[A-Za-z])[’–—](?=[A-Za-z ])|[“‘][^”’\n]*[”’]")


def decode(content: bytes) -> str:
    marked = next((encoding for mark, encoding in MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:200]:
        marked = "utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"
    try:
        return content.decode(marked or "utf-8").lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1

    mostly_utf8 = content.decode(errors="ignore")
    damaged = marked or sum(not c.isascii() for c in mostly_utf8) > content.decode(errors="replace").count(
        "\ufffd"
    )
    readings = [] if damaged else [text for text in (_japanese(content), _western(content)) if text]
    if readings and readings == [_western(content)] and NO_WESTERN_WORD.search(readings[0]):
        return _japanese(content, may_be_rare=True) or readings[0]
    if len(readings) == 2 and not re.search("[‘’“”–—€…œ]", APOSTROPHE_OR_QUOTES.sub("", readings[1])):
        return readings[1]
    if len(readings) != 1:
        if readings:
            cause = Phrase("encoding", "Line {line} could be CP932 or Windows-1252.", line=line)
        else:
            cause = Phrase("encoding", "Line {line} is not UTF-8, UTF-16, CP932 or Windows-1252.", line=line)
        raise refusal(cause.then(ADVICE))
    return readings[0]


def _japanese(content: bytes, may_be_rare: bool = False) -> str | None:
    """Other code pages, read as CP932, give mostly half-width kana and rare kanji."""
    try:
        text = content.decode("cp932")
    except UnicodeDecodeError:
        return None
    wide = [c for c in set(text) if not c.isascii()]
    everyday = [c for c in wide if c.encode("cp932")[0] <= 0x98]
    return text if (everyday or may_be_rare) and not re.search("[\x80\ue000-\uf8ff]", text) else None


def _western(content: bytes) -> str | None:
    try:
        text = content.decode("cp1252")
    except UnicodeDecodeError:
        return None
    runs = set(re.findall(r"[^\x00-\x7f]+", text))
    return text if all(WESTERN.fullmatch(run) for run in runs) else None
