"""What a method declares about itself."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Evidence = Literal["paper", "second-hand", "unconfirmed", "assumption", "fitted", "derived"]

EVIDENCE: dict[Evidence, str] = {
    "paper": "Read in the paper that is cited.",
    "second-hand": "Taken from another public implementation, not from the standard or paper itself.",
    "unconfirmed": "Recalled, with no source at hand to check it against.",
    "assumption": "A choice made by Pierwise where the sources give no rule.",
    "fitted": "Fitted by Pierwise to laboratory tests, and scored on test programmes left out of the fit.",
    "derived": "Geometry or statics, with no empirical content.",
}


class Source(NamedTuple):
    """Where one equation comes from. Its evidence may differ from that of its method as a whole."""

    method: str
    citation: str
    evidence: Evidence


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    short_source: str
    source: str
    evidence: Evidence
    range: str
    accuracy: str

    def cite(self, place: str = "", evidence: Evidence | None = None) -> Source:
        citation = f"{self.short_source}, {place}" if place else self.short_source
        return Source(self.name, citation, evidence or self.evidence)

    def assume(self) -> Source:
        return Source(self.name, "Pierwise", "assumption")


STATICS = Source("statics", "Geometry and statics", "derived")
