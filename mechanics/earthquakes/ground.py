"""A ground motion as samples, within the limits that keep its analysis short."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from mechanics import causes
from mechanics.earthquakes import flaws, kernel
from mechanics.earthquakes.kernel import LANES, Samples, Table
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase

MOST_MOTIONS, MOST_SAMPLES, MOST_IN_ALL = 100, 120_000, 2_000_000
SHORTEST_STEP, LONGEST_STEP, LONGEST_RECORD = 0.0005, 0.05, 1200.0  # s
WEAKEST, STRONGEST = 0.01, 10_000.0  # cm/s²
LONGEST_NAME = 200
SPECTRAL_DAMPING = 0.05
PLOTTED_PERIODS = np.geomspace(0.1, 5, 36)
KEYS = ("name", "step_s", "acceleration_cm_s2")


@dataclass(frozen=True, eq=False)
class GroundMotion:
    name: str
    step: float  # s
    samples: Samples  # cm/s²

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(
            repr(float(self.step)).encode() + self.samples.astype("<f4").tobytes()
        ).hexdigest()

    @cached_property
    def pga(self) -> float:
        return float(np.abs(self.samples).max())

    @cached_property
    def ends_in_strong_motion(self) -> bool:
        last_second = self.samples[-max(round(1 / self.step), 1) :]
        return float(np.abs(last_second).max()) > 0.4 * self.pga

    @cached_property
    def has_offset(self) -> bool:
        return flaws.has_offset(self.samples)

    @cached_property
    def has_spike(self) -> bool:
        return flaws.has_spike(self.samples, self.step)

    def spectrum(self, periods: Table) -> Table:
        """Pseudo-accelerations at 5 % damping, with the free swing after the last sample."""
        stillness = np.zeros(round(periods.max() / self.step) + 1, np.float32)
        peaks, _ = kernel.spectrum(
            np.concatenate([self.samples, stillness]), self.step, periods, SPECTRAL_DAMPING
        )
        return np.abs(peaks)

    def scaled(self, factor: float) -> "GroundMotion":
        """Raises InvalidInput."""
        return checked(self.name, self.step, self.samples.astype(float) * factor)


def checked(name: str, step: float, samples: Table) -> GroundMotion:
    """Raises InvalidInput."""

    def refusal(message: Phrase, given: object, allowed: str) -> InvalidInput:
        return InvalidInput([Problem(message, "motions", given, allowed, member=name)])

    if not SHORTEST_STEP <= step <= LONGEST_STEP:
        raise refusal(
            Phrase("step_out_of_range", "The time step is out of range."),
            step,
            f"{SHORTEST_STEP} to {LONGEST_STEP} s",
        )
    if not 10 <= len(samples) <= MOST_SAMPLES:
        raise refusal(causes.SAMPLE_COUNT, len(samples), f"10 to {MOST_SAMPLES:,}")
    if len(samples) * step > LONGEST_RECORD:
        raise refusal(
            Phrase("record_too_long", "The record is too long."),
            round(len(samples) * step),
            f"at most {LONGEST_RECORD:g} s",
        )
    peak = float(np.abs(samples).max())
    if not WEAKEST <= peak <= STRONGEST:
        allowed = f"{WEAKEST:g} to {STRONGEST:,g} cm/s²"
        raise refusal(
            Phrase("peak_out_of_range", "The peak acceleration is out of range. Check its unit and scale."),
            float(f"{peak:.4g}"),
            allowed,
        )
    return GroundMotion(name, step, np.asarray(samples, np.float32))


def from_plain(given: object) -> GroundMotion:
    """Raises InvalidInput."""
    if isinstance(given, GroundMotion):
        return given
    if isinstance(given, Mapping) and set(given) == set(KEYS):
        name, step, samples = (given[key] for key in KEYS)
        is_named = isinstance(name, str) and name.isprintable() and 0 < len(name) <= LONGEST_NAME
        if (
            is_named
            and _is_number(step)
            and isinstance(samples, list | tuple | np.ndarray)
            and all(map(_is_number, samples))
        ):
            return checked(name, float(step), np.array(samples, float))
    raise InvalidInput(
        [
            Problem(
                Phrase("not_a_record", "Not a ground motion."),
                "motions",
                allowed=f"an object with {', '.join(KEYS)}",
            )
        ]
    )


def _is_number(value: Any) -> bool:
    is_real = isinstance(value, int | float | np.floating) and not isinstance(value, bool)
    return is_real and bool(abs(value) < 1e30)


def check_amount(lengths: Sequence[int]) -> None:
    """Raises InvalidInput."""
    if len(lengths) > MOST_MOTIONS or sum(lengths) > MOST_IN_ALL:
        allowed = f"at most {MOST_MOTIONS} records, with {MOST_IN_ALL:,} samples in all"
        raise InvalidInput(
            [Problem(Phrase("too_many_records", "Too many records."), "motions", allowed=allowed)]
        )


class Pack(NamedTuple):
    """Motions of one step, side by side for the kernel's lanes."""

    places: list[int]  # in the suite
    step: float
    ground: Samples


@dataclass(frozen=True, eq=False)
class Suite:
    motions: tuple[GroundMotion, ...]

    @cached_property
    def packs(self) -> list[Pack]:
        return list(self._packs())

    @cached_property
    def plotted_spectra(self) -> Table:
        return np.array([motion.spectrum(PLOTTED_PERIODS) for motion in self.motions])

    @cached_property
    def originals(self) -> list[int]:
        """For each motion, the place of the first of which it is a copy, or else its own."""
        return flaws.originals([(motion.samples, motion.step) for motion in self.motions])

    def _packs(self) -> Iterator[Pack]:
        """Like lengths go together, as a pack lasts as long as its longest."""
        motions = self.motions
        order = sorted(range(len(motions)), key=lambda i: (motions[i].step, -len(motions[i].samples)))
        for step, alike in groupby(order, key=lambda i: motions[i].step):
            places = list(alike)
            for start in range(0, len(places), LANES):
                chosen = places[start : start + LANES]
                ground = np.zeros((len(motions[chosen[0]].samples), LANES), np.float32)
                for lane, i in enumerate(chosen):
                    ground[: len(motions[i].samples), lane] = motions[i].samples
                yield Pack(chosen, step, ground)


@lru_cache(2)
def suite_of(motions: tuple[GroundMotion, ...]) -> Suite:
    """The same records shake one pier after another, and are packed once."""
    return Suite(motions)
