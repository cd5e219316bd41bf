"""Deflection of one span or overhang, by integrating its curvature exactly. Sagging and downward are positive."""

from bisect import bisect
from collections.abc import Iterable
from enum import IntEnum

# Where a piece starts, its length, and the coefficients of a cubic in the distance along it.
Cubic = tuple[float, float, float, float, float, float]


class Kind(IntEnum):
    """The value is the way in which an overhang runs from its support."""

    LEFT_OVERHANG = -1
    SPAN = 0
    RIGHT_OVERHANG = 1


class Bending:
    """The deflection from the chord of a span, or from the tangent at the root of an overhang.

    `rotations` are those of a span's two ends, each positive when the span sags.
    """

    __slots__ = ("_offset", "_pieces", "_starts", "_tilt", "rotations")

    def __init__(self, kind: Kind, length: float, curvature: Iterable[Cubic]) -> None:
        self._starts: list[float] = []
        self._pieces = []
        drop = slope = 0.0
        for start, h, c0, c1, c2, c3 in curvature:
            self._starts.append(start)
            self._pieces.append((start, drop, slope, c0 / 2, c1 / 6, c2 / 12, c3 / 20))
            drop += h * (slope - h * (c0 / 2 + h * (c1 / 6 + h * (c2 / 12 + h * c3 / 20))))
            slope -= h * (c0 + h * (c1 / 2 + h * (c2 / 3 + h * c3 / 4)))
        self._offset = self._tilt = 0.0
        if kind is Kind.SPAN:
            self._tilt = -drop / length
        elif kind is Kind.LEFT_OVERHANG:
            self._offset, self._tilt = slope * length - drop, -slope
        self.rotations = self._tilt, -slope - self._tilt

    def at(self, along: float) -> float:
        start, drop, slope, a, b, c, d = self._pieces[bisect(self._starts, along, 1) - 1]
        t = along - start
        return self._offset + self._tilt * along + drop + t * (slope - t * (a + t * (b + t * (c + t * d))))

    def cubics(self) -> list[tuple[float, float, float, float, float]]:
        """Where each piece starts, and its deflection as a cubic, which it is if the curvature is linear."""
        return [
            (start, self._offset + self._tilt * start + drop, self._tilt + slope, -a, -b)
            for start, drop, slope, a, b, _, _ in self._pieces
        ]


def parabola_through(start: float, length: float, first: float, middle: float, last: float) -> Cubic:
    bend = 2 * (first - 2 * middle + last) / length
    return start, length, first, (last - first) / length - bend, bend / length, 0.0
