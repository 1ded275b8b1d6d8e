"""Design shear strengths of a beam. Only these decide a pass; an estimate of the mean never does."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.registry.beams import ACI_FRP, JSCE_FRP
from mechanics.registry.piers import JSCE
from mechanics.shear import frp_codes, tamura
from mechanics.shear.beam_span import BeamSpan, Capacity

FACTORS = JSCE.cite("safety factors", "unconfirmed")


@equation("f_c", "MPa", "Design strength of the concrete, used from here on", FACTORS)
def design_concrete(f_c: float) -> float:
    return f_c / 1.3


@equation("V_c", "N", "Concrete share, taken no higher than Tamura's", JSCE.assume())
def lower_share(V_c: float, V_t: float) -> float:
    return min(V_c, V_t)


@equation("V_ud", "N", "Design shear strength", FACTORS)
def with_steel(V_c: float, V_s: float, V_wc: float) -> float:
    return min(V_c / 1.3 + V_s / 1.1, V_wc / 1.3)


@equation("V_ud", "N", "Design shear strength", JSCE_FRP.cite("safety factors", "unconfirmed"))
def with_frp(V_c: float, V_s: float, V_wc: float) -> float:
    return min(V_c / 1.3 + V_s / 1.15, V_wc / 1.3)


@equation("V_ud", "N", "Design shear strength", ACI_FRP.cite("safety factor", "unconfirmed"))
def by_aci(V_u: float) -> float:
    return 0.75 * V_u


class Design(NamedTuple):
    strength: float
    stirrups: float  # before its member factor, as is the next
    crushing: float


def weakened(span: BeamSpan, record: Record) -> BeamSpan:
    return replace(span, beam=replace(span.beam, fc=record(design_concrete, span.beam.fc)))


def by_jsce(
    method: Callable[[BeamSpan, Record], Capacity], span: BeamSpan, frp: bool, record: Record
) -> Design:
    """`span` has the concrete's design strength."""
    parts, beam = method(span, record).parts, span.beam
    V_c = parts["concrete"]
    if beam.axial_load < 0:
        p_t = frp_codes.equivalent_ratio(span.bar_stiffness) if frp else span.bar_ratio
        if frp:
            record.assume(
                "Tamura's formula, which can only lower the design strength, is given steel bars as "
                "stiff as the real ones."
            )
        share = tamura.concrete_share(
            span.axial_moments(), span.length, beam.width, beam.effective_depth, p_t, beam.fc, record
        )
        V_c = record(lower_share, V_c, share.loaded)
    V_s, V_wc = parts["stirrups"], parts["crushing"]
    return Design(record(with_frp if frp else with_steel, V_c, V_s, V_wc), V_s, V_wc)
