"""The failure mode: where the degrading shear strength first meets the envelope (Yoshikawa and Kobayashi)."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mechanics.equations import QUIET, Record, at_each, equation
from mechanics.piers import search
from mechanics.piers.deformation import Point
from mechanics.piers.envelope import Envelope, ductility, spent
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, TRUSS

SAME_POINT = 1e-5  # limit points can all but coincide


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
        passed = bisect_right(self.envelope.curvatures, self.point.state.curvature)
        return max(float(self.envelope.peaks_so_far[passed - 1]), self.point.force)

    def capacity(self, record: Record = QUIET) -> tuple[float, float]:
        """The ultimate displacement and ductility, with no credit for the softness of a cracked web."""
        delta_y = self.envelope.yield_displacement
        delta_net = self.envelope.deformation.net(self.point, record)
        delta_u = record(ultimate_displacement, delta_net, self.point.displacement, delta_y)
        return delta_u, record(ultimate_ductility, delta_u, delta_y)


def classify(envelope: Envelope, strength: Callable[[float, Record], float]) -> Failure:
    """`strength` gives the shear strength at a ductility."""
    deformation, points, curvatures = envelope.deformation, envelope.points, envelope.curvatures
    delta_y, strengths = envelope.yield_displacement, at_each(strength, envelope.ductilities)

    def margin(curvature: float) -> float:
        point = deformation.at(curvature)
        V_uk = strength(ductility(point.displacement, delta_y), QUIET)
        return shear_margin(V_uk, point.force) if point.force > 0 else math.inf

    def reserve(point: Point) -> float:
        return strength(ductility(point.displacement, delta_y), QUIET) - point.force

    # The curves may touch between two points, so the least margin is refined before a crossing is sought.
    least = _least(envelope, strengths, margin)
    closest, least_margin = deformation.at(least), margin(least)
    if least_margin > 1:
        return Failure(envelope, "flexure", envelope.ultimate, closest, least_margin, strengths)

    broken = strengths <= envelope.forces
    after = min(points[broken.argmax()], closest) if broken.any() else closest
    before = points[max(bisect_left(curvatures, after.state.curvature) - 1, 0)]
    crossing = spent(deformation, before, after, reserve)
    mode = "shear" if envelope.ductility(crossing) < 1 else "flexure_shear"
    return Failure(envelope, mode, crossing, closest, least_margin, strengths)


def _least(envelope: Envelope, strengths: NDArray[np.float64], margin: Callable[[float], float]) -> float:
    """The curvature of least margin. Every peak of the force and every corner of a strength is a point."""
    curvatures = envelope.curvatures
    index = 1 + int((strengths[1:] / envelope.forces[1:]).argmin())
    best = curvatures[index]
    first = bisect_left(curvatures, best * (1 - SAME_POINT)) - 1
    last = min(bisect_right(curvatures, best * (1 + SAME_POINT)), len(curvatures) - 1)
    forces, near = envelope.forces[first : last + 1].tolist(), strengths[first : last + 1].tolist()
    if forces[index - first] == max(forces) and near[index - first] == min(near):
        return best  # nothing between the points can be worse
    return search.minimum(margin, curvatures[first], best, curvatures[last])
