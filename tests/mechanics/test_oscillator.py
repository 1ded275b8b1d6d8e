"""The oscillator, its motions and the incremental analysis. OpenSeesPy 3.7.1.2 gave the nonlinear figures."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from mechanics.earthquakes import matching
from mechanics.earthquakes.ground import Suite, checked
from mechanics.earthquakes.incremental import intensities
from mechanics.earthquakes.oscillator import Oscillator
from mechanics.earthquakes.site import spectra_at
from tests.motions import FORMULA, noise

PIER = Oscillator(5e6, np.array([40.0, 200.0]), np.array([1.5e6, 1.65e6]), 40.0, 0.4, 500.0, 0.0, 0.05)
PULSES = checked("formula", 0.01, FORMULA)


def test_the_rule_aims_at_the_last_peak_and_unloads_ever_more_softly():
    forces = PIER.follow(np.array([0, 120, 60, -80, 0, 120, 160.0])) / 1e3
    assert forces == approx([0, 1575, 125.11, -1537.5, 279.59, 1575, 1612.5], abs=0.01)


@pytest.mark.parametrize(("alpha", "peak", "residual"), [(0, 173.015, 6.834), (0.4, 195.879, 9.105)])
def test_peak_and_residual_agree_with_opensees(alpha, peak, residual):
    response = replace(PIER, alpha=alpha).respond(Suite((PULSES,)))
    assert (response.peaks[0], response.residuals[0]) == (approx(peak, rel=0.01), approx(residual, abs=1))


def test_a_spectrum_has_the_overshoot_of_a_sudden_load():
    sudden = checked("step", 0.001, np.full(3000, 100.0))
    assert sudden.spectrum(np.array([1.0])) == approx(
        100 * (1 + math.exp(-0.05 * math.pi / math.sqrt(0.9975))), rel=1e-4
    )


@pytest.mark.parametrize("springs", [0, 4e-5])
def test_an_elastic_pier_takes_its_share_of_the_spectral_displacement(springs):
    elastic, motion = replace(PIER, p_delta=0.0, springs=springs), noise(1, pga=30)
    own_share = 1 / (1 + springs * 37_500)
    assert elastic.period == approx(0.73264 / math.sqrt(own_share), rel=1e-4)
    spectral = 10 * motion.spectrum(np.array([elastic.period])) * (elastic.period / 2 / math.pi) ** 2
    assert elastic.respond(Suite((motion,))).peaks == approx(own_share * spectral, rel=0.005)


def test_springs_in_series_leave_the_piers_own_loop_as_it_is():
    own = np.interp(np.linspace(0, 5, 2001), range(6), [0, 120, -80, 30, -10, 160])
    forces = PIER.follow(own)
    assert replace(PIER, springs=4e-5).follow(own + 4e-5 * forces) == approx(forces, abs=2e3)


def test_a_motion_gives_the_same_whatever_runs_beside_it():
    motions = tuple(noise(seed, step=(0.01, 0.02)[seed % 2]) for seed in range(40))
    alone = [PIER.respond(Suite((motion,))).peaks[0] for motion in motions]
    assert PIER.respond(Suite(motions)).peaks.tolist() == alone
    assert np.abs(PIER.trace(motions[0]).displacements).max() == approx(alone[0], rel=0.005)


def test_a_pier_that_overturns_stops_where_p_delta_has_all_its_strength():
    assert replace(PIER, p_delta=15_000.0).respond(Suite((PULSES,)), 3).peaks[0] == approx(1650 / 15, rel=0.1)


@pytest.mark.parametrize("seed", range(4))
def test_the_incremental_analysis_finds_what_a_fine_sweep_does(seed):
    motion, limits = noise(seed), [20, 110, 180]
    scales = np.geomspace(0.05, 20, 16 * 60)
    peaks = np.concatenate([PIER.peaks_under(motion, lanes, 1e4) for lanes in scales.reshape(-1, 16)])
    first = [scales[(peaks >= limit).argmax()] for limit in limits]
    assert intensities(PIER, motion, limits) == approx(
        first * motion.spectrum(np.array([PIER.period])), rel=0.02
    )


@pytest.mark.parametrize(
    "site",
    [
        {"spectrum": "jra_type1_ground2", "zone": "A1"},
        {"spectrum": "jra_type2_ground3"},
        {"spectrum": "ec8_type2_a", "ground_acceleration_g": 0.2},
        {"spectrum": "asce", "sds_g": 1, "sd1_g": 0.6},
        {"spectrum": [[0.1, 600], [0.5, 1500], [2, 300]]},
    ],
    ids=str,
)
def test_seven_motions_match_their_spectrum_and_do_not_drift(site):
    [motion], periods = spectra_at(site), np.geomspace(0.2, 5, 301)
    suite, scale, *_ = matching.matched(motion)
    mean = scale * np.mean([one.spectrum(periods) for one in suite.motions], axis=0)
    assert (len(suite.motions), mean) == (
        7,
        approx([motion.response(period) for period in periods], rel=0.05),
    )
    spectral_displacement = max(motion.response(period) * (period / 2 / math.pi) ** 2 for period in periods)
    for one in suite.motions:
        velocity = np.cumsum(one.samples.astype(float)) * scale * one.step
        travel = np.cumsum(velocity) * one.step
        assert (velocity[-1], travel[-1]) == approx((0, 0), abs=0.05)
        assert np.abs(travel).max() < 1.5 * spectral_displacement


def test_the_motions_are_seeded_and_made_once_for_a_shape():
    first, weaker = (
        matching.matched(*spectra_at({"spectrum": "jra_type2_ground1", "zone": zone})) for zone in ("A2", "C")
    )
    assert (weaker.suite is first.suite, weaker.scale) == (True, approx(0.7 * 2000))
    matching._of_shape.cache_clear()
    again = matching.matched(*spectra_at({"spectrum": "jra_type2_ground1"}))
    assert again.suite.motions[3].samples == approx(first.suite.motions[3].samples, abs=1e-6)
