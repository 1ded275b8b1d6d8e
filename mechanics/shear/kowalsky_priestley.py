"""The concrete term of Kowalsky and Priestley before cycling, which marks diagonal cracking."""

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.registry.method import Source
from mechanics.registry.piers import ENVELOPE

SOURCE = Source(ENVELOPE.name, "Kowalsky and Priestley", "second-hand")


@equation("k_A", "", "Aspect factor", SOURCE)
def aspect_factor(a: float, h: float) -> float:
    return min(max(3 - a / h, 1), 1.5)


@equation("k_B", "", "Steel factor", SOURCE)
def steel_factor(A_st: float, A_g: float) -> float:
    return min(0.5 + 20 * A_st / A_g, 1)


@equation("V_cr", "N", "Force at diagonal cracking", SOURCE)
def concrete_term(k_A: float, k_B: float, f_c: float, A_g: float) -> float:
    return k_A * k_B * 0.29 * sqrt(f_c) * 0.8 * A_g


def cracking_force(a: float, h: float, A_st: float, A_g: float, f_c: float, record: Record) -> float:
    return record(concrete_term, record(aspect_factor, a, h), record(steel_factor, A_st, A_g), f_c, A_g)
