"""Warns of what a person sees in a sheet that its values do not tell: struck text, comments and the like."""

from collections.abc import Collection, Iterator
from itertools import islice

from mechanics.errors import quotable
from projects.files.table import Aside, Table

LONGEST_COMMENT, MOST_OF_A_SHEET = 400, 10


def _quoted(text: str) -> str:
    words = "".join(c for c in " ".join(text[: 4 * LONGEST_COMMENT].split()) if c.isprintable())
    return words[:LONGEST_COMMENT] + "…" if len(words) > LONGEST_COMMENT else words


def of_cell(aside: Aside, place: str) -> Iterator[str]:
    """`place` is such as: the column 'Hoops'."""
    if aside.struck:
        yield f"In {place}, '{quotable(aside.struck)}' is struck out, and so left out."
    if aside.comment.strip():
        yield f"In {place}, a comment is not read: '{_quoted(aside.comment)}'."


def of_member(aside: Aside, header: str, is_a_field: bool) -> Iterator[str]:
    yield from of_cell(aside, f"the column '{quotable(header)}'")
    if aside.is_masked and is_a_field:
        yield f"In the column '{quotable(header)}', a number that its format does not show is read."


def of_sheet(table: Table, spoken_for: Collection[int]) -> list[str]:
    """`spoken_for` are the rows of members, and those that are passed over whole."""
    warnings = list(islice(_beside_members(table, spoken_for), MOST_OF_A_SHEET + 1))
    if len(warnings) > MOST_OF_A_SHEET:
        warnings[-1] = "The sheet has further comments, text boxes or struck text, which are not read."
    if table.strikes_by_rule:
        warnings.append("A conditional format may strike cells out. They are read all the same.")
    return warnings


def _beside_members(table: Table, spoken_for: Collection[int]) -> Iterator[str]:
    for text in filter(str.strip, table.text_boxes):
        yield f"A text box is not read: '{_quoted(text)}'."
    for number, asides in sorted(table.asides.items()):
        for index, aside in () if number in spoken_for else asides.items():
            row, column = table.place(number, index)
            yield from of_cell(aside, f"the cell {column}{row}")
