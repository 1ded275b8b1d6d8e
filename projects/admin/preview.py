"""What the upload page shows of a file: how each column is read, and the values that come of it."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.http import QueryDict

from projects import language
from projects.files import cells, mapping, units
from projects.files.columns import Reading
from projects.files.headers import READABLE, SPECS
from projects.files.mapping import AUTOMATIC, IGNORE, TAG
from projects.importing import Change
from projects.wording import t

NOT_AS_VALUES = ("name", "building", "kind", "import_warnings")
UNTOUCHED = "as-read"


def rules_in(posted: QueryDict) -> Iterator[str]:
    """The choices that the user made, as HEADER=FIELD:UNIT."""
    chosen = zip(*(posted.getlist(name) for name in ("header", "field", "unit")), strict=False)
    for header, field, unit in chosen:
        if field != UNTOUCHED or unit:
            target = AUTOMATIC if field == UNTOUCHED else field
            yield (
                f"{header}={target}:{unit}" if unit and target not in (TAG, IGNORE) else f"{header}={target}"
            )


def _label(field: str) -> str:
    if field in (TAG, IGNORE):
        return t("Keep as a tag" if field == TAG else "Ignore")
    spec = SPECS["pier"].get(field) or mapping.FIELDS.get(field)  # a pier's Width suits a beam too
    return t(spec.label if spec else "Test result")


def _units(field: str) -> tuple[str, ...]:
    specs = next((specs for specs in READABLE.values() if field in specs), None)
    return units.USUAL.get(cells.own_unit(field, specs), ()) if specs else ()


def columns(readings: Iterable[Reading], posted: QueryDict) -> dict[str, Any]:
    """Each header once, as a rule holds for it on every sheet."""
    asked = dict(zip(posted.getlist("header"), posted.getlist("field"), strict=False))
    by_header: dict[str, Reading] = {}
    for reading in readings:
        shown = by_header.get(reading.header)
        if reading.samples and (shown is None or (reading.has_fault and not shown.has_fault)):
            by_header[reading.header] = reading
    rows = []
    for header, reading in by_header.items():
        rule = reading.rule
        is_automatic = rule is None or rule.field == AUTOMATIC
        untouched = AUTOMATIC if rule or asked.get(header) == AUTOMATIC else UNTOUCHED
        is_open = reading.has_fault and not reading.is_understood
        rows.append(
            {
                "reading": reading,
                "automatic": untouched,
                "automatic_label": t("Choose…")
                if is_open
                else _label(reading.field)
                if is_automatic
                else t("Automatic"),
                "chosen": None if is_automatic or rule is None else rule.field,
                "units": list(dict.fromkeys([*_units(reading.field), *filter(None, [rule and rule.unit])])),
                "chosen_unit": rule and rule.unit,
            }
        )
    own = [(TAG, _label(TAG)), (IGNORE, _label(IGNORE))]
    groups = [(t("No field"), own)] + [
        (t(language.label(kind)), [(field, t(spec.label)) for field, spec in READABLE[kind].items()])
        for kind in ("pier", "beam")
    ]
    return {"columns": rows, "field_groups": groups}


def values(changes: list[Change]) -> list[dict[str, Any]]:
    """A table for each kind, with a column for each field that any of its rows gives."""
    tables = []
    for kind, specs in SPECS.items():
        own = [change for change in changes if change.kind == kind]
        fields = [f for f in specs if f not in NOT_AS_VALUES and any(f in change.as_read for change in own)]
        rows = [(change, [_shown(change, field) for field in fields]) for change in own]
        tables += [{"kind": kind, "fields": fields, "rows": rows}] if own else []
    return tables


def _shown(change: Change, field: str) -> Any:
    value = change.as_read.get(field)
    return t(language.label(value)) if value and SPECS[change.kind][field].choices else value
