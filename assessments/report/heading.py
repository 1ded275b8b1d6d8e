"""What a report says of itself, beside its results."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, NamedTuple

from mechanics.members.fields import LONGEST_NAME, text
from mechanics.results.hashes import input_hash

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
    """One hash for many members', in whatever order."""
    return input_hash(sorted(hashes))


class Hashes(NamedTuple):
    """Of a whole run. Each of its volumes has the same."""

    input_hash: str
    run_hash: str

    @classmethod
    def of_all(cls, results: Iterable[Mapping[str, Any]]) -> "Hashes":
        pairs = [(result["input_hash"], result.get("run_hash") or "") for result in results]
        return cls(hash_of_all(of_input for of_input, _ in pairs), hash_of_all(of_run for _, of_run in pairs))


class Record(NamedTuple):
    name: str
    scale: float | None  # as it was uploaded with
    pga: float  # cm/s², as it was used


class Basis(NamedTuple):
    """The options of a run."""

    deciding_method: str
    prices: Mapping[str, Any] | None
    history: bool
    fragility: bool
    damping: float
    scale: float | None
    records: tuple[Record, ...]


class Signed(NamedTuple):
    name: str
    signed_at: datetime
    covers_the_run: bool = True  # or only its input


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
    basis: Basis | None = None
    hashes: Hashes | None = None  # by default, those of the report's own results

    @property
    def scope(self) -> str:
        return (
            f"This assessment leaves out {self.left_out} of the project's members." if self.left_out else ""
        )

    @property
    def particulars(self) -> list[tuple[str, str]]:
        return [(title, getattr(self, field)) for field, title in PARTICULARS.items()]
