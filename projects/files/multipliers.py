"""What a column's numbers are multiplied by: a load per bearing, a figure in thousands, a cube's strength."""

import re
from collections.abc import Iterable

from mechanics.errors import quotable
from mechanics.phrase import Phrase
from projects.files import units, vocabulary
from projects.files.mapping import Rule

# A cylinder's strength over a cube's. Italian practice has the first, for its Rck.
OF_RCK, OF_A_CUBE = 0.83, 0.8
OF_CYLINDERS = re.compile(r"fck|f['’′]c|cylind|σck", re.I)
POWERS = {"²": 100, "2": 100, "³": 1000, "3": 1000, "⁴": 10_000, "4": 10_000, "⁶": 10**6, "6": 10**6}
POWERS |= {"百": 100, "千": 1000, "万": 10_000}
MULTIPLE = re.compile(
    r"(?<![\d.])10(?:\^([2346])|([²³⁴⁶]))|([百千万])(?!牛)"
    r"|(?:[×*]|\bx)\s?(1[0,]+)(?![\d.^²³⁴⁶])|(?<![\d.])(1[0,]+)\s?(?:k?N|tf?)\b"
)
PER_SOMETHING = re.compile(r"/(?!\s?(?:pier|bent|col|member|橋脚|[基本柱]))|\beach\b|\bper\b", re.I)


class NeedsNumber(ValueError):
    """The column's numbers are not yet the field's."""

    def __init__(self, cause: Phrase, example: float) -> None:
        super().__init__(cause)
        self.example = example


def of(
    header: str, remark: str, field: str, own: str, rule: Rule | None, notes: Iterable[str]
) -> tuple[float, str]:
    """The multiplier, with its warning. `remark` is what stands in place of a unit. Raises NeedsNumber."""
    title = quotable(header.strip())
    if rule and rule.times is not None:
        return rule.times, f"The column '{title}' is multiplied by {rule.times:g}, as mapped."
    if own and (multiple := MULTIPLE.search(header)):
        written = "".join(multiple.groups(""))
        cause = Phrase(
            "needs_multiplier",
            "The header says '{words}', so its figures are to be multiplied.",
            words=multiple[0],
        )
        raise NeedsNumber(cause, POWERS.get(written) or float(written.replace(",", "")))
    if own == "kN":
        share = vocabulary.PER_PART.search(header)
        if share or (units.within(remark, own) and PER_SOMETHING.search(remark)):
            said = quotable(share[0].strip() if share else remark)
            raise NeedsNumber(
                Phrase(
                    "needs_multiplier",
                    "The header says '{words}', and the field is the whole member's.",
                    words=said,
                ),
                4,
            )
        if note := next(filter(vocabulary.PER_PART.search, notes), None):
            raise NeedsNumber(
                Phrase(
                    "needs_multiplier",
                    "A title or note says '{words}', and the field is the whole member's.",
                    words=quotable(note),
                ),
                4,
            )
    if field == "fc_mpa" and vocabulary.OF_CUBES.search(header):
        share_of_cube = _of_a_cube(header)
        return share_of_cube, (
            f"The column '{title}' gives a cube's strength. A cylinder's is taken as {share_of_cube:g} of it."
        )
    note = next(filter(vocabulary.OF_CUBES.search, notes), None) if field == "fc_mpa" else None
    if note and not OF_CYLINDERS.search(header):
        cause = Phrase(
            "needs_multiplier",
            "A title or note says '{words}', and the field is a cylinder's strength.",
            words=quotable(note),
        )
        raise NeedsNumber(cause, _of_a_cube(note))
    return 1.0, ""


def _of_a_cube(words: str) -> float:
    return OF_RCK if "rck" in vocabulary.key(words) else OF_A_CUBE
