"""A beam's findings as plain data."""

from typing import cast

from mechanics.beams.tension_curves import against_tension
from mechanics.beams.verdict import BeamAnalysis
from mechanics.members.beam_values import BeamValues
from mechanics.messages import joined
from mechanics.results import beam_retrofit
from mechanics.results.common import messages
from mechanics.results.layout import DrawnSection, MethodResult, Result
from mechanics.retrofit.beams.design import BeamDesign
from mechanics.shear.beam_span import Capacity
from mechanics.units import kn, knm, rounded, rounded_if_any


def fill(result: Result, analysis: BeamAnalysis, design: BeamDesign) -> None:
    overall, methods = analysis.overall, analysis.shear
    result["verdict"] = overall.verdict
    result["reason"] = joined(overall.reasons)
    result["failure_mode"] = overall.failure_mode
    result["capacity_to_demand"] = rounded_if_any(overall.ratio)
    result["retrofit"] = beam_retrofit.of(design, analysis.beam.fields.cfrp_plies)
    result["not_checked"] = {name: reason.text() for name, reason in analysis.not_checked.items()}
    result["messages"] += messages("reason", overall.reasons) + messages("retrofit.reason", design.reasons)
    for name, reason in analysis.not_checked.items():
        result["messages"] += messages(f"not_checked.{name}", [reason])
    if analysis.seismic:
        strengths = {check.name: kn(check.provided) for check in analysis.seismic_checks}
        result["seismic"] = {
            "qmu_kn": kn(analysis.seismic.Q_mu),
            "qsu_kn": strengths["shear"],
            "qbu_kn": strengths.get("bond"),
        }
    if methods:
        result["deciding_method"] = methods.deciding_method
        for name, capacity in methods.capacities.items():
            result["methods"][name] = _method(capacity, methods.design.get(name))
        if methods.moments:
            result["flexural_capacity_knm"] = knm(methods.moments.nominal)
    result["section"] = _section(analysis.beam)
    result["curves"] = {}
    if analysis.beam.axial_load < 0:
        result["curves"]["tension"] = {
            name: [[kn(tension), kn(strength)] for tension, strength in curve]
            for name, curve in against_tension(analysis).items()
        }


def _method(capacity: Capacity, design_strength: float | None) -> MethodResult:
    method = {
        "shear_strength_kn": kn(capacity.total),
        **{f"{part}_kn": kn(force) for part, force in capacity.parts.items()},
        "design_strength_kn": rounded_if_any(design_strength, 1e3),
        "failure_mode": capacity.failure_mode,
        **{name: rounded_if_any(value) for name, value in capacity.figures.items()},
    }
    filled = cast(MethodResult, method)  # each method names its own parts
    if capacity.strain_profile is not None:
        filled["strain_profile"] = [[rounded(x), rounded(strain)] for x, strain in capacity.strain_profile]
    return filled


def _section(beam: BeamValues) -> DrawnSection:
    """The bars to draw, placed from the middle of the bottom face. An area alone is drawn as a strip."""
    fields, b, d = beam.fields, beam.width, beam.effective_depth
    depth = fields.depth_mm or 1.1 * d
    reach = max(b / 2 - (fields.bar_side_distance_mm or min(depth - d, b / 5)), b / 8)
    bars, strips = [], []
    for y, number, diameter, area in (
        (depth - d, fields.bottom_bar_count, fields.bottom_bar_diameter_mm, beam.bar_area),
        (d, fields.top_bar_count, fields.top_bar_diameter_mm, fields.top_bar_area_mm2),
    ):
        if number and diameter:
            places = [reach * (2 * i / (number - 1) - 1) for i in range(number)] if number > 1 else [0.0]
            bars += [[round(x, 1), round(y, 1), diameter] for x in places]
        elif area:
            strips.append([round(y, 1), round(2 * reach, 1), round(area / (2 * reach), 2)])
    return {"depth_mm": rounded(depth), "reach_mm": rounded(reach), "bars_mm": bars, "strips_mm": strips}
