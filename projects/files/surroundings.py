"""Follows a sheet's titles, band rows and notes downwards, and says which of them hold for each member."""

from mechanics.errors import Problem, quotable
from mechanics.members.spectra import SITE
from mechanics.phrase import Phrase
from projects.files import headers, margins, vocabulary
from projects.files.margins import Facts
from projects.files.table import Cell, Table

STRUCTURE = "building"  # as a header
NOT_READ = Phrase(
    "stray_figure",
    "This note gives a figure that the result may turn on, and it is not clear for which "
    "members. Put it in a column, or take it out.",
)


def _field(header: str) -> str | None:
    found = headers.parse(header)
    return found.fields.get("pier") if found else None


class Surroundings:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.facts: Facts = {}  # for the rows to come. Those of one section share it
        self.problems: list[Problem] = []
        self.passed_over: list[int] = []
        self._common: Facts = {}  # what was said before any structure was named
        self._sections: list[Facts] = [self.facts]
        self._has_footnotes = False

    def footnotes_among(self, rows: list[int], last_member: int, next_row: int) -> list[int]:
        """Of the rows between two sections, those that belong to the one above."""
        title = next((row for row in rows if self._structure(row)), None)
        first = next_row if title is None else title
        while first - 1 in rows:
            first -= 1
        if title is None and first == next_row:  # all stand clear of what follows
            return rows if rows[0] == last_member + 1 else []
        if title is not None and first == last_member + 1:
            first = title
        return [row for row in rows if row < first]

    def take_footnotes(self, rows: list[int], is_the_end: bool) -> None:
        """They hold for the section above. Where only the last has any, they hold for all."""
        found = self._read(rows, quiet=False)
        found.pop(STRUCTURE, None)
        for section in self._sections if is_the_end and not self._has_footnotes else self._sections[-1:]:
            said = {_field(header) for header in section}
            section |= {header: value for header, value in found.items() if _field(header) not in said}
        self._has_footnotes |= bool(found)

    def take_titles(self, rows: list[int], is_first: bool, is_band: bool) -> None:
        """What was said of one structure is not taken for the next."""
        if not rows and is_band:
            return
        has_names = STRUCTURE in self.facts
        named = [row for row in rows if self._structure(row)]
        likely = [row for row in rows if margins.may_name_a_structure(self._text(row))]
        guessed = likely[-1:] if not named and (has_names or (is_band and is_first)) else []
        found = self._read([row for row in rows if row not in guessed], quiet=not is_band and is_first)
        if guessed:
            found[STRUCTURE] = self._text(guessed[0]).strip()
        kept = self._common if has_names and STRUCTURE in found else self.facts
        said = set(map(_field, found))
        self.facts = {header: value for header, value in kept.items() if _field(header) not in said} | found
        self._sections.append(self.facts)
        if STRUCTURE not in self.facts:
            self._common = dict(self.facts)

    def _text(self, row: int) -> str:
        return margins.text_of(self.table.rows[row])

    def _structure(self, row: int) -> Cell | None:
        facts, _ = margins.facts_in(self.table.rows[row])
        named = (value for header, value in facts.items() if _field(header) == STRUCTURE)
        return next(named, None) or margins.structure_in(self._text(row))

    def _read(self, rows: list[int], quiet: bool) -> Facts:
        """`quiet` is for a sheet's own title, which needs no warning."""
        found: Facts = {}
        of_other_parts = any(margins.names_another_part(self._text(row)) for row in rows)
        for row in rows:
            facts, rest = margins.facts_in(self.table.rows[row])
            facts = {header: value for header, value in facts.items() if _field(header) != STRUCTURE}
            if of_other_parts and any(_field(header) not in SITE for header in facts):
                facts, rest, quiet = {}, self._text(row), False  # it may be the footing's concrete
            differs = any(found.get(header, value) != value for header, value in facts.items())
            if differs or margins.states_a_figure(rest):
                number, column = self.table.place(row, None)
                given = quotable(self._text(row))
                self.problems.append(
                    Problem(NOT_READ, None, given, None, None, number, self.table.name, column)
                )
            if name := self._structure(row):
                facts[STRUCTURE] = name
            is_used = facts or margins.units_in(rest)
            if (vocabulary.weight_of(rest) and not margins.units_in(rest)) or not (is_used or quiet):
                self.passed_over.append(row)
            found |= facts
        return found
