import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from mechanics.options import PIER_METHODS
from mechanics.shear.degradation import remaining_share
from mechanics.shear.truss import rotated_angle
from tests.members import NO_HOOPS, circle, rectangle, step


def test_jsce_matches_a_hand_calculation():
    # d = 1120, As = 6434: bd = 0.97207, bp = 0.83129, ba = 1.0636, fvc = 0.6; Av = 265.46
    jsce = assess(rectangle(axial_load_kn=0))["methods"]["jsce"]
    assert jsce["concrete_kn"] == approx(577.56, rel=1e-4)
    assert jsce["hoops_kn"] == approx(508.46, rel=1e-4)
    assert jsce["crushing_kn"] == approx(7274.6, rel=1e-4)
    assert jsce["shear_strength_kn"] == approx(1086.02, rel=1e-4)


def test_compression_raises_the_concrete_share_by_the_decompression_moment():
    result = assess(rectangle())  # M0 = 1500 kN x 1.2 m / 6
    factor = 1 + 2 * 300 / result["flexure"]["nominal"]["moment_knm"]
    assert result["methods"]["jsce"]["concrete_kn"] == approx(577.56 * factor, rel=1e-4)


def test_the_axial_factor_stops_at_two():
    assert assess(rectangle(axial_load_kn=20_000))["methods"]["jsce"]["concrete_kn"] == approx(
        1155.12, rel=1e-4
    )


@pytest.mark.parametrize(
    ("height", "span_factor", "tamura_governs"), [(5000, 1.0636, False), (2000, 1.534, True)]
)
def test_tension_takes_the_lower_of_jsce_and_tamura(height, span_factor, tamura_governs):
    result = assess(rectangle(axial_load_kn=-1000, height_mm=height))
    r = -200 / result["flexure"]["nominal"]["moment_knm"]
    tamura = (1 + 2 * r * max(3 - height / 1120, 0)) * (1 + 2 * r * (2.5 - 0.57446))
    assert (tamura < 1 + 4 * r) == tamura_governs
    expected = 577.56 / 1.0636 * span_factor * min(tamura, 1 + 4 * r)
    assert result["methods"]["jsce"]["concrete_kn"] == approx(expected, rel=1e-4)


def test_a_pier_with_no_shear_strength_left_fails_in_shear():
    result = assess(rectangle(axial_load_kn=-5500, **NO_HOOPS))
    assert result["methods"]["jsce"]["shear_strength_kn"] == 0
    assert (result["verdict"], result["failure_mode"], result["peak_force_kn"]) == ("fail", "shear", 0)


def test_a_circle_becomes_the_square_of_equal_area():
    result = assess(circle(bar_count=24, cover_mm=103.5))  # bars on a radius of 375
    assert step(result, "b_w") == approx(886.2, abs=0.05)
    assert step(result, "d") == approx(768.7, abs=0.05)


def test_a_crack_crosses_no_more_hoops_than_the_shear_span_holds():
    result = assess(rectangle(height_mm=600))
    assert result["methods"]["jsce"]["hoops_kn"] == approx(265.46 * 295 * 600 / 150 / 1000, rel=1e-4)


def test_the_truss_matches_a_hand_calculation():
    # jd = 973.91; Vl = 6434 x 345 / (5000 / jd + 0.5)
    result = assess(rectangle())
    truss = result["truss"]
    assert truss["main_bars_kn"] == approx(393.99, rel=1e-4)
    assert truss["hoops_kn"] == approx(508.46, rel=1e-4)
    assert truss["strut_kn"] == approx(7274.6, rel=1e-4)
    assert truss["weakest_member"] == "main_bars"
    assert truss["moment_shift_mm"] == approx(486.96, rel=1e-4)
    assert truss["hoop_stress_at_yield_mpa"] == approx(295 * 393.99 / 508.46, rel=1e-4)
    assert truss["hoop_force_at_yield_kn"] == approx(393.99, rel=1e-4)
    assert step(result, "V_ws", "Truss with its strut rotated") == approx(508_460 * 3**0.5, rel=1e-4)


def test_degrading_lowers_a_variants_margin_and_rotating_raises_it():
    result = assess(rectangle())
    margin = {(v["concrete"], v["strut"]): v["shear_margin"] for v in result["truss"]["variants"]}
    assert margin["degrading", "fixed"] == result["shear_margin"]
    assert margin["degrading", "fixed"] < margin["degrading", "rotating"] < margin["constant", "rotating"]
    assert margin["degrading", "fixed"] < margin["constant", "fixed"] < margin["constant", "rotating"]


@pytest.mark.parametrize(
    ("mu", "share", "angle"),
    [(0, 1, 45), (1, 1, 45), (2, 1, 40), (3, 0.6725, 35), (4, 0.345, 30), (6, 0.2585, 30), (20, 0.172, 30)],
)
def test_the_laws_of_degradation_and_rotation(mu, share, angle):
    assert (remaining_share(mu), rotated_angle(mu)) == approx((share, angle))


@pytest.mark.parametrize(("span", "spacing", "strength"), [(3000, 120, 1489), (2200, 250, 1369)])
def test_kowalsky_priestley_agrees_with_cumbia(span, spacing, strength):
    methods = assess(circle(height_mm=span, hoop_spacing_mm=spacing))["methods"]
    assert methods["kowalsky_priestley"]["shear_strength_kn"] == approx(strength, rel=0.01)


def test_sezen_moehle_eurocode_and_jra_match_hand_calculations():
    result = assess(rectangle())
    methods, c = result["methods"], step(result, "c", "Moment-curvature")
    # 0.5 sqrt(27) = 2.5981; a/d counts as 4; P/Ag = 1.25; Av fyt / s = 522.08
    assert methods["sezen_moehle"]["shear_strength_kn"] == approx(
        2.5981 / 4 * 1.48112**0.5 * 960 + 584.73, rel=1e-4
    )
    # 100 rho = 1.6085; 1 - 0.16 a/h = 1/3; z = 1040
    eurocode = (1200 - c) * 1500 / 10_000 + 0.16 * 1.6085 / 3 * 27**0.5 * 1120 + 542.96
    assert methods["eurocode_8_3"]["shear_strength_kn"] == approx(eurocode, rel=1e-4)
    # ce = 0.982; cpt = 1.41702 for the 0.86169 % in the tension half; tc = 0.36
    assert methods["jra"]["shear_strength_kn"] == approx(0.982 * 1.41702 * 0.36 * 1120 + 508.46, rel=1e-4)


@pytest.mark.parametrize(
    ("method", "left"),
    [
        ("kowalsky_priestley", lambda m: m["concrete_kn"] * 0.05 / 0.29 + m["hoops_kn"] + m["axial_kn"]),
        ("sezen_moehle", lambda m: 0.7 * m["shear_strength_kn"]),
        ("eurocode_8_3", lambda m: 0.75 * (m["concrete_kn"] + m["hoops_kn"]) + m["axial_kn"]),
        ("jra", lambda m: 0.6 * m["concrete_kn"] + m["hoops_kn"]),
    ],
)
def test_what_each_method_leaves_after_much_cycling(method, left):
    result = assess(rectangle(hoop_legs=4, hoop_legs_across=4, hoop_spacing_mm=100, height_mm=3500))
    assert result["flexure"]["ultimate"]["displacement_mm"] > 8 * result["yield_displacement_mm"]
    assert result["curves"]["shear_strength_kn"][method][-1] == approx(
        left(result["methods"][method]), rel=1e-4
    )


@pytest.mark.parametrize("height", range(3000, 8000, 500))
def test_jra_sets_the_peak_force_against_its_two_strengths(height):
    result = assess(rectangle(height_mm=height, seismic_weight_kn=100, spectrum="jra_type2_ground1"))
    jra, peak = result["methods"]["jra"], result["flexure"]["peak_force_kn"]
    after, before = 0.8 * jra["concrete_kn"] + jra["hoops_kn"], jra["shear_strength_kn"]
    assert jra["failure_mode"] == (
        "flexure" if peak <= after else "flexure_shear" if peak <= before else "shear"
    )


def test_another_method_decides_only_when_it_is_chosen():
    usual, chosen = assess(rectangle()), assess(rectangle(), deciding_method="kowalsky_priestley")
    assert (usual["verdict"], chosen["verdict"], chosen["deciding_method"]) == (
        "fail",
        "pass",
        "kowalsky_priestley",
    )
    assert chosen["methods"] == usual["methods"]
    with pytest.raises(InvalidInput, match="sezen_moehle"):
        assess(rectangle(), deciding_method="aci")


def test_a_hollow_section_resists_shear_with_its_webs_alone():
    result = assess(rectangle(shape="hollow_rectangular", wall_mm=200))
    assert (step(result, "b_w"), step(result, "A_e"), step(result, "k_e")) == (400, 480_000, 0)


@pytest.mark.parametrize("method", PIER_METHODS)
def test_no_method_passes_a_web_that_crushes_or_hoops_that_a_crack_misses(method):
    box = rectangle(
        shape="hollow_rectangular", width_mm=2000, depth_mm=2000, wall_mm=200, bars_per_end_face=32
    )
    box |= {
        "bars_per_side_between": 12,
        "hoop_diameter_mm": 19,
        "hoop_spacing_mm": 75,
        "hoop_legs": 6,
        "height_mm": 4200,
    }
    sparse = rectangle(height_mm=3600, hoop_spacing_mm=1200, hoop_diameter_mm=32, hoop_legs=4)
    assert assess(box, deciding_method=method)["governing_limit"] == "strut_crushing"
    assert assess(sparse, deciding_method=method)["methods"][method]["hoops_kn"] == 0


def test_a_shear_failure_by_jra_has_no_plastic_ductility():
    result = assess(
        rectangle(height_mm=3000, axial_load_kn=-2000, ductility_demand=1.3), deciding_method="jra"
    )
    assert (result["failure_mode"], result["verdict"], result["ductility"] <= 1) == ("shear", "fail", True)
