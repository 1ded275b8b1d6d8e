"""What several kinds of retrofit share: added weight, the hinge, and the length that must be covered."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace

from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.members.pier_values import PierValues
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import bend
from mechanics.registry.method import STATICS
from mechanics.registry.retrofits import JACKET
from mechanics.retrofit.piers.candidate import Direction
from mechanics.sections.section import Outline

GAP = 50.0  # mm, between a jacket that confines and the footing
FEW_ANCHORS = 2.0  # mm² a mm: so few that more confinement may do instead, and spare the footing
ANCHOR_DIAMETERS = 20
WALL_FROM = 3.0  # long side over short: such a jacket needs ties
WIDEST_TIES = 1000.0  # at which they hold flat plates in
TIE_SPACINGS = (0.0, WIDEST_TIES, 750.0, 500.0)


@equation(
    "L_pj", "mm", "Length over which the bars can yield in the jacket", JACKET.cite(evidence="unconfirmed")
)
def jacketed_hinge(g: float, f_y: float, d_b: float) -> float:
    return g + 0.044 * f_y * d_b


def hinge_in_jacket(pier: PierValues, gap: float, record: Record) -> float:
    g = record.value("g", gap, "mm", "Gap left between the jacket and the footing", JACKET.assume())
    return record(jacketed_hinge, g, pier.fy, pier.bar_diameter)


def heavier(pier: PierValues, weight: float, bearing: float, record: Record) -> PierValues:
    """`bearing` is the part of the added weight that is counted in the axial load."""
    record.value("W_j", weight, "N", "Weight of the jacket", STATICS)
    own = record.value("W_P", pier.own_weight + weight, "N", "Own weight, with the jacket", STATICS)
    load = record.value("P", pier.axial_load + bearing, "N", "Axial load at the base", STATICS)
    shaken = pier.seismic_weight
    if shaken:
        shaken = record.value(
            "W", shaken + weight / 2, "N", "Seismic weight, with half of the jacket", STATICS
        )
    return replace(pier, own_weight=own, axial_load=load, seismic_weight=shaken)


def most_useful(thicknesses: list[float], confined_by: Callable[[float], Column]) -> float:
    """Once the bars' strain ends the curve, more confinement only shortens it. The last is what is there."""

    def bars_govern(thickness: float) -> bool:
        return bend(confined_by(thickness), QUIET).ultimate_limit == "bar_strain"

    if len(thicknesses) == 1 or bars_govern(thicknesses[0]):
        return thicknesses[0]
    first = bisect_left(thicknesses, True, lo=1, key=bars_govern)
    near = thicknesses[first - 1 : first + 1]
    return max(near, key=lambda thickness: bend(confined_by(thickness), QUIET).ultimate.curvature)


def room(pier: PierValues, added: float) -> list[Check]:
    limit = pier.fields.largest_jacket_mm
    return [Check("room", added, limit, "mm")] if limit else []


def hinge_length(direction: Direction) -> float:
    """Twice the depth, a quarter of the shear span, or the length that yields, and 1.5 times any lap."""
    pier, a = direction.bare.pushover.pier, direction.bare.pushover.span.length
    first_yield = direction.bare.pushover.curve.first_yield.moment
    if direction.case.pushover.column.section.bars != direction.bare.pushover.column.section.bars:
        first_yield = direction.case.pushover.curve.first_yield.moment
    yielding = a * (1 - first_yield / (a * direction.case.pushover.envelope.peak_force))
    return max(2 * pier.depth, a / 4, yielding, 1.5 * (pier.defects.lap or 0))


def ends_of(directions: list[Direction]) -> int:
    """How many ends have a hinge."""
    spans = (one.bare.pushover for one in directions)
    return 2 if any(pushover.span.length < pushover.pier.height for pushover in spans) else 1


def covered(directions: list[Direction], holds_without: Callable[[Direction], bool]) -> tuple[float, int]:
    """The height to cover, and at how many ends: the hinges alone, if the rest holds without it."""
    whole, ends = directions[0].bare.pushover.pier.column_height, ends_of(directions)
    hinge = math.ceil(max(map(hinge_length, directions)) / 100) * 100.0
    return (hinge, ends) if ends * hinge < whole and all(map(holds_without, directions)) else (whole, 1)


def holds_bare(direction: Direction) -> bool:
    """Above the hinge the concrete's share does not degrade."""
    bare = direction.bare.capacity
    return bare.cutoff is None and bare.shear.at(0, QUIET) > direction.strong().pushover.envelope.peak_force


def tie_counts(outline: Outline, spacing: float) -> tuple[int, int]:
    """Through-ties in one level that lie along the load, and across it. They cross the lesser thickness."""
    short, long = sorted(outline[:2])
    count = math.ceil((long - short * outline.round) / spacing) - 1 if spacing else 0
    return max(count, 0) * (outline.depth <= outline.width), max(count, 0) * (outline.width <= outline.depth)


def can_be_tied(pier: PierValues) -> bool:
    return pier.shape in ("rectangular", "oval")


def tie_spacings(pier: PierValues, given: float | None) -> list[float]:
    """From the fewest up. A wall always has some, or its jacket's long faces would bulge."""
    if not can_be_tied(pier):
        return [0.0]
    if given is not None:
        return [given]
    short, long = sorted((pier.width, pier.depth))
    fitting = [spacing for spacing in TIE_SPACINGS[1:] if spacing < long - short * (pier.shape == "oval")]
    return fitting if fitting and long >= WALL_FROM * short else [0.0, *fitting]


def tie_places(outline: Outline, counts: tuple[int, int]) -> tuple[list[float], list[float]]:
    short, long = sorted(outline[:2])
    reach = (long - short * outline.round) / 2
    along, across = ([reach * (2 * (i + 1) / (count + 1) - 1) for i in range(count)] for count in counts)
    return along, across


def anchor_depth(diameter: float) -> float:
    return 50.0 * math.ceil(ANCHOR_DIAMETERS * diameter / 50)
