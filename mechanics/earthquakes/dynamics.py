"""Which dynamic analyses were asked for, and with what."""

from collections.abc import Sequence
from typing import NamedTuple

from mechanics import causes
from mechanics.earthquakes import ground
from mechanics.earthquakes.ground import Suite
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase

USUAL_DAMPING, MOST_DAMPING = 0.05, 0.2


class Dynamics(NamedTuple):
    records: Suite | None  # or else the motions are matched to each spectrum
    fragility: bool
    damping: float


def check_options(history: object, has_records: bool, fragility: object, damping: object) -> None:
    """Raises InvalidInput."""
    problems = [
        Problem(causes.NOT_A_FLAG, name, flag, "true or false")
        for name, flag in (("history", history), ("fragility", fragility))
        if not isinstance(flag, bool)
    ]
    if isinstance(damping, bool) or not (isinstance(damping, int | float) and 0 <= damping <= MOST_DAMPING):
        problems.append(
            Problem(causes.OUT_OF_RANGE, "damping", damping, f"a number from 0 to {MOST_DAMPING}")
        )
    if fragility is True and not has_records:
        cause = Phrase(
            "missing",
            "Missing: fragility needs recorded motions, as matched ones hide the scatter of earthquakes.",
        )
        problems.append(Problem(cause, "motions"))
    if problems:
        raise InvalidInput(problems)


def parse(history: bool, motions: object, fragility: bool, damping: float) -> Dynamics | None:
    """None where nothing is to be shaken. Raises InvalidInput."""
    if motions is not None and (isinstance(motions, str) or not isinstance(motions, Sequence)):
        raise InvalidInput(
            [Problem(Phrase("not_a_list", "Not a list."), "motions", motions, "a list of ground motions")]
        )
    check_options(history, bool(motions), fragility, damping)
    if not motions:
        return Dynamics(None, False, float(damping)) if history else None
    records = tuple(map(ground.from_plain, motions))
    ground.check_amount([len(record.samples) for record in records])
    return Dynamics(ground.suite_of(records), fragility, float(damping))
