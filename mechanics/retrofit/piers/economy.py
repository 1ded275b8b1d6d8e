"""With a costing, looks round a retrofit that holds for another balance of sizes that costs less."""

import math

from mechanics.equations import QUIET
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.trial import Trial
from mechanics.retrofit.piers.trial_cache import TrialCache
from mechanics.retrofit.quantities import Costing

LEAST_SAVING = 0.005  # of the cost
SMALL_SAVING = 0.04  # which is not worth a greater share more of base moment
MOST_RIVALS = 12  # that are analysed in each group


def cost_of(trial: Trial, costing: Costing) -> float:
    """Without end where an item has no price."""
    cost = costing(trial.takeoff.quantities)
    return math.inf if cost is None else cost


def is_better(one: Trial, other: Trial, costing: Costing) -> bool:
    """`other` holds, and has a cost."""
    if not one.holds or cost_of(one, costing) >= cost_of(other, costing):
        return False
    saving = 1 - cost_of(one, costing) / cost_of(other, costing)
    return saving > max(LEAST_SAVING, min(one.base_moment / other.base_moment - 1, SMALL_SAVING))


def cheapest_near(best: Trial, cache: TrialCache, costing: Costing) -> Trial:
    while True:
        before = best
        for rivals in best.candidate.rivals():
            best = _cheapest_of(rivals, best, cache, costing)
        if best is before:
            for trial in [*cache.better_confined(best), cache.descend(best)]:
                best = trial if is_better(trial, best, costing) else best
        if best is before:
            return best


def _cheapest_of(rivals: list[Candidate], best: Trial, cache: TrialCache, costing: Costing) -> Trial:
    """It narrows the rivals down by their cost, which is estimated with the zones of the best so far."""
    estimates = {}
    for rival in rivals:
        cost = costing(rival.takeoff(best.by_direction, best.zones, QUIET).quantities)
        if cost and cost < cost_of(best, costing) and rival.is_usual(cache.as_built[0].column):
            estimates[rival] = cost
    left = sorted(estimates, key=estimates.__getitem__)
    for _ in range(MOST_RIVALS):
        left = [rival for rival in left if estimates[rival] < (1 - LEAST_SAVING) * cost_of(best, costing)]
        if not left:
            break
        promising = _best_for_their_cost(left)
        rival = promising[2 * len(promising) // 3]
        left.remove(rival)
        for trial in cache.trials([rival], best.directions[0].name):
            if is_better(trial, best, costing):
                best = trial
            elif any(kind.shows_weakness for kind in trial.failed):
                left = [other for other in left if not _is_no_stronger(other, rival)]
    return best


def _is_no_stronger(one: Candidate, other: Candidate) -> bool:
    return all(own <= theirs for own, theirs in zip(one.measures, other.measures, strict=True))


def _best_for_their_cost(by_cost: list[Candidate]) -> list[Candidate]:
    """Those that have more of something than any cheaper one."""
    best: list[Candidate] = []
    for candidate in by_cost:
        if not any(_is_no_stronger(candidate, cheaper) for cheaper in best):
            best.append(candidate)
    return best
