"""Scores the wrap's shear term against tests of wrapped beams.

    python -m benchmarks.wrapped_beams FILE

The tests may not be passed on. docs/accuracy.md says where they are from.
"""

import csv
import statistics
import sys
from pathlib import Path

import mechanics
from mechanics.retrofit.piers.wrap import counted_share, design_strain, sheet_share

Row = dict[str, str]


def sheet_kn(row: Row) -> float:
    thickness, modulus, strength = (
        float(row[f"test_sheet_{what}"]) for what in ("mm", "modulus_mpa", "strength_mpa")
    )
    depth, span = float(row["effective_depth_mm"]), float(row["shear_span_mm"])
    return sheet_share(1, 1, thickness, modulus, design_strain(strength, modulus), depth, span) / 1e3


def whole_kn(row: Row) -> float:
    """The concrete and stirrups by jsce, and the sheet within the limit on it and the stirrups."""
    beam = {name: value for name, value in row.items() if value and not name.startswith("test_")}
    member = {name: value if name in ("name", "kind") else float(value) for name, value in beam.items()}
    jsce = mechanics.assess(member)["methods"]["jsce"]
    f_c, b_w, d = (float(row[name]) for name in ("fc_mpa", "width_mm", "effective_depth_mm"))
    counted = counted_share(1e3 * sheet_kn(row), f_c, b_w, d, 1e3 * jsce["stirrups_kn"])
    return float(jsce["shear_strength_kn"] + counted / 1e3)


def scores(ratios: list[float]) -> str:
    mean, overrated = statistics.mean(ratios), sum(ratio < 1 for ratio in ratios)
    return (
        f"{len(ratios)} tests, mean {mean:.2f}, median {statistics.median(ratios):.2f}, "
        f"COV {statistics.stdev(ratios) / mean:.2f}, least {min(ratios):.2f}, {overrated} overrated"
    )


def main(file: Path) -> None:
    with file.open(encoding="utf-8-sig", newline="") as opened:
        rows = list(csv.DictReader(opened))
    shared = [row for row in rows if row["test_sheet_share_kn"]]
    print("The sheet's share:", scores([float(row["test_sheet_share_kn"]) / sheet_kn(row) for row in shared]))
    print("The whole strength:", scores([float(row["test_peak_kn"]) / whole_kn(row) for row in rows]))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
