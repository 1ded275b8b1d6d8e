"""What a beam's other fields say of one of them: whether it is used, and what is taken in its place.

Each takes the beam with the defaults that are known so far.
"""

from typing import Any

from mechanics.members import bars
from mechanics.members.beam_bars import GROUPS, Group

FACES = ("bottom", "top")
STRONGEST_PLAIN_BAR = 270.0  # MPa: no grade of deformed bar is as weak


def has_clear_span(beam: Any) -> bool:
    return bool(beam.clear_span_mm)


def has_shear_span(beam: Any) -> bool:
    return bool(beam.shear_span_mm)


def has_steel_bars(beam: Any) -> bool:
    return bool(beam.bar_material == "steel")


def has_bond_check(beam: Any) -> bool:
    return has_clear_span(beam) and has_steel_bars(beam)


def has_slab_bars(beam: Any) -> bool:
    return bool(beam.slab_bar_area_mm2)


def has_stirrups(beam: Any) -> bool:
    return bool(beam.stirrup_spacing_mm)


def has_named_stirrups(beam: Any) -> bool:
    return has_stirrups(beam) and bool(beam.stirrup_size)


def has_steel_stirrups(beam: Any) -> bool:
    return has_stirrups(beam) and bool(beam.stirrup_material == "steel")


def lacks_bend_strength(beam: Any) -> bool:
    """Then that of FRP stirrups follows from their straight strength."""
    return bool(beam.stirrup_strength_mpa and not beam.stirrup_bend_strength_mpa)


def has_untested_bends(beam: Any) -> bool:
    return has_stirrups(beam) and not has_steel_stirrups(beam) and lacks_bend_strength(beam)


def has_sheet(beam: Any) -> bool:
    return beam.cfrp_plies is not None


def has_bolts(beam: Any) -> bool:
    return bool(beam.bolt_size)


def stirrup_area(beam: Any) -> float:
    return round(Group(beam.stirrup_legs or 2, bars.diameter_of(beam.stirrup_size)).area, 2)


def named_surface(beam: Any) -> str | None:
    sizes = (getattr(beam, f"{face}_{group}_size") for face in FACES for group in GROUPS)
    return bars.surface_of(sizes, beam.bar_grade, beam.fy_mpa)


def bar_surface(beam: Any) -> str:
    is_weak = beam.fy_mpa and beam.fy_mpa <= STRONGEST_PLAIN_BAR
    return named_surface(beam) or ("plain" if is_weak else "deformed")
