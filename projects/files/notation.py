"""What drawings write in one cell: 48-D32, D13@200, 3-D25+2-D22, 3000×2000, σck=21, II種."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from mechanics import causes
from mechanics.members import bars
from mechanics.phrase import Phrase
from projects.files import units
from projects.files.units import Habits


class Read(NamedTuple):
    fields: dict[str, Any]
    warning: str = ""


class NotUnderstood(ValueError):
    """Its message says how the column's cells are to be written."""


class NeedsUnit(ValueError):
    """The sheet does not settle a column's unit."""

    def __init__(self, cause: Phrase, likely: Sequence[str]) -> None:
        super().__init__(cause)
        self.likely = tuple(likely)


class Lengths(NamedTuple):
    """What is known of a length that a cell gives with no unit."""

    unit: str  # the column's
    habits: Habits


class BarFields(NamedTuple):
    diameter: str
    number: str
    spacing: str | None = None


BARS = {
    "bar_size": BarFields("bar_diameter_mm", "bar_count", "bar_pitch_mm"),
    "side_bar_size": BarFields("side_bar_diameter_mm", "bars_per_side_between"),
    "hoop_size": BarFields("hoop_diameter_mm", "hoop_legs", "hoop_spacing_mm"),
    "stirrup_size": BarFields("stirrup_area_mm2", "stirrup_legs", "stirrup_spacing_mm"),
    **{
        f"{face}_{group}_size": BarFields(f"{face}_{group}_diameter_mm", f"{face}_{group}_count")
        for face in ("bottom", "top")
        for group in ("bar", "other_bar", "inner_bar")
    },
}
SIZE_OF = {name: size for size, fields in BARS.items() for name in (size, fields.diameter)}
COUNTED = {fields.number: size for size, fields in BARS.items() if fields.number.endswith("_count")}
LINKS = ("hoop_size", "stirrup_size")
HOW_TO_WRITE = {
    "hoop_size": Phrase(
        "notation",
        "Write one size and one spacing, as in D13@200. A wider spacing above the base goes in "
        "columns of its own, upper_hoop_spacing_mm and upper_hoop_height_mm. Where the hoops "
        "are not known, write the fewest that there may be.",
    ),
    "stirrup_size": Phrase(
        "notation", "Write one size and one spacing, as in D10@200, with any number of legs before it."
    ),
    "bar_size": Phrase("notation", "Write a size, as in D32, 48-D32, D32@125 or D32×2段."),
    "cross_ties": Phrase("notation", "Write their number and size, as in D16×3 or 3-D16@300."),
}
OF_OTHER_BARS = Phrase(
    "notation", "Write a size, as in D25 or 4-D25. A beam's face may have 3-D25+2-D22 or 4/2-D25."
)
VERY_CLOSE = Phrase("no_unit", "The spacing is very close: is it in cm?")
CM_OR_MM = Phrase("no_unit", "The spacing has no unit, and may be in cm or in mm.")
CLOSEST_IN_MM = 50  # a spacing below this, with no unit, may be in cm or inches
WIDEST_IN_CM = 99
KINDS = ("pier", "beam")
BY_INCHES = {"1/4": "Ø6", "3/8": "#3", "1/2": "#4", "5/8": "#5", "3/4": "#6", "7/8": "#7", "1": "#8"}
BY_INCHES |= {"1 1/8": "#9", "1 1/4": "#10", "1 3/8": "#11"}

BAR = re.compile(
    r"""(?:(?P<number>\d{1,4})(?:/(?P<inner>\d{1,3}))?(?:本|ea|nos\.?|no\.?(?!\d))?(?:[-×]|(?=\D)))?
    (?P<size>(?:[A-Z]{1,2}|[#φØ])\d{1,2}|\d{1,2}[φØM])
    (?:[-×(,](?P<pieces>\d{1,4})(?:本|ea)\)?|×(?P<times>\d{1,4}))?
    (?:(?P<sign>-?@|at|ctc|c/c|[/-])(?P<spacing>\d{1,4}(?:[.,]\d\d?|\.\d{3})?|\.\d\d?)(?P<unit>mm|cm|m|in|")?(?:c/c|ctc|crs|o\.?c\.?)?)?
    (?:\((?P<legs>\d)\)|[-×(,](?P<rows>\d(?:\.5)?)(?:段|rows?|layers?)\)?)?""",
    re.I | re.X,
)
LENGTH = r"(\d{1,3}(?:,\d{3})+|\d{1,6}(?:\.\d{1,4})?)(mm|cm|m|in|ft|\")?"
SIDES = re.compile(rf"(?:[Bb]=?)?{LENGTH}[×/](?:[DHdh]=?)?{LENGTH}")
CIRCLE = re.compile(rf"(?:[φØD]=?|dia\.?){LENGTH}|{LENGTH}(?:[φØ]|dia\.?)", re.I)
SYMBOL = re.compile(r"(?:[abcdhlnpstwφØ]|wu|rd|cz|f['’]?ck?|σck|fyk?|σsy)\s*[=＝]\s*(.+)", re.I)
FEET = re.compile(r"""(\d{1,3})['’′]\s*-?\s*(?:(\d{1,2}(?:\.\d{1,3})?)\s*["”″]?)?""")
FRACTION = re.compile(r"(?<![\d./])(\d{1,2})[ -]([1357])/([248])(?![\d.])")
CONCRETE = re.compile(r"(?:fc|σck)(\d{2,3})", re.I)
IN_INCHES = re.compile(  # Ø3/8", 3/8"Ø, or 3/8" at the start
    r"""[Øøφϕ⌀∅Φ]\s?(1[ -]\d/\d|\d/\d|1)\s?(?:["”″]|'')|(?:^|(?<=[ -]))(\d/\d)\s?(?:["”″]|'')\s?[Øøφϕ⌀∅Φ]"""
    r"""|^(\d/\d)\s?(?:["”″]|'')"""
)
VULGAR = str.maketrans(
    {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
CLOSED_HOOP = re.compile(r"^\s*[□口ロ▢◻]\s*[-－ー‐]?")  # of two legs
RAISED = "[⁰¹²³⁴-⁹]"
FOOTNOTE = re.compile(rf"(?:(?<![mn⁰¹²³⁴-⁹])\s?[(⁽*※注†]?{RAISED}|[¹⁴-⁹])(?:,?{RAISED}){{0,5}}[)⁾]?\s*$")
APPROXIMATELY = re.compile(r"^(?:約|≈|≒|ca\.|approx\.)\s?", re.I)
GROUND = re.compile(r"(?:第|type|class)?(I{1,3}|[123])(?:\.0)?(?:種(?:地盤)?)?", re.I)


def _decimal(text: str) -> str:
    """3 1/2 as 3.5."""
    text = re.sub(" +", " ", text.translate(VULGAR))
    return FRACTION.sub(lambda found: f"{int(found[1]) + int(found[2]) / int(found[3]):g}", text)


def without_footnote(words: str, field: str) -> tuple[str, str]:
    """The words, and the raised mark after them, if any. Raises ValueError where it may be a power."""
    mark = FOOTNOTE.search(words) if len(words) < 100 else None
    rest = words[: mark.start()].strip() if mark else words
    is_a_power = mark and (re.search(r"(?<![\d.,])10$", rest) or (field.endswith("mm2") and "²" in mark[0]))
    if is_a_power or re.search(rf"(?:^|[\d\s]){RAISED}|[0-9][₀-₉]", rest):
        raise ValueError(
            Phrase(
                "raised_digit",
                "A raised or lowered digit may be a power or a footnote's mark. Write the number out.",
            )
        )
    return rest, mark[0].strip() if mark and rest else ""


def tidy(words: str) -> str:
    text = unicodedata.normalize("NFKC", _decimal(words[:100])).translate(
        str.maketrans("Φϕø⌀∅−‐–ー✕”", 'φφØØØ----×"')
    )
    text = re.sub(r"^\((\d+)\)", r"\1-", _decimal(text.replace("′′", '"')))
    text = re.sub(r"(?<=\d)\s+(?=\d)", "-", text)
    text = re.sub(r"no\.?(?=\d)", "#", re.sub(r"\s", "", text), flags=re.I)
    return re.sub(r'(?<=[\dφm"])[xX*](?=[\dA-Za-z#φØ])', "×", text)


def _bar(text: str, how: Phrase) -> dict[str, Any]:
    if not (found := BAR.fullmatch(text)):
        raise NotUnderstood(how)
    parts: dict[str, Any] = found.groupdict()
    numbers = [int(parts[name]) for name in ("number", "pieces", "times", "legs") if parts[name]]
    if len(numbers) > 1:
        raise NotUnderstood(how)
    return parts | {"size": bars.size_name(parts["size"]), "number": numbers[0] if numbers else None}


def of_bars(words: str, size: str, lengths: Lengths) -> Read:
    """`size` is the field of the bars' size. Raises ValueError."""
    text = re.sub(" +", " ", words[:100].translate(VULGAR)).strip()
    numbered = IN_INCHES.sub(_by_number, text)
    fields, warning = _of_bars(words, numbered, size, lengths, has_us_spacing=numbered == text)
    if numbered != text:
        warning = f"The size in '{words}' is read as {fields[size]}. {warning}".strip()
    return Read(fields, warning)


def _by_number(inches: re.Match[str]) -> str:
    return BY_INCHES.get("".join(inches.groups("")).replace("-", " "), inches[0])


def _of_bars(words: str, text: str, size: str, lengths: Lengths, has_us_spacing: bool) -> Read:
    how, (_, number, spacing) = HOW_TO_WRITE.get(size, OF_OTHER_BARS), BARS[size]
    text = CLOSED_HOOP.sub("2-", text) if size in LINKS else text
    first, *others = (_bar(part, how) for part in tidy(text).split("+"))
    if size in ("bottom_bar_size", "top_bar_size") and (others or first["inner"]):
        return _of_a_face(size.removesuffix("_bar_size"), first, others)
    is_pitch = first["spacing"] and (size in LINKS or first["sign"] not in "-/")
    is_british = first["sign"] == "-" or (first["size"][0] in "THYRB" and (first["number"] or 0) > 6)
    counts_links = size in LINKS and first["number"] and is_british  # 12T10-300 is twelve links, not legs
    if others or first["inner"] or counts_links or (first["spacing"] and not (spacing and is_pitch)):
        raise NotUnderstood(how)
    fields, warning = {size: first["size"]}, ""
    if first["number"]:
        fields[number] = first["number"]
        if size in LINKS and first["number"] > 2:
            warning = f"'{words}' is read as {first['number']} legs."
    if first["rows"]:
        if size != "bar_size":
            raise NotUnderstood(how)
        fields["bar_rows"] = int(float(first["rows"]) + 0.5)
        if "." in first["rows"]:
            if first["rows"] != "1.5":
                raise NotUnderstood(how)
            fields["inner_row_fraction"] = 0.5
    if spacing and first["spacing"]:
        fields[spacing], doubt = _spacing(words, first, lengths, has_us_spacing)
        warning = f"{warning} {doubt}".strip()
    return Read(fields, warning)


def _spacing(words: str, bar: dict[str, Any], lengths: Lengths, has_us_spacing: bool) -> tuple[float, str]:
    """`has_us_spacing` is false for sizes in fractions of an inch, which go with metric spacings too."""
    value, habits = float(bar["spacing"].replace(",", ".")), lengths.habits
    size = units.size(bar["unit"] or lengths.unit, "mm")
    if bar["unit"] or size != 1 or (lengths.unit and value >= CLOSEST_IN_MM):
        return round(value * size, 6), ""
    in_mm = f"The spacing in '{words}' is read in mm."
    is_european = (bar["sign"] == "/" or habits.uses_m) and not habits.uses_mm
    if value > WIDEST_IN_CM:
        return value, in_mm if habits.uses_cm else ""
    if value < 1:
        raise NeedsUnit(VERY_CLOSE, ["m"])
    is_numbered = bar["size"].startswith("#")
    if (habits.uses_cm or is_european or not has_us_spacing) and not lengths.unit:
        if value >= CLOSEST_IN_MM:
            raise NeedsUnit(CM_OR_MM, ["cm", "mm"])
        inches = ["in"] if is_numbered else []
        raise NeedsUnit(VERY_CLOSE, ["cm", *inches])
    if value >= CLOSEST_IN_MM:
        return value, in_mm if bar["sign"] == "/" else ""
    if is_numbered:
        return round(value * units.size("in", "mm"), 6), f"The spacing in '{words}' is read in inches."
    if bar["size"].startswith("Ø") or bar["sign"] == "/" or value < 4 * bars.diameter_of(bar["size"]):
        raise NeedsUnit(VERY_CLOSE, ["cm"])
    return value, in_mm


def _of_a_face(face: str, first: dict[str, Any], others: list[dict[str, Any]]) -> Read:
    groups = [first, *others]
    if len(groups) > 2 or any(not bar["number"] or bar["spacing"] or bar["rows"] for bar in groups):
        raise NotUnderstood(OF_OTHER_BARS)
    if others and any(bar["inner"] for bar in groups):
        raise NotUnderstood(OF_OTHER_BARS)
    fields = {f"{face}_bar_size": first["size"], f"{face}_bar_count": first["number"]}
    if others:
        fields |= {
            f"{face}_other_bar_size": others[0]["size"],
            f"{face}_other_bar_count": others[0]["number"],
        }
        sizes = " + ".join(f"{bar['number']}-{bar['size']}" for bar in groups)
        return Read(fields, f"The bars {sizes} are placed in one row.")
    inner, outer = sorted((first["number"], int(first["inner"])))
    fields |= {f"{face}_bar_count": outer, f"{face}_inner_bar_count": inner}
    return Read(
        fields, f"The bars {first['size']} are placed as {outer} in the outer row and {inner} inside it."
    )


def of_cross_ties(words: str, lengths: Lengths) -> Read:
    """As their number, diameter and spacing, which may be None."""
    bar = _bar(tidy(words), HOW_TO_WRITE["cross_ties"])
    if not bar["number"] or bar["inner"] or bar["rows"]:
        raise NotUnderstood(HOW_TO_WRITE["cross_ties"])
    spacing, warning = _spacing(words, bar, lengths, True) if bar["spacing"] else (None, "")
    return Read({"cross_ties": (bar["number"], bars.diameter_of(bar["size"]), spacing)}, warning)


def of_section(words: str, unit: str) -> Read:
    def length(digits: str, own: str | None) -> float:
        return round(float(digits.replace(",", "")) * units.size(own or unit, "mm"), 6)

    if circle := CIRCLE.fullmatch(tidy(words)):
        return Read({"diameter_mm": length(circle[1] or circle[3], circle[2] or circle[4])})
    if sides := SIDES.fullmatch(tidy(words)):
        width, depth = length(sides[1], sides[2] or sides[4]), length(sides[3], sides[4])
        warning = f"The section is read as {width:g} mm wide and {depth:g} mm deep." if width != depth else ""
        return Read({"width_mm": width, "depth_mm": depth}, warning)
    raise NotUnderstood(
        Phrase("notation", "Write the width and the depth, as in 3000×2000, or a diameter, as in φ2000.")
    )


def of_kind(kind: str) -> Read:
    if kind not in KINDS:
        raise ValueError(causes.UNKNOWN_KIND)
    return Read({"kind": kind})


def of_concrete_class(words: str) -> Read | None:
    """C25/30 gives a cylinder's strength first, and in MPa, whatever the column holds."""
    text = tidy(words)
    if re.fullmatch(r"C\d\d|(?:fcu|rck)=?\d.*", text, re.I):
        raise NotUnderstood(
            Phrase("cube_strength", "That may be a cube's strength. Give a cylinder's, as in 24 or C25/30.")
        )
    found = re.fullmatch(r"C(\d\d)/\d{2,3}", text, re.I)
    return Read({"fc_mpa": float(found[1])}) if found else None


def of_ground(words: str) -> Read | None:
    if re.fullmatch("[A-E]", words):
        raise NotUnderstood(
            Phrase(
                "unknown_spectrum",
                "A letter may be Eurocode's or ASCE's. Name the spectrum, as in ec8_type1_c or asce.",
            )
        )
    if not (found := GROUND.fullmatch(tidy(words))):
        return None
    number = int(found[1]) if found[1].isdigit() else len(found[1])
    return Read(
        {"spectrum": f"jra_ground{number}"},
        f"The ground class '{words}' is read as JRA's Level 2 spectra for ground {'I' * number}.",
    )


def bare_number(words: str, field: str) -> str:
    """The number in σck=21, H=8.0m, Fc24, 約300, φ2000, @150 or 2段."""
    words = APPROXIMATELY.sub("", words)
    if symbol := SYMBOL.fullmatch(words):
        return symbol[1]
    if field.endswith("_mm") and (feet := FEET.fullmatch(_decimal(words))):
        return f"{12 * int(feet[1]) + float(feet[2] or 0):g} in"
    text = tidy(words)
    if field == "fc_mpa" and (concrete := CONCRETE.fullmatch(text)):
        return concrete[1]
    if field == "diameter_mm" and (circle := CIRCLE.fullmatch(text)):
        return "".join(filter(None, circle.groups()))
    return _decimal(
        re.sub(r"^(?:[@＠]|ctc)|ピッチ$", "", words) if "spacing" in field or "pitch" in field else words
    )
