"""The results of a file, kept on disk: in memory, those of 10,000 piers would take gigabytes."""

import os
from collections.abc import Sequence
from typing import IO, Any, NamedTuple, cast

import mechanics
from assessments.packing import pack, unpack
from assessments.ranking import RANKINGS, Rank
from mechanics.results.layout import Result


class Packed(NamedTuple):
    rank: Rank
    content: bytes


class Place(NamedTuple):
    rank: Rank
    start: int
    size: int


def assess_and_pack(member: dict[str, Any], options: dict[str, Any], rank_by: str) -> Packed:
    result = mechanics.assess(member, **options)
    return Packed(RANKINGS[rank_by](cast(Result, result)), pack(result))


class Spool(Sequence[Result]):
    def __init__(self, file: IO[bytes], places: list[Place]) -> None:
        self._file, self._places = file, places

    def add(self, packed: Packed) -> None:
        start = self._file.seek(0, os.SEEK_END)
        self._places.append(Place(packed.rank, start, self._file.write(packed.content)))

    def worst_first(self) -> "Spool":
        return Spool(self._file, sorted(self._places))

    def __len__(self) -> int:
        return len(self._places)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Spool(self._file, self._places[index])
        self._file.seek(self._places[index].start)
        return unpack(self._file.read(self._places[index].size))
