"""What an option is and does, or what stops it."""

from mechanics.check import Check, weakest
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.messages import piers as of_pier
from mechanics.messages import retrofits as of_sheet
from mechanics.retrofit.piers import anchors
from mechanics.retrofit.piers.candidate import Extent
from mechanics.retrofit.piers.carbon_sheet import CarbonSheet
from mechanics.retrofit.piers.trial import Trial
from mechanics.retrofit.piers.wrap import why_unconfined
from mechanics.retrofit.stock import layup_in_words

# What stops a retrofit, by the checks that fail. The first that applies is the one to mend first.
LIMITS = {
    "room": ("room", "covers_hinge"),
    "detailing": (
        "jacket_cover",
        "bar_clear_spacing",
        "bar_spacing",
        "hoop_clear_spacing",
        "congestion",
        "anchor_spacing",
        "anchor_depth",
        "tie_holes",
        "plate_slenderness",
    ),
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
    "zones": ("zone_lengths", "upper_shear", "upper_flexure"),
}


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
    if isinstance(candidate, CarbonSheet) and candidate.axial and extent.axial_sheet:
        lowest, highest = extent.axial_sheet
        sheet = layup_in_words(candidate.axial.plies, candidate.axial.ply)
        said.append(say.AXIAL_SHEET(sheet=sheet, from_mm=lowest, to_mm=highest))
        said.append(say.AXIAL_ON_ALL_FACES() if len(trial.bare) > 1 else say.AXIAL_ON_TWO_FACES())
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
    room = anchors.room_in_footing(trial.bare[0].column.pier)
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
    limit = next(limit for limit, names in LIMITS.items() if failed.keys() & names)
    is_carbon = isinstance(trial.candidate, CarbonSheet)
    of_strength = [failed[name] for name in LIMITS["flexural_strength"] if name in failed]
    if limit == "bar_cutoff" and is_carbon and of_strength:  # no cure of the cut-off would be enough
        limit = "flexural_strength"
    check = weakest([failed[name] for name in LIMITS[limit] if name in failed])
    said = [of_pier.CHECK_SHORT(check=check.name, shortfall=check.shortfall())]
    if limit == "shear_strength" and any(
        one.strong().shear.limit == "strut_crushing" for one in trial.directions
    ):
        limit, said = "strut_crushing", [*said, of_sheet.WEB_CRUSHES()]
    if not is_carbon:
        is_too_small = chosen and limit in ("flexural_strength", "ductility")
        return limit, check, [*said, say.NO_JACKET_IS_ENOUGH()] if is_too_small else said

    unconfined = why_unconfined(trial.bare[0].column.section)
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
