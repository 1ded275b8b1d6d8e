"""Joins parts that were laid out one by one, and gives every page its head, foot and number."""

import io
from typing import NamedTuple

from django.utils.text import Truncator
from pypdf import PdfReader, PdfWriter

from assessments.report import engines


class Part(NamedTuple):
    pdf: PdfReader
    head: str
    foot: str


def bind(title: str, language: str, parts: list[Part], has_cover: bool) -> bytes:
    writer = PdfWriter()
    for part in parts:
        writer.append(part.pdf)
    texts = [(_line(part.head, 50), part.foot) for part in parts for _ in part.pdf.pages]
    margins = engines.from_typst("margins", language=language, title=_line(title, 60), pages=texts)
    for page, margin in list(zip(writer.pages, margins.pages, strict=True))[has_cover:]:
        page.merge_page(margin)
        page.compress_content_streams()
    writer.add_metadata({"/Title": title, "/Creator": "Pierwise"})
    writer.page_mode = "/UseOutlines"
    pdf = io.BytesIO()
    writer.write(pdf)
    return pdf.getvalue()


def _line(text: str, longest: int) -> str:
    return Truncator(" ".join(text.split())).chars(longest, "…")
