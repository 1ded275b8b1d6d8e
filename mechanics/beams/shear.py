"""A beam's shear strength by every method that covers it, and the check of its demand."""

from dataclasses import dataclass, replace

from mechanics.beams import bending
from mechanics.equations import QUIET, Record, equation
from mechanics.errors import CannotAnalyse, NotApplicable
from mechanics.members.beam_values import BeamValues
from mechanics.messages import Message
from mechanics.registry.method import STATICS
from mechanics.shear import design_values, frp_codes, sato_ueda, steel_beam, zhao_maruyama
from mechanics.shear.beam_span import Capacity, Moments, span_of

METHODS = {
    "jsce": steel_beam.by_jsce,
    "tamura": steel_beam.by_tamura,
    "niwa": zhao_maruyama.by_niwa,
    "zhao_maruyama": zhao_maruyama.by_zhao_maruyama,
    "sato_ueda": sato_ueda.by_sato_ueda,
    "kato_sato": sato_ueda.by_kato_sato,
    "jsce_frp": frp_codes.by_jsce_frp,
    "jsce_frp_kato": frp_codes.by_jsce_frp_kato,
    "aci_440_1r": frp_codes.by_aci_440_1r,
}
WITH_AXIAL_TERM = ("jsce", "tamura", "jsce_frp")
CURVE_POINTS = 12


@equation("r_V", "", "Design strength over demand", STATICS)
def demand_ratio(V_ud: float, V_d: float) -> float:
    return V_ud / V_d


@dataclass(frozen=True)
class ShearCheck:
    deciding_method: str
    capacities: dict[str, Capacity]
    design: dict[str, float]
    not_checked: dict[str, Message]
    moments: Moments | None


def check(beam: BeamValues, a: float, record: Record) -> ShearCheck:
    record.begin("Ratios and axial load")
    span = span_of(beam, a, bending.moments(beam, record), record)
    capacities, design, not_checked = {}, {}, {}
    for name, method in METHODS.items():
        record.begin(f"Shear strength ({name})")
        try:
            capacities[name] = method(span, record)
        except NotApplicable as error:
            not_checked[name] = error.reason
    if aci := capacities.get("aci_440_1r"):
        design["aci_440_1r"] = record(design_values.by_aci, aci.total)

    all_steel = beam.steel_bars and (not beam.stirrups or beam.stirrups.steel)
    deciding, weak = "jsce" if all_steel else "jsce_frp", None
    for name in ("jsce_frp_kato", deciding):
        if name in capacities:
            record.begin(f"Design shear strength ({name})")
            weak = weak or design_values.weakened(span, record)
            design[name] = design_values.by_jsce(METHODS[name], weak, not all_steel, record)
    if deciding in design and beam.fields.shear_demand_kn:
        record(demand_ratio, design[deciding], beam.fields.shear_demand_kn * 1000)
    return ShearCheck(
        deciding, capacities, design, not_checked, span.moments if isinstance(span.moments, Moments) else None
    )


def under_other_tensions(beam: BeamValues, a: float) -> list[tuple[float, ShearCheck]]:
    """From no tension to half as much again as the beam's, or as far as its bars carry it."""
    checks = []
    for i in range(CURVE_POINTS + 1):
        load = beam.axial_load * 1.5 * i / CURVE_POINTS
        try:
            bending.check_axial_load(loaded := replace(beam, axial_load=load))
            checks.append((-load, check(loaded, a, QUIET)))
        except CannotAnalyse:
            break
    return checks
