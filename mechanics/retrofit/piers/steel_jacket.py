"""A welded steel jacket with a gap at its foot, and anchor bars across the gap where strength is short."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from mechanics.check import Check
from mechanics.equations import QUIET, Record
from mechanics.members.pier_values import CONCRETE_WEIGHT, PierValues
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.piers.column import Above, Column
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.retrofit import stock
from mechanics.retrofit.piers import lap, parts
from mechanics.retrofit.piers.candidate import Candidate, Direction, Extent, Fields, Need, Plan, Works
from mechanics.retrofit.piers.plates import ASSUMED, PRIESTLEY, TIE_AREA, TIE_PITCH, WIDEST_FLAT, Plates
from mechanics.retrofit.quantities import write_down
from mechanics.retrofit.stock import STEEL_DENSITY, Spaced
from mechanics.sections import oval
from mechanics.sections.section import Bar, Outline, Section

ANCHORS = ("D25", "D29", "D32", "D35", "D38", "D41"), (250.0, 300.0, 400.0, 500.0)
ANCHOR_OFFSET, ANCHOR_ROOM = 75.0, 150.0  # mm outside the plates: to the bars' centres, and in all
DEVELOPMENT = (
    1000.0  # from the base, over which the plates take up their force and the anchors give up theirs
)
STIFFENING = {"round": 1.3, "flat": 1.3, "elliptical": 1.7}
LARGEST_ELLIPSE = 2500.0  # the long side of the rectangle in it
PRIESTLEY_CLAMPING = 1.7 / 1.4
LEVER, LEVER_AT_FIRST_YIELD = 0.45, 0.33  # as for a concrete jacket's bars


class Choices(NamedTuple):
    plates: list[float]
    anchors: list[Spaced | None]
    ties: list[float]
    can_be_tied: bool


def lightest(bare: Column) -> "SteelJacket":
    pier, fields = bare.pier, bare.pier.fields
    given = fields.given() if fields.jacket == "steel" else {}
    form, share = given.get("jacket_form") or _usual_form(bare, given), given.get("jacket_anchored_fraction")
    size, spacing = given.get("jacket_bar_size"), given.get("jacket_bar_spacing_mm")
    anchors: list[Spaced | None] = [None] if share == 0 or not (share or size or spacing) else []
    if share != 0:
        anchors += stock.spaced(size, spacing, *ANCHORS)
    ties = parts.tie_spacings(pier, given.get("jacket_tie_spacing_mm")) if form == "flat" else [0.0]
    thicknesses = stock.given_or(given.get("jacket_thickness_mm"), stock.PLATES_MM)
    choices = Choices(thicknesses, anchors, ties, form == "flat" and parts.can_be_tied(pier))
    plates = Plates(form, choices.plates[0], fields.jacket_plate_yield_mpa or stock.PLATE_STRENGTH, ties[0])
    fy, gap = fields.jacket_fy_mpa or stock.BAR_STRENGTH, fields.jacket_gap_mm or parts.GAP
    return SteelJacket(plates, anchors[0], share or 1.0, fy, gap, choices)


def _usual_form(bare: Column, given: Fields) -> str:
    """An ellipse where flat plates would do too little, for a rectangle that is compact enough for one."""
    pier: PierValues = bare.pier
    if pier.shape.endswith("circular"):
        return "round"
    short, long = sorted((pier.width, pier.depth))
    compact = pier.shape == "rectangular" and long <= min(1.5 * short, LARGEST_ELLIPSE)
    bulge = _bulge(Plates("elliptical", 0, 0, 0), bare.section.outline) + stock.PLATES_MM[-1]
    fits = bulge <= (pier.fields.largest_jacket_mm or math.inf) and not given.get("jacket_tie_spacing_mm")
    return "elliptical" if compact and fits and (long > WIDEST_FLAT or lap.is_weak(bare)) else "flat"


def _bulge(plates: Plates, pier: Outline) -> float:
    outer = plates.outline(pier)
    return max(outer.width - pier.width, outer.depth - pier.depth) / 2


def _ring(outline: Outline, elliptical: bool, spacing: float) -> list[tuple[float, float]]:
    """Places round an outline, no further apart than the spacing, and the same in each quarter."""
    width, depth, is_round = outline
    if not is_round:
        across, along = (math.ceil(side / spacing) for side in (width, depth))
        on_ends = [(width * ((i + 0.5) / across - 0.5), depth / 2) for i in range(across)]
        on_sides = [(width / 2, depth * ((i + 0.5) / along - 0.5)) for i in range(along)]
        return [(sign * x, sign * y) for sign in (1, -1) for x, y in on_ends + on_sides]
    count = 4 * math.ceil((math.pi * (width + depth) / 2 if elliptical else outline.perimeter) / spacing / 4)
    if elliptical:
        turns = [2 * math.pi * i / count for i in range(count)]
        return [(width * math.sin(turn) / 2, depth * math.cos(turn) / 2) for turn in turns]
    places = oval.places(count, min(width, depth) / 2, abs(width - depth), depth > width)
    return [(x, y) for x, y, _ in places]


@dataclass(frozen=True)
class SteelJacket(Candidate):
    plates: Plates
    anchor_bars: Spaced | None
    anchored: float  # the share of those places that has a bar
    fy: float
    gap: float
    choices: Choices = field(compare=False)

    kind = "steel_jacket"

    @property
    def anchors(self) -> bool:
        return self.anchor_bars is not None

    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        record.begin("Steel jacket")
        record.assume(
            "The plates are welded all round and grouted, and stop short of the footing, so at the base they "
            "carry no moment. Above it they count as main steel. Their stiffness only shortens the period, "
            "and their own weight is not counted on as axial load."
        )
        plates, pier, outline = self.plates, column.pier, column.section.outline
        plates.write_down(outline, record)
        clamped = not lap.is_weak(column) or all(check.holds for check in self._clamping(column, QUIET))
        bypassed = self.anchors and (not clamped or pier.defects.bar_loss >= lap.BYPASSED_LOSS)
        defects = lap.inside_jacket(pier.defects, lap_cured=True)  # or else its own check fails
        if bypassed:
            record.assume("The anchored bars bypass the old ones, which drive shear but resist nothing.")
            defects = replace(defects, bar_loss=0.0)
        infill = CONCRETE_WEIGHT * plates.infill(outline) * pier.column_height
        steel = 9.80665 * STEEL_DENSITY * plates.thickness * plates.perimeter(outline) * pier.column_height
        jacketed = replace(
            column,
            pier=parts.heavier(replace(pier, defects=defects), infill + steel, infill, record),
            section=self._with_anchors(column.section, overstrength, record),
            own_bars_resist=not bypassed,
            other_hoops=plates,
            other_web_ratio=plates.thickness / column.section.web.width * (1 if plates.form == "flat" else 2),
            stiffening=record.value(
                "k_t", STIFFENING[plates.form], "", "Stiffening by the jacket", PRIESTLEY
            ),
            above=Above(
                lambda height: self._with_plates(column.section, height),
                column.concrete,
                self._anchor_top(column),
            ),
        )
        jacketed = replace(jacketed, longest_hinge=parts.hinge_in_jacket(pier, self._counted_gap, record))
        if not plates.confines(column):
            record.assume(
                "The plates add shear strength only: they are too wide and flat to confine, or the section "
                "is hollow."
            )
            return jacketed
        thinner = [t for t in stock.PLATES_MM if t < plates.thickness]
        t_c = parts.most_useful(
            [*thinner, plates.thickness],
            lambda t: replace(jacketed, concrete=plates.confined(column, t, QUIET)),
        )
        return replace(jacketed, concrete=plates.confined(column, t_c, record))

    @property
    def _counted_gap(self) -> float:
        """A wider one leaves concrete bare, and so earns no more hinge."""
        return min(self.gap, parts.GAP * (2 if self.anchors else 1))

    def _anchor_top(self, column: Column) -> float | None:
        return min(DEVELOPMENT, column.shear_span / 2) if self.anchor_bars else None

    def _anchor_places(self, pier: Outline) -> list[tuple[float, float]]:
        if self.anchor_bars is None:
            return []
        width, depth, is_round = self.plates.outline(pier)
        line = Outline(width + 2 * ANCHOR_OFFSET, depth + 2 * ANCHOR_OFFSET, is_round)
        return _ring(line, self.plates.form == "elliptical", self.anchor_bars.spacing)

    def _with_anchors(self, section: Section, overstrength: float, record: Record) -> Section:
        if self.anchor_bars is None:
            return section
        record.assume(
            "Anchor bars stand 75 mm outside the plates, are fixed to them over the lowest metre, and are "
            "set in resin 20 diameters deep at each end that has a hinge."
        )
        fy, diameter = overstrength * self.fy, self.anchor_bars.diameter
        bars = tuple(
            Bar(x, y, diameter, self.anchored, fy, False) for x, y in self._anchor_places(section.outline)
        )
        record.value("A_a", sum(bar.area for bar in bars), "mm²", "Area of all anchor bars", STATICS)
        record.value("f_yj", fy, "MPa", "Jacket bar yield strength", ASSUMED)
        return replace(section, bars=section.bars + bars)

    def _with_plates(self, section: Section, height: float) -> Section:
        """The plates as bars on the pier's own outline, as far as they have taken over from any anchors."""
        places = _ring(section.outline, False, section.outline.perimeter / 40)
        area = self.plates.thickness * section.outline.perimeter / len(places)
        diameter, share = math.sqrt(4 * area / math.pi), max(min(height / DEVELOPMENT, 1), 1e-3)
        plates = tuple(Bar(x, y, diameter, share, self.plates.strength, False) for x, y in places)
        anchors = self._with_anchors(replace(section, bars=()), 1.0, QUIET).bars if share < 1 else ()
        fading = tuple(bar._replace(share=bar.share * (1 - share)) for bar in anchors)
        return replace(section, bars=section.bars + plates + fading)

    def _clamping(self, bare: Column, record: Record) -> list[Check]:
        supplied = self.plates.clamping(bare.section.outline, record) if self.plates.confines(bare) else 0.0
        return lap.clamping(bare, PRIESTLEY_CLAMPING, supplied, record)

    def checks(self, bare: Column, record: Record) -> list[Check]:
        plates, outline = self.plates, bare.section.outline
        checks = parts.room(
            bare.pier, _bulge(plates, outline) + (ANCHOR_ROOM if self.anchors else plates.thickness)
        )
        if self.anchor_bars:
            area = self.anchored * len(self._anchor_places(outline)) * self.anchor_bars.bar_area
            pull = area * self.fy / plates.perimeter(outline)
            checks.append(Check("plate_carries_anchors", pull, plates.thickness * plates.strength, "N/mm"))
        elif lap.is_weak(bare):
            plates.write_down(outline, record)
            checks += self._clamping(bare, record)
        return checks

    def checks_after(self, bare: Case, case: Case, record: Record) -> list[Check]:
        return lap.bypass(bare, case)

    def stronger(self, needs: list[Need], failed: set[str]) -> Self | None:
        choices, plates = self.choices, self.plates
        thickest = self._thickest
        if failed & {"footing_moment", "room"}:  # only ductility can take the place of anchors
            return (
                None if plates == thickest else replace(self, plates=thickest, anchor_bars=choices.anchors[0])
            )
        unclamped = "lap_length" in failed or (
            "lap_clamping" in failed and (plates.form == "flat" or plates.thickness == thickest.thickness)
        )
        anchor_bars = self._anchors_for(needs, unclamped)
        plates = self._plates_for(needs, anchor_bars)
        if (plates, anchor_bars) != (self.plates, self.anchor_bars):
            return replace(self, plates=plates, anchor_bars=anchor_bars)
        lacks_ductility = any(need.ductility for need in needs)
        if lacks_ductility and not plates.ties and choices.ties[1:]:
            return replace(self, plates=replace(plates, ties=choices.ties[1]))
        if failed & {"residual_displacement", "least_strength", "p_delta"} or plates == thickest:
            return None
        if lacks_ductility:
            return replace(self, plates=thickest)
        return replace(
            self,
            plates=replace(
                plates,
                thickness=next(iter(stock.after(plates.thickness, choices.plates)), plates.thickness),
                ties=plates.ties if plates.thickness < thickest.thickness else thickest.ties,
            ),
        )

    def _anchors_for(self, needs: list[Need], unclamped: bool) -> Spaced | None:
        def per_length(bars: Spaced | None) -> float:
            return self.anchored * bars.per_length if bars else 0.0

        def added(need: Need) -> float:
            line = self.plates.outline(need.bare.section.outline)
            return need.base_moment / (
                self.fy * LEVER * (line.depth + 2 * ANCHOR_OFFSET) * (line.perimeter + 8 * ANCHOR_OFFSET)
            )

        needed = per_length(self.anchor_bars) + max(map(added, needs)) + (1e-9 if unclamped else 0)
        return next(
            (bars for bars in self.choices.anchors if per_length(bars) >= needed), self.choices.anchors[-1]
        )

    def _plates_for(self, needs: list[Need], anchor_bars: Spaced | None) -> Plates:
        """The fewest ties, and then the thinnest plate, that carry the shear, the anchors and the cut-off."""
        plates, choices = self.plates, self.choices
        least = plates.thickness + max(
            need.cutoff_moment
            / (
                plates.strength
                * LEVER_AT_FIRST_YIELD
                * need.bare.pier.depth
                * need.bare.section.outline.perimeter
            )
            for need in needs
        )
        if anchor_bars:
            least = max(least, self.anchored * anchor_bars.per_length * self.fy / plates.strength)

        def enough(other: Plates, need: Need) -> bool:
            return (
                other.force(need.bare.section, need.bare.shear_span, QUIET)
                - plates.force(need.bare.section, need.bare.shear_span, QUIET)
                >= need.shear
            )

        thick_enough = [t for t in choices.plates if t >= least] or choices.plates[-1:]
        for ties in choices.ties[choices.ties.index(plates.ties) :]:
            for thickness in thick_enough:
                other = replace(plates, thickness=thickness, ties=ties)
                if all(enough(other, need) for need in needs):
                    return other
        return replace(plates, thickness=choices.plates[-1], ties=choices.ties[-1])

    def last_resorts(self) -> Iterator[list[Self]]:
        yield [replace(self, plates=self._thickest, anchor_bars=bars) for bars in self.choices.anchors]

    def lighter(self) -> Iterator[Self]:
        for anchor_bars in stock.before(self.anchor_bars, self.choices.anchors):
            yield replace(self, anchor_bars=anchor_bars)
        for ties in stock.before(self.plates.ties, self.choices.ties):
            yield replace(self, plates=replace(self.plates, ties=ties))
        for thickness in stock.before(self.plates.thickness, self.choices.plates):
            yield replace(self, plates=replace(self.plates, thickness=thickness))
        if (
            self.anchor_bars
            and self.anchor_bars.per_length <= parts.FEW_ANCHORS
            and None in self.choices.anchors
        ):
            yield replace(self, plates=self._thickest, anchor_bars=None)

    @property
    def _thickest(self) -> Plates:
        return replace(self.plates, thickness=self.choices.plates[-1], ties=self.choices.ties[-1])

    def fields(self) -> Fields:
        plates, bars = self.plates, self.anchor_bars
        fields: Fields = {
            "jacket": "steel",
            "jacket_form": plates.form,
            "jacket_thickness_mm": plates.thickness,
            "jacket_plate_yield_mpa": plates.strength,
            "jacket_gap_mm": self.gap,
            "jacket_anchored_fraction": self.anchored if bars else 0.0,
        }
        if bars:
            fields |= {
                "jacket_bar_size": bars.size,
                "jacket_bar_spacing_mm": bars.spacing,
                "jacket_fy_mpa": self.fy,
            }
        if self.choices.can_be_tied:
            fields["jacket_tie_spacing_mm"] = plates.ties
        return fields

    def in_words(self) -> Message:
        details = [say.GAP(gap_mm=self.gap)]
        if bars := self.anchor_bars:
            details.append(say.ANCHOR_BARS(size=bars.size, spacing_mm=bars.spacing / self.anchored))
        if self.plates.ties:
            details.append(say.TIES(size="φ32", spacing_mm=self.plates.ties, pitch_mm=TIE_PITCH))
        return say.STEEL_JACKET(form=self.plates.form, thickness_mm=self.plates.thickness, details=details)

    def works(self, directions: list[Direction], record: Record) -> Works:
        bare, plates, ends = directions[0].bare.pushover.column, self.plates, parts.ends_of(directions)
        outline, whole = bare.section.outline, bare.pier.column_height
        height, places = (whole, 1) if self.anchors else parts.covered(directions, parts.holds_bare)
        extent, steel, drilled = Extent(height, ends, self.gap), 0.0, 0.0
        if self.anchor_bars:
            depth = parts.anchor_depth(self.anchor_bars.diameter)
            count = ends * math.ceil(round(self.anchored * len(self._anchor_places(outline)), 6))
            steel, drilled = self.anchor_bars.bar_area * count * (depth + DEVELOPMENT), count * depth
            extent = replace(extent, anchor_depth=depth)
        if plates.ties:
            tie_height, tied_ends = parts.covered(directions, self._holds_without_ties)
            tie_height, tied_ends = (height, places) if tie_height > height else (tie_height, tied_ends)
            holes = sum(parts.tie_counts(outline, plates.ties)) * tied_ends * (tie_height // TIE_PITCH)
            steel += TIE_AREA * holes * (min(outline[:2]) + 2 * ANCHOR_ROOM)
            drilled += holes * min(outline[:2])
            extent = replace(extent, tie_height=tie_height, tie_pitch=TIE_PITCH)
        length = places * height - ends * self.gap
        quantities = {
            "plate_kg": STEEL_DENSITY * plates.thickness * plates.perimeter(outline) * length,
            "concrete_m3" if plates.form == "elliptical" else "grout_m3": plates.infill(outline)
            * length
            / 1e9,
            "bars_kg": STEEL_DENSITY * steel,
            "drilling_m": drilled / 1e3,
        }
        return Works(extent, write_down(quantities, record))

    def _holds_without_ties(self, direction: Direction) -> bool:
        bare, strong = direction.bare.pushover.column, direction.strong()
        of_ties = self.plates.force(bare.section, bare.shear_span, QUIET) - replace(
            self.plates, ties=0.0
        ).force(bare.section, bare.shear_span, QUIET)
        return strong.shear.at(0, QUIET) - of_ties > strong.pushover.envelope.peak_force

    def plan(self, bare: Column) -> Plan:
        pier, diameter = bare.section.outline, self.anchor_bars.diameter if self.anchor_bars else 0.0
        return Plan(
            self.plates.outline(pier),
            elliptical=self.plates.form == "elliptical",
            bars=[Bar(x, y, diameter) for x, y in self._anchor_places(pier)],
            anchored=self.anchored,
            ties=parts.tie_places(pier, parts.tie_counts(pier, self.plates.ties)),
        )
