"""Refuses the records of vertical sensors, and of sensors in boreholes, by the words of a file.

A field that holds only the component is taken at its word. In a title, V and UP may be a station's name, and
"horizontal and vertical" says nothing of which this file is.
"""

import re
from collections.abc import Sequence

from mechanics.earthquakes.records.reading import Refusal
from mechanics.earthquakes.records.units import AFTER_LABEL
from mechanics.phrase import Phrase

DEEPEST_VAULT = 3.0  # m. An assumption: a sensor in a pit or vault is still at the surface.

# The codes of a component. BHZ and the like are SEED's, and may have a location's digits on either side.
VERTICAL_CODE = re.compile(
    r"[-+\d._ ]*(?:U[-/]?D|UP(?:[-/ ]?DO(?:WN)?)?|DWN|DOWN|DN|U|X?V|Z|VR?T|VER|VERT(?:I[CK]\w*)?"
    r"|[A-Z][NLHGP]Z|上下|鉛直|垂直)[-\d._ ]*",
    re.I,
)
HORIZONTAL_CODE = re.compile(
    r"[-+]?\d{1,3}|[NS]\d+[EW]|N-?S\d?|E-?W\d?|[NSEWLTXY]\d?|H\d|[A-Z][NLHG][NE12]\d*|NORTH|SOUTH|EAST|WEST"
    r"|LONG?|TRAN?|LN|TR|F[NP]",
    re.I,
)
KIK_NET_BOREHOLE = r"(?<![A-Za-z])(?:N-?S|E-?W)1(?!\d)"
KIK_NET = re.compile(r"(?i:kik)|[A-Z]{3}H\d\d")
COMPONENT = (
    r"(?:(?<![a-z])(?:components?|comp|direction|dir|chan(?:nel)?|axis|orientation)(?![a-z])\.?|成分|方向)"
)

VERTICAL = re.compile(
    rf"""(?<![a-z])(?:verti[ck]al[e]?|vert|vrt|up[-/ ]?down|dwn|u-?d\d?|(?-i:[BHESC][HNLG]Z))(?![a-z])
        (?![- ](?:array|fault|datum|strike))
    | (?:上下|鉛直|垂直)(?!アレ|水道|町|線|流)
    | {COMPONENT} [\s\d:=,;"(]* (?:up|down|u|v|z)(?![a-z]|-[a-z])
    | (?<![a-z])(?<![a-z]-)(?:up|v|z) [-\s]* {COMPONENT} (?!\s*[:=])
    | (?-i: (?<=[\s,(\[])(?<!SCALED\ )(?<!STATION\ )(?<!Station\ )(?<!Station:\ ) UP [)\]]? [\s,;"]* $ )
    | \((?:up|(?-i:[VZ]))\) | ^\W*up\W*$
    | (?-i: -(?:UP|V|Z)\.AT2 | [A-Z]{{2}}\d+-(?:UP|V)\b )""",
    re.I | re.X,
)
HORIZONTAL = re.compile(
    r"(?<![a-z])(?:horizontal(?:e|s)?(?! distance)|n-?s\d?|e-?w\d?|north[-/ ]south|east[-/ ]west"
    r"|(?-i:[BHESC][HNLG][NE12]|[XY]))(?![a-z])|水平(?!距離)|南北|東西",
    re.I,
)
BOREHOLE = re.compile(
    r"(?<![a-z])(?:bore|down)[- ]?hole(?![a-z])(?![- ](?:array|log|survey))"
    r"|地中(?!海|梁)|孔底|孔内|坑底",
    re.I,
)
SURFACE = re.compile(r"(?<![a-z])(?:surface|outcrop|free[- ]field)|地表|露頭", re.I)
BELOW_SURFACE = re.compile(
    r"(?:below|under|beneath|from) (?:the )?(?:ground )?surface|地表面?(?:から|より|下)", re.I
)
DEPTH = re.compile(
    r"(?:(?:sensor|instrument)[ _](?:at )?depth(?:_m| ?\(m\))?|(?:設置|センサー?)(?:深度|深さ)(?:\(m\))?)"
    r"[\s:=,;]*-?(\d+(?:\.\d+)?)|(?:(?<![a-z])G\.?L\.? ?-|地下) ?(\d+(?:\.\d+)?) ?m",
    re.I,
)
BETWEEN_LISTED = re.compile(
    r"(?:[\s,/&·+-]|and|or|to|one|two|the|components?|motions?|動|成分|方向|と|及び|および)*", re.I
)
PEAK = re.compile(r"peak|pga|max|最大", re.I)
DATE = re.compile(r"\d[/-]\d+[/-]\d")


def refuse_by_component(code: str) -> None:
    """For a field that holds only the component."""
    code = code.strip()
    if VERTICAL_CODE.fullmatch(code) or VERTICAL.search(code):
        raise _vertical(code)
    if re.fullmatch(KIK_NET_BOREHOLE, code.upper()):
        raise _borehole(code)


def refuse_by_depth(depth: float, line: str) -> None:
    if abs(depth) > DEEPEST_VAULT:
        raise _borehole(line)


def refuse_by_header(header: str) -> None:
    """For the header of one column."""
    if is_vertical(header):
        raise _vertical(header)
    refuse_borehole([header])


def refuse_by_titles(titles: Sequence[str]) -> None:
    for title in titles:
        code = _component_in(title)
        if code and not HORIZONTAL.search(title.rpartition(code)[0][-8:]):  # unless it ends a list
            refuse_by_component(code)
    vertical = _title_that_says(titles, VERTICAL, rather_than=HORIZONTAL)
    if vertical:
        raise _vertical(vertical)
    refuse_borehole(titles)


def refuse_by_event_line(line: str) -> None:
    """PEER's line of the earthquake, the date, the station and the component. Names in it say nothing."""
    fields = _fields(line)
    refuse_by_component(_component_in(line) or fields[-1])
    if len(fields) < 3 or not _component_in(line):
        refuse_by_titles([line])
    else:
        refuse_by_titles(re.findall(r"\(([^()]*)\)", line))
        refuse_borehole([line])


def is_vertical(header: str) -> bool:
    if VERTICAL.search(header):
        return True
    for word in re.finditer(r"[^\W_]+(?:-[^\W_]+)*", header):
        code = re.sub(
            r"^(?:acc(?:el(?:eration)?)?|加速度|a(?=[vz]$))-?|-?(?:acc\w*|加速度)$", "", word[0], flags=re.I
        )
        is_name = AFTER_LABEL.search(header[: word.start()]) or re.fullmatch(
            r"(?-i:u)|v\d+|ver\d*|[kmg]hz", code, re.I
        )
        if VERTICAL_CODE.fullmatch(code) and not is_name:
            return True
    return False


def is_in_borehole(header: str) -> bool:
    return bool(BOREHOLE.search(header))


def _borehole(words: str) -> Refusal:
    return Refusal(
        Phrase("borehole_record", "The record is from the sensor in the borehole. Use that at the surface."),
        words.strip(),
    )


def _vertical(words: str) -> Refusal:
    return Refusal(
        Phrase("vertical_record", "The record is of vertical motion. Use a horizontal one."), words.strip()
    )


def _fields(line: str) -> list[str]:
    """What is in brackets is the agency, and may have a comma of its own before it."""
    as_built = re.sub(r"(?:,\s*)?\([^()]*\)", "", line)
    return [field.strip(' "\t') for field in as_built.split(",")]


def _component_in(line: str) -> str | None:
    """In a line like PEER's, the last field after the date and the station that is a component's code."""
    fields = _fields(line)
    date = next((i for i, field in enumerate(fields) if DATE.search(field)), 0)
    for field in reversed(fields[date + 2 :]):
        if VERTICAL_CODE.fullmatch(field) or HORIZONTAL_CODE.fullmatch(field):
            return field
    return None


def refuse_borehole(titles: Sequence[str]) -> None:
    lines = [BELOW_SURFACE.sub(" ", title) for title in titles]
    title = _title_that_says(lines, BOREHOLE, rather_than=SURFACE)
    if title:
        raise _borehole(title)
    is_kik_net = any(map(KIK_NET.search, lines))
    for line in lines:
        if SURFACE.search(line):
            continue
        if is_kik_net and re.search(KIK_NET_BOREHOLE, line):
            raise _borehole(line)
        depth = DEPTH.search(line)
        if depth:
            refuse_by_depth(float(depth[1] or depth[2]), line)


def _title_that_says(
    titles: Sequence[str], unwanted: re.Pattern[str], rather_than: re.Pattern[str]
) -> str | None:
    """A title that gives the other sensor's peak counts only if none names the wanted one."""
    subjects = [_subject(title, unwanted, rather_than) for title in titles]
    for title, subject in zip(titles, subjects, strict=True):
        if subject is unwanted and not (PEAK.search(title) and rather_than in subjects):
            return title
    return None


def _subject(title: str, one: re.Pattern[str], other: re.Pattern[str]) -> re.Pattern[str] | None:
    """Which of the two a title is about: that which it calls the component, or else the first it names."""
    mentions = sorted([*one.finditer(title), *other.finditer(title)], key=lambda mention: mention.start())
    alone = [mention for group in _lists(mentions) if not _names_both(group) for mention in group]
    for mention in alone:
        around = title[max(mention.start() - 12, 0) : mention.end() + 11]
        if re.search(COMPONENT, around, re.I):
            return mention.re
    return alone[0].re if alone else None


def _lists(mentions: list[re.Match[str]]) -> list[list[re.Match[str]]]:
    """Mentions with no more than "and" or a comma between them go together."""
    groups: list[list[re.Match[str]]] = []
    for mention in mentions:
        if groups and BETWEEN_LISTED.fullmatch(_between(groups[-1][-1], mention)):
            groups[-1].append(mention)
        else:
            groups.append([mention])
    return groups


def _names_both(group: list[re.Match[str]]) -> bool:
    """A comma alone makes no list of two: "Vertical, horizontals elsewhere"."""
    if len(group) == 2 and not re.search(r"and|or|to|[/&·と及]|および", _between(*group), re.I):
        return False
    return len({mention.re for mention in group}) == 2


def _between(first: re.Match[str], second: re.Match[str]) -> str:
    return first.string[first.end() : second.start()]
