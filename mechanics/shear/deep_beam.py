"""The shear strength of a deep beam, whose strut runs from the load straight to the support."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.errors import NotApplicable
from mechanics.messages import shear as say
from mechanics.registry.beams import JSCE_DEEP, NIWA_DEEP
from mechanics.shear import jsce, tamura
from mechanics.shear.beam_span import BeamSpan, Capacity

LONGEST_SPAN = 2.0  # effective depths


@equation("beta_a", "", "Span factor", JSCE_DEEP.cite())
def span_factor(a: float, d: float) -> float:
    return 5 / (1 + (a / d) ** 2)


@equation("V_u", "N", "Shear strength", JSCE_DEEP.cite())
def strut_strength(
    beta_d: float, beta_p: float, beta_n: float, beta_a: float, f_c: float, b_w: float, d: float
) -> float:
    return beta_d * beta_p * beta_n * beta_a * 0.19 * sqrt(f_c) * b_w * d


@equation("V_ud", "N", "Design shear strength", JSCE_DEEP.cite())
def design_strength(V_u: float) -> float:
    return V_u / 1.3


@equation("V_u", "N", "Shear strength", NIWA_DEEP.cite())
def niwa_strength(f_c: float, p_t: float, l_b: float, d: float, a: float, b_w: float) -> float:
    return (
        0.244 * f_c ** (2 / 3) * (1 + sqrt(100 * p_t)) * (1 + 3.33 * l_b / d) / (1 + (a / d) ** 2) * b_w * d
    )


def is_short(span: BeamSpan) -> bool:
    return span.beam.steel_bars and span.length <= LONGEST_SPAN * span.beam.effective_depth


def by_jsce_deep(span: BeamSpan, record: Record) -> Capacity:
    _refuse_others(span)
    beam, a, d, p_t = span.beam, span.length, span.beam.effective_depth, span.bar_ratio
    record.assume(
        "The deep beam's tension bars are anchored beyond the support to take their yield force. Bearing "
        "under the plates is not checked."
    )
    if beam.axial_load < 0 and (moments := span.axial_moments()):
        factors = tamura.tension_factors(*moments, a, d, p_t, record)
        beta_n = record(jsce.lower_axial_factor, record(jsce.axial_factor, *moments), *factors)
    else:
        beta_n = record.value("beta_n", 1.0, "", "Axial load factor: no load is counted", JSCE_DEEP.assume())
    beta_d, beta_p = record(jsce.size_factor, d), record(jsce.steel_factor, p_t)
    V_u = record(strut_strength, beta_d, beta_p, beta_n, record(span_factor, a, d), beam.fc, beam.width, d)
    return Capacity(V_u, {"concrete": V_u}, {"axial_factor": beta_n})


def by_niwa_deep(span: BeamSpan, record: Record) -> Capacity:
    _refuse_others(span)
    span.refuse_tension()
    beam, l_b = span.beam, span.beam.fields.bearing_length_mm or 0.0
    V_u = record(niwa_strength, beam.fc, span.bar_ratio, l_b, beam.effective_depth, span.length, beam.width)
    return Capacity(V_u, {"concrete": V_u})


def _refuse_others(span: BeamSpan) -> None:
    if not span.beam.steel_bars:  # the strut counts on no stirrups, of whatever material
        raise NotApplicable(say.FOR_STEEL())
    if not (is_short(span) and span.beam.fields.direct_support):
        raise NotApplicable(say.FOR_DEEP_BEAMS())
