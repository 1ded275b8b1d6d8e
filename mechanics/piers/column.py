"""A pier as the analysis sees it. Whatever strengthens a pier does so by changing this."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from mechanics.equations import Record, equation, headings, titles
from mechanics.materials import concrete
from mechanics.materials.concrete import Concrete
from mechanics.members.pier_values import PierValues
from mechanics.piers import inputs
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TRUSS
from mechanics.sections import circle, oval, rectangle
from mechanics.sections.section import Section
from mechanics.shear.span import ShearSpan, Strength

SHAPES = {
    "rectangular": rectangle.build,
    "hollow_rectangular": rectangle.build,
    "circular": circle.build,
    "hollow_circular": circle.build,
    "oval": oval.build,
}
WITHOUT_HOOPS = (
    ("d_h", "mm", "Hoop diameter"),
    ("f_yt", "MPa", "Hoop strength"),
    ("rho_s", "", "Volume ratio of the hoops"),
    ("rho_w", "", "Web ratio of the hoops"),
    ("k_e", "", "Effectiveness of the confinement"),
)


@equation("a", "mm", "Shear span of a cantilever", TRUSS.cite("appendix"))
def cantilever_span(H: float) -> float:
    return H


# The appendix prints M = alpha V L with alpha = 2. Statics makes alpha a divisor.
@equation("a", "mm", "Shear span of a pier fixed at both ends", TRUSS.cite("appendix"))
def fixed_span(H: float) -> float:
    return H / 2


class OtherHoops(Protocol):
    """Shear reinforcement besides the section's hoops. Its share is not lost with cycling."""

    def share(self, span: ShearSpan, strength: Strength, record: Record) -> float: ...


class Joint(NamedTuple):
    """Factors for a section that is not cast in one piece."""

    shear: float
    moment: float  # on that which resists, and not on that which drives shear
    displacement: float


@dataclass(frozen=True)
class Above:
    """The column above its base, where that differs from the base."""

    section_at: Callable[[float], Section]  # a height
    concrete: Concrete
    weak_at: float | None = None  # the height at which bars that only the base has stop
    added_moment: float = 0.0  # at the cut-off


@dataclass(frozen=True)
class Column:
    pier: PierValues
    shear_span: float
    section: Section
    concrete: Concrete
    bars_held: bool = True  # against buckling, by hoops that stay closed
    own_bars_resist: bool = True  # or else they only drive shear
    other_hoops: OtherHoops | None = None
    other_web_ratio: float = 0.0
    longest_hinge: float | None = None  # where something keeps yielding from spreading
    hinge_share: float = 1.0  # of the usual length, where something gathers it
    joint: Joint | None = None
    stiffening: float = 1.0  # by what the section leaves out. It shortens the period, and earns nothing else
    above: Above | None = None
    as_built_hardening: float | None = None  # peak over first-yield moment, before the base was changed


def column_as_built(pier: PierValues, record: Record) -> Column:
    record.begin(headings.SECTION if pier.direction == "along" else headings.TRANSVERSE_SECTION)
    inputs.restate(pier, record)
    a = pier.given_span or record(fixed_span if pier.fixed_top else cantilever_span, pier.height)
    for symbol, unit, name in () if pier.hoops else WITHOUT_HOOPS:
        record.value(symbol, 0.0, unit, titles.WITHOUT_HOOPS, STATICS, quantity=name)
    section = SHAPES[pier.shape](pier, record)
    section.write_down_for_shear(record)
    inputs.write_down_loads(pier, section.gross_area, record)

    record.begin(headings.CONCRETE)
    confinement, f_yt = section.confinement, pier.hoops.fyt if pier.hoops else 0.0
    return Column(
        pier,
        a,
        section,
        concrete.confine(pier.fc, confinement.effectiveness, confinement.volume_ratio, f_yt, record),
    )
