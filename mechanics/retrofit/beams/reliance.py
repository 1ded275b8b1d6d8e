"""Says which defaults a pass rests on, be it the beam's as built or in its sheet."""

from typing import Any

from mechanics.beams import cautions, verdict
from mechanics.beams.verdict import BeamAnalysis
from mechanics.equations import QUIET, Record
from mechanics.errors import CannotAnalyse
from mechanics.members.beam import Beam
from mechanics.retrofit.beams.design import BeamDesign
from mechanics.retrofit.beams.sheet import Sheet, strengthen


def warn(given: Beam, analysis: BeamAnalysis, design: BeamDesign | None, record: Record) -> None:
    sheet = design.scheme.sheet if design and design.scheme and design.verdict == "pass" else None
    for doubt in cautions.doubts(given, analysis):
        if analysis.verdict == "pass" and not _passes(given, doubt.changes, None):
            record.warn(doubt.warning(what="beam"))
        if sheet and not _passes(given, doubt.changes, sheet):
            record.warn(doubt.warning(what="sheet"))


def _passes(given: Beam, changes: dict[str, Any], sheet: Sheet | None) -> bool:
    try:
        analysis = verdict.analyse(given.model_copy(update=changes), QUIET)
    except CannotAnalyse:
        return False
    if sheet is None:
        return analysis.verdict == "pass"
    return not analysis.faults_beyond_web and all(
        check.holds for check in strengthen(analysis, sheet, QUIET).checks
    )
