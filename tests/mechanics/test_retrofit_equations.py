"""The jackets' equations, against figures worked by hand and a separate integration."""

import numpy as np
import pytest
from pytest import approx

from mechanics import assess
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier_values import resolve
from mechanics.piers.column import column_as_built
from mechanics.piers.pushover.push import bend
from mechanics.retrofit.piers import axial_sheet, concrete_jacket, lap, plates, wrap
from tests.mechanics.strips import Strips, mander, ring, strip_areas
from tests.members import circle, rectangle, step

CONCRETE = {
    "jacket": "concrete",
    "jacket_thickness_mm": 250,
    "jacket_bar_size": "D29",
    "jacket_bar_spacing_mm": 200,
    "jacket_anchored_fraction": 0.6,
    "jacket_hoop_size": "D19",
    "jacket_hoop_spacing_mm": 125,
    "jacket_fy_mpa": 490,
    "jacket_fc_mpa": 24,
}


def jacketed(pier):
    return pier | CONCRETE | ({} if pier["shape"] == "circular" else {"jacket_tie_spacing_mm": 0})


class JacketStrips(Strips):
    """The pier's own strips, in 250 mm more concrete, with a ring of stronger bars under 70 mm of cover."""

    def __init__(self, pier):
        super().__init__(assess(pier | {"cfrp_plies": 0}))
        result, is_round = assess(jacketed(pier)), pier["shape"] == "circular"
        width, depth = (500 + (pier.get(side) or pier["diameter_mm"]) for side in ("width_mm", "depth_mm"))
        modulus, inset = step(result, "E_c"), 70 + 19.1 / 2
        self.cover_law = 24, step(result, "eps_0"), modulus
        self.core_stress = lambda strain: mander(
            strain, step(result, "f_cc"), step(result, "eps_cc"), modulus
        )
        added = strip_areas(
            edges := np.linspace(-depth / 2, depth / 2, len(self.y) + 1), width, depth, is_round
        )
        self.load += 24.5e-6 * (added.sum() - self.core.sum() - self.cover.sum()) * pier["height_mm"]
        self.top, self.y = depth / 2, (edges[1:] + edges[:-1]) / 2
        self.core = strip_areas(edges, width - 2 * inset, depth - 2 * inset, is_round)
        self.cover = added - self.core

        across, along = (side - 2 * (70 + 19.1) - 28.6 for side in (width, depth))
        if is_round:
            new = ring(across, along, 2 * int(np.ceil(np.pi * along / 400)))
        else:
            sides = np.linspace(-along / 2, along / 2, int(np.ceil(along / 200)) + 1)[1:-1]
            new = np.r_[sides, sides, np.repeat([-along / 2, along / 2], np.ceil(across / 200) + 1)]
        is_new = np.r_[np.zeros(len(self.bar_y)), np.ones(len(new))] > 0
        self.fy = np.where(is_new, 490, self.pier["fy_mpa"])
        self.fu = np.where(is_new, 1.35 * 490, self.pier["fu_mpa"])
        self.bar_y, self.bar_area = (
            np.r_[self.bar_y, new],
            np.r_[self.bar_area, np.full(len(new), 0.6 * 642.4)],
        )

    def strengths(self):
        return self.fy, self.fu


@pytest.mark.parametrize(
    "pier", [rectangle(), circle(), rectangle(width_mm=2400, bars_per_end_face=16, axial_load_kn=15_000)]
)
def test_a_jacketed_section_agrees_with_strip_integration_within_half_a_percent(pier):
    as_built = column_as_built(resolve(parse_member(jacketed(pier))), QUIET)
    curve = bend(concrete_jacket.lightest(as_built)[0].strengthen(as_built, QUIET), QUIET)
    strips = JacketStrips(pier)
    for state in (curve.first_yield, curve.nominal, curve.at(0.6 * curve.ultimate.curvature), curve.ultimate):
        assert state.moment == approx(strips.balance(state.curvature)[1], rel=0.005)


def test_a_round_steel_jacket():
    pier = circle(diameter_mm=2010, height_mm=8000, fc_mpa=24, fy_mpa=345, fu_mpa=None, bar_diameter_mm=31.8)
    result = assess(pier | {"jacket": "steel", "jacket_thickness_mm": 6, "jacket_anchored_fraction": 0})
    found = [step(result, symbol) for symbol in ("f_l", "f_cc", "eps_cu", "V_f", "L_pj")]
    assert found == approx([1.37, 32.4, 0.0158, 6516e3, 533], rel=0.005)


def test_the_ellipse_round_a_rectangle():
    sizes = plates.ellipse_width(3000, 2000, 25), plates.ellipse_depth(3000, 2000, 25)
    assert (*sizes, plates.equivalent_diameter(*sizes)) == approx((4055, 3111, 3836), rel=0.001)


def test_sheet_along_the_axis():
    f_f = axial_sheet.stress(245_000, 24, 2, 0.167, 3400)
    found = f_f, axial_sheet.added_moment(1898, f_f, 2, 0.167, 2940), axial_sheet.bond_length(f_f, 2, 0.167)
    assert found == approx((1720, 2805e6, 1306), rel=0.002)


def test_the_clamping_of_a_lap():
    p_c = lap.split_length(np.pi * 1796.2 / 48, 31.8, 70, 16)
    assert (p_c, lap.shortest(31.8, 345, 24)) == approx((296, 560), rel=0.01)
    by_priestley, by_eurocode = (lap.pressure(k_c, 31.8, 345, p_c, 636) for k_c in (1.7 / 1.4, 1))
    assert (by_priestley, by_eurocode) == approx((1.77, 1.46), rel=0.01)
    assert plates.clamping_pressure(7.5, 235, 2000) == approx(1.77, rel=0.01)
    assert wrap.clamping_pressure(1, 5.9, 245_000, 2000) == approx(1.46, rel=0.02)


def test_a_concrete_jackets_quantities_match_a_hand_calculation():
    result = assess(rectangle(height_mm=6000, jacket_tie_spacing_mm=0, **CONCRETE))
    [option] = (option for option in result["retrofit_options"] if option["kind"] == "concrete_jacket")
    # 1500 x 1700 round 1000 x 1200, with 30 bars, of which 18 go 600 deep, and 49 hoops of 5764,
    # each with two laps of 10 diameters.
    steel = 642.4 * (30 * 6000 + 18 * 600) + 286.5 * 49 * (5764 + 20 * 19.1)
    expected = {"concrete_m3": 8.1, "formwork_m2": 38.4, "drilling_m": 10.8, "bars_kg": 7.85e-6 * steel}
    assert {item: amount for item, amount in option["quantities"].items() if amount} == approx(
        expected, rel=0.002
    )
