"""The static checks again, with the displacement that time histories give."""

from dataclasses import dataclass

from mechanics.check import Check, weakest
from mechanics.earthquakes import matching
from mechanics.earthquakes.dynamics import Dynamics
from mechanics.earthquakes.ground import Suite
from mechanics.earthquakes.matching import Matched
from mechanics.earthquakes.motion import Motion
from mechanics.earthquakes.oscillator import Oscillator, Response
from mechanics.equations import QUIET, Record, equation
from mechanics.piers import demand
from mechanics.piers.capacity.best_estimate import chance_of_shear
from mechanics.piers.demand import Shaking
from mechanics.piers.shaking import model
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.registry.piers import HISTORY

ENOUGH_FOR_A_MEAN = 7
SOLVED = HISTORY.cite("solved", "derived")


@equation("mu_d", "", "Ductility demand", STATICS)
def ductility_demand(delta_h: float, delta_e: float) -> float:
    return delta_h / delta_e


@dataclass(frozen=True)
class Shaken:
    """A case that has a spectrum, as an oscillator."""

    case: Case
    motion: Motion
    static: Shaking
    oscillator: Oscillator

    def is_like(self, other: "Shaken") -> bool:
        """The same pier in the same direction. Only the jra method's capacity depends on the motion."""
        return self.case.capacity is other.case.capacity


@dataclass(frozen=True)
class Run:
    shaken: Shaken
    suite: Suite
    matched: Matched | None
    response: Response
    checks: list[Check]

    @property
    def scale(self) -> float:
        return self.matched.scale if self.matched else 1.0

    @property
    def passes(self) -> bool:
        return weakest(self.checks).holds

    @property
    def rank(self) -> tuple[bool, float]:
        return self.passes, weakest(self.checks).ratio


def shakeable(cases: list[Case], damping: float) -> list[Shaken]:
    found = []
    for case in cases:
        if case.motion and case.demand and (static := case.demand.shaking):
            oscillator = model.oscillator(case.capacity, static.weight, static.flexibility, damping)
            found.append(Shaken(case, case.motion, static, oscillator))
    return found


def runs(every: list[Shaken], dynamics: Dynamics) -> list[Run]:
    """Records are the same under every spectrum, so each oscillator is shaken by them once."""
    found: list[Run] = []
    for shaken in every:
        if dynamics.records:
            earlier = (run.response for run in found if run.shaken.is_like(shaken))
            suite, matched = dynamics.records, None
            response = next(earlier, None) or shaken.oscillator.respond(suite)
        else:
            matched = matching.matched(shaken.motion)
            suite, response = matched.suite, shaken.oscillator.respond(matched.suite, matched.scale)
        found.append(Run(shaken, suite, matched, response, _checks(shaken, response, QUIET)))
    return found


def counted_peak(response: Response) -> float:
    """The mean of seven or more, and otherwise the greatest."""
    peaks = response.peaks
    return float(peaks.mean() if len(peaks) >= ENOUGH_FOR_A_MEAN else peaks.max())


def write_down(run: Run, record: Record) -> None:
    shaken, oscillator = run.shaken, run.shaken.oscillator
    pier, resists = shaken.case.pushover.pier, shaken.case.capacity.resistance
    record.begin("Time history")
    record.assume(
        "The time history is of one mass on the pier's envelope, scaled to the yield force that can be "
        "counted on. Its strength never falls, its damping is constant, and any springs stay elastic."
    )
    for symbol, value, unit, title in (
        ("H", pier.height, "mm", "Height"),
        ("P", pier.axial_load, "N", "Axial load at the base"),
        ("W", oscillator.weight, "N", "Seismic weight"),
        ("c_z", shaken.motion.zone_factor, "", "Zone factor"),
        ("lam", shaken.static.flexibility, "", "Flexibility at the deck over the pier's own"),
        ("V_y", resists.force, "N", "Yield force that can be counted on"),
        ("delta_e", resists.displacement, "mm", "Yield displacement, without what cracking adds"),
    ):
        record.value(symbol, value, unit, title, STATICS)
    p_s = record.value(
        "p_s",
        chance_of_shear(shaken.case.capacity),
        "",
        "Probability of shear failure, before or after yield",
        SOLVED,
    )
    record(model.unloading_exponent, p_s)
    record.value("zeta_v", oscillator.damping, "", "Damping ratio", HISTORY.assume())
    record.value("T", oscillator.period, "s", "Period of the oscillator", SOLVED)
    _checks(shaken, run.response, record)


def _checks(shaken: Shaken, response: Response, record: Record) -> list[Check]:
    capacity, static = shaken.case.capacity, shaken.static
    is_mean = len(response.peaks) >= ENOUGH_FOR_A_MEAN
    title = (
        "Mean of the motions' peak displacements"
        if is_mean
        else "Greatest of the motions' peak displacements"
    )
    delta_h = record.value("delta_h", counted_peak(response), "mm", title, SOLVED)
    mu_d = record(ductility_demand, delta_h, capacity.resistance.displacement)
    checks = demand.at_ductility(capacity, shaken.motion, static, mu_d, static.flexibility, record).checks
    if count := response.overturned:  # no mean makes up for that
        checks.append(Check("stays_upright", len(response.peaks), len(response.peaks) - count, ""))
    return checks
