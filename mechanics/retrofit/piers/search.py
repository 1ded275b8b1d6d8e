"""Finds the least candidate of a kind that holds.

It climbs by estimates of what is lacking, which skip most candidates, and then steps down for as long as a
lighter neighbour holds. With a costing it then looks for a cheaper balance of sizes.
"""

import math
from itertools import chain

from mechanics import check_kinds
from mechanics.retrofit.piers import economy
from mechanics.retrofit.piers.bench import Bench
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.needs import needs_of
from mechanics.retrofit.piers.trial import AsBuilt, Trial
from mechanics.retrofit.quantities import Costing

NEAR_MISS = 0.85  # the ratio from which a candidate's neighbours are worth trying
MOST_NEAR_MISSES = 8  # whose neighbours are tried


def best_of(starts: list[Candidate], as_built: list[AsBuilt], costing: Costing | None) -> Trial:
    """Each start is the lightest of a form. Where none holds, it gives the one that comes nearest."""
    if any(one.column.pier.footing_moment for one in as_built):
        # A climb overshoots, and so may overload a footing that the least candidate would not.
        free = Bench(as_built, minds_footing=False)
        least = _best(starts, free, costing)
        for trial in chain([least], free.better_confined(least)) if least.holds else ():
            within = Trial(trial.candidate, as_built)
            if within.holds:
                return within
    return _best(starts, Bench(as_built), costing)


def _best(starts: list[Candidate], bench: Bench, costing: Costing | None) -> Trial:
    """With no cost to choose by, the first form that holds is taken."""
    best, failing = None, []
    for lightest in starts:
        trial = _least(lightest, bench)
        if not trial.holds:
            failing.append(trial)
        elif costing is None or economy.cost_of(trial, costing) == math.inf:
            return best or trial
        else:
            trial = economy.cheapest_near(trial, bench, costing)
            best = trial if best is None or economy.is_better(trial, best, costing) else best
    return best or _nearest(failing)


def _least(lightest: Candidate, bench: Bench) -> Trial:
    trial = _decongested(_climb(bench.trial(lightest), bench), bench)
    if not trial.holds:
        trial = _round_near_misses(_last_resorts(trial, bench), bench)
    return bench.descend(trial) if trial.holds else trial


def _climb(trial: Trial, bench: Bench) -> Trial:
    while not trial.holds:
        stronger = trial.candidate.stronger(needs_of(trial), trial.failed)
        following = next(bench.trials([stronger] if stronger and stronger not in bench.tried else []), None)
        if following is None:
            break
        trial = following
    return trial


def _last_resorts(failing: Trial, bench: Bench) -> list[Trial]:
    """All that it tries. Too few anchors lack strength and too many overload something else.

    The climb may leap the gap between the two, so each row is halved to find it.
    """
    tried = [failing]
    for index, row in enumerate(filter(None, failing.candidate.last_resorts())):
        if index == 0:
            tried += bench.trials(row[-1:])
            if _is_well_short_of_strength(tried[-1]):
                break
        while row:
            middle = len(row) // 2
            trial = next(bench.trials([row[middle]]), None)
            if trial is None:
                break
            trial = _decongested(trial, bench)
            if trial.holds:
                return [trial]
            tried.append(trial)
            is_overloaded = any(kind.is_an_overload for kind in trial.failed)
            if index and is_overloaded and any(kind.only_strength_meets for kind in trial.failed):
                break  # too many and too few at once
            row = row[:middle] if is_overloaded else row[middle + 1 :]
    return tried


def _decongested(trial: Trial, bench: Bench) -> Trial:
    """Where too much steel is its only fault, it sheds steel for as long as no other fault appears."""
    while trial.failed == {check_kinds.CONGESTION}:
        lighter = [
            one for one in bench.trials(trial.candidate.lighter()) if one.failed <= {check_kinds.CONGESTION}
        ]
        nearer = _nearest([trial, *lighter])
        if nearer is trial:
            break
        trial = nearer
    return trial


def _is_well_short_of_strength(trial: Trial) -> bool:
    return any(check.kind.only_strength_meets and check.ratio < 0.9 for check in trial.stated_checks)


def _round_near_misses(tried: list[Trial], bench: Bench) -> Trial:
    """Tries each neighbour of the nearest miss, lighter or heavier, and then those of the next."""
    looked_round: set[Candidate] = set()
    for _ in range(MOST_NEAR_MISSES):
        near = [one for one in tried if one.ratio >= NEAR_MISS and one.candidate not in looked_round]
        if not near or _nearest(tried).holds:
            break
        candidate = _nearest(near).candidate
        looked_round.add(candidate)
        for trial in bench.trials(chain(candidate.lighter(), candidate.heavier())):
            if trial.holds:
                return trial
            tried.append(trial)
    return _nearest(tried)


def _nearest(trials: list[Trial]) -> Trial:
    return max(trials, key=lambda trial: (trial.holds, trial.ratio))
