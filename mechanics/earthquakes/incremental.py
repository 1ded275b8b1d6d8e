"""Incremental analysis: how strong a record must be to take an oscillator to each of its limits."""

import math
from collections.abc import Sequence

import numpy as np

from mechanics.earthquakes.ground import GroundMotion
from mechanics.earthquakes.kernel import LANES, Table
from mechanics.earthquakes.oscillator import MM_PER_CM, Oscillator

WIDEST_RISE = 1.3  # from one scale to the next, so that a record that weaves is caught as it first passes
STOP_BEYOND = 1.3  # the last limit, which leaves room to interpolate
MOST_ROUNDS = 8


def intensities(oscillator: Oscillator, motion: GroundMotion, limits: Sequence[float]) -> Table:
    """The spectral acceleration at its period, in cm/s², that first takes it to each whole displacement.

    One round of rising scales brackets all the limits, and a second shares the lanes among the brackets.
    """
    own_intensity = float(motion.spectrum(np.array([oscillator.period]))[0])
    targets = np.minimum(limits, oscillator.overturning * 0.999)

    def peaks_at(levels: Table) -> Table:
        return oscillator.peaks_under(motion, levels / own_intensity, STOP_BEYOND * targets.max())

    per_mm = (2 * math.pi / oscillator.period) ** 2 / MM_PER_CM  # while it is elastic
    lowest = 0.7 * per_mm * min(targets.min(), oscillator.whole_at(oscillator.yield_displacement))
    rise = min((2.5 * per_mm * targets.max() / lowest) ** (1 / (LANES - 1)), WIDEST_RISE)
    levels, peaks = np.zeros(1), np.zeros(1)
    for round_ in range(MOST_ROUNDS):
        more = lowest * rise ** (np.arange(LANES) + round_ * LANES)
        levels, peaks = np.append(levels, more), np.append(peaks, peaks_at(more))
        if peaks.max() >= targets.max():
            break

    each = LANES // len(targets)
    ends = [levels[_bracket(peaks, target)] for target in targets]
    between = [np.linspace(low, high, each + 2)[1:-1] for low, high in ends]
    finer = np.resize(np.concatenate(between), LANES)
    levels, order = np.unique(np.append(levels, finer), return_index=True)
    peaks = np.append(peaks, peaks_at(finer))[order]
    brackets = [_bracket(peaks, target) for target in targets]
    return np.array([np.interp(x, peaks[at], levels[at]) for x, at in zip(targets, brackets, strict=True)])


def _bracket(peaks: Table, target: float) -> slice:
    """The first run that reaches the target, or else the last, with the one before it."""
    reached = peaks >= target
    first = int(reached.argmax()) if reached.any() else len(peaks) - 1
    return slice(first - 1, first + 1)
