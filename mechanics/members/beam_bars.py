"""The main bars at one face of a beam: an outer row of one or two sizes, and maybe a second row."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

GROUPS = ("bar", "other_bar", "inner_bar")  # as the fields name them, after the face


class Group(NamedTuple):
    number: int
    diameter: float

    @property
    def area(self) -> float:
        return self.number * math.pi * self.diameter**2 / 4


@dataclass(frozen=True)
class FaceBars:
    """Bars that are given by their area alone have no groups."""

    area: float
    outer: tuple[Group, ...]  # the largest first
    inner: Group | None
    inset: float  # from the outer row to the centroid of both

    @property
    def count(self) -> int:
        """Of the outer row."""
        return sum(group.number for group in self.outer)

    @property
    def breadth(self) -> float:
        """What the outer row takes of the web's width."""
        return sum(group.number * group.diameter for group in self.outer)


def groups_at(face: str, fields: Mapping[str, Any]) -> dict[str, Group]:
    return {
        name: Group(fields[f"{face}_{name}_count"], fields[f"{face}_{name}_diameter_mm"])
        for name in GROUPS
        if f"{face}_{name}_count" in fields
    }


def bars_at(face: str, fields: Mapping[str, Any]) -> FaceBars:
    """`fields` has the defaults filled in."""
    groups, area = groups_at(face, fields), fields.get(f"{face}_bar_area_mm2", 0.0)
    inner = groups.pop("inner_bar", None)
    outer = tuple(sorted(groups.values(), key=lambda group: -group.diameter))
    return FaceBars(area, outer, inner, inner.area / area * fields["row_spacing_mm"] if inner else 0.0)
