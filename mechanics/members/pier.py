"""A pier as the user gave it. A field that was left out is None here; `pier_values` fills it in."""

from typing import Annotated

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


class Pier(Fields):
    name: Annotated[str, text("Name", LONGEST_NAME)]
    kind: Annotated[str, choice("Kind", "pier")]
    building: Annotated[str | None, text("Building", LONGEST_NAME)] = None
    notes: Annotated[str | None, text("Notes", LONGEST_NOTE)] = None

    shape: Annotated[str, choice("Shape", "rectangular", "circular")]
    width_mm: Annotated[float | None, number("Width", "b", "mm", 50, 30_000, "Across the load.")] = None
    depth_mm: Annotated[float | None, number("Depth", "h", "mm", 50, 30_000, "Along the load.")] = None
    diameter_mm: Annotated[float | None, number("Diameter", "h", "mm", 50, 15_000, "Of a circle.")] = None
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
    bar_count: Annotated[int | None, count("Bars round the circle", "n_b", 4, 1000)] = None
    bars_per_end_face: Annotated[
        int | None,
        count("Bars on each end face", "n_e", 2, 500, "The tension or compression face, with its corners."),
    ] = None
    bars_per_side_between: Annotated[
        int | None, count("Bars on each side", "n_s", 0, 500, "Between the corners; none if left empty.")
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
