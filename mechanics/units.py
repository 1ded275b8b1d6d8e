"""From the N and mm of a calculation to the figures of a result."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def rounded(value: float) -> float:
    return float(f"{value:.6g}")


def rounded_if_any(value: float | None, unit: float = 1.0) -> float | None:
    return None if value is None else rounded(value / unit)


def all_rounded(values: NDArray[np.float64]) -> Any:
    """Like `rounded`, as lists. Whole powers of ten are exact, so each figure prints as six digits."""
    places = 5 - np.floor(np.log10(np.abs(values) + (values == 0)))
    up, down = 10 ** np.maximum(places, 0), 10 ** np.maximum(-places, 0)
    return (np.rint(values * up / down) * down / up).tolist()


def kn(force: float) -> float:
    return rounded(force / 1e3)


def knm(moment: float) -> float:
    return rounded(moment / 1e6)
