"""Which of a result's steps a reader is shown, and each as it is set."""

import re
from collections.abc import Iterator
from typing import Any

from assessments.report import large_units, sentences
from assessments.report.typeset import Notation, expression
from mechanics.members import KINDS
from projects.wording import t

Step = dict[str, Any]

COMPARISON = re.compile(r"For comparison|Classical truss|Truss with|Best estimate")
OF_A_METHOD = re.compile(r"(Design s|S)hear strength \((\w+)\)")
WORKED_IN = {"kN": "N", "kN·m": "N·mm"}
SYMBOL = re.compile(r"(?<![\d.])[A-Za-z]\w*")


def _decides(step: Step, result: dict[str, Any]) -> bool:
    if result["kind"] == "pier":
        return not COMPARISON.match(step["group"])
    if (found := OF_A_METHOD.fullmatch(step["group"])) is None:
        return True
    return found[1] == "Design s" and found[2] == result.get("deciding_method")


def chosen(result: dict[str, Any], detail: str) -> list[Step]:
    """With `full`, those that decide, and any other that gives one of them a symbol. None is shown twice."""
    if detail == "all":
        return list(result["steps"])
    shown: list[Step] = []
    standing: dict[str, Step] = {}  # what each symbol stands for, to the reader
    left_out: dict[str, Step] = {}

    def show(step: Step, group: str) -> None:
        for symbol in SYMBOL.findall(f"{step['formula'] or ''} {step['condition'] or ''}"):
            if symbol != step["symbol"] and (needed := left_out.pop(symbol, None)):
                show(needed, group)
        left_out.pop(step["symbol"], None)
        earlier = standing.get(step["symbol"])
        is_repeated = earlier and all(earlier[key] == step[key] for key in ("title", "numbers", "value"))
        if not is_repeated or step.get("balance"):
            shown.append(step | {"group": group})
            standing[step["symbol"]] = step

    for step in result["steps"]:
        if _decides(step, result):
            show(step, step["group"])
        else:
            left_out[step["symbol"]] = step
    return shown


def as_set(result: dict[str, Any], detail: str, notation: Notation) -> Iterator[Step]:
    specs = KINDS[result["kind"]].specs().values()
    units = {spec.symbol: WORKED_IN.get(spec.unit, spec.unit) for spec in specs}
    for number, step in enumerate(chosen(result, detail), start=1):
        formula, filled = step["formula"], step["numbers"]
        if formula and filled != formula:
            filled = large_units.numbers(formula, filled, step["unit"], units)
        value, unit = large_units.result(step["value"], step["unit"])
        asides = [(t("where"), step["condition"]), *((t("limit:"), limit) for limit in step["limits"])]
        yield {
            "number": number,
            "group": step["group"],
            "title": sentences.of_working(step["title"], result),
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
