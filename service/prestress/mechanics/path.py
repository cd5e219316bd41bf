"""The line of a tendon, as straight and parabolic pieces. Depth runs down, and slopes are small."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE

# Slopes closer than this meet smoothly.
_SMOOTH = 1e-9


class PathPoint(NamedTuple):
    """`sag` and `inflection_at` describe the piece that ends here."""

    at: float
    depth: float
    sag: float | None = None
    level: bool = False
    inflection_at: float | None = None


class Piece(NamedTuple):
    """A parabola that hangs `sag` below its chord at its middle. It ends at, or leads to, the path's point `point`."""

    start: float
    end: float
    start_depth: float
    end_depth: float
    sag: float
    point: int

    def depth(self, at: float) -> float:
        if self.start_depth == self.end_depth and not self.sag:
            return self.start_depth
        share = (at - self.start) / (self.end - self.start)
        chord = self.start_depth + (self.end_depth - self.start_depth) * share
        return chord + 4 * self.sag * share * (1 - share) if self.sag else chord

    def slope(self, at: float) -> float:
        if self.start_depth == self.end_depth and not self.sag:
            return 0.0
        length, fall = self.end - self.start, self.end_depth - self.start_depth
        return (fall + 4 * self.sag * (self.start + self.end - 2 * at) / length if self.sag else fall) / length

    def turning_point(self) -> float | None:
        """Where it is level between its ends."""
        first, last = float(self.slope(self.start)), float(self.slope(self.end))
        if min(first, last) < -_SMOOTH and max(first, last) > _SMOOTH:
            return float(self.start) + (float(self.end) - float(self.start)) * first / (first - last)
        return None


@dataclass
class Path:
    """`starts` and `turned` are plain: where each piece starts, and the angle turned up to just past there."""

    pieces: list[Piece]
    starts: list[float]
    turned: list[float]

    @classmethod
    def through(cls, points: Sequence[PathPoint]) -> "Path":
        pieces = [piece for number, ends in enumerate(pairwise(points), 1) for piece in _pieces(*ends, number)]
        turned, slope = [0.0], float(pieces[0].slope(pieces[0].start))
        for before, after in pairwise(pieces):
            leaving, entering = float(before.slope(before.end)), float(after.slope(after.start))
            turned.append(turned[-1] + abs(leaving - slope) + abs(entering - leaving))
            slope = entering
        return cls(pieces, [float(piece.start) for piece in pieces], turned)

    @property
    def start(self) -> float:
        return self.pieces[0].start

    @property
    def end(self) -> float:
        return self.pieces[-1].end

    def _index(self, at: float, side: int) -> int:
        return bisect(self.starts, float(at) + side * BESIDE, 1) - 1

    def locate(self, at: float, side: int) -> tuple[float, float]:
        """The depth and the slope. On a kink itself, the slope is the flattest that the tendon passes through."""
        piece = self.pieces[self._index(at, side or 1)]
        slope = piece.slope(at)
        if not side and (other := self.pieces[self._index(at, -1)]) is not piece:
            slope = sorted([other.slope(at), 0.0, slope])[1]
        return piece.depth(at), slope

    def angle(self, at: float, side: int) -> float:
        """The angle turned from the left end."""
        index = self._index(at, side or -1)
        piece, at = self.pieces[index], float(at)
        here = float(piece.slope(at))
        return (
            self.turned[index]
            + abs(here - float(piece.slope(piece.start)))
            + abs(float(self.locate(at, side)[1]) - here)
        )

    def length(self) -> float:
        """Along the curve, by Simpson's rule."""
        return sum(
            (piece.end - piece.start)
            * weight
            / 6
            * hypot(1, piece.slope(piece.start + share * (piece.end - piece.start)))
            for piece in self.pieces
            for share, weight in ((0, 1), (0.5, 4), (1, 1))
        )

    def kinks(self) -> list[float]:
        return [
            float(after.start)
            for before, after in pairwise(self.pieces)
            if abs(float(before.slope(before.end)) - float(after.slope(after.start))) > _SMOOTH
        ]


def _pieces(first: PathPoint, last: PathPoint, number: int) -> list[Piece]:
    def piece(start: float, end: float, start_depth: float, end_depth: float, level_at: int) -> Piece:
        sag = (start_depth - end_depth if level_at < 0 else end_depth - start_depth) / 4
        return Piece(start, end, start_depth, end_depth, sag, number)

    if last.sag is not None or first.depth == last.depth or not (first.level or last.level):
        return [Piece(first.at, last.at, first.depth, last.depth, last.sag or 0.0, number)]
    if first.level != last.level:
        return [piece(first.at, last.at, first.depth, last.depth, -1 if first.level else 1)]
    length, at = last.at - first.at, last.inflection_at
    if at is None:
        at = first.at + length / 5 if first.depth < last.depth else last.at - length / 5
    # Two parabolas that are level at their far ends meet on the chord.
    depth = first.depth + (last.depth - first.depth) * (at - first.at) / length
    return [piece(first.at, at, first.depth, depth, -1), piece(at, last.at, depth, last.depth, 1)]
