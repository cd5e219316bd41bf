"""An outline and its holes with few points, and all but the same area and second moments."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from math import radians

from prestress.outlines.curves import turn
from prestress.outlines.job import Job
from prestress.outlines.loops import Box, Ring, area_of, cross, distance, sides
from prestress.schema import limits

# Well inside the 0.1% that is promised, as the close points are not quite the curve either.
_ERROR = 3e-4
_CORNER = radians(12)
# Torsion takes the fewest points, then a whole member, then any other route.
_LIMITS = (200, limits.BEAM_POLYGON_POINTS, limits.POLYGON_POINTS)
# How far a chord may stray, as a share of its ring's size, in order of preference.
_STRAYS = (1e-3, 3e-3, 3e-4, 1e-4, 1e-5, 0.0)
_COARSEST = 1e-2


def properties(rings: Sequence[Ring]) -> tuple[float, float, float]:
    """The area, and its second moments about both axes through the centroid."""
    area = xx = yy = 0.0
    first = 0j
    for number, ring in enumerate(rings):
        sign = 1 if (area_of(ring) > 0) == (number == 0) else -1
        for a, b in sides(ring):
            twice = sign * cross(a, b)
            area += twice / 2
            first += (a + b) * twice / 6
            xx += (a.real**2 + a.real * b.real + b.real**2) * twice / 12
            yy += (a.imag**2 + a.imag * b.imag + b.imag**2) * twice / 12
    return (area, yy - first.imag**2 / area, xx - first.real**2 / area) if area > 0 else (0.0, 0.0, 0.0)


def versions(rings: Sequence[Ring], curved: bool, job: Job) -> Iterator[list[Ring]]:
    """Those that are true enough and within a limit on points, the best first."""
    if not curved and sum(map(len, rings)) <= limits.BEAM_POLYGON_POINTS:
        yield list(rings)
        return
    true, fixed = properties(rings), [_fixed(ring) for ring in rings]

    @cache
    def version(stray: float) -> list[Ring] | None:
        thin = [_thinned(ring, keep, stray, job) for ring, keep in zip(rings, fixed, strict=True)]
        return thin if all(abs(a - b) <= _ERROR * b for a, b in zip(properties(thin), true, strict=True)) else None

    for limit in _LIMITS:
        for stray in _STRAYS if limit == _LIMITS[0] else (*_STRAYS, _COARSEST):
            if sum(map(len, fixed)) <= limit and (thin := version(stray)) and sum(map(len, thin)) <= limit:
                yield thin


def _fixed(ring: Ring) -> list[int]:
    """The points that stay as they are: corners, the ends of straight edges, and the four extremes."""
    keep = set()
    for way in (1, 1j, -1, -1j):
        keep.add(max(enumerate((point * way).real for point in ring), key=lambda each: each[1])[0])
    for index, point in enumerate(ring):
        before, after = ring[index - 1], ring[(index + 1) % len(ring)]
        short, long = sorted((abs(point - before), abs(after - point)))
        if long > 3 * short or turn(before, point, after) > _CORNER:
            keep.add(index)
    return sorted(keep)


def _thinned(ring: Ring, fixed: Sequence[int], stray: float, job: Job) -> Ring:
    if not stray:
        return ring
    box, twice = Box.around(ring), ring + ring
    runs = (twice[start : end + 1] for start, end in pairwise([*fixed, fixed[0] + len(ring)]))
    points = [point for run in runs for point in _chords(run, stray * min(box.width, box.depth), job)[:-1]]
    # The overall width and depth stay true.
    return [complex(min(max(p.real, box.left), box.right), min(max(p.imag, box.bottom), box.top)) for p in points]


def _chords(run: Ring, reach: float, job: Job) -> Ring:
    """Douglas and Peucker's points. Each is then moved out, to win back the area that its chords cut off."""
    kept, waiting = [0], [len(run) - 1]
    while waiting:
        job.keep_time()
        start, end = kept[-1], waiting[-1]
        strays = ((distance(run[at], run[start], run[end]), at) for at in range(start + 1, end))
        farthest, at = max(strays, default=(0.0, 0))
        # A curve gets at least one point that can move.
        if farthest > (reach if len(kept) + len(waiting) > 2 else reach / 100):
            waiting.append(at)
        else:
            kept.append(waiting.pop())
    points = [run[at] for at in kept]
    lost = [area_of(run[start : end + 1]) for start, end in pairwise(kept)]
    moved = points[:]
    for index in range(1, len(points) - 1):
        owed = lost[index - 1] / (1 if index == 1 else 2) + lost[index] / (1 if index == len(points) - 2 else 2)
        if across := points[index + 1] - points[index - 1]:
            moved[index] -= 2j * owed / across.conjugate()
    return moved
