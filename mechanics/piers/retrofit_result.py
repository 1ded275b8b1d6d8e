"""A pier's jacket as plain data. A jacket that does not hold is never offered as a design."""

from typing import Any

from mechanics.check import weakest
from mechanics.equations import Record
from mechanics.piers import jacket_design, plain_data
from mechanics.piers.cautions import NARROW_MARGIN
from mechanics.piers.cutoff import Cutoff
from mechanics.piers.demand import LIMITED
from mechanics.piers.jacket_design import Trial
from mechanics.piers.outcome import Outcome
from mechanics.retrofit import jacket
from mechanics.units import rounded

KEYS = ("plies", "ply_mm", "verdict", "capacity_to_demand", "failure_mode", "ductility", "limit")
STRONGER = (
    "It needs more flexural strength: a concrete or steel jacket anchored into the footing, with the "
    "footing checked, or isolation bearings."
)


def _without_jacket(status: str, reason: str) -> dict[str, Any]:
    return {"status": status, "reason": reason, **dict.fromkeys(KEYS)}


def retrofit(
    bare: Outcome, method: str, cutoff: Cutoff | None, record: Record
) -> tuple[dict[str, Any], Outcome | None]:
    """The result's `retrofit`, and the pier in its jacket if it has one."""
    given = bare.response.pier.fields.cfrp_plies
    if given == 0:
        found = Trial(jacket.Jacket(0, 0, 0, 0), bare)
        verdict = {"plies": 0, "verdict": "pass" if found.holds else "fail"}
        return _without_jacket("checked", "No plies: the pier is as built.") | verdict, None
    if bare.passes and not given:
        return _without_jacket("not_needed", "The pier passes as built."), None

    trial = jacket_design.search(bare, method, cutoff)
    limit, obstacle = (None, "") if trial.holds else _obstacle(trial, chosen=not given)
    if not trial.holds and not given:
        return _without_jacket("not_possible", f"Carbon sheet cannot make this pier pass. {obstacle}") | {
            "limit": limit
        }, None

    record.assume(
        "The jacket design is not validated against tests. The wrap is closed, with its fibres round the "
        "pier, and bonded to sound concrete with its corners rounded."
    )
    after = jacket_design.attempt(trial.jacket, bare, method, cutoff, record).outcome
    if trial.holds and after.shear.failure.margin < NARROW_MARGIN:
        record.warn(
            f"In the jacket the shear margin is {after.shear.failure.margin:.2f}, below {NARROW_MARGIN}, "
            "and there is no safety factor on it. Consider more sheet than the least."
        )
    height, places, area = jacket_design.extent(trial, bare, record)
    plies, ply, *_ = trial.jacket
    where = (
        "the whole height"
        if height == bare.response.pier.height
        else f"{height:,.0f} mm at {'each end' if places > 1 else 'the base'}"
    )
    met = "the failure is flexural" + (", and the demand is met." if after.demand else ".")
    outcome = met if trial.holds else f"not enough. {obstacle}"
    reason = f"{plies} {'ply' if plies == 1 else 'plies'} of {ply:g} mm over {where}: {outcome}"
    result = _without_jacket("checked" if given else "designed", reason) | plain_data.outcome(after)
    return result | {
        "plies": plies,
        "ply_mm": ply,
        "verdict": "pass" if trial.holds else "fail",
        "capacity_to_demand": rounded(weakest(after.checks if trial.holds else trial.checks).ratio),
        "checks": [check.as_data() for check in trial.checks],
        "limit": limit,
        "confines": after.response.concrete.wrapped,
        "wrap_height_mm": rounded(height),
        "wrap_count": places,
        "sheet_area_m2": rounded(area),
    }, after


def _obstacle(trial: Trial, chosen: bool) -> tuple[str, str]:
    """What stops the jacket, and for the best that could be chosen, what is needed instead."""
    short = {check.name: check for check in trial.checks if not check.holds}
    unconfined = jacket.why_unconfined(trial.outcome.response.span.section)
    if check := short.get("cutoff"):
        return "bar_cutoff", (
            f"The cut-off governs: its yield force over the base's is {check.shortfall()}. It needs "
            "flexural strength at the cut-off: sheet along the pier's axis, or a steel or concrete jacket."
        )
    if check := short.get("shear_margin"):
        margin = f"The shear margin is {check.shortfall()}."
        if trial.outcome.shear.limit == "strut_crushing":
            return "strut_crushing", f"The web crushes. {margin} It needs a thicker web: a concrete jacket."
        instead = (
            " That is with as much sheet as counts. It needs a thicker web: a concrete jacket."
            if chosen
            else ""
        )
        return "shear_strength", margin + instead
    weak = [short[name] for name in ("residual_displacement", "p_delta") if name in short]
    if (check := short.get("displacement") or short.get("force")) and unconfined and not weak:
        return "no_confinement", (
            f"Sheet does not confine {unconfined}, so the allowable displacement stays at "
            f"{check.shortfall()}. It needs a steel or concrete jacket with ties through the section, or "
            "isolation bearings."
        )
    check = weakest(weak or list(short.values()))
    return (
        "flexural_strength",
        f"{LIMITED[check.name]} is {check.shortfall()}. {STRONGER if chosen else ''}".strip(),
    )
