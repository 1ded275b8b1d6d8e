"""A worse beam never turns a fail into a pass, and no field is ignored unsaid."""

from hypothesis import given, settings
from hypothesis import strategies as st

from mechanics import InvalidInput, assess
from mechanics.members.beam import Beam
from tests.members import between, seismic_beams, shear_beams

SHEETS = [
    {},
    {"anchorage": "closed", "cfrp_plies": 1, "cfrp_ply_mm": 0.167},
    {"anchorage": "side_through", "cfrp_plies": 1, "cfrp_ply_mm": 0.111},
]
BEAMS = st.builds(dict.__or__, seismic_beams() | shear_beams(), st.sampled_from(SHEETS))


def made_worse(member, share, defaults):
    """In the seismic check weaker main bars are no worse: they lower the shear at yield."""

    def scaled(field, factor):
        return {field: member[field] * factor} if member.get(field) else {}

    def raised(field, by):
        return {field: (member.get(field) or defaults.get(field, 0)) + by}

    yield scaled("fc_mpa", 1 - share / 2)
    yield scaled("stirrup_spacing_mm", 1 + 2 * share)
    yield scaled("stirrup_area_mm2", 1 - share / 2)
    yield {} if member["clear_span_mm"] else scaled("fy_mpa", 1 - share / 2)
    yield scaled("fyt_mpa", 1 - share / 2)
    yield scaled("shear_demand_kn", 1 + share)
    yield scaled("cfrp_ply_mm", 1 - share / 2) if member.get("cfrp_plies") else {}
    yield raised("gravity_shear_kn", 100 * share)
    yield raised("hinge_rotation", 0.03 * share)
    yield raised("bar_loss_percent", 25 * share)
    yield raised("stirrup_loss_percent", 70 * share)
    yield raised("axial_load_kn", -300 * share) if member["axial_load_kn"] <= 0 else {}
    yield {"bar_side_distance_mm": min(defaults.get("bar_side_distance_mm", 45), 45) * (1 - share / 1.5)}
    yield {"bar_surface": "plain"}
    yield {"direct_support": False}
    yield {"stirrup_area_mm2": None, "stirrup_spacing_mm": None}


def assessed(member):
    try:
        return assess(member)
    except InvalidInput:
        return None


def ratios(checks):
    return {check["name"]: check["ratio"] for check in checks if check["name"] in OF_THE_BEAM}


OF_THE_BEAM = ("shear", "bond", "separation", "shear_demand", "gravity")


@given(BEAMS, between(0.001, 1))
@settings(max_examples=250)
def test_a_worse_beam_never_turns_a_fail_into_a_pass(member, share):
    before = assess(member)
    for changes in filter(None, made_worse(member, share, before["defaults"])):
        if (after := assessed(member | changes)) is None or not after["retrofit"] or not before["retrofit"]:
            continue
        assert before["verdict"] == "pass" or after["verdict"] != "pass", changes
        pairs = [(before["checks"], after["checks"])]
        if member.get("cfrp_plies") and "checks" in before["retrofit"] and "checks" in after["retrofit"]:
            pairs.append((before["retrofit"]["checks"], after["retrofit"]["checks"]))
        for old, new in ((ratios(old), ratios(new)) for old, new in pairs):
            assert all(new[name] <= old[name] * 1.002 for name in new.keys() & old.keys()), changes


FIXING = {"plate_thickness_mm": 9, "plate_height_mm": 90, "bolt_size": "M20", "bolt_pitch_mm": 200}
ANCHORED = {"anchorage": "side_anchor", "cfrp_plies": 1, "cfrp_ply_mm": 0.111, "embedment_mm": 140, **FIXING}
COUNTED_TOP = {"top_bar_area_mm2": None, "top_bar_count": 3, "top_bar_diameter_mm": 22, "top_bar_size": None}
FRP_STIRRUPS = {
    "stirrup_material": "gfrp",
    "stirrup_modulus_mpa": 45_000,
    "fyt_mpa": None,
    "stirrup_grade": None,
}
# For a field that the beam may lack: two values, and the other fields that it goes with.
PAIRS = {
    "concrete_modulus_mpa": (15_000, 25_000, {}),
    "hinge_rotation": (0.005, 0.02, {}),
    "bearing_length_mm": (50, 150, {}),
    "tension_face": ("bottom", "top", {}),
    "direct_support": (False, True, {}),
    "flexural_capacity_knm": (200, 300, {}),
    "flange_width_mm": (1000, 2000, {"slab_thickness_mm": 120}),
    "slab_thickness_mm": (None, 150, {}),
    "bar_side_distance_mm": (30, 40, {}),
    "bar_material": ("steel", "gfrp", {"bar_modulus_mpa": 180_000, "fy_mpa": None, "bar_grade": None}),
    "bar_modulus_mpa": (180_000, 210_000, {}),
    "bar_grade": ("SD295", "SD345", {"fy_mpa": None}),
    "bar_surface": ("deformed", "plain", {}),
    "bar_loss_percent": (3, 9, {}),
    "slab_fy_mpa": (200, 250, {}),
    "row_spacing_mm": (50, 60, {}),
    "stirrup_size": ("D10", "D13", {"stirrup_area_mm2": None}),
    "stirrup_legs": (2, 4, {}),
    "stirrup_material": ("steel", "gfrp", FRP_STIRRUPS | {"stirrup_modulus_mpa": 180_000}),
    "stirrup_modulus_mpa": (180_000, 210_000, {}),
    "stirrup_grade": ("SR235", "SD345", {"fyt_mpa": None}),
    "stirrup_loss_percent": (10, 30, {}),
    "stirrup_strength_mpa": (500, 900, FRP_STIRRUPS),
    "stirrup_bend_strength_mpa": (100, 150, FRP_STIRRUPS),
    "stirrup_bend_ratio": (2, 5, FRP_STIRRUPS | {"stirrup_strength_mpa": 600}),
    "anchorage": ("side_through", "closed", {}),
    "cfrp_plies": (1, 2, {}),
    "cfrp_ply_mm": (0.111, 0.222, {}),
    "cfrp_modulus_mpa": (100_000, 230_000, {}),
    "cfrp_strength_mpa": (700, 1500, {}),
    "bolt_size": ("M16", "M20", ANCHORED),
    "plate_yield_mpa": (235, 325, ANCHORED),
    "bolt_yield_mpa": (240, 640, ANCHORED),
    **{
        field: (ANCHORED[field], 1.2 * ANCHORED[field], ANCHORED)
        for field in ANCHORED
        if field.endswith("_mm")
    },
    "top_bar_count": (2, 3, COUNTED_TOP),
    "top_bar_diameter_mm": (16, 22, COUNTED_TOP),
    "top_bar_size": ("D16", "D22", COUNTED_TOP | {"top_bar_diameter_mm": None}),
    "bottom_bar_count": (2, 3, {}),
    "bottom_bar_size": ("D16", "D19", {"bottom_bar_diameter_mm": None}),
}
for bars in ("bottom_other_bar", "bottom_inner_bar", "top_other_bar", "top_inner_bar"):
    counted = (COUNTED_TOP if bars.startswith("top") else {}) | {f"{bars}_count": 1, f"{bars}_size": None}
    PAIRS[f"{bars}_count"] = (1, 2, counted | {f"{bars}_diameter_mm": 13})
    PAIRS[f"{bars}_diameter_mm"] = (13, 16, counted)
    PAIRS[f"{bars}_size"] = ("D13", "D16", counted)
NAMES = ("name", "kind", "building", "notes")


def findings(result):
    """All but what only repeats the inputs."""
    return {
        key: value
        for key, value in result.items()
        if key not in ("inputs", "defaults", "input_hash", "section")
    }


def is_checked(result):
    return result["verdict"] != "error" and "seismic" not in result["not_checked"]


@given(BEAMS, st.sampled_from([{}, {}, {"shear_demand_kn": None}, {"gravity_shear_kn": 0}]))
@settings(max_examples=50)
def test_every_field_moves_the_result_or_is_listed_as_unused(member, without):
    member |= without
    for field in Beam.model_fields:
        if field in PAIRS:
            one, other, companions = PAIRS[field]
        elif field not in NAMES and member.get(field):
            one, other, companions = member[field], member[field] * 1.01, {}
        else:
            continue
        first, second = (assessed(member | companions | {field: value}) for value in (one, other))
        if first and second and is_checked(first) and is_checked(second):
            moved = findings(first) != findings(second)
            listed = field in second["unused_fields"]
            assert moved or listed, field
            assert (
                not (listed and one is not None and field in first["unused_fields"])
                or first["checks"] == second["checks"]
            ), field
