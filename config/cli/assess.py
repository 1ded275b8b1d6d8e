import itertools
import json
import sys
from datetime import date
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer

from assessments.report.volumes import volume_count
from config.cli import files, startup
from config.cli.spool import Spool
from config.cli.table import print_results

Method = Annotated[str, typer.Option(help="The shear method that decides a pier's verdict.")]
File = Annotated[Path, typer.Argument(help="A JSON, CSV or XLSX file of members.", show_default=False)]
Pdf = Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the report.")]


def assess(
    file: File,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print whole results, in the file's order.")
    ] = False,
    pdf: Pdf = None,
    method: Method = "jsce",
    lang: Annotated[Literal["en", "ja"], typer.Option(help="The language of the report.")] = "en",
    volumes: Annotated[
        bool,
        typer.Option(
            "--volumes", help="Above 50 members, make --pdf a summary, with the sheets in volumes beside it."
        ),
    ] = False,
    prices: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Unit prices as JSON, to rank retrofits by cost.")
    ] = None,
) -> None:
    """Assess the members in a file, with no server."""
    if volumes and not pdf:
        startup.fail("--volumes needs --pdf.", startup.BAD_INPUT)
    unit_prices = files.read_prices(prices) if prices else None
    with files.refusing(file):
        members = files.read(file, pdf)
        results = files.assess_all(members.complete(), method, unit_prices)
    if as_json:
        for number, result in enumerate(results):
            print(", " if number else '{"members": [', json.dumps(result), sep="", end="")
        print("]}")
    else:
        print_results(results.worst_first())
    if pdf:
        _report(pdf, members.name, lang, results.worst_first(), volumes)


def _report(pdf: Path, name: str, language: str, results: Spool, in_volumes: bool) -> None:
    from assessments.report import document

    heading, count = document.Heading(name, None, date.today(), language), volume_count(len(results))
    if count and not in_volumes:
        print("warning: one PDF holds all its sheets in memory. --volumes does not.", file=sys.stderr)
    with files.progress("Drawing sheets", len(results)) as show:
        if not (count and in_volumes):
            files.write(pdf, partial(document.report, heading, results, show))
            return
        files.write(pdf, partial(document.summary, heading, results))
        drawn = itertools.count(1)
        for number in range(1, count + 1):
            files.write(
                pdf.with_stem(f"{pdf.stem}-volume-{number:0{len(str(count))}}"),
                partial(
                    document.volume,
                    heading,
                    number,
                    len(results),
                    results.__getitem__,
                    lambda _: show(next(drawn)),
                ),
            )
