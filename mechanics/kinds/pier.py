"""A pier: as built, its retrofits, and the time histories of both."""

from collections.abc import Mapping
from typing import Any

from mechanics.earthquakes.dynamics import Dynamics
from mechanics.equations import Listener, Record
from mechanics.kinds.kind import MemberKind
from mechanics.members.pier import Pier
from mechanics.messages import piers as say
from mechanics.options import RunOptions
from mechanics.piers import analysis as pier_analysis
from mechanics.piers.time_history import analysis as time_history
from mechanics.results import pier as pier_result
from mechanics.results import pier_time_history
from mechanics.results.layout import Result
from mechanics.retrofit.piers import calculation, options


def assess(pier: Pier, asked: RunOptions, record: Record) -> Result:
    return _verdict_only(pier, asked, record) if asked.verdict_only else _in_full(pier, asked, record)


def _in_full(pier: Pier, asked: RunOptions, record: Record) -> Result:
    prices, dynamics = asked.prices, asked.dynamics
    analysis = pier_analysis.analyse(pier, asked.rules, record)
    as_built_history = time_history.of(analysis.cases, "pier", dynamics, record)
    retrofits = options.design(pier, analysis, prices)
    calculation.write_down(pier, retrofits, record)
    chosen, given = _histories_of_retrofits(retrofits, dynamics, record)
    unused = pier.unused_fields(analysis.governing.pushover.pier.fields)
    if calculation.limits_anchors(retrofits):
        unused = [field for field in unused if not field.startswith("footing_depth")]
    unused += [field for field in calculation.unused_fields(pier, retrofits) if field not in unused]
    if unused:
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = KIND.begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    pier_result.fill_details(result, analysis, retrofits)
    if as_built_history:
        pier_time_history.fill(result, as_built_history, chosen, given)
    result["currency"] = prices.currency if prices else None
    return result


def _histories_of_retrofits(
    retrofits: options.Options, dynamics: Dynamics | None, record: Record
) -> tuple[time_history.TimeHistoryAnalysis | None, time_history.TimeHistoryAnalysis | None]:
    """The choice, and the user's own where that is shown instead. Only that which is shown has steps."""
    choice, shown, heard = retrofits.choice, retrofits.shown, Listener()
    chosen = given = None
    if choice and choice.trial:
        chosen = time_history.of(
            choice.trial.cases, choice.kind, dynamics, record if choice is shown else heard
        )
    if shown and shown.trial and shown.takeoff and shown is not choice:
        given = time_history.of(shown.trial.cases, shown.kind, dynamics, record)
    record.extend(heard)
    return chosen, given


def _verdict_only(pier: Pier, asked: RunOptions, record: Record) -> Result:
    analysis = pier_analysis.analyse(pier, asked.rules, record)
    as_built_history = time_history.of(analysis.cases, "pier", asked.dynamics, record)
    if unused := pier.unused_fields(analysis.governing.pushover.pier.fields):
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = KIND.begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    if as_built_history:
        pier_time_history.fill(result, as_built_history, None, None)
    return result


def _own_keys(inputs: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "basis": "demand" if "spectrum" in inputs or "ductility_demand" in inputs else "failure_mode",
        "cases": [],
        "governing_limit": None,
        "shear_margin": None,
        "peak_force_kn": None,
        "yield_displacement_mm": None,
        "ultimate_displacement_mm": None,
        "allowable_displacement_mm": None,
        "ductility": None,
        "best_estimate": None,
    }


KIND: MemberKind[Pier] = MemberKind("pier", assess, Pier.declared_defaults, _own_keys)
