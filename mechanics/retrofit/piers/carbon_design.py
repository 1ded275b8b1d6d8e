"""Designs a pier's carbon jacket, or checks the one given. One that does not hold is never offered."""

from dataclasses import dataclass
from typing import NamedTuple

from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record, equation
from mechanics.members.pier import Pier
from mechanics.messages import Message
from mechanics.messages import piers as say_of_pier
from mechanics.messages import retrofits as say
from mechanics.piers import cases
from mechanics.piers.analysis import PierAnalysis
from mechanics.piers.cautions.findings import NARROW_MARGIN
from mechanics.piers.column import as_built
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.registry.piers import JACKET
from mechanics.retrofit.piers import carbon_sheet
from mechanics.retrofit.piers.carbon_sheet import Jacket
from mechanics.retrofit.status import Status
from mechanics.retrofit.stock import SHEET_MODULUS, SHEET_STRENGTH, layup_in_words, layups

MOST_PLIES = 15
PREFIX = "Jacket: "


@equation("H_j", "mm", "Height to wrap at each hinge", JACKET.assume())
def hinge_height(h: float, a: float, V_1: float, V_j: float) -> float:
    return max(2 * h, a / 4, a * (1 - V_1 / V_j))


@equation("A_cf", "m²", "Sheet, with a lap of 200 mm in each ply", JACKET.assume())
def sheet_area(n_cf: float, U_j: float, H_w: float) -> float:
    return n_cf * (U_j + 200) * H_w / 10**6


@dataclass(frozen=True)
class Trial:
    jacket: Jacket
    case: Case
    bare: Case

    @property
    def checks(self) -> list[Check]:
        """A jacket must make the failure flexural, and meet any demand as well."""
        demand = self.case.demand
        return self.case.flexure_first + (demand.checks if demand else [])

    @property
    def holds(self) -> bool:
        return weakest(self.checks).holds


class Extent(NamedTuple):
    height: float
    places: int
    area: float  # m²


@dataclass(frozen=True)
class PierDesign:
    status: Status
    reasons: list[Message]
    limit: str | None = None
    trial: Trial | None = None
    extent: Extent | None = None

    def unused_fields(self, given: Pier) -> list[str]:
        of_sheet = ("cfrp_ply_mm", "cfrp_modulus_mpa", "cfrp_strength_mpa")
        tried = self.extent or self.status == "not_possible"
        return [] if tried else [field for field in of_sheet if field in given.given()]


def design(analysis: PierAnalysis, record: Record) -> PierDesign:
    bare = analysis.governing
    given = bare.pushover.pier.fields.cfrp_plies
    if given == 0:
        return PierDesign("checked", [say.PIER_WITHOUT_PLIES()], trial=Trial(Jacket(0, 0, 0, 0), bare, bare))
    if bare.passes and not given:
        return PierDesign("not_needed", [say.PIER_PASSES()])
    best = _search(analysis.cases)
    limit, obstacle = (None, []) if best.holds else _obstacle(best, chosen=not given)
    if not best.holds and not given:
        return PierDesign("not_possible", [say.WRAP_IMPOSSIBLE(), *obstacle], limit)

    record.assume(
        "The jacket design is not validated against tests. The wrap is closed, with its fibres round the "
        "pier, and bonded to sound concrete with its corners rounded."
    )
    record.prefix = PREFIX
    trial = _attempt(best.jacket, best.bare, record)
    margin = trial.case.capacity.shear.failure.margin
    if trial.holds and margin < NARROW_MARGIN:
        record.warn(say.WRAP_NARROW_MARGIN(margin=margin, least=NARROW_MARGIN))
    extent = _extent(trial, trial.bare, record)
    reasons = [_summary(trial, extent), *obstacle]
    return PierDesign("checked" if given else "designed", reasons, limit, trial, extent)


def _attempt(jacket: Jacket, bare: Case, record: Record) -> Trial:
    column = as_built(bare.pushover.pier, record)
    record.begin("Sheet and confinement")
    column = carbon_sheet.strengthened(column, jacket, record)
    [case] = cases.assess(column, [bare.motion], bare.pushover.span.deciding_method, record)
    return Trial(jacket, case, bare)


def _search(bare: list[Case]) -> Trial:
    """The least jacket that holds; or if none does, the one that comes nearest."""
    fields = bare[0].pushover.pier.fields
    sheet = fields.cfrp_modulus_mpa or SHEET_MODULUS, fields.cfrp_strength_mpa or SHEET_STRENGTH
    failed = []
    for layup in layups(fields.cfrp_plies, fields.cfrp_ply_mm, MOST_PLIES):
        trials = [_attempt(Jacket(*layup, *sheet), case, QUIET) for case in bare]
        trial = min(trials, key=lambda trial: (trial.holds, weakest(trial.checks).ratio))
        if trial.holds:
            return trial
        failed.append(trial)
    flexural = [trial for trial in failed if weakest(trial.case.flexure_first).holds]
    return max(flexural, key=lambda trial: weakest(trial.checks).ratio) if flexural else failed[-1]


def _extent(trial: Trial, bare: Case, record: Record) -> Extent:
    pier, span = bare.pushover.pier, bare.pushover.span
    record.begin("Height and quantity")
    V_j = record.value(
        "V_j", trial.case.pushover.envelope.peak_force, "N", "Peak force in the jacket", STATICS
    )
    height, places = pier.height, 1
    if bare.capacity.shear.strength.initial > V_j and not pier.fields.cutoff_height_mm:
        first_yield = bare.pushover.curve.first_yield.moment / span.length
        V_1 = record.value("V_1", first_yield, "N", "Force at first yield, as built", STATICS)
        H_j = record(hinge_height, pier.depth, span.length, V_1, V_j)
        hinges = 1 if span.length >= pier.height else 2
        if hinges * H_j < pier.height:
            record.assume(
                "Only the length that yields is wrapped. The rest holds the peak force unwrapped, as its "
                "concrete share does not degrade."
            )
            height, places = H_j, hinges
    H_w = record.value("H_w", height * places, "mm", "Wrapped height in all", STATICS)
    U_j = record.value("U_j", span.section.outline.perimeter, "mm", "Perimeter", STATICS)
    return Extent(height, places, record(sheet_area, trial.jacket.plies, U_j, H_w))


def _summary(trial: Trial, extent: Extent) -> Message:
    if extent.height == trial.case.pushover.pier.height:
        where = say.WHOLE_HEIGHT()
    else:
        where = say.HINGES(height_mm=extent.height, ends="both" if extent.places > 1 else "base")
    achieved = say.WRAP_MEETS_DEMAND if trial.case.demand else say.WRAP_MAKES_FLEXURAL
    summary = achieved if trial.holds else say.WRAP_NOT_ENOUGH
    return summary(sheet=layup_in_words(trial.jacket.plies, trial.jacket.ply), extent=where)


def _obstacle(trial: Trial, chosen: bool) -> tuple[str, list[Message]]:
    """What stops the jacket, and for the best that could be chosen, what is needed instead."""
    failed = {check.name: check for check in trial.checks if not check.holds}
    if "cutoff" in failed:
        return "bar_cutoff", [say.CUTOFF_GOVERNS(shortfall=failed["cutoff"].shortfall())]
    if "shear_margin" in failed:
        margin = say.MARGIN_SHORT(shortfall=failed["shear_margin"].shortfall())
        if trial.case.capacity.shear.limit == "strut_crushing":
            return "strut_crushing", [say.WEB_CRUSHES(), margin, say.NEEDS_THICKER_WEB()]
        return "shear_strength", [margin, say.ALL_THE_SHEET(), say.NEEDS_THICKER_WEB()] if chosen else [
            margin
        ]
    unconfined = carbon_sheet.why_unconfined(trial.case.pushover.span.section)
    of_strength = [
        failed[name] for name in ("residual_displacement", "p_delta", "least_strength") if name in failed
    ]
    of_ductility = failed.get("displacement") or failed.get("force")
    if of_ductility and unconfined and not of_strength:
        return "no_confinement", [say.NOT_CONFINED(section=unconfined, shortfall=of_ductility.shortfall())]
    check = weakest(of_strength or list(failed.values()))
    reason = say_of_pier.CHECK_SHORT(check=check.name, shortfall=check.shortfall())
    return "flexural_strength", [reason, say.NEEDS_STRENGTH()] if chosen else [reason]
