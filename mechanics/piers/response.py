"""A pier's section and envelope: all that follows from flexure, before any shear method is laid over it."""

from dataclasses import dataclass

from mechanics.equations import Record, equation
from mechanics.materials import concrete
from mechanics.materials.concrete import Concrete
from mechanics.members.pier_values import PierValues
from mechanics.piers import deformation
from mechanics.piers.envelope import Envelope, push
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TRUSS
from mechanics.sections import circle, moment_curvature, oval, rectangle
from mechanics.sections.moment_curvature import MomentCurvature
from mechanics.sections.section import Section
from mechanics.shear import degradation, eurocode_8_3, jra, kowalsky_priestley, sezen_moehle, truss
from mechanics.shear.span import ShearSpan, Stirrups

SHAPES = {
    "rectangular": rectangle.build,
    "hollow_rectangular": rectangle.build,
    "circular": circle.build,
    "hollow_circular": circle.build,
    "oval": oval.build,
}
CORNERS = {
    mu
    for law in (degradation, eurocode_8_3, jra, kowalsky_priestley, sezen_moehle, truss)
    for mu in law.CORNERS
}
WITHOUT_HOOPS = (
    ("d_h", "mm", "Hoop diameter"),
    ("f_yt", "MPa", "Hoop strength"),
    ("rho_s", "", "Volume ratio of the hoops"),
    ("rho_w", "", "Web ratio of the hoops"),
    ("k_e", "", "Effectiveness of the confinement"),
)


@equation("a", "mm", "Shear span of a cantilever", TRUSS.cite("appendix"))
def cantilever_span(H: float) -> float:
    return H


# The appendix prints M = alpha V L with alpha = 2. Statics makes alpha a divisor.
@equation("a", "mm", "Shear span of a pier fixed at both ends", TRUSS.cite("appendix"))
def fixed_span(H: float) -> float:
    return H / 2


@dataclass(frozen=True)
class Response:
    pier: PierValues
    concrete: Concrete
    span: ShearSpan
    envelope: Envelope


def as_built(pier: PierValues, record: Record) -> Response:
    record.begin("Section")
    fields = pier.fields
    a = fields.shear_span_mm or record(
        fixed_span if fields.fixity == "fixed_fixed" else cantilever_span, pier.height
    )
    for symbol, unit, name in () if pier.hoops else WITHOUT_HOOPS:
        record.value(symbol, 0.0, unit, f"{name}: there are no hoops", STATICS)
    section = SHAPES[pier.shape](pier, record)
    section.write_down_for_shear(record)

    record.begin("Concrete")
    held, f_yt = section.confinement, pier.hoops.fyt if pier.hoops else 0.0
    material = concrete.confine(pier.fc, held.effectiveness, held.volume_ratio, f_yt, record)
    return respond(pier, a, section, material, None, record)


def respond(
    pier: PierValues,
    a: float,
    section: Section,
    material: Concrete,
    gap: float | None,
    record: Record,
    prefix: str = "",
) -> Response:
    """`gap` is that between a confining jacket and the footing, if there is such a jacket."""
    record.begin(f"{prefix}Moment-curvature")
    curve = bend(pier, section, material, record)
    span = shear_span(pier, a, section, curve, record)
    record.begin(f"{prefix}Plastic hinge, shear stiffness and bar buckling")
    member = deformation.of(pier, a, section, curve, gap, record)
    return Response(pier, material, span, push(pier, section, member, CORNERS, record, prefix))


def bend(
    pier: PierValues, section: Section, material: Concrete, record: Record, steel: float = 1.0
) -> MomentCurvature:
    """`steel` is the share of every bar's area that counts."""
    mesh = section.wrapped_mesh if material.wrapped else section.mesh
    model = moment_curvature.model_of(mesh, material, (pier.fy, pier.fu), pier.axial_load, steel)
    return moment_curvature.analyse(model, record)


def shear_span(
    pier: PierValues, a: float, section: Section, curve: MomentCurvature, record: Record
) -> ShearSpan:
    hoops, nominal = pier.hoops, curve.nominal
    c = min(max(nominal.top_strain / nominal.curvature, 0), pier.depth)
    return ShearSpan(
        length=a,
        section=section,
        stirrups=Stirrups(section.confinement.area_along_load, hoops.spacing, hoops.fyt) if hoops else None,
        fc=pier.fc,
        axial_load=pier.axial_load,
        nominal_moment=nominal.moment,
        neutral_axis=record.value(
            "c", c, "mm", "Depth in compression at the nominal moment", moment_curvature.SOLVED
        ),
        long_shaking=not str(pier.fields.spectrum).startswith("jra_type2"),
    )
