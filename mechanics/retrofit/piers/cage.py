"""The bars and hoops of a concrete jacket: how many there are, where they lie, and whether they fit."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from mechanics.retrofit.piers import anchors, ties
from mechanics.retrofit.piers.detailing import Detail
from mechanics.retrofit.stock import STEEL_DENSITY, Spaced
from mechanics.sections.section import Bar, Outline

TIE_BARS = ("D19", "D22", "D25", "D29", "D32")
USUAL_STEEL, MOST_STEEL = 300.0, 700.0  # kg of bars in a m³ of concrete
USUAL_PITCH, MOST_PITCH = 350.0, 1500.0  # mm between main bars, at the most


class Layout(NamedTuple):
    thickness: float
    bars: Spaced
    anchored: float
    hoops: Spaced
    ties: float  # their spacing along the wall, or 0

    @property
    def cover(self) -> float:
        """70 mm as a rule, and less where the jacket is too thin for that."""
        return min(70.0, (self.thickness - self.bars.diameter - self.hoops.diameter) / 2)

    @property
    def anchored_steel(self) -> float:
        """In mm² for each mm round the jacket."""
        return self.anchored * self.bars.per_length

    @property
    def tie_bar(self) -> Spaced:
        return _tie_bar(self.hoops)

    @property
    def legs_in_a_tie(self) -> float:
        """Less than one where the largest tie is still lighter than the hoops."""
        return min(self.tie_bar.per_length / self.hoops.per_length, 1.0)


@lru_cache
def _tie_bar(hoops: Spaced) -> Spaced:
    """At every other hoop, so each does the work of two legs."""
    bars = [Spaced(size, 2 * hoops.spacing) for size in TIE_BARS]
    return next((bar for bar in bars if bar.per_length >= hoops.per_length), bars[-1])


@dataclass(frozen=True)
class Cage:
    """Where every second or third bar is anchored, each face has a whole number of bays between anchors.

    So the anchors are symmetrical, and each corner has one. Where that would leave out over a tenth of a
    face's bays, the bars keep their spacing and the anchors make no pattern.
    """

    pier: Outline
    layout: Layout

    @cached_property
    def outline(self) -> Outline:
        return self._inside(0.0)

    @cached_property
    def bar_line(self) -> Outline:
        return self._inside(self.layout.cover + self.layout.hoops.diameter + self.layout.bars.diameter / 2)

    @property
    def hoop_line(self) -> Outline:
        return self._inside(self.layout.cover + self.layout.hoops.diameter / 2)

    @property
    def concrete_area(self) -> float:
        return self.outline.area - self.pier.area

    @cached_property
    def nth(self) -> int | None:
        """1, 2 or 3 where every bar, every second or every third is anchored."""
        nth, line = anchors.every_nth(self.layout.anchored), self.bar_line
        lengths = [line.perimeter / 2] if line.round else line[:2]
        bays = [math.ceil(length / self.layout.bars.spacing) for length in lengths]
        return nth if nth and all(count % nth <= count / 10 for count in bays) else None

    @property
    def uneven_share(self) -> float:
        return 0.0 if self.nth else self.layout.anchored

    @cached_property
    def bays(self) -> tuple[int, int]:
        """Between the bars of a rectangle's end face, and of its side."""
        return self._bays_in(self.bar_line.width), self._bays_in(self.bar_line.depth)

    @cached_property
    def bar_count(self) -> int:
        return 2 * (self._bays_in(self.bar_line.perimeter / 2) if self.pier.round else sum(self.bays))

    @property
    def anchor_count(self) -> int:
        return (
            self.bar_count // self.nth
            if self.nth
            else math.ceil(round(self.layout.anchored * self.bar_count, 6))
        )

    def anchored_shares(self, bars: tuple[Bar, ...]) -> list[float]:
        """1 or 0 for each of the bars as a section places them. With no even pattern, all have the same."""
        nth = self.nth
        if nth is None:
            return [self.layout.anchored] * len(bars)
        if self.pier.round:
            return [float(place % nth == 0) for place in range(len(bars))]
        (width, depth, _), (across, along) = self.bar_line, self.bays
        places = [
            round((bar.x / width + 0.5) * across) + round((bar.y / depth + 0.5) * along) for bar in bars
        ]
        return [float(place % nth == 0) for place in places]

    def distance_over(self, bays: int) -> float:
        """The least straight distance between two bars that are so many bays apart."""
        if not self.pier.round:
            return bays * min(self.bar_line.width / self.bays[0], self.bar_line.depth / self.bays[1])
        diameter = min(self.bar_line[:2])
        return diameter * math.sin(
            min(bays * self.bar_line.perimeter / self.bar_count / diameter, math.pi / 2)
        )

    def details(self) -> list[Detail]:
        thickness, bars, _, hoops, tie_spacing = self.layout
        steel = bars.bar_area * self.bar_count + hoops.per_length * self.hoop_line.perimeter
        steel += self.layout.tie_bar.per_length * sum(ties.counts(self.outline, tie_spacing)) * 2 * thickness
        least_cover = max(25.0, bars.diameter - hoops.diameter)  # so a main bar has its own diameter
        return [
            Detail("jacket_cover", self.layout.cover, "mm", least_cover, max(least_cover, 40.0)),
            _clear_spacing("bar_clear_spacing", self.distance_over(1), bars.diameter),
            Detail("bar_spacing", self._widest_pitch, "mm", MOST_PITCH, USUAL_PITCH, limit_is_most=True),
            _clear_spacing("hoop_clear_spacing", hoops.spacing, hoops.diameter),
            congestion(STEEL_DENSITY * steel, self.concrete_area / 1e9),
        ]

    @property
    def _widest_pitch(self) -> float:
        if self.pier.round:
            return self.bar_line.perimeter / self.bar_count
        return max(self.bar_line.width / self.bays[0], self.bar_line.depth / self.bays[1])

    def _inside(self, inset: float) -> Outline:
        added = 2 * (self.layout.thickness - inset)
        return Outline(self.pier.width + added, self.pier.depth + added, self.pier.round)

    def _bays_in(self, length: float) -> int:
        bays = math.ceil(length / self.layout.bars.spacing)
        return bays - bays % (self.nth or 1)


def congestion(bars_kg: float, concrete_m3: float) -> Detail:
    return Detail("congestion", bars_kg / concrete_m3, "kg/m³", MOST_STEEL, USUAL_STEEL, limit_is_most=True)


def _clear_spacing(name: str, pitch: float, diameter: float) -> Detail:
    return Detail(name, max(pitch - diameter, 0.0), "mm", max(25.0, diameter), max(40.0, 1.5 * diameter))
