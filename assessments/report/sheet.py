"""What a member's sheet shows, in the PDF and in the dashboard alike."""

from typing import Any

from assessments.report import inputs, sentences
from assessments.report.kinds import SHEETS
from mechanics.results.layout import Result


def context(result: Result) -> dict[str, Any]:
    spectrum = result["inputs"].get("spectrum")
    shared = {
        "result": result,
        "inputs": inputs.in_columns(result),
        "spectrum_table": spectrum if isinstance(spectrum, list) else None,
        "not_checked": [
            (name, sentences.said(result, f"not_checked.{name}")) for name in result["not_checked"]
        ],
    }
    if "section" not in result:  # the calculation broke off
        return shared
    return shared | SHEETS[result["kind"]].context(result)
