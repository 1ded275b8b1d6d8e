"""A sheet with its fixing: the least that holds, and its quantities. What the user left out is chosen."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.beams import seismic
from mechanics.beams.seismic import SeismicBeam
from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record, equation
from mechanics.members.beam import ANCHORAGES
from mechanics.registry.beams import HAGIO
from mechanics.registry.method import STATICS
from mechanics.retrofit.beams import anchorage
from mechanics.retrofit.beams.anchorage import Fixing
from mechanics.retrofit.beams.sheet import Sheet, strengthened
from mechanics.retrofit.stock import layups

MOST_PLIES = 10


@equation("A_cf", "m²", "Sheet, in a U up to the slab", STATICS)
def side_sheet_area(n_cf: float, b_w: float, D: float, t_s: float, L: float) -> float:
    return n_cf * (b_w + 2 * (D - t_s)) * L / 10**6


@equation("A_cf", "m²", "Sheet, all round with a lap of 200 mm", HAGIO.assume())
def closed_sheet_area(n_cf: float, b_w: float, D: float, L: float) -> float:
    return n_cf * (2 * (b_w + D) + 200) * L / 10**6


@equation("m_pl", "kg", "Mass of both plates", STATICS)
def plate_mass(L: float, t_p: float, h_p: float) -> float:
    return 2 * L * t_p * h_p * 7.85 / 10**6


@dataclass(frozen=True)
class Scheme:
    sheet: Sheet
    fixing: Fixing | None
    checks: list[Check]

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks)

    @property
    def weakest(self) -> Check:
        return weakest(self.checks)

    @property
    def strengths(self) -> list[Check]:
        return [check for check in self.checks if check.name in seismic.STRENGTHS]

    @property
    def ratio(self) -> float:
        """A fixing is sized to just hold, so it sets the ratio only where something falls short."""
        return min(check.ratio for check in (self.strengths if self.holds else self.checks))


class Quantities(NamedTuple):
    sheet_area: float  # m²
    plate_length: float = 0.0  # m
    plate_mass: float = 0.0  # kg
    bolts: int = 0


def choose(beam: SeismicBeam) -> list[Scheme]:
    """The best scheme with each anchorage in turn, up to the first that holds."""
    given, tried = beam.values.fields.anchorage, []
    for kind in [given] if given else ANCHORAGES:
        tried.append(_best(beam, kind))
        if tried[-1].holds:
            break
    return tried


def write_down(beam: SeismicBeam, scheme: Scheme, record: Record) -> Quantities:
    """Record a scheme's steps, and return its quantities."""
    (n_cf, _, kind), fixing, b_w = scheme.sheet, scheme.fixing, beam.values.width
    record.begin("Strengths with the sheet")
    seismic.strengths(strengthened(beam, scheme.sheet, record), record)
    if fixing is None:
        record.begin("Quantities")
        record.assume("The closed wrap passes through slots in the slab, and is whole over the clear span.")
        return Quantities(record(closed_sheet_area, n_cf, b_w, beam.D, beam.L))

    record.begin("Plate and bolts")
    record.assume(
        "The plate lies against the beam's side under the slab, is pulled in its own plane, and takes at "
        "most half the web's height. It is at least 3 bolt diameters high, and its holes are not "
        "deducted. Bolts are at least 5 diameters apart."
    )
    if kind == "side_anchor":
        record.assume(
            "Anchors are of the resin capsule type, embedded at least 7 diameters and at most half the "
            "web's width."
        )
    for symbol, value, unit, title in (
        ("t_p", fixing.plate_thickness, "mm", "Plate thickness"),
        ("h_p", fixing.plate_height, "mm", "Plate height"),
        ("f_yb", fixing.bolt_yield, "MPa", "Bolt yield strength"),
        ("b_x", fixing.pitch, "mm", "Bolt pitch"),
    ):
        record.value(symbol, value, unit, title, HAGIO.assume())
    anchorage.checks(beam, scheme.sheet, fixing, record)

    record.begin("Quantities")
    record.assume("Quantities are net, for the whole clear span, with no allowance for waste.")
    t_s = beam.values.fields.slab_thickness_mm or record.value(
        "t_s", 0.0, "mm", "Slab: none is given", STATICS
    )
    bolts = math.ceil(round(beam.L / fixing.pitch, 9)) * (2 if kind == "side_anchor" else 1)
    area = record(side_sheet_area, n_cf, b_w, beam.D, t_s, beam.L)
    mass = record(plate_mass, beam.L, fixing.plate_thickness, fixing.plate_height)
    record.value("n_a", bolts, "", "Bolts, one to each pitch; a through-bolt serves both sides", STATICS)
    return Quantities(area, 2 * beam.L / 1000, mass, bolts)


def _best(beam: SeismicBeam, kind: str) -> Scheme:
    """The least sheet that makes flexure come first, or if none does the least that comes nearest."""
    fields = beam.values.fields

    def bare(plies: int, ply: float) -> Scheme:
        sheet = Sheet(plies, ply, kind)
        return Scheme(sheet, None, seismic.checks(strengthened(beam, sheet, QUIET), QUIET))

    short = []
    for plies, ply in layups(fields.cfrp_plies, fields.cfrp_ply_mm, MOST_PLIES):
        if (scheme := bare(plies, ply)).holds:
            break
        short.append(scheme)
    else:
        scheme = max(short, key=lambda scheme: round(scheme.weakest.ratio, 9))
    if kind == "closed" or not (scheme.holds or fields.cfrp_plies):
        return scheme
    fixing = _given_fixing(beam) or anchorage.design(beam, scheme.sheet)
    return Scheme(scheme.sheet, fixing, scheme.checks + anchorage.checks(beam, scheme.sheet, fixing, QUIET))


def _given_fixing(beam: SeismicBeam) -> Fixing | None:
    field = beam.values.fields.given()
    names = (
        "plate_thickness_mm",
        "plate_height_mm",
        "plate_yield_mpa",
        "bolt_size",
        "bolt_yield_mpa",
        "bolt_pitch_mm",
    )
    return Fixing._make(map(field.get, (*names, "embedment_mm"))) if "bolt_size" in field else None
