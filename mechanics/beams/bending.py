"""The two moments that set the effect of an axial load on a beam's shear strength."""

from mechanics.equations import QUIET, Record, equation
from mechanics.errors import CannotAnalyse, NotApplicable, lacking
from mechanics.materials import concrete
from mechanics.members.beam_values import BeamValues
from mechanics.messages import analysis as say
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TAMURA
from mechanics.sections import moment_curvature
from mechanics.sections.kernel import Patch
from mechanics.sections.mesh import Layer, mesh_of
from mechanics.shear.beam_span import Moments

STRONGEST_BAR = {True: 1200.0, False: 4000.0}  # MPa, of steel and of FRP, where no strength is given
DECOMPRESSION = "Moment that cancels the axial stress at the bottom face"


@equation("M_0", "N·mm", DECOMPRESSION, TAMURA.cite("eq. 4"))
def rectangle_moment(P: float, D: float) -> float:
    return P * D / 6


@equation("A_g", "mm²", "Gross area of the T", STATICS)
def tee_area(b_w: float, D: float, b_f: float, t_s: float) -> float:
    return b_w * D + (b_f - b_w) * t_s


@equation("y_t", "mm", "Height of its centroid", STATICS)
def tee_centroid(b_w: float, D: float, b_f: float, t_s: float, A_g: float) -> float:
    return (b_w * D**2 / 2 + (b_f - b_w) * t_s * (D - t_s / 2)) / A_g


@equation("I_g", "mm⁴", "Its second moment of area", STATICS)
def tee_inertia(b_w: float, y_t: float, b_f: float, D: float, t_s: float) -> float:
    return (b_w * y_t**3 + b_f * (D - y_t) ** 3 - (b_f - b_w) * (D - y_t - t_s) ** 3) / 3


@equation("M_0", "N·mm", DECOMPRESSION, TAMURA.cite("eq. 4"))
def tee_moment(P: float, I_g: float, A_g: float, y_t: float) -> float:
    return P * I_g / (A_g * y_t)


def check_axial_load(beam: BeamValues) -> None:
    """Refuse a load that breaks the beam alone, whatever flexural capacity was given."""
    fields, P = beam.fields, beam.axial_load
    steel = beam.bar_area + (fields.top_bar_area_mm2 or 0)
    flange = ((fields.flange_width_mm or beam.width) - beam.width) * (fields.slab_thickness_mm or 0)
    if (beam.width * (fields.depth_mm or beam.effective_depth) + flange) * beam.fc <= P:
        raise CannotAnalyse(say.CRUSHED())
    if steel * (fields.fy_mpa or STRONGEST_BAR[beam.steel_bars]) <= -P:
        raise CannotAnalyse(say.PULLED_APART())


def moments(beam: BeamValues, record: Record) -> Moments | NotApplicable | None:
    """Where they cannot be found, tension stops the methods that need them, and compression earns nothing."""
    fields, P = beam.fields, beam.axial_load
    if P == 0:
        return None
    D, f_y, given = fields.depth_mm, fields.fy_mpa, fields.flexural_capacity_knm
    if D is None or not (given or f_y):
        capacity = ["flexural_capacity_knm", "fy_mpa"] if beam.steel_bars else ["flexural_capacity_knm"]
        missing = say.EITHER_FIELD(fields=capacity if D else ["depth_mm"])
        if P < 0:
            return lacking(missing)
        record.assume(f"The axial compression adds no shear strength, as that needs {missing.text()}.")
        return None

    if (b_f := fields.flange_width_mm) and (t_s := fields.slab_thickness_mm):
        A_g = record(tee_area, beam.width, D, b_f, t_s)
        y_t = record(tee_centroid, beam.width, D, b_f, t_s, A_g)
        M_0 = record(tee_moment, P, record(tee_inertia, beam.width, y_t, b_f, D, t_s), A_g, y_t)
        flange = [Patch(D - y_t - t_s, D - y_t, b_f - beam.width)]
    else:
        y_t, flange, M_0 = D / 2, [], record(rectangle_moment, P, D)
    if given or not f_y:
        return Moments(M_0, (given or 0) * 1e6)

    d = beam.effective_depth
    record.assume(
        "The flexural capacity is the nominal sagging moment about the centroid, under the axial load. "
        "The concrete is unconfined, the bars do not harden, and slab bars are left out."
    )
    mesh = mesh_of(
        cover=[Patch(-y_t, D - y_t, beam.width), *flange],
        core=[],
        bars=[Layer(D - d - y_t, beam.bar_area), Layer(d - y_t, fields.top_bar_area_mm2 or 0.0)],
    )
    model = moment_curvature.model_of(mesh, concrete.confine(beam.fc, 0.0, 0.0, 0.0, QUIET), (f_y, f_y), P)
    M_n = moment_curvature.nominal_moment(model)
    return Moments(M_0, record.value("M_n", M_n, "N·mm", "Flexural capacity", moment_curvature.SOLVED))
