"""The share of its earthquake that a pier survives: the factor on its spectrum up to which it passes."""

import math

from mechanics.check import weakest
from mechanics.equations import QUIET
from mechanics.piers.pushover import solvers
from mechanics.piers.verdict import Case

LEAST, MOST = 0.001, 1000.0
TOLERANCE = 1e-4


def spectrum_factor(cases: list[Case]) -> float | None:
    """Only the checks of the demand scale with the spectrum. None where there is no spectrum."""
    with_spectrum = [case for case in cases if case.demand and case.demand.earthquake]
    if not with_spectrum:
        return None
    worst, *others = sorted(with_spectrum, key=lambda case: case.rank)
    factor = _at_limit(worst, 1.0, math.log(max(worst.rank[1], LEAST)))
    for case in others:
        if factor == 0:
            break
        reserve = _reserve(case, factor)
        if reserve < 0:
            factor = _at_limit(case, factor, reserve)
    return factor


def _reserve(case: Case, scale: float) -> float:
    """The logarithm of the least ratio, which is nearly straight against that of the scale."""
    demand = case.rules.procedure.demand_on(case.capacity, case.spectrum, QUIET, scale)
    assert demand
    return math.log(max(weakest(demand.checks).ratio, LEAST))


def _at_limit(case: Case, scale: float, reserve: float) -> float:
    """From a scale whose reserve is known, it steps until that changes sign, and then closes in."""
    reserves = {scale: reserve}

    def reserve_at(scale: float) -> float:
        if scale not in reserves:
            reserves[scale] = _reserve(case, scale)
        return reserves[scale]

    passes = reserve >= 0
    step = math.exp(math.copysign(max(0.6 * abs(reserve), 0.05), reserve))
    beyond = scale * step
    while (reserve_at(beyond) >= 0) == passes:
        if not LEAST < beyond < MOST:
            return MOST if passes else 0.0
        step *= step
        scale, beyond = beyond, min(max(beyond * step, LEAST), MOST)
    limit = solvers.root(reserve_at, min(scale, beyond), max(scale, beyond), TOLERANCE)
    return limit if passes else limit * (1 - TOLERANCE)  # so that a pier that fails is never at 1
