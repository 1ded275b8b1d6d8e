"""How a member's form is laid out: its groups of fields, which are needed, and which shapes have them."""

from collections.abc import Iterator
from typing import Any

from django import forms

from mechanics.members import KINDS
from mechanics.members.pier_rules import NEEDED, OPTIONAL

PIER = {
    "Member": ("building name shape"),
    "Geometry": ("width_mm depth_mm diameter_mm wall_mm height_mm column_height_mm fixity shear_span_mm"),
    "Concrete and load": ("fc_mpa cover_mm deck_load_kn axial_load_kn"),
    "Main bars": (
        "bar_diameter_mm bar_size corner_bar_diameter_mm bars_per_end_face bars_per_side_between "
        "bar_count side_bar_diameter_mm side_bar_size bar_surface fy_mpa bar_grade fu_mpa bar_rows "
        "row_spacing_mm inner_row_fraction"
    ),
    "Hoops (leave empty for none)": (
        "hoop_diameter_mm hoop_size hoop_spacing_mm fyt_mpa hoop_grade hoop_type hoop_legs hoop_legs_across"
    ),
    "Defects (optional)": (
        "cutoff_height_mm cutoff_fraction lap_length_mm hoop_closure upper_hoop_spacing_mm "
        "upper_hoop_height_mm bar_loss_percent hoop_loss_percent"
    ),
    "Earthquake demand (optional)": (
        "spectrum zone zone_factor performance ground_acceleration_g sds_g sd1_g deck_weight_kn "
        "seismic_weight_kn ductility_demand demand_method"
    ),
    "Foundation and bearings (optional)": (
        "base_sway_kn_per_m base_rotation_knm_per_rad footing_depth_mm bearing_stiffness_kn_per_m"
    ),
    "The other direction (optional)": (
        "directions height_across_mm fixity_across deck_weight_across_kn base_sway_across_kn_per_m "
        "base_rotation_across_knm_per_rad footing_depth_across_mm bearing_stiffness_across_kn_per_m"
    ),
    "Limits on a retrofit": (
        "largest_jacket_mm footing_moment_knm footing_moment_across_knm footing_thickness_mm"
    ),
    "Sheet to check (leave empty to have it designed)": (
        "cfrp_plies cfrp_ply_mm cfrp_modulus_mpa cfrp_strength_mpa axial_plies axial_ply_mm"
    ),
    "Jacket to check (leave empty to have it designed)": (
        "jacket jacket_form jacket_thickness_mm jacket_gap_mm jacket_bar_size jacket_bar_spacing_mm "
        "jacket_anchored_fraction jacket_hoop_size jacket_hoop_spacing_mm jacket_tie_spacing_mm "
        "jacket_fc_mpa jacket_fy_mpa jacket_fyt_mpa jacket_plate_yield_mpa"
    ),
    "Zones to check (leave empty for one size)": (
        "cfrp_upper_plies jacket_upper_thickness_mm jacket_upper_hoop_spacing_mm jacket_hinge_zone_mm "
        "jacket_cutoff_zone_from_mm jacket_cutoff_zone_to_mm"
    ),
    "Notes": "notes tags import_warnings",
}
BEAM = {
    "Member": ("building name"),
    "Section": (
        "width_mm depth_mm effective_depth_mm flange_width_mm slab_thickness_mm fc_mpa concrete_modulus_mpa"
    ),
    "Seismic check": ("clear_span_mm gravity_shear_kn hinge_rotation"),
    "Shear check": ("shear_span_mm bearing_length_mm shear_demand_kn tension_face direct_support"),
    "Axial load": ("axial_load_kn flexural_capacity_knm"),
    "Bars (a count with a size, or an area)": (
        "bottom_bar_count bottom_bar_size bottom_bar_diameter_mm bottom_bar_area_mm2 top_bar_count "
        "top_bar_size top_bar_diameter_mm top_bar_area_mm2 bar_material fy_mpa bar_grade "
        "bar_modulus_mpa slab_bar_area_mm2 slab_fy_mpa bar_side_distance_mm bar_surface"
    ),
    "Mixed sizes and second rows (optional)": (
        "bottom_other_bar_count bottom_other_bar_size bottom_other_bar_diameter_mm "
        "bottom_inner_bar_count bottom_inner_bar_size bottom_inner_bar_diameter_mm "
        "top_other_bar_count top_other_bar_size top_other_bar_diameter_mm top_inner_bar_count "
        "top_inner_bar_size top_inner_bar_diameter_mm row_spacing_mm"
    ),
    "Stirrups (leave empty for none)": (
        "stirrup_size stirrup_legs stirrup_area_mm2 stirrup_spacing_mm stirrup_material fyt_mpa "
        "stirrup_grade stirrup_modulus_mpa stirrup_strength_mpa stirrup_bend_strength_mpa "
        "stirrup_bend_ratio"
    ),
    "Defects (optional)": ("bar_loss_percent stirrup_loss_percent"),
    "Retrofit to check (leave empty to have it designed)": (
        "anchorage cfrp_plies cfrp_ply_mm cfrp_modulus_mpa cfrp_strength_mpa plate_thickness_mm "
        "plate_height_mm plate_yield_mpa bolt_size bolt_yield_mpa bolt_pitch_mm embedment_mm"
    ),
    "Notes": "notes tags import_warnings",
}
GROUPS = {"pier": PIER, "beam": BEAM}
ALWAYS_OPEN = {
    "Member",
    "Geometry",
    "Section",
    "Concrete and load",
    "Main bars",
    "Bars (a count with a size, or an area)",
}
ONE_OF = {
    "pier": "deck_load_kn axial_load_kn bar_diameter_mm bar_size fy_mpa bar_grade",
    "beam": "bottom_bar_count bottom_bar_area_mm2 clear_span_mm shear_span_mm",
}


def _shapes_with(field: str) -> str:
    return " ".join(shape for shape in NEEDED if field in NEEDED[shape] + OPTIONAL[shape])


def _mark(field: str, kind: str) -> str:
    is_of_a_shape = kind == "pier" and any(field in needed for needed in NEEDED.values())
    if is_of_a_shape or field == "building" or KINDS[kind].model_fields[field].is_required():
        return "*"
    return "**" if field in ONE_OF[kind].split() else ""


def of(form: forms.BaseForm, kind: str) -> Iterator[dict[str, Any]]:
    for title, names in GROUPS[kind].items():
        fields = [form[name] for name in names.split() if name in form.fields]
        is_used = any(field.errors or field.value() not in (None, "") for field in fields)
        yield {
            "title": title,
            "is_open": is_used or title in ALWAYS_OPEN,
            "is_retrofit": "to check" in title,
            "fields": [
                (field, _mark(field.name, kind), _shapes_with(field.name) if kind == "pier" else "")
                for field in fields
            ],
        }
