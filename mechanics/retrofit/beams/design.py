"""Whether a beam gets carbon sheet, and why. A sheet that does not hold is never offered as a design."""

from dataclasses import dataclass, field
from typing import Literal

from mechanics.beams.seismic import STRENGTHS, SeismicBeam
from mechanics.beams.verdict import BeamAnalysis
from mechanics.check import Check
from mechanics.equations import Record
from mechanics.messages import Message
from mechanics.messages import retrofits as say
from mechanics.retrofit.beams import schemes
from mechanics.retrofit.beams.schemes import Quantities, Scheme
from mechanics.retrofit.status import Status
from mechanics.retrofit.stock import layup_in_words


@dataclass(frozen=True)
class BeamDesign:
    status: Status
    reasons: list[Message]
    verdict: Literal["pass", "fail", "no_demand"] | None = None
    scheme: Scheme | None = None
    quantities: Quantities | None = None
    nearest: list[Check] = field(default_factory=list)  # of the best sheet, where none holds


def design(analysis: BeamAnalysis, record: Record) -> BeamDesign:
    plies, verdict = analysis.beam.fields.cfrp_plies, analysis.verdict
    weak = not all(check.holds for check in analysis.seismic_checks)
    if analysis.seismic and (plies or (weak and plies is None)):
        return _with_sheet(analysis.seismic, analysis.other_faults, record)
    if verdict == "error":
        return BeamDesign("not_possible", [say.BEAM_UNCHECKED()])
    if plies == 0:
        return BeamDesign("checked", [say.BEAM_WITHOUT_PLIES()], verdict)
    if verdict == "fail":
        return BeamDesign("not_possible", [say.ONLY_SEISMIC()])
    return BeamDesign("not_needed", [say.BEAM_NEEDS_NONE()])


def _with_sheet(beam: SeismicBeam, other_faults: list[Message], record: Record) -> BeamDesign:
    """`other_faults` are what else keeps the beam from passing, which no sheet here mends."""
    tried = schemes.choose(beam)
    best = max(tried, key=lambda scheme: (scheme.holds, scheme.weakest.ratio))
    obstacles = [_obstacle(scheme) for scheme in tried if not scheme.holds and _differs(scheme, tried[0])]
    given = beam.values.fields.cfrp_plies is not None
    if not given and not best.holds:
        return BeamDesign(
            "not_possible", [say.SHEET_IMPOSSIBLE(), *obstacles, say.ENLARGE()], nearest=best.checks
        )
    if not given and other_faults:
        return BeamDesign("not_possible", [say.SHEET_NOT_SUFFICIENT(), *other_faults])

    plies, ply, anchorage = best.sheet
    outcome = say.SHEET_HOLDS if best.holds else say.SHEET_NOT_ENOUGH
    return BeamDesign(
        status="checked" if given else "designed",
        reasons=[outcome(sheet=layup_in_words(plies, ply), anchorage=anchorage), *obstacles, *other_faults],
        verdict="pass" if best.holds and not other_faults else "fail",
        scheme=best,
        quantities=schemes.write_down(beam, best, record),
    )


def _differs(scheme: Scheme, first: Scheme) -> bool:
    """Through-bolts need no mention of their own when the same strength stops them as stops side anchors."""
    same = scheme is not first and scheme.weakest == first.weakest and scheme.weakest.name in STRENGTHS
    return not (same and scheme.sheet.anchorage == "side_through")


def _obstacle(scheme: Scheme) -> Message:
    check, anchorage = scheme.weakest, scheme.sheet.anchorage
    if anchorage != "closed" and check.name in STRENGTHS:
        anchorage = "side"
    return say.SHEET_OBSTACLE(anchorage=anchorage, check=check.name, shortfall=check.shortfall())
