"""The foundation and the bearings, as springs in series with the pier."""

from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.errors import CannotAnalyse
from mechanics.messages import piers as say
from mechanics.piers.column import Column
from mechanics.registry.method import STATICS

FULL_RELIEF = 0.25  # the share of the pier's own flexibility that each foundation spring must add


@equation("f_h", "mm/N", "Flexibility of the foundation in sway", STATICS)
def sway(K_h: float) -> float:
    return 1 / K_h


@equation("f_r", "mm/N", "Flexibility of the foundation in rocking", STATICS)
def rocking(a: float, d_f: float, K_r: float) -> float:
    return (a + d_f) ** 2 / K_r


@equation("f_b", "mm/N", "Flexibility of the bearings", STATICS)
def bearings(K_b: float) -> float:
    return 1 / K_b


@equation("lam", "", "Flexibility at the deck over the pier's own", STATICS)
def flexibility_ratio(V_y: float, delta_e: float, f_h: float, f_r: float, f_b: float) -> float:
    return 1 + V_y * (f_h + f_r + f_b) / delta_e


class Flexibility(NamedTuple):
    """Each over the pier's own."""

    ratio: float = 1.0  # at the deck
    on_foundation: float = 1.0  # under the bearings
    relief: float = 0.0  # 0 to 1: how far the springs are soft enough for the period to be believed


def rigid(record: Record) -> Flexibility:
    record.value("lam", 1.0, "", "Flexibility at the deck over the pier's own: no springs", STATICS)
    return Flexibility()


def flexibility(column: Column, V_y: float, delta_e: float, record: Record) -> Flexibility:
    given = column.pier.springs
    if not given:
        return rigid(record)

    def none(symbol: str) -> float:
        return record.value(symbol, 0.0, "mm/N", "Flexibility: this spring is not given", STATICS)

    f_h = (
        record(sway, record.restate("K_h", given.sway, "N/mm", "Sway spring")) if given.sway else none("f_h")
    )
    if given.rotation:
        d_f = record.restate("d_f", given.footing_depth, "mm", "Footing depth")
        K_r = record.restate("K_r", given.rotation, "N·mm", "Rocking spring")
        f_r = record(rocking, column.shear_span, d_f, K_r)
        if column.pier.axial_load / column.pier.height * (delta_e / V_y + f_r) >= 1:
            raise CannotAnalyse(say.UNSTABLE_ON_SPRING())
    else:
        f_r = none("f_r")
    if given.bearings:
        f_b = record(bearings, record.restate("K_b", given.bearings, "N/mm", "Bearing stiffness"))
    else:
        f_b = none("f_b")
    return Flexibility(
        ratio=record(flexibility_ratio, V_y, delta_e, f_h, f_r, f_b),
        on_foundation=flexibility_ratio(V_y, delta_e, f_h, f_r, 0.0),
        relief=min(min(f_h, f_r) * V_y / delta_e / FULL_RELIEF, 1.0),
    )
