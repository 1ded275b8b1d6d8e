"""The parts of a pier's analysis as plain data, in the units that their keys name."""

from typing import Any, cast

import numpy as np

from mechanics.check import weakest
from mechanics.equations import QUIET
from mechanics.piers.analysis import Analysis
from mechanics.piers.best_estimate import BestEstimate
from mechanics.piers.cutoff import Cutoff
from mechanics.piers.envelope import Envelope, p_delta_loss
from mechanics.piers.failure import Failure
from mechanics.piers.outcome import Outcome
from mechanics.piers.response import Response
from mechanics.piers.shear_check import ShearCheck
from mechanics.units import all_rounded, kn, knm, rounded

CURVES = ("curvature_per_m", "moment_knm", "displacement_mm", "force_kn", "net_force_kn")


def failure(found: Failure) -> dict[str, Any]:
    displacement, ductility = found.capacity()
    crossing = {
        "force_kn": kn(found.point.force),
        "displacement_mm": rounded(found.point.displacement),
        "ductility": rounded(found.envelope.ductility(found.point)),
    }
    return {
        "failure_mode": found.mode,
        "shear_margin": rounded(found.margin),
        "peak_force_kn": kn(found.peak_force),
        "ultimate_displacement_mm": rounded(displacement),
        "ductility": rounded(ductility),
        "crossing": None if found.mode == "flexure" else crossing,
    }


def flexure(envelope: Envelope) -> dict[str, Any]:
    member, curve = envelope.deformation, envelope.deformation.curve
    points = {
        "first_yield": (member.point(curve.first_yield), curve.first_yield_limit),
        "nominal": (member.point(curve.nominal), curve.nominal_limit),
        "ultimate": (envelope.ultimate, envelope.ultimate_limit),
    }
    return {
        "shear_span_mm": rounded(member.shear_span),
        "plastic_hinge_mm": rounded(member.hinge_length),
        "strain_penetration_mm": rounded(member.strain_penetration),
        "yield_curvature_per_m": rounded(curve.yield_curvature * 1e3),
        "peak_force_kn": kn(envelope.peak_force),
    } | {
        name: {
            "limit": limit,
            "curvature_per_m": rounded(point.state.curvature * 1e3),
            "moment_knm": knm(point.state.moment),
            "force_kn": kn(point.force),
            "displacement_mm": rounded(point.displacement),
        }
        for name, (point, limit) in points.items()
    }


def truss(analysis: Analysis) -> dict[str, Any]:
    classical = analysis.classical
    return {
        **{f"{member}_kn": kn(force) for member, force in classical.capacities.items()},
        "weakest_member": min(classical.capacities, key=classical.capacities.__getitem__),
        "moment_shift_mm": rounded(classical.moment_shift),
        "hoop_stress_at_yield_mpa": classical.hoop_stress and rounded(classical.hoop_stress),
        "hoop_force_at_yield_kn": classical.hoop_force and kn(classical.hoop_force),
        "variants": [
            {
                "concrete": "degrading" if variant.degrading else "constant",
                "strut": "rotating" if variant.rotating else "fixed",
                **failure(found),
            }
            for variant, found in analysis.variants
        ],
    }


def method(check: ShearCheck) -> dict[str, Any]:
    parts = {f"{name}_kn": kn(force) for name, force in check.strength.parts.items()}
    return {"shear_strength_kn": kn(check.strength.initial), **parts, **failure(check.failure)}


def outcome(found: Outcome) -> dict[str, Any]:
    demand = found.demand and {
        "period_s": found.demand.period and rounded(found.demand.period),
        "acceleration_cm_s2": found.demand.acceleration and rounded(found.demand.acceleration),
        "ductility": rounded(found.demand.ductility),
        "required_displacement_mm": rounded(found.demand.displacement),
        "residual_displacement_mm": rounded(found.demand.residual),
        "p_delta_share": rounded(found.demand.p_delta_share),
    }
    return failure(found.shear.failure) | {
        "governing_limit": found.shear.limit,
        "yield_displacement_mm": rounded(found.response.envelope.yield_displacement),
        "allowable_displacement_mm": rounded(found.allowable_displacement),
        "p_delta_loss_kn": kn(found.p_delta_loss),
        "demand": demand,
        "checks": [check.as_data() for check in found.checks],
        "capacity_to_demand": rounded(weakest(found.checks).ratio),
    }


def best_estimate(best: BestEstimate) -> dict[str, Any]:
    return {
        "failure_mode": max(best.probabilities, key=best.probabilities.__getitem__),
        "probabilities": {mode: round(share, 6) for mode, share in best.probabilities.items()},
        "peak_force_kn": kn(best.peak_force),
        "ultimate_displacement_mm": rounded(best.displacement),
        "force_ratio": rounded(best.force_ratio),
        "outside_tests": best.outside_tests,
    }


def cutoff(found: Cutoff, shear: ShearCheck) -> dict[str, Any]:
    return {
        "governs": found.governs,
        "effective_height_mm": rounded(found.height),
        "yield_force_kn": kn(found.yield_force),
        "base_yield_force_kn": kn(found.base_force),
        "ratio": rounded(found.ratio),
        "shear_strength_kn": kn(shear.at_cutoff or 0),
    }


def section(response: Response) -> dict[str, Any]:
    shape = response.span.section
    along, across = shape.tie_positions
    return {
        "round": shape.outline.round,
        "outline_mm": list(shape.outline[:2]),
        "core_mm": [rounded(side) for side in shape.core[:2]],
        "void_mm": shape.void and [rounded(side) for side in shape.void[:2]],
        "hoop_diameter_mm": response.pier.hoop_diameter,
        "ties_along_mm": [round(x, 1) for x in along],
        "ties_across_mm": [round(y, 1) for y in across],
        "bars_mm": [[round(bar.x, 1) + 0.0, round(bar.y, 1) + 0.0, bar.diameter] for bar in shape.bars],
    }


def curves(found: Outcome, methods: dict[str, ShearCheck]) -> dict[str, Any]:
    """Columns of one table, with a row for each point of the envelope."""
    envelope, pier, last = found.response.envelope, found.response.pier, found.shear.failure.point
    points, strengths = [*envelope.points, last], np.empty((len(methods), len(envelope.points) + 1))
    for row, check in zip(strengths, methods.values(), strict=True):
        row[:-1], row[-1] = check.failure.strengths, check.at(envelope.ductility(last), QUIET)
    curvature, moment, displacement, force = (
        np.array([*envelope.curvatures, last.state.curvature]),
        np.array([point.state.moment for point in points]),
        np.array([point.displacement for point in points]),
        np.array([point.force for point in points]),
    )
    net = force - p_delta_loss(pier.axial_load, cast(float, displacement), pier.height)
    table = np.array([curvature * 1e3, moment / 1e6, displacement, force / 1e3, net / 1e3, *strengths / 1e3])
    columns = all_rounded(table[:, np.unique(curvature, return_index=True)[1]])
    return {
        **dict(zip(CURVES, columns, strict=False)),
        "shear_strength_kn": dict(zip(methods, columns[len(CURVES) :], strict=True)),
    }
