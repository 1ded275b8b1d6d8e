"""The compiled moment-curvature analysis. Compression is positive.

All compiled code stays in this one file: numba's cache notices a change only in the file of the
function that it holds, and would go on running an old stress law kept in another.
"""

import math
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from mechanics.materials.concrete import Curve

Table = NDArray[np.float64]

STEEL_MODULUS = 200_000.0
HARDENING_STRAIN = 0.008
STEEL_PEAK_STRAIN = 0.12
SPALLING_BEGINS = 0.004
SPALLING_ENDS = 0.0064

YIELD_CONCRETE_STRAIN = 0.002
NOMINAL_CONCRETE_STRAIN = 0.004
NOMINAL_STEEL_STRAIN = 0.015
ULTIMATE_STEEL_STRAIN = 0.06
RESIDUAL_MOMENT = 0.8

# Points and weights. A disc needs more: wholly in compression, its moment is a small difference.
FLAT_RULE, ROUND_RULE = (np.array(np.polynomial.legendre.leggauss(points)) for points in (6, 8))
LARGEST_STRAIN_STEP = 0.0005  # short enough not to stride over the peak of a softening section
CURVATURE, TOP_STRAIN, MOMENT = 0, 1, 2  # the columns of a curve


class Patch(NamedTuple):
    """Concrete between two heights: a rectangle, or if it has a radius a slice of the disc round `centre`."""

    bottom: float
    top: float
    width: float = 0.0
    radius: float = 0.0
    centre: float = 0.0
    sign: float = 1.0  # -1 takes it away


class Model(NamedTuple):
    patches: Table  # rows of a Patch, then 1 for the core's concrete or 0 for the cover's
    bars: Table  # rows of y and area, from the lowest y
    cover: Curve
    core: Curve
    fy: float
    fu: float
    axial_load: float
    top: float
    core_top: float
    core_limit: float
    force_tolerance: float


class Limit(NamedTuple):
    """Reached when the concrete at `y` or the lowest bar has its strain, or the moment falls to `moment`."""

    y: float
    concrete_strain: float
    steel_strain: float
    moment: float


State = tuple[float, float, float]  # a row of a curve


@njit(cache=True)
def concrete_stress(law: Curve, strain: float) -> tuple[float, float]:
    """Stress and tangent modulus."""
    if strain <= 0 or (law.spalls and strain >= SPALLING_ENDS):
        return 0.0, 0.0
    if law.slope:
        left = max(1 - strain / law.peak_strain, 0.0)
        return law.strength * (
            1 - left**2
        ) + law.slope * strain, 2 * law.strength * left / law.peak_strain + law.slope
    spalling = law.spalls and strain > SPALLING_BEGINS
    x, r = (SPALLING_BEGINS if spalling else strain) / law.peak_strain, law.exponent
    power = x**r
    secant = law.strength * r / (r - 1 + power)
    if spalling:
        slope = -secant * x / (SPALLING_ENDS - SPALLING_BEGINS)
        return slope * (strain - SPALLING_ENDS), slope
    return secant * x, secant * (r - 1) * (1 - power) / ((r - 1 + power) * law.peak_strain)


@njit(cache=True)
def steel_stress(fy: float, fu: float, strain: float) -> tuple[float, float]:
    """Stress and tangent modulus."""
    size = abs(strain)
    if size * STEEL_MODULUS <= fy:
        return strain * STEEL_MODULUS, STEEL_MODULUS
    if size <= HARDENING_STRAIN:
        return math.copysign(fy, strain), 0.0
    span = STEEL_PEAK_STRAIN - HARDENING_STRAIN
    left = max(STEEL_PEAK_STRAIN - size, 0.0) / span
    return math.copysign(fu - (fu - fy) * left**2, strain), 2 * (fu - fy) * left / span


@njit(cache=True)
def _patch_resultants(
    law: Curve, patch: Patch, centre_strain: float, curvature: float
) -> tuple[float, float, float]:
    """Gauss integration, split wherever the stress law changes its character."""
    peak, radius = law.peak_strain, patch.radius
    edges = (peak, SPALLING_BEGINS, SPALLING_ENDS) if law.spalls else (peak, 2 * peak, math.inf)
    rule = ROUND_RULE if radius else FLAT_RULE
    force = moment = stiffness = 0.0
    upper = max(-centre_strain / curvature, patch.bottom)
    for edge in edges:
        lower, upper = upper, max(min((edge - centre_strain) / curvature, patch.top), patch.bottom)
        if upper <= lower:
            continue
        start, end = lower, upper
        if radius:  # with y = R sin(t) a disc's width has no infinite slope at its ends
            start = math.asin(max((lower - patch.centre) / radius, -1.0))
            end = math.asin(min((upper - patch.centre) / radius, 1.0))
        for i in range(rule.shape[1]):
            y = (start + end + (end - start) * rule[0, i]) / 2
            area = (end - start) / 2 * rule[1, i] * patch.sign
            if radius:
                rise = radius * math.sin(y)
                y = patch.centre + rise
                area *= 2 * (radius**2 - rise**2)
            else:
                area *= patch.width
            stress, tangent = concrete_stress(law, centre_strain + curvature * y)
            force += stress * area
            moment += stress * area * y
            stiffness += tangent * area
    return force, moment, stiffness


@njit(cache=True)
def resultants(model: Model, curvature: float, top_strain: float) -> tuple[float, float, float]:
    """Axial force, moment about the centre, and axial stiffness."""
    curvature = max(curvature, 1e-30)
    centre_strain = top_strain - curvature * model.top
    force = moment = stiffness = 0.0
    patches, bars = model.patches, model.bars
    for i in range(len(patches)):
        patch = Patch(
            patches[i, 0], patches[i, 1], patches[i, 2], patches[i, 3], patches[i, 4], patches[i, 5]
        )
        n, m, k = _patch_resultants(
            model.core if patches[i, 6] else model.cover, patch, centre_strain, curvature
        )
        force, moment, stiffness = force + n, moment + m, stiffness + k
    for i in range(len(bars)):
        y, area = bars[i, 0], bars[i, 1]
        stress, tangent = steel_stress(model.fy, model.fu, centre_strain + curvature * y)
        displaced, displaced_tangent = concrete_stress(model.core, centre_strain + curvature * y)
        force += (stress - displaced) * area
        moment += (stress - displaced) * area * y
        stiffness += (tangent - displaced_tangent) * area
    return force, moment, stiffness


@njit(cache=True)
def balance(model: Model, curvature: float, top_strain: float) -> State:
    """The stable state nearest to `top_strain` that carries the axial load. NaN where there is none."""
    ceiling = model.core_limit + curvature * (model.top - model.core_top) + SPALLING_ENDS
    low, high = -math.inf, math.inf
    for _ in range(2000):
        force, moment, stiffness = resultants(model, curvature, top_strain)
        excess = force - model.axial_load
        if abs(excess) <= model.force_tolerance:
            return curvature, top_strain, moment
        if excess < 0:
            low = top_strain
        else:
            high = top_strain
        if low > ceiling:
            break
        step = min(abs(excess) / stiffness, LARGEST_STRAIN_STEP) if stiffness > 0 else LARGEST_STRAIN_STEP
        top_strain -= math.copysign(step, excess)
        if not low < top_strain < high:
            top_strain = (low + high) / 2
    return curvature, math.nan, math.nan


@njit(cache=True)
def usage(model: Model, limit: Limit, state: State) -> tuple[float, float, float]:
    """How much of the limit's concrete strain, steel strain and moment is used. 1 is the limit."""
    curvature, top_strain, moment = state
    concrete = (top_strain - curvature * (model.top - limit.y)) / limit.concrete_strain
    steel = (curvature * (model.top - model.bars[0, 0]) - top_strain) / limit.steel_strain
    return concrete, steel, 2 - moment / limit.moment if limit.moment > 0 else 0.0


@njit(cache=True)
def _overrun(model: Model, limit: Limit, state: State) -> float:
    return 1.0 if math.isnan(state[MOMENT]) else max(usage(model, limit, state)) - 1


@njit(cache=True)
def _locate(model: Model, limit: Limit, within: State, beyond: State) -> State:
    """The last state inside the limit, by false position (Illinois)."""
    inside, outside = _overrun(model, limit, within), _overrun(model, limit, beyond)
    last_side = 0
    for _ in range(200):
        gap = beyond[CURVATURE] - within[CURVATURE]
        if gap <= 1e-9 * beyond[CURVATURE] or _overrun(model, limit, within) > -1e-8:
            break
        share = min(max(inside / (inside - outside), 1e-6), 1 - 1e-6)
        state = balance(model, within[CURVATURE] + gap * share, within[TOP_STRAIN])
        overrun = _overrun(model, limit, state)
        if overrun > 0:
            beyond, outside = state, overrun
            inside /= 2 if last_side > 0 else 1
            last_side = 1
        else:
            within, inside = state, overrun
            outside /= 2 if last_side < 0 else 1
            last_side = -1
    return within


@njit(cache=True)
def _reach(model: Model, limit: Limit, curve: list[State], start: int) -> int:
    """Put the first state at the limit into the curve, and return its index; the last, if never reached."""
    for i in range(start + 1, len(curve)):
        if _overrun(model, limit, curve[i]) > 0:
            state = _locate(model, limit, curve[i - 1], curve[i])
            if state[CURVATURE] == curve[i - 1][CURVATURE]:
                return i - 1
            curve.insert(i, state)
            return i
    return len(curve) - 1


@njit(cache=True)
def _summit(model: Model, left: State, best: State, right: State) -> State:
    """The state of greatest moment between two others, by golden section."""
    for _ in range(12):
        before, after = best[CURVATURE] - left[CURVATURE], right[CURVATURE] - best[CURVATURE]
        if after > before:
            state = balance(model, best[CURVATURE] + 0.382 * after, best[TOP_STRAIN])
            left, best, right = (best, state, right) if state[MOMENT] > best[MOMENT] else (left, best, state)
        else:
            state = balance(model, best[CURVATURE] - 0.382 * before, left[TOP_STRAIN])
            left, best, right = (left, state, best) if state[MOMENT] > best[MOMENT] else (state, best, right)
    return best


@njit(cache=True)
def _add_peaks(model: Model, curve: list[State]) -> int:
    """Put the top of each hump into the curve, and return the index of the highest."""
    for i in range(len(curve) - 1, 0, -1):
        left, best, right = curve[i - 1], curve[i], curve[min(i + 1, len(curve) - 1)]
        if left[MOMENT] < best[MOMENT] >= right[MOMENT]:
            summit = _summit(model, left, best, right)
            if summit[CURVATURE] != best[CURVATURE]:
                curve.insert(i + (summit[CURVATURE] > best[CURVATURE]), summit)
    return int(np.argmax(np.array([state[MOMENT] for state in curve])))


@njit(cache=True)
def limits(model: Model, peak_moment: float) -> tuple[Limit, Limit, Limit]:
    """First yield, the nominal moment and the ultimate point."""
    return (
        Limit(model.top, YIELD_CONCRETE_STRAIN, model.fy / STEEL_MODULUS, 0.0),
        Limit(model.top, NOMINAL_CONCRETE_STRAIN, NOMINAL_STEEL_STRAIN, 0.0),
        Limit(model.core_top, model.core_limit, ULTIMATE_STEEL_STRAIN, RESIDUAL_MOMENT * peak_moment),
    )


@njit(cache=True)
def trace(model: Model, step: float) -> tuple[Table, int, int]:
    """The curve up to the ultimate point, and the rows of first yield and of the nominal moment.

    Each step adds `step` times the curvature so far, or times a typical yield curvature if that is more.
    """
    first_yield, nominal, strain_limit = limits(model, 0.0)
    typical = first_yield.steel_strain / model.top
    curve = [(0.0, balance(model, 0.0, 0.0)[TOP_STRAIN], 0.0)]
    peak = 0.0
    while _overrun(model, strain_limit, curve[-1]) <= 0 and curve[-1][MOMENT] >= RESIDUAL_MOMENT * peak:
        curvature, top_strain, moment = curve[-1]
        peak = max(peak, moment)
        curve.append(balance(model, curvature + step * max(curvature, typical), top_strain))

    del curve[_reach(model, strain_limit, curve, 0) + 1 :]
    # Where the cover begins to spall, a hump can be narrower than a step.
    _reach(model, Limit(model.top, SPALLING_BEGINS, math.inf, 0.0), curve, 0)
    peak_row = _add_peaks(model, curve)
    del curve[_reach(model, limits(model, curve[peak_row][MOMENT])[2], curve, peak_row) + 1 :]
    yield_row = _reach(model, first_yield, curve, 0)
    nominal_row = _reach(model, nominal, curve, yield_row)

    table = np.empty((len(curve), 3))
    for i in range(len(curve)):
        table[i, CURVATURE], table[i, TOP_STRAIN], table[i, MOMENT] = curve[i]
    return table, yield_row, nominal_row


@njit(cache=True)
def nominal_state(model: Model, step: float) -> State:
    """The nominal point alone. Unlike `trace`, it suits a section whose moment is not zero at rest."""
    nominal = limits(model, 0.0)[1]
    before = state = balance(model, 0.0, 0.0)
    while _overrun(model, nominal, state) <= 0:
        curvature = state[CURVATURE] + step * max(state[CURVATURE], YIELD_CONCRETE_STRAIN / model.top)
        before, state = state, balance(model, curvature, state[TOP_STRAIN])
    return _locate(model, nominal, before, state)
