"""A pier's retrofit options as plain data."""

from mechanics.check import Verdict, weakest
from mechanics.messages import joined
from mechanics.piers.verdict import Case
from mechanics.results import pier_parts
from mechanics.results.common import checks, option_without_figures, quantities
from mechanics.results.layout import Retrofit
from mechanics.results.layout.retrofits import AtBase, RetrofitOption
from mechanics.retrofit.piers.candidate import Direction
from mechanics.retrofit.piers.carbon_sheet import CarbonSheet
from mechanics.retrofit.piers.options import Option
from mechanics.retrofit.piers.trial import base_moment, base_shear, checks_of
from mechanics.units import kn, knm, rounded, rounded_if_any


def carbon(option: Option, built: list[Case]) -> Retrofit:
    trial, works = option.trial, option.works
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
        retrofit["verdict"] = "pass" if all(weakest(checks_of(case)).holds for case in built) else "fail"
    if trial and works and isinstance(sheet := trial.candidate, CarbonSheet):
        after = trial.directions[0].case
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
            "wrap_height_mm": rounded(works.extent.height),
            "wrap_count": 1
            if works.extent.height == after.pushover.pier.column_height
            else works.extent.ends,
            "sheet_area_m2": rounded(works.quantities["sheet_m2"]),
        }
    return retrofit


def option_row(option: Option) -> RetrofitOption:
    trial, works = option.trial, option.works
    row = option_without_figures(option.kind, option.status, option.reasons, option.limit, option.cost)
    row["verdict"] = _verdict(option)
    if trial is None:
        return row
    case = trial.directions[0].case
    row |= {
        "capacity_to_demand": rounded(trial.ratio),
        "failure_mode": case.capacity.mode,
        "direction": case.direction,
        "spectrum": case.motion.name if case.motion else None,
        "peak_force_kn": kn(case.capacity.peak_force),
        "ductility": rounded(case.capacity.ductility),
        "allowable_displacement_mm": rounded(case.capacity.allowable),
        "required_displacement_mm": rounded_if_any(case.demand.displacement if case.demand else None),
        "base_moment_knm": knm(max(base_moment(one.case) for one in trial.directions)),
        "at_base": [
            _at_base(one) for one in sorted(trial.directions, key=lambda one: one.case.direction != "along")
        ],
        "checks": checks(trial.checks),
    }
    if works:
        row["fields"] = trial.candidate.fields()
        row["quantities"] = quantities(works.quantities)
    else:
        row["tried"] = trial.candidate.fields()
    return row


def _verdict(option: Option) -> Verdict | None:
    if option.works is None:
        return None
    return "pass" if option.holds else "fail"


def _at_base(direction: Direction) -> AtBase:
    bare, case, _ = direction
    return {
        "direction": case.direction,
        "moment_before_knm": knm(base_moment(bare)),
        "moment_after_knm": knm(base_moment(case)),
        "shear_before_kn": kn(base_shear(bare)),
        "shear_after_kn": kn(base_shear(case)),
    }
