"""The yield point that resists the earthquake.

The envelope has the strongest bars that the pier may have, as they drive shear. This has the weakest.
"""

from dataclasses import replace
from typing import NamedTuple

from mechanics.equations import QUIET, Record, equation
from mechanics.materials.corrosion import bars_left, strength_left
from mechanics.piers.capacity import corrosion
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import Pushover, bend
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE, JOINT
from mechanics.sections.moment_curvature import SOLVED


@equation("V_y", "N", "Force at idealised yield", STATICS)
def yield_force(k_y: float, M_y: float, a: float) -> float:
    return k_y * M_y / a


# Fewer hoops make a cracked web softer. That must not lengthen the period and so lower the demand.
@equation("delta_e", "mm", "Yield displacement, without what cracking adds", ENVELOPE.assume())
def yield_displacement(k_y: float, delta_1: float) -> float:
    return k_y * delta_1


@equation("delta_e", "mm", "Yield displacement at lower-bound strength", ENVELOPE.assume())
def at_least_strength(delta_e: float, M_r: float, V_y: float, a: float) -> float:
    return delta_e * min(M_r / (V_y * a), 1)


@equation("V_y", "N", "Yield force that can be counted on", STATICS)
def counted_force(M_r: float, a: float, V_y: float) -> float:
    return min(M_r / a, V_y)


@equation("V_y", "N", "The same, with the joint between old and new concrete", JOINT.cite())
def force_across_joint(k_jm: float, V_y: float) -> float:
    return k_jm * V_y


@equation("delta_e", "mm", "Yield displacement, with that joint", JOINT.cite())
def displacement_across_joint(k_jd: float, delta_e: float) -> float:
    return k_jd * delta_e


class Resistance(NamedTuple):
    force: float
    displacement: float
    share: float  # of the envelope's yield force
    left_by_corrosion: float


def of(pushover: Pushover, record: Record) -> Resistance:
    column, curve, member = pushover.column, pushover.curve, pushover.envelope.deformation
    pier, a = column.pier, column.shear_span
    V_y = sound = record(yield_force, curve.yield_ratio, curve.first_yield.moment, a)
    delta_1 = member.net(member.at(curve.first_yield.curvature))
    record.value("delta_1", delta_1, "mm", "Displacement at first yield, without what cracking adds", SOLVED)
    delta_e = record(yield_displacement, curve.yield_ratio, delta_1)
    if pier.least_fy < pier.fy:
        column = _with_bars_at(pier.least_fy / pier.fy, column)
        M_r = record.value(
            "M_r", _yield_moment(column), "N·mm", "Yield moment at lower-bound strength", SOLVED
        )
        delta_e = record(at_least_strength, delta_e, M_r, V_y, a)
        V_y = record(counted_force, M_r, a, V_y)
    if not column.own_bars_resist:
        M_r = record.value(
            "M_r", _yield_moment(column, 0.0), "N·mm", "Yield moment without the pier's own bars", SOLVED
        )
        V_y = record(counted_force, M_r, a, V_y)
    uncorroded = V_y
    if Q_b := pier.defects.bar_loss:
        cover = column.concrete.cover._replace(strength=corrosion.cracked_cover(column, record))
        column = replace(column, concrete=replace(column.concrete, cover=cover))
        column = _with_bars_at(record(strength_left, Q_b), column)
        M_r = _yield_moment(column, bars_left(Q_b))
        record.value("M_r", M_r, "N·mm", "Yield moment with the corroded bars and cracked cover", SOLVED)
        V_y = record(counted_force, M_r, a, V_y)
    left_by_corrosion = V_y / uncorroded
    if column.joint:
        V_y = record(force_across_joint, column.joint.moment, V_y)
        delta_e = record(displacement_across_joint, column.joint.displacement, delta_e)
    return Resistance(V_y, delta_e, V_y / sound, left_by_corrosion)


def _with_bars_at(share: float, column: Column) -> Column:
    return replace(column, pier=replace(column.pier, fy=share * column.pier.fy, fu=share * column.pier.fu))


def _yield_moment(column: Column, steel: float = 1.0) -> float:
    curve = bend(column, QUIET, steel)
    return curve.yield_ratio * curve.first_yield.moment
