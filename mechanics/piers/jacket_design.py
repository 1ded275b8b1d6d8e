"""Designs a pier's jacket, or checks the one given, by analysing the pier again inside it."""

from dataclasses import dataclass, replace

from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record, equation
from mechanics.piers import shear_check
from mechanics.piers.cutoff import Cutoff
from mechanics.piers.outcome import Outcome, judge
from mechanics.piers.response import respond
from mechanics.registry.method import STATICS
from mechanics.registry.piers import JACKET
from mechanics.retrofit import jacket
from mechanics.retrofit.jacket import GAP, Jacket
from mechanics.retrofit.stock import SHEET_MODULUS, SHEET_STRENGTH, layups

MOST_PLIES = 15
PREFIX = "Jacket: "


@equation("r_y", "", "The cut-off's yield ratio, lowered as the jacket strengthens the base", JACKET.assume())
def strained_cutoff(r_y: float, V_fl: float, V_j: float) -> float:
    return r_y * V_fl / V_j


@equation("H_j", "mm", "Height to wrap at each hinge", JACKET.assume())
def hinge_height(h: float, a: float, V_1: float, V_j: float) -> float:
    return max(2 * h, a / 4, a * (1 - V_1 / V_j))


@equation("A_cf", "m²", "Sheet, with a lap of 200 mm in each ply", JACKET.assume())
def sheet_area(n_cf: float, U_j: float, H_w: float) -> float:
    return n_cf * (U_j + 200) * H_w / 10**6


@dataclass(frozen=True)
class Trial:
    jacket: Jacket
    outcome: Outcome

    @property
    def checks(self) -> list[Check]:
        """A jacket must make the failure flexural, and meet any demand as well."""
        return self.outcome.flexure_first + (self.outcome.demand.checks if self.outcome.demand else [])

    @property
    def holds(self) -> bool:
        return weakest(self.checks).holds


def attempt(wrap: Jacket, bare: Outcome, method: str, cutoff: Cutoff | None, record: Record) -> Trial:
    response = bare.response
    record.begin(f"{PREFIX}Sheet and confinement")
    wrap.write_down(record)
    if material := jacket.confine(wrap, response.span.section, response.concrete, record):
        gap = record.value("g", GAP, "mm", "Gap left between the jacket and the footing", JACKET.assume())
        response = respond(
            response.pier, response.span.length, response.span.section, material, gap, record, PREFIX
        )
        stronger = response.envelope.peak_force > bare.response.envelope.peak_force
        if cutoff and stronger and not cutoff.governs:
            V_fl = record.value(
                "V_fl", bare.response.envelope.peak_force, "N", "Peak force if shear held", STATICS
            )
            V_j = record.value("V_j", response.envelope.peak_force, "N", "Peak force in the jacket", STATICS)
            cutoff = replace(cutoff, ratio=record(strained_cutoff, cutoff.ratio, V_fl, V_j))
    else:
        record.assume(
            "The jacket adds shear strength only. Its confinement is not counted: the section's shape "
            "rules it out, or it is below 0.08 fc, or the hoops do more."
        )
    record.begin(f"{PREFIX}Shear strength ({method})")
    shear = shear_check.check(response, method, cutoff, wrap, record)
    return Trial(wrap, judge(response, shear, cutoff, record, PREFIX))


def search(bare: Outcome, method: str, cutoff: Cutoff | None) -> Trial:
    """The least jacket that holds; or if none does, the one that comes nearest."""
    fields = bare.response.pier.fields
    sheet = fields.cfrp_modulus_mpa or SHEET_MODULUS, fields.cfrp_strength_mpa or SHEET_STRENGTH
    options = [Jacket(*layup, *sheet) for layup in layups(fields.cfrp_plies, fields.cfrp_ply_mm, MOST_PLIES)]
    short = []
    for wrap in options[-1:] if cutoff and cutoff.governs else options:
        if (trial := attempt(wrap, bare, method, cutoff, QUIET)).holds:
            return trial
        short.append(trial)
    flexural = [trial for trial in short if weakest(trial.outcome.flexure_first).holds]
    return max(flexural, key=lambda trial: weakest(trial.checks).ratio) if flexural else short[-1]


def extent(trial: Trial, bare: Outcome, record: Record) -> tuple[float, int, float]:
    """The height to wrap, at how many places, and the area of sheet."""
    pier, span = bare.response.pier, bare.response.span
    record.begin(f"{PREFIX}Height and quantity")
    V_j = record.value(
        "V_j", trial.outcome.response.envelope.peak_force, "N", "Peak force in the jacket", STATICS
    )
    height, places = pier.height, 1
    if bare.shear.strength.initial > V_j and not pier.fields.cutoff_height_mm:
        first_yield = bare.response.envelope.deformation.curve.first_yield.moment / span.length
        V_1 = record.value("V_1", first_yield, "N", "Force at first yield, as built", STATICS)
        H_j, hinges = (
            record(hinge_height, pier.depth, span.length, V_1, V_j),
            1 if span.length >= pier.height else 2,
        )
        if hinges * H_j < pier.height:
            record.assume(
                "Only the length that yields is wrapped. The rest holds the peak force unwrapped, as its "
                "concrete share does not degrade."
            )
            height, places = H_j, hinges
    H_w = record.value("H_w", height * places, "mm", "Wrapped height in all", STATICS)
    U_j = record.value("U_j", span.section.outline.perimeter, "mm", "Perimeter", STATICS)
    return height, places, record(sheet_area, trial.jacket.plies, U_j, H_w)
