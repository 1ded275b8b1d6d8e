"""Scores the hysteresis rule on measured histories, and measures the scatter of the displacement capacity.

    python -m benchmarks.column_histories HISTORIES TESTS...

HISTORIES is a gzipped CSV of name, displacement_mm and force_kn. The tests may not be passed on, and
docs/accuracy.md says where they are from.
"""

import csv
import gzip
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from mechanics.earthquakes.kernel import Table
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier import Pier
from mechanics.options import RunOptions
from mechanics.piers.analysis import analyse
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.demand.model import oscillator
from projects.files import member_file

POINTS = 3000


def measured(file: Path) -> dict[str, Table]:
    rows = defaultdict(list)
    with gzip.open(file, "rt", newline="") as lines:
        for row in csv.DictReader(lines):
            rows[row["name"]].append((float(row["displacement_mm"]), 1e3 * float(row["force_kn"])))
    return {name: np.array(points).T for name, points in rows.items()}


def errors(capacity: Capacity, history: Table, test: dict[str, Any]) -> tuple[float, float]:
    """The RMS error in force over the test's peak, and the energy over the test's, up to its failure."""
    beyond = np.abs(history[0]) > 1.05 * test.get("test_ultimate_displacement_mm", np.inf)
    u, f = history[:, : beyond.argmax()] if beyond.any() else history
    travelled = np.append(0, np.cumsum(np.abs(np.diff(u))))
    evenly = np.linspace(0, travelled[-1], POINTS)
    u, f = np.interp(evenly, travelled, u), np.interp(evenly, travelled, f)
    ours = oscillator(capacity, weight=1e6, flexibility=1, damping=0).follow(u)
    return float(np.sqrt(np.mean((ours - f) ** 2)) / np.abs(f).max()), float(
        np.trapezoid(ours, u) / np.trapezoid(f, u)
    )


def main(histories: dict[str, Table], files: list[Path]) -> None:
    by_mode = defaultdict(list)
    ratios: dict[str, list[float]] = defaultdict(list)
    for file in (member_file.read(file.read_bytes(), file.name) for file in files):
        for member, test in zip(file.complete(), file.tests(), strict=True):
            pier = parse_member(member)
            assert isinstance(pier, Pier)
            capacity = analyse(pier, RunOptions.parse().rules, QUIET).governing.capacity
            if pier.name in histories:
                by_mode[test["test_failure_mode"]].append(errors(capacity, histories[pier.name], test))
            for state, key, ours in (
                ("yield", "test_yield_displacement_mm", capacity.pushover.envelope.yield_displacement),
                (capacity.mode, "test_ultimate_displacement_mm", capacity.ultimate),
            ):
                ratios[state] += [test[key] / ours] if key in test else []
    for mode, found in by_mode.items():
        error, energy = map(median, zip(*found, strict=True))
        print(
            f"Tests that failed in {mode}: {len(found)}, median force error {error:.3f}, energy {energy:.2f}"
        )
    for state, values in ratios.items():
        deviation = np.log(values).std(ddof=1)
        print(
            f"Test over calculated displacement, {state}: {len(values)}, median {median(values):.2f}, "
            f"dispersion {deviation:.2f}"
        )


if __name__ == "__main__":
    main(measured(Path(sys.argv[1])), list(map(Path, sys.argv[2:])))
