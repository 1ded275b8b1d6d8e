"""Reads a recorded motion: PEER AT2, K-NET and KiK-net, JMA CSV, ESM, or two columns.

The format is told from the content, and never from the file's name.
"""

import codecs
import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mechanics.earthquakes import ground
from mechanics.earthquakes.ground import GroundMotion
from mechanics.earthquakes.kernel import Table
from mechanics.errors import InvalidInput, Problem

LARGEST_FILE = 10 * 2**20
UNITS = {"g": 980.665, "gal": 1.0, "cm/s2": 1.0, "m/s2": 100.0, "mm/s2": 0.1, "in/s2": 2.54}  # in cm/s²
COMPONENTS = ("NS", "EW")
FORMATS = "PEER AT2, K-NET, KiK-net, JMA CSV, ESM, or two columns of time and acceleration"
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[EeDd][-+]?\d+)?"
VELOCITY = re.compile(r"(?<![a-z])vel(ocit|(?![a-z]))|(?<!加)速度", re.I)
DISPLACEMENT = re.compile(r"(?<![a-z])disp(lacement|l?(?![a-z]))|変位", re.I)
SPECTRUM = re.compile(r"(?<![a-z])(period|spectr|p?sa(?![a-z]))|周期|スペクトル", re.I)
UNIT = re.compile(r"(?<![a-z/])(g|gal|(?:[cm]?m|in)[/_]s(?:ec)?(?:/s(?:ec)?|\^?2|\*\*2)?)(?![a-z0-9])", re.I)
VERTICAL = re.compile(r"-?(U-?D\d?|UP|DWN|DOWN|V|Z|VRT|VER\w*|[A-Z][NLHG]Z)", re.I)
HEAD = 100  # lines in which a header is looked for


class Refusal(Exception):
    def __init__(self, message: str, given: object = None, allowed: str | None = None) -> None:
        super().__init__(message)
        self.problem = Problem(message, "motions", given, allowed)


class Reading(NamedTuple):
    step: float
    values: Table
    unit: str | None  # None where the file names none
    component: str = ""  # where the file holds several


def read_motion(
    content: bytes, name: str, *, unit: str | None = None, component: str | None = None, scale: float = 1.0
) -> GroundMotion:
    """Read the bytes of a record's file, for `assess`. Raises InvalidInput.

    `unit` is for a file that names none. `component` is NS or EW, for a JMA file, which holds both. A file
    that has no need of either passes it over, so that a folder of mixed formats can be read alike.
    """
    name = "".join(c for c in name if c.isprintable())[: ground.LONGEST_NAME] or "motion"
    try:
        if isinstance(scale, bool) or not (isinstance(scale, int | float) and 0 < scale <= 1000):
            raise Refusal("The scale is out of range.", scale, "above 0, and at most 1000")
        given_unit = None if unit is None else _unit(str(unit))
        if component is not None and str(component).upper() not in COMPONENTS:
            raise Refusal("Not a horizontal component.", component, " or ".join(COMPONENTS))
        step, values, own_unit, chosen = _read(_lines(content), component)
        if not (known := own_unit or given_unit):
            raise Refusal("The file names no unit of acceleration. Give its unit.", None, ", ".join(UNITS))
    except Refusal as refusal:
        raise InvalidInput([replace(refusal.problem, member=name)]) from None
    return ground.checked(
        f"{name[: ground.LONGEST_NAME - 3]} {chosen}" if chosen else name,
        step,
        values * (UNITS[known] * scale),
    )


def _lines(content: bytes) -> list[str]:
    if len(content) > LARGEST_FILE:
        raise Refusal(f"The file is larger than {LARGEST_FILE // 2**20} MB.")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = content.decode("utf-16", "replace")
    else:
        try:
            text = content.decode("utf-8-sig")
        except UnicodeDecodeError:  # only a station's name is at stake
            text = content.decode("cp932", "replace")
    lines = re.split(
        r"\r*\n|\r", text.rstrip("\x1a \t\r\n").lstrip("\r\n"), maxsplit=ground.MOST_SAMPLES + HEAD
    )
    if len(lines) > ground.MOST_SAMPLES + HEAD:
        raise Refusal("The record has too few or too many samples.", None, f"10 to {ground.MOST_SAMPLES:,}")
    return lines


def _read(lines: list[str], component: str | None) -> Reading:
    head = "\n".join(line[:200] for line in lines[:HEAD]).upper()
    if "NPTS" in head:
        return _peer(lines)
    if "SCALE FACTOR" in head:
        return _knet(lines)
    if "SAMPLING RATE" in head:
        return _jma(lines, component)
    if "SAMPLING_INTERVAL_S" in head:
        return _esm(lines)
    return _two_columns(lines)


def _peer(lines: list[str]) -> Reading:
    at = next(i for i, line in enumerate(lines) if "NPTS" in line[:200].upper())
    header = [line[:200] for line in lines[:at] if line.strip()]
    said = " ".join(line for line in header if re.search("UNIT|TIME (SERIES|HISTORY)", line, re.I))
    _refuse_other_quantity(said)
    for line in header[1:2]:  # the earthquake, the station and the component
        _refuse_vertical(re.sub(r"\(.*?\)", "", line).split(",")[-1])
    figures = _numbers([" ".join(re.findall(NUMBER, lines[at][:200])[:2])], at)
    if len(figures) < 2:
        raise Refusal("The header lacks the count or the time step.", lines[at])
    values = _numbers(lines[at + 1 :], at + 1)
    # Old files fill their last line with zeros.
    if 0 < len(values) - figures[0] < 8 and not values[int(figures[0]) :].any():
        values = values[: int(figures[0])]
    _check_count(len(values), figures[0])
    return Reading(float(figures[1]), values, _named_unit(said.upper().partition("UNIT")[2]))


def _knet(lines: list[str]) -> Reading:
    header = {line[:18].strip().upper(): line[18:200].strip() for line in lines[:17]}
    direction = header.get("DIR.", "")
    _refuse_vertical("UD" if direction in ("3", "6") else direction)
    if direction in ("1", "2"):
        raise Refusal("The record is from the sensor in the borehole. Use that at the surface.", direction)
    rate, duration = (_figure(header, key) for key in ("SAMPLING FREQ(HZ)", "DURATION TIME(S)"))
    factor = re.fullmatch(rf"({NUMBER})\s*\(gal\)\s*/\s*({NUMBER})", header.get("SCALE FACTOR", ""), re.I)
    if not factor:
        raise Refusal("The header lacks a figure that is needed.", "Scale Factor")
    gal, counts = (_figure({"Scale Factor": figure}, "Scale Factor") for figure in factor.groups())
    values = _numbers(lines[17:], 17)
    _check_count(len(values), rate * duration)
    return Reading(1 / rate, (values - values.mean()) * gal / counts, "gal")


def _jma(lines: list[str], component: str | None) -> Reading:
    header = {
        key.strip().upper(): value for key, _, value in (line[:200].partition("=") for line in lines[:6])
    }
    titles = [title.strip().upper() for title in "".join(lines[6:7])[:200].rstrip(", ").split(",")]
    if not set(COMPONENTS) <= set(titles):
        raise Refusal("The header lacks a figure that is needed.", "NS,EW,UD")
    unit = _unit(header.get("UNIT", "").split("(")[0].strip(" ,"))
    if component is None:
        raise Refusal("The file holds three components. Choose one.", None, " or ".join(COMPONENTS))
    values = _columns(lines[7:], 7, len(titles))[titles.index(component.upper())]
    return Reading(1 / _figure(header, "SAMPLING RATE"), values, unit, component.upper())


def _esm(lines: list[str]) -> Reading:
    length = next((i for i, line in enumerate(lines) if ":" not in line), len(lines))
    header = {
        key.strip().upper(): value.strip()[:200]
        for key, _, value in (line.partition(":") for line in lines[:length])
    }
    _refuse_other_quantity(header.get("DATA_TYPE", ""))
    _refuse_vertical(header.get("STREAM", ""))
    values = _numbers(lines[length:], length)
    _check_count(len(values), _figure(header, "NDATA"))
    unit = _unit(header["UNITS"]) if header.get("UNITS") else None
    return Reading(_figure(header, "SAMPLING_INTERVAL_S"), values, unit)


def _two_columns(lines: list[str]) -> Reading:
    """Titles above the numbers are passed over, unless they name another quantity."""
    is_row = re.compile(rf'[\s"]*{NUMBER}[\s,;"]+{NUMBER}[-+\d.Ee\s,;"]*')
    start = next((i for i, line in enumerate(lines[:HEAD]) if is_row.fullmatch(line[:200])), None)
    if start is None:
        raise Refusal("The file is not a record in a known format.", None, FORMATS)
    titles = " ".join(line[:200] for line in lines[:start])
    _refuse_other_quantity(titles)
    times, values = _columns(lines[start:], start, 2)
    if len(times) < 2:
        raise Refusal(
            "The record has too few or too many samples.", len(times), f"10 to {ground.MOST_SAMPLES:,}"
        )
    step = float(times[-1] - times[0]) / (len(times) - 1)
    if np.abs(times - np.linspace(times[0], times[-1], len(times))).max() > 0.2 * abs(
        step
    ):  # beyond rounding
        steps = np.diff(times)
        after = times[np.abs(steps - steps[0]).round(9).argmax()]
        raise Refusal(f"The time step is uneven after {after:g} s. Resample the record.")
    return Reading(float(f"{step:.6g}"), values, _named_unit(titles))


def _numbers(lines: Sequence[str], before: int) -> Table:
    """`before` lines come first. In fixed columns a minus sign may be all that parts two numbers."""
    text = re.sub(r"(?<=[\d.])-", " -", "\n".join(lines).translate(str.maketrans(',;"Dd', "   EE")))
    words = text.split(maxsplit=3 * ground.MOST_SAMPLES + 8)
    if len(words) > 3 * ground.MOST_SAMPLES + 8:
        raise Refusal("The record has too few or too many samples.", None, f"10 to {ground.MOST_SAMPLES:,}")
    values = np.fromiter(map(_number, words), float, len(words))
    if not np.isfinite(values).all():
        word = words[int(np.isfinite(values).argmin())]
        line = next(i for i, line in enumerate(text.split("\n")) if word in line.split())
        raise Refusal(f"Line {before + line + 1} has something that is not a number.", lines[line].strip())
    if _is_cut(words, values):
        raise Refusal("The last number is cut short. Copy the file again.", words[-1])
    return values


def _is_cut(words: list[str], values: Table) -> bool:
    """As 1.2E-04 is to 1.2E-0 or 1.2. Every other number is looked at, as times may lie between."""
    exponents = [len(word.upper().partition("E")[2]) for word in words[-7::2]]
    return (
        len(words) > 7
        and exponents[-1] < min(exponents[:-1])
        and abs(values[-1]) > 5 * abs(values[-7:-1:2]).max()
    )


def _number(word: str) -> float:
    try:
        return float(word) if abs(float(word)) < 1e30 else math.nan
    except ValueError:
        return math.nan


def _columns(lines: Sequence[str], before: int, count: int) -> Table:
    for i, line in enumerate(lines):
        if line.strip(' \t,;"') and len(re.split(r'[\s,;"]+', line[:400].strip(' \t,;"'))) != count:
            raise Refusal(f"Line {before + i + 1} does not have {count} numbers.", line.strip())
    values = _numbers(lines, before)
    if len(values) % count:
        raise Refusal("The file is not a record in a known format.", None, FORMATS)
    return values.reshape(-1, count).T


def _figure(header: dict[str, str], key: str) -> float:
    found = re.search(NUMBER, header.get(key, ""))
    if not (found and (figure := _number(found[0])) > 1e-9):
        raise Refusal("The header lacks a figure that is needed.", key)
    return figure


def _check_count(found: int, stated: float) -> None:
    if found != round(stated) or not found:
        raise Refusal(
            f"The header states {stated:,.0f} samples, and the file has {found:,}. Is it cut short?"
        )


def _named_unit(words: str) -> str | None:
    found = UNIT.search(unicodedata.normalize("NFKC", words))
    return _unit(found[1]) if found else None


def _unit(words: str) -> str:
    plain = unicodedata.normalize("NFKC", words).lower().strip()
    for other, usual in (("sec", "s"), ("^", ""), ("**", ""), ("_", "/"), ("/s/s", "/s2")):
        plain = plain.replace(other, usual)
    if plain in UNITS:
        return plain
    if plain in ("cm/s", "m/s", "mm/s", "kine", "in/s"):
        _refuse_other_quantity("velocity")
    raise Refusal("Not a unit of acceleration.", words, ", ".join(UNITS))


def _refuse_other_quantity(words: str) -> None:
    for quantity, pattern in (
        ("a spectrum", SPECTRUM),
        ("velocities", VELOCITY),
        ("displacements", DISPLACEMENT),
    ):
        if pattern.search(words):
            raise Refusal(f"The file holds {quantity}. Use the file of accelerations.")


def _refuse_vertical(direction: str) -> None:
    if VERTICAL.fullmatch(direction.strip()):
        raise Refusal("The record is of vertical motion. Use a horizontal one.", direction.strip())
