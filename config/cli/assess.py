import json
from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from config.cli import files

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
) -> None:
    """Assess the members in a file, with no server."""
    from assessments.ranking import worst_first
    from config.cli.table import print_results

    with files.refusing(file):
        members = files.read(file, pdf)
        results = files.assess_all(members.complete(), method)
    if as_json:
        print(json.dumps({"members": results}))
    else:
        print_results(results)
    if pdf:
        from assessments.report import document

        heading = document.Heading(members.name, None, date.today(), lang)
        with files.progress("Drawing sheets", len(results)) as show:
            files.write(pdf, lambda: document.report(heading, worst_first(results), show))
