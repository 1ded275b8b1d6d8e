"""The section where some of the main bars stop, as many piers from before 1980 have."""

from dataclasses import dataclass, replace

from mechanics.equations import QUIET, Record, equation, headings
from mechanics.errors import CannotAnalyse
from mechanics.messages import piers as say
from mechanics.piers.pushover.push import Pushover, bend, compression_depth
from mechanics.registry.method import STATICS
from mechanics.registry.piers import CUTOFF
from mechanics.sections.moment_curvature import SOLVED, write_moment
from mechanics.shear.span import ShearSpan

LEAST_RATIO = 1.2


@equation("H_e", "mm", "Height of the cut-off, less a development length", CUTOFF.assume())
def effective_height(H_c: float, d_o: float) -> float:
    return max(H_c - 35 * d_o, 0)


@equation("H_e", "mm", "Height of the cut-off, less the development length of a plain bar", CUTOFF.assume())
def effective_height_if_plain(H_c: float, d_o: float) -> float:
    return max(H_c - 70 * d_o, 0)


@equation("P_c", "N", "Axial load there", STATICS)
def load_above(P: float, W_P: float, H_e: float, H_p: float) -> float:
    return P - W_P * H_e / H_p


@equation("a_c", "mm", "Lever arm there", STATICS)
def lever_arm(a: float, H_e: float) -> float:
    return a - H_e


@equation("a_c", "mm", "Largest lever arm above the cut-off", STATICS)
def largest_lever_arm(a: float, H_e: float, H: float) -> float:
    return max(a - H_e, H - a)


@equation("V_yc", "N", "Force that yields the cut-off", STATICS)
def cutoff_force(M_yc: float, a_c: float) -> float:
    return M_yc / a_c


@equation("V_yb", "N", "Force that yields the base", STATICS)
def base_force(M_y: float, a: float) -> float:
    return M_y / a


@equation("r_y", "", "Cut-off yield ratio; below 1.2 the cut-off governs", CUTOFF.cite())
def yield_ratio(V_yc: float, V_yb: float) -> float:
    return V_yc / V_yb


@equation("r_y", "", "The same, lowered as the base hardens more than it did", CUTOFF.assume())
def strained_ratio(r_y: float, h_0: float, h_1: float) -> float:
    return r_y * min(h_0 / h_1, 1)


@equation("M_yc", "N·mm", "The same, with what is added there", STATICS)
def with_added(M_yc: float, M_ad: float) -> float:
    return M_yc + M_ad


@dataclass(frozen=True)
class Cutoff:
    height: float
    lever_arm: float
    yield_force: float
    base_force: float
    ratio: float
    span: ShearSpan  # with the bars that remain
    above_anchors: float | None = None  # the ratio where bars that only the base has stop

    @property
    def governs(self) -> bool:
        return self.ratio < LEAST_RATIO

    def write_down_section(self, record: Record) -> None:
        section = self.span.section
        record.restate("P", self.span.axial_load, "N", "Axial load")
        record.value("A_s", section.web.tension_steel, "mm²", "Tension steel that remains", STATICS)
        record.value("A_st", section.steel_area, "mm²", "All main bars that remain", STATICS)
        record.value("M_n", self.span.nominal_moment, "N·mm", "Nominal moment with those bars", SOLVED)
        record.value("c", self.span.neutral_axis, "mm", "Depth in compression at that moment", SOLVED)


def of(pushover: Pushover, record: Record) -> Cutoff | None:
    """The weaker of the pier's own cut-off, and the height at which bars that only its base has stop."""
    own, above = _own(pushover, record), pushover.column.above
    if above is None or above.weak_at is None:
        return own
    record.begin(headings.BASE_BARS)
    H_e = record.value("H_e", above.weak_at, "mm", "Height of the top of those bars", STATICS)
    top = _at(pushover, H_e, record(lever_arm, pushover.span.length, H_e), 1.0, record)
    if own is None:
        return replace(top, above_anchors=top.ratio)
    return replace(top if top.ratio < own.ratio else own, span=own.span, above_anchors=top.ratio)


def yield_ratio_at(pushover: Pushover, height: float) -> float:
    """Of any section below the point of contraflexure, with the bars that reach it."""
    pier, own = pushover.pier, _own(pushover, QUIET)
    is_cut_off = own is not None and height >= own.height
    left = 1 - (pier.fields.cutoff_fraction or 0.0) if is_cut_off else 1.0
    return _at(pushover, height, lever_arm(pushover.span.length, height), left, QUIET).ratio


def _own(pushover: Pushover, record: Record) -> Cutoff | None:
    pier, a = pushover.pier, pushover.span.length
    H_c, fraction = pier.fields.cutoff_height_mm, pier.fields.cutoff_fraction
    if H_c is None or fraction is None:
        return None
    record.begin(headings.CUTOFF)
    record.assume(
        "The cut-off takes the same share from every main bar. Unless a deck load is given, the axial load "
        "there is as at the base."
    )
    d_o = record.restate("d_o", pier.own_bar_diameter, "mm", "Diameter of the bars that stop")
    H_e = record(effective_height_if_plain if pier.defects.plain_bars else effective_height, H_c, d_o)
    if pier.fixed_top and H_c < a:
        record.assume("The bars are cut off in the same way from both ends.")
        a_c = record(lever_arm, a, H_e)
    else:
        a_c = record(largest_lever_arm, a, H_e, pier.height)
    return _at(pushover, H_e, a_c, 1 - fraction, record)


def _at(pushover: Pushover, H_e: float, a_c: float, left: float, record: Record) -> Cutoff:
    """`left` is the share of the pier's own bars that go on."""
    column, pier, section, P_c = (
        pushover.column,
        pushover.pier,
        pushover.span.section,
        pushover.pier.axial_load,
    )
    if pier.fields.deck_load_kn is not None:
        P_c = record(load_above, pier.axial_load, pier.own_weight, H_e, pier.column_height)
    there = replace(column, pier=replace(pier, axial_load=P_c))
    if column.above:
        there = replace(there, section=column.above.section_at(H_e), concrete=column.above.concrete)
    try:
        curve = bend(there, QUIET, steel=left)
    except CannotAnalyse as error:
        raise CannotAnalyse(say.AT_CUTOFF(reasons=error.reasons)) from None

    M_yc = write_moment(
        "M_yc", "First yield with the bars that remain", curve.model, curve.first_yield, record
    )
    if column.above and column.above.added_moment:
        M_yc = record(with_added, M_yc, column.above.added_moment)
    V_yc = record(cutoff_force, M_yc, a_c)
    V_yb = record(base_force, pushover.curve.first_yield.moment, pushover.span.length)
    r_y = record(yield_ratio, V_yc, V_yb)
    if column.as_built_hardening:
        h_0 = record.value(
            "h_0", column.as_built_hardening, "", "Peak over first-yield moment, as built", SOLVED
        )
        h_1 = record.value(
            "h_1", pushover.curve.hardening, "", "Peak over first-yield moment, as strengthened", SOLVED
        )
        r_y = record(strained_ratio, r_y, h_0, h_1)

    web = replace(
        section.web,
        tension_steel=left * section.web.tension_steel,
        tension_half=left * section.web.tension_half,
    )
    span = replace(
        pushover.span.with_spacing(pier.defects.upper_spacing),
        section=replace(section, web=web, steel_area=left * section.steel_area),
        axial_load=P_c,
        nominal_moment=curve.nominal.moment,
        neutral_axis=compression_depth(curve, pier.depth),
    )
    return Cutoff(H_e, a_c, V_yc, V_yb, r_y, span)
