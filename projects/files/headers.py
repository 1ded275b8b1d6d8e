"""Which field a header names, by the field's own name or in an engineer's words."""

import difflib
import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from mechanics.members import KINDS
from mechanics.members.fields import LONGEST_NAME, LONGEST_NOTE, Spec, number, text
from mechanics.members.parsing import PASSED_OVER
from mechanics.members.spectra import SITE
from projects import language
from projects.files import units, vocabulary
from projects.files.notation import FOOTNOTE
from projects.files.vocabulary import key

MOST_TITLE_ROWS, MOST_COLUMNS, LONGEST_HEADER = 50, 500, 200
UNIT_SUFFIX = re.compile(r"_(mm|mm2|mpa|kn|knm|g|percent|kn_per_m|knm_per_rad)$")
IN_BRACKETS = re.compile(r"(.*?)\s*[(\[【]([^()\[\]【】]*)[)\]】]")
SYMBOL = re.compile(r"(?:\s|(?<=[^\x00-\x7f]))(?:[BbDdHhLNPWacsφ]|W[uU]|R[dD]|[Ff]'?c|fy|σck|σsy)$")
NEVER_MEANT = (
    "tags",
    "footing_thickness_mm",
    "column_height_mm",
)  # tables have many tags that are like these
NOT_IN_TURN = ("kind", "tags", "import_warnings")  # the export has these elsewhere
OF_TESTS = (
    "test_failure_mode",
    "test_peak_kn",
    "test_yield_displacement_mm",
    "test_ultimate_displacement_mm",
    "test_bar_loss_percent",
    "test_stirrup_loss_percent",
    "test_sheet_mm",
    "test_sheet_modulus_mpa",
    "test_sheet_strength_mpa",
    "test_fibre",
)
TAG = re.compile(r"(?:tag|タグ)\s*[:：]\s*(.+)", re.I | re.S)

SPECS: dict[str, dict[str, Spec]] = {kind: model.specs() for kind, model in KINDS.items()}
SPECS["building"] = {"name": text("Name", LONGEST_NAME), "notes": text("Notes", LONGEST_NOTE), **SITE}

# What a drawing gives in place of a member's fields. `drawn` turns it into them.
SECTION = {"section": Spec("Section, as width × depth", "such as 3000×2000 or φ2000", str, unit="mm")}
DRAWN = {
    "pier": {
        **SECTION,
        "bar_pitch_mm": number("Main bar spacing", "", "mm", 50, 1000),
        "cross_ties": Spec("Cross-ties", "such as D16×3", str),
    },
    "beam": SECTION,
    "building": {},
}
READABLE = {
    kind: {field: spec for field, spec in specs.items() if field != "tags"} | DRAWN[kind]
    for kind, specs in SPECS.items()
}


class Header(NamedTuple):
    fields: dict[str, str]  # by kind of row
    unit: str | None  # "" where the field's name gives it, and None where the header gives none
    is_loose: bool = False


def by_kind(field: str) -> dict[str, str]:
    return {kind: field for kind, specs in READABLE.items() if field in specs}


@cache
def _known() -> dict[str, dict[str, str]]:
    known: dict[str, dict[str, str]] = {}
    for kind, specs in READABLE.items():
        for field, spec in specs.items():
            labels = [language.translate(spec.label, code) for code in language.LANGUAGES]
            for name in (field, UNIT_SUFFIX.sub("", field), *labels):
                known.setdefault(key(name), {}).setdefault(kind, field)
    for words, field in vocabulary.headers():
        known[key(words)] = by_kind(field) | known.get(key(words), {})
    for fields in known.values():
        if fields.get("pier") == "building":  # on the sheet of buildings, it is the row's own name
            fields["building"] = "name"
    return known


def of_a_test(header: str) -> str | None:
    """The name of a column that holds a test's result, or a figure to compare with, and is no input."""
    if header.startswith(PASSED_OVER):
        return "_".join(header.lower().replace("-", " ").split())
    return next((name for name in OF_TESTS if key(name) == key(header)), None)


def titles(specs: dict[str, Spec], code: str) -> list[str]:
    """As the export and the template head their columns."""
    return [field if code == "en" else language.translate(spec.label, code) for field, spec in specs.items()]


def is_of_the_export(title: str) -> bool:
    return title in _own_titles() or TAG.fullmatch(title) is not None


@cache
def _own_titles() -> set[str]:
    return {title for specs in SPECS.values() for code in language.LANGUAGES for title in titles(specs, code)}


def is_as_exported(head: list[str]) -> bool:
    """Whether it begins as the export's and the template's does."""
    for specs in SPECS.values():
        first = dict(islice(((name, spec) for name, spec in specs.items() if name not in NOT_IN_TURN), 7))
        if any(head[: len(first)] == titles(first, code) for code in language.LANGUAGES):
            return True
    return False


def split(header: str) -> tuple[str, str | None]:
    """A header's words, and the unit after them."""
    header = unicodedata.normalize("NFKC", FOOTNOTE.sub("", header[:1000])).strip().rstrip("*:").strip()
    if found := IN_BRACKETS.fullmatch(header):
        return found[1], found[2]
    for gap in re.finditer(r"[\s_/,]+", header):  # height_m, fc kgf/cm2
        unit = header[gap.end() :].replace("_", "/")
        if units.plain(unit) in units.ALL and not header.endswith(" N"):  # that N is the load's symbol
            return header[: gap.start()], unit
    return header, None


def _named(words: str, unit: str | None) -> Header | None:
    for name in (key(words), key(SYMBOL.sub("", words))):
        if name in vocabulary.BY_VALUES:
            return Header(by_kind("kind"), None, is_loose=True)
        if name in _known():
            return Header(_known()[name], unit)
        if name in vocabulary.LOOSE:
            return Header(by_kind(vocabulary.LOOSE[name]), unit, is_loose=True)
    return None


@lru_cache(4096)
def _parse(header: str) -> Header | None:
    if TAG.fullmatch(header):
        return None
    header = FOOTNOTE.sub("", header)
    words, unit = split(header)
    if key(header) in _known() and (whole := _named(header, None)):
        is_own_name = any(key(f) == key(header) and UNIT_SUFFIX.search(f) for f in whole.fields.values())
        return whole._replace(unit="") if is_own_name else whole
    found = _named(words, unit)
    if found and unit and not (units.is_unit(unit) or _is_per_part(unit)):
        is_a_remark = not re.fullmatch(r"[!-~]{1,8}", unit) or found.fields.get("pier") in (
            "name",
            "building",
        )
        return None if is_a_remark else found  # such as 帯鉄筋(上部), or the name in kana
    return found


def _is_per_part(unit: str) -> bool:
    return bool(units.within(unit, "kN") and vocabulary.PER_PART.search(unit))


def parse(header: object) -> Header | None:
    return _parse(header) if isinstance(header, str) and 0 < len(header) < LONGEST_HEADER else None


def is_header_word(cell: object) -> bool:
    """Whether it is a header, or could be one tier of one."""
    if not (isinstance(cell, str) and 0 < len(cell) < LONGEST_HEADER):
        return False
    words = key(split(cell)[0])
    in_a_tier = words in vocabulary.LOWER_TIERS or words in vocabulary.GROUPS or words in vocabulary.PARTS
    return in_a_tier or parse(cell) is not None


def count_known(row: Sequence[object]) -> int:
    return sum(map(is_header_word, row[:MOST_COLUMNS]))


def meant(header: str) -> str | None:
    """The field that a header which is not known is a slip of the keys for."""
    words = key(split(header)[0])
    if not words.isascii() or len(words) < 5:
        return None
    near = difflib.get_close_matches(words, _own_names(), n=1, cutoff=0.88)
    swapped = [name for name in _own_names() if sorted(name) == sorted(words)]
    return _own_names()[(near or swapped)[0]] if near or swapped else None


@cache
def _own_names() -> dict[str, str]:
    fields = [field for specs in SPECS.values() for field in specs if field not in NEVER_MEANT]
    return {key(name): field for field in fields for name in (field, UNIT_SUFFIX.sub("", field))}


def is_own_name(header: str, field: str) -> bool:
    """Whether it is the template's header for a pier's field, and so has the meaning that is documented."""
    labels = (language.translate(SPECS["pier"][field].label, code) for code in language.LANGUAGES)
    return key(split(header)[0]) in map(key, (field, *labels))
