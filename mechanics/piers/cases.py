"""A pier in each direction and under each motion."""

from collections.abc import Callable
from dataclasses import replace

from mechanics.earthquakes.motion import Motion
from mechanics.earthquakes.site import motions_at
from mechanics.equations import Record
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues, resolve
from mechanics.piers.capacity import capacity, corrosion, cutoff
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import Pushover, push_over
from mechanics.piers.verdict import Case, judge

FindCutoff = Callable[[Pushover, Record], Cutoff | None]


def directions_of(pier: Pier) -> list[PierValues]:
    along = resolve(pier)
    return [along, resolve(pier, "across")] if along.fields.directions == "both" else [along]


def motions_of(pier: PierValues) -> list[Motion | None]:
    """None stands for a given ductility, or for no earthquake."""
    return [*motions_at(pier.fields.given())] if pier.fields.spectrum else [None]


def assess(
    column: Column,
    motions: list[Motion | None],
    method: str,
    record: Record,
    find_cutoff: FindCutoff = cutoff.of,
) -> list[Case]:
    """One case for each motion. Only the jra method's capacity depends on the motion."""
    pushover = push_over(column, method, record)
    span = corrosion.thinned(pushover.span, column.pier.defects, record)
    cases: list[Case] = []
    for motion in motions:
        if cases and method != "jra":
            held = cases[0].capacity
        else:
            shaken = replace(pushover, span=replace(span, long_shaking=motion is None or motion.long_shaking))
            held = capacity.of(shaken, find_cutoff(shaken, record), record)
        cases.append(judge(held, motion, record))
    return cases
