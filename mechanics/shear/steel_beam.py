"""The shear strength of a beam with steel bars and stirrups, by the JSCE formula and by Tamura's."""

from mechanics.equations import Record, equation
from mechanics.errors import NotApplicable
from mechanics.messages import shear as say
from mechanics.registry.piers import JSCE, TAMURA
from mechanics.shear import jsce, tamura
from mechanics.shear.beam_span import BeamSpan, Capacity, Moments, no_stirrups
from mechanics.shear.span import Stirrups


@equation("V_c", "N", "Concrete share", JSCE.cite())
def concrete_share(beta_d: float, beta_p: float, beta_n: float, f_vc: float, b_w: float, d: float) -> float:
    return beta_d * beta_p * beta_n * f_vc * b_w * d


@equation("V_u", "N", "Shear strength", JSCE.cite())
def total(V_c: float, V_s: float, V_wc: float) -> float:
    return min(V_c + V_s, V_wc)


@equation("V_u", "N", "Shear strength", TAMURA.cite("eq. 1"))
def tamura_total(V_t: float, V_s: float, V_wc: float) -> float:
    return min(V_t + V_s, V_wc)


def jsce_concrete(span: BeamSpan, moments: Moments | None, p_t: float, record: Record) -> tuple[float, float]:
    """The concrete's share and the axial load factor in it."""
    beam, d = span.beam, span.beam.effective_depth
    f_vc, beta_d = record(jsce.basic_strength, beam.fc), record(jsce.size_factor, d)
    beta_p = record(jsce.steel_factor, p_t)
    if moments:
        beta_n = record(jsce.axial_factor, *moments)
    else:
        beta_n = record.value("beta_n", 1.0, "", "Axial load factor: no load is counted", JSCE.cite())
    return record(concrete_share, beta_d, beta_p, beta_n, f_vc, beam.width, d), beta_n


def crushing(span: BeamSpan, record: Record) -> float:
    f_wc = record(jsce.crushing_stress, span.beam.fc)
    return record(jsce.crushing_force, f_wc, span.beam.width, span.beam.effective_depth)


def by_jsce(span: BeamSpan, record: Record) -> Capacity:
    stirrups, moments = _steel_stirrups(span), span.axial_moments()
    jsce.warn_of_range(span.length, span.beam.effective_depth, record)
    V_c, beta_n = jsce_concrete(span, moments, span.bar_ratio, record)
    V_s, V_wc = _stirrup_share(span, stirrups, record), crushing(span, record)
    parts = {"concrete": V_c, "stirrups": V_s, "crushing": V_wc}
    return Capacity(record(total, V_c, V_s, V_wc), parts, {"axial_factor": beta_n})


def by_tamura(span: BeamSpan, record: Record) -> Capacity:
    stirrups, beam = _steel_stirrups(span), span.beam
    if beam.axial_load > 0:
        raise NotApplicable(say.FOR_TENSION())
    moments = span.axial_moments()
    share = tamura.concrete_share(
        moments, span.length, beam.width, beam.effective_depth, span.bar_ratio, beam.fc, record
    )
    figures: dict[str, float | None] = {"span_factor": share.span_factor, "steel_factor": share.steel_factor}
    if moments:
        beta_5 = record(tamura.earlier_factor, *moments)
        V_5 = record(tamura.earlier_share, share.unloaded, beta_5)
        figures |= {"earlier_factor": beta_5, "earlier_concrete_kn": V_5 / 1e3}
    V_s, V_wc = _stirrup_share(span, stirrups, record), crushing(span, record)
    return Capacity(
        record(tamura_total, share.loaded, V_s, V_wc), {"concrete": share.loaded, "stirrups": V_s}, figures
    )


def _steel_stirrups(span: BeamSpan) -> Stirrups | None:
    if not span.beam.all_steel:
        raise NotApplicable(say.FOR_STEEL())
    stirrups = span.stirrups()
    return Stirrups(stirrups.area, stirrups.spacing, stirrups.fyt) if stirrups and stirrups.fyt else None


def _stirrup_share(span: BeamSpan, stirrups: Stirrups | None, record: Record) -> float:
    if stirrups is None:
        return no_stirrups(record)
    return jsce.steel_share(stirrups, span.beam.fc, span.beam.effective_depth, span.length, record)
