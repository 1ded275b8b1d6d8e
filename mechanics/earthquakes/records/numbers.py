"""Reads a record's numbers, as one run or as a table. `before` counts the lines above them in the file."""

import math
import re

import numpy as np

from mechanics.earthquakes import ground
from mechanics.earthquakes.kernel import Table
from mechanics.earthquakes.records.reading import Refusal, unknown_format, wrong_length
from mechanics.earthquakes.records.text import HEAD, LONGEST_LINE
from mechanics.phrase import Phrase

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][-+]?\d+)?"
WITH_DECIMAL_COMMA = re.compile(r"[-+]?[\d.]*,\d[\d.]*(?:[EeDd][-+]?\d+)?")
SEPARATORS = str.maketrans(',;"|', "    ")
MOST_COLUMNS = 16


def cells(line: str) -> list[str]:
    return line.translate(SEPARATORS).split(maxsplit=MOST_COLUMNS)


def row(line: str) -> list[float]:
    """The first numbers of a line, or none if anything else is among them."""
    values = [number(cell) for cell in cells(line)[:MOST_COLUMNS]]
    return values if all(map(math.isfinite, values)) else []


def number(word: str) -> float:
    """NaN for what is not one. Fortran may write an exponent with a D."""
    try:
        value = float(word.upper().replace("D", "E"))
    except ValueError:
        return math.nan
    return value if abs(value) < 1e30 else math.nan


def run(lines: list[str], before: int) -> Table:
    """Any count of numbers to a line. In fixed columns a minus sign may be all that parts two."""
    parted = [re.sub(r"(?<=[\d.])-", " -", line) for line in lines]
    for i, line in enumerate(parted[:HEAD]):
        if "." not in line and _has_decimal_comma(line):
            raise decimal_comma(before + i, lines[i])
    return _parsed(parted, before, width=1)


def table(lines: list[str], before: int, width: int) -> Table:
    """Each row of the result is a column of the file."""
    if width > MOST_COLUMNS:
        raise unknown_format()
    for i, line in enumerate(lines):
        if len(cells(line)) not in (0, width):
            raise Refusal(
                Phrase(
                    "bad_line", "Line {line} does not have {count} numbers.", line=before + i + 1, count=width
                ),
                line.strip(),
            )
    return _parsed(lines, before, width).reshape(-1, width).T


def with_decimal_points(lines: list[str], before: int) -> list[str]:
    """A comma is a decimal mark where something else parts the columns, and no number has a point."""
    first = next((i for i, line in enumerate(lines) if _is_row_with_decimal_comma(line)), None)
    if first is None:
        return lines
    if any("." in line for line in lines):  # one of the two may group thousands
        raise Refusal(
            Phrase(
                "decimal_mark",
                "Line {line} has a comma in a number, and the file also has decimal points. Use one "
                "decimal mark, and none for thousands.",
                line=before + first + 1,
            ),
            lines[first].strip(),
        )
    return [re.sub(r"(?<=\d),(?=\d)", ".", line) for line in lines]


def decimal_comma(index: int, line: str) -> Refusal:
    return Refusal(
        Phrase("decimal_mark", "Line {line} has a decimal comma. Write decimal points.", line=index + 1),
        line.strip(),
    )


def not_a_number(index: int, line: str) -> Refusal:
    return Refusal(
        Phrase("bad_line", "Line {line} has something that is not a number.", line=index + 1), line.strip()
    )


def _words(line: str) -> list[str]:
    return re.findall(r'[^\s;"|]+', line[:LONGEST_LINE])


def _has_decimal_comma(line: str) -> bool:
    return "," in line and any(map(WITH_DECIMAL_COMMA.fullmatch, _words(line)))


def _is_row_with_decimal_comma(line: str) -> bool:
    return "," in line and len(_words(line)) > 1 and _has_decimal_comma(line)


def _parsed(lines: list[str], before: int, width: int) -> Table:
    most = max(width, 3) * (ground.MOST_SAMPLES + HEAD)
    words = " ".join(lines).translate(SEPARATORS).split(maxsplit=most)
    if len(words) > most:
        raise wrong_length()
    values = np.fromiter(map(number, words), float, len(words))
    if not np.isfinite(values).all():
        word = words[int(np.isfinite(values).argmin())]
        at = next(i for i, line in enumerate(lines) if word in line.translate(SEPARATORS).split(None, most))
        raise not_a_number(before + at, lines[at])
    last_four = slice(-3 * width - 1, None, width)
    if len(words) > 4 * width and _is_cut(words[last_four], values[last_four]):
        raise Refusal(Phrase("cut_short", "The last number is cut short. Copy the file again."), words[-1])
    return values


def _is_cut(words: list[str], values: Table) -> bool:
    """As 1.2E-04 is to 1.2E-0 or 1.2."""
    exponents = [len(word.upper().replace("D", "E").partition("E")[2]) for word in words]
    return exponents[-1] < min(exponents[:-1]) and abs(values[-1]) > 5 * abs(values[:-1]).max()
