"""Numbers as people type them. Whether 1,200 is a thousand or one is settled by the rest of the sheet."""

import re
from collections.abc import Iterable

# Only digits and signs are narrowed: NFKC would turn 10² into 102.
NARROW = str.maketrans("０１２３４５６７８９．，＋－−–▲△％", "0123456789.,+-----%", "\u200b")
NUMBER = re.compile(r"([+-]?)\s?([0-9.,][0-9.,'’\s]*?(?:[eE][+-]?[0-9]+)?)\s*([^0-9.,'’\s].*)?", re.S)
PLAIN = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")


def _grouped(mark: str) -> re.Pattern[str]:
    separator = r"[,'’\s]" if mark == "." else r"[.'’\s]"
    whole = rf"[1-9][0-9]{{0,2}}(?:{separator}[0-9]{{3}})+|[0-9]+"
    return re.compile(rf"(?:(?:{whole})(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][+-]?[0-9]+)?")


FORMS = {mark: _grouped(mark) for mark in ".,"}


def is_plain(text: str, mark: str | None) -> bool:
    """Whether `float` gives its one reading. Most cells are so, and it is many times quicker."""
    return PLAIN.fullmatch(text) is not None and (mark == "." or "." not in text)


def readings(text: str) -> tuple[dict[str, float], str]:
    """The value under each decimal mark that fits the text, and the unit written after it, if any."""
    found = NUMBER.fullmatch(text.translate(NARROW).strip()) if len(text) < 60 else None
    if found is None:
        return {}, ""
    values = {
        mark: float(found[1] + re.sub(rf"[^0-9eE+\-{mark}]", "", found[2]).replace(",", "."))
        for mark, form in FORMS.items()
        if form.fullmatch(found[2])
    }
    return values, found[3] or ""


def decimal_mark(marks: Iterable[str], usual: str | None) -> str | None:
    """From the marks that single cells prove. None if they prove both; the usual one if they prove none."""
    proved = set(marks)
    return usual if not proved else proved.pop() if len(proved) == 1 else None
