"""Which of a result's steps a reader is shown, and each as it is set."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from assessments.report import large_units, sentences
from assessments.report.kinds import SHEETS
from assessments.report.typeset import Notation, expression
from mechanics.members import KINDS
from mechanics.results.layout import Result, Step
from projects.wording import t

WORKED_IN = {"kN": "N", "kN·m": "N·mm"}
SYMBOL = re.compile(r"(?<![\d.])[A-Za-z]\w*")


class Shown(NamedTuple):
    step: Step
    under: Step  # the step under whose heading it stands


def _as_printed(step: Step) -> tuple[str, str | None, float]:
    return step["title"], step["numbers"], step["value"]


def chosen(result: Result, detail: str) -> list[Shown]:
    """With `full`, those that decide, and any other that gives one of them a symbol. None is shown twice."""
    if detail == "all":
        return [Shown(step, step) for step in result["steps"]]
    decides = SHEETS[result["kind"]].decides
    shown: list[Shown] = []
    given: dict[str, Step] = {}  # what each symbol stands for, to the reader
    left_out: dict[str, Step] = {}

    def show(step: Step, under: Step) -> None:
        for symbol in SYMBOL.findall(f"{step['formula'] or ''} {step['condition'] or ''}"):
            if symbol != step["symbol"] and (needed := left_out.pop(symbol, None)):
                show(needed, under)
        left_out.pop(step["symbol"], None)
        earlier = given.get(step["symbol"])
        is_repeated = earlier and _as_printed(earlier) == _as_printed(step)
        if not is_repeated or step.get("balance"):
            shown.append(Shown(step, under))
            given[step["symbol"]] = step

    for step in result["steps"]:
        if decides(step, result):
            show(step, step)
        else:
            left_out[step["symbol"]] = step
    return shown


def as_set(result: Result, detail: str, notation: Notation) -> Iterator[dict[str, Any]]:
    specs = KINDS[result["kind"]].specs().values()
    units = {spec.symbol: WORKED_IN.get(spec.unit, spec.unit) for spec in specs}
    for number, (step, under) in enumerate(chosen(result, detail), start=1):
        formula, filled = step["formula"], step["numbers"]
        if formula and filled and filled != formula:
            filled = large_units.numbers(formula, filled, step["unit"], units)
        value, unit = large_units.result(step["value"], step["unit"])
        asides = [(t("where"), step["condition"]), *((t("limit:"), limit) for limit in step["limits"])]
        yield {
            "number": number,
            "group": sentences.heading(under, result),
            "title": sentences.title(step, result),
            "source": f"{sentences.of_working(step['source'], result)} · {t(step['evidence'])}",
            "symbol": expression(step["symbol"], notation),
            "formula": formula and expression(formula, notation),
            "numbers": expression(filled, notation, "×")
            if filled and filled not in (formula, value)
            else None,
            "asides": [(word, expression(text, notation)) for word, text in asides if text],
            "value": expression(value, notation),
            "unit": unit,
            "balance": step.get("balance"),
        }
        units[step["symbol"]] = step["unit"]
