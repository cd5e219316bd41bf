"""A beam on rigid supports, solved by the compatibility of rotations over them. Everything here is plain."""

from bisect import bisect
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from prestress.mechanics.bending import Bending, Kind

Pair = tuple[float, float]

# How far, in mm, to look to one side of a place to see what lies there.
BESIDE = 0.005


class Support(NamedTuple):
    at: float
    fixed: bool = False


class Bay:
    """A span or an overhang.

    Its loads reach the rest of the beam as a pair, its *source*: a span's free end rotations, or an overhang's root
    moment. The rest reaches it as another, its *carry*: a span's end moments, or the rotation at an overhang's root.
    """

    def __init__(self, index: int, kind: Kind, start: float, end: float, rigidities: Sequence[Pair]) -> None:
        self.index, self.kind, self.start, self.end, self.length = index, kind, start, end, end - start
        first = bisect(rigidities, start + BESIDE, key=lambda each: each[0]) - 1
        within = [(max(at - start, 0.0), value) for at, value in rigidities[first:] if at < end - BESIDE]
        self.steps, self.flexibilities = [0.0] + [at for at, _ in within[1:]], [1 / value for _, value in within]

    def flexibility(self, along: float) -> float:
        return self.flexibilities[bisect(self.steps, along, 1) - 1]

    def _under(self, moment: float, gradient: float) -> Bending:
        pieces = zip(pairwise([*self.steps, self.length]), self.flexibilities, strict=True)
        return Bending(
            self.kind,
            self.length,
            [(a, b - a, (moment + gradient * a) * each, gradient * each, 0.0, 0.0) for (a, b), each in pieces],
        )

    @cached_property
    def shapes(self) -> tuple[Bending, Bending]:
        """A span under a unit moment at each end. An overhang under hogging of 1, and of the distance from its root."""
        if self.kind is Kind.SPAN:
            return self._under(1, -1 / self.length), self._under(0, 1 / self.length)
        return self._under(-1, 0), self._under(0, -1) if self.kind > 0 else self._under(-self.length, 1)

    def from_root(self, along: float) -> float:
        return along if self.kind > 0 else self.length - along


class Spot(NamedTuple):
    """A place in a bay. Each pair is what the two parts of the bay's carry do to that effect there."""

    bay: Bay
    along: float
    side: int
    moment: Pair
    shear: Pair
    deflection: Pair


class Frame:
    """`rigidities` has EI from each place at which it changes, starting at 0."""

    def __init__(self, length: float, supports: Sequence[Support], rigidities: Sequence[Pair]) -> None:
        self.length, self.supports = length, sorted(supports)
        places = [support.at for support in self.supports]
        lengths = [(Kind.SPAN, *ends) for ends in pairwise(places)]
        if places[0] > BESIDE:
            lengths.insert(0, (Kind.LEFT_OVERHANG, 0.0, places[0]))
        if places[-1] < length - BESIDE:
            lengths.append((Kind.RIGHT_OVERHANG, places[-1], length))
        self.bays = [Bay(index, *each, rigidities) for index, each in enumerate(lengths)]
        self.spans = [bay for bay in self.bays if bay.kind is Kind.SPAN]
        self._starts = [bay.start for bay in self.bays]

        # Each unknown moment, as the span ends that share it: two over a pin, and one at a fixed support.
        self.joints: list[list[tuple[Bay, int]]] = []
        for number, support in enumerate(self.supports):
            ends = [(self.spans[number - end], end) for end in (1, 0) if 0 <= number - end < len(self.spans)]
            self.joints += [[each] for each in ends] if support.fixed else [ends] if len(ends) == 2 else []

    @cached_property
    def symmetrical(self) -> bool:
        def pieces(bay: Bay) -> list[Pair]:
            return [
                (round(b - a, 6), each)
                for (a, b), each in zip(pairwise([*bay.steps, bay.length]), bay.flexibilities, strict=True)
            ]

        held = [support.fixed for support in self.supports]
        pairs = zip(self.bays, reversed(self.bays), strict=True)
        return held == held[::-1] and all(a.kind == -b.kind and pieces(a) == pieces(b)[::-1] for a, b in pairs)

    def bay_at(self, at: float, side: int = 1) -> Bay:
        return self.bays[bisect(self._starts, at + side * BESIDE, 1) - 1]

    def spot(self, at: float, side: int) -> Spot:
        bay = self.bay_at(at, side)
        return self.spot_in(bay, min(max(at - bay.start, 0.0), bay.length), side)

    @staticmethod
    def spot_in(bay: Bay, along: float, side: int) -> Spot:
        if bay.kind is not Kind.SPAN:
            return Spot(bay, along, side, (0.0, 0.0), (0.0, 0.0), (-bay.from_root(along), 0.0))
        share, (left, right) = along / bay.length, bay.shapes
        shear = -1 / bay.length, 1 / bay.length
        return Spot(bay, along, side, (1 - share, share), shear, (left.at(along), right.at(along)))

    def beside(self, support: Support) -> list[tuple[int, Spot]]:
        """The ends of the bays at a support, each with the sign of its shear in the reaction."""
        return [
            (way, self.spot_in(bay, 0.0 if way > 0 else bay.length, -way))
            for way in (-1, 1)
            if 0 < support.at + way * BESIDE < self.length and (bay := self.bay_at(support.at, way))
        ]

    def solve(self, sources: Sequence[Pair]) -> list[Pair]:
        """The carry of each bay, from the source of each."""
        carries = [[0.0, 0.0] for _ in self.bays]
        if not self.spans:
            return [(0.0, 0.0)] * len(self.bays)
        outer = [(self.bays[-end], self.spans[-end], end) for end in (0, 1) if self.bays[-end].kind is not Kind.SPAN]
        for overhang, span, end in outer:
            if not self.supports[-end].fixed:
                carries[span.index][end] = sources[overhang.index][0]

        def rotation(span: Bay, end: int) -> float:
            (left, right), (first, second) = span.shapes, carries[span.index]
            return sources[span.index][end] + first * left.rotations[end] + second * right.rotations[end]

        # The Thomas algorithm: an unknown is tied only to the one before it and the one after.
        rows, pivot, known = [], 1.0, 0.0
        for number, ends in enumerate(self.joints):
            span, end = ends[0]
            tie = span.shapes[0].rotations[1] if end and number and self.joints[number - 1][-1][0] is span else 0.0
            known = -sum(rotation(*each) for each in ends) - tie * known / pivot
            pivot = sum(span.shapes[end].rotations[end] for span, end in ends) - tie * tie / pivot
            rows.append((ends, tie, pivot, known))
        following = 0.0
        for ends, tie, pivot, known in reversed(rows):
            moment = (known - following) / pivot
            following = tie * moment
            for span, end in ends:
                carries[span.index][end] = moment
        for overhang, span, end in outer:
            carries[overhang.index][0] = rotation(span, end)
        return [(first, second) for first, second in carries]

    @cached_property
    def influences(self) -> list[list[tuple[float, float, float, float]]]:
        """For each loaded bay, and then each bay, the matrix that turns the one's source into the other's carry."""

        def under(bay: Bay, source: Pair) -> list[Pair]:
            return self.solve([source if each is bay else (0.0, 0.0) for each in self.bays])

        return [
            [(a, b, c, d) for (a, c), (b, d) in zip(under(bay, (1, 0)), under(bay, (0, 1)), strict=True)]
            for bay in self.bays
        ]
