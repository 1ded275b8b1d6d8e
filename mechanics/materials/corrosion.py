"""What corrosion takes from steel. Q is the loss of section in per cent."""

from mechanics.equations import equation
from mechanics.registry.method import STATICS
from mechanics.registry.piers import CORROSION

STRENGTH = CORROSION.cite(evidence="second-hand")
BRITTLE_FROM = 20.0


@equation("k_Q", "", "Share of the main bars that is left", STATICS)
def bars_left(Q_b: float) -> float:
    return 1 - Q_b / 100


@equation("k_f", "", "Share of the main bars' strength that is left", STRENGTH)
def strength_left(Q_b: float) -> float:
    return 1 - 0.005 * Q_b


@equation("A_v", "mm²", "Area of hoops or stirrups that corrosion leaves", STATICS)
def hoop_area(Q_h: float, A_v: float) -> float:
    return (1 - Q_h / 100) * A_v


@equation("f_yt", "MPa", "Strength of the corroded hoops or stirrups", STRENGTH)
def hoop_strength(Q_h: float, f_yt: float) -> float:
    return (1 - 0.005 * Q_h) * f_yt
