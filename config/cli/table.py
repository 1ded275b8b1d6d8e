"""Results in a terminal. Users' text goes in as Text, so that it is never read as markup."""

from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from assessments.ranking import displayed_verdict
from assessments.report import words
from config.cli.warning_groups import WarningGroups
from mechanics.results import reading
from mechanics.results.layout import Result

COLOURS = {"pass": "green", "fail": "bold red", "error": "bold yellow"}
FIGURES = ("Spectrum\nfactor", "Capacity\n/ demand", "Ductility")


def _verdict(result: Result) -> Text:
    shown = displayed_verdict(result)
    verdict = Text(words.label(shown) if shown == "ductile" else shown, COLOURS.get(shown, ""))
    for left_out in reading.unchecked(result):
        verdict.append(f"\n{words.label(left_out).lower()}", "dim")
    return verdict


def print_results(ranked: Iterable[Result], history: bool = False, fragility: bool = False) -> None:
    errors, warnings = [], WarningGroups()
    shaking = {"History": words.history} if history else {}
    if fragility:
        shaking["Probability\nof failure"] = words.risk
    table = Table(
        Column("Member", overflow="fold"),
        "Verdict",
        "Failure mode",
        *(Column(title, justify="right") for title in (*FIGURES, *shaking)),
        "Retrofit",
        box=box.SIMPLE_HEAD,
        pad_edge=False,
    )
    for result in ranked:
        table.add_row(
            Text(words.full_name(result)),
            _verdict(result),
            result["failure_mode"] or words.NOTHING,
            words.spectrum_factor(result),
            words.capacity_to_demand(result),
            words.ratio(result.get("ductility")),
            *(cell(result) for cell in shaking.values()),
            words.retrofit(result),
        )
        if result["verdict"] == "error":
            errors.append(f"{words.full_name(result)}: error: {result['reason']}")
        warnings.add(result)
    console = Console(highlight=False, width=None if Console().is_terminal else 200)
    console.print(table)
    for remark in (*errors, *warnings.lines()):
        console.print(Text(remark), soft_wrap=True)
    console.print(Text(words.REVIEW, "dim"), soft_wrap=True)
