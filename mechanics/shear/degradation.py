"""How the concrete's share of the shear strength is lost as a pier is cycled beyond yield."""

from mechanics.equations import equation
from mechanics.registry.piers import DEGRADATION

CORNERS = (2.0, 4.0, 8.0)


@equation("zeta", "", "Share of the concrete's strength that is left", DEGRADATION.cite())
def remaining_share(mu: float) -> float:
    return (
        1
        if mu <= 2
        else 1 - (1 - 0.345) * (mu - 2) / 2
        if mu <= 4
        else 0.345 - (0.345 - 0.172) * (mu - 4) / 4
        if mu <= 8
        else 0.172
    )
