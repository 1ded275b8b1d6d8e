import json
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import assume, given
from pytest import approx

from mechanics import assess
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier_values import resolve
from mechanics.piers.column import column_as_built
from mechanics.piers.pushover.push import push_over
from tests.members import NO_HOOPS, circle, piers, rectangle, step


def degraded(result, displacement):
    jsce = result["methods"]["jsce"]
    zeta = np.interp(np.divide(displacement, result["yield_displacement_mm"]), [2, 4, 8], [1, 0.345, 0.172])
    return np.minimum(jsce["hoops_kn"] + zeta * jsce["concrete_kn"], jsce["crushing_kn"])


def least_margin(pier, result):
    """By a fine scan, as the force can drop from a cliff between two of the envelope's points."""
    envelope = push_over(column_as_built(resolve(parse_member(pier)), QUIET), "jsce", QUIET).envelope
    steps = (np.linspace(low, high, 12)[1:] for low, high in pairwise(envelope.curvatures))
    points = [envelope.deformation.at(curvature) for curvature in np.concatenate(list(steps)).tolist()]
    displacement, force = np.array([(point.displacement, point.force) for point in points]).T
    return (degraded(result, displacement) / (force / 1000)).min()


@pytest.mark.parametrize(
    ("height", "mode", "verdict"),
    [(2000, "shear", "fail"), (4500, "flexure_shear", "fail"), (9000, "flexure", "pass")],
)
def test_a_taller_pier_goes_from_shear_to_flexure(height, mode, verdict):
    result = assess(rectangle(height_mm=height))
    assert (result["failure_mode"], result["verdict"]) == (mode, verdict)


@given(piers())
def test_the_mode_follows_from_where_the_curves_first_meet(pier):
    result = assess(pier)
    assume(result["verdict"] != "error")
    displacement, force = (np.array(result["curves"][key]) for key in ("displacement_mm", "force_kn"))
    strength, crossing = degraded(result, displacement), result["methods"]["jsce"]["crossing"]
    assert result["shear_margin"] == approx(least_margin(pier, result), rel=5e-3)
    assert result["shear_margin"] <= (strength[1:] / force[1:]).min() * (1 + 1e-4)
    assert (result["shear_margin"] > 1) == (crossing is None)
    lost = 2 * pier["axial_load_kn"] * 1000 * step(result, "delta_e", "Yield point") / pier["height_mm"]
    ductile = result["ductility"] >= 2 and lost <= step(result, "V_y", "Yield point") / 2
    assert (result["verdict"] == "pass") == (crossing is None and ductile)
    if crossing:
        assert crossing["force_kn"] == approx(degraded(result, crossing["displacement_mm"]), rel=1e-4)
        before = list(displacement).index(crossing["displacement_mm"])
        assert (strength[:before] >= force[:before] * (1 - 1e-4)).all()
        assert (result["failure_mode"] == "shear") == (crossing["ductility"] < 1) == (result["ductility"] < 1)


@given(piers())
def test_a_result_is_plain_finite_data_and_an_error_is_only_ever_an_overload(pier):
    result = assess(pier)
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    if result["verdict"] == "error":
        assert any(cause in result["reason"] for cause in ("own axial load", "confining stress"))


def test_a_margin_a_hair_below_one_is_a_fail():
    low, high = 4500, 9000
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (
            (low, middle) if assess(rectangle(height_mm=middle))["verdict"] == "pass" else (middle, high)
        )
    assert assess(rectangle(height_mm=low))["failure_mode"] == "flexure_shear"
    assert assess(rectangle(height_mm=high))["shear_margin"] == approx(1, abs=1e-5)


def test_the_ultimate_displacement_matches_a_hand_calculation():
    # Lsp = 0.022 x 345 x 32 = 242.88; Lp = 0.07 x 9000 + Lsp. No diagonal cracking at this height.
    result = assess(rectangle(height_mm=9000))
    first, nominal, last = (result["flexure"][point] for point in ("first_yield", "nominal", "ultimate"))

    def flexure(point):
        elastic = first["curvature_per_m"] / 1000 * point["moment_knm"] / first["moment_knm"]
        return elastic * 9242.88**2 / 3 + (point["curvature_per_m"] / 1000 - elastic) * 872.88 * 8806.44

    rigidity = first["moment_knm"] * 1e9 / first["curvature_per_m"]
    stiffness = 0.43 * 1e6 * rigidity / (1000 * 1200**3 / 12) / 9000
    shear = nominal["force_kn"] * 1000 / stiffness
    assert result["ultimate_displacement_mm"] == approx(
        flexure(last) * (1 + shear / flexure(nominal)), rel=1e-4
    )


@pytest.mark.parametrize("support", [{"fixity": "fixed_fixed"}, {"shear_span_mm": 4500}])
def test_a_pier_fixed_at_both_ends_is_two_cantilevers(support):
    half, whole = assess(rectangle(height_mm=4500)), assess(rectangle(height_mm=9000, **support))
    for key in ("peak_force_kn", "ductility", "shear_margin"):
        assert whole[key] == approx(half[key], rel=1e-5)
    for key in ("yield_displacement_mm", "ultimate_displacement_mm"):
        assert whole[key] == approx(2 * half[key], rel=1e-5)


def test_fewer_hoops_never_raise_the_displacement_capacity():
    squat = {"height_mm": 2200, "axial_load_kn": 9000, "fc_mpa": 27}
    results = [assess(circle(hoop_spacing_mm=s, **squat)) for s in (60, 120, 250, 500, 1000, 2000)]
    assert all(step(result, "delta_c", "Envelope at the nominal") > 0 for result in results)
    capacities = [r["ultimate_displacement_mm"] for r in [*results, assess(circle(**squat, **NO_HOOPS))]]
    assert capacities == sorted(capacities, reverse=True)


def test_cracking_adds_no_more_than_the_hoops_yield_strain():
    result = assess(circle(height_mm=2200, hoop_spacing_mm=2000))
    assert step(result, "delta_c", "Envelope at the nominal") == approx(2200 * 400 / 200_000)


def test_bar_buckling_ends_the_envelope_at_its_drift():
    result = assess(circle(height_mm=8000, hoop_diameter_mm=25, hoop_spacing_mm=160, axial_load_kn=4000))
    drift = 0.0325 * (1 - 0.14551) * 1.8  # hoops more than six bar diameters apart do not restrain
    assert result["governing_limit"] == "bar_buckling"
    assert result["ultimate_displacement_mm"] == approx(drift * 8000, rel=1e-4)


def test_close_hoops_delay_bar_buckling():
    drift = 0.0325 * (1 + 150 * 0.0023329 * 400 * 25 / 35_000) * (1 - 0.072757) * 1.3
    assert step(assess(circle()), "delta_bb", "Plastic") == approx(drift * 3000, rel=1e-4)


def test_a_heavily_hooped_squat_pier_fails_by_crushing_of_the_web():
    heavy = {"hoop_legs": 8, "hoop_spacing_mm": 50, "bars_per_end_face": 20, "bar_diameter_mm": 40}
    result = assess(rectangle(height_mm=1100, **heavy))
    assert result["governing_limit"] == "strut_crushing"
    assert result["peak_force_kn"] == approx(1.25 * 27**0.5 * 1116, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"axial_load_kn": 45_000}, "crushed by its own axial load"),
        ({"axial_load_kn": 900_000}, "in newtons rather than kN"),
        ({"axial_load_kn": 35_000}, "no drift capacity"),
        ({"axial_load_kn": -7000}, "yield under the axial tension alone"),
        ({"axial_load_kn": 10_000, "height_mm": 40_000}, "unstable"),
    ],
)
def test_a_pier_that_cannot_be_analysed_is_an_error_with_no_figures(changes, reason):
    result = assess(rectangle(**changes))
    assert result["verdict"] == "error"
    assert reason in result["reason"]
    assert result["failure_mode"] is result["peak_force_kn"] is result["ductility"] is None


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"fyt_mpa": 785}, "counts only 400 MPa"),
        ({"hoop_spacing_mm": 600}, "Few of them cross"),
        ({"height_mm": 3000}, "The methods disagree"),
        ({}, "Outside the range of the column tests"),
        ({"fc_mpa": 100}, "above the 80 MPa"),
        ({"height_mm": 1000}, "Plane sections"),
        ({"height_mm": 16_000, "axial_load_kn": 6000}, "P-delta"),
        ({"height_mm": 6500}, "treat this pass as uncertain"),
        ({"height_mm": 9000, "axial_load_kn": -500}, "Tamura"),
        ({"height_mm": 9000, "axial_load_kn": 22_000}, "brittle"),
        ({"height_mm": 9000, "bar_diameter_mm": 10, "axial_load_kn": 0}, "break at one crack"),
        ({"height_mm": 12_000, "fy_mpa": None, "bar_grade": "SD345"}, "grade's least"),
        ({"bars_per_side_between": None}, "No side bars"),
        ({"bar_diameter_mm": None, "bar_size": "25φ"}, "plain round"),
        ({"shear_span_mm": 2000}, "other end"),
        ({"shear_span_mm": 4000, "fixity": "fixed_fixed"}, "the fixity (fixed_fixed) is not"),
    ],
)
def test_input_outside_a_range_is_a_warning(changes, warning):
    assert warning in " ".join(assess(rectangle(**changes))["warnings"])


def test_an_ordinary_pier_has_no_warnings():
    assert assess(rectangle(width_mm=700, depth_mm=800, height_mm=5000, hoop_spacing_mm=75))["warnings"] == []


def test_a_pier_that_gives_way_before_it_yields_does_not_pass():
    result = assess(rectangle(height_mm=3600, axial_load_kn=32_000))
    assert (result["failure_mode"], result["verdict"], result["ductility"] < 1) == ("flexure", "fail", True)
