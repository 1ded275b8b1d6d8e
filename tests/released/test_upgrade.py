"""A stored result is read in today's layout, and stays as it was stored."""

import copy

import pytest

from assessments.old_results.upgrade import upgraded
from assessments.report import sentences, steps, words
from mechanics import assess
from mechanics.results import reading
from tests.members import rectangle
from tests.released import RELEASES, kept, stored_results


def results_of(release):
    return stored_results(release) + (kept(release, "example") or {}).get("python", [])


def test_a_new_result_needs_no_upgrade():
    result = assess(rectangle())
    assert upgraded(result) is result


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_findings_stay_and_the_stored_result_is_not_touched(release):
    for stored in results_of(release):
        before, result = copy.deepcopy(stored), upgraded(stored)
        assert stored == before
        assert all(
            result[key] == stored[key] for key in ("verdict", "capacity_to_demand", "retrofit", "inputs")
        )
        assert len(sentences.remarks(result)) >= len(stored["warnings"])
        assert 0 < len(steps.chosen(result, "full")) <= len(stored["steps"])
        assert not any(
            one.under["group"].startswith("For comparison") for one in steps.chosen(result, "full")
        )


def test_the_first_releases_sheet_becomes_its_one_option():
    pier, impossible, *_ = map(upgraded, kept(RELEASES[1], "example")["python"])
    assert (words.retrofit(pier), reading.chosen(pier).amounts["sheet_m2"]) == (
        "Carbon sheet, 7 × 0.167 mm",
        270.9,
    )
    assert pier["section"]["retrofit"]["height_mm"] == 4500
    assert (words.retrofit(impossible), reading.chosen(impossible)) == ("Not possible", None)
