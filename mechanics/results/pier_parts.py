"""The parts of a pier's analysis as plain data, in the units that their keys name."""

from typing import cast

from mechanics.check import weakest
from mechanics.members.pier_values import PierValues
from mechanics.piers.capacity.best_estimate import BestEstimate
from mechanics.piers.capacity.comparisons import Comparisons
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.failure import Failure
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.pushover.envelope import Envelope
from mechanics.piers.pushover.points import Point
from mechanics.piers.verdict import Case
from mechanics.results.layout import (
    BestEstimateResult,
    Crossing,
    CutoffResult,
    DemandResult,
    FailureResult,
    FlexureResult,
    LimitPoint,
    MethodResult,
    TrussResult,
)
from mechanics.results.layout.piers import CaseResult, Headline, Loads
from mechanics.units import kn, knm, rounded, rounded_if_any


def crossing(found: Failure) -> Crossing | None:
    if found.mode == "flexure":
        return None
    return {
        "force_kn": kn(found.point.force),
        "displacement_mm": rounded(found.point.displacement),
        "ductility": rounded(found.envelope.ductility(found.point)),
    }


def failure(found: Failure) -> FailureResult:
    displacement, ductility = found.capacity()
    return {
        "failure_mode": found.mode,
        "shear_margin": rounded(found.margin),
        "peak_force_kn": kn(found.peak_force),
        "ultimate_displacement_mm": rounded(displacement),
        "ductility": rounded(ductility),
        "crossing": crossing(found),
    }


def _limit_point(point: Point, limit: str) -> LimitPoint:
    return {
        "limit": limit,
        "curvature_per_m": rounded(point.state.curvature * 1e3),
        "moment_knm": knm(point.state.moment),
        "force_kn": kn(point.force),
        "displacement_mm": rounded(point.displacement),
    }


def flexure(envelope: Envelope) -> FlexureResult:
    member, curve = envelope.deformation, envelope.deformation.curve
    return {
        "shear_span_mm": rounded(member.shear_span),
        "plastic_hinge_mm": rounded(member.hinge_length),
        "strain_penetration_mm": rounded(member.strain_penetration),
        "yield_curvature_per_m": rounded(curve.yield_curvature * 1e3),
        "peak_force_kn": kn(envelope.peak_force),
        "first_yield": _limit_point(member.point(curve.first_yield), curve.first_yield_limit),
        "nominal": _limit_point(member.point(curve.nominal), curve.nominal_limit),
        "ultimate": _limit_point(envelope.ultimate, envelope.ultimate_limit),
    }


def truss(comparisons: Comparisons) -> TrussResult:
    classical, capacities = comparisons.classical, comparisons.classical.capacities
    return {
        "main_bars_kn": kn(capacities["main_bars"]),
        "hoops_kn": kn(capacities["hoops"]),
        "strut_kn": kn(capacities["strut"]),
        "weakest_member": min(capacities, key=capacities.__getitem__),
        "moment_shift_mm": rounded(classical.moment_shift),
        "hoop_stress_at_yield_mpa": rounded_if_any(classical.hoop_stress),
        "hoop_force_at_yield_kn": rounded_if_any(classical.hoop_force, 1e3),
        "variants": [
            {
                "concrete": "degrading" if variant.degrading else "constant",
                "strut": "rotating" if variant.rotating else "fixed",
                **failure(found),
            }
            for variant, found in comparisons.variants
        ],
    }


def method(check: ShearCheck) -> MethodResult:
    parts = {f"{name}_kn": kn(force) for name, force in check.strength.parts.items()}  # each names its own
    return cast(
        MethodResult, {"shear_strength_kn": kn(check.strength.initial), **parts, **failure(check.failure)}
    )


def demand(case: Case) -> DemandResult | None:
    asked = case.demand
    if asked is None:
        return None
    earthquake = asked.earthquake
    return {
        "period_s": rounded(earthquake.period) if earthquake else None,
        "acceleration_cm_s2": rounded(earthquake.acceleration) if earthquake else None,
        "weight_kn": kn(earthquake.weight) if earthquake else None,
        "flexibility_ratio": rounded(earthquake.flexibility.ratio) if earthquake else None,
        "yield_force_kn": kn(case.capacity.resistance.force),
        "yield_displacement_mm": rounded(case.capacity.resistance.displacement),
        "deck_displacement_mm": rounded(asked.deck_displacement),
        "ductility": rounded(asked.ductility),
        "required_displacement_mm": rounded(asked.displacement),
        "residual_displacement_mm": rounded(asked.residual),
        "p_delta_share": rounded(asked.p_delta_share),
        "base_shear_kn": kn(asked.base_shear.check.required) if asked.base_shear else None,
    }


def best_estimate(best: BestEstimate, height: float) -> BestEstimateResult:
    shares = best.probabilities
    return {
        "failure_mode": max(shares, key=shares.__getitem__),
        "probabilities": {
            "shear": round(shares["shear"], 6),
            "flexure_shear": round(shares["flexure_shear"], 6),
            "flexure": round(shares["flexure"], 6),
        },
        "peak_force_kn": kn(best.peak_force),
        "ultimate_displacement_mm": rounded(best.displacement),
        "axial_failure_displacement_mm": rounded_if_any(best.axial_failure),
        "axial_failure_drift": rounded_if_any(best.axial_failure, height),
        "force_ratio": rounded(best.force_ratio),
        "outside_tests": [phrase.text() for phrase in best.outside_tests],
    }


def cutoff(found: Cutoff | None, shear: ShearCheck) -> CutoffResult | None:
    if found is None:
        return None
    return {
        "governs": found.governs,
        "effective_height_mm": rounded(found.height),
        "yield_force_kn": kn(found.yield_force),
        "base_yield_force_kn": kn(found.base_force),
        "ratio": rounded(found.ratio),
        "shear_strength_kn": kn(shear.at_cutoff or 0),
    }


def fill_headline(part: Headline, case: Case) -> None:
    capacity = case.capacity
    part["governing_limit"] = capacity.limit
    part["shear_margin"] = rounded(capacity.shear.failure.margin)
    part["peak_force_kn"] = kn(capacity.peak_force)
    part["p_delta_loss_kn"] = kn(capacity.p_delta_loss)
    part["yield_displacement_mm"] = rounded(case.pushover.envelope.yield_displacement)
    part["ultimate_displacement_mm"] = rounded(capacity.ultimate)
    part["allowable_displacement_mm"] = rounded(capacity.allowable)
    part["ductility"] = rounded(capacity.ductility)
    part["crossing"] = crossing(capacity.shear.failure)
    part["demand"] = demand(case)


def case_row(case: Case, governing: Case) -> CaseResult:
    check = weakest(case.checks)
    row: CaseResult = {
        "direction": case.direction,
        "spectrum": case.spectrum.name if case.spectrum else None,
        "verdict": "pass" if case.passes else "fail",
        "capacity_to_demand": rounded(check.ratio),
        "failure_mode": case.capacity.mode,
        "governing_check": check.name,
        "governs": (case.direction, case.spectrum) == (governing.direction, governing.spectrum),
    }
    fill_headline(row, case)
    return row


def loads(pier: PierValues) -> Loads:
    return {
        "axial_load_kn": kn(pier.axial_load),
        "seismic_weight_kn": rounded_if_any(pier.seismic_weight, 1e3),
        "own_weight_kn": kn(pier.own_weight),
    }
