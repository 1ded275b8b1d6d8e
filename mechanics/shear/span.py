"""What every shear method for piers is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mechanics.equations import Record
from mechanics.registry.method import STATICS
from mechanics.sections.section import Section


@dataclass(frozen=True)
class Stirrups:
    area: float  # of all legs along the load
    spacing: float
    fyt: float


@dataclass(frozen=True)
class ShearSpan:
    length: float
    section: Section
    stirrups: Stirrups | None
    fc: float
    axial_load: float
    nominal_moment: float
    neutral_axis: float
    deciding_method: str
    is_long_lasting: bool = True  # the many cycles of a plate-boundary earthquake

    def with_spacing(self, spacing: float | None) -> "ShearSpan":
        if spacing is None or self.stirrups is None:
            return self
        return replace(self, stirrups=replace(self.stirrups, spacing=spacing))


@dataclass(frozen=True)
class Strength:
    parts: dict[str, float]  # forces, by name; every method has `concrete` and `hoops`
    initial: float
    degraded: Callable[[float, Record], float]  # at a ductility; recorded as V_uk
    cap: float = float("inf")  # what no added reinforcement raises


def no_hoops(record: Record) -> float:
    return record.value("V_s", 0.0, "N", "Hoop share: no hoops count", STATICS)
