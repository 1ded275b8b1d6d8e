import itertools
import json
import sys
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from assessments.report.heading import Basis, Hashes, Heading, Record
from assessments.report.volumes import volume_count
from config.cli import files, startup
from config.cli.spool import Spool
from config.cli.table import print_results
from config.progress import progress
from mechanics.earthquakes.dynamics import USUAL_DAMPING, check_options
from mechanics.earthquakes.records import UNITS
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from mechanics.results import structure

Method = Annotated[str, typer.Option(help="The shear method that decides a pier's verdict.")]
File = Annotated[
    Path, typer.Argument(help="A JSON, CSV, XLSX, XLS or ODS file of members.", show_default=False)
]
Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="HEADER=FIELD[:UNIT]",
        help="How to read a column. HEADER=tag keeps it as a tag, and HEADER= passes it over. Repeatable.",
    ),
]
MapValue = Annotated[
    list[str] | None,
    typer.Option(
        "--map-value",
        metavar="FIELD:TEXT=VALUE",
        help="What a cell's text means, as in shape:Circolare=circular. Repeatable.",
    ),
]
OnCover = Annotated[str, typer.Option(metavar="TEXT", help="For the report's cover.", show_default=False)]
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
    history: Annotated[
        bool,
        typer.Option("--history", help="Run time histories, with seven motions matched to each spectrum."),
    ] = False,
    motion: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Run them with this record instead. Repeat it, or name a folder."),
    ] = None,
    motion_unit: Annotated[
        str | None, typer.Option(metavar="UNIT", help=f"Of records that name none: {', '.join(UNITS)}.")
    ] = None,
    component: Annotated[str | None, typer.Option(metavar="NS|EW", help="Of records that hold both.")] = None,
    scale: Annotated[float, typer.Option(help="A factor on the records.")] = 1.0,
    fragility: Annotated[
        bool, typer.Option("--fragility", help="Scale the records until each state of damage is reached.")
    ] = False,
    damping: Annotated[float, typer.Option(help="The damping ratio of the time histories.")] = USUAL_DAMPING,
    rank_by: Annotated[
        Literal["spectrum_factor", "verdict", "probability"],
        typer.Option(
            help="The order: by verdict and spectrum factor, by verdict and ratio, or by probability of "
            "failure."
        ),
    ] = "spectrum_factor",
    detail: Annotated[
        Literal["brief", "full", "all"],
        typer.Option(
            help="Of the report: sheets only, with the calculation that decides, or with every method's."
        ),
    ] = "full",
    client: OnCover = "",
    firm: OnCover = "",
    document_number: OnCover = "",
    revision: OnCover = "",
    rules: Map = None,
    value_rules: MapValue = None,
    tag: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Assess only the members with this tag. Repeatable."),
    ] = None,
) -> None:
    """Assess the members in a file, with no server."""
    if volumes and not pdf:
        startup.fail("--volumes needs --pdf.", startup.BAD_INPUT)
    if not motion and (fragility or motion_unit or component or scale != 1):
        startup.fail("--fragility, --motion-unit, --component and --scale need --motion.", startup.BAD_INPUT)
    if rank_by == "probability" and not fragility:
        startup.fail("--rank-by probability needs --fragility.", startup.BAD_INPUT)
    records = files.read_motions(motion, motion_unit, component, scale) if motion else []
    unit_prices = files.read_prices(prices) if prices else None
    with files.refusing(file):
        members = files.read(file, pdf, rules, value_rules)
        check_options(history, bool(records), fragility, damping)
        results = files.assess_all(
            _tagged(members.complete(), tag or []),
            rank_by,
            deciding_method=method,
            prices=unit_prices,
            history=history,
            motions=records,
            fragility=fragility,
            damping=damping,
        )
    if as_json:
        for number, result in enumerate(results):
            print(", " if number else '{"members": [', json.dumps(result), sep="", end="")
        structures = structure.worst_first(results, is_partial=len(results) < len(members.members))
        print(f'], "structures": {json.dumps(structures)}}}')
    else:
        print_results(results.worst_first(), history or bool(records), fragility)
    if pdf:
        heading = Heading(
            members.name, None, date.today(), lang, detail, "", client, firm, document_number, revision
        )
        used = tuple(Record(one.name, None, one.pga) for one in records)
        basis = Basis(method, unit_prices, history or bool(records), fragility, damping, scale, used)
        heading = replace(heading, basis=basis, hashes=Hashes.of_all(results))
        _report(pdf, heading, results.worst_first(), volumes)


def _tagged(members: list[dict[str, Any]], tags: list[str]) -> list[dict[str, Any]]:
    for tag in tags:
        name, _, text = tag.partition("=")
        members = [member for member in members if member.get("tags", {}).get(name.strip()) == text.strip()]
        if not members:
            raise InvalidInput(
                [Problem(Phrase("unknown_tag", "No member has this tag."), "tag", tag, "NAME=VALUE")]
            )
    return members


def _report(pdf: Path, heading: Heading, results: Spool, in_volumes: bool) -> None:
    from assessments.report import document

    count = volume_count(len(results))
    if count and not in_volumes:
        print("warning: one PDF holds all its sheets in memory. --volumes does not.", file=sys.stderr)
    with progress("Drawing sheets", len(results)) as show:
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
