"""Telling a drawing's frame and title block from a rectangular section with voids. Whichever is chosen is said."""

from collections.abc import Sequence

from prestress.outlines.job import Job
from prestress.outlines.loops import GAP, Box, Loop

_PAPERS = ((297, 210), (420, 297), (594, 420), (841, 594), (1189, 841))
_SCALES = (1, 2, 5, 10, 20, 25, 50, 100)


def _has(box: Box, point: complex) -> bool:
    return box.left < point.real < box.right and box.bottom < point.imag < box.top


def _is_paper(box: Box) -> bool:
    short, long = sorted((box.width, box.depth))
    return any(abs(long / scale - a) + abs(short / scale - b) < 0.5 for a, b in _PAPERS for scale in _SCALES)


class _Frames:
    def __init__(self, loops: Sequence[Loop], notes: Sequence[complex], job: Job) -> None:
        self.loops, self.notes, self.job = loops, notes, job

    def within(self, loop: Loop) -> list[Loop]:
        self.job.keep_time()
        return [each for each in self.loops if each.box.area < 0.999 * loop.box.area and loop.box.holds(each.box)]

    def _children(self, loop: Loop) -> list[Loop]:
        children: list[Loop] = []
        for each in self.within(loop):
            self.job.keep_time()
            if not each.is_small and not any(child.box.holds(each.box) for child in children):
                children.append(each)
        return children

    def is_title_block(self, loop: Loop, frame: Loop) -> bool:
        """A small rectangle with writing in it, at a corner of the frame."""
        self.job.keep_time()
        left, below, right, above = frame.box.margins(loop.box)
        at_corner = max(min(left, right), min(below, above)) < 0.03 * max(frame.box.width, frame.box.depth)
        is_cell = loop.is_rectangle and loop.area < frame.area / 3
        return is_cell and at_corner and any(_has(loop.box, note) for note in self.notes)

    def verdict(self, loop: Loop, borders: int = 3) -> bool | None:
        """Whether a rectangle is a frame. None if there is a sign of it, but not enough."""
        if not (children := self._children(loop)):
            return False
        inner = children[0]
        is_border = borders and inner.is_rectangle and inner.area > 0.7 * loop.area
        if _is_paper(loop.box) or (is_border and self.verdict(inner, borders - 1)):
            return True
        # A void never reaches the edge of the concrete.
        if any(min(loop.box.margins(each.box)) < GAP and self.is_title_block(each, loop) for each in children):
            return True
        written_on = any(self._is_between(note, loop, children) for note in self.notes)
        written_on |= len(children) > 1 and any(self.is_title_block(each, loop) for each in children)
        mostly_empty = sum(each.area for each in children) < loop.area / 4
        # A void is much like an oval or a box, and a flanged section is not.
        flanged = any(each.turning > 1.4 and each.area < 0.7 * each.box.area for each in children)
        hollow = any(self.within(each) for each in children)
        angular = any(not each.curved for each in children)
        if (written_on and (flanged or hollow or (mostly_empty and angular))) or (flanged and mostly_empty):
            return True
        return None if flanged or hollow or (mostly_empty and written_on) else False

    def _is_between(self, note: complex, loop: Loop, children: Sequence[Loop]) -> bool:
        self.job.keep_time()
        return _has(loop.box, note) and not any(_has(each.box, note) and each.side(note) >= 0 for each in children)


def without_frames(loops: Sequence[Loop], hatched: Sequence[Loop], notes: Sequence[complex], job: Job) -> list[Loop]:
    """`loops` come largest first. A rectangle that is hatched is concrete."""
    if job.asked.frame == "no":
        return list(loops)
    frames, kept, dropped = _Frames(loops, notes, job), list[Loop](), set[Loop]()
    for loop in loops:
        job.keep_time()
        if loop in dropped:
            continue
        verdict: bool | None = False
        is_outermost = loop.is_rectangle and not any(each.box.holds(loop.box) for each in kept if not each.faint)
        if is_outermost and not any(max(map(abs, loop.box.margins(each.box))) < GAP for each in hatched):
            verdict = (job.asked.frame == "yes" and not dropped and bool(frames.within(loop))) or frames.verdict(loop)
        which = f"The rectangle from {job.where(loop.box.corner)} to {job.where(loop.box.corners()[2])}"
        if not verdict:
            kept.append(loop)
            if verdict is None:
                job.warn("doubtful_frame", f"{which} was taken as concrete. If it is a frame, send frame=yes.")
            continue
        job.warn("doubtful_frame", f"{which} was taken as a frame, and left out. If it is concrete, send frame=no.")
        dropped.add(loop)
        for each in frames.within(loop):
            on_edge = each.is_rectangle and each.area < loop.area / 3 and min(loop.box.margins(each.box)) < GAP
            if on_edge or frames.is_title_block(each, loop):
                dropped |= {each, *frames.within(each)}
    return kept
