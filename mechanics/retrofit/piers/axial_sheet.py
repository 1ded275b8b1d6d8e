"""Sheet along a pier's axis, which gives back the moment that a cut-off takes away."""

import math
from dataclasses import dataclass

from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.equations.functions import sqrt
from mechanics.piers.capacity.cutoff import LEAST_RATIO
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.registry.method import Source
from mechanics.registry.retrofits import AXIAL_SHEET
from mechanics.retrofit.piers.wrap import CORNER_RADIUS
from mechanics.sections.section import Outline

SOURCE = AXIAL_SHEET.cite()


@equation(
    "f_f",
    "MPa",
    "Stress that the sheet holds before it debonds",
    Source(AXIAL_SHEET.name, "ACI 440.2R form", "second-hand"),
)
def stress(E_cf: float, f_c: float, n_ax: float, t_ax: float, sigma_cf: float) -> float:
    return min(0.41 * E_cf * sqrt(f_c / (n_ax * E_cf * t_ax)), 1900, sigma_cf)


@equation("M_ad", "N·mm", "Moment that the sheet adds", SOURCE)
def added_moment(d: float, f_f: float, n_ax: float, t_ax: float, b_f: float) -> float:
    return 7 / 8 * d * f_f * n_ax * t_ax * b_f


@equation("l_b", "mm", "Bond length", SOURCE)
def bond_length(f_f: float, n_ax: float, t_ax: float) -> float:
    return f_f * n_ax * t_ax / 0.44


def bonded_width(outline: Outline, along_surface: bool = False) -> float:
    """On the tension face. Of a round end, the quarter that faces the load."""
    if not outline.round:
        return max(outline.width - 2 * CORNER_RADIUS, outline.width / 2)
    diameter = min(outline[:2])
    return outline.width - diameter + diameter * (math.pi / 4 if along_surface else math.sqrt(0.5))


@dataclass(frozen=True)
class AxialSheet:
    plies: int
    ply: float
    modulus: float
    strength: float

    def moment(self, as_built: Column, record: Record) -> float:
        record.value("n_ax", self.plies, "", "Plies along the axis", AXIAL_SHEET.assume())
        record.value("t_ax", self.ply, "mm", "Axial ply thickness", AXIAL_SHEET.assume())
        b_f = record.value(
            "b_f",
            bonded_width(as_built.section.outline),
            "mm",
            "Width bonded on the tension face",
            AXIAL_SHEET.assume(),
        )
        f_f = record(stress, self.modulus, as_built.pier.fc, self.plies, self.ply, self.strength)
        return record(added_moment, as_built.section.web.effective_depth, f_f, self.plies, self.ply, b_f)

    def reach(self, case: Case, record: Record = QUIET) -> tuple[float, float]:
        """From a bond length below the cut-off, to one above the height where the bare section is enough."""
        pier, a, cutoff = case.pushover.pier, case.pushover.span.length, case.capacity.cutoff
        above = case.pushover.column.above
        assert cutoff and above
        f_f = stress(self.modulus, pier.fc, self.plies, self.ply, self.strength)
        l_b = record(bond_length, f_f, self.plies, self.ply)
        if cutoff.lever_arm > a - cutoff.height + 1e-6:  # the thinned bars run into the hinge at the top
            return cutoff.height - l_b, pier.height + l_b
        as_built_moment = cutoff.yield_force * cutoff.lever_arm - above.added_moment
        # Sized for stronger bars, the sheet has some ratio to spare, and so should the section above it.
        needed_force = cutoff.yield_force * max(LEAST_RATIO / cutoff.ratio, 1)
        return cutoff.height - l_b, a - as_built_moment / needed_force + l_b

    def checks(self, case: Case, record: Record) -> list[Check]:
        pier, hinge = case.pushover.pier, case.pushover.envelope.deformation.hinge_length
        lowest, highest = self.reach(case, record)
        cutoff = case.capacity.cutoff
        assert cutoff
        return [
            Check("bond_above_hinge", cutoff.height - lowest + hinge, cutoff.height, "mm"),
            Check(
                "bond_below_top", highest, min(pier.height - hinge * pier.fixed_top, pier.column_height), "mm"
            ),
        ]
