"""Inputs that 0.1.0 got wrong, each with what is right. The files are in tests/data/piers."""

from itertools import pairwise

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from tests.members import NO_HOOPS, case, circle, codes, rectangle, step

AS_BUILT = {"cfrp_plies": 0}


def assessed(name, **changes):
    return [assess(member | AS_BUILT | changes) for member in case(name)]


def checks(result):
    return {check["name"]: check for check in result["checks"]}


def test_without_springs_a_stiff_pier_takes_the_plateau():
    preset, plateau = assessed("brittle-wall")
    assert (preset["verdict"], preset["demand"]["acceleration_cm_s2"]) == (
        "fail",
        approx(1.5 * 980.665, rel=1e-5),
    )
    assert (preset["capacity_to_demand"], plateau["capacity_to_demand"]) == approx((0.47, 0.47), abs=0.01)


@pytest.mark.parametrize("springs", [{}, {"base_sway_kn_per_m": 3e7, "base_rotation_knm_per_rad": 3e9}])
def test_there_is_no_step_where_a_pier_begins_to_yield(springs):
    [pier, _] = case("step-at-yield")
    results = [
        assess(pier | springs | {"seismic_weight_kn": w}, verdict_only=True) for w in range(3500, 7000, 20)
    ]
    ductilities = [result["demand"]["ductility"] for result in results]
    assert ductilities[0] < 1 < ductilities[-1]
    assert all(1 < after / before < 1.06 for before, after in pairwise(ductilities))


def test_a_long_period_takes_the_seismic_coefficient_and_the_least_strength():
    preset, table = assessed("long-period")
    assert (preset["verdict"], preset["capacity_to_demand"]) == (
        "fail",
        approx(table["capacity_to_demand"], rel=0.01),
    )
    assert checks(preset)["least_strength"]["required"] == approx(0.4 * 3435)


def test_the_piers_own_weight_is_added_to_a_deck_load_and_missed_from_a_seismic_weight():
    deck_only, with_half = assessed("own-weight")
    assert (deck_only["verdict"], with_half["verdict"]) == ("pass", "fail")
    assert codes(deck_only)["own_weight_left_out"] == "critical"
    by_deck = {"axial_load_kn": None, "seismic_weight_kn": None, "deck_load_kn": 5563, "directions": "one"}
    result, _ = assessed("own-weight", **by_deck)
    own = 24.5 * 12 * (5.5 * 2 + 3.14159)
    loads = {"axial_load_kn": 5563 + own, "seismic_weight_kn": 5563 + own / 2, "own_weight_kn": own}
    assert result["loads"] == approx(loads, rel=1e-5)
    assert result["capacity_to_demand"] == approx(with_half["capacity_to_demand"], rel=1e-3)


def test_a_weight_in_tonnes_is_critical():
    tonnes, kn = assessed("weight-in-tonnes")
    assert codes(tonnes)["light_weight"] == "critical"
    assert "critical" not in codes(kn).values()
    _, all_in_tonnes = assessed(
        "weight-in-tonnes", axial_load_kn=None, seismic_weight_kn=None, deck_load_kn=450
    )
    _, load_in_tonnes = assessed("weight-in-tonnes", axial_load_kn=510)
    assert (codes(all_in_tonnes)["light_load"], codes(load_in_tonnes)["heavy_weight"]) == (
        "critical",
        "critical",
    )


def test_a_pass_in_one_direction_says_so_and_is_critical_where_the_other_fails():
    strong_way, weak_way = assessed("other-direction", zone_factor=0.7)
    assert (strong_way["verdict"], strong_way["unchecked"][0]) == ("pass", "other_direction")
    assert "Only one direction" in strong_way["reason"]
    assert codes(strong_way)["fails_when_turned"] == "critical"
    both, _ = assessed("other-direction", zone_factor=0.7, directions="both")
    assert [(c["direction"], c["verdict"], c["governs"]) for c in both["cases"]] == [
        ("along", "pass", False),
        ("across", "fail", True),
    ]
    assert both["capacity_to_demand"] == weak_way["capacity_to_demand"] < 0.2


def test_a_pier_that_is_unstable_when_turned_never_passes_unremarked():
    one, both = assessed("weak-axis")[0], assessed("weak-axis", directions="both")[0]
    assert codes(one)["no_answer_when_turned"] == "critical"
    assert (both["verdict"], "In the transverse direction: The pier is unstable" in both["reason"]) == (
        "error",
        True,
    )


def test_both_types_of_motion_run_together_each_with_its_zone_factor():
    first, second = assessed("other-motion")
    both, _ = assessed("other-motion", spectrum="jra_ground2")
    assert [c["capacity_to_demand"] for c in both["cases"]] == [
        r["capacity_to_demand"] for r in (first, second)
    ]
    assert (both["capacity_to_demand"], both["unchecked"]) == (approx(0.3, abs=0.01), ["other_direction"])
    zoned, _ = assessed("other-motion", spectrum="jra_ground2", zone_factor=None, zone="B1")
    assert [c["demand"]["acceleration_cm_s2"] / 980.665 for c in zoned["cases"]] == approx(
        [1.2 * 1.21 * zoned["demand"]["period_s"] ** (-2 / 3), 0.85 * 1.75], rel=1e-4
    )


def test_a_pass_on_one_type_says_that_the_other_is_unchecked():
    first, _ = assessed("other-motion", zone_factor=0.6)
    assert (first["verdict"], codes(first)["fails_other_motion"]) == ("pass", "critical")
    assert "Type II is not" in first["reason"]


def test_wider_hoops_above_the_hinge_are_checked():
    close, wide = assessed("hoops-above-the-hinge")
    both, _ = assessed("hoops-above-the-hinge", upper_hoop_spacing_mm=250, upper_hoop_height_mm=3000)
    assert (close["verdict"], both["verdict"], both["governing_limit"]) == ("pass", "fail", "upper_hoops")
    assert both["capacity_to_demand"] == approx(wide["capacity_to_demand"], rel=0.01)


def test_a_lap_of_twenty_diameters_makes_a_column_brittle():
    [continuous], [lapped] = assessed("lap-splice"), assessed("lap-splice", lap_length_mm=381)
    assert (continuous["verdict"], lapped["verdict"], lapped["governing_limit"]) == (
        "pass",
        "fail",
        "lap_splice",
    )
    assert lapped["ductility"] < 1
    assert lapped["shear_margin"] == continuous["shear_margin"]  # the lap does not lower what drives shear


def test_a_pier_with_no_lateral_resistance_left_never_passes():
    shorter, taller = assessed("slender")
    assert (shorter["verdict"], taller["verdict"]) == ("fail", "error")
    lost = 1100 * shorter["allowable_displacement_mm"] / 7500
    assert lost <= 0.5001 * step(shorter, "V_y") / 1000


def test_with_no_earthquake_a_pass_needs_real_ductility():
    light, heavy = assessed("overloaded")
    assert (light["verdict"], heavy["verdict"], heavy["basis"]) == ("fail", "fail", "failure_mode")
    assert (heavy["failure_mode"], checks(heavy)["ductility"]["holds"]) == ("flexure", False)


def test_a_flipped_axial_sign_is_critical():
    pressed, flipped = assessed("axial-sign")
    assert ("pier_in_tension" in codes(pressed), codes(flipped)["pier_in_tension"]) == (False, "critical")


def test_bars_known_by_their_grade_drive_shear_at_their_real_strength_and_resist_at_their_least():
    graded, stronger = assessed("grade")
    assert (graded["verdict"], graded["shear_margin"]) == ("fail", stronger["shear_margin"])
    graded, least = (
        assessed("grade", ductility_demand=1)[0],
        assessed("grade", ductility_demand=1, fy_mpa=345, bar_grade=None)[1],
    )
    assert graded["demand"]["yield_force_kn"] == approx(least["demand"]["yield_force_kn"], rel=1e-5)


def test_performance_chooses_whether_the_residual_displacement_counts():
    repairable, no_collapse = (
        assessed("residual-limit"),
        assessed("residual-limit", performance="no_collapse"),
    )
    assert all(not checks(result)["residual_displacement"]["holds"] for result in repairable)
    assert all("residual_displacement" not in checks(result) for result in no_collapse)
    assert [result["verdict"] for result in no_collapse] == ["pass", "fail", "pass"]


def test_the_step_at_a_cut_off_is_warned_of_on_both_sides():
    above, below = assessed("cutoff-step")
    assert (above["verdict"], below["verdict"]) == ("pass", "fail")
    assert codes(above)["near_cutoff_step"] == codes(below)["near_cutoff_step"] == "caution"
    assert "near_cutoff_step" not in codes(assessed("cutoff-step", cutoff_height_mm=6000)[0])


def test_sections_that_are_all_but_the_same_give_all_but_the_same():
    results = assessed("same-section")
    for one, other in zip(results[::2], results[1::2], strict=True):
        for key in ("allowable_displacement_mm", "ductility", "capacity_to_demand"):
            assert one[key] == approx(other[key], rel=0.01)


def test_jra_counts_the_tension_half_and_jsce_says_what_it_counts():
    [wall] = assessed("wall-side-bars")
    assert (step(wall, "A_th"), step(wall, "A_s")) == approx((54 * 506.71, 10 * 506.71), rel=1e-4)
    assert "no side bars" in " ".join(wall["assumptions"])
    assert codes(wall)["wall"] == "caution"


def test_fields_that_nothing_used_are_listed():
    plain, extras = assessed("unused-fields")
    assert (plain["unused_fields"], extras["unused_fields"]) == (
        [],
        ["row_spacing_mm", "hoop_legs", "hoop_type"],
    )
    assert codes(extras)["unused_fields"] == "caution"


@pytest.mark.parametrize(("height", "ductility"), [(1200, 0.25), (1500, 0.2), (1800, 0.3), (2200, 0.35)])
def test_removing_the_hoops_of_a_squat_pier_gives_no_pass(height, ductility):
    pier = rectangle(height_mm=height, ductility_demand=ductility, hoop_spacing_mm=600, bars_per_end_face=12)
    hooped, as_built = assess(pier | AS_BUILT), assess(pier | AS_BUILT | NO_HOOPS)
    assert as_built["capacity_to_demand"] < hooped["capacity_to_demand"]


def test_a_laboratory_column_may_be_80_mm_tall_but_metres_are_still_caught():
    small = {"width_mm": 80, "depth_mm": 80, "cover_mm": 5, "bar_diameter_mm": 6, "axial_load_kn": 20}
    bars = {"bars_per_end_face": 2, "bars_per_side_between": 0, "hoop_diameter_mm": 4, "hoop_spacing_mm": 50}
    assert assess(rectangle(**small, **bars, height_mm=80))["verdict"] != "error"
    for height in (8, 60):
        with pytest.raises(InvalidInput, match="in metres"):
            assess(circle(height_mm=height))


@pytest.mark.parametrize("spring", ["bearing_stiffness_kn_per_m", "base_sway_kn_per_m"])
def test_a_base_that_is_still_partly_rigid_keeps_the_plateau(spring):
    assert assessed("brittle-wall", **{spring: 1e8})[0]["capacity_to_demand"] < 0.48


def test_bearings_that_slide_one_way_hold_the_deck_the_other():
    for load in ({"deck_load_kn": 1350, "axial_load_kn": None}, {}):
        pier = rectangle(**load, deck_weight_kn=0, spectrum="jra_ground2", **AS_BUILT)
        assert codes(assess(pier | {"directions": "one"}))["fails_when_turned"] == "critical"
        assert assess(pier | {"directions": "both"})["verdict"] == "fail"


def test_a_flipped_deck_load_and_a_small_columns_load_in_tonnes_are_critical():
    assert codes(assess(rectangle(axial_load_kn=None, deck_load_kn=-100)))["uplift"] == "critical"
    column, _ = assessed("grade", axial_load_kn=None, deck_load_kn=204, spectrum="jra_ground2")
    assert codes(column)["light_load"] == "critical"
