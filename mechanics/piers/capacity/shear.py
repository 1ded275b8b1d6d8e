"""One shear method laid over a pier's envelope, at the base, above it and at any cut-off."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mechanics.equations import QUIET, Record, equation, headings
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.failure import Failure, classify, shear_margin
from mechanics.piers.capacity.shear_strength import Zone, zone
from mechanics.piers.pushover.envelope import ductility
from mechanics.piers.pushover.push import Pushover
from mechanics.registry.method import STATICS
from mechanics.registry.piers import CUTOFF, JSCE
from mechanics.sections.moment_curvature import SOLVED
from mechanics.shear.pier_methods import METHODS
from mechanics.shear.span import ShearSpan, Strength

HINGE_DEPTHS = 2  # from the base, within which the concrete's share degrades


@equation("V_uk", "N", "The same, up to what the cut-off allows", CUTOFF.assume())
def up_to_cutoff(V_uk: float, V_cut: float) -> float:
    return min(V_uk, V_cut)


@equation("V_uk", "N", "The same, up to the strength among the wider hoops", JSCE.assume())
def up_to_upper_hoops(V_uk: float, V_up: float) -> float:
    return min(V_uk, V_up)


@dataclass(frozen=True)
class ShearCheck:
    base: Zone
    in_web: Callable[[float], float]  # the least strength over the height, whether or not a cut-off yields
    at: Callable[[float, Record], float]  # the strength that counts, at a ductility
    failure: Failure
    limit: str
    at_cutoff: float | None  # the shear strength there

    @property
    def strength(self) -> Strength:
        return self.base.strength

    def write_down(self, record: Record) -> None:
        """Record the points that decide the result in full, once each. The point of failure comes last."""
        failure, envelope = self.failure, self.failure.envelope
        named = {failure.closest: headings.AT_LEAST_MARGIN}
        named[envelope.ultimate] = headings.AT_ULTIMATE
        if failure.mode != "flexure":
            named[failure.point] = headings.AT_CROSSING
        for point in sorted(named, key=lambda point: (point == failure.point, point)):
            values = {"limit": envelope.ultimate_limit} if named[point] is headings.AT_ULTIMATE else {}
            record.begin(named[point], **values)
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


def check(pushover: Pushover, method: str, cutoff: Cutoff | None, record: Record) -> ShearCheck:
    column, span, envelope, defects = pushover.column, pushover.span, pushover.envelope, pushover.pier.defects
    base, upper = zone(column, span, method, record), None
    if defects.upper_spacing:
        upper = zone(column, span.with_spacing(defects.upper_spacing), method, record.unwritten)
    upper_degrades = column.pier.fixed_top or defects.upper_height < HINGE_DEPTHS * column.pier.depth

    at_cutoff = zone(column, cutoff.span, method, QUIET).at(0, QUIET) if cutoff else None
    V_cut = _cutoff_strength(cutoff, at_cutoff, record) if cutoff and at_cutoff is not None else None

    def among_hoops(mu: float, record: Record) -> float:
        V_uk = base.at(mu, record)
        if upper:
            V_up = upper.at(mu if upper_degrades else 0, record.unwritten)
            record.value("V_up", V_up, "N", "Strength among the wider hoops, as further on", JSCE.assume())
            V_uk = record(up_to_upper_hoops, V_uk, V_up)
        return V_uk

    def at(mu: float, record: Record) -> float:
        V_uk = among_hoops(mu, record)
        return V_uk if V_cut is None else record(up_to_cutoff, V_uk, V_cut)

    def in_web(mu: float) -> float:
        V_uk = among_hoops(mu, QUIET)
        return V_uk if at_cutoff is None else up_to_cutoff(V_uk, at_cutoff)

    failure = classify(envelope, at)
    if METHODS[method].judges_by_peak_force:
        failure = _by_peak_force(failure, at(0, QUIET), at(1, QUIET))
    limit = envelope.ultimate_limit
    if failure.mode != "flexure":
        mu = envelope.ductility(failure.point)
        at_base, in_column = base.at(mu, QUIET), among_hoops(mu, QUIET)
        if V_cut is not None and V_cut <= in_column:
            yields_first = at_cutoff is None or V_cut < at_cutoff
            limit = "bar_cutoff" if yields_first else "cutoff_shear"
        elif in_column < at_base:
            limit = "upper_hoops"
        else:
            limit = "strut_crushing" if base.crushes_at(in_column) else "diagonal_tension"
    return ShearCheck(base, in_web, at, failure, limit, at_cutoff)


def _cutoff_strength(cutoff: Cutoff, in_shear: float, record: Record) -> float:
    at_first_yield = min(cutoff.yield_force, cutoff.base_force)
    if cutoff.governs and at_first_yield < in_shear:
        what = "The cut-off governs: the force at first yield"
        return record.value("V_cut", at_first_yield, "N", what, CUTOFF.assume())
    what = "Shear strength at the cut-off, as further on"
    return record.value("V_cut", in_shear, "N", what, CUTOFF.assume())


def write_down_other_zones(pushover: Pushover, cutoff: Cutoff | None, record: Record) -> None:
    """These steps come last, as they give the base's symbols other values."""
    column, method, spacing = (
        pushover.column,
        pushover.span.deciding_method,
        pushover.pier.defects.upper_spacing,
    )

    def write_down(span: ShearSpan) -> None:
        strength = zone(column, span, method, record)
        strength.at(record.value("mu", 0.0, "", "Ductility: the strength before cycling", STATICS), record)

    if spacing:
        record.begin(headings.UPPER_HOOPS, method=method)
        record.assume(
            "The wider hoops run to the top. Their concrete share degrades if they begin within two depths "
            "of the base, or if the top is fixed."
        )
        write_down(pushover.span.with_spacing(spacing))
    if cutoff:
        record.begin(headings.CUTOFF_SHEAR, method=method)
        cutoff.write_down_section(record)
        write_down(cutoff.span)


def _by_peak_force(failure: Failure, before: float, after: float) -> Failure:
    """The JRA rule sets the peak force against both strengths, at whatever displacement it comes."""
    envelope, peak = failure.envelope, failure.envelope.peak
    if failure.mode == "flexure" and peak.force > after:
        failure = replace(failure, mode="flexure_shear", point=peak, margin=after / peak.force)
    if peak.force <= before:
        return failure
    unyielded = [point for point in envelope.points if envelope.ductility(point) <= 1 + 1e-6]
    return replace(failure, mode="shear", point=min(failure.point, unyielded[-1]))
