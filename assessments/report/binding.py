"""Joins parts that were laid out one by one, and gives every page its head, foot and number."""

import io
from typing import Any, NamedTuple

from django.utils.text import Truncator
from pypdf import PdfReader, PdfWriter

from assessments.report import engines

SIGN_OFF = "/HasSignOffPage"


class Part(NamedTuple):
    pdf: PdfReader
    head: str
    foot: str


def bind(title: str, language: str, parts: list[Part], has_cover: bool) -> bytes:
    writer = PdfWriter()
    for part in parts:
        writer.append(part.pdf)
    texts = [(_line(part.head, 50), part.foot) for part in parts for _ in part.pdf.pages]
    margins = _margins(title, language, [(*text, f"{i} / {len(texts)}") for i, text in enumerate(texts, 1)])
    for page, margin in list(zip(writer.pages, margins.pages, strict=True))[has_cover:]:
        page.merge_page(margin)
        page.compress_content_streams()
    writer.add_metadata({"/Title": title, "/Creator": "Pierwise", SIGN_OFF: "yes"})
    writer.page_mode = "/UseOutlines"
    return _saved(writer)


def with_sign_off(pdf: bytes, part: Part, title: str, language: str) -> bytes:
    """Replaces the page of the first bookmark. A report with no such page gains it, with no number."""
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    if SIGN_OFF in (writer.metadata or {}):
        stored = PdfReader(io.BytesIO(pdf))
        first_mark: Any = stored.outline[0]
        index = stored.get_destination_page_number(first_mark) or 1  # a cover may have run over its page
        page, shown = writer.pages[index], f"{index + 1} / {len(writer.pages)}"
        page.replace_contents(None)
        page.merge_page(part.pdf.pages[0])
    else:
        writer.insert_page(part.pdf.pages[0], 1)
        page, shown = writer.pages[1], ""
    page.merge_page(_margins(title, language, [(part.head, part.foot, shown)]).pages[0])
    return _saved(writer)


def _margins(title: str, language: str, pages: list[tuple[str, str, str]]) -> PdfReader:
    return engines.from_typst("margins", language=language, title=_line(title, 60), pages=pages)


def _saved(writer: PdfWriter) -> bytes:
    pdf = io.BytesIO()
    writer.write(pdf)
    return pdf.getvalue()


def _line(text: str, longest: int) -> str:
    return Truncator(" ".join(text.split())).chars(longest, "…")
