"""How keys and numbers are put to a reader."""

import math
from typing import Any

from assessments.ranking import has_no_earthquake, probability_of_failure, shaken_in, standing_in
from assessments.report import names, remedies, sentences
from assessments.report.heading import Basis, Record
from mechanics.piers.capacity.best_estimate import MODES
from mechanics.retrofit.quantities import BRIDGE_ITEMS, ITEMS
from projects import language
from projects.wording import current, t

NOTHING = "–"
REVIEW = "These results need the review of a qualified structural engineer before anyone relies on them."


def label(key: str | None) -> str:
    return t(language.label(key)) if key else NOTHING


def mode(key: str | None) -> str:
    """Japanese names a failure differently from the force of the same name."""
    if not key:
        return NOTHING
    named = t(f"failure: {key}")
    return label(key) if named.startswith("failure: ") else named


def full_name(result: dict[str, Any]) -> str:
    return " / ".join(filter(None, [result["building"], result["name"]]))


def spectrum(name: str | None) -> str:
    return language.spectrum(name, current()) if name else NOTHING


def method(name: str) -> str:
    return names.in_words(t(name))


def unchecked(result: dict[str, Any]) -> list[str]:
    """What a pier's verdict leaves out. 0.1.0 checked one direction, and one type of motion."""
    if "unchecked" in result or result["kind"] != "pier" or result["verdict"] == "error":
        return list(result.get("unchecked", []))
    one_type = str(result["inputs"].get("spectrum")).startswith("jra_type")
    return ["other_direction", "other_motion"] if one_type else ["other_direction"]


def capacity_to_demand(result: dict[str, Any]) -> str:
    return NOTHING if has_no_earthquake(result) else ratio(result["capacity_to_demand"])


def spectrum_factor(result: dict[str, Any]) -> str:
    return ratio(result.get("spectrum_factor"))


def retrofit(result: dict[str, Any]) -> str:
    """In a few words, for a table."""
    shown = remedies.to_show(result)
    if not shown:
        return label(result["retrofit"]["status"] if result["retrofit"] else None)
    return "; ".join(_remedy(result, remedy) for remedy in shown)


def _remedy(result: dict[str, Any], remedy: dict[str, Any]) -> str:
    fields = remedy.get("fields") or {}
    if "jacket" in fields:
        what = f"{label(remedy['kind'])}, {fields['jacket_thickness_mm']:g} mm"
    elif fields or remedy.get("plies"):
        found = result["retrofit"]
        sheet, anchorage = f"{found['plies']} × {found['ply_mm']:g} mm", found.get("anchorage")
        what = f"{sheet}, {label(anchorage).lower()}" if anchorage else f"{label('carbon_sheet')}, {sheet}"
    else:
        return label(remedy["status"])
    after = standing_in(result, remedy)
    if remedy["status"] != "designed":
        return f"{what} ({t('given')}): {label(after)}"
    return f"{what}: {label(after)}" if after == "fails_history" else what


def in_retrofit(result: dict[str, Any]) -> tuple[str, float | None] | None:
    """The standing and the ratio in the user's own retrofit, or else in the one that is designed."""
    remedy = next((one for one in remedies.to_show(result) if one["status"] != "not_possible"), None)
    if not (remedy and remedy.get("verdict")):
        return None
    ratio = None if has_no_earthquake(result) else remedy.get("capacity_to_demand")
    after, history = standing_in(result, remedy), shaken_in(result, "history", remedy.get("kind"))
    return after, history["capacity_to_demand"] if history and after == "fails_history" else ratio


def best_estimate(result: dict[str, Any]) -> str:
    """Why it differs from the verdict, where it does."""
    best = result.get("best_estimate")
    if not best or best["failure_mode"] == result["failure_mode"]:
        return ""
    if result["governing_limit"] in ("bar_cutoff", "cutoff_shear", "upper_hoops"):
        why = "it is fitted to test columns that failed at the base, and this pier fails higher up"
    elif MODES.index(best["failure_mode"]) > MODES.index(result["failure_mode"]):
        why = "it is fitted to small test columns with no margin, "
        why += "while the verdict's formula leans to the safe side"
    else:
        why = "it is fitted to test columns, "
        why += "and those like this one often proved weaker than the verdict's formula"
    likely = f"{mode(best['failure_mode']).lower()}, {chance(best['probabilities'][best['failure_mode']])}"
    return t(f"The best estimate ({likely}) differs from the verdict because {why}.")


def what_to_do(result: dict[str, Any]) -> str:
    places = [remedy["about"] for remedy in remedies.to_show(result)] or ["retrofit.reason"]
    return "\n".join(sentences.said(result, about) for about in places)


def history(result: dict[str, Any]) -> str:
    found = result.get("history")
    return f"{label(found['verdict'])} {ratio(found['capacity_to_demand'])}" if found else NOTHING


def risk(result: dict[str, Any]) -> str:
    probability = probability_of_failure(result)
    return NOTHING if probability is None else chance(probability)


def options(basis: Basis) -> list[tuple[str, str]]:
    """A run's options but for its prices, each with its title."""
    rows = [(t("Deciding method"), method(basis.deciding_method))]
    if basis.records:
        rows.append((t("Records"), "\n".join(map(_record, basis.records))))
        rows.append(
            (t("Scale on the records"), t("Not recorded") if basis.scale is None else f"{basis.scale:g}")
        )
        rows.append((t("Fragility"), t("Yes" if basis.fragility else "No")))
    elif basis.history:
        rows.append((t("Records"), t("With seven motions matched to each pier's spectrum")))
    if basis.history:
        rows.append((t("Damping ratio"), f"{basis.damping:g}"))
    return rows


def _record(record: Record) -> str:
    scaled = f", {t('scaled on upload by')} {record.scale:g}" if record.scale not in (None, 1) else ""
    return f"{record.name}: {t('peak as used')} {figure(record.pga)} cm/s²{scaled}"


def prices(basis: Basis) -> list[tuple[str, str]]:
    given = basis.prices or {}
    return [
        (
            f"{t('Unit price')}: {amount_title(item)}",
            f"{given[item]:,.12g} {given.get('currency', '')}".strip(),
        )
        for item in ITEMS | BRIDGE_ITEMS
        if item in given
    ]


def amount_title(item: str) -> str:
    name, unit = (ITEMS | BRIDGE_ITEMS)[item]
    return f"{t(name)} ({t(unit)})"


def ratio(value: float | None) -> str:
    """Rounded down, so that a ratio just short of 1 never reads as 1.00."""
    return NOTHING if value is None else f"{math.floor(round(value * 100, 6)) / 100:.2f}"


def chance(probability: float) -> str:
    """Never as certain."""
    return "< 1 %" if probability < 0.01 else "> 99 %" if probability > 0.99 else f"{100 * probability:.0f} %"


def figure(value: float | None) -> str:
    """Three significant figures, or the whole number if it has more."""
    if value is None:
        return NOTHING
    decimals = max(2 - math.floor(math.log10(abs(value))), 0) if value else 0
    return f"{value:,.{decimals}f}".replace("-", "−")
