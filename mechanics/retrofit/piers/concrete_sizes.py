"""The stock sizes of a concrete jacket, and the steps between them that a search takes.

It offers only layouts that keep to usual practice, as far as the user's own sizes allow.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, NamedTuple

from mechanics import check_kinds
from mechanics.check_kinds import CheckKind
from mechanics.members.jacket_rules import SIZES
from mechanics.piers.column import Column
from mechanics.retrofit import stock
from mechanics.retrofit.piers import anchors, composite, parts, ties
from mechanics.retrofit.piers.cage import Cage, Layout
from mechanics.retrofit.piers.candidate import Need
from mechanics.retrofit.piers.composite import Strengths
from mechanics.retrofit.piers.detailing import Detail, all_hold, unusual
from mechanics.retrofit.stock import Spaced

THICKNESSES, THIN = (250.0, 300.0, 350.0, 400.0, 450.0, 500.0, 550.0, 600.0), (150.0, 200.0)
BARS = ("D22", "D25", "D29", "D32", "D35", "D38", "D41", "D51"), (150.0, 200.0, 250.0, 300.0)
HOOPS = ("D16", "D19", "D22", "D25", "D29"), (100.0, 125.0, 150.0)
UPPER_HOOP_SPACINGS = (300.0, 250.0, 200.0, 150.0, 125.0)
# The moment that a unit of yield force adds, over the depth, for bars that are spread round a section.
LEVER, LEVER_AT_FIRST_YIELD = 0.42, 0.33
ANY_ANCHORS = 1e-6  # mm² a mm: the fewest that there are will do
UNEVEN = "uneven_anchors"  # among the details that are waived


class MainBars(NamedTuple):
    bars: Spaced
    anchored: float

    @property
    def anchored_steel(self) -> float:
        return self.anchored * self.bars.per_length

    def inside(self, layout: Layout) -> Layout:
        return layout._replace(bars=self.bars, anchored=self.anchored)


def details_of(as_built: Column, layout: Layout) -> list[Detail]:
    cage = Cage(as_built.section.outline, layout)
    details = cage.details() + ties.details(
        as_built.section, cage.outline, layout.ties, layout.tie_bar.diameter
    )
    if layout.anchored:
        bays_apart = cage.nth or math.floor(1 / layout.anchored)
        details += anchors.details(as_built.pier, layout.bars.diameter, cage.distance_over(bays_apart))
    return details


def sizes_for(as_built: Column) -> "Sizes":
    fields = as_built.pier.fields
    given = {
        name: value for name, value in fields.given().items() if name in SIZES and fields.jacket == "concrete"
    }
    room = fields.largest_jacket_mm or math.inf
    fitting = [t for t in THICKNESSES if t <= room] or [t for t in THIN if t <= room] or THIN[:1]
    thicknesses = stock.given_or(given.get("jacket_thickness_mm"), fitting)
    hoops = stock.spaced(given.get("jacket_hoop_size"), given.get("jacket_hoop_spacing_mm"), *HOOPS)
    tie_spacings = ties.spacings(as_built.pier, given.get("jacket_tie_spacing_mm"))
    every = [
        MainBars(bars, share)
        for bars in stock.spaced(given.get("jacket_bar_size"), given.get("jacket_bar_spacing_mm"), *BARS)
        for share in stock.given_or(given.get("jacket_anchored_fraction"), anchors.SHARES)
    ]
    every.sort(key=lambda main: main.bars.per_length + main.anchored_steel)
    sizes = Sizes(as_built, given, thicknesses, every, hoops, tie_spacings)

    # What even the lightest of the open sizes cannot mend is the user's own doing.
    waived = unusual(details_of(as_built, sizes.lightest)) if given else frozenset()
    if "jacket_anchored_fraction" in given and Cage(as_built.section.outline, sizes.lightest).uneven_share:
        waived |= {UNEVEN}
    if len(thicknesses) == 1 and {"jacket_bar_size", "jacket_bar_spacing_mm"} <= given.keys():
        waived |= {"congestion"}
    return replace(sizes, waived=waived)


@dataclass(frozen=True)
class Sizes:
    """What the user left open, each from the lightest up."""

    as_built: Column
    given: dict[str, Any]
    thicknesses: list[float]
    mains: list[MainBars]
    hoops: list[Spaced]
    tie_spacings: list[float]
    waived: frozenset[str] = frozenset()
    _fits: dict[Layout, bool] = field(default_factory=dict, init=False)

    @property
    def lightest(self) -> Layout:
        layouts = [
            Layout(self.thicknesses[0], *main, self.hoops[0], self.tie_spacings[0]) for main in self.mains
        ]
        return next(filter(None, map(self._fitted, layouts)), layouts[0])

    def fits(self, layout: Layout) -> bool:
        if layout not in self._fits:
            is_even = UNEVEN in self.waived or not Cage(self.as_built.section.outline, layout).uneven_share
            self._fits[layout] = is_even and all_hold(details_of(self.as_built, layout), self.waived)
        return self._fits[layout]

    def _fitted(self, layout: Layout) -> Layout | None:
        """As thick as its steel needs."""
        thicker = (layout._replace(thickness=t) for t in self.thicknesses if t >= layout.thickness)
        return next(filter(self.fits, thicker), None)

    def _has_room(self, main: MainBars) -> bool:
        """A quick look, which spares most of the anchors that are too close a full one."""
        is_close = main.bars.spacing <= 0.8 * main.anchored * anchors.USUAL_SPACING
        return not is_close or "anchor_spacing" in self.waived

    def next_size_up(
        self, layout: Layout, strengths: Strengths, needs: list[Need], failed: set[CheckKind]
    ) -> Layout | None:
        if check_kinds.FOOTING_MOMENT in failed:  # only ductility can take the place of anchors
            fewest = min(self.mains, key=lambda main: main.anchored_steel).inside(layout)
            return self._with_closest_cage(fewest)
        stronger = self._with_bars_for(layout, strengths, needs, failed)
        stronger = self._with_cage_for(stronger, strengths, needs)
        in_shear = failed & {check_kinds.SHEAR_MARGIN, check_kinds.STRONGER_BARS, check_kinds.BASE_SHEAR}
        if stronger == layout and (in_shear or any(need.ductility for need in needs)):
            stronger = self._with_closer_cage(layout)
        if stronger != layout and check_kinds.CONGESTION not in failed:
            return stronger
        thicker = stock.after(layout.thickness, self.thicknesses)
        return (
            self._fitted(stronger._replace(thickness=max(stronger.thickness, *thicker))) if thicker else None
        )

    def _with_bars_for(
        self, layout: Layout, strengths: Strengths, needs: list[Need], failed: set[CheckKind]
    ) -> Layout:
        """The lightest bars that give the anchored steel and the steel at the cut-off that are needed."""

        def per_length(moment: float, lever: float, need: Need) -> float:
            outline = need.column.section.outline
            return moment / (strengths.fy * lever * outline.depth * outline.perimeter)

        anchored = layout.anchored_steel + max(per_length(need.base_moment, LEVER, need) for need in needs)
        if check_kinds.LAP_CLAMPING in failed:
            anchored = max(anchored, ANY_ANCHORS)
        total = layout.bars.per_length
        total += max(per_length(need.cutoff_moment, LEVER_AT_FIRST_YIELD, need) for need in needs)

        def lack(main: MainBars) -> tuple[float, float]:
            return max(anchored - main.anchored_steel, 1e-9), max(total - main.bars.per_length, 1e-9)

        nearest_first = [main.inside(layout) for main in sorted(filter(self._has_room, self.mains), key=lack)]
        return next(filter(None, map(self._fitted, nearest_first)), layout)

    def _with_cage_for(self, layout: Layout, strengths: Strengths, needs: list[Need]) -> Layout:
        """The fewest ties, and then the lightest hoops, that give the shear strength that is needed."""

        def legs(one: Layout, need: Need) -> float:
            tied = ties.counts(need.column.section.outline, one.ties)[0]
            return one.hoops.per_length * (2 + one.legs_in_a_tie * tied)

        def enough(one: Layout, need: Need) -> bool:
            z = min(need.column.section.web.effective_depth / 1.15, need.column.shear_span)
            added = legs(one, need) - legs(layout, need)
            return composite.JOINT.shear * added * min(strengths.fyt, 400) * z >= need.shear

        if all(need.shear <= 0 for need in needs):
            return layout
        cages = (cage for cage in self._cages(layout) if cage.ties in self._ties_from(layout))
        sufficient = (cage for cage in cages if all(enough(cage, need) for need in needs))
        return (
            next(filter(None, map(self._fitted, sufficient)), None)
            or self._with_closest_cage(layout)
            or layout
        )

    def _ties_from(self, layout: Layout) -> list[float]:
        return self.tie_spacings[self.tie_spacings.index(layout.ties) :]

    def _cages(self, layout: Layout) -> list[Layout]:
        return [
            layout._replace(hoops=hoops, ties=spacing)
            for spacing in self.tie_spacings
            for hoops in self.hoops
        ]

    def _with_closer_cage(self, layout: Layout) -> Layout:
        heavier = [layout._replace(hoops=hoops) for hoops in self.hoops[self.hoops.index(layout.hoops) + 1 :]]
        more_tied = [layout._replace(ties=spacing) for spacing in self._ties_from(layout)[1:]]
        return next(filter(None, map(self._fitted, heavier + more_tied)), layout)

    def _with_closest_cage(self, layout: Layout) -> Layout | None:
        return next(filter(None, map(self._fitted, reversed(self._cages(layout)))), None)

    def last_resorts(self) -> Iterator[list[Layout]]:
        """A row for each thickness and pattern of anchors, with the closest cage that there is room for.

        The strongest comes first. Bars that are not anchored take room from the cage, but a cut-off may
        need them.
        """
        shares, lightest = sorted({main.anchored for main in self.mains}, reverse=True), self.lightest
        for share in shares:
            mains = [main for main in self.mains if main.anchored == share and self._has_room(main)]
            for thickness in self.thicknesses[::-2]:
                row = (self._roomy(main.inside(lightest._replace(thickness=thickness))) for main in mains)
                yield sorted(filter(None, row), key=self._bar_area)

    def _bar_area(self, layout: Layout) -> float:
        return layout.bars.bar_area * Cage(self.as_built.section.outline, layout).bar_count

    def _roomy(self, layout: Layout) -> Layout | None:
        """With the most hoops and ties that its thickness takes."""
        if not self.fits(layout):
            return None
        for spacing in reversed(self.tie_spacings):
            cages = [layout._replace(hoops=hoops, ties=spacing) for hoops in self.hoops]
            fitting_count = bisect_left(cages, True, key=lambda cage: not self.fits(cage))
            if fitting_count:
                return cages[fitting_count - 1]
        return layout

    def lighter(self, layout: Layout) -> Iterator[Layout]:
        """A thinner jacket has less lever, so it may take a few more anchors for the same base moment."""
        own = MainBars(layout.bars, layout.anchored)
        steel = self.mains.index(own)
        heavier = [main for main in self.mains[steel + 1 :] if own.anchored and main.anchored == own.anchored]
        neighbours = [
            main.inside(layout._replace(thickness=thickness))
            for thickness in stock.before(layout.thickness, self.thicknesses)
            for main in [own, *heavier[:1]]
        ]
        for share in sorted({main.anchored for main in self.mains}, reverse=True):
            less = (main.inside(layout) for main in reversed(self.mains[:steel]) if main.anchored == share)
            if share or layout.anchored_steel <= parts.FEW_ANCHORS:
                neighbours += islice(filter(self.fits, less), 1)
        neighbours += [
            layout._replace(ties=spacing) for spacing in stock.before(layout.ties, self.tie_spacings)
        ]
        neighbours += [layout._replace(hoops=hoops) for hoops in stock.before(layout.hoops, self.hoops)]
        if 0 < layout.anchored_steel <= parts.FEW_ANCHORS and MainBars(layout.bars, 0.0) in self.mains:
            neighbours += filter(None, [self._roomy(layout._replace(anchored=0.0))])
        return filter(self.fits, neighbours)

    def heavier(self, layout: Layout) -> Iterator[Layout]:
        steel = self.mains.index(MainBars(layout.bars, layout.anchored))
        neighbours = [layout._replace(thickness=t) for t in stock.after(layout.thickness, self.thicknesses)]
        neighbours += [layout._replace(hoops=hoops) for hoops in stock.after(layout.hoops, self.hoops)]
        neighbours += [layout._replace(ties=spacing) for spacing in self._ties_from(layout)[1:2]]
        for share in sorted({main.anchored for main in self.mains}):
            more = (main.inside(layout) for main in self.mains[steel + 1 :] if main.anchored == share)
            neighbours += islice(filter(self.fits, more), 1)
        return filter(None, map(self._fitted, neighbours))

    def rivals(self, layout: Layout) -> Iterator[list[Layout]]:
        """Other main bars in a jacket of about that thickness, and then other hoops and ties.

        The bounds on the anchored steel only save time: far less would fail, and far more would cost more.
        """
        near = [t for t in self.thicknesses if abs(t - layout.thickness) <= 100]
        alike = [
            main
            for main in filter(self._has_room, self.mains)
            if 0.7 * layout.anchored_steel - 0.5 <= main.anchored_steel <= 1.5 * layout.anchored_steel + 1
        ]
        yield [main.inside(layout._replace(thickness=t)) for t in near for main in alike]
        yield [cage._replace(thickness=t) for t in near for cage in self._cages(layout)]

    def better_confined(self, layout: Layout) -> Iterator[Layout]:
        """With heavier hoops, and with more ties. Past the next two sizes it takes every third, for speed."""
        heavier = self.hoops[self.hoops.index(layout.hoops) + 1 :]
        as_close = [hoops for hoops in heavier if hoops.spacing <= min(layout.hoops.spacing, 125)]
        cages = [layout._replace(hoops=hoops) for hoops in as_close[:2] + as_close[3::3]]
        up_to_three_sizes_up = [layout.hoops, *heavier[:3]][-1]
        cages += [
            layout._replace(ties=spacing, hoops=up_to_three_sizes_up)
            for spacing in self._ties_from(layout)[1:2]
        ]
        return filter(None, map(self._fitted, cages))
