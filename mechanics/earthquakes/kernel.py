"""The compiled oscillators. Forces are per unit mass, so units are mm and seconds.

Several motions, or several scales of one, are run side by side in lanes, which the processor steps at once.
That needs the rule without branches: where it chooses, both answers are worked out and one is kept.
All compiled code stays in this one file, as numba's cache notices a change only here.
"""

import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mechanics.compiling import compiler

Table = NDArray[np.float64]
Samples = NDArray[np.float32]

LANES = 16
Single: Any = np.float32  # twice as many fit a register, and seven figures are ample
NIL, ONE = Single(0), Single(1)
# For each side, in that side's own sign: how far it has been, the force there, the stiffness with which it
# unloads, and where its force last passed zero.
OF_SIDE = ("reach", "held", "unloading", "zero")
STATE = np.dtype(
    [(name, Single, LANES) for name in ("u", "force", "stride", "peak", "load", "load_step")]
    + [(name, Single, (2, LANES)) for name in OF_SIDE]
)
AHEAD, BACK = 0, 1
State: TypeAlias = Any
CORNER, STRENGTH = 0, 1  # the rows of an envelope, which starts at first yield

compiled = compiler()
inlined = compiler(inline="always")


@inlined
def _at_rest(envelope: Table) -> Any:
    states: Any = np.zeros(1, STATE)
    states[0].reach[:] = envelope[CORNER, 0]
    states[0].held[:] = envelope[STRENGTH, 0]
    states[0].unloading[:] = envelope[STRENGTH, 0] / envelope[CORNER, 0]
    return states


@inlined
def _either(first: float, one: float, other: float) -> float:
    """`first` is 1 or 0. An `if` would have the compiler choose an address, and give up on the lanes."""
    return first * one + (ONE - first) * other


@inlined
def _move(state: State, i: int, x: float) -> bool:
    """Take a lane to x by the peak-oriented rule. True if that is beyond its reach, and needs `_extend`."""
    ahead = ONE if x >= state.u[i] else NIL
    sign = ahead + ahead - ONE
    a, b, g = sign * state.u[i], sign * x, sign * state.force[i]
    D = _either(ahead, state.reach[AHEAD, i], state.reach[BACK, i])
    P = _either(ahead, state.held[AHEAD, i], state.held[BACK, i])
    Z = _either(ahead, state.zero[AHEAD, i], state.zero[BACK, i])
    K = _either(ahead, state.unloading[AHEAD, i], state.unloading[BACK, i])
    K_other = _either(ahead, state.unloading[BACK, i], state.unloading[AHEAD, i])

    unloaded = g + K_other * (b - a)
    still_unloading = (g < NIL) & (unloaded <= NIL)
    crosses = (g < NIL) & (unloaded > NIL)
    z = a - g / K_other
    Z = z if crosses else Z
    elastic = K * (b - z) if crosses else g + K * (b - a)
    aimed = P * (b - Z) / (D - Z)
    reloaded = elastic if b > D else min(elastic, aimed)

    state.u[i], state.force[i] = x, sign * (unloaded if still_unloading else reloaded)
    state.zero[AHEAD, i] = _either(ahead, Z, state.zero[AHEAD, i])
    state.zero[BACK, i] = _either(ahead, state.zero[BACK, i], Z)
    return b > D


@inlined
def _extend(state: State, i: int, envelope: Table, yield_at: float, alpha: float, springs: float) -> None:
    """A lane that is beyond its reach follows the envelope, and will unload more softly."""
    side, sign = (AHEAD, 1.0) if state.u[i] > 0 else (BACK, -1.0)
    b = sign * state.u[i]
    if b <= state.reach[side, i]:
        return
    after = np.searchsorted(envelope[CORNER], b)
    if after == envelope.shape[1]:
        strength = envelope[STRENGTH, -1]
    else:
        share = (b - envelope[CORNER, after - 1]) / (envelope[CORNER, after] - envelope[CORNER, after - 1])
        strength = envelope[STRENGTH, after - 1] * (1 - share) + envelope[STRENGTH, after] * share
    g = min(sign * state.force[i], strength)
    own = b - g * springs  # the springs stay elastic, so only the rest degrades
    k_0 = 1 / (envelope[CORNER, 0] / envelope[STRENGTH, 0] - springs)
    K = max(k_0 * min((own / yield_at) ** -alpha, 1.0), g / own)  # the floor keeps a loop from making energy
    state.force[i], state.reach[side, i], state.held[side, i] = sign * g, b, g
    state.unloading[side, i] = 1 / (1 / K + springs)


@compiled
def follow(path: Table, envelope: Table, yield_at: float, alpha: float, springs: float) -> Table:
    """The force at each displacement of a path that starts from rest."""
    states, forces = _at_rest(envelope), np.empty_like(path)
    state = states[0]
    for n in range(len(path)):
        if _move(state, 0, Single(path[n])):
            _extend(state, 0, envelope, yield_at, alpha, springs)
        forces[n] = state.force[0]
    return forces


@compiled
def shake(
    ground: Samples,
    scales: Samples,
    timing: tuple[float, int, int],
    envelope: Table,
    rule: tuple[float, float, float],
    system: tuple[float, float, float],
    trace: Table,
) -> Table:
    """Rows of each lane's peak displacement, last displacement and last force, by central differences.

    `ground` has a row for each sample, with a column for each lane or one for them all. `timing` is its step,
    the parts into which that is cut, and how many samples of stillness follow. `system` is the damping, the
    P-delta stiffness, and the displacement at which a lane is stopped. `trace` is empty, or takes the first
    lane's displacement and force at each sample.
    """
    (step, parts, stillness), (yield_at, alpha, springs) = timing, rule
    damping, p_delta, stop_at = system[0], Single(system[1]), Single(system[2])
    h, part = step / parts, Single(1 / parts)
    kept, gain = Single((1 - damping * h / 2) / (1 + damping * h / 2)), Single(h**2 / (1 + damping * h / 2))
    states, shared = _at_rest(envelope), ground.shape[1] == 1
    state = states[0]
    for n in range(len(ground) + stillness):
        if n >= len(ground):
            for i in range(LANES):
                state.load_step[i] = -state.load[i] * part
        elif shared:
            for i in range(LANES):
                state.load_step[i] = (scales[i] * ground[n, 0] - state.load[i]) * part
        else:
            for i in range(LANES):
                state.load_step[i] = (scales[i] * ground[n, i] - state.load[i]) * part

        for _ in range(parts):
            beyond = False
            for i in range(LANES):
                u = state.u[i]
                stride = kept * state.stride[i] + gain * (p_delta * u - state.load[i] - state.force[i])
                stride = stride if state.peak[i] < stop_at else NIL
                state.stride[i], state.peak[i] = stride, max(state.peak[i], abs(u + stride))
                state.load[i] += state.load_step[i]
                beyond |= _move(state, i, u + stride)
            if beyond:
                for i in range(LANES):
                    _extend(state, i, envelope, yield_at, alpha, springs)

        if len(trace):
            trace[n, 0], trace[n, 1] = state.u[0], state.force[0]
    found = np.empty((3, LANES))
    for i in range(LANES):
        found[0, i], found[1, i], found[2, i] = states[0].peak[i], states[0].u[i], states[0].force[i]
    return found


@compiled
def spectrum(ground: Samples, step: float, periods: Table, damping: float) -> tuple[Table, Table]:
    """Each period's pseudo-acceleration at its peak, with its sign, and the sample at which that comes.

    The recurrence of Nigam and Jennings is exact for a record that is straight between its samples.
    """
    omega = 2 * math.pi / periods
    root = math.sqrt(1 - damping**2)
    decay, sine, cosine = (
        np.exp(-damping * omega * step),
        np.sin(root * omega * step),
        np.cos(root * omega * step),
    )
    u_u, u_v = decay * (cosine + damping / root * sine), decay * sine / (root * omega)
    v_u, v_v = -(omega**2) * u_v, decay * (cosine - damping / root * sine)
    # The answers to a load that is constant over the step, and to one that rises from nothing.
    u_flat, v_flat = (1 - u_u) / omega**2, u_v
    u_ramp, v_ramp = (step - u_v - 2 * damping * omega * u_flat) / (omega**2 * step), u_flat / step

    u, v, peak, when = np.zeros_like(omega), np.zeros_like(omega), np.zeros_like(omega), np.zeros_like(omega)
    before = 0.0
    for n in range(len(ground)):
        rise = float(ground[n]) - before
        for i in range(len(omega)):
            moved = u_u[i] * u[i] + u_v[i] * v[i] + u_flat[i] * before + u_ramp[i] * rise
            v[i] = v_u[i] * u[i] + v_v[i] * v[i] + v_flat[i] * before + v_ramp[i] * rise
            is_peak = abs(moved) > abs(peak[i])
            u[i], peak[i], when[i] = moved, moved if is_peak else peak[i], n if is_peak else when[i]
        before = float(ground[n])
    return peak * omega**2, when
