"""Finds how far a retrofit needs its full size, and the lightest that will do for the rest of the column.

Outside the hinges and the cut-off nothing yields, so the concrete's share of shear does not degrade.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechanics.check import Check
from mechanics.equations import QUIET
from mechanics.piers.capacity.shear_strength import zone
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.zones import Zones

SHORTEST_REST = 1000.0  # mm: over less, a change of size is not worth making


def zones_of(candidate: Candidate, directions: list[DirectionResult]) -> Zones:
    """As the user gave them, or else the lightest that hold."""
    needed, fields = _needed(candidate, directions), directions[0].as_built.pushover.pier.fields
    given = getattr(fields, candidate.upper_field) if candidate.size_is_given else None
    if given is not None and given != candidate.size:
        cutoff = fields.jacket_cutoff_zone_from_mm or 0.0, fields.jacket_cutoff_zone_to_mm or 0.0
        zones = replace(needed, upper=given, hinge=fields.jacket_hinge_zone_mm or needed.hinge)
        if needed.cutoff and any(cutoff):
            zones = replace(zones, cutoff=cutoff)
        untied = replace(zones, ties_in_hinges_only=True)
        return untied if zones.hinge >= needed.hinge and _will_do(candidate, directions, untied) else zones

    sizes: list[float | None] = [
        *(_lighter_sizes(candidate, directions, needed) if given is None else ()),
        None,
    ]
    has_rest = needed.ends * needed.hinge < needed.column_height
    for hinges_only in (True, False) if has_rest else ():
        for size in sizes:
            zones = replace(needed, upper=size, ties_in_hinges_only=hinges_only)
            if _will_do(candidate, directions, zones):
                return zones
    return needed


def checks(candidate: Candidate, directions: list[DirectionResult], zones: Zones) -> Iterator[Check]:
    if all(one.name != "rest" for one in zones.with_size(candidate.size)):
        return
    needed = replace(_needed(candidate, directions), upper=0.0)
    asked, heavy = (
        [one for one in each.with_size(candidate.size) if one.name != "rest"] for each in (needed, zones)
    )
    covered = sum(
        max(min(one.top, other.top) - max(one.bottom, other.bottom), 0) for one in asked for other in heavy
    )
    yield Check("zone_lengths", round(sum(one.length for one in asked), 3), round(covered, 3), "mm")
    yield from _checks_of_rest(candidate, directions, zones)


def _needed(candidate: Candidate, directions: list[DirectionResult]) -> Zones:
    """The least lengths that take the full size, with the rest no lighter yet."""
    whole = directions[0].as_built.pushover.pier.column_height
    has_top_hinge = any(
        one.as_built.pushover.span.length < one.as_built.pushover.pier.height for one in directions
    )
    hinge = min(_rounded_up(max(map(_hinge_length, directions))), whole)
    reaches = [candidate.reach_at_cutoff(one) for one in directions if one.as_built.capacity.cutoff]
    cutoff = None
    if reaches:
        bottom = -_rounded_up(-min(low for low, _ in reaches))
        top = _rounded_up(max(high for _, high in reaches))
        if has_top_hinge:  # the bars may be cut off from either end
            bottom, top = 0.0, whole
        top = whole if whole - top < SHORTEST_REST else top
        bottom = hinge if bottom - hinge < SHORTEST_REST else bottom
        cutoff = (bottom, top) if bottom < top else None
    return Zones(whole, 2 if has_top_hinge else 1, hinge, cutoff, upper=None, ties_in_hinges_only=False)


def _hinge_length(direction: DirectionResult) -> float:
    """Twice the depth, a quarter of the shear span, or the length that yields, and 1.5 times any lap."""
    as_built, strengthened = direction.as_built.pushover, direction.case.pushover
    pier, a = as_built.pier, as_built.span.length
    has_new_bars = strengthened.column.section.bars != as_built.column.section.bars
    first_yield = (strengthened if has_new_bars else as_built).curve.first_yield.moment
    yielding = a * (1 - first_yield / (a * strengthened.envelope.peak_force))
    return max(2 * pier.depth, a / 4, yielding, 1.5 * (pier.defects.lap or 0))


def _rounded_up(height: float) -> float:
    return math.ceil(height / 100) * 100.0


def _lighter_sizes(candidate: Candidate, directions: list[DirectionResult], needed: Zones) -> list[float]:
    """From the lightest up. A size that the user gave is kept, wherever the column is covered at all."""
    rest = [one for one in replace(needed, upper=0.0).with_size(candidate.size) if one.name == "rest"]
    has_cutoff = directions[0].as_built.capacity.cutoff is not None
    as_built = [0.0] if rest and candidate.may_stop_short and not has_cutoff else []
    is_worth_it = sum(one.length for one in rest) >= SHORTEST_REST and not candidate.size_is_given
    return as_built + (candidate.upper_sizes() if is_worth_it else [])


def _will_do(candidate: Candidate, directions: list[DirectionResult], zones: Zones) -> bool:
    details = candidate.details_of_rest(directions[0].as_built.pushover.column, zones)
    return all(detail.is_usual for detail in details) and all(
        check.holds for check in _checks_of_rest(candidate, directions, zones)
    )


def _checks_of_rest(candidate: Candidate, directions: list[DirectionResult], zones: Zones) -> Iterator[Check]:
    size = candidate.size if zones.upper is None else zones.upper
    for direction in directions:
        at_overstrength = direction.at_overstrength()
        pushover = at_overstrength.pushover
        spans = [pushover.span.with_spacing(pushover.pier.defects.upper_spacing)]
        spans += [at_overstrength.cutoff.span] if at_overstrength.cutoff else []
        for span in spans:
            lighter = candidate.outside_hinge(pushover.column, span, size, not zones.ties_in_hinges_only)
            strength = zone(*lighter, span.deciding_method, QUIET).at(0, QUIET)
            yield Check("upper_shear", direction.design_shear, strength, "N")
        yield from candidate.flexure_of_rest(direction, zones)
