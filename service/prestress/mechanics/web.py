"""The narrowest concrete that shear has to cross."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from math import atan, sqrt
from typing import NamedTuple

from prestress.mechanics.outline import LEVEL, Outline, Strip, Void
from prestress.mechanics.solvers import find_root, golden_section


class Web(NamedTuple):
    """The concrete at one depth: its net `width`, the width of the `ducts` there, and how many `webs` share it.

    `grout` is the part of the ducts that counts as concrete.
    """

    width: float
    depth: float
    ducts: float = 0.0
    webs: int = 1
    grout: float = 0.0


def narrowest(outline: Outline, top: float, bottom: float, ducts: Sequence[Void] = ()) -> Web:
    """The least net width between two depths, with `ducts` besides the outline's own. Everything must be plain."""
    near = [v for v in (*outline.voids, *ducts) if v.centre - v.reach <= bottom and v.centre + v.reach >= top]
    least: Web | None = None
    for strip in outline.strips_between(top, bottom):
        start, end = min(max(top, strip.top), strip.bottom), max(min(bottom, strip.bottom), strip.top)
        for depth in _candidates(outline, strip, start, end, near) if near else (start, end):
            width = outline.disc.chord(depth) if outline.disc else strip.width(depth)
            lost, webs, grout = 0.0, strip.webs, 0.0
            for void in near:
                if chord := void.chord(depth):
                    width -= void.share * chord
                    grout += (1 - void.share) * chord
                    lost, webs = (lost, webs + round(void.count_across)) if void.hollow else (lost + chord, webs)
            if least is None or width < least.width - LEVEL / 100:
                least = Web(width, depth, lost, webs, grout)
    assert least is not None
    return least


def _candidates(outline: Outline, strip: Strip, top: float, bottom: float, voids: Sequence[Void]) -> Iterator[float]:
    disc, taper = outline.disc, (strip.bottom_width - strip.top_width) / (strip.bottom - strip.top)
    edges = {edge for void in voids for way in (-1, 1) if top < (edge := void.centre + way * void.reach) < bottom}
    cuts = sorted({top, bottom, *edges})
    yield from cuts
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        circles = [void for void in voids if void.width is None and abs(middle - void.centre) < void.reach]
        if not circles:
            continue
        if disc:
            yield golden_section(partial(_lost_from_a_disc, disc, voids), start, end, steps=24)
        elif not taper and all(void.centre == circles[0].centre for void in circles):
            yield min(max(circles[0].centre, start), end)
        elif (least := find_root(partial(_widening, taper, circles), start, end)) is not None:
            # Straight sides less circles have one least width.
            yield least


def _lost_from_a_disc(disc: Void, voids: Sequence[Void], depth: float) -> float:
    return sum(void.share * void.chord(depth) for void in voids) - disc.chord(depth)


def _widening(taper: float, circles: Sequence[Void], depth: float) -> float:
    """How fast the net width grows with depth, as an angle, so that it is finite at a circle's edge."""
    for centre, reach, _, count, _, share in circles:
        offset = depth - centre
        taper += 2 * share * count * offset / sqrt(max(reach * reach - offset * offset, 1e-12))
    return atan(taper)


def shear_web(outline: Outline, web_depth: float, top: float, bottom: float, ducts: Sequence[Void] = ()) -> Web:
    """The narrowest between the centroid and the tendon, at `web_depth`, and beside any void or duct."""
    top, bottom = min(top, bottom), max(top, bottom)
    others = [(void.centre - void.reach, void.centre + void.reach) for void in (*outline.voids, *ducts)]
    others += [(web_depth, web_depth)] * (not top <= web_depth <= bottom)
    if not others:
        return narrowest(outline, top, bottom)
    # Each depth is searched once, however many ducts overlap there.
    ranges: list[tuple[float, float]] = []
    for start, end in sorted([(top, bottom), *others]):
        if ranges and start < ranges[-1][1]:
            ranges[-1] = ranges[-1][0], max(ranges[-1][1], end)
        else:
            ranges.append((start, end))
    ranges.sort(key=lambda each: not each[0] <= top <= each[1])
    return min([narrowest(outline, *each, ducts) for each in ranges], key=lambda web: round(web.width, 6))
