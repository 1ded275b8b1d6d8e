"""What every shear method for beams is given, and what it gives back."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.errors import NotApplicable, lacking
from mechanics.members.beam_values import BeamStirrups, BeamValues
from mechanics.messages import shear as say
from mechanics.registry.method import STATICS


@equation("p_t", "", "Tension bar ratio", STATICS)
def bar_ratio(A_s: float, b_w: float, d: float) -> float:
    return A_s / (b_w * d)


@equation("p_w", "", "Stirrup ratio", STATICS)
def stirrup_ratio(A_v: float, b_w: float, s: float) -> float:
    return A_v / (b_w * s)


@equation("S_t", "MPa", "Stiffness of the bars", STATICS)
def bar_stiffness(p_t: float, E_t: float) -> float:
    return p_t * E_t


@equation("S_w", "MPa", "Stiffness of the stirrups", STATICS)
def stirrup_stiffness(p_w: float, E_w: float) -> float:
    return p_w * E_w


class Moments(NamedTuple):
    decompression: float
    nominal: float


@dataclass(frozen=True)
class BeamSpan:
    beam: BeamValues
    length: float
    bar_ratio: float
    bar_stiffness: float
    stirrup_ratio: float
    stirrup_stiffness: float
    moments: Moments | NotApplicable | None  # None where the axial load is to have no effect

    def axial_moments(self) -> Moments | None:
        if isinstance(self.moments, NotApplicable):
            raise self.moments
        return self.moments

    def depth(self) -> float:
        if self.beam.fields.depth_mm is None:
            raise lacking("depth_mm")
        return self.beam.fields.depth_mm

    def stirrups(self) -> BeamStirrups | None:
        stirrups = self.beam.stirrups
        if stirrups and stirrups.steel and stirrups.fyt is None:
            raise lacking("fyt_mpa")
        return stirrups

    def refuse_tension(self) -> None:
        if self.beam.axial_load < 0:
            raise NotApplicable(say.NO_TENSION_TERM())


@dataclass(frozen=True)
class Capacity:
    total: float
    parts: dict[str, float]  # forces, by name
    figures: dict[str, float | None] = field(default_factory=dict)  # others, named as in the result
    failure_mode: str | None = None
    strain_profile: list[tuple[float, float]] | None = None  # of the stirrups, along the failure zone


def span_of(
    beam: BeamValues, length: float, moments: Moments | NotApplicable | None, record: Record
) -> BeamSpan:
    p_t = record(bar_ratio, beam.bar_area, beam.width, beam.effective_depth)
    S_t, p_w, S_w = record(bar_stiffness, p_t, beam.bar_modulus), 0.0, 0.0
    if stirrups := beam.stirrups:
        p_w = record(stirrup_ratio, stirrups.area, beam.width, stirrups.spacing)
        S_w = record(stirrup_stiffness, p_w, stirrups.modulus)
    return BeamSpan(beam, length, p_t, S_t, p_w, S_w, moments)


def no_stirrups(record: Record) -> float:
    return record.value("V_s", 0.0, "N", "Stirrup share: there are no stirrups", STATICS)


def warn_outside(
    method: str, ranges: dict[str, tuple[float, float, float]], record: Record, decides: bool = False
) -> None:
    """`ranges` gives each quantity's value, and the least and most that the method covers."""
    outside = [
        say.OUTSIDE(quantity=name, value=value, low=low, high=high)
        for name, (value, low, high) in ranges.items()
        if not low <= round(value, 6) <= high
    ]
    if outside:
        warning = say.OUTSIDE_RANGE if decides else say.COMPARISON_OUTSIDE_RANGE
        record.warn(warning(method=method, outside=outside))
