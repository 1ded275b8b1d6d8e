import json
import zlib

from hypothesis import given

from assessments.models import Result
from assessments.packing import (
    OF_PIER_STEPS,
    OF_PIER_SUMMARIES,
    OF_STEP_CODES,
    OF_ZONED_SUMMARIES,
    PHRASES,
    pack,
    unpack,
)
from mechanics import assess
from tests.members import circle, members


def test_the_dictionary_that_stored_results_need_is_unchanged():
    assert (len(PHRASES), zlib.adler32(PHRASES)) == (22_997, 2_346_200_251)
    assert (len(OF_PIER_SUMMARIES), zlib.adler32(OF_PIER_SUMMARIES)) == (25_970, 3_674_232_175)
    assert (len(OF_ZONED_SUMMARIES), zlib.adler32(OF_ZONED_SUMMARIES)) == (32_000, 3_626_070_440)
    assert (len(OF_PIER_STEPS), zlib.adler32(OF_PIER_STEPS)) == (26_271, 3_514_392_922)
    assert (len(OF_STEP_CODES), zlib.adler32(OF_STEP_CODES)) == (32_000, 1_280_826_174)


@given(members())
def test_a_result_comes_back_to_the_last_digit_and_in_its_order(member):
    result = assess(member | {"notes": '橋脚 "1" \\ 🌉'})
    assert json.dumps(unpack(pack(result))) == json.dumps(result)


def test_a_pier_with_its_jacket_is_stored_in_under_10_kb():
    row = Result.of(assess(circle()))
    assert row.summary["retrofit"]["status"] == "designed"
    assert unpack(pack(row.summary)) == row.summary
    assert len(pack(row.summary)) + len(row.packed) < 10_000
