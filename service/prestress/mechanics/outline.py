"""The concrete's width at every depth, and exact integrals over it. Depth runs down from the top fibre."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import asin, sqrt
from typing import NamedTuple

from prestress.mechanics.polygon import Ring, edges

Moments = tuple[float, float, float, float]

# Edges are summed in fixed point, so that a nearly level edge leaves no rounding behind when it ends.
_FIXED = 2.0**80
# Depths closer than this, in mm, are one level.
LEVEL = 1e-4


class Strip(NamedTuple):
    """A band of the section whose width varies linearly. That width is shared between its `webs`."""

    top: float
    bottom: float
    top_width: float
    bottom_width: float
    webs: int = 1

    def width(self, depth: float) -> float:
        share = (min(max(depth, self.top), self.bottom) - self.top) / (self.bottom - self.top)
        return self.top_width + (self.bottom_width - self.top_width) * share


class Void(NamedTuple):
    """`count_across` ducts side by side, or cores if `hollow`: circles if they have no `width`.

    In shear, only `share` of their width is lost.
    """

    centre: float
    reach: float
    width: float | None
    count_across: float = 1
    hollow: bool = False
    share: float = 1.0

    def chord(self, depth: float) -> float:
        offset = abs(depth - self.centre)
        if offset > self.reach:
            return 0.0
        return self.count_across * (2 * sqrt(self.reach**2 - offset**2) if self.width is None else self.width)

    def moments(self, top: float, bottom: float, about: float) -> Moments:
        top, bottom = max(top, self.centre - self.reach), min(bottom, self.centre + self.reach)
        if bottom <= top:
            return 0.0, 0.0, 0.0, 0.0
        # In a sliver of a circle, the exact integrals cancel to noise.
        if self.width is not None or bottom - top < 1e-4 * self.reach:
            width = self.chord((top + bottom) / 2)
            return _strip_moments([Strip(top, bottom, width, width)], top, bottom, about)
        upper, lower = self._circle(top - self.centre), self._circle(bottom - self.centre)
        m0, m1, m2, m3 = (self.count_across * (b - a) for a, b in zip(upper, lower, strict=True))
        c = self.centre - about
        return m0, m1 + c * m0, m2 + 2 * c * m1 + c * c * m0, m3 + 3 * c * m2 + 3 * c * c * m1 + c**3 * m0

    def _circle(self, offset: float) -> Moments:
        r = self.reach
        u = min(max(offset, -r), r)
        half, angle = sqrt(r * r - u * u), asin(u / r)
        return (
            u * half + r * r * angle,
            -2 * half**3 / 3,
            (u * (2 * u * u - r * r) * half + r**4 * angle) / 4,
            -2 * half**3 * (3 * u * u + 2 * r * r) / 15,
        )


def _strip_moments(strips: Sequence[Strip], top: float, bottom: float, about: float) -> Moments:
    m0 = m1 = m2 = m3 = 0.0
    for upper, lower, upper_width, lower_width, _ in strips:
        if upper >= bottom or bottom <= top:
            break
        if lower <= top:
            continue
        start, end = upper if upper > top else top, lower if lower < bottom else bottom
        half, taper = (end - start) / 2, (lower_width - upper_width) / (lower - upper)
        # About the middle of the band the odd powers vanish. `c` then moves the moments to the depth asked for.
        c, square = start + half - about, half * half
        area = (upper_width + taper * (start + half - upper)) * 2 * half
        first = taper * 2 * half * square / 3
        second, third = area * square / 3, first * square * 0.6
        m0 += area
        m1 += first + c * area
        m2 += second + c * (2 * first + c * area)
        m3 += third + c * (3 * second + c * (3 * first + c * area))
    return m0, m1, m2, m3


def strips_of(rings: Sequence[Ring]) -> list[Strip]:
    """Cut rings of (x, depth) into strips. Concrete has a positive signed area, and a hole a negative one."""
    changes: dict[float, list[int]] = defaultdict(lambda: [0, 0, 0])
    for ring in rings:
        for (x0, y0), (x1, y1) in edges(ring):
            if y0 != y1:
                slope = (x1 - x0) / (y1 - y0)
                intercept, gradient = int((x0 - slope * y0) * _FIXED), int(slope * _FIXED)
                start, end = changes[y0], changes[y1]
                way = 1 if y0 < y1 else -1
                start[:] = start[0] + intercept, start[1] + gradient, start[2] + way
                end[:] = end[0] - intercept, end[1] - gradient, end[2] - way
    strips, intercept, gradient, sides = [], 0, 0, 0
    for top, bottom in pairwise(sorted(changes)):
        intercept += changes[top][0]
        gradient += changes[top][1]
        sides += changes[top][2]
        if bottom - top > LEVEL / 100:
            offset, taper = intercept / _FIXED, gradient / _FIXED
            widths = max(offset + taper * top, 0.0), max(offset + taper * bottom, 0.0)
            strips.append(Strip(top, bottom, *widths, sides // 2))
    return strips


class Outline:
    """Strips of concrete, or a solid `disc` with one strip of no width, less the voids."""

    def __init__(self, strips: Sequence[Strip], voids: Sequence[Void] = (), disc: Void | None = None) -> None:
        self.strips, self.voids, self.disc = strips, voids, disc
        self._tops = [strip.top for strip in strips]

    def flipped(self) -> "Outline":
        """The same, upside down."""
        h = self.strips[-1].bottom
        strips = [Strip(h - s.bottom, h - s.top, s.bottom_width, s.top_width, s.webs) for s in reversed(self.strips)]
        return Outline(strips, [void._replace(centre=h - void.centre) for void in self.voids], self.disc)

    def strips_between(self, top: float, bottom: float) -> Sequence[Strip]:
        """Those that reach into a range of depth, or touch it."""
        first = max(bisect_left(self._tops, top - LEVEL) - 1, 0)
        return self.strips[first : max(bisect_right(self._tops, bottom + LEVEL), first + 1)]

    def gross_width(self, depth: float) -> float:
        """Where the width steps, as under a flange, the narrower side."""
        if self.disc:
            return self.disc.chord(depth)
        return min([strip.width(depth) for strip in self.strips_between(depth, depth)])

    def width(self, depth: float) -> float:
        return self.gross_width(depth) - sum(void.chord(depth) for void in self.voids)

    def moments(self, top: float, bottom: float, about: float = 0.0) -> Moments:
        """The area between two depths, net of voids, and its first, second and third moments about a depth."""
        net = _strip_moments(self.strips, top, bottom, about)
        if self.disc:
            d0, d1, d2, d3 = self.disc.moments(top, bottom, about)
            net = net[0] + d0, net[1] + d1, net[2] + d2, net[3] + d3
        for void in self.voids:
            if void.centre + void.reach <= top or void.centre - void.reach >= bottom:
                continue
            v0, v1, v2, v3 = void.moments(top, bottom, about)
            net = net[0] - v0, net[1] - v1, net[2] - v2, net[3] - v3
        return net

    def holds(self, void: Void) -> bool:
        """Whether concrete is left above, below and beside a duct, with the others at its depth side by side."""
        top, bottom = void.centre - void.reach, void.centre + void.reach
        if top <= 0 or bottom >= self.strips[-1].bottom:
            return False
        depths = [top + (bottom - top) * (step + 0.5) / 9 for step in range(9)]
        if within := self.strips[bisect_right(self._tops, top + LEVEL) : bisect_left(self._tops, bottom - LEVEL)]:
            depths.append(min(within, key=lambda strip: strip.top_width).top)
            depths += [within[0].top, within[-1].top]
        return all(self.width(depth) > LEVEL for depth in depths)

    def rectangles(self) -> list[tuple[float, float]]:
        """The width and the bottom of each rectangle in the stack, or nothing if any side slopes."""
        stack: list[tuple[float, float]] = []
        for _, bottom, top_width, bottom_width, _ in self.strips:
            if self.disc or abs(top_width - bottom_width) > LEVEL:
                return []
            if stack and abs(stack[-1][0] - top_width) <= LEVEL:
                stack.pop()
            stack.append((top_width, bottom))
        return stack

    def web_depth(self, centroid: float) -> float:
        """The centroid, or, if that lies in a flange or haunch, the corner of the outline that is worse in shear."""
        at_centroid = -_strip_moments(self.strips, 0, centroid, centroid)[1] / self.gross_width(centroid)
        worst, worst_depth, above = at_centroid * 1.01, centroid, 0.0
        for strip in self.strips[:-1]:
            above -= _strip_moments([strip], strip.top, strip.bottom, centroid)[1]
            if (width := self.gross_width(strip.bottom)) > LEVEL and above / width > worst:
                worst, worst_depth = above / width, strip.bottom
        return worst_depth
