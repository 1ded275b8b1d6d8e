"""Writes down the calculation of one option, with the cautions on any that may be built."""

from collections.abc import Iterator

from mechanics.equations import Record, headings
from mechanics.members.pier import Pier
from mechanics.messages import jackets as say
from mechanics.piers import cases
from mechanics.piers.capacity import shear
from mechanics.piers.column import column_as_built
from mechanics.retrofit.piers import anchors, cautions
from mechanics.retrofit.piers.kinds import KINDS
from mechanics.retrofit.piers.options import Option, Options
from mechanics.retrofit.piers.trial import Trial
from mechanics.sections.moment_curvature import SOLVED


def write_down(given: Pier, options: Options, record: Record) -> None:
    shown = options.shown
    if shown is None or shown.trial is None:
        return
    record.warn(say.UNTESTED())
    _steps(shown, shown.trial, record)
    if options.choice and options.choice is not shown:
        record.warn(say.CHOICE_NOT_SHOWN(shown=shown.kind, choice=options.choice.kind))
    for option in options.ranked:
        if option.trial and (option.status == "checked" or option is options.choice):
            said = cautions.before_building(given, option.trial, option is options.choice)
            for caution in (*option.fails_elsewhere, *said):
                record.warn(caution)
    if options.unpriced:
        record.warn(say.UNPRICED(items=options.unpriced))


def unused_fields(given: Pier, options: Options) -> Iterator[str]:
    tried = [option.kind for option in options.ranked if option.trial]
    used = {field for kind in tried for field in KINDS[kind].used_fields}
    of_any_kind = {field for kind in KINDS.values() for field in kind.used_fields}
    return (field for field in given.given() if field in of_any_kind - used)


def limits_anchors(options: Options) -> bool:
    """Whether the depth to the footing's springs stood in for its thickness."""
    trials = [option.trial for option in options.ranked if option.trial and option.trial.candidate.adds_bars]
    return any(not trial.as_built[0].column.pier.fields.footing_thickness_mm for trial in trials)


def _steps(option: Option, trial: Trial, record: Record) -> None:
    """The search keeps no steps, so this repeats its worst case. Most calls only write steps."""
    candidate, worst = trial.candidate, trial.directions[0]
    as_built, at_overstrength = worst.as_built, worst.at_overstrength()
    [stated] = (
        one.at_stated_strength for one in trial.as_built if one.column.pier.direction == as_built.direction
    )
    record.is_in_retrofit = True
    column_as_built(stated.pier, record)
    record.begin(headings.LAP_SPLICE)
    candidate.checks(stated, record)
    column = candidate.strengthen(stated, record)
    [case] = cases.assess(column, [as_built.spectrum], as_built.rules, record, compared=False)
    shear.write_down_other_zones(case.pushover, case.capacity.cutoff, record)
    record.begin(headings.FURTHER_CHECKS)
    candidate.checks_after(as_built, case, record)
    if candidate.adds_bars:
        record.assume(
            "The limits on a jacket's details are recalled from usual practice, and are not those of any "
            "standard."
        )
    record.value(
        "V_os",
        at_overstrength.pushover.envelope.peak_force,
        "N",
        "Peak force at overstrength, with main bars 20 % stronger",
        SOLVED,
    )
    record.value("m", at_overstrength.shear.failure.margin, "", "Shear margin at overstrength", SOLVED)
    if at_overstrength.cutoff:
        record.value("r_y", at_overstrength.cutoff.ratio, "", "Cut-off ratio at overstrength", SOLVED)
    record.value("M_os", worst.overstrength_moment, "N·mm", "Overstrength moment at the base", SOLVED)
    if option.takeoff:
        if candidate.anchors:
            plan = candidate.plan(stated)
            anchors.group_pull_out(plan.bars, plan.fy, stated.pier, record)
        candidate.takeoff(trial.by_direction, trial.zones, record)
