"""One shape for every inequality that decides a verdict."""

from typing import Any, NamedTuple

from mechanics.units import rounded


class Check(NamedTuple):
    name: str
    required: float
    provided: float
    unit: str
    strict: bool = False  # then meeting the requirement exactly is not enough

    @property
    def holds(self) -> bool:
        return self.provided > self.required if self.strict else self.provided >= self.required

    @property
    def ratio(self) -> float:
        return self.provided / self.required

    def as_data(self) -> dict[str, Any]:
        unit, size = ("kN", 1e3) if self.unit == "N" else (self.unit, 1)
        figures = {"required": rounded(self.required / size), "provided": rounded(self.provided / size)}
        return {"name": self.name, **figures, "unit": unit, "ratio": rounded(self.ratio), "holds": self.holds}

    def shortfall(self) -> str:
        row = self.as_data()
        provided, required = (
            f"{row[key]:,.{0 if row[key] >= 100 else 2}f}" for key in ("provided", "required")
        )
        unit = row["unit"] and f" {row['unit']}"
        return f"{provided}{unit} where {required} is needed, {100 * (1 - self.ratio):.1f} % short"


def weakest(checks: list[Check]) -> Check:
    return min(checks, key=lambda check: (check.holds, check.ratio))
