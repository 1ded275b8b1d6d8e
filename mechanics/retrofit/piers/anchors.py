"""Bars that are set in resin in the footing: their pattern, spacing and depth, and their pull-out."""

import math
from itertools import pairwise

from mechanics.equations import Record, equation, headings
from mechanics.equations.functions import sqrt
from mechanics.members.pier_values import PierValues
from mechanics.registry.method import STATICS
from mechanics.registry.retrofits import DETAILING, PULL_OUT
from mechanics.retrofit.piers.detailing import Detail
from mechanics.sections.section import Bar

SHARES = (0.0, 1 / 3, 1 / 2, 1.0)  # of the bars, that can be anchored evenly
EMBEDDED_DIAMETERS = 20
HOLE_CLEARANCE = 10.0  # mm, on the diameter
COVER_BELOW = 75.0  # mm of footing under a hole
USUAL_SPACING = 250.0
DEEPEST = 1050.0  # of the holes for the largest bar in stock


@equation("N_a", "N", "Pull of the anchors in the tension half, 20 % stronger than stated", STATICS)
def pull(f_yj: float, A_at: float) -> float:
    return 1.2 * f_yj * A_at


@equation("A_N", "mm²", "Area of their cones at the footing's face", PULL_OUT.cite())
def cone_area(n_a: float, h_ef: float, l_a: float, b_a: float, h_a: float) -> float:
    return min(9 * n_a * h_ef**2, 3 * h_ef * (l_a + 3 * h_ef), (b_a + 3 * h_ef) * (h_a + 3 * h_ef))


@equation("N_cb", "N", "Pull at which that cone breaks out", PULL_OUT.cite())
def breakout(f_c: float, h_ef: float, A_N: float) -> float:
    return 7 * sqrt(f_c) * h_ef**1.5 * A_N / (9 * h_ef**2)


@equation("r_cb", "", "Strength of the cone over the pull", STATICS)
def pull_out_ratio(N_cb: float, N_a: float) -> float:
    return N_cb / N_a


def every_nth(share: float) -> int | None:
    """1, 2 or 3 where every bar, every second or every third is anchored. A share of 0.33 is a third."""
    return next((nth for nth in (1, 2, 3) if abs(share * nth - 1) < 0.02 * (nth - 1) + 1e-9), None)


def depth_of(diameter: float) -> float:
    return 50.0 * math.ceil(EMBEDDED_DIAMETERS * diameter / 50)


def room_in_footing(pier: PierValues) -> float | None:
    """Its thickness, or else the depth to its springs. None where nothing is known."""
    fields = pier.fields
    depths = [depth for depth in (fields.footing_depth_mm, fields.footing_depth_across_mm) if depth]
    return fields.footing_thickness_mm or min(depths, default=None)


def details(pier: PierValues, diameter: float, spacing: float) -> list[Detail]:
    """`spacing` is the least between two anchors."""
    spaced = Detail("anchor_spacing", spacing, "mm", 2 * (diameter + HOLE_CLEARANCE), USUAL_SPACING)
    room, needed = room_in_footing(pier), depth_of(diameter) + COVER_BELOW
    return [spaced] if room is None else [spaced, Detail("anchor_depth", room, "mm", needed, needed)]


def group_pull_out(bars: list[Bar], fy: float, pier: PierValues, record: Record) -> float:
    """`bars` have the share of each that is anchored. The footing's own bars are given no credit."""
    record.begin(headings.ANCHOR_GROUP)
    record.assume("The footing is of the pier's concrete, is cracked, and reaches beyond the anchors' cones.")
    pulled = [bar for bar in bars if bar.share and bar.y < 1e-6]
    pulled.sort(key=lambda bar: math.atan2(bar.x, -bar.y))
    line = sum(math.dist(one[:2], other[:2]) for one, other in pairwise(pulled))
    across, along = [bar.x for bar in pulled], [bar.y for bar in pulled]

    n_a = record.value("n_a", sum(bar.share for bar in pulled), "", "Anchors in the tension half", STATICS)
    A_at = record.value("A_at", sum(bar.area for bar in pulled), "mm²", "Area of those anchors", STATICS)
    h_ef = record.value("h_ef", depth_of(pulled[0].diameter), "mm", "Anchor depth", DETAILING.assume())
    l_a = record.value("l_a", line, "mm", "Length of the line through them", STATICS)
    b_a = record.value("b_a", max(across) - min(across), "mm", "Width of the group", STATICS)
    h_a = record.value("h_a", max(along) - min(along), "mm", "Depth of the group", STATICS)
    N_a = record(pull, record.restate("f_yj", fy, "MPa", "Jacket bar yield strength"), A_at)
    f_c = record.restate("f_c", pier.fc, "MPa", "Concrete strength")
    N_cb = record(breakout, f_c, h_ef, record(cone_area, n_a, h_ef, l_a, b_a, h_a))
    return record(pull_out_ratio, N_cb, N_a)
