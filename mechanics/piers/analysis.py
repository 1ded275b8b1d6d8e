"""The calculation of a pier as built, in the order in which its sheet shows it."""

from dataclasses import dataclass

from mechanics.equations import Record
from mechanics.members.pier_values import PierValues
from mechanics.piers import best_estimate, cutoff, shear_check
from mechanics.piers.best_estimate import BestEstimate
from mechanics.piers.cutoff import Cutoff
from mechanics.piers.failure import Failure, classify
from mechanics.piers.outcome import Outcome, judge
from mechanics.piers.response import as_built
from mechanics.piers.shear_check import ShearCheck
from mechanics.shear import truss


@dataclass(frozen=True)
class Analysis:
    outcome: Outcome
    methods: dict[str, ShearCheck]
    cutoff: Cutoff | None
    classical: truss.Truss
    variants: list[tuple[truss.Variant, Failure]]
    best: BestEstimate


def analyse(pier: PierValues, deciding: str, record: Record) -> Analysis:
    response = as_built(pier, record)
    cut = cutoff.of(response, record)
    record.begin(f"Shear strength ({deciding})")
    decided = shear_check.check(response, deciding, cut, None, record)
    outcome = judge(response, decided, cut, record)

    methods = dict.fromkeys(shear_check.METHODS, decided)
    for name in [name for name in methods if name != deciding]:
        record.begin(f"For comparison: {name}")
        methods[name] = shear_check.check(response, name, cut, None, record)
        methods[name].write_down_margin(record)

    record.begin("Classical truss")
    classical = truss.solve(response.span, pier.fy, record)
    record.begin("Truss with its strut rotated")
    variants = truss.variants(classical, methods["jsce"].strength.parts["concrete"], record)
    failures = [(variant, classify(response.envelope, variant.at)) for variant in variants]
    best = best_estimate.estimate(response, methods, cut is not None and cut.governs, record)
    return Analysis(outcome, methods, cut, classical, failures, best)
