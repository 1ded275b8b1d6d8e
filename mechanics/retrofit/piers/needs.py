"""Estimates of what a candidate that fails lacks. They only steer the search."""

from mechanics import check_kinds
from mechanics.equations import QUIET, at_each
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.cases import ShearAlone
from mechanics.piers.verdict import Case
from mechanics.retrofit.piers.candidate import Candidate, Need
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.trial import Trial

USUAL_OVERSTRENGTH = 1.13  # of the peak force, with bars 20 % stronger


def needs_of(trial: Trial) -> list[Need]:
    only_overstrength_fails = all(check.holds for check in trial.own_checks + trial.stated_checks)
    return [_need(trial, direction, only_overstrength_fails) for direction in trial.by_direction]


def _need(trial: Trial, direction: DirectionResult, only_overstrength_fails: bool) -> Need:
    capacity = direction.every_case[0].capacity
    pairs = zip(direction.every_as_built, direction.every_case, strict=True)
    growth = max(_growth(trial.candidate, as_built, case) for as_built, case in pairs)
    runs: list[Capacity | ShearAlone] = [capacity]
    force, checks = growth * USUAL_OVERSTRENGTH, direction.stated_checks()
    if only_overstrength_fails:
        runs = [
            direction.at_overstrength(),
            trial.old_bars_at_overstrength.get(direction.name, direction.at_overstrength()),
        ]
        force, checks = 1.0, list(direction.overstrength_checks())
    shear, cutoff_moment = _in_shear(runs[0], force), max(_at_cutoff(run, growth) for run in runs)

    elastic = direction.elastic_check
    if direction.may_be_brittle:
        shear = cutoff_moment = 0.0
    elif elastic and elastic.required > capacity.shear.in_web(0):  # a wall may as well hold that force
        shear = min(shear, elastic.required - capacity.shear.in_web(0))
    with_inertia = [
        check.required - check.provided for check in checks if check.kind is check_kinds.BASE_SHEAR
    ]
    return Need(
        as_built=direction.every_as_built[0].pushover.column,
        column=capacity.pushover.column,
        growth=growth,
        base_moment=(growth - 1) * capacity.pushover.curve.nominal.moment,
        cutoff_moment=cutoff_moment,
        shear=max([shear, *with_inertia]),
        ductility=any(map(_lacks_ductility, direction.every_case)),
    )


def _growth(candidate: Candidate, as_built: Case, case: Case) -> float:
    """The factor on its strength that the case asks for. Where shear fails, a displacement says nothing."""
    checks = case.checks + candidate.checks_after(as_built, case, QUIET)
    if not (case.demand and case.demand.earthquake):
        checks = [check for check in checks if check.kind in (check_kinds.P_DELTA, check_kinds.BYPASS)]
    if case.capacity.mode != "flexure":
        checks = [check for check in checks if check.kind is not check_kinds.DISPLACEMENT]
    return max([1.0, *(check.ratio**check.kind.growth for check in checks if check.kind.growth)])


def _lacks_ductility(case: Case) -> bool:
    failed = {check.kind for check in case.checks if not check.holds}
    return case.capacity.mode == "flexure" and bool(
        failed & {check_kinds.DISPLACEMENT, check_kinds.DUCTILITY, check_kinds.FORCE}
    )


def _at_cutoff(run: Capacity | ShearAlone, growth: float) -> float:
    if run.cutoff is None:
        return 0.0
    return max(growth * LEAST_RATIO / run.cutoff.ratio - 1, 0) * run.cutoff.yield_force * run.cutoff.lever_arm


def _in_shear(run: Capacity | ShearAlone, force: float) -> float:
    """`force` is the factor by which the envelope's forces will grow."""
    envelope, shear = run.pushover.envelope, run.shear
    if run.cutoff and run.cutoff.governs and shear.at_cutoff is not None:
        strengths = at_each(shear.base.at, envelope.ductilities).clip(max=shear.at_cutoff)
    else:
        strengths = shear.failure.strengths
    return max(float((force * envelope.forces - strengths).max()), 0.0)
