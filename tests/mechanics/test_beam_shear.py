import json

import pytest
from hypothesis import assume, given
from pytest import approx

from mechanics import assess
from mechanics.beams.shear import METHODS
from tests.members import beam, between, frp_beam, seismic_beams, shear_beams, step

NO_STIRRUPS = {"stirrup_area_mm2": None, "stirrup_spacing_mm": None}


def steel_beam(**changes):
    return beam(**{"clear_span_mm": None, "shear_span_mm": 1920} | changes)


def capacities(result):
    found = {
        (name, key): value for name, method in result["methods"].items() for key, value in method.items()
    }
    found |= {("seismic", key): value for key, value in (result["seismic"] or {}).items()}
    return {key: value for key, value in found.items() if key[1].endswith("_kn") and value is not None}


@given(shear_beams() | seismic_beams(), between(0, 300), between(0, 300))
def test_more_tension_never_raises_a_capacity(member, tension, more):
    less, most = (capacities(assess(member | {"axial_load_kn": -load})) for load in (tension, tension + more))
    assume(most)
    for key, value in most.items():
        unloaded = (key[0], key[1].removeprefix("earlier_"))
        assert 0 <= value <= less.get(key, less[unloaded]) * (1 + 1e-5), key


@given(shear_beams())
def test_every_method_gives_a_strength_or_a_reason_and_only_a_design_value_passes(member):
    result = assess(member)
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    assume(result["methods"] or result["not_checked"])
    assert all((name in result["methods"]) != (name in result["not_checked"]) for name in METHODS)
    assert all(value >= 0 for value in capacities(result).values())
    if result["verdict"] == "pass":
        deciding = result["methods"][result["deciding_method"]]
        assert member["shear_demand_kn"] <= deciding["design_strength_kn"] < deciding["shear_strength_kn"]


def test_jsce_and_its_design_value_match_a_hand_calculation():
    # bd = 1.11803, bp = 0.95704, fvc = 0.52415; Vs = 142.66 x 344 x 640 / (1.15 x 250)
    result = assess(steel_beam())
    jsce = result["methods"]["jsce"]
    assert (jsce["concrete_kn"], jsce["stirrups_kn"]) == approx((125.63, 109.25), rel=1e-4)
    assert jsce["design_strength_kn"] == approx(125.63 / 1.3 ** (4 / 3) + 109.25 / 1.1, rel=1e-4)
    assert result["verdict"] == "no_demand"
    assert [assess(steel_beam(shear_demand_kn=demand))["verdict"] for demand in (187, 189)] == [
        "pass",
        "fail",
    ]


def test_the_frp_design_values_match_a_hand_calculation():
    # bd = 1.41421, bp = 1.16657, fvc = 0.64981; strain = 1e-4 sqrt(34.3 x 3175.2 / 163.41)
    methods = assess(frp_beam())["methods"]
    stirrups = 56.565 * 39_000 * 0.0025816 * 250 / 1.15 / 90 / 1000
    assert (methods["jsce_frp"]["concrete_kn"], methods["jsce_frp"]["stirrups_kn"]) == approx(
        (40.201, stirrups), rel=1e-4
    )
    design = 40.201 / 1.3 ** (4 / 3) + stirrups / 1.3**0.5 / 1.15
    assert methods["jsce_frp"]["design_strength_kn"] == approx(design, rel=1e-4)
    assert methods["aci_440_1r"]["design_strength_kn"] == approx(
        0.75 * methods["aci_440_1r"]["shear_strength_kn"], rel=1e-5
    )


def test_under_tension_the_design_value_takes_the_lower_concrete_share():
    # r = -0.2, so bn = 0.2, while Tamura's factor for a/d = 1.75 and 0.1 % of steel is 0.5 x 0.04
    light = {"bottom_bar_count": None, "bottom_bar_diameter_mm": None, "bottom_bar_area_mm2": 224}
    member = steel_beam(
        axial_load_kn=-600, flexural_capacity_knm=350, shear_span_mm=1120, **light, **NO_STIRRUPS
    )
    jsce, tamura = (assess(member)["methods"][name] for name in ("jsce", "tamura"))
    assert (jsce["axial_factor"], tamura["span_factor"], tamura["steel_factor"]) == approx((0.2, 0.5, 0.04))
    assert jsce["design_strength_kn"] == approx(tamura["concrete_kn"] / 1.3 ** (4 / 3), rel=1e-4)


def test_a_zero_capacity_never_passes_and_two_negative_factors_make_no_strength():
    member = steel_beam(axial_load_kn=-900, flexural_capacity_knm=50, shear_span_mm=1280, **NO_STIRRUPS)
    result = assess(member | {"shear_demand_kn": 0})
    assert (
        result["methods"]["tamura"]["shear_strength_kn"]
        == result["methods"]["jsce"]["design_strength_kn"]
        == 0
    )
    assert (result["verdict"], result["capacity_to_demand"]) == ("fail", 0)


def test_the_earlier_tension_factor_falls_with_tension():
    result = assess(steel_beam(axial_load_kn=-300, flexural_capacity_knm=350))  # r = -0.1
    assert result["methods"]["tamura"]["earlier_factor"] == approx(1.08 - 0.0143 / 0.08)


@pytest.mark.parametrize("flange", [None, 1350])
def test_the_flexural_capacity_and_the_decompression_moment_of_a_rectangle_and_a_t(flange):
    tee = {"flange_width_mm": flange, "slab_thickness_mm": flange and 140, "top_bar_area_mm2": None}
    centroid = (245_000 * 350 + 140_000 * 630) / 385_000 if flange else 350
    inertia = (
        350 * 700**3 / 12
        + 245_000 * (centroid - 350) ** 2
        + 1000 * 140**3 / 12
        + 140_000 * (630 - centroid) ** 2
    )
    result = assess(steel_beam(axial_load_kn=-200, **tee))
    assert step(result, "M_0") == approx(
        -200e3 * (inertia / 385_000 / centroid if flange else 700 / 6), rel=1e-4
    )
    tension, compression = 1963.5 * 344, 1963.5 * 344 - 200e3
    block = compression / (0.85 * 18 * (flange or 350))
    expected = tension * (centroid - 60) + compression * (700 - centroid - block / 2)
    assert result["flexural_capacity_knm"] == approx(expected / 1e6, rel=0.015)


def test_the_curve_against_tension_passes_through_the_beams_own_result():
    result = assess(steel_beam(axial_load_kn=-200))
    curves = result["curves"]["tension"]
    assert [200, result["methods"]["tamura"]["shear_strength_kn"]] in curves["tamura"]
    assert [0, assess(steel_beam())["methods"]["jsce"]["design_strength_kn"]] in curves["design"]


@pytest.mark.parametrize(
    ("changes", "mode"),
    [
        ({}, "shear_compression"),
        ({"stirrup_bend_strength_mpa": 300}, "stirrup_rupture"),
        (NO_STIRRUPS, "diagonal_tension"),
        (NO_STIRRUPS | {"shear_span_mm": 500}, "shear_compression"),
    ],
)
def test_zhao_and_maruyamas_failure_mode(changes, mode):
    result = assess(frp_beam(**changes))
    assert result["methods"]["zhao_maruyama"]["failure_mode"] == mode
    assert ("brittle" in " ".join(result["warnings"])) == (mode == "stirrup_rupture")


def test_bend_strength_strain_profile_and_least_stirrup_ratio():
    result = assess(frp_beam(stirrup_bend_strength_mpa=None, stirrup_strength_mpa=300, shear_span_mm=1500))
    zhao = result["methods"]["zhao_maruyama"]
    assert zhao["bend_strength_mpa"] == approx(0.576 * 300)
    assert step(result, "f_wb", "Shear strength (jsce_frp)") == approx(0.45 * 300)
    # pt' = 11.497, and a/d counts as 5.6
    assert zhao["least_stirrup_ratio"] == approx(
        1.1 * 0.46429 * 2.2570 * 1.41421 * 0.07 * 4.8122 / 172.8, rel=1e-3
    )
    assert max(zhao["strain_profile"], key=lambda p: p[1]) == approx(
        [0.7 * 357.04, zhao["stirrup_stress_mpa"] / 39_000], rel=1e-4
    )


@pytest.mark.parametrize(
    ("member", "method", "reason"),
    [
        (frp_beam(), "jsce", "steel bars"),
        (steel_beam(), "jsce_frp", "FRP"),
        (frp_beam(**NO_STIRRUPS), "sato_ueda", "needs stirrups"),
        (frp_beam(depth_mm=None), "jsce_frp", "depth_mm"),
        (steel_beam(fyt_mpa=None), "jsce", "fyt_mpa"),
        (steel_beam(axial_load_kn=-10), "zhao_maruyama", "axial tension"),
        (steel_beam(axial_load_kn=10), "tamura", "compression"),
        (frp_beam(axial_load_kn=-10), "jsce_frp", "flexural_capacity_knm"),
    ],
)
def test_a_method_that_does_not_apply_is_listed_with_the_reason(member, method, reason):
    assert reason in assess(member)["not_checked"][method]


def test_an_frp_stirrup_with_no_strength_is_not_checked_for_rupture_and_the_result_says_so():
    assert "rupture is not checked" in " ".join(assess(frp_beam(stirrup_bend_strength_mpa=None))["warnings"])


@pytest.mark.parametrize(("load", "reason"), [(-2000, "yield under the axial tension"), (5000, "crushed")])
def test_a_given_flexural_capacity_does_not_excuse_a_load_that_breaks_the_beam(load, reason):
    result = assess(steel_beam(axial_load_kn=load, flexural_capacity_knm=400, shear_demand_kn=10))
    assert (result["verdict"], reason in result["reason"]) == ("error", True)


def test_stirrups_that_a_crack_can_pass_between_are_not_counted():
    sparse = assess(beam(shear_span_mm=1920, stirrup_area_mm2=507, stirrup_spacing_mm=700))
    as_built = assess(beam(shear_span_mm=1920, **NO_STIRRUPS))
    assert (sparse["seismic"], sparse["methods"]["jsce"]) == (
        as_built["seismic"],
        as_built["methods"]["jsce"],
    )
    assert assess(frp_beam(stirrup_spacing_mm=260))["methods"]["jsce_frp"]["stirrups_kn"] == 0


def test_jsce_counts_no_more_than_400_mpa_of_a_stirrup_and_says_so():
    strong = assess(steel_beam(fyt_mpa=1275))
    assert strong["methods"]["jsce"] == assess(steel_beam(fyt_mpa=400))["methods"]["jsce"]
    assert "counts only 400 MPa" in " ".join(strong["warnings"])
