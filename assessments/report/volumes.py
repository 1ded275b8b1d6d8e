"""How the sheets of a large job are shared among volumes."""

import math

MOST_SHEETS_IN_REPORT, SHEETS_IN_VOLUME = 50, 20


def volume_count(total: int) -> int:
    """0 where the report itself holds the sheets."""
    return math.ceil(total / SHEETS_IN_VOLUME) if total > MOST_SHEETS_IN_REPORT else 0
