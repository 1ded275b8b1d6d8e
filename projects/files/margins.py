"""What titles, notes and band rows say of the members near them."""

import re
import unicodedata

from mechanics.members.spectra import SITE
from projects.files import headers, units, vocabulary
from projects.files.table import Cell, as_text, filled
from projects.files.vocabulary import key

Facts = dict[str, Cell]  # by header

SHARED = ("building", "fc_mpa", "cover_mm", "fy_mpa", "bar_grade", "fyt_mpa", "hoop_grade", *SITE)
MOST_PAIRS = 8
STRUCTURE = re.compile(
    r"\S+(?:橋|橋りょう|高架|ランプ|棟|館|校舎)(?=$|[\s(])|.+ (?:bridge|viaduct|overpass|flyover)$"
    r"|(?:bridge|viaduct) (?:no\b|over|at|\d).*",
    re.I,
)
GROUND = re.compile(
    r"(?<![A-Za-z0-9])(I{1,3}|[123])種地盤|地盤種別\s*[:=は]?\s*(I{1,3}|[123])(?![A-Za-z0-9])種?"
)
OF_SOME = re.compile(r"のみ|以外|only|except|(?<![A-Za-z])P-?\d", re.I)
# A figure that a verdict turns on, stated in a note.
STATEMENT = re.compile(
    r"""(?:重量|反力|軸力|死荷重|段落と?し\w{0,2}
        |weight|(?:dead|deck|axial)\ load|reaction|cut.?off(?:\ height)?)
        \s*(?:[A-Z][a-z]?\s*)?(?:\([^()]*\))?\s*(?:[:=は]|is|of|at)?\s*[1-9]
    | (?:地盤種別|(?:ground|soil|site)\ (?:class|type))\s*(?:[:=は]|is)?\s*(?-i:I{1,3}|[1-3A-E])(?![a-z])
    | [I123]種地盤 | (?:[DTφØ#]\d+|\dφ)\s*(?:@|ctc)\s*\d""",
    re.I | re.X,
)
NOT_SI = re.compile(
    r"(?<![A-Za-z])(?:tf|tons?|tonnes?|kips?|kgf|Mp)(?![A-Za-z])"
    r"|(?<![ァ-ヶ])トン(?![ァ-ヶ])|(?:重力|従来)単位"
)
NOTE = re.compile(r"^(?:[※*(]|注|備考|note|source|from\b)|[.。]$|.{60}", re.I | re.S)
MEMBER = re.compile(r"[A-Za-z]{0,3}[-\s]?\d+(?:[-\s]?[A-Za-z0-9]{1,2})?(?:橋脚|橋台)?(?:\s*\(.*\))?")
OF_UNITS = re.compile(
    r"単位|寸法|荷重|反力|重量|軸力|強度|unit|dimension|length|load|force|weight|strength", re.I
)
UNIT = re.compile(r"(?<![A-Za-z\d])(?<!\d )(?:[A-Za-z]+(?:[·・/-][A-Za-z]+\d?|\d)?|トン)")


def _narrow(text: str) -> str:
    """A raised digit after a number stays raised."""
    parts = re.split(r"(?<=\d)([⁰¹²³⁴-⁹]+)", text[:1000])
    return "".join(
        part if i % 2 else unicodedata.normalize("NFKC", part) for i, part in enumerate(parts)
    ).strip()


def _is_shared(header: Cell) -> bool:
    found = headers.parse(header)
    return found is not None and not found.is_loose and found.fields.get("pier") in SHARED


def pairs(row: list[Cell]) -> dict[str, Cell]:
    """A row of headers each followed by its value, such as: Bridge | Kawabata | Ground class | II."""
    cells = list(filled(row).values())
    if len(cells) % 2 or len(cells) > 2 * MOST_PAIRS or not all(isinstance(cell, str) for cell in cells[::2]):
        return {}
    if not any(map(_is_shared, cells[::2])) or any(map(headers.is_header_word, cells[1::2])):
        return {}
    return {as_text(header): value for header, value in zip(cells[::2], cells[1::2], strict=True)}


def text_of(row: list[Cell]) -> str:
    return " ".join(map(as_text, filled(row).values()))


def facts_in(row: list[Cell]) -> tuple[Facts, str]:
    """What a row says of all the members, such as "Bridge: Kawabata, ground class: II", and the rest."""
    text = _narrow(text_of(row))
    if paired := pairs(row):
        facts = {header: value for header, value in paired.items() if _is_shared(header)}
        return facts, " ".join(f"{one} {as_text(value)}" for one, value in paired.items() if one not in facts)
    if OF_SOME.search(text):
        return {}, text
    facts, rest = {}, []
    for phrase in re.split(r"[,;、\n]|\s{2,}|\s(?=[^\s\x00-\x7f]+\s?[:=])", text.strip("※* ")):
        header, *value = re.split(r"\s*[:=]\s*", phrase.strip(), maxsplit=1)
        if value and value[0] and _is_shared(header):
            facts[header] = value[0]
        elif len(grounds := GROUND.findall(phrase)) == 1 and "地盤種別" not in facts:
            facts["地盤種別"] = "".join(grounds[0])
            rest.append(GROUND.sub("", phrase))
        else:
            rest.append(phrase)
    return facts, " ".join(rest)


def states_a_figure(text: str) -> bool:
    return STATEMENT.search(_narrow(text)) is not None


def names_another_part(text: str) -> bool:
    return any(key(word) in vocabulary.PARTS for word in re.split(r"[\s:]", _narrow(text)))


def hints_in(text: str) -> list[str]:
    """Words that suggest forces in tonnes or kips."""
    return NOT_SI.findall(_narrow(text))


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
    is_general = all(key(word) in vocabulary.GENERAL_SHEETS for word in words.split())
    return not (is_other or is_general or units_in(words) or re.search("[:=]|余白", words))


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
