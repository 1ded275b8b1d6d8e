"""Which field a column holds, from a header in the field's own name or in an engineer's words."""

import difflib
import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from mechanics.members import KINDS
from mechanics.members.fields import LONGEST_NAME, LONGEST_NOTE, Spec, text
from mechanics.members.parsing import PASSED_OVER
from mechanics.members.spectra import SITE
from projects import language
from projects.files import units

MOST_TITLE_ROWS = 50
UNIT_SUFFIX = re.compile(r"_(mm|mm2|mpa|kn|knm|g|percent|kn_per_m|knm_per_rad)$")
IN_BRACKETS = re.compile(r"(.*?)\s*[(\[【]([^()\[\]【】]*)[)\]】]")

SPECS: dict[str, dict[str, Spec]] = {kind: model.specs() for kind, model in KINDS.items()}
SPECS["building"] = {"name": text("Name", LONGEST_NAME), "notes": text("Notes", LONGEST_NOTE), **SITE}

# Beyond a field's name, that name without its unit, and its label in each language.
SYNONYMS = {
    "name": "member|member name|部材名|部材|名前|符号|橋脚名|橋脚番号|梁名",
    "kind": "member type|種別|種類|部材種別",
    "building": "structure|bridge|建物|建物名|構造物名|橋梁名|橋名",
    "notes": "note|remarks|comment|comments|メモ",
    "shape": "形状|断面形",
    "width_mm": "幅|断面幅|梁幅",
    "depth_mm": "せい|全せい|梁せい|奥行|奥行き|断面高さ",
    "effective_depth_mm": "有効せい|有効高",
    "diameter_mm": "径|外径",
    "height_mm": "高さ|柱高|柱高さ|橋脚高|橋脚高さ",
    "cover_mm": "clear cover|かぶり|かぶり厚|かぶり厚さ|被り",
    "fc_mpa": "f'c|σck|コンクリート圧縮強度|圧縮強度|設計基準強度",
    "axial_load_kn": "axial force|軸力|軸方向力",
    "bar_size": "main bars|主鉄筋|主筋",
    "bar_diameter_mm": "主筋径",
    "bar_count": "主鉄筋本数|主筋本数",
    "bar_grade": "主鉄筋材質|主筋材質|主筋種別",
    "fy_mpa": "主筋降伏強度",
    "hoop_size": "hoop|hoops|帯鉄筋|帯筋",
    "hoop_diameter_mm": "帯筋径",
    "hoop_spacing_mm": "帯筋間隔|帯鉄筋ピッチ",
    "hoop_grade": "帯鉄筋材質|帯筋材質",
    "stirrup_size": "stirrup|stirrups|stirrup diameter|あばら筋|スターラップ|あばら筋径",
    "bottom_bar_size": "bottom bars|下端筋",
    "top_bar_size": "top bars|上端筋",
    "deck_load_kn": "deck reaction|上部工反力|上部構造反力|死荷重反力",
    "deck_weight_kn": "上部工重量|分担重量",
    "lap_length_mm": "lap|lap splice|継手長",
    "side_bar_size": "side bars|側方鉄筋|側面鉄筋",
    "ductility_demand": "要求塑性率|応答塑性率",
}


class Header(NamedTuple):
    fields: dict[str, str]  # by kind of row
    unit: str | None


def key(words: str) -> str:
    """Whatever the letter case, width and spacing."""
    return re.sub(r"[\s_\-.,:*'’\u200b\ufeff]", "", unicodedata.normalize("NFKC", words).casefold())


@cache
def _known() -> dict[str, dict[str, str]]:
    known: dict[str, dict[str, str]] = {}
    for kind, specs in SPECS.items():
        for field, spec in specs.items():
            labels = [language.translate(spec.label, code) for code in language.LANGUAGES]
            for name in (field, UNIT_SUFFIX.sub("", field), *labels, *SYNONYMS.get(field, field).split("|")):
                known.setdefault(key(name), {}).setdefault(kind, field)
    return known


def is_passed_over(header: str) -> bool:
    return re.sub(r"[\s\-]+", "_", header.strip().lower()).startswith(PASSED_OVER)


@cache
def _parse(header: str) -> Header | None:
    header = unicodedata.normalize("NFKC", header).strip().rstrip("*:").strip()
    if fields := _known().get(key(header)):
        own = [
            SPECS[kind][f].unit
            for kind, f in fields.items()
            if key(f) == key(header) and UNIT_SUFFIX.search(f)
        ]
        return Header(fields, "" if own else None)
    if (found := IN_BRACKETS.fullmatch(header)) and (fields := _known().get(key(found[1]))):
        return Header(fields, found[2])
    for gap in re.finditer(r"[\s_/,]+", header):  # height_m, fc kgf/cm2
        unit = header[gap.end() :].replace("_", "/")
        if units.plain(unit) in units.ALL and (fields := _known().get(key(header[: gap.start()]))):
            return Header(fields, unit)
    return None


def parse(header: object) -> Header | None:
    """The unit is "" where the field's name gives it, and None where the header gives none."""
    return _parse(header) if isinstance(header, str) and len(header) < 200 else None


def count_known(row: Sequence[object]) -> int:
    return sum(parse(cell) is not None for cell in row[:500])


def meant(header: str) -> str | None:
    """The field that a header which is not known was probably meant to be."""
    bare = (
        found[1]
        if (found := IN_BRACKETS.fullmatch(unicodedata.normalize("NFKC", header).strip()))
        else header
    )
    near = difflib.get_close_matches(key(bare), _known(), n=1, cutoff=0.8)
    swapped = [name for name in _known() if len(name) > 3 and sorted(name) == sorted(key(bare))]
    return next(iter(_known()[(near or swapped)[0]].values())) if near or swapped else None
