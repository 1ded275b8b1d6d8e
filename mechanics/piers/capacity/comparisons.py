"""The methods that stand beside the one that decides."""

from dataclasses import dataclass

from mechanics.equations import Record
from mechanics.piers.capacity import best_estimate, shear
from mechanics.piers.capacity.best_estimate import BestEstimate
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.failure import Failure, classify
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.pushover.push import Pushover
from mechanics.shear import truss


@dataclass(frozen=True)
class Comparisons:
    methods: dict[str, ShearCheck]  # with the one that decides
    classical: truss.Truss
    variants: list[tuple[truss.Variant, Failure]]
    best: BestEstimate


def compare(pushover: Pushover, cutoff: Cutoff | None, decided: ShearCheck, record: Record) -> Comparisons:
    methods = dict.fromkeys(shear.METHODS, decided)
    for name in shear.METHODS:
        if name != pushover.span.deciding_method:
            record.begin(f"For comparison: {name}")
            methods[name] = shear.check(pushover, name, cutoff, record)
            methods[name].write_down_margin(record)

    record.begin("Classical truss")
    classical = truss.solve(pushover.span, pushover.pier.fy, record)
    record.begin("Truss with its strut rotated")
    variants = truss.variants(classical, methods["jsce"].strength.parts["concrete"], record)
    failures = [(variant, classify(pushover.envelope, variant.at)) for variant in variants]
    best = best_estimate.estimate(pushover, methods, cutoff is not None and cutoff.governs, record)
    return Comparisons(methods, classical, failures, best)
