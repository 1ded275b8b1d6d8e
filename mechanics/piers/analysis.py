"""The calculation of a pier as built, in the order in which its sheet shows it."""

from dataclasses import dataclass

from mechanics.equations import Record
from mechanics.members.pier import Pier
from mechanics.members.pier_values import resolve
from mechanics.piers import cautions
from mechanics.piers.capacity import cutoff, shear
from mechanics.piers.capacity.comparisons import Comparisons, compare
from mechanics.piers.column import as_built
from mechanics.piers.pushover.push import push_over
from mechanics.piers.verdict import Judgement, judge
from mechanics.registry.method import STATICS


@dataclass(frozen=True)
class PierAnalysis:
    judgement: Judgement
    comparisons: Comparisons


def analyse(pier: Pier, method: str, record: Record) -> PierAnalysis:
    cautions.of_input(pier, record)
    pushover = push_over(as_built(resolve(pier), record), method, record)
    judgement = judge(pushover, cutoff.of(pushover, record), record)
    comparisons = compare(pushover, judgement.cutoff, judgement.shear, record)
    cautions.of_findings(judgement, comparisons, record)
    return PierAnalysis(judgement, comparisons)


def write_down_cutoff_shear(analysis: PierAnalysis, record: Record) -> None:
    """These steps come last, as they give the base's symbols other values."""
    judgement = analysis.judgement
    if judgement.cutoff:
        record.begin(f"Shear strength at the cut-off ({judgement.method})")
        judgement.cutoff.write_down_section(record)
        strength = shear.strength_of(judgement.cutoff.span, judgement.method, record)
        mu = record.value("mu", 0.0, "", "Ductility: no degradation is counted there", STATICS)
        strength.degraded(mu, record)
