"""Drawing primitives. Looks come from classes, because the sheet's security policy allows no inline style."""

from collections.abc import Iterable
from html import escape
from math import hypot, inf
from typing import NamedTuple

from markupsafe import Markup

from prestress.mechanics.polygon import Point
from prestress.render.figures import lettering, measure, quantity

WIDTH = 720


class Figure(NamedTuple):
    svg: Markup
    caption: str
    height: float


class View(NamedTuple):
    """From the model's coordinates to the page's."""

    left: float
    top: float
    across: float
    down: float

    def x(self, x: float) -> float:
        return self.left + x * self.across

    def y(self, y: float) -> float:
        return self.top + y * self.down

    def __call__(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []
        self._top, self._bottom = inf, 0.0

    def _reach(self, *levels: float) -> None:
        self._top, self._bottom = min(self._top, *levels), max(self._bottom, *levels)

    def path(self, style: str, *rings: Iterable[Point], closed: bool = False) -> None:
        outlines = [points for ring in rings if (points := list(ring))]
        if outlines:
            self._reach(*(y for points in outlines for _, y in points))
            data = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + "Z" * closed for points in outlines)
            self._parts.append(f'<path class="{style}" d="{data}"/>')

    def line(self, style: str, *points: Point) -> None:
        self.path(style, points)

    def area(self, style: str, *points: Point) -> None:
        self.path(style, points, closed=True)

    def box(self, style: str, corner: Point, opposite: Point) -> None:
        self.area(style, corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]))

    def circle(self, style: str, centre: Point, radius: float) -> None:
        self._reach(centre[1] - radius, centre[1] + radius)
        self._parts.append(f'<circle class="{style}" cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"/>')

    def text(self, at: Point, text: str, anchor: str = "middle", style: str = "", upright: bool = True) -> None:
        """Centred vertically on `at`."""
        x, y = at
        self._reach(y - (6 if upright else 4 * len(text)), y + 4)
        turn = "" if upright else f' transform="rotate(-90 {x:.1f} {y:.1f})"'
        attributes = f'x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}"{turn}' + (
            f' class="{style}"' if style else ""
        )
        self._parts.append(f"<text {attributes}>{escape(lettering().words(text))}</text>")

    def arrow(self, tail: Point, head: Point) -> None:
        length = hypot(head[0] - tail[0], head[1] - tail[1])
        (x, y), dx, dy = head, (head[0] - tail[0]) / length, (head[1] - tail[1]) / length
        self.line("line", tail, head)
        self.area("solid", head, (x - 7 * dx + 3 * dy, y - 7 * dy - 3 * dx), (x - 7 * dx - 3 * dy, y - 7 * dy + 3 * dx))

    def dimension(self, start: Point, end: Point, value: float, name: str = "", unit: str = "") -> None:
        """A level or plumb dimension line, with its text above it or to its left. With no unit, it is in mm."""
        self.path("thin", [start, end], *([(x - 3, y + 3), (x + 3, y - 3)] for x, y in (start, end)))
        level, (x, y) = start[1] == end[1], ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        text = f"{name}{' = ' if name else ''}{quantity(value, unit) if unit else measure(value)}"
        self.text((x, y - 8) if level else (x - 8, y), text, upright=level)

    def figure(self, caption: str) -> Figure:
        caption = lettering().words(caption)
        top = min(self._top, self._bottom) - 5
        height = self._bottom + 6 - top
        box = f"0 {top:.0f} {WIDTH} {height:.0f}"
        svg = f'<svg viewBox="{box}" role="img" aria-label="{escape(caption)}">{"".join(self._parts)}</svg>'
        return Figure(Markup(svg), caption, height)
