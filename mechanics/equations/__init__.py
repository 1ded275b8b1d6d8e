"""Equations that are written once, and the record of their use."""

from mechanics.equations.formula import equation
from mechanics.equations.record import AT_ONCE, QUIET, Listener, Record, at_each

__all__ = ["AT_ONCE", "QUIET", "Listener", "Record", "at_each", "equation"]
