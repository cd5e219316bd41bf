"""Where to look next for a value's peak along the member, from what it is at the places tried so far."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

# In mm: no two places need be closer.
_FINEST = 1.0
# In mm: far enough from a support for the moment to be more than rounding.
_BESIDE = 4.0
_HOPELESS = 0.5


class Line(NamedTuple):
    """Places in order, two at a step, and a value at each.

    The value is smooth through a place unless that is `marked`, and between two places if their `regimes` are equal.
    A regime often changes right at a mark, or at one of the `middles` of the spans.
    """

    places: Sequence[float]
    marked: Sequence[bool]
    values: Sequence[float]
    regimes: Sequence[object]
    middles: Collection[float] = ()


def next_places(
    line: Line, gain: float, everywhere: bool = False, matters: Callable[[float], float] = float
) -> Iterator[float]:
    """Places that might beat the greatest value by the factor `gain` or, with `everywhere`, their own neighbours.

    `matters` raises a neighbour's value to the next that would make a difference.
    Near a peak a value lies below the lines that come in from each side, so those bound what a gap can hide.
    """
    at, marked, values, regimes, middles = line
    best, last = max(values), len(values) - 1

    def gradient(far: int, near: int) -> float | None:
        """Over the gap that leads to `near`, if that is part of the same smooth curve as what follows."""
        if not 0 <= far <= last or marked[near] or regimes[far] != regimes[near]:
            return None
        return (values[near] - values[far]) / (at[near] - at[far])

    def bend(first: int) -> float | None:
        """Half the second derivative, over three places from `first`."""
        if not 0 <= first <= last - 2:
            return None
        left, right = gradient(first, first + 1), gradient(first + 2, first + 1)
        return None if left is None or right is None else (right - left) / (at[first + 2] - at[first])

    floor = 0.0 if everywhere else _HOPELESS * best
    for i in [i for i in range(last) if values[i] > floor or values[i + 1] > floor]:
        j, width = i + 1, at[i + 1] - at[i]
        if width <= _FINEST:
            continue
        higher, chord = max(values[i], values[j]), (values[j] - values[i]) / width
        before, after = gradient(i - 1, i), gradient(j + 1, j)
        if before is not None and after is not None and regimes[i] == regimes[j]:
            # If it rises into the gap, and is lower but hollow beyond, it has a kink: the far line is no guide.
            after = None if before > 0 > chord and after >= chord else after
            before = None if after is not None and after < 0 < chord and before <= chord else before
        # With no line to go by, allow it a fifth more in half a metre.
        unknown, along = higher / 5 * min(width / 500, 1), width / 2
        if regimes[i] != regimes[j]:
            from_left = values[i] + (unknown if before is None else 1.5 * before * width)
            bound = max(from_left, values[j] + (unknown if after is None else -1.5 * after * width))
            if likely := [k for k in (i, j) if marked[k] or at[k] in middles]:
                beside = min(_BESIDE, along)
                along = beside if max(likely, key=values.__getitem__) == i else width - beside
        elif (before is not None and before <= max(chord, 0)) or (after is not None and after >= min(chord, 0)):
            continue
        elif before is None and after is None:
            bound = higher + (unknown if chord or not everywhere else 0.0) * min(width / 1000, 1)
        else:
            # Where two measures of its curvature agree, it is smooth, and a parabola is the better guide.
            bends = (
                [bend(i - 1), bend(i)]
                if before is not None and after is not None
                else [bend(i), bend(j)]
                if before is None
                else [bend(i - 1), bend(i - 2)]
            )
            (one, other), rise = bends, None
            if one is not None and other is not None and max(one, other) < min(one, other) / 1.5 < 0:
                curve = 1.25 * min(one, other)
                along = min(max(width / 2 - chord / (2 * curve), 0), width)
                rise = along * (chord + curve * (along - width))
            elif before is not None and after is not None:
                along = (chord - after) / (before - after) * width
                rise = before * along
            bound = values[j] - (after or 0) * width if before is None else values[i] + before * width
            bound, along = bound if rise is None else values[i] + rise, min(max(along, width / 10), 0.9 * width)
        if bound > gain * (matters(higher) if everywhere else best):
            yield at[i] + along
