"""The narrowest concrete that shear has to cross."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from prestress.mechanics.outline import LEVEL, Outline, Strip, Void
from prestress.mechanics.solvers import golden_section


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
    def lost(depth: float) -> float:
        return sum(void.share * void.chord(depth) for void in voids) - (
            disc.chord(depth) if disc else strip.width(depth)
        )

    disc = outline.disc
    edges = {edge for void in voids for way in (-1, 1) if top < (edge := void.centre + way * void.reach) < bottom}
    cuts = sorted({top, bottom, *edges})
    yield from cuts
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        centres = {void.centre for void in voids if void.width is None and abs(middle - void.centre) < void.reach}
        if len(centres) == 1 and strip.top_width == strip.bottom_width and not disc:
            yield min(max(centres.pop(), start), end)
        elif centres:
            # Straight sides less circles have one least width.
            yield golden_section(lost, start, end, steps=24)


def shear_web(outline: Outline, web_depth: float, top: float, bottom: float, ducts: Sequence[Void] = ()) -> Web:
    """The narrowest between the centroid and the tendon, at `web_depth`, and beside any void or duct."""
    top, bottom = min(top, bottom), max(top, bottom)
    ranges = {(top, bottom): None} | {(v.centre - v.reach, v.centre + v.reach): None for v in (*outline.voids, *ducts)}
    if not top <= web_depth <= bottom:
        ranges[web_depth, web_depth] = None
    return min([narrowest(outline, *each, ducts) for each in ranges], key=lambda web: round(web.width, 6))
