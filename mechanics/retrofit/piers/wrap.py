"""What a wrap of sheet gives a pier: shear strength, and for a compact section confinement and clamping."""

from dataclasses import dataclass

from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.materials import concrete
from mechanics.materials.concrete import Concrete, Curve
from mechanics.piers.column import Column
from mechanics.registry.retrofits import CLAMPING, JACKET
from mechanics.sections.section import Section
from mechanics.shear import sezen_moehle
from mechanics.shear.span import ShearSpan, Strength

SHEAR, CONFINING = JACKET.cite(), JACKET.cite(evidence="unconfirmed")
CORNER_RADIUS = 30.0  # mm


@equation("eps_fu", "", "Design strain of the sheet", SHEAR)
def design_strain(sigma_cf: float, E_cf: float) -> float:
    return sigma_cf / E_cf


# A design strength is 1961/3400 of the sheet's own, and stiffer sheet breaks at 2400 MPa.
@equation("eps_r", "", "Strain at which the sheet breaks", JACKET.assume())
def rupture_strain(sigma_cf: float, E_cf: float) -> float:
    return (
        min(0.95 * 3400 * sigma_cf / (1961 * E_cf), 0.014)
        if E_cf <= 300000
        else 0.95 * min(3400 * sigma_cf / 1961, 2400) / E_cf
    )


# The limit to the shear span is not in the source. A crack cannot cross more sheet than the span holds.
@equation("V_f", "N", "Share of the jacket, which does not degrade", SHEAR)
def sheet_share(
    k_h: float, n_cf: float, t_cf: float, E_cf: float, eps_fu: float, d_v: float, a: float
) -> float:
    return 0.95 * 2 * k_h * n_cf * t_cf * E_cf * min(0.75 * eps_fu, 0.004) * min(d_v, a)


@equation("V_f", "N", "The same, within the limit on hoops and jacket together", SHEAR)
def counted_share(V_f: float, f_c: float, b_w: float, d: float, V_s: float) -> float:
    return min(V_f, max(0.66 * sqrt(f_c) * b_w * d - V_s, 0))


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
def confining_stress(E_cf: float, t_c: float, eps_r: float, D_j: float) -> float:
    return 2 * E_cf * t_c * 0.55 * eps_r / D_j


@equation("f_cc", "MPa", "Strength in the jacket", CONFINING)
def confined_strength(f_c: float, kappa_a: float, f_j: float, f_l: float) -> float:
    return f_c + 0.95 * 3.3 * (kappa_a * f_j + f_l)


@equation("eps_cu", "", "Ultimate strain in the jacket", CONFINING)
def ultimate_strain(kappa_b: float, f_j: float, f_l: float, f_c: float, eps_r: float) -> float:
    return min(0.002 * (1.5 + 12 * (kappa_b * f_j + f_l) / f_c * (0.55 * eps_r / 0.002) ** 0.45), 0.01)


@equation("E_2", "MPa", "Slope of the curve's straight part", CONFINING)
def second_slope(f_cc: float, f_c: float, eps_cu: float) -> float:
    return (f_cc - f_c) / eps_cu


@equation("eps_t", "", "Strain at which its parabola ends", CONFINING)
def transition_strain(f_c: float, E_c: float, E_2: float) -> float:
    return 2 * f_c / (E_c - E_2)


@equation("f_ls", "MPa", "Pressure of the jacket on the lap", CLAMPING.cite())
def clamping_pressure(n_cf: float, t_cf: float, E_cf: float, D_l: float) -> float:
    return 2 * n_cf * t_cf * E_cf * 0.001 / D_l


def why_unconfined(section: Section) -> str | None:
    """Why no thickness of sheet confines this section, if none does."""
    short, long = sorted((section.outline.width, section.outline.depth))
    if section.likeness_to_disc > 0.9:
        return None
    if section.void or section.outline.round:
        return "hollow" if section.void else "oval"
    if long > 1.5 * short:
        return "wall"
    return "large_rectangle" if long > 900 else None


@dataclass(frozen=True)
class Wrap:
    plies: int
    ply: float
    modulus: float
    strength: float

    @property
    def thickness(self) -> float:
        return round(self.plies * self.ply, 6)

    def write_down(self, record: Record) -> None:
        record.value("n_cf", self.plies, "", "Plies", JACKET.assume())
        record.value("t_cf", self.ply, "mm", "Thickness of a ply", JACKET.assume())
        record.value("E_cf", self.modulus, "MPa", "Modulus of the sheet", JACKET.assume())
        record.value("sigma_cf", self.strength, "MPa", "Design strength of the sheet", JACKET.assume())
        record(design_strain, self.strength, self.modulus)

    def share(self, span: ShearSpan, strength: Strength, record: Record) -> float:
        section, web, d_v = span.section, span.section.web, sezen_moehle.depth(span, record)
        eps_fu = design_strain(self.strength, self.modulus)
        V_f = record(
            sheet_share, section.hoop_factor, self.plies, self.ply, self.modulus, eps_fu, d_v, span.length
        )
        return record(counted_share, V_f, span.fc, web.width, web.effective_depth, strength.parts["hoops"])

    def clamping(self, section: Section, record: Record) -> float:
        if why_unconfined(section):
            return 0.0
        D_l = max(section.outline[:2]) * (1 if section.outline.round else 1.5)
        record.value("D_l", D_l, "mm", "Diameter, or 1.5 times the longer side", CLAMPING.cite())
        return record(clamping_pressure, self.plies, self.ply, self.modulus, D_l)

    def confined(self, as_built: Column, t_c: float, record: Record) -> Concrete | None:
        """`t_c` is the thickness that is counted. None where it earns no credit."""
        section, f_c, hoops, defects = (
            as_built.section,
            as_built.pier.fc,
            as_built.pier.hoops,
            as_built.pier.defects,
        )
        record.value("t_c", t_c, "mm", "Thickness that is counted for confinement", JACKET.assume())
        D_j, kappa_a, kappa_b = _shape(section, record)
        eps_r = record(rupture_strain, self.strength, self.modulus)
        f_j, f_l = record(confining_stress, self.modulus, t_c, eps_r, D_j), 0.0
        if hoops and defects.hoop_closure == "anchored" and not (defects.hoop_loss or defects.upper_spacing):
            f_l = concrete.confining_stress(
                section.confinement.effectiveness, section.confinement.volume_ratio, hoops.fyt
            )
        record.value("f_l", f_l, "MPa", "Confining stress of the hoops, if they are sound", JACKET.assume())
        if f_j + f_l < 0.08 * f_c:
            return None
        eps_cu = record(ultimate_strain, kappa_b, f_j, f_l, f_c, eps_r)
        E_2 = record(second_slope, record(confined_strength, f_c, kappa_a, f_j, f_l), f_c, eps_cu)
        E_c = as_built.concrete.modulus
        if E_c / 2 <= E_2:  # only a jacket far thicker than any that is made; the curve has no parabola left
            return None
        core = Curve(f_c, record(transition_strain, f_c, E_c, E_2), 0.0, False, E_2)
        return Concrete(E_c, as_built.concrete.cover, core, eps_cu, wrapped=True)


def _shape(section: Section, record: Record) -> tuple[float, float, float]:
    """The diameter that the sheet acts on, and the factors on strength and on strain."""
    b, h, is_round = section.outline
    if is_round:
        return (
            record.value("D_j", max(b, h), "mm", "Diameter of the jacket", CONFINING),
            record.value("kappa_a", 1.0, "", "Shape factor of a circle", CONFINING),
            record.value("kappa_b", 1.0, "", "Shape factor of a circle", CONFINING),
        )
    r_j = record.value(
        "r_j",
        min(CORNER_RADIUS, b / 2, h / 2),
        "mm",
        "Radius to which the corners are ground",
        JACKET.assume(),
    )
    k_j = record(confined_share, b, h, r_j, section.gross_area, section.steel_area)
    return record(diagonal, b, h), record(strength_factor, k_j, b, h), record(strain_factor, k_j, b, h)
