"""What the plates of a steel jacket give: shear strength, confinement and clamping, by their form."""

import math
from dataclasses import dataclass, replace

from mechanics.equations import Record, equation
from mechanics.equations.functions import cot, pi, sqrt
from mechanics.materials import concrete
from mechanics.materials.concrete import Concrete
from mechanics.piers.column import Column
from mechanics.registry.method import STATICS, Source
from mechanics.registry.retrofits import CLAMPING, STEEL_JACKET
from mechanics.retrofit.piers import ties
from mechanics.retrofit.piers.detailing import Detail
from mechanics.sections.section import Outline, Section, solidity
from mechanics.shear.span import ShearSpan, Strength

PRIESTLEY, ASSUMED = STEEL_JACKET.cite(), STEEL_JACKET.assume()
CIRCOLARE = Source(STEEL_JACKET.name, "Circolare 7/2019", "second-hand")
GROUT = 25.0  # mm between the pier and the plates
WIDEST_FLAT = 900.0  # that confines without ties
TIE_AREA, TIE_STRENGTH, TIE_PITCH = 804.0, 930.0, 300.0  # a prestressing bar of 32 mm, not tensioned
TIE_DIAMETER = 32.0
USUAL_SLENDERNESS, MOST_SLENDERNESS = 300.0, 700.0  # of a flat plate: its free width over its thickness


@equation("D_j", "mm", "Size of the ellipse along the load", PRIESTLEY)
def ellipse_depth(b: float, h: float, c_j: float) -> float:
    return sqrt((h + 2 * c_j) ** 2 + (h + 2 * c_j) ** (4 / 3) * (b + 2 * c_j) ** (2 / 3))


@equation("B_j", "mm", "Size of the ellipse across the load", PRIESTLEY)
def ellipse_width(b: float, h: float, c_j: float) -> float:
    return sqrt((b + 2 * c_j) ** 2 + (b + 2 * c_j) ** (4 / 3) * (h + 2 * c_j) ** (2 / 3))


@equation("D_e", "mm", "Diameter of the circle that confines as much", PRIESTLEY)
def equivalent_diameter(D_j: float, B_j: float) -> float:
    return (B_j**2 / D_j + D_j**2 / B_j) / 2


# The limit to the shear span is not in the source. A crack cannot cross more plate than the span holds.
@equation("V_f", "N", "Share of the jacket, which does not degrade", PRIESTLEY)
def curved_share(t_j: float, f_yp: float, B_j: float, D_j: float, a: float) -> float:
    return 2 * t_j * f_yp * (1 - (1 - pi / 4) * B_j / D_j) * min(D_j * cot(35), a)


@equation("V_f", "N", "Share of the flat plates, at half their yield stress", CIRCOLARE)
def flat_share(t_j: float, f_yp: float, d: float, a: float) -> float:
    return 0.5 * 2 * t_j * f_yp * min(0.9 * d, a)


@equation("V_f", "N", "The same, with the through-ties", ASSUMED)
def with_ties(V_f: float, n_tt: float, d: float, a: float) -> float:
    return V_f + n_tt * 804 * 400 * min(d / 1.15, a) / 300


@equation("rho_j", "", "Volume ratio of the jacket", PRIESTLEY)
def curved_ratio(t_c: float, D_e: float) -> float:
    return 4 * t_c / D_e


@equation("rho_j", "", "Volume ratio of the jacket", CIRCOLARE)
def flat_ratio(t_c: float, U_j: float, A_o: float) -> float:
    return min(t_c * U_j / A_o, 0.018)


@equation("k_e", "", "Effectiveness of flat plates, at half their yield stress", CIRCOLARE)
def flat_effectiveness(w_sum: float, A_o: float) -> float:
    return 0.5 * max(1 - w_sum / (6 * A_o), 0)


@equation("f_ls", "MPa", "Pressure of the jacket on the lap", CLAMPING.cite())
def clamping_pressure(t_j: float, f_yp: float, D_e: float) -> float:
    return 2 * t_j * min(f_yp, 300) / D_e


@dataclass(frozen=True)
class Plates:
    form: str
    thickness: float
    strength: float
    ties: float  # their spacing along the wall, or 0

    def outline(self, pier: Outline) -> Outline:
        if self.form == "elliptical":
            return Outline(ellipse_width(*pier[:2], GROUT), ellipse_depth(*pier[:2], GROUT), round=True)
        return Outline(pier.width + 2 * GROUT, pier.depth + 2 * GROUT, pier.round)

    def perimeter(self, pier: Outline) -> float:
        B, D, _ = outline = self.outline(pier)
        if self.form == "elliptical":  # Ramanujan's
            return pi * (3 * (B + D) - math.sqrt((3 * B + D) * (B + 3 * D))) / 2
        return outline.perimeter

    def infill(self, pier: Outline) -> float:
        """The area between the pier and the plates."""
        outline = self.outline(pier)
        return (
            pi * outline.width * outline.depth / 4 if self.form == "elliptical" else outline.area
        ) - pier.area

    def write_down(self, pier: Outline, record: Record) -> None:
        record.value("t_j", self.thickness, "mm", "Plate thickness", ASSUMED)
        record.value("f_yp", self.strength, "MPa", "Plate yield strength", ASSUMED)
        c_j = record.value("c_j", GROUT, "mm", "Clearance to the plates", ASSUMED)
        B_j, D_j, _ = self.outline(pier)
        if self.form == "elliptical":
            record(ellipse_depth, pier.width, pier.depth, c_j)
            record(ellipse_width, pier.width, pier.depth, c_j)
        elif self.form == "round":
            record.value("D_j", D_j, "mm", "Diameter of the jacket", STATICS)
            record.value("B_j", B_j, "mm", "Size of the ellipse across the load", STATICS)
        if self.form != "flat":
            record(equivalent_diameter, D_j, B_j)

    def share(self, span: ShearSpan, strength: Strength, record: Record) -> float:
        return self.force(span.section, span.length, record)

    def force(self, section: Section, a: float, record: Record) -> float:
        pier, d = section.outline, section.web.effective_depth
        if self.form != "flat":
            return record(curved_share, self.thickness, self.strength, *self.outline(pier)[:2], a)
        V_f = record(flat_share, self.thickness, self.strength, d, a)
        if n_tt := ties.counts(pier, self.ties)[0]:
            record.value("n_tt", n_tt, "", "Through-ties along the load, in each level", ASSUMED)
            return record(with_ties, V_f, n_tt, d, a)
        return V_f

    def clamping(self, pier: Outline, record: Record) -> float:
        """Flat faces do not clamp."""
        if self.form == "flat":
            return 0.0
        return record(clamping_pressure, self.thickness, self.strength, self._diameter(pier))

    def confines(self, as_built: Column) -> bool:
        pier = as_built.section.outline
        if as_built.pier.wall and solidity(pier.width, pier.depth, as_built.pier.wall) < 0.9:
            return False
        flat_side = max(pier[:2]) - min(pier[:2]) * pier.round
        is_tied = 0 < self.ties <= ties.WIDEST and any(ties.counts(pier, self.ties))
        return self.form != "flat" or flat_side <= WIDEST_FLAT or is_tied

    def details(self, pier: Outline) -> list[Detail]:
        if self.form != "flat":
            return []
        widths = [
            (side - min(pier[:2]) * pier.round) / (count + 1)
            for side, count in zip(pier[:2], ties.counts(pier, self.ties), strict=True)
        ]
        if not max(widths):
            return []
        slenderness = max(widths) / self.thickness
        return [
            Detail(
                "plate_slenderness", slenderness, "", MOST_SLENDERNESS, USUAL_SLENDERNESS, limit_is_most=True
            )
        ]

    def confined(self, as_built: Column, t_c: float, record: Record) -> Concrete:
        """`t_c` is the thickness that is counted."""
        pier = as_built.section.outline
        if self.form == "flat":
            t_c = min(t_c, TIE_AREA * TIE_STRENGTH / (TIE_PITCH * self.strength)) if self.ties else t_c
        record.value("t_c", t_c, "mm", "Thickness that is counted for confinement", ASSUMED)
        if self.form == "flat":
            A_o = record.value("A_o", pier.area, "mm²", "Area inside the outline", STATICS)
            rho_j = record(
                flat_ratio, t_c, record.value("U_j", pier.perimeter, "mm", "Perimeter", STATICS), A_o
            )
            w_sum = record.value(
                "w_sum", self._gaps(pier), "mm²", "Sum of the squares of the flat spans", STATICS
            )
            k_e = record(flat_effectiveness, w_sum, A_o)
        else:
            rho_j = record(curved_ratio, t_c, self._diameter(pier))
            k_e = record.value("k_e", 1.0, "", "Effectiveness of a curved jacket", PRIESTLEY)
        record.value("rho_s", rho_j, "", "The jacket as hoops: its volume ratio", PRIESTLEY)
        record.value("f_yt", self.strength, "MPa", "The jacket as hoops: its strength", PRIESTLEY)
        material = concrete.confine(as_built.pier.fc, k_e, rho_j, self.strength, record)
        record.restate("rho_s", as_built.section.confinement.volume_ratio, "", "Volume ratio of the hoops")
        record.restate(
            "f_yt", as_built.pier.hoops.fyt if as_built.pier.hoops else 0.0, "MPa", "Hoop strength"
        )
        return replace(material, wrapped=True)

    def _diameter(self, pier: Outline) -> float:
        B_j, D_j, _ = self.outline(pier)
        return equivalent_diameter(D_j, B_j)

    def _gaps(self, pier: Outline) -> float:
        along, across = ties.counts(pier, self.ties)
        straight = min(pier[:2]) * pier.round
        return 2 * (pier.width - straight) ** 2 / (along + 1) + 2 * (pier.depth - straight) ** 2 / (
            across + 1
        )
