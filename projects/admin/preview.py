"""What the upload page shows of a file: how each column and text is read, and the values that come of it."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from mechanics.earthquakes.presets import PRESETS
from mechanics.errors import Problem
from mechanics.members.fields import Spec
from projects import language
from projects.files import cells, units
from projects.files.columns import Reading
from projects.files.headers import READABLE, SPECS
from projects.files.mapping import AUTOMATIC, FIELDS, IGNORE, TAG
from projects.files.questions import Question
from projects.files.units import BAR_NUMBER
from projects.importing import Change
from projects.wording import current, t

NOT_AS_VALUES = ("name", "building", "kind", "import_warnings")
FIGURES, MOST_TEXTS, MOST_NAMED = 5, 200, 5
QUOTED_OR_NAME = re.compile(r"(?<![A-Za-z])'.*?'(?![A-Za-z])|「.*?」|[a-z][a-z0-9]*(?:_[a-z0-9]+)+", re.S)

Options = list[tuple[str, str]]


def _spec(field: str, kind: str) -> Spec | None:
    return READABLE[kind].get(field) or FIELDS.get(field)


def _label(field: str, kind: str) -> str:
    if field in (TAG, IGNORE):
        return t("Keep as a tag" if field == TAG else "Ignore")
    spec = _spec(field, kind)
    return t(spec.label if spec else "Test result")


def _units(reading: Reading) -> Options:
    field = reading.field
    usual: tuple[str, ...] = ()
    if field in FIELDS:
        own = "mm" if field == "cross_ties" else cells.own_unit(field, FIELDS)
        usual = units.USUAL.get(own, ())
    options = {unit: unit for unit in (*usual, reading.rule and reading.rule.unit) if unit}
    return list(
        (options | ({BAR_NUMBER: t("US bar number")} if cells.holds_bar_sizes(field) else {})).items()
    )


def _field_groups(kind: str) -> list[tuple[str, Options]]:
    """The fields of this kind first, and after them those that only the other kind has."""
    own = [(TAG, _label(TAG, kind)), (IGNORE, _label(IGNORE, kind))]
    other = "beam" if kind == "pier" else "pier"
    return [
        (t("No field"), own),
        (t(language.label(kind)), [(field, t(spec.label)) for field, spec in READABLE[kind].items()]),
        (
            t(language.label(other)),
            [
                (field, t(spec.label))
                for field, spec in READABLE[other].items()
                if field not in READABLE[kind]
            ],
        ),
    ]


def columns(readings: Iterable[Reading]) -> list[dict[str, Any]]:
    """Each header once, as a rule holds for it on every sheet."""
    by_name: dict[str, Reading] = {}
    for reading in readings:
        shown = by_name.get(reading.name)
        if reading.samples and (shown is None or (reading.has_fault and not shown.has_fault)):
            by_name[reading.name] = reading
    groups = {kind: _field_groups(kind) for kind in ("pier", "beam")}
    return [_column(reading) | {"groups": groups[reading.kind]} for reading in by_name.values()]


def _column(reading: Reading) -> dict[str, Any]:
    rule = reading.rule
    chosen = rule.field if rule and rule.field != AUTOMATIC else None
    automatic = t("Automatic") if chosen is not None else _label(reading.field, reading.kind)
    chosen_unit = rule.unit if rule and not reading.needs_unit else ""
    times = rule.times if rule else None
    return {
        "reading": reading,
        "chosen": chosen,
        "automatic": t("Choose…") if reading.has_fault and not reading.is_understood else automatic,
        "units": _units(reading),
        "chosen_unit": chosen_unit,
        "automatic_unit": t("Choose…")
        if reading.needs_unit
        else t("Automatic")
        if chosen_unit
        else reading.unit,
        "has_times": reading.needs_number
        or bool(times)
        or (chosen is not None and bool(getattr(FIELDS.get(chosen), "bounds", 0))),
        "times": f"{times:g}" if times else "",
    }


def texts(readings: Iterable[Reading]) -> list[dict[str, Any]]:
    """Each text that was not understood or is mapped, once for its field."""
    found: dict[tuple[str, str], dict[str, Any]] = {}
    for reading in readings:
        for words, value in reading.texts.items():
            if spec := _spec(reading.field, reading.kind):
                choices = _choices(reading.field, spec)
                is_own = value is not None and choices and value not in dict(choices)
                found[reading.field, cells.text_key(words)] = {
                    "reading": reading,
                    "text": words,
                    "value": value,
                    "label": t(spec.label),
                    "unit": spec.unit,
                    "choices": [*choices, (value, value or "–")] if is_own else choices,
                }
    return list(found.values())[:MOST_TEXTS]


def _choices(field: str, spec: Spec) -> Options:
    if field == "spectrum":
        return [(name, language.spectrum(name, current())) for name in PRESETS]
    if spec.is_flag:
        return [("true", t("Yes")), ("false", t("No"))]
    return [(one, t(language.label(one))) for one in (("pier", "beam") if field == "kind" else spec.choices)]


def faults(problems: Sequence[Problem], readings: Sequence[Reading]) -> list[dict[str, Any]]:
    """In the page's own terms: its controls in place of mappings, and labels in place of fields' names."""
    kinds = {reading.sheet: reading.kind for reading in readings}
    rows = []
    for problem in problems:
        kind = kinds.get(problem.sheet or "", "pier")
        message, *others = problem.sentences()
        sentences = [problem.on_page if isinstance(problem, Question) else message, *others]
        cause = " ".join(_in_words(t(sentence), kind) for sentence in sentences)
        place = problem.as_dict()
        rows.append(place | {"field": _in_words(place["field"] or "", kind, True), "cause": cause})
    return rows


def _in_words(text: str, kind: str, is_a_field: bool = False) -> str:
    """What is quoted is the user's, and stays."""

    def worded(name: str) -> str:
        if spec := _spec(name, kind):
            return t(spec.label)
        is_a_choice = any(name in spec.choices for spec in FIELDS.values())
        return t(language.label(name)) if is_a_choice else name

    return worded(text) if is_a_field else QUOTED_OR_NAME.sub(lambda found: worded(found[0]), text)


def removals(changes: list[Change]) -> list[tuple[str, str]]:
    """Each field that saving would empty, with the first few members that lose it."""
    losers: dict[str, list[str]] = {}
    for change in changes:
        for field in change.removed:
            losers.setdefault(t(SPECS[change.kind][field].label), []).append(change.name)
    return [
        (
            label,
            ", ".join(names[:MOST_NAMED]) + (f" +{len(names) - MOST_NAMED}" if names[MOST_NAMED:] else ""),
        )
        for label, names in losers.items()
    ]


def values(changes: list[Change]) -> list[dict[str, Any]]:
    """A table for each kind, with a column for each field that any of its rows gives."""
    tables = []
    for kind, specs in SPECS.items():
        own = [change for change in changes if change.kind == kind]
        fields = [f for f in specs if f not in NOT_AS_VALUES and any(f in change.as_read for change in own)]
        rows = [
            (
                change,
                [_shown(change.as_read.get(field), field, kind) for field in fields],
                {field: _before_and_after(pair, field, kind) for field, pair in change.fields.items()},
            )
            for change in own
        ]
        tables += [{"kind": kind, "fields": fields, "rows": rows}] if own else []
    return tables


def _before_and_after(pair: tuple[Any, Any], field: str, kind: str) -> tuple[Any, Any]:
    """In full where they differ only beyond the figures that are shown."""
    before, after = (_shown(value, field, kind) for value in pair)
    return pair if before == after else (before, after)


def _shown(value: Any, field: str, kind: str) -> Any:
    if isinstance(value, float):
        return round(value) if abs(value) >= 10**FIGURES else float(f"{value:.{FIGURES}g}")
    if value and field == "spectrum" and isinstance(value, str):
        return language.spectrum(value, current())
    return t(language.label(value)) if value and SPECS[kind][field].choices else value
