"""The two programs that lay pages out. Only PDFs need them, so they are imported late.

WeasyPrint sets HTML. Its time goes with the number of elements, of which a calculation has thousands, so
Typst sets the calculation, and the margins of every page.
"""

import io
import json
import threading
from functools import cache
from typing import Any

from django.conf import settings
from pypdf import PdfReader

STYLES = ("static/pierwise/sheet.css", "report/print.css")
REMEMBERED_DOCUMENTS = 11  # Typst keeps some 30 MB from each of its last ones, and has no call to forget them
_PANGO = threading.Lock()  # the web server's threads would share it


def _template(name: str) -> str:
    return str((settings.ROOT / "templates" / name).read_text("utf-8"))


@cache
def _styles() -> tuple[Any, list[Any]]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration(), [CSS(string=_template(name)) for name in STYLES]


def from_html(html: str) -> PdfReader:
    from weasyprint import HTML
    from weasyprint.urls import URLFetcher

    with _PANGO:
        fonts, styles = _styles()
        page = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
        return PdfReader(io.BytesIO(page.write_pdf(stylesheets=styles, font_config=fonts)))


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts()


def from_typst(template: str, **given: Any) -> PdfReader:
    """What is given goes in as data, so no text in it is ever read as Typst's code."""
    import typst

    source = _template("report/paper.typ") + _template(f"report/{template}.typ")
    inputs = {"given": json.dumps(given)}
    pdf = typst.compile(source.encode(), font_paths=_fonts(), sys_inputs=inputs, pdf_tags=False)
    return PdfReader(io.BytesIO(pdf))


def release_memory() -> None:
    import typst

    for _ in range(REMEMBERED_DOCUMENTS):
        typst.compile(b"", font_paths=_fonts(), pdf_tags=False)
