"""A train of axles at its worst place, going either way. Everything here is plain.

The effects at any spot in a bay are linear in four sums over the axles, which change only as the spot passes an axle.
So each stop of the vehicle is worked out once, and a spot then costs a few products for each stop nearby.
"""

from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from prestress.mechanics.bending import Kind
from prestress.mechanics.frame import BESIDE, Bay, Frame, Pair, Spot, Support
from prestress.mechanics.loading import Envelope

Sums = tuple[float, float, float, float]

_STOPS_IN_A_SPAN, _MOST_STOPS = 24, 1500


class Axle(NamedTuple):
    force: float
    at: float


class Placing(NamedTuple):
    """The first axle is at `at`, and the rest follow to the right if `way` is 1.

    An axle that stands on the spot itself counts as left of it if `side` is 1.
    """

    way: int
    at: float
    side: int = 1


class _Stop(NamedTuple):
    """The axles that are on each bay, as (along, force, the bay's two shapes there), and those bays' sources."""

    way: int
    at: float
    axles: dict[int, list[tuple[float, float, float, float]]]
    sources: dict[int, Pair]


class _Entry(NamedTuple):
    """A stop as one bay sees it: where its axles are, and the sums for a spot before each and after the last."""

    stop: _Stop
    places: list[float]
    sums: list[Sums]


class Vehicle:
    def __init__(self, frame: Frame, axles: Sequence[Axle]) -> None:
        self.frame, self.axles = frame, sorted(axles, key=lambda axle: axle.at)
        self._starts = [bay.start for bay in frame.bays]
        stops = [self._stop(way, at) for way in (1, -1) for at in self._grid(way)]
        near: list[list[_Stop]] = [[] for _ in frame.bays]
        for stop in stops:
            for index in range(min(stop.axles), max(stop.axles) + 1) if stop.axles else ():
                near[index].append(stop)
        self._near = [[self._entry(bay, stop) for stop in near[bay.index]] for bay in frame.bays]

        # From wholly to one side, the vehicle gives a bay a carry of fixed proportions, so two stops stand for all.
        self._far: list[list[_Entry]] = [[] for _ in frame.bays]
        for bays in (frame.bays, frame.bays[::-1]):
            extremes: list[_Stop] = []
            for before, bay in pairwise(bays):
                outside = [stop for stop in near[before.index] if not min(stop.axles) <= bay.index <= max(stop.axles)]
                outside = sorted(
                    outside + extremes,
                    key=lambda stop: self._carry(bay, stop)[before.index > bay.index and not bay.kind],
                )
                extremes = outside[:1] + outside[-1:]
                self._far[bay.index] += [self._entry(bay, stop) for stop in extremes]
        self._all = [near + far for near, far in zip(self._near, self._far, strict=True)]
        self._known: dict[tuple[int, float], tuple[Envelope, list[Placing | None]]] = {}
        self._lines: dict[int, tuple[list[float], list[tuple[float, ...]]]] = {}

    def _grid(self, way: int) -> list[float]:
        """Each axle over each support and on both sides of each end, and close enough stops between those."""
        frame, offsets = self.frame, [way * axle.at for axle in self.axles]
        edges = [*self._starts, frame.length, -4 * BESIDE, frame.length + 4 * BESIDE]
        marks = sorted({round(edge - offset, 6) for edge in edges for offset in offsets})
        finest, places = (marks[-1] - marks[0]) / _MOST_STOPS, marks[-1:]
        for start, end in pairwise(marks):
            under = {frame.bay_at((start + end) / 2 + offset, 0) for offset in offsets}
            # On an overhang the actions are straight lines, so it needs no closer stops than the longest bay.
            shortest = min([bay.length for bay in under if bay.kind is Kind.SPAN] or [frame.length])
            count = ceil((end - start) / max(shortest / _STOPS_IN_A_SPAN, finest) - 1e-9)
            places += [start + (end - start) * step / count for step in range(count)]
        return sorted(places)

    def _stop(self, way: int, at: float) -> _Stop:
        bays, starts, length = self.frame.bays, self._starts, self.frame.length
        axles: dict[int, list[tuple[float, float, float, float]]] = {}
        sources: dict[int, Pair] = {}
        for force, offset in self.axles if way > 0 else reversed(self.axles):
            place = at + way * offset
            if not -BESIDE < place < length + BESIDE:
                continue
            bay = bays[bisect(starts, place, 1) - 1]
            along, (one, other) = place - bay.start, bay.shapes
            first, second = one.at(along), other.at(along)
            axles.setdefault(bay.index, []).append((along, force, first, second))
            a, b = sources.get(bay.index, (0.0, 0.0))
            if bay.kind:
                sources[bay.index] = a - force * bay.from_root(along), 0.0
            else:
                # By reciprocity, a load turns an end as far as a unit moment there deflects the load.
                sources[bay.index] = a + force * first, b + force * second
        return _Stop(way, at, axles, sources)

    def _carry(self, bay: Bay, stop: _Stop) -> Pair:
        one = other = 0.0
        for loaded, (first, second) in stop.sources.items():
            a, b, c, d = self.frame.influences[loaded][bay.index]
            one += a * first + b * second
            other += c * first + d * second
        return one, other

    def _entry(self, bay: Bay, stop: _Stop) -> _Entry:
        one, other = self._carry(bay, stop)
        a, b, c, d = (0.0, 0.0, -one, 0.0) if bay.kind else (one, other, 0.0, 0.0)
        axles, length, steps = stop.axles.get(bay.index, ()), bay.length, []
        cross = bay.shapes[0].rotations[1]
        for along, force, first, second in axles:
            if bay.kind:
                outer, inner = (
                    (force * bay.from_root(along), force, 0.0, 0.0),
                    (0.0, 0.0, force * first, -force * second),
                )
                left, right = (inner, outer) if bay.kind > 0 else (outer, inner)
            else:
                left = force * along, 0.0, force * (second - cross * along), 0.0
                right = 0.0, force * (length - along), 0.0, force * (first - cross * (length - along))
            a, b, c, d = a + right[0], b + right[1], c + right[2], d + right[3]
            steps.append((left[0] - right[0], left[1] - right[1], left[2] - right[2], left[3] - right[3]))
        sums = [(a, b, c, d)]
        for da, db, dc, dd in steps:
            a, b, c, d = a + da, b + db, c + dc, d + dd
            sums.append((a, b, c, d))
        return _Entry(stop, [axle[0] for axle in axles], sums)

    def _carry_lines(self, bay: Bay) -> tuple[list[float], list[tuple[float, ...]]]:
        """The influence lines of a span's end moments along the whole member, as pairs of cubics."""
        if bay.index not in self._lines:
            pieces = []
            for loaded in self.frame.bays:
                a, b, c, d = self.frame.influences[loaded.index][bay.index] if bay.kind is Kind.SPAN else (0, 0, 0, 0)
                if loaded.kind:
                    sources: list[tuple[tuple[float, ...], ...]] = [
                        ((0.0, -loaded.from_root(0), -loaded.kind, 0.0, 0.0), (0.0,) * 5)
                    ]
                else:
                    sources = list(zip(loaded.shapes[0].cubics(), loaded.shapes[1].cubics(), strict=True))
                for (start, *one), (_, *other) in sources:
                    both = [p * x + q * y for p, q in ((a, b), (c, d)) for x, y in zip(one, other, strict=True)]
                    pieces.append((loaded.start + start, *both))
            self._lines[bay.index] = [piece[0] for piece in pieces], pieces
        return self._lines[bay.index]

    def _actions(self, spot: Spot, way: int, at: float) -> tuple[float, float, float]:
        """The moment at a spot, and the shear with any axle on the spot counted to its left, and to its right."""
        bay, along, end = spot.bay, spot.along, self.frame.length + BESIDE
        (starts, pieces), origin, length = self._carry_lines(bay), bay.start, bay.length
        a = b = on_spot = 0.0
        for force, offset in self.axles:
            place = at + way * offset
            if -BESIDE < place < end:
                start, p0, p1, p2, p3, q0, q1, q2, q3 = pieces[bisect(starts, place, 1) - 1]
                t, local = place - start, place - origin
                a += force * (p0 + t * (p1 + t * (p2 + t * p3)))
                b += force * (q0 + t * (q1 + t * (q2 + t * q3)))
                if -BESIDE < local < length + BESIDE:
                    left = local < along + BESIDE
                    on_spot += force * (left and local > along - BESIDE)
                    if not bay.kind:
                        a, b = (a + force * local, b) if left else (a, b + force * (length - local))
                    elif left == (bay.kind < 0):
                        a, b = a + force * bay.from_root(local), b + force
        if bay.kind:
            moment, shear = bay.from_root(along) * b - a, bay.kind * b
        else:
            moment, shear = a + (b - a) * along / length, (b - a) / length
        return moment, shear, shear + on_spot

    def envelope(self, spot: Spot) -> tuple[Envelope, list[Placing | None]]:
        """The extremes at a spot, with no vehicle at all among them, and the placing that gives each."""
        bay, length = spot.bay, self.frame.length
        image = len(self.frame.bays) - 1 - bay.index, round(bay.length - spot.along, 5)
        if image not in self._known:
            found = self._search(spot)
            if self.frame.symmetrical:
                self._known[bay.index, round(spot.along, 5)] = found
            return found
        # The vehicle goes both ways, so the two halves of a symmetrical member are mirror images.
        (sagging, hogging, up, down, *deflections), placings = self._known[image]
        turned = [each and Placing(-each.way, length - each.at, -each.side) for each in placings]
        return Envelope(sagging, hogging, -down, -up, *deflections), [turned[each] for each in (0, 1, 3, 2, 4, 5)]

    def _search(self, spot: Spot) -> tuple[Envelope, list[Placing | None]]:
        bay, along = spot.bay, spot.along
        (m0, m1), (v0, v1), (d0, d1, d2, d3) = _factors(spot)
        near, entries = len(self._near[bay.index]), self._all[bay.index]
        chosen = [sums[bisect(places, along)] for _, places, sums in entries]
        effects = (
            [m0 * a + m1 * b for a, b, _, _ in chosen],
            [v0 * a + v1 * b for a, b, _, _ in chosen],
            [d0 * a + d1 * b + d2 * c + d3 * d for a, b, c, d in chosen],
        )
        # Moment and shear peak sharply with an axle on the spot, where it may count to either side.
        sharp = [(way, bay.start + along - way * offset) for way in (1, -1) for _, offset in self.axles]
        moments, lefts, rights = zip(*[self._actions(spot, way, at) for way, at in sharp], strict=True)
        extremes: list[float] = []
        placings: list[Placing | None] = []
        for effect, sign, pick, peaks, side in (
            (0, 1, max, moments, 1), (0, -1, min, moments, 1), (1, 1, max, rights, -1), (1, -1, min, lefts, 1),
            (2, 1, max, (), 1), (2, -1, min, (), 1),
        ):  # fmt: skip
            values, peak = effects[effect], pick(peaks, default=0.0)
            best = pick(values)
            index = values.index(best)
            way, at, _, _ = entries[index].stop
            # Between stops, a smooth peak is a little higher than the best of them.
            hopeful = 0 < index < near - 1 and sign * best > max(0.98 * sign * peak, 1e-7)
            if hopeful and (top := _vertex(entries[index - 1 : index + 2], values[index - 1 : index + 2])):
                value = top[1] if effect == 2 else self._actions(spot, way, top[0])[effect]
                at, best = (top[0], value) if sign * value > sign * best else (at, best)
            if peaks and sign * peak >= sign * best:
                (way, at), best = sharp[peaks.index(peak)], peak
            else:
                side = 1
            extremes.append(best if sign * best > 1e-7 else 0.0)
            placings.append(Placing(way, at, side) if extremes[-1] else None)
        return Envelope(*extremes), placings

    def reaction(self, support: Support) -> Pair:
        """The greatest and the least."""
        ends = self.frame.beside(support)
        known = [{id(e.stop): e for e in self._all[spot.bay.index]} for _, spot in ends]
        values = dict.fromkeys([key for entries in known for key in entries], 0.0)
        stops = {key: entry.stop for entries in known for key, entry in entries.items()}
        for (way, spot), entries in zip(ends, known, strict=True):
            v0, v1 = _factors(spot)[1]
            for key, stop in stops.items():
                a, b, _, _ = (entries.get(key) or self._entry(spot.bay, stop)).sums[0 if way > 0 else -1]
                values[key] += way * (v0 * a + v1 * b)
        return max(0.0, *values.values()), min(0.0, *values.values())


def _factors(spot: Spot) -> tuple[Pair, Pair, Sums]:
    """What the sums are multiplied by for the moment, the shear and the deflection at a spot."""
    bay, along = spot.bay, spot.along
    if bay.kind is Kind.SPAN:
        return spot.moment, spot.shear, (*spot.deflection, bay.length - along, along)
    reach, (one, other) = bay.from_root(along), bay.shapes
    return (-1.0, reach), (0.0, float(bay.kind)), (one.at(along), -other.at(along), reach, 1.0)


def _vertex(entries: Sequence[_Entry], values: Sequence[float]) -> Pair | None:
    """The top of the parabola through three stops in a row, and its height, if it lies between them."""
    ((before, _, _), (here, _, _), (after, _, _)), (y0, y1, y2) = entries, values
    left, right = here.at - before.at, after.at - here.at
    if before.way != after.way or left < 1 or right < 1 or not (bend := (y1 - y0) * right + (y1 - y2) * left):
        return None
    shift = ((y1 - y0) * right * right - (y1 - y2) * left * left) / (2 * bend)
    # Stops that are far from evenly spaced may have a kink between them, where a parabola would overshoot.
    rise = bend * shift**2 / (left * right * (left + right)) if 0.4 < left / right < 2.5 else 0.0
    return (here.at + shift, y1 + rise) if -left < shift < right else None
