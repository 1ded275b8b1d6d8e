import json
import math
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechanics
from mechanics import InvalidInput, assess
from mechanics.members import KINDS
from tests.members import beam, circle, frp_beam, rectangle


def problems(member):
    with pytest.raises(InvalidInput) as refusal:
        assess(member)
    return refusal.value.problems


BAD_MEMBERS = [
    (rectangle(fc_mpa=None), "fc_mpa", "Missing", "5 to 130 MPa"),
    (rectangle(axial_load_kn=None), "axial_load_kn", "Missing", "kN"),
    (rectangle(fy_mpa=None), "fy_mpa", "Missing", "or give bar_grade"),
    (rectangle(depth_mm=None), "depth_mm", "rectangular needs it", "50 to 30,000 mm"),
    (rectangle(hoop_spacing_mm=None), "hoop_spacing_mm", "hoops need", "5 to 2,000 mm"),
    (rectangle(fc_mpa=math.nan), "fc_mpa", "Not a number", "5 to 130 MPa"),
    (rectangle(fc_mpa=math.inf), "fc_mpa", "Out of range", "5 to 130 MPa"),
    (rectangle(fc_mpa=10**400), "fc_mpa", "Out of range", "5 to 130 MPa"),
    (rectangle(fc_mpa="24"), "fc_mpa", "Text where a number", "5 to 130 MPa"),
    (rectangle(axial_load_kn=True), "axial_load_kn", "Not a number", "kN"),
    (rectangle(bars_per_end_face=7.5), "bars_per_end_face", "Not a whole number", "2 to 500"),
    (rectangle(fc_mpa=180), "fc_mpa", "kgf/cm²", "5 to 130 MPa"),
    (rectangle(fy_mpa=345e6), "fy_mpa", "in Pa", "150 to 1,200 MPa"),
    (rectangle(height_mm=7.5), "height_mm", "metres", "50 to 150,000 mm"),
    (rectangle(cover_mm=0.05), "cover_mm", "metres", "1 to 500 mm"),
    (rectangle(axial_load_kn=1.5e6), "axial_load_kn", "newtons", "kN"),
    (rectangle(bars_per_end_face=28), "bars_per_end_face", "do not fit", "at most 27 bars"),
    (rectangle(bars_per_side_between=32), "bars_per_side_between", "do not fit", "at most 31 bars"),
    (circle(bar_count=110), "bar_count", "do not fit", "at most 109 bars"),
    (circle(cover_mm=490), "cover_mm", "do not fit", "at most 453.5 mm"),
    (rectangle(hoop_legs=90), "hoop_legs", "do not fit", "at most 69"),
    (rectangle(hoop_spacing_mm=10), "hoop_spacing_mm", "overlap", "13 mm"),
    (rectangle(fu_mpa=300), "fu_mpa", "Below the yield", "345 MPa"),
    (rectangle(diameter_mm=1000), "diameter_mm", "Does not apply", "empty"),
    (rectangle(shape="square"), "shape", "Not one of", "circular"),
    (rectangle(kind="slab"), "kind", "Not a known kind", "pier"),
    (rectangle(hoop_leg=4), "hoop_leg", "did you mean hoop_legs", "hoop_legs"),
    (rectangle(bar_size="D32"), "bar_size", "together with bar_diameter_mm", "either"),
    (rectangle(bar_diameter_mm=None, bar_size="D33"), "bar_size", "Not a known bar size", "D35"),
    (rectangle(shape="hollow_rectangular", wall_mm=500), "wall_mm", "walls meet", "less than 500"),
    (rectangle(shape="hollow_rectangular", wall_mm=90), "wall_mm", "do not fit", "at least 96"),
    (rectangle(bar_rows=3, row_spacing_mm=300), "row_spacing_mm", "do not fit", "32 to 194"),
    (rectangle(shear_span_mm=1000, ductility_demand=2), "shear_span_mm", "other end", "at least 2500"),
    (rectangle(cutoff_height_mm=2000), "cutoff_fraction", "Missing", "0.01 to 0.95"),
    (rectangle(cutoff_height_mm=6000, cutoff_fraction=0.5), "cutoff_height_mm", "below the top", "5000"),
    (rectangle(seismic_weight_kn=900), "spectrum", "Missing", "jra_type2_ground1"),
    (rectangle(seismic_weight_kn=900, spectrum="type2"), "spectrum", "Neither", "jra_type2_ground1"),
    (rectangle(seismic_weight_kn=900, spectrum=[[0, 0.8], [1, 2]]), "spectrum", "in g or", "cm/s²"),
    (rectangle(seismic_weight_kn=900, spectrum="1 900; 0.5 700"), "spectrum", "must rise", "cm/s²"),
    (rectangle(clear_span_mm=4000), "clear_span_mm", "Does not apply to a pier", "empty"),
    (beam(effective_depth_mm=720), "effective_depth_mm", "lower half", "350 and 700"),
    (beam(bottom_bar_count=15), "bottom_bar_count", "do not fit", "at most 10"),
    (beam(bottom_bar_diameter_mm=None), "bottom_bar_diameter_mm", "Missing", "bottom_bar_size"),
    (beam(bottom_bar_area_mm2=2000), "bottom_bar_count", "together", "either"),
    (beam(stirrup_spacing_mm=None), "stirrup_spacing_mm", "Missing", "mm"),
    (beam(flange_width_mm=1200), "slab_thickness_mm", "a T needs it", "mm"),
    (beam(stirrup_strength_mpa=900), "stirrup_strength_mpa", "steel stirrups", "empty"),
    (beam(anchorage="closed", bolt_pitch_mm=100), "bolt_pitch_mm", "closed wrap", "empty"),
    (beam(bar_modulus_mpa=45_000), "bar_modulus_mpa", "Not the modulus of steel", "bar_material"),
    (frp_beam(bar_modulus_mpa=None), "bar_modulus_mpa", "no usual modulus", "MPa"),
    (frp_beam(bar_modulus_mpa=105), "bar_modulus_mpa", "GPa", "MPa"),
    (frp_beam(bottom_bar_area_mm2=11.34), "bottom_bar_area_mm2", "cm²", "mm²"),
    (beam(clear_span_mm=None, cfrp_plies=1), "clear_span_mm", "a retrofit needs it", "mm"),
    (rectangle(notes="a\x00b"), "notes", "control character", "text"),
]


@pytest.mark.parametrize(("member", "field", "said", "allowed"), BAD_MEMBERS)
def test_bad_input_names_the_member_the_field_and_what_is_allowed(member, field, said, allowed):
    [problem] = problems(member)
    assert (problem.member, problem.field) == (member["name"], field)
    assert said in problem.message
    assert allowed in problem.allowed


def test_all_faults_are_reported_at_once():
    found = problems(rectangle(fc_mpa="x", depth_mm=None, colour="red", fy_mpa=1))
    assert {problem.field for problem in found} == {"fc_mpa", "depth_mm", "colour", "fy_mpa"}


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters()),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(), inner, max_size=2),
    max_leaves=3,
)


@pytest.mark.parametrize("member", [rectangle(), beam(shear_span_mm=2000)])
@given(st.data())
def test_any_value_is_assessed_or_refused_in_words_that_can_be_sent(member, data):
    fields = st.sampled_from(list(KINDS[member["kind"]].model_fields)) | st.text()
    changes = data.draw(st.dictionaries(fields, ANYTHING, max_size=3))
    try:
        answer = assess(member | changes)
    except InvalidInput as refusal:
        answer = [str(refusal), [problem.as_dict() for problem in refusal.problems]]
    assert json.dumps(answer, allow_nan=False, ensure_ascii=False).encode()


@pytest.mark.parametrize(
    "changes",
    [
        {"width_mm": 80, "depth_mm": 80, "height_mm": 160, "cover_mm": 0, "bar_diameter_mm": 6}
        | {"bars_per_end_face": 2, "bars_per_side_between": 0, "hoop_diameter_mm": 3, "axial_load_kn": 20},
        {"width_mm": 10_000, "depth_mm": 2500, "bars_per_end_face": 80, "axial_load_kn": 20_000},
        {"width_mm": 2500, "depth_mm": 10_000, "bars_per_side_between": 78, "height_mm": 12_000},
    ],
)
def test_laboratory_columns_and_wall_piers_are_admitted(changes):
    assert assess(rectangle(**changes))["verdict"] in ("pass", "fail")


def test_every_default_used_is_listed():
    assert assess(rectangle())["defaults"] == {
        "fu_mpa": 465.75,
        "bar_rows": 1,
        "fixity": "cantilever",
        "corner_bar_diameter_mm": 32,
        "hoop_legs": 2,
        "hoop_legs_across": 2,
        "hoop_closure": "anchored",
        "directions": "one",
    }


def test_sizes_and_grades_stand_for_numbers():
    blank = dict.fromkeys(["bar_diameter_mm", "hoop_diameter_mm", "fy_mpa", "fyt_mpa"])
    named = assess(rectangle(**blank, bar_size="d32", hoop_size="13φ", bar_grade="SD35", hoop_grade="SD295"))
    assert named["methods"] == assess(rectangle(bar_diameter_mm=31.8, fy_mpa=345 + 49))["methods"]


def test_the_spelling_of_a_member_does_not_change_its_result_or_hash():
    other = rectangle(width_mm=np.int64(1000), bars_per_end_face=8.0, notes=" ", test_peak_kn=1, fu_mpa=None)
    assert assess(dict(reversed(other.items()))) == assess(rectangle())
    assert assess(rectangle(fc_mpa=28))["input_hash"] != assess(rectangle())["input_hash"]


def test_a_refusal_survives_the_trip_between_processes():
    refusal = InvalidInput(problems(rectangle(fc_mpa=None)))
    assert str(pickle.loads(pickle.dumps(refusal))) == str(refusal)


def test_the_public_names_stay():
    assert {"InvalidInput", "__version__", "assess", "methods"} <= set(mechanics.__all__)


def test_a_stirrup_material_with_no_stirrups_is_unused():
    bare = {field: value for field, value in beam().items() if not field.startswith(("stirrup_", "fyt_"))}
    assert "stirrup_material" in assess(bare | {"stirrup_material": "steel"})["unused_fields"]
