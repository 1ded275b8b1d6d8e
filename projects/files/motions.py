"""Reads several records' files at once, and gives all of their motions or every fault in them."""

from collections.abc import Iterable
from typing import IO

from mechanics import InvalidInput, causes, read_motion
from mechanics.earthquakes import ground
from mechanics.earthquakes.ground import GroundMotion
from mechanics.earthquakes.records import LARGEST_FILE
from mechanics.errors import Problem
from mechanics.phrase import Phrase


def read(
    files: Iterable[tuple[str, IO[bytes]]], unit: str | None, component: str | None, scale: float
) -> list[GroundMotion]:
    """Raises InvalidInput."""
    motions: dict[str, GroundMotion] = {}
    problems: list[Problem] = []
    for name, file in files:
        try:
            motion = read_motion(
                file.read(LARGEST_FILE + 1), name, unit=unit, component=component, scale=scale
            )
        except InvalidInput as error:
            problems += error.problems
            continue
        if motions.setdefault(motion.name, motion) is not motion:
            problems.append(
                Problem(Phrase("name_taken", "Two files have this name."), "motions", member=motion.name)
            )
        ground.check_amount([len(one.samples) for one in motions.values()])
    if problems or not motions:
        raise InvalidInput(
            problems or [Problem(causes.MISSING, "motions", allowed="one or more files of records")]
        )
    return list(motions.values())
