"""A retrofit that holds, in the direction and under the type of motion that were not asked for."""

from collections.abc import Iterator
from functools import cached_property

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.site import other_type
from mechanics.equations import QUIET
from mechanics.errors import CannotAnalyse
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues, resolve
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers import cases
from mechanics.piers.cautions.unchecked import is_alike, motion_type
from mechanics.piers.column import column_as_built
from mechanics.retrofit.piers.trial import AsBuilt, Trial


class SecondCheck:
    """It holds the pier as built in those cases, for each retrofit to share."""

    def __init__(self, given: Pier, as_built: list[AsBuilt]) -> None:
        self._given, self._rules = given, as_built[0].rules
        self._piers = [one.column.pier for one in as_built]
        self._other = other_type(self._piers[0].fields.given())

    def failures(self, trial: Trial) -> Iterator[Message]:
        """The same retrofit, zoned as it is, gets the messages that a pass as built would."""
        candidate, kind = trial.candidate, trial.candidate.kind
        try:
            if self._turned or (len(self._piers) == 1 and candidate.turned != candidate):
                turned = Trial(candidate.turned, self._turned or trial.as_built, fixed_zones=trial.zones)
                if not turned.holds:
                    yield say.FAILS_WHEN_TURNED(what=kind, ratio=turned.ratio)
        except CannotAnalyse as error:
            yield say.NO_ANSWER_WHEN_TURNED(what=kind, reasons=error.reasons)
        if self._other:
            under_other = Trial(candidate, self._under_other, fixed_zones=trial.zones)
            if not under_other.holds:
                yield say.FAILS_OTHER_MOTION(
                    what=kind, motion_type=motion_type(self._other), ratio=under_other.ratio
                )

    @cached_property
    def _turned(self) -> list[AsBuilt]:
        """Empty where both directions were asked for, or they are alike."""
        along, across = self._piers[0], resolve(self._given, "across")
        if len(self._piers) > 1 or is_alike(across, along):
            return []
        return [self._as_built(across, cases.spectra_of(along))]

    @cached_property
    def _under_other(self) -> list[AsBuilt]:
        return [self._as_built(pier, [self._other]) for pier in self._piers]

    def _as_built(self, pier: PierValues, spectra: list[DesignSpectrum | None]) -> AsBuilt:
        return AsBuilt(
            cases.assess(column_as_built(pier, QUIET), spectra, self._rules, QUIET, compared=False)
        )
