"""What the reader of each format gives back: a reading, or a refusal."""

from typing import NamedTuple

from mechanics import causes
from mechanics.earthquakes import ground
from mechanics.earthquakes.kernel import Table
from mechanics.errors import Problem
from mechanics.phrase import Phrase

COMPONENTS = ("NS", "EW")
FORMATS = "PEER AT2, K-NET, KiK-net, JMA CSV, ESM, or columns of time and acceleration"


class Unit(NamedTuple):
    words: str  # as they were written
    size: float  # cm/s²
    is_declared: bool = True  # or else a title only mentions it
    fraction: float = 1.0  # of g, for such units as mg


class Reading(NamedTuple):
    step: float  # s
    values: Table
    unit: Unit | None  # None where the file names none
    component: str = ""  # where the file holds several


class Refusal(Exception):
    def __init__(self, message: Phrase, given: object = None, allowed: str | None = None) -> None:
        super().__init__(message)
        self.problem = Problem(message, "motions", given, allowed)


def wrong_length(count: int | None = None) -> Refusal:
    return Refusal(causes.SAMPLE_COUNT, count, f"10 to {ground.MOST_SAMPLES:,}")


def unknown_format() -> Refusal:
    return Refusal(Phrase("unknown_format", "The file is not a record in a known format."), None, FORMATS)


def other_quantity(quantity: str) -> Refusal:
    return Refusal(
        Phrase(
            "not_accelerations",
            "The file holds {quantity:t}. Use the file of accelerations.",
            quantity=quantity,
        )
    )
