"""Reads a recorded motion: PEER AT2, K-NET and KiK-net, JMA CSV, ESM, or columns of time and acceleration.

The format is told from the content, and never from the file's name.
"""

import re
from dataclasses import replace

from mechanics.earthquakes import ground
from mechanics.earthquakes.ground import GroundMotion
from mechanics.earthquakes.records import columns, providers, text, units
from mechanics.earthquakes.records.reading import COMPONENTS, FORMATS, Reading, Refusal
from mechanics.earthquakes.records.text import LARGEST_FILE
from mechanics.earthquakes.records.units import UNITS
from mechanics.errors import InvalidInput
from mechanics.phrase import Phrase

__all__ = ["COMPONENTS", "FORMATS", "LARGEST_FILE", "UNITS", "read_motion"]


def read_motion(
    content: bytes, name: str, *, unit: str | None = None, component: str | None = None, scale: float = 1.0
) -> GroundMotion:
    """Read the bytes of a record's file, for `assess`. Raises InvalidInput.

    `unit` is for a file that names none. `component` is NS or EW, for a file that holds both. A file that
    has no need of either passes it over, so that a folder of mixed formats can be read alike.
    """
    name = "".join(c for c in name if c.isprintable())[: ground.LONGEST_NAME] or "motion"
    try:
        if isinstance(scale, bool) or not (isinstance(scale, int | float) and 0 < scale <= 1000):
            raise Refusal(
                Phrase("out_of_range", "The scale is out of range."), scale, "above 0, and at most 1000"
            )
        given_unit = None if unit is None else units.given(str(unit))
        if component is not None and str(component).upper() not in COMPONENTS:
            raise Refusal(
                Phrase("unknown_component", "Not a horizontal component."), component, " or ".join(COMPONENTS)
            )
        reading = _read(text.lines_of(content), None if component is None else str(component).upper())
        factor = units.factor(reading.unit, given_unit, scale)
    except Refusal as refusal:
        raise InvalidInput([replace(refusal.problem, member=name)]) from None
    if reading.component:
        name = f"{name[: ground.LONGEST_NAME - 3]} {reading.component}"
    return ground.checked(name, reading.step, reading.values * factor)


def _read(lines: list[str], component: str | None) -> Reading:
    """A title over columns may well speak of a scale factor or a sampling rate, so each needs two marks."""
    head = "\n".join(text.head(lines)).upper()
    if "NPTS" in head:
        return providers.peer(lines, component)
    if "SCALE FACTOR" in head and "SAMPLING FREQ(HZ)" in head:
        return providers.knet(lines)
    if "SAMPLING RATE" in head and re.search(r'SITE CODE *=|^[ "]*NS\W+EW', head, re.M):
        return providers.jma(lines, component)
    if "SAMPLING_INTERVAL_S" in head:
        return providers.esm(lines)
    return columns.read(lines, component)
