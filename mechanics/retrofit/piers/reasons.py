"""What an option is and does, or what stops it."""

from mechanics.check import Check, weakest
from mechanics.check_kinds import KINDS, LIMITS
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.messages import piers as of_pier
from mechanics.messages import retrofits as of_sheet
from mechanics.retrofit.piers import anchors
from mechanics.retrofit.piers.candidate import Extent
from mechanics.retrofit.piers.trial import Trial
from mechanics.retrofit.piers.wrap import why_unconfined


def summary(trial: Trial, extent: Extent) -> list[Message]:
    candidate, zones = trial.candidate, extent.zones
    ends = "both" if zones.ends > 1 else "base"
    where = of_sheet.WHOLE_HEIGHT()
    if zones.covered_height < zones.column_height:
        where = of_sheet.HINGES(height_mm=zones.hinge, ends=ends)
    said = [say.RETROFIT(what=candidate.in_words(), extent=where, outcome=_outcome(trial))]
    if zones.upper:
        said.append(say.HINGE_ZONE(height_mm=zones.hinge, ends=ends))
    if zones.upper is not None and zones.cutoff:
        said.append(say.CUTOFF_ZONE(from_mm=zones.cutoff[0], to_mm=zones.cutoff[1]))
    if zones.upper:
        said.append(say.UPPER_ZONE(size=candidate.size_in_words(zones.upper)))
    said += candidate.further_parts(extent, directions=len(trial.as_built))
    if 0 < extent.tie_height < zones.column_height:
        said.append(say.TIED_HEIGHT(height_mm=extent.tie_height))
    return said


def _outcome(trial: Trial) -> Message:
    if not trial.holds:
        return say.NOT_ENOUGH()
    if any(direction.is_brittle for direction in trial.directions):
        return say.MEETS_DEMAND_BY_STRENGTH()
    return say.MEETS_DEMAND() if trial.cases[0].demand else say.MAKES_FLEXURAL()


def obstacle(trial: Trial, chosen: bool) -> tuple[str, list[Message]]:
    """The worst check comes first. Of the strongest that could be `chosen`, it says what would do."""
    limit, check, said = _first_to_mend(trial, chosen)
    worst = weakest(trial.checks)
    if check != worst:
        said.insert(0, of_pier.CHECK_SHORT(check=worst.name, shortfall=worst.shortfall()))
    room = anchors.room_in_footing(trial.as_built[0].column.pier)
    if (
        chosen
        and trial.candidate.adds_bars
        and room
        and limit in ("flexural_strength", "ductility", "lap_splice")
    ):
        deepest = room - anchors.COVER_BELOW
        said += [say.ANCHORS_LIMITED(depth_mm=deepest)] if deepest < anchors.DEEPEST else []
    return limit, said


def _first_to_mend(trial: Trial, chosen: bool) -> tuple[str, Check, list[Message]]:
    failed = {check.name: check for check in trial.checks if not check.holds}
    by_limit: dict[str | None, list[Check]] = {}
    for name, kind in KINDS.items():
        if name in failed:
            by_limit.setdefault(kind.limit, []).append(failed[name])
    limit = next(limit for limit in LIMITS if limit in by_limit)
    is_a_wrap = not trial.candidate.adds_bars
    if limit == "bar_cutoff" and is_a_wrap and "flexural_strength" in by_limit:
        limit = "flexural_strength"  # no cure of the cut-off would be enough
    check = weakest(by_limit[limit])
    said = [of_pier.CHECK_SHORT(check=check.name, shortfall=check.shortfall())]
    if limit == "shear_strength" and any(
        one.at_overstrength().shear.limit == "strut_crushing" for one in trial.directions
    ):
        limit, said = "strut_crushing", [*said, of_sheet.WEB_CRUSHES()]
    if not is_a_wrap:
        is_too_small = chosen and limit in ("flexural_strength", "ductility")
        return limit, check, [*said, say.NO_JACKET_IS_ENOUGH()] if is_too_small else said

    unconfined = why_unconfined(trial.as_built[0].column.section)
    if limit == "ductility" and unconfined:
        return (
            "no_confinement",
            check,
            [of_sheet.NOT_CONFINED(section=unconfined, shortfall=check.shortfall())],
        )
    if limit in ("ductility", "flexural_strength"):
        return "flexural_strength", check, [*said, of_sheet.NEEDS_STRENGTH()] if chosen else said
    if limit == "bar_cutoff":
        return (
            limit,
            check,
            [*said, say.NEEDS_JACKET_AT_CUTOFF() if chosen else say.NEEDS_STRENGTH_AT_CUTOFF()],
        )
    if limit == "strut_crushing" or (limit == "shear_strength" and chosen):
        return limit, check, [*said, of_sheet.NEEDS_THICKER_WEB()]
    return limit, check, said
