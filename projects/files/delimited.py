"""Reads CSV, with commas, semicolons or tabs."""

import csv
import io
import re
from itertools import islice

from mechanics.phrase import Phrase
from projects.files import encoding, headers
from projects.files.table import Cell, Table, check_extent, refusal

DELIMITERS = ",;\t|"


def read(content: bytes, name: str) -> Table:
    text = encoding.decode(content).rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text)
    delimiter = declared[1] if declared else max(DELIMITERS, key=lambda mark: _headers_found(text, mark))
    lines = max(text.count("\n"), text.count("\r"))
    check_extent(lines, lines + text.count(delimiter), name)
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    rows: list[list[Cell]] = []
    try:
        rows.extend(list(row) for row in reader)
    except csv.Error as error:
        raise refusal(
            Phrase(
                "broken_file",
                "The CSV is broken, most likely by a stray quotation mark ({cause}).",
                cause=error,
            ),
            name,
            len(rows) + 1,
        ) from None
    return Table(name, rows, "." if delimiter == "," else None)


def _headers_found(text: str, delimiter: str) -> tuple[int, int]:
    """With this separator: the most headers in a row or in the first column, and then the cells."""
    lines = islice(io.StringIO(text[:200_000], newline=None), headers.MOST_TITLE_ROWS)
    rows = [line.replace('"', "").split(delimiter) for line in lines]
    across, down = (
        map(headers.count_known, rows),
        headers.count_known([row[0] for row in rows if len(row) > 1]),
    )
    return max(down, *across, 0), sum(map(len, rows))
