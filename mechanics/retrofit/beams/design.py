"""Whether a beam gets carbon sheet, and why. A sheet that does not hold is never offered as a design."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mechanics.beams.verdict import OF_WEB, BeamAnalysis
from mechanics.check import Check, Verdict, weakest
from mechanics.equations import Record
from mechanics.members.beam import Beam
from mechanics.messages import Message
from mechanics.messages import retrofits as say
from mechanics.retrofit.beams import schemes, takeoff
from mechanics.retrofit.beams.schemes import Scheme
from mechanics.retrofit.beams.takeoff import Takeoff
from mechanics.retrofit.quantities import Prices
from mechanics.retrofit.status import Status
from mechanics.retrofit.stock import layup_in_words

WEAKEST_CONCRETE = 13.5  # MPa


@dataclass(frozen=True)
class BeamDesign:
    status: Status
    reasons: list[Message]
    verdict: Verdict | None = None
    scheme: Scheme | None = None  # where none is offered, the one that comes nearest
    takeoff: Takeoff | None = None  # of one that is designed or checked
    unchanged: list[Check] = field(default_factory=list)  # the checks that sheet has no part in
    cost: float | None = None

    @property
    def checks(self) -> list[Check]:
        return (self.scheme.checks if self.scheme else []) + self.unchanged

    @property
    def ratio(self) -> float | None:
        """A fixing is sized to just hold, so it sets the ratio only where something falls short."""
        if self.scheme is None:
            return None
        counted = self.scheme.web.checks + self.unchanged if self.scheme.holds else self.checks
        return weakest(counted).ratio if counted else None

    @property
    def limit(self) -> str | None:
        return next(
            (check.name for check in sorted(self.checks, key=lambda c: c.ratio) if not check.holds), None
        )


def design(given: Beam, analysis: BeamAnalysis, prices: Prices | None, record: Record) -> BeamDesign:
    plies, verdict = given.cfrp_plies, analysis.verdict
    can_count = analysis.beam.all_steel and bool(
        analysis.seismic or (analysis.shear and analysis.shear.slender)
    )
    if can_count and (plies or (verdict == "fail" and plies is None)):
        return _with_sheet(given, analysis, prices, record)
    if verdict == "error":
        return BeamDesign("not_possible", [say.BEAM_UNCHECKED()])
    if plies == 0:
        return BeamDesign("checked", [say.BEAM_WITHOUT_PLIES()], verdict)
    if verdict == "fail" or plies:
        return BeamDesign(
            "not_possible", [say.BEAM_UNCHECKED() if analysis.beam.all_steel else say.SHEET_NOT_FOR_FRP()]
        )
    return BeamDesign("not_needed", [say.BEAM_NEEDS_NONE()])


def _with_sheet(given: Beam, analysis: BeamAnalysis, prices: Prices | None, record: Record) -> BeamDesign:
    is_given = given.cfrp_plies is not None
    faults = [reason for fault in analysis.faults_beyond_web for reason in fault.reasons]
    if not is_given and all(check.holds for check in analysis.checks if check.name in OF_WEB):
        return BeamDesign("not_possible", [say.SHEET_NOT_SUFFICIENT(), *faults], unchanged=analysis.checks)

    tried = schemes.choose(analysis)
    best = tried[-1] if tried[-1].holds else max(tried, key=lambda scheme: scheme.weakest.ratio)
    unchanged = [check for check in analysis.checks if check.name not in OF_WEB]
    obstacles = _obstacles(tried, best, analysis)
    shortfalls = [*faults, *obstacles] if _is_worst_beyond_web(best, unchanged) else [*obstacles, *faults]
    takeoff.write_down(analysis, best, record)
    if not is_given and not best.holds:
        advice = say.TRY_ANOTHER_ANCHORAGE() if given.anchorage else say.ENLARGE()
        reasons = [say.SHEET_IMPOSSIBLE(), *shortfalls, advice]
        return BeamDesign("not_possible", reasons, scheme=best, unchanged=unchanged)
    if not is_given and faults:
        reasons = [say.SHEET_NOT_SUFFICIENT(), *faults, say.SHEET_MENDS_SHEAR(**_in_words(best))]
        return BeamDesign("not_possible", reasons, scheme=best, unchanged=unchanged)

    for caution in _cautions(given, best):
        record.warn(caution)
    counted = takeoff.count(analysis.beam, best, record)
    if prices and prices.lacking(counted.quantities):
        record.warn(say.BEAM_UNPRICED(items=prices.lacking(counted.quantities)))
    verdict, reasons = _verdict(best, analysis), [_outcome(best, analysis)]
    if verdict == "pass":
        governing = weakest(best.web.checks + unchanged)
        reasons.append(say.SHEET_GOVERNED_BY(check=governing.name, ratio=governing.ratio))
    return BeamDesign(
        status="checked" if is_given else "designed",
        reasons=[*reasons, *shortfalls],
        verdict=verdict,
        scheme=best,
        takeoff=counted,
        unchanged=unchanged,
        cost=prices.cost(counted.quantities) if prices else None,
    )


def _is_worst_beyond_web(scheme: Scheme, unchanged: list[Check]) -> bool:
    return bool(unchanged) and weakest(scheme.checks + unchanged) in unchanged


def _verdict(scheme: Scheme, analysis: BeamAnalysis) -> Verdict:
    left = {fault.verdict for fault in analysis.faults_beyond_web}
    if not scheme.holds or "fail" in left:
        return "fail"
    if left:
        return "error"
    return "no_demand" if analysis.verdict == "no_demand" else "pass"


def _cautions(given: Beam, scheme: Scheme) -> Iterator[Message]:
    if scheme.sheet.closed:
        yield say.WRAP_CUTS_SLAB()
    if given.cfrp_plies and not given.anchorage:
        yield say.ANCHORAGE_CHOSEN(anchorage=scheme.sheet.anchorage)
    if given.fc_mpa < WEAKEST_CONCRETE:
        yield say.WEAK_UNDER_SHEET(fc_mpa=given.fc_mpa)
    if given.bar_loss_percent or given.stirrup_loss_percent:
        yield say.REPAIR_FIRST()


def _in_words(scheme: Scheme) -> dict[str, object]:
    return {
        "sheet": layup_in_words(scheme.sheet.plies, scheme.sheet.ply),
        "anchorage": scheme.sheet.anchorage,
    }


def _outcome(scheme: Scheme, analysis: BeamAnalysis) -> Message:
    if not scheme.holds:
        return say.SHEET_NOT_ENOUGH(**_in_words(scheme))
    if scheme.web.design_strength is None:
        return say.SHEET_HOLDS(**_in_words(scheme))
    outcome = say.SHEET_MEETS_BOTH if analysis.seismic else say.SHEET_MEETS_DEMAND
    return outcome(**_in_words(scheme), strength_kn=scheme.web.design_strength / 1e3)


def _obstacles(tried: list[Scheme], best: Scheme, analysis: BeamAnalysis) -> list[Message]:
    """The worst check of each scheme that fails, beginning with the one whose figures are given.

    Side anchors and through-bolts are named as one where the same strength stops both.
    """
    said = []
    for scheme in (one for one in (best, *tried) if not one.holds):
        check, anchorage = scheme.weakest, scheme.sheet.anchorage
        if anchorage != "closed" and check.name in OF_WEB:
            anchorage = "side"
        obstacle = say.SHEET_OBSTACLE(anchorage=anchorage, check=check.name, shortfall=check.shortfall())
        if obstacle not in said:
            said.append(obstacle)
    slips = (
        analysis.beam.fields.bar_surface == "plain"
        and not tried[-1].holds
        and tried[-1].weakest.name == "bond"
    )
    return [*said, say.PLAIN_BARS_SLIP()] if slips else said
