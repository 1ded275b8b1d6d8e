"""The failure mode: where the degrading shear strength first meets the envelope (Yoshikawa and Kobayashi)."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mechanics.equations import QUIET, Record, at_each, equation
from mechanics.piers.pushover import solvers
from mechanics.piers.pushover.envelope import Envelope, spent
from mechanics.piers.pushover.points import Point
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, TRUSS


@equation("m", "", "Shear margin", STATICS)
def shear_margin(V_uk: float, V: float) -> float:
    return V_uk / V


# A pier that has yielded keeps that much, so that its ductility agrees with its failure mode.
@equation("delta_u", "mm", "Ultimate displacement", ENVELOPE.assume())
def ultimate_displacement(delta_net: float, delta: float, delta_y: float) -> float:
    return delta_net if delta < delta_y else max(delta_net, delta_y)


@equation("mu_u", "", "Ductility of the pier", TRUSS.cite("eq. 2.2"))
def ultimate_ductility(delta_u: float, delta_y: float) -> float:
    return delta_u / delta_y


@dataclass(frozen=True)
class Failure:
    envelope: Envelope
    mode: str
    point: Point  # the crossing, or the flexural ultimate point where there is none
    closest: Point  # where the strength is least in proportion to the force
    margin: float
    strengths: NDArray[np.float64]  # at each point of the envelope

    @property
    def peak_force(self) -> float:
        return self.envelope.force_up_to(self.point)

    def capacity(self, record: Record = QUIET) -> tuple[float, float]:
        """The ultimate displacement and ductility, with no credit for the softness of a cracked web."""
        delta_y = self.envelope.yield_displacement
        delta_net = self.envelope.deformation.net(self.point, record)
        delta_u = record(ultimate_displacement, delta_net, self.point.displacement, delta_y)
        return delta_u, record(ultimate_ductility, delta_u, delta_y)


def classify(envelope: Envelope, strength: Callable[[float, Record], float]) -> Failure:
    """`strength` gives the shear strength at a ductility."""
    deformation, points, curvatures = envelope.deformation, envelope.points, envelope.curvatures
    strengths = at_each(strength, envelope.ductilities)

    def margin(curvature: float) -> float:
        point = deformation.at(curvature)
        V_uk = strength(envelope.ductility(point), QUIET)
        return shear_margin(V_uk, point.force) if point.force > 0 else math.inf

    def reserve(point: Point) -> float:
        return strength(envelope.ductility(point), QUIET) - point.force

    # The curves may touch between two points, so the least margin is refined before a crossing is sought.
    # No look at the points alone can spare that: the force may drop, or the displacement turn back, between.
    lowest = [points[i].state.curvature for i in _dips(strengths, envelope)]
    dips = [solvers.minimum(margin, *_around(curvatures, curvature)) for curvature in lowest]
    least = min(dips, key=margin)
    closest, least_margin = deformation.at(least), margin(least)
    if least_margin > 1:
        return Failure(envelope, "flexure", envelope.ultimate, closest, least_margin, strengths)

    broken = strengths <= envelope.forces
    after = min(points[broken.argmax()], closest) if broken.any() else closest
    before = points[max(bisect_left(curvatures, after.state.curvature) - 1, 0)]
    crossing = spent(deformation, before, after, reserve)
    mode = "shear" if envelope.ductility(crossing) < 1 else "flexure_shear"
    return Failure(envelope, mode, crossing, closest, least_margin, strengths)


def _dips(strengths: NDArray[np.float64], envelope: Envelope) -> list[int]:
    """The points at which the margin is lower than at both neighbours, and close to the lowest of all."""
    margins = [math.inf, *(strengths[1:] / envelope.forces[1:]).tolist(), math.inf]
    lowest = min(margins)
    near = lowest + 0.05 * abs(lowest)
    return [i for i in range(1, len(margins) - 1) if margins[i - 1] > margins[i] <= min(margins[i + 1], near)]


def _around(curvatures: list[float], best: float) -> tuple[float, float, float]:
    """A curvature between its neighbours. Limit points can all but coincide, and then count as one."""
    left = bisect_left(curvatures, best * (1 - 1e-5)) - 1
    right = min(bisect_right(curvatures, best * (1 + 1e-5)), len(curvatures) - 1)
    return curvatures[left], best, curvatures[right]
