"""The shear strength of one length of a pier by one method, with all that adds to it or takes from it."""

from dataclasses import dataclass, replace

from mechanics.equations import QUIET, Record, equation
from mechanics.materials.corrosion import BRITTLE_FROM
from mechanics.piers.column import Column
from mechanics.registry.piers import HOOP_CLOSURE, JOINT, JSCE
from mechanics.shear import jsce
from mechanics.shear.pier_methods import METHODS
from mechanics.shear.span import ShearSpan, Strength


@equation("k_o", "", "Share of the lapped or brittle hoops that still holds", HOOP_CLOSURE.cite())
def still_closed(mu: float) -> float:
    return 1 if mu <= 1 else 1 - (mu - 1) / 2 if mu <= 2 else max(1 - mu / 4, 0)


@equation("V_uk", "N", "The same, as those hoops give way", HOOP_CLOSURE.cite())
def as_hoops_open(k_o: float, V_uk: float, V_uo: float) -> float:
    return k_o * V_uk + (1 - k_o) * V_uo


@equation("V_uk", "N", "The same, up to crushing of the web", JSCE.assume())
def up_to_crushing(V_uk: float, V_wc: float) -> float:
    return min(V_uk, V_wc)


@equation("V_uk", "N", "The same, with the other shear reinforcement", JSCE.assume())
def with_other_hoops(V_uk: float, V_f: float, V_max: float) -> float:
    return max(min(V_uk + V_f, V_max), V_uk)


@equation("V_uk", "N", "The same, with the joint between old and new concrete", JOINT.cite())
def across_joint(k_jv: float, V_uk: float) -> float:
    return k_jv * V_uk


@dataclass(frozen=True)
class Zone:
    strength: Strength  # as the method gives it
    crushing: float
    without_hoops: Strength | None  # where they are lapped or brittle
    other_share: float | None
    joint_factor: float | None

    @property
    def ceiling(self) -> float:
        """What no reinforcement raises."""
        return min(self.crushing, self.strength.cap)

    def at(self, mu: float, record: Record) -> float:
        V_uk = self.strength.degraded(mu, record)
        if self.without_hoops:
            V_uo = self.without_hoops.degraded(mu, record.unwritten)
            record.value("V_uo", V_uo, "N", "Shear strength without hoops", HOOP_CLOSURE.cite())
            V_uk = record(as_hoops_open, record(still_closed, mu), V_uk, V_uo)
        if self.strength.initial > self.crushing:  # the published methods other than jsce have no such limit
            V_uk = record(up_to_crushing, V_uk, self.crushing)
        if self.other_share is not None:
            V_uk = record(with_other_hoops, V_uk, self.other_share, self.ceiling)
        return V_uk if self.joint_factor is None else record(across_joint, self.joint_factor, V_uk)

    def crushes_at(self, force: float) -> bool:
        return force >= self.ceiling * (self.joint_factor or 1)


def zone(column: Column, span: ShearSpan, method: str, record: Record) -> Zone:
    web = span.section.web
    if span.stirrups:
        record.restate("s", span.stirrups.spacing, "mm", "Hoop spacing")
        is_left_to_us = not METHODS[method].minds_sparse_hoops
        if is_left_to_us and jsce.misses(span.stirrups.spacing, web.effective_depth, record):
            span = replace(span, stirrups=None)
    strength = METHODS[method].strength(span, record)
    V_wc = jsce.crushing_force(jsce.crushing_stress(span.fc), web.width, web.effective_depth)
    if strength.initial > V_wc:
        record.value("V_wc", V_wc, "N", "Force that crushes the web", JSCE.cite())
    without_hoops = V_f = None
    if column.pier.defects.hoop_closure == "lapped" or column.pier.defects.hoop_loss >= BRITTLE_FROM:
        without_hoops = METHODS[method].strength(replace(span, stirrups=None), QUIET)
    if column.other_hoops:
        V_f = column.other_hoops.share(span, strength, record)
        record.value("V_max", min(V_wc, strength.cap), "N", "Force that crushes the web", JSCE.cite())
    return Zone(strength, V_wc, without_hoops, V_f, column.joint.shear if column.joint else None)
