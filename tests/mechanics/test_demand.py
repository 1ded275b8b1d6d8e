import math

import pytest
from hypothesis import assume, given
from pytest import approx

from mechanics import assess
from mechanics.earthquakes.presets import JRA
from tests.members import circle, rectangle, shaken_piers, step

G = 980.665


def tall(**changes):
    return rectangle(height_mm=9000, **changes)


def checks(result):
    return {check["name"]: check for check in result["checks"]}


@pytest.mark.parametrize("preset", JRA.values())
def test_each_branch_of_a_preset_meets_its_plateau(preset):
    assert preset.rising * preset.plateau_from**preset.rising_power == approx(preset.plateau, rel=0.003)
    assert preset.falling / preset.plateau_to**preset.falling_power == approx(preset.plateau, rel=0.003)


@pytest.mark.parametrize(
    ("weight", "spectrum", "plateau_end", "acceleration"),
    [
        (20, "jra_type2_ground1", 0.7, lambda period: 2.0 * G),
        (500, "jra_type2_ground2", 1.2, lambda period: 1.75 * G),
        (1500, "jra_type2_ground1", 0.7, lambda period: 1.24 * G / period ** (4 / 3)),
        (1500, "jra_type1_ground1", 0.6, lambda period: 0.996 * G / period ** (2 / 3)),
        (1500, [[0.5, 900], [1.5, 300]], 0.5, lambda period: 900 - 600 * (period - 0.5)),
        (1500, "0.1 800; 0.5 400", 0.125, lambda period: 400),
        (700, "0.1 1200; 1.4 1200; 3 400", 1.4, lambda period: 1200),
    ],
)
def test_period_and_demand_match_a_hand_calculation(weight, spectrum, plateau_end, acceleration):
    result = assess(tall(seismic_weight_kn=weight, spectrum=spectrum, zone_factor=0.85))
    force, delta_y = result["flexure"]["nominal"]["force_kn"], result["yield_displacement_mm"]
    period = 2 * math.pi * (weight * delta_y / 9806.65 / force) ** 0.5
    ratio = 0.85 * acceleration(period) / 980.665 * weight / force
    ductility = ratio if ratio <= 1 else max((ratio**2 + 1) / 2, 1 + (ratio - 1) * plateau_end / period)
    demand = result["demand"]
    assert (demand["period_s"], demand["ductility"]) == approx((period, ductility), rel=1e-4)
    assert demand["required_displacement_mm"] == approx(ductility * delta_y, rel=1e-4)
    assert demand["residual_displacement_mm"] == approx(max(0.6 * (ductility - 1) * delta_y, 0), rel=1e-3)


@pytest.mark.parametrize(
    ("spectrum", "peak"),
    [("jra_type2_ground3", approx(1.5 * G, rel=1e-5)), ([[0, 500], [0.6, 1200], [2, 300]], 1200)],
)
def test_a_pier_that_yields_on_the_rising_branch_takes_the_peak(spectrum, peak):
    demand = assess(rectangle(height_mm=3000, seismic_weight_kn=3000, spectrum=spectrum))["demand"]
    assert (demand["period_s"] < 0.5, demand["acceleration_cm_s2"]) == (True, peak)


@pytest.mark.parametrize(
    ("pier", "factor", "share"),
    [
        (circle(height_mm=7000), 1.5, 1 / 1.5),
        (tall(), 1.5 + 1.3 * 1500 / 32_400, 1 / (1.5 + 7.2 * 1500 / 32_400)),
    ],
)
def test_the_allowable_displacement_divides_only_the_plastic_part(pier, factor, share):
    result = assess(pier)
    delta_y, delta_u = result["yield_displacement_mm"], result["ultimate_displacement_mm"]
    factored = delta_y + (delta_u - delta_y) / factor
    expected = delta_y + share * (result["best_estimate"]["ultimate_displacement_mm"] - delta_y)
    assert next(s["value"] for s in result["steps"] if s["symbol"] == "delta_a") == approx(factored, rel=1e-4)
    assert result["allowable_displacement_mm"] == approx(min(factored, expected), rel=1e-4)


def test_the_residual_displacement_alone_can_fail_a_pier():
    result = assess(tall(hoop_legs=4, hoop_legs_across=4, hoop_spacing_mm=100, ductility_demand=3.2))
    assert [name for name, check in checks(result).items() if not check["holds"]] == ["residual_displacement"]
    assert (result["verdict"], result["retrofit"]["limit"]) == ("fail", "flexural_strength")


def test_a_pier_that_fails_in_shear_passes_only_a_demand_below_its_strength_and_is_warned_of():
    low, high = (assess(rectangle(height_mm=2000, ductility_demand=mu)) for mu in (0.1, 0.9))
    assert (low["failure_mode"], low["verdict"], high["verdict"]) == ("shear", "pass", "fail")
    assert "little warning" in " ".join(low["warnings"])


@given(shaken_piers())
def test_the_verdict_agrees_with_the_one_ratio_and_no_pass_asks_more_than_is_allowed(pier):
    result = assess(pier | {"cfrp_plies": 0})
    assume(result["verdict"] != "error")
    assert (result["verdict"] == "pass") == (result["capacity_to_demand"] >= 1)
    assert result["allowable_displacement_mm"] <= result["ultimate_displacement_mm"]
    assert sum(result["best_estimate"]["probabilities"].values()) == approx(1, abs=1e-5)
    assert min(result["best_estimate"]["probabilities"].values()) >= 0
    if result["verdict"] == "pass" and result["demand"]:
        assert result["demand"]["required_displacement_mm"] <= result["allowable_displacement_mm"]
    elif result["verdict"] == "pass":
        assert result["failure_mode"] == "flexure"


def test_a_cut_off_is_checked_a_development_length_lower_with_the_bars_that_remain():
    result = assess(tall(cutoff_height_mm=4000, cutoff_fraction=0.5))
    thinned = assess(tall(bar_diameter_mm=32 / 2**0.5, cover_mm=51 + (32 - 32 / 2**0.5) / 2))
    cutoff = result["cutoff"]
    assert cutoff["effective_height_mm"] == 4000 - 35 * 32
    assert cutoff["yield_force_kn"] == approx(
        thinned["flexure"]["first_yield"]["moment_knm"] / 6.12, rel=1e-3
    )
    assert cutoff["shear_strength_kn"] == approx(thinned["methods"]["jsce"]["shear_strength_kn"], rel=1e-3)
    assert (cutoff["governs"], result["verdict"], result["governing_limit"]) == (True, "fail", "bar_cutoff")
    assert result["best_estimate"]["probabilities"]["flexure"] == 0


def test_a_cut_off_that_is_high_enough_changes_nothing():
    result = assess(tall(cutoff_height_mm=7000, cutoff_fraction=0.5))
    assert (result["cutoff"]["governs"], result["verdict"]) == (False, "pass")
    assert result["allowable_displacement_mm"] == assess(tall())["allowable_displacement_mm"]


def test_bars_that_stop_in_the_upper_half_of_a_fixed_pier_leave_its_top_end_weak():
    result = assess(
        rectangle(height_mm=18_000, fixity="fixed_fixed", cutoff_height_mm=10_000, cutoff_fraction=0.3)
    )
    assert (step(result, "a_c"), result["verdict"]) == (9000, "fail")


def test_the_best_estimate_matches_a_hand_calculation():
    result = assess(rectangle())
    methods, best = result["methods"], result["best_estimate"]
    ratio = result["flexure"]["peak_force_kn"] / methods["sezen_moehle"]["shear_strength_kn"]
    assert best["probabilities"]["flexure"] == approx(1 / (1 + (ratio / 0.86) ** 7.116), rel=1e-3)
    peaks = methods["kowalsky_priestley"]["peak_force_kn"] * methods["sezen_moehle"]["peak_force_kn"]
    assert best["peak_force_kn"] == approx(1.131 * peaks**0.5, rel=1e-4)
    assert best["outside_tests"] == ["depth in mm of 1200 (tests: 152 to 915)"]
