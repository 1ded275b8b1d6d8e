"""A section's concrete and bars as the tables that the kernel reads."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from mechanics.sections.kernel import Patch, Table


class Mesh(NamedTuple):
    patches: Table
    layers: Table


def mesh_of(cover: Sequence[Patch], core: Sequence[Patch], bars: Iterable[tuple[float, float]]) -> Mesh:
    """`bars` are heights and areas. The load acts, and moments are taken, at a height of zero."""
    layers: defaultdict[float, float] = defaultdict(float)
    for y, area in bars:
        layers[round(y * 1e6) / 1e6] += area
    patches = [(*patch, 0) for patch in cover] + [(*patch, 1) for patch in core]
    return Mesh(np.array(patches, dtype=np.float64), np.array(sorted(layers.items())))
