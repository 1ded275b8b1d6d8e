"""Turns one cell into a member's fields. D13@200 gives two of them."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from mechanics.earthquakes.presets import PRESETS
from mechanics.members.fields import Spec
from projects import language
from projects.files import headers, numbers, units
from projects.files.table import Cell, Unreadable

TEXT_FIELDS = ("name", "building", "notes")
NOTHING = {"", "-", "–", "—", "―", "－", "ー", "なし", "無し"}
ANSWERS = dict.fromkeys(("true", "yes", "y", "1", "はい", "あり", "有", "○", "〇"), True)
ANSWERS |= dict.fromkeys(("false", "no", "n", "0", "いいえ", "なし", "無", "×"), False)

# A bar's name, and the fields that its diameter, count and spacing go to.
BARS = {
    "bar_size": ("bar_diameter_mm", "bar_count", None),
    "side_bar_size": ("side_bar_diameter_mm", "bars_per_side_between", None),
    "hoop_size": ("hoop_diameter_mm", "hoop_legs", "hoop_spacing_mm"),
    "bottom_bar_size": ("bottom_bar_diameter_mm", "bottom_bar_count", None),
    "top_bar_size": ("top_bar_diameter_mm", "top_bar_count", None),
    **{
        f"{bars}_size": (f"{bars}_diameter_mm", f"{bars}_count", None)
        for bars in ("bottom_other_bar", "bottom_inner_bar", "top_other_bar", "top_inner_bar")
    },
    "stirrup_size": ("stirrup_area_mm2", "stirrup_legs", "stirrup_spacing_mm"),
}
GRADES = {"fy_mpa": ("bar_grade",), "fyt_mpa": ("hoop_grade", "stirrup_grade")}
BAR = re.compile(r"(?:(\d+)[-x×])?(D\d+|\d+φ|φ\d+)(?:(?:@|ctc|-@)(\d+(?:\.\d+)?)(?:mm)?)?", re.I)
GRADE = re.compile(r"(S[DR]\d+)[AB]?", re.I)

CHOICES = {
    "pier": "piers|column|柱|橋脚",
    "beam": "beams|girder|梁|はり",
    "rectangular": "rectangle|rect|square|矩形|長方形|正方形",
    "circular": "circle|round|円形|円",
    "oval": "小判形|小判型|小判",
    "hollow_rectangular": "hollow rectangle|中空矩形|矩形中空",
    "hollow_circular": "hollow circle|中空円形|円形中空",
    "cantilever": "片持ち|片持",
    "fixed_fixed": "fixed|両端固定",
    "hoops": "hoop|フープ",
    "hook_90": "90|90° hook|90°|直角フック",
    "plain": "round|丸鋼",
    "deformed": "ribbed|異形",
    "bottom": "sagging|下端|下側|正曲げ",
    "top": "hogging|上端|上側|負曲げ",
    "steel": "鋼|鋼材|鉄筋",
}


@lru_cache(256)
def choice(words: str, choices: tuple[str, ...]) -> str:
    """The choice that the words name, or else the words, for the member's own rule to refuse."""
    for one in choices:
        labels = [language.translate(language.label(one), code) for code in language.LANGUAGES]
        if headers.key(words) in map(headers.key, (one, *labels, *CHOICES.get(one, one).split("|"))):
            return one
    return words


@dataclass(frozen=True)
class Column:
    field: str
    specs: dict[str, Spec]
    unit: str

    def fields(self, cell: Cell, decimal_mark: str | None) -> dict[str, Any]:
        """Raises ValueError with the cause. Other text goes through, for the member's rules to refuse."""
        field, spec = self.field, self.specs[self.field]
        if isinstance(cell, Unreadable):
            raise ValueError(cell.cause)
        if field in TEXT_FIELDS:
            return {field: cell if isinstance(cell, str) else f"{cell:.15g}"}
        if (
            spec.is_flag
            and (answer := headers.key(f"{cell:g}" if isinstance(cell, float) else cell)) in ANSWERS
        ):
            return {field: ANSWERS[answer]}
        if isinstance(cell, float):
            return self._number(cell, "")
        if (words := cell.strip()) in NOTHING:
            return {}
        if spec.choices:
            return {field: choice(words, spec.choices)}
        if field == "spectrum":
            return {field: choice(words, tuple(PRESETS))}
        if numbers.is_plain(words, decimal_mark):
            return self._number(float(words), "")
        if named := self._designation(words):
            return named
        values, unit = numbers.readings(words)
        if not values or (unit and not units.may_follow(unit, spec.unit)):
            return {field: words}
        possible = (
            {values[decimal_mark]} if decimal_mark in values else set(self.plausible(values, unit).values())
        )
        if len(possible) > 1:
            raise ValueError(
                "Ambiguous: the mark may be a decimal one or separate thousands. Type it with no separator."
            )
        return self._number(possible.pop(), unit)

    def plausible(self, values: dict[str, float], unit: str) -> dict[str, float]:
        """The readings that are within the field's range; all of them, if none is."""
        spec = self.specs[self.field]
        low, high = spec.bounds or (0, 0)
        size = units.size(unit or self.unit, spec.unit)
        return {mark: value for mark, value in values.items() if low <= value * size <= high} or values

    def _number(self, value: float, unit: str) -> dict[str, Any]:
        field = self.field
        if field in BARS and field != "stirrup_size":
            field = BARS[field][0]
        size = units.size(unit or self.unit, self.specs[field].unit)
        return {field: value if size == 1 else float(f"{value * size:.12g}")}

    def _designation(self, words: str) -> dict[str, Any] | None:
        tidy = re.sub(r"\s", "", unicodedata.normalize("NFKC", words)).translate(
            str.maketrans("Φϕø⌀∅Ø−‐", "φφφφφφ--")
        )
        grades = [
            name
            for name in GRADES.get(self.field, (self.field,))
            if name.endswith("_grade") and name in self.specs
        ]
        if grades and (grade := GRADE.fullmatch(tidy)):
            return {grades[0]: grade[1].upper()}
        for size, (diameter, count, spacing) in BARS.items():
            if self.field in (size, diameter) and (bar := BAR.fullmatch(tidy)) and (spacing or not bar[3]):
                parts = {
                    size: bar[2].replace("d", "D"),
                    count: bar[1] and int(bar[1]),
                    spacing: bar[3] and float(bar[3]),
                }
                return {name: value for name, value in parts.items() if name and value is not None}
        return None
