"""Whether the steel fits in the concrete at a station. Everything here is plain."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from math import cos, pi, sin, sqrt

from prestress.mechanics.web import narrowest
from prestress.member.description import BarRow
from prestress.member.records import Station
from prestress.methods.shear import BUILDABLE, LEAST_COVER
from prestress.trace import Sheet

# Between neighbours in a row: their diameter, or this many mm if that is less.
_GAP = 20
# Cover is needed towards every face, a void's too.
_COVER_ALL_ROUND = [(LEAST_COVER * sin(angle), LEAST_COVER * cos(angle)) for angle in (0, pi / 4, pi / 2)]


def check_fit(sheet: Sheet, station: Station, bars: Sequence[tuple[int, BarRow]]) -> None:
    outline, h = station.part.outline, float(station.part.section.h)
    for number, bar in bars:
        cover = min(bar.depth + station.part.topping_h, h - bar.depth) - (bar.diameter or 0) / 2
        sheet.detail("cover", f"Cover over bar {number}", LEAST_COVER, cover, "mm", BUILDABLE)
    rows = sorted(
        (float(each.depth), each.cable.given.outer_diameter(), float(each.cable.given.count), each.cable.number)
        for each in station.strands
    )
    if not rows:
        return
    cover, number = min((min(depth, h - depth) - diameter / 2, number) for depth, diameter, _, number in rows)
    sheet.detail("cover", f"Cover over tendon {number}", LEAST_COVER, cover, "mm", BUILDABLE)

    depths, largest, tried = [row[0] for row in rows], max(row[1] for row in rows), []
    for depth, diameter, number in {(depth, diameter): (depth, diameter, n) for depth, diameter, _, n in rows}.values():
        count = steel = gaps = 0.0
        for other, size, many, _ in rows[bisect_left(depths, depth - largest) : bisect_right(depths, depth + largest)]:
            # A row that overlaps this one in depth needs part of its width beside it.
            many *= sqrt(max(1 - (2 * (other - depth) / (size + diameter)) ** 2, 0))
            count, steel, gaps = count + many, steel + many * size, gaps + many * min(size, _GAP)
        for upward, sideways in _COVER_ALL_ROUND:
            reach = diameter / 2 + upward
            concrete = narrowest(outline, max(depth - reach, 0), min(depth + reach, h))
            webs = min(concrete.webs, count)
            needed = steel + gaps * (count - webs) / count + 2 * sideways * webs
            tried.append((needed / max(concrete.width, 1e-9), needed, concrete.width, number))
    _, needed, width, number = max(tried)
    sheet.detail("row_width", f"Width that the row of tendon {number} needs", needed, width, "mm", BUILDABLE)
