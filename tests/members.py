"""Members that many tests start from."""

import json
from pathlib import Path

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


def beam(**changes):
    """The beam of the retrofit cross-check."""
    return {
        "name": "G1",
        "kind": "beam",
        "width_mm": 350,
        "depth_mm": 700,
        "effective_depth_mm": 640,
        "clear_span_mm": 4200,
        "gravity_shear_kn": 70,
        "fc_mpa": 18,
        "fy_mpa": 344,
        "bottom_bar_count": 4,
        "bottom_bar_diameter_mm": 25,
        "top_bar_area_mm2": 2945,
        "slab_bar_area_mm2": 713,
        "stirrup_area_mm2": 142.66,
        "stirrup_spacing_mm": 250,
        "fyt_mpa": 344,
    } | changes


def frp_beam(**changes):
    """Zhao and Maruyama's No. 10."""
    return {
        "name": "F1",
        "kind": "beam",
        "width_mm": 150,
        "depth_mm": 300,
        "effective_depth_mm": 250,
        "shear_span_mm": 750,
        "fc_mpa": 34.3,
        "bar_material": "cfrp",
        "bottom_bar_area_mm2": 1134,
        "bar_modulus_mpa": 105_000,
        "stirrup_material": "gfrp",
        "stirrup_area_mm2": 56.565,
        "stirrup_spacing_mm": 90,
        "stirrup_modulus_mpa": 39_000,
        "stirrup_bend_strength_mpa": 440,
    } | changes


EVERY_KIND = (rectangle(), beam())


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
    shape = draw(
        st.sampled_from(["rectangular", "circular", "oval", "hollow_rectangular", "hollow_circular"])
    )
    width = depth if shape.endswith("circular") else depth * draw(between(0.4, 4))
    least = min(width, depth)
    if shape.endswith("rectangular"):
        end, side = max(2, round(0.7 * width / pitch)), round(draw(between(0, 0.7)) * depth / pitch)
        bars, area = 2 * (end + side), width * depth
        pier |= {"bars_per_end_face": end, "bars_per_side_between": side}
    else:
        bars, area = (
            max(5, round((2.4 * least + 2 * abs(width - depth)) / pitch)),
            width * depth - 0.215 * least**2,
        )
        pier["bar_count"] = bars
    pier["shape"] = shape
    if shape.endswith("circular"):
        pier["diameter_mm"] = depth
    else:
        pier |= {"width_mm": width, "depth_mm": depth}
        pier |= {"hoop_legs": draw(st.sampled_from([2, 3.4, 6])), "hoop_legs_across": draw(st.integers(2, 4))}
    if shape.startswith("hollow"):
        pier["wall_mm"] = wall = least * draw(between(0.2, 0.4))
        area *= 1 - (1 - 2 * wall / width) * (1 - 2 * wall / depth)
    if not draw(st.integers(0, 3)):
        pier["bar_rows"] = 2
    if draw(st.integers(0, 7)):
        pier["hoop_diameter_mm"] = max(4, round(bar * draw(between(0.25, 0.6))))
        pier["hoop_spacing_mm"] = bar * draw(between(2.5, 16))
        pier["fyt_mpa"] = draw(between(235, 900))
    share = draw(between(-0.25, 0.7))
    load = share * area * fc if share > 0 else 3 * share * bars * 0.785 * bar**2 * fy
    pier["axial_load_kn"] = round(load / 1000, 1)
    return valid(pier)


@st.composite
def shaken_piers(draw):
    """Those piers with a demand, a cut-off, both or neither."""
    pier = draw(piers())
    weight = max(abs(pier["axial_load_kn"]), 10) * draw(between(0.05, 0.8))
    spectra = ["jra_type1_ground2", "jra_type2_ground1", [[0.1, 600], [0.5, 1500], [2, 300]]]
    site = {"seismic_weight_kn": max(weight, 1), "spectrum": draw(st.sampled_from(spectra))}
    pier |= draw(st.sampled_from([{}, {"ductility_demand": draw(between(0.5, 4))}, site]))
    if not draw(st.integers(0, 4)):
        pier |= {
            "cutoff_height_mm": pier["height_mm"] * draw(between(0.3, 0.9)),
            "cutoff_fraction": draw(between(0.1, 0.5)),
        }
    return valid(pier)


def valid(member):
    try:
        parse_member(member)
    except InvalidInput:
        assume(False)
    return member


@st.composite
def seismic_beams(draw):
    """Old frame beams, from ample to hopeless, some of them under axial load."""
    depth, width = draw(st.integers(8, 24)) * 50, draw(st.integers(3, 12)) * 50
    bar, bars = draw(st.sampled_from([16, 19, 22, 25, 29])), draw(st.integers(2, 6))
    area = bars * 0.785 * bar**2
    member = beam(
        width_mm=width,
        depth_mm=depth,
        effective_depth_mm=depth - draw(st.integers(45, 80)),
        clear_span_mm=round(depth * draw(between(2, 9))),
        gravity_shear_kn=draw(st.integers(0, 150)),
        hinge_rotation=draw(st.sampled_from([None, 0, 0.03])),
        fc_mpa=draw(between(12, 40)),
        bottom_bar_count=bars,
        bottom_bar_diameter_mm=bar,
        top_bar_area_mm2=round(area * draw(between(0.8, 1.6))),
        stirrup_area_mm2=draw(st.sampled_from([63.3, 127.2, 253.4])),
        stirrup_spacing_mm=draw(st.integers(4, 14)) * 25,
        axial_load_kn=round(draw(st.sampled_from([0, 0, 0, -1, 1])) * draw(between(0, 0.25)) * area),
        cfrp_ply_mm=draw(st.sampled_from([None, 0.111, 0.167])),
    )
    if draw(st.booleans()):
        member |= {"flange_width_mm": width + 1000, "slab_thickness_mm": 130}
    if draw(st.booleans()):
        member |= {"fy_mpa": None, "bar_grade": "SD30", "fyt_mpa": None, "stirrup_grade": "SD30"}
    if not draw(st.integers(0, 9)):
        member |= {"stirrup_area_mm2": None, "stirrup_spacing_mm": None}
    usual = [{}] * 4
    layouts = [
        {"bottom_bar_count": None, "bottom_bar_diameter_mm": None, "bottom_bar_area_mm2": round(area)},
        {"bottom_inner_bar_count": 2},
        {"bottom_other_bar_count": 1, "bottom_other_bar_size": "D16"},
        {"top_bar_area_mm2": None, "top_bar_count": bars, "top_bar_size": "D22", "top_inner_bar_count": 2},
    ]
    defects = [{"bar_surface": "plain"}, {"bar_loss_percent": 8}, {"stirrup_loss_percent": 30}]
    return valid(member | draw(st.sampled_from(usual + layouts)) | draw(st.sampled_from(usual + defects)))


@st.composite
def shear_beams(draw):
    """Steel and FRP beams with a shear span and a demand, with or without a seismic check."""
    member = draw(seismic_beams())
    member |= {
        "shear_span_mm": round(member["depth_mm"] * draw(between(0.6, 9))),
        "shear_demand_kn": draw(st.integers(0, 400)),
    }
    if draw(st.integers(0, 3)):
        member |= {"clear_span_mm": None, "cfrp_ply_mm": None}
    member["tension_face"] = draw(st.sampled_from([None, None, "top"]))
    member["direct_support"] = draw(st.sampled_from([None, True]))
    if draw(st.booleans()):
        return valid(member)
    member |= {"bar_loss_percent": None, "stirrup_loss_percent": None}
    if draw(st.booleans()):
        member |= {"bar_material": "gfrp", "bar_modulus_mpa": 50_000, "fy_mpa": None, "bar_grade": None}
        member["flexural_capacity_knm"] = member["depth_mm"] * draw(between(0.1, 1))
    if draw(st.booleans()):
        member |= {
            "stirrup_material": "cfrp",
            "stirrup_modulus_mpa": 110_000,
            "fyt_mpa": None,
            "stirrup_grade": None,
        }
        member[
            draw(st.sampled_from(["stirrup_strength_mpa", "stirrup_bend_strength_mpa", "bearing_length_mm"]))
        ] = 200
    return valid(member)


def members():
    return shaken_piers() | seismic_beams() | shear_beams()


def step(result, symbol, group=""):
    """The last value of a symbol in the groups whose heading starts as given."""
    return [s for s in result["steps"] if s["symbol"] == symbol and s["group"].startswith(group)][-1]["value"]


def case(name, folder="piers"):
    """The members of a file in tests/data."""
    return json.loads((Path(__file__).parent / "data" / folder / f"{name}.json").read_bytes())["members"]


def codes(result):
    return {message["code"]: message["level"] for message in result["messages"]}
