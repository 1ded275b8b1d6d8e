"""A pier's time histories and fragility, as they follow its steps."""

from collections.abc import Iterator
from typing import Final, TypeVar

from assessments.ranking import fragility_in, history_in
from assessments.report import blocks, retrofits, time_history_plots, words
from assessments.report.blocks import Block
from assessments.report.words import figure, label
from mechanics.results.layout import Result
from mechanics.results.layout.common import HistoryTrace
from mechanics.results.layout.time_history import FragilityOutcome, HistoryCase, HistoryOutcome
from projects.wording import t

Outcome = TypeVar("Outcome", HistoryOutcome, FragilityOutcome)


def _stages(result: Result, as_built: Outcome, in_retrofit: Outcome | None) -> list[tuple[str, Outcome]]:
    """As built, and in the retrofit that the sheet describes, each with its title."""
    stages = [(t("As built"), as_built)]
    if in_retrofit:
        stages.append((label(retrofits.drawn_kind(result)), in_retrofit))
    return stages


def _case(case: HistoryCase) -> str:
    return label(case["direction"]) + (f", {words.spectrum(case['spectrum'])}" if case["spectrum"] else "")


def of(result: Result) -> Iterator[Block]:
    if "history" not in result:
        return
    history, curves = result["history"], result["curves"]["history"]
    stages = _stages(result, history, history_in(result, retrofits.drawn_kind(result)))
    rows = (
        [
            title,
            _case(case),
            figure(case["period_s"]),
            figure(case["mean_peak_displacement_mm"]),
            words.ratio(case["capacity_to_demand"]),
            label(case["verdict"]),
        ]
        for title, found in stages
        for case in found["cases"]
    )
    beside = (
        "The histories stand beside the static verdict, and do not replace it. They have not been "
        "compared with "
        "any shake-table test."
    )
    if result["inputs"].get("demand_method") == "time_history":
        beside = (
            "Matched motions at a damping ratio of 0.05 decide the verdict, with 1.1 times their mean peak. "
            "They have not been compared with any shake-table test."
        )
    yield blocks.heading(t("Time history"))
    yield blocks.table(
        ["", "Direction", "Period (s)", "Mean peak (mm)", "Capacity / demand", "Verdict"], rows, texts=2
    )
    yield blocks.pair(
        blocks.drawing(time_history_plots.spectra(curves, history["period_s"])),
        blocks.paragraph(f"{t('Damping ratio')} {history['damping']:g}. {t(beside)}", quiet=True),
    )
    traces = filter(None, (curves["as_built"], curves["retrofit"]))
    for (title, outcome), trace in zip(stages, traces, strict=False):
        yield from _of_stage(title, outcome, trace)
    if "fragility" in result:
        yield from _fragility(result)


def _of_stage(name: str, history: HistoryOutcome, trace: HistoryTrace) -> Iterator[Block]:
    named = t if history["spectrum"] else str  # a record's name is the user's
    yield blocks.heading(f"{name}: {_case(history)}", 3)
    yield blocks.pair(
        blocks.drawing(time_history_plots.history(name, trace, history)),
        blocks.drawing(time_history_plots.loop(name, trace)),
    )
    worst = t("The motion with the greatest peak, thinned to its turning points:")
    yield blocks.paragraph(f"{worst} {named(trace['name'])}", quiet=True)
    yield blocks.checks(history["checks"])
    keys: Final = ("pga_cm_s2", "peak_displacement_mm", "residual_displacement_mm")
    yield blocks.table(
        ["Motion", "Peak acceleration (cm/s²)", "Peak displacement (mm)", "Residual displacement (mm)"],
        ([named(motion["name"]), *(figure(motion[key]) for key in keys)] for motion in history["motions"]),
    )


def _fragility(result: Result) -> Iterator[Block]:
    stages = _stages(result, result["fragility"], fragility_in(result, retrofits.drawn_kind(result)))
    keys: Final = ("displacement_mm", "median_cm_s2", "dispersion")
    rows = (
        [f"{title}: {label(name)}", *(figure(state[key]) for key in keys)]
        for title, found in stages
        for name, state in found["states"].items()
    )
    yield blocks.heading(t("Fragility"))
    yield blocks.pair(
        blocks.drawing(time_history_plots.fragility(*(found for _, found in stages))),
        blocks.table(["", "Displacement (mm)", "Median (cm/s²)", "Dispersion"], rows),
    )
    for title, found in stages:
        period, acceleration = figure(found["period_s"]), figure(found["acceleration_cm_s2"])
        where = f"{label(found['direction'])}, {period} s, {acceleration} cm/s²"
        chance = words.chance(found["probability_of_failure"])
        yield blocks.paragraph(f"{title}: {t('Probability of failure')} {chance} ({where})")
    yield blocks.paragraph(
        t(
            "That is the probability if the design spectrum comes about, and not in a year. "
            "Each curve is read at its own pier's period."
        ),
        quiet=True,
    )
