"""A pier loaded in one direction, in N, mm and MPa, with its names looked up and its defaults filled in."""

import math
from dataclasses import dataclass, replace
from typing import Any, Literal

from mechanics.members.bars import ABOVE_GRADE
from mechanics.members.pier import Pier
from mechanics.members.pier_traits import has_plain_bars

Direction = Literal["along", "across"]
CONCRETE_WEIGHT = 24.5e-6  # N/mm³, with its bars


@dataclass(frozen=True)
class Hoops:
    diameter: float
    spacing: float
    fyt: float
    legs: float
    legs_across: float
    spiral: bool


@dataclass(frozen=True)
class Defects:
    """What is wrong with an old pier. The losses are in per cent of the section."""

    plain_bars: bool = False
    lap: float | None = None
    bar_loss: float = 0.0
    hoop_closure: str = "anchored"
    hoop_loss: float = 0.0
    upper_spacing: float | None = None
    upper_height: float = 0.0


@dataclass(frozen=True)
class Springs:
    """In series with the pier. None is rigid."""

    sway: float | None
    rotation: float | None
    footing_depth: float
    bearings: float | None

    def __bool__(self) -> bool:
        return bool(self.sway or self.rotation or self.bearings)


@dataclass(frozen=True)
class PierValues:
    fields: Pier  # with the defaults filled in, in the user's units, and never turned
    direction: Direction
    shape: str
    width: float  # across the load
    depth: float
    wall: float | None
    height: float  # to the lateral load
    fixed_top: bool
    given_span: float | None
    cover: float
    bar_diameter: float
    own_bar_diameter: float  # as built, whatever bars are added
    corner_bar_diameter: float
    side_bar_diameter: float
    bar_count: int
    bars_per_end_face: int
    bars_per_side_between: int
    bar_rows: int
    row_spacing: float
    inner_row_share: float
    fy: float  # that the bars really have, which drives shear
    least_fy: float  # that can be counted on
    fu: float
    hoops: Hoops | None
    defects: Defects
    fc: float
    column_height: float  # of the concrete
    own_weight: float
    axial_load: float  # at the base
    deck_weight: float | None
    seismic_weight: float | None
    springs: Springs
    footing_moment: float | None  # that a retrofit may put on the footing

    @property
    def hoop_diameter(self) -> float:
        return self.hoops.diameter if self.hoops else 0.0

    @property
    def is_judged_by_histories(self) -> bool:
        return self.fields.demand_method == "time_history" and self.fields.spectrum is not None

    @property
    def rows(self) -> list[tuple[float, float]]:
        """How far each row of bars lies inside the first, and its share of that row's bars."""
        return [
            (row * self.row_spacing, self.inner_row_share if row else 1.0) for row in range(self.bar_rows)
        ]

    @property
    def bar_inset(self) -> float:
        """From the concrete's face to the main bars' surface."""
        return self.cover + self.hoop_diameter


def resolve(pier: Pier, direction: Direction = "along") -> PierValues:
    field = pier.given() | pier.declared_defaults()
    fields = pier.model_copy(update=field)
    width, depth = (
        field.get("width_mm") or field["diameter_mm"],
        field.get("depth_mm") or field["diameter_mm"],
    )
    column_height = pier.column_height_mm or pier.height_mm
    if fields.directions == "both":
        column_height = min(column_height, field["height_across_mm"])
    own_weight = CONCRETE_WEIGHT * _area(pier.shape, width, depth, pier.wall_mm) * column_height
    if pier.deck_load_kn is None:
        axial_load = field["axial_load_kn"] * 1000
    else:
        axial_load = pier.deck_load_kn * 1000 + own_weight
    if direction == "across":
        field |= _across(pier, field, abs(axial_load - own_weight) / 1000)
    deck_weight = _scaled(field.get("deck_weight_kn"), 1000)
    fixed_top = field.get("fixity") == "fixed_fixed" and field.get("shear_span_mm") is None
    if fixed_top and pier.column_height_mm:  # it bends between the footing and the cap
        field["height_mm"] = min(field["height_mm"], pier.column_height_mm)
    d_b, fy = field["bar_diameter_mm"], field["fy_mpa"] + (ABOVE_GRADE if pier.bar_grade else 0)
    values = PierValues(
        fields=fields,
        direction=direction,
        shape=pier.shape,
        width=width,
        depth=depth,
        wall=pier.wall_mm,
        height=field["height_mm"],
        fixed_top=fixed_top,
        given_span=field.get("shear_span_mm"),
        cover=pier.cover_mm,
        bar_diameter=d_b,
        own_bar_diameter=d_b,
        corner_bar_diameter=field.get("corner_bar_diameter_mm", d_b),
        side_bar_diameter=field.get("side_bar_diameter_mm", d_b) if pier.bars_per_side_between else d_b,
        bar_count=field.get("bar_count", 0),
        bars_per_end_face=field.get("bars_per_end_face", 0),
        bars_per_side_between=field.get("bars_per_side_between", 0),
        bar_rows=field["bar_rows"],
        row_spacing=field["row_spacing_mm"] if field["bar_rows"] > 1 else 0.0,
        inner_row_share=field.get("inner_row_fraction", 1.0) if field["bar_rows"] > 1 else 1.0,
        fy=fy,
        least_fy=field["fy_mpa"],
        fu=max(field["fu_mpa"], fy),
        hoops=_hoops(field),
        defects=_defects(fields),
        fc=pier.fc_mpa,
        column_height=column_height,
        own_weight=own_weight,
        axial_load=axial_load,
        deck_weight=deck_weight,
        seismic_weight=_scaled(pier.seismic_weight_kn, 1000)
        if deck_weight is None
        else deck_weight + own_weight / 2,
        springs=Springs(
            sway=field.get("base_sway_kn_per_m"),
            rotation=_scaled(field.get("base_rotation_knm_per_rad"), 1e6),
            footing_depth=field.get("footing_depth_mm", 0.0),
            bearings=field.get("bearing_stiffness_kn_per_m"),
        ),
        footing_moment=_scaled(field.get("footing_moment_knm"), 1e6),
    )
    return _turned(values) if direction == "across" else values


def _across(pier: Pier, field: dict[str, Any], deck_load_kn: float) -> dict[str, Any]:
    """The fields that differ in the other direction. A given shear span keeps its share of the height."""
    changed = {along: field[across] for along, across in Pier.transverse_forms().items() if across in field}
    if "deck_weight_kn" in field:
        changed.setdefault("deck_weight_kn", deck_load_kn)
    if pier.shear_span_mm:
        share = pier.shear_span_mm / pier.height_mm
        changed["shear_span_mm"] = (
            None if pier.fixity_across else share * changed.get("height_mm", pier.height_mm)
        )
    return changed


def _turned(pier: PierValues) -> PierValues:
    hoops = pier.hoops
    if hoops:
        hoops = replace(hoops, legs=hoops.legs_across, legs_across=hoops.legs)
    turned = replace(pier, width=pier.depth, depth=pier.width, hoops=hoops)
    if not pier.shape.endswith("rectangular"):
        return turned
    return replace(
        turned,
        bar_diameter=pier.side_bar_diameter,
        own_bar_diameter=pier.side_bar_diameter,
        side_bar_diameter=pier.bar_diameter,
        bars_per_end_face=pier.bars_per_side_between + 2,
        bars_per_side_between=pier.bars_per_end_face - 2,
    )


def _hoops(field: dict[str, Any]) -> Hoops | None:
    if "hoop_spacing_mm" not in field:
        return None
    return Hoops(
        diameter=field["hoop_diameter_mm"],
        spacing=field["hoop_spacing_mm"],
        fyt=field["fyt_mpa"],
        legs=field["hoop_legs"],
        legs_across=field["hoop_legs_across"],
        spiral=field.get("hoop_type") == "spiral",
    )


def _defects(pier: Pier) -> Defects:
    named_plain = has_plain_bars(pier)
    of_bars = Defects(
        plain_bars=pier.bar_surface == "plain" if pier.bar_surface else named_plain,
        lap=pier.lap_length_mm,
        bar_loss=pier.bar_loss_percent or 0.0,
    )
    if pier.hoop_spacing_mm is None:
        return of_bars
    return replace(
        of_bars,
        hoop_closure=pier.hoop_closure or "anchored",
        hoop_loss=pier.hoop_loss_percent or 0.0,
        upper_spacing=pier.upper_hoop_spacing_mm,
        upper_height=pier.upper_hoop_height_mm or 0.0,
    )


def _area(shape: str, width: float, depth: float, wall: float | None) -> float:
    def solid(b: float, h: float) -> float:
        corners = 0.0 if shape.endswith("rectangular") else (1 - math.pi / 4) * min(b, h) ** 2
        return b * h - corners

    return solid(width, depth) - (solid(width - 2 * wall, depth - 2 * wall) if wall else 0.0)


def _scaled(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor
