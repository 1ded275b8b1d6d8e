"""A pier as the user gave it. A field that was left out is None here; `pier_values` fills it in."""

from typing import Annotated

from mechanics.earthquakes.presets import Spectrum
from mechanics.members import bars, groups
from mechanics.members import pier_traits as traits
from mechanics.members.declaration import ONE_OF_TWO, Default, Fields, NamedBy, TransverseOf, UsedIf
from mechanics.members.fields import (
    LONGEST_NAME,
    LONGEST_NOTE,
    choice,
    count,
    designation,
    number,
    text,
)
from mechanics.members.labels import IMPORT_WARNINGS, TAGS
from mechanics.members.spectra import SITE

Number = float | None
ACROSS = "Where it differs from the longitudinal one."
RIGID = "Rigid if left empty."


class Pier(Fields):
    links = "hoop"
    parts_beside = ("bearing", "seat", "foundation")

    name: Annotated[str, text("Name", LONGEST_NAME), groups.MEMBER]
    kind: Annotated[str, choice("Kind", "pier"), groups.MEMBER]
    building: Annotated[str | None, text("Structure", LONGEST_NAME), groups.MEMBER] = None
    notes: Annotated[str | None, text("Notes", LONGEST_NOTE), groups.NOTES] = None
    tags: Annotated[dict[str, str] | None, TAGS, groups.NOTES] = None
    import_warnings: Annotated[list[str] | None, IMPORT_WARNINGS, groups.NOTES] = None

    shape: Annotated[
        str,
        choice("Shape", "rectangular", "circular", "oval", "hollow_rectangular", "hollow_circular"),
        groups.MEMBER,
    ]
    width_mm: Annotated[Number, number("Width", "b", "mm", 50, 30_000, "Transverse."), groups.GEOMETRY] = None
    depth_mm: Annotated[
        Number,
        number(
            "Depth", "h", "mm", 50, 30_000, "Longitudinal, or along the load where one direction is checked."
        ),
        groups.GEOMETRY,
    ] = None
    diameter_mm: Annotated[
        Number, number("Diameter", "h", "mm", 50, 15_000, "Of a circle."), groups.GEOMETRY
    ] = None
    wall_mm: Annotated[
        Number, number("Wall thickness", "t_w", "mm", 20, 5000, "Of a hollow section."), groups.GEOMETRY
    ] = None
    height_mm: Annotated[
        float, number("Height", "H", "mm", 50, 150_000, "Base to the lateral load."), groups.GEOMETRY
    ]
    column_height_mm: Annotated[
        Number,
        number(
            "Height to the soffit",
            "",
            "mm",
            50,
            150_000,
            "Footing to the cap's soffit, where a jacket ends. The lower height if left empty.",
        ),
        groups.GEOMETRY,
    ] = None
    fixity: Annotated[
        str | None,
        choice("Fixity", "cantilever", "fixed_fixed", hint="A cantilever if left empty."),
        groups.GEOMETRY,
        Default("cantilever", when=traits.has_no_shear_span),
        UsedIf(traits.has_no_shear_span),
    ] = None
    shear_span_mm: Annotated[
        Number,
        number("Shear span", "a", "mm", 50, 150_000, "Moment over shear, where neither fixity fits."),
        groups.GEOMETRY,
    ] = None
    directions: Annotated[
        str | None,
        choice("Directions", "one", "both", hint="Both with a deck load, and otherwise one, if left empty."),
        groups.TRANSVERSE,
        Default(traits.directions),
    ] = None
    height_across_mm: Annotated[
        Number,
        number("Transverse height", "", "mm", 50, 150_000, ACROSS),
        groups.TRANSVERSE,
        TransverseOf("height_mm"),
    ] = None
    fixity_across: Annotated[
        str | None,
        choice("Transverse fixity", "cantilever", "fixed_fixed", hint=ACROSS),
        groups.TRANSVERSE,
        TransverseOf("fixity"),
    ] = None
    cover_mm: Annotated[
        float,
        number("Cover", "c_0", "mm", 0, 500, "Clear to the hoop, or to the main bars with no hoops."),
        groups.CONCRETE_AND_LOAD,
    ]

    bar_diameter_mm: Annotated[
        Number,
        number("Main bar diameter", "d_b", "mm", 4, 60),
        groups.MAIN_BARS,
        NamedBy("bar_size", bars.diameter_of),
        ONE_OF_TWO,
    ] = None
    bar_size: Annotated[
        str | None,
        designation("Main bar size", bars.SIZES, bars.size_name, "Or by name, such as D32."),
        groups.MAIN_BARS,
        ONE_OF_TWO,
    ] = None
    corner_bar_diameter_mm: Annotated[
        Number,
        number("Corner bar diameter", "d_bc", "mm", 4, 60, "As the main bars if left empty."),
        groups.MAIN_BARS,
        Default(traits.main_bar_diameter, when=traits.is_rectangle),
    ] = None
    side_bar_diameter_mm: Annotated[
        Number,
        number("Side bar diameter", "d_bs", "mm", 4, 60, "As the main bars if left empty."),
        groups.MAIN_BARS,
        NamedBy("side_bar_size", bars.diameter_of),
        UsedIf(traits.has_side_bars),
    ] = None
    side_bar_size: Annotated[
        str | None,
        designation("Side bar size", bars.SIZES, bars.size_name, "Or by name, such as D22."),
        groups.MAIN_BARS,
        UsedIf(traits.has_side_bars),
    ] = None
    bar_count: Annotated[
        int | None,
        count("Bars round the section", "n_b", 4, 1000, "Of a circle or an oval, in each row."),
        groups.MAIN_BARS,
    ] = None
    bars_per_end_face: Annotated[
        int | None,
        count("Bars on each end face", "n_e", 2, 500, "The tension or compression face, with its corners."),
        groups.MAIN_BARS,
    ] = None
    bars_per_side_between: Annotated[
        int | None,
        count("Bars on each side", "n_s", 0, 500, "Between the corners; none if left empty."),
        groups.MAIN_BARS,
        Default(0, when=traits.is_rectangle),
    ] = None
    bar_rows: Annotated[int | None, count("Rows of bars", "n_r", 1, 5), groups.MAIN_BARS, Default(1)] = None
    row_spacing_mm: Annotated[
        Number,
        number("Row spacing", "s_r", "mm", 10, 3000, "Centre to centre."),
        groups.MAIN_BARS,
        Default(traits.row_spacing, when=traits.has_rows),
        UsedIf(traits.has_rows),
    ] = None
    inner_row_fraction: Annotated[
        Number,
        number("Share of bars in inner rows", "q_r", "", 0.05, 1, "Such as 0.5; 1 if left empty."),
        groups.MAIN_BARS,
        UsedIf(traits.has_rows),
    ] = None
    cutoff_height_mm: Annotated[
        Number,
        number("Cut-off height", "H_c", "mm", 50, 150_000, "Where some bars end, from the base."),
        groups.DEFECTS,
    ] = None
    cutoff_fraction: Annotated[
        Number,
        number("Share cut off", "r_c", "", 0.01, 0.95, "Of the main bars' area, such as 0.5."),
        groups.DEFECTS,
    ] = None
    fy_mpa: Annotated[
        Number,
        number("Main bar yield strength", "f_y", "MPa", 150, 1200),
        groups.MAIN_BARS,
        NamedBy("bar_grade", bars.strength_of),
        ONE_OF_TWO,
    ] = None
    bar_grade: Annotated[
        str | None,
        designation("Main bar grade", bars.GRADES, bars.grade_name, "Or by name, such as SD295."),
        groups.MAIN_BARS,
        ONE_OF_TWO,
    ] = None
    fu_mpa: Annotated[
        Number,
        number("Main bar tensile strength", "f_u", "MPa", 150, 1800, "1.35 times the yield if left empty."),
        groups.MAIN_BARS,
        Default(traits.tensile_strength),
    ] = None
    bar_surface: Annotated[
        str | None,
        choice("Bar surface", "deformed", "plain", hint="From the size or grade if left empty."),
        groups.MAIN_BARS,
        Default(traits.bar_surface, when=traits.has_bar_ends),
        UsedIf(traits.has_bar_ends),
    ] = None
    lap_length_mm: Annotated[
        Number,
        number("Lap length", "l_s", "mm", 20, 10_000, "Of the main bars, at the base."),
        groups.DEFECTS,
    ] = None
    bar_loss_percent: Annotated[
        Number, number("Main bars lost to corrosion", "Q_b", "%", 0, 60, "Of their section."), groups.DEFECTS
    ] = None

    hoop_diameter_mm: Annotated[
        Number,
        number("Hoop diameter", "d_h", "mm", 2, 40),
        groups.HOOPS,
        NamedBy("hoop_size", bars.diameter_of),
    ] = None
    hoop_size: Annotated[
        str | None,
        designation("Hoop size", bars.SIZES, bars.link_name, "Or by name, such as D13 or 9φ."),
        groups.HOOPS,
    ] = None
    hoop_spacing_mm: Annotated[Number, number("Hoop spacing", "s", "mm", 5, 2000), groups.HOOPS] = None
    fyt_mpa: Annotated[
        Number,
        number("Hoop yield strength", "f_yt", "MPa", 150, 2000),
        groups.HOOPS,
        NamedBy("hoop_grade", bars.strength_of),
    ] = None
    hoop_grade: Annotated[
        str | None,
        designation("Hoop grade", bars.GRADES, bars.grade_name, "Or by name, such as SR235."),
        groups.HOOPS,
    ] = None
    hoop_legs: Annotated[
        Number,
        number("Longitudinal hoop legs", "n_x", "", 2, 100, "2 if left empty; 3.4 with a diamond tie."),
        groups.HOOPS,
        Default(2.0, when=traits.has_hoops),
        UsedIf(traits.has_hoops),
    ] = None
    hoop_legs_across: Annotated[
        Number,
        number("Transverse hoop legs", "n_y", "", 2, 100, "2 if left empty."),
        groups.HOOPS,
        Default(traits.transverse_legs, when=traits.has_hoops),
        UsedIf(traits.has_hoops, traits.counts_transverse_legs),
    ] = None
    hoop_type: Annotated[
        str | None,
        choice("Hoop type", "hoops", "spiral", hint="Of a circle; hoops if left empty."),
        groups.HOOPS,
        Default("hoops", when=traits.has_round_hoops),
        UsedIf(traits.has_hoops),
    ] = None
    hoop_closure: Annotated[
        str | None,
        choice(
            "Hoop closure",
            "anchored",
            "hook_90",
            "lapped",
            hint="Anchored if left empty: welded, or hooked by 135°.",
        ),
        groups.DEFECTS,
        Default("anchored", when=traits.has_hoops),
        UsedIf(traits.has_hoops),
    ] = None
    upper_hoop_spacing_mm: Annotated[
        Number,
        number("Upper hoop spacing", "s_u", "mm", 5, 2000, "A wider spacing above the base."),
        groups.DEFECTS,
        UsedIf(traits.has_hoops),
    ] = None
    upper_hoop_height_mm: Annotated[
        Number,
        number("Height of the close hoops", "H_u", "mm", 20, 150_000, "The wider spacing runs from here up."),
        groups.DEFECTS,
        UsedIf(traits.has_hoops),
    ] = None
    hoop_loss_percent: Annotated[
        Number,
        number("Hoops lost to corrosion", "Q_h", "%", 0, 95, "Of their section."),
        groups.DEFECTS,
        UsedIf(traits.has_hoops),
    ] = None

    fc_mpa: Annotated[
        float, number("Concrete strength", "f_c", "MPa", 5, 130, "Of a cylinder."), groups.CONCRETE_AND_LOAD
    ]
    deck_load_kn: Annotated[
        Number,
        number(
            "Deck load",
            "P_d",
            "kN",
            -1_000_000,
            1_000_000,
            "On the column's top, with the cap beam. Its own weight is added.",
        ),
        groups.CONCRETE_AND_LOAD,
        ONE_OF_TWO,
    ] = None
    axial_load_kn: Annotated[
        Number,
        number(
            "Axial load",
            "P",
            "kN",
            -1_000_000,
            1_000_000,
            "Or the total at the base. Positive in compression.",
        ),
        groups.CONCRETE_AND_LOAD,
        ONE_OF_TWO,
    ] = None

    ductility_demand: Annotated[
        Number,
        number("Ductility demand", "mu_d", "", 0.01, 50, "Or give a weight and a spectrum."),
        groups.EARTHQUAKE,
    ] = None
    deck_weight_kn: Annotated[
        Number,
        number(
            "Deck weight",
            "W_U",
            "kN",
            0,
            1_000_000,
            "That it holds longitudinally. The deck load if left empty.",
        ),
        groups.EARTHQUAKE,
        Default(traits.deck_weight, when=traits.weighs_its_deck_load),
    ] = None
    deck_weight_across_kn: Annotated[
        Number,
        number(
            "Transverse deck weight",
            "",
            "kN",
            0,
            1_000_000,
            "That it holds transversely. The deck load if left empty.",
        ),
        groups.TRANSVERSE,
        Default(traits.deck_weight, when=traits.weighs_it_transversely),
        TransverseOf("deck_weight_kn", is_alike=False),
    ] = None
    seismic_weight_kn: Annotated[
        Number,
        number(
            "Seismic weight",
            "W",
            "kN",
            1,
            1_000_000,
            "Or the total: the deck's weight and half of the pier's own.",
        ),
        groups.EARTHQUAKE,
    ] = None
    spectrum: Annotated[Spectrum | None, SITE["spectrum"], groups.EARTHQUAKE] = None
    zone: Annotated[str | None, SITE["zone"], groups.EARTHQUAKE, UsedIf(traits.has_zones)] = None
    zone_factor: Annotated[
        Number, SITE["zone_factor"], groups.EARTHQUAKE, Default(1.0, when=traits.lacks_zone)
    ] = None
    ground_acceleration_g: Annotated[
        Number, SITE["ground_acceleration_g"], groups.EARTHQUAKE, UsedIf(traits.has_eurocode_spectrum)
    ] = None
    sds_g: Annotated[Number, SITE["sds_g"], groups.EARTHQUAKE, UsedIf(traits.has_asce_spectrum)] = None
    sd1_g: Annotated[Number, SITE["sd1_g"], groups.EARTHQUAKE, UsedIf(traits.has_asce_spectrum)] = None
    performance: Annotated[
        str | None,
        SITE["performance"],
        groups.EARTHQUAKE,
        Default("repairable", when=traits.has_demand),
        UsedIf(traits.has_demand),
    ] = None
    demand_method: Annotated[
        str | None,
        SITE["demand_method"],
        groups.EARTHQUAKE,
        Default("static", when=traits.has_spectrum),
        UsedIf(traits.has_spectrum),
    ] = None

    base_sway_kn_per_m: Annotated[
        Number,
        number("Sway spring", "", "kN/m", 1000, 10**10, RIGID),
        groups.SPRINGS,
        UsedIf(traits.has_spectrum),
    ] = None
    base_rotation_knm_per_rad: Annotated[
        Number,
        number("Rocking spring", "", "kN·m/rad", 1000, 10**12, RIGID),
        groups.SPRINGS,
        UsedIf(traits.has_spectrum),
    ] = None
    footing_depth_mm: Annotated[
        Number,
        number("Footing depth", "", "mm", 0, 50_000, "From the pier's base down to the springs."),
        groups.SPRINGS,
        UsedIf(traits.has_spectrum, traits.rocks),
    ] = None
    bearing_stiffness_kn_per_m: Annotated[
        Number,
        number("Bearing stiffness", "", "kN/m", 100, 10**10, RIGID),
        groups.SPRINGS,
        UsedIf(traits.has_spectrum),
    ] = None
    base_sway_across_kn_per_m: Annotated[
        Number,
        number("Transverse sway spring", "", "kN/m", 1000, 10**10, ACROSS),
        groups.TRANSVERSE,
        TransverseOf("base_sway_kn_per_m"),
        UsedIf(traits.has_spectrum),
    ] = None
    base_rotation_across_knm_per_rad: Annotated[
        Number,
        number("Transverse rocking spring", "", "kN·m/rad", 1000, 10**12, ACROSS),
        groups.TRANSVERSE,
        TransverseOf("base_rotation_knm_per_rad"),
        UsedIf(traits.has_spectrum),
    ] = None
    footing_depth_across_mm: Annotated[
        Number,
        number("Transverse footing depth", "", "mm", 0, 50_000, ACROSS),
        groups.TRANSVERSE,
        TransverseOf("footing_depth_mm"),
        UsedIf(traits.has_spectrum, traits.rocks_transversely),
    ] = None
    bearing_stiffness_across_kn_per_m: Annotated[
        Number,
        number("Transverse bearing stiffness", "", "kN/m", 100, 10**10, ACROSS),
        groups.TRANSVERSE,
        TransverseOf("bearing_stiffness_kn_per_m"),
        UsedIf(traits.has_spectrum),
    ] = None

    cfrp_plies: Annotated[
        int | None, count("Plies of the jacket", "n_cf", 0, 50, "Designed if left empty."), groups.SHEET
    ] = None
    cfrp_upper_plies: Annotated[
        int | None,
        count("Upper plies", "", 0, 50, "Outside the hinge and cut-off zones; 0 for none."),
        groups.ZONES,
    ] = None
    cfrp_ply_mm: Annotated[
        Number,
        number("Ply thickness", "t_cf", "mm", 0.05, 2),
        groups.SHEET,
        Default(bars.PLIES_MM[0], when=traits.has_wrap),
    ] = None
    cfrp_modulus_mpa: Annotated[
        Number,
        number("Sheet modulus", "E_cf", "MPa", 15_000, 700_000, "205,900 if left empty."),
        groups.SHEET,
    ] = None
    cfrp_strength_mpa: Annotated[
        Number,
        number("Sheet design strength", "sigma_cf", "MPa", 200, 5000, "1961 if left empty."),
        groups.SHEET,
    ] = None
    axial_plies: Annotated[
        int | None,
        count("Plies along the axis", "n_ax", 0, 30, "At the cut-off, under the wrap."),
        groups.SHEET,
        UsedIf(traits.has_cutoff),
    ] = None
    axial_ply_mm: Annotated[
        Number,
        number("Axial ply thickness", "t_ax", "mm", 0.05, 2),
        groups.SHEET,
        Default(traits.axial_ply, when=traits.has_axial_sheet),
        UsedIf(traits.has_cutoff),
    ] = None

    jacket: Annotated[
        str | None,
        choice("Jacket", "concrete", "steel", hint="To check. What is left empty is designed."),
        groups.JACKET,
    ] = None
    jacket_form: Annotated[
        str | None, choice("Form of the plates", "round", "elliptical", "flat"), groups.JACKET
    ] = None
    jacket_thickness_mm: Annotated[
        Number, number("Jacket thickness", "", "mm", 3, 2000, "Of the concrete or the plate."), groups.JACKET
    ] = None
    jacket_upper_thickness_mm: Annotated[
        Number,
        number("Upper plate thickness", "", "mm", 0, 50, "Outside the hinge and cut-off zones; 0 for none."),
        groups.ZONES,
    ] = None
    jacket_gap_mm: Annotated[
        Number, number("Gap under the plates", "", "mm", 20, 200, "50 if left empty."), groups.JACKET
    ] = None
    jacket_bar_size: Annotated[
        str | None,
        designation("Jacket bar size", bars.SIZES, bars.size_name, "Of a steel jacket, its anchor bars."),
        groups.JACKET,
    ] = None
    jacket_bar_spacing_mm: Annotated[
        Number, number("Jacket bar spacing", "", "mm", 75, 1500), groups.JACKET
    ] = None
    jacket_anchored_fraction: Annotated[
        Number,
        number("Anchored bar fraction", "", "", 0, 1, "In the footing: 0, 0.33, 0.5 or 1 as a rule."),
        groups.JACKET,
    ] = None
    jacket_hoop_size: Annotated[
        str | None, designation("Jacket hoop size", bars.SIZES, bars.link_name, ""), groups.JACKET
    ] = None
    jacket_hoop_spacing_mm: Annotated[
        Number, number("Jacket hoop spacing", "", "mm", 60, 500), groups.JACKET
    ] = None
    jacket_upper_hoop_spacing_mm: Annotated[
        Number,
        number("Upper jacket hoop spacing", "", "mm", 60, 500, "Outside the hinge and cut-off zones."),
        groups.ZONES,
    ] = None
    jacket_tie_spacing_mm: Annotated[
        Number,
        number("Through-tie spacing", "", "mm", 0, 3000, "Along the wall; 0 for none."),
        groups.JACKET,
        UsedIf(traits.may_have_through_ties),
    ] = None
    jacket_fc_mpa: Annotated[
        Number,
        number(
            "Jacket concrete strength", "", "MPa", 15, 80, "As the pier's, and at least 24, if left empty."
        ),
        groups.JACKET,
    ] = None
    jacket_fy_mpa: Annotated[
        Number, number("Jacket bar yield strength", "", "MPa", 200, 700, "345 if left empty."), groups.JACKET
    ] = None
    jacket_fyt_mpa: Annotated[
        Number, number("Jacket hoop yield strength", "", "MPa", 200, 700, "345 if left empty."), groups.JACKET
    ] = None
    jacket_plate_yield_mpa: Annotated[
        Number,
        number("Jacket plate yield strength", "", "MPa", 200, 500, "235 if left empty."),
        groups.JACKET,
    ] = None
    jacket_hinge_zone_mm: Annotated[
        Number,
        number("Hinge zone", "", "mm", 50, 150_000, "From each end with a hinge. As needed if left empty."),
        groups.ZONES,
    ] = None
    jacket_cutoff_zone_from_mm: Annotated[
        Number,
        number("Cut-off zone, from", "", "mm", 0, 150_000, "Above the base. As needed if left empty."),
        groups.ZONES,
        UsedIf(traits.has_cutoff),
    ] = None
    jacket_cutoff_zone_to_mm: Annotated[
        Number, number("Cut-off zone, to", "", "mm", 50, 150_000), groups.ZONES, UsedIf(traits.has_cutoff)
    ] = None

    largest_jacket_mm: Annotated[
        Number,
        number("Room for a jacket", "", "mm", 5, 5000, "The most that it may add to each face."),
        groups.LIMITS,
    ] = None
    footing_moment_knm: Annotated[
        Number,
        number(
            "Footing moment capacity",
            "",
            "kN·m",
            1,
            10**8,
            "At the pier's base. It must take the overstrength.",
        ),
        groups.LIMITS,
    ] = None
    footing_moment_across_knm: Annotated[
        Number,
        number("Transverse footing moment capacity", "", "kN·m", 1, 10**8, ACROSS),
        groups.LIMITS,
        TransverseOf("footing_moment_knm"),
    ] = None
    footing_thickness_mm: Annotated[
        Number,
        number("Footing thickness", "", "mm", 100, 20_000, "It limits the depth of anchors."),
        groups.LIMITS,
    ] = None

    def unused_fields(self, filled: "Pier") -> list[str]:
        """Those that were given, and have nothing to do. `filled` is the same pier with its defaults."""
        idle = filled.declared_idle()
        return [field for field in self.given() if field in idle]
