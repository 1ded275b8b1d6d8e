"""The flat bar and bolts that hold a sheet to a beam's side, and must outlast it (Hagio et al., 3.7)."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from mechanics.beams.seismic import SeismicBeam
from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import sqrt
from mechanics.members.bars import BOLT_AREAS_MM2
from mechanics.registry.beams import HAGIO
from mechanics.registry.method import STATICS
from mechanics.retrofit.beams.sheet import Sheet
from mechanics.retrofit.stock import SHEET_STRENGTH
from mechanics.shear.zhao_maruyama import concrete_modulus

FLAT_BARS = sorted(
    product((4.5, 6.0, 9.0, 12.0, 16.0, 19.0), (38.0, 50.0, 65.0, 75.0, 90.0, 100.0, 125.0)),
    key=lambda bar: (bar[0] * bar[1], bar[0]),
)
PLATE_YIELD = 235.0  # SS400
BOLT_CLASSES = {240.0: "4.6", 300.0: "5.6", 320.0: "4.8", 640.0: "8.8"}
PITCH_STEP, WIDEST_PITCH = 5.0, 300.0
DETAILING = HAGIO.assume()


@equation("w", "N/mm", "Pull of the sheet as it breaks", HAGIO.cite("eq. 11"))
def sheet_pull(n_cf: float, t_cf: float, sigma_cf: float) -> float:
    return n_cf * t_cf * sigma_cf


@equation("M_pl", "N·mm", "Moment in the plate", HAGIO.cite("eq. 11"))
def plate_moment(w: float, b_x: float) -> float:
    return w * b_x**2 / 8


@equation("Q_pl", "N", "Shear in the plate", HAGIO.cite("eq. 12"))
def plate_shear(w: float, b_x: float) -> float:
    return w * b_x / 2


@equation("S", "N", "Force on a bolt", HAGIO.cite("eq. 13"))
def bolt_force(w: float, b_x: float) -> float:
    return w * b_x


@equation("Z", "mm³", "Section modulus of the plate, bent in its own plane", DETAILING)
def plate_modulus(t_p: float, h_p: float) -> float:
    return t_p * h_p**2 / 6


# Eq. 14 prints the sheet's stress where the plate's bending stress is meant.
@equation("sigma_pl", "MPa", "Von Mises stress in the plate", HAGIO.cite("eq. 14"))
def plate_stress(M_pl: float, Z: float, Q_pl: float, t_p: float, h_p: float) -> float:
    return sqrt((M_pl / Z) ** 2 + 3 * (1.5 * Q_pl / (t_p * h_p)) ** 2)


@equation("S_y", "N", "Force that yields a bolt in shear", HAGIO.cite("eq. 15"))
def bolt_shear(A_b: float, f_yb: float) -> float:
    return A_b * f_yb / sqrt(3)


@equation("S_c", "N", "Force that crushes the concrete under a bolt", HAGIO.cite("eq. 15"))
def bolt_bearing(A_b: float, f_c: float, E_c: float) -> float:
    return 0.4 * A_b * sqrt(f_c * E_c)


class Fixing(NamedTuple):
    plate_thickness: float
    plate_height: float
    plate_yield: float
    bolt_size: str
    bolt_yield: float
    pitch: float
    embedment: float | None  # None for a through-bolt


def diameter(bolt_size: str) -> float:
    return float(bolt_size[1:])


def checks(beam: SeismicBeam, sheet: Sheet, fixing: Fixing, record: Record) -> list[Check]:
    t_p, h_p, b_x, d_a = fixing.plate_thickness, fixing.plate_height, fixing.pitch, diameter(fixing.bolt_size)
    fields, f_c = beam.values.fields, beam.values.fc
    w = record(sheet_pull, sheet.plies, sheet.ply, SHEET_STRENGTH)
    M_pl, Q_pl, S = record(plate_moment, w, b_x), record(plate_shear, w, b_x), record(bolt_force, w, b_x)
    sigma_pl = record(plate_stress, M_pl, record(plate_modulus, t_p, h_p), Q_pl, t_p, h_p)
    A_b = record.value(
        "A_b", BOLT_AREAS_MM2[fixing.bolt_size], "mm²", f"Stress area of an {fixing.bolt_size} bolt", STATICS
    )
    E_c = fields.concrete_modulus_mpa or record.value(
        "E_c",
        record(concrete_modulus, f_c),
        "MPa",
        "Modulus of the concrete: not measured, so as above",
        DETAILING,
    )
    found = [
        Check("plate_stress", sigma_pl, fixing.plate_yield, "MPa"),
        Check("bolt_shear", S, record(bolt_shear, A_b, fixing.bolt_yield), "N"),
        Check("bolt_bearing", S, record(bolt_bearing, A_b, f_c, E_c), "N"),
        Check("bolt_pitch", 5 * d_a, b_x, "mm"),
        Check("plate_height", 3 * d_a, h_p, "mm"),
        Check("room_for_plate", h_p, (beam.D - (fields.slab_thickness_mm or 0)) / 2, "mm"),
    ]
    if fixing.embedment is not None:
        found.append(Check("embedment", 7 * d_a, fixing.embedment, "mm"))
        found.append(Check("room_for_anchors", fixing.embedment, beam.values.width / 2, "mm"))
    return found


def _tightest(sheet: Sheet) -> Iterator[Fixing]:
    """Each stock flat bar, lightest first, with each bolt at its strongest class and closest pitch."""
    for (t_p, h_p), size in product(FLAT_BARS, BOLT_AREAS_MM2):
        embedment = 7 * diameter(size) if sheet.anchorage == "side_anchor" else None
        yield Fixing(t_p, h_p, PLATE_YIELD, size, max(BOLT_CLASSES), 5 * diameter(size), embedment)


def design(beam: SeismicBeam, sheet: Sheet) -> Fixing:
    """The lightest flat bar, then the smallest bolt, the widest pitch and the lowest class that hold.

    If none does, the one that comes nearest.
    """

    def least_ratio(fixing: Fixing) -> float:
        return min(check.ratio for check in checks(beam, sheet, fixing, QUIET))

    fixing = next((fixing for fixing in _tightest(sheet) if least_ratio(fixing) >= 1), None)
    if fixing is None:
        return max(_tightest(sheet), key=least_ratio)
    while (
        fixing.pitch < WIDEST_PITCH
        and least_ratio(wider := fixing._replace(pitch=fixing.pitch + PITCH_STEP)) >= 1
    ):
        fixing = wider
    return next(
        weaker for f_yb in BOLT_CLASSES if least_ratio(weaker := fixing._replace(bolt_yield=f_yb)) >= 1
    )
