"""The PDF report. Each sheet is laid out on its own and then merged, as one long layout takes gigabytes."""

import io
import threading
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import accumulate
from typing import Any

from django.conf import settings
from django.template.loader import render_to_string
from django.utils import translation
from pypdf import PdfReader, PdfWriter

from assessments.report import quantities, words
from assessments.report import sheet as sheets
from assessments.report import validation as scored
from mechanics import __version__, methods
from mechanics.assessment import input_hash
from mechanics.registry.method import EVIDENCE

STYLES = ("static/pierwise/sheet.css", "report/print.css")
LISTED = 300
_ONE_AT_A_TIME = threading.Lock()  # the web server's threads would share Pango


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
    parts = []
    for result in results:
        parts.append(_sheet(heading, result))
        on_sheet(len(parts))
    used = {step["method"] for result in results for step in result["steps"]}
    common = _overview(results, len(results)) | {"part": part, "place": "Page"}
    closing = _render("methods", heading, methods=[m for m in methods() if m["name"] in used], **common)

    def front(own_pages: int) -> PdfReader:
        first_pages = accumulate((len(one.pages) for one in parts), initial=own_pages + 1)
        return _render("front", heading, rows=list(zip(results, first_pages, strict=False)), **common)

    opening = front(2)
    if len(opening.pages) != 2:
        opening = front(len(opening.pages))
    return _bind(heading, [opening, *parts, closing], has_cover=True)


def summary(heading: Heading, results: Iterable[dict[str, Any]], in_volume: int) -> bytes:
    """A large job's report: the totals of all its results, and a list of the first, which are the worst."""
    common = _overview(results, LISTED)
    rows = [(result, index // in_volume + 1) for index, result in enumerate(common["listed"])]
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
            listed.append(result)
        hashes.append(result["input_hash"])
        versions.add(result["version"])
        verdicts[result["verdict"]] += 1
        return result

    materials = quantities.totals(map(noted, results))
    return {
        "listed": listed,
        "total": len(hashes),
        "verdicts": dict(verdicts),
        "to_do": [r for r in listed if r["verdict"] != "error" and r["retrofit"]["status"] != "not_needed"],
        "materials": materials,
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


def _sheet(heading: Heading, result: dict[str, Any]) -> PdfReader:
    with translation.override(heading.language):
        context = sheets.context(result)
    return _render("member", heading, version=result["version"], input_hash=result["input_hash"], **context)


def _render(template: str, heading: Heading, **context: Any) -> PdfReader:
    from weasyprint import CSS, HTML  # slow to import, and only PDFs need it and its system libraries
    from weasyprint.urls import URLFetcher

    with translation.override(heading.language):
        html = render_to_string(f"report/{template}.html", context | {"heading": heading})
    with _ONE_AT_A_TIME:
        styles = [CSS(string=(settings.ROOT / "templates" / name).read_text("utf-8")) for name in STYLES]
        page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
        return PdfReader(io.BytesIO(page.write_pdf(stylesheets=styles)))


def _bind(heading: Heading, parts: list[PdfReader], has_cover: bool) -> bytes:
    writer = PdfWriter()
    for part in parts:
        writer.append(part)
    numbers = _render("page_numbers", heading, pages=range(len(writer.pages)))
    for page, number in list(zip(writer.pages, numbers.pages, strict=True))[has_cover:]:
        page.merge_page(number)
        page.compress_content_streams()
    writer.add_metadata({"/Title": heading.project, "/Creator": "Pierwise"})
    writer.page_mode = "/UseOutlines"
    pdf = io.BytesIO()
    writer.write(pdf)
    return pdf.getvalue()
