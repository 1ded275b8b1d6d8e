"""What corrosion takes from a pier's bars, hoops and cover. Q is the loss of section in per cent."""

from dataclasses import replace

from mechanics.equations import Record, equation, headings
from mechanics.equations.functions import pi, sqrt
from mechanics.materials.corrosion import bars_left, hoop_area, hoop_strength
from mechanics.members.pier_values import Defects
from mechanics.piers.column import Column
from mechanics.registry.method import STATICS
from mechanics.registry.piers import CORROSION
from mechanics.shear.span import ShearSpan

SOURCE = CORROSION.cite()


@equation("A_s", "mm²", "Tension steel that corrosion leaves", STATICS)
def tension_steel(k_Q: float, A_s: float) -> float:
    return k_Q * A_s


@equation("A_st", "mm²", "All main bars that corrosion leaves", STATICS)
def all_steel(k_Q: float, A_st: float) -> float:
    return k_Q * A_st


@equation("eps_b", "", "Strain at which corroded main bars break", SOURCE)
def bar_strain(Q_b: float, f_y: float, E_s: float) -> float:
    return max(0.06 * (1 - 0.05 * Q_b), f_y / E_s)


@equation("eps_su", "", "Strain at which corroded hoops break", SOURCE)
def hoop_strain(Q_h: float) -> float:
    return 0.1 * max(1 - 0.05 * Q_h, 0)


@equation("x_Q", "mm", "Depth of the corrosion", STATICS)
def depth(d_b: float, Q_b: float) -> float:
    return d_b * (1 - sqrt(1 - Q_b / 100)) / 2


@equation("f_cQ", "MPa", "Strength of the cover that rust has cracked", SOURCE)
def cover_strength(f_c: float, x_Q: float, s_b: float) -> float:
    return f_c / (1 + 0.1 * (2 * pi * x_Q / s_b) / 0.002)


def cracked_cover(column: Column, record: Record) -> float:
    pier = column.pier
    s_b = record.restate("s_b", column.section.bar_pitch, "mm", "Spacing of the main bars")
    return record(cover_strength, pier.fc, record(depth, pier.bar_diameter, pier.defects.bar_loss), s_b)


def thinned(span: ShearSpan, defects: Defects, record: Record) -> ShearSpan:
    """What is left to carry shear."""
    if defects.bar_loss or defects.hoop_loss:
        record.begin(headings.CORROSION)
        record.assume(
            "Corrosion is even, and the cover is still in place. It lowers what the pier resists, but not "
            "the force that drives shear: the envelope is that of the sound pier."
        )
    if defects.bar_loss:
        k_Q, web = record(bars_left, defects.bar_loss), span.section.web
        web = replace(
            web,
            tension_steel=record(tension_steel, k_Q, web.tension_steel),
            tension_half=k_Q * web.tension_half,
        )
        A_st = record(all_steel, k_Q, span.section.steel_area)
        span = replace(span, section=replace(span.section, web=web, steel_area=A_st))
    if defects.hoop_loss and span.stirrups:
        A_v = record(hoop_area, defects.hoop_loss, span.stirrups.area)
        f_yt = record(hoop_strength, defects.hoop_loss, span.stirrups.fyt)
        span = replace(span, stirrups=replace(span.stirrups, area=A_v, fyt=f_yt))
    return span
