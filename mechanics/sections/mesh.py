"""A section's concrete and bars as the tables that the kernel reads."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from mechanics.sections.kernel import Patch, Table


class Mesh(NamedTuple):
    patches: Table
    layers: Table


class Layer(NamedTuple):
    y: float
    area: float
    fy: float = 0.0  # 0 for the member's own bars
    embedded: bool = True  # so that it displaces concrete


def merged(bars: Iterable[tuple[float, float, float, bool]]) -> list[tuple[float, float, float, bool]]:
    """Each of `bars` is as a Layer. Those that are alike and lie at one height become one."""
    areas: defaultdict[tuple[float, float, bool], float] = defaultdict(float)
    for y, area, fy, embedded in bars:
        areas[(y * 1e6 + 0.5) // 1 / 1e6, fy, embedded] += area  # rounds faster than round() does
    return sorted([(y, area, fy, embedded) for (y, fy, embedded), area in areas.items()])


def mesh_of(
    cover: Sequence[Patch], core: Sequence[Patch], layers: Sequence[tuple[float, float, float, bool]]
) -> Mesh:
    """The load acts, and moments are taken, at a height of zero."""
    patches = [(*patch, 0) for patch in cover] + [(*patch, 1) for patch in core]
    return Mesh(np.array(patches, dtype=np.float64), np.array(sorted(layers), dtype=np.float64))
