"""Horizontal bars against a demand, as SVG."""

from collections.abc import Sequence
from typing import NamedTuple

from django.template.loader import render_to_string

from assessments.report import words
from assessments.report.plot import WIDTH, ticks

LEFT, RIGHT, TOP, BAR, GAP = 138, 312, 16, 10, 7


class Series(NamedTuple):
    label: str
    colour: str
    values: dict[str, float | None]


def draw(title: str, axis: str, series: Sequence[Series], demand: tuple[str, float] | None) -> str:
    series = [one for one in series if any(value is not None for value in one.values.values())]
    values = [value for one in series for value in one.values.values() if value is not None]
    xs = ticks(values + ([demand[1]] if demand else []))

    def place(value: float) -> float:
        return round(LEFT + value / xs[-1] * (RIGHT - LEFT), 1)

    bars, labels, y = [], [], TOP
    for name in dict.fromkeys(name for one in series for name in one.values):
        found = [(one.colour, value) for one in series if (value := one.values.get(name)) is not None]
        if found:
            labels.append((name, y + len(found) * BAR / 2))
            bars += [
                (y + i * BAR, place(value), colour, words.figure(value))
                for i, (colour, value) in enumerate(found)
            ]
            y += len(found) * BAR + GAP
    context = {
        "title": title,
        "axis": axis,
        "frame": {"left": LEFT, "top": TOP - 4, "bottom": y, "middle": (LEFT + RIGHT) / 2},
        "size": (WIDTH, y + 48),
        "x_ticks": [(place(x), f"{x:,.8g}") for x in xs],
        "labels": labels,
        "bars": bars,
        "demand": demand and (place(demand[1]), demand[0], words.figure(demand[1])),
        "legend": [(one, 14 + 160 * i) for i, one in enumerate(series)],
    }
    return render_to_string("charts/bars.svg", context)
