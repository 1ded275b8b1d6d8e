"""A pier and its concrete jacket as one column."""

from dataclasses import replace
from typing import NamedTuple

from mechanics.equations import QUIET, Record, equation, headings
from mechanics.materials import concrete
from mechanics.materials.corrosion import BRITTLE_FROM, hoop_area, hoop_strength
from mechanics.members.pier_values import CONCRETE_WEIGHT, Defects, Hoops, PierValues
from mechanics.piers import inputs
from mechanics.piers.column import SHAPES, Above, Column, Joint
from mechanics.registry import piers as methods
from mechanics.registry.method import STATICS
from mechanics.registry.retrofits import CONCRETE_JACKET
from mechanics.retrofit.piers import lap, parts, ties
from mechanics.retrofit.piers.cage import Cage, Layout
from mechanics.sections.section import Bar, Section, Web
from mechanics.shear.span import ShearSpan, Stirrups, Strength

JOINT = Joint(shear=0.9, moment=0.9, displacement=1.05)
ASSUMED = CONCRETE_JACKET.assume()
DEVELOPMENT_DIAMETERS = 35  # from the base, over which a bar that is not anchored takes up its force
CONFINES_FROM = 0.25  # the effectiveness of the new hoops from which they hold the old cover on


@equation("A_s", "mm²", "Tension steel at the base, old and anchored", ASSUMED)
def tension_steel(A_so: float, q_a: float, A_s: float) -> float:
    return A_so + q_a * A_s


# The mean of two depths, weighted by area: the anchored bars at the jacket's d, and the old ones at
# (d + d_so) / 2, as the jacket adds a thickness on the compression side too. A_s is their total.
@equation("d", "mm", "Effective depth to both", ASSUMED)
def effective_depth(A_so: float, d_so: float, d: float, A_s: float) -> float:
    return d - A_so * (d - d_so) / (2 * A_s)


@equation("V_f", "N", "Share of the old hoops", ASSUMED)
def old_hoop_share(A_vo: float, f_yo: float, d_so: float, a: float, s_o: float) -> float:
    return A_vo * min(f_yo, 345) * min(d_so / 1.15, a) / s_o


# With no anchors, yielding gathers at the joint with the footing. No test says by how much.
@equation("k_Lp", "", "Share of the plastic hinge length that the jacket leaves", ASSUMED)
def hinge_share(q_a: float) -> float:
    return 0.8 + 0.2 * q_a


class Strengths(NamedTuple):
    fc: float
    fy: float
    fyt: float


class OldHoops(NamedTuple):
    hoops: Stirrups
    effective_depth: float

    def share(self, span: ShearSpan, strength: Strength, record: Record) -> float:
        A_vo = record.value("A_vo", self.hoops.area, "mm²", "Area of the old hoops that is left", STATICS)
        f_yo = record.value("f_yo", self.hoops.fyt, "MPa", "Strength of the old hoops", STATICS)
        s_o = record.value("s_o", self.hoops.spacing, "mm", "Widest spacing of the old hoops", STATICS)
        return record(old_hoop_share, A_vo, f_yo, self.effective_depth, span.length, s_o)


class ModelAssumptions(NamedTuple):
    """The choices in the analysis of a jacket that its sizes leave open."""

    bypasses_corrosion: bool = False
    short_hinge: bool = False  # that of a steel jacket


def shell(
    as_built: Column, layout: Layout, strengths: Strengths, record: Record
) -> tuple[PierValues, Section]:
    """The jacketed outline with the jacket's own steel alone, as a pier and its section."""
    pier, (t, bars, _, hoops, tie_spacing) = as_built.pier, layout
    cage = Cage(as_built.section.outline, layout)
    legs, legs_across = (2 + layout.legs_in_a_tie * count for count in ties.counts(cage.outline, tie_spacing))
    outer = replace(
        pier,
        width=cage.outline.width,
        depth=cage.outline.depth,
        wall=pier.wall + t if pier.wall else None,
        cover=layout.cover,
        bar_diameter=bars.diameter,
        corner_bar_diameter=bars.diameter,
        side_bar_diameter=bars.diameter,
        bar_count=cage.bar_count,
        bars_per_end_face=cage.bays[0] + 1,
        bars_per_side_between=cage.bays[1] - 1,
        bar_rows=1,
        hoops=Hoops(hoops.diameter, hoops.spacing, strengths.fyt, legs, legs_across, spiral=False),
        fc=min(pier.fc, strengths.fc),
    )
    inputs.restate(outer, record)
    if record is not QUIET:
        return outer, SHAPES[outer.shape](outer, record)
    geometry = layout, strengths.fyt
    if geometry not in as_built.section.shells:
        as_built.section.shells[geometry] = SHAPES[outer.shape](outer, record)
    return outer, as_built.section.shells[geometry]


def _anchored_and_unanchored(old: Section, new: Section, layout: Layout) -> tuple[Section, Section]:
    """The jacket with its anchored bars alone, and with the others alone."""
    if (layout, "anchored") not in old.shells:
        shares = Cage(old.outline, layout).anchored_shares(new.bars)
        for name, parts_of_bars in (("anchored", shares), ("unanchored", [1 - share for share in shares])):
            bars = [Bar(*bar[:3], share) for bar, share in zip(new.bars, parts_of_bars, strict=True) if share]
            old.shells[layout, name] = replace(new, bars=tuple(bars))
    return old.shells[layout, "anchored"], old.shells[layout, "unanchored"]


def of(
    as_built: Column, layout: Layout, strengths: Strengths, reading: ModelAssumptions, record: Record
) -> Column:
    record.begin(headings.CONCRETE_JACKET)
    record.assume(
        "The jacket is cast against the footing and a roughened face, and acts with the pier as one section "
        "of the weaker concrete. Its hoops are closed by welds or couplers, and they alone confine."
    )
    if layout.anchored:
        record.assume(
            "Anchored bars are set in resin 20 diameters deep at each end that has a hinge, evenly round the "
            "section, in holes that miss the old bars."
        )
    old, q_a = as_built.section, layout.anchored
    record.value("t_j", layout.thickness, "mm", "Jacket thickness", ASSUMED)
    record.value("f_yj", strengths.fy, "MPa", "Jacket bar yield strength", ASSUMED)
    pier, new = shell(as_built, layout, strengths, record)
    new.write_down_for_shear(record)

    anchored, unanchored = _anchored_and_unanchored(old, new, layout)

    def with_unanchored_bars(developed: float, web: Web = new.web) -> Section:
        """`developed` is the share of their force that the bars which are not anchored have taken up."""
        bars, layers = list(old.bars), list(old.layers)
        for part, share in ((anchored, 1.0), (unanchored, developed)):
            if share:
                bars += [Bar(x, y, d_b, share * own, strengths.fy) for x, y, d_b, own, _, _ in part.bars]
                layers += [(y, share * area, strengths.fy, True) for y, area, _, _ in part.layers]
        steel_area = sum(area for _, area, _, _ in layers)
        return replace(new, bars=tuple(bars), steel_area=steel_area, web=web).with_layers(layers)

    record.value("q_a", q_a, "", "Share of them anchored", ASSUMED)
    A_so = record.value("A_so", old.web.tension_steel, "mm²", "The old tension steel", STATICS)
    d_so = record.value("d_so", old.web.effective_depth, "mm", "The old effective depth", STATICS)
    A_s = record(tension_steel, A_so, q_a, new.web.tension_steel)
    d = record(effective_depth, A_so, d_so, new.web.effective_depth, A_s)
    base = with_unanchored_bars(
        0.0, Web(new.web.width, d, A_s, old.web.tension_half + q_a * new.web.tension_half)
    )
    record.value("A_st", base.steel_area, "mm²", "All main bars at the base", STATICS)
    on_shear, on_moment, on_displacement = JOINT
    record.value("k_jv", on_shear, "", "Factor for the joint, on shear", methods.JOINT.cite())
    record.value("k_jm", on_moment, "", "Factor for the joint, on moment", methods.JOINT.cite())
    record.value("k_jd", on_displacement, "", "Factor for the joint, on displacement", methods.JOINT.cite())

    bypassed = q_a > 0 and (reading.bypasses_corrosion or lap.is_weak(as_built))
    if bypassed:
        record.assume("The anchored bars bypass the old ones, which drive shear but resist nothing.")
    d_b = record.restate(
        "d_b",
        min(as_built.pier.bar_diameter, layout.bars.diameter),
        "mm",
        "The smaller of the old and new bars",
    )
    weight = CONCRETE_WEIGHT * (new.gross_area - old.gross_area) * pier.column_height
    pier = parts.heavier(
        replace(pier, bar_diameter=d_b, defects=_defects(as_built, bypassed)), weight, weight, record
    )

    record.begin(headings.CONCRETE)
    held = new.confinement
    material = concrete.confine(pier.fc, held.effectiveness, held.volume_ratio, strengths.fyt, record)
    development = DEVELOPMENT_DIAMETERS * layout.bars.diameter
    return replace(
        as_built,
        pier=pier,
        section=base,
        concrete=material,
        own_bars_resist=not bypassed,
        other_hoops=_old_hoops(as_built, held.effectiveness >= CONFINES_FROM),
        hinge_share=record(hinge_share, q_a),
        longest_hinge=parts.hinge_in_jacket(as_built.pier, parts.GAP, record)
        if reading.short_hinge
        else None,
        joint=JOINT,
        above=Above(lambda height: with_unanchored_bars(min(height / development, 1)), material),
    )


def _defects(as_built: Column, bypassed: bool) -> Defects:
    """Those of the hoops no longer matter, and a weak lap that is not bypassed fails its own check."""
    defects = as_built.pier.defects
    return Defects(plain_bars=defects.plain_bars, bar_loss=0.0 if bypassed else defects.bar_loss)


def _old_hoops(as_built: Column, confines: bool) -> OldHoops | None:
    hoops, defects, d = as_built.pier.hoops, as_built.pier.defects, as_built.section.web.effective_depth
    if hoops is None or defects.hoop_loss >= BRITTLE_FROM or (defects.upper_spacing or hoops.spacing) > d:
        return None
    if defects.hoop_closure == "lapped" and not confines:
        return None
    area = hoop_area(defects.hoop_loss, as_built.section.confinement.area_along_load)
    fyt = hoop_strength(defects.hoop_loss, hoops.fyt)
    return OldHoops(Stirrups(area, defects.upper_spacing or hoops.spacing, fyt), d)
