import pytest
from pytest import approx

from mechanics import assess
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
