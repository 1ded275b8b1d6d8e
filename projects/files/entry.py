"""One member or building as it stands in a file."""

from dataclasses import dataclass, field, replace
from typing import Any

from mechanics import causes
from mechanics.errors import Problem
from mechanics.phrase import Phrase
from projects.files.table import Table


@dataclass(slots=True)
class Entry:
    fields: Any
    row: int  # from 1. In a table whose members stand in columns, the column
    table: Table | None = None
    columns: dict[str, int] = field(default_factory=dict)  # each field's; shared by a block's rows
    problems: list[Problem] = field(default_factory=list)
    is_building: bool = False
    moved: dict[str, int] = field(default_factory=dict)  # fields that this row gives in another column
    warnings: list[str] = field(default_factory=list)
    unread: set[str | None] = field(default_factory=set)  # fields whose fault is known; None for all

    def column(self, name: str) -> int | None:
        return self.moved.get(name, self.columns.get(name))

    def placed(self, problem: Problem, index: int | None = None) -> Problem:
        name = self.fields.get("name") if isinstance(self.fields, dict) else None
        problem = replace(problem, member=name if isinstance(name, str) else None)
        if self.table is None:
            return replace(problem, row=self.row)
        index = self.column(problem.field or "") if index is None else index
        if problem.code == causes.MISSING.code and index in self.table.struck_cells(self.row - 1):
            problem = replace(
                problem, message=problem.message.then(Phrase("struck_out", "Its cell is struck out."))
            )
        row, column = self.table.place(self.row - 1, index)
        return replace(problem, sheet=self.table.name, row=row, column=column)

    def where(self) -> Phrase:
        if self.table is None:
            return Phrase("place", "Member {number}", number=self.row)
        row, column = self.table.place(self.row - 1, None)
        if row:
            return Phrase("place", "Row {row} of {sheet}", row=row, sheet=self.table.name)
        return Phrase("place", "Column {column} of {sheet}", column=column, sheet=self.table.name)
