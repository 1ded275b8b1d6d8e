"""What the rest of the calculation needs to know of a cross-section, whatever its shape.

x runs across the load and y along it, from the centre. Positive y is the compression side.
"""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.equations.functions import pi
from mechanics.members.pier_values import Hoops
from mechanics.registry.method import STATICS
from mechanics.sections.kernel import Patch


@equation("A_h", "mm²", "Area of one hoop leg", STATICS)
def leg_area(d_h: float) -> float:
    return pi * d_h**2 / 4


@equation("A_v", "mm²", "Area of the hoop legs along the load", STATICS)
def area_along_load(n_x: float, A_h: float) -> float:
    return n_x * A_h


class Bar(NamedTuple):
    x: float
    y: float
    diameter: float


class Outline(NamedTuple):
    """A rectangle centred on the section. If it is round, its two shorter sides are half circles."""

    width: float
    depth: float
    round: bool

    def patches(self, sign: float = 1.0) -> list[Patch]:
        top, radius = self.depth / 2, min(self.width, self.depth) / 2
        if not self.round:
            return [Patch(-top, top, self.width, sign=sign)]
        return [Patch(-top, top, radius=radius, sign=sign)]


@dataclass(frozen=True)
class Web:
    """The rectangle that the shear formulas see, with its tension steel."""

    width: float
    effective_depth: float
    tension_steel: float


@dataclass(frozen=True)
class Confinement:
    """The hoops as they act on this section. All is zero where there are none."""

    area_along_load: float = 0.0
    volume_ratio: float = 0.0
    effectiveness: float = 0.0
    web_ratio: float = 0.0
    web_area: float = 0.0


@dataclass(frozen=True)
class Section:
    outline: Outline
    core: Outline
    bars: tuple[Bar, ...]
    tie_positions: tuple[tuple[float, ...], tuple[float, ...]]  # x of inner legs along the load, y of others
    gross_area: float
    inertia: float
    shear_area: float
    steel_area: float
    web: Web
    confinement: Confinement


def hoop_areas(hoops: Hoops, record: Record) -> tuple[float, float]:
    """The area of one leg, and of all the legs along the load."""
    A_h = record(leg_area, hoops.diameter)
    return A_h, record(area_along_load, hoops.legs, A_h)


def spread(number: int, reach: float) -> list[float]:
    """The inner ones of `number` points spaced evenly from -reach to reach."""
    return [reach * (2 * i / (number - 1) - 1) for i in range(1, number - 1)]
