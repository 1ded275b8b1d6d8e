"""The spectral acceleration at a period, in cm/s²."""

from bisect import bisect_left

from mechanics.earthquakes.presets import PRESETS, Spectrum
from mechanics.equations import Record, equation
from mechanics.messages import piers as say
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

ACCELERATION = ("S_0", "cm/s²", "Spectral acceleration")


@equation(*ACCELERATION, DEMAND.cite())
def on_slope(S_1: float, T: float, q: float) -> float:
    return S_1 * T**q


@equation(*ACCELERATION, STATICS)
def between_points(T: float, T_1: float, T_2: float, S_1: float, S_2: float) -> float:
    return S_1 + (S_2 - S_1) * (T - T_1) / (T_2 - T_1)


def at(spectrum: Spectrum, T: float, record: Record) -> float:
    if isinstance(spectrum, str):
        preset = PRESETS[spectrum]
        if preset.plateau_from <= T <= preset.plateau_to:
            return record.value("S_0", preset.plateau, "cm/s²", f"Plateau of {spectrum}", DEMAND.cite())
        rising = preset.plateau_from > T
        S_1, q = (preset.rising, preset.rising_power) if rising else (preset.falling, -preset.falling_power)
        record.value(
            "S_1",
            S_1,
            "cm/s²",
            f"Scale of the {'rising' if rising else 'falling'} branch of {spectrum}",
            DEMAND.cite(),
        )
        return record(on_slope, S_1, T, record.value("q", q, "", "Its exponent", DEMAND.cite()))

    (first, _), (last, at_last) = spectrum[0], spectrum[-1]
    if not first <= T <= last:
        taken = "highest" if first > T else "last"
        record.warn(say.PERIOD_OUTSIDE_TABLE(period_s=T, first_s=first, last_s=last, taken=taken))
        S_0 = highest_beyond(spectrum, T) if first > T else at_last
        return record.value("S_0", S_0, "cm/s²", f"The table's {taken} acceleration", DEMAND.assume())
    index = max(bisect_left(spectrum, [T]), 1)
    (T_1, S_1), (T_2, S_2) = spectrum[index - 1 : index + 1]
    for symbol, value, unit in (
        ("T_1", T_1, "s"),
        ("S_1", S_1, "cm/s²"),
        ("T_2", T_2, "s"),
        ("S_2", S_2, "cm/s²"),
    ):
        record.value(
            symbol, value, unit, f"The table's point {'before' if '1' in symbol else 'after'}", STATICS
        )
    return record(between_points, T, T_1, T_2, S_1, S_2)


def highest_beyond(spectrum: Spectrum, T: float) -> float:
    """The peak that a structure may meet as yielding lengthens its period; 0 once it is past it."""
    if isinstance(spectrum, str):
        return PRESETS[spectrum].plateau if PRESETS[spectrum].plateau_from > T else 0.0
    return max((acceleration for period, acceleration in spectrum if period >= T), default=0.0)
