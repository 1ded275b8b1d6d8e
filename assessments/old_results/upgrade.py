"""Brings a stored result to today's layout as it is read, so that no report or screen knows an older one.

The stored bytes stay, and the API answers with them as they are.
"""

import re
from typing import Any, cast

from assessments.old_results import UNCODED
from mechanics.equations import headings
from mechanics.messages import jackets
from mechanics.results import common, reading
from mechanics.results.layout import Result

Stored = dict[str, Any]

# The headings that decide which steps a report shows. The steps of 0.1.0 and 0.2.0 have only their English.
HEADINGS = (
    (re.compile(r"Shear strength \((?P<method>\w+)\)"), headings.SHEAR_STRENGTH),
    (re.compile(r"Design shear strength \((?P<method>\w+)\)"), headings.DESIGN_SHEAR_STRENGTH),
    (re.compile(r"For comparison: (?P<method>\w+)"), headings.COMPARISON),
    (re.compile("Classical truss"), headings.CLASSICAL_TRUSS),
    (re.compile("Truss with its strut rotated"), headings.ROTATED_TRUSS),
    (re.compile("Best estimate"), headings.BEST_ESTIMATE),
)


def upgraded(stored: Stored) -> Result:
    """Of a whole result, or of its summary."""
    result = stored if "messages" in stored else _from_first_release(stored)
    if "run_hash" not in result:
        result = _from_second_release(result)
    return cast(Result, result)


def _from_second_release(stored: Stored) -> Stored:
    result = {"spectrum_factor": None, "run_hash": None} | stored
    if "steps" in stored:
        result["steps"] = [_coded(step) for step in stored["steps"]]
    return result


def _coded(step: Stored) -> Stored:
    code, values = UNCODED, None
    for english, heading in HEADINGS:
        if match := english.fullmatch(step["group"]):
            code, values = heading.code, match.groupdict()
    return step | {"code": f"{code}.{step['symbol']}", "title_code": None, "values": values}


def _from_first_release(stored: Stored) -> Stored:
    """0.1.0 had no codes, and checked one direction under one type of motion, with carbon sheet alone."""
    result: Stored = stored | {
        "tags": {},
        "unused_fields": [],
        "currency": None,
        "messages": _messages(stored),
    }
    sheet = stored["retrofit"] if stored["verdict"] != "error" else None
    options = [reading.as_option(sheet)] if sheet else []
    holds = sheet and sheet["plies"] and sheet["verdict"] == "pass"
    result |= {"retrofit_options": options, "retrofit_choice": reading.SHEET if holds else None}
    if stored["kind"] == "pier":
        result |= _of_a_pier(stored)
        if sheet and sheet["plies"]:
            options[0]["direction"] = "along"
            result["messages"] += common.messages("warnings", [jackets.UNTESTED()])
            result |= _wrapped(stored) if stored.get("curves", {}).get("jacketed") else {}
    return result


def _messages(stored: Stored) -> list[Stored]:
    of_sheet = (stored["retrofit"] or {}).get("reason", "")
    texts = [
        ("reason", stored["reason"]),
        ("retrofit.reason", of_sheet),
        (f"retrofit_options.{reading.SHEET}", of_sheet),
        *((f"not_checked.{name}", text) for name, text in stored["not_checked"].items()),
        *(("warnings", text) for text in stored["warnings"]),
    ]
    return [
        {"code": UNCODED, "level": "caution", "text": text, "values": {}, "about": about}
        for about, text in texts
    ]


def _of_a_pier(stored: Stored) -> Stored:
    inputs = stored["inputs"]
    unchecked = ["other_direction"]
    if str(inputs.get("spectrum")).startswith("jra_type"):
        unchecked.append("other_motion")
    return {
        "basis": "demand" if "spectrum" in inputs or "ductility_demand" in inputs else "failure_mode",
        "cases": [],
        "unchecked": [] if stored["verdict"] == "error" else unchecked,
    }


def _wrapped(stored: Stored) -> Stored:
    """The plot and the drawing of a pier in its sheet."""
    curves, sheet = stored["curves"], stored["retrofit"]
    jacketed = curves["jacketed"]
    strengths = jacketed["shear_strength_kn"][stored["deciding_method"]]
    plotted = {
        "kind": reading.SHEET,
        "before": reading.up_to_failure(curves, stored["crossing"])[0],
        "after": reading.up_to_failure(jacketed, sheet["crossing"])[0],
        "shear_strength": list(zip(jacketed["displacement_mm"], strengths, strict=True)),
    }
    drawn = reading.as_built(cast(Result, stored)) | {
        "kind": reading.SHEET,
        "height_mm": sheet["wrap_height_mm"],
    }
    return {"curves": curves | {"retrofit": plotted}, "section": stored["section"] | {"retrofit": drawn}}
