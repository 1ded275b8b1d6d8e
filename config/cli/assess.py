import json
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

import typer

from config.cli import startup


def assess(
    file: Annotated[Path, typer.Argument(help="A JSON file of members.", show_default=False)],
    as_json: Annotated[
        bool, typer.Option("--json", help="Print whole results, in the file's order.")
    ] = False,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the report.")] = None,
) -> None:
    """Assess the members in a file, with no server."""
    import mechanics
    from config.cli.table import print_results
    from projects.files import member_file

    try:
        name, members = member_file.read(file.read_bytes(), default_name=file.stem)
    except OSError as error:
        startup.fail(f"Cannot read {file}: {error.strerror}.", startup.BAD_INPUT)
    except mechanics.InvalidInput as error:
        startup.fail(f"{file} was not assessed:\n{error}", startup.BAD_INPUT)
    if pdf:
        if pdf.is_dir() or not pdf.parent.is_dir() or pdf.resolve() == file.resolve():
            startup.fail(
                f"--pdf needs a file of its own in a folder that exists, not {pdf}.", startup.BAD_INPUT
            )
        startup.need_pdfs()

    results = [mechanics.assess(member) for member in members]
    if as_json:
        print(json.dumps({"members": results}))
    else:
        print_results(results)
    if pdf:
        _write_report(name, results, pdf)


def _write_report(name: str, results: list[dict[str, Any]], path: Path) -> None:
    from assessments.ranking import worst_first
    from assessments.report import document

    startup.load_templates()
    heading = document.Heading(project=name, job=None, date=datetime.now().date())
    try:
        path.write_bytes(document.report(heading, worst_first(results)))
    except OSError as error:
        startup.fail(f"Cannot write {path}: {error.strerror}.")
