"""One motion of 600 gal, in files that are easy to misread."""

import json
from pathlib import Path

import pytest
from pytest import approx

from mechanics import InvalidInput, assess, read_motion
from tests.members import codes

FOLDER = Path(__file__).parent.parent / "data" / "records"
[PIER] = json.loads((FOLDER / "pier.json").read_text())["members"]
READ = [
    "clean.txt",
    "peak-in-gal-data-in-ms2.txt",
    "peak-in-g-data-in-ms2.txt",
    "letter-g.txt",
    "g-tenth.txt",
    "matched-title.txt",
    "vs30.txt",
    "acc-and-velocity.csv",
    "end-marker.AT2",
    "unit-in-g.AT2",
    "decimal-comma.txt",
]
REFUSED = {
    "vertical-cwb.AT2": "vertical motion",
    "vertical-bhz.AT2": "vertical motion",
    "vertical-two-columns.txt": "vertical motion",
    "borehole.ASC": "borehole",
    "comma.AT2": "Line 5 has a decimal comma",
    "values-only.txt": "no column of times",
}
FLAWS = {"record_offset", "record_spike", "record_copies", "record_cut_short"}


def read(name, **options):
    return read_motion((FOLDER / name).read_bytes(), name, **options)


def test_every_file_is_a_case():
    assert {file.name for file in FOLDER.iterdir()} == {*READ, *REFUSED, "offset.txt", "pier.json"}


@pytest.mark.parametrize("unit", [None, "g", "gal", "m/s2"])
@pytest.mark.parametrize("name", READ)
def test_the_motion_is_the_same_whatever_unit_is_given_for_other_files(name, unit):
    motion = read(name, unit=unit)
    assert (motion.step, motion.pga) == (0.02, approx(600, rel=1e-4))
    assert motion.samples == approx(read("clean.txt").samples, abs=0.05)


@pytest.mark.parametrize("name", READ)
def test_the_pier_fails_its_history_with_no_caution_about_the_record(name):
    result = assess(PIER, motions=[read(name)])
    reference = assess(PIER, motions=[read("clean.txt")])["history"]["capacity_to_demand"]
    assert result["history"]["capacity_to_demand"] == approx(reference, rel=1e-3)
    assert reference < 1
    assert FLAWS.isdisjoint(codes(result))


@pytest.mark.parametrize("unit", [None, "gal"])
@pytest.mark.parametrize(("name", "cause"), REFUSED.items())
def test_a_refusal_names_the_true_cause(name, cause, unit):
    with pytest.raises(InvalidInput, match=cause):
        read(name, unit=unit)


def test_a_constant_offset_gets_a_caution():
    assert FLAWS & set(codes(assess(PIER, motions=[read("offset.txt")]))) == {"record_offset"}
