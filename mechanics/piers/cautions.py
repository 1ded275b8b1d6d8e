"""What an engineer should know before relying on a pier's result."""

from mechanics.equations import Record
from mechanics.members import bars
from mechanics.members.pier import Pier
from mechanics.piers.analysis import Analysis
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
        record.warn("No side bars were given, so none are counted. Any that exist raise the shear force.")
    if pier.fc_mpa > 80:
        record.warn(
            f"The concrete's strength, {pier.fc_mpa:g} MPa, is above the 80 MPa that the methods "
            "cover. Check that it is not in kgf/cm²."
        )
    if pier.bar_size and bars.is_round(pier.bar_size):
        record.warn("The main bars are plain round bars. The methods assume the bond of deformed bars.")
    if (span := pier.shear_span_mm) is not None:
        record.assume("The pier has the same drift over its whole height as over the given shear span.")
        if pier.fixity:
            record.warn(f"The given shear span is used, and the fixity ({pier.fixity}) is not.")
        if span < pier.height_mm / 2:
            record.warn(
                "The shear span is less than half the height, so the other end has the larger "
                "moment. That end is not checked."
            )


def of_analysis(analysis: Analysis, deciding: str, record: Record) -> None:
    outcome = analysis.outcome
    pier, section, failure = outcome.response.pier, outcome.response.span.section, outcome.shear.failure
    given, a, curve = pier.fields, outcome.response.span.length, outcome.response.envelope.deformation.curve
    M_n = curve.nominal.moment
    if a < pier.depth:
        record.warn(
            f"The shear span is only {a / pier.depth:.2f} of the depth. Plane sections do not stay "
            "plane in so squat a pier, so its envelope is a rough guide."
        )
    share, when = (
        (outcome.demand.p_delta_share, "the demand")
        if outcome.demand
        else (outcome.p_delta_loss * a / M_n, "failure")
    )
    if share > 0.2:
        record.warn(
            f"At {when} P-delta takes {100 * share:.0f} % of the nominal moment, more than 20 %. The pier "
            "may become unstable sooner."
        )
    if others := [
        f"{name} finds {check.failure.mode}"
        for name, check in analysis.methods.items()
        if check.failure.mode != failure.mode
    ]:
        record.warn(
            f"The methods disagree: {deciding}, which decides, finds {failure.mode}, but {', '.join(others)}."
        )
    if outside := analysis.best.outside_tests:
        record.warn(
            "Outside the range of the column tests, so the best estimate and the allowable displacement "
            f"are extrapolated: {'; '.join(outside)}."
        )
    if outcome.passes and failure.mode != "flexure":
        record.warn(
            "The demand is met, but the failure is in shear and the strength has no safety factor. A "
            "somewhat stronger earthquake would break the pier with little warning."
        )
    if failure.mode != "flexure" or not outcome.passes:
        return

    if failure.margin < NARROW_MARGIN:
        nominal = " The main bars' strength is only their grade's least." if given.bar_grade else ""
        record.warn(
            f"The shear margin is below {NARROW_MARGIN}. Laboratory columns with such a margin have "
            f"failed in shear after yielding, so treat this pass as uncertain.{nominal}"
        )
    elif given.bar_grade:
        record.warn(
            "The main bars' strength is their grade's least. Real bars are stronger, which raises "
            "the shear force: give a measured fy_mpa if there is one."
        )
    if (ductility := failure.capacity()[1]) < 2:
        record.warn(f"The failure is flexural but brittle: the ductility is only {ductility:.2f}.")
    tensile_strength = 0.23 * pier.fc ** (2 / 3)  # JSCE, unconfirmed
    cracking_load = pier.axial_load + tensile_strength * section.gross_area
    if (
        pier.axial_load < 0.3 * section.gross_area * pier.fc
        and decompression_moment(cracking_load, section.inertia, section.gross_area, pier.depth) > M_n
    ):
        record.warn(
            "The moment that cracks the concrete exceeds the nominal moment. So lightly reinforced "
            "a pier may break at one crack, under a larger force and with less ductility than shown."
        )
