"""An import's warnings, each said once however many members it is about."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mechanics.errors import quotable

MOST_NOTICES, MOST_NAMED = 200, 3


@dataclass
class Notice:
    sheet: str
    text: str
    members: list[str] = field(default_factory=list)  # the first few
    more: int = 0

    @property
    def place(self) -> str:
        names = ", ".join(self.members) + (f" +{self.more}" if self.more else "")
        return f"{quotable(self.sheet)} ({names})" if names else str(quotable(self.sheet))

    def __str__(self) -> str:
        return f"{self.place}: {self.text}"


class Notices:
    def __init__(self) -> None:
        self._found: dict[tuple[str, str], Notice] = {}

    def add(self, sheet: str, text: str, member: object = None) -> None:
        if member is not None and (sheet, text) not in self._found and len(self._found) >= MOST_NOTICES:
            text = "There are further warnings, which stand with their members."
        if (notice := self._found.get((sheet, text))) is None:
            notice = self._found[sheet, text] = Notice(sheet, text)
        if len(notice.members) == MOST_NAMED:
            notice.more += 1
        elif member is not None:
            notice.members.append(str(quotable(member)))

    def __iter__(self) -> Iterator[Notice]:
        return iter(self._found.values())
