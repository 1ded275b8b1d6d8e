"""What every kind of retrofit offers to the search."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, Self

from mechanics.check import Check
from mechanics.equations import Record
from mechanics.messages import Message
from mechanics.piers.cases import ShearAlone
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.retrofit.quantities import Quantities
from mechanics.sections.section import Bar, Outline

Fields = dict[str, float | str]


class Need(NamedTuple):
    """An estimate of what a candidate lacks in one direction. It only steers the search."""

    bare: Column
    column: Column
    growth: float  # the factor on its strength
    base_moment: float  # the same, as what to add
    cutoff_moment: float  # once the base has that
    shear: float  # the same
    ductility: bool  # that no strength would give


class Direction(NamedTuple):
    """A candidate that has been assessed in one direction."""

    bare: Case
    case: Case
    strong: Callable[[], ShearAlone]  # analyses it with stronger bars


@dataclass(frozen=True)
class Extent:
    """Heights from the base, and from the top too where there are two `ends`."""

    height: float
    ends: int = 1
    gap: float = 0.0
    anchor_depth: float = 0.0
    tie_height: float = 0.0
    tie_pitch: float = 0.0
    axial_sheet: tuple[float, float] | None = None


@dataclass(frozen=True)
class Works:
    extent: Extent
    quantities: Quantities


@dataclass(frozen=True)
class Plan:
    """The retrofit in section."""

    outline: Outline
    elliptical: bool = False
    hoop: Outline | None = None
    bars: list[Bar] = field(default_factory=list)
    anchored: float = 0.0
    ties: tuple[list[float], list[float]] = ([], [])  # x of those along the load, and y of the others


class Candidate(ABC):
    """One retrofit, in sizes that can be built."""

    kind: ClassVar[str]
    adds_bars: ClassVar[bool] = True

    @abstractmethod
    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        """`overstrength` is a factor on the strength of any main bars that it adds."""

    @abstractmethod
    def checks(self, bare: Column, record: Record) -> list[Check]:
        """Those of its own that need no analysis."""

    def checks_after(self, bare: Case, case: Case, record: Record) -> list[Check]:
        return []

    def readings(self, bare: Column) -> list[Self]:
        """The ways in which it may be analysed. The best of them is credited."""
        return [self]

    @abstractmethod
    def stronger(self, needs: list[Need], failed: set[str]) -> Self | None:
        """The next that is worth analysing, given the checks that failed. None if there is none."""

    def last_resorts(self) -> Iterator[list[Self]]:
        """Rows of candidates with the most of everything but anchors, each from the fewest anchors up."""
        yield from ()

    @abstractmethod
    def lighter(self) -> Iterator[Self]:
        """Its neighbours with one step less of something, and last any that does without its anchors."""

    @property
    @abstractmethod
    def anchors(self) -> bool:
        """Whether it anchors bars in the footing."""

    @abstractmethod
    def fields(self) -> Fields:
        """The member fields that describe it in full."""

    @abstractmethod
    def in_words(self) -> Message: ...

    @abstractmethod
    def works(self, directions: list[Direction], record: Record) -> Works: ...

    @abstractmethod
    def plan(self, bare: Column) -> Plan: ...
