"""What a number format adds to a cell: a unit, as in 0" tf", or a bar's letter, as in "D"0."""

import re
from typing import NamedTuple

from projects.files import units
from projects.files.table import Cell, Measured

NOT_SHOWN = re.compile(r"\[[^\]]*\]|[_*].")
DIGITS = re.compile(r"General|G/標準|[#0?][#0?,.]*(?:E[+-]0+)?", re.I)


class Format(NamedTuple):
    before: str
    unit: str
    scale: float = 1.0

    def shown(self, value: float) -> Cell:
        value = float(f"{value * self.scale:.15g}")
        return Measured(value, self.unit) if self.unit else f"{self.before}{value:g}"


def of(before: str, after: str, scale: float = 1.0) -> Format | None:
    """From the text round the number. None if it says nothing."""
    before, after = before.strip(), after.strip()
    if units.plain(after) in units.ALL or re.match("[A-Za-z]", after):
        return Format("", after.strip("()[]"), scale)
    return Format(before, "") if re.fullmatch(r"D|φ|Φ|Ø|#|SD|SR|T", before) and not after else None


def parse(code: str) -> Format | None:
    """From Excel's code, of which the first part is for positive numbers."""
    pieces = re.findall(r'"[^"]*"|\\.|[^"\\]+', code[:255])
    texts, digits, scale = ["", ""], "", 1.0
    for piece in pieces:
        if piece[0] in '"\\':
            texts[bool(digits)] += piece.strip('"') if piece[0] == '"' else piece[1]
            continue
        bare = NOT_SHOWN.sub("", piece).split(";")[0]
        if not digits and (found := DIGITS.search(bare)):
            texts[0] += bare[: found.start()]
            digits, bare = found[0], bare[found.end() :]
        texts[bool(digits)] += bare
        scale *= 100 if "%" in bare else 1
        if ";" in piece:
            break
    thousands = len(digits) - len(digits.rstrip(","))
    return of(texts[0], texts[1], scale / 1000**thousands) if digits else None
