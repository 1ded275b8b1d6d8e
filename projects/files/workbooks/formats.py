"""What a number format makes of a cell: a unit, as in 0" tf", other text, as in "P"0, or a blank."""

import re
from typing import NamedTuple

from projects.files import units
from projects.files.table import Cell, Measured

PIECE = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|;|[^"\\\[_*;]+')
DIGITS = re.compile(r"General|G/標準|[#0?][#0?,.]*(?:E[+-]0+| +\?+/[?\d]+)?", re.I)
DECORATION = " ×/-()（）"  # which joins a cell to its neighbours, as in 3000 × 2000
CURRENCY = re.compile(r"\[\$([^\]-]*)")
CONDITION = re.compile(r"\[[<>=]")


class Format(NamedTuple):
    before: str = ""
    after: str = ""
    scale: float = 1.0
    least_digits: int = 0  # as in 007
    hides_zero: bool = False
    is_opaque: bool = False  # it shows nothing, or something other than the number
    round_text: tuple[str, str] = ("", "")  # what it puts before and after a cell's text

    def shown(self, cell: Cell) -> Cell:
        if isinstance(cell, str):
            return cell.join(self.round_text) if cell else cell
        if not isinstance(cell, float) or self._is_unseen:
            return cell
        value = float(f"{cell * self.scale:.15g}")
        digits = f"{value:0{self.least_digits}.15g}"
        opening = self.before if self.before.strip() == "-" else self.before.lstrip(DECORATION)
        closing = self.after if units.plain(self.after) in units.ALL else self.after.rstrip(DECORATION)
        before, after = opening.strip(), closing.strip()
        if (not before or before.endswith("=")) and (
            units.plain(after) in units.ALL or re.fullmatch(r"[A-Za-z]\D*", after)
        ):
            return Measured(value, after.strip("()[]"))
        if not (before or after) and digits == f"{value:.15g}":
            return value
        return f"{opening}{digits}{closing}".strip()

    def masks(self, cell: Cell) -> bool:
        """Whether a person cannot see the number that the cell holds."""
        return isinstance(cell, float) and (self._is_unseen or (self.hides_zero and cell == 0))

    @property
    def _is_unseen(self) -> bool:
        """A number that is shown in thousands, with no unit to say so, is read as it is held."""
        return self.is_opaque or (self.scale < 1 and not self.after.strip())


def parse(code: str) -> Format | None:
    """From Excel's code, whose parts are for positive numbers, negative ones, zero and text.

    None if it shows every cell as it is.
    """
    parts: list[list[str]] = [[]]
    for piece in PIECE.findall(code[:255]):
        if piece == ";":
            parts.append([])
        else:
            parts[-1].append(piece)
    found = _of_numbers(parts[0]) if code else Format()
    has_digits = [any(DIGITS.search(_bare(piece)) for piece in part) for part in parts]
    if any(CONDITION.match(piece) for piece in parts[0]):  # each part is for a range of values
        is_for_zero = ["[=0]" in part and not has for part, has in zip(parts, has_digits, strict=True)]
        others = {
            _of_numbers(part) for part, is_zero in zip(parts[:3], is_for_zero, strict=False) if not is_zero
        }
        found = others.pop() if len(others) == 1 else Format(is_opaque=True)
        found = found._replace(hides_zero=any(is_for_zero))
    elif len(parts) > 2 and not has_digits[2]:
        found = found._replace(hides_zero="0" not in "".join(map(_literal, parts[2])))
    if "@" in "".join(map(_bare, parts[-1])):
        found = Format() if len(parts) == 1 else found
        found = found._replace(round_text=_round_text(parts[-1]))
    return None if found == Format() else found


def _bare(piece: str) -> str:
    """The piece, if it is neither quoted nor a colour or padding."""
    return "" if piece[0] in '"\\[_*' else piece


def _literal(piece: str) -> str:
    if piece[0] == '"':
        return piece.strip('"')
    if currency := CURRENCY.match(piece):
        return currency[1]
    return piece[1:] if piece[0] == "\\" else _bare(piece)


def _round_text(pieces: list[str]) -> tuple[str, str]:
    texts = (_bare(piece).replace("@", "\0") or _literal(piece) for piece in pieces)
    before, _, after = "".join(texts).partition("\0")
    return before.lstrip(), after.replace("\0", "").rstrip()


def _of_numbers(pieces: list[str]) -> Format:
    before, digits, after = "", "", ""
    for piece in pieces:
        found = DIGITS.search(_bare(piece))
        if found and (digits or DIGITS.search(piece, found.end())):
            return Format(is_opaque=True)  # text stands among the digits
        if found:
            before, digits, after = before + piece[: found.start()], found[0], piece[found.end() :]
        elif digits:
            after += _literal(piece)
        else:
            before += _literal(piece)
    if not digits:
        return Format(is_opaque=True)
    thousands = len(digits) - len(digits.rstrip(","))
    scale = (100 if "%" in "".join(map(_bare, pieces)) else 1) / 1000**thousands
    least_digits = len(digits) if re.fullmatch("00+", digits) else 0
    return Format(before if before.strip() else "", after if after.strip() else "", scale, least_digits)
