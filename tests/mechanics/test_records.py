"""Reading recorded motions."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from mechanics import InvalidInput, read_motion
from tests.motions import FORMULA, PGA, TIMES, esm, jma, knet, peer, two_columns

FILES = {
    "NGA-West2": peer("NPTS =   1001 , DT =   .010 SEC ,"),
    "NGA": peer("1001    0.0100    NPTS, DT", "ACCELERATION TIME HISTORY IN UNITS OF G"),
    "older PEER": peer(
        quantity="ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.2 Hz LP=15.0 Hz"
    ),
    "free header": peer(quantity="The units are (g)"),
    "doubled line ends": peer().replace(b"\n", b"\r\r\n"),
    "a unit after a colon": peer(quantity="UNITS: G\n"),
    "numbers that touch": peer(width=13),
    "Windows": peer().replace(b"\n", b"\r\n") + b"\r\n\x1a",
    "K-NET": knet(),
    "KiK-net": knet("5"),
    "JMA": jma(),
    "JMA as UTF-8": jma().decode("cp932").encode("utf-8-sig"),
    "ESM": esm(),
    "two columns": two_columns(),
    "with a title": two_columns(",", "時間(s),加速度\n"),
    "as Unicode text": two_columns("\t").decode().encode("utf-16"),
}


@pytest.mark.parametrize("content", FILES.values(), ids=FILES)
def test_each_format_gives_the_motion_that_was_written(content):
    motion = read_motion(content, "a", unit="gal", component="NS")
    assert motion.step == 0.01
    assert motion.samples[:1000] == approx(FORMULA[:1000], abs=0.5)  # K-NET's mean is taken away


def test_the_unit_the_component_and_the_scale():
    assert read_motion(two_columns(), "a", unit="mm/s²", scale=2).pga == approx(PGA / 5)
    east = read_motion(jma(), "a.csv", component="ew")
    assert (east.name, east.pga) == ("a.csv EW", approx(PGA / 2, rel=1e-4))
    assert read_motion(peer(), "a", unit="m/s2").pga == approx(PGA)  # the file's own unit stands
    assert read_motion(two_columns(title="Time(s) Acc(mm/s2)\n"), "a", unit="g").pga == approx(PGA / 10)
    rounded = "\n".join(f"{i / 256:.3f} {value}" for i, value in enumerate(FORMULA)).encode()
    assert read_motion(rounded, "a", unit="gal").step == approx(1 / 256, rel=1e-3)


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (peer(quantity="VELOCITY TIME SERIES IN UNITS OF CM/S"), {}, "holds velocities"),
        (peer(quantity="DISPLACEMENT TIME SERIES IN UNITS OF CM"), {}, "holds displacements"),
        (esm(DATA_TYPE="VELOCITY"), {}, "holds velocities"),
        (esm(UNITS="cm/s", DATA_TYPE=""), {}, "holds velocities"),
        (two_columns(title="time, velocity\n"), {"unit": "gal"}, "holds velocities"),
        (two_columns(title="Time(s) Vel(cm/s)\n"), {"unit": "gal"}, "holds velocities"),
        (two_columns(title="time_s,disp_cm\n"), {"unit": "gal"}, "holds displacements"),
        (two_columns(title="Period(s),Sa(g)\n"), {"unit": "gal"}, "holds a spectrum"),
        (peer(quantity="VELOCITY TIME SERIES IN UNITS OF CM/S\n"), {"unit": "g"}, "holds velocities"),
        (peer()[:-1], {}, "last number is cut short"),
        (two_columns(times=np.cumsum(np.repeat([0.1, 0.104], [500, 501]))), {"unit": "gal"}, "uneven"),
        (knet("2"), {}, "borehole"),
        (peer(end="VRT"), {}, "vertical"),
        (jma(), {"component": 1}, "Not a horizontal component"),
        (two_columns(), {}, "names no unit"),
        (peer(quantity="Accelerations"), {}, "names no unit"),
        (two_columns(), {"unit": "furlongs"}, "Not a unit"),
        (two_columns(), {"unit": "g"}, "Check its unit"),
        (two_columns(times=TIMES + 0.01 * (TIMES > 4)), {"unit": "gal"}, "uneven after 4 s"),
        (two_columns() + b"\n39.01 1 2", {"unit": "gal"}, "Line 1002 does not have 2 numbers"),
        (peer()[:-1000], {}, "states 1,001 samples"),
        (peer("NPTS= 900, DT= .01 SEC"), {}, "states 900 samples"),
        (knet(duration=11), {}, "states 1,100 samples"),
        (esm(NDATA=1002), {}, "states 1,002 samples"),
        (peer("NPTS= 1001, DT= 1.0 SEC"), {}, "time step is out of range"),
        (peer() + b"\n NaN", {}, "Line 206 has something that is not a number"),
        (jma(), {}, "Choose one"),
        (jma(), {"component": "UD"}, "Not a horizontal component"),
        (peer(end="UP"), {}, "vertical"),
        (knet("U-D"), {}, "vertical"),
        (knet("6"), {}, "vertical"),
        (esm(STREAM="HNZ"), {}, "vertical"),
        (peer(), {"scale": 0}, "scale is out of range"),
        (b"name,kind\nP1,pier", {}, "known format"),
        (b"", {}, "known format"),
        (b"0 1\n" * 200_000, {"unit": "gal"}, "too many samples"),
        (b" " * 11 * 2**20, {}, "larger than 10 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_trusted_is_refused_with_its_name_and_the_cause(content, options, cause):
    with pytest.raises(InvalidInput, match=cause) as refusal:
        read_motion(content, "record.txt", **options)
    assert refusal.value.problems[0].member == "record.txt"


JUNK = st.binary(max_size=6) | st.sampled_from([b"1e999", b"-", b"\n", b":", b"0", b"NPTS", b",", b"="])


@given(
    st.sampled_from(list(FILES.values())),
    st.lists(st.tuples(st.integers(0, 700), st.integers(0, 30), JUNK), max_size=4),
    st.integers(0, 40_000),
)
@settings(max_examples=600)
def test_a_damaged_file_is_read_or_refused_and_nothing_else(content, damage, length):
    for at, lost, junk in damage:
        content = content[:at] + junk + content[at + lost :]
    try:
        motion = read_motion(content[:length], "a", unit="gal", component="NS")
    except InvalidInput as error:
        assert str(error)
    else:
        assert np.isfinite(motion.samples).all()
