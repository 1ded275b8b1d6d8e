"""How an XLSX workbook dresses its cells: formats, fonts, comments and text boxes."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from projects.files.workbooks import formats
from projects.files.workbooks.formats import Format
from projects.files.workbooks.lettering import PLAIN, Font

PERCENT = {"9": "0%", "10": "0.00%"}
ACCOUNTING = dict.fromkeys(("41", "42", "43", "44"), '0;-0;"-"')  # these and the above are built in
ORDINARY_TEXT = 20  # characters: ten million cells of this length are within the limit
ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")

Runs = list[tuple[str, Font | None]]  # a run with no font of its own has the cell's


class Style(NamedTuple):
    format: Format | None = None
    font: Font = PLAIN


@dataclass
class Looks:
    """Each by its number, and only those that matter."""

    styles: dict[str, Style] = field(default_factory=dict)
    rich_texts: dict[int, Runs] = field(default_factory=dict)
    long_texts: dict[int, int] = field(default_factory=dict)  # their lengths
    striking_rules: set[str] = field(default_factory=set)  # conditional formats


def of_book(archive: zipfile.ZipFile) -> Looks:
    looks = Looks()
    paths = {path.lower(): path for path in archive.namelist()}
    if path := paths.get("xl/styles.xml"):
        _add_styles(looks, ElementTree.fromstring(archive.read(path)))
    if path := paths.get("xl/sharedstrings.xml"):
        has_fonts = any(style.font != PLAIN for style in looks.styles.values())
        with archive.open(path) as content:
            texts = (element for _, element in ElementTree.iterparse(content) if local_name(element) == "si")
            for number, text in enumerate(texts):
                if (length := sum(map(len, text.itertext()))) > ORDINARY_TEXT:
                    looks.long_texts[number] = length
                runs = runs_of(text)
                if runs and (has_fonts or any(font not in (None, PLAIN) for _, font in runs)):
                    looks.rich_texts[number] = runs
                text.clear()
    return looks


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _add_styles(looks: Looks, styles: Element) -> None:
    own = {one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/*")}
    codes = {number: formats.parse(code) for number, code in (PERCENT | ACCOUNTING | own).items()}
    fonts = {str(number): _font(font) for number, font in enumerate(styles.iterfind("{*}fonts/*"))}
    for number, element in enumerate(styles.iterfind("{*}cellXfs/*")):
        style = Style(codes.get(element.get("numFmtId", "")), fonts.get(element.get("fontId", ""), PLAIN))
        if style != Style():
            looks.styles[str(number)] = style
    for number, rule in enumerate(styles.iterfind("{*}dxfs/*")):
        if any(_font(font).is_struck for font in rule.iterfind("{*}font")):
            looks.striking_rules.add(str(number))


def _font(element: Element) -> Font:
    marks = {local_name(mark): mark.get("val", "true") for mark in element}
    position = marks.get("vertAlign")
    return Font(marks.get("strike") in ("1", "true"), position == "superscript", position == "subscript")


def runs_of(text: Element) -> Runs:
    """Empty for text that is all in the cell's font."""
    runs: Runs = []
    for run in text.iterfind("{*}r"):
        font = run.find("{*}rPr")
        runs.append((_unescaped(run.findtext("{*}t", "")), None if font is None else _font(font)))
    return [(_unescaped(text.findtext("{*}t", "")), None), *runs] if runs and text.findtext("{*}t") else runs


def _unescaped(text: str) -> str:
    return ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)


def _linked(archive: zipfile.ZipFile, sheet: str, kind: str) -> Iterator[Element]:
    """The parts of this kind that a sheet's own part points to."""
    folder, name = posixpath.split(sheet)
    paths = archive.namelist()
    if (links := f"{folder}/_rels/{name}.rels") not in paths:
        return
    found = (
        link for link in ElementTree.fromstring(archive.read(links)) if link.get("Type", "").endswith(kind)
    )
    targets = (posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))) for link in found)
    for target in dict.fromkeys(target.lstrip("/") for target in targets):
        if target in paths:
            yield ElementTree.fromstring(archive.read(target))


def comments(archive: zipfile.ZipFile, sheet: str) -> dict[str, str]:
    """By the cell's address. A thread also leaves a note for older programs, which it replaces here."""
    notes: dict[str, str] = {}
    for part in _linked(archive, sheet, "/comments"):
        for note in part.iterfind("{*}commentList/*"):
            texts = [*note.iterfind("{*}text/{*}t"), *note.iterfind("{*}text/{*}r/{*}t")]
            notes[note.get("ref", "")] = _unescaped("".join(text.text or "" for text in texts))
    threads: dict[str, list[str]] = {}
    for part in _linked(archive, sheet, "/threadedComment"):
        for reply in part:
            threads.setdefault(reply.get("ref", ""), []).append(reply.findtext("{*}text", ""))
    return notes | {address: " / ".join(replies) for address, replies in threads.items()}


def text_boxes(archive: zipfile.ZipFile, sheet: str) -> Iterator[str]:
    for part in _linked(archive, sheet, "/drawing"):
        for box in part.iterfind(".//{*}txBody"):
            lines = box.iterfind("{*}p")
            yield " ".join("".join(text.text or "" for text in line.iterfind("*/{*}t")) for line in lines)
