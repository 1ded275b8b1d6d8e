"""The most stress that a stirrup takes: its yield strength, or what an FRP stirrup holds at its bend."""

from collections.abc import Callable

from mechanics.equations import Record
from mechanics.members.beam_values import BeamStirrups
from mechanics.messages import shear as say
from mechanics.registry.method import STATICS


def limit(stirrups: BeamStirrups, at_bend: Callable[[float, float], float], record: Record) -> float | None:
    """Recorded as f_wb. `at_bend` is the method's own equation. None where no strength was given."""
    if stirrups.fyt:
        return record.value("f_wb", stirrups.fyt, "MPa", "Stirrup strength: the yield strength", STATICS)
    if stirrups.straight_strength and not stirrups.bend_strength:
        return record(at_bend, stirrups.bend_ratio, stirrups.straight_strength)
    if not stirrups.bend_strength:
        record.warn(say.STIRRUP_RUPTURE_UNCHECKED())
    return stirrups.bend_strength
