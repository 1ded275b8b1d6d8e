"""Invented piers in the proportions of real ones, old and new, from a seed."""

import math
import random

from mechanics import InvalidInput
from mechanics.members import parse_member

SITES = (
    {"spectrum": "jra_ground1", "zone": "C"},
    {"spectrum": "jra_ground2", "zone": "B1"},
    {"spectrum": "jra_type2_ground3", "zone_factor": 0.7},
    {"spectrum": "ec8_type1_c", "ground_acceleration_g": 0.25},
    {"spectrum": "ec8_type2_b", "ground_acceleration_g": 0.3},
    {"spectrum": "asce", "sds_g": 1.0, "sd1_g": 0.5},
    {"spectrum": [[0.1, 500], [0.5, 1100], [2, 150]]},
)
SPRINGS = {"base_sway_kn_per_m": 2e6, "base_rotation_knm_per_rad": 4e7, "footing_depth_mm": 1500}
DEFECTS = {
    "bar_surface": "plain",
    "lap_length_mm": 900,
    "bar_loss_percent": 8,
    "hoop_closure": "lapped",
    "hoop_loss_percent": 15,
    "upper_hoop_spacing_mm": 400,
    "upper_hoop_height_mm": 2500,
}


def real_piers(count, seed=1, with_defects=False):
    chance = random.Random(seed)
    while count:
        pier = _section(chance) | _hoops(chance) | _demand(chance) | {"name": f"P{count}", "kind": "pier"}
        if chance.random() < 0.25:
            pier |= {
                "cutoff_height_mm": round(pier["height_mm"] * chance.uniform(0.4, 0.8), -2),
                "cutoff_fraction": 0.4,
            }
        if with_defects:
            pier |= {field: value for field, value in DEFECTS.items() if chance.random() < 0.25}
            if "upper_hoop_spacing_mm" in pier or "upper_hoop_height_mm" in pier:
                pier |= {field: value for field, value in DEFECTS.items() if field.startswith("upper")}
        try:
            parse_member(pier)
        except InvalidInput:
            continue
        count -= 1
        yield pier


def _section(chance):
    form = chance.choice(["block", "wall", "round", "oval", "railway", "box"])
    depth = chance.randrange(800, 1200, 100) if form == "railway" else chance.randrange(1400, 3000, 100)
    width = round(depth * {"block": 1.3, "wall": 3.5, "oval": 2.6, "box": 1.6}.get(form, 1), -2)
    pitch, area = chance.choice([125, 150, 200]), width * depth
    pier = {"shape": "rectangular", "width_mm": width, "depth_mm": depth}
    if form == "round":
        pier = {"shape": "circular", "diameter_mm": depth}
    if form in ("round", "oval"):
        pier["bar_count"] = round((math.pi * (depth - 200) + 2 * (width - depth)) / pitch)
        pier["shape"], area = "oval" if form == "oval" else "circular", area - 0.215 * depth**2
    else:
        pier |= {
            "bars_per_end_face": round(width / pitch),
            "bars_per_side_between": round(depth / pitch / 1.5),
        }
    if form == "box":
        pier, area = pier | {"shape": "hollow_rectangular", "wall_mm": 450}, 900 * (width + depth - 900)
    return pier | {
        "height_mm": round(depth * chance.uniform(*((5, 8) if form == "railway" else (2, 6.5))), -2),
        "fixity": "fixed_fixed" if form == "railway" else "cantilever",
        "cover_mm": chance.choice([50, 70, 100]),
        "bar_size": chance.choice(["D25", "D29", "D32", "D35"]),
        **chance.choice([{"fy_mpa": 295}, {"fy_mpa": 380}, {"bar_grade": "SD345"}]),
        "fc_mpa": chance.choice([21, 24, 27, 30]),
        "deck_load_kn": round(area * chance.uniform(*((1, 3) if form == "railway" else (0.3, 1.4))) / 1000),
    }


def _hoops(chance):
    legs = chance.choice([2, 2, 4, 6])
    return {
        "hoop_size": chance.choice(["D13", "D16", "D19"]),
        "hoop_spacing_mm": chance.choice([100, 150, 200, 300]),
        "fyt_mpa": 295,
        "hoop_legs": legs,
        "hoop_legs_across": min(legs, 4),
    }


def _demand(chance):
    kind = chance.random()
    if kind < 0.3:
        return {} if kind < 0.2 else {"ductility_demand": round(chance.uniform(0.5, 3), 1)}
    performance = {"performance": chance.choice(["repairable", "no_collapse"])}
    return chance.choice(SITES) | performance | (SPRINGS if chance.random() < 0.3 else {})
