"""What to know before building a retrofit: the user's own, or the one that is chosen."""

from collections.abc import Iterator

from mechanics.equations import QUIET
from mechanics.members.pier import Pier
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.retrofit.piers import anchors, ties
from mechanics.retrofit.piers.concrete_jacket import ConcreteJacket
from mechanics.retrofit.piers.direction import base_moment, base_shear, flexural_moment
from mechanics.retrofit.piers.trial import Trial


def before_building(given: Pier, trial: Trial, is_chosen: bool) -> Iterator[Message]:
    yield from _against_practice(trial)
    if not trial.holds:
        return
    yield _at_base(trial)
    yield from _of_anchors(trial)
    yield from _of_assumptions(trial)
    if is_chosen and given.cfrp_plies and "cfrp_plies" not in trial.candidate.fields():
        yield say.WRAP_NOT_COUNTED()


def _against_practice(trial: Trial) -> Iterator[Message]:
    """What cannot be built at all fails its check instead."""
    candidate = trial.candidate
    worst_last = sorted(trial.details, key=lambda detail: -detail.check(waived=()).ratio)
    for detail in {detail.name: detail for detail in worst_last}.values():
        if not detail.is_usual and detail.check(candidate.waived).holds:
            yield say.UNUSUAL_DETAIL(
                kind=candidate.kind,
                detail=detail.name,
                value=detail.value,
                usual=detail.usual,
                unit=detail.unit,
            )
    yield from candidate.cautions(trial.as_built[0].column)


def _at_base(trial: Trial) -> Message:
    """The four figures of its own are those of the direction with the larger moment."""
    each = [
        say.AT_BASE(
            direction=one.name,
            moment_before_knm=base_moment(one.as_built) / 1e6,
            flexural_before_knm=flexural_moment(one.as_built) / 1e6,
            moment_after_knm=base_moment(one.case) / 1e6,
            overstrength_knm=one.overstrength_moment / 1e6,
            shear_before_kn=base_shear(one.as_built) / 1e3,
            shear_after_kn=base_shear(one.case) / 1e3,
        )
        for one in trial.by_direction
    ]
    larger = max(each, key=lambda message: message.values["moment_after_knm"]).values
    figures = {name: larger[name] for name in say.BASE_FIGURES}
    is_limited = all(one.column.pier.footing_moment for one in trial.as_built)
    warning = say.WITHIN_FOOTING if is_limited else say.CHECK_FOUNDATION
    return warning(**figures, change=say.BASE_BY_DIRECTION(kind=trial.candidate.kind, directions=each))


def _of_anchors(trial: Trial) -> Iterator[Message]:
    candidate, pier = trial.candidate, trial.as_built[0].column.pier
    if not candidate.anchors:
        return
    plans = [candidate.plan(one.column) for one in trial.as_built]
    ratio = min(anchors.group_pull_out(plan.bars, plan.fy, pier, QUIET) for plan in plans)
    yield (say.ANCHORS_PULL_OUT if ratio < 1 else say.ANCHORS_HOLD)(kind=candidate.kind, ratio=ratio)
    if not pier.fields.footing_thickness_mm:
        depth = trial.takeoff.extent.anchor_depth
        yield say.FOOTING_UNKNOWN(kind=candidate.kind, depth_mm=depth, needed_mm=depth + anchors.COVER_BELOW)


def _of_assumptions(trial: Trial) -> Iterator[Message]:
    candidate = trial.candidate
    for direction in trial.by_direction:
        if direction.is_brittle and direction.elastic_check:
            margin = direction.elastic_check.provided / max(one.elastic for one in direction.base_shears)
            yield say.BRITTLE_DIRECTION(kind=candidate.kind, direction=direction.name, margin=margin)
    if isinstance(candidate, ConcreteJacket) and not candidate.anchors:
        shorter = Trial(candidate.with_short_hinge, trial.as_built, fixed_zones=trial.zones)
        if not shorter.holds:
            yield say.RESTS_ON_HINGE(ratio=shorter.ratio)
    short, long = sorted(trial.as_built[0].column.section.outline[:2])
    if candidate.adds_bars and long >= ties.WALL_FROM * short and not trial.takeoff.extent.tie_height:
        yield say.WALL_WITHOUT_TIES()
