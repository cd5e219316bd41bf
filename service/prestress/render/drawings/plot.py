"""Graphs, with round ticks and a legend."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from prestress.mechanics.polygon import Point
from prestress.render.drawings.canvas import Canvas, View
from prestress.render.figures import lettering, number

LEFT, RIGHT = 70.0, 680.0
STYLES = ("first", "second", "third", "fourth")


class Series(NamedTuple):
    name: str
    points: Sequence[Point]
    style: str = ""


def _step(extent: float, count: int) -> float:
    power = 10.0 ** floor(log10(extent / count))
    return next(each * power for each in (1, 2, 5, 10) if each * power >= extent / count * 0.999)


def axes(
    canvas: Canvas,
    top: float,
    height: float,
    x_max: float,
    values: Sequence[float],
    x_label: str,
    downward: bool = False,
    scales: Point = (1, 1),
) -> View:
    """A grid from 0 to `x_max` that holds `values`. Its ticks are in units `scales` times as many, across and up."""
    x_max, low, high = x_max * scales[0], min(values) * scales[1], max(values) * scales[1]
    if high - low < 1e-9 * max(abs(high), 1):
        low, high = low - 1, high + 1
    step = _step(high - low, max(round(height / 18), 2))
    first, last = floor(low / step + 1e-9), ceil(high / step - 1e-9)
    scale = height / ((last - first) * step)
    view = View(LEFT, top - first * step * scale, (RIGHT - LEFT) / x_max, scale)
    if not downward:
        view = view._replace(top=top + last * step * scale, down=-scale)
    for tick in range(first, last + 1):
        canvas.line("grid" if tick else "thin", view(0, tick * step), view(x_max, tick * step))
        canvas.text((LEFT - 6, view.y(tick * step)), number(tick * step), "end")
    step = _step(x_max, 10)
    for tick in range(floor(x_max / step + 1e-9) + 1):
        canvas.line("grid", (view.x(tick * step), top), (view.x(tick * step), top + height))
        canvas.text((view.x(tick * step), top + height + 11), number(tick * step))
    if len(x_label) <= 2:
        canvas.text((RIGHT + 18, top + height + 11), x_label, "start")
    else:
        canvas.text((RIGHT, top + height + 24), x_label, "end")
    return view._replace(across=view.across * scales[0], down=view.down * scales[1])


def legend(canvas: Canvas, y: float, entries: Sequence[tuple[str, str]]) -> None:
    x = RIGHT
    for name, style in reversed(entries):
        x -= 6 * len(name)
        canvas.text((x, y), name, "start")
        canvas.line(style, (x - 28, y), (x - 4, y))
        x -= 40


def plot(
    canvas: Canvas, top: float, title: str, series: Sequence[Series], downward: bool = False, from_zero: bool = True
) -> float:
    """Lines along a span, in m. The title ends with their unit. Returns where the next plot may start."""
    height, span = 110, max(x for line in series for x, _ in line.points)
    values = [y for line in series for _, y in line.points] + [0.0] * from_zero
    shown = lettering()
    scales = shown.value(1, "m"), shown.value(1, title.rpartition(", ")[2])
    view = axes(canvas, top + 24, height, span, values, shown.unit("m"), downward, scales)
    styles = [line.style or STYLES[index] for index, line in enumerate(series)]
    for line, style in zip(series, styles, strict=True):
        canvas.path(style, (view(*point) for point in line.points))
    canvas.text((LEFT, top + 10), title, "start", "heading")
    legend(canvas, top + 10, [(line.name, style) for line, style in zip(series, styles, strict=True) if line.name])
    return top + height + 52
