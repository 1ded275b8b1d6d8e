"""The user's own spectrum, read linearly. It goes with equal energy."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from mechanics.earthquakes.design_spectrum import ACCELERATION, DesignSpectrum
from mechanics.equations import QUIET, Record, equation, titles
from mechanics.messages import piers as say
from mechanics.registry.method import STATICS
from mechanics.registry.piers import DEMAND

MOST_CORNERS = 40  # of a long table, at which a lighter deck is tried
CLOSE_PERIODS = [0.05 * 1.025**step for step in range(220)]  # s, up to 11


@equation(*ACCELERATION, STATICS)
def between_points(T_s: float, T_1: float, T_2: float, S_1: float, S_2: float) -> float:
    return S_1 + (S_2 - S_1) * (T_s - T_1) / (T_2 - T_1)


# Where a table falls faster than 1/T², more weight would otherwise mean less force.
@equation("S_0", "cm/s²", "The same, with the displacement held at its peak", DEMAND.assume())
def held_displacement(S_m: float, T_m: float, T_s: float) -> float:
    return S_m * (T_m / T_s) ** 2


@dataclass(frozen=True)
class TableMotion(DesignSpectrum):
    points: tuple[tuple[float, float], ...]

    @cached_property
    def corners(self) -> tuple[float, ...]:
        """Between its points the demand may turn too, so close periods from its peak on are added."""
        own = [period for period, _ in self.points[:: len(self.points) // MOST_CORNERS + 1] if period > 0]
        at_peak, _ = max(self.points, key=lambda point: point[1])
        return tuple(sorted([*own, *(period for period in CLOSE_PERIODS if period > at_peak)]))

    @cached_property
    def plateau_end(self) -> float:
        """Of a flat plateau, its last point. One that sags counts the less, the more it does."""
        peak = max(acceleration for _, acceleration in self.points)
        return max(period * (acceleration / peak) ** 2 for period, acceleration in self.points)

    def strongest_between(self, shortest: float, longest: float) -> float:
        """Nothing is known below the table's first period, so all of the table counts there."""
        if shortest < self.points[0][0]:
            return shortest
        periods = [shortest, *(period for period, _ in self.points if shortest < period < longest)]
        periods += [longest] if longest < self.points[-1][0] else []
        return max(periods, key=lambda period: self._read(period, QUIET))

    def acceleration(self, T_s: float, record: Record) -> float:
        S_0 = self._read(T_s, record)
        shorter = [(peak, period) for period, peak in self._peaks_of_displacement.items() if period < T_s]
        _, T_m = max([(S_0 * T_s**2, T_s), *shorter])
        if T_m == T_s:
            return S_0
        record.value("T_m", T_m, "s", "Shorter period at which the table's displacement is greater", STATICS)
        S_m = record.value("S_m", self._read(T_m, QUIET), "cm/s²", "The table's acceleration there", STATICS)
        return record(held_displacement, S_m, T_m, T_s)

    def covers(self, period: float) -> bool:
        return self.points[0][0] <= period <= self.points[-1][0]

    def response(self, period: float) -> float:
        """Beyond the table it falls as 1/T. Held flat, it would need the ground to move by metres."""
        (first, _), (last, _) = self.points[0], self.points[-1]
        return self.zone_factor * self._read(min(max(period, first), last), QUIET) * min(last / period, 1)

    @cached_property
    def _peaks_of_displacement(self) -> dict[float, float]:
        """S T², by the periods at which it may be greatest."""
        periods = [period for period, _ in self.points]
        for (T_1, S_1), (T_2, S_2) in pairwise(self.points):
            if S_2 < S_1:
                summit = 2 / 3 * (T_1 + S_1 * (T_2 - T_1) / (S_1 - S_2))
                periods.append(min(max(summit, T_1), T_2))
        return {period: self._read(period, QUIET) * period**2 for period in periods}

    def _read(self, T_s: float, record: Record) -> float:
        (first, _), (last, at_last) = self.points[0], self.points[-1]
        if not first <= T_s <= last:
            taken = "highest" if first > T_s else "last"
            record.warn(say.PERIOD_OUTSIDE_TABLE(period_s=T_s, first_s=first, last_s=last, taken=taken))
            S_0 = max(acceleration for _, acceleration in self.points) if first > T_s else at_last
            return record.value("S_0", S_0, "cm/s²", titles.TABLE_ACCELERATION, DEMAND.assume(), taken=taken)
        index = max(bisect_left(self.points, (T_s,)), 1)
        (T_1, S_1), (T_2, S_2) = self.points[index - 1 : index + 1]
        record.value("T_1", T_1, "s", "The table's point before", STATICS)
        record.value("S_1", S_1, "cm/s²", "The table's point before", STATICS)
        record.value("T_2", T_2, "s", "The table's point after", STATICS)
        record.value("S_2", S_2, "cm/s²", "The table's point after", STATICS)
        return record(between_points, T_s, T_1, T_2, S_1, S_2)
