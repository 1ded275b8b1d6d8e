"""The functions that an equation may call. Angles are in degrees, as on the sheet."""

import math
from math import exp, pi, sqrt

__all__ = ["cos", "cot", "exp", "pi", "sin", "sqrt", "tan"]


def sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def cot(degrees: float) -> float:
    return 1 / tan(degrees)
