"""The PDF report. Each sheet is laid out on its own and then merged, as one long layout takes gigabytes."""

import gc
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import accumulate
from typing import Any

from django.template.loader import render_to_string
from django.utils import translation

from assessments.packing import BULKY
from assessments.ranking import standing
from assessments.report import elements, engines, quantities, remedies, words
from assessments.report import sheet as sheets
from assessments.report import validation as scored
from assessments.report.binding import Part, bind
from assessments.report.volumes import SHEETS_IN_VOLUME, volume_count
from mechanics import __version__, methods
from mechanics.registry.method import EVIDENCE
from mechanics.results.common import input_hash
from projects.language import translate

LISTED = 300
HEADS = {"front": "Summary", "methods": "Methods and evidence", "validation": "Validation"}


@dataclass(frozen=True)
class Heading:
    project: str
    job: str | None
    date: date
    language: str = "en"


def report(
    heading: Heading,
    results: Sequence[dict[str, Any]],
    on_sheet: Callable[[int], object] = lambda done: None,
    part: str = "",
) -> bytes:
    """A report with every sheet, in the order given. `part` says so if these are not all the job's."""
    gc.collect()  # the last report's pages refer to each other, and may hold 100 MB
    parts, used = [], set()
    for result in results:
        parts.append(_sheet(heading, result))
        used |= {step["method"] for step in result["steps"]}
        on_sheet(len(parts))
    common = _overview(results, len(results)) | {"part": part, "place": "Page"}
    closing = _render("methods", heading, methods=[m for m in methods() if m["name"] in used], **common)

    def front(own_pages: int) -> Part:
        first_pages = accumulate((len(one.pdf.pages) for one in parts), initial=own_pages + 1)
        return _render(
            "front", heading, rows=list(zip(common["listed"], first_pages, strict=False)), **common
        )

    opening = front(2)
    if len(opening.pdf.pages) != 2:
        opening = front(len(opening.pdf.pages))
    return _bind(heading, [opening, *parts, closing], has_cover=True)


def volume(
    heading: Heading,
    number: int,
    total: int,
    results: Callable[[slice], Sequence[dict[str, Any]]],
    on_sheet: Callable[[int], object],
) -> bytes:
    """`results` gives a run of the `total` results, which are in order from the worst."""
    first, last = (number - 1) * SHEETS_IN_VOLUME, min(number * SHEETS_IN_VOLUME, total)
    part = (
        f"Volume {number} of {volume_count(total)}. It covers only members {first + 1} to {last} of {total}, "
        "counted from the worst."
    )
    return report(heading, results(slice(first, last)), on_sheet, part)


def summary(heading: Heading, results: Iterable[dict[str, Any]]) -> bytes:
    """A large job's report: the totals of all its results, and a list of the first, which are the worst."""
    common = _overview(results, LISTED)
    rows = [(result, index // SHEETS_IN_VOLUME + 1) for index, result in enumerate(common["listed"])]
    part = (
        f"This report lists the worst {len(rows)} of {common['total']} members. The sheets are in separate "
        "volumes, and the results workbook lists every member."
    )
    opening = _render("front", heading, rows=rows, part=part, place="Volume", **common)
    return _bind(heading, [opening, _render("methods", heading, methods=methods(), **common)], has_cover=True)


def _overview(results: Iterable[dict[str, Any]], most_listed: int) -> dict[str, Any]:
    """Reads the results once, and keeps only the first few."""
    listed: list[dict[str, Any]] = []
    hashes: list[str] = []
    versions: set[str] = set()
    verdicts: Counter[str] = Counter()

    def noted(result: dict[str, Any]) -> dict[str, Any]:
        if len(hashes) < most_listed:
            listed.append({key: value for key, value in result.items() if key not in BULKY})
        hashes.append(result["input_hash"])
        versions.add(result["version"])
        verdicts[standing(result)] += 1
        return result

    totals = quantities.Totals(map(noted, results))
    return {
        "listed": listed,
        "total": len(hashes),
        "verdicts": dict(verdicts),
        "to_do": [result for result in listed if remedies.to_show(result)],
        "totals": totals,
        "most_listed": LISTED,
        "version": ", ".join(sorted(versions)),
        "input_hash": input_hash(sorted(hashes)),
        "review": words.REVIEW,
        "evidence": EVIDENCE,
    }


def sheet(heading: Heading, result: dict[str, Any]) -> bytes:
    return _bind(heading, [_sheet(heading, result)], has_cover=False)


def validation(heading: Heading, scores: dict[str, Any]) -> bytes:
    parts = {name: list(getattr(scored, name)(scores)) for name in ("tables", "remarks", "plots")}
    return _bind(heading, [_render("validation", heading, version=__version__, **parts)], has_cover=False)


def _sheet(heading: Heading, result: dict[str, Any]) -> Part:
    with translation.override(heading.language):
        html = render_to_string("report/sheet.html", sheets.context(result))
    pdf = engines.from_typst("sheet", language=heading.language, sheet=elements.parse(html))
    return Part(pdf, words.full_name(result), _foot(heading, result["version"], result["input_hash"]))


def _render(template: str, heading: Heading, **context: Any) -> Part:
    with translation.override(heading.language):
        html = render_to_string(f"report/{template}.html", context | {"heading": heading})
    foot = _foot(heading, context["version"], context.get("input_hash", ""))
    return Part(engines.from_html(html), translate(HEADS[template], heading.language), foot)


def _foot(heading: Heading, version: str, hashed: str) -> str:
    named = (("Job", heading.job), ("Input", hashed[:12]))
    marks = [f"{translate(name, heading.language)} {value}" for name, value in named if value]
    return " · ".join([f"Pierwise {version}", heading.date.isoformat(), *marks])


def _bind(heading: Heading, parts: list[Part], has_cover: bool) -> bytes:
    return bind(heading.project, heading.language, parts, has_cover)
