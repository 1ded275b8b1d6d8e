"""The materials of every chosen retrofit that holds, added up by product and by structure."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from assessments.report import remedies
from mechanics.retrofit.quantities import ITEMS

Result = dict[str, Any]
Product = tuple[str, str, str]  # item, specification and unit


@dataclass
class Structure:
    retrofitted: int = 0
    left: int = 0  # members that fail, or were not analysed, and have no retrofit that holds
    amounts: dict[str, float] = field(default_factory=lambda: dict.fromkeys(ITEMS, 0.0))
    cost: float | None = None
    unpriced: int = 0

    @property
    def listed(self) -> list[tuple[str, float, str]]:
        return [
            (name, self.amounts[item], unit) for item, (name, unit) in ITEMS.items() if self.amounts[item]
        ]


class Totals:
    def __init__(self, results: Iterable[Result]) -> None:
        self._products: dict[Product, float] = defaultdict(int)
        self._structures: dict[str, Structure] = defaultdict(Structure)
        self._currencies: set[str] = set()
        for result in results:
            self._add(result)

    @property
    def materials(self) -> list[tuple[str, str, float, str]]:
        """Rows of item, specification, quantity and unit."""
        return [(item, what, amount, unit) for (item, what, unit), amount in sorted(self._products.items())]

    @property
    def structures(self) -> list[tuple[str, Structure]]:
        return sorted(self._structures.items())

    @property
    def has_costs(self) -> bool:
        """Not where the results were priced in different currencies."""
        return len(self._currencies) == 1

    @property
    def currency(self) -> str:
        return min(self._currencies, default="")

    @property
    def overall(self) -> Structure:
        """Of all the structures together, with no amounts."""
        each = self._structures.values()
        return Structure(
            retrofitted=sum(one.retrofitted for one in each),
            left=sum(one.left for one in each),
            cost=sum(one.cost or 0 for one in each) if self.has_costs else None,
            unpriced=sum(one.unpriced for one in each),
        )

    def _add(self, result: Result) -> None:
        chosen, name = remedies.chosen(result), result["building"] or ""
        if chosen is None:
            if result["verdict"] in ("fail", "error"):
                self._structures[name].left += 1
            return
        if chosen.option and result["kind"] == "pier":
            products = _of_option(chosen.option)
        else:
            products = _of_sheet(result["retrofit"], chosen.amounts)
        structure = self._structures[name]
        structure.retrofitted += 1
        for item, amount in chosen.amounts.items():
            structure.amounts[item] += amount
        for product, amount in products:
            self._products[product] += amount
        if chosen.cost is None:
            structure.unpriced += 1
        else:
            structure.cost = (structure.cost or 0) + chosen.cost
            self._currencies.add(result["currency"] or "")


def _of_option(option: Result) -> Iterator[tuple[Product, float]]:
    fields = option["fields"]
    plies = sorted({fields[name] for name in ("cfrp_ply_mm", "axial_ply_mm") if name in fields})
    specifications = {
        "concrete_m3": f"{fields['jacket_fc_mpa']:g} MPa" if "jacket_fc_mpa" in fields else "",
        "sheet_m2": " / ".join(f"{ply:g} mm" for ply in plies),
    }
    if option["kind"] == "steel_jacket":
        plates = filter(None, {fields["jacket_thickness_mm"], fields.get("jacket_upper_thickness_mm")})
        thicknesses = " / ".join(f"{plate:g} mm" for plate in sorted(plates))
        specifications["plate_kg"] = f"{thicknesses}, {fields['jacket_plate_yield_mpa']:g} MPa"
    for item, (name, unit) in ITEMS.items():
        if amount := option["quantities"][item]:
            yield (name, specifications.get(item, ""), unit), amount


def _of_sheet(sheet: Result, amounts: dict[str, float]) -> Iterator[tuple[Product, float]]:
    yield ("Carbon sheet", f"{sheet['ply_mm']:g} mm", "m²"), sheet["sheet_area_m2"]
    if sheet.get("bolt_size"):
        bar = "{plate_thickness_mm:g} × {plate_height_mm:g} mm, {plate_yield_mpa:g} MPa".format(**sheet)
        yield ("Flat bar", bar, "m"), sheet["plate_length_m"]
        yield ("Flat bar", bar, "kg"), sheet["plate_mass_kg"]
        kind = "Resin capsule anchors" if sheet["embedment_mm"] else "Through-bolts"
        yield (kind, "{bolt_size}, {bolt_yield_mpa:g} MPa".format(**sheet), ""), sheet["bolt_count"]
    for item in ("drilling_m", "slots_m"):
        if amounts.get(item):
            yield (ITEMS[item][0], "", ITEMS[item][1]), amounts[item]
