"""A pier's analysis as plain data, in the units that its keys name."""

from typing import Any

from mechanics.equations import Record
from mechanics.members.pier import Pier
from mechanics.members.pier_values import resolve
from mechanics.piers import cautions
from mechanics.piers.analysis import Analysis, analyse
from mechanics.piers.envelope import LIMITS, Envelope, p_delta_loss
from mechanics.piers.failure import Failure
from mechanics.units import kn, knm, rounded

# The keys that every pier's result has. They are null where the verdict is `error`.
HEADLINE = (
    "governing_limit",
    "shear_margin",
    "peak_force_kn",
    "yield_displacement_mm",
    "ultimate_displacement_mm",
    "ductility",
)
SHEAR_LIMITS = {
    "diagonal_tension": "the force reaches the strength of the concrete and hoops",
    "strut_crushing": "the web crushes",
}
VERDICTS = {
    "shear": "Fails in shear before it yields in flexure",
    "flexure_shear": "Yields in flexure, then fails in shear",
    "flexure": "Fails in flexure, with shear strength to spare",
}


def assess_pier(pier: Pier, record: Record) -> dict[str, Any]:
    cautions.of_input(pier, record)
    analysis = analyse(pier, resolve(pier), record)
    cautions.of_analysis(pier, analysis, record)

    failure, strength = analysis.failure, analysis.strength
    outcome, limit = _outcome(failure), _governing_limit(analysis)
    return {
        "verdict": "pass" if failure.mode == "flexure" else "fail",
        "reason": f"{VERDICTS[failure.mode]}: {(LIMITS | SHEAR_LIMITS)[limit]}.",
        "capacity_to_demand": rounded(failure.margin),
        "governing_limit": limit,
        "yield_displacement_mm": rounded(analysis.envelope.yield_displacement),
        **outcome,
        "p_delta_loss_kn": kn(analysis.p_delta_loss),
        "deciding_method": "jsce",
        "methods": {
            "jsce": {
                "shear_strength_kn": kn(strength.initial),
                "concrete_kn": kn(strength.concrete),
                "hoops_kn": kn(strength.hoops),
                "crushing_kn": kn(strength.crushing),
                **outcome,
            }
        },
        "flexure": _flexure(analysis.envelope),
        "truss": _truss(analysis),
        "section": _section(analysis),
        "curves": _curves(analysis),
    }


def _governing_limit(analysis: Analysis) -> str:
    failure, envelope = analysis.failure, analysis.envelope
    if failure.mode == "flexure":
        return envelope.ultimate_limit
    crushed = analysis.strength.at(envelope.ductility(failure.point)) >= analysis.strength.crushing
    return "strut_crushing" if crushed else "diagonal_tension"


def _outcome(failure: Failure) -> dict[str, Any]:
    displacement, ductility = failure.capacity()
    crossing = {
        "force_kn": kn(failure.point.force),
        "displacement_mm": rounded(failure.point.displacement),
        "ductility": rounded(failure.envelope.ductility(failure.point)),
    }
    return {
        "failure_mode": failure.mode,
        "shear_margin": rounded(failure.margin),
        "peak_force_kn": kn(failure.peak_force),
        "ultimate_displacement_mm": rounded(displacement),
        "ductility": rounded(ductility),
        "crossing": None if failure.mode == "flexure" else crossing,
    }


def _flexure(envelope: Envelope) -> dict[str, Any]:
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
        "peak_force_kn": kn(max(point.force for point in envelope.points)),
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


def _truss(analysis: Analysis) -> dict[str, Any]:
    truss = analysis.classical
    return {
        **{f"{member}_kn": kn(force) for member, force in truss.capacities.items()},
        "weakest_member": min(truss.capacities, key=truss.capacities.__getitem__),
        "moment_shift_mm": rounded(truss.moment_shift),
        "hoop_stress_at_yield_mpa": truss.hoop_stress and rounded(truss.hoop_stress),
        "hoop_force_at_yield_kn": truss.hoop_force and kn(truss.hoop_force),
        "variants": [
            {
                "concrete": "degrading" if variant.degrading else "constant",
                "strut": "rotating" if variant.rotating else "fixed",
                **_outcome(failure),
            }
            for variant, failure in analysis.variants
        ],
    }


def _section(analysis: Analysis) -> dict[str, Any]:
    section = analysis.section
    along, across = section.tie_positions
    return {
        "shape": analysis.pier.shape,
        "width_mm": section.outline.width,
        "depth_mm": section.outline.depth,
        "core_width_mm": rounded(section.core.width),
        "core_depth_mm": rounded(section.core.depth),
        "hoop_diameter_mm": analysis.pier.hoop_diameter,
        "ties_along_mm": [round(x, 1) for x in along],
        "ties_across_mm": [round(y, 1) for y in across],
        "bars_mm": [[round(bar.x, 1) + 0.0, round(bar.y, 1) + 0.0, bar.diameter] for bar in section.bars],
    }


def _curves(analysis: Analysis) -> dict[str, list[float]]:
    """Columns of one table, with a row for each point of the envelope."""
    envelope, pier = analysis.envelope, analysis.pier
    points = sorted({*envelope.points, analysis.failure.point})
    return {
        "curvature_per_m": [rounded(p.state.curvature * 1e3) for p in points],
        "moment_knm": [knm(p.state.moment) for p in points],
        "displacement_mm": [rounded(p.displacement) for p in points],
        "force_kn": [kn(p.force) for p in points],
        "net_force_kn": [
            kn(p.force - p_delta_loss(pier.axial_load, p.displacement, pier.height)) for p in points
        ],
        "shear_strength_kn": [kn(analysis.strength.at(envelope.ductility(p))) for p in points],
    }
