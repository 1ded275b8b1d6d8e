"""Seeded motions whose spectra match a target, made from noise. No record goes into them."""

import hashlib
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from mechanics.earthquakes import kept, kernel
from mechanics.earthquakes.design_spectrum import DesignSpectrum, Duration
from mechanics.earthquakes.ground import SPECTRAL_DAMPING, GroundMotion, Suite
from mechanics.earthquakes.kernel import Samples, Table

COUNT, STEP = 7, 0.01
PERIODS = np.geomspace(0.05, 6, 160)
JUDGED = (PERIODS >= 0.2) & (PERIODS <= 5)
FOURIER_PASSES, WAVELET_PASSES = 8, 12
LOWEST_HZ, HIGHEST_HZ = 0.1, 25.0


class Matched(NamedTuple):
    suite: Suite
    scale: float
    least_ratio: float  # of the mean spectrum to the target, from 0.2 to 5 s
    most_ratio: float


@lru_cache(32)
def matched(motion: DesignSpectrum) -> Matched:
    """Spectra that differ only in size share their motions."""
    target = np.array([motion.response(period) for period in PERIODS])
    size = float(target.max())
    return _of_shape(tuple(np.round(target / size, 9).tolist()), motion.duration)._replace(scale=size)


@lru_cache(32)
def _of_shape(shape: tuple[float, ...], duration: Duration) -> Matched:
    target, swell = np.array(shape), _swell(duration)
    name = hashlib.sha256(Path(__file__).read_bytes() + repr((shape, duration)).encode()).hexdigest()
    samples = kept.read(name, (COUNT, len(swell)))
    if samples is None:
        samples = _made(target, swell)
        kept.write(name, samples)
    motions = [GroundMotion(f"matched-{seed}", STEP, row) for seed, row in enumerate(samples, 1)]
    ratios = (np.mean([one.spectrum(PERIODS) for one in motions], axis=0) / target)[JUDGED]
    return Matched(Suite(tuple(motions)), 1.0, float(ratios.min()), float(ratios.max()))


def _made(target: Table, swell: Table) -> Samples:
    responses, motions = _impulse_responses(len(swell)), []
    for seed in range(1, COUNT + 1):
        # NumPy keeps this generator's stream the same in every release.
        noise = np.random.RandomState(seed).standard_normal(len(swell))
        motions.append(_with_wavelets(_by_fourier(noise * swell, target, swell), target, swell, responses))
    return np.array(motions, np.float32)


def _swell(duration: Duration) -> Table:
    """It rises on a parabola, holds, and dies away to 2 %."""
    rising, strong, end = duration
    t = STEP * np.arange(round(end / STEP) + 1)
    return np.minimum(np.minimum((t / rising) ** 2, 1), 0.02 ** ((t - strong) / (end - strong)))


def _peaks(samples: Table) -> tuple[Table, Table]:
    return kernel.spectrum(samples.astype(np.float32), STEP, PERIODS, SPECTRAL_DAMPING)


def _by_fourier(samples: Table, target: Table, swell: Table) -> Table:
    """A rough match: each frequency is scaled by what its period lacks."""
    padded = 2 ** int(np.ceil(np.log2(2 * len(samples))))
    hertz = np.maximum(np.fft.rfftfreq(padded, STEP), 1e-9)
    band = 1 / np.sqrt((1 + (LOWEST_HZ / hertz) ** 8) * (1 + (hertz / HIGHEST_HZ) ** 8))
    for first in (True, *[False] * (FOURIER_PASSES - 1)):
        lack = np.interp(-np.log(hertz), np.log(PERIODS), target / np.abs(_peaks(samples)[0]))
        scaled = np.fft.rfft(samples, padded) * lack * (band if first else 1)
        samples = np.fft.irfft(scaled, padded)[: len(samples)] * np.minimum(swell / 0.1, 1)
    return samples


def _impulse_responses(length: int) -> Table:
    """For each period, what a sample adds to the pseudo-acceleration so many steps later."""
    omega, lag = 2 * np.pi / PERIODS[:, None], STEP * np.arange(length)
    damped = omega * np.sqrt(1 - SPECTRAL_DAMPING**2)
    responses = omega**2 / damped * np.exp(-SPECTRAL_DAMPING * omega * lag) * np.sin(damped * lag) * STEP
    return np.where(np.abs(responses) < 1e-15, 0, responses)  # far smaller numbers are slow to multiply


def _stillness(length: int) -> Table:
    """Rows that are nil if the ground does not wander. The last two are its final velocity and place.

    The others are its slowest waves, which no spectrum up to 6 s would hold in check.
    """
    along = np.linspace(0, 1, length)
    half_waves = np.arange(1, 2 * LOWEST_HZ * STEP * length)
    return np.vstack([np.cos(np.pi * half_waves[:, None] * along), np.ones(length), 1 - along])


def _with_wavelets(samples: Table, target: Table, swell: Table, responses: Table) -> Table:
    """Each pass adds the least that moves every peak towards its target, and the ground towards stillness."""
    count, root, still = len(PERIODS), np.sqrt(swell), _stillness(len(samples))
    rows = np.vstack([np.zeros((count, len(samples))), still * root])
    loose = np.arange(len(rows) - 2)
    peaks, when = _peaks(samples)
    best, least_misfit = samples, np.inf
    for _ in range(WAVELET_PASSES):
        for i, at in enumerate(when.astype(int)):
            rows[i, : at + 1], rows[i, at + 1 :] = responses[i, at::-1] * root[: at + 1], 0
        wanted = np.append(0.7 * peaks * (target / np.abs(peaks) - 1), -still @ samples)
        coupling = rows @ rows.T
        coupling[loose, loose] *= 1.02  # neighbouring rows are nearly the same
        samples = samples + root * (np.linalg.solve(coupling, wanted) @ rows)
        peaks, when = _peaks(samples)
        if (misfit := np.mean(np.log(np.abs(peaks) / target)[PERIODS > 0.15] ** 2)) < least_misfit:
            best, least_misfit = samples, misfit
    return best
