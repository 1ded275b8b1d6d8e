"""The calculation of a pier as built, in the order in which its sheet shows it."""

from dataclasses import dataclass

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.equations import Listener, Record
from mechanics.errors import CannotAnalyse
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers import cases, inputs
from mechanics.piers.capacity import shear
from mechanics.piers.capacity.comparisons import Comparisons, compare
from mechanics.piers.cautions import findings, slips, unchecked
from mechanics.piers.column import column_as_built
from mechanics.piers.verdict import Case, Rules


@dataclass(frozen=True)
class PierAnalysis:
    cases: list[Case]
    governing: Case
    comparisons: Comparisons | None  # left out where the steps are
    unchecked: list[str]

    def reasons(self) -> list[Message]:
        return self.governing.reasons() + unchecked.scope(self.governing, len(self.cases))


def analyse(pier: Pier, rules: Rules, record: Record) -> PierAnalysis:
    """The steps are those of the case that governs."""
    directions = cases.directions_of(pier)
    spectra = cases.spectra_of(directions[0])
    slips.of_input(pier, directions, record)
    inputs.take_as_given(directions[0], record)
    heard = {direction.direction: Listener() for direction in directions}  # the warnings of each
    if len(directions) * len(spectra) == 1:
        governing = _one_case(directions[0], spectra[0], rules, record)
        every = [governing]
    else:
        # Find the case that governs without steps, and then repeat it with them.
        every = []
        for direction in directions:
            every += _cases_in(direction, rules, heard[direction.direction], compared=record.writes)
        governing = min(every, key=lambda case: case.rank)
        if record.writes:
            governing = _one_case(governing.pushover.pier, governing.spectrum, rules, record)
        else:
            record.extend(heard[governing.pushover.pier.direction])
    comparisons = compare(governing.capacity, record) if record.writes else None
    shear.write_down_other_zones(governing.pushover, governing.capacity.cutoff, record)
    findings.of_cases(governing, every, heard, record)
    if comparisons:
        findings.of_comparisons(governing, comparisons, record)
    if governing.passes:
        unchecked.of_pass(pier, directions, governing, record)
    return PierAnalysis(every, governing, comparisons, unchecked.left_out(governing.pushover.pier))


def _one_case(pier: PierValues, spectrum: DesignSpectrum | None, rules: Rules, record: Record) -> Case:
    [case] = cases.assess(column_as_built(pier, record), [spectrum], rules, record, compared=record.writes)
    return case


def _cases_in(direction: PierValues, rules: Rules, record: Record, compared: bool) -> list[Case]:
    try:
        return cases.assess(
            column_as_built(direction, record), cases.spectra_of(direction), rules, record, compared
        )
    except CannotAnalyse as error:
        if direction.direction == "along":
            raise
        raise CannotAnalyse(say.WHEN_TURNED(reasons=error.reasons)) from None
