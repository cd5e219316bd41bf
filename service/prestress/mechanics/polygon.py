"""Polygons as CAD programs export them: tidied, and tested for edges that cross."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prestress.trace import Fault

Point = tuple[float, float]
Ring = list[Point]

# Points closer than this, in mm, are one point. The tests for crossing run on a finer grid, in exact integers.
_SAME = 1e-4
_GRID = 1e6

_GridPoint = tuple[int, int]

# In mm: anything closer is left to the exact test.
_CLEAR = 0.01


class _Edge(NamedTuple):
    start: _GridPoint
    end: _GridPoint
    ring: int


def _turn(a: _GridPoint, b: _GridPoint, c: _GridPoint) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _on_grid(point: Point) -> _GridPoint:
    return round(point[0] * _GRID), round(point[1] * _GRID)


def _idle(a: Point, b: Point, c: Point) -> bool:
    """Whether b adds nothing between a and c: it repeats one of them, or lies on their line."""
    ux, uy, vx, vy = b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]
    if ux * ux + uy * uy < _SAME * _SAME or vx * vx + vy * vy < _SAME * _SAME:
        return True
    return abs(ux * vy - uy * vx) < 1e-12 * abs(ux * vx + uy * vy)


def tidy(points: Sequence[Point]) -> Ring:
    """The ring without its repeated, closing and collinear points."""
    ring: Ring = []
    for point in points:
        while len(ring) > 1 and _idle(ring[-2], ring[-1], point):
            ring.pop()
        ring.append(point)
    first = 0
    while len(ring) - first > 2:
        if _idle(ring[-2], ring[-1], ring[first]):
            ring.pop()
        elif _idle(ring[-1], ring[first], ring[first + 1]):
            first += 1
        else:
            break
    return ring[first:]


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    return zip(ring, [*ring[1:], *ring[:1]], strict=True)


def signed_area(ring: Ring) -> float:
    x0, y0 = ring[0]
    return sum((ax - x0) * (by - y0) - (bx - x0) * (ay - y0) for (ax, ay), (bx, by) in edges(ring)) / 2


def polygon_faults(outline: Sequence[Point], holes: Sequence[Sequence[Point]]) -> list[Fault]:
    """What stops an outline and its holes from being a section. Pointers are relative to the section."""
    rings = [tidy(points) for points in (outline, *holes)]
    detail = "These points enclose no area. Send at least three points that are not in line."
    if flat := [Fault(_pointer(number), "impossible", detail) for number, ring in enumerate(rings) if len(ring) < 3]:
        return flat
    width, depth = (max(axis) - min(axis) for axis in zip(*rings[0], strict=True))
    if not (min(width, depth) >= 10 and max(width, depth) <= 50_000):
        detail = f"The outline is {width:g} mm wide and {depth:g} mm deep. Send it in mm, from 10 to 50000 mm each way."
        return [Fault("/points", "out_of_range", detail)]
    fault = None if not holes and _is_two_clear_sides(rings[0]) else _sweep(rings)
    return [fault] if fault else []


def _is_two_clear_sides(ring: Ring) -> bool:
    """Most sections are one side up and one side down, each wholly on its own side of an upright line."""
    middle = (min(ring)[0] + max(ring)[0]) / 2
    crossings, (x0, y0), way = 0, ring[-1], 0.0
    levels = [y for _, y in ring]
    faces = min(levels), max(levels)
    for x, y in ring:
        if -_CLEAR < x - middle < _CLEAR or 0 < abs(y - y0) < _CLEAR:
            return False
        if (x < middle) != (x0 < middle):
            if y != y0 or y not in faces:
                return False
            crossings += 1
        elif y == y0:
            if y in faces:
                return False
        elif way * (turn := (y - y0) * (x - middle)) < 0:
            return False
        else:
            way = turn
        x0, y0 = x, y
    return crossings == 2


def _pointer(ring: int) -> str:
    return f"/holes/{ring - 1}/points" if ring else "/points"


def _crossing(ring: int, near: _GridPoint) -> Fault:
    detail = (
        f"Edges cross or touch near ({near[0] / _GRID:.10g}, {near[1] / _GRID:.10g}). List the points in order "
        "around the boundary, and send each void in holes, clear of the outline and of other holes."
    )
    return Fault(_pointer(ring), "impossible", detail)


def _cross(one: _Edge, other: _Edge) -> bool:
    (a, b, _), (c, d, _) = one, other
    return _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0


def _sweep(rings: Sequence[Ring]) -> Fault | None:
    """Shamos and Hoey's sweep: edges that cross are neighbours on the sweep line first, so it takes n log n."""
    corners: dict[_GridPoint, tuple[int, _GridPoint, _GridPoint]] = {}
    for number, ring in enumerate(rings):
        points = [_on_grid(point) for point in ring]
        for index, point in enumerate(points):
            if point in corners:
                return _crossing(number, point)
            corners[point] = (number, points[index - 1], points[(index + 1) % len(points)])

    active: list[_Edge] = []
    met = set()
    for point in sorted(corners):
        number, *neighbours = corners[point]
        low = high = bisect_left(active, True, key=lambda edge: _turn(edge.start, edge.end, point) <= 0)
        while high < len(active) and active[high].end == point:
            high += 1
        if high < len(active) and _turn(active[high].start, active[high].end, point) == 0:
            return _crossing(max(number, active[high].ring), point)
        if number not in met and number and low % 2 == 0:
            detail = "This hole is not inside the concrete. Move it within the outline, clear of other holes."
            return Fault(_pointer(number), "impossible", detail)
        met.add(number)
        starting = [_Edge(point, end, number) for end in neighbours if end > point]
        if len(starting) == 2 and _turn(point, starting[0].end, starting[1].end) < 0:
            starting.reverse()
        active[low:high] = starting
        for index in (low, low + len(starting)):
            if 0 < index < len(active) and _cross(active[index - 1], active[index]):
                return _crossing(max(active[index - 1].ring, active[index].ring), point)
    return None
