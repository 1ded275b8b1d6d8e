"""A pier's dynamic analyses, as built or strengthened, and what they say of the static verdict."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mechanics.earthquakes.dynamics import USUAL_DAMPING, Dynamics
from mechanics.earthquakes.ground import PLOTTED_PERIODS, Suite
from mechanics.equations import Record
from mechanics.errors import NotApplicable, lacking
from mechanics.messages import Message
from mechanics.messages import time_history as say
from mechanics.piers.demand.histories import DECIDING_PERIODS, ENOUGH_FOR_A_MEAN
from mechanics.piers.time_history import fragility, history
from mechanics.piers.time_history.fragility import Fragility
from mechanics.piers.time_history.history import Run
from mechanics.piers.verdict import Case

PERIODS = (0.01, 10.0)  # s, within which a pier is shaken
MATCHED_PERIODS = (0.15, 4.0)  # s, within which the motions match at the period and somewhat beyond
LENGTHENING = 1.5  # of the period, once the pier has yielded
ENOUGH_FOR_A_CURVE = 11
SHORT_PERIOD = 0.4  # s


@dataclass(frozen=True)
class TimeHistoryAnalysis:
    what: str  # `pier`, or the kind of its retrofit
    runs: list[Run]
    fragility: Fragility | None

    @property
    def governing(self) -> Run:
        return min(self.runs, key=lambda run: run.rank)

    @property
    def distinct_runs(self) -> list[Run]:
        """Under records, only the worst in each direction."""
        worst = {run.dynamic.case.direction: run for run in sorted(self.runs, key=lambda run: run.rank)[::-1]}
        return [run for run in self.runs if run.matched or worst[run.dynamic.case.direction] is run]


def of(cases: list[Case], what: str, dynamics: Dynamics | None, record: Record) -> TimeHistoryAnalysis | None:
    """`what` is `pier`, or the kind of its retrofit. With no dynamics, it says where they are needed."""
    passes = all(case.passes for case in cases)
    if dynamics is None and cases[0].pushover.pier.is_judged_by_histories:
        dynamics = Dynamics(records=None, fragility=False, damping=USUAL_DAMPING)
    if dynamics is None:
        _warn_of_short_period(cases, passes, record)
        return None
    try:
        analysis = _analyse(cases, what, dynamics)
    except NotApplicable as error:
        record.warn(say.NOT_SHAKEN(what=what, reason=error.reason))
        return None
    history.write_down(analysis.governing, record)
    if analysis.fragility:
        fragility.write_down(analysis.fragility, record)
    for finding in _findings(analysis, passes, what):
        record.warn(finding)
    return analysis


def _analyse(cases: list[Case], what: str, dynamics: Dynamics) -> TimeHistoryAnalysis:
    every = history.dynamic_cases(cases, dynamics.damping)
    if not every:
        raise lacking("spectrum")
    for dynamic in every:
        if not PERIODS[0] <= dynamic.oscillator.period <= PERIODS[1]:
            raise NotApplicable(say.PERIOD_NOT_SHAKEN(period_s=dynamic.oscillator.period))
    curves = fragility.likeliest(every, dynamics.records) if dynamics.fragility and dynamics.records else None
    return TimeHistoryAnalysis(what, history.runs(every, dynamics), curves)


def _findings(analysis: TimeHistoryAnalysis, passes: bool, what: str) -> Iterator[Message]:
    run = analysis.governing
    is_matched = all(
        DECIDING_PERIODS[0] <= one.dynamic.oscillator.period <= DECIDING_PERIODS[1] for one in analysis.runs
    )
    method = run.dynamic.case.pushover.pier.fields.demand_method if is_matched else "static"
    if passes and not run.passes:
        yield say.HISTORY_FAILS(what=what, method=method, ratio=run.rank[1])
    if run.passes:
        doubts = {doubt.code: doubt for one in (*analysis.runs, run) for doubt in _doubts_of_pass(one, what)}
        yield from doubts.values()
        if not passes and all(doubt.level != "critical" for doubt in doubts.values()):
            yield say.HISTORY_PASSES(what=what, method=method, ratio=run.rank[1])
    if run.matched is None:
        yield from _flaws_of_records(run.suite)
        yield from _copies_among_records(run.suite, has_fragility=analysis.fragility is not None)
    count = len(run.suite.motions)
    if count < ENOUGH_FOR_A_MEAN:
        yield say.FEW_MOTIONS(count=count)
    if analysis.fragility:
        distinct = len(set(run.suite.originals))
        if distinct < ENOUGH_FOR_A_CURVE:
            yield say.FEW_FOR_FRAGILITY(count=distinct)


def _flaws_of_records(records: Suite) -> Iterator[Message]:
    for caution, names in (
        (say.RECORD_CUT_SHORT, [motion.name for motion in records.motions if motion.ends_in_strong_motion]),
        (say.RECORD_OFFSET, [motion.name for motion in records.motions if motion.has_offset]),
        (say.RECORD_SPIKE, [motion.name for motion in records.motions if motion.has_spike]),
    ):
        if names:
            yield caution(names=names)


def _copies_among_records(records: Suite, has_fragility: bool) -> Iterator[Message]:
    """Copies weigh on a mean and on a fragility. They do no harm to the greatest peak."""
    count = len(records.motions)
    if count < ENOUGH_FOR_A_MEAN and not has_fragility:
        return
    copies = [
        f"{records.motions[place].name} = {records.motions[original].name}"
        for place, original in enumerate(records.originals)
        if place != original
    ]
    if copies:
        yield say.RECORD_COPIES(names=copies)
    distinct = count - len(copies)
    if distinct < ENOUGH_FOR_A_MEAN <= count:
        yield say.MEAN_OF_COPIES(count=distinct)


def _warn_of_short_period(cases: list[Case], passes: bool, record: Record) -> None:
    """The few static passes that fail their time histories lie below this period."""
    earthquakes = [case.demand.earthquake for case in cases if case.demand and case.demand.earthquake]
    short = [one.period for one in earthquakes if passes and one.period < SHORT_PERIOD]
    if short and not any(warning.code == say.SHORT_PERIOD.code for warning in record.warnings):
        record.warn(say.SHORT_PERIOD(period_s=min(short)))


def _doubts_of_pass(run: Run, what: str) -> Iterator[Message]:
    dynamic, period = run.dynamic, run.dynamic.oscillator.period
    spectrum = dynamic.spectrum
    if beyond := int((run.response.peaks >= dynamic.case.capacity.ultimate).sum()):
        yield say.SOME_MOTIONS_FAIL(what=what, beyond=beyond, count=len(run.response.peaks))
    if spectrum.covers(period) and fragility.at_site(dynamic) > 1.05 * spectrum.response(period):
        yield say.ON_RISING_BRANCH(what=what, period_s=period)

    lengthened = period * (
        LENGTHENING if run.response.peaks.max() > dynamic.oscillator.yield_displacement else 1
    )
    if not (spectrum.covers(period) and spectrum.covers(lengthened)):
        yield say.BEYOND_TABLE(period_s=period, longest_s=lengthened)
    if run.matched is None:
        periods = np.linspace(period, lengthened, 6)
        means = np.interp(periods, PLOTTED_PERIODS, run.suite.plotted_spectra.mean(axis=0))
        share, at = min(
            (mean / spectrum.response(T), T) for mean, T in zip(means.tolist(), periods.tolist(), strict=True)
        )
        if share < 0.9:
            yield say.WEAK_RECORDS(percent=100 * share, period_s=at)
    elif run.matched.least_ratio < 0.95:
        yield say.POOR_MATCH(percent=100 * run.matched.least_ratio)
    elif not MATCHED_PERIODS[0] <= period <= MATCHED_PERIODS[1]:
        yield say.BEYOND_MATCH(period_s=period)
