"""Finds the unit of a record's data among the words of its file.

A header speaks of the data alone: a column's own, or the line that a format keeps for the unit. A title may
speak of anything, so the unit of a figure in it, or a letter that names a site, says nothing of the data.
"""

import math
import re
from collections.abc import Iterator, Sequence

from mechanics.earthquakes.records import text
from mechanics.earthquakes.records.reading import Refusal, Unit, other_quantity
from mechanics.phrase import Phrase

UNITS = {"g": 980.665, "gal": 1.0, "cm/s2": 1.0, "m/s2": 100.0, "mm/s2": 0.1, "in/s2": 2.54}  # in cm/s²
FRACTIONS_OF_G = {"g/10": 0.1, "g/100": 0.01, "g/1000": 0.001, "%g": 0.01, "mg": 0.001}
SPELLINGS = {
    "[- ]|of|'?s$": "",
    "percent": "%",
    "milli|ミリ|met(er|re)s?": "m",
    "centi": "c",
    "inch(es)?": "in",
    "ガル": "gal",
}

LENGTH = r"(?:[cdmknuμ]?m|(?:centi|milli)?met(?:er|re)s?|in(?:ch(?:es)?)?|ft|feet)"
SECOND = r"s(?:ec(?:ond)?)?"
PER = r"(?:\ ?[/_]\ ?|\ per\ |p)"
UNIT = re.compile(
    rf"""(?:(?<![a-z])|(?<=acc)|(?<=accel))(?:
        (?P<rate>{LENGTH}) (?:
            {PER} \(? {SECOND} (?: \ ?[/*·]\ ?{SECOND} | s | (?:\^|\*\*)?\{{?2 | \ squared )
            | [ ·*._]? {SECOND} \^?[({{]?-2
            | s2 )
        | (?P<gal>(?:milli-?|[mkuμ])?gals?|(?<![ァ-ー])(?:ミリ)?ガル(?![ァ-ー]))
        | (?P<g>(?:%\ ?(?:of\ )?|per\ ?cent\ (?:of\ )?|(?:deci|centi|milli|micro)[- ]?|ミリ|[mcuμ‰])?
            g (?:'s|s(?=[)\]])|\ ?/\ ?\d+(?:\.\d+)?|\ ?%)?)
        | (?P<velocities>{LENGTH}\ ?[/_]\ ?{SECOND}|kine|カイン)
        | (?P<displacements>[cm]?m)
        | (?P<raw>counts?|m?volts?|mv|lsb|digits?|カウント)
    )(?![a-z0-9])""",
    re.I | re.X,
)

# What may stand before a unit. Each pattern ends where the unit begins.
FIGURE = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:(?:e|\^|\*\*)?[-+]\d+|(?:e|\^|/)\d+)?"
GAP = r"[\s_:=,;\"'(\[<]*"
ACCELERATION = r"(?<![a-z])ac(?:c|c?[eé]l[a-zéóçã]*|cn)(?![a-z])|加速度|beschleunigung"
UNIT_WORD = r"(?:(?<![a-z])units?(?:\s+(?:of|is|are|in))?|単位は?)"
AFTER_UNIT_WORD = re.compile(rf"{UNIT_WORD}{GAP}$", re.I)
AFTER_INTRODUCTION = re.compile(rf"(?:{UNIT_WORD}|(?<![a-z])in|(?:{ACCELERATION})\.?/?){GAP}$", re.I)
AFTER_FIGURE = re.compile(rf"(?:(?<![a-z\d.])(?:\d[\d.]*\s?[x×*]\s?)?{FIGURE}[\s*·×]+|{FIGURE})$", re.I)
NAMING_NUMBER = r"(?:\d|0\d\d|90|180|270|360|19\d\d|20[0-4]\d)"  # a serial number, an azimuth or a year
AFTER_BRACKETED_FIGURE = re.compile(rf"(?<![a-z\d./:×-])(?!{NAMING_NUMBER}\s*[(\[]){FIGURE}\s*[(\[]$", re.I)
AFTER_PEAK = re.compile(
    r"(?:(?<![a-z])(?:peak|pg[avd]|[av]?max(?:imum)?|min(?:imum)?|rms|vs(?:30)?|range|full.scale)(?![a-z])"
    r"|最大|最小|ピーク)"
    rf"(?:[-\s_.:=,(\[\d]|ground|horizontal|absolute|value|of|is|in|{ACCELERATION}|velocity|速度|振幅|値|は)*$",
    re.I,
)
PLACE = r"(?<![a-z])(?:site|station|case|type|class|group|zone|point|pier|soil|building)|地点|観測点|ケース"
SERIES = r"(?<![a-z])(?:wave|record|motion|channel|ch|no|appendix)|タイプ"
AFTER_PLACE = re.compile(rf'(?:{PLACE})[\s_:=,;"-]*$', re.I)
AFTER_LABEL = re.compile(rf'(?:{PLACE}|{SERIES})[\s_.:=,;"-]*$', re.I)
SMALL_POWER_OF_TEN = r"0?\.0+1|1(?:\.0*)?e-\d+|(?:1\s?[x×*]\s?)?10(?:\^|\*\*)?-\d+|1/10+"
FACTOR = r"(?:10(?:\^|\*\*)?[({]?[-+]?\d+|1(?:\.0*)?e[-+]?\d+|0?\.0*1|10|1/10+|9\.?8\d*)(?!\.?\d|\s*hz)"
MULTIPLIER = re.compile(
    rf"""(?<![\d*])(?<![\d*]\s)(?: (?<![a-z])x | (?<=g)x | (?<=gal)x | (?<=acc)x | × | (?<=.)\* ) \s*{FACTOR}
    | (?:@|[)\]]|{ACCELERATION}) \s*/\s* {FACTOR}
    | (?<![\w.]) {FACTOR} \s*(?:倍|[x×*]\s*(?:@|{ACCELERATION}))
    | [(\[] (?:{SMALL_POWER_OF_TEN}) [)\]] | @\s*e-\d | (?:{ACCELERATION}) \s*[(\[]%[)\]]
    | (?<![\w.=])(?<![=x×*]\s) 10(?:\^|\*\*)[({{]?-?\d+[)}}]?\s*(?:[(\[]|$)
    | (?:tenths?|hundredths?|thousandths?)\ (?:of|@) | (?:multiply|divide)\b.{{0,30}}\bby
    | (?:scale|conversion)\ factor [\s:=,;]* (?:{FACTOR}|0?\.0\d|[\d.]+e-|[\d.]+\W*@)""",
    re.I | re.X,
)
# A title of these words alone, beside its unit, declares it as a header does.
DECLARING_WORDS = re.compile(
    rf"{ACCELERATION}|単位|時刻歴|時間|時刻|波形|データ|[秒はの]|(?<![a-z])(?:units?|the|of|is|are|in|and|all"
    r"|ground|data|values?|time|series|history|columns?|s|secs?|seconds)(?![a-z])|[\W\d_]",
    re.I,
)


def given(words: str) -> Unit:
    """The user's own, for files that name none."""
    unit = whole(text.plain(words))
    if unit.fraction != 1:
        raise _not_a_unit(words)
    return unit


def whole(words: str) -> Unit:
    """For a field that holds the unit and nothing else, though perhaps twice, as in gal(cm/s/s)."""
    unit = stated([words], [])
    if unit is None or re.search(r"\w", UNIT.sub("", words)):
        raise _not_a_unit(words)
    return unit


def stated(headers: Sequence[str], titles: Sequence[str], peak: float = 0.0) -> Unit | None:
    """The one unit on which a file's statements agree, or None. `peak` is the greatest of its numbers."""
    found = [unit for header in headers for unit in _in_header(header)]
    other_quantities = []
    for title in titles:
        _refuse_multiplier(title)
        is_declaration = not DECLARING_WORDS.sub("", UNIT.sub("", title))
        for match in _of_data(title, is_header=False):
            if quantity := _other_quantity(match):
                other_quantities.append(quantity)
            else:
                found.append(_unit(match)._replace(is_declared=is_declaration))
    if other_quantities and not found:  # otherwise they are those of other columns
        raise other_quantity(other_quantities[0])
    for unit in found:
        if unit.size != found[0].size:
            raise Refusal(
                Phrase(
                    "units_disagree",
                    "The file states two units, {one} and {other}. Keep the true one.",
                    one=found[0].words,
                    other=unit.words,
                )
            )
    if not found:
        return _unit_of_peak([*headers, *titles], peak)
    return max(found, key=lambda unit: unit.is_declared)


def quantity_of(header: str) -> str | None:
    """What a column holds, by its unit."""
    for match in UNIT.finditer(header):
        if not match["raw"] and not _is_stray(match, is_header=True) and not _figure_before(match):
            return _other_quantity(match) or "accelerations"
    return None


def factor(own: Unit | None, given_unit: Unit | None, scale: float) -> float:
    """What turns the file's numbers into cm/s²."""
    unit = own or given_unit
    if unit is None:
        raise Refusal(
            Phrase("no_unit", "The file names no unit of acceleration. Give its unit."),
            None,
            ", ".join(UNITS),
        )
    if given_unit and given_unit.size != unit.size and not unit.is_declared:
        raise Refusal(
            Phrase(
                "units_disagree",
                "A title mentions {mentioned}, and the unit given is {given}. Write the true unit in "
                "the header of the accelerations.",
                mentioned=unit.words,
                given=given_unit.words,
            )
        )
    if unit.fraction < 1 and scale < math.sqrt(unit.fraction):  # nearer to the fraction than to 1
        raise Refusal(
            Phrase(
                "converted_twice",
                "The file's unit, {unit}, is converted as it is read. The scale seems to convert it again.",
                unit=unit.words,
            ),
            scale,
        )
    return unit.size * scale


def _in_header(header: str) -> list[Unit]:
    _refuse_multiplier(header)
    matches = list(_of_data(header, is_header=True))
    for match in matches:
        if quantity := _other_quantity(match):
            raise other_quantity(quantity)
    if matches:
        return [_unit(match) for match in matches]
    # A header's only unit is not passed over, lest the unit given for other files take its place.
    for match in UNIT.finditer(header):
        if _other_quantity(match) or _is_stray(match, is_header=True):
            continue
        is_of_peak = AFTER_PEAK.search(_before(match))
        if _figure_before(match) and not is_of_peak:
            raise _multiplied(header)  # the 0.1 g of "Acc (0.1 g)" may be the unit or the peak
        if not _figure_of(match):
            return [_unit(match)._replace(is_declared=False)]
        if not is_of_peak:
            return [_unit(match)]
    return []


def _unit_of_peak(lines: Sequence[str], peak: float) -> Unit | None:
    """Only the numbers can show that they share the unit of "PGA = 0.61 g": by reaching 0.61."""
    for line in lines:
        for match in UNIT.finditer(line):
            is_of_acceleration = match["g"] or match["gal"] or match["rate"]
            if is_of_acceleration and peak and math.isclose(_figure_of(match), peak, rel_tol=0.02):
                return _unit(match)._replace(is_declared=False)
    return None


def _of_data(line: str, is_header: bool) -> Iterator[re.Match[str]]:
    """The units in a line that may be those of the data."""
    for match in UNIT.finditer(line):
        if _is_multiplied(match):
            raise _multiplied(line)
        if not _is_of_figure(match) and not _is_stray(match, is_header):
            yield match


def _before(match: re.Match[str]) -> str:
    return match.string[: match.start()][-60:]


def _after(match: re.Match[str]) -> str:
    return match.string[match.end() :]


def _figure_before(match: re.Match[str]) -> re.Match[str] | None:
    """The 600 of "600 gal", but not the 1 of "Wave 1 gal" or the 1940 of "El Centro 1940 g"."""
    figure = AFTER_FIGURE.search(_before(match))
    if not figure or not re.fullmatch(rf"{NAMING_NUMBER}\s+", figure[0]):
        return figure
    digits = figure[0].strip()
    if len(digits) == 1:
        return None if AFTER_LABEL.search(_before(figure)) else figure
    is_after_comma = _before(figure).endswith(",")  # as in 0,001 g
    return None if match[0].lower() == "g" and not is_after_comma else figure


def _figure_of(match: re.Match[str]) -> float:
    """The size of the figure beside a unit, or 0."""
    earlier = re.search(r"(\d*\.?\d+)\s*[(\[]?$", _before(match))
    later = re.match(r"[)\]]?[\s:=,;]*-?(\d*\.?\d+)", _after(match))
    figure = earlier or later
    return float(figure[1]) if figure else 0.0


def _is_of_figure(match: re.Match[str]) -> bool:
    """As in "600 gal", "0.61 (g)", "PGA (g)", "g = 9.81" and "converted from g"."""
    before = _before(match)
    if _figure_before(match) or AFTER_PEAK.search(before):
        return True
    bracketed = AFTER_BRACKETED_FIGURE.search(before)
    if bracketed and not AFTER_LABEL.search(_before(bracketed)):
        return True
    if AFTER_INTRODUCTION.search(before):
        return False
    has_figure_after = re.match(rf"[)\]]?\s*[:=]\s*{FIGURE}", _after(match))
    return bool(has_figure_after or before.lower().endswith("from ") or _after(match).startswith("から"))


def _is_multiplied(match: re.Match[str]) -> bool:
    """As in "Unit: 0.5 gal", "in 0.1 gal" and "0.001 g", where the figure is a part of the unit."""
    figure = _figure_before(match)
    if not figure or _other_quantity(match) or match["raw"]:
        return False
    lead, digits = _before(figure), figure[0].strip(" *·×")
    if AFTER_PEAK.search(lead) or digits == "1":
        return False
    if AFTER_UNIT_WORD.search(lead) or re.fullmatch(SMALL_POWER_OF_TEN, digits, re.I):
        return True
    is_introduced = AFTER_INTRODUCTION.search(lead) or _after(match).startswith("単位")
    return bool(is_introduced and re.fullmatch(r"0?\.1|10", digits))


def _is_stray(match: re.Match[str], is_header: bool) -> bool:
    """A letter or a common word is a unit only where it stands as one."""
    before, after = _before(match), _after(match)
    if AFTER_UNIT_WORD.search(before):
        return bool(match["g"] and re.match(r"-\d", after))
    is_bracketed = before.rstrip().endswith(("(", "[")) and after.lstrip().startswith((")", "]"))
    is_alone = not re.search(r"\w", before + after)
    is_introduced = bool(AFTER_INTRODUCTION.search(before))
    if match["displacements"]:
        return not (is_header and (is_bracketed or is_alone))
    if match["raw"]:
        return not (is_introduced or (is_header and (is_bracketed or is_alone)))
    if not match["g"] or not match["g"].isalpha():
        return False
    if _is_in_name(match):
        return True
    ends_header = is_header and not re.search(r"\w", after)
    follows_direction = bool(re.search(r"(?<![A-Za-z])(?:NS|EW)[ ,_]+$", before))
    return not (
        match["g"].islower() or is_bracketed or is_alone or is_introduced or ends_header or follows_direction
    )


def _is_in_name(letter: re.Match[str]) -> bool:
    """As in Site G, Wave G, G-3, G.L., e.g. and the symbol of "ug (m/s2)"."""
    before, after = _before(letter), _after(letter)
    if re.match(r"[-.](?!force|unit)\w|地点|波", after, re.I) or re.search(r"\b[A-Za-z]\.$", before):
        return True
    if letter[0] == "ug" and after.lstrip().startswith(("(", "[")):
        return True
    if letter[0].islower():
        return bool(AFTER_PLACE.search(before))
    return bool(AFTER_LABEL.search(before) or AFTER_PLACE.search(before.rstrip(" ([")))


def _refuse_multiplier(line: str) -> None:
    """Whether the numbers were multiplied by it, or are yet to be, cannot be told."""
    without_units = UNIT.sub("@", line)
    if MULTIPLIER.search(without_units):
        raise _multiplied(line)


def _other_quantity(match: re.Match[str]) -> str | None:
    return next((quantity for quantity in ("velocities", "displacements") if match[quantity]), None)


def _unit(match: re.Match[str]) -> Unit:
    name = f"{match['rate']}/s2".lower() if match["rate"] else match[0].lower()
    for spelling, usual in SPELLINGS.items():
        name = re.sub(spelling, usual, name)
    if name in UNITS:
        return Unit(match[0], UNITS[name])
    if name in FRACTIONS_OF_G:
        return Unit(match[0], UNITS["g"] * FRACTIONS_OF_G[name], fraction=FRACTIONS_OF_G[name])
    raise _not_a_unit(match[0])


def _not_a_unit(words: str) -> Refusal:
    return Refusal(
        Phrase("unknown_unit", "Not a unit of acceleration that can be read."), words, ", ".join(UNITS)
    )


def _multiplied(line: str) -> Refusal:
    return Refusal(
        Phrase(
            "unit_with_multiplier",
            "The unit has a multiplier, which can be read in two ways. Write the accelerations in a"
            " plain unit.",
        ),
        line.strip(),
        ", ".join(UNITS),
    )
