"""What a jacket does for a lap at the base: it clamps it, or its anchored bars bypass it."""

from dataclasses import replace

from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import pi, sqrt
from mechanics.members.pier_values import Defects
from mechanics.piers.capacity import lap_splice
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.registry.retrofits import CLAMPING

SOURCE = CLAMPING.cite()
BYPASSED_LOSS = 10.0  # per cent: bars as corroded as this break too early to be counted on


@equation("p_c", "mm", "Length of the split round one bar", SOURCE)
def split_length(s_b: float, d_b: float, c_0: float, d_h: float) -> float:
    return min(s_b / 2 + 2 * (d_b + c_0 + d_h), 2 * sqrt(2) * (d_b + c_0 + d_h))


@equation("l_min", "mm", "Shortest lap that can be clamped", SOURCE)
def shortest(d_b: float, f_y: float, f_c: float) -> float:
    return 0.25 * d_b * f_y / sqrt(f_c)


@equation("f_lr", "MPa", "Pressure that clamps the lap", SOURCE)
def pressure(k_c: float, d_b: float, f_y: float, p_c: float, l_c: float) -> float:
    return k_c * pi * d_b**2 * f_y / (4 * p_c * l_c)


def is_weak(as_built: Column) -> bool:
    """A lap of 40 diameters that develops its bars needs only a closed jacket round it."""
    pier, l_s = as_built.pier, as_built.pier.defects.lap
    if l_s is None:
        return False
    return l_s < 40 * pier.bar_diameter or lap_splice.stress_at_slip(as_built, l_s, QUIET) < pier.fy


def clamping(as_built: Column, k_c: float, supplied: float, record: Record) -> list[Check]:
    """`k_c` is the source's factor on the bar's force, and `supplied` the jacket's pressure."""
    pier = as_built.pier
    l_c = (pier.defects.lap or 0) / (2 if pier.defects.plain_bars else 1)
    record.value("l_c", l_c, "mm", "Lap that counts: half, of plain bars", CLAMPING.assume())
    record.value("k_c", k_c, "", "Factor on the bar's force", SOURCE)
    s_b = record.restate("s_b", as_built.section.bar_pitch, "mm", "Spacing of the main bars")
    p_c = record(split_length, s_b, pier.bar_diameter, pier.cover, pier.hoop_diameter)
    return [
        Check("lap_length", record(shortest, pier.bar_diameter, pier.fy, pier.fc), l_c, "mm"),
        Check("lap_clamping", record(pressure, k_c, pier.bar_diameter, pier.fy, p_c, l_c), supplied, "MPa"),
    ]


def corrosion_readings(as_built: Column) -> list[bool]:
    """Whether anchored bars bypass corroded ones. Both are tried, so that less loss never does worse."""
    loss = as_built.pier.defects.bar_loss
    if loss >= BYPASSED_LOSS:
        return [True]
    return [False, True] if loss else [False]


def bypass(as_built: Case, case: Case) -> list[Check]:
    """Bars that take the place of the pier's own must be as strong as those were meant to be."""
    if case.pushover.column.own_bars_resist:
        return []
    sound = as_built.capacity.resistance.force / as_built.capacity.resistance.share
    return [Check("bypass", sound, case.capacity.resistance.force, "N")]


def inside_jacket(defects: Defects, confines: bool) -> Defects:
    """A jacket that confines holds the cover on, so lapped hoops carry shear again.

    A weak lap in the main bars is left to its own check.
    """
    closure = "hook_90" if confines and defects.hoop_closure == "lapped" else defects.hoop_closure
    return replace(defects, hoop_closure=closure, lap=None)
