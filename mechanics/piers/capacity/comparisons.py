"""The methods that stand beside the one that decides."""

from dataclasses import dataclass

from mechanics.equations import Record, headings
from mechanics.piers.capacity import best_estimate, shear
from mechanics.piers.capacity.best_estimate import BestEstimate
from mechanics.piers.capacity.capacity import Capacity
from mechanics.piers.capacity.failure import Failure, classify
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.shear import truss
from mechanics.shear.pier_methods import METHODS


@dataclass(frozen=True)
class Comparisons:
    methods: dict[str, ShearCheck]  # with the one that decides
    classical: truss.Truss
    variants: list[tuple[truss.Variant, Failure]]
    best: BestEstimate


def compare(capacity: Capacity, record: Record) -> Comparisons:
    pushover, cutoff = capacity.pushover, capacity.cutoff
    methods = dict.fromkeys(METHODS, capacity.shear)
    for name in METHODS:
        if name != pushover.span.deciding_method:
            record.begin(headings.COMPARISON, method=name)
            methods[name] = shear.check(pushover, name, cutoff, record)
            methods[name].write_down_margin(record)

    record.begin(headings.CLASSICAL_TRUSS)
    classical = truss.solve(pushover.span, pushover.pier.fy, record)
    record.begin(headings.ROTATED_TRUSS)
    variants = truss.variants(classical, methods["jsce"].strength.parts["concrete"], record)
    failures = [(variant, classify(pushover.envelope, variant.at)) for variant in variants]
    best = best_estimate.estimate(capacity, methods, record)
    return Comparisons(methods, classical, failures, best)
