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
    shape: str
    width: float
    depth: float
    height: float
    cover: float
    bar_diameter: float
    corner_bar_diameter: float
    bar_count: int
    bars_per_end_face: int
    bars_per_side_between: int
    fy: float
    fu: float
    hoops: Hoops | None
    fc: float
    axial_load: float

    @property
    def hoop_diameter(self) -> float:
        return self.hoops.diameter if self.hoops else 0.0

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
    rectangular = pier.shape == "rectangular"
    usual: dict[str, Any] = {}
    if pier.shear_span_mm is None:
        usual["fixity"] = "cantilever"
    if rectangular:
        usual |= {"corner_bar_diameter_mm": known["bar_diameter_mm"], "bars_per_side_between": 0}
    if pier.hoop_spacing_mm is not None:
        usual |= {"hoop_legs": 2.0} | ({"hoop_legs_across": 2.0} if rectangular else {})
        usual |= {} if rectangular else {"hoop_type": "hoops"}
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
