"""What every shear method is given."""

from dataclasses import dataclass

from mechanics.sections.section import Web


@dataclass(frozen=True)
class Stirrups:
    area: float  # of all legs along the load
    spacing: float
    fyt: float


@dataclass(frozen=True)
class ShearSpan:
    length: float
    web: Web
    stirrups: Stirrups | None
    fc: float
    depth: float
    gross_area: float
    inertia: float
    axial_load: float
    nominal_moment: float
