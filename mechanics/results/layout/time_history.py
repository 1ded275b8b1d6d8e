"""The parts of a pier's result that come from ground motions."""

from typing import Annotated, NotRequired

from typing_extensions import TypedDict

from mechanics.check import Verdict
from mechanics.results.layout.common import CheckResult


class MotionResult(TypedDict):
    """What one motion does to the pier itself, without any springs' part."""

    name: str
    pga_cm_s2: float
    peak_displacement_mm: float
    residual_displacement_mm: Annotated[
        float, "With its sign. It hangs on the rule, so the check uses the static formula"
    ]


class HistoryCase(TypedDict):
    """The time histories of one direction."""

    direction: str
    spectrum: Annotated[str | None, "To which the motions are matched. Null for the user's records"]
    verdict: Verdict
    capacity_to_demand: float
    mean_peak_displacement_mm: float
    period_s: float


class HistoryOutcome(HistoryCase):
    """The time histories of the case that governs."""

    kind: NotRequired[Annotated[str, "Of the retrofit that was shaken. Absent as built"]]
    allowable_displacement_mm: float
    ultimate_displacement_mm: float
    checks: Annotated[list[CheckResult], "With the mean peak, or with the greatest if there are fewer than 7"]
    motions: list[MotionResult]
    cases: list[HistoryCase]


class History(HistoryOutcome):
    """The time histories as built, in the case that governs. A second opinion, unless they decide."""

    damping: float
    retrofit: Annotated[HistoryOutcome | None, "The same in `retrofit_choice`"]
    given_retrofit: NotRequired[
        Annotated[
            HistoryOutcome | None, "The same in the user's own, where that is shown and is not the choice"
        ]
    ]


class DamageState(TypedDict):
    """A lognormal curve of the spectral acceleration at the pier's period, at 5 % damping."""

    median_cm_s2: float
    dispersion: Annotated[float, "Of the records and the capacity together"]
    record_dispersion: float
    displacement_mm: float


class FragilityOutcome(TypedDict):
    """In the direction in which failure is likelier."""

    kind: NotRequired[Annotated[str, "Of the retrofit that was shaken. Absent as built"]]
    states: Annotated[dict[str, DamageState], "`yield`, `allowable` and `failure`"]
    probability_of_failure: Annotated[float, "If the pier's own spectrum comes about"]
    acceleration_cm_s2: Annotated[float, "Of that spectrum"]
    direction: str
    period_s: float


class FragilityResult(FragilityOutcome):
    """The fragility as built."""

    retrofit: Annotated[FragilityOutcome | None, "The same in `retrofit_choice`"]
    given_retrofit: NotRequired[Annotated[FragilityOutcome | None, "As in `history`"]]
