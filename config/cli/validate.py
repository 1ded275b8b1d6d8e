import json
from datetime import date
from typing import Annotated, Any

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from assessments.report import validation
from assessments.report.heading import Heading
from config.cli import files
from config.cli.assess import File, Map, MapValue, Method, Pdf
from mechanics import scoring


def validate(
    file: File,
    as_json: Annotated[bool, typer.Option("--json", help="Print the scores as JSON.")] = False,
    pdf: Pdf = None,
    method: Method = "jsce",
    rules: Map = None,
    value_rules: MapValue = None,
) -> None:
    """Score each method against the test_* columns of a file. --pdf adds the plots."""
    with files.refusing(file):
        members = files.read(file, pdf, rules, value_rules)
        tests = members.tests()
        as_tested = list(map(scoring.as_tested, members.complete(), tests))
        scores = scoring.score(zip(tests, files.assess_all(as_tested, deciding_method=method), strict=True))
    if as_json:
        print(json.dumps(scores))
    else:
        _print(scores)
    if pdf:
        from assessments.report import document

        files.write(pdf, lambda: document.validation(Heading(members.name, None, date.today()), scores))


def _print(scores: dict[str, Any]) -> None:
    console = Console(highlight=False, width=None if Console().is_terminal else 200)
    for title, heads, rows in validation.tables(scores):
        table = Table(
            heads[0],
            *(Column(head, justify="right") for head in heads[1:]),
            box=box.SIMPLE_HEAD,
            pad_edge=False,
        )
        for row in rows:
            table.add_row(*map(Text, row))
        console.print(Text(title, "bold"), table)
    for line in validation.remarks(scores):
        console.print(Text(line), soft_wrap=True)
