"""Reads the formats in which records are published: PEER AT2, K-NET and KiK-net, JMA CSV and ESM."""

import re

from mechanics.earthquakes.records import columns, numbers, quantities, sensors, text, units
from mechanics.earthquakes.records.numbers import NUMBER
from mechanics.earthquakes.records.reading import COMPONENTS, Reading, Refusal
from mechanics.phrase import Phrase

PEER_QUANTITY_LINE = re.compile(
    r"(?<![a-z])units?(?![a-z])|time (?:series|history)|単位|^\W*(?:acc|vel|disp|加速度|速度|変位)", re.I
)
KNET_HEADER_LINES = 17
KIK_NET_CHANNELS = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
ESM_UNKNOWN = -999


def peer(lines: list[str], component: str | None) -> Reading:
    head = text.head(lines)
    at = next(i for i, line in enumerate(head) if "NPTS" in line.upper())
    count, step = _count_and_step(head[at], at)
    if columns.begin_with_times(lines[at + 1 :], step):  # PEER's header over columns
        reading = columns.read(lines, component)
        _check_count(len(reading.values), count)
        return reading

    data, footer = text.without_footer(lines[at + 1 :])
    above = [line for line in head[: at + 1] if line.strip()]
    event_lines = [line for line in above[1:-1][:1] if not PEER_QUANTITY_LINE.search(line)]
    words = [line for line in above if line not in event_lines]
    headers = [line for line in words if PEER_QUANTITY_LINE.search(line)]
    titles = [line for line in words if line not in headers] + footer
    quantities.refuse_others(headers)
    for line in above[1:2]:
        sensors.refuse_by_event_line(line)
    sensors.refuse_by_titles(above[:1] + above[2:] + footer)

    values = numbers.run(data, at + 1)
    # Old files fill their last line with zeros.
    if 0 < len(values) - count < 8 and not values[int(count) :].any():
        values = values[: int(count)]
    _check_count(len(values), count)
    return Reading(step, values, units.stated(headers, titles, peak=float(abs(values).max())))


def _count_and_step(line: str, at: int) -> tuple[float, float]:
    """As in "NPTS= 4000, DT= .01 SEC", or in "4000 .01 NPTS, DT"."""
    if re.search(r"DT\s*=\s*0?,\d|\s0,\d+\s+NPTS", line, re.I):
        raise numbers.decimal_comma(at, line)
    named = [re.search(rf"{key}\s*[=:]\s*({NUMBER})", line, re.I) for key in ("NPTS", "DT")]
    words = [found[1] for found in named if found]
    if len(words) < 2:
        words = re.findall(NUMBER, line)[:2]
    figures = numbers.row(" ".join(words))
    if len(figures) < 2:
        raise Refusal(Phrase("incomplete_header", "The header lacks the count or the time step."), line)
    return figures[0], figures[1]


def knet(lines: list[str]) -> Reading:
    header = {line[:18].strip().upper(): line[18:].strip() for line in text.head(lines[:KNET_HEADER_LINES])}
    direction = header.get("DIR.", "")
    if not direction:
        raise _lacking("Dir.")
    sensors.refuse_by_component(KIK_NET_CHANNELS.get(direction, direction))
    rate = _figure(header, "SAMPLING FREQ(HZ)")
    duration = _figure(header, "DURATION TIME(S)")
    factor = re.fullmatch(rf"({NUMBER})\s*\((.*)\)\s*/\s*({NUMBER})", header.get("SCALE FACTOR", ""))
    if not factor:
        raise _lacking("Scale Factor")
    full_scale = _figure({"Scale Factor": factor[1]}, "Scale Factor")
    counts = _figure({"Scale Factor": factor[3]}, "Scale Factor")
    data, _ = text.without_footer(lines[KNET_HEADER_LINES:])
    values = numbers.run(data, KNET_HEADER_LINES)
    _check_count(len(values), rate * duration)
    return Reading(1 / rate, (values - values.mean()) * full_scale / counts, units.whole(factor[2]))


def jma(lines: list[str], component: str | None) -> Reading:
    head = text.head(lines)
    at = next((i for i, line in enumerate(head) if set(COMPONENTS) <= set(numbers.cells(line.upper()))), None)
    if at is None:
        raise _lacking("NS,EW,UD")
    names = numbers.cells(head[at].upper())
    fields = _fields(head[:at], "=")
    unit = units.whole(" ".join(value for key, value in fields if key == "UNIT"))
    data, footer = text.without_footer(lines[at + 1 :])
    sensors.refuse_borehole(head[:at] + footer)
    if component is None:
        raise Refusal(
            Phrase("which_component", "The file holds three components. Choose one."),
            None,
            " or ".join(COMPONENTS),
        )
    table = numbers.table(numbers.with_decimal_points(data, at + 1), at + 1, len(names))
    return Reading(1 / _figure(dict(fields), "SAMPLING RATE"), table[names.index(component)], unit, component)


def esm(lines: list[str]) -> Reading:
    head = text.head(lines)
    length = next((i for i, line in enumerate(head) if line.strip() and ":" not in line), len(head))
    fields = _fields(head[:length], ":")
    for key, value in fields:
        if key == "DATA_TYPE":
            quantities.refuse_others([value])
        elif key in ("STREAM", "COMPONENT"):
            sensors.refuse_by_component(value)
        elif key == "SENSOR_DEPTH_M":
            depth = re.search(NUMBER, value)
            if depth and numbers.number(depth[0]) > ESM_UNKNOWN:
                sensors.refuse_by_depth(numbers.number(depth[0]), f"{key}: {value}")
    data, _ = text.without_footer(lines[length:])
    values = numbers.run(data, length)
    _check_count(len(values), _figure(dict(fields), "NDATA"))
    unit_words = " ".join(value for key, value in fields if key == "UNITS").strip()
    unit = units.whole(unit_words) if unit_words else None
    return Reading(_figure(dict(fields), "SAMPLING_INTERVAL_S"), values, unit)


def _fields(lines: list[str], mark: str) -> list[tuple[str, str]]:
    """A spreadsheet pads and quotes the lines that it saves."""
    parts = [line.partition(mark) for line in lines]
    return [(key.strip(' \t"').upper(), value.strip(' \t,;"')) for key, _, value in parts]


def _figure(header: dict[str, str], key: str) -> float:
    words = header.get(key, "")
    if re.search(r"\d,\d*[1-9]", words):
        raise Refusal(
            Phrase("decimal_mark", "The header has a decimal comma. Write decimal points."), f"{key}: {words}"
        )
    found = re.search(NUMBER, words)
    figure = numbers.number(found[0]) if found else 0.0
    if not figure > 1e-9:
        raise _lacking(key)
    return figure


def _lacking(key: str) -> Refusal:
    return Refusal(Phrase("incomplete_header", "The header lacks a figure that is needed."), key)


def _check_count(found: int, stated: float) -> None:
    if found > round(stated):
        raise Refusal(
            Phrase(
                "sample_count",
                "The header states {stated:,.0f} samples, and the file has more: {found:,}.",
                stated=stated,
                found=found,
            )
        )
    if found < round(stated) or not found:
        raise Refusal(
            Phrase(
                "cut_short",
                "The header states {stated:,.0f} samples, and the file has {found:,}. Is it cut short?",
                stated=stated,
                found=found,
            )
        )
