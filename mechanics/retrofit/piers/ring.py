"""Even places round a steel jacket, for its anchor bars."""

import math
from functools import lru_cache

from mechanics.sections import oval
from mechanics.sections.section import Outline


@lru_cache(256)
def places(outline: Outline, elliptical: bool, spacing: float) -> list[tuple[float, float]]:
    """In turn round an outline, no further apart than the spacing, and the same in each quarter."""
    width, depth, is_round = outline
    if not is_round:
        across, along = (math.ceil(side / spacing) for side in (width, depth))
        on_ends = [(width * (i / across - 0.5), depth / 2) for i in range(across)]
        on_sides = [(width / 2, depth * (0.5 - i / along)) for i in range(along)]
        return [(sign * x, sign * y) for sign in (1, -1) for x, y in on_ends + on_sides]
    count = 4 * math.ceil((math.pi * (width + depth) / 2 if elliptical else outline.perimeter) / spacing / 4)
    if elliptical:
        turns = [2 * math.pi * i / count for i in range(count)]
        return [(width * math.sin(turn) / 2, depth * math.cos(turn) / 2) for turn in turns]
    on_oval = oval.places(count, min(width, depth) / 2, abs(width - depth), depth > width)
    return [(x, y) for x, y, _ in on_oval]


@lru_cache(256)
def least_distance(outline: Outline, elliptical: bool, spacing: float, places_apart: int) -> float:
    ring = places(outline, elliptical, spacing)
    apart = min(places_apart, len(ring) // 2)
    return min(math.dist(place, ring[index - apart]) for index, place in enumerate(ring))
