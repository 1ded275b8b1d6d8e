"""A welded steel jacket with a gap at its foot, and anchor bars across the gap where strength is short."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from mechanics import check_kinds
from mechanics.check import Check
from mechanics.check_kinds import CheckKind
from mechanics.equations import QUIET, Record, headings
from mechanics.members.jacket_rules import SIZES
from mechanics.members.pier_values import CONCRETE_WEIGHT
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.piers.capacity import cutoff
from mechanics.piers.column import Above, Column
from mechanics.piers.verdict import Case
from mechanics.registry.method import STATICS
from mechanics.retrofit import stock
from mechanics.retrofit.piers import anchors, lap, parts, ring, ties
from mechanics.retrofit.piers.candidate import Candidate, Extent, Fields, Need, Plan, Takeoff
from mechanics.retrofit.piers.detailing import Detail, all_hold, unusual
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.kind import JACKET_FIELDS, RetrofitKind, gives_jacket, names_jacket
from mechanics.retrofit.piers.plates import (
    ASSUMED,
    PRIESTLEY,
    TIE_AREA,
    TIE_DIAMETER,
    TIE_PITCH,
    WIDEST_FLAT,
    Plates,
)
from mechanics.retrofit.piers.zones import Zones
from mechanics.retrofit.quantities import write_down
from mechanics.retrofit.stock import STEEL_DENSITY, Spaced
from mechanics.sections.section import Bar, Outline, Section
from mechanics.shear.span import ShearSpan

ANCHORS = ("D25", "D29", "D32", "D35", "D38", "D41", "D51"), (300.0, 400.0, 500.0)
ANCHOR_OFFSET, ANCHOR_ROOM = 75.0, 150.0  # mm outside the plates: to the bars' centres, and in all
DEVELOPMENT = (
    1000.0  # from the base, over which the plates take up their force and the anchors give up theirs
)
STIFFENING = {"round": 1.3, "flat": 1.3, "elliptical": 1.7}
LARGEST_ELLIPSE = 2500.0  # the long side of the rectangle in it
PRIESTLEY_CLAMPING = 1.7 / 1.4
LEVER, LEVER_AT_FIRST_YIELD = 0.45, 0.33  # as for a concrete jacket's bars


class Choices(NamedTuple):
    """What the user left open, each from the lightest up."""

    as_built: Column
    plates: list[float]
    anchors: list[Spaced | None]
    ties: list[float]
    thickness_is_given: bool
    usual_plates: list[Plates]  # that keep to usual practice, with the fewest ties first
    waived: frozenset[str]


def lightest(as_built: Column) -> list[Candidate]:
    fields = as_built.pier.fields
    given = {
        name: value for name, value in fields.given().items() if name in SIZES and fields.jacket == "steel"
    }
    return [
        _lightest_of(form, as_built, given, bypass)
        for form in stock.given_or(given.get("jacket_form"), _forms(as_built, given))
        for bypass in lap.corrosion_readings(as_built)
    ]


def _lightest_of(
    form: str, as_built: Column, given: dict[str, Any], bypasses_corrosion: bool
) -> "SteelJacket":
    pier, fields, share = as_built.pier, as_built.pier.fields, given.get("jacket_anchored_fraction")
    size, spacing = given.get("jacket_bar_size"), given.get("jacket_bar_spacing_mm")
    every: list[Spaced | None] = [None] if share == 0 or not (share or size or spacing) else []
    if share != 0:
        every += stock.spaced(size, spacing, *ANCHORS)
    spacings = ties.spacings(pier, given.get("jacket_tie_spacing_mm")) if form == "flat" else [0.0]
    thicknesses = stock.given_or(given.get("jacket_thickness_mm"), stock.PLATES_MM)
    choices = Choices(as_built, thicknesses, every, spacings, "jacket_thickness_mm" in given, [], frozenset())
    plates = Plates(form, thicknesses[0], fields.jacket_plate_yield_mpa or stock.PLATE_STRENGTH, spacings[0])
    fy, gap = fields.jacket_fy_mpa or stock.BAR_STRENGTH, fields.jacket_gap_mm or parts.GAP
    jacket = SteelJacket(plates, None, share or 1.0, fy, gap, bypasses_corrosion, choices)

    anchor_bars = [
        bars for bars in every if not unusual(replace(jacket, anchor_bars=bars).anchor_details(as_built))
    ]
    anchor_bars = anchor_bars or every[:1]
    every_plate = [replace(plates, thickness=t, ties=spacing) for spacing in spacings for t in thicknesses]
    usual = (one for one in every_plate if not unusual(_plate_details(one, as_built)))
    jacket = replace(jacket, plates=next(usual, plates), anchor_bars=anchor_bars[0])
    # What even the lightest of the open sizes cannot mend is the user's own doing.
    waived = unusual(jacket.details(as_built)) if given.keys() - {"jacket_form"} else frozenset()
    if fields.jacket_upper_thickness_mm:
        waived |= {"plate_slenderness"}
    usual_plates = [one for one in every_plate if all_hold(_plate_details(one, as_built), waived)]
    return replace(
        jacket, choices=choices._replace(anchors=anchor_bars, usual_plates=usual_plates, waived=waived)
    )


def _forms(as_built: Column, given: Fields) -> list[str]:
    """An ellipse comes first where flat plates would do too little. It takes a compact rectangle."""
    pier = as_built.pier
    if pier.shape.endswith("circular"):
        return ["round"]
    short, long = sorted((pier.width, pier.depth))
    compact = pier.shape == "rectangular" and long <= min(1.5 * short, LARGEST_ELLIPSE)
    bulge = _bulge(Plates("elliptical", 0, 0, 0), as_built.section.outline) + stock.PLATES_MM[-1]
    fits = bulge <= (pier.fields.largest_jacket_mm or math.inf) and not given.get("jacket_tie_spacing_mm")
    if not (compact and fits):
        return ["flat"]
    forms = ["elliptical", "flat"] if long > WIDEST_FLAT or lap.is_weak(as_built) else ["flat", "elliptical"]
    return forms[:1] if given else forms  # the user's own jacket has one form, whichever would hold


def _plate_details(plates: Plates, as_built: Column) -> list[Detail]:
    outline = as_built.section.outline
    return plates.details(outline) + ties.details(as_built.section, outline, plates.ties, TIE_DIAMETER)


def _bulge(plates: Plates, pier: Outline) -> float:
    outer = plates.outline(pier)
    return max(outer.width - pier.width, outer.depth - pier.depth) / 2


@dataclass(frozen=True)
class SteelJacket(Candidate):
    plates: Plates
    anchor_bars: Spaced | None
    anchored: float  # the share of those places that has a bar
    fy: float
    gap: float
    bypasses_corrosion: bool
    choices: Choices = field(compare=False)

    kind = "steel_jacket"
    upper_field = "jacket_upper_thickness_mm"

    @property
    def anchors(self) -> bool:
        return self.anchor_bars is not None

    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        record.begin(headings.STEEL_JACKET)
        record.assume(
            "The plates are welded all round and grouted, and stop short of the footing, so at the base they "
            "carry no moment. Above it they count as main steel. Their stiffness only shortens the period, "
            "and their own weight is not counted on as axial load."
        )
        plates, pier, outline = self.plates, column.pier, column.section.outline
        plates.write_down(outline, record)
        clamped = not lap.is_weak(column) or all(check.holds for check in self._clamping(column, QUIET))
        bypassed = self.anchors and (not clamped or self.bypasses_corrosion)
        defects = lap.inside_jacket(pier.defects, plates.confines(column))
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
        return ring.places(
            self._anchor_line(pier), self.plates.form == "elliptical", self.anchor_bars.spacing
        )

    def _anchor_line(self, pier: Outline) -> Outline:
        width, depth, is_round = self.plates.outline(pier)
        return Outline(width + 2 * ANCHOR_OFFSET, depth + 2 * ANCHOR_OFFSET, is_round)

    @property
    def _tie_count(self) -> int:
        return sum(ties.counts(self.choices.as_built.section.outline, self.plates.ties))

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
        places = ring.places(section.outline, False, section.outline.perimeter / 40)
        area = self.plates.thickness * section.outline.perimeter / len(places)
        diameter, share = math.sqrt(4 * area / math.pi), max(min(height / DEVELOPMENT, 1), 1e-3)
        plates = tuple(Bar(x, y, diameter, share, self.plates.strength, False) for x, y in places)
        anchors = self._with_anchors(replace(section, bars=()), 1.0, QUIET).bars if share < 1 else ()
        fading = tuple(bar._replace(share=bar.share * (1 - share)) for bar in anchors)
        return replace(section, bars=section.bars + plates + fading)

    def _clamping(self, as_built: Column, record: Record) -> list[Check]:
        supplied = (
            self.plates.clamping(as_built.section.outline, record) if self.plates.confines(as_built) else 0.0
        )
        return lap.clamping(as_built, PRIESTLEY_CLAMPING, supplied, record)

    def checks(self, as_built: Column, record: Record) -> list[Check]:
        plates, outline = self.plates, as_built.section.outline
        checks = parts.room(
            as_built.pier, _bulge(plates, outline) + (ANCHOR_ROOM if self.anchors else plates.thickness)
        )
        if self.anchor_bars:
            area = self.anchored * len(self._anchor_places(outline)) * self.anchor_bars.bar_area
            pull = area * self.fy / plates.perimeter(outline)
            checks.append(Check("plate_carries_anchors", pull, plates.thickness * plates.strength, "N/mm"))
        elif lap.is_weak(as_built):
            plates.write_down(outline, record)
            checks += self._clamping(as_built, record)
        return checks

    def checks_after(self, as_built: Case, case: Case, record: Record) -> list[Check]:
        return lap.bypass(as_built, case)

    def details(self, as_built: Column) -> list[Detail]:
        return _plate_details(self.plates, as_built) + self.anchor_details(as_built)

    def anchor_details(self, as_built: Column) -> list[Detail]:
        bars, line = self.anchor_bars, self._anchor_line(as_built.section.outline)
        if bars is None:
            return []
        places_apart = anchors.every_nth(self.anchored) or math.floor(1 / self.anchored)
        spacing = ring.least_distance(line, self.plates.form == "elliptical", bars.spacing, places_apart)
        return anchors.details(as_built.pier, bars.diameter, spacing)

    @property
    def waived(self) -> frozenset[str]:
        return self.choices.waived

    def cautions(self, as_built: Column) -> list[Message]:
        uneven = self.anchored if self.anchors and not anchors.every_nth(self.anchored) else 0.0
        said = parts.unusual_choices(self.kind, as_built.pier, uneven, self._tie_count)
        thinnest = min(self.size, as_built.pier.fields.jacket_upper_thickness_mm or math.inf)
        if thinnest < stock.PLATES_MM[0]:
            said.append(say.THIN_PLATE(thickness_mm=thinnest, usual_mm=stock.PLATES_MM[0]))
        if ties.are_staggered(as_built.section, as_built.section.outline, self.plates.ties, TIE_DIAMETER):
            said.append(say.STAGGERED_BARS(kind=self.kind))
        return said

    def next_size_up(self, needs: list[Need], failed: set[CheckKind]) -> Self | None:
        thickest = self._thickest
        if failed & {check_kinds.FOOTING_MOMENT, check_kinds.ROOM}:
            # Only ductility can take the place of anchors.
            fewest_anchors = replace(self, plates=thickest, anchor_bars=self.choices.anchors[0])
            return None if self.plates == thickest else fewest_anchors

        cannot_clamp_more = self.plates.form == "flat" or self.plates.thickness == thickest.thickness
        unclamped = check_kinds.LAP_LENGTH in failed or (
            check_kinds.LAP_CLAMPING in failed and cannot_clamp_more
        )
        anchor_bars = self._anchors_for(needs, unclamped)
        plates = self._plates_for(needs, anchor_bars)
        if (plates, anchor_bars) != (self.plates, self.anchor_bars):
            return replace(self, plates=plates, anchor_bars=anchor_bars)

        lacks_ductility = any(need.ductility for need in needs)
        tied = [one for one in self.choices.usual_plates if one.ties and one.thickness >= plates.thickness]
        if lacks_ductility and not plates.ties and tied:
            return replace(self, plates=tied[0])
        beyond_plates = {check_kinds.RESIDUAL_DISPLACEMENT, check_kinds.LEAST_STRENGTH, check_kinds.P_DELTA}
        if failed & beyond_plates or plates == thickest:
            return None
        if lacks_ductility:
            return replace(self, plates=thickest)
        thicker = next(iter(stock.after(plates.thickness, self.choices.plates)), plates.thickness)
        tie_spacing = plates.ties if plates.thickness < thickest.thickness else thickest.ties
        return replace(self, plates=replace(plates, thickness=thicker, ties=tie_spacing))

    def _anchors_for(self, needs: list[Need], unclamped: bool) -> Spaced | None:
        def per_length(bars: Spaced | None) -> float:
            return self.anchored * bars.per_length if bars else 0.0

        def added(need: Need) -> float:
            line = self.plates.outline(need.as_built.section.outline)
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
                * need.as_built.pier.depth
                * need.as_built.section.outline.perimeter
            )
            for need in needs
        )
        if anchor_bars:
            least = max(least, self.anchored * anchor_bars.per_length * self.fy / plates.strength)

        def enough(other: Plates, need: Need) -> bool:
            return (
                other.force(need.as_built.section, need.as_built.shear_span, QUIET)
                - plates.force(need.as_built.section, need.as_built.shear_span, QUIET)
                >= need.shear
            )

        least, as_tied = min(least, choices.plates[-1]), choices.ties[choices.ties.index(plates.ties) :]
        for other in self.choices.usual_plates:
            if (
                other.thickness >= least
                and other.ties in as_tied
                and all(enough(other, need) for need in needs)
            ):
                return other
        return self._thickest

    def last_resorts(self) -> Iterator[list[Self]]:
        yield [replace(self, plates=self._thickest, anchor_bars=bars) for bars in self.choices.anchors]

    def lighter(self) -> Iterator[Self]:
        for anchor_bars in stock.before(self.anchor_bars, self.choices.anchors):
            yield replace(self, anchor_bars=anchor_bars)
        for spacing in stock.before(self.plates.ties, self.choices.ties):
            yield replace(self, plates=replace(self.plates, ties=spacing))
        for thickness in stock.before(self.plates.thickness, self.choices.plates):
            yield replace(self, plates=replace(self.plates, thickness=thickness))
        if (
            self.anchor_bars
            and self.anchor_bars.per_length <= parts.FEW_ANCHORS
            and None in self.choices.anchors
        ):
            yield replace(self, plates=self._thickest, anchor_bars=None)

    def heavier(self) -> Iterator[Self]:
        for anchor_bars in stock.after(self.anchor_bars, self.choices.anchors):
            yield replace(self, anchor_bars=anchor_bars)
        for thickness in stock.after(self.plates.thickness, self.choices.plates):
            yield replace(self, plates=replace(self.plates, thickness=thickness))
        yield from self.better_confined()

    def rivals(self) -> Iterator[list[Self]]:
        steel = self.measures[0]
        alike = [
            bars
            for bars in self.choices.anchors
            if 0.6 * steel - 1 <= (bars.per_length if bars else 0) <= 1.5 * steel
        ]
        yield [
            replace(self, plates=plates, anchor_bars=bars)
            for plates in self.choices.usual_plates
            for bars in alike
        ]

    def better_confined(self) -> Iterator[Self]:
        for spacing in stock.after(self.plates.ties, self.choices.ties):
            yield replace(self, plates=replace(self.plates, ties=spacing))

    @property
    def measures(self) -> tuple[float, ...]:
        return self.anchor_bars.per_length if self.anchor_bars else 0.0, self.size, self._tie_count

    @property
    def _thickest(self) -> Plates:
        return [self.plates, *self.choices.usual_plates][-1]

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
        if plates.form == "flat" and ties.can_be_tied(self.choices.as_built.pier):
            fields["jacket_tie_spacing_mm"] = plates.ties
        return fields

    def in_words(self) -> Message:
        details = [say.GAP(gap_mm=self.gap)]
        if bars := self.anchor_bars:
            details.append(say.ANCHOR_BARS(size=bars.size, spacing_mm=bars.spacing / self.anchored))
        if self._tie_count:
            details.append(say.TIES(size="φ32", spacing_mm=self.plates.ties, pitch_mm=TIE_PITCH))
        return say.STEEL_JACKET(form=self.plates.form, thickness_mm=self.plates.thickness, details=details)

    def size_in_words(self, size: float) -> Message:
        return say.PLATES(thickness_mm=size)

    @property
    def size(self) -> float:
        return self.plates.thickness

    @property
    def size_is_given(self) -> bool:
        return self.choices.thickness_is_given

    @property
    def may_stop_short(self) -> bool:
        return not self.anchors

    def upper_sizes(self) -> list[float]:
        return [thickness for thickness in stock.PLATES_MM if thickness < self.size]

    def outside_hinge(
        self, column: Column, span: ShearSpan, size: float, tied: bool
    ) -> tuple[Column, ShearSpan]:
        return replace(column, other_hoops=self._upper_plates(size, tied) if size else None), span

    def _upper_plates(self, thickness: float, tied: bool) -> Plates:
        return replace(self.plates, thickness=thickness, ties=self.plates.ties if tied else 0.0)

    def details_of_rest(self, as_built: Column, zones: Zones) -> list[Detail]:
        if zones.upper == 0:
            return []
        plates = self._upper_plates(zones.upper or self.size, not zones.ties_in_hinges_only)
        return plates.details(as_built.section.outline)

    def flexure_of_rest(self, direction: DirectionResult, zones: Zones) -> list[Check]:
        """The thinner plates must not yield first, where each length of them begins."""
        as_built, pushover = direction.as_built.pushover.column, direction.at_overstrength().pushover
        if zones.upper is None or not (self.anchors or direction.as_built.capacity.cutoff):
            return []
        thinner = replace(self, plates=replace(self.plates, thickness=zones.upper))
        above = Above(lambda height: thinner._with_plates(as_built.section, height), as_built.concrete)
        lighter = replace(pushover, column=replace(pushover.column, above=above))
        starts = [zone.bottom for zone in zones.with_size(self.size) if zone.name == "rest"]
        ratios = [
            cutoff.yield_ratio_at(lighter, height) for height in starts if height < pushover.span.length
        ]
        return [Check("upper_flexure", cutoff.LEAST_RATIO, ratio, "") for ratio in ratios]

    def takeoff(self, directions: list[DirectionResult], zones: Zones, record: Record) -> Takeoff:
        plates, outline = self.plates, self.choices.as_built.section.outline
        extent, steel, drilled = Extent(zones, self.gap), 0.0, 0.0
        if self.anchor_bars:
            depth = anchors.depth_of(self.anchor_bars.diameter)
            count = zones.ends * math.ceil(round(self.anchored * len(self._anchor_places(outline)), 6))
            steel, drilled = self.anchor_bars.bar_area * count * (depth + DEVELOPMENT), count * depth
            extent = replace(extent, anchor_depth=depth)
        if self._tie_count:
            holes = self._tie_count * (zones.tied_length // TIE_PITCH)
            steel += TIE_AREA * holes * (min(outline[:2]) + 2 * ANCHOR_ROOM)
            drilled += holes * min(outline[:2])
            extent = replace(extent, tie_pitch=TIE_PITCH)
        plated = [zone for zone in zones.with_size(self.size) if zone.size]
        gaps = zones.ends * self.gap
        length = sum(zone.length for zone in plated) - gaps
        in_elevation = sum(zone.size * zone.length for zone in plated) - self.size * gaps
        infill = "concrete_m3" if plates.form == "elliptical" else "grout_m3"
        quantities = {
            "plate_kg": STEEL_DENSITY * plates.perimeter(outline) * in_elevation,
            infill: plates.infill(outline) * length / 1e9,
            "bars_kg": STEEL_DENSITY * steel,
            "drilling_m": drilled / 1e3,
        }
        return Takeoff(extent, write_down(quantities, record))

    def plan(self, as_built: Column) -> Plan:
        pier, diameter = as_built.section.outline, self.anchor_bars.diameter if self.anchor_bars else 0.0
        return Plan(
            self.plates.outline(pier),
            elliptical=self.plates.form == "elliptical",
            bars=[Bar(x, y, diameter, self.anchored) for x, y in self._anchor_places(pier)],
            fy=self.fy,
            ties=ties.places(as_built.section, pier, self.plates.ties, TIE_DIAMETER),
        )


KIND = RetrofitKind(
    name=SteelJacket.kind,
    in_words=("a steel jacket", "鋼板巻立て"),
    lightest=lightest,
    is_named=names_jacket("steel"),
    is_given=gives_jacket("steel"),
    used_fields=(*JACKET_FIELDS, "jacket_gap_mm", "jacket_plate_yield_mpa"),
    size_key="thickness_mm",
    place=20,
    anchored_place=50,
)
