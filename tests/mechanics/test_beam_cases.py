"""Ordinary old beams that once passed wrongly, or got no design. Their inputs are in tests/data/beams."""

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from tests.members import beam, case, codes, step


def beams(name):
    return case(name, "beams")


def results(name, **changes):
    return [assess(member | changes) for member in beams(name)]


def named(result, name):
    return next(check for check in result["checks"] if check["name"] == name)


def test_bending_is_checked_against_the_demand_with_or_without_an_axial_load():
    for result in results("bending"):
        assert (result["verdict"], result["failure_mode"], result["retrofit_choice"]) == (
            "fail",
            "flexure",
            None,
        )
        assert (named(result, "bending")["provided"], named(result, "bending")["required"]) == approx(
            (45, 300), abs=0.5
        )


def test_bars_of_unknown_strength_pass_in_bending_only_if_the_weakest_grade_would():
    member = beam(clear_span_mm=None, fy_mpa=None, shear_span_mm=2000)  # 1963 x 235 x 590 is 272 kN m
    assert [assess(member | {"shear_demand_kn": V})["verdict"] for V in (130, 145)] == ["pass", "error"]


def test_a_beam_that_cannot_carry_its_gravity_load_fails():
    [result] = results("gravity")
    by_hand = 5 * 286.5 * 295 * 720 / 1e6
    assert (result["verdict"], result["retrofit"]["status"]) == ("fail", "not_possible")
    assert (named(result, "gravity")["provided"], named(result, "gravity")["required"]) == approx(
        (by_hand, 600), rel=0.02
    )
    assert "rests_on_even_load" in codes(results("gravity", gravity_shear_kn=120)[0])


def test_hogging_counts_the_top_bars_and_a_pass_that_rests_on_sagging_says_so():
    upright, turned = results("hogging")
    hogging = results("hogging", tension_face="top")[0]
    assert (upright["verdict"], codes(upright)["rests_on_tension_face"]) == ("pass", "critical")
    assert (hogging["verdict"], hogging["checks"]) == ("fail", turned["checks"])
    assert "rests_on_tension_face" not in codes(results("hogging", tension_face="bottom")[0])


@pytest.mark.parametrize("name", ["default-rotation", "hinge-rotation"])
def test_the_hinge_rotation_is_0_01_as_built_and_in_a_design_unless_it_is_given(name):
    unsaid, said = results(name)
    assert (unsaid["verdict"], unsaid["defaults"]["hinge_rotation"]) == ("fail", 0.01)
    assert (unsaid["checks"], unsaid["retrofit"]) == (said["checks"], said["retrofit"])
    assert results(name, hinge_rotation=0)[0]["verdict"] == "pass"


def test_a_given_sheet_is_checked_at_the_rotation_that_a_design_takes():
    designed = results("default-rotation")[0]
    checked = results("default-rotation", **designed["retrofit_options"][0]["fields"])[0]
    assert checked["retrofit"]["checks"] == designed["retrofit"]["checks"]


def test_a_ply_that_fails_as_a_closed_wrap_fails_anchored_to_the_sides():
    # At a rotation of 0.02 every strut is at 45°. nu fc = 7.6634, jt = 630 and the arch is 95.84 kN.
    def by_hand(sheet_stress):
        across_web = 127.23 / (350 * 250) * 235 + 2 * 0.111 / 350 * sheet_stress
        return 350 * 630 * across_web / 1000 + (1 - 2 * across_web / 7.6634) * 95.84

    anchored, closed = results("side-over-closed")
    for sheet in (anchored["retrofit"], closed["retrofit"]):
        assert (sheet["verdict"], sheet["capacity_to_demand"]) == ("fail", approx(0.93, abs=0.005))
        assert sheet["qsu_kn"] == approx(by_hand(0.004 * 205_900), rel=1e-3)
    assert step(anchored, "Q_sd") == approx(1000 * by_hand(1961), rel=1e-3)


def test_a_design_for_that_beam_keeps_its_side_anchors_and_takes_more_sheet():
    design = results("side-over-closed", anchorage=None, cfrp_plies=None, cfrp_ply_mm=None)[0]["retrofit"]
    assert (design["anchorage"], design["plies"], design["ply_mm"]) == ("side_anchor", 1, 0.167)


def test_a_pass_that_rests_on_a_nominal_strength_says_so():
    graded, numbered = results("grade-or-number", hinge_rotation=0)
    assert (graded["verdict"], numbered["verdict"]) == ("fail", "pass")
    assert codes(numbered)["rests_on_nominal_strength"] == "caution"
    assert "rests_on_nominal_strength" not in codes(
        assess(beams("grade-or-number")[1] | {"fy_mpa": 311, "hinge_rotation": 0})
    )


def test_bars_are_never_taken_as_deformed_unsaid():
    weak, unknown = results("plain-as-deformed", hinge_rotation=0)
    assert (weak["defaults"]["bar_surface"], weak["verdict"], weak["failure_mode"]) == (
        "plain",
        "fail",
        "bond",
    )
    assert "taken_as_plain" in codes(weak)
    assert "rests_on_surface" in codes(unknown)
    assert results("plain-as-deformed", bar_surface="deformed", hinge_rotation=0)[0]["verdict"] == "pass"


def test_less_cover_gives_no_more_bond():
    covered, thin = results("less-cover")
    assert (covered["verdict"], thin["verdict"]) == ("fail", "fail")
    assert thin["seismic"]["qbu_kn"] <= covered["seismic"]["qbu_kn"]


def test_ten_newtons_of_tension_change_next_to_nothing():
    free, pulled = results("tension-step")
    assert pulled["seismic"] == approx(free["seismic"], rel=1e-4)


def test_a_beam_with_no_stirrups_fails_and_only_a_closed_wrap_mends_it():
    [result] = results("no-stirrups")
    assert (result["verdict"], codes(result)["no_stirrups"]) == ("fail", "critical")
    assert (result["retrofit"]["status"], result["retrofit"]["anchorage"]) == ("designed", "closed")


def test_bars_that_overlap_are_refused_and_fit_in_two_rows():
    [crowded] = beams("bars-overlap")
    with pytest.raises(InvalidInput, match="bottom_bar_count: The bars do not fit"):
        assess(crowded)
    in_rows = crowded | {"bottom_bar_count": 6, "bottom_inner_bar_count": 6, "effective_depth_mm": 610}
    assert assess(in_rows)["defaults"]["bottom_bar_area_mm2"] == approx(12 * 506.7, rel=1e-3)


def test_two_legs_across_a_wide_web_are_warned_of():
    assert codes(results("wide-two-legs")[0])["legs_far_apart"] == "caution"
    assert "legs_far_apart" not in codes(results("wide-two-legs", stirrup_legs=8)[0])


def test_fields_that_nothing_uses_are_listed_and_an_unused_load_is_critical():
    found = results("unused-fields")
    assert [result["unused_fields"] for result in found] == [
        [],
        ["gravity_shear_kn", "hinge_rotation"],
        [],
        ["flexural_capacity_knm"],
        [],
        ["stirrup_legs"],
    ]
    assert codes(found[1])["unused_load"] == "critical"


def test_a_deep_beam_on_a_direct_support_has_its_arch():
    # bd = 1.00506, bp = 1.32192, ba = 2.04712 and fdd = 0.88178
    [slender], [deep] = results("deep"), results("deep", direct_support=True, shear_demand_kn=900)
    assert (slender["deciding_method"], "may_be_deep" in codes(slender)) == ("jsce", True)
    assert (deep["deciding_method"], deep["verdict"]) == ("jsce_deep", "pass")
    by_hand = 1.00506 * 1.32192 * 2.04712 * 0.88178 * 533 * 980 / 1.3e3
    assert deep["methods"]["jsce_deep"]["design_strength_kn"] == approx(by_hand, rel=1e-4)
    assert deep["methods"]["niwa_deep"]["shear_strength_kn"] == approx(3094, rel=1e-3)


def test_a_deep_beam_is_no_weaker_with_frp_stirrups_than_with_none():
    [member] = beams("deep")
    as_built = {field: value for field, value in member.items() if not field.startswith(("stirrup_", "fyt_"))}
    as_built |= {"direct_support": True, "shear_demand_kn": 900}
    stirrups = {"stirrup_area_mm2": 60, "stirrup_spacing_mm": 350, "stirrup_material": "cfrp"}
    stirrups |= {"stirrup_modulus_mpa": 110_000, "stirrup_bend_strength_mpa": 200}
    without, with_frp = assess(as_built), assess(as_built | stirrups)
    assert (with_frp["deciding_method"], with_frp["verdict"]) == ("jsce_deep", "pass")
    assert with_frp["checks"] == without["checks"]


def test_sheet_is_designed_against_a_demand_with_or_without_tension():
    for member in beams("demand-only"):
        result = assess(member | {"shear_span_mm": 1300})
        assert (result["verdict"], result["retrofit_choice"]) == ("fail", "carbon_sheet")
        assert result["retrofit"]["design_strength_kn"] >= member["shear_demand_kn"]


def test_where_bending_fails_too_the_sheet_for_shear_is_named_but_not_offered():
    for result in results("demand-only"):
        [option] = result["retrofit_options"]
        assert (option["status"], option["limit"], option["fields"]) == ("not_possible", "bending", None)
        assert [check["name"] for check in option["checks"] if not check["holds"]] == ["bending"]
        assert (option["tried"]["cfrp_plies"], "sheet_mends_shear" in codes(result)) == (1, True)


@pytest.mark.parametrize("name", ["design-withheld", "plain-bars", "two-rows", "plate-bearing"])
def test_it_is_checked_and_designed(name):
    [result] = results(name)
    assert (result["verdict"], result["retrofit"]["status"]) == ("fail", "designed")
    assert {"shear", "bond"} <= {check["name"] for check in result["retrofit"]["checks"] if check["holds"]}


def test_plain_bars_and_two_rows_can_pass():
    assert results("plain-bars", stirrup_spacing_mm=100)[0]["verdict"] == "pass"
    assert results("two-rows", stirrup_spacing_mm=100, stirrup_legs=4)[0]["verdict"] == "pass"


def test_a_contractor_gets_few_bolts_at_a_wide_pitch():
    # One ply of 0.167 pulls 327.5 N/mm, and the concrete bears 89.4 kN under an M24: 273 mm at most.
    sheet = results("bolt-count")[0]["retrofit"]
    assert (sheet["ply_mm"], sheet["bolt_count"], sheet["bolt_pitch_mm"]) == (0.167, 52, 250)


def test_bolts_that_crush_a_thin_plate_fail_it():
    sheet = results("bolt-count")[1]["retrofit"]
    bearing = named(sheet, "plate_bearing")
    assert (bearing["required"], bearing["provided"]) == approx(
        (0.111 * 1.961 * 300, 1.875 * 0.235 * 24 * 6), rel=1e-4
    )
    assert sheet["verdict"] == "fail"


def test_mixed_sizes_and_second_rows_have_their_areas_depths_and_perimeter():
    bars = {"bottom_bar_count": 2, "bottom_other_bar_count": 2, "bottom_other_bar_diameter_mm": 20}
    top = {"top_bar_area_mm2": None, "top_bar_count": 4, "top_bar_diameter_mm": 25, "top_inner_bar_count": 4}
    result = assess(beam(**bars, **top))
    assert result["defaults"]["bottom_bar_area_mm2"] == approx(1610.07)
    assert (step(result, "U"), step(result, "d_up")) == approx((3.1416 * 90, 640 - 62.5 / 2), rel=1e-4)
    assert [bar[2] for bar in result["section"]["bars_mm"][:4]] == [25, 20, 20, 25]


def test_corrosion_lowers_the_strengths_and_not_the_shear_at_yield():
    sound = assess(beam(stirrup_spacing_mm=100, shear_span_mm=2000))
    rusted = assess(
        beam(stirrup_spacing_mm=100, shear_span_mm=2000, stirrup_loss_percent=40, bar_loss_percent=20)
    )
    before, after = sound["methods"]["jsce"], rusted["methods"]["jsce"]
    assert after["stirrups_kn"] == approx(0.6 * 0.8 * before["stirrups_kn"], rel=1e-4)
    assert after["concrete_kn"] == approx(0.8 ** (1 / 3) * before["concrete_kn"], rel=1e-4)
    assert rusted["seismic"]["qmu_kn"] == sound["seismic"]["qmu_kn"]
    assert (sound["verdict"], "corroded_bars_break" in codes(rusted)) == ("pass", True)


GIRDER = beam(
    clear_span_mm=None, gravity_shear_kn=None, shear_span_mm=1000, shear_demand_kn=60, tension_face="bottom"
)


@pytest.mark.parametrize("member", [GIRDER, beam(gravity_shear_kn=0, stirrup_spacing_mm=100)])
def test_light_top_bars_fail_under_their_half_of_the_tension(member):
    result = assess(member | {"axial_load_kn": -400, "top_bar_area_mm2": 250})
    check = named(result, "axial_tension")
    assert (result["verdict"], check["required"], check["provided"]) == ("fail", 200, 0.25 * 344)


def test_tension_in_bars_that_are_not_known_is_not_passed_unsaid():
    assert "top_bars_unknown" in codes(assess(GIRDER | {"axial_load_kn": -400, "top_bar_area_mm2": None}))
    unknown = GIRDER | {"axial_load_kn": -1200, "fy_mpa": None, "flexural_capacity_knm": 300}
    assert assess(unknown)["verdict"] == "error"


def test_under_compression_weaker_bars_earn_nothing_and_a_column_is_not_passed():
    def design_value(**changes):
        return assess(GIRDER | {"axial_load_kn": 1200} | changes)["methods"]["jsce"]["design_strength_kn"]

    assert design_value(fy_mpa=235) == design_value(fy_mpa=490) == design_value(flexural_capacity_knm=300)
    assert assess(GIRDER | {"axial_load_kn": 1800})["verdict"] == "error"


def test_corrosion_lowers_a_given_flexural_capacity():
    result = assess(GIRDER | {"flexural_capacity_knm": 500, "bar_loss_percent": 40})
    assert named(result, "bending")["provided"] == approx(500 * 0.6 * 0.8)


@pytest.mark.parametrize(
    ("member", "code"),
    [
        (GIRDER | {"tension_face": None, "top_bar_area_mm2": None}, "taken_as_sagging"),
        (beam(bar_surface="deformed", fy_mpa=None, bar_grade="SR24"), "named_as_plain"),
        (beam(cfrp_plies=1), "anchorage_chosen"),
        (GIRDER | {"shear_demand_kn": 250, "fc_mpa": 10}, "weak_under_sheet"),
        (beam(stirrup_loss_percent=10), "repair_first"),
        (beam(gravity_shear_kn=240, anchorage="side_anchor"), "try_another_anchorage"),
    ],
)
def test_what_a_result_rests_on_is_said(member, code):
    assert code in codes(assess(member))


def test_soft_sheet_counts_at_no_larger_strain_than_carbon():
    result = assess(
        beam(anchorage="side_through", cfrp_plies=1, cfrp_modulus_mpa=20_000, cfrp_strength_mpa=3400)
    )
    assert step(result, "x_d") == approx(2 * 0.111 / 350 * 192, rel=1e-4)
