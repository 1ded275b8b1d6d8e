"""The shear methods that may decide a pier's verdict."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from mechanics.equations import Record
from mechanics.shear import degradation, eurocode_8_3, jra, jsce, kowalsky_priestley, sezen_moehle
from mechanics.shear.span import ShearSpan, Strength


class ShearMethod(NamedTuple):
    strength: Callable[[ShearSpan, Record], Strength]
    corners: Collection[float]  # the ductilities at which its strength changes slope
    minds_sparse_hoops: bool = False  # or else those that a crack could miss are left out for it
    depends_on_motion: bool = False
    judges_by_peak_force: bool = False  # at whatever displacement that comes


METHODS = {
    "jsce": ShearMethod(jsce.strength, degradation.CORNERS, minds_sparse_hoops=True),
    "kowalsky_priestley": ShearMethod(kowalsky_priestley.strength, kowalsky_priestley.CORNERS),
    "sezen_moehle": ShearMethod(sezen_moehle.strength, sezen_moehle.CORNERS),
    "eurocode_8_3": ShearMethod(eurocode_8_3.strength, eurocode_8_3.CORNERS),
    "jra": ShearMethod(jra.strength, jra.CORNERS, depends_on_motion=True, judges_by_peak_force=True),
}
