"""A sheet with its fixing: the least that holds. What the user left out is chosen."""

from dataclasses import dataclass
from typing import Any

from mechanics.beams.verdict import BeamAnalysis
from mechanics.check import Check, weakest
from mechanics.equations import QUIET
from mechanics.members.beam import ANCHORAGES, Beam
from mechanics.retrofit.beams import anchorage
from mechanics.retrofit.beams.anchorage import Fixing
from mechanics.retrofit.beams.sheet import Sheet, Strengthened, strengthen
from mechanics.retrofit.stock import fewest_plies, layups

MOST_PLIES = 10
CLOSEST_SIDE_ANCHORS = 200.0  # mm: closer than this, half as many through-bolts are less work
FIXING_FIELDS = (  # in the order of a Fixing
    "plate_thickness_mm",
    "plate_height_mm",
    "plate_yield_mpa",
    "bolt_size",
    "bolt_yield_mpa",
    "bolt_pitch_mm",
    "embedment_mm",
)


@dataclass(frozen=True)
class Scheme:
    sheet: Sheet
    web: Strengthened
    fixing: Fixing | None = None
    fixing_checks: tuple[Check, ...] = ()

    @property
    def checks(self) -> list[Check]:
        return [*self.web.checks, *self.fixing_checks]

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks)

    @property
    def weakest(self) -> Check:
        return weakest(self.checks)

    def fields(self) -> dict[str, Any]:
        """Those that have a beam checked with this scheme."""
        plies, ply, kind, *_ = self.sheet
        fixing = zip(FIXING_FIELDS, self.fixing, strict=True) if self.fixing else ()
        fields = {"anchorage": kind, "cfrp_plies": plies, "cfrp_ply_mm": ply, **dict(fixing)}
        return {name: value for name, value in fields.items() if value is not None}


def choose(analysis: BeamAnalysis) -> list[Scheme]:
    """The best scheme with each anchorage in turn, up to the first that holds."""
    tried = []
    for kind in _anchorages(analysis):
        tried.append(_best(analysis, kind))
        if tried[-1].holds:
            break
    return tried


def _anchorages(analysis: BeamAnalysis) -> tuple[str, ...]:
    """Against a demand a U counts from the slab down, so none is chosen where that depth is not known."""
    fields = analysis.beam.fields
    if fields.anchorage:
        return (fields.anchorage,)
    needs_slab = fields.shear_demand_kn is not None or analysis.seismic is None
    return ("closed",) if needs_slab and not fields.slab_thickness_mm else ANCHORAGES


def _best(analysis: BeamAnalysis, kind: str) -> Scheme:
    """The least sheet that holds, or if none does the least that comes nearest."""
    fields, short = analysis.beam.fields, []
    for plies, ply in fewest_plies(layups(fields.cfrp_plies, fields.cfrp_ply_mm, MOST_PLIES)):
        sheet = Sheet.on(fields, plies, ply, kind)
        scheme = Scheme(sheet, strengthen(analysis, sheet, QUIET))
        if scheme.holds:
            break
        short.append(scheme)
    else:
        scheme = max(short, key=lambda scheme: round(scheme.weakest.ratio, 9))
    if kind == "closed" or not (scheme.holds or fields.cfrp_plies):
        return scheme
    closest = CLOSEST_SIDE_ANCHORS if kind == "side_anchor" and not fields.anchorage else 0
    fixing = _given_fixing(fields) or anchorage.design(analysis.beam, scheme.sheet, closest)
    checks = anchorage.checks(analysis.beam, scheme.sheet, fixing, QUIET)
    return Scheme(scheme.sheet, scheme.web, fixing, tuple(checks))


def _given_fixing(fields: Beam) -> Fixing | None:
    return Fixing._make(getattr(fields, name) for name in FIXING_FIELDS) if fields.bolt_size else None
