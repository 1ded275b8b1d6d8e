"""Springs, spectra and defects against hand calculations and a separate implementation."""

import math

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from mechanics.members.spectra import inherit
from mechanics.piers.capacity import axial_failure
from mechanics.piers.demand import spectral, springs
from tests.members import circle, codes, rectangle, step

LAPPED = circle(
    diameter_mm=2000,
    height_mm=10_000,
    cover_mm=70.1,
    bar_diameter_mm=31.8,
    bar_count=48,
    fy_mpa=345,
    fu_mpa=None,
    hoop_diameter_mm=15.9,
    hoop_spacing_mm=150,
    fc_mpa=24,
    axial_load_kn=5000,
    lap_length_mm=636,
    cfrp_plies=0,
)


def tall(**changes):
    return rectangle(**{"height_mm": 9000, "cfrp_plies": 0} | changes)


@pytest.mark.parametrize(("bearings", "flexibility", "period"), [(None, 1.22, 0.761), (21_330, 3.90, 1.362)])
def test_springs_match_the_cross_check(bearings, flexibility, period):
    f_b = springs.bearings(bearings) if bearings else 0
    lam = springs.flexibility_ratio(
        57_220, 1, springs.sway(2.3e6), springs.rocking(10_000, 2000, 4.27e13), f_b
    )
    assert (lam, spectral.period(6.765e6, lam, 1, 57_220)) == approx((flexibility, period), rel=0.005)
    assert spectral.period(6.765e6, 1, 1, 57_220) == approx(0.690, rel=0.005)


def test_springs_lengthen_the_period_and_concentrate_the_plastic_demand():
    site = {"seismic_weight_kn": 600, "spectrum": "jra_type2_ground3"}
    soft = {
        "base_sway_kn_per_m": 2e5,
        "base_rotation_knm_per_rad": 5e6,
        "footing_depth_mm": 1000,
        "bearing_stiffness_kn_per_m": 1e4,
    }
    rigid, sprung = assess(tall(**site))["demand"], assess(tall(**site, **soft))
    asked, stiffness = sprung["demand"], 1000 * rigid["yield_force_kn"] / rigid["yield_displacement_mm"]
    lam, ratio = 1 + stiffness * (1 / 2e5 + 10**2 / 5e6 + 1 / 1e4), 1.5 * 600 / rigid["yield_force_kn"]
    assert asked["period_s"] == approx(rigid["period_s"] * lam**0.5, rel=1e-4)
    of_system = max((ratio**2 + 1) / 2, 1 + (ratio - 1) * 1.5 / asked["period_s"])
    assert asked["ductility"] == approx(1 + lam * (of_system - 1), rel=1e-4)
    assert asked["deck_displacement_mm"] == approx(
        (asked["ductility"] - 1 + lam) * rigid["yield_displacement_mm"], rel=1e-4
    )
    assert codes(sprung)["soft_springs"] == "caution"


def test_only_on_soft_springs_may_an_elastic_pier_stay_on_the_rising_branch():
    site = {"seismic_weight_kn": 60, "spectrum": "jra_type2_ground3"}
    result = assess(tall(**site, base_sway_kn_per_m=2e4, base_rotation_knm_per_rad=1e6))
    asked, whole_weight = result["demand"], 60 + result["loads"]["own_weight_kn"] / 2
    longest = asked["period_s"] * (whole_weight / 60) ** 0.5
    assert asked["acceleration_cm_s2"] == approx(980.665 * 2.38 * longest ** (2 / 3), rel=1e-4)
    one_spring = assess(tall(**site, base_sway_kn_per_m=2e4))["demand"]
    assert one_spring["acceleration_cm_s2"] == approx(980.665 * 1.5, rel=1e-4) != asked["acceleration_cm_s2"]


@pytest.mark.parametrize(("height", "weight"), [(3500, 2000), (9000, 1500), (12_000, 5000)])
def test_eurocode_8_matches_a_hand_calculation(height, weight):
    pier = tall(height_mm=height, seismic_weight_kn=weight, spectrum="ec8_type1_c", ground_acceleration_g=0.4)
    asked = assess(pier)["demand"]
    period = asked["period_s"]
    acceleration = 2.5 * 0.4 * 1.15 * min(1, 0.6 / period, 0.6 * 2 / period**2)
    ratio = acceleration * weight / asked["yield_force_kn"]
    elastic = acceleration * 9806.65 * (period / (2 * math.pi)) ** 2
    expected = elastic if period >= 0.6 else elastic * (1 + (ratio - 1) * 0.6 / period) / ratio
    assert (ratio > 1, asked["required_displacement_mm"]) == (True, approx(expected, rel=1e-4))


@pytest.mark.parametrize(("height", "weight"), [(3500, 2000), (9000, 1500)])
def test_asce_7_matches_its_iteration(height, weight):
    asked = assess(tall(height_mm=height, seismic_weight_kn=weight, spectrum="asce", sds_g=1.2, sd1_g=0.6))[
        "demand"
    ]
    period = asked["period_s"]
    ratio = ductility = min(1.2, 0.6 / period) * weight / asked["yield_force_kn"]
    for _ in range(200):
        ductility = ratio * max(1, (1 - 1 / ductility) * 1.25 * 0.5 / period + 1 / ductility)
    assert (ratio > 1, asked["ductility"]) == (True, approx(ductility, rel=1e-4))


def test_a_tables_displacement_never_falls_as_the_period_grows():
    asked = assess(tall(seismic_weight_kn=3500, spectrum=[[0.5, 1500], [1.5, 100]]))["demand"]
    summit = 2 / 3 * (0.5 + 1500 / 1400)
    held = (1500 - 1400 * (summit - 0.5)) * (summit / asked["period_s"]) ** 2
    assert (asked["period_s"] > summit, asked["acceleration_cm_s2"]) == (True, approx(held, rel=1e-4))


def test_a_pier_that_fails_in_shear_is_shaken_with_all_of_its_own_weight():
    result = assess(tall(height_mm=2000, axial_load_kn=None, deck_load_kn=1500, spectrum="jra_ground1"))
    assert (result["failure_mode"], result["demand"]["weight_kn"]) == ("shear", approx(1500 + 24.5 * 2.4))


def test_a_lap_matches_the_cross_check():
    result = assess(LAPPED)
    assert (step(result, "l_d"), step(result, "f_s"), step(result, "k_l")) == approx(
        (1101, 299, 0.5), rel=0.005
    )
    assert result["peak_force_kn"] < result["flexure"]["first_yield"]["force_kn"]
    assert step(assess(LAPPED | {"bar_surface": "plain"}), "l_d") == approx(2202, rel=0.005)


def test_a_lap_that_develops_its_bars_still_costs_displacement():
    lapped, whole = (
        assess(LAPPED | {"lap_length_mm": 954, "hoop_closure": "hook_90"}),
        assess(LAPPED | {"lap_length_mm": None, "hoop_closure": "hook_90"}),
    )
    assert lapped["ultimate_displacement_mm"] == approx(
        0.75 * 0.85 * whole["ultimate_displacement_mm"], rel=1e-4
    )


def test_plain_bars_lower_a_cut_off_twice_as_far():
    cut = {"cutoff_height_mm": 6000, "cutoff_fraction": 0.5}
    assert assess(tall(**cut, bar_surface="plain"))["cutoff"]["effective_height_mm"] == 6000 - 70 * 32
    assert codes(assess(tall(**cut, fy_mpa=235)))["may_be_plain"] == "caution"


def test_open_hoops_confine_nothing_and_lapped_ones_also_lose_their_shear_share():
    anchored, hooked, lapped = (
        assess(circle(height_mm=6000, cfrp_plies=0, hoop_closure=c))
        for c in ("anchored", "hook_90", "lapped")
    )
    assert (step(hooked, "k_e"), step(hooked, "eps_cu")) == (0, 0.004)
    assert hooked["ultimate_displacement_mm"] < 0.8 * anchored["ultimate_displacement_mm"]
    jsce, mu = lapped["methods"]["jsce"], lapped["crossing"]["ductility"]
    left = (1 - 0.3275 * (mu - 2)) * jsce["concrete_kn"] + (1 - mu / 4) * jsce["hoops_kn"]
    assert (2 < mu < 4, lapped["crossing"]["force_kn"]) == (True, approx(left, rel=1e-4))


def test_corrosion_matches_a_hand_calculation():
    sound = assess(tall(ductility_demand=2))
    result = assess(tall(ductility_demand=2, bar_loss_percent=10, hoop_loss_percent=20))
    assert result["methods"]["jsce"]["hoops_kn"] == approx(
        0.8 * 0.9 * sound["methods"]["jsce"]["hoops_kn"], rel=1e-5
    )
    assert (step(result, "eps_b"), step(result, "eps_su")) == approx((0.03, 0))
    assert step(result, "f_cQ") == approx(27 / (1 + 50 * 2 * math.pi * 0.82106 / 120), rel=1e-4)
    assert 0.8 < result["demand"]["yield_force_kn"] / sound["demand"]["yield_force_kn"] < 0.9
    assert result["flexure"] == sound["flexure"]
    brittle = assess(tall(bar_loss_percent=20))
    assert (brittle["governing_limit"], brittle["verdict"], brittle["ductility"] < 1) == (
        "corroded_bars",
        "fail",
        True,
    )


def test_side_bars_and_partial_rows_match_a_hand_calculation():
    result = assess(tall(side_bar_size="D22", bar_rows=2, row_spacing_mm=90, inner_row_fraction=0.5))
    assert step(result, "A_st") == approx(1.5 * (16 * 804.25 + 8 * 387.08), rel=1e-4)
    assert (step(result, "A_s"), step(result, "d")) == approx((12 * 804.25, 1120 - 30), rel=1e-4)
    assert len(result["section"]["bars_mm"]) == 36


def test_the_loss_of_the_axial_load_matches_the_cross_check_and_decides_nothing():
    assert axial_failure.drift(5e6, 300, 397.2, 295, 1844) == approx(0.0416, rel=0.005)
    sheared, flexural = assess(tall(height_mm=2000)), assess(tall())
    drift = 0.04 * 5.5989 / (2.1445 + 1.5e6 * 150 / (265.46 * 295 * 1085 * 2.1445))
    assert sheared["best_estimate"]["axial_failure_drift"] == approx(drift, rel=1e-4)
    assert flexural["best_estimate"]["axial_failure_drift"] is None


def test_a_pier_takes_from_its_building_only_what_it_needs():
    site = {
        "spectrum": "jra_ground2",
        "zone": "C",
        "ground_acceleration_g": 0.3,
        "performance": "no_collapse",
    }
    assert inherit({"deck_load_kn": 1}, site) == {
        "deck_load_kn": 1,
        "spectrum": "jra_ground2",
        "zone": "C",
        "performance": "no_collapse",
    }
    assert inherit({"deck_load_kn": 1, "spectrum": "ec8_type1_a"}, site).keys() >= {"ground_acceleration_g"}
    assert "zone" not in inherit({"deck_load_kn": 1, "zone_factor": 1}, site)
    assert "zone_factor" not in inherit(
        {"deck_load_kn": 1, "spectrum": "asce"}, {"spectrum": "jra_ground2", "zone_factor": 0.7}
    )
    assert inherit({"axial_load_kn": 1}, site) == {"axial_load_kn": 1}
    assert "spectrum" not in inherit({"deck_load_kn": 1, "ductility_demand": 2}, site)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"deck_load_kn": 1000}, "axial_load_kn"),
        ({"axial_load_kn": None}, "axial_load_kn"),
        ({"seismic_weight_kn": 1000, "spectrum": "ec8_type1_a"}, "ground_acceleration_g"),
        ({"seismic_weight_kn": 1000, "spectrum": "asce", "sds_g": 1}, "sd1_g"),
        (
            {"seismic_weight_kn": 1000, "spectrum": "jra_ground1", "zone": "C", "zone_factor": 0.7},
            "zone_factor",
        ),
        ({"seismic_weight_kn": 1000, "spectrum": "jra_ground1", "deck_weight_kn": 900}, "deck_weight_kn"),
        ({"deck_weight_kn": 900}, "spectrum"),
        ({"upper_hoop_spacing_mm": 300}, "upper_hoop_height_mm"),
        ({"upper_hoop_spacing_mm": 100, "upper_hoop_height_mm": 2000}, "upper_hoop_spacing_mm"),
        ({"lap_length_mm": 9500}, "lap_length_mm"),
    ],
)
def test_fields_that_do_not_go_together_are_refused(changes, field):
    with pytest.raises(InvalidInput) as refusal:
        assess(tall(**changes))
    assert [problem.field for problem in refusal.value.problems] == [field]


def test_wider_hoops_inside_the_hinge_allow_no_more_than_wide_hoops_throughout():
    pier = tall(hoop_diameter_mm=19, hoop_spacing_mm=75, hoop_legs=4, hoop_legs_across=4)
    wider = assess(pier | {"upper_hoop_spacing_mm": 250, "upper_hoop_height_mm": 100})
    assert wider["allowable_displacement_mm"] == approx(
        assess(pier | {"hoop_spacing_mm": 250})["allowable_displacement_mm"], rel=0.02
    )


def test_a_lap_must_hold_the_real_strength_of_graded_bars_and_is_warned_of_near_its_step():
    stated, graded = (
        assess(LAPPED | {"lap_length_mm": 850} | bars)
        for bars in ({}, {"fy_mpa": None, "bar_grade": "SD345"})
    )
    assert codes(stated)["near_lap_step"] == "caution"
    assert graded["ductility"] < 1 < stated["ductility"]
