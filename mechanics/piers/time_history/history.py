"""The time histories of each case, with all that is shown of them."""

from dataclasses import dataclass

from mechanics.check import Check, weakest
from mechanics.earthquakes import matching
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.dynamics import Dynamics
from mechanics.earthquakes.ground import Suite
from mechanics.earthquakes.matching import Matched
from mechanics.earthquakes.oscillator import Oscillator, Response
from mechanics.equations import QUIET, Record, headings
from mechanics.piers.capacity.best_estimate import chance_of_shear
from mechanics.piers.demand import model
from mechanics.piers.demand.demand import Demand
from mechanics.piers.demand.histories import SOLVED
from mechanics.piers.demand.spectral import SpectralDemand
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.registry.piers import HISTORY


@dataclass(frozen=True)
class DynamicCase:
    """A case that has a spectrum, as an oscillator."""

    case: Case
    spectrum: DesignSpectrum
    static: SpectralDemand
    oscillator: Oscillator

    def is_like(self, other: "DynamicCase") -> bool:
        """The same pier in the same direction. Only the jra method's capacity depends on the motion."""
        return self.case.capacity is other.case.capacity


@dataclass(frozen=True)
class Run:
    dynamic: DynamicCase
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


def dynamic_cases(cases: list[Case], damping: float) -> list[DynamicCase]:
    found = []
    for case in cases:
        if case.spectrum and case.demand and (static := case.demand.earthquake):
            oscillator = model.oscillator(case.capacity, static.weight, static.flexibility.ratio, damping)
            found.append(DynamicCase(case, case.spectrum, static, oscillator))
    return found


def runs(every: list[DynamicCase], dynamics: Dynamics) -> list[Run]:
    """Records are the same under every spectrum, so each oscillator is shaken by them once."""
    found: list[Run] = []
    for dynamic in every:
        if dynamics.records:
            earlier = (run.response for run in found if run.dynamic.is_like(dynamic))
            suite, matched = dynamics.records, None
            response = next(earlier, None) or dynamic.oscillator.respond(suite)
        else:
            matched = matching.matched(dynamic.spectrum)
            suite, response = matched.suite, dynamic.oscillator.respond(matched.suite, matched.scale)
        checks = _demand(dynamic, response, QUIET).checks
        found.append(Run(dynamic, suite, matched, response, checks))
    return found


def _demand(dynamic: DynamicCase, response: Response, record: Record) -> Demand:
    case = dynamic.case
    return case.rules.procedure.at_response(case.capacity, dynamic.static, response, record)


def write_down(run: Run, record: Record) -> None:
    dynamic, oscillator = run.dynamic, run.dynamic.oscillator
    pier, resists = dynamic.case.pushover.pier, dynamic.case.capacity.resistance
    record.begin(headings.TIME_HISTORY)
    record.assume(
        "The time history is of one mass on the pier's envelope, scaled to the yield force that can be "
        "counted on. Its strength never falls, its damping is constant, and any springs stay elastic."
    )
    for symbol, value, unit, title in (
        ("H", pier.height, "mm", "Height"),
        ("P", pier.axial_load, "N", "Axial load at the base"),
        ("W", oscillator.weight, "N", "Seismic weight"),
        ("c_z", dynamic.spectrum.zone_factor, "", "Zone factor"),
        ("lam", dynamic.static.flexibility.ratio, "", "Flexibility at the deck over the pier's own"),
        ("V_y", resists.force, "N", "Yield force that can be counted on"),
        ("delta_e", resists.displacement, "mm", "Yield displacement, without what cracking adds"),
    ):
        record.value(symbol, value, unit, title, STATICS)
    p_s = record.value(
        "p_s",
        chance_of_shear(dynamic.case.capacity),
        "",
        "Probability of shear failure, before or after yield",
        SOLVED,
    )
    record(model.unloading_exponent, p_s)
    record.value("zeta_v", oscillator.damping, "", "Damping ratio", HISTORY.assume())
    record.value("T", oscillator.period, "s", "Period of the oscillator", SOLVED)
    _demand(dynamic, run.response, record)
