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


def fill(result: Result, analysis: PierAnalysis, design: PierDesign, unused: list[str]) -> None:
    built, comparisons = analysis.governing, analysis.comparisons
    method = built.pushover.span.deciding_method
    reasons = analysis.reasons()
    pier_parts.fill_headline(result, built)
    result["failure_mode"] = built.capacity.mode
    result["verdict"] = "pass" if built.passes else "fail"
    result["reason"] = joined(reasons)
    result["capacity_to_demand"] = rounded(weakest(built.checks).ratio)
    result["checks"] = checks(built.checks)
    result["messages"] += messages("reason", reasons) + messages("retrofit.reason", design.reasons)
    result["cases"] = [pier_parts.case_row(case, built) for case in analysis.cases]
    result["unchecked"] = analysis.unchecked
    result["loads"] = pier_parts.loads(built.pushover.pier)
    result["unused_fields"] = unused
    result["deciding_method"] = method
    result["methods"] = {name: pier_parts.method(check) for name, check in comparisons.methods.items()}
    result["best_estimate"] = pier_parts.best_estimate(comparisons.best, built.pushover.pier.height)
    result["cutoff"] = pier_parts.cutoff(built.capacity.cutoff, built.capacity.shear)
    result["retrofit"] = pier_retrofit.of(design)
    result["flexure"] = pier_parts.flexure(built.pushover.envelope)
    result["truss"] = pier_parts.truss(comparisons)
    result["section"] = pier_figures.section(built.pushover)
    result["curves"] = cast(Curves, pier_figures.curves(built, comparisons.methods))
    result["curves"]["jacketed"] = None
    if design.trial and design.extent:
        jacketed = design.trial.case
        result["curves"]["jacketed"] = pier_figures.curves(jacketed, {method: jacketed.capacity.shear})
