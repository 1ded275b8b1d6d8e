import math
import statistics
from itertools import product

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from pytest import approx

from benchmarks.retrofits import old_beams
from mechanics import InvalidInput, assess
from tests.members import beam, codes, seismic_beams, shear_beams, step, valid

SHEET = {"anchorage": "side_anchor", "cfrp_plies": 1, "cfrp_ply_mm": 0.167}
FIXING = {"plate_thickness_mm": 6, "plate_height_mm": 65, "bolt_size": "M20", "bolt_yield_mpa": 320}
FIXING |= {"bolt_pitch_mm": 125, "embedment_mm": 140}
BOLT_AREAS = {10: 58.0, 12: 84.3, 16: 157, 20: 245, 22: 303, 24: 353}


def checks(result):
    return {check["name"]: check for check in result["retrofit"]["checks"]}


def test_the_cross_check_as_built_and_with_one_ply():
    result = assess(beam(**SHEET, **FIXING, hinge_rotation=0))
    assert result["seismic"] == approx({"qmu_kn": 335.2, "qsu_kn": 310.3, "qbu_kn": 400.0}, rel=0.005)
    retrofit = result["retrofit"]
    by_paper = [step(result, "Q_sd") / 1000, retrofit["qbu_kn"], retrofit["qsp_kn"]]
    assert by_paper == approx([555.5, 443.2, 491.5], rel=0.005)
    assert retrofit["qsu_kn"] == approx(453.9, rel=0.005)  # the closed wrap's, worked by hand below
    forces = [step(result, symbol) for symbol in ("M_pl", "Q_pl", "S", "sigma_pl", "S_y", "S_c")]
    assert forces == approx([0.640e6, 20_470, 40_940, 203.8, 45_260, 62_060], rel=0.005)
    assert (result["verdict"], retrofit["status"], retrofit["verdict"]) == ("fail", "checked", "pass")


def test_quantities():
    retrofit = assess(beam(**SHEET, **FIXING, slab_thickness_mm=120))["retrofit"]
    assert retrofit["sheet_area_m2"] == approx((0.35 + 2 * 0.58) * 4.2)
    assert (retrofit["plate_length_m"], retrofit["bolt_count"]) == (8.4, 68)
    assert retrofit["plate_mass_kg"] == approx(8.4 * 0.006 * 0.065 * 7850, rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"plate_height_mm": 62}, "net_section"),
        ({"plate_thickness_mm": 4.5, "plate_height_mm": 100}, "plate_bearing"),
        ({"bolt_yield_mpa": 240}, "bolt_shear"),
        ({"concrete_modulus_mpa": 9000}, "bolt_bearing"),
        ({"embedment_mm": 130}, "embedment"),
        ({"embedment_mm": 180}, "room_for_anchors"),
        ({"bolt_pitch_mm": 90}, "bolt_pitch"),
    ],
)
def test_a_given_fixing_that_falls_short_fails_and_says_where(changes, fault):
    result = assess(beam(**SHEET, **FIXING | changes))
    assert result["retrofit"]["verdict"] == "fail"
    assert [name for name, check in checks(result).items() if not check["holds"]] == [fault]
    assert "% short" in result["retrofit"]["reason"]


@pytest.mark.parametrize(
    ("changes", "status", "anchorage"),
    [
        ({"stirrup_spacing_mm": 150}, "not_needed", None),
        ({}, "designed", "side_anchor"),
        ({"width_mm": 250, "cfrp_ply_mm": 0.333, "gravity_shear_kn": 40}, "designed", "side_through"),
        ({"gravity_shear_kn": 240}, "designed", "closed"),
        ({"gravity_shear_kn": 240, "anchorage": "side_anchor"}, "not_possible", None),
        ({"clear_span_mm": 1000}, "not_possible", None),
    ],
)
def test_side_anchors_are_preferred_then_through_bolts_then_a_closed_wrap(changes, status, anchorage):
    retrofit = assess(beam(**changes))["retrofit"]
    assert (retrofit["status"], retrofit["anchorage"]) == (status, anchorage)


def test_where_nothing_works_the_limit_and_the_shortfall_are_named():
    retrofit = assess(beam(gravity_shear_kn=240, anchorage="side_anchor", hinge_rotation=0))["retrofit"]
    assert "separation from the slab gives 492 kN where 505 is needed, 2.7 % short" in retrofit["reason"]
    assert retrofit["plies"] is None


def holds(member, pull, t, h, d, f_yb, pitch, anchored):
    """Eqs. 11 to 15, the hole and the rules of detailing, written out again."""
    stress = math.hypot(pull * pitch**2 / 8 / (t * h**2 / 6), 3**0.5 * 1.5 * pull * pitch / 2 / (t * h))
    bolt = BOLT_AREAS[d] * min(f_yb / 3**0.5, 0.4 * (8500 * member["fc_mpa"] ** (4 / 3)) ** 0.5)
    if not 3 * d <= h <= (member["depth_mm"] - member.get("slab_thickness_mm", 0)) / 2:
        return False
    inertia = t * (h**3 - (d + 2) ** 3) / 12
    at_hole = math.hypot(
        pull * pitch**2 / 12 * h / 2 / inertia, 3**0.5 * 0.75 * pull * pitch / (t * (h - d - 2))
    )
    return (
        max(stress, at_hole) <= 235
        and pull * pitch <= min(bolt, 1.875 * 235 * d * t)
        and pitch >= 5 * d
        and (not anchored or 14 * d <= member["width_mm"])
    )


@given(seismic_beams() | shear_beams())
@settings(max_examples=500)
def test_every_design_holds_and_nothing_less_does(member):
    result = assess(member)
    design = result["retrofit"]
    if result["verdict"] == "error":
        return
    assert (design["status"] == "not_needed") == (result["verdict"] == "pass")
    if design["status"] != "designed":
        assert result["retrofit_choice"] is None
        return
    [option] = result["retrofit_options"]
    assert all(check["holds"] for check in option["checks"])
    [again] = assess(member | option["fields"])["retrofit_options"]
    assert (again["status"], again["verdict"], again["checks"]) == ("checked", "pass", option["checks"])

    plies, ply, kind = design["plies"], design["ply_mm"], design["anchorage"]
    thinner = (
        [] if member["cfrp_ply_mm"] else [other for other in (0.111, 0.167, 0.222) if other < ply - 0.01]
    )
    less = [{"cfrp_plies": plies - 1}] if plies > 1 else [{"cfrp_ply_mm": other} for other in thinner]
    for changes in less:
        assert assess(member | option["fields"] | changes)["retrofit"]["verdict"] == "fail"

    if kind != "closed":
        as_wrap = {"anchorage": "closed", "cfrp_plies": plies, "cfrp_ply_mm": ply}
        assert assess(member | as_wrap)["retrofit"]["verdict"] == "pass"
        t, h, size, f_yb, pitch, embedment = (design[key] for key in FIXING)
        pull, anchored = plies * ply * (1961 if member["clear_span_mm"] else 823.6), kind == "side_anchor"
        assert holds(member, pull, t, h, int(size[1:]), f_yb, pitch, anchored)
        assert embedment == (7 * int(size[1:]) if anchored else None)
        stock = product([4.5, 6, 9, 12, 16, 19], [38, 50, 65, 75, 90, 100, 125], BOLT_AREAS)
        assert pitch == 300 or not any(holds(member, pull, *bar, 640, pitch + 25, anchored) for bar in stock)


@given(
    seismic_beams() | shear_beams(),
    st.fixed_dictionaries(
        {
            "cfrp_plies": st.sampled_from([1, 1, 2, 3, 10]),
            "cfrp_ply_mm": st.sampled_from([0.05, 0.111, 0.167, 0.333]),
            "cfrp_modulus_mpa": st.sampled_from([None, 20_000, 640_000]),
            "cfrp_strength_mpa": st.sampled_from([None, 400, 3400]),
        }
    ),
)
@settings(max_examples=200)
def test_side_anchoring_is_never_rated_above_a_closed_wrap(member, layup):
    closed = assess(member | layup | {"anchorage": "closed"})["retrofit"]
    for anchorage in ("side_anchor", "side_through"):
        side = assess(member | layup | {"anchorage": anchorage})["retrofit"]
        assert side["verdict"] != "pass" or closed["verdict"] == "pass"
        for key in ("qsu_kn", "qbu_kn", "design_strength_kn", "capacity_to_demand"):
            assert closed.get(key) is None or side[key] <= closed[key], key
        side_ratios = {check["name"]: check["ratio"] for check in side.get("checks", [])}
        for check in closed.get("checks", []):
            assert side_ratios[check["name"]] <= check["ratio"], check["name"]


# For each sentence that quotes a check, its values of capacity and of demand.
QUOTED = {
    "yields_first": ("strength_kn", "yield_kn"),
    "fails_before_yield": ("strength_kn", "yield_kn"),
    "meets_shear_demand": ("strength_kn", "demand_kn"),
    "misses_shear_demand": ("strength_kn", "demand_kn"),
    "face_holds_in_tension": ("capacity_kn", "tension_kn"),
    "face_yields_in_tension": ("capacity_kn", "tension_kn"),
}


def quoted_ratios(result, about):
    for message in (one for one in result["messages"] if one["about"] == about):
        code, values = message["code"], message["values"]
        if code in QUOTED:
            capacity, demand = QUOTED[code]
            yield values[capacity] / values[demand]
        elif "moment_knm" in values:
            yield values["capacity_knm"] / values["moment_knm"]
        elif code == "no_stirrups":
            yield values["percent"] / 0.05
        elif code == "sheet_obstacle":
            yield 1 - values["shortfall"]["values"]["short_percent"] / 100
        elif code == "sheet_governed_by":
            yield values["ratio"]


@given(seismic_beams() | shear_beams(), st.sampled_from([{}, {}, SHEET, SHEET | FIXING]))
@example(beam(gravity_shear_kn=0, stirrup_spacing_mm=100, axial_load_kn=-160, top_bar_area_mm2=250), {})
@example(beam(shear_span_mm=6000, shear_demand_kn=300), SHEET)
@example(beam(clear_span_mm=1000), {})
@settings(max_examples=200)
def test_a_reason_quotes_first_the_check_with_the_least_ratio(member, sheet):
    assume(member.get("shear_demand_kn") != 0)
    result = assess(valid(member | sheet))
    assume(result["verdict"] in ("pass", "fail"))
    least = min(check["ratio"] for check in result["checks"])
    assert next(quoted_ratios(result, "reason")) == approx(least, rel=1e-4) == result["capacity_to_demand"]
    [option] = result["retrofit_options"]
    if option["capacity_to_demand"] is not None and option["verdict"] != "error":
        assert next(quoted_ratios(result, "retrofit.reason")) == approx(
            option["capacity_to_demand"], rel=1e-4
        )


def test_a_closed_wrap_is_a_truss_at_45_degrees_and_a_strain_of_0_004():
    # The wrap puts 2 x 0.167 x 823.6 / 350 = 0.78595 across the web, and takes twice that from the arch.
    wrap = assess(beam(**SHEET | {"anchorage": "closed"}, hinge_rotation=0))["retrofit"]
    assert wrap["qsu_kn"] == approx(
        310.3 + 350 * 580 * 0.78595 / 1000 - 2 * 0.78595 / 10.948 * 110.99, rel=1e-3
    )


@pytest.mark.parametrize(
    ("anchorage", "share"),
    [
        ("closed", 0.75 * 0.95 * 2 * 0.167 * 823.6 * 640),
        # Le = 54.49, k1 = 0.76314 and k2 = 0.89521, so the strain is 0.0031283
        ("side_through", 0.75 * 0.85 * 2 * 0.167 * 205_900 * 0.0031283 * 520),
    ],
)
def test_sheet_against_a_demand_matches_a_hand_calculation(anchorage, share):
    member = beam(clear_span_mm=None, shear_span_mm=1300, shear_demand_kn=250, slab_thickness_mm=120)
    result = assess(member | SHEET | {"anchorage": anchorage})
    added = result["retrofit"]["design_strength_kn"] - result["methods"]["jsce"]["design_strength_kn"]
    assert added == approx(share / 1000, rel=1e-3)
    assert (result["verdict"], result["retrofit"]["verdict"]) == ("fail", "pass")


def test_stirrups_and_sheet_together_are_limited_and_a_u_does_not_count_in_hogging():
    member = beam(clear_span_mm=None, shear_span_mm=1300, shear_demand_kn=250)
    heavy = assess(member | {"anchorage": "closed", "cfrp_plies": 10, "cfrp_ply_mm": 0.333})
    assert step(heavy, "V_od") == approx(0.75 * 0.95 * (0.66 * 18**0.5 * 350 * 640 - 109_250), rel=1e-3)
    assert step(assess(member | SHEET | {"tension_face": "top"}), "V_od") == 0
    assert (
        assess(member | {"tension_face": "top", "slab_thickness_mm": 120})["retrofit"]["anchorage"]
        == "closed"
    )


def test_a_beam_has_a_cost_only_where_each_item_has_a_price():
    prices = {"sheet_m2": 100, "plate_kg": 2, "drilling_m": 10}
    unpriced = assess(beam(**SHEET, **FIXING, slab_thickness_mm=120), prices=prices)
    assert (unpriced["retrofit_options"][0]["cost"], codes(unpriced)["cost_unknown"]) == (None, "caution")
    [option] = assess(beam(**SHEET, **FIXING, slab_thickness_mm=120), prices=prices | {"bolts": 5})[
        "retrofit_options"
    ]
    assert option["cost"] == approx(100 * 6.342 + 2 * 25.7166 + 10 * 68 * 0.14 + 5 * 68, abs=0.01)


def test_old_beams_get_designs_that_are_mostly_side_anchored_with_few_bolts():
    results = [assess(member) for member in old_beams()]
    sheets = [result["retrofit"] for result in results if result["verdict"] != "pass"]
    designs = [sheet for sheet in sheets if sheet["status"] == "designed"]
    assert len(designs) >= 0.92 * len(sheets) > 100
    assert sum(sheet["anchorage"] == "side_anchor" for sheet in designs) > 0.6 * len(designs)
    assert statistics.median(sheet["bolt_count"] for sheet in designs if sheet["bolt_size"]) <= 60


def test_the_arch_falls_in_proportion_to_tension_until_the_web_cracks():
    cracking = 0.33 * 18**0.5 * 350 * 700 / 1000
    truss = 350 * 580 * 142.66 / 350 / 250 * 344 * 2 / 1000
    for share, strength in ((0.5, (310.3 + truss) / 2), (1, truss), (2, truss)):
        result = assess(beam(axial_load_kn=-share * cracking, hinge_rotation=0))
        assert result["seismic"]["qsu_kn"] == approx(strength, rel=1e-3)
        assert result["seismic"]["qmu_kn"] == approx(335.2, rel=0.005)


def test_compression_raises_the_shear_at_yield():
    assert assess(beam(axial_load_kn=600))["seismic"]["qmu_kn"] == approx(335.2 + 600 * 700 / 4200, rel=0.005)


def test_a_deformed_bar_known_by_its_grade_is_49_mpa_stronger():
    graded = assess(beam(fy_mpa=None, bar_grade="SD30", fyt_mpa=None, stirrup_grade="SD295"))
    assert graded["seismic"] == assess(beam())["seismic"]
    assert step(assess(beam(fyt_mpa=None, stirrup_grade="SR24")), "sigma_wy") == 235


def test_hinge_rotation_weakens_the_concrete_and_steepens_the_strut():
    # nu = 0.60821 x 0.7, cot = 1, x = 0.56086, and the arch is 110.99 x 0.7
    expected = 350 * 580 * 0.56086 / 1000 + (1 - 2 * 0.56086 / 7.6634) * 77.69
    assert assess(beam(hinge_rotation=0.02))["seismic"]["qsu_kn"] == approx(expected, rel=1e-3)


def test_bond_of_widely_spaced_bars_is_set_by_the_corner():
    # bsi = 11 and bci = 5.7882; kst = 140 x 71.33 / (25 x 250)
    result = assess(beam(width_mm=600, bottom_bar_count=2))
    assert step(result, "tau_bu") == approx((0.085 * 5.7882 + 0.1) * 18**0.5 + 1.5978, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"gravity_shear_kn": None}, "gravity_shear_kn"),
        ({"top_bar_area_mm2": None, "fy_mpa": None}, "top_bar_area_mm2 and fy_mpa"),
        ({"fy_mpa": None, "bar_material": "cfrp", "bar_modulus_mpa": 120_000}, "steel bars"),
        ({"shear_demand_kn": 10}, "shear_span_mm"),
        ({"axial_load_kn": -2000}, "yield under the axial tension"),
        ({"clear_span_mm": None}, "Give clear_span_mm or shear_span_mm"),
    ],
)
def test_a_check_that_cannot_be_made_never_passes(changes, named):
    result = assess(beam(stirrup_spacing_mm=100, **changes))
    assert result["verdict"] == "error"
    assert named in result["reason"]


def test_a_sheet_must_meet_both_checks():
    for_flexure, for_both = (
        assess(beam(shear_span_mm=1000, shear_demand_kn=V))["retrofit"] for V in (100, 350)
    )
    assert for_flexure["status"] == for_both["status"] == "designed"
    assert for_flexure["design_strength_kn"] < 350 <= for_both["design_strength_kn"]
    assert assess(beam(shear_span_mm=1000, shear_demand_kn=350, **SHEET))["retrofit"]["verdict"] == "fail"


def test_a_given_fixing_needs_the_ply_whose_pull_it_must_hold():
    with pytest.raises(InvalidInput, match="cfrp_ply_mm"):
        assess(beam(**SHEET | {"cfrp_ply_mm": None}, **FIXING))


def test_the_sheet_adds_the_same_bond_however_many_legs_the_stirrups_have():
    def added(legs):
        result = assess(beam(stirrup_legs=legs, **SHEET))
        return step(result, "k_st", "Strengths with") - step(result, "k_st", "Strengths as built")

    assert added(4) == approx(added(2), rel=1e-3)
