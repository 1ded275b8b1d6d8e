"""The groups in which a form and the manual show a member's fields, in their order."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Group:
    title: str
    is_always_open: bool = False
    is_retrofit: bool = False


MEMBER = Group("Member", is_always_open=True)
GEOMETRY = Group("Geometry", is_always_open=True)
SECTION = Group("Section", is_always_open=True)
CONCRETE_AND_LOAD = Group("Concrete and load", is_always_open=True)
SEISMIC_CHECK = Group("Seismic check")
SHEAR_CHECK = Group("Shear check")
AXIAL_LOAD = Group("Axial load")
MAIN_BARS = Group("Main bars", is_always_open=True)
BEAM_BARS = Group("Bars (a count with a size, or an area)", is_always_open=True)
FURTHER_BARS = Group("Mixed sizes and second rows (optional)")
HOOPS = Group("Hoops (leave empty for none)")
STIRRUPS = Group("Stirrups (leave empty for none)")
DEFECTS = Group("Defects (optional)")
EARTHQUAKE = Group("Earthquake demand (optional)")
SPRINGS = Group("Foundation and bearings (optional)")
TRANSVERSE = Group("Transverse direction (optional)")
LIMITS = Group("Limits on a retrofit")
SHEET = Group("Sheet to check (leave empty to have it designed)", is_retrofit=True)
JACKET = Group("Jacket to check (leave empty to have it designed)", is_retrofit=True)
ZONES = Group("Zones to check (leave empty for one size)", is_retrofit=True)
BEAM_RETROFIT = Group("Retrofit to check (leave empty to have it designed)", is_retrofit=True)
NOTES = Group("Notes")

IN_ORDER = tuple(group for group in tuple(globals().values()) if isinstance(group, Group))
