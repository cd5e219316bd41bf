"""What loads, or an imposed curvature, do to a beam. Loads act downward, and everything here is plain."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from prestress.mechanics.bending import Bending, Cubic, Kind
from prestress.mechanics.frame import BESIDE, Bay, Frame, Pair, Spot, Support
from prestress.mechanics.statics import PointLoad

MOMENT, SHEAR, DEFLECTION = range(3)


class LineLoad(NamedTuple):
    """`w` at `start`, running straight to `w_end` at `end`."""

    w: float
    w_end: float
    start: float
    end: float
    case: str = "live"

    def within(self, start: float, end: float) -> "LineLoad | None":
        start, end = max(self.start, start), min(self.end, end)
        if float(end) - float(start) < BESIDE:
            return None
        return LineLoad(self._at(start), self._at(end), start, end, self.case)

    def _at(self, at: float) -> float:
        if self.w == self.w_end or at == self.start:
            return self.w
        if at == self.end:
            return self.w_end
        return self.w + (self.w_end - self.w) * (at - self.start) / (self.end - self.start)


class Effects(NamedTuple):
    moment: float
    shear: float
    deflection: float


class Envelope(NamedTuple):
    moment_max: float
    moment_min: float
    shear_max: float
    shear_min: float
    deflection_max: float
    deflection_min: float


class Free:
    """One bay on its own, simply supported or cantilevered. An imposed curvature has `bending` but no moments."""

    __slots__ = ("_moments", "_starts", "bending", "end_shears", "source")

    def __init__(self, bay: Bay, curvature: Iterable[Cubic], moments: Sequence[Cubic] = ()) -> None:
        self.bending, self._moments = Bending(bay.kind, bay.length, curvature), moments
        self._starts, self.end_shears = [piece[0] for piece in moments], (0.0, 0.0)
        root = self.actions(0.0 if bay.kind > 0 else bay.length, 0)[0] if bay.kind else 0.0
        self.source: Pair = (root, 0.0) if bay.kind else self.bending.rotations

    def actions(self, along: float, side: int) -> Pair:
        if not self._moments:
            return 0.0, 0.0
        start, _, c0, c1, c2, c3 = self._moments[bisect(self._starts, along + side * BESIDE, 1) - 1]
        t = along - start
        return c0 + t * (c1 + t * (c2 + t * c3)), c1 + t * (2 * c2 + 3 * t * c3)


def _loaded(bay: Bay, lines: Sequence[LineLoad], points: Sequence[PointLoad]) -> Free:
    # At each place: the point load, and the steps in the line load and in its gradient.
    changes: dict[float, list[float]] = defaultdict(lambda: [0.0, 0.0, 0.0])
    for at in (*bay.steps, bay.length):
        changes[at] = [0.0, 0.0, 0.0]

    def change(at: float) -> list[float]:
        along = at - bay.start
        return changes[0.0 if along < BESIDE else bay.length if along > bay.length - BESIDE else along]

    for force, at, _ in points:
        change(at)[0] += force
    for w, w_end, start, end, _ in lines:
        for at, way, value in ((start, 1, w), (end, -1, w_end)):
            change(at)[1] += way * value
            change(at)[2] += way * (w_end - w) / (end - start)
    pieces, moment, shear, w, gradient = [], 0.0, 0.0, 0.0, 0.0
    for start, end in pairwise(sorted(changes)):
        h, (force, step, kink) = end - start, changes[start]
        shear, w, gradient = shear - force, w + step, gradient + kink
        pieces.append((start, h, moment, shear, -w / 2, -gradient / 6))
        moment += h * (shear - h * (w / 2 + h * gradient / 6))
        shear -= h * (w + h * gradient / 2)
        w += h * gradient
    shear -= changes[bay.length][0]

    # So far the left end is free. Add the straight line that the bay's own supports give.
    tilt = -moment / bay.length if bay.kind is Kind.SPAN else -shear if bay.kind > 0 else 0.0
    offset = -moment - tilt * bay.length if bay.kind > 0 else 0.0
    moments = [(at, h, c0 + offset + tilt * at, c1 + tilt, c2, c3) for at, h, c0, c1, c2, c3 in pieces]
    flexibilities = [bay.flexibility(at + h / 2) for at, h, *_ in moments]
    curvature = [
        (at, h, c0 * f, c1 * f, c2 * f, c3 * f)
        for (at, h, c0, c1, c2, c3), f in zip(moments, flexibilities, strict=True)
    ]
    free = Free(bay, curvature, moments)
    free.end_shears = tilt, shear + tilt
    return free


class Response:
    """A beam under one set of loads, taken together or bay by bay."""

    def __init__(self, frame: Frame, frees: Sequence[Free | None]) -> None:
        self.frame, self.frees = frame, frees
        self.sources = [free.source if free else (0.0, 0.0) for free in frees]
        self.carries = frame.solve(self.sources)

    @classmethod
    def to_loads(cls, frame: Frame, lines: Sequence[LineLoad], points: Sequence[PointLoad] = ()) -> "Response":
        frees = []
        for bay in frame.bays:
            own = [part for line in lines if (line.w or line.w_end) and (part := line.within(bay.start, bay.end))]
            forces = [load for load in points if frame.bay_at(load.at) is bay]
            frees.append(_loaded(bay, own, forces) if own or forces else None)
        return cls(frame, frees)

    def at(self, spot: Spot) -> Effects:
        return Effects(*_effects(spot, self.carries[spot.bay.index], self.frees[spot.bay.index]))

    @cached_property
    def _by_bay(self) -> list[list[tuple[int, Pair]]]:
        """For each bay, its carry from each loaded bay."""
        return [
            [
                (loaded, (a * first + b * second, c * first + d * second))
                for loaded, (first, second) in enumerate(self.sources)
                if self.frees[loaded]
                for a, b, c, d in [self.frame.influences[loaded][bay.index]]
            ]
            for bay in self.frame.bays
        ]

    def shares(self, spot: Spot) -> dict[int, tuple[float, float, float]]:
        """The effects at a spot of the loads on each bay."""
        own = spot.bay.index
        return {
            loaded: _effects(spot, carry, self.frees[own] if loaded == own else None)
            for loaded, carry in self._by_bay[own]
        }

    def envelope(self, spot: Spot) -> Envelope:
        """With each bay loaded or not, whichever is worse."""
        sums = [0.0] * 6
        for moment, shear, deflection in self.shares(spot).values():
            sums[moment < 0] += moment
            sums[2 + (shear < 0)] += shear
            sums[4 + (deflection < 0)] += deflection
        return Envelope(*sums)

    def reactions(self, support: Support) -> list[float]:
        """The upward reaction to the loads on each bay."""
        shares = [0.0] * len(self.frees)
        for way, (bay, _, _, _, (first, second), _) in self.frame.beside(support):
            for loaded, carry in self._by_bay[bay.index]:
                shares[loaded] += way * (first * carry[0] + second * carry[1])
            if free := self.frees[bay.index]:
                shares[bay.index] += way * free.end_shears[way < 0]
        return shares


def _effects(spot: Spot, carry: Pair, free: Free | None) -> tuple[float, float, float]:
    bay, along, side, (m0, m1), (v0, v1), (d0, d1) = spot
    first, second = carry
    moment, shear, deflection = m0 * first + m1 * second, v0 * first + v1 * second, d0 * first + d1 * second
    if free is None:
        return moment, shear, deflection
    own_moment, own_shear = free.actions(along, side)
    # Rounding would otherwise leave a trace of moment at a pinned or free end, where there may be no strength.
    if along == bay.length and bay.kind >= 0:
        own_moment = 0.0
    return moment + own_moment, shear + own_shear, deflection + free.bending.at(along)
