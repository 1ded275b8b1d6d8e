"""What several kinds of retrofit share: added weight, the hinge, and the room for them."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace

from mechanics.check import Check
from mechanics.equations import QUIET, Record, equation
from mechanics.members.pier_values import PierValues
from mechanics.messages import Message
from mechanics.messages import jackets as say
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import bend
from mechanics.registry.method import STATICS
from mechanics.registry.retrofits import JACKET
from mechanics.retrofit.piers import ties

GAP = 50.0  # mm, between a jacket that confines and the footing
FEW_ANCHORS = 2.0  # mm² a mm: so few that more confinement may do instead, and spare the footing


@equation(
    "L_pj", "mm", "Length over which the bars can yield in the jacket", JACKET.cite(evidence="unconfirmed")
)
def jacketed_hinge(g: float, f_y: float, d_b: float) -> float:
    return g + 0.044 * f_y * d_b


def hinge_in_jacket(pier: PierValues, gap: float, record: Record) -> float:
    g = record.value("g", gap, "mm", "Gap left between the jacket and the footing", JACKET.assume())
    return record(jacketed_hinge, g, pier.fy, pier.bar_diameter)


def heavier(pier: PierValues, weight: float, bearing: float, record: Record) -> PierValues:
    """`bearing` is the part of the added weight that is counted in the axial load."""
    record.value("W_j", weight, "N", "Weight of the jacket", STATICS)
    own = record.value("W_P", pier.own_weight + weight, "N", "Own weight, with the jacket", STATICS)
    load = record.value("P", pier.axial_load + bearing, "N", "Axial load at the base", STATICS)
    seismic_weight = pier.seismic_weight
    if seismic_weight:
        seismic_weight = record.value(
            "W", seismic_weight + weight / 2, "N", "Seismic weight, with half of the jacket", STATICS
        )
    return replace(pier, own_weight=own, axial_load=load, seismic_weight=seismic_weight)


def most_useful(thicknesses: list[float], confined_by: Callable[[float], Column]) -> float:
    """Once the bars' strain ends the curve, more confinement only shortens it. The last is what is there."""

    def bars_govern(thickness: float) -> bool:
        return bend(confined_by(thickness), QUIET).ultimate_limit == "bar_strain"

    if len(thicknesses) == 1 or bars_govern(thicknesses[0]):
        return thicknesses[0]
    first = bisect_left(thicknesses, True, lo=1, key=bars_govern)
    near = thicknesses[first - 1 : first + 1]
    return max(near, key=lambda thickness: bend(confined_by(thickness), QUIET).ultimate.curvature)


def room(pier: PierValues, added: float) -> list[Check]:
    limit = pier.fields.largest_jacket_mm
    return [Check("room", added, limit, "mm")] if limit else []


def unusual_choices(kind: str, pier: PierValues, uneven_share: float, tie_count: int) -> list[Message]:
    """What only a user's own jacket can have. `uneven_share` is that of anchors which make no pattern."""
    uneven = [say.UNEVEN_ANCHORS(kind=kind, percent=100 * uneven_share)] if uneven_share else []
    return uneven + ([say.TIES_IN_SMALL_COLUMN(kind=kind)] if tie_count and ties.is_too_small(pier) else [])
