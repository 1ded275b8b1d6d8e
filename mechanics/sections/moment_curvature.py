"""The moment-curvature curve of a section under its axial load, with its limit points and their causes."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mechanics.equations import Record, equation
from mechanics.errors import CannotAnalyse
from mechanics.materials.concrete import Concrete
from mechanics.registry.piers import SECTION
from mechanics.sections import kernel

STEP = 0.08
SOLVED = SECTION.cite("solved")
NO_STRENGTH = "The axial load leaves the section no bending strength."

LIMITS = {
    "bar_yield": "the outermost bar yields",
    "concrete_peak": f"the concrete's face reaches a strain of {kernel.YIELD_CONCRETE_STRAIN}",
    "cover_crushing": f"the concrete's face reaches a strain of {kernel.NOMINAL_CONCRETE_STRAIN}",
    "bar_stretch": f"the outermost bar reaches a strain of {kernel.NOMINAL_STEEL_STRAIN}",
    "core_crushing": "the core reaches its ultimate strain",
    "bar_strain": f"the outermost bar reaches a strain of {kernel.ULTIMATE_STEEL_STRAIN}",
    "moment_loss": f"the moment has fallen by {100 * (1 - kernel.RESIDUAL_MOMENT):.0f} %",
    "axial_collapse": "the section gives way under its axial load",
}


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
    model: kernel.Model
    states: list[State]
    first_yield: State
    nominal: State
    first_yield_limit: str
    nominal_limit: str
    ultimate_limit: str
    yield_ratio: float
    yield_curvature: float

    @property
    def ultimate(self) -> State:
        return self.states[-1]

    def at(self, curvature: float) -> State:
        """The solved state at any curvature up to the ultimate."""
        before = self.states[bisect_right(self.states, (curvature, math.inf)) - 1]
        state = State(*kernel.balance(self.model, curvature, before.top_strain))
        if math.isnan(state.moment):
            raise CannotAnalyse(f"The section finds no balance at a curvature of {curvature * 1e3:.4g} /m.")
        return state


def model_of(
    cover: Sequence[kernel.Patch],
    core: Sequence[kernel.Patch],
    bars: Iterable[tuple[float, float]],
    concrete: Concrete,
    strengths: tuple[float, float],
    axial_load: float,
) -> kernel.Model:
    """`bars` are heights and areas. The load acts, and moments are taken, at a height of zero."""
    layers: defaultdict[float, float] = defaultdict(float)
    for y, area in bars:
        layers[round(y, 6)] += area
    (fy, fu), top = strengths, max(patch.top for patch in cover)
    return kernel.Model(
        patches=np.array(
            [(*patch, 0) for patch in cover] + [(*patch, 1) for patch in core], dtype=np.float64
        ),
        bars=np.array(sorted(layers.items())),
        cover=concrete.cover,
        core=concrete.core,
        fy=fy,
        fu=fu,
        axial_load=axial_load,
        top=top,
        core_top=max((patch.top for patch in core), default=top),
        core_limit=concrete.ultimate_strain,
        force_tolerance=1e-9 * (sum(layers.values()) * fy + abs(axial_load)),
    )


def nominal_moment(model: kernel.Model) -> float:
    _check_axial_load(model)
    moment = kernel.nominal_state(model, 4 * STEP)[kernel.MOMENT]
    if not moment > 0:
        raise CannotAnalyse(NO_STRENGTH)
    return moment


def analyse(model: kernel.Model, record: Record, step: float = STEP) -> MomentCurvature:
    _check_axial_load(model)
    table, yield_row, nominal_row = kernel.trace(model, step)
    states = [State(*row) for row in table.tolist()]
    first_yield, nominal, ultimate = states[yield_row], states[nominal_row], states[-1]
    if not (first_yield.moment > 0 and nominal.moment > 0):
        raise CannotAnalyse(NO_STRENGTH)

    at_yield, at_nominal, at_ultimate = kernel.limits(model, max(state.moment for state in states))
    last = _cause(
        model, at_ultimate, ultimate, ("core_crushing", "bar_strain", "moment_loss"), "axial_collapse"
    )
    first = _cause(model, at_yield, first_yield, ("concrete_peak", "bar_yield"), "axial_collapse")
    ends_there = last if nominal == ultimate else "axial_collapse"
    middle = _cause(model, at_nominal, nominal, ("cover_crushing", "bar_stretch"), ends_there)

    record.assume(
        "Plane sections stay plane, concrete takes no tension, and the bars displace concrete. The cover "
        f"spalls between strains of {kernel.SPALLING_BEGINS} and {kernel.SPALLING_ENDS}. Steel is flat from "
        f"yield to a strain of {kernel.HARDENING_STRAIN}, then rises on a parabola to its tensile "
        f"strength at {kernel.STEEL_PEAK_STRAIN}."
    )
    record.value("E_s", kernel.STEEL_MODULUS, "MPa", "Modulus of the steel", SECTION.cite())
    record.value("phi_1", first_yield.curvature, "1/mm", f"First yield: {LIMITS[first]}", SOLVED)
    record.value("M_y", first_yield.moment, "N·mm", "Moment at first yield", SOLVED)
    record.value("phi_n", nominal.curvature, "1/mm", f"Nominal point: {LIMITS[middle]}", SOLVED)
    record.value("M_n", nominal.moment, "N·mm", "Nominal moment", SOLVED)
    record.value("phi_u", ultimate.curvature, "1/mm", f"End of the curve: {LIMITS[last]}", SOLVED)
    k_y = record(yield_ratio, nominal.moment, first_yield.moment)
    phi_y = record(yield_curvature, k_y, first_yield.curvature)
    return MomentCurvature(model, states, first_yield, nominal, first, middle, last, k_y, phi_y)


def _cause(
    model: kernel.Model, limit: kernel.Limit, state: State, names: tuple[str, ...], otherwise: str
) -> str:
    used = kernel.usage(model, limit, (state.curvature, state.top_strain, state.moment))
    return names[used.index(max(used))] if max(used) > 0.999 else otherwise


def _check_axial_load(model: kernel.Model) -> None:
    load = model.axial_load
    crushing = kernel.resultants(model, 0.0, kernel.YIELD_CONCRETE_STRAIN)[0]
    if load >= crushing:
        hint = " Is the load in newtons rather than kN?" if load > 10 * crushing else ""
        raise CannotAnalyse(
            f"The member is crushed by its own axial load: {load / 1e3:,.0f} kN, against the "
            f"{crushing / 1e3:,.0f} kN that it carries at a strain of {kernel.YIELD_CONCRETE_STRAIN}.{hint}"
        )
    yielding = model.bars[:, 1].sum() * model.fy
    if -load >= yielding:
        raise CannotAnalyse(
            f"The main bars yield under the axial tension alone: {-load / 1e3:,.0f} kN, against the "
            f"{yielding / 1e3:,.0f} kN that they carry."
        )
