"""One shape for every inequality that decides a verdict."""

from typing import Literal, NamedTuple

from mechanics.check_kinds import KINDS, CheckKind
from mechanics.messages import Message, analysis

Verdict = Literal["pass", "fail", "no_demand", "error"]
USER_UNITS = {"N": ("kN", 1e3), "N·mm": ("kN·m", 1e6)}


class Check(NamedTuple):
    name: str
    required: float
    provided: float
    unit: str
    strict: bool = False  # then meeting the requirement exactly is not enough

    @property
    def kind(self) -> CheckKind:
        """Of a pier's check."""
        return KINDS[self.name]

    @property
    def holds(self) -> bool:
        return self.provided > self.required if self.strict else self.provided >= self.required

    @property
    def ratio(self) -> float:
        return self.provided / self.required

    def in_user_units(self) -> "Check":
        unit, size = USER_UNITS.get(self.unit, (self.unit, 1))
        return self._replace(required=self.required / size, provided=self.provided / size, unit=unit)

    def shortfall(self) -> Message:
        shown = self.in_user_units()
        return analysis.SHORTFALL(
            provided=shown.provided,
            required=shown.required,
            unit=shown.unit,
            short_percent=100 * (1 - self.ratio),
        )


def weakest(checks: list[Check]) -> Check:
    return min(checks, key=lambda check: (check.holds, check.ratio))
