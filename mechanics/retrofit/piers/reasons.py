"""What an option is and does, or what stops it."""

from mechanics.check import weakest
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.messages import piers as of_pier
from mechanics.messages import retrofits as of_sheet
from mechanics.retrofit.piers.candidate import Extent
from mechanics.retrofit.piers.carbon_sheet import CarbonSheet
from mechanics.retrofit.piers.trial import Trial
from mechanics.retrofit.piers.wrap import why_unconfined
from mechanics.retrofit.stock import layup_in_words

# What stops a retrofit, by the checks that fail. The first that applies is the one to mend first.
LIMITS = {
    "room": ("room",),
    "lap_splice": ("lap_length", "lap_clamping", "bypass"),
    "footing": ("footing_moment",),
    "bar_cutoff": (
        "cutoff",
        "cutoff_stronger_bars",
        "above_anchors",
        "bond_above_hinge",
        "bond_below_top",
        "plate_carries_anchors",
    ),
    "shear_strength": ("shear_margin", "stronger_bars", "base_shear"),
    "flexural_strength": ("residual_displacement", "p_delta", "least_strength", "stays_upright"),
    "ductility": ("displacement", "force", "ductility"),
}


def summary(trial: Trial, extent: Extent) -> list[Message]:
    candidate, bare = trial.candidate, trial.directions[0].bare
    if extent.height == bare.pushover.pier.column_height:
        where = of_sheet.WHOLE_HEIGHT()
    else:
        where = of_sheet.HINGES(height_mm=extent.height, ends="both" if extent.ends > 1 else "base")
    achieved = say.MEETS_DEMAND() if bare.demand else say.MAKES_FLEXURAL()
    outcome = achieved if trial.holds else say.NOT_ENOUGH()
    said = [say.RETROFIT(what=candidate.in_words(), extent=where, outcome=outcome)]
    if isinstance(candidate, CarbonSheet) and candidate.axial and extent.axial_sheet:
        lowest, highest = extent.axial_sheet
        sheet = layup_in_words(candidate.axial.plies, candidate.axial.ply)
        said.append(say.AXIAL_SHEET(sheet=sheet, from_mm=lowest, to_mm=highest))
    if 0 < extent.tie_height < bare.pushover.pier.column_height:
        said.append(say.TIED_HEIGHT(height_mm=extent.tie_height))
    return said


def obstacle(trial: Trial, chosen: bool) -> tuple[str, list[Message]]:
    """For the strongest that could be `chosen`, it also says what is needed instead."""
    failed = {check.name: check for check in trial.checks if not check.holds}
    limit = next(limit for limit, names in LIMITS.items() if failed.keys() & names)
    is_carbon = isinstance(trial.candidate, CarbonSheet)
    of_strength = [failed[name] for name in LIMITS["flexural_strength"] if name in failed]
    if limit == "bar_cutoff" and is_carbon and of_strength:  # no cure of the cut-off would be enough
        limit = "flexural_strength"
    check = weakest([failed[name] for name in LIMITS[limit] if name in failed])
    said = [of_pier.CHECK_SHORT(check=check.name, shortfall=check.shortfall())]
    if limit == "shear_strength" and any(one.shear.limit == "strut_crushing" for one in trial.strong):
        limit, said = "strut_crushing", [of_sheet.WEB_CRUSHES(), *said]
    if not is_carbon:
        return limit, [*said, say.NO_JACKET_IS_ENOUGH()] if chosen and limit in (
            "flexural_strength",
            "ductility",
        ) else said

    unconfined = why_unconfined(trial.bare[0].column.section)
    if limit == "ductility" and unconfined:
        return "no_confinement", [of_sheet.NOT_CONFINED(section=unconfined, shortfall=check.shortfall())]
    if limit in ("ductility", "flexural_strength"):
        return "flexural_strength", [*said, of_sheet.NEEDS_STRENGTH()] if chosen else said
    if limit == "bar_cutoff":
        return limit, [*said, say.NEEDS_JACKET_AT_CUTOFF() if chosen else say.NEEDS_STRENGTH_AT_CUTOFF()]
    if limit == "strut_crushing" or (limit == "shear_strength" and chosen):
        return limit, [*said, of_sheet.NEEDS_THICKER_WEB()]
    return limit, said
