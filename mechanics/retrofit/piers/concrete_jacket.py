"""A reinforced-concrete jacket over the whole height, with some of its bars anchored in the footing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from mechanics.check import Check
from mechanics.check_kinds import CheckKind
from mechanics.equations import QUIET, Record
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.retrofit import stock
from mechanics.retrofit.piers import anchors, composite, lap, parts, ties
from mechanics.retrofit.piers.cage import Cage, Layout, congestion
from mechanics.retrofit.piers.candidate import Candidate, Extent, Fields, Need, Plan, Takeoff
from mechanics.retrofit.piers.composite import ModelAssumptions, Strengths
from mechanics.retrofit.piers.concrete_sizes import UPPER_HOOP_SPACINGS, Sizes, details_of, sizes_for
from mechanics.retrofit.piers.detailing import Detail
from mechanics.retrofit.piers.direction import DirectionResult
from mechanics.retrofit.piers.kind import JACKET_FIELDS, RetrofitKind, gives_jacket, names_jacket
from mechanics.retrofit.piers.zones import Zones
from mechanics.retrofit.quantities import write_down
from mechanics.retrofit.stock import STEEL_DENSITY
from mechanics.shear.span import ShearSpan

HOOP_LAPS = 20  # diameters: a hoop goes round the pier in two halves, with a welded lap of 10 at each joint


def lightest(as_built: Column) -> list[Candidate]:
    fields, sizes = as_built.pier.fields, sizes_for(as_built)
    strengths = Strengths(
        fc=fields.jacket_fc_mpa or max(24.0, as_built.pier.fc),
        fy=fields.jacket_fy_mpa or stock.BAR_STRENGTH,
        fyt=fields.jacket_fyt_mpa or stock.BAR_STRENGTH,
    )
    readings = [ModelAssumptions(bypasses_corrosion=bypass) for bypass in lap.corrosion_readings(as_built)]
    return [ConcreteJacket(sizes.lightest, strengths, reading, sizes) for reading in readings]


@dataclass(frozen=True)
class ConcreteJacket(Candidate):
    layout: Layout
    strengths: Strengths
    reading: ModelAssumptions
    sizes: Sizes = field(compare=False)

    kind = "concrete_jacket"
    upper_field = "jacket_upper_hoop_spacing_mm"
    may_stop_short = False

    @property
    def anchors(self) -> bool:
        return self.layout.anchored > 0

    @property
    def with_short_hinge(self) -> Self:
        return replace(self, reading=self.reading._replace(short_hinge=True))

    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        strengths = self.strengths._replace(fy=overstrength * self.strengths.fy)
        return composite.of(column, self.layout, strengths, self.reading, record)

    def checks(self, as_built: Column, record: Record) -> list[Check]:
        checks = parts.room(as_built.pier, self.layout.thickness)
        if lap.is_weak(as_built) and not self.anchors:
            # The jacket is credited with no clamping, so a weak lap needs anchored bars.
            _, clamping = lap.clamping(as_built, k_c=1.0, supplied=0.0, record=record)
            checks.append(clamping)
        return checks

    def checks_after(self, as_built: Case, case: Case, record: Record) -> list[Check]:
        return lap.bypass(as_built, case)

    def details(self, as_built: Column) -> list[Detail]:
        return details_of(as_built, self.layout)

    def details_of_takeoff(self, as_built: Column, takeoff: Takeoff) -> list[Detail]:
        return [congestion(takeoff.quantities["bars_kg"], takeoff.quantities["concrete_m3"])]

    @property
    def waived(self) -> frozenset[str]:
        return self.sizes.waived

    def is_usual(self, as_built: Column) -> bool:
        return self.sizes.fits(self.layout)

    def cautions(self, as_built: Column) -> list[Message]:
        layout = self.layout
        staggered = ties.are_staggered(
            as_built.section, self._cage.outline, layout.ties, layout.tie_bar.diameter
        )
        unusual = parts.unusual_choices(self.kind, as_built.pier, self._cage.uneven_share, self._tie_count)
        return unusual + ([say.STAGGERED_BARS(kind=self.kind)] if staggered else [])

    def next_size_up(self, needs: list[Need], failed: set[CheckKind]) -> Self | None:
        layout = self.sizes.next_size_up(self.layout, self.strengths, needs, failed)
        return self._with(layout) if layout else None

    def last_resorts(self) -> Iterator[list[Self]]:
        return ([self._with(layout) for layout in row] for row in self.sizes.last_resorts())

    def lighter(self) -> Iterator[Self]:
        return map(self._with, self.sizes.lighter(self.layout))

    def heavier(self) -> Iterator[Self]:
        return map(self._with, self.sizes.heavier(self.layout))

    def rivals(self) -> Iterator[list[Self]]:
        return ([self._with(layout) for layout in group] for group in self.sizes.rivals(self.layout))

    def better_confined(self) -> Iterator[Self]:
        return map(self._with, self.sizes.better_confined(self.layout))

    @cached_property
    def measures(self) -> tuple[float, ...]:
        layout, lever = self.layout, sum(self._cage.outline[:2])
        steel = layout.anchored_steel * lever**2, layout.bars.per_length * lever**2
        return *steel, layout.thickness, layout.hoops.per_length, self._tie_count

    def _with(self, layout: Layout) -> Self:
        return replace(self, layout=layout)

    @cached_property
    def _cage(self) -> Cage:
        return Cage(self.sizes.as_built.section.outline, self.layout)

    @property
    def _tie_count(self) -> int:
        return sum(ties.counts(self._cage.outline, self.layout.ties))

    @property
    def size(self) -> float:
        return self.layout.hoops.spacing

    @property
    def size_is_given(self) -> bool:
        return "jacket_hoop_spacing_mm" in self.sizes.given

    def upper_sizes(self) -> list[float]:
        return [spacing for spacing in UPPER_HOOP_SPACINGS if spacing > self.size]

    def outside_hinge(
        self, column: Column, span: ShearSpan, size: float, tied: bool
    ) -> tuple[Column, ShearSpan]:
        assert span.stirrups
        area = span.stirrups.area if tied else 2 * self.layout.hoops.bar_area
        return column, replace(span, stirrups=replace(span.stirrups, area=area, spacing=size))

    def fields(self) -> Fields:
        thickness, bars, anchored, hoops, tie_spacing = self.layout
        return {
            "jacket": "concrete",
            "jacket_thickness_mm": thickness,
            "jacket_bar_size": bars.size,
            "jacket_bar_spacing_mm": bars.spacing,
            "jacket_anchored_fraction": anchored,
            "jacket_hoop_size": hoops.size,
            "jacket_hoop_spacing_mm": hoops.spacing,
            **({"jacket_tie_spacing_mm": tie_spacing} if ties.can_be_tied(self.sizes.as_built.pier) else {}),
            "jacket_fc_mpa": self.strengths.fc,
            "jacket_fy_mpa": self.strengths.fy,
            "jacket_fyt_mpa": self.strengths.fyt,
        }

    def in_words(self) -> Message:
        thickness, bars, anchored, hoops, tie_spacing = self.layout
        nth, tie = self._cage.nth, self.layout.tie_bar
        if nth:
            share = say.ANCHORED_EVENLY(nth=str(nth), count=self._cage.anchor_count, percent=100 / nth)
        else:
            share = say.ANCHORED(percent=100 * anchored) if anchored else say.NONE_ANCHORED()
        details = [
            say.COUNTED_BARS(count=self._cage.bar_count, size=bars.size, spacing_mm=bars.spacing),
            share,
            say.HOOPS(size=hoops.size, spacing_mm=hoops.spacing),
        ]
        if self._tie_count:
            details.append(say.TIES(size=tie.size, spacing_mm=tie_spacing, pitch_mm=tie.spacing))
        return say.CONCRETE_JACKET(thickness_mm=thickness, details=details)

    def size_in_words(self, size: float) -> Message:
        return say.HOOPS(size=self.layout.hoops.size, spacing_mm=size)

    def takeoff(self, directions: list[DirectionResult], zones: Zones, record: Record) -> Takeoff:
        cage, (thickness, bars, _, hoops, _), height = self._cage, self.layout, zones.column_height
        depth, anchor_count = anchors.depth_of(bars.diameter), zones.ends * cage.anchor_count
        hoop_count = (
            math.floor(sum(zone.length / zone.size for zone in zones.with_size(self.size)) + 1e-9) + 1
        )
        tie_levels = zones.tied_length // self.layout.tie_bar.spacing
        holes, through = self._tie_count * tie_levels, min(cage.pier[:2])

        steel = bars.bar_area * (cage.bar_count * height + anchor_count * depth)
        steel += hoops.bar_area * (cage.hoop_line.perimeter + HOOP_LAPS * hoops.diameter) * hoop_count
        steel += self.layout.tie_bar.bar_area * holes * (through + 2 * thickness)
        quantities = {
            "concrete_m3": cage.concrete_area * height / 1e9,
            "bars_kg": steel * STEEL_DENSITY,
            "formwork_m2": cage.outline.perimeter * height / 1e6,
            "drilling_m": (anchor_count * depth + holes * through) / 1e3,
        }
        extent = Extent(
            zones,
            anchor_depth=depth if anchor_count else 0.0,
            tie_pitch=self.layout.tie_bar.spacing if self._tie_count else 0.0,
        )
        return Takeoff(extent, write_down(quantities, record))

    def plan(self, as_built: Column) -> Plan:
        layout = self.layout
        shell = composite.shell(as_built, layout, self.strengths, QUIET)[1]
        shares = Cage(as_built.section.outline, layout).anchored_shares(shell.bars)
        return Plan(
            shell.outline,
            hoop=shell.core,
            bars=[bar._replace(share=share) for bar, share in zip(shell.bars, shares, strict=True)],
            fy=self.strengths.fy,
            ties=ties.places(as_built.section, shell.outline, layout.ties, layout.tie_bar.diameter),
        )


KIND = RetrofitKind(
    name=ConcreteJacket.kind,
    in_words=("a concrete jacket", "RC巻立て"),
    lightest=lightest,
    is_named=names_jacket("concrete"),
    is_given=gives_jacket("concrete"),
    used_fields=(*JACKET_FIELDS, "jacket_fc_mpa", "jacket_fyt_mpa"),
    size_key="hoop_spacing_mm",
    place=30,
    anchored_place=40,  # before steel, as its bars need no fixing to plates
)
