"""The options of a run, checked once and then handed on as one value."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from mechanics import causes
from mechanics.earthquakes import dynamics as dynamic_options
from mechanics.earthquakes.dynamics import USUAL_DAMPING, Dynamics
from mechanics.earthquakes.ground import GroundMotion
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from mechanics.piers.verdict import Rules
from mechanics.procedures import pierwise
from mechanics.results.hashes import input_hash
from mechanics.retrofit.quantities import Prices, parse_prices
from mechanics.shear.pier_methods import METHODS

PIER_METHODS = tuple(METHODS)


@dataclass(frozen=True)
class RunOptions:
    deciding_method: str
    prices: Prices | None
    dynamics: Dynamics | None
    verdict_only: bool

    @classmethod
    def parse(
        cls,
        deciding_method: str = "jsce",
        prices: Mapping[str, Any] | None = None,
        history: bool = False,
        motions: Sequence[GroundMotion | Mapping[str, Any]] | None = None,
        fragility: bool = False,
        damping: float = USUAL_DAMPING,
        verdict_only: bool = False,
    ) -> Self:
        """From the arguments of `assess`. Raises InvalidInput."""
        check_method(deciding_method)
        if not isinstance(verdict_only, bool):
            raise InvalidInput([Problem(causes.NOT_A_FLAG, "verdict_only", verdict_only, "true or false")])
        dynamics = dynamic_options.parse(history, motions, fragility, damping)
        return cls(deciding_method, parse_prices(prices), dynamics, verdict_only)

    @property
    def rules(self) -> Rules:
        return Rules(pierwise.PROCEDURE, self.deciding_method)

    def run_hash(self, result: Mapping[str, Any]) -> str:
        """Of all that a member's result depends on."""
        return input_hash([result["input_hash"], result["version"], self._hashed])

    @cached_property
    def _hashed(self) -> dict[str, Any]:
        """Records count by their samples, in any order."""
        hashed: dict[str, Any] = {
            "deciding_method": self.deciding_method,
            "prices": self.prices and self.prices.given(),
        }
        if self.dynamics:
            records = self.dynamics.records.motions if self.dynamics.records else ()
            hashed["records"] = sorted(record.digest for record in records)
            hashed |= {"fragility": self.dynamics.fragility, "damping": self.dynamics.damping}
        return hashed


def check_method(name: object) -> None:
    if name not in PIER_METHODS:
        raise InvalidInput(
            [
                Problem(
                    Phrase("not_a_choice", "Not a shear method for piers."),
                    "deciding_method",
                    name,
                    ", ".join(PIER_METHODS),
                )
            ]
        )
