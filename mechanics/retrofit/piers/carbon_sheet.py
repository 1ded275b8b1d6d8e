"""What a carbon sheet jacket adds to a pier: shear strength, and for a compact section confinement."""

from dataclasses import replace
from typing import NamedTuple

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.materials.concrete import Concrete, Curve
from mechanics.piers.column import Column
from mechanics.registry.piers import JACKET
from mechanics.sections.section import Section
from mechanics.shear import sezen_moehle
from mechanics.shear.span import ShearSpan, Strength

SHEAR, CONFINING = JACKET.cite(), JACKET.cite(evidence="unconfirmed")
CORNER_RADIUS, GAP = 30.0, 50.0  # mm


@equation("eps_fu", "", "Design strain of the sheet", SHEAR)
def rupture_strain(sigma_cf: float, E_cf: float) -> float:
    return sigma_cf / E_cf


# The limit to the shear span is not in the source. A crack cannot cross more sheet than the span holds.
@equation("V_f", "N", "Share of the jacket, which does not degrade", SHEAR)
def sheet_share(
    k_h: float, n_cf: float, t_cf: float, E_cf: float, eps_fu: float, d_v: float, a: float
) -> float:
    return 0.95 * 2 * k_h * n_cf * t_cf * E_cf * min(0.75 * eps_fu, 0.004) * min(d_v, a)


@equation("V_f", "N", "The same, within the limit on hoops and jacket together", SHEAR)
def counted_share(V_f: float, f_c: float, b_w: float, d: float, V_s: float) -> float:
    return min(V_f, max(0.66 * sqrt(f_c) * b_w * d - V_s, 0))


@equation("L_pj", "mm", "Length over which the bars can yield in the jacket", CONFINING)
def jacketed_hinge(g: float, f_y: float, d_b: float) -> float:
    return g + 0.044 * f_y * d_b


@equation("D_j", "mm", "Diameter of the circle round the section", CONFINING)
def diagonal(b: float, h: float) -> float:
    return sqrt(b**2 + h**2)


@equation("k_j", "", "Confined share of the concrete", CONFINING)
def confined_share(b: float, h: float, r_j: float, A_g: float, A_st: float) -> float:
    return max(1 - (b * (h - 2 * r_j) ** 2 / h + h * (b - 2 * r_j) ** 2 / b) / (3 * A_g) - A_st / A_g, 0) / (
        1 - A_st / A_g
    )


@equation("kappa_a", "", "Shape factor on strength", CONFINING)
def strength_factor(k_j: float, b: float, h: float) -> float:
    return k_j * (b / h) ** 2 if b <= h else k_j * (h / b) ** 2


@equation("kappa_b", "", "Shape factor on strain", CONFINING)
def strain_factor(k_j: float, b: float, h: float) -> float:
    return k_j * sqrt(h / b) if b <= h else k_j * sqrt(b / h)


@equation("f_j", "MPa", "Confining stress of the jacket", CONFINING)
def confining_stress(E_cf: float, n_cf: float, t_cf: float, eps_fu: float, D_j: float) -> float:
    return 2 * E_cf * n_cf * t_cf * 0.55 * eps_fu / D_j


@equation("f_cc", "MPa", "Strength in the jacket", CONFINING)
def confined_strength(f_c: float, kappa_a: float, f_j: float) -> float:
    return f_c + 0.95 * 3.3 * kappa_a * f_j


@equation("eps_cu", "", "Ultimate strain in the jacket", CONFINING)
def ultimate_strain(kappa_b: float, f_j: float, f_c: float, eps_fu: float) -> float:
    return min(0.002 * (1.5 + 12 * kappa_b * f_j / f_c * (0.55 * eps_fu / 0.002) ** 0.45), 0.01)


@equation("E_2", "MPa", "Slope of the curve's straight part", CONFINING)
def second_slope(f_cc: float, f_c: float, eps_cu: float) -> float:
    return (f_cc - f_c) / eps_cu


@equation("eps_t", "", "Strain at which its parabola ends", CONFINING)
def transition_strain(f_c: float, E_c: float, E_2: float) -> float:
    return 2 * f_c / (E_c - E_2)


class Jacket(NamedTuple):
    plies: int
    ply: float
    modulus: float
    strength: float

    def write_down(self, record: Record) -> None:
        record.value("n_cf", self.plies, "", "Plies", JACKET.assume())
        record.value("t_cf", self.ply, "mm", "Thickness of a ply", JACKET.assume())
        record.value("E_cf", self.modulus, "MPa", "Modulus of the sheet", JACKET.assume())
        record.value("sigma_cf", self.strength, "MPa", "Design strength of the sheet", JACKET.assume())
        record(rupture_strain, self.strength, self.modulus)

    @property
    def rupture_strain(self) -> float:
        return rupture_strain(self.strength, self.modulus)

    def share(self, span: ShearSpan, strength: Strength, record: Record) -> float:
        section, web, d_v = span.section, span.section.web, sezen_moehle.depth(span, record)
        V_f = record(
            sheet_share,
            section.hoop_factor,
            self.plies,
            self.ply,
            self.modulus,
            self.rupture_strain,
            d_v,
            span.length,
        )
        return record(counted_share, V_f, span.fc, web.width, web.effective_depth, strength.parts["hoops"])


def why_unconfined(section: Section) -> str | None:
    """Why no thickness of sheet confines this section, if none does."""
    short, long = sorted((section.outline.width, section.outline.depth))
    if section.is_disc:
        return None
    if section.void or section.outline.round:
        return "hollow" if section.void else "oval"
    if long > 1.5 * short:
        return "wall"
    return "large_rectangle" if long > 900 else None


def confine(jacket: Jacket, section: Section, bare: Concrete, record: Record) -> Concrete | None:
    """The concrete in the jacket. None where the jacket earns no credit, or less than the hoops do."""
    b, h, f_c = section.outline.width, section.outline.depth, bare.cover.strength
    if why_unconfined(section):
        return None
    if section.is_disc:
        D_j = record.value("D_j", h, "mm", "Diameter of the jacket", CONFINING)
        kappa_a, kappa_b = (
            record.value(symbol, 1.0, "", "Shape factor of a circle", CONFINING)
            for symbol in ("kappa_a", "kappa_b")
        )
    else:
        r_j = record.value(
            "r_j",
            min(CORNER_RADIUS, b / 2, h / 2),
            "mm",
            "Radius to which the corners are ground",
            JACKET.assume(),
        )
        k_j = record(confined_share, b, h, r_j, section.gross_area, section.steel_area)
        D_j, kappa_a, kappa_b = (
            record(diagonal, b, h),
            record(strength_factor, k_j, b, h),
            record(strain_factor, k_j, b, h),
        )
    f_j = record(confining_stress, jacket.modulus, jacket.plies, jacket.ply, jacket.rupture_strain, D_j)
    if f_j < 0.08 * f_c or ultimate_strain(kappa_b, f_j, f_c, jacket.rupture_strain) <= bare.ultimate_strain:
        return None
    eps_cu = record(ultimate_strain, kappa_b, f_j, f_c, jacket.rupture_strain)
    E_2 = record(second_slope, record(confined_strength, f_c, kappa_a, f_j), f_c, eps_cu)
    if (
        bare.modulus / 2 <= E_2
    ):  # only a jacket far thicker than any that is made; the curve has no parabola left
        return None
    return Concrete(
        bare.modulus,
        bare.cover,
        Curve(f_c, record(transition_strain, f_c, bare.modulus, E_2), 0.0, False, E_2),
        eps_cu,
    )


def strengthened(column: Column, jacket: Jacket, record: Record) -> Column:
    jacket.write_down(record)
    material = confine(jacket, column.section, column.concrete, record)
    if material is None:
        record.assume(
            "The jacket adds shear strength only. Its confinement is not counted: the section's shape "
            "rules it out, or it is below 0.08 fc, or the hoops do more."
        )
        return replace(column, outer_hoops=jacket)
    g = record.value("g", GAP, "mm", "Gap left between the jacket and the footing", JACKET.assume())
    L_pj = record(jacketed_hinge, g, column.pier.fy, column.pier.bar_diameter)
    return replace(column, outer_hoops=jacket, concrete=material, longest_hinge=L_pj)
