"""A beam's retrofit as plain data."""

from mechanics.messages import joined
from mechanics.results.common import checks, option_without_figures, quantities
from mechanics.results.layout import Retrofit
from mechanics.results.layout.retrofits import RetrofitOption
from mechanics.retrofit.beams.anchorage import BOLT_CLASSES
from mechanics.retrofit.beams.design import BeamDesign
from mechanics.units import kn, rounded, rounded_if_any


def of(design: BeamDesign, given_plies: int | None) -> Retrofit:
    retrofit: Retrofit = {
        "status": design.status,
        "reason": joined(design.reasons),
        "plies": given_plies if design.status == "checked" else None,
        "ply_mm": None,
        "verdict": design.verdict,
        "capacity_to_demand": None,
        "anchorage": None,
        "qsu_kn": None,
        "qbu_kn": None,
        "qsp_kn": None,
        "plate_thickness_mm": None,
        "plate_height_mm": None,
        "plate_yield_mpa": None,
        "bolt_size": None,
        "bolt_yield_mpa": None,
        "bolt_pitch_mm": None,
        "embedment_mm": None,
    }
    if design.scheme:
        retrofit["checks"] = checks(design.checks)
    scheme, takeoff = design.scheme, design.takeoff
    if scheme is None or takeoff is None:
        return retrofit

    strengths = {check.name: kn(check.provided) for check in scheme.web.checks}
    retrofit["plies"], retrofit["ply_mm"], retrofit["anchorage"], *_ = scheme.sheet
    retrofit["capacity_to_demand"] = rounded_if_any(design.ratio)
    retrofit["qsu_kn"] = strengths.get("shear")
    retrofit["qbu_kn"] = strengths.get("bond")
    retrofit["qsp_kn"] = strengths.get("separation")
    retrofit["design_strength_kn"] = rounded_if_any(scheme.web.design_strength, 1e3)
    retrofit["length_mm"] = takeoff.length
    retrofit["sheet_area_m2"] = rounded(takeoff.quantities["sheet_m2"])
    if fixing := scheme.fixing:
        retrofit |= {
            "plate_thickness_mm": fixing.plate_thickness,
            "plate_height_mm": fixing.plate_height,
            "plate_yield_mpa": fixing.plate_yield,
            "plate_length_m": rounded(2 * takeoff.length / 1000),
            "plate_mass_kg": rounded(takeoff.quantities["plate_kg"]),
            "bolt_size": fixing.bolt_size,
            "bolt_class": BOLT_CLASSES.get(fixing.bolt_yield),
            "bolt_yield_mpa": fixing.bolt_yield,
            "bolt_pitch_mm": fixing.pitch,
            "bolt_count": round(takeoff.quantities["bolts"]),
            "embedment_mm": fixing.embedment,
        }
    return retrofit


def option_row(design: BeamDesign) -> RetrofitOption:
    row = option_without_figures("carbon_sheet", design.status, design.reasons, design.limit, design.cost)
    row["checks"] = checks(design.checks)
    if design.scheme is None:
        return row
    row["capacity_to_demand"] = rounded_if_any(design.ratio)
    if design.takeoff is None:
        row["tried"] = design.scheme.fields()
        return row
    row["verdict"] = design.verdict
    row["fields"] = design.scheme.fields()
    row["quantities"] = quantities(design.takeoff.quantities)
    if design.verdict == "pass" and any(check.name == "shear" for check in design.checks):
        row["failure_mode"] = "flexure"
    return row
