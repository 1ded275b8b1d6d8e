"""Each kind of retrofit for a pier, designed or checked, and ranked. Only one that holds is chosen."""

from dataclasses import dataclass, field, replace

from mechanics.errors import CannotAnalyse
from mechanics.members.jacket_rules import SIZES
from mechanics.members.pier import Pier
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.messages import retrofits as of_sheet
from mechanics.piers.analysis import PierAnalysis
from mechanics.retrofit.piers import carbon_sheet, reasons
from mechanics.retrofit.piers.candidate import Takeoff
from mechanics.retrofit.piers.kind import RetrofitKind
from mechanics.retrofit.piers.kinds import KINDS
from mechanics.retrofit.piers.search import best_of
from mechanics.retrofit.piers.second_check import SecondCheck
from mechanics.retrofit.piers.trial import AsBuilt, Trial, distinct, grouped_by_direction
from mechanics.retrofit.quantities import Prices
from mechanics.retrofit.status import Status

ALIKE_IN_COST = 0.1


@dataclass(frozen=True)
class Option:
    kind: str
    status: Status
    reasons: list[Message]
    trial: Trial | None = None  # where it is not possible, the strongest that was tried
    takeoff: Takeoff | None = None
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
        """The one that the result's `retrofit` describes."""
        return next(option for option in self.ranked if option.kind == carbon_sheet.KIND.name)

    @property
    def shown(self) -> Option | None:
        """The one whose calculation is written down: the user's own, the choice, or the nearest."""
        tried = [option for option in self.ranked if option.trial]
        return next((option for option in tried if option.status == "checked"), tried[0] if tried else None)


def design(given: Pier, analysis: PierAnalysis, prices: Prices | None) -> Options:
    as_built = grouped_by_direction(analysis.cases)
    wants_no_design = given.cfrp_plies == 0
    options = []
    for kind in KINDS.values():
        is_named = kind.is_named(given)
        if wants_no_design and kind is carbon_sheet.KIND:
            options.append(Option(kind.name, "checked", [of_sheet.PIER_WITHOUT_PLIES()]))
        elif is_named or not (analysis.governing.passes or wants_no_design):
            options.append(replace(_option(kind, given, as_built, prices), is_asked_for=is_named))
        elif analysis.governing.passes:
            options.append(Option(kind.name, "not_needed", [of_sheet.PIER_PASSES()]))

    second_check = SecondCheck(given, as_built)
    options = [_checked_again(option, second_check) for option in options]
    unpriced: list[str] = []
    for index, option in enumerate(options):
        if prices and option.takeoff:
            options[index] = replace(option, cost=prices.cost(option.takeoff.quantities))
            unpriced += prices.lacking(option.takeoff.quantities) if option.holds else []
    ranked = _ranked(options, by_cost=prices is not None and not unpriced)
    return Options(ranked, list(dict.fromkeys(unpriced)))


def _option(kind: RetrofitKind, given: Pier, as_built: list[AsBuilt], prices: Prices | None) -> Option:
    is_given = kind.is_given(given)
    impossible = say.IMPOSSIBLE(kind=kind.name)
    try:
        trial = best_of(
            kind.lightest(as_built[0].column), distinct(as_built), prices.cost if prices else None
        )
        if trial.as_built is not as_built:
            trial = trial.in_every(as_built)
        takeoff = trial.takeoff  # here, as a failure of its analyses is not the pier's own
        limit, obstacle = _obstacle(trial, is_given)
    except CannotAnalyse as error:
        said = [impossible, say.CANNOT_ANALYSE(reasons=error.reasons)]
        return Option(kind.name, "not_possible", said, limit="analysis")
    if not (trial.holds or is_given):
        strongest = say.STRONGEST(what=trial.candidate.in_words())
        return Option(kind.name, "not_possible", [impossible, strongest, *obstacle], trial, limit=limit)

    said = reasons.summary(trial, takeoff.extent) + obstacle
    sizes = [name for name, value in trial.candidate.fields().items() if name in SIZES and value]
    designed = [name for name in sizes if name not in given.given()]
    if is_given and designed:
        said.append(say.REST_DESIGNED(fields=designed))
    return Option(kind.name, "checked" if is_given else "designed", said, trial, takeoff, limit)


def _obstacle(trial: Trial, is_given: bool) -> tuple[str | None, list[Message]]:
    if trial.holds:
        return None, []
    limit, said = reasons.obstacle(trial, chosen=not is_given)
    if limit != "zones" and _wrap_meets_demand(trial):
        said.append(say.WRAP_MEETS_DEMAND())
    return limit, said


def _checked_again(option: Option, second_check: SecondCheck) -> Option:
    if not (option.trial and option.holds):
        return option
    failures = tuple(second_check.failures(option.trial))
    said = [say.FAILS_ELSEWHERE(failure=failure) for failure in failures]
    return replace(option, reasons=option.reasons + said, fails_elsewhere=failures)


def _wrap_meets_demand(trial: Trial) -> bool:
    if trial.candidate.adds_bars or not trial.meets_demand:
        return False
    if not all(check.holds for check in trial.own_checks):
        return False
    wrap_alone = trial.candidate.without_further_parts
    return wrap_alone == trial.candidate or Trial(wrap_alone, trial.as_built).meets_demand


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
            kind = KINDS[option.kind]
            return tier, 0, kind.anchored_place if trial.candidate.anchors else kind.place
        if cost <= (1 + ALIKE_IN_COST) * cheapest:  # a few per cent are not worth more load on the footing
            return tier, 0, trial.base_moment
        return tier, 1, cost

    return sorted(options, key=rank)
