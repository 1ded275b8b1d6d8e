"""One-dimensional searches along the envelope. Both stay inside their bracket, even across a jump."""

from collections.abc import Callable


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that is positive at `low` stops being so, by false position (Illinois)."""
    at_low, at_high = function(low), function(high)
    if at_low <= 0:
        return low
    last_side = 0
    for _ in range(200):
        if at_high >= 0 or high - low <= 1e-9 * high:
            break
        x = low + (high - low) * min(max(at_low / (at_low - at_high), 1e-9), 1 - 1e-9)
        value = function(x)
        if value > 0:
            low, at_low, at_high, last_side = x, value, at_high / (2 if last_side < 0 else 1), -1
        else:
            high, at_high, at_low, last_side = x, value, at_low / (2 if last_side > 0 else 1), 1
    return high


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
