"""Writes down the calculation of one option, and what to know before building it."""

from collections.abc import Iterator

from mechanics.equations import Record
from mechanics.members.pier import Pier
from mechanics.messages import jackets as say
from mechanics.piers import cases
from mechanics.piers.capacity import shear
from mechanics.piers.column import as_built
from mechanics.retrofit.piers import parts
from mechanics.retrofit.piers.options import Option, Options
from mechanics.retrofit.piers.trial import Trial, base_moment, base_shear
from mechanics.sections.moment_curvature import SOLVED

OF_KIND = {
    "carbon_sheet": ("cfrp_ply_mm", "cfrp_modulus_mpa", "cfrp_strength_mpa", "axial_ply_mm"),
    "steel_jacket": ("jacket_gap_mm", "jacket_plate_yield_mpa", "jacket_fy_mpa"),
    "concrete_jacket": ("jacket_fc_mpa", "jacket_fyt_mpa", "jacket_fy_mpa"),
}


def write_down(given: Pier, options: Options, record: Record) -> None:
    shown = options.shown
    if shown is None or shown.trial is None:
        return
    record.warn(say.UNTESTED())
    _steps(shown, shown.trial, record)
    if options.choice and options.choice.trial:
        _cautions(given, options.choice, options.choice.trial, record)
    if options.unpriced:
        record.warn(say.UNPRICED(items=options.unpriced))


def unused_fields(given: Pier, options: Options) -> Iterator[str]:
    tried = [option.kind for option in options.ranked if option.trial]
    used = {field for kind in tried for field in OF_KIND[kind]}
    if tried:
        used |= {"footing_moment_knm"} | ({"largest_jacket_mm"} if tried != ["carbon_sheet"] else set())
    every = {"footing_moment_knm", "largest_jacket_mm"}.union(*OF_KIND.values())
    return (field for field in given.given() if field in every - used)


def _steps(option: Option, trial: Trial, record: Record) -> None:
    """Of the case that is worst for it."""
    candidate, worst = trial.candidate, trial.directions[0]
    bare, strong = worst.bare, worst.strong()
    [stated] = (one.stated for one in trial.bare if one.column.pier.direction == bare.direction)
    record.prefix = "Jacket: "
    as_built(stated.pier, record)
    record.begin("Lap splice")
    candidate.checks(stated, record)
    column = candidate.strengthen(stated, record)
    [case] = cases.assess(column, [bare.motion], bare.pushover.span.deciding_method, record, compared=False)
    shear.write_down_other_zones(case.pushover, case.capacity.cutoff, record)
    record.begin("Further checks")
    candidate.checks_after(bare, case, record)
    record.value(
        "V_os", strong.pushover.envelope.peak_force, "N", "Peak force with main bars 20 % stronger", SOLVED
    )
    record.value("m", strong.shear.failure.margin, "", "Shear margin with those bars", SOLVED)
    if strong.cutoff:
        record.value("r_y", strong.cutoff.ratio, "", "The cut-off's yield ratio with those bars", SOLVED)
    if option.works:
        candidate.works(trial.directions, record)


def _cautions(given: Pier, choice: Option, trial: Trial, record: Record) -> None:
    bare, case, _ = max(trial.directions, key=lambda one: base_moment(one.case))
    warning = say.WITHIN_FOOTING if given.footing_moment_knm else say.CHECK_FOUNDATION
    record.warn(
        warning(
            moment_before_knm=base_moment(bare) / 1e6,
            moment_after_knm=base_moment(case) / 1e6,
            shear_before_kn=base_shear(bare) / 1e3,
            shear_after_kn=base_shear(case) / 1e3,
        )
    )
    short, long = sorted(bare.pushover.span.section.outline[:2])
    if (
        choice.kind != "carbon_sheet"
        and long >= parts.WALL_FROM * short
        and not (choice.works and choice.works.extent.tie_height)
    ):
        record.warn(say.WALL_WITHOUT_TIES())
    if given.cfrp_plies and choice.kind != "carbon_sheet":
        record.warn(say.WRAP_NOT_COUNTED())
