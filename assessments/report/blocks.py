"""The few kinds of block that a calculation is made of. calculation.html and calculation.typ set each."""

from collections.abc import Iterable, Sequence
from typing import Any

from assessments.report import words
from mechanics.results.layout import CheckResult
from projects.wording import t

Block = dict[str, Any]


def heading(title: str, level: int = 2) -> Block:
    return {"kind": "heading", "text": title, "level": level}


def paragraph(text: str, quiet: bool = False) -> Block:
    return {"kind": "paragraph", "text": text, "quiet": quiet}


def numbered(items: Iterable[str]) -> Block:
    return {"kind": "list", "entries": list(items)}


def drawing(svg: str) -> Block:
    return {"kind": "drawing", "svg": svg.strip()}


def pair(left: Block, right: Block | None) -> Block:
    return {"kind": "pair", "halves": [left, right or paragraph("")]}


def table(heads: Sequence[str], rows: Iterable[Sequence[str]], texts: int = 1) -> Block:
    """The first `texts` columns hold words, and the others figures. The heads are translated here."""
    return {"kind": "table", "heads": [*map(t, heads)], "rows": [list(row) for row in rows], "texts": texts}


def checks(found: Iterable[CheckResult]) -> Block:
    rows = (
        (
            words.label(check["name"]) + (f" ({check['unit']})" if check["unit"] else ""),
            words.figure(check["required"]),
            words.figure(check["provided"]),
            words.ratio(check["ratio"]),
            t("OK" if check["holds"] else "NG"),
        )
        for check in found
    )
    return table(["Check", "Demand", "Capacity", "Capacity / demand", "Verdict"], rows)
