"""What the rest of the calculation needs to know of a cross-section, whatever its shape.

x runs across the load and y along it, from the centre. Positive y is the compression side.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from mechanics.equations import Record, equation, titles
from mechanics.equations.functions import pi
from mechanics.members.pier_values import Hoops, PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, SECTION
from mechanics.sections.kernel import Patch
from mechanics.sections.mesh import Mesh, merged, mesh_of


@equation("A_h", "mm²", "Area of one hoop leg", STATICS)
def leg_area(d_h: float) -> float:
    return pi * d_h**2 / 4


@equation("A_v", "mm²", "Area of the hoop legs along the load", STATICS)
def area_along_load(n_x: float, A_h: float) -> float:
    return n_x * A_h


@equation("n_q", "", "Rows of bars, counted as full ones", STATICS)
def full_rows(n_r: float, q_r: float) -> float:
    return 1 + (n_r - 1) * q_r


@equation("e_r", "mm", "From the first row to the centroid of all", STATICS)
def row_offset(n_r: float, q_r: float, s_r: float, n_q: float) -> float:
    return q_r * s_r * n_r * (n_r - 1) / (2 * n_q)


# A thick wall round a small void acts as a solid. Nothing holds the inner face of a thin one.
@equation("k_e", "", "The same, in a hollow section", SECTION.assume())
def hollow_effectiveness(k_e: float, k_w: float) -> float:
    return k_w * k_e


@equation("k_w", "", "Share of the confinement that the void leaves", SECTION.assume())
def solidity(b: float, h: float, t_w: float) -> float:
    return max(1 - ((max(b, h) - 2 * t_w) / t_w) ** 2, 0)


@equation("A_st", "mm²", "Area of all main bars", STATICS)
def ring_steel(n_q: float, n_b: float, d_b: float) -> float:
    return n_q * n_b * pi * d_b**2 / 4


@equation("rho_w", "", "Web ratio of the hoops", STATICS)
def web_ratio(A_v: float, b_w: float, s: float) -> float:
    return A_v / (b_w * s)


@equation("A_w", "mm²", "Area of the cracked web", ENVELOPE.cite())
def web_area(b_w: float, d: float) -> float:
    return b_w * d


class Bar(NamedTuple):
    x: float
    y: float
    diameter: float
    share: float = 1.0  # below 1 in a row that has a bar at only some of its places
    fy: float = 0.0  # where it is not the pier's
    embedded: bool = True

    @property
    def area(self) -> float:
        return self.share * pi * self.diameter**2 / 4


class Outline(NamedTuple):
    """A rectangle centred on the section. If it is round, its two shorter sides are half circles."""

    width: float
    depth: float
    round: bool

    def patches(self, sign: float = 1.0) -> list[Patch]:
        top, radius = self.depth / 2, min(self.width, self.depth) / 2
        if not self.round:
            return [Patch(-top, top, self.width, sign=sign)]
        if self.depth <= self.width:
            middle = [Patch(-top, top, self.width - self.depth, sign=sign)] if self.depth < self.width else []
            return [Patch(-top, top, radius=radius, sign=sign), *middle]
        centre = top - radius
        return [
            Patch(-top, -centre, radius=radius, centre=-centre, sign=sign),
            Patch(-centre, centre, self.width, sign=sign),
            Patch(centre, top, radius=radius, centre=centre, sign=sign),
        ]

    @property
    def area(self) -> float:
        return self.width * self.depth - (1 - pi / 4) * min(self.width, self.depth) ** 2 * self.round

    @property
    def perimeter(self) -> float:
        return 2 * (self.width + self.depth) - (4 - pi) * min(self.width, self.depth) * self.round


@dataclass(frozen=True)
class Web:
    """The rectangle that the shear formulas see, with its tension steel."""

    width: float
    effective_depth: float
    tension_steel: float
    tension_half: float  # all the bars on the tension side of the centroid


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
    void: Outline | None
    bars: tuple[Bar, ...]
    tie_positions: tuple[tuple[float, ...], tuple[float, ...]]  # x of inner legs along the load, y of others
    gross_area: float
    inertia: float
    shear_area: float
    steel_area: float
    web: Web
    confinement: Confinement

    @property
    def is_disc(self) -> bool:
        return self.outline.round and self.outline.width == self.outline.depth and not self.void

    @property
    def likeness_to_disc(self) -> float:
        """1 for a solid circle. It falls to 0 as straight sides or a void appear."""
        if not self.outline.round:
            return 0.0
        short, long = sorted(self.outline[:2])
        solid = solidity(short, long, (short - self.void.width) / 2) if self.void else 1.0
        return solid * max(1 - 4 * (long - short) / short, 0)

    @cached_property
    def bar_pitch(self) -> float:
        """From the bar in the middle of the tension side to its nearest neighbour."""
        lowest = min(bar.y for bar in self.bars)
        bar = min((bar for bar in self.bars if bar.y < lowest + bar.diameter), key=lambda bar: abs(bar.x))
        return min(math.dist(bar[:2], other[:2]) for other in self.bars if other is not bar)

    @property
    def web_gross_area(self) -> float:
        """The flanges of a hollow section carry no shear."""
        return min(self.web.width * self.outline.depth, self.gross_area) if self.void else self.gross_area

    @property
    def hoop_factor(self) -> float:
        return pi / 4 if self.outline.round else 1.0

    @property
    def hoop_inset(self) -> float:
        return (self.outline.depth - self.core.depth) / 2

    @cached_property
    def clear_lanes(self) -> tuple["Lanes", "Lanes"]:
        """For holes along the load, from x to x. Then for those across it, from y to y."""
        width, depth, _ = self.outline
        return (
            _lanes([(bar.x, bar.y, bar.diameter) for bar in self.bars], width / 2),
            _lanes([(bar.y, bar.x, bar.diameter) for bar in self.bars], depth / 2),
        )

    @cached_property
    def shells(self) -> dict[object, "Section"]:
        """A search keeps here the sections that it has drawn round this one."""
        return {}

    @cached_property
    def layers(self) -> list[tuple[float, float, float, bool]]:
        return merged([(bar.y, bar.area, bar.fy, bar.embedded) for bar in self.bars])

    def with_layers(self, layers: list[tuple[float, float, float, bool]]) -> "Section":
        """For a search that has them already, and so spares a pass over hundreds of bars."""
        self.__dict__["layers"] = layers
        return self

    @cached_property
    def mesh(self) -> Mesh:
        return self._mesh(self.outline.patches() + self.core.patches(sign=-1), self.core)

    @cached_property
    def wrapped_mesh(self) -> Mesh:
        """Where something outside confines it, the whole section is core."""
        return self._mesh([], self.outline)

    def _mesh(self, cover: list[Patch], core: Outline) -> Mesh:
        return mesh_of(
            cover=cover,
            core=core.patches() + (self.void.patches(sign=-1) if self.void else []),
            layers=self.layers,
        )

    def write_down_for_shear(self, record: Record) -> None:
        what = "the webs alone" if self.void else "all of it"
        record.value("A_e", self.web_gross_area, "mm²", titles.SHEAR_AREA, STATICS, what=what)
        record.value("c_h", self.hoop_inset, "mm", "Cover to the hoop's centre line", STATICS)
        record.value(
            "k_h", self.hoop_factor, "", "Share of a hoop's pull along the load: π/4 if curved", STATICS
        )


@dataclass(frozen=True, eq=False)  # told apart by identity, which is quick to look up
class Lanes:
    """The gaps through which a hole can be drilled."""

    straight: list[tuple[float, float]]  # that miss every bar
    at_face: list[tuple[float, float]]  # between the outer bars of one face


def _lanes(bars: list[tuple[float, float, float]], face: float) -> Lanes:
    """Each bar has its place across the hole, its place along it, and its diameter."""
    outermost = min(along for _, along, _ in bars)
    at_face = [(across, diameter) for across, along, diameter in bars if along < outermost + diameter]
    return Lanes(
        _between([(across, diameter) for across, _, diameter in bars], face), _between(at_face, face)
    )


def _between(bars: list[tuple[float, float]], face: float) -> list[tuple[float, float]]:
    """The gaps between bars, by their centres and diameters. The cover is none, but all beyond it is one."""
    edges = sorted((centre - diameter / 2, centre + diameter / 2) for centre, diameter in bars)
    gaps, reached = [(-math.inf, -face)], edges[0][1]
    for low, high in edges:
        if low > reached:
            gaps.append((reached, low))
        reached = max(reached, high)
    return [*gaps, (face, math.inf)]


def hoop_areas(hoops: Hoops, record: Record) -> tuple[float, float]:
    """The area of one leg, and of all the legs along the load."""
    A_h = record(leg_area, hoops.diameter)
    return A_h, record(area_along_load, hoops.legs, A_h)


def cracked_web(A_v: float, web: Web, s: float, record: Record) -> tuple[float, float]:
    return record(web_ratio, A_v, web.width, s), record(web_area, web.width, web.effective_depth)


def rows_of(pier: PierValues, record: Record) -> tuple[float, float]:
    """The rows as a number of full ones, and how far their centroid lies inside the first."""
    if pier.bar_rows == 1:
        return record.restate("n_q", 1, "", "Rows of bars"), record.restate(
            "e_r", 0, "mm", "Offset of inner rows: none"
        )
    q_r = record.restate("q_r", pier.inner_row_share, "", "Share of bars in inner rows")
    n_q = record(full_rows, pier.bar_rows, q_r)
    return n_q, record(row_offset, pier.bar_rows, q_r, pier.row_spacing, n_q)


def tension_half(bars: Iterable[Bar]) -> float:
    return sum(bar.area for bar in bars if bar.y < -1e-6)


def less_the_void(k_e: float, pier: PierValues, record: Record) -> float:
    if pier.wall is None:
        return k_e
    record.assume("A hollow section is confined only as far as its void is narrower than its wall.")
    b = record.restate("b", pier.width, "mm", "Width")
    return record(hollow_effectiveness, k_e, record(solidity, b, pier.depth, pier.wall))


def spread(number: int, reach: float) -> list[float]:
    """The inner ones of `number` points spaced evenly from -reach to reach."""
    return [reach * (2 * i / (number - 1) - 1) for i in range(1, number - 1)]
