"""The functions that an equation may call. Angles are in degrees, as on the sheet."""

import math
from math import exp, pi, sqrt
from typing import Any

import numpy as np

__all__ = ["cos", "cot", "exp", "pi", "sin", "sqrt", "tan"]

ELEMENTWISE: dict[str, Any] = {
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "cot": lambda degrees: 1 / np.tan(np.radians(degrees)),
    "exp": np.exp,
    "pi": pi,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "sqrt": np.sqrt,
    "tan": lambda degrees: np.tan(np.radians(degrees)),
}


def sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def cot(degrees: float) -> float:
    return 1 / tan(degrees)
