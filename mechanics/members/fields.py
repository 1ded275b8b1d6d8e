"""The kinds of field that a member has. Each states its range once, for the check and for its message."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from mechanics import causes
from mechanics.phrase import Phrase

LONGEST_NAME = 200
LONGEST_NOTE = 2000

# What a refused value would have been meant in, and that unit's size in the field's own.
MISTAKEN_UNITS = {
    "mm": (("metres", 1000.0),),
    "mm²": (("cm²", 100.0),),
    "MPa": (("kgf/cm²", 0.0980665), ("psi", 0.00689476), ("kPa", 1e-3), ("Pa", 1e-6), ("GPa", 1e3)),
    "g": (("m/s²", 1 / 9.80665), ("cm/s²", 1 / 980.665)),
    "kN": (("newtons", 1e-3),),
}
CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


@dataclass(frozen=True)
class Spec:
    """A field's rule, with the words that forms and reports show for it."""

    label: str
    allowed: str
    check: Callable[[object], Any]
    symbol: str = ""
    unit: str = ""
    hint: str = ""
    choices: tuple[str, ...] = ()
    bounds: tuple[float, float] | None = None
    is_flag: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))


def number(label: str, symbol: str, unit: str, low: float, high: float, hint: str = "") -> Spec:
    def check(value: object) -> float:
        given = _real(value)
        if low <= given <= high:
            return float(given)
        if abs(given) < 1e18:
            for name, factor in MISTAKEN_UNITS.get(unit, ()):
                if low <= given * factor <= high and (name != "GPa" or low > 1000):
                    raise ValueError(
                        Phrase(
                            "out_of_range",
                            "Out of range: is it in {likely:t} rather than {unit}?",
                            likely=name,
                            unit=unit,
                        )
                    )
        raise ValueError(causes.OUT_OF_RANGE)

    allowed = f"a number from {low:,} to {high:,} {unit}".strip()
    return Spec(label, allowed, check, symbol, unit, hint, bounds=(low, high))


def count(label: str, symbol: str, low: int, high: int, hint: str = "") -> Spec:
    def check(value: object) -> int:
        given = _real(value)
        if not low <= given <= high:
            raise ValueError(causes.OUT_OF_RANGE)
        if given != int(given):
            raise ValueError(Phrase("not_whole", "Not a whole number."))
        return int(given)

    return Spec(label, f"a whole number from {low} to {high}", check, symbol, hint=hint, bounds=(low, high))


def choice(label: str, *choices: str, hint: str = "") -> Spec:
    def check(value: object) -> object:
        if value not in choices:
            raise ValueError(causes.NOT_A_CHOICE)
        return value

    return Spec(label, " or ".join(choices), check, hint=hint, choices=choices)


def flag(label: str, hint: str = "") -> Spec:
    def check(value: object) -> bool:
        if not isinstance(value, bool):
            raise ValueError(causes.NOT_A_FLAG)
        return value

    return Spec(label, "true or false", check, hint=hint, is_flag=True)


def text(label: str, longest: int, hint: str = "") -> Spec:
    def check(value: object) -> str:
        if not isinstance(value, str):
            raise ValueError(causes.NOT_TEXT)
        if len(value) > longest:
            raise ValueError(Phrase("too_long", "Too long."))
        if CONTROL_CHARACTERS.search(value):
            raise ValueError(Phrase("control_character", "Holds a control character."))
        return value.replace("\r\n", "\n").replace("\r", "\n").strip()

    return Spec(label, f"text of up to {longest} characters", check, hint=hint)


def designation(label: str, allowed: str, name_of: Callable[[str], str], hint: str) -> Spec:
    """A name from a drawing, such as D22 or SD295, that stands for a number."""
    words = text(label, 30)
    return Spec(label, allowed, lambda value: name_of(words.check(value)), hint=hint)


def _real(value: Any) -> float:
    if isinstance(value, str):
        raise ValueError(Phrase("not_a_number", "Text where a number is needed."))
    if isinstance(value, bool) or not isinstance(value, Real) or value != value:
        raise ValueError(Phrase("not_a_number", "Not a number."))
    return value  # type: ignore[return-value]  # an int stays one: a huge one would overflow a float
