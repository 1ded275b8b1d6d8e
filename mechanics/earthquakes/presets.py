"""The spectra that have a name. The user's own is a table of period (s) against acceleration (cm/s²)."""

from typing import NamedTuple

Spectrum = str | list[list[float]]


class Coefficient(NamedTuple):
    """It rises as rising × T^rising_power to the plateau, then falls as falling / T^falling_power."""

    plateau_from: float
    plateau_to: float
    rising: float
    rising_power: float
    plateau: float
    falling: float
    falling_power: float
    floor: float = 0.0  # with the zone factor


class Ground(NamedTuple):
    S: float
    T_B: float
    T_C: float
    T_D: float


# The Japan Road Association's khc0 of 2012 for Level 2 motions, in g (second-hand; the floors unconfirmed).
JRA = {
    "jra_type1_ground1": Coefficient(0.16, 0.6, 2.58, 1 / 3, 1.40, 0.996, 2 / 3, 0.4),
    "jra_type1_ground2": Coefficient(0.22, 0.9, 2.15, 1 / 3, 1.30, 1.21, 2 / 3, 0.4),
    "jra_type1_ground3": Coefficient(0.34, 1.4, 1.72, 1 / 3, 1.20, 1.50, 2 / 3, 0.4),
    "jra_type2_ground1": Coefficient(0.3, 0.7, 4.46, 2 / 3, 2.00, 1.24, 4 / 3, 0.6),
    "jra_type2_ground2": Coefficient(0.4, 1.2, 3.22, 2 / 3, 1.75, 2.23, 4 / 3, 0.6),
    "jra_type2_ground3": Coefficient(0.5, 1.5, 2.38, 2 / 3, 1.50, 2.57, 4 / 3, 0.6),
}
# Its standard response spectra S0, which a dynamic analysis uses (unconfirmed). They are in cm/s², and
# fall faster than khc0 does.
JRA_RESPONSE = {
    "jra_type1_ground1": Coefficient(0.16, 0.6, 2579, 1 / 3, 1400, 840, 1),
    "jra_type1_ground2": Coefficient(0.22, 0.9, 2153, 1 / 3, 1300, 1170, 1),
    "jra_type1_ground3": Coefficient(0.34, 1.4, 1719, 1 / 3, 1200, 1680, 1),
    "jra_type2_ground1": Coefficient(0.3, 0.7, 4463, 2 / 3, 2000, 1104, 5 / 3),
    "jra_type2_ground2": Coefficient(0.4, 1.2, 3224, 2 / 3, 1750, 2371, 5 / 3),
    "jra_type2_ground3": Coefficient(0.5, 1.5, 2381, 2 / 3, 1500, 2948, 5 / 3),
}
BOTH_TYPES = {f"jra_ground{n}": (f"jra_type1_ground{n}", f"jra_type2_ground{n}") for n in (1, 2, 3)}
# The zone factor for Type I and for Type II.
ZONES = {"A1": (1.2, 1.0), "A2": (1.0, 1.0), "B1": (1.2, 0.85), "B2": (1.0, 0.85), "C": (0.8, 0.7)}

EUROCODE = {
    "ec8_type1_a": Ground(1.0, 0.15, 0.4, 2.0),
    "ec8_type1_b": Ground(1.2, 0.15, 0.5, 2.0),
    "ec8_type1_c": Ground(1.15, 0.2, 0.6, 2.0),
    "ec8_type1_d": Ground(1.35, 0.2, 0.8, 2.0),
    "ec8_type1_e": Ground(1.4, 0.15, 0.5, 2.0),
    "ec8_type2_a": Ground(1.0, 0.05, 0.25, 1.2),
    "ec8_type2_b": Ground(1.35, 0.05, 0.25, 1.2),
    "ec8_type2_c": Ground(1.5, 0.1, 0.25, 1.2),
    "ec8_type2_d": Ground(1.8, 0.1, 0.3, 1.2),
    "ec8_type2_e": Ground(1.6, 0.05, 0.25, 1.2),
}
PRESETS = (*BOTH_TYPES, *JRA, *EUROCODE, "asce")


def needed_with(spectrum: object) -> tuple[str, ...]:
    """The fields without which this spectrum has no size."""
    if spectrum == "asce":
        return "sds_g", "sd1_g"
    return ("ground_acceleration_g",) if isinstance(spectrum, str) and spectrum in EUROCODE else ()


def has_zones(spectrum: object) -> bool:
    return isinstance(spectrum, str) and (spectrum in JRA or spectrum in BOTH_TYPES)
