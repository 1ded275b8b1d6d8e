"""What titles, notes and band rows say of the members near them."""

import re
import unicodedata

from mechanics.members.spectra import SITE
from projects.files import headers, units
from projects.files.table import Cell, as_text, filled

Facts = dict[str, Cell]  # by header

SHARED = ("building", "fc_mpa", "cover_mm", "fy_mpa", "bar_grade", "fyt_mpa", "hoop_grade", *SITE)
MOST_PAIRS = 4
STRUCTURE = re.compile(
    r"\S+(?:橋|橋りょう|棟|館|校舎)(?=$|[\s(])|.+ (?:bridge|viaduct|overpass|flyover)$", re.I
)
GROUND = re.compile(r"(?<![A-Za-z0-9])(?:I{1,3}|[123])種地盤")
NOTE = re.compile(r"^(?:[※*(]|注|備考|note|source|from\b)|[.。]$|.{60}", re.I | re.S)
MEMBER = re.compile(r"[A-Za-z]{0,3}[-\s]?\d+(?:[-\s]?[A-Za-z0-9]{1,2})?(?:橋脚|橋台)?(?:\s*\(.*\))?")
OF_UNITS = re.compile(
    r"単位|寸法|荷重|反力|重量|軸力|強度|unit|dimension|length|load|force|weight|strength", re.I
)
UNIT = re.compile(r"(?<![A-Za-z\d])(?<!\d )(?:[A-Za-z]+(?:[·・/-][A-Za-z]+\d?|\d)?|トン)")


def _narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:1000]).strip()


def _is_shared(header: Cell) -> bool:
    found = headers.parse(header)
    return found is not None and not found.is_loose and found.fields.get("pier") in SHARED


def pairs(row: list[Cell]) -> Facts:
    """A row of headers each followed by its value, such as: Bridge | Kawabata | Ground class | II."""
    cells = list(filled(row).values())
    if len(cells) % 2 or len(cells) > 2 * MOST_PAIRS or any(map(headers.is_header_word, cells[1::2])):
        return {}
    found = {as_text(header): value for header, value in zip(cells[::2], cells[1::2], strict=True)}
    is_labelled = all(isinstance(header, str) for header in cells[::2])
    return {header: value for header, value in found.items() if _is_shared(header)} if is_labelled else {}


def facts_in(text: str) -> Facts:
    """Such as "Bridge: Kawabata, ground class: II"."""
    found: Facts = {}
    for phrase in re.split(r"[,;、\n]|\s{2,}|\s(?=[^\s\x00-\x7f]+\s?[:=])", _narrow(text).strip("※*() ")):
        header, *value = re.split(r"\s*[:=]\s*", phrase.strip(), maxsplit=1)
        if value and value[0] and _is_shared(header):
            found[header] = value[0]
    if len(grounds := set(GROUND.findall(_narrow(text)))) == 1 and "地盤種別" not in found:
        found["地盤種別"] = grounds.pop()
    return found


def structure_in(text: str) -> str | None:
    """A name that ends as a structure's does. What follows in brackets, such as (上り線), is part of it."""
    name = text.strip().strip("【】■●◆ ")
    found = STRUCTURE.match(name.replace("（", "(")) if not NOTE.search(_narrow(name)) else None
    if found is None:
        return None
    rest = name[found.end() :].strip()
    says_more = rest and not re.search("一覧|台帳|諸元|リスト|単位|地盤", rest)
    return name if says_more else found[0]


def may_name_a_structure(text: str) -> bool:
    words = _narrow(text)
    is_other = NOTE.search(words) or MEMBER.fullmatch(words) or headers.is_header_word(words)
    return not (is_other or units_in(words) or re.search("[:=]|余白", words))


def units_in(text: str) -> list[str]:
    """The units that a title or a note lays down, as in "(単位: mm, tf)" or "All loads are in tonnes"."""
    words = _narrow(text)
    lists = [
        re.split(r"[,、;\s]+", inside.strip()) for inside in re.findall(r"[(\[]([^()\[\]]+)[)\]]", words)
    ]
    named = [
        unit for listed in lists if all(units.plain(one) in units.ALL for one in listed) for unit in listed
    ]
    if OF_UNITS.search(words):
        is_a_list = re.search(r"units?\s*:", words, re.I)
        named += [unit for unit in UNIT.findall(words) if unit != "in" or is_a_list]
    symbols = ("N", "M", "T", "G", "g")
    return [unit for unit in dict.fromkeys(named) if units.plain(unit) in units.ALL and unit not in symbols]
