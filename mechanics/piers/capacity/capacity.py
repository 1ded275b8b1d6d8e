"""All that a column can take in one direction, with its defects."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechanics.equations import Record, equation, headings
from mechanics.piers.capacity import corrosion, lap_splice, poor_hoops, resistance, shear
from mechanics.piers.capacity.allowable import allowable
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.early_end import EarlyEnd
from mechanics.piers.capacity.expected import expected_displacement
from mechanics.piers.capacity.failure import ultimate_ductility
from mechanics.piers.capacity.resistance import Resistance
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import CUTOFF, ENVELOPE
from mechanics.sections.kernel import STEEL_MODULUS
from mechanics.sections.moment_curvature import SOLVED


@equation("delta_x", "mm", "Displacement at failure, with weaker bars at the cut-off", CUTOFF.assume())
def with_weaker_bars(delta_net: float, k_r: float) -> float:
    return k_r * delta_net


@dataclass(frozen=True)
class Capacity:
    pushover: Pushover
    cutoff: Cutoff | None
    shear: ShearCheck
    resistance: Resistance
    limit: str
    ended_early: bool  # by a defect, before the failure that `shear` finds
    peak_force: float
    ultimate: float
    ductility: float
    expected: float
    allowable: float
    p_delta_loss: float

    @property
    def mode(self) -> str:
        """That of the sound envelope, as a defect that ends it early must not hide a failure in shear.

        But a pier that a defect ends before yield does not fail "after yield".
        """
        sound = self.shear.failure.mode
        return "shear" if sound == "flexure_shear" and self.ductility < 1 else sound


def of(pushover: Pushover, cutoff: Cutoff | None, record: Record) -> Capacity:
    pier, envelope, method = pushover.pier, pushover.envelope, pushover.span.deciding_method
    record.begin(headings.SHEAR_STRENGTH, method=method)
    checked = shear.check(pushover, method, cutoff, record)
    checked.write_down(record)
    failure = checked.failure
    V_P = record(p_delta_loss, pier.axial_load, failure.point.displacement, pier.height)
    delta_u, mu_u = failure.capacity(record)

    record.begin(headings.RESISTANCE)
    resists = resistance.of(pushover, record)
    sound = EarlyEnd(envelope.deformation.net(failure.point), failure.peak_force, checked.limit)
    if cutoff and cutoff.governs and resists.share < 1:
        sound = min(sound, _cutoff_with_weaker_bars(pushover, cutoff, resists, record))
    defects = list(_early_ends(pushover, record))
    in_flexure = [_flexural_limit(pushover), *defects]
    first = min([sound, *defects], key=lambda end: end.displacement)
    peak_force = min(sound.force, resists.left_by_corrosion * min(end.force for end in in_flexure))

    record.begin(headings.ALLOWABLE_DISPLACEMENT)
    delta_x = record.value(
        "delta_x",
        first.displacement,
        "mm",
        "Displacement at the first failure, without what cracking adds",
        ENVELOPE.assume(),
    )
    if first is not sound:
        delta_u = record.value("delta_u", delta_x, "mm", "Ultimate displacement", ENVELOPE.assume())
        mu_u = record(ultimate_ductility, delta_u, envelope.yield_displacement)
    delta_best = expected_displacement(pushover, min(end.displacement for end in in_flexure), record)
    return Capacity(
        pushover=pushover,
        cutoff=cutoff,
        shear=checked,
        resistance=resists,
        limit=first.limit,
        ended_early=first is not sound,
        peak_force=peak_force,
        ultimate=delta_u,
        ductility=mu_u,
        expected=delta_best,
        allowable=allowable(pushover, resists, delta_x, delta_best, record),
        p_delta_loss=V_P,
    )


def _cutoff_with_weaker_bars(
    pushover: Pushover, cutoff: Cutoff, resists: Resistance, record: Record
) -> EarlyEnd:
    """They may yield before shear fails, even where the strongest bars would not."""
    point = pushover.envelope.at_force(min(cutoff.yield_force, cutoff.base_force))
    delta_net = pushover.envelope.deformation.net(point)
    record.value("delta_net", delta_net, "mm", "Displacement at which the cut-off yields", SOLVED)
    k_r = record.value("k_r", resists.share, "", "That force over the envelope's", SOLVED)
    return EarlyEnd(record(with_weaker_bars, delta_net, k_r), k_r * point.force, "bar_cutoff")


def _flexural_limit(pushover: Pushover) -> EarlyEnd:
    envelope = pushover.envelope
    return EarlyEnd(envelope.deformation.net(envelope.ultimate), envelope.peak_force, envelope.ultimate_limit)


def _early_ends(pushover: Pushover, record: Record) -> Iterator[EarlyEnd]:
    pier, envelope = pushover.pier, pushover.envelope
    delta_fl = _flexural_limit(pushover).displacement
    if pier.defects.bar_loss:
        eps_b = record(corrosion.bar_strain, pier.defects.bar_loss, pier.fy, STEEL_MODULUS)
        if point := envelope.at_bar_strain(eps_b):
            delta_b = record.value(
                "delta_b", envelope.deformation.net(point), "mm", "Displacement there", SOLVED
            )
            yield EarlyEnd(delta_b, envelope.force_up_to(point), "corroded_bars")
    if unconfined := poor_hoops.end(pushover, record):
        delta_fl = min(delta_fl, unconfined.displacement)
        yield unconfined
    if slipped := lap_splice.end(pushover, delta_fl, record):
        yield slipped
