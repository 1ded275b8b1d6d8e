"""What the result of every member has."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

from mechanics.check import Check
from mechanics.equations import Record
from mechanics.messages import Message, joined
from mechanics.messages.analysis import IMPORT_WARNING
from mechanics.results.hashes import input_hash
from mechanics.results.layout import CheckResult, CodedMessage, Result, Step
from mechanics.results.layout.retrofits import Quantities, RetrofitOption
from mechanics.retrofit.status import Status
from mechanics.units import rounded
from mechanics.version import RESULT_FORMAT, __version__


def messages(about: str, found: Iterable[Message]) -> list[CodedMessage]:
    return [
        {
            "code": message.code,
            "level": message.level,
            "text": message.text(),
            "values": message.plain_values(),
            "about": about,
        }
        for message in found
    ]


def checks(found: Iterable[Check]) -> list[CheckResult]:
    rows: list[CheckResult] = []
    for check in found:
        shown = check.in_user_units()
        rows.append(
            {
                "name": check.name,
                "required": rounded(shown.required),
                "provided": rounded(shown.provided),
                "unit": shown.unit,
                "ratio": rounded(check.ratio),
                "holds": check.holds,
            }
        )
    return rows


def quantities(amounts: Mapping[str, float]) -> Quantities:
    return cast(Quantities, {item: rounded(amount) for item, amount in amounts.items()})


def option_without_figures(
    kind: str, status: Status, reasons: Iterable[Message], limit: str | None, cost: float | None
) -> RetrofitOption:
    return {
        "kind": kind,
        "status": status,
        "reason": joined(reasons),
        "limit": limit,
        "verdict": None,
        "capacity_to_demand": None,
        "spectrum_factor": None,
        "failure_mode": None,
        "direction": None,
        "spectrum": None,
        "peak_force_kn": None,
        "ductility": None,
        "allowable_displacement_mm": None,
        "required_displacement_mm": None,
        "base_moment_knm": None,
        "at_base": [],
        "checks": [],
        "quantities": None,
        "cost": None if cost is None else round(cost, 2),
        "fields": None,
        "tried": None,
    }


def without_findings(
    inputs: Mapping[str, Any],
    defaults: dict[str, Any],
    own_keys: dict[str, Any],
    record: Record,
    reasons: Iterable[Message] = (),
) -> Result:
    """The result of a calculation that broke off for these reasons. Findings are filled in over it."""
    inputs = dict(inputs)
    imported = [IMPORT_WARNING(text=text) for text in inputs.pop("import_warnings", ())]
    found = messages("warnings", [*imported, *record.warnings])
    warnings = list({warning["text"]: warning for warning in found}.values())
    result: Result = {
        "name": inputs["name"],
        "building": inputs.get("building"),
        "kind": inputs["kind"],
        "tags": dict(inputs.get("tags", {})),
        "verdict": "error",
        "reason": joined(reasons),
        "failure_mode": None,
        "capacity_to_demand": None,
        "spectrum_factor": None,
        "retrofit": None,
        "retrofit_options": [],
        "retrofit_choice": None,
        "unused_fields": [],
        "warnings": [warning["text"] for warning in warnings],
        "messages": messages("reason", reasons) + warnings,
        "methods": {},
        "not_checked": {},
        "inputs": inputs,
        "defaults": defaults,
        "assumptions": record.assumptions,
        "steps": cast(list[Step], record.steps),
        "input_hash": input_hash(inputs),
        "run_hash": None,
        "version": __version__,
        "format": RESULT_FORMAT,
    }
    return cast(Result, {**result, **own_keys})
