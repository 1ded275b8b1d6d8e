"""The materials of every retrofit that holds, added up by product."""

from collections import Counter
from collections.abc import Iterable
from typing import Any


def totals(results: Iterable[dict[str, Any]]) -> list[tuple[str, str, float, str]]:
    """Rows of item, specification, quantity and unit."""
    found: Counter[tuple[str, str, str]] = Counter()
    for retrofit in (result["retrofit"] for result in results):
        if not (retrofit and retrofit["plies"] and retrofit["verdict"] == "pass"):
            continue
        found["Carbon sheet", f"{retrofit['ply_mm']:g} mm", "m²"] += retrofit["sheet_area_m2"]
        if retrofit.get("bolt_size"):
            bar = "{plate_thickness_mm:g} × {plate_height_mm:g} mm, {plate_yield_mpa:g} MPa".format(
                **retrofit
            )
            found["Flat bar", bar, "m"] += retrofit["plate_length_m"]
            found["Flat bar", bar, "kg"] += retrofit["plate_mass_kg"]
            kind = "Resin capsule anchors" if retrofit["embedment_mm"] else "Through-bolts"
            found[kind, "{bolt_size}, {bolt_yield_mpa:g} MPa".format(**retrofit), ""] += retrofit[
                "bolt_count"
            ]
    return [
        (item, specification, amount, unit) for (item, specification, unit), amount in sorted(found.items())
    ]
