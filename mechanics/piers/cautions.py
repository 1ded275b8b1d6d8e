"""What an engineer should know before relying on a pier's result."""

from mechanics.equations import Record
from mechanics.members import bars
from mechanics.members.pier import Pier
from mechanics.messages import piers as say
from mechanics.piers.capacity.comparisons import Comparisons
from mechanics.piers.verdict import Judgement
from mechanics.shear.jsce import decompression_moment

NARROW_MARGIN = 1.25

ASSUMPTIONS = (
    "Strengths are used as given, with no safety factors. Main bars that are stronger than stated raise the "
    "shear force, and can turn a pass into a fail.",
    "The section is the same over the whole height, but for any cut-off given, with every bar anchored "
    "and none lapped in the hinge. Hoops stay closed after the cover spalls. Nothing is corroded.",
    "The base is rigid, the axial load is constant, and the load acts along one axis. Foundations, joints "
    "and bearings are not checked.",
    "Forces are moment over shear span, before the P-delta loss. What diagonal cracking adds to a "
    "displacement counts in the envelope and at yield, but not in the ultimate displacement.",
)


def of_input(pier: Pier, record: Record) -> None:
    if pier.ductility_demand is None and pier.seismic_weight_kn is None:
        record.assume(
            "No demand is given, so a pass means only that the pier fails in flexure before it fails in "
            "shear. It does not mean that the pier survives any given earthquake."
        )
    for assumption in ASSUMPTIONS:
        record.assume(assumption)
    if pier.shape.endswith("rectangular") and pier.bars_per_side_between is None:
        record.warn(say.NO_SIDE_BARS())
    if pier.fc_mpa > 80:
        record.warn(say.STRONG_CONCRETE(fc_mpa=pier.fc_mpa))
    if pier.bar_size and bars.is_round(pier.bar_size):
        record.warn(say.PLAIN_BARS())
    if (span := pier.shear_span_mm) is not None:
        record.assume("The pier has the same drift over its whole height as over the given shear span.")
        if pier.fixity:
            record.warn(say.FIXITY_UNUSED(fixity=pier.fixity))
        if span < pier.height_mm / 2:
            record.warn(say.OTHER_END_UNCHECKED())


def of_findings(judgement: Judgement, comparisons: Comparisons, record: Record) -> None:
    pushover, mode = judgement.pushover, judgement.shear.failure.mode
    pier, a = pushover.pier, pushover.span.length
    if a < pier.depth:
        record.warn(say.SQUAT(span_ratio=a / pier.depth))
    if judgement.demand:
        stage, share = "demand", judgement.demand.p_delta_share
    else:
        stage, share = "failure", judgement.p_delta_loss * a / pushover.curve.nominal.moment
    if share > 0.2:
        warning = say.P_DELTA_IN_PASS if judgement.passes else say.P_DELTA
        record.warn(warning(stage=stage, percent=100 * share))
    _of_comparisons(judgement, comparisons, record)
    if judgement.passes and mode != "flexure":
        record.warn(say.PASSES_IN_SHEAR())
    elif judgement.passes:
        _of_flexural_pass(judgement, record)


def _of_comparisons(judgement: Judgement, comparisons: Comparisons, record: Record) -> None:
    """Some method disagrees about most piers. That matters where several doubt a flexural pass."""
    mode = judgement.shear.failure.mode
    others = [
        say.METHOD_FINDS(method=name, mode=check.failure.mode)
        for name, check in comparisons.methods.items()
        if check.failure.mode != mode
    ]
    if others:
        doubted = judgement.passes and mode == "flexure" and len(others) > 1
        warning = say.METHODS_DOUBT_PASS if doubted else say.METHODS_DISAGREE
        record.warn(warning(method=judgement.method, mode=mode, others=others))
    if comparisons.best.outside_tests:
        record.warn(say.OUTSIDE_TESTS(outside=comparisons.best.outside_tests))


def _of_flexural_pass(judgement: Judgement, record: Record) -> None:
    pushover, failure = judgement.pushover, judgement.shear.failure
    pier, section = pushover.pier, pushover.span.section
    if failure.margin < NARROW_MARGIN:
        narrow = say.NARROW_MARGIN(least=NARROW_MARGIN)
        record.warn(say.NARROW_MARGIN_BY_GRADE(narrow=narrow) if pier.fields.bar_grade else narrow)
    elif pier.fields.bar_grade:
        record.warn(say.GRADE_LEAST())
    _, ductility = failure.capacity()
    if ductility < 2:
        record.warn(say.BRITTLE_FLEXURE(ductility=ductility))
    tensile_strength = 0.23 * pier.fc ** (2 / 3)  # JSCE, unconfirmed
    cracking_load = pier.axial_load + tensile_strength * section.gross_area
    cracking_moment = decompression_moment(cracking_load, section.inertia, section.gross_area, pier.depth)
    if (
        pier.axial_load < 0.3 * section.gross_area * pier.fc
        and cracking_moment > pushover.curve.nominal.moment
    ):
        record.warn(say.ONE_CRACK())
