"""Writes down the values of a pier that differ from its inputs: once it is turned, and its own weight."""

from mechanics.equations import Record, equation, headings
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues
from mechanics.registry.beams import HAGIO
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

SPECS = {field: spec for field, spec in Pier.specs().items() if spec.symbol}


@equation("f_y", "MPa", "Real strength of bars known by their grade", HAGIO.cite("section 3.2"))
def real_strength(f_g: float) -> float:
    return f_g + 49


@equation("W_P", "N", "Own weight", STATICS)
def own_weight(A_g: float, H_p: float) -> float:
    return 24.5 * A_g * H_p / 10**6


@equation("P", "N", "Axial load at the base", STATICS)
def axial_load(P_d: float, W_P: float) -> float:
    return P_d + W_P


@equation("W", "N", "Seismic weight", DEMAND.cite())
def seismic_weight(W_U: float, W_P: float) -> float:
    return W_U + W_P / 2


def take_as_given(pier: PierValues, record: Record) -> None:
    fields = {field: value for field, value in pier.fields.given().items() if field in SPECS}
    record.take_as_given(
        {
            SPECS[field].symbol: value * (1000 if SPECS[field].unit == "kN" else 1)
            for field, value in fields.items()
        }
    )


def restate(pier: PierValues, record: Record) -> None:
    if pier.fy != pier.least_fy:
        record(
            real_strength, record.restate("f_g", pier.least_fy, "MPa", "Lower-bound strength of the grade")
        )
    values = {"depth_mm": pier.depth, "height_mm": pier.height, "fy_mpa": pier.fy, "fu_mpa": pier.fu}
    values |= {"fc_mpa": pier.fc, "bar_diameter_mm": pier.bar_diameter, "cover_mm": pier.cover}
    if pier.wall:
        values["wall_mm"] = pier.wall
    if not pier.shape.endswith("circular"):
        values["width_mm"] = pier.width
    if pier.shape.endswith("rectangular"):
        values |= {
            "bars_per_end_face": pier.bars_per_end_face,
            "bars_per_side_between": pier.bars_per_side_between,
        }
        values["corner_bar_diameter_mm"] = pier.corner_bar_diameter
    else:
        values["bar_count"] = pier.bar_count
    if pier.given_span:
        values["shear_span_mm"] = pier.given_span
    if hoops := pier.hoops:
        values |= {"hoop_diameter_mm": hoops.diameter, "hoop_spacing_mm": hoops.spacing, "fyt_mpa": hoops.fyt}
        values |= {"hoop_legs": hoops.legs, "hoop_legs_across": hoops.legs_across}
    for field, value in values.items():
        record.restate(SPECS[field].symbol, value, SPECS[field].unit, SPECS[field].label)


def write_down_loads(pier: PierValues, A_g: float, record: Record) -> None:
    deck_load = pier.fields.deck_load_kn
    if deck_load is not None or pier.deck_weight is not None:
        record.begin(headings.LOADS)
        W_P = record(own_weight, A_g, record.restate("H_p", pier.column_height, "mm", "Height of the column"))
        if deck_load is not None:
            record(axial_load, deck_load * 1000, W_P)
        if pier.deck_weight is not None:
            record(seismic_weight, record.restate("W_U", pier.deck_weight, "N", "Deck weight"), W_P)
    if deck_load is None:
        record.restate("P", pier.axial_load, "N", "Axial load")
    if pier.deck_weight is None and pier.seismic_weight:
        record.restate("W", pier.seismic_weight, "N", "Seismic weight")
