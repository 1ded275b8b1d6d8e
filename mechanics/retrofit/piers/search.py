"""Finds the least candidate of a kind that holds.

It climbs by estimates of what is lacking, which skip most candidates, and then steps down for as long as a
lighter neighbour holds. With prices it then tries other balances of sizes that would cost less. Only a full
assessment ever accepts or rejects one.
"""

import math
from collections.abc import Iterator
from itertools import chain

from mechanics.equations import QUIET
from mechanics.errors import CannotAnalyse
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.detailing import all_hold
from mechanics.retrofit.piers.needs import needs_of
from mechanics.retrofit.piers.trial import Bare, Trial
from mechanics.retrofit.quantities import Prices

# The checks that more anchors make worse.
OVERLOADS = {
    "shear_margin",
    "stronger_bars",
    "base_shear",
    "cutoff",
    "cutoff_stronger_bars",
    "above_anchors",
    "footing_moment",
    "plate_carries_anchors",
}
ONLY_STRENGTH_MEETS = {"residual_displacement", "least_strength", "bypass"}
TOO_WEAK = {*ONLY_STRENGTH_MEETS, "displacement", "p_delta", "lap_clamping"}
LEAST_SAVING = 0.005  # of the cost, for which another balance of sizes is tried
MOST_RIVALS = 12  # that are analysed in each group


def best_of(starts: list[Candidate], bare: list[Bare], prices: Prices | None) -> Trial:
    """A climb overshoots, and so may overload a footing that the least candidate would not."""
    search = Search(bare, prices, minds_footing=True)
    if not any(one.column.pier.footing_moment for one in bare):
        return search.best(starts)
    free = Search(bare, prices, minds_footing=False)
    least = free.best(starts)
    if least.holds:
        for trial in chain([least], free.better_confined(least)):
            within = Trial(trial.candidate, bare)
            if within.holds:
                return within
    return search.best(starts)


class Search:
    def __init__(self, bare: list[Bare], prices: Prices | None, minds_footing: bool) -> None:
        self._minds_footing = minds_footing
        self._bare = bare
        self._prices = prices
        self._tried: dict[Candidate, Trial] = {}

    def best(self, starts: list[Candidate]) -> Trial:
        """Each start is the lightest of a form. With no prices, the first that holds is taken."""
        trials = []
        for lightest in starts:
            trials.append(self._least(lightest))
            if trials[-1].holds and self._cost(trials[-1]) is None:
                return trials[-1]
        holding = [trial for trial in trials if trial.holds]
        if holding:
            return min(holding, key=lambda trial: self._cost(trial) or 0.0)
        return max(trials, key=lambda trial: trial.ratio)

    def _least(self, lightest: Candidate) -> Trial:
        """Where none holds, the one that comes nearest of the strongest that were tried."""
        trial = self._climb(self._trial(lightest))
        if not trial.holds:
            trial = self._last_resort(trial)
        if not trial.holds:
            return trial
        trial = self._descend(trial)
        while (cheaper := self._cheaper(trial)) is not trial:
            trial = self._descend(cheaper)
        return trial

    def _climb(self, trial: Trial) -> Trial:
        while not trial.holds:
            stronger = trial.candidate.stronger(needs_of(trial), trial.failed)
            if stronger is None or stronger in self._tried:
                return trial
            try:
                trial = self._trial(stronger)
            except CannotAnalyse:
                return trial
        return trial

    def _last_resort(self, failing: Trial) -> Trial:
        """Too few anchors lack strength and too many overload something else. The climb may leap the gap."""
        tried = [failing]
        for index, row in enumerate(filter(None, failing.candidate.last_resorts())):
            if index == 0 and self._is_hopeless(row[-1]):
                return max([failing, self._trial(row[-1])], key=lambda trial: trial.ratio)
            while row:
                middle = len(row) // 2
                try:
                    trial = self._decongested(self._trial(row[middle]))
                except CannotAnalyse:
                    break
                if trial.holds:
                    return trial
                tried.append(trial)
                if index and trial.failed & OVERLOADS and trial.failed & ONLY_STRENGTH_MEETS:
                    break  # too many and too few at once
                row = row[:middle] if trial.failed & OVERLOADS else row[middle + 1 :]
        return max(tried, key=lambda trial: trial.ratio)

    def _is_hopeless(self, strongest: Candidate) -> bool:
        """Even that is well short of strength."""
        try:
            checks = self._trial(strongest).stated_checks
        except CannotAnalyse:
            return False
        return any(check.name in ONLY_STRENGTH_MEETS and check.ratio < 0.9 for check in checks)

    def _decongested(self, trial: Trial) -> Trial:
        """Where too much steel is its only fault, it steps down for as long as that stays so."""
        while trial.failed == {"congestion"}:
            lighter = (self._trial(candidate) for candidate in trial.candidate.lighter())
            less_congested = (
                one for one in lighter if one.failed <= {"congestion"} and one.ratio > trial.ratio
            )
            better = next(less_congested, None)
            if better is None:
                break
            trial = better
        return trial

    def _descend(self, trial: Trial, step: int = 0) -> Trial:
        """It goes on from the kind of step that held last, as those before it have just failed."""
        neighbours, worst = list(enumerate(trial.candidate.lighter())), trial.directions[0].case.direction
        for index, candidate in neighbours[step:] + neighbours[:step]:
            try:
                lighter = self._trial(candidate, worst)
            except CannotAnalyse:
                continue
            if lighter.holds and (self._cost(lighter) or 0.0) <= (self._cost(trial) or math.inf):
                return self._descend(lighter, index)
        return trial

    def _cost(self, trial: Trial) -> float | None:
        return self._prices.cost(trial.works.quantities) if self._prices else None

    def _cheaper(self, trial: Trial) -> Trial:
        """The trial itself where it has no cost, or no rival that holds costs less."""
        if self._cost(trial) is None:
            return trial
        for rivals in trial.candidate.rivals():
            cheapest = self._cheapest_of(rivals, trial)
            if cheapest is not trial:
                return cheapest
        return min([trial, *self.better_confined(trial)], key=lambda one: self._cost(one) or math.inf)

    def better_confined(self, trial: Trial) -> Iterator[Trial]:
        """The least that hold with more confinement, and so perhaps with fewer anchors."""
        for candidate in trial.candidate.better_confined() if trial.candidate.anchors else ():
            try:
                confined = self._trial(candidate)
            except CannotAnalyse:
                continue
            if confined.holds:
                yield self._descend(confined)

    def _cheapest_of(self, rivals: list[Candidate], best: Trial) -> Trial:
        """It halves the rivals by their cost, which is estimated with the zones of the best so far."""
        assert self._prices
        bare, estimates = self._bare[0].column, {}
        for rival in rivals:
            cost = self._prices.cost(rival.works(best.as_given, best.zones, QUIET).quantities)
            if cost and cost < (self._cost(best) or 0.0) and all_hold(rival.details(bare), rival.waived):
                estimates[rival] = cost
        left = sorted(estimates, key=estimates.__getitem__)
        for _ in range(MOST_RIVALS):
            to_beat = (1 - LEAST_SAVING) * (self._cost(best) or 0.0)
            left = [rival for rival in left if estimates[rival] < to_beat]
            if not left:
                break
            promising = _best_for_their_cost(left)
            rival = promising[2 * len(promising) // 3]
            left.remove(rival)
            try:
                trial = self._trial(rival, best.directions[0].name)
                if trial.holds and (self._cost(trial) or math.inf) < to_beat:
                    best = trial
                elif trial.failed & TOO_WEAK:
                    left = [other for other in left if not _is_no_stronger(other, rival)]
            except CannotAnalyse:
                continue
        return best

    def _trial(self, candidate: Candidate, first: str = "") -> Trial:
        if candidate not in self._tried:
            trials = [
                Trial(reading, self._bare, first, self._minds_footing)
                for reading in candidate.readings(self._bare[0].column)
            ]
            self._tried[candidate] = max(trials, key=_merit) if trials[1:] else trials[0]
            _ = self._tried[candidate].holds  # any analysis that cannot be made stops here
        return self._tried[candidate]


def _merit(trial: Trial) -> tuple[bool, float]:
    return trial.holds, min(case.capacity.allowable for case in trial.cases)


def _is_no_stronger(one: Candidate, other: Candidate) -> bool:
    return all(own <= theirs for own, theirs in zip(one.measures, other.measures, strict=True))


def _best_for_their_cost(by_cost: list[Candidate]) -> list[Candidate]:
    """Those that have more of something than any cheaper one."""
    best: list[Candidate] = []
    for candidate in by_cost:
        if not any(_is_no_stronger(candidate, cheaper) for cheaper in best):
            best.append(candidate)
    return best
