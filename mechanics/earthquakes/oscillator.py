"""A mass on a yielding spring, with peak-oriented hysteresis and P-delta, in N, mm and seconds."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mechanics.earthquakes import kernel
from mechanics.earthquakes.ground import GroundMotion, Suite
from mechanics.earthquakes.kernel import LANES, Samples, Table

GRAVITY = 9806.65  # mm/s²
MM_PER_CM = 10.0
STEPS_IN_PERIOD = 100
SETTLING = 20.0  # s of stillness, after which the displacement is the residual one
NO_TRACE = np.empty((0, 2))


class Trace(NamedTuple):
    """Of the yielding spring alone."""

    times: Table
    displacements: Table
    forces: Table


class Response(NamedTuple):
    """Of the yielding spring alone, for each motion."""

    peaks: Table
    residuals: Table
    overturned: int  # how many motions were stopped, with no true peak


@dataclass(frozen=True)
class Oscillator:
    weight: float
    displacements: Table  # of the envelope, from first yield on. It is flat after the last
    forces: Table
    yield_displacement: float
    alpha: float  # the exponent by which unloading softens
    p_delta: float  # N/mm
    springs: float  # mm/N: the flexibility of elastic springs in series
    damping: float

    @cached_property
    def mass(self) -> float:
        return self.weight / GRAVITY

    @cached_property
    def _corners(self) -> Table:
        """Rows of the whole displacement, where it rises, the force, and the yielding spring's part."""
        whole = self.displacements + self.forces * self.springs
        rises = whole > np.maximum.accumulate([0, *whole[:-1]])
        return np.array([whole, self.forces, self.displacements])[:, rises]

    @cached_property
    def _envelope(self) -> Table:
        return np.ascontiguousarray([self._corners[0], self._corners[1] / self.mass])

    @property
    def _rule(self) -> tuple[float, float, float]:
        return self.yield_displacement, self.alpha, self.springs * self.mass

    @cached_property
    def period(self) -> float:
        return 2 * math.pi * math.sqrt(self.mass * self._corners[0, 0] / self._corners[1, 0])

    @cached_property
    def overturning(self) -> float:
        """The whole displacement at which P-delta takes all its strength, or else one past all meaning."""
        beyond_meaning = 1000 * float(self._corners[0, -1])
        return (
            min(float(self.forces.max()) / self.p_delta, beyond_meaning) if self.p_delta else beyond_meaning
        )

    def whole_at(self, own: float) -> float:
        """The displacement with the springs', where the yielding spring's is first this."""
        _, forces, owns = self._corners
        return own + self.springs * float(np.interp(own, [0, *np.maximum.accumulate(owns)], [0, *forces]))

    def own_at(self, whole: Table) -> Table:
        return whole - self.springs * np.interp(whole, [0, *self._corners[0]], [0, *self._corners[1]])

    def follow(self, path: Table) -> Table:
        """The force along a path of whole displacements."""
        return kernel.follow(path, self._envelope, *self._rule) * self.mass

    def respond(self, suite: Suite, scale: float = 1.0) -> Response:
        peaks, residuals = np.zeros((2, len(suite.motions)))
        scales = np.full(LANES, scale * MM_PER_CM, np.float32)
        for places, step, ground in suite.packs:
            timing = step, self._parts(step, STEPS_IN_PERIOD), round(SETTLING / step)
            peak, last, force = self._shake(ground, scales, timing, self.overturning, NO_TRACE)[
                :, : len(places)
            ]
            peaks[places], residuals[places] = peak, last - force * self.mass * self.springs
        return Response(self.own_at(peaks), residuals, int((peaks >= 0.9999 * self.overturning).sum()))

    def trace(self, motion: GroundMotion, scale: float = 1.0) -> Trace:
        step, stillness = motion.step, round(SETTLING / 4 / motion.step)
        scales, found = (
            np.full(LANES, scale * MM_PER_CM, np.float32),
            np.empty((len(motion.samples) + stillness, 2)),
        )
        timing = step, self._parts(step, STEPS_IN_PERIOD), stillness
        self._shake(motion.samples.reshape(-1, 1), scales, timing, self.overturning, found)
        forces = found[:, 1] * self.mass
        return Trace(
            step * np.arange(len(found), dtype=np.float64), found[:, 0] - forces * self.springs, forces
        )

    def peaks_under(self, motion: GroundMotion, scales: Table, stop_at: float) -> Table:
        """Whole displacements, under a scale for each lane. A search needs them only to some 0.3 %."""
        timing = (
            motion.step,
            self._parts(motion.step, STEPS_IN_PERIOD / 2),
            math.ceil(2 * self.period / motion.step),
        )
        ground, lanes = motion.samples.reshape(-1, 1), (scales * MM_PER_CM).astype(np.float32)
        return self._shake(ground, lanes, timing, min(stop_at, self.overturning), NO_TRACE)[0]

    def _parts(self, step: float, in_period: float) -> int:
        """A spring far stiffer than the record is fine only follows the ground, and needs fewer."""
        periods = step / self.period
        return math.ceil(min(in_period * periods, max(20, 10 * periods)))

    def _shake(
        self, ground: Samples, scales: Samples, timing: tuple[float, int, int], stop_at: float, trace: Table
    ) -> Table:
        system = 4 * math.pi * self.damping / self.period, self.p_delta / self.mass, stop_at
        return kernel.shake(ground, scales, timing, self._envelope, self._rule, system, trace)
