"""JIS bar sizes, grades, bolts and sheets (second-hand), as drawings name them."""

import re
from collections.abc import Callable, Mapping
from typing import Any

# A number's field, the field of the name that may stand for it, and how to look that name up.
StandIns = dict[str, tuple[str, Callable[[str], float]]]

DEFORMED_DIAMETERS_MM = {
    "D6": 6.35,
    "D10": 9.53,
    "D13": 12.7,
    "D16": 15.9,
    "D19": 19.1,
    "D22": 22.2,
    "D25": 25.4,
    "D29": 28.6,
    "D32": 31.8,
    "D35": 34.9,
    "D38": 38.1,
    "D41": 41.3,
    "D51": 50.8,
}
ROUND_DIAMETERS_MM = range(4, 51)
YIELD_STRENGTHS_MPA = {
    "SR235": 235.0,
    "SD295": 295.0,
    "SD345": 345.0,
    "SD390": 390.0,
    "SD490": 490.0,
    # The first four, as drawings from before SI units name them.
    "SR24": 235.0,
    "SD30": 295.0,
    "SD35": 345.0,
    "SD40": 390.0,
}
ABOVE_GRADE = 49.0  # MPa: how much stronger than their grade bars really are (Hagio et al., section 3.2)
PLIES_MM = (0.111, 0.167, 0.222, 0.333)  # carbon sheet of 200, 300, 400 and 600 g/m²
BOLT_AREAS_MM2 = {"M10": 58.0, "M12": 84.3, "M16": 157.0, "M20": 245.0, "M22": 303.0, "M24": 353.0}

SIZES = f"{', '.join(DEFORMED_DIAMETERS_MM)}, or a round bar from 4φ to 50φ"
GRADES = ", ".join(YIELD_STRENGTHS_MPA)


def is_round(size: str) -> bool:
    return size.upper() not in DEFORMED_DIAMETERS_MM


def diameter_of(size: str) -> float:
    if not is_round(size):
        return DEFORMED_DIAMETERS_MM[size.upper()]
    found = re.fullmatch(r"([0-9]+)[φΦϕø]|[φΦϕø]([0-9]+)", size)
    if found and (diameter := int(found[1] or found[2])) in ROUND_DIAMETERS_MM:
        return float(diameter)
    raise ValueError("Not a known bar size.")


def strength_of(grade: str) -> float:
    if grade.upper() not in YIELD_STRENGTHS_MPA:
        raise ValueError("Not a known steel grade.")
    return YIELD_STRENGTHS_MPA[grade.upper()]


def looked_up(given: Mapping[str, Any], stand_ins: StandIns) -> dict[str, Any]:
    return {field: look_up(given[name]) for field, (name, look_up) in stand_ins.items() if name in given}
