"""A pier's calculation from start to finish, in the order in which its sheet shows it."""

import math
from dataclasses import dataclass

from mechanics.equations import Record, equation
from mechanics.materials import concrete
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues
from mechanics.piers import deformation
from mechanics.piers.envelope import LIMITS, Envelope, p_delta_loss, push
from mechanics.piers.failure import Failure, classify, shear_margin
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TRUSS
from mechanics.sections import circle, moment_curvature, rectangle
from mechanics.sections.section import Section
from mechanics.shear import degradation, jsce, truss
from mechanics.shear.span import ShearSpan, Stirrups

SHAPES = {"rectangular": rectangle.build, "circular": circle.build}


@equation("a", "mm", "Shear span of a cantilever", TRUSS.cite("appendix"))
def cantilever_span(H: float) -> float:
    return H


# The appendix prints M = alpha V L with alpha = 2. Statics makes alpha a divisor.
@equation("a", "mm", "Shear span of a pier fixed at both ends", TRUSS.cite("appendix"))
def fixed_span(H: float) -> float:
    return H / 2


@dataclass(frozen=True)
class Analysis:
    pier: PierValues
    section: Section
    envelope: Envelope
    strength: jsce.Strength
    failure: Failure
    p_delta_loss: float
    classical: truss.Truss
    variants: list[tuple[truss.Variant, Failure]]


def analyse(given: Pier, pier: PierValues, record: Record) -> Analysis:
    record.begin("Section")
    a = given.shear_span_mm or record(
        fixed_span if given.fixity == "fixed_fixed" else cantilever_span, pier.height
    )
    if not pier.hoops:
        for symbol, unit, name in (
            ("d_h", "mm", "Hoop diameter"),
            ("f_yt", "MPa", "Hoop strength"),
            ("rho_s", "", "Volume ratio of the hoops"),
            ("k_e", "", "Effectiveness of the confinement"),
        ):
            record.value(symbol, 0.0, unit, f"{name}: there are no hoops", STATICS)
    section = SHAPES[pier.shape](pier, record)

    record.begin("Concrete")
    held, f_yt = section.confinement, pier.hoops.fyt if pier.hoops else 0.0
    material = concrete.confine(pier.fc, held.effectiveness, held.volume_ratio, f_yt, record)

    record.begin("Moment-curvature")
    model = moment_curvature.model_of(
        cover=section.outline.patches() + section.core.patches(sign=-1),
        core=section.core.patches(),
        bars=[(bar.y, math.pi * bar.diameter**2 / 4) for bar in section.bars],
        concrete=material,
        strengths=(pier.fy, pier.fu),
        axial_load=pier.axial_load,
    )
    curve = moment_curvature.analyse(model, record)

    record.begin("Plastic hinge, shear stiffness and bar buckling")
    member = deformation.of(pier, a, section, curve, record)
    envelope = push(pier, section, member, degradation.CORNERS + truss.CORNERS, record)

    record.begin("Shear strength (jsce)")
    span = ShearSpan(
        length=a,
        web=section.web,
        stirrups=Stirrups(held.area_along_load, pier.hoops.spacing, f_yt) if pier.hoops else None,
        fc=pier.fc,
        depth=pier.depth,
        gross_area=section.gross_area,
        inertia=section.inertia,
        axial_load=pier.axial_load,
        nominal_moment=curve.nominal.moment,
    )
    strength = jsce.strength(span, record)
    failure = classify(envelope, strength.at)
    V_P = _write_down(failure, strength, pier, record)

    record.begin("Classical truss")
    classical = truss.solve(span, pier.fy, record)
    record.begin("Truss with its strut rotated")
    variants = [(v, classify(envelope, v.at)) for v in truss.variants(classical, strength.concrete, record)]
    return Analysis(pier, section, envelope, strength, failure, V_P, classical, variants)


def _write_down(failure: Failure, strength: jsce.Strength, pier: PierValues, record: Record) -> float:
    """Record the points that decide the result, once each, and return the P-delta loss at failure."""
    envelope = failure.envelope
    headings = {failure.closest: "Least shear margin"}
    headings[envelope.ultimate] = f"Flexural ultimate point: {LIMITS[envelope.ultimate_limit]}"
    if failure.mode != "flexure":
        headings[failure.point] = "Crossing: the force meets the shear strength"
    for point, heading in sorted(headings.items()):
        record.begin(heading)
        V_uk = strength.at(envelope.write_down(point, record), record)
        if point == failure.closest:
            record(shear_margin, V_uk, point.force)
        if point == failure.point:
            failure.capacity(record)
            V_P = record(p_delta_loss, pier.axial_load, point.displacement, pier.height)
    return V_P
