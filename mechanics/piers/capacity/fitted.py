"""Everything in Pierwise that was fitted to tests. benchmarks/fit_columns.py finds and scores these."""

from typing import NamedTuple


class Coefficients(NamedTuple):
    steepness: float
    not_flexure_at: float
    shear_at: float
    force_factor: float
    displacement_factor: float
    axial_safety: float
    expected_safety: float


FITTED = Coefficients(
    steepness=7.116,
    not_flexure_at=0.86,
    shear_at=1.344,
    force_factor=1.131,
    displacement_factor=0.956,
    axial_safety=1.3,
    expected_safety=7.2,
)

# The standard deviation of the logarithm of test over calculated displacement: at yield, and at failure by
# the mode that jsce finds. benchmarks/column_histories.py measures them.
SCATTER = {"yield": 0.40, "shear": 0.49, "flexure_shear": 0.63, "flexure": 0.48}

# The least and the most among the tests.
TESTED = {
    "depth_mm": (152, 915),
    "span_ratio": (1.09, 8),
    "axial_ratio": (0, 0.74),
    "fc_mpa": (16, 118),
    "bar_percent": (0.68, 6.04),
}
