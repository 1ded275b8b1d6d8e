"""Designs of every kind, on piers of real proportions."""

import gc
import math
import re
from functools import cache
from itertools import combinations, pairwise
from pathlib import Path

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from mechanics.members import parse_member
from mechanics.retrofit.piers.anchors import SHARES
from mechanics.retrofit.piers.concrete_sizes import BARS, HOOPS, THICKNESSES
from mechanics.retrofit.stock import PLATES_MM, spaced
from projects.files import member_file
from tests.members import case, codes, rectangle, step
from tests.real_piers import real_piers

OLD_PIERS = Path(__file__).parents[2] / "benchmarks" / "old-piers.csv"
PRICES = {
    "concrete_m3": 300,
    "bars_kg": 2,
    "formwork_m2": 80,
    "drilling_m": 120,
    "plate_kg": 6,
    "grout_m3": 900,
}
STEEL = {"jacket": "steel", "jacket_thickness_mm": 12, "jacket_anchored_fraction": 0}


@cache
def old_piers():
    return {pier["name"]: pier for pier in member_file.read(OLD_PIERS.read_bytes(), "old.csv").complete()}


def old(name, *without, **changes):
    return {key: value for key, value in old_piers()[name].items() if key not in without} | changes


def option(pier, kind, **more):
    return next(one for one in assess(pier, **more)["retrofit_options"] if one["kind"] == kind)


def check(found, name):
    return next(one for one in found["checks"] if one["name"] == name)


@cache
def designs():
    piers = [*real_piers(35, seed=13), *real_piers(25, seed=14, with_defects=True)]
    found = [(pier, one) for pier in piers for one in assess(pier).get("retrofit_options", [])]
    designed = [(pier, one) for pier, one in found if one["status"] == "designed"]
    assert len(designed) > 60
    assert len({one["kind"] for _, one in designed}) == 3
    return designed


def is_brittle_wall(design):
    return "stays brittle" in design["reason"]


def in_one_zone(fields):
    return {name: value for name, value in fields.items() if "upper" not in name and "zone" not in name}


def one_step_less(fields):
    def before(value, stock):
        return stock[max(stock.index(value) - 1, 0) : stock.index(value)]

    def lighter(part, stock):
        size, spacing = f"jacket_{part}_size", f"jacket_{part}_spacing_mm"
        for bars in before((fields[size], fields[spacing]), spaced(None, None, *stock)):
            yield {size: bars.size, spacing: bars.spacing}

    if "jacket" not in fields:
        yield {"cfrp_plies": fields["cfrp_plies"] - 1, "axial_plies": None}
        return
    is_steel = fields["jacket"] == "steel"
    for thickness in before(fields["jacket_thickness_mm"], PLATES_MM if is_steel else THICKNESSES):
        yield {"jacket_thickness_mm": thickness}
    if share := fields["jacket_anchored_fraction"]:
        yield {"jacket_anchored_fraction": 0 if is_steel else before(share, SHARES)[0]}
    if not is_steel:
        yield from (*lighter("bar", BARS), *lighter("hoop", HOOPS))


def test_a_design_meets_every_check_in_flexure_and_is_checked_to_the_same_figures():
    for pier, design in designs():
        assert design["verdict"] == "pass"
        assert design["failure_mode"] == "flexure" or is_brittle_wall(design)
        assert all(one["holds"] for one in design["checks"])
        assert option(pier | design["fields"], design["kind"]) == design | {"status": "checked"}


def test_the_next_lighter_candidate_fails():
    for pier, design in designs():
        for change in one_step_less(design["fields"]):
            result = assess(pier | in_one_zone(design["fields"]) | change)
            lighter = next(one for one in result["retrofit_options"] if one["kind"] == design["kind"])
            assert lighter["verdict"] != "pass" or "unusual_detail" in codes(result), (pier, design, change)


def test_a_design_still_fails_in_flexure_with_stronger_bars():
    for pier, design in designs():
        is_sound = not {"lap_length_mm", "bar_loss_percent"} & pier.keys()
        if "fy_mpa" in pier and is_sound and not is_brittle_wall(design):
            stronger = pier | design["fields"] | {"fy_mpa": 1.2 * pier["fy_mpa"]}
            stronger |= {"jacket_fy_mpa": 1.2 * 345} if "jacket_fy_mpa" in stronger else {}
            assert option(stronger, design["kind"])["failure_mode"] == "flexure", stronger


@pytest.mark.parametrize(
    ("kind", "fixed", "field", "sizes"),
    [
        ("carbon_sheet", {"cfrp_ply_mm": 0.333}, "cfrp_plies", (1, 2, 3, 5, 8, 15)),
        ("steel_jacket", STEEL | {"jacket_tie_spacing_mm": 0}, "jacket_thickness_mm", (6, 9, 14, 25)),
    ],
)
def test_more_sheet_or_plate_never_lowers_the_allowable_displacement(kind, fixed, field, sizes):
    for pier in real_piers(14, seed=15):
        pier = {key: value for key, value in pier.items() if not key.startswith("cutoff")}
        found = [option(pier | fixed | {field: size, "directions": "one"}, kind) for size in sizes]
        allowed = [one["allowable_displacement_mm"] for one in found if one["failure_mode"] == "flexure"]
        for less, more in pairwise(allowed):
            assert more >= less * (1 - 1e-3), pier
        modes = [one["failure_mode"] == "flexure" for one in found]
        assert modes == sorted(modes), pier


@pytest.fixture(scope="module")
def failing():
    results = (assess(pier, history=True) for pier in old_piers().values())
    return [result | {"steps": []} for result in results if result["verdict"] == "fail"]


def test_nearly_no_design_for_an_old_pier_fails_its_time_histories(failing):
    verdicts = [result["history"]["retrofit"]["verdict"] for result in failing if result["retrofit_choice"]]
    assert verdicts.count("fail") <= 0.02 * len(verdicts)


def test_every_design_for_an_old_pier_can_be_built(failing):
    for result in failing:
        assert not {"unusual_detail", "uneven_anchors", "ties_in_small_column"} & codes(result).keys()
        assert result["failure_mode"] != "flexure_shear" or result["ductility"] >= 1
        for one in result["retrofit_options"]:
            if one["kind"] == "concrete_jacket" and one["quantities"]:
                assert one["quantities"]["bars_kg"] / one["quantities"]["concrete_m3"] <= 300.001
        if result["retrofit_choice"]:
            anchors = {(x, y) for x, y, _, flag in result["section"]["retrofit"]["bars_mm"] if flag}
            assert all(math.dist(*pair) >= 248.5 for pair in combinations(anchors, 2))  # drawn to the mm
            for x, y in anchors:
                assert min(math.dist((-x, y), other) for other in anchors) < 2, result["name"]
                assert min(math.dist((x, -y), other) for other in anchors) < 2, result["name"]


def test_three_old_piers_in_four_get_a_design_and_the_rest_show_the_check_that_stops_them(failing):
    left = [result for result in failing if not result["retrofit_choice"]]
    assert 0 < len(left) <= 0.25 * len(failing)
    for one in (one for result in left for one in result["retrofit_options"]):
        assert (one["status"], one["fields"], one["quantities"]) == ("not_possible", None, None)
        assert one["tried"] and one["limit"] and not all(each["holds"] for each in one["checks"])
        first_quoted = float(re.search(r"([\d.]+) % short", one["reason"])[1])
        assert first_quoted == approx(100 * (1 - one["capacity_to_demand"]), abs=0.06)


def test_the_range_between_too_few_anchors_and_too_many_is_found():
    assert option(old("round-24"), "concrete_jacket")["status"] == "designed"


def test_the_failing_inputs():
    assert [assess(pier)["retrofit"]["verdict"] for pier in case("more-plies-fail")] == ["pass", "pass"]
    assert all(assess(pier)["retrofit_choice"] for pier in case("railway-column"))
    assert assess(case("cutoff-alone")[0])["retrofit"]["axial_plies"] > 0
    assert assess(case("glass-wrap")[0])["retrofit"]["status"] == "checked"
    assert assess(case("stronger-bars")[0] | {"zone_factor": 0.8})["retrofit"]["plies"] == 2
    result = assess(case("jacket-meets-demand")[0] | {"zone_factor": 0.7})
    assert (result["retrofit_choice"], "wrap_alone_meets_demand" in codes(result)) == ("steel_jacket", True)


def test_a_design_keeps_within_the_footing_and_the_room_or_names_them():
    pier = old("oval-176")
    free = option(pier, "concrete_jacket")
    assert codes(assess(pier))["check_foundation"] == "caution"
    overstrength = free["at_base"][0]["overstrength_moment_knm"]
    assert option(pier | {"footing_moment_knm": 1.01 * overstrength}, "concrete_jacket")["fields"]
    assert (
        option(pier | {"footing_moment_knm": 0.6 * free["base_moment_knm"]}, "concrete_jacket")["fields"]
        is None
    )
    assert option(pier | {"largest_jacket_mm": 100}, "concrete_jacket")["limit"] == "room"


def test_prices_rank_the_options_only_if_each_has_its_cost():
    pier = old("oval-151", zone_factor=0.7)
    assert [one["cost"] for one in assess(pier)["retrofit_options"]] == [None] * 3
    dear, cheap = (assess(pier, prices=PRICES | {"sheet_m2": price}) for price in (1000, 1))
    assert (cheap["retrofit_choice"], dear["retrofit_options"][-1]["kind"]) == ("carbon_sheet",) * 2
    first = dear["retrofit_options"][0]
    assert first["cost"] == approx(sum(first["quantities"][item] * PRICES[item] for item in PRICES), rel=1e-4)
    partly = assess(pier, prices=PRICES)
    assert (partly["retrofit_choice"], "unpriced" in codes(partly)) == ("carbon_sheet", True)


@pytest.mark.parametrize(
    "prices", [[1], {"concrete": 1}, {"bars_kg": -1}, {"bars_kg": "dear"}, {"bars_kg": True}]
)
def test_bad_prices_are_refused(prices):
    with pytest.raises(InvalidInput):
        assess(old("oval-151"), prices=prices)


def test_plates_that_do_not_confine_still_shorten_the_hinge():
    result = assess(old("oval-65", **STEEL, jacket_tie_spacing_mm=0))
    assert step(result, "L_p") == step(result, "L_pj") < result["flexure"]["plastic_hinge_mm"]


def test_one_anchor_does_not_bring_the_plates_down_to_a_low_cut_off():
    anchor = {"jacket_bar_size": "D25", "jacket_bar_spacing_mm": 500, "jacket_anchored_fraction": 0.01}
    assert (
        option(old("round-11", cutoff_height_mm=1000, **STEEL) | anchor, "steel_jacket")["verdict"] == "fail"
    )


def test_a_wider_gap_earns_no_ductility():
    usual, wide = (option(old("round-9", **STEEL, jacket_gap_mm=gap), "steel_jacket") for gap in (50, 200))
    assert wide["ductility"] == usual["ductility"]


def test_corrosion_neither_spares_the_footing_nor_lowers_what_anchors_must_replace():
    pier = old("block-45", zone_factor=0.5)
    pier |= option(pier, "concrete_jacket")["fields"] | {"jacket_anchored_fraction": 1}
    sound, light, heavy, worse = (
        option(pier | {"bar_loss_percent": loss}, "concrete_jacket") for loss in (0, 9, 30, 60)
    )
    assert light["base_moment_knm"] >= sound["base_moment_knm"]
    assert check(heavy, "bypass")["required"] == approx(check(worse, "bypass")["required"])


def test_bars_that_are_designed_fit_a_thickness_that_is_given():
    pier = old(
        "round-9", zone_factor=0.7, performance="no_collapse", jacket="concrete", jacket_thickness_mm=100
    )
    assert parse_member(pier | option(pier, "concrete_jacket")["fields"]).jacket_thickness_mm == 100


def test_the_kind_that_is_named_is_the_choice_if_it_holds():
    assert assess(old("oval-176"))["retrofit_choice"] == "concrete_jacket"
    assert assess(old("oval-176", jacket="steel"))["retrofit_choice"] == "steel_jacket"


def test_no_fewer_anchors_are_drawn_than_were_analysed():
    pier = old("oval-176")
    result = assess(pier | option(pier, "concrete_jacket")["fields"] | {"jacket_anchored_fraction": 0.65})
    bars, share = (
        result["section"]["retrofit"]["bars_mm"],
        0.65,
    )
    assert 0 < sum(anchored for *_, anchored in bars) - share * len(bars) < 1


def test_a_search_leaves_no_cycles_for_the_collector():
    """With them, an inventory spends a tenth of its time in collections."""
    assess(rectangle())
    gc.collect()
    assert assess(rectangle())["retrofit_choice"]
    assert gc.collect() == 0
