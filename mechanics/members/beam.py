"""A beam as the user gave it. A field that was left out is None here; `beam_values` fills it in."""

from typing import Annotated

from mechanics.members import bars, groups
from mechanics.members import beam_traits as traits
from mechanics.members.beam_traits import FACES
from mechanics.members.declaration import ONE_OF_TWO, Default, Fields, NamedBy, UsedIf
from mechanics.members.fields import (
    LONGEST_NAME,
    LONGEST_NOTE,
    Spec,
    choice,
    count,
    designation,
    flag,
    number,
    text,
)
from mechanics.members.labels import IMPORT_WARNINGS, TAGS

MATERIALS = ("steel", "cfrp", "gfrp", "afrp", "bfrp", "frp")
ANCHORAGES = ("side_anchor", "side_through", "closed")  # in order of preference

STEEL_MODULUS = 200_000.0  # MPa
USUAL_ROTATION = 0.01  # rad: a beam that is to yield first must also hold while its hinges turn

Number = float | None


def _size(label: str) -> Spec:
    return designation(label, bars.SIZES, bars.size_name, "Or by name, such as D22.")


class Beam(Fields):
    links = "stirrup"

    name: Annotated[str, text("Name", LONGEST_NAME), groups.MEMBER]
    kind: Annotated[str, choice("Kind", "beam"), groups.MEMBER]
    building: Annotated[str | None, text("Structure", LONGEST_NAME), groups.MEMBER] = None
    notes: Annotated[str | None, text("Notes", LONGEST_NOTE), groups.NOTES] = None
    tags: Annotated[dict[str, str] | None, TAGS, groups.NOTES] = None
    import_warnings: Annotated[list[str] | None, IMPORT_WARNINGS, groups.NOTES] = None

    width_mm: Annotated[float, number("Web width", "b_w", "mm", 40, 5000), groups.SECTION]
    depth_mm: Annotated[
        Number, number("Total depth", "D", "mm", 50, 6000, "With the slab."), groups.SECTION
    ] = None
    effective_depth_mm: Annotated[
        float,
        number("Effective depth", "d", "mm", 40, 6000, "To the centroid of the bottom bars."),
        groups.SECTION,
    ]
    flange_width_mm: Annotated[
        Number, number("Flange width", "b_f", "mm", 40, 20_000, "Of a T."), groups.SECTION
    ] = None
    slab_thickness_mm: Annotated[Number, number("Slab thickness", "t_s", "mm", 20, 1000), groups.SECTION] = (
        None
    )
    fc_mpa: Annotated[
        float, number("Concrete strength", "f_c", "MPa", 5, 130, "Of a cylinder."), groups.SECTION
    ]
    concrete_modulus_mpa: Annotated[
        Number,
        number("Concrete modulus", "E_c", "MPa", 5000, 60_000, "If measured; for the bolts' bearing."),
        groups.SECTION,
    ] = None

    clear_span_mm: Annotated[
        Number,
        number("Clear span", "L", "mm", 200, 60_000, "Asks for the seismic check."),
        groups.SEISMIC_CHECK,
        ONE_OF_TWO,
    ] = None
    gravity_shear_kn: Annotated[
        Number,
        number("Gravity shear", "Q_0", "kN", 0, 20_000),
        groups.SEISMIC_CHECK,
        UsedIf(traits.has_clear_span),
    ] = None
    hinge_rotation: Annotated[
        Number,
        number("Hinge rotation", "R_p", "rad", 0, 0.1),
        groups.SEISMIC_CHECK,
        Default(USUAL_ROTATION, when=traits.has_clear_span),
        UsedIf(traits.has_clear_span),
    ] = None
    shear_span_mm: Annotated[
        Number,
        number("Shear span", "a", "mm", 40, 60_000, "Asks for the shear methods."),
        groups.SHEAR_CHECK,
        ONE_OF_TWO,
    ] = None
    bearing_length_mm: Annotated[
        Number,
        number("Bearing length", "l_b", "mm", 0, 3000, "The mean of both plates; 0 if left empty."),
        groups.SHEAR_CHECK,
        Default(0.0, when=traits.has_shear_span),
        UsedIf(traits.has_shear_span),
    ] = None
    shear_demand_kn: Annotated[
        Number, number("Shear demand", "V_d", "kN", 0, 20_000, "With its load factors."), groups.SHEAR_CHECK
    ] = None
    tension_face: Annotated[
        str | None,
        choice("Face in tension", *FACES, hint="In the shear span. The bottom if left empty."),
        groups.SHEAR_CHECK,
        Default("bottom", when=traits.has_shear_span),
        UsedIf(traits.has_shear_span),
    ] = None
    direct_support: Annotated[
        bool | None,
        flag("Direct support", "Loaded on top and borne below, which admits a deep beam's arch."),
        groups.SHEAR_CHECK,
        UsedIf(traits.has_shear_span),
    ] = None
    axial_load_kn: Annotated[
        Number,
        number("Axial load", "P", "kN", -50_000, 50_000, "Negative in tension; 0 if left empty."),
        groups.AXIAL_LOAD,
        Default(0.0),
    ] = None
    flexural_capacity_knm: Annotated[
        Number,
        number("Flexural capacity", "M_n", "kN·m", 0.1, 200_000, "Under that load; computed if left empty."),
        groups.AXIAL_LOAD,
        UsedIf(traits.has_shear_span),
    ] = None

    bottom_bar_area_mm2: Annotated[
        Number, number("Bottom bar area", "A_s", "mm²", 25, 200_000), groups.BEAM_BARS, ONE_OF_TWO
    ] = None
    bottom_bar_count: Annotated[
        int | None, count("Bottom bars", "n_b", 1, 100, "In the outer row."), groups.BEAM_BARS, ONE_OF_TWO
    ] = None
    bottom_bar_diameter_mm: Annotated[
        Number,
        number("Bottom bar diameter", "d_b", "mm", 4, 60),
        groups.BEAM_BARS,
        NamedBy("bottom_bar_size", bars.diameter_of),
    ] = None
    bottom_bar_size: Annotated[str | None, _size("Bottom bar size"), groups.BEAM_BARS] = None
    bottom_other_bar_count: Annotated[
        int | None, count("Bottom bars of another size", "", 1, 100, "In the same row."), groups.FURTHER_BARS
    ] = None
    bottom_other_bar_diameter_mm: Annotated[
        Number,
        number("Bottom other bar diameter", "", "mm", 4, 60),
        groups.FURTHER_BARS,
        NamedBy("bottom_other_bar_size", bars.diameter_of),
    ] = None
    bottom_other_bar_size: Annotated[str | None, _size("Bottom other bar size"), groups.FURTHER_BARS] = None
    bottom_inner_bar_count: Annotated[
        int | None, count("Bottom bars in a second row", "", 1, 100), groups.FURTHER_BARS
    ] = None
    bottom_inner_bar_diameter_mm: Annotated[
        Number,
        number("Bottom second row diameter", "", "mm", 4, 60, "As the first row if left empty."),
        groups.FURTHER_BARS,
        NamedBy("bottom_inner_bar_size", bars.diameter_of),
    ] = None
    bottom_inner_bar_size: Annotated[str | None, _size("Bottom second row size"), groups.FURTHER_BARS] = None
    bar_side_distance_mm: Annotated[
        Number,
        number("Side face to bar centre", "c_s", "mm", 10, 300, "As from the bottom face if left empty."),
        groups.BEAM_BARS,
        UsedIf(traits.has_clear_span),
    ] = None
    top_bar_area_mm2: Annotated[
        Number, number("Top bar area", "A_t", "mm²", 0, 200_000), groups.BEAM_BARS
    ] = None
    top_bar_count: Annotated[int | None, count("Top bars", "n_t", 1, 100), groups.BEAM_BARS] = None
    top_bar_diameter_mm: Annotated[
        Number,
        number("Top bar diameter", "d_t", "mm", 4, 60),
        groups.BEAM_BARS,
        NamedBy("top_bar_size", bars.diameter_of),
    ] = None
    top_bar_size: Annotated[str | None, _size("Top bar size"), groups.BEAM_BARS] = None
    top_other_bar_count: Annotated[
        int | None, count("Top bars of another size", "", 1, 100, "In the same row."), groups.FURTHER_BARS
    ] = None
    top_other_bar_diameter_mm: Annotated[
        Number,
        number("Top other bar diameter", "", "mm", 4, 60),
        groups.FURTHER_BARS,
        NamedBy("top_other_bar_size", bars.diameter_of),
    ] = None
    top_other_bar_size: Annotated[str | None, _size("Top other bar size"), groups.FURTHER_BARS] = None
    top_inner_bar_count: Annotated[
        int | None, count("Top bars in a second row", "", 1, 100), groups.FURTHER_BARS
    ] = None
    top_inner_bar_diameter_mm: Annotated[
        Number,
        number("Top second row diameter", "", "mm", 4, 60, "As the first row if left empty."),
        groups.FURTHER_BARS,
        NamedBy("top_inner_bar_size", bars.diameter_of),
    ] = None
    top_inner_bar_size: Annotated[str | None, _size("Top second row size"), groups.FURTHER_BARS] = None
    row_spacing_mm: Annotated[
        Number,
        number("Row spacing", "s_r", "mm", 10, 500, "2.5 bar diameters if left empty."),
        groups.FURTHER_BARS,
    ] = None
    bar_material: Annotated[
        str | None,
        choice("Bar material", *MATERIALS, hint="Steel if left empty."),
        groups.BEAM_BARS,
        Default("steel"),
    ] = None
    bar_modulus_mpa: Annotated[
        Number,
        number("Bar modulus", "E_t", "MPa", 10_000, 700_000, "200,000 for steel if left empty."),
        groups.BEAM_BARS,
        Default(STEEL_MODULUS, when=traits.has_steel_bars),
        UsedIf(traits.has_shear_span),
    ] = None
    fy_mpa: Annotated[
        Number,
        number("Bar yield strength", "f_y", "MPa", 150, 1200),
        groups.BEAM_BARS,
        NamedBy("bar_grade", bars.strength_of),
    ] = None
    bar_grade: Annotated[
        str | None,
        designation("Bar grade", bars.GRADES, bars.grade_name, "Or by name, such as SD295."),
        groups.BEAM_BARS,
    ] = None
    bar_surface: Annotated[
        str | None,
        choice("Bar surface", "deformed", "plain", hint="From the size or grade if left empty."),
        groups.BEAM_BARS,
        Default(traits.bar_surface, when=traits.has_bond_check),
        UsedIf(traits.has_clear_span),
    ] = None
    bar_loss_percent: Annotated[
        Number, number("Main bars lost to corrosion", "Q_b", "%", 0, 60, "Of their section."), groups.DEFECTS
    ] = None
    slab_bar_area_mm2: Annotated[
        Number,
        number("Slab bar area", "A_sl", "mm²", 0, 200_000, "Anchored, within the effective width."),
        groups.BEAM_BARS,
        Default(0.0, when=traits.has_clear_span),
        UsedIf(traits.has_clear_span),
    ] = None
    slab_fy_mpa: Annotated[
        Number,
        number("Slab bar yield strength", "f_sl", "MPa", 150, 1200, "As the main bars if left empty."),
        groups.BEAM_BARS,
        UsedIf(traits.has_clear_span, traits.has_slab_bars),
    ] = None

    stirrup_area_mm2: Annotated[
        Number,
        number("Stirrup area", "A_v", "mm²", 5, 20_000, "Of all legs."),
        groups.STIRRUPS,
        Default(traits.stirrup_area, when=traits.has_named_stirrups),
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_size: Annotated[
        str | None,
        designation("Stirrup size", bars.SIZES, bars.link_name, "Or by name, such as D10 or 9φ."),
        groups.STIRRUPS,
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_legs: Annotated[
        int | None,
        count("Stirrup legs", "n_x", 1, 20),
        groups.STIRRUPS,
        Default(2, when=traits.has_stirrups),
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_spacing_mm: Annotated[
        Number, number("Stirrup spacing", "s", "mm", 10, 2000), groups.STIRRUPS, UsedIf(traits.has_stirrups)
    ] = None
    stirrup_material: Annotated[
        str | None,
        choice("Stirrup material", *MATERIALS, hint="Steel if left empty."),
        groups.STIRRUPS,
        Default("steel", when=traits.has_stirrups),
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_modulus_mpa: Annotated[
        Number,
        number("Stirrup modulus", "E_w", "MPa", 10_000, 700_000, "200,000 for steel if left empty."),
        groups.STIRRUPS,
        Default(STEEL_MODULUS, when=traits.has_steel_stirrups),
        UsedIf(traits.has_shear_span, traits.has_stirrups),
    ] = None
    fyt_mpa: Annotated[
        Number,
        number("Stirrup yield strength", "f_yt", "MPa", 150, 2000, "Of steel."),
        groups.STIRRUPS,
        NamedBy("stirrup_grade", bars.strength_of),
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_grade: Annotated[
        str | None,
        designation("Stirrup grade", bars.GRADES, bars.grade_name, "Or by name, such as SR235."),
        groups.STIRRUPS,
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_loss_percent: Annotated[
        Number,
        number("Stirrups lost to corrosion", "Q_h", "%", 0, 100, "Of their section."),
        groups.DEFECTS,
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_strength_mpa: Annotated[
        Number,
        number("Stirrup strength, straight", "f_wu", "MPa", 100, 4000, "Of FRP."),
        groups.STIRRUPS,
        UsedIf(traits.has_stirrups, traits.lacks_bend_strength),
    ] = None
    stirrup_bend_strength_mpa: Annotated[
        Number,
        number("Stirrup strength at the bend", "f_wb", "MPa", 50, 4000, "Of FRP, if tested."),
        groups.STIRRUPS,
        UsedIf(traits.has_stirrups),
    ] = None
    stirrup_bend_ratio: Annotated[
        Number,
        number("Bend radius over bar depth", "r_h", "", 0, 30, "Of FRP; 3 if left empty."),
        groups.STIRRUPS,
        Default(3.0, when=traits.has_untested_bends),
        UsedIf(traits.has_stirrups, traits.lacks_bend_strength),
    ] = None

    anchorage: Annotated[
        str | None, choice("Anchorage", *ANCHORAGES, hint="Chosen if left empty."), groups.BEAM_RETROFIT
    ] = None
    cfrp_plies: Annotated[
        int | None, count("Plies of sheet", "n_cf", 0, 30, "Designed if left empty."), groups.BEAM_RETROFIT
    ] = None
    cfrp_ply_mm: Annotated[
        Number,
        number("Ply thickness", "t_cf", "mm", 0.01, 2),
        groups.BEAM_RETROFIT,
        Default(bars.PLIES_MM[0], when=traits.has_sheet),
    ] = None
    cfrp_modulus_mpa: Annotated[
        Number,
        number("Sheet modulus", "E_cf", "MPa", 15_000, 700_000, "205,900 if left empty."),
        groups.BEAM_RETROFIT,
    ] = None
    cfrp_strength_mpa: Annotated[
        Number,
        number("Sheet design strength", "sigma_cf", "MPa", 200, 5000, "1961 if left empty."),
        groups.BEAM_RETROFIT,
    ] = None
    plate_thickness_mm: Annotated[
        Number, number("Plate thickness", "t_p", "mm", 2, 50), groups.BEAM_RETROFIT
    ] = None
    plate_height_mm: Annotated[Number, number("Plate height", "h_p", "mm", 20, 500), groups.BEAM_RETROFIT] = (
        None
    )
    plate_yield_mpa: Annotated[
        Number,
        number("Plate yield strength", "f_p", "MPa", 150, 1000),
        groups.BEAM_RETROFIT,
        Default(235.0, when=traits.has_bolts),
    ] = None
    bolt_size: Annotated[str | None, choice("Bolt size", *bars.BOLT_AREAS_MM2), groups.BEAM_RETROFIT] = None
    bolt_yield_mpa: Annotated[
        Number,
        number("Bolt yield strength", "f_yb", "MPa", 150, 1200),
        groups.BEAM_RETROFIT,
        Default(240.0, when=traits.has_bolts),
    ] = None
    bolt_pitch_mm: Annotated[Number, number("Bolt pitch", "b_x", "mm", 20, 2000), groups.BEAM_RETROFIT] = None
    embedment_mm: Annotated[
        Number, number("Embedment", "l_e", "mm", 20, 2000, "Of a side anchor."), groups.BEAM_RETROFIT
    ] = None
