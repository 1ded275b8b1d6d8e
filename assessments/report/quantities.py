"""The materials of every chosen retrofit that holds, added up by product and by structure."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.layout.retrofits import Retrofit, RetrofitOption
from mechanics.results.structure import Tally
from mechanics.retrofit.quantities import ITEMS

Product = tuple[str, str, str]  # item, specification and unit


def listed(structure: Tally) -> list[tuple[str, float, str]]:
    """Each item that it takes, with its amount and unit."""
    return [
        (name, structure.amounts[item], unit)
        for item, (name, unit) in ITEMS.items()
        if structure.amounts[item]
    ]


class Totals:
    def __init__(self, results: Iterable[Result]) -> None:
        self._products: dict[Product, float] = defaultdict(int)
        self._structures: dict[str, Tally] = defaultdict(Tally)
        self._currencies: set[str] = set()
        for result in results:
            self._add(result)

    @property
    def materials(self) -> list[tuple[str, str, float, str]]:
        """Rows of item, specification, quantity and unit."""
        return [(item, what, amount, unit) for (item, what, unit), amount in sorted(self._products.items())]

    @property
    def structures(self) -> list[tuple[str, Tally]]:
        """Those that have a member in need of a retrofit."""
        return [
            (name, one)
            for name, one in sorted(self._structures.items())
            if one.retrofitted or one.without_retrofit
        ]

    @property
    def has_costs(self) -> bool:
        """Not where the results were priced in different currencies."""
        return len(self._currencies) == 1

    @property
    def currency(self) -> str:
        return min(self._currencies, default="")

    @property
    def overall(self) -> Tally:
        """Of all the structures together, with no amounts."""
        each = self._structures.values()
        return Tally(
            retrofitted=sum(one.retrofitted for one in each),
            without_retrofit=sum(one.without_retrofit for one in each),
            cost=sum(one.cost or 0 for one in each) if self.has_costs else None,
            unpriced=sum(one.unpriced for one in each),
        )

    def _add(self, result: Result) -> None:
        self._structures[result["building"] or ""].add(result)
        chosen = reading.chosen(result)
        if chosen is None:
            return
        if chosen.sheet and chosen.sheet.get("anchorage"):
            products = _of_anchored_sheet(chosen.sheet, chosen.amounts)
        else:
            products = _of_option(chosen.option)
        for product, amount in products:
            self._products[product] += amount
        if chosen.cost is not None:
            self._currencies.add(result["currency"] or "")


def _of_option(option: RetrofitOption) -> Iterator[tuple[Product, float]]:
    fields = option["fields"] or {}
    plies = sorted({fields[name] for name in ("cfrp_ply_mm", "axial_ply_mm") if name in fields})
    specifications = {
        "concrete_m3": f"{fields['jacket_fc_mpa']:g} MPa" if "jacket_fc_mpa" in fields else "",
        "sheet_m2": " / ".join(f"{ply:g} mm" for ply in plies),
    }
    if "jacket_plate_yield_mpa" in fields:
        plates = filter(None, {fields["jacket_thickness_mm"], fields.get("jacket_upper_thickness_mm")})
        thicknesses = " / ".join(f"{plate:g} mm" for plate in sorted(plates))
        specifications["plate_kg"] = f"{thicknesses}, {fields['jacket_plate_yield_mpa']:g} MPa"
    for item, (name, unit) in ITEMS.items():
        if amount := reading.amounts_of(option)[item]:
            yield (name, specifications.get(item, ""), unit), amount


def _of_anchored_sheet(sheet: Retrofit, amounts: dict[str, float]) -> Iterator[tuple[Product, float]]:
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
