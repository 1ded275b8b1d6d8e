"""A reinforced-concrete jacket over the whole height, with some of its bars anchored in the footing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from mechanics.check import Check
from mechanics.equations import QUIET, Record
from mechanics.members.jacket_rules import LEAST_CONCRETE
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.piers.column import Column
from mechanics.piers.verdict import Case
from mechanics.retrofit import stock
from mechanics.retrofit.piers import composite, lap, parts
from mechanics.retrofit.piers.candidate import Candidate, Direction, Extent, Fields, Need, Plan, Works
from mechanics.retrofit.piers.composite import Layout, Strengths
from mechanics.retrofit.quantities import write_down
from mechanics.retrofit.stock import STEEL_DENSITY, Spaced

THICKNESSES, THIN = (250.0, 300.0, 350.0, 400.0, 450.0, 500.0, 550.0, 600.0), (150.0, 200.0)
BARS = ("D22", "D25", "D29", "D32", "D35", "D38", "D41"), (150.0, 200.0, 250.0, 300.0)
HOOPS = ("D16", "D19", "D22", "D25", "D29"), (100.0, 125.0, 150.0)
SHARES = tuple(twentieths / 20 for twentieths in range(21))
TIE_BARS = ("D19", "D22", "D25", "D29", "D32", "D35", "D38", "D41", "D51")
# The moment that a unit of yield force adds, over the depth, for bars that are spread round a section.
LEVER, LEVER_AT_FIRST_YIELD = 0.42, 0.33


class Choices(NamedTuple):
    """What the user left open, each from the lightest up."""

    thicknesses: list[float]
    bars: list[Spaced]
    shares: list[float]
    hoops: list[Spaced]
    ties: list[float]
    can_be_tied: bool


def lightest(bare: Column) -> "ConcreteJacket":
    pier, fields = bare.pier, bare.pier.fields
    given = fields.given() if fields.jacket == "concrete" else {}
    room = fields.largest_jacket_mm or math.inf
    fitting = [t for t in THICKNESSES if t <= room] or [t for t in THIN if t <= room] or THIN[:1]
    thicknesses = stock.given_or(given.get("jacket_thickness_mm"), fitting)
    bars = stock.spaced(given.get("jacket_bar_size"), given.get("jacket_bar_spacing_mm"), *BARS)
    hoops = stock.spaced(given.get("jacket_hoop_size"), given.get("jacket_hoop_spacing_mm"), *HOOPS)
    bars = _that_fit(bars, thicknesses[0] - min(hoop.diameter for hoop in hoops))
    hoops = _that_fit(hoops, thicknesses[0] - max(bar.diameter for bar in bars))
    choices = Choices(
        thicknesses,
        bars,
        stock.given_or(given.get("jacket_anchored_fraction"), SHARES),
        hoops,
        parts.tie_spacings(pier, given.get("jacket_tie_spacing_mm")),
        parts.can_be_tied(pier),
    )
    strengths = Strengths(
        fc=fields.jacket_fc_mpa or max(24.0, pier.fc),
        fy=fields.jacket_fy_mpa or stock.BAR_STRENGTH,
        fyt=fields.jacket_fyt_mpa or stock.BAR_STRENGTH,
    )
    layout = Layout(thicknesses[0], bars[0], choices.shares[0], hoops[0], choices.ties[0])
    return ConcreteJacket(layout, strengths, choices)


def _that_fit(sizes: list[Spaced], room: float) -> list[Spaced]:
    return [size for size in sizes if size.diameter + LEAST_CONCRETE <= room] or sizes[:1]


@dataclass(frozen=True)
class ConcreteJacket(Candidate):
    layout: Layout
    strengths: Strengths
    choices: Choices = field(compare=False)

    kind = "concrete_jacket"

    @property
    def anchors(self) -> bool:
        return self.layout.anchored > 0

    @property
    def tie_bar(self) -> Spaced:
        """At every other hoop, so each does the work of two legs."""
        hoops = self.layout.hoops
        ties = [Spaced(size, 2 * hoops.spacing) for size in TIE_BARS]
        return next(
            (tie for tie in ties if tie.per_length >= hoops.per_length), Spaced(hoops.size, hoops.spacing)
        )

    def strengthen(self, column: Column, record: Record, overstrength: float = 1.0) -> Column:
        strengths = self.strengths._replace(fy=overstrength * self.strengths.fy)
        return composite.of(column, self.layout, strengths, record)

    def checks(self, bare: Column, record: Record) -> list[Check]:
        checks = parts.room(bare.pier, self.layout.thickness)
        if lap.is_weak(bare) and not self.anchors:
            checks += lap.clamping(bare, 1.0, 0.0, record)[1:]
        return checks

    def checks_after(self, bare: Case, case: Case, record: Record) -> list[Check]:
        return lap.bypass(bare, case)

    def stronger(self, needs: list[Need], failed: set[str]) -> Self | None:
        layout, choices = self.layout, self.choices
        closest = layout._replace(hoops=choices.hoops[-1], ties=choices.ties[-1])
        if "footing_moment" in failed:  # only ductility can take the place of anchors
            return None if layout == closest else self._with(closest._replace(anchored=choices.shares[0]))
        layout = self._with_cage_for(needs, self._with_bars_for(needs, failed))
        wants_ductility = any(need.ductility for need in needs)
        if layout == self.layout and (wants_ductility or failed & {"shear_margin", "stronger_bars"}):
            layout = self._with_closer_cage()
        if layout != self.layout:
            return self._with(layout)
        thicker = stock.after(layout.thickness, choices.thicknesses)
        return self._with(layout._replace(thickness=thicker[0])) if thicker else None

    def _with_bars_for(self, needs: list[Need], failed: set[str]) -> Layout:
        """The lightest bars that give the anchored steel and the steel at the cut-off that are needed."""
        layout, choices = self.layout, self.choices

        def per_length(moment: float, lever: float, need: Need) -> float:
            outline = need.column.section.outline
            return moment / (self.strengths.fy * lever * outline.depth * outline.perimeter)

        anchored = layout.anchored * layout.bars.per_length
        anchored += max(per_length(need.base_moment, LEVER, need) for need in needs)
        if "lap_clamping" in failed:
            anchored = max(anchored, 1e-9)
        total = layout.bars.per_length + max(
            per_length(need.cutoff_moment, LEVER_AT_FIRST_YIELD, need) for need in needs
        )
        total = max(total, anchored / (choices.shares[-1] or 1))
        bars = next((bars for bars in choices.bars if bars.per_length >= total), choices.bars[-1])
        return layout._replace(bars=bars, anchored=self._share_for(anchored, bars))

    def _share_for(self, anchored: float, bars: Spaced) -> float:
        enough = (share for share in self.choices.shares if share * bars.per_length >= anchored * (1 - 1e-9))
        return next(enough, self.choices.shares[-1])

    def _with_cage_for(self, needs: list[Need], layout: Layout) -> Layout:
        """The fewest ties, and then the lightest hoops, that give the shear strength that is needed."""

        def legs(hoops: Spaced, ties: float, need: Need) -> float:
            return hoops.per_length * (2 + parts.tie_counts(need.column.section.outline, ties)[0])

        def enough(hoops: Spaced, ties: float, need: Need) -> bool:
            z = min(need.column.section.web.effective_depth / 1.15, need.column.shear_span)
            added = legs(hoops, ties, need) - legs(layout.hoops, layout.ties, need)
            return composite.JOINT.shear * added * min(self.strengths.fyt, 400) * z >= need.shear

        for ties in self.choices.ties[self.choices.ties.index(layout.ties) :]:
            for hoops in self.choices.hoops:
                if all(enough(hoops, ties, need) for need in needs):
                    return layout._replace(hoops=hoops, ties=ties)
        return layout._replace(hoops=self.choices.hoops[-1], ties=self.choices.ties[-1])

    def _with_closer_cage(self) -> Layout:
        layout, choices = self.layout, self.choices
        for hoops in stock.after(layout.hoops, choices.hoops):
            return layout._replace(hoops=hoops)
        return layout._replace(ties=next(iter(stock.after(layout.ties, choices.ties)), layout.ties))

    def last_resorts(self) -> Iterator[list[Self]]:
        thicknesses, bars, shares, hoops, ties, _ = self.choices
        for thickness in thicknesses:
            yield [self._with(Layout(thickness, bars[-1], share, hoops[-1], ties[-1])) for share in shares]

    def lighter(self) -> Iterator[Self]:
        """A thinner jacket has less lever, so it may take a few more anchors for the same base moment."""
        layout, choices = self.layout, self.choices
        anchored = layout.anchored * layout.bars.per_length
        for thickness in stock.before(layout.thickness, choices.thicknesses):
            for share in [share for share in choices.shares if share >= layout.anchored][
                : 1 + 3 * self.anchors
            ]:
                yield self._with(layout._replace(thickness=thickness, anchored=share))
        for share in stock.before(layout.anchored, choices.shares):
            yield self._with(layout._replace(anchored=share))
        for ties in stock.before(layout.ties, choices.ties):
            yield self._with(layout._replace(ties=ties))
        for hoops in stock.before(layout.hoops, choices.hoops):
            yield self._with(layout._replace(hoops=hoops))
        for bars in stock.before(layout.bars, choices.bars):
            yield self._with(layout._replace(bars=bars))
            if self._share_for(anchored, bars) != layout.anchored:
                yield self._with(layout._replace(bars=bars, anchored=self._share_for(anchored, bars)))
        if 0 < anchored <= parts.FEW_ANCHORS and choices.shares[0] == 0:
            yield self._with(layout._replace(anchored=0.0, hoops=choices.hoops[-1], ties=choices.ties[-1]))

    def _with(self, layout: Layout) -> Self:
        return replace(self, layout=layout)

    def fields(self) -> Fields:
        thickness, bars, anchored, hoops, ties = self.layout
        return {
            "jacket": "concrete",
            "jacket_thickness_mm": thickness,
            "jacket_bar_size": bars.size,
            "jacket_bar_spacing_mm": bars.spacing,
            "jacket_anchored_fraction": anchored,
            "jacket_hoop_size": hoops.size,
            "jacket_hoop_spacing_mm": hoops.spacing,
            **({"jacket_tie_spacing_mm": ties} if self.choices.can_be_tied else {}),
            "jacket_fc_mpa": self.strengths.fc,
            "jacket_fy_mpa": self.strengths.fy,
            "jacket_fyt_mpa": self.strengths.fyt,
        }

    def in_words(self) -> Message:
        thickness, bars, anchored, hoops, ties = self.layout
        details = [
            say.MAIN_BARS(size=bars.size, spacing_mm=bars.spacing),
            say.ANCHORED(percent=100 * anchored) if anchored else say.NONE_ANCHORED(),
            say.HOOPS(size=hoops.size, spacing_mm=hoops.spacing),
        ]
        if ties:
            details.append(say.TIES(size=self.tie_bar.size, spacing_mm=ties, pitch_mm=self.tie_bar.spacing))
        return say.CONCRETE_JACKET(thickness_mm=thickness, details=details)

    def works(self, directions: list[Direction], record: Record) -> Works:
        bare, (thickness, bars, anchored, hoops, ties) = directions[0].bare.pushover.column, self.layout
        section, height = directions[0].case.pushover.column.section, bare.pier.column_height
        count, depth = len(self.plan(bare).bars), parts.anchor_depth(bars.diameter)
        anchors = parts.ends_of(directions) * math.ceil(round(anchored * count, 6))
        steel = bars.bar_area * (count * height + anchors * depth)
        steel += hoops.bar_area * section.core.perimeter * (height // hoops.spacing + 1)
        extent, drilled = Extent(height, anchor_depth=depth if anchors else 0.0), anchors * depth
        if ties:
            tie_height, ends = parts.covered(directions, self._holds_without_ties)
            holes = sum(parts.tie_counts(section.outline, ties)) * ends * (tie_height // self.tie_bar.spacing)
            through = min(bare.pier.width, bare.pier.depth)
            steel += self.tie_bar.bar_area * holes * (through + 2 * thickness)
            drilled += holes * through
            extent = replace(extent, tie_height=tie_height, tie_pitch=self.tie_bar.spacing)
        quantities = {
            "concrete_m3": (section.gross_area - bare.section.gross_area) * height / 1e9,
            "bars_kg": steel * STEEL_DENSITY,
            "formwork_m2": section.outline.perimeter * height / 1e6,
            "drilling_m": drilled / 1e3,
        }
        return Works(replace(extent, ends=parts.ends_of(directions)), write_down(quantities, record))

    def _holds_without_ties(self, direction: Direction) -> bool:
        strong = direction.strong()
        legs = 2 + parts.tie_counts(strong.pushover.span.section.outline, self.layout.ties)[0]
        of_ties = composite.JOINT.shear * strong.shear.strength.parts["hoops"] * (1 - 2 / legs)
        return strong.shear.at(0, QUIET) - of_ties > strong.pushover.envelope.peak_force

    def plan(self, bare: Column) -> Plan:
        shell = composite.shell(bare, self.layout, self.strengths, QUIET)[1]
        ties = parts.tie_places(shell.outline, parts.tie_counts(shell.outline, self.layout.ties))
        return Plan(
            shell.outline, hoop=shell.core, bars=list(shell.bars), anchored=self.layout.anchored, ties=ties
        )
