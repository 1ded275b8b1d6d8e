"""One-dimensional searches along the envelope. Both stay inside their bracket, even across a jump."""

from collections.abc import Callable


def root(function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-9) -> float:
    """Where a function that is positive at `low` stops being so, by false position (Anderson and Björck).

    It aims a hair beyond zero, so that the function is never positive at the answer.
    """
    at_low, at_high = function(low), function(high)
    if at_low <= 0:
        return low
    hair = 2 * tolerance * (at_low - at_high)
    at_low, at_high, value, last_side = at_low + hair, at_high + hair, at_high + hair, 0
    for _ in range(200):
        if abs(value) <= hair or high - low <= tolerance * high:
            break
        x = low + (high - low) * min(max(at_low / (at_low - at_high), 1e-9), 1 - 1e-9)
        value = function(x) + hair
        if value > hair:
            at_high *= _damping(value, at_low) if last_side < 0 else 1
            low, at_low, last_side = x, value, -1
        else:
            at_low *= _damping(value, at_high) if last_side > 0 else 1
            high, at_high, last_side = x, value, 1
    return high


def _damping(value: float, earlier: float) -> float:
    """For the end that has not moved. Beside a jump the value hardly changes, and halving is surer."""
    return max(1 - value / earlier, 0.5)


def minimum(function: Callable[[float], float], left: float, best: float, right: float) -> float:
    """Improve on `best`, the lowest of three points, by golden section."""
    lowest = function(best)
    for _ in range(12):
        x = best + 0.382 * (right - best if right - best > best - left else left - best)
        value = function(x)
        if value < lowest:
            left, right = (best, right) if x > best else (left, best)
            best, lowest = x, value
        else:
            left, right = (left, x) if x > best else (x, right)
    return best
