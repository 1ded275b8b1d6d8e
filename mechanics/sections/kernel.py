"""The compiled moment-curvature analysis. Compression is positive.

All compiled code stays in this one file: numba's cache notices a change only in the file of the
function that it holds, and would go on running an old stress law kept in another.
"""

import math
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mechanics.compiling import compiler

Table = NDArray[np.float64]

STEEL_MODULUS = 200_000.0
HARDENING_STRAIN = 0.008
STEEL_PEAK_STRAIN = 0.12
ADDED_HARDENING = 1.35  # tensile over yield strength, of steel that has its own
SPALLING_BEGINS = 0.004
SPALLING_ENDS = 0.0064

YIELD_CONCRETE_STRAIN = 0.002
NOMINAL_CONCRETE_STRAIN = 0.004
NOMINAL_STEEL_STRAIN = 0.015
ULTIMATE_STEEL_STRAIN = 0.06
RESIDUAL_MOMENT = 0.8

# Points and weights. A disc needs more: wholly in compression, its moment is a small difference.
FLAT_RULE, ROUND_RULE = (np.array(np.polynomial.legendre.leggauss(points)) for points in (6, 8))
SINE_SERIES = tuple((-1) ** k / math.factorial(2 * k + 1) for k in range(6, -1, -1))  # to 1e-9, up to 90°
LARGEST_STRAIN_STEP = 0.0005  # short enough not to stride over the peak of a softening section
CURVATURE, TOP_STRAIN, MOMENT = 0, 1, 2  # the columns of a curve
CONCRETE, STEEL, MOMENT_LOSS, COLLAPSE = range(4)  # what sets a limit point

CELLS = 128
LOG_SHARES = 2 * np.log(np.arange(1, CELLS + 1) / CELLS)
MOST_PATCHES, MOST_LAYERS = 16, 4096  # more than the fields' ranges allow

# The fields of a material's Curve. Powers are slow, so up to the strain `reach` Mander's curve is also held
# as cubics. They run over the root of the strain, in which it is smooth at zero.
LAW = np.dtype(
    [(name, float) for name in ("strength", "peak_strain", "exponent", "spalls", "slope")]
    + [("reach", float), ("at_reach", float), ("cells_per_root", float), ("cubics", float, (CELLS + 1, 6))]
)
FIGURES = ("fy", "fu", "axial_load", "top", "core_top", "core_limit", "yield_load", "force_tolerance")
MODEL = np.dtype(
    [(name, float) for name in FIGURES]
    + [("cover", LAW), ("core", LAW), ("patch_count", int), ("layer_count", int)]
    + [("patches", float, (MOST_PATCHES, 7))]  # rows of a Patch, then 1 for the core's concrete
    + [("points", float, (2, 24 * MOST_PATCHES))]  # room for the Gauss points' y and area
    + [("layers", float, (MOST_LAYERS, 5))]  # from the lowest y: y, area, fy, fu, and 1 if in the concrete
)
MODEL_SIZE = MODEL.itemsize // 8
Law: TypeAlias = Any
Model: TypeAlias = Any
# A Model's bytes, as Python holds them: to pass a record or a tuple of arrays costs several balances.
Packed = NDArray[np.float64]

compiled = compiler()
REORDERING = {"contract", "arcp", "reassoc"}  # the rest of fast maths would lose NaN and infinity
tuned = compiler(fastmath=REORDERING)
inlined = compiler(fastmath=REORDERING, forceinline=True)


class Patch(NamedTuple):
    """Concrete between two heights: a rectangle, or if it has a radius a slice of the disc round `centre`."""

    bottom: float
    top: float
    width: float = 0.0
    radius: float = 0.0
    centre: float = 0.0
    sign: float = 1.0  # -1 takes it away


class Limit(NamedTuple):
    """Reached when the concrete at `y` or the lowest bar has its strain, or the moment falls to `moment`."""

    y: float
    concrete_strain: float
    steel_strain: float
    moment: float


State = tuple[float, float, float]  # a row of a curve
Resultants = tuple[float, float, float, float]  # axial force and moment, and the rise of each with strain
Curve = tuple[float, float, float, bool, float]


@inlined
def _mander(law: Law, x: float, power: float) -> tuple[float, float]:
    """`x` is the strain over that at the peak, and `power` is x to the law's exponent."""
    r = law.exponent
    share = 1 / (r - 1 + power)
    secant = law.strength * r * share
    return secant * x, secant * (r - 1) * (1 - power) * share / law.peak_strain


@tuned
def _set_law(law: Law, curve: Curve, reach: float) -> None:
    law.strength, law.peak_strain, law.exponent, law.spalls, law.slope = curve
    law.reach = 0.0 if law.slope else reach
    if law.slope:
        return
    x_reach, rise = reach / law.peak_strain, 0.0
    log_reach, (stress, modulus) = math.log(x_reach), _mander(law, 0.0, 0.0)
    for i in range(CELLS):
        share = ((i + 1) / CELLS) ** 2
        power = math.exp(law.exponent * (LOG_SHARES[i] + log_reach))
        next_stress, tangent = _mander(law, share * x_reach, power)
        gain, next_rise = next_stress - stress, 2 * reach * (i + 1) / CELLS**2 * tangent
        square, cube = 3 * gain - 2 * rise - next_rise, rise + next_rise - 2 * gain
        for j, value in enumerate((stress, rise, square, cube, modulus, tangent - modulus)):
            law.cubics[i, j] = value
        stress, rise, modulus = next_stress, next_rise, tangent
    law.cubics[CELLS] = stress, rise, 0.0, 0.0, modulus, 0.0
    law.at_reach, law.cells_per_root = stress, CELLS / math.sqrt(reach)


@compiled
def assemble(
    patches: Table,
    layers: Table,
    laws: tuple[Curve, Curve],
    figures: tuple[float, float, float, float, float],
) -> Packed:
    """`laws` are the cover's and the core's. `layers` are rows of y, area, fy and 1 if in the concrete.

    Those with an fy of 0 are the member's own bars, and the last figure is the share of them that counts.
    """
    packed = np.empty(MODEL_SIZE)
    model = packed.view(MODEL)[0]
    model.fy, model.fu, model.axial_load, model.core_limit, counted = figures
    _set_law(model.cover, laws[0], SPALLING_BEGINS)
    _set_law(model.core, laws[1], 1.2 * model.core_limit)
    model.patch_count, model.layer_count = len(patches), len(layers)
    if len(patches) > MOST_PATCHES or len(layers) > MOST_LAYERS:
        raise ValueError("the section does not fit the kernel's record")
    top = core_top = -math.inf
    for i in range(len(patches)):
        for j in range(patches.shape[1]):
            model.patches[i, j] = patches[i, j]
        top, core_top = max(top, patches[i, 1]), max(core_top, patches[i, 1]) if patches[i, 6] else core_top
    model.top, model.core_top, model.yield_load = top, top if math.isinf(core_top) else core_top, 0.0
    for i in range(len(layers)):
        y, area, fy, embedded = layers[i, 0], layers[i, 1], layers[i, 2], layers[i, 3]
        area, fy, fu = (area, fy, ADDED_HARDENING * fy) if fy else (counted * area, model.fy, model.fu)
        for j, value in enumerate((y, area, fy, fu, embedded)):
            model.layers[i, j] = value
        model.yield_load += area * fy
    model.force_tolerance = 1e-9 * (model.yield_load + abs(model.axial_load))
    return packed


@inlined
def concrete_stress(law: Law, strain: float) -> tuple[float, float]:
    """Stress and tangent modulus."""
    if strain <= 0:
        return 0.0, 0.0
    if strain <= law.reach:
        place = math.sqrt(strain) * law.cells_per_root
        cell = np.uint32(place)
        t = place - cell
        a, b, c, d = law.cubics[cell, 0], law.cubics[cell, 1], law.cubics[cell, 2], law.cubics[cell, 3]
        return a + t * (b + t * (c + t * d)), law.cubics[cell, 4] + t * law.cubics[cell, 5]
    if law.spalls:
        slope = -law.at_reach / (SPALLING_ENDS - SPALLING_BEGINS) if strain < SPALLING_ENDS else 0.0
        return slope * (strain - SPALLING_ENDS), slope
    if law.slope:
        left = max(1 - strain / law.peak_strain, 0.0)
        stress = law.strength * (1 - left**2) + law.slope * strain
        return stress, 2 * law.strength * left / law.peak_strain + law.slope
    x = strain / law.peak_strain
    return _mander(law, x, x**law.exponent)


@inlined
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


@inlined
def _sine(angle: float) -> float:
    total = 0.0
    for coefficient in SINE_SERIES:
        total = total * angle**2 + coefficient
    return total * angle


@inlined
def _added(total: Resultants, stress: tuple[float, float], area: float, y: float) -> Resultants:
    force, stiffness = stress[0] * area, stress[1] * area
    return total[0] + force, total[1] + force * y, total[2] + stiffness, total[3] + stiffness * y


@inlined
def _place_points(
    points: Table, count: int, law: Law, patch: Patch, centre_strain: float, curvature: float
) -> int:
    """Add a patch's Gauss points, split wherever the stress law changes its character. Returns the count."""
    peak, radius = law.peak_strain, patch.radius
    edges = (peak, SPALLING_BEGINS, SPALLING_ENDS) if law.spalls else (peak, 2 * peak, math.inf)
    upper, end = max(-centre_strain / curvature, patch.bottom), math.nan
    for edge in edges:
        lower, upper = upper, max(min((edge - centre_strain) / curvature, patch.top), patch.bottom)
        if upper <= lower:
            continue
        if radius:  # with y = R sin(t) a disc's width has no infinite slope at its ends
            start = math.asin(max((lower - patch.centre) / radius, -1.0)) if math.isnan(end) else end
            end = math.asin(min((upper - patch.centre) / radius, 1.0))
            free = slice(count, count + ROUND_RULE.shape[1])
            ys, areas = points[0, free], points[1, free]
            for i in range(len(ys)):  # a length that the compiler does not know gets vector instructions
                rise = radius * _sine((start + end + (end - start) * ROUND_RULE[0, i]) / 2)
                area = (end - start) * ROUND_RULE[1, i] * patch.sign * (radius**2 - rise**2)
                ys[i], areas[i] = patch.centre + rise, area
            count += ROUND_RULE.shape[1]
        else:
            for i in range(FLAT_RULE.shape[1]):
                y = (lower + upper + (upper - lower) * FLAT_RULE[0, i]) / 2
                area = (upper - lower) / 2 * FLAT_RULE[1, i] * patch.sign * patch.width
                points[0, np.uint32(count + i)], points[1, np.uint32(count + i)] = y, area
            count += FLAT_RULE.shape[1]
    return count


@tuned
def resultants(model: Model, curvature: float, top_strain: float) -> Resultants:
    """The moment is about the centre."""
    curvature = max(curvature, 1e-30)
    centre_strain = top_strain - curvature * model.top
    total, rows, points = (0.0, 0.0, 0.0, 0.0), model.patches, model.points
    for is_core in (0, 1):
        law, count = model.core if is_core else model.cover, 0
        for i in range(model.patch_count):
            if rows[i, 6] == is_core:
                patch = Patch(rows[i, 0], rows[i, 1], rows[i, 2], rows[i, 3], rows[i, 4], rows[i, 5])
                count = _place_points(points, count, law, patch, centre_strain, curvature)
        for i in range(count):
            y = points[0, i]
            total = _added(total, concrete_stress(law, centre_strain + curvature * y), points[1, i], y)
    for i in range(model.layer_count):
        y, area = model.layers[i, 0], model.layers[i, 1]
        steel = steel_stress(model.layers[i, 2], model.layers[i, 3], centre_strain + curvature * y)
        displaced = concrete_stress(model.core, (centre_strain + curvature * y) * model.layers[i, 4])
        total = _added(total, (steel[0] - displaced[0], steel[1] - displaced[1]), area, y)
    return total


@compiled
def _march(model: Model, curvature: float, top_strain: float) -> State:
    """The stable state nearest to `top_strain` that carries the axial load. NaN where there is none."""
    ceiling = model.core_limit + curvature * (model.top - model.core_top) + SPALLING_ENDS
    low, high = -math.inf, math.inf
    for _ in range(2000):
        force, moment, stiffness, _ = resultants(model, curvature, top_strain)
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


@compiled
def _slope(one: State, other: State) -> float:
    return (other[TOP_STRAIN] - one[TOP_STRAIN]) / (other[CURVATURE] - one[CURVATURE])


@compiled
def balance(model: Model, curvature: float, before: State, near: State, further: State) -> State:
    """The state after `before` at a curvature, by Newton's method from the parabola through the three.

    Where it does not settle close by, or has passed a jump, the section may be giving way and have more than
    one balance. Then a slower search decides.
    """
    slope = model.top if near[CURVATURE] == before[CURVATURE] else _slope(before, near)
    gap = further[CURVATURE] - before[CURVATURE]
    if gap and further[CURVATURE] != near[CURVATURE]:
        slope += (_slope(near, further) - slope) * (curvature - near[CURVATURE]) / gap
    top_strain = guess = before[TOP_STRAIN] + slope * (curvature - before[CURVATURE])
    for _ in range(0 if math.isnan(guess) else 5):
        force, moment, stiffness, coupling = resultants(model, curvature, top_strain)
        step = (model.axial_load - force) / stiffness
        top_strain += step
        if not (stiffness > 0 and abs(top_strain - guess) < LARGEST_STRAIN_STEP / 2):
            break
        if abs(step) <= 2e-5 * abs(top_strain):  # what is left is of the order of its square
            rise = (model.top - coupling / stiffness) * (curvature - before[CURVATURE])
            if abs(top_strain - before[TOP_STRAIN] - rise) > 0.02 * abs(top_strain):
                break
            return curvature, top_strain, moment + coupling * step
    return _march(model, curvature, before[TOP_STRAIN])


@compiled
def state_at(packed: Packed, curve: Table, curvature: float) -> State:
    model = packed.view(MODEL)[0]
    i = int(np.searchsorted(curve[:, CURVATURE], curvature, side="right")) - 1
    j = min(i + 1, len(curve) - 1)
    before, after = (curve[i, 0], curve[i, 1], curve[i, 2]), (curve[j, 0], curve[j, 1], curve[j, 2])
    return before if before[CURVATURE] == curvature else balance(model, curvature, before, after, after)


@inlined
def _usage(model: Model, limit: Limit, state: State) -> tuple[float, float, float]:
    """How much of the limit's concrete strain, steel strain and moment is used. 1 is the limit."""
    curvature, top_strain, moment = state
    concrete = (top_strain - curvature * (model.top - limit.y)) / limit.concrete_strain
    steel = (curvature * (model.top - model.layers[0, 0]) - top_strain) / limit.steel_strain
    return concrete, steel, 2 - moment / limit.moment if limit.moment > 0 else 0.0


@inlined
def _overrun(model: Model, limit: Limit, state: State) -> float:
    return 1.0 if math.isnan(state[MOMENT]) else max(_usage(model, limit, state)) - 1


@compiled
def _locate(model: Model, limit: Limit, within: State, beyond: State) -> State:
    """The last state inside the limit, by false position (Illinois)."""
    inside, outside = _overrun(model, limit, within), _overrun(model, limit, beyond)
    last_side, dropped = 0, beyond
    for _ in range(200):
        gap = beyond[CURVATURE] - within[CURVATURE]
        if gap <= 1e-9 * beyond[CURVATURE] or _overrun(model, limit, within) > -1e-8:
            break
        share = min(max(inside / (inside - outside), 1e-6), 1 - 1e-6)
        state = balance(model, within[CURVATURE] + gap * share, within, beyond, dropped)
        overrun = _overrun(model, limit, state)
        if overrun > 0:
            dropped, beyond, outside = beyond, state, overrun
            inside /= 2 if last_side > 0 else 1
            last_side = 1
        else:
            dropped, within, inside = within, state, overrun
            outside /= 2 if last_side < 0 else 1
            last_side = -1
    return within


@compiled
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


@compiled
def _summit(model: Model, left: State, best: State, right: State) -> State:
    """The state of greatest moment between two others, by golden section."""
    for _ in range(12):
        before, after = best[CURVATURE] - left[CURVATURE], right[CURVATURE] - best[CURVATURE]
        if after > before:
            state = balance(model, best[CURVATURE] + 0.382 * after, best, right, left)
            left, best, right = (best, state, right) if state[MOMENT] > best[MOMENT] else (left, best, state)
        else:
            state = balance(model, best[CURVATURE] - 0.382 * before, left, best, right)
            left, best, right = (left, state, best) if state[MOMENT] > best[MOMENT] else (state, best, right)
    return best


@compiled
def _add_peaks(model: Model, curve: list[State]) -> int:
    """Put the top of each hump into the curve, and return the index of the highest."""
    for i in range(len(curve) - 1, 0, -1):
        left, best, right = curve[i - 1], curve[i], curve[min(i + 1, len(curve) - 1)]
        if left[MOMENT] < best[MOMENT] >= right[MOMENT]:
            summit = _summit(model, left, best, right)
            if summit[CURVATURE] != best[CURVATURE]:
                curve.insert(i + (summit[CURVATURE] > best[CURVATURE]), summit)
    highest = 0
    for i in range(len(curve)):
        highest = i if curve[i][MOMENT] > curve[highest][MOMENT] else highest
    return highest


@compiled
def _limits(model: Model, peak_moment: float) -> tuple[Limit, Limit, Limit]:
    """First yield, the nominal moment and the ultimate point."""
    return (
        Limit(model.top, YIELD_CONCRETE_STRAIN, model.layers[0, 2] / STEEL_MODULUS, 0.0),
        Limit(model.top, NOMINAL_CONCRETE_STRAIN, NOMINAL_STEEL_STRAIN, 0.0),
        Limit(model.core_top, model.core_limit, ULTIMATE_STEEL_STRAIN, RESIDUAL_MOMENT * peak_moment),
    )


@compiled
def _cause(model: Model, limit: Limit, state: State) -> int:
    used = _usage(model, limit, state)
    if max(used) <= 0.999:
        return COLLAPSE
    return CONCRETE if used[0] == max(used) else STEEL if used[1] == max(used) else MOMENT_LOSS


@compiled
def axial_range(packed: Packed) -> tuple[float, float, float]:
    """The tension that yields the bars, the axial load, and the load that crushes the section."""
    model = packed.view(MODEL)[0]
    return model.yield_load, model.axial_load, resultants(model, 0.0, YIELD_CONCRETE_STRAIN)[0]


@compiled
def bar_depth(packed: Packed) -> float:
    """From the compression face to the outermost bar."""
    model = packed.view(MODEL)[0]
    return model.top - model.layers[0, 0]


@compiled
def shares(packed: Packed, curvature: float, top_strain: float) -> Table:
    """The force and the moment of the concrete, of the bars in compression, and of those in tension."""
    model, found = packed.view(MODEL)[0], np.zeros((3, 2))
    for i in range(model.layer_count):
        y, area = model.layers[i, 0], model.layers[i, 1]
        strain = top_strain + curvature * (y - model.top)
        force = area * steel_stress(model.layers[i, 2], model.layers[i, 3], strain)[0]
        row = 1 if strain > 0 else 2
        found[row, 0] += force
        found[row, 1] += force * y
    force, moment, _, _ = resultants(model, curvature, top_strain)
    found[0, 0], found[0, 1] = force - found[1, 0] - found[2, 0], moment - found[1, 1] - found[2, 1]
    return found


@compiled
def extent(packed: Packed) -> tuple[float, float, float]:
    """The heights of the compression face and of the outermost bar, and the axial load."""
    model = packed.view(MODEL)[0]
    return model.top, model.layers[0, 0], model.axial_load


@compiled
def trace(packed: Packed, step: float) -> tuple[Table, tuple[State, State, State], tuple[int, int, int]]:
    """The curve; its first yield, nominal and ultimate points; and what sets each of those.

    Each step adds `step` times the curvature so far, or times a typical yield curvature if that is more.
    """
    model = packed.view(MODEL)[0]
    first_yield, nominal, strain_limit = _limits(model, 0.0)
    typical = first_yield.steel_strain / model.top
    curve = [(0.0, _march(model, 0.0, 0.0)[TOP_STRAIN], 0.0)]
    peak = 0.0
    while _overrun(model, strain_limit, curve[-1]) <= 0 and curve[-1][MOMENT] >= RESIDUAL_MOMENT * peak:
        curvature, _, moment = curve[-1]
        peak = max(peak, moment)
        curvature += step * max(curvature, typical)
        curve.append(
            balance(model, curvature, curve[-1], curve[max(len(curve) - 2, 0)], curve[max(len(curve) - 3, 0)])
        )

    del curve[_reach(model, strain_limit, curve, 0) + 1 :]
    # Where the cover begins to spall, a hump can be narrower than a step.
    _reach(model, Limit(model.top, SPALLING_BEGINS, math.inf, 0.0), curve, 0)
    peak_row = _add_peaks(model, curve)
    ultimate = _limits(model, curve[peak_row][MOMENT])[2]
    del curve[_reach(model, ultimate, curve, peak_row) + 1 :]
    yield_row = _reach(model, first_yield, curve, 0)
    nominal_row = _reach(model, nominal, curve, yield_row)

    table = np.empty((len(curve), 3))
    for i in range(len(curve)):
        table[i, CURVATURE], table[i, TOP_STRAIN], table[i, MOMENT] = curve[i]
    causes = (
        _cause(model, first_yield, curve[yield_row]),
        _cause(model, nominal, curve[nominal_row]),
        _cause(model, ultimate, curve[-1]),
    )
    return table, (curve[yield_row], curve[nominal_row], curve[-1]), causes


@compiled
def nominal_state(packed: Packed, step: float) -> State:
    """The nominal point alone. Unlike `trace`, it suits a section whose moment is not zero at rest."""
    model = packed.view(MODEL)[0]
    nominal = _limits(model, 0.0)[1]
    before = state = _march(model, 0.0, 0.0)
    while _overrun(model, nominal, state) <= 0:
        curvature = state[CURVATURE] + step * max(state[CURVATURE], YIELD_CONCRETE_STRAIN / model.top)
        before, state = state, _march(model, curvature, state[TOP_STRAIN])
    return _locate(model, nominal, before, state)
