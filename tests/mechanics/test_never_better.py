"""Over realistic piers: worse never passes, a turned pier is the same pier, and no field is ignored."""

import pytest
from pytest import approx

from mechanics import InvalidInput, assess
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier import Pier
from mechanics.options import RunOptions
from mechanics.piers import cases
from mechanics.piers.column import column_as_built
from tests.real_piers import DEFECTS, SPRINGS, real_piers

NO_HOOPS = dict.fromkeys(["hoop_size", "hoop_spacing_mm", "fyt_mpa", "hoop_legs", "hoop_legs_across"])
WORSE_AND_WORSE = {
    "more weight": lambda pier: [
        dict.fromkeys(["deck_weight_kn", "deck_weight_across_kn"], share * pier["deck_load_kn"])
        for share in ((0.4, 0.7, 1, 1.3, 2) if "spectrum" in pier else ())
    ],
    "a stronger earthquake": lambda pier: [
        {"zone": None, "zone_factor": factor} if "spectrum" in pier else {"ductility_demand": 3 * factor}
        for factor in (0.3, 0.5, 0.7, 1, 1.3)
    ],
    "fewer hoops": lambda pier: [
        *({"hoop_spacing_mm": pier["hoop_spacing_mm"] * k} for k in (1, 1.3, 2, 4)),
        NO_HOOPS,
    ],
    "wider hoops above": lambda pier: [
        {"upper_hoop_spacing_mm": pier["hoop_spacing_mm"] * k, "upper_hoop_height_mm": 1500}
        for k in (1, 1.5, 3)
    ],
    "a shorter lap": lambda pier: [{"lap_length_mm": length} for length in (None, 1600, 1200, 900, 500)],
    "corroded bars": lambda pier: [{"bar_loss_percent": loss} for loss in (0, 3, 10, 18, 30)],
    "corroded hoops": lambda pier: [{"hoop_loss_percent": loss} for loss in (0, 3, 10, 25, 60)],
    "a worse hook": lambda pier: [{"hoop_closure": closure} for closure in ("anchored", "hook_90", "lapped")],
}


def passes(pier):
    directions = cases.directions_of(parse_member(pier))
    motions = cases.spectra_of(directions[0])
    return all(
        case.passes
        for one in directions
        for case in cases.assess(column_as_built(one, QUIET), motions, RunOptions.parse().rules, QUIET)
    )


@pytest.mark.parametrize("change", WORSE_AND_WORSE)
def test_what_is_worse_never_turns_a_fail_into_a_pass(change):
    overturned = 0
    for pier in real_piers(120):
        verdicts = [passes(pier | changes) for changes in WORSE_AND_WORSE[change](pier)]
        assert verdicts == sorted(verdicts, reverse=True), pier
        overturned += len(set(verdicts)) > 1
    assert overturned >= 5  # or the change would not have been tried in earnest


def turned(pier):
    pairs = [("width_mm", "depth_mm"), ("hoop_legs", "hoop_legs_across"), *Pier.transverse_forms().items()]
    other = dict(pier)
    for one, two in pairs:
        if one in pier and two in pier:
            other[one], other[two] = pier[two], pier[one]
    if "bars_per_end_face" in pier:
        other |= {
            "bars_per_end_face": pier["bars_per_side_between"] + 2,
            "bars_per_side_between": pier["bars_per_end_face"] - 2,
        }
        other |= {"bar_size": pier["side_bar_size"], "side_bar_size": pier["bar_size"]}
    return other


def test_a_pier_turned_by_90_degrees_has_the_same_two_cases():
    for pier in real_piers(60, seed=2, with_defects=True):
        pier |= {"cfrp_plies": 0, "height_across_mm": pier["height_mm"] + 1200, "fixity_across": "cantilever"}
        if "spectrum" in pier:
            pier |= {
                "deck_weight_kn": 1.4 * pier["deck_load_kn"],
                "deck_weight_across_kn": pier["deck_load_kn"],
            }
            pier |= {"bearing_stiffness_kn_per_m": 9e4, "bearing_stiffness_across_kn_per_m": 1e7}
        if "bars_per_end_face" in pier:
            pier |= {"side_bar_size": "D22", "corner_bar_diameter_mm": 32}
        one, other = (
            {(case["direction"] == way, case["spectrum"]): case for case in assess(member)["cases"]}
            for member, way in ((pier, "along"), (turned(pier), "across"))
        )
        assert len(one) >= 2
        for key, case in one.items():
            assert other[key]["failure_mode"] == case["failure_mode"]
            for figure in ("capacity_to_demand", "peak_force_kn", "allowable_displacement_mm"):
                assert other[key][figure] == approx(case[figure], rel=1e-5), pier


OTHER_VALUES = (
    DEFECTS
    | SPRINGS
    | {
        "shape": "oval",
        "width_mm": 3300,
        "depth_mm": 2900,
        "diameter_mm": 3100,
        "wall_mm": 500,
        "height_mm": 9100,
        "column_height_mm": 2700,
        "fixity": "fixed_fixed",
        "shear_span_mm": 8000,
        "directions": "one",
        "height_across_mm": 12_100,
        "fixity_across": "fixed_fixed",
        "cover_mm": 85,
        "bar_diameter_mm": 30,
        "bar_size": "D22",
        "corner_bar_diameter_mm": 40,
        "side_bar_diameter_mm": 20,
        "side_bar_size": "D19",
        "bar_count": 33,
        "bars_per_end_face": 5,
        "bars_per_side_between": 2,
        "bar_rows": 2,
        "row_spacing_mm": 120,
        "inner_row_fraction": 0.5,
        "cutoff_height_mm": 2600,
        "cutoff_fraction": 0.2,
        "fy_mpa": 420,
        "bar_grade": "SD295",
        "fu_mpa": 700,
        "hoop_diameter_mm": 10,
        "hoop_size": "D10",
        "hoop_spacing_mm": 90,
        "fyt_mpa": 345,
        "hoop_grade": "SR235",
        "hoop_legs": 3,
        "hoop_legs_across": 3,
        "hoop_type": "spiral",
        "fc_mpa": 33,
        "deck_load_kn": 2222,
        "axial_load_kn": 2222,
        "ductility_demand": 3.3,
        "deck_weight_kn": 2222,
        "deck_weight_across_kn": 2222,
        "seismic_weight_kn": 2222,
        "spectrum": "jra_ground3",
        "zone": "B2",
        "zone_factor": 0.9,
        "ground_acceleration_g": 0.5,
        "sds_g": 0.3,
        "sd1_g": 0.2,
        "performance": "no_collapse",
        "demand_method": "time_history",
        "bearing_stiffness_kn_per_m": 5e4,
        "base_sway_across_kn_per_m": 1e5,
        "base_rotation_across_knm_per_rad": 1e7,
        "footing_depth_across_mm": 2500,
        "bearing_stiffness_across_kn_per_m": 5e4,
    }
)
NAMES = {"name", "kind", "building", "notes", "tags", "import_warnings"}


@pytest.mark.parametrize("pier", list(real_piers(12, seed=3)), ids=lambda pier: pier["name"])
def test_every_field_moves_the_result_or_is_listed_as_unused(pier):
    pier = pier | {"cfrp_plies": 0} | ({"directions": "one"} if int(pier["name"][1:]) % 2 else {})
    before = assess(pier)
    for field, value in OTHER_VALUES.items():
        try:
            after = assess(pier | {field: value})
        except InvalidInput:
            continue
        if (before["inputs"] | before["defaults"]).get(field) != value:
            moved = [
                after[key] != before[key]
                for key in ("cases", "flexure", "cutoff", "methods", "steps")
                if key in after
            ]
            assert any(moved) or field in after["unused_fields"], field


def test_that_test_tries_every_field_of_a_pier_as_built():
    of_retrofits = ("cfrp_", "jacket", "axial_pl", "largest_jacket", "footing_moment", "footing_thick")
    assert {
        field for field in Pier.model_fields if not field.startswith(of_retrofits)
    } - NAMES == OTHER_VALUES.keys()
