"""Hoops that confine the hinge less than sound ones would: open, corroded, or wider within the hinge."""

from dataclasses import replace

from mechanics.equations import QUIET, Record, equation, headings
from mechanics.materials import concrete
from mechanics.materials.corrosion import BRITTLE_FROM, hoop_strength
from mechanics.piers.capacity import corrosion
from mechanics.piers.capacity.early_end import EarlyEnd
from mechanics.piers.column import column_as_built
from mechanics.piers.pushover.push import Pushover, push_over
from mechanics.registry.method import STATICS
from mechanics.registry.piers import HOOP_CLOSURE
from mechanics.sections.moment_curvature import SOLVED


@equation("rho_s", "", "Volume ratio of the corroded hoops", STATICS)
def volume_ratio(Q_h: float, rho_s: float) -> float:
    return (1 - Q_h / 100) * rho_s


def wider_in_hinge(pushover: Pushover) -> bool:
    """The upper spacing runs to the top, which in a pier fixed at both ends is a hinge too."""
    pier = pushover.pier
    confined_length = max(pushover.envelope.deformation.hinge_length, min(pier.width, pier.depth))
    return pier.defects.upper_spacing is not None and (
        pier.fixed_top or pier.defects.upper_height < confined_length
    )


def end(pushover: Pushover, record: Record) -> EarlyEnd | None:
    """The flexural ultimate point of the same pier, pushed over again with the hoops as they are."""
    column, defects, hoops = pushover.column, pushover.pier.defects, pushover.pier.hoops
    is_open, is_wider = defects.hoop_closure != "anchored", wider_in_hinge(pushover)
    if hoops is None or column.concrete.wrapped or not (is_open or is_wider or defects.hoop_loss):
        return None
    record.begin(headings.CONFINEMENT_AS_BUILT)
    if is_wider and defects.upper_spacing:
        hoops = replace(hoops, spacing=defects.upper_spacing)
        column = replace(column, section=column_as_built(replace(column.pier, hoops=hoops), QUIET).section)
    k_e, rho_s = column.section.confinement.effectiveness, column.section.confinement.volume_ratio
    record.restate("rho_s", rho_s, "", "Volume ratio at the wider spacing")
    if is_open:
        k_e = record.value(
            "k_e", 0.0, "", "Effectiveness of hoops that are not anchored", HOOP_CLOSURE.cite()
        )
    record.restate("k_e", k_e, "", "Effectiveness at the wider spacing")
    eps_su = concrete.HOOP_STRAIN
    if defects.hoop_loss:
        hoops = replace(hoops, fyt=hoop_strength(defects.hoop_loss, hoops.fyt))
        rho_s, eps_su = (
            record(volume_ratio, defects.hoop_loss, rho_s),
            record(corrosion.hoop_strain, defects.hoop_loss),
        )

    column = replace(
        column,
        pier=replace(column.pier, hoops=hoops),
        section=replace(column.section, confinement=replace(column.section.confinement, volume_ratio=rho_s)),
        concrete=concrete.confine(column.pier.fc, k_e, rho_s, hoops.fyt, record, eps_su),
        bars_held=not is_open and defects.hoop_loss < BRITTLE_FROM,
    )
    envelope = push_over(column, pushover.span.deciding_method, QUIET).envelope
    delta_fl = envelope.deformation.net(envelope.ultimate)
    record.value("delta_fl", delta_fl, "mm", "Flexural ultimate displacement with those hoops", SOLVED)
    return EarlyEnd(delta_fl, envelope.peak_force, envelope.ultimate_limit)
