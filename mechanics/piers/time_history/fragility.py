"""How likely a pier is to reach each state of damage, as a lognormal curve of the spectral acceleration."""

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from mechanics.earthquakes.ground import Suite
from mechanics.earthquakes.incremental import intensities
from mechanics.equations import Record, equation, headings
from mechanics.equations.functions import sqrt
from mechanics.piers.capacity.fitted import SCATTER
from mechanics.piers.demand.spectral import relieved
from mechanics.piers.time_history.history import DynamicCase
from mechanics.registry.piers import FRAGILITY

STATES = ("yield", "allowable", "failure")
SOLVED = FRAGILITY.cite("solved", "derived")


# The acceleration that reaches a displacement is taken to scatter as that displacement does.
@equation("beta", "", "Dispersion", FRAGILITY.cite())
def dispersion(beta_r: float, beta_c: float) -> float:
    return sqrt(beta_r**2 + beta_c**2)


class Curve(NamedTuple):
    displacement: float
    median: float
    between_records: float
    of_capacity: float

    @property
    def dispersion(self) -> float:
        return dispersion(self.between_records, self.of_capacity)

    def probability(self, acceleration: float) -> float:
        return NormalDist().cdf(math.log(acceleration / self.median) / self.dispersion)


@dataclass(frozen=True)
class Fragility:
    dynamic: DynamicCase
    curves: dict[str, Curve]
    acceleration: float  # that its spectrum gives it

    @property
    def probability(self) -> float:
        return self.curves["failure"].probability(self.acceleration)


def likeliest(every: list[DynamicCase], records: Suite) -> Fragility:
    """That of the direction and spectrum in which it is likeliest to fail."""
    found: list[Fragility] = []
    for dynamic in every:
        earlier = [one.curves for one in found if one.dynamic.is_like(dynamic)]
        found.append(
            Fragility(dynamic, earlier[0] if earlier else curves(dynamic, records), at_site(dynamic))
        )
    return max(found, key=lambda one: one.probability)


def curves(dynamic: DynamicCase, records: Suite) -> dict[str, Curve]:
    """A pier that fails before it yields reaches all three states at once."""
    capacity, oscillator = dynamic.case.capacity, dynamic.oscillator
    yields = oscillator.yield_displacement < capacity.allowable
    limits = [min(oscillator.yield_displacement, capacity.allowable), capacity.allowable, capacity.ultimate]
    scatters = [SCATTER["yield" if yields else capacity.mode], SCATTER[capacity.mode], SCATTER[capacity.mode]]
    whole = [oscillator.whole_at(limit) for limit in limits]
    logarithms = np.log([intensities(oscillator, record, whole) for record in records.motions])
    medians = np.exp(logarithms.mean(axis=0))
    deviations = logarithms.std(axis=0, ddof=1) if len(logarithms) > 1 else np.zeros(len(STATES))
    found = zip(limits, medians.tolist(), deviations.tolist(), scatters, strict=True)
    return dict(zip(STATES, map(Curve._make, found), strict=True))


def write_down(fragility: Fragility, record: Record) -> None:
    curve = fragility.curves["failure"]
    record.begin(headings.FRAGILITY)
    record.value("S_f", curve.median, "cm/s²", "Median spectral acceleration at failure", SOLVED)
    beta_r = record.value("beta_r", curve.between_records, "", "Dispersion between the records", SOLVED)
    beta_c = record.value(
        "beta_c", curve.of_capacity, "", "Dispersion of the capacity in column tests", FRAGILITY.cite()
    )
    record(dispersion, beta_r, beta_c)
    record.value("S_0", fragility.acceleration, "cm/s²", "Spectral acceleration", SOLVED)
    record.value("p_f", fragility.probability, "", "Probability of failure, on that lognormal curve", SOLVED)


def at_site(dynamic: DynamicCase) -> float:
    """As in the static rule, a base that is taken as rigid earns nothing from a rising spectrum."""
    spectrum, period = dynamic.spectrum, dynamic.oscillator.period
    if not spectrum.covers(period):
        return dynamic.static.acceleration
    at_period = spectrum.response(period)
    highest = max(at_period, spectrum.response(spectrum.strongest_between(period, math.inf)))
    return relieved(highest, dynamic.static.flexibility.relief, at_period)
