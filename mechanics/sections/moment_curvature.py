"""The moment-curvature curve of a section under its axial load, with its limit points and their causes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.equations import Record, equation, titles
from mechanics.errors import CannotAnalyse
from mechanics.materials.concrete import Concrete
from mechanics.messages import analysis as say
from mechanics.registry.piers import SECTION
from mechanics.sections import kernel
from mechanics.sections.mesh import Mesh

STEP = 0.08
SOLVED = SECTION.cite("solved")

# The limits' names, in the order of the kernel's causes.
AT_YIELD = ("concrete_peak", "bar_yield", "", "axial_collapse")
AT_NOMINAL = ("cover_crushing", "bar_stretch", "", "axial_collapse")
AT_ULTIMATE = ("core_crushing", "bar_strain", "moment_loss", "axial_collapse")
MATERIALS = (
    "Plane sections stay plane, concrete takes no tension, and the bars displace concrete. The cover "
    f"spalls between strains of {kernel.SPALLING_BEGINS} and {kernel.SPALLING_ENDS}. Steel is flat from "
    f"yield to a strain of {kernel.HARDENING_STRAIN}, then rises on a parabola to its tensile "
    f"strength at {kernel.STEEL_PEAK_STRAIN}."
)


# Under a high axial load the moment can be falling again by the nominal point.
@equation("k_y", "", "Ratio of idealised yield to first yield", SECTION.cite())
def yield_ratio(M_n: float, M_y: float) -> float:
    return max(M_n / M_y, 1)


@equation("phi_y", "1/mm", "Idealised yield curvature", SECTION.cite())
def yield_curvature(k_y: float, phi_1: float) -> float:
    return k_y * phi_1


class State(NamedTuple):
    curvature: float
    top_strain: float
    moment: float


@dataclass(frozen=True)
class MomentCurvature:
    model: kernel.Packed
    table: kernel.Table  # a State in each row
    first_yield: State
    nominal: State
    ultimate: State
    first_yield_limit: str
    nominal_limit: str
    ultimate_limit: str
    yield_ratio: float
    yield_curvature: float

    @property
    def states(self) -> list[State]:
        return list(map(State._make, self.table.tolist()))

    @property
    def hardening(self) -> float:
        return float(self.table[:, kernel.MOMENT].max()) / self.first_yield.moment

    def bar_strain(self, state: State) -> float:
        """Of the outermost bar, positive in tension."""
        return state.curvature * kernel.bar_depth(self.model) - state.top_strain

    def at(self, curvature: float) -> State:
        """The solved state at any curvature up to the ultimate."""
        state = State._make(kernel.state_at(self.model, self.table, curvature))
        if math.isnan(state.moment):
            raise CannotAnalyse(say.NO_BALANCE(curvature_per_m=curvature * 1e3))
        return state


def model_of(
    mesh: Mesh, concrete: Concrete, strengths: tuple[float, float], axial_load: float, steel: float = 1.0
) -> kernel.Packed:
    """`steel` is the share of every bar's area that counts."""
    laws = concrete.cover[:], concrete.core[:]  # plain tuples pass quicker
    return kernel.assemble(*mesh, laws, (*strengths, axial_load, concrete.ultimate_strain, steel))


def nominal_state(model: kernel.Packed) -> State:
    _check_axial_load(model)
    state = State._make(kernel.nominal_state(model, 4 * STEP))
    if not state.moment > 0:
        raise CannotAnalyse(say.NO_BENDING_STRENGTH())
    return state


def nominal_moment(model: kernel.Packed) -> float:
    return nominal_state(model).moment


def write_moment(symbol: str, title: str, model: kernel.Packed, state: State, record: Record) -> float:
    """A solved moment, with the strains and forces by which a reader can check it."""
    moment = record.value(symbol, state.moment, "N·mm", title, SOLVED)
    if record.writes and state.curvature > 0:
        top, lowest_bar, axial_load = kernel.extent(model)
        parts = kernel.shares(model, state.curvature, state.top_strain).tolist()
        record.steps[-1]["balance"] = {
            "top_mm": round(top, 1),
            "bar_mm": round(lowest_bar, 1),
            "top_strain": round(state.top_strain, 6),
            "bar_strain": round(state.top_strain - state.curvature * (top - lowest_bar), 6),
            "axial_load_kn": round(axial_load / 1e3, 1),
            "forces_kn": [round(force / 1e3, 1) for force, _ in parts],
            "arms_mm": [round(turning / force, 1) if abs(force) > 1 else 0.0 for force, turning in parts],
        }
    return moment


def analyse(model: kernel.Packed, record: Record, step: float = STEP) -> MomentCurvature:
    _check_axial_load(model)
    table, states, causes = kernel.trace(model, step)
    first_yield, nominal, ultimate = map(State._make, states)
    if not (first_yield.moment > 0 and nominal.moment > 0):
        raise CannotAnalyse(say.NO_BENDING_STRENGTH())
    first, middle, last = AT_YIELD[causes[0]], AT_NOMINAL[causes[1]], AT_ULTIMATE[causes[2]]
    if causes[1] == kernel.COLLAPSE and nominal == ultimate:
        middle = last

    record.assume(MATERIALS)
    record.value("E_s", kernel.STEEL_MODULUS, "MPa", "Modulus of the steel", SECTION.cite())
    record.value("phi_1", first_yield.curvature, "1/mm", titles.AT_FIRST_YIELD, SOLVED, limit=first)
    record.value("M_y", first_yield.moment, "N·mm", "Moment at first yield", SOLVED)
    record.value("phi_n", nominal.curvature, "1/mm", titles.AT_NOMINAL_POINT, SOLVED, limit=middle)
    record.value("M_n", nominal.moment, "N·mm", "Nominal moment", SOLVED)
    record.value("phi_u", ultimate.curvature, "1/mm", titles.AT_END_OF_CURVE, SOLVED, limit=last)
    k_y = record(yield_ratio, nominal.moment, first_yield.moment)
    phi_y = record(yield_curvature, k_y, first_yield.curvature)
    return MomentCurvature(model, table, first_yield, nominal, ultimate, first, middle, last, k_y, phi_y)


def _check_axial_load(model: kernel.Packed) -> None:
    yielding, load, crushing = kernel.axial_range(model)
    if load >= crushing:
        crushed = say.CRUSHING_LOAD(
            load_kn=load / 1e3, capacity_kn=crushing / 1e3, strain=kernel.YIELD_CONCRETE_STRAIN
        )
        hints = [say.LOAD_IN_NEWTONS()] if load > 10 * crushing else []
        raise CannotAnalyse(crushed, *hints)
    if -load >= yielding:
        raise CannotAnalyse(say.YIELDING_LOAD(tension_kn=-load / 1e3, capacity_kn=yielding / 1e3))
