"""Piers whose demand 0.2.0 got wrong, each with what is right. The files are in tests/data/piers."""

import pytest
from pytest import approx

from mechanics import assess
from mechanics.earthquakes import kept, matching
from mechanics.earthquakes.site import spectra_at
from tests.members import beam, case, codes, rectangle, step
from tests.real_piers import real_piers

BY_HISTORIES = {"demand_method": "time_history"}


def governing_check(result):
    return min(result["checks"], key=lambda check: check["ratio"])


@pytest.mark.parametrize(("name", "by_opensees"), [("own-mass-bearing", 3505), ("own-mass-sliding", 3812)])
@pytest.mark.parametrize("method", ["static", "time_history"])
def test_a_heavy_column_fails_in_shear_under_its_own_inertia(name, by_opensees, method):
    result = assess(case(name)[0] | {"demand_method": method, "cfrp_plies": 0}, history=True)
    assert (result["verdict"], result["history"]["verdict"]) == ("fail", "fail")
    assert governing_check(result)["name"] == "base_shear"
    assert result["demand"]["base_shear_kn"] >= 0.98 * by_opensees


def test_a_design_at_a_short_period_survives_its_time_histories():
    result = assess(case("short-period")[0], history=True)
    R, T = step(result, "R", "Jacket"), step(result, "T", "Jacket: Earthquake")
    assert step(result, "mu_s", "Jacket") == approx(1 + (R - 1) * 1.5 / T, rel=1e-3)
    assert result["history"]["retrofit"]["verdict"] == "pass"


def test_rigid_springs_earn_nothing():
    without, rigid = (assess(pier, verdict_only=True) for pier in case("rigid-springs"))
    assert rigid["verdict"] == "fail"
    assert rigid["capacity_to_demand"] == approx(without["capacity_to_demand"], rel=1e-3)
    assert rigid["demand"]["acceleration_cm_s2"] == approx(0.7 * 1.5 * 980.665, rel=1e-3)


def test_a_heavier_deck_does_not_help():
    lighter, heavier = (assess(pier, verdict_only=True) for pier in case("heavier-deck"))
    for one, other in zip(lighter["cases"], heavier["cases"], strict=True):
        assert other["demand"]["required_displacement_mm"] >= one["demand"]["required_displacement_mm"]
    assert (heavier["verdict"], heavier["capacity_to_demand"] <= lighter["capacity_to_demand"]) == (
        "fail",
        True,
    )


def test_by_the_spectrum_factor_a_ductile_pier_no_longer_ranks_far_ahead_of_a_brittle_one():
    ductile, brittle = (assess(pier, verdict_only=True) for pier in case("ranking"))
    assert ductile["capacity_to_demand"] < 0.6 * brittle["capacity_to_demand"]
    assert ductile["spectrum_factor"] == approx(brittle["spectrum_factor"], rel=0.05)


@pytest.mark.parametrize("method", ["static", "time_history"])
def test_a_pier_passes_just_below_its_spectrum_factor_and_fails_just_above(method):
    """JRA's least coefficient does not fall with the zone factor, so those spectra cannot be scaled by it."""
    piers = [pier for pier in real_piers(45, seed=21, with_defects=True) if "spectrum" in pier]
    tried = 0
    for pier in (pier | {"demand_method": method} for pier in piers if "jra" not in pier["spectrum"]):
        result = assess(pier, verdict_only=True)
        factor = result["spectrum_factor"]
        assert (factor >= 1) == (result["verdict"] == "pass")
        if 0.11 < factor < 2.9:
            near = [assess(pier | {"zone_factor": k * factor}, verdict_only=True) for k in (0.995, 1.005)]
            assert [one["verdict"] for one in near] == ["pass", "fail"], pier
            tried += 1
    assert tried >= 8


def test_only_a_pier_with_a_spectrum_has_a_spectrum_factor():
    members = beam(), rectangle(), rectangle(ductility_demand=2), rectangle(axial_load_kn=90_000)
    assert [assess(member)["spectrum_factor"] for member in members] == [None] * 4


def test_matched_motions_decide_the_verdict_and_the_design_with_a_tenth_to_spare():
    [pier] = case("short-period")
    static, shaken = assess(pier), assess(pier | BY_HISTORIES)
    history, design = shaken["history"], shaken["retrofit_options"][0]
    assert shaken["demand"]["required_displacement_mm"] == approx(
        1.1 * history["mean_peak_displacement_mm"], 1e-4
    )
    assert design["required_displacement_mm"] == approx(
        1.1 * history["retrofit"]["mean_peak_displacement_mm"], 1e-4
    )
    assert (history["capacity_to_demand"], history["retrofit"]["verdict"]) == (
        shaken["capacity_to_demand"],
        "pass",
    )
    assert design["quantities"]["bars_kg"] < static["retrofit_options"][0]["quantities"]["bars_kg"]
    assert assess(pier | BY_HISTORIES, damping=0.2, history=True)["demand"] == shaken["demand"]


def test_a_demand_method_with_no_spectrum_is_said_to_be_unused():
    result = assess(rectangle(ductility_demand=2, **BY_HISTORIES))
    assert (result["unused_fields"], "not_shaken" in codes(result)) == (["demand_method"], False)


def test_matched_motions_are_made_once_and_a_damaged_file_is_made_again(tmp_path, monkeypatch):
    monkeypatch.setenv("PIERWISE_HOME", str(tmp_path))
    [motion] = spectra_at({"spectrum": "jra_type2_ground2"})
    made, make = [], matching._made
    monkeypatch.setattr(matching, "_made", lambda *target: made.append(1) or make(*target))

    def in_a_new_process():
        matching.matched.cache_clear()
        matching._of_shape.cache_clear()
        return [one.samples.tolist() for one in matching.matched(motion).suite.motions]

    first = in_a_new_process()
    assert (in_a_new_process(), len(made)) == (first, 1)
    [file] = kept.folder().iterdir()
    file.write_bytes(file.read_bytes()[:-4] + bytes(4)[:3] + b"x")
    assert (in_a_new_process(), len(made)) == (first, 2)
    monkeypatch.setenv("PIERWISE_HOME", str(file / "no folder"))
    assert in_a_new_process() == first


def test_a_pier_that_fails_before_yield_is_not_said_to_fail_after_it():
    results = [assess(pier, verdict_only=True) for pier in real_piers(150, seed=22, with_defects=True)]
    early = [one for result in results for one in result["cases"] if one["ductility"] < 1]
    assert {"bar_cutoff", "lap_splice"} <= {one["governing_limit"] for one in early}
    assert "flexure_shear" not in {one["failure_mode"] for one in early}
