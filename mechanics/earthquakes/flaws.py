"""Finds what a record's samples say against it: a constant offset, a lone spike, or being another's copy."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from mechanics.earthquakes.kernel import Samples, Table

LEAST_OFFSET = 0.02  # of the peak
WIDEST_SPIKE = 3  # samples
LEAST_SPIKE = 0.5  # of the peak
SPIKE_OVER_SURROUNDINGS = 4.0  # the peaks of real records stay under 2
SURROUNDINGS = 1.0  # s, on each side
MOST_SPIKES = 20  # that are looked at, from the highest
COMPARED_STEP, COMPARED_SAMPLES = 0.01, 2048  # s, and so about 20 s in all
LEAST_CORRELATION = 0.9  # real records that differ reach about 0.5, and two processings of one 0.98


def has_offset(samples: Samples) -> bool:
    """The ground ends at rest, so the true mean is zero. A pulse moves the mean, but not the median."""
    mean, median = float(samples.mean(dtype=float)), float(np.median(samples))
    return mean * median > 0 and min(abs(mean), abs(median)) > LEAST_OFFSET * float(np.abs(samples).max())


def has_spike(samples: Samples, step: float) -> bool:
    """A spike stands far off the running median, where no sample around it does."""
    windows = sliding_window_view(np.pad(samples, WIDEST_SPIKE, "reflect"), 2 * WIDEST_SPIKE + 1)
    heights = np.abs(samples - np.median(windows, axis=1))
    least = LEAST_SPIKE * np.abs(samples).max()
    reach = round(SURROUNDINGS / step)
    for at in np.argsort(heights)[-MOST_SPIKES:]:
        earlier = heights[max(at - reach, 0) : max(at - WIDEST_SPIKE + 1, 0)]
        later = heights[at + WIDEST_SPIKE : at + reach]
        around = np.concatenate([earlier, later]).max()
        if heights[at] > max(least, SPIKE_OVER_SURROUNDINGS * around):
            return True
    return False


def originals(records: Sequence[tuple[Samples, float]]) -> list[int]:
    """For each record's samples and step, the place of the first record of which it is a copy, or its own.

    A copy may be scaled, negated, shifted in time or rounded, so it is told by its cross-correlation.
    """
    transforms = np.array([np.fft.rfft(_strong_part(*record), 2 * COMPARED_SAMPLES) for record in records])
    places: list[int] = []
    for place, transform in enumerate(transforms):
        correlations = np.abs(np.fft.irfft(transforms[:place] * transform.conj())).max(axis=1)
        alike = np.flatnonzero(correlations > LEAST_CORRELATION)
        places.append(places[alike[0]] if len(alike) else place)
    return places


def _strong_part(samples: Samples, step: float) -> Table:
    """The stretch with the most energy, at a common step and with a norm of 1."""
    times = step * np.arange(len(samples))
    even = np.interp(np.arange(0, times[-1], COMPARED_STEP), times, samples - samples.mean(dtype=float))
    even = np.pad(even, (1, COMPARED_SAMPLES))
    energy = np.cumsum(even**2)
    start = int((energy[COMPARED_SAMPLES:] - energy[:-COMPARED_SAMPLES]).argmax()) + 1
    part = even[start : start + COMPARED_SAMPLES]
    return part / (np.linalg.norm(part) or 1.0)
