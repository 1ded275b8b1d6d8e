"""A pier's time histories and fragility, as they follow its steps."""

from collections.abc import Iterator
from typing import Any

from assessments.report import blocks, shaking_plots, words
from assessments.report.blocks import Block
from assessments.report.words import figure, label
from projects.wording import t

STAGES = {"as_built": "As built", "retrofit": "With the retrofit"}


def _stages(found: dict[str, Any]) -> list[tuple[str, dict[str, Any]]]:
    return [(key, one) for key, one in zip(STAGES, (found, found["retrofit"]), strict=True) if one]


def _case(case: dict[str, Any]) -> str:
    return label(case["direction"]) + (f", {words.spectrum(case['spectrum'])}" if case["spectrum"] else "")


def of(result: dict[str, Any]) -> Iterator[Block]:
    if "history" not in result:
        return
    history, curves = result["history"], result["curves"]["history"]
    rows = (
        [
            t(STAGES[stage]),
            _case(case),
            figure(case["period_s"]),
            figure(case["mean_peak_displacement_mm"]),
            words.ratio(case["capacity_to_demand"]),
            label(case["verdict"]),
        ]
        for stage, found in _stages(history)
        for case in found["cases"]
    )
    beside = (
        "The histories stand beside the static verdict, and do not replace it. They have not been "
        "compared with "
        "any shake-table test."
    )
    yield blocks.heading(t("Time history"))
    yield blocks.table(
        ["", "Direction", "Period (s)", "Mean peak (mm)", "Limit / response", "Verdict"], rows, texts=2
    )
    yield blocks.pair(
        blocks.drawing(shaking_plots.spectra(curves, history["period_s"])),
        blocks.paragraph(f"{t('Damping ratio')} {history['damping']:g}. {t(beside)}", quiet=True),
    )
    for stage, found in _stages(history):
        yield from _of_stage(STAGES[stage], found, curves[stage])
    if "fragility" in result:
        yield from _fragility(result["fragility"])


def _of_stage(name: str, history: dict[str, Any], trace: dict[str, Any]) -> Iterator[Block]:
    named = t if history["spectrum"] else str  # a record's name is the user's
    yield blocks.heading(f"{t(name)}: {_case(history)}", 3)
    yield blocks.pair(
        blocks.drawing(shaking_plots.history(name, trace, history)),
        blocks.drawing(shaking_plots.loop(name, trace)),
    )
    worst = t("The motion with the greatest peak, thinned to its turning points:")
    yield blocks.paragraph(f"{worst} {named(trace['name'])}", quiet=True)
    yield blocks.checks(history["checks"])
    keys = ("pga_cm_s2", "peak_displacement_mm", "residual_displacement_mm")
    yield blocks.table(
        ["Motion", "Peak acceleration (cm/s²)", "Peak displacement (mm)", "Residual displacement (mm)"],
        ([named(motion["name"]), *(figure(motion[key]) for key in keys)] for motion in history["motions"]),
    )


def _fragility(fragility: dict[str, Any]) -> Iterator[Block]:
    keys = ("displacement_mm", "median_cm_s2", "dispersion")
    rows = (
        [f"{t(STAGES[stage])}: {label(name)}", *(figure(state[key]) for key in keys)]
        for stage, found in _stages(fragility)
        for name, state in found["states"].items()
    )
    yield blocks.heading(t("Fragility"))
    yield blocks.pair(
        blocks.drawing(shaking_plots.fragility(fragility)),
        blocks.table(["", "Displacement (mm)", "Median (cm/s²)", "Dispersion"], rows),
    )
    for stage, found in _stages(fragility):
        period, acceleration = figure(found["period_s"]), figure(found["acceleration_cm_s2"])
        where = f"{label(found['direction'])}, {period} s, {acceleration} cm/s²"
        chance = words.chance(found["probability_of_failure"])
        yield blocks.paragraph(f"{t(STAGES[stage])}: {t('Probability of failure')} {chance} ({where})")
    yield blocks.paragraph(
        t(
            "That is the probability if the design spectrum comes about, and not in a year. "
            "Each curve is read at its own pier's period."
        ),
        quiet=True,
    )
