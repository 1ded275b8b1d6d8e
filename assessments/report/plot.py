"""A line plot as SVG: scales, ticks and a legend."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string

INK, BLUE, RED, GREY, AMBER = "#1d2733", "#1f5f94", "#b3261e", "#8793a1", "#b26a00"
WIDTH, LEFT, RIGHT, TOP, BOTTOM = 340, 46, 328, 8, 148
LEGEND_TOP, LEGEND_ROW = 188, 12

Pair = tuple[float, float]


@dataclass(frozen=True)
class Line:
    label: str  # empty to leave it out of the legend
    points: Sequence[Pair]
    colour: str = BLUE
    dashes: str = ""
    width: float = 1.6


@dataclass(frozen=True)
class Mark:
    label: str
    point: Pair
    shape: str  # circle, square, diamond or cross
    colour: str = INK


@dataclass(frozen=True)
class Scatter:
    label: str
    points: Sequence[Pair]
    colour: str = BLUE
    shape: str = "circle"


def ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that span the values and zero."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low) / 6 or 1
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
    return [i * step for i in range(math.floor(low / step), math.floor(high / step) + 2)]


def draw(
    title: str,
    x_label: str,
    y_label: str,
    lines: Sequence[Line],
    marks: Sequence[Mark],
    scatter: Scatter | None = None,
) -> str:
    points = [point for line in lines for point in line.points] + [mark.point for mark in marks]
    xs, ys = ticks([x for x, _ in points]), ticks([y for _, y in points])

    def place(x: float, y: float) -> Pair:
        across, up = (x - xs[0]) / (xs[-1] - xs[0]), (y - ys[0]) / (ys[-1] - ys[0])
        return round(LEFT + across * (RIGHT - LEFT), 1), round(BOTTOM - up * (BOTTOM - TOP), 1)

    items: list[Any] = [*(line for line in lines if line.label), *marks, *filter(None, [scatter])]
    rows = math.ceil(len(items) / 2)
    context = {
        "title": title,
        "x_label": x_label,
        "y_label": y_label,
        "frame": {"left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM},
        "middle": place((xs[0] + xs[-1]) / 2, (ys[0] + ys[-1]) / 2),
        "size": (WIDTH, LEGEND_TOP + rows * LEGEND_ROW),
        "x_ticks": [(place(x, 0)[0], f"{x:,.8g}") for x in xs],
        "y_ticks": [(place(0, y)[1], f"{y:,.8g}") for y in ys],
        "y_font": min(9, 60 / max(len(f"{y:,.8g}") for y in ys)),  # so that they clear the axis's title
        "lines": [(line, " ".join("{},{}".format(*place(*p)) for p in line.points)) for line in lines],
        "dots": "".join("M{} {}h0.01".format(*place(*point)) for point in scatter.points) if scatter else "",
        "marks": [(mark, place(*mark.point)) for mark in marks],
        "legend": [
            (item, 14 + 170 * (i // rows), LEGEND_TOP + LEGEND_ROW * (i % rows))
            for i, item in enumerate(items)
        ],
    }
    return render_to_string("charts/plot.svg", context)
