"""One shear method laid over a pier's envelope, with any outer hoops and any cut-off."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mechanics.equations import QUIET, Record, equation
from mechanics.messages.words import word
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.failure import Failure, classify, shear_margin
from mechanics.piers.pushover.envelope import ductility
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.piers import CUTOFF, JSCE
from mechanics.sections.moment_curvature import SOLVED
from mechanics.shear import eurocode_8_3, jra, jsce, kowalsky_priestley, sezen_moehle
from mechanics.shear.span import ShearSpan, Strength

METHODS: dict[str, Callable[[ShearSpan, Record], Strength]] = {
    "jsce": jsce.strength,
    "kowalsky_priestley": kowalsky_priestley.strength,
    "sezen_moehle": sezen_moehle.strength,
    "eurocode_8_3": eurocode_8_3.strength,
    "jra": jra.strength,
}


@equation("V_uk", "N", "The same, up to crushing of the web", JSCE.assume())
def up_to_crushing(V_uk: float, V_wc: float) -> float:
    return min(V_uk, V_wc)


@equation("V_uk", "N", "The same, up to what the cut-off allows", CUTOFF.assume())
def up_to_cutoff(V_uk: float, V_cut: float) -> float:
    return min(V_uk, V_cut)


@equation("V_uk", "N", "The same, with the outer hoops", JSCE.assume())
def with_outer_hoops(V_uk: float, V_f: float, V_max: float) -> float:
    return max(min(V_uk + V_f, V_max), V_uk)


@dataclass(frozen=True)
class ShearCheck:
    strength: Strength
    at: Callable[[float, Record], float]  # the strength that counts, at a ductility
    failure: Failure
    limit: str
    at_cutoff: float | None  # the shear strength there

    def write_down(self, record: Record, prefix: str = "") -> None:
        """Record the points that decide the result in full, once each. The point of failure comes last."""
        failure, envelope = self.failure, self.failure.envelope
        headings = {failure.closest: "least shear margin"}
        headings[envelope.ultimate] = (
            f"flexural ultimate point, where {word('limit', envelope.ultimate_limit)}"
        )
        if failure.mode != "flexure":
            headings[failure.point] = "crossing, where the force meets the strength"
        for point in sorted(headings, key=lambda point: (point == failure.point, point)):
            record.begin(f"{prefix}At the {headings[point]}")
            V_uk = self.at(envelope.write_down(point, record), record)
            if point == failure.closest:
                record(shear_margin, V_uk, point.force)

    def write_down_margin(self, record: Record) -> None:
        point, envelope = self.failure.closest, self.failure.envelope
        record.value("delta", point.displacement, "mm", "Displacement at this method's least margin", SOLVED)
        record.value("V", point.force, "N", "Lateral force there", SOLVED)
        record(
            shear_margin,
            self.at(record(ductility, point.displacement, envelope.yield_displacement), record),
            point.force,
        )


def strength_of(span: ShearSpan, method: str, record: Record) -> Strength:
    if (
        span.stirrups
        and method != "jsce"
        and jsce.misses(span.stirrups.spacing, span.section.web.effective_depth, record)
    ):
        span = replace(span, stirrups=None)
    return METHODS[method](span, record)


def check(pushover: Pushover, method: str, cutoff: Cutoff | None, record: Record) -> ShearCheck:
    span, envelope = pushover.span, pushover.envelope
    strength = strength_of(span, method, record)
    V_wc = jsce.crushing_force(
        jsce.crushing_stress(span.fc), span.section.web.width, span.section.web.effective_depth
    )
    crushes = strength.initial > V_wc  # the published methods other than jsce have no such limit
    if crushes:
        record.value("V_wc", V_wc, "N", "Force that crushes the web", JSCE.cite())
    outer = None
    if outer_hoops := pushover.column.outer_hoops:
        V_f = outer_hoops.share(span, strength, record)
        outer = (
            V_f,
            record.value("V_max", min(V_wc, strength.cap), "N", "Force that crushes the web", JSCE.cite()),
        )

    at_cutoff = V_cut = None
    if cutoff:
        unaided = min(strength_of(cutoff.span, method, QUIET).initial, V_wc)
        at_cutoff = V_cut = with_outer_hoops(unaided, *outer) if outer else unaided
        what = "Shear strength at the cut-off, as at the end of this sheet" + (
            ", with the outer hoops" if outer else ""
        )
        if cutoff.governs and min(cutoff.yield_force, cutoff.base_force) < V_cut:
            V_cut, what = (
                min(cutoff.yield_force, cutoff.base_force),
                "The cut-off governs: the force at first yield",
            )
        record.value("V_cut", V_cut, "N", what, CUTOFF.assume())

    def at(mu: float, record: Record) -> float:
        V_uk = strength.degraded(mu, record)
        V_uk = record(up_to_crushing, V_uk, V_wc) if crushes else V_uk
        V_uk = record(with_outer_hoops, V_uk, *outer) if outer else V_uk
        return V_uk if V_cut is None else record(up_to_cutoff, V_uk, V_cut)

    failure = classify(envelope, at)
    if method == "jra":
        failure = _by_peak_force(failure, at(0, QUIET), at(1, QUIET))
    reached = at(envelope.ductility(failure.point), QUIET)
    if failure.mode == "flexure":
        limit = envelope.ultimate_limit
    elif reached == V_cut:
        limit = "cutoff_shear" if V_cut == at_cutoff else "bar_cutoff"
        failure = failure if V_cut == at_cutoff else replace(failure, mode="flexure_shear")
    else:
        limit = "strut_crushing" if reached >= min(V_wc, strength.cap) else "diagonal_tension"
    return ShearCheck(strength, at, failure, limit, at_cutoff)


def _by_peak_force(failure: Failure, before: float, after: float) -> Failure:
    """The JRA rule sets the peak force against both strengths, at whatever displacement it comes."""
    envelope, peak = failure.envelope, failure.envelope.peak
    if failure.mode == "flexure" and peak.force > after:
        failure = replace(failure, mode="flexure_shear", point=peak, margin=after / peak.force)
    if peak.force <= before:
        return failure
    unyielded = [point for point in envelope.points if envelope.ductility(point) <= 1 + 1e-6]
    return replace(failure, mode="shear", point=min(failure.point, unyielded[-1]))
