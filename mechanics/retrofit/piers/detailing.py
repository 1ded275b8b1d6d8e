"""A detail of a jacket, with the limit beyond which it cannot be built and that of usual practice."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from mechanics.check import Check


class Detail(NamedTuple):
    name: str
    value: float
    unit: str
    buildable: float
    usual: float
    limit_is_most: bool = False

    @property
    def is_usual(self) -> bool:
        return self._against(self.usual).holds

    def check(self, waived: Collection[str]) -> Check:
        """`waived` names the details in which the user's own sizes may go against usual practice."""
        return self._against(self.buildable if self.name in waived and not self.is_usual else self.usual)

    def _against(self, limit: float) -> Check:
        value = round(self.value, 6)
        required, provided = (value, limit) if self.limit_is_most else (limit, value)
        return Check(self.name, required, provided, self.unit)


def unusual(details: Iterable[Detail]) -> frozenset[str]:
    return frozenset(detail.name for detail in details if not detail.is_usual)


def all_hold(details: Iterable[Detail], waived: Collection[str]) -> bool:
    return all(detail.check(waived).holds for detail in details)
