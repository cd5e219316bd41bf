"""Whether the tendons fit in the concrete at a station. Everything here is plain."""

from bisect import bisect_left, bisect_right
from math import sqrt

from prestress.mechanics.web import narrowest
from prestress.member.records import Station
from prestress.methods.shear import BUILDABLE, LEAST_COVER
from prestress.trace import Sheet

# Between neighbours in a row: their diameter, or this many mm if that is less.
_GAP = 20


def check_fit(sheet: Sheet, station: Station) -> None:
    outline, h = station.part.outline, float(station.part.section.h)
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
        for margin in (0, LEAST_COVER):
            reach = diameter / 2 + margin
            concrete = narrowest(outline, max(depth - reach, 0), min(depth + reach, h))
            webs = min(concrete.webs, count)
            needed = steel if margin else steel + gaps * (count - webs) / count + 2 * LEAST_COVER * webs
            tried.append((needed / max(concrete.width, 1e-9), needed, concrete.width, number))
    _, needed, width, number = max(tried)
    sheet.detail("row_width", f"Width that the row of tendon {number} needs", needed, width, "mm", BUILDABLE)
