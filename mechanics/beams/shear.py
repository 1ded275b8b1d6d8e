"""A beam's shear strength by every method that covers it, and the check of its demand."""

from dataclasses import dataclass, replace

from mechanics.beams import bending
from mechanics.check import Check
from mechanics.equations import Record, equation, headings
from mechanics.errors import NotApplicable
from mechanics.members.beam_values import BeamValues
from mechanics.messages import Message
from mechanics.registry.method import STATICS
from mechanics.registry.piers import JSCE
from mechanics.shear import deep_beam, design_values, frp_codes, sato_ueda, steel_beam, zhao_maruyama
from mechanics.shear.beam_span import BeamSpan, Capacity, Moments, span_of

METHODS = {
    "jsce": steel_beam.by_jsce,
    "jsce_deep": deep_beam.by_jsce_deep,
    "niwa_deep": deep_beam.by_niwa_deep,
    "tamura": steel_beam.by_tamura,
    "niwa": zhao_maruyama.by_niwa,
    "zhao_maruyama": zhao_maruyama.by_zhao_maruyama,
    "sato_ueda": sato_ueda.by_sato_ueda,
    "kato_sato": sato_ueda.by_kato_sato,
    "jsce_frp": frp_codes.by_jsce_frp,
    "jsce_frp_kato": frp_codes.by_jsce_frp_kato,
    "aci_440_1r": frp_codes.by_aci_440_1r,
}


@equation("r_V", "", "Design strength over demand", STATICS)
def demand_ratio(V_ud: float, V_d: float) -> float:
    return V_ud / V_d


@equation("V_ud", "N", "Design shear strength with the outer reinforcement", JSCE.assume())
def with_outer(V_ud: float, V_od: float, V_wc: float) -> float:
    return min(V_ud + V_od, V_wc / 1.3)


@equation("V_ud", "N", "The same, taken no lower than as a deep beam", JSCE.assume())
def or_as_deep(V_ud: float, V_dd: float) -> float:
    return max(V_ud, V_dd)


@dataclass(frozen=True)
class ShearCheck:
    span: BeamSpan
    deciding_method: str
    capacities: dict[str, Capacity]
    design: dict[str, float]
    not_checked: dict[str, Message]
    slender: design_values.Design | None  # by jsce or jsce_frp

    @property
    def strength(self) -> float | None:
        return self.design.get(self.deciding_method)

    def raised_by(self, V_od: float, record: Record) -> float:
        """The design strength with this share from outer reinforcement, which adds nothing to an arch."""
        assert self.slender
        V_ud = record.restate("V_ud", self.slender.strength, "N", "Design shear strength as built")
        V_wc = record.restate("V_wc", self.slender.crushing, "N", "Force that crushes the web")
        V_ud = record(with_outer, V_ud, V_od, V_wc)
        if "jsce_deep" not in self.design:
            return V_ud
        V_dd = record.value("V_dd", self.design["jsce_deep"], "N", "Design strength as a deep beam", STATICS)
        return record(or_as_deep, V_ud, V_dd)


def against(V_d: float, V_ud: float, record: Record) -> Check:
    """A beam with no strength does not meet even a demand of nothing."""
    if V_d:
        record(demand_ratio, record.restate("V_ud", V_ud, "N", "Design shear strength"), V_d)
    return Check("shear_demand", max(V_d, 1), V_ud, "N")


def check(beam: BeamValues, a: float, record: Record) -> ShearCheck:
    record.begin(headings.RATIOS)
    record.restate("A_s", beam.bar_area, "mm²", "Tension bars that count")
    record.restate("d", beam.effective_depth, "mm", "Effective depth of those bars")
    span = span_of(beam, a, bending.moments(beam, record), record)
    capacities, design, not_checked = {}, {}, {}
    for name, method in METHODS.items():
        record.begin(headings.SHEAR_STRENGTH, method=name)
        try:
            capacities[name] = method(span, record)
        except NotApplicable as error:
            not_checked[name] = error.reason
    if aci := capacities.get("aci_440_1r"):
        design["aci_440_1r"] = record(design_values.by_aci, aci.total)

    deciding, weak, slender = "jsce" if beam.all_steel else "jsce_frp", None, None
    for name in ("jsce_frp_kato", deciding):
        if name in capacities:
            record.begin(headings.DESIGN_SHEAR_STRENGTH, method=name)
            weak = weak or _for_design(span, record)
            slender = design_values.by_jsce(METHODS[name], weak, not beam.all_steel, record)
            design[name] = slender.strength
    if weak and "jsce_deep" in capacities:
        record.begin(headings.DESIGN_SHEAR_STRENGTH, method="jsce_deep")
        design["jsce_deep"] = record(deep_beam.design_strength, deep_beam.by_jsce_deep(weak, record).total)
        deciding = max(deciding, "jsce_deep", key=design.__getitem__)
    return ShearCheck(span, deciding, capacities, design, not_checked, slender)


def _for_design(span: BeamSpan, record: Record) -> BeamSpan:
    if span.beam.axial_load > 0 and isinstance(span.moments, Moments):
        span = replace(span, moments=bending.least_credit(span.beam, span.moments, record))
    return design_values.weakened(span, record)
