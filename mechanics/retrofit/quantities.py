"""What a retrofit takes, and what that costs at the user's unit prices. No prices are shipped."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import islice

from mechanics.equations import Record, headings
from mechanics.errors import MOST_OF_A_KIND, InvalidInput, Problem
from mechanics.members.fields import number, text
from mechanics.members.parsing import unknown_field
from mechanics.phrase import Phrase, phrase_of
from mechanics.registry.method import STATICS

# Each item with its name and its unit.
ITEMS = {
    "concrete_m3": ("Concrete", "m³"),
    "bars_kg": ("Bars and ties", "kg"),
    "formwork_m2": ("Formwork", "m²"),
    "drilling_m": ("Drilling", "m"),
    "plate_kg": ("Steel plate", "kg"),
    "grout_m3": ("Grout", "m³"),
    "sheet_m2": ("Carbon sheet", "m²"),
    "bolts": ("Bolts", "No."),
    "slots_m": ("Slots in the slab", "m"),
}
# Work on a whole bridge. A list of prices may hold these, though no member's retrofit takes any.
BRIDGE_ITEMS = {
    "bearings": ("Bearings", "No."),
    "isolator_m3": ("Isolators", "m³"),
    "jacking": ("Jacking", "No."),
    "joint_m": ("Expansion joints", "m"),
    "bracket_m": ("Seat brackets", "m"),
    "excavation_m3": ("Excavation", "m³"),
    "pile_m": ("Piles", "m"),
    "access": ("Access to a structure", "No."),
}
LONGEST_CURRENCY = 10
PRICES = {item: number(name, "", "", 0, 10**12) for item, (name, _) in (ITEMS | BRIDGE_ITEMS).items()} | {
    "currency": text("Currency", LONGEST_CURRENCY)
}

Quantities = dict[str, float]
Costing = Callable[[Quantities], float | None]  # None where an item has no price


@dataclass(frozen=True)
class Prices:
    per_unit: dict[str, float]
    currency: str | None

    def lacking(self, quantities: Quantities) -> list[str]:
        return [item for item, amount in quantities.items() if amount and item not in self.per_unit]

    def cost(self, quantities: Quantities) -> float | None:
        """None unless every item has its price."""
        if self.lacking(quantities):
            return None
        return sum(amount * self.per_unit.get(item, 0.0) for item, amount in quantities.items())

    def given(self) -> dict[str, float | str]:
        return {**self.per_unit, **({"currency": self.currency} if self.currency else {})}


def write_down(quantities: Quantities, record: Record) -> Quantities:
    """Returns every item, with 0 for those that are not needed."""
    record.begin(headings.QUANTITIES)
    record.assume(
        "Quantities include the laps that close a wrap or a hoop, but no other laps, waste, excavation or "
        "access."
    )
    for item, amount in quantities.items():
        name, unit = ITEMS[item]
        record.value("Q", amount, unit, name, STATICS)
    return dict.fromkeys(ITEMS, 0.0) | quantities


def parse_prices(given: object) -> Prices | None:
    """Raises InvalidInput."""
    if given is None:
        return None
    if not isinstance(given, Mapping):
        raise InvalidInput(
            [Problem(Phrase("not_prices", "Not a list of prices."), "prices", given, ", ".join(PRICES))]
        )
    checked, problems = {}, []
    for item, price in islice(
        given.items(), len(PRICES) + MOST_OF_A_KIND
    ):  # more than that has faults enough
        if item not in PRICES:
            problems.append(unknown_field(str(item), price, PRICES))
        elif price not in (None, ""):
            try:
                checked[item] = PRICES[item].check(price)
            except ValueError as error:
                problems.append(Problem(phrase_of(error), item, price, PRICES[item].allowed))
    if problems:
        raise InvalidInput(problems)
    currency = checked.pop("currency", None)
    return Prices(checked, currency) if checked else None
