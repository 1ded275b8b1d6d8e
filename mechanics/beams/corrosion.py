"""A beam as corrosion leaves it. The force at which its ends yield stays that of the sound beam."""

from dataclasses import replace

from mechanics.check import Check
from mechanics.equations import Record, headings
from mechanics.materials import corrosion
from mechanics.members.beam_values import BeamValues


def corroded(beam: BeamValues, record: Record) -> BeamValues:
    Q_b, Q_h, stirrups = beam.fields.bar_loss_percent, beam.fields.stirrup_loss_percent, beam.stirrups
    if Q_b or (Q_h and stirrups):
        record.begin(headings.CORROSION)
        record.assume(
            "Corrosion is even, and the cover is still in place. It lowers what the beam resists, but not "
            "the shear at which its ends yield."
        )
    if Q_b:
        k_Q, k_f = record(corrosion.bars_left, Q_b), record(corrosion.strength_left, Q_b)
        beam = replace(beam, steel_left=k_Q, strength_left=k_f).facing(beam.face)
    if Q_h and stirrups:
        A_v = record(corrosion.hoop_area, Q_h, stirrups.area)
        f_yt = record(corrosion.hoop_strength, Q_h, stirrups.fyt) if stirrups.fyt else None
        beam = replace(beam, stirrups=replace(stirrups, area=A_v, fyt=f_yt) if A_v else None)
    return beam


def hinge_checks(beam: BeamValues) -> list[Check]:
    """Bars that have lost this much break as they yield, and make no hinge."""
    loss = beam.fields.bar_loss_percent
    return [Check("bar_loss", loss, corrosion.BRITTLE_FROM, "%", strict=True)] if loss else []
