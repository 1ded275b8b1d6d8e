"""A pier in each direction and under each spectrum."""

from dataclasses import replace
from typing import NamedTuple

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.site import spectra_at
from mechanics.equations import QUIET, Record
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues, resolve
from mechanics.piers.capacity import capacity, corrosion, cutoff, shear
from mechanics.piers.capacity.cutoff import Cutoff
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.column import Column
from mechanics.piers.pushover.push import Pushover, push_over
from mechanics.piers.verdict import Case, Rules, judge
from mechanics.shear.pier_methods import METHODS


class ShearAlone(NamedTuple):
    """Whether flexure comes first, with none of the rest."""

    pushover: Pushover
    cutoff: Cutoff | None
    shear: ShearCheck


def directions_of(pier: Pier) -> list[PierValues]:
    along = resolve(pier)
    return [along, resolve(pier, "across")] if along.fields.directions == "both" else [along]


def spectra_of(pier: PierValues) -> list[DesignSpectrum | None]:
    """None stands for a given ductility, or for no earthquake."""
    return [*spectra_at(pier.fields.given())] if pier.fields.spectrum else [None]


def assess(
    column: Column, spectra: list[DesignSpectrum | None], rules: Rules, record: Record, compared: bool = True
) -> list[Case]:
    """One case for each spectrum. Most methods give them all one capacity."""
    pushover = push_over(column, rules.shear_method, record, compared)
    span = corrosion.thinned(pushover.span, column.pier.defects, record)
    cases: list[Case] = []
    for spectrum in spectra:
        if cases and not METHODS[rules.shear_method].depends_on_motion:
            resisted = cases[0].capacity
        else:
            cycled = replace(pushover, span=replace(span, is_long_lasting=_is_long(spectrum)))
            resisted = capacity.of(cycled, cutoff.of(cycled, record), record)
        cases.append(judge(resisted, spectrum, rules, record))
    return cases


def shear_alone(column: Column, spectra: list[DesignSpectrum | None], method: str) -> ShearAlone:
    pushover = push_over(column, method, QUIET, compared=False)
    span = corrosion.thinned(pushover.span, column.pier.defects, QUIET)
    pushover = replace(pushover, span=replace(span, is_long_lasting=any(map(_is_long, spectra))))
    cut = cutoff.of(pushover, QUIET)
    return ShearAlone(pushover, cut, shear.check(pushover, method, cut, QUIET))


def _is_long(spectrum: DesignSpectrum | None) -> bool:
    return spectrum is None or spectrum.is_long_lasting
