"""A beam's retrofit as plain data."""

from mechanics.messages import joined
from mechanics.results.common import checks
from mechanics.results.layout import Retrofit
from mechanics.retrofit.beams.anchorage import BOLT_CLASSES
from mechanics.retrofit.beams.design import BeamDesign
from mechanics.units import kn, rounded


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
    if design.nearest:
        retrofit["checks"] = checks(design.nearest)
    scheme, quantities = design.scheme, design.quantities
    if scheme is None or quantities is None:
        return retrofit

    strengths = {check.name: kn(check.provided) for check in scheme.strengths}
    retrofit["plies"], retrofit["ply_mm"], retrofit["anchorage"] = scheme.sheet
    retrofit["capacity_to_demand"] = rounded(scheme.ratio)
    retrofit["checks"] = checks(scheme.checks)
    retrofit["qsu_kn"] = strengths["shear"]
    retrofit["qbu_kn"] = strengths.get("bond")
    retrofit["qsp_kn"] = strengths.get("separation")
    retrofit["sheet_area_m2"] = rounded(quantities.sheet_area)
    if fixing := scheme.fixing:
        retrofit |= {
            "plate_thickness_mm": fixing.plate_thickness,
            "plate_height_mm": fixing.plate_height,
            "plate_yield_mpa": fixing.plate_yield,
            "plate_length_m": rounded(quantities.plate_length),
            "plate_mass_kg": rounded(quantities.plate_mass),
            "bolt_size": fixing.bolt_size,
            "bolt_class": BOLT_CLASSES.get(fixing.bolt_yield),
            "bolt_yield_mpa": fixing.bolt_yield,
            "bolt_pitch_mm": fixing.pitch,
            "bolt_count": quantities.bolts,
            "embedment_mm": fixing.embedment,
        }
    return retrofit
