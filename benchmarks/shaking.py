"""Time histories against OpenSeesPy's and against the static rule, and the speed of a fragility."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

import mechanics
from benchmarks.against_opensees import run_opensees
from benchmarks.inventory import EXAMPLE
from benchmarks.retrofits import OLD_PIERS
from benchmarks.service import seconds
from config.cli.files import read_motions
from mechanics.earthquakes.ground import GroundMotion, Suite
from mechanics.earthquakes.oscillator import GRAVITY, SETTLING, Oscillator
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier import Pier
from mechanics.options import RunOptions
from mechanics.piers.analysis import analyse
from mechanics.piers.time_history import fragility, history
from projects.files import member_file

WEIGHT, ROUNDS = 5e6, 3
TRIALS = ((0.25, 1.5), (0.5, 3), (0.75, 4), (1, 5), (2, 2))  # T, and the elastic over the yield force
PERIODS = (0.35, 0.5, 1, 1.5, math.inf)


def _oscillator(period: float) -> Oscillator:
    """It yields at 0.3 of its weight, and gains a tenth up to five times that displacement."""
    d_1 = 0.3 * GRAVITY * (period / (2 * math.pi)) ** 2
    forces = np.array([0.3, 0.33]) * WEIGHT
    return Oscillator(WEIGHT, np.array([d_1, 5 * d_1]), forces, d_1, 0.4, 0.0133 * forces[0] / d_1, 0.0, 0.05)


def _theirs(python: Path, oscillator: Oscillator, suite: Suite, in_period: float, timed: bool = False) -> Any:
    problem = {
        "displacements": oscillator.displacements.tolist(),
        "forces": oscillator.forces.tolist(),
        "mass": oscillator.mass,
        "alpha": oscillator.alpha,
        "p_delta": oscillator.p_delta,
        "damping_per_mass": 4 * math.pi * oscillator.damping / oscillator.period,
        "timed": timed,
        "motions": [
            {
                "step": motion.step,
                "samples": (10 * motion.samples.astype(float)).tolist(),
                "length": len(motion.samples) + round(SETTLING / motion.step),
                "parts": math.ceil(in_period * motion.step / oscillator.period),
            }
            for motion in suite.motions
        ],
    }
    return run_opensees(python, "opensees_history.py", problem)


def _against_opensees(python: Path, records: list[GroundMotion], period: float, R: float) -> str:
    """OpenSeesPy is timed at the same step. Its peaks at a quarter of that step are taken as the truth."""
    oscillator, wanted = _oscillator(period), R * 0.3 * GRAVITY / 10
    suite = Suite(tuple(one.scaled(wanted / float(one.spectrum(np.array([period]))[0])) for one in records))
    singly = [Suite((motion,)) for motion in suite.motions]
    ours, truth = oscillator.respond(suite).peaks, np.array(_theirs(python, oscillator, suite, 400))
    stands = truth < oscillator.overturning
    our_error = np.abs(ours / truth - 1)[stands].max()
    their_error = np.abs(_theirs(python, oscillator, suite, 100) / truth - 1)[stands].max()

    def alone() -> object:
        return [oscillator.respond(one) for one in singly]

    alone()
    rounds = [
        (
            _theirs(python, oscillator, suite, 100, timed=True),
            median(seconds(lambda: oscillator.respond(suite)) for _ in range(9)),
            seconds(alone),
        )
        for _ in range(ROUNDS)
    ]
    return (
        f"T {period} s, R {R}, {stands.sum()} records that it survives: worst peak {our_error:.2%} off, and "
        f"OpenSeesPy's own {their_error:.2%}. Side by side {median(a / b for a, b, _ in rounds):.0f} times "
        "as "
        f"fast, one at a time {median(a / c for a, _, c in rounds):.0f}"
    )


def _fragility(records: list[GroundMotion]) -> Iterator[str]:
    suite = Suite(tuple(records))
    for member in (member for member in EXAMPLE if "spectrum" in member):
        pier = parse_member(member)
        assert isinstance(pier, Pier)
        every = history.dynamic_cases(analyse(pier, RunOptions.parse().rules, QUIET).cases, 0.05)
        for shaken in {one.case.direction: one for one in every}.values():
            took = median(seconds(partial(fragility.curves, shaken, suite)) for _ in range(9))
            yield f"Fragility of {pier.name}, T {shaken.oscillator.period:.2f} s: {1e3 * took:.0f} ms"


def histories(python: Path | None, folder: Path | None) -> Iterator[str]:
    if folder is None:
        yield "The histories are passed over, as they need --records."
        return
    records = read_motions([folder], "g", None, 1.0)
    yield from _fragility(records)
    if python:
        yield from (_against_opensees(python, records, period, R) for period, R in TRIALS)


def static_rule() -> Iterator[str]:
    """Each old pier in its chosen retrofit, and as built, under each of its spectra."""
    ratios = defaultdict(list)
    counts: Counter[tuple[str, str]] = Counter()
    for member in member_file.read(OLD_PIERS.read_bytes(), OLD_PIERS.name).complete():
        result = mechanics.assess(member, history=True)
        if "history" not in result:
            continue
        stages = [(result["verdict"], result["history"], result["cases"])]
        if after := result["history"]["retrofit"]:
            option = result["retrofit_options"][0]
            stages.append(("pass", after, [option | {"demand": option}]))
        for verdict, shaken, cases in stages:
            counts[verdict, shaken["verdict"]] += 1
            peaks = {(one["direction"], one["spectrum"]): one for one in shaken["cases"]}
            for case in cases:
                run = peaks[case["direction"], case["spectrum"]]
                band = next(limit for limit in PERIODS if run["period_s"] <= limit)
                ratios[verdict, band].append(
                    case["demand"]["required_displacement_mm"] / run["mean_peak_displacement_mm"]
                )
    for (verdict, band), found in sorted(ratios.items()):
        low, middle, high = np.percentile(found, [10, 50, 90])
        band_of = f"Static {verdict}, T up to {band} s, {len(found)} cases"
        yield f"{band_of}: static over history {middle:.2f} ({low:.2f} to {high:.2f})"
    yield f"Verdicts, static and by history: {dict(counts)}"


def by_histories() -> Iterator[str]:
    """The old piers' designs where the matched motions decide, beside those of the static rule."""
    steel: list[tuple[float, float]] = []
    outcomes: Counter[str] = Counter()
    times = []
    for member in member_file.read(OLD_PIERS.read_bytes(), OLD_PIERS.name).complete():
        static, start = mechanics.assess(member), time.perf_counter()
        shaken = mechanics.assess(member | {"demand_method": "time_history"})
        times.append(1e3 * (time.perf_counter() - start))
        outcomes["passes" if shaken["verdict"] == "pass" else shaken["retrofit_choice"] or "none"] += 1
        if static["retrofit_choice"] and shaken["retrofit_choice"]:
            steel.append((_steel(static), _steel(shaken)))
    before, after = np.sum(steel, axis=0)
    yield f"By time histories: {dict(outcomes.most_common())}, in {np.median(times):.0f} ms at the median"
    yield f"The {len(steel)} that both design take {100 * (1 - after / before):.0f} % less steel"


def _steel(result: dict[str, Any]) -> float:
    amounts = result["retrofit_options"][0]["quantities"]
    return float(amounts["bars_kg"] + amounts["plate_kg"])
