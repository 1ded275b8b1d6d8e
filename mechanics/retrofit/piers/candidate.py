"""What every kind of retrofit offers to the search."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, Self

from mechanics.check import Check
from mechanics.check_kinds import CheckKind
from mechanics.equations import Record
from mechanics.messages import Message
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.retrofit.piers.detailing import Detail, all_hold
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.zones import Zones
from mechanics.retrofit.quantities import Quantities
from mechanics.sections.section import Bar, Outline
from mechanics.shear.span import ShearSpan

Fields = dict[str, float | str]


class Need(NamedTuple):
    """An estimate of what a candidate lacks in one direction. It only steers the search."""

    as_built: Column
    column: Column
    growth: float  # the factor on its strength
    base_moment: float  # the same, as what to add
    cutoff_moment: float  # once the base has that
    shear: float  # the same
    ductility: bool  # that no strength would give


@dataclass(frozen=True)
class Extent:
    """Heights from the base, and from the top too where there are two ends."""

    zones: Zones
    gap: float = 0.0
    anchor_depth: float = 0.0
    tie_pitch: float = 0.0  # or 0 with no ties
    axial_sheet: tuple[float, float] | None = None

    @property
    def tie_height(self) -> float:
        return self.zones.tie_height if self.tie_pitch else 0.0


@dataclass(frozen=True)
class Takeoff:
    extent: Extent
    quantities: Quantities


@dataclass(frozen=True)
class Plan:
    """The retrofit in section."""

    outline: Outline
    elliptical: bool = False
    hoop: Outline | None = None
    bars: list[Bar] = field(default_factory=list)  # each with the share of it that is anchored
    fy: float = 0.0  # of those bars
    ties: tuple[list[float], list[float]] = ([], [])  # x of those along the load, and y of the others


class Candidate(ABC):
    """One retrofit, in sizes that can be built."""

    kind: ClassVar[str]
    upper_field: ClassVar[str]  # the member field for its size outside the hinges and the cut-off
    adds_bars: ClassVar[bool] = True

    @abstractmethod
    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        """`overstrength` is a factor on the strength of any main bars that it adds."""

    @abstractmethod
    def checks(self, as_built: Column, record: Record) -> list[Check]:
        """Those of its own that need no analysis."""

    def checks_after(self, as_built: Case, case: Case, record: Record) -> list[Check]:
        return []

    def details(self, as_built: Column) -> list[Detail]:
        """Those of its heaviest section."""
        return []

    def details_of_takeoff(self, as_built: Column, takeoff: Takeoff) -> list[Detail]:
        """Those that are known only once it is zoned."""
        return self.details_of_rest(as_built, takeoff.extent.zones)

    @property
    def waived(self) -> frozenset[str]:
        """The details in which the user's own sizes go against usual practice."""
        return frozenset()

    def is_usual(self, as_built: Column) -> bool:
        """Whether it may be offered as a design, as far as can be told with no analysis."""
        return all_hold(self.details(as_built), self.waived)

    def cautions(self, as_built: Column) -> list[Message]:
        """Those on its details that have no limit to check."""
        return []

    @property
    def turned(self) -> Self:
        """What is left of it in the other direction, where it was made for one."""
        return self

    def readings(self, as_built: Column) -> list[Self]:
        """The ways in which it may be analysed. The best of them is credited."""
        return [self]

    @abstractmethod
    def next_size_up(self, needs: list[Need], failed: set[CheckKind]) -> Self | None:
        """The next that is worth analysing, given the checks that failed. None if there is none."""

    def last_resorts(self) -> Iterator[list[Self]]:
        """Rows of candidates with the most of everything but anchors, each from the fewest anchors up.

        The first row ends with the strongest of all.
        """
        yield from ()

    @abstractmethod
    def lighter(self) -> Iterator[Self]:
        """Its neighbours with one step less of something, and last any that does without its anchors."""

    def heavier(self) -> Iterator[Self]:
        """Its neighbours with one step more of something."""
        yield from ()

    def rivals(self) -> Iterator[list[Self]]:
        """Groups of candidates with another balance of sizes, which may cost less."""
        yield from ()

    def better_confined(self) -> Iterator[Self]:
        """Dearer ones, whose ductility may spare more than it costs in anchors and thickness."""
        yield from ()

    @property
    def measures(self) -> tuple[float, ...]:
        """A rival with no more of any of these than one that was too weak is too weak as well."""
        return ()

    @property
    @abstractmethod
    def size(self) -> float:
        """That which is zoned over the height: the plies, the plate's thickness or the hoops' spacing."""

    @property
    @abstractmethod
    def size_is_given(self) -> bool: ...

    @property
    @abstractmethod
    def may_stop_short(self) -> bool:
        """Whether the column may be left bare outside its hinges."""

    @abstractmethod
    def upper_sizes(self) -> list[float]:
        """Those in stock that are lighter than its own, from the lightest up."""

    @abstractmethod
    def outside_hinge(
        self, column: Column, span: ShearSpan, size: float, tied: bool
    ) -> tuple[Column, ShearSpan]:
        """What carries shear where the strengthened column has that size, with or without its ties."""

    def reach_at_cutoff(self, direction: DirectionResult) -> tuple[float, float]:
        """From where the bars that stop begin to lose their force, to one depth above their ends."""
        pier, cutoff = direction.as_built.pushover.pier, direction.as_built.capacity.cutoff
        assert cutoff and pier.fields.cutoff_height_mm
        return cutoff.height, pier.fields.cutoff_height_mm + pier.depth

    def details_of_rest(self, as_built: Column, zones: Zones) -> list[Detail]:
        return []

    def flexure_of_rest(self, direction: DirectionResult, zones: Zones) -> list[Check]:
        """Where a lighter size carries less moment too."""
        return []

    @property
    @abstractmethod
    def anchors(self) -> bool:
        """Whether it anchors bars in the footing."""

    @abstractmethod
    def fields(self) -> Fields:
        """The member fields that describe its heaviest zone."""

    @abstractmethod
    def in_words(self) -> Message: ...

    def further_parts(self, extent: Extent, directions: int) -> list[Message]:
        """What it has beside its zones, as sentences."""
        return []

    @property
    def without_further_parts(self) -> Self:
        return self

    @abstractmethod
    def size_in_words(self, size: float) -> Message: ...

    @abstractmethod
    def takeoff(self, directions: list[DirectionResult], zones: Zones, record: Record) -> Takeoff: ...

    @abstractmethod
    def plan(self, as_built: Column) -> Plan: ...
