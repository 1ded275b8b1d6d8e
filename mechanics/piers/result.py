"""A pier's result: the pier as built, and its jacket."""

from typing import Any

from mechanics.check import weakest
from mechanics.equations import Record
from mechanics.members.pier import Pier
from mechanics.members.pier_values import resolve
from mechanics.piers import cautions, plain_data, shear_check
from mechanics.piers.analysis import analyse
from mechanics.piers.demand import LIMITED
from mechanics.piers.envelope import LIMITS
from mechanics.piers.outcome import Outcome
from mechanics.piers.retrofit_result import retrofit
from mechanics.registry.method import STATICS

# The keys that every pier's result has. They are null where the verdict is `error`.
HEADLINE = (
    "governing_limit",
    "shear_margin",
    "peak_force_kn",
    "yield_displacement_mm",
    "ultimate_displacement_mm",
    "allowable_displacement_mm",
    "ductility",
    "best_estimate",
)
SHEAR_LIMITS = {
    "diagonal_tension": "the force reaches the strength of the concrete and hoops",
    "strut_crushing": "the web crushes",
    "cutoff_shear": "the force reaches the shear strength at the cut-off",
    "bar_cutoff": "the cut-off yields too early, and shear is taken to follow there",
}
MODES = {
    "shear": "Fails in shear before it yields in flexure",
    "flexure_shear": "Yields in flexure, then fails in shear",
    "flexure": "Fails in flexure, with shear strength to spare",
}


def assess_pier(pier: Pier, deciding: str, record: Record) -> dict[str, Any]:
    cautions.of_input(pier, record)
    analysis = analyse(resolve(pier), deciding, record)
    cautions.of_analysis(analysis, deciding, record)
    built, cutoff = analysis.outcome, analysis.cutoff
    jacket, jacketed = retrofit(built, deciding, cutoff, record)
    if cutoff:
        record.begin(f"Shear strength at the cut-off ({deciding})")
        cutoff.write_down_section(record)
        shear_check.strength_of(cutoff.span, deciding, record).degraded(
            record.value("mu", 0.0, "", "Ductility: no degradation is counted there", STATICS), record
        )

    curves = plain_data.curves(built, analysis.methods)
    return {
        "verdict": "pass" if built.passes else "fail",
        "reason": _reason(built),
        **plain_data.outcome(built),
        "deciding_method": deciding,
        "methods": {name: plain_data.method(check) for name, check in analysis.methods.items()},
        "best_estimate": plain_data.best_estimate(analysis.best),
        "cutoff": cutoff and plain_data.cutoff(cutoff, built.shear),
        "retrofit": jacket,
        "flexure": plain_data.flexure(built.response.envelope),
        "truss": plain_data.truss(analysis),
        "section": plain_data.section(built.response),
        "curves": curves | {"jacketed": jacketed and plain_data.curves(jacketed, {deciding: jacketed.shear})},
    }


def _reason(outcome: Outcome) -> str:
    mode = f"{MODES[outcome.shear.failure.mode]}: {(LIMITS | SHEAR_LIMITS)[outcome.shear.limit]}."
    if outcome.demand is None:
        brittle = outcome.shear.failure.mode == "flexure" and not outcome.passes
        return f"{mode} It does so before it yields, which is brittle." if brittle else mode
    if outcome.passes:
        required, allowed = outcome.demand.displacement, outcome.allowable_displacement
        figures = f"{required:,.1f} mm is required, and {allowed:,.1f} allowed"
        return f"Meets its demand: {figures}. Pushed further, it {mode[0].lower()}{mode[1:]}"
    check = weakest(outcome.checks)
    return f"Does not meet its demand. {LIMITED[check.name]} is {check.shortfall()}. {mode}"
