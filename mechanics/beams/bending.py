"""A beam in bending: against a shear demand, against gravity, and as an axial load acts on its shear."""

from dataclasses import replace

from mechanics.check import Check, weakest
from mechanics.equations import QUIET, Record, equation
from mechanics.errors import CannotAnalyse, NotApplicable, lacking
from mechanics.materials import concrete
from mechanics.members.beam_values import BeamValues
from mechanics.messages import analysis as say
from mechanics.registry.method import STATICS
from mechanics.registry.piers import TAMURA
from mechanics.sections import moment_curvature
from mechanics.sections.kernel import Packed, Patch
from mechanics.sections.mesh import Layer, merged, mesh_of
from mechanics.sections.moment_curvature import State, write_moment
from mechanics.shear.beam_span import Moments

STRONGEST_BAR = {True: 1200.0, False: 4000.0}  # MPa, of steel and of FRP, where no strength is given
WEAKEST_GRADE, STRONGEST_GRADE = 235.0, 490.0  # MPa
DECOMPRESSION = "Moment that cancels the axial stress at the face in tension"


@equation("M_0", "N·mm", DECOMPRESSION, TAMURA.cite("eq. 4"))
def rectangle_moment(P: float, D: float) -> float:
    return P * D / 6


@equation("A_g", "mm²", "Gross area of the T", STATICS)
def tee_area(b_w: float, D: float, b_f: float, t_s: float) -> float:
    return b_w * D + (b_f - b_w) * t_s


@equation("y_t", "mm", "Height of the gross section's centroid", STATICS)
def tee_centroid(b_w: float, D: float, b_f: float, t_s: float, A_g: float) -> float:
    return (b_w * D**2 / 2 + (b_f - b_w) * t_s * (D - t_s / 2)) / A_g


@equation("I_g", "mm⁴", "Second moment of the gross section", STATICS)
def tee_inertia(b_w: float, y_t: float, b_f: float, D: float, t_s: float) -> float:
    return (b_w * y_t**3 + b_f * (D - y_t) ** 3 - (b_f - b_w) * (D - y_t - t_s) ** 3) / 3


@equation("y_t", "mm", "The same, from the top", STATICS)
def from_top(D: float, y_t: float) -> float:
    return D - y_t


@equation("M_0", "N·mm", DECOMPRESSION, TAMURA.cite("eq. 4"))
def tee_moment(P: float, I_g: float, A_g: float, y_t: float) -> float:
    return P * I_g / (A_g * y_t)


@equation("M_d", "N·mm", "Moment that goes with the shear demand", STATICS)
def demand_moment(V_d: float, a: float) -> float:
    return V_d * a


@equation("M_g", "N·mm", "Static moment of the gravity load, spread evenly", STATICS)
def gravity_moment(Q_0: float, L: float) -> float:
    return Q_0 * L / 4


@equation("M_c", "N·mm", "Static moment that hinges both ends and the middle", STATICS)
def collapse_moment(M_sag: float, M_hog: float) -> float:
    return M_sag + M_hog


@equation("M_n", "N·mm", "The given flexural capacity, as corrosion leaves it", STATICS)
def corroded_moment(k_Q: float, k_f: float, M_n: float) -> float:
    return k_Q * k_f * M_n


def is_a_column(beam: BeamValues) -> bool:
    return beam.axial_load > 0.4 * beam.width * beam.depth * beam.fc


def check_axial_load(beam: BeamValues) -> None:
    """Refuse a load that breaks the beam alone, whatever flexural capacity was given."""
    fields, P = beam.fields, beam.axial_load
    steel = (beam.bottom.area + beam.top.area) * beam.steel_left * beam.strength_left
    flange = ((fields.flange_width_mm or beam.width) - beam.width) * (fields.slab_thickness_mm or 0)
    if (beam.width * (fields.depth_mm or beam.effective_depth) + flange) * beam.fc <= P:
        raise CannotAnalyse(say.CRUSHED())
    if steel * (fields.fy_mpa or STRONGEST_BAR[beam.steel_bars]) <= -P:
        raise CannotAnalyse(say.PULLED_APART())


def against_demand(beam: BeamValues, V_d: float, a: float, record: Record) -> Check:
    """Steel bars of unknown strength count as the weakest grade. Raises NotApplicable for FRP."""
    fields = beam.fields
    if not (beam.steel_bars or fields.flexural_capacity_knm):
        raise lacking("flexural_capacity_knm")
    M_d = record(demand_moment, V_d, a)
    if fields.flexural_capacity_knm:
        M_n = record.restate("M_n", fields.flexural_capacity_knm * 1e6, "N·mm", "Flexural capacity")
        if fields.bar_loss_percent:
            M_n = record(corroded_moment, beam.steel_left, beam.strength_left, M_n)
        return Check("bending", max(M_d, 1), M_n, "N·mm")
    if not fields.fy_mpa:
        record.assume(
            "The bars' strength is not given, so bending is checked as for the weakest grade, 235 MPa."
        )
    _assume_section(record)
    M_n = write_moment("M_n", "Flexural capacity", *_solved(beam, fields.fy_mpa or WEAKEST_GRADE), record)
    return Check("bending", max(M_d, 1), M_n, "N·mm")


def against_gravity(beam: BeamValues, Q_0: float, L: float, f_y: float, record: Record) -> Check:
    _assume_section(record)
    record.assume(
        "The gravity load is spread evenly and has no load factor. The beam carries it until both ends and "
        "the middle have hinged, with the same bars all along, and with the slab bars at the ends."
    )
    M_g = record(gravity_moment, Q_0, L)
    try:
        sagging, hogging = _solved(beam.facing("bottom"), f_y), _solved(beam.facing("top"), f_y, slab=True)
    except CannotAnalyse:  # the axial load alone yields the bars of one face
        M_sag = record.value("M_sag", 0.0, "N·mm", "Flexural capacity in sagging", moment_curvature.SOLVED)
        M_hog = record.value("M_hog", 0.0, "N·mm", "Flexural capacity in hogging", moment_curvature.SOLVED)
    else:
        M_sag = write_moment("M_sag", "Flexural capacity in sagging", *sagging, record)
        M_hog = write_moment("M_hog", "Flexural capacity in hogging", *hogging, record)
    return Check("gravity", M_g, record(collapse_moment, M_sag, M_hog), "N·mm")


def against_tension(beam: BeamValues, record: Record) -> Check:
    """Where there is no moment, the bars of both faces share the tension by the lever rule.

    Top bars that were left out are not known, and are not checked.
    """
    fields, D = beam.fields, beam.depth
    bottom, top = D - beam.depth_to("bottom"), beam.depth_to("top")
    in_top = min(max((_centroid(beam) - bottom) / (top - bottom), 0.01), 0.99)
    f_y = (fields.fy_mpa or WEAKEST_GRADE) * beam.steel_left * beam.strength_left
    checks = [Check("axial_tension", -beam.axial_load * (1 - in_top), beam.bottom.area * f_y, "N")]
    if fields.top_bar_area_mm2 is not None:
        checks.append(Check("axial_tension", -beam.axial_load * in_top, beam.top.area * f_y, "N"))
    check = weakest(checks)
    record.value(
        "T_f", check.required, "N", "Tension in the weaker face's bars where there is no moment", STATICS
    )
    record.value("T_fy", check.provided, "N", "Tension that yields them", STATICS)
    return check


def least_credit(beam: BeamValues, found: Moments, record: Record) -> Moments:
    """Compression earns more the weaker a beam is in bending. In a design value, weak bars earn nothing."""
    if not beam.steel_bars:
        return found
    sound = replace(beam, steel_left=1.0, strength_left=1.0)
    M_n = max(found.nominal, _solved(sound, max(beam.fields.fy_mpa or 0, STRONGEST_GRADE))[1].moment)
    title = "Flexural capacity with sound bars of at least 490 MPa"
    return found._replace(nominal=record.value("M_n", M_n, "N·mm", title, moment_curvature.SOLVED))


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
        I_g = record(tee_inertia, beam.width, y_t, b_f, D, t_s)
        M_0 = record(tee_moment, P, I_g, A_g, record(from_top, D, y_t) if beam.face == "top" else y_t)
    else:
        M_0 = record(rectangle_moment, P, D)
    if given or not f_y:
        return Moments(M_0, (given or 0) * 1e6)

    _assume_section(record)
    return Moments(M_0, write_moment("M_n", "Flexural capacity", *_solved(beam, f_y), record))


def _assume_section(record: Record) -> None:
    record.assume(
        "A flexural capacity is the nominal moment about the centroid, under the axial load and with no "
        "safety factor. The concrete is unconfined, and the bars have their stated strength and do not "
        "harden."
    )


def _centroid(beam: BeamValues) -> float:
    section = (
        beam.width,
        beam.depth,
        beam.fields.flange_width_mm or beam.width,
        beam.fields.slab_thickness_mm or 0,
    )
    return tee_centroid(*section, tee_area(*section))


def _solved(beam: BeamValues, f_y: float, slab: bool = False) -> tuple[Packed, State]:
    """The nominal point, with the beam's `face` in tension. Heights are from the bottom until turned."""
    fields, b_w, D = beam.fields, beam.width, beam.depth
    b_f, t_s = fields.flange_width_mm or b_w, fields.slab_thickness_mm or 0.0
    y_t = _centroid(beam)
    upwards = -1 if beam.face == "top" else 1

    def placed(height: float) -> float:
        return upwards * (height - y_t)

    def patch(low: float, high: float, width: float) -> Patch:
        return Patch(min(placed(low), placed(high)), max(placed(low), placed(high)), width)

    flange = [patch(D - t_s, D, b_f - b_w)] if b_f > b_w else []
    top = placed(beam.depth_to("top"))
    bars = [
        Layer(placed(D - beam.depth_to("bottom")), beam.bottom.area * beam.steel_left),
        Layer(top, beam.top.area * beam.steel_left),
    ]
    f_y *= beam.strength_left
    if slab and fields.slab_bar_area_mm2:
        bars.append(Layer(top, fields.slab_bar_area_mm2 * min((fields.slab_fy_mpa or f_y) / f_y, 1)))
    mesh = mesh_of(cover=[patch(0, D, b_w), *flange], core=[], layers=merged(bars))
    # Compression is not relied on where the section is only guessed.
    P = beam.axial_load if fields.depth_mm else min(beam.axial_load, 0)
    unconfined = concrete.confine(beam.fc, 0.0, 0.0, 0.0, QUIET)
    model = moment_curvature.model_of(mesh, unconfined, (f_y, f_y), P)
    return model, moment_curvature.nominal_state(model)
