"""The flat bar and bolts that hold a sheet to a beam's side, and must outlast it (Hagio et al., 3.7)."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record, equation, titles
from mechanics.equations.functions import sqrt
from mechanics.members.bars import BOLT_AREAS_MM2
from mechanics.members.beam_values import BeamValues
from mechanics.registry.beams import HAGIO
from mechanics.registry.method import STATICS, Source
from mechanics.retrofit.beams.sheet import Sheet
from mechanics.shear.zhao_maruyama import concrete_modulus

FLAT_BARS = sorted(
    product((4.5, 6.0, 9.0, 12.0, 16.0, 19.0), (38.0, 50.0, 65.0, 75.0, 90.0, 100.0, 125.0)),
    key=lambda bar: (bar[0] * bar[1], bar[0]),
)
PLATE_YIELD = 235.0  # SS400
BOLT_CLASSES = {240.0: "4.6", 300.0: "5.6", 320.0: "4.8", 640.0: "8.8"}
PITCHES = [float(pitch) for pitch in range(300, 49, -25)]
DETAILING = HAGIO.assume()
SHORT_TERM_BEARING = Source(HAGIO.name, "AIJ steel design, short-term bearing", "unconfirmed")


@equation("w", "N/mm", "Pull of the sheet as it breaks", HAGIO.cite("eq. 11"))
def sheet_pull(n_cf: float, t_cf: float, sigma_cf: float) -> float:
    return n_cf * t_cf * sigma_cf


@equation("w", "N/mm", "Pull of the sheet at the most strain that a shear demand counts on", DETAILING)
def working_pull(n_cf: float, t_cf: float, E_cf: float, sigma_cf: float) -> float:
    return n_cf * t_cf * min(0.004 * E_cf, sigma_cf)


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


@equation("d_0", "mm", "Hole in the plate", DETAILING)
def hole(d_a: float) -> float:
    return d_a + 2


@equation("h_n", "mm", "Height of plate beside the hole", DETAILING)
def net_height(h_p: float, d_0: float) -> float:
    return max(h_p - d_0, 0.1)


@equation("Z_n", "mm³", "Section modulus at the hole", DETAILING)
def net_modulus(t_p: float, h_p: float, h_n: float) -> float:
    return t_p * (h_p**3 - (h_p - h_n) ** 3) / (6 * h_p)


# The paper's spans are pinned, and put no moment on a hole. A bar that runs on has w b²/12 there.
@equation("sigma_n", "MPa", "Von Mises stress at the hole", DETAILING)
def net_stress(w: float, b_x: float, Z_n: float, Q_pl: float, t_p: float, h_n: float) -> float:
    return sqrt((w * b_x**2 / (12 * Z_n)) ** 2 + 3 * (1.5 * Q_pl / (t_p * h_n)) ** 2)


@equation("S_p", "N", "Force that a bolt may bear on the plate", SHORT_TERM_BEARING)
def plate_bearing(f_p: float, d_a: float, t_p: float) -> float:
    return 1.875 * f_p * d_a * t_p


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


def checks(beam: BeamValues, sheet: Sheet, fixing: Fixing, record: Record) -> list[Check]:
    w = _pull(beam, sheet, record)
    return _of_bolts(beam, w, fixing, record) + _of_plate(beam, w, fixing, record)


def design(beam: BeamValues, sheet: Sheet, closest_pitch: float) -> Fixing:
    """The widest pitch, then the smallest bolt, the lightest flat bar and the lowest class that hold.

    Holes cost more than steel does. If none holds, the one that comes nearest.
    """
    w = _pull(beam, sheet, QUIET)

    def holds(found: list[Check]) -> bool:
        return all(check.holds for check in found)

    def with_bolts(size: str, pitch: float) -> Fixing:
        embedment = 7 * diameter(size) if sheet.anchorage == "side_anchor" else None
        return Fixing(*FLAT_BARS[0], PLATE_YIELD, size, max(BOLT_CLASSES), pitch, embedment)

    def with_each_plate(fixing: Fixing) -> Iterator[Fixing]:
        return (fixing._replace(plate_thickness=t_p, plate_height=h_p) for t_p, h_p in FLAT_BARS)

    pitches = [pitch for pitch in PITCHES if pitch >= closest_pitch]
    for pitch, size in product(pitches, BOLT_AREAS_MM2):
        if not holds(_of_bolts(beam, w, with_bolts(size, pitch), QUIET)):
            continue
        for fixing in with_each_plate(with_bolts(size, pitch)):
            if holds(_of_plate(beam, w, fixing, QUIET)):
                classes = (fixing._replace(bolt_yield=f_yb) for f_yb in BOLT_CLASSES)
                return next(one for one in classes if holds(_of_bolts(beam, w, one, QUIET)))

    tightest = [
        with_bolts(size, min(pitch for pitch in pitches if pitch >= 5 * diameter(size)))
        for size in BOLT_AREAS_MM2
    ]
    bolts = max(tightest, key=lambda one: weakest(_of_bolts(beam, w, one, QUIET)).ratio)
    return max(with_each_plate(bolts), key=lambda one: weakest(_of_plate(beam, w, one, QUIET)).ratio)


def _pull(beam: BeamValues, sheet: Sheet, record: Record) -> float:
    if beam.fields.clear_span_mm:
        return record(sheet_pull, sheet.plies, sheet.ply, sheet.strength)
    return record(working_pull, sheet.plies, sheet.ply, sheet.modulus, sheet.strength)


def _of_bolts(beam: BeamValues, w: float, fixing: Fixing, record: Record) -> list[Check]:
    size, d_a, f_c = fixing.bolt_size, diameter(fixing.bolt_size), beam.fc
    S = record(bolt_force, w, fixing.pitch)
    A_b = record.value("A_b", BOLT_AREAS_MM2[size], "mm²", titles.BOLT_AREA, STATICS, size=size)
    E_c = beam.fields.concrete_modulus_mpa
    if E_c:
        record.restate("E_c", E_c, "MPa", "Concrete modulus")
    else:
        estimate = record(concrete_modulus, f_c)
        E_c = record.value(
            "E_c", estimate, "MPa", "Modulus of the concrete: not measured, so as above", DETAILING
        )
    found = [
        Check("bolt_shear", S, record(bolt_shear, A_b, fixing.bolt_yield), "N"),
        Check("bolt_bearing", S, record(bolt_bearing, A_b, f_c, E_c), "N"),
        Check("bolt_pitch", 5 * d_a, fixing.pitch, "mm"),
    ]
    if fixing.embedment is not None:
        found.append(Check("embedment", 7 * d_a, fixing.embedment, "mm"))
        found.append(Check("room_for_anchors", fixing.embedment, beam.width / 2, "mm"))
    return found


def _of_plate(beam: BeamValues, w: float, fixing: Fixing, record: Record) -> list[Check]:
    t_p, h_p, f_p, b_x = fixing.plate_thickness, fixing.plate_height, fixing.plate_yield, fixing.pitch
    d_a = record.value("d_a", diameter(fixing.bolt_size), "mm", "Bolt diameter", STATICS)
    M_pl, Q_pl = record(plate_moment, w, b_x), record(plate_shear, w, b_x)
    sigma_pl = record(plate_stress, M_pl, record(plate_modulus, t_p, h_p), Q_pl, t_p, h_p)
    h_n = record(net_height, h_p, record(hole, d_a))
    sigma_n = record(net_stress, w, b_x, record(net_modulus, t_p, h_p, h_n), Q_pl, t_p, h_n)
    return [
        Check("plate_stress", sigma_pl, f_p, "MPa"),
        Check("net_section", sigma_n, f_p, "MPa"),
        Check("plate_bearing", bolt_force(w, b_x), record(plate_bearing, f_p, d_a, t_p), "N"),
        Check("plate_height", 3 * d_a, h_p, "mm"),
        Check("room_for_plate", h_p, (beam.depth - (beam.fields.slab_thickness_mm or 0)) / 2, "mm"),
    ]
