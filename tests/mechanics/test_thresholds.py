"""No threshold makes a jump that favours the worse pier, in two directions, with springs and defects."""

import random
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from mechanics import assess
from tests.real_piers import SPRINGS, real_piers

FAMILIES = {
    "jra": [{"spectrum": "jra_ground1", "zone": "C"}, {"spectrum": "jra_ground3", "zone": "B1"}],
    "eurocode": [
        {"spectrum": "ec8_type1_c", "ground_acceleration_g": 0.25},
        {"spectrum": "ec8_type2_e", "ground_acceleration_g": 0.4},
    ],
    "asce": [{"spectrum": "asce", "sds_g": 1.0, "sd1_g": 0.5}],
    "table": [{"spectrum": [[0.05, 400], [0.3, 1100], [0.6, 1100], [1.2, 450], [2, 120], [6, 10]]}],
}
DEMAND_FIELDS = {"ductility_demand", "zone_factor", *SPRINGS} | {
    field for sites in FAMILIES.values() for site in sites for field in site
}
# Each takes a pier and a share of the way from better to worse.
WORSE = {
    "heavier deck": lambda pier, x: dict.fromkeys(
        ["deck_weight_kn", "deck_weight_across_kn"], 2.5 * x * pier["deck_load_kn"]
    ),
    "wider hoops": lambda pier, x: {"hoop_spacing_mm": 75 + 325 * x},
    "corroded bars": lambda pier, x: {"bar_loss_percent": 30 * x},
    "corroded hoops": lambda pier, x: {"hoop_loss_percent": 40 * x},
    "shorter lap": lambda pier, x: {"lap_length_mm": 1590 - 1200 * x},
    "more bars cut off": lambda pier, x: {
        "cutoff_height_mm": 0.55 * pier["height_mm"],
        "cutoff_fraction": 0.02 + 0.7 * x,
    },
    "wider hoops from lower down": lambda pier, x: {
        "upper_hoop_spacing_mm": 450,
        "upper_hoop_height_mm": (0.9 - 0.85 * x) * pier["height_mm"],
    },
}
JUMP = 1.005


@cache
def piers_under(family, count=6):
    chance, piers = random.Random(family), []
    for pier in real_piers(count, seed=family, with_defects=True):
        pier = {field: value for field, value in pier.items() if field not in DEMAND_FIELDS}
        pier |= chance.choice(FAMILIES[family]) | chance.choice([{}, SPRINGS])
        piers.append(pier | chance.choice([{}, {}, {"bearing_stiffness_kn_per_m": 3 * pier["deck_load_kn"]}]))
    return piers


def merits(pier):
    result = assess(pier, verdict_only=True)
    assert {case["direction"] for case in result["cases"]} == {"along", "across"}
    return np.array([result["capacity_to_demand"], result["spectrum_factor"]])


def greatest_jump(pier_at, steps=12):
    """The most that the ratio or the spectrum factor rises over no distance. Rises are halved to find it."""
    merit = cache(lambda x: merits(pier_at(x)))

    def rise(low, high):
        return (merit(high) / merit(low)).max()

    greatest = 0.0
    for low, high in pairwise(np.linspace(0, 1, steps + 1).tolist()):
        while rise(low, high) > JUMP and high - low > 1e-5:
            middle = (low + high) / 2
            low, high = max((low, middle), (middle, high), key=lambda half: rise(*half))
        greatest = max(greatest, rise(low, high))
    return greatest


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("change", WORSE)
def test_no_jump_favours_the_worse_pier(family, change):
    for pier in piers_under(family):
        assert greatest_jump(lambda x, pier=pier: pier | WORSE[change](pier, x)) <= JUMP, pier


@pytest.mark.parametrize("family", FAMILIES)
def test_more_seismic_weight_never_helps(family):
    for pier in piers_under(family):
        found = [merits(pier | WORSE["heavier deck"](pier, x)) for x in np.linspace(0, 1, 16)]
        assert all((heavier <= 1.001 * lighter).all() for lighter, heavier in pairwise(found)), pier


@pytest.mark.parametrize("family", FAMILIES)
def test_springs_act_gradually_from_rigid_on(family):
    def on_springs(pier, softness):
        sway = 10 ** (10 - 4.5 * softness)
        return pier | {"base_sway_kn_per_m": sway, "base_rotation_knm_per_rad": 100 * sway}

    for pier in piers_under(family):
        pier = {field: value for field, value in pier.items() if field not in SPRINGS}
        assert merits(on_springs(pier, 0)) == pytest.approx(merits(pier), rel=0.002), pier
        assert greatest_jump(lambda x, pier=pier: on_springs(pier, x), steps=6) <= JUMP, pier


@pytest.mark.parametrize("family", FAMILIES)
def test_a_better_pier_never_loses_its_design(family):
    """Across the loss from which anchors bypass the bars, and the lap below which it must be clamped."""
    designed = 0
    for pier in piers_under(family, 3):
        lap = 40 * assess(pier, verdict_only=True)["defaults"]["bar_diameter_mm"]
        for field, better, worse in (("bar_loss_percent", 9.9, 10), ("lap_length_mm", lap + 1, lap - 1)):
            held, needed = (assess(pier | {field: value}) for value in (better, worse))
            if needed["retrofit_choice"]:
                designed += 1
                assert held["verdict"] == "pass" or held["retrofit_choice"], (pier, field)
    assert designed


def test_the_finder_sees_a_step_and_passes_over_a_slope():
    [pier] = piers_under("asce", 1)
    assert greatest_jump(lambda x: pier | {"zone_factor": 1 if x < 0.37 else 0.9}) > 1.05
    assert greatest_jump(lambda x: pier | {"zone_factor": 1 - 0.3 * x}) <= JUMP
