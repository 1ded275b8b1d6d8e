"""The pushover envelope, from rest to the flexural ultimate point, as if shear could not fail."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mechanics.equations import AT_ONCE, Record, equation, headings
from mechanics.errors import CannotAnalyse
from mechanics.messages import piers as say
from mechanics.piers.column import Column
from mechanics.piers.pushover import solvers
from mechanics.piers.pushover.deformation import Deformation, net_displacement
from mechanics.piers.pushover.points import CURVATURE, DISPLACEMENT, FLEXURE, FORCE, SHEAR, Point, Points
from mechanics.registry.method import STATICS
from mechanics.registry.piers import BUCKLING, ENVELOPE, TRUSS


@equation("delta_y", "mm", "Idealised yield displacement", ENVELOPE.cite())
def yield_displacement(k_y: float, delta: float) -> float:
    return k_y * delta


@equation("n", "", "Axial load ratio", STATICS)
def axial_ratio(P: float, A_g: float, f_c: float) -> float:
    return P / (A_g * f_c)


@equation("k_b", "", "Restraint of the bars by a rectangular hoop", BUCKLING.cite())
def rectangle_restraint(s: float, d_b: float) -> float:
    return 40 if s / d_b <= 6 else 0


@equation("k_b", "", "Restraint of the bars by a circular hoop", BUCKLING.cite())
def circle_restraint(s: float, d_b: float) -> float:
    return 150 if s / d_b <= 6 else 0


# Tension is given no credit: the formula comes from columns in compression.
@equation("delta_bb", "mm", "Displacement at which the bars buckle", BUCKLING.cite())
def buckling_displacement(
    H: float, k_b: float, rho_s: float, f_yt: float, d_b: float, f_c: float, h: float, n: float, a: float
) -> float:
    return 0.0325 * (1 + k_b * rho_s * f_yt * d_b / (f_c * h)) * (1 - max(n, 0)) * (1 + a / (10 * h)) * H


@equation("mu", "", "Ductility at this point", TRUSS.cite("section 2"))
def ductility(delta: float, delta_y: float) -> float:
    return delta / delta_y


@equation("V_P", "N", "Force lost to P-delta", STATICS)
def p_delta_loss(P: float, delta: float, H: float) -> float:
    return P * delta / H


@dataclass(frozen=True)
class Envelope:
    deformation: Deformation
    points: Points
    yield_displacement: float
    ultimate_limit: str

    @cached_property
    def ultimate(self) -> Point:
        return self.points[-1]

    @cached_property
    def curvatures(self) -> list[float]:
        curvatures: list[float] = self.points.table[:, CURVATURE].tolist()
        return curvatures

    @cached_property
    def forces(self) -> NDArray[np.float64]:
        return self.points.table[:, FORCE]

    @cached_property
    def ductilities(self) -> NDArray[np.float64]:
        return self.points.table[:, DISPLACEMENT] / self.yield_displacement

    @cached_property
    def peak(self) -> Point:
        return self.points[self.forces.argmax()]

    @property
    def peak_force(self) -> float:
        return self.peak.force

    def ductility(self, point: Point) -> float:
        return ductility(point.displacement, self.yield_displacement)

    def at_bar_strain(self, strain: float) -> Point | None:
        """Where the outermost bar is stretched so far. None if the envelope ends first."""

        def reserve(point: Point) -> float:
            return strain - self.deformation.curve.bar_strain(point.state)

        for before, after in pairwise(self.points):
            if reserve(after) <= 0:
                return spent(self.deformation, before, after, reserve)
        return None

    def at_force(self, force: float) -> Point:
        """Where it first reaches that force, or else its peak."""
        if force >= self.peak_force:
            return self.peak
        after = int((self.forces >= force).argmax())
        return spent(
            self.deformation, self.points[after - 1], self.points[after], lambda point: force - point.force
        )

    def force_up_to(self, point: Point) -> float:
        passed = bisect_right(self.curvatures, point.state.curvature)
        return max(float(self.forces[:passed].max()), point.force)

    def up_to(self, net: float) -> tuple[float, float]:
        """The ductility at a displacement without what cracking adds, and the largest force up to there.

        That force is no less than the idealised yield force. Both stay as they are beyond the last point.
        """
        displacements, ductilities, forces = self._furthest
        return float(np.interp(net, displacements, ductilities)), float(np.interp(net, displacements, forces))

    @cached_property
    def _furthest(self) -> NDArray[np.float64]:
        member, table = self.deformation, self.points.table
        net = AT_ONCE(net_displacement, member.height, member.shear_span, table[:, FLEXURE], table[:, SHEAR])
        at_yield = member.curve.yield_ratio * member.curve.first_yield.moment / member.shear_span
        return np.maximum.accumulate([net, self.ductilities, np.maximum(self.forces, at_yield)], axis=1)

    def write_down(self, point: Point, record: Record) -> float:
        """Record how a point of the envelope comes about, and return its ductility."""
        return record(
            ductility, self.deformation.point(point.state, record).displacement, self.yield_displacement
        )


def push(column: Column, deformation: Deformation, corners: Iterable[float], record: Record) -> Envelope:
    """`corners` are the ductilities at which a shear strength changes slope. Each gets a point of its own."""
    pier, curve = column.pier, deformation.curve
    delta_bb = _buckling(column, record)
    record.begin(headings.FIRST_YIELD)
    first_yield = deformation.point(curve.first_yield, record)
    delta_y = record(yield_displacement, curve.yield_ratio, first_yield.displacement)
    if p_delta_loss(pier.axial_load, first_yield.displacement, pier.height) >= first_yield.force:
        raise CannotAnalyse(say.UNSTABLE())
    if record.writes:
        record.begin(headings.NOMINAL_MOMENT)
        deformation.nominal_ratios(record)

    points, limit = deformation.points(), curve.ultimate_limit
    delta_f, delta_s = points.table[:, FLEXURE], points.table[:, SHEAR]
    buckled = AT_ONCE(net_displacement, pier.height, column.shear_span, delta_f, delta_s) >= delta_bb
    if buckled.any():
        i, limit = int(buckled.argmax()), "bar_buckling"
        last = spent(deformation, points[i - 1], points[i], lambda point: delta_bb - deformation.net(point))
        points = points.before(i).with_added([last])
    furthest = np.maximum.accumulate(points.table[:, DISPLACEMENT]).tolist()
    wanted = [(bisect_left(furthest, mu * delta_y), mu * delta_y) for mu in corners]
    found = [_at_displacement(deformation, points[i - 1], points[i], x) for i, x in wanted if i < len(points)]
    return Envelope(deformation, points.with_added(found), delta_y, limit)


def spent(deformation: Deformation, before: Point, after: Point, reserve: Callable[[Point], float]) -> Point:
    """The exact point between two others at which `reserve` runs out."""
    low, high = before.state.curvature, after.state.curvature
    return deformation.at(solvers.root(lambda phi: reserve(deformation.at(phi)), low, high))


def _at_displacement(deformation: Deformation, before: Point, after: Point, displacement: float) -> Point:
    return spent(deformation, before, after, lambda point: displacement - point.displacement)


def _buckling(column: Column, record: Record) -> float:
    pier, section, a = column.pier, column.section, column.shear_span
    n = record(axial_ratio, pier.axial_load, section.gross_area, pier.fc)
    if n >= 1:
        raise CannotAnalyse(say.NO_DRIFT_CAPACITY(axial_ratio=n))
    hoops = pier.hoops
    if hoops and column.bars_held:
        restraint = circle_restraint if section.outline.round else rectangle_restraint
        k_b, f_yt = record(restraint, hoops.spacing, pier.bar_diameter), hoops.fyt
    else:
        k_b = f_yt = record.value(
            "k_b", 0.0, "", "Restraint of the bars: there are no hoops", BUCKLING.cite()
        )
    rho_s = section.confinement.volume_ratio
    return record(
        buckling_displacement, pier.height, k_b, rho_s, f_yt, pier.bar_diameter, pier.fc, pier.depth, n, a
    )
