"""Results that deserve doubt."""

from collections.abc import Mapping

from mechanics.equations import Record
from mechanics.members.pier_values import Direction
from mechanics.messages import piers as say
from mechanics.piers.capacity.comparisons import Comparisons
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.verdict import LEAST_DUCTILITY, Case
from mechanics.shear.jsce import decompression_moment

NARROW_MARGIN = 1.25
WALL_FROM = 3.0  # depth over width
SOFT_SPRINGS = 1.5  # flexibility at the deck over the pier's own
NEAR_CUTOFF_STEP = 0.05


def of_cases(governing: Case, every: list[Case], heard: Mapping[Direction, Record], record: Record) -> None:
    """`heard` has the warnings of each direction. Those of the one that does not govern say so."""
    _of_case(governing, governing.passes, record)
    for case in every:
        _of_case(case, governing.passes, heard[case.pushover.pier.direction])
    for direction, listener in heard.items():
        for warning in listener.warnings:
            if warning.level == "note" or warning.code in {known.code for known in record.warnings}:
                continue
            elsewhere = say.IN_DIRECTION(direction=direction, warning=warning)
            record.warn(warning if direction == governing.direction else elsewhere)


def of_comparisons(case: Case, comparisons: Comparisons, record: Record) -> None:
    """Some method disagrees about most piers. That matters where several doubt a flexural pass."""
    mode = case.capacity.shear.failure.mode
    others = [
        say.METHOD_FINDS(method=name, mode=check.failure.mode)
        for name, check in comparisons.methods.items()
        if check.failure.mode != mode
    ]
    if others:
        doubted = case.passes and mode == "flexure" and len(others) > 1
        warning = say.METHODS_DOUBT_PASS if doubted else say.METHODS_DISAGREE
        record.warn(warning(method=case.pushover.span.deciding_method, mode=mode, others=others))
    if comparisons.best.outside_tests:
        record.warn(say.OUTSIDE_TESTS(outside=comparisons.best.outside_tests))


def _of_case(case: Case, pier_passes: bool, record: Record) -> None:
    capacity, pier, a = case.capacity, case.pushover.pier, case.pushover.span.length
    if a < pier.depth:
        record.warn(say.SQUAT(span_ratio=a / pier.depth))
    if pier.depth >= WALL_FROM * pier.width:
        record.warn(say.WALL())
    if capacity.cutoff and abs(capacity.cutoff.ratio / LEAST_RATIO - 1) < NEAR_CUTOFF_STEP:
        record.warn(say.NEAR_CUTOFF_STEP(ratio=capacity.cutoff.ratio))
    if case.demand and case.demand.earthquake and case.demand.earthquake.flexibility.ratio > SOFT_SPRINGS:
        record.warn(say.SOFT_SPRINGS(flexibility=case.demand.earthquake.flexibility.ratio))
    if case.demand:
        stage, share = "demand", case.demand.p_delta_share
    else:
        stage, share = "failure", capacity.p_delta_loss * a / case.pushover.curve.nominal.moment
    if share > 0.2:
        warning = say.P_DELTA_IN_PASS if pier_passes else say.P_DELTA
        record.warn(warning(stage=stage, percent=100 * share))
    if capacity.mode == "flexure" and capacity.ductility < LEAST_DUCTILITY:
        warning = say.BRITTLE_PASS if pier_passes else say.BRITTLE_FLEXURE
        record.warn(warning(ductility=capacity.ductility))
    if pier_passes and capacity.mode != "flexure":
        record.warn(say.PASSES_IN_SHEAR())
    elif pier_passes:
        _of_flexural_pass(case, record)


def _of_flexural_pass(case: Case, record: Record) -> None:
    pier, section = case.pushover.pier, case.pushover.span.section
    if case.capacity.shear.failure.margin < NARROW_MARGIN:
        record.warn(say.NARROW_MARGIN(least=NARROW_MARGIN))
    tensile_strength = 0.23 * pier.fc ** (2 / 3)  # JSCE, unconfirmed
    cracking_load = pier.axial_load + tensile_strength * section.gross_area
    cracking_moment = decompression_moment(cracking_load, section.inertia, section.gross_area, pier.depth)
    lightly_loaded = pier.axial_load < 0.3 * section.gross_area * pier.fc
    if lightly_loaded and cracking_moment > case.pushover.curve.nominal.moment:
        record.warn(say.ONE_CRACK())
