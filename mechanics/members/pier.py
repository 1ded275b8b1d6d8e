"""A pier as the user gave it. A field that was left out is None here; `pier_values` fills it in."""

from typing import Annotated

from mechanics.earthquakes.presets import Spectrum
from mechanics.members import bars
from mechanics.members.fields import (
    LONGEST_NAME,
    LONGEST_NOTE,
    Fields,
    choice,
    count,
    designation,
    number,
    text,
)
from mechanics.members.spectra import SPECTRUM, ZONE_FACTOR


class Pier(Fields):
    name: Annotated[str, text("Name", LONGEST_NAME)]
    kind: Annotated[str, choice("Kind", "pier")]
    building: Annotated[str | None, text("Building", LONGEST_NAME)] = None
    notes: Annotated[str | None, text("Notes", LONGEST_NOTE)] = None

    shape: Annotated[
        str, choice("Shape", "rectangular", "circular", "oval", "hollow_rectangular", "hollow_circular")
    ]
    width_mm: Annotated[float | None, number("Width", "b", "mm", 50, 30_000, "Across the load.")] = None
    depth_mm: Annotated[float | None, number("Depth", "h", "mm", 50, 30_000, "Along the load.")] = None
    diameter_mm: Annotated[float | None, number("Diameter", "h", "mm", 50, 15_000, "Of a circle.")] = None
    wall_mm: Annotated[
        float | None, number("Wall thickness", "t_w", "mm", 20, 5000, "Of a hollow section.")
    ] = None
    height_mm: Annotated[float, number("Height", "H", "mm", 100, 150_000, "Base to the lateral load.")]
    fixity: Annotated[
        str | None, choice("Fixity", "cantilever", "fixed_fixed", hint="A cantilever if left empty.")
    ] = None
    shear_span_mm: Annotated[
        float | None,
        number("Shear span", "a", "mm", 50, 150_000, "Moment over shear, where neither fixity fits."),
    ] = None
    cover_mm: Annotated[
        float, number("Cover", "c_0", "mm", 0, 500, "Clear to the hoop, or to the main bars with no hoops.")
    ]

    bar_diameter_mm: Annotated[float | None, number("Main bar diameter", "d_b", "mm", 4, 60)] = None
    bar_size: Annotated[
        str | None, designation("Main bar size", bars.SIZES, bars.diameter_of, "Or by name, such as D32.")
    ] = None
    corner_bar_diameter_mm: Annotated[
        float | None, number("Corner bar diameter", "d_bc", "mm", 4, 60, "As the main bars if left empty.")
    ] = None
    bar_count: Annotated[
        int | None, count("Bars round the section", "n_b", 4, 1000, "Of a circle or an oval, in each row.")
    ] = None
    bars_per_end_face: Annotated[
        int | None,
        count("Bars on each end face", "n_e", 2, 500, "The tension or compression face, with its corners."),
    ] = None
    bars_per_side_between: Annotated[
        int | None, count("Bars on each side", "n_s", 0, 500, "Between the corners; none if left empty.")
    ] = None
    bar_rows: Annotated[
        int | None, count("Rows of bars", "n_r", 1, 5, "Each has the same bars; 1 if left empty.")
    ] = None
    row_spacing_mm: Annotated[
        float | None, number("Row spacing", "s_r", "mm", 10, 3000, "Centre to centre.")
    ] = None
    cutoff_height_mm: Annotated[
        float | None,
        number("Cut-off height", "H_c", "mm", 50, 150_000, "Where some bars end, from the base."),
    ] = None
    cutoff_fraction: Annotated[
        float | None, number("Share cut off", "r_c", "", 0.01, 0.95, "Of the main bars' area, such as 0.5.")
    ] = None
    fy_mpa: Annotated[float | None, number("Main bar yield strength", "f_y", "MPa", 150, 1200)] = None
    bar_grade: Annotated[
        str | None, designation("Main bar grade", bars.GRADES, bars.strength_of, "Or by name, such as SD295.")
    ] = None
    fu_mpa: Annotated[
        float | None,
        number("Main bar tensile strength", "f_u", "MPa", 150, 1800, "1.35 times the yield if left empty."),
    ] = None

    hoop_diameter_mm: Annotated[float | None, number("Hoop diameter", "d_h", "mm", 2, 40)] = None
    hoop_size: Annotated[
        str | None, designation("Hoop size", bars.SIZES, bars.diameter_of, "Or by name, such as D13 or 9φ.")
    ] = None
    hoop_spacing_mm: Annotated[float | None, number("Hoop spacing", "s", "mm", 5, 2000)] = None
    fyt_mpa: Annotated[float | None, number("Hoop yield strength", "f_yt", "MPa", 150, 2000)] = None
    hoop_grade: Annotated[
        str | None, designation("Hoop grade", bars.GRADES, bars.strength_of, "Or by name, such as SR235.")
    ] = None
    hoop_legs: Annotated[
        float | None,
        number("Hoop legs along the load", "n_x", "", 2, 100, "2 if left empty; 3.4 with a diamond tie."),
    ] = None
    hoop_legs_across: Annotated[
        float | None, number("Hoop legs across the load", "n_y", "", 2, 100, "2 if left empty.")
    ] = None
    hoop_type: Annotated[
        str | None, choice("Hoop type", "hoops", "spiral", hint="Of a circle; hoops if left empty.")
    ] = None

    fc_mpa: Annotated[float, number("Concrete strength", "f_c", "MPa", 5, 130, "Of a cylinder.")]
    axial_load_kn: Annotated[
        float, number("Axial load", "P", "kN", -1_000_000, 1_000_000, "Positive in compression.")
    ]

    ductility_demand: Annotated[
        float | None, number("Ductility demand", "mu_d", "", 0.01, 50, "Or give a weight and a spectrum.")
    ] = None
    seismic_weight_kn: Annotated[
        float | None,
        number("Seismic weight", "W", "kN", 1, 1_000_000, "That this pier holds against the earthquake."),
    ] = None
    spectrum: Annotated[Spectrum | None, SPECTRUM] = None
    zone_factor: Annotated[float | None, ZONE_FACTOR] = None

    cfrp_plies: Annotated[
        int | None, count("Plies of the jacket", "n_cf", 0, 50, "Designed if left empty.")
    ] = None
    cfrp_ply_mm: Annotated[float | None, number("Ply thickness", "t_cf", "mm", 0.05, 2)] = None
    cfrp_modulus_mpa: Annotated[
        float | None, number("Sheet modulus", "E_cf", "MPa", 50_000, 700_000, "205,900 if left empty.")
    ] = None
    cfrp_strength_mpa: Annotated[
        float | None, number("Sheet design strength", "sigma_cf", "MPa", 500, 5000, "1961 if left empty.")
    ] = None
