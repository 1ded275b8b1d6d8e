"""A pier's retrofit as plain data."""

from mechanics.check import weakest
from mechanics.messages import joined
from mechanics.results import pier_parts
from mechanics.results.common import checks
from mechanics.results.layout import Retrofit
from mechanics.retrofit.piers.carbon_design import PierDesign
from mechanics.units import rounded


def of(design: PierDesign) -> Retrofit:
    trial, extent = design.trial, design.extent
    retrofit: Retrofit = {
        "status": design.status,
        "reason": joined(design.reasons),
        "plies": None,
        "ply_mm": None,
        "verdict": None,
        "capacity_to_demand": None,
        "failure_mode": None,
        "ductility": None,
        "limit": design.limit,
    }
    if trial:
        retrofit["plies"] = trial.jacket.plies
        retrofit["verdict"] = "pass" if trial.holds else "fail"
    if trial and extent:
        after = trial.case
        pier_parts.fill_headline(retrofit, after)
        retrofit["failure_mode"] = after.capacity.mode
        retrofit["ply_mm"] = trial.jacket.ply
        retrofit["capacity_to_demand"] = rounded(weakest(after.checks if trial.holds else trial.checks).ratio)
        retrofit["checks"] = checks(trial.checks)
        retrofit["confines"] = after.pushover.column.concrete.wrapped
        retrofit["wrap_height_mm"] = rounded(extent.height)
        retrofit["wrap_count"] = extent.places
        retrofit["sheet_area_m2"] = rounded(extent.area)
    return retrofit
