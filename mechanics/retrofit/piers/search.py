"""Finds the least candidate of a kind that holds.

It climbs by estimates of what is lacking, which skip most candidates, and then steps down for as long as a
lighter neighbour holds. Only a full assessment ever accepts or rejects one.
"""

from collections.abc import Iterator

from mechanics.equations import QUIET, at_each
from mechanics.errors import CannotAnalyse
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.cases import ShearAlone
from mechanics.piers.verdict import Case
from mechanics.retrofit.piers.candidate import Candidate, Need
from mechanics.retrofit.piers.trial import Bare, Trial

# The strength that meets a check goes roughly as its ratio to this power.
GROWTH = {
    "displacement": -0.55,
    "residual_displacement": -0.45,
    "least_strength": -1,
    "p_delta": -0.5,
    "bypass": -1,
}
# The checks that more anchors make worse.
OVERLOADS = {
    "shear_margin",
    "stronger_bars",
    "cutoff",
    "cutoff_stronger_bars",
    "above_anchors",
    "footing_moment",
    "plate_carries_anchors",
}
ONLY_STRENGTH_MEETS = {"residual_displacement", "least_strength", "bypass"}
USUAL_OVERSTRENGTH = 1.13  # of the peak force, with bars 20 % stronger


class Search:
    def __init__(self, bare: list[Bare]) -> None:
        self._bare = bare
        self._tried: dict[Candidate, Trial] = {}

    def least(self, lightest: Candidate) -> Trial:
        """Where none holds, the one that comes nearest of the strongest that were tried."""
        trial = self._climb(self._trial(lightest))
        if not trial.holds and _failed(trial) & OVERLOADS:
            trial = self._with_fewer_anchors(trial)
        return self._descend(trial) if trial.holds else trial

    def _climb(self, trial: Trial) -> Trial:
        while not trial.holds:
            stronger = trial.candidate.stronger(list(_needs(trial)), _failed(trial))
            if stronger is None or stronger in self._tried:
                return trial
            try:
                trial = self._trial(stronger)
            except CannotAnalyse:
                return trial
        return trial

    def _with_fewer_anchors(self, overloaded: Trial) -> Trial:
        """Too few anchors lack strength and too many overload something else. The climb may leap the gap."""
        tried, rows = [overloaded], list(overloaded.candidate.last_resorts())
        for rows_left, row in zip(reversed(range(len(rows))), rows, strict=True):
            while row:
                middle = len(row) // 2
                try:
                    trial = self._trial(row[middle])
                except CannotAnalyse:
                    break
                if trial.holds:
                    return trial
                tried.append(trial)
                failed = _failed(trial)
                if rows_left and failed & OVERLOADS and failed & ONLY_STRENGTH_MEETS:
                    break  # too many and too few at once. The last row goes on, for the nearest miss
                row = row[:middle] if failed & OVERLOADS else row[middle + 1 :]
        return max(tried, key=lambda trial: trial.ratio)

    def _descend(self, trial: Trial, step: int = 0) -> Trial:
        """It goes on from the kind of step that held last, as those before it have just failed."""
        neighbours, worst = list(enumerate(trial.candidate.lighter())), trial.directions[0].case.direction
        for index, candidate in neighbours[step:] + neighbours[:step]:
            try:
                lighter = self._trial(candidate, worst)
            except CannotAnalyse:
                continue
            if lighter.holds:
                return self._descend(lighter, index)
        return trial

    def _trial(self, candidate: Candidate, first: str = "") -> Trial:
        if candidate not in self._tried:
            trials = [
                Trial(reading, self._bare, first) for reading in candidate.readings(self._bare[0].column)
            ]
            self._tried[candidate] = max(trials, key=_merit) if trials[1:] else trials[0]
            _ = self._tried[candidate].holds  # any analysis that cannot be made stops here
        return self._tried[candidate]


def _merit(trial: Trial) -> tuple[bool, float]:
    return trial.holds, min(case.capacity.allowable for found in trial.cases for case in found)


def _failed(trial: Trial) -> set[str]:
    return {check.name for check in trial.checks if not check.holds}


def _needs(trial: Trial) -> Iterator[Need]:
    only_strong_fails = all(check.holds for check in trial.own_checks + trial.stated_checks)
    for index, (bare, found) in enumerate(zip(trial.bare, trial.cases, strict=True)):
        capacity = found[0].capacity
        growth = max(_growth(trial.candidate, one, case) for one, case in zip(bare.cases, found, strict=True))
        if only_strong_fails:
            runs: list[Capacity | ShearAlone] = [
                trial.strong[index],
                *trial.old_bars_strong[index : index + 1],
            ]
            force = 1.0
        else:
            runs, force = [capacity], growth * USUAL_OVERSTRENGTH
        yield Need(
            bare=bare.column,
            column=capacity.pushover.column,
            growth=growth,
            base_moment=(growth - 1) * capacity.pushover.curve.nominal.moment,
            cutoff_moment=max(_at_cutoff(run, growth) for run in runs),
            shear=_in_shear(runs[0], force),
            ductility=any(map(_lacks_ductility, found)),
        )


def _growth(candidate: Candidate, bare: Case, case: Case) -> float:
    """The factor on its strength that the case asks for. Where shear fails, a displacement says nothing."""
    checks = case.checks + candidate.checks_after(bare, case, QUIET)
    counted = set(GROWTH) if case.demand and case.demand.shaking else {"p_delta", "bypass"}
    if case.capacity.mode != "flexure":
        counted -= {"displacement"}
    return max([1.0, *(check.ratio ** GROWTH[check.name] for check in checks if check.name in counted)])


def _lacks_ductility(case: Case) -> bool:
    failed = {check.name for check in case.checks if not check.holds}
    return case.capacity.mode == "flexure" and bool(failed & {"displacement", "ductility", "force"})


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
