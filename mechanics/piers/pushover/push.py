"""All that follows from flexure, before any shear method is laid over it."""

from dataclasses import dataclass

from mechanics.equations import Record, headings
from mechanics.members.pier_values import PierValues
from mechanics.piers.column import Column
from mechanics.piers.pushover import deformation
from mechanics.piers.pushover.envelope import Envelope, push
from mechanics.sections import moment_curvature
from mechanics.sections.moment_curvature import MomentCurvature
from mechanics.shear import truss
from mechanics.shear.pier_methods import METHODS
from mechanics.shear.span import ShearSpan, Stirrups

CORNERS = {*truss.CORNERS, *(mu for method in METHODS.values() for mu in method.corners)}


@dataclass(frozen=True)
class Pushover:
    column: Column
    span: ShearSpan
    envelope: Envelope

    @property
    def pier(self) -> PierValues:
        return self.column.pier

    @property
    def curve(self) -> MomentCurvature:
        return self.envelope.deformation.curve


def push_over(column: Column, method: str, record: Record, compared: bool = True) -> Pushover:
    """`method` is the shear method that decides. The others are laid over it only if `compared`."""
    record.begin(headings.MOMENT_CURVATURE)
    curve = bend(column, record)
    span = _shear_span(column, curve, method, record)
    record.begin(headings.PLASTIC_HINGE)
    member = deformation.of(column, curve, record)
    corners = CORNERS if compared else METHODS[method].corners
    return Pushover(column, span, push(column, member, corners, record))


def bend(column: Column, record: Record, steel: float = 1.0) -> MomentCurvature:
    """`steel` is the share of every bar's area that counts."""
    pier, section = column.pier, column.section
    mesh = section.wrapped_mesh if column.concrete.wrapped else section.mesh
    model = moment_curvature.model_of(mesh, column.concrete, (pier.fy, pier.fu), pier.axial_load, steel)
    return moment_curvature.analyse(model, record)


def compression_depth(curve: MomentCurvature, depth: float) -> float:
    return min(max(curve.nominal.top_strain / curve.nominal.curvature, 0), depth)


def _shear_span(column: Column, curve: MomentCurvature, method: str, record: Record) -> ShearSpan:
    pier, section = column.pier, column.section
    hoops, nominal = pier.hoops, curve.nominal
    c = compression_depth(curve, pier.depth)
    return ShearSpan(
        length=column.shear_span,
        section=section,
        stirrups=Stirrups(section.confinement.area_along_load, hoops.spacing, hoops.fyt) if hoops else None,
        fc=pier.fc,
        axial_load=pier.axial_load,
        nominal_moment=nominal.moment,
        neutral_axis=record.value(
            "c", c, "mm", "Depth in compression at the nominal moment", moment_curvature.SOLVED
        ),
        deciding_method=method,
    )
