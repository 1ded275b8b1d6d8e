"""Fits mechanics/piers/capacity/fitted.py to laboratory columns: python benchmarks/fit_columns.py FILE.csv...

Prints the coefficients fitted to all the tests, then their scores with each `test_programme` in turn left
out of the fit. Each file is one that `pierwise validate` reads. The first is fitted to throughout. The others
count only for the safety factor on the expected displacement.
"""

import math
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import mechanics
from mechanics import scoring
from mechanics.piers.capacity import allowable, best_estimate
from mechanics.piers.capacity.fitted import FITTED, Coefficients
from projects.files import member_file

OVERRATED_SHARE = 0.05  # of the tests, by the allowable displacement
OVERRATED_IN_FLEXURE = 0.04  # of those that jsce calls flexural, which leaves 5 % for new programmes


@dataclass(frozen=True)
class Column:
    """One test, with the mechanical quantities that the coefficients act on."""

    name: str
    programme: str
    mode: str | None
    called: str  # its mode by jsce
    is_extra: bool
    peak: float | None
    ultimate: float | None
    force_ratio: float
    force: float
    displacement: float
    delta_e: float
    delta_x: float
    stable: float  # the displacement at which P-delta takes half of the yield force
    axial_ratio: float  # 0 for a solid circle, whose safety factors it does not raise

    def by_safety_factor(self, k_n: float) -> float:
        alpha = allowable.safety_factor(k_n, self.axial_ratio)
        return allowable.allowable_displacement(self.delta_x, self.delta_e, alpha)

    def allowable(self, fit: Coefficients) -> float:
        expected = fit.displacement_factor * self.displacement
        alpha_x = allowable.expected_factor(fit.expected_safety, self.axial_ratio)
        factored = self.by_safety_factor(fit.axial_safety)
        return min(allowable.within_expected(factored, self.delta_e, expected, alpha_x), self.stable)

    def likeliest(self, fit: Coefficients) -> str:
        shares = best_estimate.probabilities(
            best_estimate.not_flexure(fit.not_flexure_at, self.force_ratio, fit.steepness),
            best_estimate.early_shear(fit.shear_at, self.force_ratio, fit.steepness),
        )
        return max(shares, key=shares.__getitem__)


def read(path: Path, is_extra: bool) -> list[Column]:
    columns, file = [], member_file.read(path.read_bytes(), path.name)
    for member, test in zip(file.members, file.tests(), strict=True):
        result = mechanics.assess(member | {"cfrp_plies": 0})
        best, step = result["best_estimate"], {step["symbol"]: step["value"] for step in result["steps"]}
        load = member["axial_load_kn"] * 1000
        columns.append(
            Column(
                *(
                    member["name"],
                    test["test_programme"],
                    test.get("test_failure_mode"),
                    result["failure_mode"],
                    is_extra,
                ),
                peak=test.get("test_peak_kn"),
                ultimate=test.get("test_ultimate_displacement_mm"),
                force_ratio=best["force_ratio"],
                force=best["peak_force_kn"] / FITTED.force_factor,
                displacement=best["ultimate_displacement_mm"] / FITTED.displacement_factor,
                delta_e=step["delta_e"],
                delta_x=step["delta_x"],
                stable=allowable.while_stable(math.inf, step["V_y"], member["height_mm"], max(load, 1e-9)),
                axial_ratio=0 if member["shape"] == "circular" else step["n"],
            )
        )
    return columns


def fit_modes(columns: list[Column]) -> tuple[float, float, float]:
    """Ordered logistic regression on the logarithm of the force ratio, by maximum likelihood."""
    x = np.log([column.force_ratio for column in columns])
    modes = np.array([best_estimate.MODES.index(str(column.mode)) for column in columns])

    def scores(c: np.ndarray) -> np.ndarray:
        def log_likelihood(c: np.ndarray) -> np.ndarray:
            either, early = (1 / (1 + np.exp(threshold - c[0] * x)) for threshold in c[1:])
            return np.log(np.choose(modes, [early, either - early, 1 - either]))

        return np.array(
            [(log_likelihood(c + step) - log_likelihood(c - step)) / 2e-6 for step in 1e-6 * np.eye(3)]
        )

    c = np.array([5.0, -1.0, 2.0])
    for _ in range(200):
        each = scores(c)  # the sum of their squares stands in for the second derivative
        c += 0.5 * np.linalg.solve(each @ each.T, each.sum(axis=1))
    return float(c[0]), math.exp(c[1] / c[0]), math.exp(c[2] / c[0])


def fit(every: list[Column]) -> Coefficients:
    columns = [column for column in every if not column.is_extra]
    ended = [(column, column.ultimate) for column in columns if column.ultimate]

    def overrated(k_n: float) -> float:
        return sum(column.by_safety_factor(k_n) > ultimate for column, ultimate in ended) / len(ended)

    fitted = Coefficients(
        *fit_modes(columns),
        force_factor=statistics.geometric_mean(
            column.peak / column.force for column in columns if column.peak
        ),
        displacement_factor=statistics.geometric_mean(
            ultimate / column.displacement for column, ultimate in ended
        ),
        axial_safety=next((i / 20 for i in range(200) if overrated(i / 20) <= OVERRATED_SHARE), 10),
        expected_safety=0.0,
    )
    flexural = [
        (column, column.ultimate) for column in every if column.ultimate and column.called == "flexure"
    ]
    for tenths in range(200):
        fitted = fitted._replace(expected_safety=tenths / 10)
        if sum(
            column.allowable(fitted) > ultimate for column, ultimate in flexural
        ) <= OVERRATED_IN_FLEXURE * len(flexural):
            break
    return fitted


def main(paths: list[Path]) -> None:
    columns = [column for path in paths for column in read(path, is_extra=path != paths[0])]
    print("Fitted to all:", {name: round(value, 3) for name, value in fit(columns)._asdict().items()})
    without = {
        name: fit([c for c in columns if c.programme != name]) for name in {c.programme for c in columns}
    }
    every = [(column, without[column.programme]) for column in columns]
    held_out = [(column, fitted) for column, fitted in every if not column.is_extra]
    print(f"\nWith each of the {len(without)} programmes left out of its fit:")
    print("Mode:", scoring.of_modes((c.name, str(c.mode), c.likeliest(f)) for c, f in held_out))
    allowed = [(c.called, (c.allowable(f), c.ultimate)) for c, f in every if c.ultimate]
    for label, points in {
        "Peak force": [(f.force_factor * c.force, c.peak) for c, f in held_out if c.peak],
        "Displacement capacity": [
            (f.displacement_factor * c.displacement, c.ultimate) for c, f in held_out if c.ultimate
        ],
        "Allowable displacement": [point for _, point in allowed],
        **{
            f"The same, where jsce finds {mode}": [point for called, point in allowed if called == mode]
            for mode in best_estimate.MODES
        },
    }.items():
        figures = scoring.of_ratios(points) or {}
        print(f"{label}:", {key: round(value, 3) for key, value in figures.items() if key != "points"})


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
