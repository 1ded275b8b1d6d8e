"""How keys and numbers are put to a reader."""

import math
from typing import cast

from assessments.ranking import displayed_verdict_in, history_in, probability_of_failure
from assessments.report import names, retrofits, sentences
from assessments.report.heading import Basis, Record
from mechanics.piers.capacity.best_estimate import MODES
from mechanics.results.layout import BestEstimateResult, Result
from mechanics.results.layout.retrofits import RetrofitOption
from mechanics.results.reading import has_no_earthquake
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


def full_name(result: Result) -> str:
    return " / ".join(filter(None, [result["building"], result["name"]]))


def spectrum(name: str | None) -> str:
    return language.spectrum(name, current()) if name else NOTHING


def method(name: str) -> str:
    return names.in_words(t(name))


def capacity_to_demand(result: Result) -> str:
    return NOTHING if has_no_earthquake(result) else ratio(result["capacity_to_demand"])


def spectrum_factor(result: Result) -> str:
    return ratio(result.get("spectrum_factor"))


def retrofit(result: Result) -> str:
    """In a few words, for a table."""
    shown = retrofits.to_show(result)
    if not shown:
        return label(result["retrofit"]["status"] if result["retrofit"] else None)
    return "; ".join(_in_a_few_words(result, option) for option in shown)


def _in_a_few_words(result: Result, option: RetrofitOption) -> str:
    fields, kind = option["fields"] or {}, label(option["kind"])
    if "jacket_thickness_mm" in fields:
        what = f"{kind}, {fields['jacket_thickness_mm']:g} mm"
    elif "cfrp_plies" in fields:
        sheet = f"{fields['cfrp_plies']} × {fields['cfrp_ply_mm']:g} mm"
        what = (
            f"{sheet}, {label(fields['anchorage']).lower()}"
            if fields.get("anchorage")
            else f"{kind}, {sheet}"
        )
    elif fields:
        what = kind
    else:
        return label(option["status"])
    after = displayed_verdict_in(result, option)
    if option["status"] != "designed":
        return f"{what} ({t('given')}): {label(after)}"
    return f"{what}: {label(after)}" if after == "fails_history" else what


def in_retrofit(result: Result) -> tuple[str, float | None] | None:
    """The displayed verdict and the ratio in the user's own retrofit, or else in the one that is designed."""
    option = next((one for one in retrofits.to_show(result) if one["status"] != "not_possible"), None)
    if not (option and option.get("verdict")):
        return None
    ratio = None if has_no_earthquake(result) else option.get("capacity_to_demand")
    after, history = displayed_verdict_in(result, option), history_in(result, option["kind"])
    return after, history["capacity_to_demand"] if history and after == "fails_history" else ratio


def likelihood(best: BestEstimateResult) -> float:
    """Of the likeliest mode."""
    return cast(dict[str, float], best["probabilities"])[best["failure_mode"]]


def best_estimate(result: Result) -> str:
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
    likely = f"{mode(best['failure_mode']).lower()}, {chance(likelihood(best))}"
    return t(f"The best estimate ({likely}) differs from the verdict because {why}.")


def what_to_do(result: Result) -> str:
    places = [option["about"] for option in retrofits.to_show(result)] or ["retrofit.reason"]
    return "\n".join(sentences.said(result, about) for about in places)


def history(result: Result) -> str:
    found = result.get("history")
    return f"{label(found['verdict'])} {ratio(found['capacity_to_demand'])}" if found else NOTHING


def risk(result: Result) -> str:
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
