"""Cautions for an offset, a spike, and copies of one record."""

from dataclasses import replace

import numpy as np
import pytest

from mechanics import assess
from mechanics.earthquakes.ground import Suite, checked
from tests.mechanics.test_shaking import DUCTILE, RECORDS
from tests.members import codes
from tests.motions import FORMULA, TIMES, noise

FIRST = RECORDS[0]  # 500 cm/s² at 0.02 s
OF_RECORDS = {"record_offset", "record_spike", "record_copies", "mean_of_copies", "few_for_fragility"}


def cautions(motions, **options):
    messages = assess(DUCTILE, motions=motions, **options)["messages"]
    return {message["code"]: message["values"] for message in messages if message["code"] in OF_RECORDS}


def with_added(added, at=slice(None)):
    samples = FIRST.samples.copy()
    samples[at] += added
    return replace(FIRST, name="flawed", samples=samples)


@pytest.mark.parametrize("offset", [20, -150, 980])
def test_a_record_with_an_offset_is_named(offset):
    assert cautions([RECORDS[1], with_added(offset)]) == {"record_offset": {"names": ["flawed"]}}


@pytest.mark.parametrize(
    ("height", "at"), [(3000, 250), (-3000, slice(250, 253)), (400, 20), (2000, 0), (3000, [100, 300])]
)
def test_a_record_with_a_spike_is_named(height, at):
    assert cautions([RECORDS[1], with_added(height, at)]) == {"record_spike": {"names": ["flawed"]}}


def test_noise_a_smooth_wave_and_a_pulse_have_no_flaw():
    pulse = np.where(TIMES < 0.5, 500 * np.sin(2 * np.pi * TIMES), 0)
    white = 100 * np.random.RandomState(0).standard_normal(3000)
    motions = [noise(seed) for seed in range(97)]
    motions += [checked("made", 0.01, samples) for samples in (FORMULA, pulse, white)]
    assert [motion.name for motion in motions if motion.has_offset or motion.has_spike] == []
    assert Suite(tuple(motions)).originals == list(range(100))


COPIES = {
    "the same": FIRST,
    "scaled": FIRST.scaled(0.37),
    "negated": FIRST.scaled(-1),
    "rounded": replace(FIRST, samples=FIRST.samples.round()),
    "after stillness": replace(FIRST, samples=np.pad(FIRST.samples, (2000, 300))),
    "trimmed": replace(FIRST, samples=FIRST.samples[30:-40]),
    "resampled": checked("", 0.005, np.interp(np.arange(1997) / 4, np.arange(500), FIRST.samples)),
}


@pytest.mark.parametrize("copy", COPIES.values(), ids=COPIES)
def test_a_copy_in_a_fragility_is_named_and_not_counted(copy):
    assert cautions([*RECORDS[:2], replace(copy, name="copy")], fragility=True) == {
        "record_copies": {"names": ["copy = noise-0"]},
        "few_for_fragility": {"count": 2},
    }


def test_copies_that_make_up_the_seven_of_a_mean_get_a_caution_of_their_own():
    assert cautions([*RECORDS[:6], FIRST.scaled(-1)])["mean_of_copies"] == {"count": 6}
    assert set(cautions([*RECORDS[:7], FIRST.scaled(-1)])) == {"record_copies"}


def test_copies_do_no_harm_to_the_greatest_peak():
    assert cautions([FIRST, FIRST.scaled(-1)]) == {}


def test_distinct_records_and_matched_motions_get_no_caution():
    assert cautions(RECORDS, fragility=True) == {}
    assert OF_RECORDS.isdisjoint(codes(assess(DUCTILE, history=True)))
