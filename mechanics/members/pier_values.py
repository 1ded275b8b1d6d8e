"""A pier in N, mm and MPa, with its names looked up and its defaults filled in."""

from dataclasses import dataclass
from typing import Any

from mechanics.members import bars
from mechanics.members.pier import Pier

STAND_INS: bars.StandIns = {
    "bar_diameter_mm": ("bar_size", bars.diameter_of),
    "fy_mpa": ("bar_grade", bars.strength_of),
    "hoop_diameter_mm": ("hoop_size", bars.diameter_of),
    "fyt_mpa": ("hoop_grade", bars.strength_of),
}


@dataclass(frozen=True)
class Hoops:
    diameter: float
    spacing: float
    fyt: float
    legs: float
    legs_across: float
    spiral: bool


@dataclass(frozen=True)
class PierValues:
    fields: Pier  # with the defaults filled in, in the user's units
    shape: str
    width: float
    depth: float
    wall: float | None
    height: float
    cover: float
    bar_diameter: float
    corner_bar_diameter: float
    bar_count: int
    bars_per_end_face: int
    bars_per_side_between: int
    bar_rows: int
    row_spacing: float
    fy: float
    fu: float
    hoops: Hoops | None
    fc: float
    axial_load: float

    @property
    def hoop_diameter(self) -> float:
        return self.hoops.diameter if self.hoops else 0.0

    @property
    def row_offsets(self) -> list[float]:
        return [row * self.row_spacing for row in range(self.bar_rows)]

    @property
    def bar_inset(self) -> float:
        """From the concrete's face to the main bars' surface."""
        return self.cover + self.hoop_diameter


def defaults(pier: Pier) -> dict[str, Any]:
    """The value used for each field that matters to this pier and was left out."""
    given = pier.given()
    found = bars.looked_up(given, STAND_INS)
    known = found | given
    found["fu_mpa"] = round(1.35 * known["fy_mpa"], 6)
    rectangular, d_b = pier.shape.endswith("rectangular"), known["bar_diameter_mm"]
    usual: dict[str, Any] = {"bar_rows": 1}
    if pier.shear_span_mm is None:
        usual["fixity"] = "cantilever"
    if rectangular:
        usual |= {"corner_bar_diameter_mm": d_b, "bars_per_side_between": 0}
    if (rows := pier.bar_rows or 1) > 1 and pier.wall_mm:  # the last row lies at the inner face
        inset = pier.cover_mm + known.get("hoop_diameter_mm", 0)
        usual["row_spacing_mm"] = round((pier.wall_mm - 2 * inset - d_b) / (rows - 1), 6)
    elif rows > 1:
        usual["row_spacing_mm"] = round(2.5 * d_b, 6)
    if pier.hoop_spacing_mm is not None:
        usual["hoop_legs"] = 2.0
        usual |= {"hoop_type": "hoops"} if pier.shape.endswith("circular") else {"hoop_legs_across": 2.0}
    if pier.seismic_weight_kn:
        usual["zone_factor"] = 1.0
    if pier.cfrp_plies is not None:
        usual["cfrp_ply_mm"] = bars.PLIES_MM[0]
    return {field: value for field, value in (found | usual).items() if field not in given}


def resolve(pier: Pier) -> PierValues:
    field = pier.given() | defaults(pier)
    hoops = None
    if "hoop_spacing_mm" in field:
        hoops = Hoops(
            diameter=field["hoop_diameter_mm"],
            spacing=field["hoop_spacing_mm"],
            fyt=field["fyt_mpa"],
            legs=field["hoop_legs"],
            legs_across=field.get("hoop_legs_across", 2.0),
            spiral=field.get("hoop_type") == "spiral",
        )
    return PierValues(
        fields=pier.model_copy(update=field),
        wall=pier.wall_mm,
        bar_rows=field["bar_rows"],
        row_spacing=field["row_spacing_mm"] if field["bar_rows"] > 1 else 0.0,
        shape=pier.shape,
        width=field.get("width_mm") or field["diameter_mm"],
        depth=field.get("depth_mm") or field["diameter_mm"],
        height=pier.height_mm,
        cover=pier.cover_mm,
        bar_diameter=field["bar_diameter_mm"],
        corner_bar_diameter=field.get("corner_bar_diameter_mm", field["bar_diameter_mm"]),
        bar_count=field.get("bar_count", 0),
        bars_per_end_face=field.get("bars_per_end_face", 0),
        bars_per_side_between=field.get("bars_per_side_between", 0),
        fy=field["fy_mpa"],
        fu=field["fu_mpa"],
        hoops=hoops,
        fc=pier.fc_mpa,
        axial_load=pier.axial_load_kn * 1000,
    )
