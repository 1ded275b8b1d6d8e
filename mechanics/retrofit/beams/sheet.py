"""What carbon sheet adds to a beam's web."""

from dataclasses import replace
from typing import NamedTuple

from mechanics.beams import seismic
from mechanics.beams.seismic import OuterStirrups, SeismicBeam
from mechanics.equations import QUIET, Record, equation
from mechanics.registry.beams import AIJ_BOND, AIJ_SHEAR, HAGIO
from mechanics.registry.method import STATICS
from mechanics.retrofit.stock import SHEET_MODULUS, SHEET_STRENGTH


@equation("p_cf", "", "Sheet ratio, of both sides", STATICS)
def sheet_ratio(n_cf: float, t_cf: float, b_w: float) -> float:
    return 2 * n_cf * t_cf / b_w


@equation("x_o", "MPa", "Stress that the sheet puts across the web", AIJ_SHEAR.cite())
def sheet_stress(p_cf: float, sigma_cf: float) -> float:
    return p_cf * sigma_cf


@equation("p_e", "", "Steel ratio as stiff as the sheet", AIJ_BOND.assume())
def sheet_as_steel(p_cf: float, E_cf: float) -> float:
    return p_cf * E_cf / 200000


class Sheet(NamedTuple):
    plies: int
    ply: float
    anchorage: str


def strengthened(beam: SeismicBeam, sheet: Sheet, record: Record) -> SeismicBeam:
    record.value("n_cf", sheet.plies, "", "Plies", HAGIO.assume())
    record.value("t_cf", sheet.ply, "mm", "Thickness of a ply", HAGIO.assume())
    record.value(
        "sigma_cf", SHEET_STRENGTH, "MPa", "Design strength of carbon sheet", HAGIO.cite("section 3.2")
    )
    record.value("E_cf", SHEET_MODULUS, "MPa", "Modulus of carbon sheet", HAGIO.cite("section 3.2"))
    p_cf = record(sheet_ratio, sheet.plies, sheet.ply, beam.values.width)
    outer = OuterStirrups(
        stress=record(sheet_stress, p_cf, SHEET_STRENGTH),
        steel_ratio=record(sheet_as_steel, p_cf, SHEET_MODULUS),
        closed=sheet.anchorage == "closed",
        shear_without=seismic.strengths(beam, QUIET)["shear"],
    )
    return replace(beam, outer=outer)
