"""Whatever is done for speed gives the same answer as the slow way."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from mechanics import assess
from mechanics.equations import QUIET, at_each, equation
from mechanics.equations.record import Record
from mechanics.errors import CannotAnalyse
from mechanics.members import parse_member
from mechanics.options import RunOptions
from mechanics.piers.analysis import analyse
from mechanics.piers.pushover import solvers
from mechanics.registry.method import STATICS
from mechanics.sections import kernel
from mechanics.units import all_rounded, rounded
from tests.members import NO_HOOPS, circle, rectangle, shaken_piers

# In tension their cover spalls all at once, so that the force has a cliff between two points of the envelope.
HOLLOW = rectangle(
    **NO_HOOPS,
    shape="hollow_rectangular",
    width_mm=719.52,
    depth_mm=600,
    wall_mm=142.2,
    height_mm=3204.72,
    cover_mm=40,
    bar_diameter_mm=24,
    bars_per_end_face=5,
    bars_per_side_between=1,
    bar_rows=2,
    fy_mpa=337.93,
    fu_mpa=348.473416,
    fc_mpa=36.79,
    axial_load_kn=-1375.2,
)
THIN = rectangle(
    **NO_HOOPS,
    width_mm=85.04,
    depth_mm=200,
    height_mm=835.68,
    cover_mm=17,
    bar_diameter_mm=8,
    bars_per_end_face=2,
    bars_per_side_between=5,
    fy_mpa=328.075,
    fu_mpa=379.2547,
    fc_mpa=60.428,
    axial_load_kn=-113.3,
)


def analysed(pier):
    try:
        return analyse(parse_member(pier), RunOptions.parse().rules, Record())
    except CannotAnalyse:
        assume(False)


@given(shaken_piers())
def test_the_tabulated_concrete_follows_manders_curve(pier):
    pushover = analysed(pier).governing.pushover
    model = pushover.envelope.deformation.curve.model.view(kernel.MODEL)[0]
    for name, end in (("cover", 0.004), ("core", 2 * pushover.column.concrete.ultimate_strain)):
        strength, peak, r, *_ = getattr(pushover.column.concrete, name)
        for strain in np.geomspace(1e-6, end, 25):
            exact = strength * r * strain / peak / (r - 1 + (strain / peak) ** r)
            assert kernel.concrete_stress(model[name], strain)[0] == approx(exact, abs=2e-5 * strength)


@given(shaken_piers())
def test_each_strength_is_the_same_for_all_points_at_once_as_one_by_one(pier):
    analysis = analysed(pier)
    ductilities = analysis.governing.pushover.envelope.ductilities
    found = [(check.at, check.failure) for check in analysis.comparisons.methods.values()]
    for at, failure in found + [(variant.at, failure) for variant, failure in analysis.comparisons.variants]:
        assert failure.strengths == approx([at(mu, QUIET) for mu in ductilities.tolist()], rel=1e-12)


@given(shaken_piers())
def test_no_state_between_the_points_has_a_lower_margin(pier):
    analysis = analysed(pier)
    envelope = analysis.governing.pushover.envelope
    end = envelope.ultimate.state.curvature
    points = [envelope.deformation.at(x) for x in np.geomspace(end / 100, end, 200)[:-1].tolist()]
    for check in analysis.comparisons.methods.values():
        least = min(check.at(envelope.ductility(point), QUIET) / point.force for point in points)
        assert check.failure.margin <= least * 1.001


def test_the_least_margin_is_found_at_the_edge_of_a_cliff():
    jacket = assess(HOLLOW | {"cfrp_plies": 1, "cfrp_ply_mm": 0.167}, deciding_method="kowalsky_priestley")[
        "retrofit"
    ]
    assert jacket["shear_margin"] == approx(1.0629, rel=5e-4)  # 1.0728 at the point beyond the cliff
    assert assess(THIN)["methods"]["kowalsky_priestley"]["shear_margin"] == approx(1.7278, rel=5e-4)


def test_a_crossing_is_found_where_the_displacement_turns_back_between_two_points():
    geometry = {"width_mm": 1574, "depth_mm": 197, "height_mm": 470, "cover_mm": 0, "fixity": "fixed_fixed"}
    bars = {"bar_diameter_mm": 25, "fy_mpa": 150, "bars_per_end_face": 30, "bars_per_side_between": 0}
    hoops = {"hoop_diameter_mm": 12.5208, "hoop_spacing_mm": 80, "fyt_mpa": 2000}
    result = assess(rectangle(**geometry, **bars, **hoops, fc_mpa=90, axial_load_kn=23_300))
    assert (result["verdict"], result["failure_mode"]) == ("fail", "flexure_shear")
    assert result["shear_margin"] == approx(0.9942, rel=2e-4)  # 1.0003 at the points themselves


@equation("y", "", "A branch, three operands and a root", STATICS)
def awkward(x, cap):
    return min(2 * x, cap, 7) if x >= 1 else max(x, 0) ** 0.5


def test_an_equation_runs_on_many_values_at_once():
    values = np.array([-1, 0.25, 1, 3, 9])
    assert at_each(lambda x, record: record(awkward, x, 8.0), values).tolist() == [0, 0.5, 2, 6, 7]
    assert at_each(lambda x, record: record(awkward, 3.0, 5.0), values).tolist() == [5] * 5


@given(st.lists(st.floats(1e-12, 1e15) | st.floats(-1e15, -1e-12) | st.just(0.0), min_size=1))
def test_a_table_is_rounded_to_six_figures(values):
    found = all_rounded(np.array(values))
    assert found == [rounded(x) for x in found]
    assert found == approx(values, rel=5.0001e-6, abs=0)


@pytest.mark.parametrize(
    ("function", "root"),
    [(lambda x: 2 - x**2, math.sqrt(2)), (lambda x: 1 if x < 1.9 else -1e-3, 1.9), (lambda x: 2 - x, 2)],
)
def test_a_root_is_never_short_of_the_crossing(function, root):
    assert root <= solvers.root(function, 1, 2) <= root * (1 + 1e-8)


@pytest.mark.parametrize(
    "pier",
    [
        rectangle(width_mm=20_000, depth_mm=20_000, bars_per_end_face=500, bars_per_side_between=500),
        circle(diameter_mm=15_000, bar_count=999),
        circle(
            shape="oval", diameter_mm=None, hoop_type=None, width_mm=15_000, depth_mm=20_000, bar_count=999
        ),
    ],
)
def test_the_most_bars_that_the_fields_allow_fit_the_kernel(pier):
    assert assess(pier | {"bar_rows": 5, "height_mm": 60_000, "cfrp_plies": 0})["verdict"] != "error"
