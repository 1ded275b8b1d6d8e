"""Bar sizes, grades, bolts and sheets as drawings name them. All are second-hand: no standard was read."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from mechanics.phrase import Phrase

DEFORMED_DIAMETERS_MM = {  # JIS, and Korea's too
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
OTHER_DIAMETERS_MM = {
    "D43": 43.0,
    "D57": 57.3,  # Korea
    "#3": 9.525,
    "#4": 12.7,
    "#5": 15.875,
    "#6": 19.05,
    "#7": 22.225,
    "#8": 25.4,  # ASTM
    "#9": 28.65,
    "#10": 32.26,
    "#11": 35.81,
    "#14": 43.0,
    "#18": 57.33,
    "10M": 11.3,
    "15M": 16.0,
    "20M": 19.5,
    "25M": 25.2,
    "30M": 29.9,
    "35M": 35.7,  # Canada
    "45M": 43.7,
    "55M": 56.4,
}
NAMED_DIAMETERS_MM = DEFORMED_DIAMETERS_MM | OTHER_DIAMETERS_MM
# Metric bars are named by their diameters. Those with an Ø may be plain or deformed.
METRIC_DIAMETERS_MM = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 50)
DEFORMED_LETTERS, PLAIN_LETTERS = "DTHYNBC", "RA"
ROUND_DIAMETERS_MM = range(4, 51)
WEAKEST_RIBBED_MPA = 400.0  # of European bars: no plain grade is as strong


class Grade(NamedTuple):
    strength: float  # the least yield strength, in MPa
    is_plain: bool = False


def _by_strength(letters: str, *strengths: int, is_plain: bool = False) -> dict[str, Grade]:
    return {letters.format(strength): Grade(float(strength), is_plain) for strength in strengths}


JIS_GRADES = {
    **_by_strength("SR{}", 235, 295, is_plain=True),
    **_by_strength("SD{}", 295, 345, 390, 490),
    # As drawings from before SI units name them.
    "SR24": Grade(235.0, True),
    "SR30": Grade(295.0, True),
    "SD24": Grade(235.0),
    "SD30": Grade(295.0),
    "SD35": Grade(345.0),
    "SD40": Grade(390.0),
    "SD50": Grade(490.0),
}
CHINESE_GRADES = _by_strength("HPB{}", 235, 300, is_plain=True) | _by_strength("HRB{}", 335, 400, 500, 600)
GRADES_BY_NAME = {
    **JIS_GRADES,
    **CHINESE_GRADES,
    **{f"Grade {ksi}": Grade(float(round(ksi * 6.894757))) for ksi in (33, 40, 50, 60, 75, 80, 100)},  # ASTM
    **_by_strength("B{}", 400, 420, 450, 500, 550),  # Europe
    **_by_strength("S{}", 220, is_plain=True),
    **_by_strength("S{}", 400, 420, 500),
    **_by_strength("BSt{}", 220, is_plain=True),
    **_by_strength("BSt{}", 420, 500),
    **_by_strength("FeE{}", 400, 500),
    "FeB22k": Grade(215.0, True),
    "FeB32k": Grade(315.0, True),
    "FeB38k": Grade(375.0),
    "FeB44k": Grade(430.0),
    **_by_strength("Grade {}", 250, is_plain=True),  # Britain
    **_by_strength("Grade {}", 280, 300, 400, 410, 420, 425, 460, 500, 520),
    **_by_strength("SR{}", 240, 300, is_plain=True),  # Korea
    **_by_strength("SD{}", 300, 350, 400, 500, 600),
    **_by_strength("{}R", 300, 400, 500),  # Canada
    **_by_strength("{}W", 400, 500),
}
_GRADE_NAMES = {name.upper().replace(" ", ""): name for name in GRADES_BY_NAME}
ABOVE_GRADE = 49.0  # MPa: how much stronger than their grade bars really are (Hagio et al., section 3.2)
PLIES_MM = (0.111, 0.167, 0.222, 0.333)  # carbon sheet of 200, 300, 400 and 600 g/m²
BOLT_AREAS_MM2 = {"M10": 58.0, "M12": 84.3, "M16": 157.0, "M20": 245.0, "M22": 303.0, "M24": 353.0}

SIZES = f"{', '.join(DEFORMED_DIAMETERS_MM)}, or a size such as 9φ, #8, 25M, T20 or Ø20"
GRADES = "a grade such as SD295, SR235, Grade 60, B500, HRB400 or 400W"


@lru_cache(512)
def size_name(written: str) -> str:
    """As it is stored. Raises ValueError."""
    name = re.sub(r"\s", "", unicodedata.normalize("NFKC", written)).upper()
    name = re.sub(r"^NO\.?", "#", name).translate(str.maketrans("Φ⌀∅", "φØØ"))
    name = re.sub(r"(?<=\d)Ø$", "φ", name)
    name = re.sub(r"^HA", "H", re.sub(r"^HD|^H(?=13|19|29|35)", "D", name))  # France and Korea
    if name in NAMED_DIAMETERS_MM:
        return name
    if found := re.fullmatch(r"([0-9]{1,2})φ|[φØ]([0-9]{1,2})", name):
        if int(found[1] or found[2]) in ROUND_DIAMETERS_MM:
            return name
    elif found := re.fullmatch(rf"[{DEFORMED_LETTERS}{PLAIN_LETTERS}]([1-9][0-9]?)", name):
        if int(found[1]) in METRIC_DIAMETERS_MM:
            return name
    elif name.startswith("#") and f"D{name[1:]}" in NAMED_DIAMETERS_MM:
        raise ValueError(
            Phrase(
                "ambiguous_bar_size",
                "Soft-metric numbers are not taken, as #10 would mean two sizes. Write D for the #.",
            )
        )
    raise ValueError(Phrase("unknown_bar_size", "Not a known bar size."))


def link_name(written: str) -> str:
    """Of a hoop or a stirrup."""
    if (name := size_name(written)) == "#10":
        raise ValueError(
            Phrase("ambiguous_bar_size", "A #10 is 32 mm across. For the soft-metric #10, write #3.")
        )
    return name


def diameter_of(size: str) -> float:
    name = size_name(size)
    return NAMED_DIAMETERS_MM.get(name) or float(re.sub("[^0-9]", "", name))


@lru_cache(512)
def grade_name(written: str) -> str:
    """As it is stored, without a letter for its ductility, as in B500B. Raises ValueError."""
    name = re.sub(r"[\s,.-]", "", unicodedata.normalize("NFKC", written)).upper()
    name = re.sub(r"^(?:ASTM)?(?:A615|A706)?(?:GRADE|GR|G)", "GRADE", name)
    for form in (name, name.removeprefix("GRADE"), re.sub(r"(?<=\d)[ABCESW]$", "", name)):
        if form in _GRADE_NAMES:
            return _GRADE_NAMES[form]
    raise ValueError(Phrase("unknown_grade", "Not a known steel grade."))


def strength_of(grade: str) -> float:
    return GRADES_BY_NAME[grade_name(grade)].strength


def surface_of(sizes: Iterable[str | None], grade: str | None, fy: float | None) -> str | None:
    """What the names of the bars' sizes and grade say. Any that is plain makes them all so."""
    plain = [GRADES_BY_NAME[grade].is_plain] if grade else []
    for size in filter(None, sizes):
        if size.startswith("Ø"):
            plain += [] if grade else [(fy or 0) < WEAKEST_RIBBED_MPA]
        elif "φ" in size:
            plain.append(grade not in CHINESE_GRADES)  # there, every bar is typed with it
        else:
            plain.append(size[0] in PLAIN_LETTERS)
    if not plain:
        return None
    return "plain" if any(plain) else "deformed"
