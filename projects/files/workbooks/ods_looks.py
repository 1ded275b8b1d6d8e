"""How an OpenDocument sheet dresses its cells: fonts, and what a number's format shows."""

import math
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from projects.files import numbers
from projects.files.workbooks.formats import Format
from projects.files.workbooks.lettering import PLAIN, Font, Run

OFFICE, TABLE, TEXT, STYLE, DRAW = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "drawing")
)
FIGURE = re.compile(r"\d+ +\d+/\d+|[.,]?\d+(?:[.,'’\xa0\u202f]\d+| \d{3})*(?:E[+-]\d+)?")
MOST_PARENTS = 10


class Styles:
    """The named styles, each of which changes what it inherits."""

    def __init__(self) -> None:
        self._found: dict[str, tuple[str, dict[str, str]]] = {}  # the parent, and the text's properties
        self.hiding: set[str] = set()  # of sheets
        self._applied_by_rules: set[str] = set()

    def add(self, style: Element) -> None:
        name = style.get(f"{STYLE}name", "")
        text = style.find(f"{STYLE}text-properties")
        self._found[name] = (
            style.get(f"{STYLE}parent-style-name", ""),
            {} if text is None else dict(text.attrib),
        )
        if any(part.get(f"{TABLE}display") == "false" for part in style):
            self.hiding.add(name)
        self._applied_by_rules |= {
            rule.get(f"{STYLE}apply-style-name", "") for rule in style.iterfind(f"{STYLE}map")
        }

    def strike_by_rule(self) -> bool:
        return any(self.font(name, PLAIN).is_struck for name in self._applied_by_rules)

    def font(self, name: str, inherited: Font) -> Font:
        properties: dict[str, str] = {}
        for _ in range(MOST_PARENTS):
            if name not in self._found:
                break
            name, own = self._found[name]
            properties = own | properties
        font = inherited
        line = [properties.get(f"{STYLE}text-line-through-{aspect}") for aspect in ("style", "type")]
        if any(line):
            font = font._replace(is_struck="none" not in line)
        if position := properties.get(f"{STYLE}text-position"):
            is_lowered = position.startswith(("sub", "-"))
            font = font._replace(
                is_lowered=is_lowered, is_raised=not (is_lowered or position.startswith("0"))
            )
        return font

    def runs(self, paragraphs: list[Element], font: Font) -> list[Run]:
        runs = []
        for paragraph in paragraphs:
            runs += [Run("\n", font), *self._runs(paragraph, font)]
        return [run for run in runs[1:] if run.text]

    def _runs(self, element: Element, font: Font) -> Iterator[Run]:
        font = self.font(element.get(f"{TEXT}style-name", ""), font)
        yield Run(element.text or "", font)
        for child in element:
            if child.tag == f"{TEXT}s":
                yield Run(" " * min(int(child.get(f"{TEXT}c", "1")), 100), font)
            elif child.tag == f"{TEXT}line-break":
                yield Run("\n", font)
            elif child.tag != f"{TEXT}ruby-text":  # a reading in kana
                yield from self._runs(child, font)
            yield Run(child.tail or "", font)

    def text(self, element: Element) -> str:
        """Of a comment or a text box."""
        return "".join(run.text for run in self.runs(list(element.iter(f"{TEXT}p")), PLAIN))


def format_of(shown: str, value: float) -> Format:
    """A cell holds its number as it is shown too, so that its format need not be looked up."""
    for scale in (1, 1e-3, 1e-6):
        for figure in reversed(list(FIGURE.finditer(shown[:100]))):
            if not _shows(figure[0], abs(value) * scale):
                continue
            before, after = shown[: figure.start()], shown[figure.end() :]
            if value < 0:  # its sign, or the brackets that stand for one
                after = after.replace(")", "") if "(" in before else after
                before = re.sub("[-−▲△(]", "", before)
            least_digits = len(figure[0]) if re.fullmatch(r"0\d+", figure[0]) else 0
            return Format(before, after, scale, least_digits)
    return Format(is_opaque=True)


def _shows(figure: str, value: float) -> bool:
    """Whether it is the value, rounded."""
    if "/" in figure:
        return int(figure.split()[0]) == math.floor(value)
    for mark, reading in numbers.readings(figure)[0].items():
        decimals = len(figure.partition(mark)[2])
        if abs(reading - value) <= (0.5 * reading if "E" in figure else 0.51 * 10**-decimals):
            return True
    return False
