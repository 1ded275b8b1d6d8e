"""Turns a file's bytes into lines, and parts its words from its numbers."""

import codecs
import re
import unicodedata
from contextlib import suppress

from mechanics.earthquakes import ground
from mechanics.earthquakes.records.reading import Refusal, wrong_length
from mechanics.phrase import Phrase

LARGEST_FILE = 10 * 2**20
# Patterns for words see only so many lines and so much of each, which bounds their time on any file.
HEAD, FOOT, LONGEST_LINE = 100, 10, 300
IN_NUMBERS = str.maketrans("−－＋．，", "--+.,")
LOOKALIKES = str.maketrans("‐‑–—∕⁄・⋅【〔】〕、", "----//··[[]],")
BEGINS_AS_DATA = re.compile(r'[\s,;"]*(?:[-+]?[.,]?\d|[-+]?(?:nan|inf)\b|#N/A|#[A-Z/0]+[!?])', re.I)


def lines_of(content: bytes) -> list[str]:
    if len(content) > LARGEST_FILE:
        raise Refusal(
            Phrase("too_large", "The file is larger than {megabytes} MB.", megabytes=LARGEST_FILE // 2**20)
        )
    text = _decoded(content).translate(IN_NUMBERS).rstrip("\x1a\x00 \t\r\n").lstrip("\r\n")
    most = ground.MOST_SAMPLES + HEAD
    lines = re.split(r"\r{0,3}\n|\r", text, maxsplit=most)
    if len(lines) > most:
        raise wrong_length()
    return lines


def _decoded(content: bytes) -> str:
    """The titles matter: they may say that the record is vertical, or hold the ² of its unit."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    for encoding in ("utf-8-sig", "euc_jp"):
        with suppress(UnicodeDecodeError):
            return content.decode(encoding)
    japanese = content.decode("cp932", "replace")
    has_japanese_word = re.search(r"[ぁ-ヿ一-鿿！-ﾟ]{2}", japanese)
    return japanese if has_japanese_word else content.decode("cp1252", "replace")


def plain(line: str) -> str:
    """The start of a line of words, with full-width and raised characters as their usual ones."""
    usual = unicodedata.normalize("NFKC", line[:LONGEST_LINE].replace("⁻", "^-"))
    return usual[:LONGEST_LINE].translate(LOOKALIKES)


def head(lines: list[str]) -> list[str]:
    return [plain(line) for line in lines[:HEAD]]


def without_footer(lines: list[str]) -> tuple[list[str], list[str]]:
    """The lines of numbers, and the lines of words after them, such as an end marker."""
    for end in range(len(lines), max(len(lines) - FOOT, 0), -1):
        if BEGINS_AS_DATA.match(plain(lines[end - 1])):
            return lines[:end], [plain(line) for line in lines[end:]]
    return lines, []
