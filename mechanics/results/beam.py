"""A beam's findings as plain data."""

from collections.abc import Sequence
from typing import cast

from mechanics.beams.tension_curves import against_tension
from mechanics.beams.verdict import BeamAnalysis
from mechanics.members.beam_bars import Group
from mechanics.members.beam_values import BeamValues
from mechanics.messages import joined
from mechanics.results import beam_retrofit
from mechanics.results.common import checks, messages
from mechanics.results.layout import DrawnSection, MethodResult, Result
from mechanics.retrofit.beams.design import BeamDesign
from mechanics.shear.beam_span import Capacity, Moments
from mechanics.units import kn, knm, rounded, rounded_if_any


def fill(result: Result, analysis: BeamAnalysis, design: BeamDesign | None, unused: list[str]) -> None:
    methods = analysis.shear
    result["verdict"] = analysis.verdict
    result["reason"] = joined(analysis.reasons)
    result["failure_mode"] = analysis.failure_mode
    result["capacity_to_demand"] = rounded_if_any(analysis.ratio)
    result["checks"] = checks(analysis.checks)
    result["unused_fields"] = unused
    result["not_checked"] = {name: reason.text() for name, reason in analysis.not_checked.items()}
    result["messages"] += messages("reason", analysis.reasons)
    for name, reason in analysis.not_checked.items():
        result["messages"] += messages(f"not_checked.{name}", [reason])
    if analysis.seismic:
        strengths = {check.name: kn(check.provided) for check in analysis.checks}
        result["seismic"] = {
            "qmu_kn": kn(analysis.seismic.Q_mu),
            "qsu_kn": strengths["shear"],
            "qbu_kn": strengths["bond"],
        }
    if methods:
        result["deciding_method"] = methods.deciding_method
        for name, capacity in methods.capacities.items():
            result["methods"][name] = _method(capacity, methods.design.get(name))
        if bending := analysis.named("bending"):
            result["flexural_capacity_knm"] = knm(bending.provided)
        elif isinstance(methods.span.moments, Moments):
            result["flexural_capacity_knm"] = knm(methods.span.moments.nominal)
    if design:
        _fill_design(result, analysis, design)


def _fill_design(result: Result, analysis: BeamAnalysis, design: BeamDesign) -> None:
    result["retrofit"] = beam_retrofit.of(design, analysis.beam.fields.cfrp_plies)
    result["messages"] += messages("retrofit.reason", design.reasons)
    if analysis.verdict != "error" or design.takeoff:
        option = beam_retrofit.option_row(design)
        result["retrofit_options"] = [option]
        result["retrofit_choice"] = option["kind"] if design.takeoff and design.verdict == "pass" else None
        result["messages"] += messages(f"retrofit_options.{option['kind']}", design.reasons)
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
    b, depth, spacing = beam.width, beam.depth, beam.fields.row_spacing_mm or 0.0
    reach = max(b / 2 - (beam.fields.bar_side_distance_mm or min(beam.outer_row, b / 5)), b / 8)
    bars, strips = [], []
    for at, outer, inwards, centroid in (
        (beam.bottom, beam.outer_row, spacing, depth - beam.effective_depth),
        (beam.top, depth - beam.outer_row, -spacing, beam.effective_depth),
    ):
        bars += _row(at.outer, outer, reach) + _row([at.inner] if at.inner else [], outer + inwards, reach)
        if at.area and not at.outer:
            strips.append([round(centroid, 1), round(2 * reach, 1), round(at.area / (2 * reach), 2)])
    return {"depth_mm": rounded(depth), "reach_mm": rounded(reach), "bars_mm": bars, "strips_mm": strips}


def _row(groups: Sequence[Group], y: float, reach: float) -> list[list[float]]:
    """The largest bars go to the corners."""
    diameters = [group.diameter for group in groups for _ in range(group.number)]
    gaps = len(diameters) - 1
    places = [reach * (2 * i / gaps - 1) for i in range(gaps + 1)] if gaps > 0 else [0.0] * len(diameters)
    outermost_first = sorted(places, key=lambda x: -round(abs(x), 6))
    return sorted([round(x, 1), round(y, 1), d_b] for x, d_b in zip(outermost_first, diameters, strict=True))
