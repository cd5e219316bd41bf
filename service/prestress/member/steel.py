"""The bars and tendons at a station, as a section's checks see them."""

from typing import NamedTuple

from prestress.mechanics.frame import BESIDE
from prestress.member.analysis import anchorage_length
from prestress.member.description import BarRow, Member
from prestress.member.records import Station
from prestress.trace import greater, total


class TensionSteel(NamedTuple):
    """What lies in the half of the section that is in tension, or all the tendons if nothing does.

    `tendons` leaves out sleeved strands, and `bonded` unbonded cables too. `bar_fy` is the bars' mean. `regime` differs
    across a kink in `d`.
    """

    d: float
    all_tendons: float
    tendons: float
    bonded: float
    bars: float
    bar_fy: float
    deepest_bar: float
    regime: object


def bars_here(member: Member, station: Station) -> list[tuple[int, BarRow, float]]:
    """Each row that is here: its number, and the share of its strength that it has this far from a cut end."""
    at, length, found = station.place.at, float(member.length), []
    for number, bar in enumerate(member.bars, 1):
        reaches = [at - bar.start] * (bar.start > BESIDE) + [bar.end - at] * (bar.end < length - BESIDE)
        grip = anchorage_length(bar.diameter)
        if (reach := min(reaches, default=grip)) > BESIDE:
            found.append((number, bar, reach / grip if reach < grip else 1.0))
    return found


def depth_from_face(station: Station, depth: float, hogging: bool) -> float:
    """From the face that is in compression."""
    part = station.part
    return part.section.h - depth if hogging else depth + part.topping_h if part.topping_h else depth


def tension_steel(member: Member, station: Station, hogging: bool) -> TensionSteel:
    h = station.part.section.h if hogging else station.part.overall
    bars = [
        (bar.area if share == 1 else share * bar.area, depth, bar.fy)
        for _, bar, share in bars_here(member, station)
        if 2 * (depth := depth_from_face(station, bar.depth, hogging)) > h
    ]
    present = [
        (each.cable.area if each.presence == 1 else each.presence * each.cable.area,
         depth_from_face(station, each.depth, hogging), each.cable.given.tendon != "unbonded")
        for each in station.strands
        if each.presence
    ]  # fmt: skip
    # A tendon counts in full beyond half the depth, and fades out from there to 0.4 of it, so that nothing steps.
    tendons = [
        (area if 2 * depth >= h else area * (10 * depth / h - 4), depth, bonded)
        for area, depth, bonded in present
        if depth > 0.4 * float(h)
    ]
    if tendons and not bars and 2 * (deepest := max([depth for _, depth, _ in tendons])) < h:
        # With nothing deeper, the deepest of them is the tension steel.
        tendons = [
            (area if depth == deepest else area * (depth - 0.4 * h) / (deepest - 0.4 * h), depth, bonded)
            for area, depth, bonded in present
            if depth > 0.4 * float(h)
        ]
    d = resultant = depth_from_face(station, station.part.section.y_top + station.e, hogging)
    if pieces := [*tendons, *bars]:
        mean = pieces[0][1]
        if pieces[1:]:
            mean = total([area * depth for area, depth, _ in pieces]) / total([area for area, _, _ in pieces])
        d = mean if mean >= d - 1e-9 else greater(d, mean)
    ast = total([area for area, _, _ in bars])
    return TensionSteel(
        d,
        total([area for area, _, _ in present]),
        total([area for area, _, _ in (tendons if pieces else present)]),
        total([area for area, _, bonded in tendons if bonded]),
        ast,
        total([area * fy for area, _, fy in bars]) / ast if bars[1:] else bars[0][2] if bars else 0.0,
        max([depth for _, depth, _ in bars], default=0.0),
        ([2 * depth >= h for _, depth, _ in tendons], len(bars), d > resultant + 1e-6),
    )
