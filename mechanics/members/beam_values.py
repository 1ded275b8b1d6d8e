"""A beam in N, mm and MPa, with its names looked up and its defaults filled in."""

from dataclasses import dataclass, replace
from typing import Any

from mechanics.members.beam import Beam
from mechanics.members.beam_bars import FaceBars, bars_at, groups_at
from mechanics.members.beam_traits import FACES


def defaults(beam: Beam) -> dict[str, Any]:
    """The value used for each field that matters to this beam and was left out.

    Most are declared with their fields. Those here follow from how the bars lie together.
    """
    given, usual = beam.given(), beam.declared_defaults()
    usual |= _of_rows(usual | given)
    if beam.clear_span_mm and beam.depth_mm and beam.bottom_bar_count:
        inset = bars_at("bottom", usual | given).inset
        usual["bar_side_distance_mm"] = round(beam.depth_mm - beam.effective_depth_mm - inset, 1)
    return {field: value for field, value in usual.items() if field not in given}


def _of_rows(known: dict[str, Any]) -> dict[str, Any]:
    usual, in_two_rows = {}, []
    for face in FACES:
        if f"{face}_bar_count" not in known:
            continue
        if f"{face}_inner_bar_count" in known and f"{face}_inner_bar_diameter_mm" not in known:
            usual[f"{face}_inner_bar_diameter_mm"] = known[f"{face}_bar_diameter_mm"]
        groups = groups_at(face, usual | known)
        usual[f"{face}_bar_area_mm2"] = round(sum(group.area for group in groups.values()), 2)
        if "inner_bar" in groups:
            in_two_rows += [group.diameter for group in groups.values()]
    if in_two_rows:
        usual["row_spacing_mm"] = round(2.5 * max(in_two_rows), 6)
    return usual


@dataclass(frozen=True)
class BeamStirrups:
    area: float
    legs: int
    spacing: float
    modulus: float
    steel: bool
    fyt: float | None
    straight_strength: float | None
    bend_strength: float | None
    bend_ratio: float


@dataclass(frozen=True)
class BeamValues:
    """What every beam has. `fields` has the rest, with the defaults filled in and in the user's units.

    The effective depth and the bars' area are those of `face`, which is in tension.
    """

    fields: Beam
    width: float
    effective_depth: float
    fc: float
    bar_area: float
    bar_modulus: float
    steel_bars: bool
    stirrups: BeamStirrups | None
    axial_load: float
    bottom: FaceBars
    top: FaceBars
    face: str = "bottom"
    steel_left: float = 1.0  # the share of the main bars' area that corrosion leaves
    strength_left: float = 1.0

    @property
    def all_steel(self) -> bool:
        return self.steel_bars and (self.stirrups is None or self.stirrups.steel)

    @property
    def depth(self) -> float:
        """A guess where none is given, which serves only where it hardly matters."""
        return self.fields.depth_mm or 1.1 * self.fields.effective_depth_mm

    @property
    def outer_row(self) -> float:
        """From the bottom face to the centres of the outer row. The top bars lie as far from theirs."""
        return self.depth - self.fields.effective_depth_mm - self.bottom.inset

    def depth_to(self, face: str) -> float:
        """From the opposite face to the centroid of these bars."""
        if face == "top" and self.top.outer:
            return self.fields.effective_depth_mm + self.bottom.inset - self.top.inset
        return self.fields.effective_depth_mm

    def facing(self, face: str) -> "BeamValues":
        area = (self.top if face == "top" else self.bottom).area * self.steel_left
        return replace(self, face=face, effective_depth=self.depth_to(face), bar_area=area)


def resolve(beam: Beam) -> BeamValues:
    fields = beam.model_copy(update=defaults(beam))
    field, stirrups = fields.given(), None
    if fields.stirrup_spacing_mm:
        stirrups = BeamStirrups(
            area=field["stirrup_area_mm2"],
            legs=field["stirrup_legs"],
            spacing=fields.stirrup_spacing_mm,
            modulus=field["stirrup_modulus_mpa"],
            steel=fields.stirrup_material == "steel",
            fyt=fields.fyt_mpa,
            straight_strength=fields.stirrup_strength_mpa,
            bend_strength=fields.stirrup_bend_strength_mpa,
            bend_ratio=field.get("stirrup_bend_ratio", 0.0),
        )
    return BeamValues(
        fields=fields,
        width=beam.width_mm,
        effective_depth=beam.effective_depth_mm,
        fc=beam.fc_mpa,
        bar_area=field["bottom_bar_area_mm2"],
        bar_modulus=field["bar_modulus_mpa"],
        steel_bars=fields.bar_material == "steel",
        stirrups=stirrups,
        axial_load=field["axial_load_kn"] * 1000,
        bottom=bars_at("bottom", field),
        top=bars_at("top", field),
    )
