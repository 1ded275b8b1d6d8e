"""Tags and warnings that are too many for an export's columns, or too long for one cell.

They stand in numbered columns of their own, whole lines to a cell. A tag's line is its name and text as JSON.
"""

import json
import re
from collections.abc import Iterable

from mechanics.phrase import Phrase

MORE_TAGS, MORE_WARNINGS = "more_tags", "more_import_warnings"
TITLE = re.compile(rf"({MORE_TAGS}|{MORE_WARNINGS})_\d+")
LONGEST_CELL = 16_000  # characters. Excel holds 32,767 halves of one, and some characters take two


def in_cells(lines: Iterable[str]) -> list[str]:
    cells: list[str] = []
    for line in lines:
        if cells and len(cells[-1]) + len(line) < LONGEST_CELL:
            cells[-1] += f"\n{line}"
        else:
            cells.append(line)
    return cells


def tag_line(name: str, text: str) -> str:
    return json.dumps([name, text], ensure_ascii=False)


def tags_in(cell: str) -> dict[str, str]:
    """Raises ValueError."""
    try:
        return dict(json.loads(line) for line in cell.split("\n") if line.strip())
    except (ValueError, TypeError, RecursionError):
        raise ValueError(
            Phrase("not_tags", 'Not tags as the export writes them: one ["name", "text"] to a line.')
        ) from None
