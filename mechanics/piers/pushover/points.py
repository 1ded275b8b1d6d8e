"""The points of an envelope. They are held as a table, since a search reads only a few of them singly."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechanics.sections.moment_curvature import State

CURVATURE, FORCE, DISPLACEMENT, FLEXURE, SHEAR = 0, 3, 4, 5, 6  # of a row: a State, and the rest of a Point


class Point(NamedTuple):
    state: State
    force: float
    displacement: float
    flexure: float
    shear: float
    cracking: float


@dataclass(frozen=True)
class Points:
    table: NDArray[np.float64]  # by rising curvature
    solved: dict[float, Point]  # by curvature. A point that is read goes there, and is not solved again

    def __len__(self) -> int:
        return len(self.table)

    def __getitem__(self, index: int | np.intp) -> Point:
        point = _point(self.table[index].tolist())
        self.solved[point.state.curvature] = point
        return point

    def __iter__(self) -> Iterator[Point]:
        return map(_point, self.table.tolist())

    def before(self, index: int) -> "Points":
        return Points(self.table[:index], self.solved)

    def with_added(self, points: list[Point]) -> "Points":
        if not points:
            return self
        table = np.concatenate([self.table, [(*point.state, *point[1:]) for point in points]])
        return Points(table[table[:, CURVATURE].argsort(kind="stable")], self.solved)


def _point(row: list[float]) -> Point:
    return Point(State(*row[:FORCE]), *row[FORCE:])
