"""A beam's checks, and the one verdict that they add up to."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.beams import bending, seismic, shear
from mechanics.beams.seismic import SeismicBeam
from mechanics.beams.shear import ShearCheck
from mechanics.check import Check, Verdict, weakest
from mechanics.equations import Record
from mechanics.errors import NotApplicable, lacking
from mechanics.members.beam import Beam
from mechanics.members.beam_values import BeamValues, resolve
from mechanics.messages import Message
from mechanics.messages import beams as say

WORST_FIRST = ("fail", "error", "pass")


class Finding(NamedTuple):
    """What one check that was asked for found. It is an `error` if it could not be made."""

    verdict: Verdict
    reasons: list[Message]
    ratio: float | None = None
    failure_mode: str | None = None


@dataclass(frozen=True)
class BeamAnalysis:
    beam: BeamValues
    seismic: SeismicBeam | None
    seismic_checks: list[Check]
    shear: ShearCheck | None
    not_checked: dict[str, Message]
    overall: Finding
    other_faults: list[Message]  # what keeps it from passing, apart from its seismic strengths

    @property
    def verdict(self) -> Verdict:
        return self.overall.verdict


def analyse(given: Beam, record: Record, shear_record: Record) -> BeamAnalysis:
    """The shear methods have a record of their own, which comes last: they change what f_c stands for."""
    beam = resolve(given)
    bending.check_axial_load(beam)
    prepared, checks, findings, not_checked = None, [], [], {}
    if given.clear_span_mm:
        try:
            record.begin("Shear at flexural yield, and the arch")
            prepared = seismic.prepare(beam, record)
        except NotApplicable as error:
            not_checked["seismic"] = error.reason
            findings.append(Finding("error", [say.SEISMIC_UNCHECKED(), error.reason]))
        else:
            record.begin("Strengths as built")
            checks = seismic.checks(prepared, record)
            findings.append(_flexure_first(given, checks, record))
            if isinstance(prepared.splitting, NotApplicable):
                not_checked["bond"] = prepared.splitting.reason
                findings.append(Finding("error", [say.BOND_UNCHECKED(), prepared.splitting.reason]))
    faults = [finding for finding in findings if finding.verdict == "error"]

    methods = shear.check(beam, given.shear_span_mm, shear_record) if given.shear_span_mm else None
    if methods:
        not_checked |= methods.not_checked
    if given.shear_demand_kn is not None:
        demand = _against_demand(given, given.shear_demand_kn, methods, shear_record)
        findings.append(demand)
        faults += [demand] if demand.verdict != "pass" else []
    if not findings and not (methods and methods.capacities):
        findings.append(_nothing_checked(methods))
    other_faults = [reason for fault in faults for reason in fault.reasons]
    return BeamAnalysis(beam, prepared, checks, methods, not_checked, _overall(findings), other_faults)


def _flexure_first(given: Beam, checks: list[Check], record: Record) -> Finding:
    record.assume(
        "The seismic check asks only that both ends yield before anything brittle happens. It uses no "
        "earthquake demand and no safety factors."
    )
    if not given.hinge_rotation:
        record.assume(
            "The hinges do not rotate beyond yield. Rotation lowers the strengths: give hinge_rotation "
            "to allow for it."
        )
    if given.slab_bar_area_mm2 is None:
        record.warn(say.NO_SLAB_BARS())
    check = weakest(checks)
    forces = {"strength_kn": check.provided / 1e3, "yield_kn": check.required / 1e3}
    if check.holds:
        return Finding("pass", [say.YIELDS_FIRST(**forces)], check.ratio, "flexure")
    return Finding("fail", [say.FAILS_BEFORE_YIELD(mode=check.name, **forces)], check.ratio, check.name)


def _against_demand(given: Beam, demand: float, methods: ShearCheck | None, record: Record) -> Finding:
    if methods is None or methods.deciding_method not in methods.design:
        lacks = methods.not_checked[methods.deciding_method] if methods else lacking("shear_span_mm").reason
        return Finding("error", [say.DEMAND_UNCHECKED(), lacks])
    record.assume(
        "The shear demand is checked against a design strength. The estimates of the mean decide "
        "nothing, and bending is not checked against the demand."
    )
    strength = methods.design[methods.deciding_method] / 1e3
    M_n = methods.moments.nominal if methods.moments else (given.flexural_capacity_knm or math.inf) * 1e6
    if demand * 1e3 * (given.shear_span_mm or 0) > M_n:
        record.warn(say.BENDING_FIRST())
    figures = {"strength_kn": strength, "method": methods.deciding_method, "demand_kn": demand}
    if strength > 0 and strength >= demand:
        return Finding("pass", [say.MEETS_SHEAR_DEMAND(**figures)], strength / demand if demand else None)
    return Finding(
        "fail", [say.MISSES_SHEAR_DEMAND(**figures)], strength / demand if demand else 0.0, "shear"
    )


def _nothing_checked(methods: ShearCheck | None) -> Finding:
    reasons = [say.NOTHING_CHECKED()]
    for reason in methods.not_checked.values() if methods else [say.NEEDS_A_SPAN()]:
        if reason not in reasons:
            reasons.append(reason)
    return Finding("error", reasons)


def _overall(findings: list[Finding]) -> Finding:
    if not findings:
        return Finding("no_demand", [say.STRENGTHS_ONLY()])
    findings = sorted(findings, key=lambda finding: (WORST_FIRST.index(finding.verdict), finding.ratio or 0))
    verdict = findings[0].verdict
    shown = [finding for finding in findings if finding.verdict != "pass" or verdict == "pass"]
    return Finding(
        verdict=verdict,
        reasons=[reason for finding in shown for reason in finding.reasons],
        ratio=min((finding.ratio for finding in shown if finding.ratio is not None), default=None),
        failure_mode=next((finding.failure_mode for finding in shown if finding.failure_mode), None),
    )
