"""A beam's checks, and the one verdict that they add up to."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mechanics.beams import bending, corrosion, seismic, shear
from mechanics.beams.seismic import SeismicBeam
from mechanics.beams.shear import ShearCheck
from mechanics.check import Check, Verdict, weakest
from mechanics.equations import Record, headings
from mechanics.errors import NotApplicable, lacking
from mechanics.members.beam import Beam
from mechanics.members.beam_values import BeamValues, resolve
from mechanics.messages import Message
from mechanics.messages import beams as say

WORST_FIRST = ("fail", "error", "pass")
OF_WEB = (*seismic.STRENGTHS, "web_ratio", "shear_demand")  # the checks that its reinforcement can change


class Finding(NamedTuple):
    """What one check that was asked for found. It is an `error` if it could not be made."""

    verdict: Verdict
    reasons: list[Message]
    check: Check | None = None
    failure_mode: str | None = None


@dataclass
class BeamAnalysis:
    beam: BeamValues  # as corrosion leaves it
    seismic: SeismicBeam | None = None
    shear: ShearCheck | None = None
    checks: list[Check] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    not_checked: dict[str, Message] = field(default_factory=dict)

    def named(self, name: str) -> Check | None:
        return next((check for check in self.checks if check.name == name), None)

    @property
    def faults_beyond_web(self) -> list[Finding]:
        """What would keep it from passing however strong its web were made, worst first."""
        faults = (finding for finding in self._deciding if finding.verdict != "pass")
        return [fault for fault in faults if not (fault.check and fault.check.name in OF_WEB)]

    @property
    def verdict(self) -> Verdict:
        verdicts: list[Verdict] = [finding.verdict for finding in self.findings]
        return min(verdicts, key=WORST_FIRST.index, default="no_demand")

    @property
    def _deciding(self) -> list[Finding]:
        """Worst first. Those that pass are left out unless all do."""
        shown = [one for one in self.findings if one.verdict != "pass" or self.verdict == "pass"]
        return sorted(
            shown, key=lambda one: (WORST_FIRST.index(one.verdict), one.check.ratio if one.check else 0)
        )

    @property
    def reasons(self) -> list[Message]:
        return [reason for one in self._deciding for reason in one.reasons] or [say.STRENGTHS_ONLY()]

    @property
    def ratio(self) -> float | None:
        """A demand of nothing that is met has none."""
        checks = [one.check for one in self._deciding if one.check]
        if self.beam.fields.shear_demand_kn == 0:
            checks = [c for c in checks if not (c.holds and c.name in ("shear_demand", "bending"))]
        return min((check.ratio for check in checks), default=None)

    @property
    def failure_mode(self) -> str | None:
        return next((one.failure_mode for one in self._deciding if one.failure_mode), None)


def analyse(given: Beam, record: Record) -> BeamAnalysis:
    """The shear methods come last, as they change what f_c, A_s and d stand for."""
    sound = resolve(given)
    record.take_as_given(_symbols(sound))
    analysis = BeamAnalysis(corrosion.corroded(sound, record))
    bending.check_axial_load(analysis.beam)
    if given.clear_span_mm:
        _seismic(analysis, record)
    if given.shear_span_mm:
        faced = analysis.beam.facing(given.tension_face or "bottom")
        analysis.shear = shear.check(faced, given.shear_span_mm, record)
        analysis.not_checked |= analysis.shear.not_checked
    if given.shear_demand_kn is not None:
        _shear_demand(analysis, given.shear_demand_kn * 1e3, record)
    if analysis.checks and analysis.beam.axial_load < 0 and analysis.beam.steel_bars:
        _axial_tension(analysis, record)
    if not analysis.findings and not (analysis.shear and analysis.shear.capacities):
        analysis.findings.append(_nothing_checked(analysis.shear))
    return analysis


def _symbols(beam: BeamValues) -> dict[str, float]:
    """The inputs that a step may give another value."""
    specs, fields = Beam.specs(), beam.fields.given()
    restated = ("A_s", "d", "f_c", "n_b", "d_b", "c_s", "n_x", "t_s")
    return {specs[name].symbol: value for name, value in fields.items() if specs[name].symbol in restated}


def _seismic(analysis: BeamAnalysis, record: Record) -> None:
    record.begin(headings.SHEAR_AT_YIELD)
    try:
        prepared = analysis.seismic = seismic.prepare(analysis.beam, record)
    except NotApplicable as error:
        analysis.not_checked["seismic"] = error.reason
        analysis.findings.append(Finding("error", [say.SEISMIC_UNCHECKED(), error.reason]))
        return
    record.assume(
        "The seismic check asks only that both ends yield before anything brittle happens. It uses no "
        "earthquake demand and no safety factors."
    )
    if t_s := analysis.beam.fields.slab_thickness_mm:
        record.assume(f"The slab of {t_s:g} mm protects the bond of the top bars, which is not checked.")
    record.begin(headings.STRENGTHS_AS_BUILT)
    checks = seismic.checks(prepared, record)
    analysis.checks += checks
    analysis.findings.append(
        _flexure_first(weakest([one for one in checks if one.name in seismic.STRENGTHS]))
    )
    for check in (*checks, *corrosion.hinge_checks(analysis.beam)):
        if check.name == "web_ratio":
            analysis.findings.append(
                Finding("fail", [say.NO_STIRRUPS(percent=check.provided)], check, "shear")
            )
        elif check.name == "bar_loss" and not check.holds:
            analysis.checks.append(check)
            analysis.findings.append(
                Finding("fail", [say.BARS_BREAK(percent=check.required)], check, "flexure")
            )

    truss = prepared.truss
    if truss.Q_0:
        record.begin(headings.BENDING)
        check = bending.against_gravity(
            analysis.beam, truss.Q_0, truss.L, analysis.beam.fields.fy_mpa or 0, record
        )
        _add_bending(analysis, check)


def _flexure_first(check: Check) -> Finding:
    forces = {"strength_kn": check.provided / 1e3, "yield_kn": check.required / 1e3}
    if check.holds:
        return Finding("pass", [say.YIELDS_FIRST(**forces)], check, "flexure")
    return Finding("fail", [say.FAILS_BEFORE_YIELD(mode=check.name, **forces)], check, check.name)


def _shear_demand(analysis: BeamAnalysis, V_d: float, record: Record) -> None:
    methods = analysis.shear
    if methods is None or methods.strength is None:
        lacks = methods.not_checked[methods.deciding_method] if methods else lacking("shear_span_mm").reason
        analysis.findings.append(Finding("error", [say.DEMAND_UNCHECKED(), lacks]))
        return
    record.assume(
        "The shear demand is checked against a design strength. The estimates of the mean decide nothing."
    )
    record.begin(headings.SHEAR_DEMAND)
    check = shear.against(V_d, methods.strength, record)
    analysis.checks.append(check)
    figures = {"strength_kn": check.provided / 1e3, "method": methods.deciding_method, "demand_kn": V_d / 1e3}
    if check.holds:
        analysis.findings.append(Finding("pass", [say.MEETS_SHEAR_DEMAND(**figures)], check))
    else:
        analysis.findings.append(Finding("fail", [say.MISSES_SHEAR_DEMAND(**figures)], check, "shear"))

    beam = methods.span.beam
    if bending.is_a_column(beam):
        analysis.findings.append(Finding("error", [say.ASSESS_AS_PIER()]))
    try:
        check = bending.against_demand(beam, V_d, methods.span.length, record)
    except NotApplicable as error:
        analysis.not_checked["bending"] = error.reason
        record.warn(say.FRP_BENDING_UNCHECKED())
        return
    if check.holds or beam.fields.fy_mpa or beam.fields.flexural_capacity_knm:
        _add_bending(analysis, check)
    else:
        analysis.not_checked["bending"] = lacking("fy_mpa").reason
        analysis.findings.append(Finding("error", [say.BENDING_UNCHECKED(), lacking("fy_mpa").reason]))


def _axial_tension(analysis: BeamAnalysis, record: Record) -> None:
    fields = analysis.beam.fields
    record.begin(headings.BARS_IN_TENSION)
    check = bending.against_tension(analysis.beam, record)
    if fields.top_bar_area_mm2 is None:
        record.warn(say.TOP_BARS_UNKNOWN())
    if not (check.holds or fields.fy_mpa):
        analysis.findings.append(Finding("error", [say.TENSION_UNCHECKED(), lacking("fy_mpa").reason]))
        return
    analysis.checks.append(check)
    forces = {"capacity_kn": check.provided / 1e3, "tension_kn": check.required / 1e3}
    if check.holds:
        analysis.findings.append(Finding("pass", [say.FACE_HOLDS(**forces)], check))
    else:
        analysis.findings.append(Finding("fail", [say.FACE_YIELDS(**forces)], check, "flexure"))


def _add_bending(analysis: BeamAnalysis, check: Check) -> None:
    moments = {"capacity_knm": check.provided / 1e6, "moment_knm": check.required / 1e6}
    holds, fails = (
        (say.CARRIES_GRAVITY, say.FAILS_UNDER_GRAVITY)
        if check.name == "gravity"
        else (say.HOLDS_IN_BENDING, say.FAILS_IN_BENDING)
    )
    analysis.checks.append(check)
    if check.holds:
        analysis.findings.append(Finding("pass", [holds(**moments)], check))
    else:
        analysis.findings.append(Finding("fail", [fails(**moments)], check, "flexure"))


def _nothing_checked(methods: ShearCheck | None) -> Finding:
    reasons = [say.NOTHING_CHECKED()]
    for reason in methods.not_checked.values() if methods else [say.NEEDS_A_SPAN()]:
        if reason not in reasons:
            reasons.append(reason)
    return Finding("error", reasons)
