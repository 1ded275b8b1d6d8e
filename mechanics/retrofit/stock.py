"""The sheet, bars and plate that can be bought."""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from mechanics.members.bars import PLIES_MM, diameter_of
from mechanics.messages import Message, retrofits

SHEET_STRENGTH = 1961.0  # MPa: the 20,000 kgf/cm² that Hagio et al. design with
SHEET_MODULUS = 205_900.0
PLATES_MM = (6.0, 9.0, 12.0, 14.0, 16.0, 19.0, 22.0, 25.0)
BAR_STRENGTH, PLATE_STRENGTH = 345.0, 235.0  # SD345 and SM400
STEEL_DENSITY = 7.85e-6  # kg/mm³

Size = TypeVar("Size")


class Spaced(NamedTuple):
    """Bars of one size at an even spacing."""

    size: str
    spacing: float

    @property
    def diameter(self) -> float:
        return diameter_of(self.size)

    @property
    def bar_area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def per_length(self) -> float:
        return self.bar_area / self.spacing


def spaced(
    size: str | None, spacing: float | None, sizes: Sequence[str], spacings: Sequence[float]
) -> list[Spaced]:
    """Each size and spacing that the user left open, from the least steel up."""
    every = [Spaced(one, pitch) for one in given_or(size, sizes) for pitch in given_or(spacing, spacings)]
    return sorted(every, key=lambda bars: bars.per_length)


def given_or(given: Size | None, stock: Sequence[Size]) -> list[Size]:
    return list(stock) if given is None else [given]


def before(size: Size, sizes: Sequence[Size]) -> list[Size]:
    """The next lighter, if there is one."""
    place = sizes.index(size)
    return [sizes[place - 1]] if place else []


def after(size: Size, sizes: Sequence[Size]) -> list[Size]:
    place = sizes.index(size)
    return list(sizes[place + 1 : place + 2])


def layups(plies: int | None, ply: float | None, most_plies: int) -> list[tuple[int, float]]:
    """Each count and thickness that the user left open, from the least carbon up. Fewer plies win a tie."""
    options: dict[float, tuple[int, float]] = {}
    for count in [plies] if plies else range(1, most_plies + 1):
        for thickness in [ply] if ply else PLIES_MM:
            options.setdefault(round(count * thickness, 6), (count, thickness))
    return [options[total] for total in sorted(options)]


def fewest_plies(options: list[tuple[int, float]]) -> list[tuple[int, float]]:
    """Each ply is laid on its own, so a layup is dropped where fewer plies give as much, to 1 %."""
    return [
        (count, ply)
        for count, ply in options
        if not any(fewer < count and 1.01 * fewer * other >= count * ply for fewer, other in options)
    ]


def layup_in_words(plies: int, ply: float) -> Message:
    return retrofits.ONE_PLY(ply_mm=ply) if plies == 1 else retrofits.PLIES(plies=plies, ply_mm=ply)
