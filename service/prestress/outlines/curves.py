"""Curves as runs of close points, in their own plane. A point is a complex number."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise

_STEP = math.radians(2)
_SHARPEST = math.radians(5)
_FEWEST, _MOST = 24, 768


def turn(a: complex, b: complex, c: complex) -> float:
    """The angle through which a path turns at b."""
    return abs(cmath.phase((c - b) * (b - a).conjugate()))


def _sampled(curve: Callable[[float], complex], start: float, end: float, count: int) -> list[complex]:
    """Chords cut inside a curve. Moving each point by a twelfth of its second difference gives that area back."""
    while True:
        points = [curve(start + (end - start) * step / count) for step in range(count + 1)]
        triples = list(zip(points, points[1:], points[2:], strict=False))
        if count >= _MOST or all(turn(*triple) < _SHARPEST for triple in triples):
            return [points[0], *(b - (a - 2 * b + c) / 12 for a, b, c in triples), points[-1]]
        count *= 2


def sweep_between(start: float, end: float) -> float:
    """Anticlockwise, in radians. Equal angles make a whole turn."""
    sweep = (end - start) % math.tau
    return math.tau if sweep < 1e-9 else sweep


def ellipse(centre: complex, major: complex, minor: complex, start: float, sweep: float) -> list[complex]:
    count = max(2 * _FEWEST, math.ceil(abs(sweep) / _STEP - 1e-9))
    return _sampled(lambda t: centre + major * math.cos(t) + minor * math.sin(t), start, start + sweep, count)


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    return ellipse(centre, radius, radius * 1j, start, sweep)


def bulged(vertices: Sequence[tuple[complex, float]], closed: bool) -> Iterator[list[complex]]:
    """Each edge of a polyline. A bulge is the tangent of a quarter of the arc's angle, anticlockwise."""
    for (start, bulge), (end, _) in pairwise([*vertices, *vertices[:closed]]):
        if abs(bulge) < 1e-7 or start == end:
            yield [start, end]
        else:
            centre = (start + end) / 2 + (end - start) * 1j * (1 / bulge - bulge) / 4
            points = ellipse(centre, start - centre, (start - centre) * 1j, 0, 4 * math.atan(bulge))
            yield [start, *points[1:-1], end]


def spline(
    controls: Sequence[complex], degree: int, knots: Sequence[float], weights: Sequence[float]
) -> Iterator[list[complex]]:
    """Each span of a rational B-spline, by de Boor's algorithm. Its knots need not be clamped."""
    count = len(controls)
    weights = weights or [1.0] * count
    knots = knots or [min(max(index - degree, 0), count - degree) for index in range(count + degree + 1)]
    in_order = all(a <= b for a, b in pairwise(knots))
    if not (0 < degree < min(count, 26) and len(knots) == count + degree + 1 and in_order):
        raise ValueError("The knots do not suit the control points.")
    if len(weights) != count or min(weights) <= 0:
        raise ValueError("The weights do not suit the control points.")

    def point(span: int, t: float) -> complex:
        first = span - degree
        heavy = list(weights[first : span + 1])
        places = [each * weight for each, weight in zip(controls[first : span + 1], heavy, strict=True)]
        for level in range(1, degree + 1):
            for j in range(degree, level - 1, -1):
                share = (t - knots[first + j]) / (knots[span + 1 + j - level] - knots[first + j])
                places[j] = places[j - 1] + share * (places[j] - places[j - 1])
                heavy[j] = heavy[j - 1] + share * (heavy[j] - heavy[j - 1])
        return places[degree] / heavy[degree]

    steps = 1 if degree == 1 else _FEWEST if count < 100 else _FEWEST // 4
    for span in range(degree, count):
        if knots[span] < knots[span + 1]:
            yield _sampled(partial(point, span), knots[span], knots[span + 1], steps)
