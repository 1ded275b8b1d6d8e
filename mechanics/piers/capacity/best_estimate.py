"""What a pier would most likely do. It stands beside the safe verdict."""

from dataclasses import dataclass, replace

from mechanics.equations import QUIET, Record, equation, headings, titles
from mechanics.equations.functions import sqrt
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers.capacity import axial_failure
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.fitted import FITTED, TESTED
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.capacity.shear_strength import zone
from mechanics.piers.pushover.envelope import axial_ratio
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import BEST
from mechanics.sections.moment_curvature import SOLVED

FIT = BEST.cite()
MODES = ("shear", "flexure_shear", "flexure")


@equation("r_f", "", "Flexural peak over that strength", FIT)
def force_ratio(V_fl: float, V_sm: float) -> float:
    return V_fl / V_sm


@equation("p_1", "", "Probability of shear failure, before or after yield", FIT)
def not_flexure(r_1: float, r_f: float, k_r: float) -> float:
    return 1 / (1 + (r_1 / r_f) ** k_r)


@equation("p_2", "", "Probability of shear failure before yield", FIT)
def early_shear(r_2: float, r_f: float, k_r: float) -> float:
    return 1 / (1 + (r_2 / r_f) ** k_r)


@equation("V_best", "N", "Expected peak force", FIT)
def peak_force(k_V: float, V_1: float, V_2: float) -> float:
    return k_V * sqrt(V_1 * V_2)


@dataclass(frozen=True)
class BestEstimate:
    force_ratio: float
    probabilities: dict[str, float]
    peak_force: float
    displacement: float
    axial_failure: float | None  # the displacement, of a pier that fails in shear
    outside_tests: list[Message]


def probabilities(not_flexural: float, early: float) -> dict[str, float]:
    return dict(zip(MODES, (early, not_flexural - early, 1 - not_flexural), strict=True))


def chance_of_shear(capacity: Capacity) -> float:
    """As `estimate` finds it, but with any other hoops counted, and without the other methods."""
    if capacity.cutoff and capacity.cutoff.governs:
        return 1.0
    pushover = capacity.pushover
    found = zone(pushover.column, pushover.span, "sezen_moehle", QUIET)
    V_sm = found.strength.initial + (found.other_share or 0)
    return not_flexure(FITTED.not_flexure_at, pushover.envelope.peak_force / max(V_sm, 1), FITTED.steepness)


def _fitted(symbol: str, value: float, record: Record) -> float:
    return record.value(symbol, value, "", "Fitted coefficient", FIT)


def estimate(capacity: Capacity, checks: dict[str, ShearCheck], record: Record) -> BestEstimate:
    pushover = capacity.pushover
    pier, envelope = pushover.pier, pushover.envelope
    record.begin(headings.BEST_ESTIMATE)
    V_fl = record.value("V_fl", envelope.peak_force, "N", "Peak force if shear held", SOLVED)
    V_sm = record.value(
        "V_sm",
        checks["sezen_moehle"].strength.initial,
        "N",
        "Strength by sezen_moehle before cycling",
        SOLVED,
    )
    r_f, k_r = record(force_ratio, V_fl, V_sm), _fitted("k_r", FITTED.steepness, record)
    p_1 = record(not_flexure, _fitted("r_1", FITTED.not_flexure_at, record), r_f, k_r)
    p_2 = record(early_shear, _fitted("r_2", FITTED.shear_at, record), r_f, k_r)

    V_1, V_2 = (
        record.value(symbol, checks[name].failure.peak_force, "N", titles.PEAK_FORCE, SOLVED, method=name)
        for symbol, name in (("V_1", "kowalsky_priestley"), ("V_2", "sezen_moehle"))
    )
    V_best = record(peak_force, _fitted("k_V", FITTED.force_factor, record), V_1, V_2)

    delta = capacity.expected
    if capacity.cutoff and capacity.cutoff.governs:
        p_1 = record.value("p_1", 1.0, "", "The cut-off governs, so flexure is ruled out", BEST.assume())
        delta = min(delta, envelope.yield_displacement)
        record.value("delta_best", delta, "mm", "And no displacement beyond yield is expected", BEST.assume())
    if capacity.ended_early and capacity.ultimate < delta:
        delta = record.value(
            "delta_best", capacity.ultimate, "mm", "No more is expected than the defects allow", BEST.assume()
        )
    if capacity.ductility < 1 and (capacity.ended_early or (capacity.cutoff and capacity.cutoff.governs)):
        p_2 = record.value("p_2", p_1, "", "It is spent before yield, so none fails after it", BEST.assume())
    dropped = None
    if capacity.mode != "flexure":
        span = (
            pushover.span
            if pier.defects.hoop_closure == "anchored"
            else replace(pushover.span, stirrups=None)
        )
        dropped = axial_failure.estimate(
            span, pier.defects.upper_spacing, pier.height, capacity.ultimate, record
        )
    return BestEstimate(r_f, probabilities(p_1, p_2), V_best, delta, dropped, _outside_tests(pushover))


def _outside_tests(pushover: Pushover) -> list[Message]:
    pier, section = pushover.pier, pushover.span.section
    values = (
        pier.depth,
        pushover.span.length / pier.depth,
        axial_ratio(pier.axial_load, section.gross_area, pier.fc),
        pier.fc,
        100 * section.steel_area / section.gross_area,
    )
    outside = [
        say.UNTESTED_VALUE(quantity=name, value=value, low=low, high=high)
        for (name, (low, high)), value in zip(TESTED.items(), values, strict=True)
        if not low <= value <= high
    ]
    if pier.shape not in ("rectangular", "circular"):
        outside.append(say.UNTESTED_SHAPE(shape=pier.shape))
    if pier.fields.cutoff_height_mm:
        outside.append(say.UNTESTED_CUTOFF())
    return outside
