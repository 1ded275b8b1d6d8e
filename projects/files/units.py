"""The units in which a column or a cell may be given."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from mechanics.phrase import Phrase

KGF, KIP = 9.80665, 4.4482216
BAR_NUMBER = "#"  # stands for a unit in a column of US bar sizes

# For each unit of a field, the others that can stand for it, and their size in it.
SIZES: dict[str, dict[str, float]] = {
    "mm": {
        "mm": 1,
        "cm": 10,
        "m": 1000,
        **dict.fromkeys(("in", "inch", "inches", '"'), 25.4),
        **dict.fromkeys(("ft", "feet", "foot"), 304.8),
        **dict.fromkeys(("metres", "meters"), 1000),
        **dict.fromkeys(("millimetres", "millimeters"), 1),
    },
    "mm²": {"mm2": 1, "cm2": 100, "m2": 1e6, "in2": 645.16, "sqin": 645.16},
    "MPa": {
        "mpa": 1,
        "dan/cm2": 0.1,
        "n/mm2": 1,
        "gpa": 1000,
        "kn/mm2": 1000,
        "kpa": 1e-3,
        "kn/m2": 1e-3,
        "pa": 1e-6,
        **{f"{kg}/{area}": KGF / size for kg in ("kgf", "kg") for area, size in (("cm2", 100), ("mm2", 1))},
        "tf/m2": KGF / 1000,
        "tf/cm2": KGF * 10,
        "t/cm2": KGF * 10,
        "psi": 0.00689475729,
        "ksi": 6.89475729,
    },
    "kN": {
        "kn": 1,
        "n": 1e-3,
        "mn": 1000,
        "dan": 0.01,
        **dict.fromkeys(("tf", "t", "tonf", "ton", "tonne", "tonnes", "トン"), KGF),
        "kgf": KGF / 1000,
        **dict.fromkeys(("kip", "kips"), KIP),
        **dict.fromkeys(("lb", "lbs", "lbf"), KIP / 1000),
    },
    "kN·m": {
        "knm": 1,
        "nm": 1e-3,
        "nmm": 1e-6,
        "danm": 0.01,
        "tfm": KGF,
        "tm": KGF,
        "kgfm": KGF / 1000,
        "kgfcm": KGF / 1e5,
        **dict.fromkeys(("kipft", "kipsft", "ftkip", "ftkips", "kft"), KIP * 0.3048),
        **dict.fromkeys(("kipin", "inkip", "inkips"), KIP * 0.0254),
    },
    "kN/m": {
        "kn/m": 1,
        "n/mm": 1,
        "kn/mm": 1000,
        "mn/m": 1000,
        "tf/m": KGF,
        "kip/in": KIP / 0.0254,
        "kip/ft": KIP / 0.3048,
    },
    "kN·m/rad": {"knm/rad": 1, "mnm/rad": 1000, "nmm/rad": 1e-6, "tfm/rad": KGF, "kipft/rad": KIP * 0.3048},
    "g": {"g": 1, "gal": 0.01 / KGF, "cm/s2": 0.01 / KGF, "m/s2": 1 / KGF},
    "%": {"%": 1},
    "rad": {"rad": 1, "%": 0.01},
    "": {"%": 0.01},
}
USUAL = {
    "mm": ("mm", "cm", "m", "in", "ft"),
    "mm²": ("mm²", "cm²", "m²", "in²"),
    "MPa": ("MPa", "kgf/cm²", "kgf/mm²", "GPa", "psi", "ksi"),
    "kN": ("kN", "tf", "N", "MN", "daN", "kgf", "kip"),
    "kN·m": ("kN·m", "tf·m", "kip·ft", "kip·in"),
    "kN/m": ("kN/m", "kN/mm", "tf/m", "kip/in"),
    "kN·m/rad": ("kN·m/rad", "MN·m/rad", "tf·m/rad"),
    "g": ("g", "gal", "m/s²"),
}
COUNTERS = ("本", "段", "層", "pcs")
NO_UNIT = ("", "-", "1", *COUNTERS)
ALL = {unit for sizes in SIZES.values() for unit in sizes}
IN_OTHER_SCRIPTS = {"毫米": "mm", "厘米": "cm", "米": "m", "吨": "t", "千牛": "kn", "兆帕": "mpa"}
IN_OTHER_SCRIPTS |= {"мм": "mm", "см": "cm", "м": "m", "т": "t", "тс": "tf", "кн": "kn", "мпа": "mpa"}
AMERICAN = ("in", "inch", "inches", '"', "ft", "feet", "psi", "ksi", "kip", "kips")
AMERICAN_TEXT = re.compile(r"""#\s?\d|\bno\.\s?\d|\d\s?["”″]|\bgr(?:ade|\.)?\s?[3-8]\d\b|astm|a615""", re.I)


class Habits(NamedTuple):
    """How a sheet writes what it does give units for."""

    uses_cm: bool = False
    uses_mm: bool = False
    is_american: bool = False
    uses_m: bool = False

    @classmethod
    def of(cls, stated: Iterable[str], texts: Iterable[str]) -> "Habits":
        """From the units of its columns and notes, and from the text in its cells."""
        named, text = set(map(plain, stated)), unicodedata.normalize("NFKC", "\n".join(texts))
        named |= {unit.lower() for unit in re.findall(r"\d ?([cm]m)(?![a-z2])", text, re.I)}
        is_american = BAR_NUMBER in named or not named.isdisjoint(AMERICAN) or AMERICAN_TEXT.search(text)
        return cls("cm" in named, "mm" in named, bool(is_american), "m" in named)


@lru_cache(256)
def plain(unit: str) -> str:
    """kgf/cm², ［ｋｇｆ／ｃｍ＾２］ and kgf/㎠ all become kgf/cm2."""
    text = unicodedata.normalize("NFKC", unit).lower().translate(str.maketrans("–—−ー", "----"))
    text = re.sub("/[基本柱]", "", text)
    text = re.sub(r"[\s^·・⋅*.()\[\]【】]|(?<=\w)-(?=\w)", "", text)
    return IN_OTHER_SCRIPTS.get(
        text, text.replace("cmq", "cm2").replace("mmq", "mm2")
    )  # the last are Italian


def is_unit(text: str) -> bool:
    return plain(text) in ALL or plain(text) in NO_UNIT


def is_like_a_unit(text: str) -> bool:
    """Whether words that are no known unit hold one, or look like one."""
    words = re.findall("[a-z]+", unicodedata.normalize("NFKC", text).lower())
    return any(word in ALL and word != "in" for word in words) or "tons" in words or text == "Mp"


def within(text: str, own: str) -> str:
    """The unit of this kind among other words, as in "kN/bearing" or "tf, SLS". Empty if there is none."""
    for word in re.split(r"[\s,;:：×*]+|[\d⁰¹²³⁴-⁹^百千万]+(?=[A-Za-z])", text[:100]) if own else ():
        for unit in (word, word.partition("/")[0]):
            if unit != "in" and plain(unit) in SIZES[own]:
                return unit
    return ""


def counterpart(other: str, own: str) -> str:
    """The unit of this kind that goes with another in a sheet, as tf does with kgf/cm²."""
    if plain(other) in SIZES[own]:
        return other
    likely = ("kip", "kip·ft", "kip/in") if plain(other) in AMERICAN else ("tf", "tf·m", "tf/m", "tf·m/rad")
    return next((unit for unit in likely if plain(unit) in SIZES[own]), own)


def may_follow(text: str, own: str) -> bool:
    """Whether this can stand after a cell's number. A sign cannot: 350- is not 350."""
    return text.strip()[-1] not in "*^" and (plain(text) in ALL or (not own and plain(text) in COUNTERS))


def size(unit: str, own: str) -> float:
    """How many of the field's own unit make one of this."""
    if plain(unit) in NO_UNIT:
        return 1.0
    if plain(unit) not in SIZES[own]:
        raise ValueError(
            Phrase("wrong_unit", "The unit {unit} does not suit this column.", unit=unit.strip())
        )
    return SIZES[own][plain(unit)]


def usual(own: str) -> tuple[str, ...]:
    """The units that are offered for a field."""
    return USUAL.get(own, tuple(SIZES[own]))


def is_not_si(unit: str) -> bool:
    """Whether it belongs with forces in tonnes or in kips."""
    return plain(unit) in ALL and re.match("t|トン|dan|kg|kip|ks|kf|ps|lb|in|f|sq", plain(unit)) is not None
