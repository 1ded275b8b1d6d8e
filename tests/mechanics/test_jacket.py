import pytest
from hypothesis import given, settings
from pytest import approx

from mechanics import assess
from tests.members import circle, rectangle, shaken_piers, step


@given(shaken_piers())
@settings(max_examples=100)
def test_a_designed_jacket_passes_when_given_back_and_one_ply_fewer_does_not(pier):
    result = assess(pier)
    if result["verdict"] == "error":
        return
    design = result["retrofit"]
    assert (design["status"] == "not_needed") == (result["verdict"] == "pass")
    if design["status"] != "designed":
        assert design["plies"] is None
        return
    assert design["verdict"] == "pass"
    assert design["failure_mode"] == "flexure" or "stays brittle" in design["reason"]
    assert all(check["holds"] for check in design["checks"])
    given_back = pier | {"cfrp_plies": design["plies"], "cfrp_ply_mm": design["ply_mm"]}
    if design["axial_plies"]:
        given_back |= {key: design[key] for key in ("axial_plies", "axial_ply_mm")}
    assert assess(given_back)["retrofit"]["verdict"] == "pass"  # with its heaviest zone throughout
    [zoned] = (option["fields"] for option in result["retrofit_options"] if option["kind"] == "carbon_sheet")
    assert assess(pier | zoned)["retrofit"] == design | {"status": "checked"}
    fewer = {"cfrp_plies": design["plies"] - 1} | ({} if design["plies"] > 1 else {"axial_plies": None})
    assert assess(given_back | fewer)["retrofit"]["verdict"] == "fail"


def test_the_jackets_shear_share_matches_a_hand_calculation():
    sheet = {"cfrp_plies": 2, "cfrp_ply_mm": 0.167}
    assert step(assess(rectangle(**sheet)), "V_f") == approx(
        0.95 * 2 * 0.334 * 205_900 * 0.004 * 1120, rel=1e-4
    )
    assert step(assess(circle(**sheet)), "V_f") == approx(
        0.95 * 1.5708 * 0.334 * 205_900 * 0.004 * 800, rel=1e-4
    )
    assert step(assess(rectangle(cfrp_plies=30, cfrp_ply_mm=0.333)), "V_f") == approx(
        0.66 * 27**0.5 * 1.12e6 - 508_460, rel=1e-4
    )


def test_confinement_matches_a_hand_calculation_and_earns_nothing_below_its_threshold():
    # The sheet gives 2 x 205,900 x 1.332 x 0.55 x 0.014 / 1000 = 4.2236, and the hoops 0.1976.
    result = assess(circle(cfrp_plies=4, cfrp_ply_mm=0.333, hoop_spacing_mm=250))
    assert step(result, "f_cc") == approx(35 + 3.135 * 4.4212, rel=1e-4)
    assert step(result, "eps_cu") == approx(0.002 * (1.5 + 12 * 4.4212 / 35 * 3.85**0.45), rel=1e-4)
    assert not assess(circle(cfrp_plies=2, cfrp_ply_mm=0.333, hoop_spacing_mm=250))["retrofit"]["confines"]


def test_a_rectangles_shape_factors_match_a_hand_calculation():
    result = assess(rectangle(width_mm=600, depth_mm=750, cfrp_plies=8, cfrp_ply_mm=0.333))
    share = (1 - (0.8 * 690**2 + 1.25 * 540**2) / 1_350_000 - 0.042893) / (1 - 0.042893)
    assert (step(result, "kappa_a"), step(result, "kappa_b")) == approx(
        (share * 0.64, share * 1.25**0.5), rel=1e-4
    )


def test_only_the_hinge_is_wrapped_where_the_rest_holds_the_peak_force():
    hinge, whole = (assess(rectangle(height_mm=height))["retrofit"] for height in (5500, 3000))
    assert (hinge["wrap_height_mm"], whole["wrap_height_mm"]) == (2400, 3000)
    assert whole["sheet_area_m2"] == approx(whole["plies"] * 4.6 * 3)
    assert assess(rectangle(height_mm=11_000, fixity="fixed_fixed"))["retrofit"]["wrap_count"] == 2


@pytest.mark.parametrize(
    ("pier", "limit", "instead"),
    [
        (
            rectangle(width_mm=4000, bars_per_end_face=30, axial_load_kn=30_000, ductility_demand=3),
            "no_confinement",
            "ties through",
        ),
        (
            rectangle(
                height_mm=1100, hoop_legs=8, hoop_spacing_mm=50, bars_per_end_face=20, bar_diameter_mm=40
            ),
            "strut_crushing",
            "thicker web",
        ),
        (rectangle(height_mm=1300, bars_per_end_face=16), "shear_strength", "thicker web"),
        (circle(height_mm=6000, ductility_demand=9), "flexural_strength", "more flexural strength"),
        (rectangle(cutoff_height_mm=2000, cutoff_fraction=0.5), "bar_cutoff", "along the pier's axis"),
    ],
)
def test_where_sheet_cannot_do_it_the_limit_and_the_alternative_are_named(pier, limit, instead):
    retrofit = assess(pier)["retrofit"]
    assert (retrofit["status"], retrofit["limit"], retrofit["plies"]) == ("not_possible", limit, None)
    assert instead in retrofit["reason"]
    assert "% short" in retrofit["reason"]


def test_a_crack_crosses_no_more_sheet_than_the_shear_span_holds():
    result = assess(rectangle(depth_mm=5000, height_mm=3000, cfrp_plies=1, cfrp_ply_mm=0.111))
    assert step(result, "V_f") == approx(0.95 * 2 * 0.111 * 205_900 * 0.004 * 3000, rel=1e-4)


def test_a_jacket_that_strengthens_the_base_can_make_the_cut_off_govern():
    pier = circle(height_mm=6000, fy_mpa=295, fu_mpa=None, fc_mpa=21, axial_load_kn=8000, bar_count=24)
    pier |= {"cutoff_height_mm": 2650, "cutoff_fraction": 0.5, "cfrp_plies": 10, "cfrp_ply_mm": 0.333}
    pier |= {"ductility_demand": 1.2}
    result = assess(pier)
    assert result["cutoff"]["governs"] is False
    assert (result["retrofit"]["verdict"], result["retrofit"]["limit"]) == ("fail", "bar_cutoff")


def test_confinement_is_not_blamed_where_the_residual_displacement_governs():
    assert (
        assess(rectangle(seismic_weight_kn=2500, spectrum="jra_type2_ground2"))["retrofit"]["limit"]
        == "flexural_strength"
    )
