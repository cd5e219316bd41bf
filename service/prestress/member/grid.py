"""The places along a member: where anything changes, the equal stations, and the mesh for integrals."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import ceil

from prestress.mechanics.bending import Kind, parabola_through
from prestress.mechanics.frame import BESIDE, Frame
from prestress.mechanics.loading import Free, Response
from prestress.mechanics.profile import distinct
from prestress.member.records import Place

# The mesh's nodes are then the default stations, and each is worked out once.
_CELLS_IN_A_SPAN = 10


def equal_places(frame: Frame, intervals: int) -> list[float]:
    """An overhang has as many as its length earns beside the longest bay."""
    longest, places = max(bay.length for bay in frame.bays), [frame.length]
    for bay in frame.bays:
        count = intervals if bay.kind is Kind.SPAN else ceil(intervals * bay.length / longest - 1e-9)
        places += [bay.start + bay.length * step / count for step in range(count)]
    return places


class Grid:
    """Values jump at `steps`, so each has two places. At `bends` only their gradient does.

    The mesh follows the `structural` ones among them, which the prestress and the stiffness depend on.
    """

    def __init__(
        self, frame: Frame, steps: Iterable[float], bends: Iterable[float], structural: Iterable[float]
    ) -> None:
        self.length = frame.length
        inside = [at for at in steps if BESIDE < at < frame.length - BESIDE]
        self._steps = distinct(inside, BESIDE)
        self.marks = distinct([0.0, frame.length, *self._steps, *(at for at in bends if 0 < at < frame.length)], BESIDE)
        edges = self.merged([*structural, *equal_places(frame, _CELLS_IN_A_SPAN)])
        self.cells = [(self.place(a, 1), self.place((a + b) / 2, 1), self.place(b, -1)) for a, b in pairwise(edges)]

    @staticmethod
    def _near(places: Sequence[float], at: float) -> float | None:
        index = bisect_left(places, at - BESIDE)
        return places[index] if index < len(places) and places[index] < at + BESIDE else None

    def is_mark(self, at: float) -> bool:
        return self._near(self.marks, at) is not None

    def merged(self, places: Iterable[float]) -> list[float]:
        """In order, once each. One that is all but a mark becomes it."""
        snapped = [round(at, 7) if (mark := self._near(self.marks, at)) is None else mark for at in places]
        return distinct([at for at in snapped if 0 <= at <= self.length], BESIDE)

    def place(self, at: float, side: int) -> Place:
        mark = self._near(self.marks, at)
        if mark is None:
            return Place(round(at, 7))
        if mark in (0, self.length):
            return Place(mark, -1 if mark else 1)
        return Place(mark, 0 if self._near(self._steps, mark) is None else side)

    def places(self, positions: Iterable[float]) -> list[Place]:
        return list(dict.fromkeys(self.place(at, side) for at in self.merged(positions) for side in (-1, 1)))

    def nodes(self) -> list[Place]:
        return list(dict.fromkeys(place for cell in self.cells for place in cell))

    def weights(self, start: float, end: float) -> dict[Place, float]:
        """Simpson's, for the mean between two edges of the mesh."""
        found: dict[Place, float] = {}
        for cell in self.cells:
            if start < cell[1].at < end:
                sixth = (cell[2].at - cell[0].at) / (6 * (end - start))
                for place, weight in zip(cell, (sixth, 4 * sixth, sixth), strict=True):
                    found[place] = found.get(place, 0.0) + weight
        return found

    def impose(self, frame: Frame, curvature: Callable[[Place], float]) -> Response:
        """What a curvature does: it bends the member, and the supports of a continuous one resist that."""
        values = {place: curvature(place) for place in self.nodes()}
        pieces: list[list[tuple[float, float, float, float, float, float]]] = [[] for _ in frame.bays]
        for left, middle, right in self.cells:
            bay = frame.bay_at(middle.at, 0)
            piece = parabola_through(
                left.at - bay.start, right.at - left.at, values[left], values[middle], values[right]
            )
            pieces[bay.index].append(piece)
        return Response(frame, [Free(bay, own) if own else None for bay, own in zip(frame.bays, pieces, strict=True)])
