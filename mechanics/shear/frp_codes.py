"""The JSCE and ACI formulas for FRP reinforcement, as Kato and Sato quote them and correct one."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import exp, sqrt
from mechanics.errors import NotApplicable
from mechanics.members.beam_values import BeamStirrups
from mechanics.messages import shear as say
from mechanics.registry.beams import ACI_FRP, JSCE_FRP, JSCE_FRP_KATO
from mechanics.shear import jsce, steel_beam, stirrup_strength
from mechanics.shear.beam_span import BeamSpan, Capacity, no_stirrups
from mechanics.shear.zhao_maruyama import limited_stress


@equation("p_t", "", "Ratio of steel bars of the same stiffness", JSCE_FRP.cite("eq. 15"))
def equivalent_ratio(S_t: float) -> float:
    return S_t / 200000


@equation("eps_w", "", "Stirrup strain", JSCE_FRP.cite("eq. 17"))
def stirrup_strain(D: float, f_c: float, S_t: float, S_w: float) -> float:
    return 0.0001 * sqrt((300 / D) ** 0.1 * f_c * S_t / S_w)


@equation("eps_w", "", "Corrected stirrup strain", JSCE_FRP_KATO.cite("eq. 18"))
def corrected_strain(eps_w: float) -> float:
    return exp(0.9) * eps_w


@equation("f_wb", "MPa", "Stirrup strength at the bend", JSCE_FRP.cite("bend rule", "unconfirmed"))
def bend_strength(r_h: float, f_wu: float) -> float:
    return min(0.05 * r_h + 0.3, 1) * f_wu


@equation("sigma_w", "MPa", "Stirrup stress at that strain", JSCE_FRP.cite("eq. 16"))
def stirrup_stress(E_w: float, eps_w: float) -> float:
    return E_w * eps_w


@equation("V_s", "N", "Stirrup share", JSCE_FRP.cite("eq. 16"))
def stirrup_share(A_v: float, sigma_w: float, z: float, s: float) -> float:
    return A_v * sigma_w * z / s


@equation("n_e", "", "Bar ratio times the modular ratio", ACI_FRP.cite("for k", "second-hand"))
def aci_modular_ratio(S_t: float, f_c: float) -> float:
    return S_t / (4700 * sqrt(f_c))


@equation("V_c", "N", "Concrete share", ACI_FRP.cite("eq. 20"))
def aci_concrete_share(f_c: float, b_w: float, n_e: float, d: float) -> float:
    return 0.4 * sqrt(f_c) * b_w * (sqrt(n_e**2 + 2 * n_e) - n_e) * d


@equation("V_s", "N", "Stirrup share", ACI_FRP.cite("eq. 21"))
def aci_stirrup_share(A_v: float, sigma_w: float, d: float, s: float) -> float:
    return A_v * sigma_w * d / s


@equation("V_u", "N", "Shear strength", ACI_FRP.cite("eq. 19"))
def aci_total(V_c: float, V_s: float) -> float:
    return V_c + V_s


def by_jsce_frp(span: BeamSpan, record: Record, corrected: bool = False) -> Capacity:
    beam = span.beam
    if beam.all_steel:
        raise NotApplicable(say.FOR_FRP())
    stirrups, moments = span.stirrups(), span.axial_moments()
    D = span.depth() if stirrups else 0.0
    V_c, beta_n = steel_beam.jsce_concrete(
        span, moments, record(equivalent_ratio, span.bar_stiffness), record
    )
    figures: dict[str, float | None] = {"axial_factor": beta_n}
    if stirrups and jsce.misses(stirrups.spacing, beam.effective_depth, record):
        V_s = jsce.no_crossing(record)
    elif stirrups:
        eps_w = record(stirrup_strain, D, beam.fc, span.bar_stiffness, span.stirrup_stiffness)
        sigma_w = _stress(stirrups, record(corrected_strain, eps_w) if corrected else eps_w, record)
        z = record(jsce.crack_length, beam.effective_depth, span.length)
        V_s = record(stirrup_share, stirrups.area, sigma_w, z, stirrups.spacing)
        figures["stirrup_stress_mpa"] = sigma_w
    else:
        V_s = no_stirrups(record)
    V_wc = steel_beam.crushing(span, record)
    parts = {"concrete": V_c, "stirrups": V_s, "crushing": V_wc}
    return Capacity(record(steel_beam.total, V_c, V_s, V_wc), parts, figures)


def by_jsce_frp_kato(span: BeamSpan, record: Record) -> Capacity:
    return by_jsce_frp(span, record, corrected=True)


def by_aci_440_1r(span: BeamSpan, record: Record) -> Capacity:
    beam = span.beam
    if beam.steel_bars:
        raise NotApplicable(say.FOR_FRP_BARS())
    span.refuse_tension()
    stirrups, d = span.stirrups(), beam.effective_depth
    V_c = record(
        aci_concrete_share, beam.fc, beam.width, record(aci_modular_ratio, span.bar_stiffness, beam.fc), d
    )
    if stirrups:
        sigma_w = _stress(
            stirrups, record.value("eps_w", 0.004, "", "Stirrup strain", ACI_FRP.cite("eq. 21")), record
        )
        V_s = record(aci_stirrup_share, stirrups.area, sigma_w, d, stirrups.spacing)
    else:
        V_s = no_stirrups(record)
    return Capacity(record(aci_total, V_c, V_s), {"concrete": V_c, "stirrups": V_s})


def _stress(stirrups: BeamStirrups, eps_w: float, record: Record) -> float:
    sigma_w = record(stirrup_stress, stirrups.modulus, eps_w)
    f_wb = stirrup_strength.limit(stirrups, bend_strength, record)
    return record(limited_stress, sigma_w, f_wb) if f_wb else sigma_w
