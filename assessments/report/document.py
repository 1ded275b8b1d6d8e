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
from pypdf import PdfReader, PdfWriter

from assessments.report import sheet as sheets
from assessments.report import validation as scored
from assessments.report import words
from mechanics import methods
from mechanics.registry.method import EVIDENCE

STYLES = ("static/pierwise/sheet.css", "report/print.css")
_ONE_AT_A_TIME = threading.Lock()  # the web server's threads would share Pango


@dataclass(frozen=True)
class Heading:
    project: str
    job: str | None
    date: date


def report(
    heading: Heading, results: Sequence[dict[str, Any]], on_sheet: Callable[[int], object] = lambda done: None
) -> bytes:
    """The whole report, with the results in the order given."""
    parts = []
    for result in results:
        parts.append(_sheet(heading, result))
        on_sheet(len(parts))
    used = {step["method"] for result in results for step in result["steps"]}
    closing = _render(
        "methods",
        heading,
        methods=[method for method in methods() if method["name"] in used],
        evidence=EVIDENCE,
    )

    def front(own_pages: int) -> PdfReader:
        first_pages = accumulate((len(part.pages) for part in parts), initial=own_pages + 1)
        return _render(
            "front",
            heading,
            rows=list(zip(results, first_pages, strict=False)),
            verdicts=dict(Counter(result["verdict"] for result in results)),
            modes=dict(Counter(result["failure_mode"] for result in results if result["kind"] == "pier")),
            version=", ".join(sorted({result["version"] for result in results})),
            review=words.REVIEW,
        )

    opening = front(2)
    if len(opening.pages) != 2:
        opening = front(len(opening.pages))
    return _bind(heading, [opening, *parts, closing], has_cover=True)


def sheet(heading: Heading, result: dict[str, Any]) -> bytes:
    return _bind(heading, [_sheet(heading, result)], has_cover=False)


def validation(heading: Heading, scores: dict[str, Any]) -> bytes:
    parts = {name: list(getattr(scored, name)(scores)) for name in ("tables", "remarks", "plots")}
    return _bind(heading, [_render("validation", heading, **parts)], has_cover=False)


def _sheet(heading: Heading, result: dict[str, Any]) -> PdfReader:
    return _render("member", heading, **sheets.context(result))


def _render(template: str, heading: Heading, **context: Any) -> PdfReader:
    from weasyprint import CSS, HTML  # slow to import, and only PDFs need it and its system libraries
    from weasyprint.urls import URLFetcher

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
    writer.add_metadata({"/Title": f"Seismic assessment: {heading.project}", "/Creator": "Pierwise"})
    writer.page_mode = "/UseOutlines"
    pdf = io.BytesIO()
    writer.write(pdf)
    return pdf.getvalue()
