"""Retrofits that 0.2.0 got wrong, each with what is right. The files are in tests/data/piers."""

import json
import math
import re
from itertools import combinations
from pathlib import Path

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from tests.mechanics.test_retrofit_options import check, in_one_zone, old, option
from tests.members import case, codes, step

PRICES = json.loads((Path(__file__).parents[2] / "benchmarks" / "prices.json").read_text())


def message(result, code):
    return next(one for one in result["messages"] if one["code"] == code)


def failed(found):
    return {one["name"] for one in found["checks"] if not one["holds"]}


def test_a_token_wrap_does_not_make_lapped_hoops_sound():
    wrapped, as_built = case("token-wrap")
    sheet = option(wrapped, "carbon_sheet")
    assert sheet["verdict"] == "fail"
    assert sheet["spectrum_factor"] == approx(assess(as_built)["spectrum_factor"], rel=0.01)


def test_a_wrap_that_confines_does_make_them_sound():
    pier = case("lap-zone")[1] | {"cfrp_plies": 6, "cfrp_ply_mm": 0.333}
    lapped, hooked = (option(pier | {"hoop_closure": how}, "carbon_sheet") for how in ("lapped", "hook_90"))
    assert lapped["checks"] == hooked["checks"]


def test_the_footing_takes_the_overstrength():
    [pier] = case("footing-overstrength")
    assert assess(pier)["retrofit_choice"] is None
    free = pier | {"footing_moment_knm": None}
    design = option(free, "concrete_jacket")
    [at_base] = design["at_base"]
    assert at_base["moment_before_knm"] < at_base["flexural_moment_before_knm"] < design["base_moment_knm"]
    assert 1.1 < at_base["overstrength_moment_knm"] / design["base_moment_knm"] < 1.2
    between = {"footing_moment_knm": 1.02 * design["base_moment_knm"]}
    checked = option(free | design["fields"] | between, "concrete_jacket")
    assert failed(checked) == {"footing_moment"}
    assert check(checked, "footing_moment")["required"] == at_base["overstrength_moment_knm"]


def test_the_footing_has_a_limit_for_each_direction():
    pier = case("wall")[1]
    pier |= option(pier, "concrete_jacket")["fields"]
    along, across = (one["overstrength_moment_knm"] for one in option(pier, "concrete_jacket")["at_base"])
    pier["footing_moment_knm"] = 1.01 * along
    assert failed(option(pier, "concrete_jacket")) == {"footing_moment"}
    result = assess(pier | {"footing_moment_across_knm": 1.01 * across})
    assert (result["retrofit_choice"], codes(result)["within_footing"]) == ("concrete_jacket", "note")


def test_a_design_in_one_direction_is_checked_in_the_other():
    one_way, _ = case("design-one-way")
    result = assess(one_way)
    turned = message(result, "fails_when_turned")
    assert (turned["level"], turned["values"]["what"]) == ("critical", result["retrofit_choice"])
    both = one_way | result["retrofit_options"][0]["fields"] | {"directions": "both"}
    assert option(both, result["retrofit_choice"])["capacity_to_demand"] == approx(
        turned["values"]["ratio"], 1e-4
    )
    assert "fails_when_turned" not in codes(assess(old("round-3")))


def test_a_design_for_one_type_of_motion_is_checked_under_the_other():
    result = assess(old("round-3", spectrum="jra_type1_ground2"))
    assert message(result, "fails_other_motion")["values"]["what"] == result["retrofit_choice"]


def test_each_figure_of_a_retrofit_says_whose_it_is():
    result = assess(case("own-and-chosen")[0], history=True)
    history, drawn = result["history"], result["section"]["retrofit"]["kind"]
    assert (drawn, history["given_retrofit"]["kind"]) == ("carbon_sheet", "carbon_sheet")
    assert history["retrofit"]["kind"] == result["retrofit_choice"] != drawn
    assert (history["given_retrofit"]["verdict"], history["retrofit"]["verdict"]) == ("fail", "pass")
    assert step(result, "delta_h") == approx(history["given_retrofit"]["mean_peak_displacement_mm"], rel=1e-4)
    assert result["retrofit_choice"].replace("_", " ") in message(result, "check_foundation")["text"]


def test_anchors_fit_the_footing():
    [pier] = case("deep-anchors")
    assert "anchors_limited" in codes(assess(pier))
    milder = pier | {"zone_factor": 0.55}
    result = assess(milder)
    assert 0 < result["section"]["retrofit"]["anchor_depth_mm"] <= 600 - 75
    assert codes(result)["footing_thickness_unknown"] == "caution"
    assert "footing_thickness_unknown" not in codes(assess(milder | {"footing_thickness_mm": 600}))
    deep = pier | option(pier | {"footing_thickness_mm": 1500}, "concrete_jacket")["fields"]
    assert failed(option(deep, "concrete_jacket")) == {"anchor_depth"}


def test_the_pull_out_of_a_ring_of_anchors_matches_a_hand_calculation():
    """32 D35 on a ring: the 17 in its tension half pull on a cone 3 depths wide along their chords."""
    pier = old("round-3") | {"jacket": "concrete", "jacket_thickness_mm": 250, "jacket_bar_size": "D35"}
    pier |= {"jacket_bar_spacing_mm": 300, "jacket_anchored_fraction": 1}
    result = assess(pier | {"jacket_hoop_size": "D25", "jacket_hoop_spacing_mm": 100})
    ring = pier["diameter_mm"] + 500 - 2 * (70 + 25.4) - 34.9
    line = 16 * ring * math.sin(math.pi / 32)
    cone = 7 * math.sqrt(pier["fc_mpa"]) * 700**1.5 * (line + 2100) / 2100
    caution = message(result, "anchors_pull_out")
    assert caution["level"] == "caution"
    assert caution["values"]["ratio"] == approx(cone / (17 * 956.6 * 1.2 * 345), rel=1e-3)


def test_what_cannot_be_built_fails():
    congested, slender, _ = case("unbuildable")
    assert {"bar_clear_spacing", "congestion"} <= failed(option(congested, "concrete_jacket"))
    plate = option(slender, "steel_jacket")
    assert (plate["limit"], check(plate, "plate_slenderness")["required"]) == (
        "detailing",
        approx(4000 / 3, 1e-5),
    )
    thin = {"jacket_thickness_mm": 120, "jacket_hoop_size": "D16", "jacket_bar_spacing_mm": 300}
    assert "jacket_cover" in failed(option(congested | thin, "concrete_jacket"))


def test_a_design_has_at_most_300_kg_of_bars_in_a_cubic_metre():
    amounts = option(case("unbuildable")[2], "concrete_jacket")["quantities"]
    assert 200 < amounts["bars_kg"] / amounts["concrete_m3"] <= 300


def test_what_is_only_against_usual_practice_is_a_caution_on_the_users_own_jacket():
    result = assess(case("design-one-way")[1] | {"directions": "one", "zone_factor": 0.7})
    unusual = {one["values"]["detail"] for one in result["messages"] if one["code"] == "unusual_detail"}
    assert (result["retrofit_options"][0]["verdict"], unusual) == ("pass", {"anchor_spacing", "congestion"})
    assert codes(result)["uneven_anchors"] == "caution"


def test_a_portals_holes_miss_its_bars_and_both_directions_are_given():
    result = assess(case("portal")[0])
    section, design = result["section"], result["retrofit_options"][0]
    drawn = section["retrofit"]
    assert design["verdict"] == "pass" and drawn["ties_along_mm"] and drawn["ties_across_mm"]
    for axis, ties in enumerate((drawn["ties_along_mm"], drawn["ties_across_mm"])):
        assert all(abs(tie - bar[axis]) >= (bar[2] + 42) / 2 for tie in ties for bar in section["bars_mm"])
    anchors = [bar[:2] for bar in drawn["bars_mm"] if bar[3]]
    assert len(drawn["bars_mm"]) / len(anchors) in (1, 2, 3)
    assert min(math.dist(*pair) for pair in combinations(anchors, 2)) >= 250
    for at_base in design["at_base"]:
        assert f"{at_base['shear_after_kn']:,.0f} kN" in message(result, "check_foundation")["text"]


def test_ties_fail_where_the_old_bars_leave_no_gap_for_their_holes():
    pier = case("portal")[0] | {"bars_per_end_face": 22, "jacket": "steel", "jacket_tie_spacing_mm": 500}
    assert "tie_holes" in failed(option(pier, "steel_jacket"))


def test_a_small_column_has_no_ties_and_no_tie_is_above_d32():
    [pier] = case("small-column-ties")
    assert all("through-ties" not in one["reason"] for one in assess(pier)["retrofit_options"])
    heavy = {"jacket": "concrete", "jacket_hoop_size": "D29", "jacket_tie_spacing_mm": 500}
    result = assess(pier | heavy)
    assert re.findall(r"through-ties (\w+)", option(pier | heavy, "concrete_jacket")["reason"]) == ["D32"]
    assert codes(result)["ties_in_small_column"] == "caution"


def test_a_concrete_jacket_with_no_anchors_keeps_four_fifths_of_the_hinge():
    [pier] = case("jacket-hinge")
    result = assess(pier | {"zone_factor": 0.75})
    whole, kept = (
        one["value"] for one in result["steps"] if one["symbol"] == "L_p" and "Jacket" in one["group"]
    )
    assert kept == approx(0.8 * whole, rel=1e-4)
    assert (result["retrofit_choice"], codes(result)["rests_on_hinge_length"]) == (
        "concrete_jacket",
        "caution",
    )
    assert "rests_on_hinge_length" not in codes(assess(pier | {"zone_factor": 0.35}))


@pytest.mark.parametrize("zone_factor", [0.85, 0.7])
def test_less_corrosion_does_not_lose_the_jacket(zone_factor):
    less, more = (
        option(pier | {"zone_factor": zone_factor}, "concrete_jacket") for pier in case("corrosion-step")
    )
    assert less["status"] == more["status"]
    assert zone_factor == 0.85 or less["status"] == "designed"


def test_the_plies_that_clamp_a_lap_cover_only_the_hinges():
    lapped, _ = case("lap-zone")
    result = assess(lapped)
    design, girth = result["retrofit_options"][0], math.pi * 914.4 + 200
    assert [(one["zone"], one["to_mm"], one["plies"]) for one in design["zones"]] == [
        ("hinge", 1900, 11),
        ("rest", 4196, 1),
        ("hinge", 6096, 11),
    ]
    assert (result["retrofit"]["plies"], result["retrofit"]["wrap_height_mm"]) == (11, 6096)
    assert design["quantities"]["sheet_m2"] == approx(girth * (11 * 3800 + 2296) / 1e6, rel=1e-4)
    throughout = option(lapped | in_one_zone(design["fields"]), "carbon_sheet")
    assert throughout["quantities"]["sheet_m2"] == approx(girth * 11 * 6096 / 1e6, rel=1e-4)


@pytest.mark.parametrize(
    ("pier", "kind", "change", "name"),
    [
        (case("lap-zone")[0], "carbon_sheet", {"cfrp_upper_plies": 0}, "upper_shear"),
        (case("lap-zone")[0], "carbon_sheet", {"jacket_hinge_zone_mm": 600}, "zone_lengths"),
        (case("wall")[2], "concrete_jacket", {"jacket_cutoff_zone_to_mm": 3300}, "zone_lengths"),
        (
            case("small-column-ties")[0],
            "concrete_jacket",
            {"jacket_upper_hoop_spacing_mm": 400},
            "upper_shear",
        ),
        (case("small-column-ties")[0], "steel_jacket", {"jacket_upper_thickness_mm": 0}, "upper_flexure"),
    ],
)
def test_zones_that_are_too_short_or_too_light_fail(pier, kind, change, name):
    assert name in failed(option(pier | option(pier, kind)["fields"] | change, kind))


@pytest.mark.parametrize(
    ("fields", "refused"),
    [
        ({"cfrp_upper_plies": 2}, "cfrp_plies"),
        ({"cfrp_plies": 2, "cfrp_upper_plies": 3}, "cfrp_upper_plies"),
        ({"cfrp_plies": 2, "jacket_hinge_zone_mm": 2000}, "jacket_hinge_zone_mm"),
        ({"column_height_mm": 6100}, "column_height_mm"),
        ({"column_height_mm": 700}, "lap_length_mm"),
    ],
)
def test_zones_and_heights_that_contradict_each_other_are_refused(fields, refused):
    with pytest.raises(InvalidInput) as refusal:
        assess(case("lap-zone")[0] | fields)
    assert [problem.field for problem in refusal.value.problems] == [refused]


def test_a_jacket_ends_at_the_soffit():
    result = assess(case("short-period")[0] | {"column_height_mm": 5500})
    design, drawn = result["retrofit_options"][0], result["section"]["retrofit"]
    assert drawn["height_mm"] == design["zones"][-1]["to_mm"] == 5500
    assert design["quantities"]["formwork_m2"] == approx(2 * sum(drawn["outline_mm"]) * 5.5 / 1000, rel=1e-4)


def test_a_wall_that_holds_its_elastic_force_may_stay_brittle_along_its_length():
    _, both_ways, one_way = case("wall")
    result = assess(both_ways)
    design = result["retrofit_options"][0]
    assert message(result, "brittle_direction")["values"]["margin"] >= 1.2
    assert check(design, "elastic_shear")["holds"]
    assert in_one_zone(design["fields"]) == in_one_zone(assess(one_way)["retrofit_options"][0]["fields"])
    heavier = both_ways | design["fields"] | {"deck_weight_across_kn": 4500}
    assert option(heavier, design["kind"])["verdict"] == "fail"


def test_of_options_alike_in_cost_the_one_with_the_least_base_moment_is_chosen():
    pier = case("school-column")[0]
    for dear in (1, 1.1, 1.2, 1.3):
        prices = PRICES | {"plate_kg": 3000, "sheet_m2": dear * PRICES["sheet_m2"]}
        options = [one for one in assess(pier, prices=prices)["retrofit_options"] if one["verdict"] == "pass"]
        alike = [one for one in options if one["cost"] <= 1.1 * min(other["cost"] for other in options)]
        assert options[0] == min(alike, key=lambda one: one["base_moment_knm"])
    result = assess(pier, prices=PRICES)
    cheapest = min(result["retrofit_options"], key=lambda one: one["cost"])
    assert (result["retrofit_choice"], cheapest["kind"]) == ("carbon_sheet", "concrete_jacket")


def test_prices_steer_the_search():
    def cost(design):
        return sum(amount * PRICES[item] for item, amount in design["quantities"].items())

    piers = [old(name) for name in ("round-3", "railway-18", "block-21")]
    savings = [
        1 - cost(option(p, "concrete_jacket", prices=PRICES)) / cost(option(p, "concrete_jacket"))
        for p in piers
    ]
    assert min(savings) >= 0 and max(savings) > 0.05


def test_a_reason_quotes_the_worst_check_first():
    for pier in case("fixed-pier"):
        steel = option(pier, "steel_jacket")
        quoted = float(re.search(r"([\d.]+) % short", steel["reason"])[1])
        assert quoted == approx(100 * (1 - steel["capacity_to_demand"]), abs=0.06)


ROUND = {"name": "B", "kind": "pier", "shape": "circular", "diameter_mm": 1500, "height_mm": 8000}
ROUND |= {"cover_mm": 70, "bar_size": "D32", "bar_count": 32, "fy_mpa": 345, "fc_mpa": 24, "hoop_size": "D13"}
ROUND |= {
    "hoop_spacing_mm": 300,
    "fyt_mpa": 295,
    "deck_load_kn": 3000,
    "spectrum": "asce",
    "sds_g": 1,
    "sd1_g": 0.6,
}


def test_sheet_along_the_axis_earns_nothing_when_turned_and_every_option_says_how_it_fares():
    result = assess(old("oval-135"))
    assert result["retrofit"]["axial_plies"] and "two faces" in result["retrofit"]["reason"]
    assert message(result, "fails_when_turned")["values"]["ratio"] < 0.5
    assert (
        "In the transverse direction the pier in its steel jacket fails"
        in option(old("oval-135"), "steel_jacket")["reason"]
    )


def test_a_column_height_that_has_lost_a_digit_gets_no_design():
    result = assess(ROUND | {"column_height_mm": 500})
    assert (result["retrofit_choice"], codes(result)["short_column"]) == (None, "critical")
    assert all("covers_hinge" in failed(one) for one in result["retrofit_options"])


def test_the_static_rule_decides_beyond_the_periods_that_motions_are_matched_to():
    tall = ROUND | {"height_mm": 30_000, "deck_load_kn": 5500, "sd1_g": 0.5, "cfrp_plies": 0}
    shaken = assess(tall | {"demand_method": "time_history"})
    assert (shaken["verdict"], shaken["demand"]) == ("fail", assess(tall)["demand"])
    assert codes(shaken)["static_rule_decides"] == "caution"


def test_a_pier_that_its_rocking_spring_cannot_hold_up_has_no_verdict():
    result = assess(ROUND | {"base_rotation_knm_per_rad": 20_000})
    assert (result["verdict"], codes(result)["unstable_on_spring"]) == ("error", "critical")


def test_a_pier_that_overturns_at_any_scale_has_a_spectrum_factor_of_nought():
    soft = {"demand_method": "time_history", "bearing_stiffness_kn_per_m": 2500, "deck_load_kn": 9000}
    assert assess(ROUND | soft | {"height_mm": 3000}, verdict_only=True)["spectrum_factor"] == 0


def test_a_pattern_of_anchors_never_leaves_out_over_a_tenth_of_the_bars():
    jacket = {"jacket": "concrete", "jacket_thickness_mm": 250, "jacket_bar_size": "D29"}
    for spacing in range(150, 310, 10):
        result = assess(
            old("railway-30", **jacket, jacket_bar_spacing_mm=spacing, jacket_anchored_fraction=0.33)
        )
        bars = result["section"]["retrofit"]["bars_mm"]
        assert len(bars) >= 0.9 * 8 * max(x for x, *_ in bars) / spacing


def test_prices_never_make_a_jacket_dearer_nor_load_the_footing_for_a_trifle():
    for pier in map(old, ("railway-30", "railway-168", "round-24")):
        for kind in ("concrete_jacket", "steel_jacket"):
            plain, priced = option(pier, kind), option(pier, kind, prices=PRICES)
            if plain["fields"]:
                saving = 1 - priced["cost"] / option(pier | plain["fields"], kind, prices=PRICES)["cost"]
                assert saving >= max(min(priced["base_moment_knm"] / plain["base_moment_knm"] - 1, 0.04), 0)


@pytest.mark.parametrize(("upper", "hinge_zone"), [(0, 8000), (8, 1500)])
def test_zones_that_leave_a_wrap_of_one_size_do_not_fail_it(upper, hinge_zone):
    zones = {"cfrp_upper_plies": upper, "jacket_hinge_zone_mm": hinge_zone}
    assert (
        option(ROUND | {"cfrp_plies": 8, "cfrp_ply_mm": 0.333} | zones, "carbon_sheet")["verdict"] == "pass"
    )


def test_nothing_against_usual_practice_is_designed_to_save_money():
    for pier in (case("lap-zone")[0], *case("small-column-ties"), old("railway-12"), old("railway-30")):
        result = assess(pier | {"jacket": "concrete"}, prices=PRICES)
        assert result["retrofit_choice"] == "concrete_jacket"
        assert not {"unusual_detail", "uneven_anchors", "ties_in_small_column"} & codes(result).keys()
