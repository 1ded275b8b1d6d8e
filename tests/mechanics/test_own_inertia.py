"""The base shear against a separate modal analysis, with the column's mass spread over its height."""

import random

import pytest

from mechanics import assess
from tests.mechanics import modal

GROUND_G = 0.01  # so weak that every pier stays elastic
EUROCODE = {  # the soil factor and the three corner periods
    "ec8_type1_a": (1.0, 0.15, 0.4, 2.0),
    "ec8_type1_c": (1.15, 0.2, 0.6, 2.0),
    "ec8_type1_d": (1.35, 0.2, 0.8, 2.0),
    "ec8_type2_b": (1.35, 0.05, 0.25, 1.2),
}
KINDS = ("tall", "hollow", "sliding", "rubber", "portal")


def eurocode(name):
    soil, start, end, last = EUROCODE[name]
    return lambda T: GROUND_G * soil * min(1 + 1.5 * T / start, 2.5, 2.5 * end / T, 2.5 * end * last / T**2)


def pier_of(kind, chance):
    depth = chance.randrange(1000, 1600, 100) if kind == "portal" else chance.randrange(2000, 4500, 100)
    slenderness = chance.uniform(6, 11) if kind == "tall" else chance.uniform(2.5, 8)
    load = round(depth**2 * chance.uniform(0.1, 1.2) / 1000)
    pier = {"name": kind, "kind": "pier", "shape": "rectangular", "width_mm": depth, "depth_mm": depth}
    pier |= {"height_mm": round(depth * slenderness, -2), "cover_mm": 70, "fc_mpa": 27, "fy_mpa": 345}
    pier |= {"bar_size": "D32", "bars_per_end_face": depth // 150, "bars_per_side_between": depth // 200}
    pier |= {"hoop_size": "D16", "hoop_spacing_mm": chance.choice([100, 300]), "fyt_mpa": 345}
    pier |= {"hoop_legs": chance.choice([2, 8]), "deck_load_kn": load, "directions": "one"}
    pier |= {"spectrum": chance.choice(list(EUROCODE)), "ground_acceleration_g": GROUND_G}
    if kind == "hollow" or (kind != "portal" and chance.random() < 0.3):
        pier |= {"shape": "hollow_rectangular", "wall_mm": 500}
    if kind == "sliding":
        pier["deck_weight_kn"] = chance.choice([0, 0.1 * load])
    if kind == "rubber" or (kind == "portal" and chance.random() < 0.3):
        pier["bearing_stiffness_kn_per_m"] = max(round(load * 10 ** chance.uniform(-0.3, 1.5)), 100)
    if kind == "portal":
        pier["fixity"] = "fixed_fixed"
    if chance.random() < 0.4:
        pier["base_sway_kn_per_m"] = round(10 ** chance.uniform(5, 6.7))
        pier["base_rotation_knm_per_rad"] = round(10 ** chance.uniform(6.7, 8.3))
    return pier


def over_modal(pier):
    result = assess(pier, verdict_only=True)
    demand, rocking = result["demand"], pier.get("base_rotation_knm_per_rad")
    assert demand["ductility"] < 1
    expected = modal.base_shear(
        height=pier["height_mm"],
        stiffness=1e3 * demand["yield_force_kn"] / demand["yield_displacement_mm"],
        column_weight=1e3 * result["loads"]["own_weight_kn"],
        deck_weight=1e3 * pier.get("deck_weight_kn", pier["deck_load_kn"]),
        fixed_top="fixity" in pier,
        springs=(
            pier.get("base_sway_kn_per_m"),
            rocking and 1e6 * rocking,
            pier.get("bearing_stiffness_kn_per_m"),
        ),
        spectrum=eurocode(pier["spectrum"]),
    )
    return 1e3 * demand["base_shear_kn"] / expected


@pytest.mark.parametrize("kind", KINDS)
def test_the_base_shear_is_never_two_per_cent_below_the_modal_one(kind):
    chance = random.Random(kind)
    ratios = sorted(over_modal(pier_of(kind, chance)) for _ in range(150))
    assert ratios[0] >= 0.98
    assert ratios[len(ratios) // 2] < 1.5  # and it is not safe merely by being huge
