"""Reads columns of time and acceleration, under any titles and headers, and beside any other columns."""

import re
import statistics

import numpy as np

from mechanics.earthquakes.kernel import Table
from mechanics.earthquakes.records import numbers, quantities, sensors, text, units
from mechanics.earthquakes.records.reading import (
    COMPONENTS,
    Reading,
    Refusal,
    other_quantity,
    unknown_format,
    wrong_length,
)
from mechanics.phrase import Phrase

TIME = re.compile(
    r"^\W*(?:t|s|secs?|seconds?)\W*$|^\W*t\s*[(\[_/]|(?<![a-z])(?:time|tempo|tiempo|temps|zeit)(?![a-z])"
    r"|[(\[](?:s|sec|秒)[)\]]|時間|時刻|^秒",
    re.I,
)
PERIOD = re.compile(r"^\W*(?:period|freq|周期|固有周期|振動数|周波数)", re.I)
DIRECTIONS = {
    "NS": re.compile(r"(?<![a-z])n-?s(?![a-z])|南北", re.I),
    "EW": re.compile(r"(?<![a-z])e-?w(?![a-z])|東西", re.I),
}
HEADER_ROWS = 3  # the names, the units, and perhaps a rule under them


def read(lines: list[str], component: str | None) -> Reading:
    start = _first_row(lines)
    rows, footer = text.without_footer(lines[start:])
    rows = numbers.with_decimal_points(rows, start)
    width = _usual_width(rows)
    if width < 2:
        raise _no_times()
    titles, headers = _titles_and_headers(text.head(lines[:start]), width)
    _refuse_empty_column(titles, width)
    titles += footer
    if any(map(PERIOD.search, headers)):
        raise other_quantity(quantities.SPECTRA)

    time_column = next((i for i, header in enumerate(headers) if _is_time(header)), 0)
    _refuse_commas_of_both_kinds(rows, start)
    _check_for_times(rows, time_column)
    table = numbers.table(rows, start, width)
    _refuse_damaged_first_row(lines, start, table[time_column])
    column, chosen = _acceleration_column(headers, time_column, component)
    values = table[column]

    _check_quantity(headers[column], titles, values)
    sensors.refuse_by_header(headers[column])
    others = [header for i, header in enumerate(headers) if i not in (column, time_column)]
    if not any(map(_is_of_other_sensor, others)):  # or else the titles speak of those columns too
        sensors.refuse_by_titles([*titles, headers[time_column], headers[column]])
    unit = units.stated([headers[column]], titles, peak=float(np.abs(values).max()))
    return Reading(_step(table[time_column]), values, unit, chosen)


def begin_with_times(lines: list[str], step: float) -> bool:
    """Whether the first rows of numbers each begin with a time, at this step."""
    times = [row[0] for row in map(numbers.row, lines[: text.HEAD]) if len(row) > 1][:10]
    return len(times) == 10 and step > 0 and bool(np.allclose(np.diff(times), step, rtol=0.01, atol=0))


def _first_row(lines: list[str]) -> int:
    widths = [len(numbers.row(line)) for line in lines[: text.HEAD]]
    for i, width in enumerate(widths):
        if width > 1:
            return i
    if widths.count(1) >= 10:
        raise _no_times()
    like_rows = [i for i, line in enumerate(text.head(lines)) if text.BEGINS_AS_DATA.match(line)]
    if len(like_rows) >= 10:
        width = len(numbers.cells(lines[like_rows[-1]]))  # a title may begin with a number too
        first = next(i for i in like_rows if len(numbers.cells(lines[i])) == width)
        raise numbers.not_a_number(first, lines[first])
    raise unknown_format()


def _usual_width(rows: list[str]) -> int:
    return statistics.mode(len(numbers.cells(row)) for row in rows[:10] if numbers.cells(row))


def _refuse_damaged_first_row(lines: list[str], start: int, times: Table) -> None:
    """It would pass for a title. It has the time before the first, or stands where time 0 should."""
    if start == 0 or len(times) < 2:
        return
    line, step = lines[start - 1], times[1] - times[0]
    values = [numbers.number(cell) for cell in numbers.cells(text.plain(line))]
    has_time_before = bool(values) and abs(values[0] - (times[0] - step)) < 0.01 * step
    is_under_header = start > 1 and TIME.search(text.plain(lines[start - 2]))
    is_at_time_zero = abs(times[0] - step) < 0.01 * step and np.isfinite(values).any()
    if has_time_before or (is_under_header and is_at_time_zero):
        raise numbers.not_a_number(start - 1, line)


def _refuse_empty_column(titles: list[str], width: int) -> None:
    """Under "Time,NS,UD", two numbers to a row may be those of either column."""
    for line in titles[-HEADER_ROWS:]:
        cells = [cell.strip(' "') for cell in re.split(r"[\t;,]", line)]
        named = [cell for cell in cells[1:] if quantities.of_column(cell) or _names_a_direction(cell)]
        if _is_time(cells[0]) and not _is_of_title(cells[0]) and len(named) >= width:
            raise Refusal(
                Phrase(
                    "column_count",
                    "The header names {named} columns, and the rows have {found}.",
                    named=len(named) + 1,
                    found=width,
                ),
                line,
            )


def _names_a_direction(header: str) -> bool:
    return bool(sensors.HORIZONTAL.search(header)) or sensors.is_vertical(header)


def _titles_and_headers(lines: list[str], width: int) -> tuple[list[str], list[str]]:
    """A column's header is its cells in the rows just above the numbers. Every other line is a title."""
    lines = [line for line in lines if re.search(r"[^\W_]", line)]
    titles, header_rows = lines[:-HEADER_ROWS], []
    for line in lines[-HEADER_ROWS:]:
        cells = _header_cells(line, width)
        if cells:
            header_rows.append(cells)
        else:
            titles.append(line)
    return titles, [" ".join(row[i] for row in header_rows).strip() for i in range(width)]


def _header_cells(line: str, width: int) -> list[str] | None:
    """None unless the line has a header for each column."""
    line = line.lstrip("#%!/ ")
    outside_brackets = r"(?![^(\[]*[)\]])"
    for separator in (r"\t", ";", r"\|", ",", r" {2,}", r" +(?![ (\[]|in )(?<! in )"):
        cells = [cell.strip(' "\t') for cell in re.split(separator + outside_brackets, line)]
        if len(cells) != width:
            cells = [cell for cell in cells if cell]
        if len(cells) == width and _is_row_of_headers(cells):
            return cells
    return None


def _is_row_of_headers(cells: list[str]) -> bool:
    """One names the time. Where that is in a word that is not known, the next names the acceleration."""
    if any(map(_is_of_title, cells)):
        return False
    if any(_is_time(cell) or PERIOD.search(cell) for cell in cells):
        return True
    return quantities.of_column(cells[0]) is None and bool(re.match("acc|加速度", cells[1], re.I))


def _is_time(header: str) -> bool:
    return bool(TIME.search(header)) and quantities.of_column(header) is None


def _is_of_title(cell: str) -> bool:
    """As in "Time step, 0.02" and "Time history, Site G"."""
    is_figure = re.fullmatch(rf"{numbers.NUMBER}\s*(?:s|sec|秒)?", cell)
    names_a_history = re.search(r"histor|series|時刻歴", cell, re.I) and quantities.of_column(cell) is None
    return bool(is_figure or names_a_history)


def _check_for_times(rows: list[str], time_column: int) -> None:
    """Times keep to one direction, where accelerations swing. A few that do not are an uneven step."""
    spread = rows[:: len(rows) // 1000 + 1]
    times = [row[time_column] for row in map(numbers.row, spread) if len(row) > time_column]
    if len(times) < 3:
        return
    steps = np.diff(times)
    rising, falling = int((steps > 0).sum()), int((steps < 0).sum())
    if min(rising, falling) >= 0.2 * max(rising, falling):
        raise _no_times()


def _refuse_commas_of_both_kinds(rows: list[str], before: int) -> None:
    """As in 0,02,1,5. The times then seem to be whole seconds, which stand still from row to row."""
    first_rows = rows[:10]
    if any("." in row for row in first_rows) or len({row.partition(",")[0] for row in first_rows}) > 1:
        return
    for i, row in enumerate(first_rows):
        if row.count(",") > 1:
            raise numbers.decimal_comma(before + i, row)


def _no_times() -> Refusal:
    return Refusal(
        Phrase("no_times", "The file has no column of times. Add one before the accelerations, in seconds.")
    )


def _acceleration_column(headers: list[str], time_column: int, component: str | None) -> tuple[int, str]:
    """Its place, and its component if that had to be chosen."""
    others = [i for i in range(len(headers)) if i != time_column]
    if len(others) == 1:
        return others[0], ""
    accelerations = [i for i in others if _may_be_acceleration(headers[i])]
    if not accelerations:
        raise Refusal(
            Phrase(
                "which_column",
                "The file has {count} columns, and no header says which holds the accelerations.",
                count=len(headers),
            ),
            None,
            "Time (s), Acc (gal), Vel (cm/s)",
        )
    usable = [i for i in accelerations if not _is_of_other_sensor(headers[i])]
    if len(usable) <= 1:
        return (usable or accelerations)[0], ""
    by_direction = {
        direction: [i for i in usable if pattern.search(headers[i])]
        for direction, pattern in DIRECTIONS.items()
    }
    if any(len(places) != 1 for places in by_direction.values()):
        raise Refusal(
            Phrase("which_column", "The file has several columns of accelerations. Keep one."),
            ", ".join(headers[i] for i in usable),
        )
    if component is None:
        raise Refusal(
            Phrase("which_component", "The file holds several components. Choose one."),
            None,
            " or ".join(COMPONENTS),
        )
    return by_direction[component][0], component


def _may_be_acceleration(header: str) -> bool:
    quantity = quantities.of_column(header)
    if quantity is None:
        return bool(sensors.HORIZONTAL.search(header))
    return quantity == quantities.ACCELERATIONS


def _is_of_other_sensor(header: str) -> bool:
    """A bare V beside the accelerations is as likely to be the velocity."""
    if quantities.of_column(header) not in (None, quantities.ACCELERATIONS) or header.upper() in ("V", "U"):
        return False
    return sensors.is_vertical(header) or sensors.is_in_borehole(header)


def _check_quantity(header: str, titles: list[str], values: Table) -> None:
    """The column's own header settles it, but a spectrum is of accelerations too: it has no negative ones."""
    quantity = quantities.of_column(header)
    if quantity is None:
        quantities.refuse_others(titles)
    elif quantity != quantities.ACCELERATIONS:
        raise other_quantity(quantity)
    if values.min() >= 0 and any(map(quantities.SPECTRUM.search, [*titles, header])):
        raise other_quantity(quantities.SPECTRA)


def _step(times: Table) -> float:
    if len(times) < 2:
        raise wrong_length(len(times))
    step = float(times[-1] - times[0]) / (len(times) - 1)
    departure = np.abs(times - np.linspace(times[0], times[-1], len(times))).max()
    if departure > 0.2 * abs(step):  # beyond rounding
        steps = np.diff(times)
        after = times[np.abs(steps - steps[0]).round(9).argmax()]
        raise Refusal(
            Phrase(
                "uneven_step",
                "The time step is uneven after {after_s:g} s. Resample the record.",
                after_s=after,
            )
        )
    return float(f"{step:.6g}")
