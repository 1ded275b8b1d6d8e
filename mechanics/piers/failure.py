"""The failure mode: where the degrading shear strength first meets the envelope (Yoshikawa and Kobayashi)."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from mechanics.equations import QUIET, Record, equation
from mechanics.piers import search
from mechanics.piers.deformation import Point
from mechanics.piers.envelope import Envelope, first_point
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

    @property
    def peak_force(self) -> float:
        return max(p.force for p in [*self.envelope.points, self.point] if p.state <= self.point.state)

    def capacity(self, record: Record = QUIET) -> tuple[float, float]:
        """The ultimate displacement and ductility, with no credit for the softness of a cracked web."""
        delta_y = self.envelope.yield_displacement
        delta_net = self.envelope.deformation.net(self.point, record)
        delta_u = record(ultimate_displacement, delta_net, self.point.displacement, delta_y)
        return delta_u, record(ultimate_ductility, delta_u, delta_y)


def classify(envelope: Envelope, strength: Callable[[float], float]) -> Failure:
    """`strength` gives the shear strength at a ductility."""
    deformation, points = envelope.deformation, envelope.points

    def margin(point: Point) -> float:
        return shear_margin(strength(envelope.ductility(point)), point.force) if point.force > 0 else math.inf

    # The curves may touch between two points, so the least margin is refined before a crossing is sought.
    index = min(range(len(points)), key=lambda i: margin(points[i]))
    around = (points[i].state.curvature for i in (index - 1, index, min(index + 1, len(points) - 1)))
    refined = deformation.at(search.minimum(lambda phi: margin(deformation.at(phi)), *around))
    closest = min(points[index], refined, key=margin)

    crossing = first_point(
        deformation,
        sorted([*points, closest]),
        lambda point: strength(envelope.ductility(point)) - point.force,
    )
    if crossing is None:
        return Failure(envelope, "flexure", envelope.ultimate, closest, margin(closest))
    mode = "shear" if envelope.ductility(crossing) < 1 else "flexure_shear"
    return Failure(envelope, mode, crossing, closest, margin(closest))
