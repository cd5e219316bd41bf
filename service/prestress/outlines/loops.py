"""Lines and closed loops in plan, in mm, and how one loop lies to another. A point is a complex number."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from prestress.mechanics.polygon import tidy
from prestress.outlines.curves import turn
from prestress.outlines.job import Job

# Ends this close, in mm, meet.
GAP = 0.1
# No section is narrower, in mm.
LEAST = 10

Ring = list[complex]


class Stroke(NamedTuple):
    """`rise` is how far it is from level."""

    points: list[complex]
    layer: str
    closed: bool = False
    curved: bool = False
    rise: float = 0.0

    def length(self) -> float:
        return sum(abs(b - a) for a, b in pairwise(self.points))


@dataclass
class Plan:
    """`aside` is what is unlikely to be concrete: broken lines, and what is named as a frame, a dimension or a note."""

    lines: list[Stroke] = field(default_factory=list)
    aside: list[Stroke] = field(default_factory=list)
    hatches: list[list[Stroke]] = field(default_factory=list)
    notes: list[complex] = field(default_factory=list)
    layers: dict[str, str] = field(default_factory=dict)
    unread: Counter[str] = field(default_factory=Counter)


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Sequence[complex]) -> "Box":
        xs, ys = [each.real for each in points], [each.imag for each in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def depth(self) -> float:
        return self.top - self.bottom

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def corner(self) -> complex:
        return complex(self.left, self.bottom)

    def corners(self) -> Ring:
        left, bottom, right, top = self
        return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]

    def margins(self, other: "Box") -> tuple[float, float, float, float]:
        """How far the other lies within this on the left, below, on the right and above."""
        return other.left - self.left, other.bottom - self.bottom, self.right - other.right, self.top - other.top

    def holds(self, other: "Box") -> bool:
        return min(self.margins(other)) > -GAP

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def sides(ring: Ring) -> Iterator[tuple[complex, complex]]:
    return pairwise([*ring, *ring[:1]])


def area_of(ring: Ring) -> float:
    """Positive anticlockwise."""
    return sum(cross(a - ring[0], b - ring[0]) for a, b in sides(ring)) / 2


def tidied(points: Sequence[complex]) -> Ring:
    return [complex(x, y) for x, y in tidy([(each.real, each.imag) for each in points])]


def distance(point: complex, a: complex, b: complex) -> float:
    """To the edge from a to b."""
    along = ((point - a) / (b - a)).real if a != b else 0.0
    return abs(point - a - (b - a) * min(max(along, 0.0), 1.0))


def _meeting(a: complex, b: complex, c: complex, d: complex) -> float | None:
    """The share of the way from a to b at which it meets the edge from c to d."""
    if not (spread := cross(b - a, d - c)):
        return None
    share = cross(c - a, d - c) / spread
    return share if 0 <= share <= 1 and 0 <= cross(c - a, b - a) / spread <= 1 else None


class Relation(NamedTuple):
    kind: Literal["apart", "inside", "same", "touches", "crosses"]
    at: complex = 0


@dataclass(eq=False)
class Loop:
    """With a `flaw`, it is what a sound outline would have enclosed. It is `faint` if it may never have been one."""

    ring: Ring
    layer: str
    curved: bool = False
    rise: float = 0.0
    flaw: str = ""
    faint: bool = False

    @cached_property
    def box(self) -> Box:
        return Box.around(self.ring)

    @cached_property
    def area(self) -> float:
        return abs(area_of(self.ring))

    @property
    def is_small(self) -> bool:
        return min(self.box.width, self.box.depth) < LEAST

    @property
    def is_rectangle(self) -> bool:
        return self.area > 0.9995 * self.box.area

    @cached_property
    def turning(self) -> float:
        """In whole turns, whichever way. A convex loop has one."""
        ring = self.ring
        return sum(turn(ring[index - 2], ring[index - 1], ring[index]) for index in range(len(ring))) / math.tau

    @cached_property
    def _bands(self) -> list[list[int]]:
        """The edges that reach into each of some level bands, so that a test need not try them all."""
        climb = sum(abs((b - a).imag) for a, b in sides(self.ring)) / (self.box.depth or 1)
        bands: list[list[int]] = [[] for _ in range(1 + int(len(self.ring) / (climb + 1)))]
        for index, (a, b) in enumerate(sides(self.ring)):
            for band in self._span(min(a.imag, b.imag), max(a.imag, b.imag), len(bands)):
                bands[band].append(index)
        return bands

    def _span(self, low: float, high: float, count: int) -> range:
        bottom, scale = self.box.bottom, count / (self.box.depth or 1)
        first = min(max(int((low - bottom) * scale), 0), count - 1)
        return range(first, min(max(int((high - bottom) * scale), first), count - 1) + 1)

    def _edges_between(self, low: float, high: float) -> Iterator[tuple[int, complex, complex]]:
        ring, bands = self.ring, self._bands
        for index in sorted(
            {each for band in self._span(min(low, high), max(low, high), len(bands)) for each in bands[band]}
        ):
            yield index, ring[index], ring[(index + 1) % len(ring)]

    def side(self, point: complex, near: float = GAP) -> int:
        """1 inside, -1 outside, and 0 on the boundary."""
        inside = False
        for _, a, b in self._edges_between(point.imag - near, point.imag + near):
            if distance(point, a, b) < near:
                return 0
            if (a.imag > point.imag) != (b.imag > point.imag) and (cross(b - a, point - a) > 0) == (b.imag > a.imag):
                inside = not inside
        return 1 if inside else -1

    def own_crossing(self, job: Job) -> complex | None:
        if self.turning < 1 + 1e-6:
            return None
        for index, (a, b) in enumerate(sides(self.ring)):
            job.keep_time()
            for other, c, d in self._edges_between(a.imag, b.imag):
                if 1 < other - index < len(self.ring) - 1 and (share := _meeting(a, b, c, d)) is not None:
                    return a + (b - a) * share
        return None

    def relation(self, smaller: "Loop", job: Job) -> Relation:
        """How the other lies to this. Two that only share an edge are apart."""
        if not self.box.overlaps(smaller.box):
            return Relation("apart")
        # Two runs of points along one curve differ by a little.
        near = GAP + 2e-4 * max(smaller.box.width, smaller.box.depth) * (self.curved or smaller.curved)
        found: dict[int, complex] = {}
        met: list[complex] = []
        for a, b in sides(smaller.ring):
            job.keep_time()
            meetings = (_meeting(a, b, c, d) for _, c, d in self._edges_between(a.imag, b.imag))
            shares = sorted(share for share in meetings if share is not None)
            met += [a + (b - a) * share for share in shares[:1]]
            for point in (a, *(a + (b - a) * (start + end) / 2 for start, end in pairwise([0, *shares, 1]))):
                job.keep_time()
                found.setdefault(self.side(point, near), point)
            if 1 in found and -1 in found:
                return Relation("crosses", met[-1] if met else found[1])
        if -1 in found:
            return Relation("apart")
        if 1 not in found and abs(self.area - smaller.area) < 0.01 * self.area:
            return Relation("same")
        return Relation("touches", found[0]) if 0 in found else Relation("inside")
