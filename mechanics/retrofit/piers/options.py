"""Each kind of retrofit for a pier, designed or checked, and ranked. Only one that holds is chosen."""

from dataclasses import dataclass, field, replace

from mechanics.errors import CannotAnalyse
from mechanics.members.jacket_rules import SIZES
from mechanics.members.pier import Pier
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.messages import retrofits as of_sheet
from mechanics.piers.analysis import PierAnalysis
from mechanics.retrofit.piers import carbon_sheet, concrete_jacket, reasons, steel_jacket
from mechanics.retrofit.piers.candidate import Works
from mechanics.retrofit.piers.carbon_sheet import CarbonSheet
from mechanics.retrofit.piers.search import best_of
from mechanics.retrofit.piers.second_check import SecondCheck
from mechanics.retrofit.piers.trial import Bare, Trial, by_direction, distinct
from mechanics.retrofit.quantities import Prices
from mechanics.retrofit.status import Status

KINDS = {
    "carbon_sheet": carbon_sheet.lightest,
    "steel_jacket": steel_jacket.lightest,
    "concrete_jacket": concrete_jacket.lightest,
}
# Without prices: first what adds no strength for the footing to take, from the least work up. Then what is
# anchored, concrete first, as its bars need no fixing to plates.
ORDER = (
    ("carbon_sheet", False),
    ("steel_jacket", False),
    ("concrete_jacket", False),
    ("concrete_jacket", True),
    ("steel_jacket", True),
)
ALIKE_IN_COST = 0.1


@dataclass(frozen=True)
class Option:
    kind: str
    status: Status
    reasons: list[Message]
    trial: Trial | None = None  # where it is not possible, the strongest that was tried
    works: Works | None = None
    limit: str | None = None
    cost: float | None = None
    is_asked_for: bool = False
    fails_elsewhere: tuple[Message, ...] = ()  # in a direction, or under a motion, that was not asked for

    @property
    def holds(self) -> bool:
        return self.trial is not None and self.trial.holds


@dataclass(frozen=True)
class Options:
    ranked: list[Option]
    unpriced: list[str] = field(default_factory=list)

    @property
    def choice(self) -> Option | None:
        return self.ranked[0] if self.ranked[0].holds else None

    @property
    def carbon(self) -> Option:
        return next(option for option in self.ranked if option.kind == "carbon_sheet")

    @property
    def shown(self) -> Option | None:
        """The one whose calculation is written down: the user's own, the choice, or the nearest."""
        tried = [option for option in self.ranked if option.trial]
        return next((option for option in tried if option.status == "checked"), tried[0] if tried else None)


def design(given: Pier, analysis: PierAnalysis, prices: Prices | None) -> Options:
    bare, options = by_direction(analysis.cases), []
    for kind in KINDS:
        named = (
            given.cfrp_plies or given.axial_plies
            if kind == "carbon_sheet"
            else kind == f"{given.jacket}_jacket"
        )
        if kind == "carbon_sheet" and given.cfrp_plies == 0:
            options.append(Option(kind, "checked", [of_sheet.PIER_WITHOUT_PLIES()]))
        elif named or not (analysis.governing.passes or given.cfrp_plies == 0):
            options.append(replace(_option(kind, given, bare, prices), is_asked_for=bool(named)))
        elif analysis.governing.passes:
            options.append(Option(kind, "not_needed", [of_sheet.PIER_PASSES()]))

    second_check = SecondCheck(given, bare)
    options = [_checked_again(option, second_check) for option in options]
    unpriced: list[str] = []
    for index, option in enumerate(options):
        if prices and option.works:
            options[index] = replace(option, cost=prices.cost(option.works.quantities))
            unpriced += prices.lacking(option.works.quantities) if option.holds else []
    ranked = _ranked(options, by_cost=prices is not None and not unpriced)
    return Options(ranked, list(dict.fromkeys(unpriced)))


def _option(kind: str, given: Pier, bare: list[Bare], prices: Prices | None) -> Option:
    if kind == "carbon_sheet":
        is_given = given.cfrp_plies is not None
    else:
        is_given = kind == f"{given.jacket}_jacket" and any(
            name in given.given() for name in SIZES if name != "jacket_form"
        )
    try:
        trial = best_of(KINDS[kind](bare[0].column), distinct(bare), prices)
        trial = trial if trial.bare is bare else trial.in_every(bare)
        works = trial.works  # here, as a failure of its analyses is not the pier's own
        limit, obstacle = (None, []) if trial.holds else reasons.obstacle(trial, chosen=not is_given)
        obstacle += (
            [say.WRAP_MEETS_DEMAND()] if limit not in (None, "zones") and _wrap_meets_demand(trial) else []
        )
    except CannotAnalyse as error:
        return Option(
            kind,
            "not_possible",
            [say.IMPOSSIBLE(kind=kind), say.CANNOT_ANALYSE(reasons=error.reasons)],
            limit="analysis",
        )
    if not (trial.holds or is_given):
        strongest = say.STRONGEST(what=trial.candidate.in_words())
        return Option(
            kind, "not_possible", [say.IMPOSSIBLE(kind=kind), strongest, *obstacle], trial, limit=limit
        )

    said = reasons.summary(trial, works.extent) + obstacle
    chosen = [
        name
        for name, value in trial.candidate.fields().items()
        if name in SIZES and value and name not in given.given()
    ]
    if is_given and chosen:
        said.append(say.REST_DESIGNED(fields=chosen))
    return Option(kind, "checked" if is_given else "designed", said, trial, works, limit)


def _checked_again(option: Option, second_check: SecondCheck) -> Option:
    if not (option.trial and option.holds):
        return option
    failures = tuple(second_check.failures(option.trial))
    said = [say.FAILS_ELSEWHERE(failure=failure) for failure in failures]
    return replace(option, reasons=option.reasons + said, fails_elsewhere=failures)


def _wrap_meets_demand(trial: Trial) -> bool:
    candidate = trial.candidate
    if not (
        isinstance(candidate, CarbonSheet) and trial.meets_demand and all(c.holds for c in trial.own_checks)
    ):
        return False
    return candidate.axial is None or Trial(replace(candidate, axial=None), trial.bare).meets_demand


def _ranked(options: list[Option], by_cost: bool) -> list[Option]:
    """The kind that the user named comes first if it holds. Of those that do not hold, the nearest does."""
    cheapest = min((option.cost or 0.0 for option in options if option.holds), default=0.0)

    def rank(option: Option) -> tuple[int, int, float]:
        trial, cost = option.trial, option.cost or 0.0
        if trial is None:
            return 3, 0, 0.0
        if not option.holds:
            return 2, 0, -trial.ratio
        tier = int(not option.is_asked_for)
        if not by_cost:
            return tier, 0, ORDER.index((option.kind, trial.candidate.anchors))
        if cost <= (1 + ALIKE_IN_COST) * cheapest:  # a few per cent are not worth more load on the footing
            return tier, 0, trial.base_moment
        return tier, 1, cost

    return sorted(options, key=rank)
