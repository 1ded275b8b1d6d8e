"""What a report says of itself, beside its results."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from mechanics.members.fields import LONGEST_NAME, text
from mechanics.results.common import input_hash

DETAILS = ("brief", "full", "all")
PARTICULARS = {
    "client": "Client",
    "firm": "Firm",
    "document_number": "Document number",
    "revision": "Revision",
}
COVER_TEXTS = {
    field: text(label, LONGEST_NAME) for field, label in {"name": "Name of the run", **PARTICULARS}.items()
}
STAGES = {"prepared": "Prepared by", "checked": "Checked by"}


def hash_of_all(hashes: Iterable[str]) -> str:
    """One hash for the inputs of many members, in whatever order."""
    return input_hash(sorted(hashes))


class Signed(NamedTuple):
    name: str
    signed_at: datetime


@dataclass(frozen=True)
class Heading:
    project: str
    job: str | None
    date: date
    language: str = "en"
    detail: str = "full"
    name: str = ""  # of the run
    client: str = ""
    firm: str = ""
    document_number: str = ""
    revision: str = ""
    left_out: int = 0  # of the project's members

    @property
    def scope(self) -> str:
        return (
            f"This assessment leaves out {self.left_out} of the project's members." if self.left_out else ""
        )

    @property
    def particulars(self) -> list[tuple[str, str]]:
        return [(title, getattr(self, field)) for field, title in PARTICULARS.items()]
