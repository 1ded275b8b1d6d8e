"""Members that many tests start from."""

from hypothesis import assume
from hypothesis import strategies as st

from mechanics import InvalidInput
from mechanics.members import parse_member

NO_HOOPS = {"hoop_diameter_mm": None, "hoop_spacing_mm": None, "fyt_mpa": None}


def rectangle(**changes):
    """1000 x 1200 with d = 1120, which keeps hand calculations short."""
    return {
        "name": "P1",
        "kind": "pier",
        "shape": "rectangular",
        "width_mm": 1000,
        "depth_mm": 1200,
        "height_mm": 5000,
        "cover_mm": 51,
        "bar_diameter_mm": 32,
        "bars_per_end_face": 8,
        "bars_per_side_between": 4,
        "fy_mpa": 345,
        "hoop_diameter_mm": 13,
        "hoop_spacing_mm": 150,
        "fyt_mpa": 295,
        "fc_mpa": 27,
        "axial_load_kn": 1500,
    } | changes


def circle(**changes):
    """The column of the CUMBIA cross-checks: 50 mm to the main bars' surface."""
    return {
        "name": "C1",
        "kind": "pier",
        "shape": "circular",
        "diameter_mm": 1000,
        "height_mm": 3000,
        "cover_mm": 41,
        "bar_diameter_mm": 25,
        "bar_count": 22,
        "fy_mpa": 460,
        "fu_mpa": 620,
        "hoop_diameter_mm": 9,
        "hoop_spacing_mm": 120,
        "hoop_type": "spiral",
        "fyt_mpa": 400,
        "fc_mpa": 35,
        "axial_load_kn": 2000,
    } | changes


EVERY_KIND = (rectangle(),)


def between(low, high):
    return st.integers(0, 1000).map(lambda i: round(low + (high - low) * i / 1000, 4))


@st.composite
def piers(draw):
    """From laboratory columns to wall piers, in tension and up to 0.7 of the crushing load."""
    depth = draw(st.sampled_from([200, 350, 600, 1200, 2500, 6000]))
    bar = min(51, max(8, round(depth * draw(between(0.02, 0.05)))))
    fy, fc = draw(between(235, 600)), draw(between(14, 120))
    pier = {
        "name": "random",
        "kind": "pier",
        "height_mm": depth * draw(between(1.2, 8)),
        "fixity": draw(st.sampled_from(["cantilever", "fixed_fixed"])),
        "cover_mm": round(min(150, depth * draw(between(0, 0.1)))),
        "bar_diameter_mm": bar,
        "fy_mpa": fy,
        "fu_mpa": fy * draw(between(1, 1.6)),
        "fc_mpa": fc,
    }
    pitch = bar * draw(between(3, 9))
    if draw(st.booleans()):
        bars, area = max(5, round(2.4 * depth / pitch)), 0.785 * depth**2
        pier |= {"shape": "circular", "diameter_mm": depth, "bar_count": bars}
    else:
        width = depth * draw(between(0.6, 4))
        end, side = max(2, round(0.7 * width / pitch)), round(draw(between(0, 0.7)) * depth / pitch)
        bars, area = 2 * (end + side), width * depth
        pier |= {"shape": "rectangular", "width_mm": width, "depth_mm": depth}
        pier |= {"bars_per_end_face": end, "bars_per_side_between": side}
        pier |= {"hoop_legs": draw(st.sampled_from([2, 3.4, 6])), "hoop_legs_across": draw(st.integers(2, 4))}
    if draw(st.integers(0, 7)):
        pier["hoop_diameter_mm"] = max(4, round(bar * draw(between(0.25, 0.6))))
        pier["hoop_spacing_mm"] = bar * draw(between(2.5, 16))
        pier["fyt_mpa"] = draw(between(235, 900))
    share = draw(between(-0.25, 0.7))
    load = share * area * fc if share > 0 else 3 * share * bars * 0.785 * bar**2 * fy
    pier["axial_load_kn"] = round(load / 1000, 1)
    try:
        parse_member(pier)
    except InvalidInput:
        assume(False)
    return pier


def step(result, symbol, group=""):
    """The last value of a symbol in the groups whose heading starts as given."""
    return [s for s in result["steps"] if s["symbol"] == symbol and s["group"].startswith(group)][-1]["value"]
