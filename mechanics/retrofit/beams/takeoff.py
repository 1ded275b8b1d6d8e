"""Writes down a scheme's calculation, and counts what it takes."""

import math
from typing import NamedTuple

from mechanics.beams.verdict import BeamAnalysis
from mechanics.equations import Record, equation, headings
from mechanics.members.beam_values import BeamValues
from mechanics.registry.beams import HAGIO
from mechanics.registry.method import STATICS
from mechanics.retrofit.beams import anchorage
from mechanics.retrofit.beams.anchorage import Fixing
from mechanics.retrofit.beams.schemes import Scheme
from mechanics.retrofit.beams.sheet import strengthen
from mechanics.retrofit.quantities import ITEMS, Quantities


@equation("A_cf", "m²", "Sheet, in a U up to the slab", STATICS)
def side_sheet_area(n_cf: float, b_w: float, D: float, t_s: float, L_s: float) -> float:
    return n_cf * (b_w + 2 * (D - t_s)) * L_s / 10**6


@equation("A_cf", "m²", "Sheet, all round with a lap of 200 mm", HAGIO.assume())
def closed_sheet_area(n_cf: float, b_w: float, D: float, L_s: float) -> float:
    return n_cf * (2 * (b_w + D) + 200) * L_s / 10**6


@equation("m_pl", "kg", "Mass of both plates", STATICS)
def plate_mass(L_s: float, t_p: float, h_p: float) -> float:
    return 2 * L_s * t_p * h_p * 7.85 / 10**6


class Takeoff(NamedTuple):
    length: float
    quantities: Quantities


def write_down(analysis: BeamAnalysis, scheme: Scheme, record: Record) -> None:
    record.begin(headings.STRENGTHS_WITH_SHEET)
    strengthen(analysis, scheme.sheet, record)
    fixing = scheme.fixing
    if fixing is None:
        return
    record.begin(headings.PLATE_AND_BOLTS)
    record.assume(
        "The plate lies against the beam's side under the slab, is pulled in its own plane, and takes at "
        "most half the web's height. It is at least 3 bolt diameters high, with its holes at mid-height. "
        "Bolts are at least 5 diameters apart."
    )
    if fixing.embedment:
        record.assume(
            "Anchors are of the resin capsule type, embedded at least 7 diameters and at most half the "
            "web's width."
        )
    for symbol, value, unit, title in (
        ("t_p", fixing.plate_thickness, "mm", "Plate thickness"),
        ("h_p", fixing.plate_height, "mm", "Plate height"),
        ("f_p", fixing.plate_yield, "MPa", "Plate yield strength"),
        ("f_yb", fixing.bolt_yield, "MPa", "Bolt yield strength"),
        ("b_x", fixing.pitch, "mm", "Bolt pitch"),
    ):
        record.value(symbol, value, unit, title, HAGIO.assume())
    anchorage.checks(analysis.beam, scheme.sheet, fixing, record)


def count(beam: BeamValues, scheme: Scheme, record: Record) -> Takeoff:
    fields = beam.fields
    record.begin(headings.QUANTITIES)
    if fields.clear_span_mm:
        record.assume("Quantities are net, for the whole clear span, with no allowance for waste.")
    else:
        record.assume("Quantities are net, for one shear span, with no allowance for waste.")
    if not fields.depth_mm:
        record.value("D", beam.depth, "mm", "Total depth: not given, so 1.1 effective depths", HAGIO.assume())
    L_s = record.value(
        "L_s", fields.clear_span_mm or fields.shear_span_mm or 0, "mm", "Length covered", STATICS
    )
    if scheme.fixing:
        amounts = _side_anchored(beam, scheme.sheet.plies, scheme.fixing, L_s, record)
    else:
        record.assume("The closed wrap passes through slots in any slab, and is whole over that length.")
        amounts = {"sheet_m2": record(closed_sheet_area, scheme.sheet.plies, beam.width, beam.depth, L_s)}
        if fields.slab_thickness_mm or (fields.clear_span_mm and fields.slab_bar_area_mm2):
            amounts["slots_m"] = record.value("L_sl", 2 * L_s / 1000, "m", ITEMS["slots_m"][0], STATICS)
    return Takeoff(L_s, dict.fromkeys(ITEMS, 0.0) | amounts)


def _side_anchored(beam: BeamValues, plies: int, fixing: Fixing, L_s: float, record: Record) -> Quantities:
    t_s = record.restate("t_s", beam.fields.slab_thickness_mm or 0.0, "mm", "Slab: none is given")
    bolts = math.ceil(round(L_s / fixing.pitch, 9)) * (2 if fixing.embedment else 1)
    return {
        "sheet_m2": record(side_sheet_area, plies, beam.width, beam.depth, t_s, L_s),
        "plate_kg": record(plate_mass, L_s, fixing.plate_thickness, fixing.plate_height),
        "bolts": record.value(
            "n_a", bolts, "", "Bolts, one to each pitch; a through-bolt serves both sides", STATICS
        ),
        "drilling_m": record.value(
            "L_h", bolts * (fixing.embedment or beam.width) / 1000, "m", "Drilling", STATICS
        ),
    }
