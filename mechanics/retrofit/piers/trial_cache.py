"""The candidates that have been tried on one pier. Only a full assessment ever accepts or rejects one."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from mechanics.errors import CannotAnalyse
from mechanics.retrofit.piers.candidate import Candidate
from mechanics.retrofit.piers.trial import AsBuilt, Trial


class TrialCache:
    def __init__(self, as_built: list[AsBuilt], minds_footing: bool = True) -> None:
        self.as_built = as_built
        self.tried: dict[Candidate, Trial] = {}
        self._minds_footing = minds_footing

    def trial(self, candidate: Candidate, first: str = "") -> Trial:
        """Raises CannotAnalyse. `first` is the direction that is likeliest to fail."""
        if candidate not in self.tried:
            readings = candidate.readings(self.as_built[0].column)
            trials = [Trial(reading, self.as_built, first, self._minds_footing) for reading in readings]
            best = max(trials, key=_merit) if trials[1:] else trials[0]
            _ = best.holds  # any analysis that cannot be made stops here
            self.tried[candidate] = best
        return self.tried[candidate]

    def trials(self, candidates: Iterable[Candidate], first: str = "") -> Iterator[Trial]:
        """Of those that can be analysed."""
        for candidate in candidates:
            with suppress(CannotAnalyse):
                yield self.trial(candidate, first)

    def descend(self, trial: Trial, step: int = 0) -> Trial:
        """Steps down for as long as a lighter neighbour holds.

        It goes on from the kind of step that held last, as those before it have just failed.
        """
        neighbours, worst = list(enumerate(trial.candidate.lighter())), trial.directions[0].name
        for index, candidate in neighbours[step:] + neighbours[:step]:
            for lighter in self.trials([candidate], worst):
                if lighter.holds:
                    return self.descend(lighter, index)
        return trial

    def better_confined(self, trial: Trial) -> Iterator[Trial]:
        """The least that hold with more confinement, and so perhaps with fewer anchors."""
        for confined in self.trials(trial.candidate.better_confined() if trial.candidate.anchors else ()):
            if confined.holds:
                yield self.descend(confined)


def _merit(trial: Trial) -> tuple[bool, float]:
    return trial.holds, min(case.capacity.allowable for case in trial.cases)
