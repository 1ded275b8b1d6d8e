"""What the input takes for granted, and values that are possible but look like slips."""

from mechanics.equations import Record
from mechanics.materials.corrosion import BRITTLE_FROM
from mechanics.members.pier import Pier
from mechanics.members.pier_values import CONCRETE_WEIGHT, PierValues
from mechanics.messages import piers as say

# Tonnes for kN make a load a tenth of what it is.
LIGHTEST_WEIGHT, HEAVIEST_WEIGHT = 0.25, 6.0  # over the vertical load
LIGHTEST_DECK, LIGHTEST_ON_SMALL_COLUMN = 0.2, 0.5  # MPa on the column's top
SMALL_COLUMN = 1.5e6  # mm²

ASSUMPTIONS = (
    "Strengths have no safety factors. Main bars that are stronger than taken here raise the shear force, "
    "and can turn a pass into a fail.",
    "The pier has no cut-off, lap, open hoops, wider hoops or corrosion but those that are given.",
    "The axial load is constant, and the load acts along one axis at a time. Foundations, joints and "
    "bearings are not checked.",
    "Forces are moment over shear span, before the P-delta loss. What diagonal cracking adds to a "
    "displacement counts in the envelope, but not in the capacity or the demand.",
)


def of_input(given: Pier, directions: list[PierValues], record: Record) -> None:
    _assume(given, record)
    _of_heights(given, record)
    pier = directions[0]
    _of_materials(given, pier, record)
    if pier.axial_load < 0:
        record.warn(say.IN_TENSION(tension_kn=-pier.axial_load / 1e3))
    elif (given.deck_load_kn or 0) < 0:
        record.warn(say.UPLIFT(deck_load_kn=given.deck_load_kn))
    elif given.spectrum:
        _of_weights(directions, record)


def _assume(given: Pier, record: Record) -> None:
    if not (given.ductility_demand or given.spectrum):
        record.assume(
            "No demand is given, so a pass means only that the pier fails in flexure before it fails in "
            "shear. It does not mean that the pier survives any given earthquake."
        )
    for assumption in ASSUMPTIONS:
        record.assume(assumption)
    if given.seismic_weight_kn:
        record.assume(
            "The given seismic weight includes half of the pier's own weight, as well as the deck's."
        )


def _of_heights(given: Pier, record: Record) -> None:
    if given.shear_span_mm is not None:
        record.assume("The pier has the same drift over its whole height as over the given shear span.")
        if given.fixity:
            record.warn(say.FIXITY_UNUSED(fixity=given.fixity))
        if given.shear_span_mm < given.height_mm / 2:
            record.warn(say.OTHER_END_UNCHECKED())
    if given.column_height_mm and given.column_height_mm < given.height_mm / 2:
        record.warn(say.SHORT_COLUMN(column_mm=given.column_height_mm, height_mm=given.height_mm))


def _of_materials(given: Pier, pier: PierValues, record: Record) -> None:
    defects = pier.defects
    if given.shape.endswith("rectangular") and given.bars_per_side_between is None:
        record.warn(say.NO_SIDE_BARS())
    if given.fc_mpa > 80:
        record.warn(say.STRONG_CONCRETE(fc_mpa=given.fc_mpa))
    if given.bar_grade:
        record.warn(say.GRADE_STRENGTHS(least_mpa=pier.least_fy, real_mpa=pier.fy))
    if defects.plain_bars:
        record.warn(say.PLAIN_LAP() if defects.lap else say.PLAIN_BARS())
    elif pier.least_fy <= 245 and pier.fields.bar_surface and not (given.bar_surface or given.bar_size):
        record.warn(say.MAY_BE_PLAIN(fy_mpa=pier.least_fy))
    if pier.hoops and pier.hoops.legs > 2 and given.shape.endswith("circular") and not given.hoop_legs_across:
        record.warn(say.PAIRED_HOOPS(legs=pier.hoops.legs))
    if max(defects.bar_loss, defects.hoop_loss) >= BRITTLE_FROM:
        record.warn(say.HEAVY_CORROSION())
    if 0 < max(defects.bar_loss, defects.hoop_loss) < 1:
        record.warn(say.LOSS_AS_SHARE(loss_percent=max(defects.bar_loss, defects.hoop_loss)))


def _of_weights(directions: list[PierValues], record: Record) -> None:
    pier = directions[0]
    on_top = pier.axial_load - pier.own_weight
    area = pier.own_weight / (CONCRETE_WEIGHT * pier.column_height)
    if on_top / area < (LIGHTEST_ON_SMALL_COLUMN if area < SMALL_COLUMN else LIGHTEST_DECK):
        record.warn(say.LIGHT_LOAD(load_kn=pier.axial_load / 1e3, own_weight_kn=pier.own_weight / 1e3))
    for direction in directions:
        if direction.deck_weight is None:
            weight, load = direction.seismic_weight or 0.0, pier.axial_load
        else:
            weight, load = direction.deck_weight, on_top
        if 0 < weight < LIGHTEST_WEIGHT * load:
            record.warn(say.LIGHT_WEIGHT(weight_kn=weight / 1e3, load_kn=load / 1e3))
        elif weight > HEAVIEST_WEIGHT * load > 0:
            record.warn(say.HEAVY_WEIGHT(weight_kn=weight / 1e3, load_kn=load / 1e3))
