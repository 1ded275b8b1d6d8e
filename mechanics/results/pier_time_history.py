"""A pier's time histories and fragility as plain data."""

from typing import cast

import numpy as np

from mechanics.earthquakes.ground import PLOTTED_PERIODS
from mechanics.earthquakes.kernel import Table
from mechanics.earthquakes.oscillator import Trace
from mechanics.piers.time_history.analysis import TimeHistoryAnalysis
from mechanics.piers.time_history.history import Run
from mechanics.results.common import checks
from mechanics.results.layout import Result
from mechanics.results.layout.common import HistoryCurves, HistoryTrace
from mechanics.results.layout.time_history import (
    FragilityOutcome,
    FragilityResult,
    History,
    HistoryCase,
    HistoryOutcome,
)
from mechanics.units import all_rounded, rounded

MOST_POINTS = 400


def fill(
    result: Result,
    built: TimeHistoryAnalysis,
    chosen: TimeHistoryAnalysis | None,
    given: TimeHistoryAnalysis | None,
) -> None:
    """`given` is of the user's own retrofit, where that is shown and is not the choice."""
    history = result["history"] = cast(History, _outcome(built))
    history["damping"] = built.governing.dynamic.oscillator.damping
    history["retrofit"] = _outcome(chosen) if chosen else None
    history["given_retrofit"] = _outcome(given) if given else None
    as_built = _fragility(built)
    if as_built:
        result["fragility"] = cast(FragilityResult, as_built)
        result["fragility"]["retrofit"] = _fragility(chosen)
        result["fragility"]["given_retrofit"] = _fragility(given)
    if "curves" in result:
        shown = given or chosen
        result["curves"]["history"] = _curves(built.governing, shown.governing if shown else None)


def _case(run: Run) -> HistoryCase:
    return {
        "direction": run.dynamic.case.direction,
        "spectrum": run.dynamic.spectrum.name if run.matched else None,
        "verdict": "pass" if run.passes else "fail",
        "capacity_to_demand": rounded(run.rank[1]),
        "mean_peak_displacement_mm": rounded(float(run.response.peaks.mean())),
        "period_s": rounded(run.dynamic.oscillator.period),
    }


def _outcome(analysis: TimeHistoryAnalysis) -> HistoryOutcome:
    run = analysis.governing
    capacity, (peaks, residuals, _) = run.dynamic.case.capacity, run.response
    outcome = cast(HistoryOutcome, _case(run))
    outcome |= {
        "allowable_displacement_mm": rounded(capacity.allowable),
        "ultimate_displacement_mm": rounded(capacity.ultimate),
        "checks": checks(run.checks),
        "motions": [
            {
                "name": motion.name,
                "pga_cm_s2": rounded(motion.pga * run.scale),
                "peak_displacement_mm": rounded(peak),
                "residual_displacement_mm": round(residual, 2) + 0.0,
            }
            for motion, peak, residual in zip(
                run.suite.motions, peaks.tolist(), residuals.tolist(), strict=True
            )
        ],
        "cases": [_case(one) for one in analysis.distinct_runs],
    }
    if analysis.what != "pier":
        outcome["kind"] = analysis.what
    return outcome


def _fragility(analysis: TimeHistoryAnalysis | None) -> FragilityOutcome | None:
    if analysis is None or analysis.fragility is None:
        return None
    found = analysis.fragility
    outcome: FragilityOutcome = {
        "states": {
            name: {
                "median_cm_s2": rounded(curve.median),
                "dispersion": rounded(curve.dispersion),
                "record_dispersion": rounded(curve.between_records),
                "displacement_mm": rounded(curve.displacement),
            }
            for name, curve in found.curves.items()
        },
        "probability_of_failure": rounded(found.probability),
        "acceleration_cm_s2": rounded(found.acceleration),
        "direction": found.dynamic.case.direction,
        "period_s": rounded(found.dynamic.oscillator.period),
    }
    if analysis.what != "pier":
        outcome["kind"] = analysis.what
    return outcome


def _curves(run: Run, after: Run | None) -> HistoryCurves:
    spectra = run.scale * run.suite.plotted_spectra
    target = [run.dynamic.spectrum.response(period) for period in PLOTTED_PERIODS.tolist()]
    return {
        "period_s": _plotted(PLOTTED_PERIODS),
        "target_cm_s2": _plotted(np.array(target)),
        "mean_cm_s2": _plotted(spectra.mean(axis=0)),
        "least_cm_s2": _plotted(spectra.min(axis=0)),
        "most_cm_s2": _plotted(spectra.max(axis=0)),
        "as_built": _trace(run),
        "retrofit": _trace(after) if after else None,
    }


def _trace(run: Run) -> HistoryTrace:
    motion = run.suite.motions[int(run.response.peaks.argmax())]
    trace = run.dynamic.oscillator.trace(motion, run.scale)
    kept = _corners(trace)
    return {
        "name": motion.name,
        "time_s": np.round(trace.times[kept], 2).tolist(),
        "displacement_mm": _plotted(trace.displacements[kept]),
        "force_kn": _plotted(trace.forces[kept] / 1e3),
    }


def _corners(trace: Trace) -> np.ndarray:
    """Where it turns, where its force passes zero, and where it goes further than before.

    If these are too many, the smallest swings are dropped first.
    """
    u = trace.displacements
    turns = np.flatnonzero(np.diff(np.sign(np.diff(u)))) + 1
    turns = np.concatenate([[0], turns, [len(u) - 1]])
    swings = np.abs(np.diff(u[turns]))
    largest = np.sort(np.argsort(-swings)[: MOST_POINTS // 3])
    in_largest = np.zeros(len(swings), bool)
    in_largest[largest[swings[largest] > 0]] = True
    crossings = np.flatnonzero(np.diff(np.sign(trace.forces)))
    swing_of = np.minimum(np.searchsorted(turns, crossings, "right") - 1, len(swings) - 1)
    bent = in_largest[swing_of] & (swings[swing_of] > 0.25 * swings.max())
    further = np.flatnonzero(
        (u > np.maximum.accumulate(np.append(0, u[:-1]))) | (u < np.minimum.accumulate(np.append(0, u[:-1])))
    )
    further = further[:: len(further) // (MOST_POINTS // 4) + 1]
    extremes = [0, u.argmin(), u.argmax(), len(u) - 1]
    return np.unique(
        np.concatenate([extremes, turns[:-1][in_largest], turns[1:][in_largest], crossings[bent], further])
    )


def _plotted(values: Table) -> list[float]:
    """To a thousandth or so of the largest."""
    places = 3 - int(np.floor(np.log10(np.abs(values).max() or 1)))
    return list(all_rounded(np.round(values, places) + 0.0))
