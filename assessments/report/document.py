"""The PDF report. Each sheet is laid out on its own and then merged, as one long layout takes gigabytes."""

import io
import threading
from collections import Counter
from collections.abc import Callable, Sequence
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
_ONE_AT_A_TIME = threading.Lock()  # the web server's threads would share Pango


@dataclass(frozen=True)
class Heading:
    project: str
    job: str | None
    date: date
    language: str = "en"


def report(
    heading: Heading, results: Sequence[dict[str, Any]], on_sheet: Callable[[int], object] = lambda done: None
) -> bytes:
    """The whole report, with the results in the order given."""
    parts = []
    for result in results:
        parts.append(_sheet(heading, result))
        on_sheet(len(parts))
    used = {step["method"] for result in results for step in result["steps"]}
    common = {
        "version": ", ".join(sorted({result["version"] for result in results})),
        "input_hash": input_hash(sorted(result["input_hash"] for result in results)),
        "review": words.REVIEW,
    }
    closing = _render(
        "methods", heading, methods=[m for m in methods() if m["name"] in used], evidence=EVIDENCE, **common
    )

    def front(own_pages: int) -> PdfReader:
        first_pages = accumulate((len(part.pages) for part in parts), initial=own_pages + 1)
        return _render(
            "front",
            heading,
            rows=list(zip(results, first_pages, strict=False)),
            verdicts=dict(Counter(result["verdict"] for result in results)),
            to_do=[r for r in results if r["verdict"] != "error" and r["retrofit"]["status"] != "not_needed"],
            materials=quantities.totals(results),
            **common,
        )

    opening = front(2)
    if len(opening.pages) != 2:
        opening = front(len(opening.pages))
    return _bind(heading, [opening, *parts, closing], has_cover=True)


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
