"""A beam's checks, and the one verdict that they add up to."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from mechanics.beams import bending, shear_check
from mechanics.beams.retrofit_result import STRENGTH_KEYS, with_sheet, without_sheet
from mechanics.beams.shear_check import ShearCheck
from mechanics.equations import QUIET, Record
from mechanics.errors import NotApplicable
from mechanics.members.beam import Beam
from mechanics.members.beam_values import BeamValues, resolve
from mechanics.retrofit import beam_strength
from mechanics.retrofit.beam_strength import SeismicBeam
from mechanics.units import kn, knm, rounded

WORST_FIRST = ("fail", "error", "pass")


class Finding(NamedTuple):
    """What one check that was asked for found. It is an `error` if it could not be made."""

    verdict: str
    reason: str
    ratio: float | None = None
    failure_mode: str | None = None


def assess_beam(given: Beam, record: Record) -> dict[str, Any]:
    beam = resolve(given)
    bending.check_axial_load(beam)
    result: dict[str, Any] = {"not_checked": {}, "section": _section(beam), "curves": {}}
    seismic, as_built, findings = None, {}, []
    if given.clear_span_mm:
        try:
            record.begin("Shear at flexural yield, and the arch")
            seismic = beam_strength.prepare(beam, record)
        except NotApplicable as reason:
            result["not_checked"]["seismic"] = str(reason)
            findings.append(Finding("error", f"The seismic check could not be made. {reason}"))
        else:
            record.begin("Strengths as built")
            as_built = beam_strength.strengths(seismic, None, 0.0, record)
            findings += _seismic(given, seismic, as_built, result, record)

    # The sheet's steps come before those of the design values, but its outcome depends on theirs.
    later = Record()
    shear = shear_check.check(beam, given.shear_span_mm, later) if given.shear_span_mm else None
    demand = _demand(given, shear, later)
    unmended = [f.reason for f in findings if f.verdict == "error"] + [
        f.reason for f in demand if f.verdict != "pass"
    ]
    findings += demand
    if not findings and not (shear and shear.capacities):
        lacks = (
            " ".join(dict.fromkeys(shear.not_checked.values()))
            if shear
            else "Give clear_span_mm or shear_span_mm."
        )
        findings.append(Finding("error", f"Nothing could be checked. {lacks}"))
    result |= _verdict(findings)

    weak = seismic is not None and min(as_built.values()) <= seismic.Q_mu
    if seismic and (given.cfrp_plies or (weak and given.cfrp_plies is None)):
        result["retrofit"] = with_sheet(seismic, as_built["shear"], " ".join(unmended) or None, record)
    else:
        result["retrofit"] = _no_sheet(given, result["verdict"])
    record.extend(later)
    if shear:
        result |= _methods(shear, result["not_checked"])
    if beam.axial_load < 0:
        result["curves"] = _against_tension(beam, seismic, shear)
    return result


def _seismic(
    given: Beam, beam: SeismicBeam, as_built: dict[str, float], result: dict[str, Any], record: Record
) -> list[Finding]:
    record.assume(
        "The seismic check asks only that both ends yield before anything brittle happens. It uses no "
        "earthquake demand and no safety factors."
    )
    if not given.hinge_rotation:
        record.assume(
            "The hinges do not rotate beyond yield. Rotation lowers the strengths: give hinge_rotation "
            "to allow for it."
        )
    if given.slab_bar_area_mm2 is None:
        record.warn("No slab bars were given, so none are counted. Any that exist raise the shear at yield.")
    result["seismic"] = {"qmu_kn": kn(beam.Q_mu), "qbu_kn": None}
    result["seismic"] |= {STRENGTH_KEYS[name]: kn(force) for name, force in as_built.items()}

    mode = min(as_built, key=as_built.__getitem__)
    ratio, forces = as_built[mode] / beam.Q_mu, (as_built[mode] / 1e3, beam.Q_mu / 1e3)
    if as_built[mode] > beam.Q_mu:
        found = Finding(
            "pass",
            "Yields in flexure first: it holds {:,.0f} kN, and yields at {:,.0f} kN.".format(*forces),
            ratio,
            "flexure",
        )
    else:
        found = Finding(
            "fail",
            "Fails in {} at {:,.0f} kN, before it yields at {:,.0f} kN.".format(mode, *forces),
            ratio,
            mode,
        )
    if not isinstance(beam.splitting, NotApplicable):
        return [found]
    result["not_checked"]["bond"] = str(beam.splitting)
    return [found, Finding("error", f"Bond could not be checked. {beam.splitting}")]


def _demand(given: Beam, shear: ShearCheck | None, record: Record) -> list[Finding]:
    if given.shear_demand_kn is None:
        return []
    if shear is None or shear.deciding_method not in shear.design:
        lacks = shear.not_checked[shear.deciding_method] if shear else "It needs shear_span_mm."
        return [Finding("error", f"The shear demand could not be checked. {lacks}")]
    record.assume(
        "The shear demand is checked against a design strength. The estimates of the mean decide "
        "nothing, and bending is not checked against the demand."
    )
    strength, demand = shear.design[shear.deciding_method] / 1e3, given.shear_demand_kn
    M_n = shear.moments.nominal if shear.moments else (given.flexural_capacity_knm or math.inf) * 1e6
    if demand * 1e3 * (given.shear_span_mm or 0) > M_n:
        record.warn(
            "The shear demand times the shear span exceeds the flexural capacity. The beam fails in "
            "bending first."
        )
    figures = f"design shear strength, {strength:,.1f} kN by {shear.deciding_method}, "
    if strength > 0 and strength >= demand:
        return [
            Finding(
                "pass",
                f"The {figures}meets the demand of {demand:,g} kN.",
                strength / demand if demand else None,
            )
        ]
    return [
        Finding(
            "fail",
            f"The {figures}does not meet the demand of {demand:,g} kN.",
            strength / demand if demand else 0.0,
            "shear",
        )
    ]


def _verdict(findings: list[Finding]) -> dict[str, Any]:
    if not findings:
        return {"verdict": "no_demand", "reason": "Strengths only: there is no demand to check them against."}
    findings = sorted(findings, key=lambda found: (WORST_FIRST.index(found.verdict), found.ratio or 0))
    verdict = findings[0].verdict
    shown = [found for found in findings if found.verdict != "pass" or verdict == "pass"]
    ratios = [found.ratio for found in shown if found.ratio is not None]
    return {
        "verdict": verdict,
        "reason": " ".join(found.reason for found in shown),
        "failure_mode": next((found.failure_mode for found in shown if found.failure_mode), None),
        "capacity_to_demand": rounded(min(ratios)) if ratios else None,
    }


def _no_sheet(given: Beam, verdict: str) -> dict[str, Any]:
    if verdict == "error":
        return without_sheet("not_possible", "No retrofit is designed for a beam that could not be checked.")
    if given.cfrp_plies == 0:
        return without_sheet("checked", "No plies: the beam is as built.", verdict) | {"plies": 0}
    if verdict == "fail":
        return without_sheet(
            "not_possible",
            "Sheet is designed only for the seismic check. No method here counts it against a shear demand.",
        )
    return without_sheet("not_needed", "No check that was made calls for a retrofit.")


def _methods(shear: ShearCheck, not_checked: dict[str, str]) -> dict[str, Any]:
    methods = {
        name: {
            "shear_strength_kn": kn(capacity.total),
            **{f"{part}_kn": kn(force) for part, force in capacity.parts.items()},
            "design_strength_kn": kn(shear.design[name]) if name in shear.design else None,
            "failure_mode": None,
            **capacity.details,
        }
        for name, capacity in shear.capacities.items()
    }
    found = {
        "deciding_method": shear.deciding_method,
        "methods": methods,
        "not_checked": not_checked | shear.not_checked,
    }
    return found | ({"flexural_capacity_knm": knm(shear.moments.nominal)} if shear.moments else {})


def _against_tension(
    beam: BeamValues, seismic: SeismicBeam | None, shear: ShearCheck | None
) -> dict[str, Any]:
    """Curves of strength against tension, as pairs in kN."""
    curves = {}
    if shear and shear.deciding_method in shear.design:
        checks = shear_check.under_other_tensions(beam, beam.fields.shear_span_mm or 0.0)
        for name in set(shear_check.WITH_AXIAL_TERM) & set(shear.capacities):
            curves[name] = [[kn(load), kn(check.capacities[name].total)] for load, check in checks]
        curves["design"] = [[kn(load), kn(check.design[shear.deciding_method])] for load, check in checks]
    if seismic:
        with_arch = beam_strength.prepare(replace(beam, axial_load=0.0), QUIET)
        before, after = (
            kn(beam_strength.strengths(b, None, 0.0, QUIET)["shear"]) for b in (with_arch, seismic)
        )
        curves["qsu"] = [[0.0, before], [0.0, after], [kn(-1.5 * beam.axial_load), after]]
    return {"tension": dict(sorted(curves.items()))}


def _section(beam: BeamValues) -> dict[str, Any]:
    """The bars to draw, placed from the middle of the bottom face. An area alone is drawn as a strip."""
    fields, b, d = beam.fields, beam.width, beam.effective_depth
    depth = fields.depth_mm or 1.1 * d
    reach = max(b / 2 - (fields.bar_side_distance_mm or min(depth - d, b / 5)), b / 8)
    bars, strips = [], []
    for y, number, diameter, area in (
        (depth - d, fields.bottom_bar_count, fields.bottom_bar_diameter_mm, beam.bar_area),
        (d, fields.top_bar_count, fields.top_bar_diameter_mm, fields.top_bar_area_mm2),
    ):
        if number:
            places = [reach * (2 * i / (number - 1) - 1) for i in range(number)] if number > 1 else [0.0]
            bars += [[round(x, 1), round(y, 1), diameter] for x in places]
        elif area:
            strips.append([round(y, 1), round(2 * reach, 1), round(area / (2 * reach), 2)])
    return {"depth_mm": rounded(depth), "reach_mm": rounded(reach), "bars_mm": bars, "strips_mm": strips}
