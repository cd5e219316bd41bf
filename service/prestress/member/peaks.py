"""Where to look next for a value's peak along the member, from what it is at the places tried so far."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

# In mm: no two places need be closer.
_FINEST = 1.0
_HOPELESS = 0.5


class Line(NamedTuple):
    """Places in order, two at a step, and a value at each.

    The value is smooth through a place unless that is `marked`, and between two places if their `regimes` are equal.
    """

    places: Sequence[float]
    marked: Sequence[bool]
    values: Sequence[float]
    regimes: Sequence[object]


def next_places(line: Line, gain: float, everywhere: bool = False) -> Iterator[float]:
    """Places that might beat the greatest value by the factor `gain` or, with `everywhere`, their own neighbours.

    Near a peak a value lies below the lines that come in from each side, so those bound what a gap can hide.
    """
    at, marked, values, regimes = line
    best, last = max(values), len(values) - 1
    floor = 0.0 if everywhere else _HOPELESS * best
    for i in [i for i in range(last) if values[i] > floor or values[i + 1] > floor]:
        j, width = i + 1, at[i + 1] - at[i]
        if width <= _FINEST:
            continue
        higher, chord = max(values[i], values[j]), (values[j] - values[i]) / width
        before = after = None
        if i and not marked[i] and regimes[i - 1] == regimes[i]:
            before = (values[i] - values[i - 1]) / (at[i] - at[i - 1])
        if j < last and not marked[j] and regimes[j + 1] == regimes[j]:
            after = (values[j + 1] - values[j]) / (at[j + 1] - at[j])

        # With no line to go by, allow it a fifth more in half a metre.
        unknown, along = higher / 5 * min(width / 500, 1), width / 2
        if regimes[i] != regimes[j]:
            from_left = values[i] + (unknown if before is None else 1.5 * before * width)
            bound = max(from_left, values[j] + (unknown if after is None else -1.5 * after * width))
        elif before is not None and after is not None:
            if not before > max(chord, 0) or not after < min(chord, 0):
                continue
            along = (chord - after) / (before - after) * width
            bound = values[i] + before * along
            # Where it is smooth, the top of a parabola is the better guess.
            bend = (after - before) / (at[j + 1] + at[j] - at[i] - at[i - 1])
            along = min(max(width / 2 - chord / (2 * bend), width / 5), 0.8 * width)
        elif before is not None:
            bound = values[i] + before * width
        elif after is not None:
            bound = values[j] - after * width
        else:
            bound = higher + (unknown if chord or not everywhere else 0.0) * min(width / 1000, 1)
        if bound > gain * (higher if everywhere else best):
            yield at[i] + along
