"""A pier's findings as plain data."""

from typing import cast

from mechanics.check import weakest
from mechanics.messages import joined
from mechanics.piers.analysis import PierAnalysis
from mechanics.piers.spectrum_factor import spectrum_factor
from mechanics.results import pier_figures, pier_parts, pier_retrofit
from mechanics.results.common import checks, messages
from mechanics.results.layout import Curves, Result
from mechanics.retrofit.piers.options import Options
from mechanics.units import rounded, rounded_if_any


def fill_verdict(result: Result, analysis: PierAnalysis, unused: list[str]) -> None:
    built = analysis.governing
    method = built.pushover.span.deciding_method
    reasons = analysis.reasons()
    pier_parts.fill_headline(result, built)
    result["failure_mode"] = built.capacity.mode
    result["verdict"] = "pass" if built.passes else "fail"
    result["reason"] = joined(reasons)
    result["capacity_to_demand"] = rounded(weakest(built.checks).ratio)
    result["spectrum_factor"] = rounded_if_any(spectrum_factor(analysis.cases))
    result["checks"] = checks(built.checks)
    result["messages"] += messages("reason", reasons)
    result["cases"] = [pier_parts.case_row(case, built) for case in analysis.cases]
    result["unchecked"] = analysis.unchecked
    result["loads"] = pier_parts.loads(built.pushover.pier)
    result["unused_fields"] = unused
    result["deciding_method"] = method


def fill_details(result: Result, analysis: PierAnalysis, options: Options) -> None:
    built, comparisons = analysis.governing, analysis.comparisons
    assert comparisons
    result["methods"] = {name: pier_parts.method(check) for name, check in comparisons.methods.items()}
    result["best_estimate"] = pier_parts.best_estimate(comparisons.best, built.pushover.pier.height)
    result["cutoff"] = pier_parts.cutoff(built.capacity.cutoff, built.capacity.shear)
    result["flexure"] = pier_parts.flexure(built.pushover.envelope)
    result["truss"] = pier_parts.truss(comparisons)
    result["section"] = pier_figures.section(built.pushover)
    result["curves"] = cast(Curves, pier_figures.curves(built, comparisons.methods))
    result["curves"]["jacketed"] = None
    _fill_retrofits(result, analysis, options)


def _fill_retrofits(result: Result, analysis: PierAnalysis, options: Options) -> None:
    carbon = options.carbon
    result["retrofit"] = pier_retrofit.carbon(carbon, analysis.cases)
    result["retrofit_options"] = [pier_retrofit.option_row(option) for option in options.ranked]
    result["retrofit_choice"] = options.choice.kind if options.choice else None
    result["messages"] += messages("retrofit.reason", carbon.reasons)
    for option in options.ranked:
        result["messages"] += messages(f"retrofit_options.{option.kind}", option.reasons)
    result["section"]["retrofit"] = pier_figures.retrofit(options.shown, analysis.governing.pushover.column)
    result["curves"]["retrofit"] = pier_figures.before_and_after(options.shown)
    if carbon.trial and carbon.takeoff:
        wrapped = carbon.trial.directions[0].case
        method = wrapped.pushover.span.deciding_method
        result["curves"]["jacketed"] = pier_figures.curves(wrapped, {method: wrapped.capacity.shear})
