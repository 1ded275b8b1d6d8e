"""A structure's result."""

from typing import Annotated, Literal

from typing_extensions import TypedDict

from mechanics.results.layout.retrofits import Quantities


class Governing(TypedDict):
    """The member that decides a structure's verdict."""

    name: str
    kind: str
    capacity_to_demand: float | None


class StructureResult(TypedDict):
    """A structure as built, with the totals of its members' chosen retrofits."""

    name: Annotated[str | None, "Null for the members that name no structure"]
    verdict: Annotated[
        Literal["pass", "fail", "error", "incomplete"],
        "The worst of its members'. `incomplete` where all that was checked passes, and "
        "`unchecked` is not empty",
    ]
    governing: Governing
    spectrum_factor: Annotated[float | None, "The least of its piers'"]
    unchecked: Annotated[
        list[str],
        "`bearing`, `seat` and `foundation`, where it has a pier; `earthquake`, where a pier has none; "
        "`demand`, where a beam has none; `members`, where a run left some out; and what its piers list",
    ]
    counts: Annotated[dict[str, int], "Its members, by verdict"]
    retrofitted: Annotated[int, "Members with a chosen retrofit"]
    without_retrofit: Annotated[
        int, "Members that fail or were not analysed, and have no retrofit that passes"
    ]
    quantities: Quantities
    cost: Annotated[float | None, "Of the retrofits that are priced"]
    unpriced: Annotated[int, "Retrofits that are not in the cost"]
    currency: str | None
