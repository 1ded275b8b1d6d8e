"""A sheet's HTML as plain data, so that the screen and the paper come from one template."""

import re
from html.parser import HTMLParser
from typing import Any

Element = dict[str, Any]

DRAWING = re.compile(r"(<svg\b.*?</svg>)", re.S)
INLINE = ("b", "i", "span", "sub", "sup")


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[Element] = [{"tag": "div", "classes": [], "children": []}]

    def add(self, tag: str, classes: list[str], children: list[str]) -> Element:
        element = {"tag": tag, "classes": classes, "children": children}
        if tag not in INLINE:
            self._trim()
        self.open[-1]["children"].append(element)
        return element

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = self.add(tag, (dict(attrs).get("class") or "").split(), [])
        if tag != "br":
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if tag not in INLINE:
            self._trim()
        self.open.pop()

    def handle_data(self, data: str) -> None:
        """Spaces collapse, and vanish at the edge of a block. Only notes keep their lines."""
        parent = self.open[-1]
        text = re.sub("[ \t]+" if "notes" in parent["classes"] else "[ \t\n]+", " ", data)
        before = parent["children"][-1] if parent["children"] else parent
        if isinstance(before, dict) and before["tag"] not in INLINE:
            text = text.lstrip(" ")
        if text:
            parent["children"].append(text)

    def _trim(self) -> None:
        children = self.open[-1]["children"]
        if children and isinstance(children[-1], str) and (text := children.pop().rstrip(" ")):
            children.append(text)


def parse(html: str) -> Element:
    """Each element has a `tag`, `classes` and `children`. The one child of an `svg` is its source."""
    parser = _Parser()
    for index, piece in enumerate(DRAWING.split(html)):
        if index % 2:
            parser.add("svg", [], [piece])
        else:
            parser.feed(piece)
    parser.close()
    [root] = parser.open
    return root
