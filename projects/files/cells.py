"""Turns one cell into a member's fields. D13@200 gives two of them."""

import contextlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from mechanics.earthquakes.presets import PRESETS
from mechanics.errors import quotable
from mechanics.members import bars
from mechanics.members.fields import Spec
from mechanics.phrase import Phrase, phrase_of
from projects import language
from projects.files import notation, numbers, units, vocabulary
from projects.files.notation import BARS, COUNTED, SIZE_OF, Lengths, NeedsUnit, Read
from projects.files.table import Cell, Measured, Unreadable, as_text
from projects.files.units import BAR_NUMBER, Habits
from projects.files.vocabulary import key

TEXT_FIELDS = ("name", "building", "notes", "import_warnings")
NOTHING = {"", "-", "–", "—", "―", "－", "ー", "なし", "無し", "無", "none", "None"}
ANSWERS = dict.fromkeys(("true", "yes", "y", "1", "はい", "あり", "有", "○", "〇"), True)
ANSWERS |= dict.fromkeys(("false", "no", "n", "0", "いいえ", "なし", "無", "×"), False)
GRADES = {"fy_mpa": ("bar_grade",), "fyt_mpa": ("hoop_grade", "stirrup_grade")}
STRENGTHS = {grade: strength for strength, grades in GRADES.items() for grade in grades}
OF_A_DECK = ("deck_load_kn", "deck_weight_kn", "deck_weight_across_kn", "seismic_weight_kn")
LIGHTEST_DECK = 100.0  # kN. It only chooses between two readings of one number
MOST_REMEMBERED = 2000
AMBIGUOUS = Phrase(
    "decimal_mark",
    "Ambiguous: the mark may be a decimal one or separate thousands. Type it with no separator.",
)


class Meaning(NamedTuple):
    """What a user says that a text means."""

    field: str
    value: str  # a bare number is in the field's own unit
    is_remembered: bool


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


def holds_bar_sizes(name: str) -> bool:
    return name in SIZE_OF and name != "stirrup_area_mm2"


def unit_size(unit: str, name: str, specs: dict[str, Spec]) -> float:
    """In the unit of the field's numbers. Raises ValueError."""
    if unit == BAR_NUMBER and holds_bar_sizes(name):
        return 1.0
    return units.size(unit, "mm" if name == "cross_ties" else own_unit(name, specs))


def family(name: str) -> str:
    """One column may give a size or a diameter, and another a grade or a strength."""
    return SIZE_OF.get(name) or STRENGTHS.get(name, name)


def text_key(words: str) -> str:
    return " ".join(words.casefold().split())


@dataclass(frozen=True)
class Column:
    name: str  # of its field
    specs: dict[str, Spec]
    unit: str  # "" where nothing gives one
    times: float = 1.0  # what each number is multiplied by
    habits: Habits = field(default_factory=Habits)
    meanings: Mapping[str, Meaning] = field(default_factory=dict)
    is_as_exported: bool = False  # then a remembered meaning is only for text that has none of its own
    is_unit_mapped: bool = False
    _seen: dict[Cell, Read] = field(default_factory=dict)  # most of a column's cells are repeats

    def read(self, cell: Cell, decimal_mark: str | None) -> Read:
        """Raises ValueError with the cause."""
        if (found := self._seen.get(cell)) is None:
            meaning = self.meaning(cell, decimal_mark)
            found = self._as_mapped(cell, meaning) if meaning else self._understood(cell, decimal_mark)
            if len(self._seen) < MOST_REMEMBERED:
                self._seen[cell] = found
        return found

    def meaning(self, cell: Cell, decimal_mark: str | None) -> Meaning | None:
        if not self.meanings or (isinstance(cell, Unreadable) and not cell.is_a_date):
            return None
        words = as_text(cell).strip()
        meaning = self.meanings.get(text_key(words)) or self.meanings.get(text_key(quotable(words)))
        if meaning and meaning.is_remembered and self.is_as_exported:
            with contextlib.suppress(ValueError):
                self._understood(cell, decimal_mark)
                return None
        return meaning

    def plausible(self, values: dict[str, float], unit: str) -> dict[str, float]:
        """The readings that are within the field's range; all of them, if none is."""
        low, high = self.specs[self.name].bounds or (0, 0)
        low = LIGHTEST_DECK if self.name in OF_A_DECK else low
        size = self.times * unit_size(unit or self.unit, self.name, self.specs)
        return {mark: value for mark, value in values.items() if low <= value * size <= high} or values

    def _as_mapped(self, cell: Cell, meaning: Meaning) -> Read:
        name = meaning.field if meaning.field in self.specs else self.name
        unit = "" if name in STRENGTHS else own_unit(name, self.specs)
        in_own_unit = Column(name, self.specs, unit, habits=self.habits)
        said = Phrase(
            "read_as_mapped",
            "'{text}' is read as '{value}', as mapped.",
            text=quotable(as_text(cell).strip()),
            value=quotable(meaning.value),
        )
        if self.times != 1:
            said = said.then(
                Phrase("whole_value", "That is the field's whole value, which is not multiplied.")
            )
        try:
            fields, warning = in_own_unit._understood(meaning.value, None)
        except ValueError as error:
            raise ValueError(said.then(phrase_of(error))) from None
        return Read(fields, f"{said} {warning}".strip())

    def _understood(self, cell: Cell, decimal_mark: str | None) -> Read:
        """Text that is left over is put to the field's rule, which says what is wrong with it."""
        if isinstance(cell, Unreadable):
            raise ValueError(cell.cause)
        if self.name in TEXT_FIELDS:
            return Read({self.name: as_text(cell)})
        words, mark = notation.without_footnote(cell, self.name) if isinstance(cell, str) else ("", "")
        fields, warning = self._read(words if mark else cell, decimal_mark)
        if isinstance(fields.get(self.name), str) and self.name != "kind":
            self.specs[self.name].check(fields[self.name])
        if mark:
            warning = f"The raised {mark} in '{quotable(cell)}' is taken for a footnote's mark. {warning}"
        return Read(fields, warning.strip())

    def _read(self, cell: Cell, decimal_mark: str | None) -> Read:
        name, spec = self.name, self.specs[self.name]
        words = as_text(cell).strip()
        if spec.is_flag and key(words) in ANSWERS:
            return Read({name: ANSWERS[key(words)]})
        if words in NOTHING:
            return Read({})
        if name == "kind":
            return notation.of_kind(choice(words, notation.KINDS))
        if spec.choices:
            return Read({name: choice(words, spec.choices)})
        if name == "spectrum":
            return notation.of_ground(words) or Read({name: choice(words, tuple(PRESETS))})
        if name == "section":
            return notation.of_section(words, self.unit)
        if name == "cross_ties":
            return Read({}) if words == "0" else notation.of_cross_ties(words, self._lengths())
        if isinstance(cell, Measured):
            return self._measured(cell)
        return self._number(cell, "") if isinstance(cell, float) else self._text(words, decimal_mark)

    def _lengths(self) -> Lengths:
        """What is known of the unit of a spacing that is written after a bar."""
        is_a_length = self.unit != BAR_NUMBER and "area" not in self.name and self.name not in COUNTED
        if self.habits.uses_cm and units.plain(self.unit) == "mm" and not self.is_unit_mapped:
            is_a_length = False  # the header's mm may be the bar's alone
        return Lengths(self.unit if is_a_length else "", self.habits)

    def _measured(self, cell: Measured) -> Read:
        own = own_unit(self.name, self.specs)
        if not own and not units.is_unit(cell.unit):  # such as 48 Nos
            return self._number(cell.value, "")
        if self.name in SIZE_OF and cell.unit == "M":  # a Canadian bar
            return self._text(f"{cell.value:g}M", ".")
        if self.unit and units.size(cell.unit, own) != unit_size(self.unit, self.name, self.specs):
            raise ValueError(
                Phrase(
                    "units_disagree",
                    "The cell's format shows {shown}, but the column is in {unit}.",
                    shown=cell.unit,
                    unit=self.unit,
                )
            )
        return self._number(*cell)

    def _text(self, words: str, decimal_mark: str | None) -> Read:
        if numbers.is_plain(words, decimal_mark) and not ("." in words and self.name in OF_A_DECK):
            return self._number(float(words), "")
        for grade in GRADES.get(self.name, (self.name,)):
            if grade in STRENGTHS and grade in self.specs:
                with contextlib.suppress(ValueError):
                    return Read({grade: bars.grade_name(words)})
        if self.name == "fc_mpa" and (cylinder := notation.of_concrete_class(words)):
            return cylinder
        values, unit = numbers.readings(notation.bare_number(words, self.name))
        is_canadian_bar = unit == "M" and self.name in SIZE_OF
        if not values or is_canadian_bar or (unit and not units.may_follow(unit, self.specs[self.name].unit)):
            if self.name in SIZE_OF:
                return notation.of_bars(words, SIZE_OF[self.name], self._lengths())
            if self.name in COUNTED and re.search("[A-Za-z#φØ]", notation.tidy(words)[1:]):
                with contextlib.suppress(ValueError):
                    return notation.of_bars(words, COUNTED[self.name], self._lengths())
            return Read({self.name: words})
        return self._number(self._one_reading(values, unit, decimal_mark), unit)

    def _one_reading(self, values: dict[str, float], unit: str, decimal_mark: str | None) -> float:
        if len(set(values.values())) == 1:
            return next(iter(values.values()))
        plausible = self.plausible(values, unit)
        if decimal_mark in values and (decimal_mark in plausible or self.name not in OF_A_DECK):
            return values[decimal_mark]
        if decimal_mark in values or len(plausible) > 1:
            raise ValueError(AMBIGUOUS)
        return next(iter(plausible.values()))

    def _number(self, value: float, in_cell: str) -> Read:
        name, unit = self.name, in_cell or self.unit
        if name in STRENGTHS and value <= 100 and units.plain(unit) in ("", "ksi", "mpa"):
            is_plain = unit or self.habits.is_american
            return Read(
                {name: f"Grade {value:g}"}, "" if is_plain else f"{value:g} is read as ASTM Grade {value:g}."
            )
        if unit == BAR_NUMBER:
            return Read({SIZE_OF[name]: bars.size_name(f"#{value:g}")})
        if name in ("hoop_spacing_mm", "stirrup_spacing_mm") and not unit and 0 < value <= 40:
            raise NeedsUnit(notation.VERY_CLOSE, ("cm", "in", "mm"))
        size = self.times * units.size(unit, own_unit(name, self.specs))
        value = value if size == 1 else float(f"{value * size:.12g}")
        if name == "stirrup_size":
            return Read({name: f"Ø{value:g}"})
        return Read({BARS[name].diameter if name in BARS else STRENGTHS.get(name, name): value})
