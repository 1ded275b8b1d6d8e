"""The filters that every template has."""

import json
from collections.abc import Iterable

from django import template

from assessments import ranking
from assessments.report import names, quantities, retrofits, sentences, typeset, words
from mechanics.members import spectra
from mechanics.results import reading
from mechanics.results.layout import Result
from projects.files.headers import READABLE, SPECS
from projects.wording import cause, t

register = template.Library()
register.filter(t)
register.filter(cause)
register.filter(sentences.said)
register.filter(sentences.remarks)
register.filter(sentences.alerts)
register.filter(sentences.of_working)
register.filter("retrofits_to_show", retrofits.to_show)
register.filter(retrofits.overstrength_moment)
register.filter(quantities.listed)
register.filter(words.label)
register.filter(words.mode)
register.filter(words.spectrum)
register.filter(reading.unchecked)
register.filter(words.capacity_to_demand)
register.filter(ranking.displayed_verdict)
register.filter(ranking.displayed_verdict_in)
register.filter(words.spectrum_factor)
register.filter(reading.has_no_earthquake)
register.filter(words.ratio)
register.filter(words.figure)
register.filter(words.chance)
register.filter(words.risk)
register.filter(words.retrofit)
register.filter(words.full_name)
register.filter(typeset.symbol)
register.filter(words.in_retrofit)
register.filter(words.method)
register.filter("run_options", words.options)
register.filter("unit_prices", words.prices)
register.filter("tried", retrofits.options)
register.filter(names.in_words)


@register.filter
def plain(text: str) -> str:
    """One of Pierwise's own texts, translated and with no identifier."""
    return names.in_words(t(text))


@register.filter
def as_list(value: object) -> list[object]:
    return [value]


@register.filter
def as_json(value: object) -> str:
    return json.dumps(value)


@register.filter
def field_label(field: str, kind: str) -> str:
    if field.startswith("access:"):
        return f"{t('Access')}: {field.removeprefix('access:')}"
    if (spec := {**SPECS.get(kind, SPECS["building"]), **READABLE.get(kind, {})}.get(field)) is None:
        return words.label(field)
    return f"{t(spec.label)} ({spec.unit})" if spec.unit else t(spec.label)


@register.filter
def field_name(field: str, kind: str) -> str:
    return t(SPECS[kind][field].label)


@register.filter
def given(value: object) -> str:
    """A field's value, as the user gave it."""
    if isinstance(value, bool):
        return t("Yes" if value else "No")
    if isinstance(value, int | float):
        return f"{value:,.10g}"
    if value and isinstance(value, dict):
        return tags(value)
    if value and isinstance(value, list):
        return " ".join(map(t, value)) if isinstance(value[0], str) else spectra.as_text(value)
    return str(value or words.NOTHING)


@register.filter
def tags(named: dict[str, str]) -> str:
    return " · ".join(f"{name}: {text}" for name, text in named.items())


@register.filter
def any_demand(rows: Iterable[tuple[Result, object]]) -> bool:
    return not all(reading.has_no_earthquake(result) for result, _ in rows)


@register.filter
def any_with(rows: Iterable[tuple[Result, object]], key: str) -> bool:
    return any(result.get(key) is not None for result, _ in rows)
