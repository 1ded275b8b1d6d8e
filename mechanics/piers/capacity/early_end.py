"""Where a defect ends a pier's envelope sooner than it ends that of the sound pier."""

from typing import NamedTuple


class EarlyEnd(NamedTuple):
    displacement: float  # without what cracking adds
    force: float  # the largest up to there
    limit: str
