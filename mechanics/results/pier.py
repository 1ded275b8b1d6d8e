"""A pier's findings as plain data."""

from typing import cast

from mechanics.check import weakest
from mechanics.messages import joined
from mechanics.piers.analysis import PierAnalysis
from mechanics.results import pier_figures, pier_parts, pier_retrofit
from mechanics.results.common import checks, messages
from mechanics.results.layout import Curves, Result
from mechanics.retrofit.piers.carbon_design import PierDesign
from mechanics.units import rounded


def fill(result: Result, analysis: PierAnalysis, design: PierDesign) -> None:
    built, comparisons = analysis.judgement, analysis.comparisons
    reasons = built.reasons()
    pier_parts.fill_headline(result, built)
    result["failure_mode"] = built.shear.failure.mode
    result["verdict"] = "pass" if built.passes else "fail"
    result["reason"] = joined(reasons)
    result["capacity_to_demand"] = rounded(weakest(built.checks).ratio)
    result["checks"] = checks(built.checks)
    result["messages"] += messages("reason", reasons) + messages("retrofit.reason", design.reasons)
    result["deciding_method"] = built.method
    result["methods"] = {name: pier_parts.method(check) for name, check in comparisons.methods.items()}
    result["best_estimate"] = pier_parts.best_estimate(comparisons.best)
    result["cutoff"] = pier_parts.cutoff(built.cutoff, built.shear)
    result["retrofit"] = pier_retrofit.of(design)
    result["flexure"] = pier_parts.flexure(built.pushover.envelope)
    result["truss"] = pier_parts.truss(comparisons)
    result["section"] = pier_figures.section(built.pushover)
    result["curves"] = cast(Curves, pier_figures.curves(built, comparisons.methods))
    result["curves"]["jacketed"] = None
    if design.trial and design.extent:
        jacketed = design.trial.judgement
        result["curves"]["jacketed"] = pier_figures.curves(jacketed, {jacketed.method: jacketed.shear})
