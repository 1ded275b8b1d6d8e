import pytest
from hypothesis import assume, given, settings
from pytest import approx

from mechanics import assess
from mechanics.equations import Record
from mechanics.members import parse_member
from mechanics.members.pier_values import resolve
from mechanics.piers.column import column_as_built
from mechanics.piers.pushover.push import bend
from mechanics.sections import kernel, moment_curvature
from tests.mechanics.strips import Strips
from tests.members import circle, piers, rectangle, step


def solved(pier):
    result = assess(pier | {"cfrp_plies": 0})
    assume(result["verdict"] != "error")
    return result, bend(column_as_built(resolve(parse_member(pier)), Record()), Record())


@given(piers())
@settings(max_examples=250)
def test_moments_agree_with_strip_integration_within_half_a_percent(pier):
    result, curve = solved(pier)
    strips = Strips(result)
    last = curve.ultimate.curvature
    # A collapse is a fold in the balance, which the strips' coarse scan would step over.
    end = curve.at(0.97 * last) if curve.ultimate_limit == "axial_collapse" else curve.ultimate
    for state in (
        curve.at(0.02 * last),
        curve.first_yield,
        curve.at(0.6 * last),
        min(curve.nominal, end),
        end,
    ):
        assert state.moment == approx(strips.balance(state.curvature)[1], rel=0.005)


@given(piers())
def test_every_state_carries_the_axial_load(pier):
    result, curve = solved(pier)
    strips, model = Strips(result), curve.model.view(kernel.MODEL)[0]
    for state in curve.states:
        assert kernel.resultants(model, *state[:2])[0] == approx(strips.load, abs=1, rel=1e-8)
        force, _, size = strips.forces(state.curvature, state.top_strain)
        assert abs(force - strips.load) <= 0.002 * size + 1


@given(piers())
def test_limit_points_and_peak_do_not_depend_on_step_size(pier):
    _, usual = solved(pier)
    for size in (0.01, 0.15):
        other = moment_curvature.analyse(usual.model, Record(), step=size)
        assert other.ultimate_limit == usual.ultimate_limit
        for point in ("first_yield", "nominal", "ultimate"):
            assert getattr(other, point).curvature == approx(getattr(usual, point).curvature, rel=1e-3)
            assert getattr(other, point).moment == approx(getattr(usual, point).moment, rel=1e-3)
        assert max(s.moment for s in other.states) == approx(max(s.moment for s in usual.states), rel=1e-3)


@given(piers())
def test_each_limit_point_sits_on_the_limit_that_it_names(pier):
    result, curve = solved(pier)
    strips, peak = Strips(result), max(state.moment for state in curve.states)
    for state, limit in (
        (curve.first_yield, curve.first_yield_limit),
        (curve.nominal, curve.nominal_limit),
        (curve.ultimate, curve.ultimate_limit),
    ):
        stretch = state.curvature * (strips.top - strips.bar_y.min()) - state.top_strain
        core = state.top_strain - state.curvature * (strips.top - strips.core_top)
        if limit != "axial_collapse":
            found, expected = {
                "bar_yield": (stretch, pier["fy_mpa"] / 200_000),
                "concrete_peak": (state.top_strain, 0.002),
                "cover_crushing": (state.top_strain, 0.004),
                "bar_stretch": (stretch, 0.015),
                "core_crushing": (core, step(result, "eps_cu", "Concrete")),
                "bar_strain": (stretch, 0.06),
                "moment_loss": (state.moment, 0.8 * peak),
            }[limit]
            assert found == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("span", "spacing", "first_yield", "nominal", "curvature", "displacement"),
    [(3000, 120, 1979, 2608, 0.00385, 18.7), (2200, 250, 1991, 2590, 0.00384, 14.4)],
)
def test_agrees_with_cumbia(span, spacing, first_yield, nominal, curvature, displacement):
    result = assess(circle(height_mm=span, hoop_spacing_mm=spacing))
    flexure = result["flexure"]
    assert flexure["first_yield"]["moment_knm"] == approx(first_yield, rel=0.03)
    assert flexure["nominal"]["moment_knm"] == approx(nominal, rel=0.03)
    assert flexure["first_yield"]["curvature_per_m"] == approx(curvature, rel=0.03)
    assert flexure["plastic_hinge_mm"] == approx(506)
    assert result["yield_displacement_mm"] == approx(displacement, rel=0.10)


def test_confinement_of_a_spiral_matches_a_hand_calculation():
    # D' = 909, rho_s = 0.0023329, rho_cc = 0.016641, ke = 0.93894 / 0.98336, fl = 0.44550
    result = assess(circle(cfrp_plies=0))
    assert step(result, "k_e") == approx(0.95483, rel=1e-4)
    assert step(result, "f_cc") == approx(38.00, rel=1e-3)
    assert step(result, "eps_cc") == approx(0.002857, rel=2e-3)
    assert step(result, "eps_cu") == approx(0.007283, rel=1e-3)
    assert step(assess(circle(hoop_type="hoops", cfrp_plies=0)), "k_e") == approx(0.95483 * 0.93894, rel=1e-4)


def test_confinement_of_a_rectangle_matches_a_hand_calculation():
    # Core 885 x 1085, corner bars 840 and 1040 apart, four held on each end and three on each side.
    result = assess(rectangle(hoop_legs=4, hoop_legs_across=3.4))
    in_plan = 1 - (6 * 248**2 + 4 * 488**2) / (6 * 885 * 1085)
    between = (1 - 137 / 1770) * (1 - 137 / 2170)
    assert step(result, "k_e") == approx(in_plan * between / (1 - 19302 / (885 * 1085)), rel=1e-4)
    assert step(result, "rho_s") == approx(132.73 / 150 * (4 / 885 + 3.4 / 1085), rel=1e-4)


def test_a_wall_with_one_perimeter_hoop_is_not_confined():
    result = assess(rectangle(width_mm=10_000, bars_per_end_face=80))
    assert step(result, "k_e") == 0
    assert step(result, "eps_cu") == 0.004


@given(piers())
def test_area_and_inertia_of_every_shape_agree_with_the_strips(pier):
    result, _ = solved(pier)
    strips = Strips(result)
    areas = strips.core + strips.cover
    assert (step(result, "A_g"), step(result, "I_g")) == approx((areas.sum(), areas @ strips.y**2), rel=1e-3)
    assert step(result, "A_st") == approx(strips.bar_area.sum(), rel=1e-4)


@pytest.mark.parametrize("pier", [circle(), rectangle(width_mm=600, depth_mm=700, hoop_spacing_mm=300)])
def test_a_jacketed_section_agrees_with_the_strips(pier):
    result = assess(pier | {"cfrp_plies": 8, "cfrp_ply_mm": 0.333})
    strips, curves = Strips(result, jacketed=True), result["curves"]["jacketed"]
    for curvature, moment in list(zip(curves["curvature_per_m"], curves["moment_knm"], strict=True))[3::8]:
        assert moment * 1e6 == approx(strips.balance(curvature / 1000)[1], rel=0.005)


def test_an_oval_with_no_straight_sides_is_a_circle():
    round_one = circle(hoop_type=None)
    oval = assess(round_one | {"shape": "oval", "diameter_mm": None, "width_mm": 1000, "depth_mm": 1000})
    assert oval["flexure"]["ultimate"]["moment_knm"] == approx(
        assess(round_one)["flexure"]["ultimate"]["moment_knm"], rel=1e-5
    )
    assert oval["methods"]["jsce"]["shear_strength_kn"] == approx(
        assess(round_one)["methods"]["jsce"]["shear_strength_kn"], rel=1e-5
    )
