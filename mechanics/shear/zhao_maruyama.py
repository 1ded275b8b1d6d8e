"""Shear strength with FRP or steel bars and stirrups (Zhao and Maruyama), and Niwa's formula."""

from dataclasses import replace

from mechanics.equations import Record, equation
from mechanics.equations.functions import tan
from mechanics.members.beam_values import BeamStirrups
from mechanics.messages import shear as say
from mechanics.registry.beams import NIWA, ZHAO
from mechanics.shear import stirrup_strength
from mechanics.shear.beam_span import BeamSpan, Capacity, no_stirrups, warn_outside

PROFILE_POINTS = 20


@equation("E_m", "MPa", "Modulus of the concrete", ZHAO.cite("eq. 3"))
def concrete_modulus(f_c: float) -> float:
    return 8500 * f_c ** (1 / 3)


@equation("q_t", "%", "Stiffness ratio of the bars (the paper's pt′)", ZHAO.cite("eq. 24"))
def bar_ratio(S_t: float, E_m: float) -> float:
    return 100 * S_t / E_m


@equation("q_w", "%", "Stiffness ratio of the stirrups (the paper's pw′)", ZHAO.cite("eq. 25"))
def stirrup_ratio(S_w: float, E_m: float) -> float:
    return 100 * S_w / E_m


@equation("V_c", "N", "Concrete share", ZHAO.cite("eq. 24"))
def concrete_share(q_t: float, f_c: float, d: float, a: float, b_w: float) -> float:
    return 0.07 * q_t ** (1 / 3) * f_c ** (4 / 9) * (1000 / d) ** (1 / 4) * (0.34 + 3 * d / a) * b_w * d


# The note under the paper's Table 2 has 0.0092, against 0.092 in its list of symbols.
@equation("f_wb", "MPa", "Stirrup strength at the bend", ZHAO.cite("under eq. 25"))
def bend_strength(r_h: float, f_wu: float) -> float:
    return min(0.092 * r_h + 0.3, 1) * f_wu


@equation("sigma_w", "MPa", "Stirrup stress when the concrete crushes", ZHAO.cite("eq. 22"))
def stirrup_stress(E_w: float, a: float, d: float, q_w: float) -> float:
    return 0.0023 * E_w * max(8 - a / d, 0) / (0.625 + q_w)


@equation("sigma_w", "MPa", "Stirrup stress at failure", ZHAO.cite("eq. 22"))
def limited_stress(sigma_w: float, f_wb: float) -> float:
    return min(sigma_w, f_wb)


@equation("k_a", "", "Factor for a short failure zone", ZHAO.cite("eq. 20"))
def zone_factor(a: float, l_b: float, d: float) -> float:
    return min(0.7 * (a - l_b) / d, 1)


@equation("V_s", "N", "Stirrup share", ZHAO.cite("eq. 25"))
def stirrup_share(k_a: float, A_v: float, sigma_w: float, d: float, s: float) -> float:
    return k_a * A_v * sigma_w * d / (1.1 * s)


@equation("V_u", "N", "Shear strength", ZHAO.cite("eq. 23"))
def total(V_c: float, V_s: float) -> float:
    return V_c + V_s


@equation("L_0", "mm", "Length of the failure zone", ZHAO.cite("eq. 6"))
def zone_length(d: float, a: float, l_b: float) -> float:
    return min(d / tan(35), a - l_b)


@equation("eps_w", "", "Largest stirrup strain", ZHAO.cite("eq. 14"))
def peak_strain(sigma_w: float, E_w: float) -> float:
    return sigma_w / E_w


@equation("eta_w", "", "Share of that strain at x from the loading plate", ZHAO.cite("eq. 8"))
def strain_share(x: float, L_0: float) -> float:
    return max(1 - 3.3 * (x / L_0 - 0.7) ** 2, 0)


# The scan of eq. 30 has lost the division in 3/(a/d), which eq. 27 shows.
@equation("p_min", "", "Least stirrup ratio", ZHAO.cite("eq. 30"))
def least_ratio(a: float, d: float, q_t: float, f_c: float, f_wb: float) -> float:
    return max(
        1.1
        * (1 - 3 / min(a / d, 5.6))
        * q_t ** (1 / 3)
        * (1000 / d) ** (1 / 4)
        * 0.07
        * f_c ** (4 / 9)
        / f_wb,
        0.0015,
    )


# The scan of eq. 2 has lost the division in 1.4/(a/d).
@equation("V_c", "N", "Concrete share", NIWA.cite("eq. 2"))
def niwa_share(S_t: float, f_c: float, d: float, a: float, b_w: float) -> float:
    return (
        0.2 * (100 * S_t / 200000 * f_c) ** (1 / 3) * (1000 / d) ** (1 / 4) * (0.75 + 1.4 * d / a) * b_w * d
    )


def by_niwa(span: BeamSpan, record: Record) -> Capacity:
    span.refuse_tension()
    beam = span.beam
    V_c = record(niwa_share, span.bar_stiffness, beam.fc, beam.effective_depth, span.length, beam.width)
    return Capacity(V_c, {"concrete": V_c})


def by_zhao_maruyama(span: BeamSpan, record: Record) -> Capacity:
    span.refuse_tension()
    stirrups, a, d, f_c = span.stirrups(), span.length, span.beam.effective_depth, span.beam.fc
    E_m = record(concrete_modulus, f_c)
    q_t = record(bar_ratio, span.bar_stiffness, E_m)
    V_c = record(concrete_share, q_t, f_c, d, a, span.beam.width)
    ranges = {"fc": (f_c, 21.2, 72.4), "a/d": (a / d, 1.18, 4.4), "pt′": (q_t, 0.63, 31.4)}
    if stirrups:
        q_w = record(stirrup_ratio, span.stirrup_stiffness, E_m)
        ranges["pw′"] = (q_w, 0.14, 7.49)
        held = _stirrups(span, stirrups, q_t, q_w, record)
    else:
        held = Capacity(
            no_stirrups(record), {}, {}, "diagonal_tension" if a / d >= 2.5 else "shear_compression"
        )
    warn_outside(ZHAO.name, ranges, record)
    return replace(
        held, total=record(total, V_c, held.total), parts={"concrete": V_c, "stirrups": held.total}
    )


def _stirrups(span: BeamSpan, stirrups: BeamStirrups, q_t: float, q_w: float, record: Record) -> Capacity:
    """The stirrups' share alone."""
    a, d, l_b = span.length, span.beam.effective_depth, span.beam.fields.bearing_length_mm or 0.0
    f_wb = stirrup_strength.limit(stirrups, bend_strength, record)
    sigma_w = record(stirrup_stress, stirrups.modulus, a, d, q_w)
    breaks = f_wb is not None and sigma_w >= f_wb and not stirrups.steel
    if breaks:
        record.warn(say.STIRRUPS_BREAK())
    p_min = 0.0015
    if f_wb:
        sigma_w = record(limited_stress, sigma_w, f_wb)
        p_min = record(least_ratio, a, d, q_t, span.beam.fc, f_wb)
    if span.stirrup_ratio < p_min:
        record.warn(say.FEW_STIRRUPS(ratio=span.stirrup_ratio, least=p_min))
    V_s = record(stirrup_share, record(zone_factor, a, l_b, d), stirrups.area, sigma_w, d, stirrups.spacing)

    L_0, eps_w = record(zone_length, d, a, l_b), record(peak_strain, sigma_w, stirrups.modulus)
    places = [L_0 * i / PROFILE_POINTS for i in range(PROFILE_POINTS + 1)] if L_0 else []
    return Capacity(
        total=V_s,
        parts={},
        figures={"stirrup_stress_mpa": sigma_w, "bend_strength_mpa": f_wb, "least_stirrup_ratio": p_min},
        failure_mode="stirrup_rupture" if breaks else "shear_compression",
        strain_profile=[(x, eps_w * strain_share(x, L_0)) for x in places],
    )
