"""A pier's time histories and fragility, and its verdict alone."""

import json
import math
from dataclasses import replace
from statistics import NormalDist, mean

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

from mechanics import InvalidInput, assess
from tests.mechanics.test_results import check_layout
from tests.members import beam, case, circle, codes, members, rectangle, shaken_piers
from tests.motions import noise
from tests.reading import agrees

RECORDS = [noise(seed) for seed in range(12)]
SITE = {"spectrum": "jra_type2_ground2", "seismic_weight_kn": 1500}
DUCTILE = circle(height_mm=6000, hoop_spacing_mm=60, **SITE | {"seismic_weight_kn": 350})
SQUAT = rectangle(**SITE)


def test_a_history_stands_beside_the_verdict_and_changes_none_of_it():
    plain, shaken = assess(SQUAT), assess(SQUAT, history=True)
    for key in ("verdict", "capacity_to_demand", "checks", "retrofit_options", "input_hash"):
        assert shaken[key] == plain[key]
    history = shaken["history"]
    peaks = [motion["peak_displacement_mm"] for motion in history["motions"]]
    assert (len(peaks), history["mean_peak_displacement_mm"]) == (7, approx(mean(peaks), rel=1e-5))
    assert history["checks"][0]["required"] == approx(mean(peaks), rel=1e-5)
    assert (
        history["retrofit"]["allowable_displacement_mm"]
        == shaken["retrofit_options"][0]["allowable_displacement_mm"]
    )
    assert "history" not in plain


def test_an_elastic_pier_moves_as_its_spectrum_says():
    history = assess(DUCTILE | {"zone_factor": 0.1, "axial_load_kn": 0}, history=True)["history"]
    assert 0.4 < history["period_s"] < 1.2
    assert history["mean_peak_displacement_mm"] == approx(
        1750 * (history["period_s"] / 2 / math.pi) ** 2, rel=0.03
    )


def test_each_direction_is_shaken_under_each_spectrum():
    history = assess(rectangle(axial_load_kn=None, deck_load_kn=1500, spectrum="jra_ground2"), history=True)[
        "history"
    ]
    assert len({(one["direction"], one["spectrum"]) for one in history["cases"]}) == 4
    assert history["capacity_to_demand"] == min(one["capacity_to_demand"] for one in history["cases"])


def test_less_damping_and_softer_springs_move_it_further():
    def history(damping=0.05, **changes):
        return assess(DUCTILE | changes, history=True, damping=damping)["history"]

    assert history(0.02)["mean_peak_displacement_mm"] > 1.05 * history()["mean_peak_displacement_mm"]
    assert history(bearing_stiffness_kn_per_m=5000)["period_s"] > 1.2 * history()["period_s"]


def test_a_history_that_fails_a_static_pass_is_critical_and_a_weak_record_proves_nothing():
    strong, weak = (assess(DUCTILE, motions=[noise(1, pga=pga)]) for pga in (4000, 50))
    assert (strong["verdict"], strong["history"]["verdict"], codes(strong)["history_fails"]) == (
        "pass",
        "fail",
        "critical",
    )
    assert (weak["history"]["verdict"], codes(weak)["weak_records"]) == ("pass", "critical")


def test_one_motion_that_overturns_it_fails_a_history_whatever_the_mean():
    tall = DUCTILE | {
        "height_mm": 12_000,
        "axial_load_kn": 4000,
        "seismic_weight_kn": 4000,
        "performance": "no_collapse",
    }
    gentle = [noise(seed, pga=5) for seed in range(40)]
    history = assess(tall, motions=[*gentle, noise(1, pga=9000)])["history"]
    assert [check["name"] for check in history["checks"] if not check["holds"]][-1:] == ["stays_upright"]


def test_a_pass_beyond_the_users_table_is_critical_and_its_probability_takes_the_tables_last_value():
    short_table = DUCTILE | {"spectrum": [[0.1, 1000], [0.3, 1000]]}
    assert codes(assess(short_table, history=True))["history_beyond_table"] == "critical"
    assert assess(short_table, motions=RECORDS, fragility=True)["fragility"]["acceleration_cm_s2"] == 1000


def test_records_meet_the_capacity_of_each_type_of_motion():
    def found(spectrum):
        result = assess(
            SQUAT | {"spectrum": spectrum}, deciding_method="jra", motions=RECORDS, fragility=True
        )
        return result["history"]["capacity_to_demand"], -result["fragility"]["probability_of_failure"]

    each = found("jra_type1_ground2"), found("jra_type2_ground2")
    assert found("jra_ground2") == tuple(map(min, *each))


def test_a_record_that_ends_in_strong_motion_is_named():
    cut = replace(RECORDS[0], samples=RECORDS[0].samples[:250])
    assert "record_cut_short" in codes(assess(DUCTILE, motions=[cut]))


def test_fewer_than_seven_records_are_checked_by_their_greatest_peak():
    history = assess(DUCTILE, motions=RECORDS[:3])["history"]
    assert history["checks"][0]["required"] == max(one["peak_displacement_mm"] for one in history["motions"])


def test_a_short_period_gets_a_caution_until_it_is_shaken():
    wall = case("brittle-wall")[0]
    assert codes(assess(wall))["short_period"] == "caution"
    assert "short_period" not in codes(assess(wall, history=True))
    assert "short_period" not in codes(assess(case("long-period")[0]))


def test_a_member_that_cannot_be_shaken_is_assessed_as_ever():
    assert codes(assess(rectangle(), history=True))["not_shaken"] == "caution"
    of_the_run = {"run_hash": None}
    assert assess(beam(), history=True) | of_the_run == assess(beam()) | of_the_run


def test_the_probability_is_read_from_a_curve_that_has_the_scatter_of_the_tests():
    found = assess(SQUAT, motions=RECORDS, fragility=True)["fragility"]
    states = found["states"]
    medians = [states[name]["median_cm_s2"] for name in ("yield", "allowable", "failure")]
    assert medians == sorted(medians)
    assert all(
        state["dispersion"] >= math.hypot(0.3999, state["record_dispersion"]) for state in states.values()
    )
    curve = NormalDist(math.log(medians[2]), states["failure"]["dispersion"])
    assert (found["acceleration_cm_s2"], found["probability_of_failure"]) == (
        1750,
        approx(curve.cdf(math.log(1750)), rel=1e-4),
    )
    assert found["retrofit"]["probability_of_failure"] < found["probability_of_failure"]


def test_a_record_at_its_own_median_just_reaches_the_ultimate_displacement():
    result = assess(DUCTILE, motions=RECORDS[:1], fragility=True)
    found, record = result["fragility"], RECORDS[0]
    scale = found["states"]["failure"]["median_cm_s2"] / record.spectrum(np.array([found["period_s"]]))[0]
    history = assess(DUCTILE, motions=[record.scaled(scale)])["history"]
    assert history["mean_peak_displacement_mm"] == approx(result["ultimate_displacement_mm"], rel=0.02)
    assert "few_for_fragility" in codes(result)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"fragility": True}, "motions"),
        ({"history": "yes"}, "history"),
        ({"history": True, "damping": 5}, "damping"),
        ({"motions": "kobe.AT2"}, "motions"),
        ({"motions": [{"name": "a", "step_s": 0.01, "acceleration_cm_s2": [1, math.nan] * 9}]}, "motions"),
        ({"motions": RECORDS * 9}, "motions"),
    ],
)
def test_bad_options_are_refused(options, field):
    with pytest.raises(InvalidInput) as refusal:
        assess(DUCTILE, **options)
    assert refusal.value.problems[0].field == field


@given(shaken_piers())
@settings(max_examples=80)
def test_any_pier_can_be_shaken_and_its_result_keeps_to_the_layout(pier):
    result = json.loads(json.dumps(assess(pier, motions=RECORDS[:2], fragility=True), allow_nan=False))
    check_layout(result)
    assert all(agrees(step["numbers"], step["value"]) for step in result["steps"] if step["formula"])
    if "history" in result:
        trace = result["curves"]["history"]["as_built"]
        assert len(trace["time_s"]) == len(trace["force_kn"]) < 600


@given(members())
@settings(max_examples=250)
def test_the_verdict_alone_is_the_same_verdict_with_every_critical_warning(member):
    whole, alone = assess(member), assess(member, verdict_only=True)
    check_layout(alone)
    assert (alone["verdict"], alone["failure_mode"], alone["steps"]) == (
        whole["verdict"],
        whole["failure_mode"],
        [],
    )
    assert alone["capacity_to_demand"] == approx(whole["capacity_to_demand"], rel=1e-3)
    if whole["verdict"] == "pass":
        assert {code for code, level in codes(whole).items() if level == "critical"} <= set(codes(alone))
