"""Measures the assessment against laboratory columns: python benchmarks/column_tests.py FILE.csv

The file has a pier's fields as columns, with `test_failure_mode` and, where they were measured,
`test_peak_kn`, `test_yield_displacement_mm` and `test_ultimate_displacement_mm`.
"""

import csv
import statistics
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import mechanics
from mechanics.piers.cautions import NARROW_MARGIN

MODES = ("shear", "flexure_shear", "flexure")
Pair = tuple[dict[str, Any], dict[str, Any]]


def cell(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def print_modes(pairs: list[Pair]) -> None:
    found = Counter((test["test_failure_mode"], result["failure_mode"]) for test, result in pairs)
    print(f"{'test / called':>14}", *(f"{mode:>14}" for mode in MODES))
    for tested in MODES:
        print(f"{tested:>14}", *(f"{found[tested, called]:>14}" for called in MODES))
    print(f"Mode right: {sum(found[mode, mode] for mode in MODES) / len(pairs):.1%}")
    passes = [(test, result) for test, result in pairs if result["verdict"] == "pass"]
    narrow = sum(result["shear_margin"] < NARROW_MARGIN for _, result in passes)
    print(f"Passes: {len(passes)}, of which {narrow} are warned of as narrow")
    for test, result in passes:
        if test["test_failure_mode"] != "flexure":
            print(
                f"Wrong pass: {result['name']}, {test['test_failure_mode']}, margin "
                f"{result['shear_margin']:.2f}"
            )


def print_ratios(pairs: list[Pair], measured: str, predicted: str, label: str) -> None:
    ratios = [test[measured] / result[predicted] for test, result in pairs if test.get(measured)]
    if len(ratios) > 1:
        mean = statistics.mean(ratios)
        print(
            f"{label}, test over predicted: {len(ratios)} tests, mean {mean:.2f}, "
            f"median {statistics.median(ratios):.2f}, COV {statistics.stdev(ratios) / mean:.2f}, "
            f"overrated in {sum(ratio < 1 for ratio in ratios) / len(ratios):.0%}"
        )


def main(path: Path) -> None:
    with path.open(encoding="utf-8-sig", newline="") as file:
        tests = [
            {key: cell(text) for key, text in row.items()} | {"name": row["name"]}
            for row in csv.DictReader(file)
        ]
    everything = [(test, mechanics.assess(test)) for test in tests]
    pairs = [pair for pair in everything if pair[1]["verdict"] != "error"]
    print(f"{len(tests)} columns, {len(tests) - len(pairs)} errors")
    print_modes(pairs)
    flexural = [
        pair for pair in pairs if pair[0]["test_failure_mode"] == pair[1]["failure_mode"] == "flexure"
    ]
    for label, chosen in (("all", pairs), ("flexure in both", flexural)):
        print_ratios(chosen, "test_peak_kn", "peak_force_kn", f"Peak force ({label})")
        print_ratios(
            chosen, "test_yield_displacement_mm", "yield_displacement_mm", f"Yield displacement ({label})"
        )
        print_ratios(
            chosen,
            "test_ultimate_displacement_mm",
            "ultimate_displacement_mm",
            f"Ultimate displacement ({label})",
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
