"""Turns one cell into a member's fields. D13@200 gives two of them."""

import contextlib
import re
from dataclasses import dataclass, field
from functools import lru_cache

from mechanics.earthquakes.presets import PRESETS
from mechanics.members import bars
from mechanics.members.fields import Spec
from projects import language
from projects.files import notation, numbers, units, vocabulary
from projects.files.notation import BARS, COUNTED, SIZE_OF, Read
from projects.files.table import Cell, Measured, Unreadable, as_text
from projects.files.vocabulary import key

TEXT_FIELDS = ("name", "building", "notes", "import_warnings")
NOTHING = {"", "-", "–", "—", "―", "－", "ー", "なし", "無し", "無", "none", "None"}
ANSWERS = dict.fromkeys(("true", "yes", "y", "1", "はい", "あり", "有", "○", "〇"), True)
ANSWERS |= dict.fromkeys(("false", "no", "n", "0", "いいえ", "なし", "無", "×"), False)
GRADES = {"fy_mpa": ("bar_grade",), "fyt_mpa": ("hoop_grade", "stirrup_grade")}
STRENGTHS = {grade: strength for strength, grades in GRADES.items() for grade in grades}
MOST_REMEMBERED = 2000


@lru_cache(256)
def choice(words: str, choices: tuple[str, ...]) -> str:
    """The choice that the words name, or else the words, for the member's own rule to refuse."""
    for one in choices:
        labels = [language.translate(language.label(one), code) for code in language.LANGUAGES]
        if key(words) in map(key, (one, *labels, *vocabulary.CHOICES.get(one, ()))):
            return one
    return words


def own_unit(name: str, specs: dict[str, Spec]) -> str:
    """A number in a column of sizes is a diameter, and in one of grades a strength."""
    return "mm" if name in BARS else "MPa" if name in STRENGTHS else specs[name].unit


@dataclass(frozen=True)
class Column:
    name: str  # of its field
    specs: dict[str, Spec]
    unit: str  # "" where nothing gives one
    _seen: dict[Cell, Read] = field(default_factory=dict)  # most of a column's cells are repeats

    def read(self, cell: Cell, decimal_mark: str | None) -> Read:
        """Raises ValueError with the cause. Other text goes through, for the member's rules to refuse."""
        if (found := self._seen.get(cell)) is None:
            found = self._read(cell, decimal_mark)
            if len(self._seen) < MOST_REMEMBERED:
                self._seen[cell] = found
        return found

    def plausible(self, values: dict[str, float], unit: str) -> dict[str, float]:
        """The readings that are within the field's range; all of them, if none is."""
        low, high = self.specs[self.name].bounds or (0, 0)
        size = units.size(unit or self.unit, own_unit(self.name, self.specs))
        return {mark: value for mark, value in values.items() if low <= value * size <= high} or values

    def _read(self, cell: Cell, decimal_mark: str | None) -> Read:
        name, spec = self.name, self.specs[self.name]
        if isinstance(cell, Unreadable):
            raise ValueError(cell.cause)
        words = as_text(cell).strip()
        if name in TEXT_FIELDS:
            return Read({name: as_text(cell)})
        if spec.is_flag and key(words) in ANSWERS:
            return Read({name: ANSWERS[key(words)]})
        if words in NOTHING:
            return Read({})
        if spec.choices:
            return Read({name: choice(words, spec.choices)})
        if name == "spectrum":
            return notation.of_ground(words) or Read({name: choice(words, tuple(PRESETS))})
        if name == "section":
            return notation.of_section(words, self.unit)
        if name == "cross_ties":
            return Read({}) if words == "0" else notation.of_cross_ties(words)
        if isinstance(cell, Measured):
            return self._measured(cell)
        return self._number(cell, "") if isinstance(cell, float) else self._text(words, decimal_mark)

    def _measured(self, cell: Measured) -> Read:
        own = own_unit(self.name, self.specs)
        if not own and not units.is_unit(cell.unit):  # such as 48 Nos
            return self._number(cell.value, "")
        if self.unit and units.size(cell.unit, own) != units.size(self.unit, own):
            raise ValueError(f"The cell's format shows {cell.unit}, but the column is in {self.unit}.")
        return self._number(*cell)

    def _text(self, words: str, decimal_mark: str | None) -> Read:
        if numbers.is_plain(words, decimal_mark):
            return self._number(float(words), "")
        for grade in GRADES.get(self.name, (self.name,)):
            if grade in STRENGTHS and grade in self.specs:
                with contextlib.suppress(ValueError):
                    return Read({grade: bars.grade_name(words)})
        values, unit = numbers.readings(notation.bare_number(words, self.name))
        is_canadian_bar = unit == "M" and self.name in SIZE_OF
        if not values or is_canadian_bar or (unit and not units.may_follow(unit, self.specs[self.name].unit)):
            if self.name in SIZE_OF:
                return notation.of_bars(words, SIZE_OF[self.name], "" if "area" in self.name else self.unit)
            if self.name in COUNTED and re.search("[A-Za-z#φØ]", notation.tidy(words)[1:]):
                with contextlib.suppress(ValueError):
                    return notation.of_bars(words, COUNTED[self.name], "")
            return Read({self.name: words})
        possible = (
            {values[decimal_mark]} if decimal_mark in values else set(self.plausible(values, unit).values())
        )
        if len(possible) > 1:
            raise ValueError(
                "Ambiguous: the mark may be a decimal one or separate thousands. Type it with no separator."
            )
        return self._number(possible.pop(), unit)

    def _number(self, value: float, unit: str) -> Read:
        name = self.name
        if name in STRENGTHS and value <= 100:  # 60 is ASTM's Grade 60
            return Read({name: f"Grade {value:g}"})
        if name in ("hoop_spacing_mm", "stirrup_spacing_mm") and not (unit or self.unit) and 0 < value <= 40:
            raise ValueError(notation.VERY_CLOSE)
        size = units.size(unit or self.unit, own_unit(name, self.specs))
        value = value if size == 1 else float(f"{value * size:.12g}")
        if name == "stirrup_size":
            return Read({name: f"Ø{value:g}"})
        return Read({BARS[name].diameter if name in BARS else STRENGTHS.get(name, name): value})
