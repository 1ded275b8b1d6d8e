"""A pier's retrofit options as plain data."""

from mechanics.check import Verdict
from mechanics.messages import joined
from mechanics.piers.spectrum_factor import spectrum_factor
from mechanics.piers.verdict import Case
from mechanics.results import pier_figures, pier_parts
from mechanics.results.common import checks, option_without_figures, quantities
from mechanics.results.layout import Retrofit
from mechanics.results.layout.retrofits import AtBase, RetrofitOption
from mechanics.retrofit.piers.carbon_sheet import CarbonSheet
from mechanics.retrofit.piers.direction import DirectionResult, base_moment, base_shear, flexural_moment
from mechanics.retrofit.piers.options import Option
from mechanics.units import kn, knm, rounded, rounded_if_any


def carbon(option: Option, built: list[Case]) -> Retrofit:
    trial, takeoff = option.trial, option.takeoff
    retrofit: Retrofit = {
        "status": option.status,
        "reason": joined(option.reasons),
        "plies": None,
        "ply_mm": None,
        "verdict": _verdict(option),
        "capacity_to_demand": None,
        "failure_mode": None,
        "ductility": None,
        "limit": option.limit,
    }
    if option.status == "checked" and trial is None:
        retrofit["plies"] = 0
        retrofit["verdict"] = "pass" if all(map(_would_do_as_retrofit, built)) else "fail"
    if trial and takeoff and isinstance(sheet := trial.candidate, CarbonSheet):
        after, zones = trial.directions[0].case, trial.zones
        pier_parts.fill_headline(retrofit, after)
        retrofit |= {
            "plies": sheet.wrap.plies,
            "ply_mm": sheet.wrap.ply,
            "axial_plies": sheet.axial.plies if sheet.axial else 0,
            "axial_ply_mm": sheet.axial.ply if sheet.axial else None,
            "failure_mode": after.capacity.mode,
            "capacity_to_demand": rounded(trial.ratio),
            "checks": checks(trial.checks),
            "confines": after.pushover.column.concrete.wrapped,
            "wrap_height_mm": rounded(zones.covered_height),
            "wrap_count": 1 if zones.covered_height == zones.column_height else zones.ends,
            "sheet_area_m2": rounded(takeoff.quantities["sheet_m2"]),
        }
    return retrofit


def option_row(option: Option) -> RetrofitOption:
    trial, takeoff = option.trial, option.takeoff
    row = option_without_figures(option.kind, option.status, option.reasons, option.limit, option.cost)
    row["verdict"] = _verdict(option)
    if trial is None:
        return row
    case = trial.directions[0].case
    row |= {
        "capacity_to_demand": rounded(trial.ratio),
        "spectrum_factor": rounded_if_any(spectrum_factor(trial.cases)),
        "failure_mode": case.capacity.mode,
        "direction": case.direction,
        "spectrum": case.spectrum.name if case.spectrum else None,
        "peak_force_kn": kn(case.capacity.peak_force),
        "ductility": rounded(case.capacity.ductility),
        "allowable_displacement_mm": rounded(case.capacity.allowable),
        "required_displacement_mm": rounded_if_any(case.demand.displacement if case.demand else None),
        "base_moment_knm": knm(trial.base_moment),
        "at_base": [_at_base(one) for one in trial.by_direction],
        "checks": checks(trial.checks),
    }
    if takeoff:
        row["fields"] = trial.fields
        row["zones"] = pier_figures.zones(trial)
        row["quantities"] = quantities(takeoff.quantities)
    else:
        row["tried"] = trial.candidate.fields()
    return row


def _would_do_as_retrofit(case: Case) -> bool:
    """The verdict on a wrap of no plies."""
    footing = case.pushover.pier.footing_moment
    is_flexural = all(check.holds for check in case.flexure_first)
    return case.passes and is_flexural and (footing is None or base_moment(case) <= footing)


def _verdict(option: Option) -> Verdict | None:
    if option.takeoff is None:
        return None
    return "pass" if option.holds else "fail"


def _at_base(direction: DirectionResult) -> AtBase:
    as_built, case = direction.as_built, direction.case
    return {
        "direction": case.direction,
        "moment_before_knm": knm(base_moment(as_built)),
        "flexural_moment_before_knm": knm(flexural_moment(as_built)),
        "moment_after_knm": knm(base_moment(case)),
        "overstrength_moment_knm": knm(direction.overstrength_moment),
        "shear_before_kn": kn(base_shear(as_built)),
        "shear_after_kn": kn(base_shear(case)),
    }
