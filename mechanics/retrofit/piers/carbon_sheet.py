"""A wrap of sheet, with sheet along the axis under it at a cut-off. Glass and aramid sheet can be checked."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple, Self

from mechanics import check_kinds
from mechanics.check import Check
from mechanics.check_kinds import CheckKind
from mechanics.equations import QUIET, Record, equation, headings
from mechanics.materials.concrete import Concrete
from mechanics.messages import Message
from mechanics.messages import jackets as of_jackets
from mechanics.piers.column import Above, Column
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.registry.retrofits import JACKET
from mechanics.retrofit import stock
from mechanics.retrofit.piers import lap, parts
from mechanics.retrofit.piers.axial_sheet import AxialSheet, bonded_width
from mechanics.retrofit.piers.candidate import Candidate, Extent, Fields, Need, Plan, Takeoff
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.kind import FOOTING_FIELDS, RetrofitKind
from mechanics.retrofit.piers.wrap import Wrap, design_strain, sheet_share, why_unconfined
from mechanics.retrofit.piers.zones import Zones
from mechanics.retrofit.quantities import write_down
from mechanics.sections.kernel import STEEL_MODULUS
from mechanics.shear.span import ShearSpan

MOST_PLIES, MOST_AXIAL_PLIES = 15, 8
THINNEST_PLY = 0.111


@equation("A_cf", "m²", "Sheet, with a lap of 200 mm in each ply", JACKET.assume())
def sheet_area(n_cf: float, U_j: float, H_w: float) -> float:
    return n_cf * (U_j + 200) * H_w / 10**6


class Choices(NamedTuple):
    wraps: list[Wrap]
    axial: list[AxialSheet | None]
    plies_are_given: bool


@lru_cache
def _layups(plies: int | None, ply: float | None, most: int) -> list[tuple[int, float]]:
    return stock.fewest_plies(stock.layups(plies, ply, most))


def lightest(as_built: Column) -> list[Candidate]:
    """With the wrap given, sheet along the axis is there only if it is given too."""
    fields = as_built.pier.fields
    sheet = fields.cfrp_modulus_mpa or stock.SHEET_MODULUS, fields.cfrp_strength_mpa or stock.SHEET_STRENGTH
    wraps = [Wrap(*layup, *sheet) for layup in _layups(fields.cfrp_plies, fields.cfrp_ply_mm, MOST_PLIES)]
    axial: list[AxialSheet | None] = [None]
    if fields.cutoff_height_mm and (
        fields.axial_plies or (fields.axial_plies is None and not fields.cfrp_plies)
    ):
        layups = _layups(fields.axial_plies, fields.axial_ply_mm or fields.cfrp_ply_mm, MOST_AXIAL_PLIES)
        axial = [*([] if fields.axial_plies else axial), *(AxialSheet(*layup, *sheet) for layup in layups)]
    return [CarbonSheet(wraps[0], axial[0], True, Choices(wraps, axial, bool(fields.cfrp_plies)))]


@dataclass(frozen=True)
class CarbonSheet(Candidate):
    wrap: Wrap
    axial: AxialSheet | None
    confining: bool
    choices: Choices = field(compare=False)

    kind = "carbon_sheet"
    upper_field = "cfrp_upper_plies"
    adds_bars = False
    may_stop_short = True
    anchors = False

    @property
    def turned(self) -> Self:
        """Sheet along the axis lies only on the faces that the load pulls."""
        return replace(self, axial=None)

    without_further_parts = turned

    def further_parts(self, extent: Extent, directions: int) -> list[Message]:
        if not (self.axial and extent.axial_sheet):
            return []
        lowest, highest = extent.axial_sheet
        sheet = stock.layup_in_words(self.axial.plies, self.axial.ply)
        faces = of_jackets.AXIAL_ON_ALL_FACES() if directions > 1 else of_jackets.AXIAL_ON_TWO_FACES()
        return [of_jackets.AXIAL_SHEET(sheet=sheet, from_mm=lowest, to_mm=highest), faces]

    def readings(self, as_built: Column) -> list[Self]:
        """Confinement shortens the hinge at once, while the strain has hardly grown."""
        unconfined = replace(self, confining=False)
        return [self, unconfined] if self._can_confine(as_built) else [unconfined]

    def _can_confine(self, as_built: Column) -> bool:
        if why_unconfined(as_built.section):
            return False
        return self.wrap.confined(as_built, self.wrap.thickness, QUIET) is not None

    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        record.begin(headings.SHEET_CONFINEMENT)
        record.assume(
            "The wrap is closed, with its fibres round the pier, and bonded to sound concrete with its "
            "corners rounded."
        )
        wrap, section = self.wrap, column.section
        wrap.write_down(record)
        added_moment = self.axial.moment(column, record) if self.axial else 0.0
        wrapped = replace(
            column,
            pier=replace(
                column.pier, defects=lap.inside_jacket(column.pier.defects, self._can_confine(column))
            ),
            other_hoops=wrap,
            other_web_ratio=2 * wrap.thickness * wrap.modulus / (STEEL_MODULUS * section.web.width),
            above=Above(lambda height: section, column.concrete, added_moment=added_moment),
        )
        material = self._confined(wrapped, record) if self.confining else None
        if material is None:
            record.assume(
                "The jacket adds shear strength only. Its confinement is not counted: the section's shape "
                "rules it out, or it is below 0.08 fc, or the pier does better without it."
            )
            return wrapped
        return replace(
            wrapped, concrete=material, longest_hinge=parts.hinge_in_jacket(column.pier, parts.GAP, record)
        )

    def _confined(self, column: Column, record: Record) -> Concrete | None:
        thinner = [THINNEST_PLY * n for n in range(1, math.ceil(self.wrap.thickness / THINNEST_PLY - 1e-6))]
        laws = {
            t: law for t in (*thinner, self.wrap.thickness) if (law := self.wrap.confined(column, t, QUIET))
        }
        if not laws:
            return None
        t_c = parts.most_useful(list(laws), lambda t: replace(column, concrete=laws[t]))
        return self.wrap.confined(column, t_c, record)

    def checks(self, as_built: Column, record: Record) -> list[Check]:
        if not lap.is_weak(as_built):
            return []
        self.wrap.write_down(record)
        return lap.clamping(as_built, 1.0, self.wrap.clamping(as_built.section, record), record)

    def checks_after(self, as_built: Case, case: Case, record: Record) -> list[Check]:
        return self.axial.checks(case, record) if self.axial else []

    def next_size_up(self, needs: list[Need], failed: set[CheckKind]) -> Self | None:
        wraps = self.choices.wraps
        if failed & {
            check_kinds.FOOTING_MOMENT,
            check_kinds.BOND_ABOVE_HINGE,
            check_kinds.BOND_BELOW_TOP,
            check_kinds.LAP_LENGTH,
        }:
            return None if self.wrap == wraps[-1] else self._with(wraps[-1], self.axial)
        least = self.wrap.thickness + max(
            need.shear / self._shear_per_thickness(need.as_built) for need in needs
        )
        if any(need.growth > 1.3 for need in needs):
            least = math.inf  # far short of strength, which sheet hardly adds
        elif check_kinds.LAP_CLAMPING in failed or any(need.ductility or need.base_moment for need in needs):
            least = (
                max(least, 2 * self.wrap.thickness)
                if why_unconfined(needs[0].as_built.section) is None
                else math.inf
            )
        wrap = next((wrap for wrap in wraps if wrap.thickness >= least), wraps[-1])
        axial = next(
            (axial for axial in self.choices.axial if self._mends_cutoff(axial, needs)),
            self.choices.axial[-1],
        )
        return None if (wrap, axial) == (self.wrap, self.axial) else self._with(wrap, axial)

    def _shear_per_thickness(self, as_built: Column) -> float:
        section, wrap = as_built.section, self.wrap
        d_v = 0.8 * section.outline.depth if section.outline.round else section.web.effective_depth
        eps_fu = design_strain(wrap.strength, wrap.modulus)
        return sheet_share(section.hoop_factor, 1, 1, wrap.modulus, eps_fu, d_v, as_built.shear_span)

    def _mends_cutoff(self, axial: AxialSheet | None, needs: list[Need]) -> bool:
        def moment(sheet: AxialSheet | None, need: Need) -> float:
            return sheet.moment(need.as_built, QUIET) if sheet else 0.0

        return all(moment(axial, need) - moment(self.axial, need) >= need.cutoff_moment for need in needs)

    def lighter(self) -> Iterator[Self]:
        for axial in stock.before(self.axial, self.choices.axial):
            yield self._with(self.wrap, axial)
        for wrap in stock.before(self.wrap, self.choices.wraps):
            yield self._with(wrap, self.axial)

    def _with(self, wrap: Wrap, axial: AxialSheet | None) -> Self:
        return replace(self, wrap=wrap, axial=axial, confining=True)

    def fields(self) -> Fields:
        fields: Fields = {"cfrp_plies": self.wrap.plies, "cfrp_ply_mm": self.wrap.ply}
        return fields | (
            {"axial_plies": self.axial.plies, "axial_ply_mm": self.axial.ply} if self.axial else {}
        )

    def in_words(self) -> Message:
        return stock.layup_in_words(self.wrap.plies, self.wrap.ply)

    def size_in_words(self, size: float) -> Message:
        return stock.layup_in_words(int(size), self.wrap.ply)

    @property
    def size(self) -> float:
        return self.wrap.plies

    @property
    def size_is_given(self) -> bool:
        return self.choices.plies_are_given

    def upper_sizes(self) -> list[float]:
        return list(range(1, self.wrap.plies))

    def outside_hinge(
        self, column: Column, span: ShearSpan, size: float, tied: bool
    ) -> tuple[Column, ShearSpan]:
        return replace(column, other_hoops=replace(self.wrap, plies=int(size)) if size else None), span

    def reach_at_cutoff(self, direction: DirectionResult) -> tuple[float, float]:
        """The full wrap holds down any sheet along the axis."""
        reaches = [
            super().reach_at_cutoff(direction),
            *([self.axial.reach(direction.case)] if self.axial else []),
        ]
        return min(low for low, _ in reaches), max(high for _, high in reaches)

    def takeoff(self, directions: list[DirectionResult], zones: Zones, record: Record) -> Takeoff:
        record.begin(headings.SHEET_EXTENT)
        as_built, height = directions[0].as_built.pushover.column, zones.column_height
        if zones.upper == 0:
            record.assume(
                "Only the length that yields is wrapped. The rest holds the peak force unwrapped, as its "
                "concrete share does not degrade."
            )
        U_j = record.value("U_j", as_built.section.outline.perimeter, "mm", "Perimeter", STATICS)
        heights: Counter[float] = Counter()
        for zone in zones.with_size(self.size):
            heights[zone.size] += round(zone.length)
        area, extent = 0.0, Extent(zones)
        for plies in filter(None, heights):
            H_w = record.value("H_w", heights[plies], "mm", "Wrapped height in all", STATICS)
            area += record(sheet_area, record.restate("n_cf", plies, "", "Plies"), U_j, H_w)
        if self.axial:
            reaches = [self.axial.reach(one.case) for one in directions]
            lowest = max(math.floor(min(low for low, _ in reaches) / 50) * 50.0, 0.0)
            highest = min(math.ceil(max(high for _, high in reaches) / 50) * 50.0, height)
            outlines = (one.as_built.pushover.span.section.outline for one in directions)
            width = sum(2 * bonded_width(outline, along_surface=True) for outline in outlines)
            area += self.axial.plies * width * min(zones.ends * (highest - lowest), height) / 1e6
            extent = replace(extent, axial_sheet=(lowest, highest))
        return Takeoff(extent, write_down({"sheet_m2": area}, record))

    def plan(self, as_built: Column) -> Plan:
        return Plan(as_built.section.outline)


KIND = RetrofitKind(
    name=CarbonSheet.kind,
    in_words=("carbon sheet", "炭素繊維シート"),
    lightest=lightest,
    is_named=lambda pier: bool(pier.cfrp_plies or pier.axial_plies),
    is_given=lambda pier: pier.cfrp_plies is not None,
    used_fields=(*FOOTING_FIELDS, "cfrp_ply_mm", "cfrp_modulus_mpa", "cfrp_strength_mpa", "axial_ply_mm"),
    size_key="plies",
    place=10,
    anchored_place=10,
    is_a_wrap=True,
)
