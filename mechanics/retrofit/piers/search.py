"""Finds the least candidate of a kind that holds.

It climbs by estimates of what is lacking, which skip most candidates, and then steps down for as long as a
lighter neighbour holds. With a costing it then looks for a cheaper balance of sizes.
"""

import math
from itertools import chain

from mechanics import check_kinds
from mechanics.retrofit.piers import economy
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.needs import needs_of
from mechanics.retrofit.piers.trial import AsBuilt, Trial
from mechanics.retrofit.piers.trial_cache import TrialCache
from mechanics.retrofit.quantities import Costing

NEAR_MISS = 0.85  # the ratio from which a candidate's neighbours are worth trying
WELL_SHORT = 0.9  # where the strongest candidate is below this ratio, no lighter one is tried
MOST_NEAR_MISSES = 8  # whose neighbours are tried


def best_of(starts: list[Candidate], as_built: list[AsBuilt], costing: Costing | None) -> Trial:
    """Each start is the lightest of a form. Where none holds, it gives the one that comes nearest."""
    if any(one.column.pier.footing_moment for one in as_built):
        # A climb overshoots, and so may overload a footing that the least candidate would not.
        free = TrialCache(as_built, minds_footing=False)
        least = _best(starts, free, costing)
        for trial in chain([least], free.better_confined(least)) if least.holds else ():
            within = Trial(trial.candidate, as_built)
            if within.holds:
                return within
    return _best(starts, TrialCache(as_built), costing)


def _best(starts: list[Candidate], cache: TrialCache, costing: Costing | None) -> Trial:
    """With no cost to choose by, the first form that holds is taken."""
    best, failing = None, []
    for lightest in starts:
        trial = _least(lightest, cache)
        if not trial.holds:
            failing.append(trial)
        elif costing is None or economy.cost_of(trial, costing) == math.inf:
            return best or trial
        else:
            trial = economy.cheapest_near(trial, cache, costing)
            best = trial if best is None or economy.is_better(trial, best, costing) else best
    return best or _nearest(failing)


def _least(lightest: Candidate, cache: TrialCache) -> Trial:
    trial = _decongested(_climb(cache.trial(lightest), cache), cache)
    if not trial.holds:
        trial = _neighbours_of_near_misses(_bisect_anchors(trial, cache), cache)
    return cache.descend(trial) if trial.holds else trial


def _climb(trial: Trial, cache: TrialCache) -> Trial:
    while not trial.holds:
        stronger = trial.candidate.next_size_up(needs_of(trial), trial.failed)
        following = next(cache.trials([stronger] if stronger and stronger not in cache.tried else []), None)
        if following is None:
            break
        trial = following
    return trial


def _bisect_anchors(failing: Trial, cache: TrialCache) -> list[Trial]:
    """All that it tries. Too few anchors lack strength and too many overload something else.

    The climb may leap the gap between the two, so each series of anchors is bisected to find it.
    """
    tried = [failing]
    for index, series in enumerate(filter(None, failing.candidate.last_resorts())):
        if index == 0:
            tried += cache.trials(series[-1:])
            if _is_well_short_of_strength(tried[-1]):
                break
        while series:
            middle = len(series) // 2
            trial = next(cache.trials([series[middle]]), None)
            if trial is None:
                break
            trial = _decongested(trial, cache)
            if trial.holds:
                return [trial]
            tried.append(trial)
            is_overloaded = any(kind.is_an_overload for kind in trial.failed)
            if index and is_overloaded and any(kind.only_strength_meets for kind in trial.failed):
                break  # too many and too few at once
            series = series[:middle] if is_overloaded else series[middle + 1 :]
    return tried


def _decongested(trial: Trial, cache: TrialCache) -> Trial:
    """Where too much steel is its only fault, it sheds steel for as long as no other fault appears."""
    while trial.failed == {check_kinds.CONGESTION}:
        lighter = [
            one for one in cache.trials(trial.candidate.lighter()) if one.failed <= {check_kinds.CONGESTION}
        ]
        nearer = _nearest([trial, *lighter])
        if nearer is trial:
            break
        trial = nearer
    return trial


def _is_well_short_of_strength(trial: Trial) -> bool:
    return any(check.kind.only_strength_meets and check.ratio < WELL_SHORT for check in trial.stated_checks)


def _neighbours_of_near_misses(tried: list[Trial], cache: TrialCache) -> Trial:
    """Tries each neighbour of the nearest miss, lighter or heavier, and then those of the next."""
    visited: set[Candidate] = set()
    for _ in range(MOST_NEAR_MISSES):
        near = [one for one in tried if one.ratio >= NEAR_MISS and one.candidate not in visited]
        if not near or _nearest(tried).holds:
            break
        candidate = _nearest(near).candidate
        visited.add(candidate)
        for trial in cache.trials(chain(candidate.lighter(), candidate.heavier())):
            if trial.holds:
                return trial
            tried.append(trial)
    return _nearest(tried)


def _nearest(trials: list[Trial]) -> Trial:
    return max(trials, key=lambda trial: (trial.holds, trial.ratio))
