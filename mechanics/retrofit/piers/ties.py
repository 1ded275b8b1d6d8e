"""Through-ties: how many a section takes, and where their holes miss the old bars."""

import math
from functools import lru_cache
from typing import NamedTuple

from mechanics.members.pier_values import PierValues
from mechanics.retrofit.piers.anchors import HOLE_CLEARANCE
from mechanics.retrofit.piers.detailing import Detail
from mechanics.sections.section import Lanes, Outline, Section

WALL_FROM = 3.0  # long side over short: such a jacket needs ties
SMALLEST_TIED = 1000.0  # mm: the long side of a column that is worth drilling through
WIDEST = 1000.0  # at which they hold flat plates in
SPACINGS = (WIDEST, 750.0, 500.0)
FURTHEST_SHIFT = 0.3  # of their spacing, by which a tie may be moved to miss a bar


class Hole(NamedTuple):
    place: float
    gap: float  # clear, between the old bars on either side
    is_straight: bool = True  # or else the bars behind those are taken to line up with them


def counts(outline: Outline, spacing: float) -> tuple[int, int]:
    """Those in one level that lie along the load, and across it. They cross the lesser thickness."""
    count = max(math.ceil(_straight_side(outline) / spacing) - 1, 0) if spacing else 0
    return count * (outline.depth <= outline.width), count * (outline.width <= outline.depth)


def can_be_tied(pier: PierValues) -> bool:
    return pier.shape in ("rectangular", "oval")


def is_too_small(pier: PierValues) -> bool:
    return max(pier.width, pier.depth) < SMALLEST_TIED


def spacings(pier: PierValues, given: float | None) -> list[float]:
    """From the fewest up, where 0 is none. A wall always has some, or its jacket's long faces would bulge."""
    if can_be_tied(pier) and given is not None:
        return [given]
    if not can_be_tied(pier) or is_too_small(pier):
        return [0.0]
    short, long = sorted((pier.width, pier.depth))
    fitting = [spacing for spacing in SPACINGS if spacing < long - short * (pier.shape == "oval")]
    return fitting if fitting and long >= WALL_FROM * short else [0.0, *fitting]


def places(
    old: Section, outline: Outline, spacing: float, diameter: float
) -> tuple[list[float], list[float]]:
    """x of the ties along the load, and y of the others."""
    along, across = _holes(old, outline, spacing, diameter)
    return [hole.place for hole in along], [hole.place for hole in across]


def _holes(old: Section, outline: Outline, spacing: float, diameter: float) -> tuple[list[Hole], list[Hole]]:
    """Of the ties along the load, and of those across it. They are spread over `outline`."""
    straight, hole = _straight_side(outline), diameter + HOLE_CLEARANCE
    along, across = counts(outline, spacing)
    lanes_along, lanes_across = old.clear_lanes
    return _spread(along, straight, lanes_along, hole), _spread(across, straight, lanes_across, hole)


@lru_cache(512)
def _spread(count: int, length: float, lanes: Lanes, hole: float) -> list[Hole]:
    pitch = length / (count + 1)
    return [_placed(pitch * (i + 1) - length / 2, lanes, hole, FURTHEST_SHIFT * pitch) for i in range(count)]


def details(old: Section, outline: Outline, spacing: float, diameter: float) -> list[Detail]:
    if not spacing:
        return []
    along, across = _holes(old, outline, spacing, diameter)
    between_bars = [hole.gap for hole in along + across if math.isfinite(hole.gap)]
    needed = diameter + HOLE_CLEARANCE
    return [Detail("tie_holes", min(between_bars), "mm", needed, needed)] if between_bars else []


def are_staggered(old: Section, outline: Outline, spacing: float, diameter: float) -> bool:
    """Whether the old bars, evenly spaced, leave some hole no straight way through the pier."""
    along, across = _holes(old, outline, spacing, diameter)
    return not all(hole.is_straight for hole in along + across)


def _placed(place: float, lanes: Lanes, hole: float, reach: float) -> Hole:
    """Whether the bars of two faces or rows line up is not an input, so one face decides in the end."""
    straight = _nearest(place, lanes.straight, hole, reach)
    if straight.gap >= hole:
        return straight
    return _nearest(place, lanes.at_face, hole, reach)._replace(is_straight=False)


def _straight_side(outline: Outline) -> float:
    short, long = sorted(outline[:2])
    return long - short * outline.round


def _nearest(place: float, gaps: list[tuple[float, float]], hole: float, reach: float) -> Hole:
    """In the nearest gap that takes the hole. If none within reach does, in the widest."""
    near = []
    for low, high in gaps:
        if low - reach <= place <= high + reach:
            margin = min(hole, (high - low) / 2)
            near.append(Hole(min(max(place, low + margin), high - margin), high - low))
    fitting = [one for one in near if one.gap >= hole]
    if fitting:
        return min(fitting, key=lambda one: abs(one.place - place))
    return max(near, key=lambda one: one.gap, default=Hole(place, 0.0))
