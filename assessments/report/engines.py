"""The two programs that lay pages out. Only PDFs need them, so they are imported late.

WeasyPrint sets the pages that come from HTML. It cannot set mathematics, so Typst sets the calculations.
Typst also sets the margins, as the parts of a report are laid out one by one.
"""

import gc
import io
import json
import threading
from functools import cache
from typing import Any

from django.conf import settings
from pypdf import PdfReader

STYLES = ("static/pierwise/sheet.css", "report/print.css")
REMEMBERED_DOCUMENTS = 11  # Typst keeps some 30 MB from each of its last ones, so empty ones push them out
_ONE_AT_A_TIME = threading.Lock()  # the web server's threads would share Pango, and add up their memory


def _template(name: str) -> str:
    return str((settings.ROOT / "templates" / name).read_text("utf-8"))


@cache
def _styling() -> dict[str, Any]:
    """Made once: each new set of fonts would be loaded again, and kept."""
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    return {
        "stylesheets": [CSS(string=_template(name)) for name in STYLES],
        "font_config": FontConfiguration(),
    }


def from_html(html: str) -> PdfReader:
    from weasyprint import HTML
    from weasyprint.urls import URLFetcher

    with _ONE_AT_A_TIME:
        pdf = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"})).write_pdf(**_styling())
        gc.collect()  # its boxes refer to each other, and hold tens of megabytes
    return PdfReader(io.BytesIO(pdf))


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts()


def from_typst(template: str, **given: Any) -> PdfReader:
    """What is given goes in as data, so no text in it is ever read as Typst's code."""
    import typst

    source = _template("report/paper.typ") + _template(f"report/{template}.typ")
    inputs = {"given": json.dumps(given)}
    with _ONE_AT_A_TIME:
        pdf = typst.compile(source.encode(), font_paths=_fonts(), sys_inputs=inputs, pdf_tags=False)
        for _ in range(REMEMBERED_DOCUMENTS):
            typst.compile(b"", font_paths=_fonts(), pdf_tags=False)
    return PdfReader(io.BytesIO(pdf))
