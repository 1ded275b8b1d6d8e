"""The plots of a pier's time histories and fragility."""

import math
from statistics import NormalDist
from typing import Any

from assessments.report.plot import AMBER, BLUE, GREY, INK, RED, Line, draw
from mechanics.results.layout.common import HistoryCurves, HistoryTrace
from mechanics.results.layout.time_history import DamageState, FragilityOutcome, HistoryOutcome

STATES = {"yield": ("Yield", GREY), "allowable": ("Allowable", AMBER), "failure": ("Failure", RED)}
CURVE_POINTS = 60


def spectra(curves: HistoryCurves, period: float) -> str:
    def line(label: str, accelerations: list[float], *style: Any) -> Line:
        return Line(label, list(zip(curves["period_s"], accelerations, strict=True)), *style)

    lines = [
        line("Least of the motions", curves["least_cm_s2"], GREY, "", 0.7),
        line("Most of the motions", curves["most_cm_s2"], GREY, "", 0.7),
        line("Mean of the motions", curves["mean_cm_s2"], BLUE),
        line("Design spectrum", curves["target_cm_s2"], RED, "4 2", 1.1),
        Line("The pier's period", [(period, 0), (period, max(curves["most_cm_s2"]))], INK, "1.5 1.5", 0.9),
    ]
    return draw("Spectra of the motions", "Period (s)", "Acceleration (cm/s²)", lines, [])


def history(name: str, trace: HistoryTrace, outcome: HistoryOutcome) -> str:
    end = trace["time_s"][-1]
    lines = [Line(name, list(zip(trace["time_s"], trace["displacement_mm"], strict=True)), BLUE, "", 0.7)]
    for label, limit, colour in (
        ("Allowable", outcome["allowable_displacement_mm"], INK),
        ("Ultimate", outcome["ultimate_displacement_mm"], RED),
    ):
        for side, named in ((limit, label), (-limit, "")):
            lines.append(Line(named, [(0, side), (end, side)], colour, "3 2", 0.9))
    return draw("Time history", "Time (s)", "Displacement (mm)", lines, [])


def loop(name: str, trace: HistoryTrace) -> str:
    line = Line(name, list(zip(trace["displacement_mm"], trace["force_kn"], strict=True)), BLUE, "", 0.6)
    return draw("Hysteresis loop", "Displacement (mm)", "Lateral force (kN)", [line], [])


def fragility(built: FragilityOutcome, after: FragilityOutcome | None = None) -> str:
    site = built["acceleration_cm_s2"]
    furthest = max(
        1.25 * site, *(1.5 * one["states"]["failure"]["median_cm_s2"] for one in (built, after) if one)
    )

    def curve(state: DamageState) -> list[tuple[float, float]]:
        spread = NormalDist(math.log(state["median_cm_s2"]), state["dispersion"])
        accelerations = (furthest * (i / CURVE_POINTS) ** 2 for i in range(1, CURVE_POINTS + 1))
        return [(0, 0), *((x, min(100 * spread.cdf(math.log(x)), 99.99)) for x in accelerations)]

    lines = [Line(label, curve(built["states"][name]), colour) for name, (label, colour) in STATES.items()]
    if after:
        lines.append(Line("Failure, with the retrofit", curve(after["states"]["failure"]), BLUE, "4 2"))
    lines.append(Line("Design spectrum", [(site, 0), (site, 99.99)], INK, "1.5 1.5", 0.9))
    return draw("Fragility", "Spectral acceleration at the period (cm/s²)", "Probability (%)", lines, [])
