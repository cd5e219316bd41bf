"""Loose lines and curves, joined end to end into loops. What will not close is kept, to say where it is open."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from prestress.outlines.job import Job
from prestress.outlines.loops import GAP, Box, Loop, Stroke, tidied

_COINCIDENT = GAP / 100
# Only so many of the longest open lines are searched for an outline with several gaps.
_MOST_OPEN = 200


class Joined(NamedTuple):
    loops: list[Loop]
    strays: list[Stroke]


class _Nodes:
    """Numbers the points, giving one number to those within reach of each other."""

    def __init__(self, reach: float) -> None:
        self.reach, self.count = reach, 0
        self._cells: dict[tuple[int, int], list[tuple[complex, int]]] = defaultdict(list)

    def number(self, point: complex) -> int:
        column, row = int(point.real // self.reach), int(point.imag // self.reach)
        for cell in product((column, column - 1, column + 1), (row, row - 1, row + 1)):
            for other, number in self._cells.get(cell, ()):
                if abs(other - point) <= self.reach:
                    return number
        self.count += 1
        self._cells[column, row].append((point, self.count))
        return self.count


class _Network:
    def __init__(self, strokes: Sequence[Stroke], reach: float, job: Job) -> None:
        self.strokes, self.job, self.rings = strokes, job, list[Stroke]()
        self.ends: dict[int, tuple[int, int]] = {}
        nodes, middles, seen = _Nodes(reach), _Nodes(GAP), set()
        for index, stroke in enumerate(strokes):
            job.keep_time()
            points = stroke.points
            start, end = nodes.number(points[0]), nodes.number(points[-1])
            middle = middles.number(sum(points) / len(points))
            if start == end:
                self.rings.append(stroke._replace(points=points[:-1]))
            # A line drawn twice is one line.
            elif (key := (min(start, end), max(start, end), middle)) not in seen:
                seen.add(key)
                self.ends[index] = start, end

    def _at_nodes(self, members: set[int]) -> dict[int, set[int]]:
        at: dict[int, set[int]] = defaultdict(set)
        for index in members:
            for node in self.ends[index]:
                at[node].add(index)
        return at

    def dangling(self) -> set[int]:
        """The strokes that lead only to free ends."""
        at, found = self._at_nodes(set(self.ends)), set()
        free = [node for node, strokes in at.items() if len(strokes) == 1]
        while free:
            for index in list(at[free.pop()]):
                found.add(index)
                for node in self.ends[index]:
                    at[node].discard(index)
                    free += [node] * (len(at[node]) == 1)
        return found

    def chains(self, members: set[int]) -> Iterator[Stroke]:
        """Each run of strokes from one free end or fork to the next, or right round."""
        at, left = self._at_nodes(members), set(members)
        starts = [(node, index) for index in sorted(members) for node in self.ends[index]]
        for first, index in sorted(starts, key=lambda start: len(at[start[0]]) == 2):
            node, run = first, list[Stroke]()
            while index in left:
                left.remove(index)
                stroke, (start, end) = self.strokes[index], self.ends[index]
                run.append(stroke if start == node else _reversed(stroke))
                node = end if start == node else start
                if len(at[node]) == 2:
                    (index,) = at[node] - {index}
            if run:
                points = [point for stroke in run for point in stroke.points[:-1]]
                yield _like(run, points + run[-1].points[-1:] * (node != first), closed=node == first)


def _reversed(stroke: Stroke) -> Stroke:
    return stroke._replace(points=stroke.points[::-1])


def _like(run: Sequence[Stroke], points: list[complex], closed: bool = False) -> Stroke:
    return Stroke(points, run[0].layer, closed, any(each.curved for each in run), max(each.rise for each in run))


def _join(strokes: Sequence[Stroke], reach: float, job: Job) -> tuple[list[Stroke], list[Stroke], list[Stroke]]:
    """The closed rings, the lines with a free end, and the lines between forks."""
    network = _Network(strokes, reach, job)
    dangling = network.dangling()
    core = list(network.chains(network.ends.keys() - dangling))
    rings = network.rings + [each for each in core if each.closed]
    return rings, list(network.chains(dangling)), [each for each in core if not each.closed]


def join(strokes: Sequence[Stroke], job: Job) -> Joined:
    """Lines are joined within their layers first, so that a line of another layer makes no fork."""
    rings, by_layer = [each for each in strokes if each.closed], defaultdict(list)
    for stroke in strokes:
        if not stroke.closed:
            by_layer[stroke.layer.upper()].append(stroke)
    left: list[Stroke] = []
    for group in by_layer.values():
        for reach in (_COINCIDENT, GAP):
            closed, free, forked = _join(group, reach, job)
            rings, group = rings + closed, free + forked
        left += group
    closed, free, forked = _join(left, GAP, job)
    loops, flat = [], []
    for each in rings + closed:
        job.keep_time()
        if len(ring := tidied(each.points)) > 2 and min((box := Box.around(ring)).width, box.depth) > _COINCIDENT:
            loops.append(Loop(ring, each.layer, each.curved, each.rise))
        elif each.length() > GAP:
            flat.append(each)
    job.spend("outlines", len(loops))
    flawed = [*_forked(forked, job), *_open(free, job)]
    return Joined(loops + [each for each in flawed if not each.is_small], free + forked + flat)


def _forked(chains: Sequence[Stroke], job: Job) -> Iterator[Loop]:
    """Lines that close in more than one way, as the box round each tangle."""
    nodes, at = _Nodes(GAP), defaultdict(list)
    ends = [(nodes.number(each.points[0]), nodes.number(each.points[-1])) for each in chains]
    for index, pair in enumerate(ends):
        for node in pair:
            at[node].append(index)
    for first, chain in enumerate(chains):
        found, reached = set(), list(ends[first])
        while reached:
            for index in at.pop(reached.pop(), ()):
                found.add(index)
                reached += ends[index]
        # A lone line between two rings encloses nothing.
        if len(found) > 1:
            job.spend("outlines")
            box = Box.around([point for index in found for point in chains[index].points])
            flaw = (
                f"Three or more lines meet at {job.where(chain.points[0])}, so the outline could go either way. "
                "Erase those that are not its edge."
            )
            yield Loop(box.corners(), chain.layer, flaw=flaw)


def _open(chains: Sequence[Stroke], job: Job) -> Iterator[Loop]:
    """Open lines, linked across their small gaps, that would enclose something if they were closed."""
    longest = sorted(chains, key=Stroke.length, reverse=True)[:_MOST_OPEN]
    lengths, tips = [each.length() for each in longest], [each.points[end] for each in longest for end in (0, -1)]
    gaps = sorted(
        (gap, one, other)
        for one, other in combinations(range(len(tips)), 2)
        if (gap := abs(tips[one] - tips[other])) < 0.05 * (lengths[one // 2] + lengths[other // 2])
    )
    # Each free tip, with the line as it runs from there, and the tip at its other end.
    runs = {tip: (_reversed(longest[tip // 2]) if tip % 2 else longest[tip // 2], tip ^ 1) for tip in range(len(tips))}
    found = []
    for _, one, other in gaps:
        if one in runs and other in runs:
            (first, start), (second, end) = runs.pop(one), runs.pop(other)
            if start == other:
                found.append((first, False))
            else:
                whole = _like([first, second], first.points[::-1] + second.points)
                runs[start], runs[end] = (whole, end), (_reversed(whole), start)
    found += [
        (run, end != tip ^ 1 or abs(run.points[0] - run.points[-1]) > run.length() / 2)
        for tip, (run, end) in runs.items()
        if tip < end
    ]
    for run, faint in found:
        here, there = run.points[0], run.points[-1]
        if len(ring := tidied(run.points)) > 2 + faint:
            flaw = (
                f"An outline is open between {job.where(here)} and {job.where(there)}, "
                f"a gap of {job.figure(abs(there - here))}. Close it."
            )
            yield Loop(ring, run.layer, run.curved, flaw=flaw, faint=faint)
