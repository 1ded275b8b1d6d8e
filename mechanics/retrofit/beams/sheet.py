"""What sheet adds to a beam's web, in the seismic check and against a shear demand."""

from dataclasses import replace
from typing import NamedTuple

from mechanics.beams import seismic, shear
from mechanics.beams.seismic import OuterStirrups, SeismicBeam
from mechanics.beams.shear import ShearCheck
from mechanics.beams.verdict import BeamAnalysis
from mechanics.check import Check
from mechanics.equations import Record, equation
from mechanics.equations.functions import sqrt
from mechanics.members.beam import Beam
from mechanics.messages import retrofits as say
from mechanics.registry.beams import ACI_SHEET, AIJ_BOND, AIJ_SHEAR, HAGIO
from mechanics.registry.method import STATICS
from mechanics.retrofit.stock import SHEET_MODULUS, SHEET_STRENGTH

ACI, ACI_UNCONFIRMED = ACI_SHEET.cite(), ACI_SHEET.cite(evidence="unconfirmed")


@equation("p_cf", "", "Sheet ratio, of both sides", STATICS)
def sheet_ratio(n_cf: float, t_cf: float, b_w: float) -> float:
    return 2 * n_cf * t_cf / b_w


# No sheet counts at a larger strain than the paper's carbon does.
@equation("x_d", "MPa", "Stress across the web at the sheet's design strength", AIJ_SHEAR.cite())
def sheet_stress(p_cf: float, sigma_cf: float, E_cf: float) -> float:
    return p_cf * min(sigma_cf, 0.0096 * E_cf)


# At its design strength, and with the stirrups' flat strut, a closed wrap is overrated in most tests.
@equation("x_o", "MPa", "Stress that a closed wrap puts across the web", AIJ_SHEAR.assume())
def wrap_stress(p_cf: float, E_cf: float, sigma_cf: float) -> float:
    return p_cf * min(0.004 * E_cf, sigma_cf)


@equation("p_e", "", "Steel ratio as stiff as the sheet", AIJ_BOND.assume())
def sheet_as_steel(p_cf: float, E_cf: float) -> float:
    return p_cf * E_cf / 200000


@equation("eps_fu", "", "Design strain of the sheet, after exposure", ACI_UNCONFIRMED)
def exposed_strain(sigma_cf: float, E_cf: float) -> float:
    return 0.95 * sigma_cf / E_cf


@equation("eps_fe", "", "Strain that a closed wrap reaches", ACI)
def wrap_strain(eps_fu: float) -> float:
    return min(0.004, 0.75 * eps_fu)


@equation("d_f", "mm", "Depth from the sheet's top edge to the tension bars", ACI)
def sheet_depth(d: float, t_s: float) -> float:
    return d - t_s


@equation("L_e", "mm", "Bond length of the sheet", ACI)
def bond_length(n_cf: float, t_cf: float, E_cf: float) -> float:
    return 23300 / (n_cf * t_cf * E_cf) ** 0.58


@equation("eps_fe", "", "Strain at which a U of sheet peels", ACI)
def peeling_strain(f_c: float, d_f: float, L_e: float, eps_fu: float) -> float:
    return min((f_c / 27) ** (2 / 3) * max(1 - L_e / d_f, 0) * L_e / 11900, 0.004, 0.75 * eps_fu)


# The limit to the shear span is not in the source. A crack cannot cross more sheet than the span holds.
@equation("V_f", "N", "Share of the sheet", ACI)
def sheet_share(n_cf: float, t_cf: float, E_cf: float, eps_fe: float, d_f: float, a: float) -> float:
    return 2 * n_cf * t_cf * E_cf * eps_fe * min(d_f, a)


@equation(
    "V_od", "N", "Design share of the sheet, within the limit on stirrups and sheet together", ACI_UNCONFIRMED
)
def design_share(psi: float, V_f: float, f_c: float, b_w: float, d: float, V_s: float) -> float:
    return 0.75 * psi * min(V_f, max(0.66 * sqrt(f_c) * b_w * d - V_s, 0))


class Sheet(NamedTuple):
    plies: int
    ply: float
    anchorage: str
    modulus: float
    strength: float

    @classmethod
    def on(cls, beam: Beam, plies: int, ply: float, anchorage: str) -> "Sheet":
        modulus, strength = beam.cfrp_modulus_mpa or SHEET_MODULUS, beam.cfrp_strength_mpa or SHEET_STRENGTH
        return cls(plies, ply, anchorage, modulus, strength)

    @property
    def closed(self) -> bool:
        return self.anchorage == "closed"


class Strengthened(NamedTuple):
    checks: list[Check]  # those that sheet changes
    design_strength: float | None


def strengthen(analysis: BeamAnalysis, sheet: Sheet, record: Record) -> Strengthened:
    record.value("n_cf", sheet.plies, "", "Plies", HAGIO.assume())
    record.value("t_cf", sheet.ply, "mm", "Thickness of a ply", HAGIO.assume())
    if analysis.beam.fields.cfrp_strength_mpa is None:
        record.value(
            "sigma_cf", sheet.strength, "MPa", "Design strength of carbon sheet", HAGIO.cite("section 3.2")
        )
    if analysis.beam.fields.cfrp_modulus_mpa is None:
        record.value("E_cf", sheet.modulus, "MPa", "Modulus of carbon sheet", HAGIO.cite("section 3.2"))
    record.restate("f_c", analysis.beam.fc, "MPa", "Concrete strength")

    checks, V_ud, demand = [], None, analysis.beam.fields.shear_demand_kn
    if analysis.seismic:
        # The shear methods may have given these symbols other values.
        record.restate("d", analysis.beam.effective_depth, "mm", "Effective depth")
        record.restate("p_w", analysis.seismic.truss.p_w, "", "Stirrup ratio")
        checks += seismic.checks(_in_seismic_check(analysis.seismic, sheet, record), record)
    if analysis.shear and analysis.shear.slender and analysis.beam.all_steel:
        V_ud = analysis.shear.raised_by(_against_demand(analysis.shear, sheet, record), record)
        checks += [] if demand is None else [shear.against(demand * 1e3, V_ud, record)]
    return Strengthened(checks, V_ud)


def _in_seismic_check(beam: SeismicBeam, sheet: Sheet, record: Record) -> SeismicBeam:
    p_cf = record(sheet_ratio, sheet.plies, sheet.ply, beam.truss.beam.width)
    x_o = record(wrap_stress, p_cf, sheet.modulus, sheet.strength)
    x_d = None if sheet.closed else record(sheet_stress, p_cf, sheet.strength, sheet.modulus)
    p_e = record(sheet_as_steel, p_cf, sheet.modulus)
    return replace(beam, outer=OuterStirrups(x_o, p_e, x_d))


def _against_demand(methods: ShearCheck, sheet: Sheet, record: Record) -> float:
    """The sheet's design share."""
    assert methods.slender
    beam, (n_cf, t_cf, _, E_cf, sigma_cf) = methods.span.beam, sheet
    if beam.face == "top" and not sheet.closed:
        title = "Share of the sheet: a U that is open at the face in tension counts for nothing"
        return record.value("V_od", 0.0, "N", title, ACI_SHEET.assume())
    d = record.restate("d", beam.effective_depth, "mm", "Effective depth")
    eps_fu = record(exposed_strain, sigma_cf, E_cf)
    if sheet.closed:
        d_f = record.value("d_f", d, "mm", "Depth from the sheet's top edge to the tension bars", ACI)
        eps_fe = record(wrap_strain, eps_fu)
    else:
        record.assume(
            "Against the shear demand, anchored sheet counts only as a bonded U, as no tests of anchors "
            "were found."
        )
        if beam.fields.slab_thickness_mm is None:
            record.warn(say.SHEET_TO_THE_TOP())
        t_s = record.restate("t_s", beam.fields.slab_thickness_mm or 0.0, "mm", "Slab: none is given")
        d_f = record(sheet_depth, d, t_s)
        eps_fe = record(peeling_strain, beam.fc, d_f, record(bond_length, n_cf, t_cf, E_cf), eps_fu)
    V_f = record(sheet_share, n_cf, t_cf, E_cf, eps_fe, d_f, methods.span.length)
    psi = record.value("psi", 0.95 if sheet.closed else 0.85, "", "Factor on the sheet", ACI_UNCONFIRMED)
    V_s = record.restate("V_s", methods.slender.stirrups, "N", "Share of the hoops or stirrups")
    return record(design_share, psi, V_f, beam.fc, beam.width, d, V_s)
